# Synthetic. Every field, with rates beside the totals.
rules: jjg640@2016
method: indication-error
id: error-whole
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
accuracy_class: 1.5
facility_uncertainty: 0.1
pipe_diameter: 100.2
flow_min: 24
flow_max: 120
points:
- set_flow: 120
  runs:
  - {meter_volume: 4.0012, reference_volume: 3.9949, meter_flow: 120.04, reference_flow: 119.85, duration: 120, water_temperature: 20.4, medium_pressure: 252, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 4.0079, reference_volume: 4.0046, meter_flow: 120.24, reference_flow: 120.14, duration: 120, water_temperature: 20.5, medium_pressure: 248, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 4.0284, reference_volume: 4.0182, meter_flow: 120.85, reference_flow: 120.55, duration: 120, water_temperature: 20.6, medium_pressure: 248, kinematic_viscosity: 0.994e-6}
- set_flow: 90
  runs:
  - {meter_volume: 3.0042, reference_volume: 2.9985, meter_flow: 90.13, reference_flow: 89.95, duration: 120, water_temperature: 20.6, medium_pressure: 251, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 3.0068, reference_volume: 2.9983, meter_flow: 90.20, reference_flow: 89.95, duration: 120, water_temperature: 20.5, medium_pressure: 249, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 2.9921, reference_volume: 2.9845, meter_flow: 89.76, reference_flow: 89.54, duration: 120, water_temperature: 20.4, medium_pressure: 251, kinematic_viscosity: 0.994e-6}
- set_flow: 60
  runs:
  - {meter_volume: 1.9909, reference_volume: 1.9947, meter_flow: 59.73, reference_flow: 59.84, duration: 120, water_temperature: 20.4, medium_pressure: 249, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 1.9959, reference_volume: 1.9976, meter_flow: 59.88, reference_flow: 59.93, duration: 120, water_temperature: 20.3, medium_pressure: 248, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 1.9989, reference_volume: 2.0022, meter_flow: 59.97, reference_flow: 60.07, duration: 120, water_temperature: 20.3, medium_pressure: 251, kinematic_viscosity: 0.994e-6}
- set_flow: 30
  runs:
  - {meter_volume: 0.9953, reference_volume: 1.002, meter_flow: 29.86, reference_flow: 30.06, duration: 120, water_temperature: 20.4, medium_pressure: 253, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 0.9931, reference_volume: 0.9994, meter_flow: 29.79, reference_flow: 29.98, duration: 120, water_temperature: 20.5, medium_pressure: 248, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 0.9973, reference_volume: 1.0034, meter_flow: 29.92, reference_flow: 30.10, duration: 120, water_temperature: 20.4, medium_pressure: 251, kinematic_viscosity: 0.994e-6}
- set_flow: 24
  runs:
  - {meter_volume: 0.7905, reference_volume: 0.7997, meter_flow: 23.71, reference_flow: 23.99, duration: 120, water_temperature: 20.4, medium_pressure: 248, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 0.7907, reference_volume: 0.7995, meter_flow: 23.72, reference_flow: 23.98, duration: 120, water_temperature: 20.5, medium_pressure: 250, kinematic_viscosity: 0.994e-6}
  - {meter_volume: 0.7918, reference_volume: 0.8019, meter_flow: 23.75, reference_flow: 24.06, duration: 120, water_temperature: 20.3, medium_pressure: 250, kinematic_viscosity: 0.994e-6}
test_medium: water
period: 12
expect:
  verdict: pass
  checks: {error-within-mpe: pass}
