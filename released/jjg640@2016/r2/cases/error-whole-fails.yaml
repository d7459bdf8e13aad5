# Synthetic. The lowest point is 1.18 % off, in class 1.0.
rules: jjg640@2016
method: indication-error
id: error-whole-fails
date: 2026-07-02
stage: subsequent
documents_ok: true
markings_ok: true
appearance_ok: true
standards:
- {name: 静态质量法水流量标准装置, serial: S-01, certificate: DEMO-2025-001, valid_until: 2027-03-31}
installation_ok: true
fluid_ok: true
zero_ok: true
stability_ok: true
warm_up_flow: 100
warm_up_duration: 15 min
settling_time: 5 min
medium_representative: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
accuracy_class: 1.0
facility_uncertainty: 0.1
pipe_diameter: 100.2
flow_min: 24
flow_max: 120
points:
- set_flow: 120
  runs:
  - {meter_volume: 4.0012, reference_volume: 3.9949, duration: 120, water_temperature: 20.4, medium_pressure: 252}
  - {meter_volume: 4.0079, reference_volume: 4.0046, duration: 120, water_temperature: 20.5, medium_pressure: 248}
  - {meter_volume: 4.0284, reference_volume: 4.0182, duration: 120, water_temperature: 20.6, medium_pressure: 248}
- set_flow: 90
  runs:
  - {meter_volume: 3.0042, reference_volume: 2.9985, duration: 120, water_temperature: 20.6, medium_pressure: 251}
  - {meter_volume: 3.0068, reference_volume: 2.9983, duration: 120, water_temperature: 20.5, medium_pressure: 249}
  - {meter_volume: 2.9921, reference_volume: 2.9845, duration: 120, water_temperature: 20.4, medium_pressure: 251}
- set_flow: 60
  runs:
  - {meter_volume: 1.9909, reference_volume: 1.9947, duration: 120, water_temperature: 20.4, medium_pressure: 249}
  - {meter_volume: 1.9959, reference_volume: 1.9976, duration: 120, water_temperature: 20.3, medium_pressure: 248}
  - {meter_volume: 1.9989, reference_volume: 2.0022, duration: 120, water_temperature: 20.3, medium_pressure: 251}
- set_flow: 30
  runs:
  - {meter_volume: 0.9953, reference_volume: 1.002, duration: 120, water_temperature: 20.4, medium_pressure: 253}
  - {meter_volume: 0.9931, reference_volume: 0.9994, duration: 120, water_temperature: 20.5, medium_pressure: 248}
  - {meter_volume: 0.9973, reference_volume: 1.0034, duration: 120, water_temperature: 20.4, medium_pressure: 251}
- set_flow: 24
  runs:
  - {meter_volume: 0.7905, reference_volume: 0.7997, duration: 120, water_temperature: 20.4, medium_pressure: 248}
  - {meter_volume: 0.7907, reference_volume: 0.7995, duration: 120, water_temperature: 20.5, medium_pressure: 250}
  - {meter_volume: 0.7918, reference_volume: 0.8019, duration: 120, water_temperature: 20.3, medium_pressure: 250}
expect:
  verdict: fail
  checks: {error-within-mpe: fail, repeatability-within-limit: pass}
