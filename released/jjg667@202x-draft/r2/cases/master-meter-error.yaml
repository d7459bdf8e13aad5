# Synthetic. A meter that reads about 0.1 % high on light gasoline.
rules: jjg667@202x-draft
method: indication-error
id: master-meter-error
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
facility: master-meter
facility_uncertainty: 0.05
liquid: gasoline
flow_min: 200.0
flow_max: 1000
working_viscosity: 0.6
test_viscosity: 0.35
original_k_factor: 40.0
density_15: 660
points:
- set_flow: 1000.0
  point_master_k_factor: 80.0
  runs:
  - {duration: 71.16, facility_temperature: 29.99, facility_pressure: 0.401, master_pulses: 95913, meter_temperature: 30.29, meter_pressure: 0.448, pulses: 48016, meter_volume: 1200.4}
  - {duration: 72.22, facility_temperature: 30.0, facility_pressure: 0.399, master_pulses: 95995, meter_temperature: 30.32, meter_pressure: 0.449, pulses: 48064, meter_volume: 1201.6}
  - {duration: 72.12, facility_temperature: 30.01, facility_pressure: 0.398, master_pulses: 96014, meter_temperature: 30.35, meter_pressure: 0.444, pulses: 48070, meter_volume: 1201.8}
- set_flow: 600.0
  point_master_k_factor: 80.0
  runs:
  - {duration: 119.53, facility_temperature: 29.99, facility_pressure: 0.398, master_pulses: 95913, meter_temperature: 30.28, meter_pressure: 0.449, pulses: 48021, meter_volume: 1200.5}
  - {duration: 120.69, facility_temperature: 30.01, facility_pressure: 0.404, master_pulses: 96031, meter_temperature: 30.26, meter_pressure: 0.454, pulses: 48070, meter_volume: 1201.8}
  - {duration: 120.38, facility_temperature: 29.98, facility_pressure: 0.4, master_pulses: 95928, meter_temperature: 30.26, meter_pressure: 0.45, pulses: 48026, meter_volume: 1200.7}
- set_flow: 200.0
  point_master_k_factor: 80.0
  runs:
  - {duration: 359.52, facility_temperature: 29.97, facility_pressure: 0.394, master_pulses: 96007, meter_temperature: 30.28, meter_pressure: 0.445, pulses: 48061, meter_volume: 1201.5}
  - {duration: 359.08, facility_temperature: 30.02, facility_pressure: 0.402, master_pulses: 95960, meter_temperature: 30.34, meter_pressure: 0.452, pulses: 48046, meter_volume: 1201.2}
  - {duration: 361.64, facility_temperature: 30.0, facility_pressure: 0.404, master_pulses: 95987, meter_temperature: 30.29, meter_pressure: 0.458, pulses: 48045, meter_volume: 1201.1}
volatile_liquid: true
vapour_pressure: 85
back_pressure: 0.4
pressure_loss: 0.05
density_20: 655.2
pulse_count_error: 0.005
viscosity_error: 0.03
expect:
  verdict: pass
