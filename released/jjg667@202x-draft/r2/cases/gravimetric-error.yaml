# Synthetic. A meter that reads about 0.1 % low on lubricant.
rules: jjg667@202x-draft
method: indication-error
id: gravimetric-error
date: 2026-07-02
stage: initial
markings_ok: true
appearance_ok: true
documents_ok: true
conditions_attested: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
leak_tight: true
accuracy_class: 0.5
trade_use: false
site: laboratory
facility: gravimetric
facility_uncertainty: 0.05
liquid: other
flow_min: 200.0
flow_max: 1000
working_viscosity: 60
test_viscosity: 60
meter_resolution: 0.1
points:
- set_flow: 1000.0
  runs:
  - {duration: 71.92, facility_temperature: 45.02, mass: 1039.51, liquid_density: 866.6, meter_temperature: 45.31, meter_pressure: 0.449, meter_volume: 1199.8, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 71.77, facility_temperature: 45.01, mass: 1039.0, liquid_density: 866.6, meter_temperature: 45.3, meter_pressure: 0.45, meter_volume: 1198.9, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 71.63, facility_temperature: 44.96, mass: 1038.99, liquid_density: 866.6, meter_temperature: 45.28, meter_pressure: 0.445, meter_volume: 1199.1, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
- set_flow: 600.0
  runs:
  - {duration: 120.09, facility_temperature: 44.98, mass: 1038.12, liquid_density: 866.6, meter_temperature: 45.32, meter_pressure: 0.45, meter_volume: 1198.1, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 119.35, facility_temperature: 44.98, mass: 1038.01, liquid_density: 866.6, meter_temperature: 45.31, meter_pressure: 0.449, meter_volume: 1198.3, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 119.78, facility_temperature: 45.02, mass: 1038.04, liquid_density: 866.6, meter_temperature: 45.36, meter_pressure: 0.452, meter_volume: 1197.6, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
- set_flow: 200.0
  runs:
  - {duration: 359.35, facility_temperature: 44.97, mass: 1039.24, liquid_density: 866.6, meter_temperature: 45.29, meter_pressure: 0.448, meter_volume: 1199.5, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 363.71, facility_temperature: 44.99, mass: 1039.0, liquid_density: 866.6, meter_temperature: 45.27, meter_pressure: 0.451, meter_volume: 1199.0, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
  - {duration: 361.06, facility_temperature: 45.08, mass: 1038.66, liquid_density: 866.6, meter_temperature: 45.31, meter_pressure: 0.448, meter_volume: 1198.7, liquid_expansion: 0.0007, liquid_compressibility: 0.00065}
expect:
  verdict: pass
