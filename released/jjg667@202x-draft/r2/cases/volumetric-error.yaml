# Synthetic. A meter that reads about 0.1 % high on water.
rules: jjg667@202x-draft
method: indication-error
id: volumetric-error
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
liquid: water
flow_min: 200.0
flow_max: 1000
working_viscosity: 1
test_viscosity: 1
meter_resolution: 0.1
cubic_expansion: 5.0e-05
points:
- set_flow: 1000.0
  runs:
  - {duration: 71.83, facility_temperature: 20.91, measure_volume: 1200.22, meter_temperature: 21.2, meter_pressure: 0.451, meter_volume: 1201.5}
  - {duration: 72.12, facility_temperature: 21.02, measure_volume: 1201.18, meter_temperature: 21.29, meter_pressure: 0.447, meter_volume: 1202.6}
  - {duration: 71.59, facility_temperature: 21.02, measure_volume: 1200.7, meter_temperature: 21.32, meter_pressure: 0.45, meter_volume: 1201.8}
- set_flow: 600.0
  runs:
  - {duration: 120.12, facility_temperature: 21.01, measure_volume: 1200.43, meter_temperature: 21.29, meter_pressure: 0.453, meter_volume: 1201.4}
  - {duration: 120.2, facility_temperature: 20.93, measure_volume: 1200.05, meter_temperature: 21.24, meter_pressure: 0.45, meter_volume: 1201.1}
  - {duration: 119.84, facility_temperature: 21.06, measure_volume: 1200.3, meter_temperature: 21.33, meter_pressure: 0.456, meter_volume: 1201.3}
- set_flow: 200.0
  runs:
  - {duration: 359.93, facility_temperature: 21.03, measure_volume: 1200.51, meter_temperature: 21.28, meter_pressure: 0.448, meter_volume: 1201.5}
  - {duration: 360.21, facility_temperature: 20.98, measure_volume: 1199.46, meter_temperature: 21.24, meter_pressure: 0.451, meter_volume: 1200.4}
  - {duration: 361.32, facility_temperature: 20.97, measure_volume: 1199.69, meter_temperature: 21.28, meter_pressure: 0.455, meter_volume: 1200.8}
expect:
  verdict: pass
