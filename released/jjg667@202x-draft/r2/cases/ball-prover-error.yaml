# Synthetic. A meter that reads about 0.1 % high on hot crude.
rules: jjg667@202x-draft
method: indication-error
id: ball-prover-error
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
liquid: crude-oil
flow_min: 200.0
flow_max: 1000
working_viscosity: 120
test_viscosity: 120
original_k_factor: 40.0
density_15: 930
prover_volume: 1200.0
prover_diameter: 305
prover_wall: 9.5
prover_modulus: 206000
cubic_expansion: 3.3e-05
points:
- set_flow: 1000.0
  runs:
  - {duration: 71.95, inlet_temperature: 80.13, outlet_temperature: 79.93, inlet_pressure: 0.412, outlet_pressure: 0.392, meter_temperature: 80.34, meter_pressure: 0.452, pulses: 48163}
  - {duration: 72.13, inlet_temperature: 80.1, outlet_temperature: 79.9, inlet_pressure: 0.409, outlet_pressure: 0.389, meter_temperature: 80.29, meter_pressure: 0.45, pulses: 48157}
  - {duration: 72.27, inlet_temperature: 80.1, outlet_temperature: 79.9, inlet_pressure: 0.409, outlet_pressure: 0.389, meter_temperature: 80.32, meter_pressure: 0.451, pulses: 48148}
- set_flow: 600.0
  runs:
  - {duration: 120.75, inlet_temperature: 80.05, outlet_temperature: 79.85, inlet_pressure: 0.413, outlet_pressure: 0.393, meter_temperature: 80.23, meter_pressure: 0.445, pulses: 48143}
  - {duration: 121.05, inlet_temperature: 80.1, outlet_temperature: 79.9, inlet_pressure: 0.414, outlet_pressure: 0.394, meter_temperature: 80.29, meter_pressure: 0.456, pulses: 48136}
  - {duration: 120.26, inlet_temperature: 80.09, outlet_temperature: 79.89, inlet_pressure: 0.406, outlet_pressure: 0.386, meter_temperature: 80.32, meter_pressure: 0.446, pulses: 48148}
- set_flow: 200.0
  runs:
  - {duration: 361.43, inlet_temperature: 80.09, outlet_temperature: 79.89, inlet_pressure: 0.412, outlet_pressure: 0.392, meter_temperature: 80.31, meter_pressure: 0.448, pulses: 48161}
  - {duration: 361.2, inlet_temperature: 80.12, outlet_temperature: 79.92, inlet_pressure: 0.411, outlet_pressure: 0.391, meter_temperature: 80.34, meter_pressure: 0.455, pulses: 48142}
  - {duration: 363.67, inlet_temperature: 80.09, outlet_temperature: 79.89, inlet_pressure: 0.415, outlet_pressure: 0.395, meter_temperature: 80.29, meter_pressure: 0.448, pulses: 48155}
expect:
  verdict: pass
