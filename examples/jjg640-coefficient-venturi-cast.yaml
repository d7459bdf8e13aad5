# Synthetic. The density comes from the water temperature.
rules: jjg640@2016
method: coefficient
id: jjg640-coefficient-venturi-cast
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
element: venturi-tube-cast
pipe_diameter: 200.3
bore_diameter: 100.1
flow_min: 64
flow_max: 320
points:
- set_flow: 320
  runs:
  - {reference_flow: 319.371, differential_pressure: 61.043, water_temperature: 21.2}
  - {reference_flow: 320.05, differential_pressure: 61.338, water_temperature: 21.3}
  - {reference_flow: 319.796, differential_pressure: 61.348, water_temperature: 21.1}
- set_flow: 240
  runs:
  - {reference_flow: 239.306, differential_pressure: 34.571, water_temperature: 21.3}
  - {reference_flow: 240.925, differential_pressure: 35.044, water_temperature: 21.1}
  - {reference_flow: 240.527, differential_pressure: 34.925, water_temperature: 21.3}
- set_flow: 160
  runs:
  - {reference_flow: 159.87, differential_pressure: 15.411, water_temperature: 21.1}
  - {reference_flow: 159.193, differential_pressure: 15.24, water_temperature: 21.0}
  - {reference_flow: 160.353, differential_pressure: 15.472, water_temperature: 21.2}
- set_flow: 80
  runs:
  - {reference_flow: 80.192, differential_pressure: 3.8739, water_temperature: 21.2}
  - {reference_flow: 79.903, differential_pressure: 3.8497, water_temperature: 21.1}
  - {reference_flow: 80.03, differential_pressure: 3.8578, water_temperature: 21.4}
- set_flow: 64
  runs:
  - {reference_flow: 63.789, differential_pressure: 2.4614, water_temperature: 21.0}
  - {reference_flow: 63.744, differential_pressure: 2.4526, water_temperature: 21.3}
  - {reference_flow: 64.032, differential_pressure: 2.4797, water_temperature: 21.3}
