# Synthetic. A meter that reads about 0.1 % low on diesel.
rules: jjg667@202x-draft
method: k-factor
id: volumetric-k-factor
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
facility: volumetric
facility_uncertainty: 0.05
liquid: fuel-oil
flow_min: 200.0
flow_max: 1000
working_viscosity: 4.2
test_viscosity: 4.2
original_k_factor: 40.0
density_15: 848
cubic_expansion: 5.0e-05
points:
- set_flow: 1000.0
  runs:
  - {duration: 71.94, facility_temperature: 24.03, measure_volume: 1199.97, meter_temperature: 24.35, meter_pressure: 0.448, pulses: 47967, temperature_readings: [24.2, 24.5], pressure_readings: [0.446, 0.449]}
  - {duration: 72.31, facility_temperature: 24.0, measure_volume: 1200.37, meter_temperature: 24.32, meter_pressure: 0.455, pulses: 47969, temperature_readings: [24.2, 24.4], pressure_readings: [0.453, 0.456]}
  - {duration: 71.87, facility_temperature: 24.0, measure_volume: 1199.46, meter_temperature: 24.26, meter_pressure: 0.447, pulses: 47925, temperature_readings: [24.2, 24.4], pressure_readings: [0.445, 0.448]}
- set_flow: 600.0
  runs:
  - {duration: 119.96, facility_temperature: 24.0, measure_volume: 1200.6, meter_temperature: 24.24, meter_pressure: 0.452, pulses: 47966, temperature_readings: [24.1, 24.3], pressure_readings: [0.45, 0.453]}
  - {duration: 119.69, facility_temperature: 24.0, measure_volume: 1199.58, meter_temperature: 24.31, meter_pressure: 0.443, pulses: 47941, temperature_readings: [24.2, 24.4], pressure_readings: [0.441, 0.444]}
  - {duration: 118.99, facility_temperature: 24.0, measure_volume: 1200.52, meter_temperature: 24.3, meter_pressure: 0.45, pulses: 47977, temperature_readings: [24.2, 24.4], pressure_readings: [0.448, 0.451]}
- set_flow: 200.0
  runs:
  - {duration: 360.64, facility_temperature: 24.0, measure_volume: 1200.12, meter_temperature: 24.3, meter_pressure: 0.451, pulses: 47964, temperature_readings: [24.2, 24.4], pressure_readings: [0.449, 0.452]}
  - {duration: 361.46, facility_temperature: 23.96, measure_volume: 1199.47, meter_temperature: 24.26, meter_pressure: 0.456, pulses: 47936, temperature_readings: [24.2, 24.4], pressure_readings: [0.454, 0.457]}
  - {duration: 359.92, facility_temperature: 24.02, measure_volume: 1199.94, meter_temperature: 24.37, meter_pressure: 0.449, pulses: 47965, temperature_readings: [24.3, 24.5], pressure_readings: [0.447, 0.45]}
expect:
  verdict: pass
