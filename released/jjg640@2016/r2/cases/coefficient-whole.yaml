# Synthetic. A nozzle, with every condition on record.
rules: jjg640@2016
method: coefficient
id: coefficient-whole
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
warm_up_flow: 96
warm_up_duration: 15 min
settling_time: 5 min
instrument_effect: 0.08
transmitter_count: 4
period: 48
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
accuracy_class: 1.0
facility_uncertainty: 0.1
element: isa-1932-nozzle
pipe_diameter: 100.2
bore_diameter: 60.05
flow_min: 24
flow_max: 120
points:
- set_flow: 120
  transmitter_range: 100
  runs:
  - {reference_flow: 120.03, differential_pressure: 64.956, water_temperature: 21.0, medium_pressure: 249}
  - {reference_flow: 119.55, differential_pressure: 64.45, water_temperature: 21.4, medium_pressure: 251}
  - {reference_flow: 120.236, differential_pressure: 65.146, water_temperature: 21.1, medium_pressure: 251}
- set_flow: 90
  transmitter_range: 100
  runs:
  - {reference_flow: 89.951, differential_pressure: 36.53, water_temperature: 21.3, medium_pressure: 250}
  - {reference_flow: 90.092, differential_pressure: 36.623, water_temperature: 21.0, medium_pressure: 252}
  - {reference_flow: 89.686, differential_pressure: 36.318, water_temperature: 21.3, medium_pressure: 252}
- set_flow: 60
  transmitter_range: 25
  runs:
  - {reference_flow: 60.002, differential_pressure: 16.269, water_temperature: 21.4, medium_pressure: 249}
  - {reference_flow: 59.998, differential_pressure: 16.257, water_temperature: 21.2, medium_pressure: 250}
  - {reference_flow: 59.907, differential_pressure: 16.221, water_temperature: 21.1, medium_pressure: 253}
- set_flow: 30
  transmitter_range: 6
  runs:
  - {reference_flow: 29.945, differential_pressure: 4.0631, water_temperature: 21.3, medium_pressure: 248}
  - {reference_flow: 29.98, differential_pressure: 4.0811, water_temperature: 21.2, medium_pressure: 248}
  - {reference_flow: 30.027, differential_pressure: 4.0859, water_temperature: 21.4, medium_pressure: 250}
- set_flow: 24
  transmitter_range: 6
  runs:
  - {reference_flow: 23.964, differential_pressure: 2.6169, water_temperature: 21.2, medium_pressure: 252}
  - {reference_flow: 24.009, differential_pressure: 2.6256, water_temperature: 21.1, medium_pressure: 250}
  - {reference_flow: 24.002, differential_pressure: 2.6242, water_temperature: 21.3, medium_pressure: 253}
expect:
  verdict: pass
  checks: {error-within-mpe: pass}
