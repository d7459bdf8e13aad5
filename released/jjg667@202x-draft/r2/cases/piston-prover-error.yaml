# Synthetic. A meter that reads about 0.56 % high on jet fuel, just beyond its class.
rules: jjg667@202x-draft
method: indication-error
id: piston-prover-error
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
facility: piston-prover
facility_uncertainty: 0.05
liquid: jet-fuel
flow_min: 200.0
flow_max: 1000
working_viscosity: 1.6
test_viscosity: 1.6
original_k_factor: 40.0
density_15: 800
prover_volume: 1200.0
prover_diameter: 305
prover_wall: 9.5
prover_modulus: 206000
linear_expansion: 1.1e-05
rod_expansion: 1.4e-06
points:
- set_flow: 1000.0
  runs:
  - {duration: 72.09, facility_temperature: 18.06, facility_pressure: 0.399, rod_temperature: 26.1, meter_temperature: 18.37, meter_pressure: 0.448, pulses: 48281}
  - {duration: 71.7, facility_temperature: 18.01, facility_pressure: 0.401, rod_temperature: 26.1, meter_temperature: 18.28, meter_pressure: 0.447, pulses: 48291}
  - {duration: 72.28, facility_temperature: 17.92, facility_pressure: 0.4, rod_temperature: 26.1, meter_temperature: 18.24, meter_pressure: 0.448, pulses: 48287}
- set_flow: 600.0
  runs:
  - {duration: 119.47, facility_temperature: 18.02, facility_pressure: 0.397, rod_temperature: 26.0, meter_temperature: 18.33, meter_pressure: 0.452, pulses: 48280}
  - {duration: 120.5, facility_temperature: 17.98, facility_pressure: 0.397, rod_temperature: 26.0, meter_temperature: 18.26, meter_pressure: 0.455, pulses: 48276}
  - {duration: 119.93, facility_temperature: 18.02, facility_pressure: 0.403, rod_temperature: 26.2, meter_temperature: 18.3, meter_pressure: 0.449, pulses: 48278}
- set_flow: 200.0
  runs:
  - {duration: 361.28, facility_temperature: 18.03, facility_pressure: 0.398, rod_temperature: 25.9, meter_temperature: 18.33, meter_pressure: 0.449, pulses: 48266}
  - {duration: 361.47, facility_temperature: 17.95, facility_pressure: 0.396, rod_temperature: 26.1, meter_temperature: 18.2, meter_pressure: 0.45, pulses: 48276}
  - {duration: 360.04, facility_temperature: 17.94, facility_pressure: 0.398, rod_temperature: 26.0, meter_temperature: 18.21, meter_pressure: 0.449, pulses: 48288}
expect:
  verdict: fail
  checks: {error-within-mpe: fail}
