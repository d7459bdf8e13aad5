# Synthetic. An element known by its area ratio.
rules: jjg640@2016
method: coefficient
id: coefficient-nonstandard
date: 2026-07-02
stage: initial
markings_ok: true
appearance_ok: true
documents_ok: true
conditions_attested: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
accuracy_class: 1.0
facility_uncertainty: 0.1
pipe_diameter: 100.2
element: non-standard
area_ratio: 0.36
flow_min: 6
flow_max: 60
points:
- set_flow: 60
  runs:
  - {reference_flow: 60.161, differential_pressure: 23.017, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 59.878, differential_pressure: 22.758, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 59.792, differential_pressure: 22.693, water_temperature: 21.4, water_density: 997.9}
- set_flow: 45
  runs:
  - {reference_flow: 44.978, differential_pressure: 12.72, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 44.97, differential_pressure: 12.752, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 44.884, differential_pressure: 12.665, water_temperature: 21.3, water_density: 997.9}
- set_flow: 30
  runs:
  - {reference_flow: 29.894, differential_pressure: 5.6961, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 30.039, differential_pressure: 5.7613, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 29.911, differential_pressure: 5.6999, water_temperature: 21.2, water_density: 997.9}
- set_flow: 15
  runs:
  - {reference_flow: 15.042, differential_pressure: 1.4427, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 14.925, differential_pressure: 1.4202, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 15.033, differential_pressure: 1.4403, water_temperature: 21.1, water_density: 997.9}
- set_flow: 6
  runs:
  - {reference_flow: 5.995, differential_pressure: 0.228, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 5.994, differential_pressure: 0.22829, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 6.016, differential_pressure: 0.2299, water_temperature: 21.2, water_density: 997.9}
expect:
  verdict: pass
