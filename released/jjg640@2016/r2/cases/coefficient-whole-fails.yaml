# Synthetic. The coefficient varies a little too much for class 0.5.
rules: jjg640@2016
method: coefficient
id: coefficient-whole-fails
date: 2026-07-02
stage: initial
markings_ok: true
appearance_ok: true
documents_ok: true
conditions_attested: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
accuracy_class: 0.5
facility_uncertainty: 0.1
pipe_diameter: 100.2
element: orifice-plate
bore_diameter: 55.04
flow_min: 6
flow_max: 60
points:
- set_flow: 60
  runs:
  - {reference_flow: 60.161, differential_pressure: 60.929, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 59.878, differential_pressure: 60.245, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 59.792, differential_pressure: 60.071, water_temperature: 21.4, water_density: 997.9}
- set_flow: 45
  runs:
  - {reference_flow: 44.978, differential_pressure: 33.168, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 44.97, differential_pressure: 33.250, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 44.884, differential_pressure: 33.024, water_temperature: 21.3, water_density: 997.9}
- set_flow: 30
  runs:
  - {reference_flow: 29.894, differential_pressure: 15.078, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 30.039, differential_pressure: 15.251, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 29.911, differential_pressure: 15.088, water_temperature: 21.2, water_density: 997.9}
- set_flow: 15
  runs:
  - {reference_flow: 15.042, differential_pressure: 3.8191, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 14.925, differential_pressure: 3.7595, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 15.033, differential_pressure: 3.8127, water_temperature: 21.1, water_density: 997.9}
- set_flow: 6
  runs:
  - {reference_flow: 5.995, differential_pressure: 0.60354, water_temperature: 21.2, water_density: 997.9}
  - {reference_flow: 5.994, differential_pressure: 0.60433, water_temperature: 21.1, water_density: 997.9}
  - {reference_flow: 6.016, differential_pressure: 0.60858, water_temperature: 21.2, water_density: 997.9}
expect:
  verdict: fail
  checks: {error-within-mpe: fail}
