# Synthetic. A meter that reads low at its smallest flow.
rules: jjg667@202x-draft
method: indication-error
id: under-registers
date: 2026-08-21
stage: subsequent
documents_ok: true
markings_ok: true
appearance_ok: true
leak_tight: true
conditions_attested: true
accuracy_class: 0.2
site: on-line
facility: volumetric
facility_uncertainty: 0.05
liquid: water
cubic_expansion: 5e-5
points:
- set_flow: 150
  runs:
  - {duration: 40, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100.1}
  - {duration: 40, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100.1}
  - {duration: 40, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100.1}
- set_flow: 100
  runs:
  - {duration: 60, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100}
  - {duration: 60, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100}
  - {duration: 60, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 100}
- set_flow: 50
  runs:
  - {duration: 120, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 99.79}
  - {duration: 120, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 99.79}
  - {duration: 120, facility_temperature: 20, measure_volume: 100, meter_temperature: 20, meter_pressure: 0, meter_volume: 99.79}
expect:
  verdict: fail
  values: {error: -0.21}
  checks: {error-within-mpe: fail}
