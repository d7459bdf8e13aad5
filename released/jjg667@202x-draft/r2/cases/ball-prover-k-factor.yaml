# Synthetic. A meter that reads about 0.56 % high on diesel, just beyond its class.
rules: jjg667@202x-draft
method: k-factor
id: ball-prover-k-factor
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
facility: ball-prover
facility_uncertainty: 0.05
liquid: fuel-oil
flow_min: 200.0
flow_max: 1000
working_viscosity: 4.2
test_viscosity: 4.2
original_k_factor: 40.0
density_15: 848
prover_volume: 1200.0
prover_diameter: 305
prover_wall: 9.5
prover_modulus: 206000
cubic_expansion: 3.3e-05
points:
- set_flow: 1000.0
  runs:
  - {duration: 72.43, inlet_temperature: 24.08, outlet_temperature: 23.88, inlet_pressure: 0.409, outlet_pressure: 0.389, meter_temperature: 24.3, meter_pressure: 0.45, pulses: 48275}
  - {duration: 71.67, inlet_temperature: 24.11, outlet_temperature: 23.91, inlet_pressure: 0.405, outlet_pressure: 0.385, meter_temperature: 24.31, meter_pressure: 0.449, pulses: 48291}
  - {duration: 72.37, inlet_temperature: 24.09, outlet_temperature: 23.89, inlet_pressure: 0.417, outlet_pressure: 0.397, meter_temperature: 24.3, meter_pressure: 0.446, pulses: 48284}
- set_flow: 600.0
  runs:
  - {duration: 119.36, inlet_temperature: 24.11, outlet_temperature: 23.91, inlet_pressure: 0.41, outlet_pressure: 0.39, meter_temperature: 24.31, meter_pressure: 0.45, pulses: 48288}
  - {duration: 119.85, inlet_temperature: 23.99, outlet_temperature: 23.79, inlet_pressure: 0.409, outlet_pressure: 0.389, meter_temperature: 24.2, meter_pressure: 0.453, pulses: 48282}
  - {duration: 119.51, inlet_temperature: 24.12, outlet_temperature: 23.92, inlet_pressure: 0.412, outlet_pressure: 0.392, meter_temperature: 24.32, meter_pressure: 0.451, pulses: 48289}
- set_flow: 200.0
  runs:
  - {duration: 362.86, inlet_temperature: 24.12, outlet_temperature: 23.92, inlet_pressure: 0.407, outlet_pressure: 0.387, meter_temperature: 24.3, meter_pressure: 0.448, pulses: 48285}
  - {duration: 362.08, inlet_temperature: 24.06, outlet_temperature: 23.86, inlet_pressure: 0.409, outlet_pressure: 0.389, meter_temperature: 24.26, meter_pressure: 0.447, pulses: 48288}
  - {duration: 361.68, inlet_temperature: 24.16, outlet_temperature: 23.96, inlet_pressure: 0.414, outlet_pressure: 0.394, meter_temperature: 24.31, meter_pressure: 0.446, pulses: 48285}
expect:
  verdict: fail
  checks: {error-within-mpe: fail}
