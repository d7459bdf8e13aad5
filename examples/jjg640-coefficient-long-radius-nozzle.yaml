# Synthetic. The density comes from the water temperature.
rules: jjg640@2016
method: coefficient
id: jjg640-coefficient-long-radius-nozzle
date: 2026-07-02
stage: subsequent
documents_ok: true
markings_ok: true
appearance_ok: true
conditions_attested: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
accuracy_class: 1.0
facility_uncertainty: 0.1
element: long-radius-nozzle
pipe_diameter: 150.1
bore_diameter: 75.02
flow_min: 40
flow_max: 200
points:
- set_flow: 200
  runs:
  - {reference_flow: 199.296, differential_pressure: 74.982, water_temperature: 21.1}
  - {reference_flow: 200.121, differential_pressure: 75.658, water_temperature: 21.4}
  - {reference_flow: 200.23, differential_pressure: 75.725, water_temperature: 21.0}
- set_flow: 150
  runs:
  - {reference_flow: 149.844, differential_pressure: 42.521, water_temperature: 21.2}
  - {reference_flow: 149.726, differential_pressure: 42.467, water_temperature: 21.4}
  - {reference_flow: 150.311, differential_pressure: 42.735, water_temperature: 21.2}
- set_flow: 100
  runs:
  - {reference_flow: 99.92, differential_pressure: 18.993, water_temperature: 21.2}
  - {reference_flow: 100.267, differential_pressure: 19.133, water_temperature: 21.4}
  - {reference_flow: 100.213, differential_pressure: 19.116, water_temperature: 21.1}
- set_flow: 50
  runs:
  - {reference_flow: 49.921, differential_pressure: 4.7532, water_temperature: 21.2}
  - {reference_flow: 49.847, differential_pressure: 4.7365, water_temperature: 21.1}
  - {reference_flow: 50.047, differential_pressure: 4.7729, water_temperature: 21.3}
- set_flow: 40
  runs:
  - {reference_flow: 39.947, differential_pressure: 3.0559, water_temperature: 21.2}
  - {reference_flow: 39.843, differential_pressure: 3.0313, water_temperature: 21.4}
  - {reference_flow: 39.952, differential_pressure: 3.0497, water_temperature: 21.1}
