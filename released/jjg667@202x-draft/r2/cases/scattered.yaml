# Synthetic. One run spoils the repeatability.
rules: jjg667@202x-draft
method: indication-error
id: scattered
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
cubic_expansion: 5.0e-05
flow_min: 200
flow_max: 1000
points:
- set_flow: 1000
  runs:
  - {duration: 89.21, facility_temperature: 24.65, measure_volume: 1499.98, meter_temperature: 24.95, meter_pressure: 0.431, meter_volume: 1503.8}
  - {duration: 90.51, facility_temperature: 24.72, measure_volume: 1499.73, meter_temperature: 24.97, meter_pressure: 0.448, meter_volume: 1499.6}
  - {duration: 88.98, facility_temperature: 24.6, measure_volume: 1499.76, meter_temperature: 24.92, meter_pressure: 0.433, meter_volume: 1498.9}
- set_flow: 600
  runs:
  - {duration: 150.55, facility_temperature: 24.46, measure_volume: 1500.87, meter_temperature: 24.79, meter_pressure: 0.437, meter_volume: 1499.9}
  - {duration: 151.71, facility_temperature: 24.48, measure_volume: 1501.62, meter_temperature: 24.69, meter_pressure: 0.441, meter_volume: 1500.6}
  - {duration: 151.18, facility_temperature: 24.48, measure_volume: 1501.8, meter_temperature: 24.68, meter_pressure: 0.438, meter_volume: 1499.8}
- set_flow: 200
  runs:
  - {duration: 452.19, facility_temperature: 24.46, measure_volume: 1499.97, meter_temperature: 24.77, meter_pressure: 0.443, meter_volume: 1498.8}
  - {duration: 450.71, facility_temperature: 24.58, measure_volume: 1499.59, meter_temperature: 24.92, meter_pressure: 0.467, meter_volume: 1498.0}
  - {duration: 453.86, facility_temperature: 24.47, measure_volume: 1500.11, meter_temperature: 24.72, meter_pressure: 0.455, meter_volume: 1499.2}
expect:
  verdict: fail
  checks: {repeatability-within-limit: fail}
