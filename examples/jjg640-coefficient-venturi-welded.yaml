# Synthetic. The density comes from the water temperature.
rules: jjg640@2016
method: coefficient
id: jjg640-coefficient-venturi-welded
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
element: venturi-tube-welded
pipe_diameter: 300.4
bore_diameter: 165.2
flow_min: 160
flow_max: 800
points:
- set_flow: 800
  runs:
  - {reference_flow: 798.323, differential_pressure: 50.211, water_temperature: 21.1}
  - {reference_flow: 800.249, differential_pressure: 50.412, water_temperature: 21.0}
  - {reference_flow: 800.252, differential_pressure: 50.497, water_temperature: 21.3}
- set_flow: 600
  runs:
  - {reference_flow: 598.717, differential_pressure: 28.139, water_temperature: 21.3}
  - {reference_flow: 602.042, differential_pressure: 28.497, water_temperature: 21.0}
  - {reference_flow: 599.27, differential_pressure: 28.103, water_temperature: 21.4}
- set_flow: 400
  runs:
  - {reference_flow: 399.974, differential_pressure: 12.617, water_temperature: 21.4}
  - {reference_flow: 401.94, differential_pressure: 12.723, water_temperature: 21.2}
  - {reference_flow: 399.855, differential_pressure: 12.613, water_temperature: 21.0}
- set_flow: 200
  runs:
  - {reference_flow: 200.429, differential_pressure: 3.1372, water_temperature: 21.3}
  - {reference_flow: 199.803, differential_pressure: 3.1165, water_temperature: 21.3}
  - {reference_flow: 199.379, differential_pressure: 3.1057, water_temperature: 21.0}
- set_flow: 160
  runs:
  - {reference_flow: 160.11, differential_pressure: 2.0287, water_temperature: 21.3}
  - {reference_flow: 159.878, differential_pressure: 2.0267, water_temperature: 21.3}
  - {reference_flow: 160.373, differential_pressure: 2.0344, water_temperature: 21.3}
