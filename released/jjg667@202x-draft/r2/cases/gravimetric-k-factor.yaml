# Synthetic. A meter that reads about 0.1 % high on water.
rules: jjg667@202x-draft
method: k-factor
id: gravimetric-k-factor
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
liquid: water
flow_min: 200.0
flow_max: 1000
working_viscosity: 1
test_viscosity: 1
original_k_factor: 40.0
points:
- set_flow: 1000.0
  runs:
  - {duration: 72.04, facility_temperature: 20.99, mass: 1197.0, liquid_density: 998.0, meter_temperature: 21.3, meter_pressure: 0.446, pulses: 48068}
  - {duration: 72.16, facility_temperature: 21.05, mass: 1196.33, liquid_density: 998.0, meter_temperature: 21.38, meter_pressure: 0.448, pulses: 48052}
  - {duration: 71.85, facility_temperature: 20.98, mass: 1195.9, liquid_density: 998.0, meter_temperature: 21.27, meter_pressure: 0.449, pulses: 48023}
- set_flow: 600.0
  runs:
  - {duration: 120.48, facility_temperature: 20.98, mass: 1196.3, liquid_density: 998.0, meter_temperature: 21.28, meter_pressure: 0.451, pulses: 48033}
  - {duration: 119.21, facility_temperature: 20.96, mass: 1196.77, liquid_density: 998.0, meter_temperature: 21.27, meter_pressure: 0.449, pulses: 48056}
  - {duration: 120.4, facility_temperature: 21.0, mass: 1195.22, liquid_density: 998.0, meter_temperature: 21.3, meter_pressure: 0.451, pulses: 48005}
- set_flow: 200.0
  runs:
  - {duration: 361.06, facility_temperature: 20.95, mass: 1196.76, liquid_density: 998.0, meter_temperature: 21.32, meter_pressure: 0.447, pulses: 48059}
  - {duration: 360.41, facility_temperature: 21.04, mass: 1196.36, liquid_density: 998.0, meter_temperature: 21.37, meter_pressure: 0.453, pulses: 48043}
  - {duration: 360.22, facility_temperature: 21.02, mass: 1195.95, liquid_density: 998.0, meter_temperature: 21.28, meter_pressure: 0.455, pulses: 48030}
expect:
  verdict: pass
