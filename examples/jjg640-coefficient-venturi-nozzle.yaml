# Synthetic. The density comes from the water temperature.
rules: jjg640@2016
method: coefficient
id: jjg640-coefficient-venturi-nozzle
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
element: venturi-nozzle
pipe_diameter: 150.1
bore_diameter: 90.04
flow_min: 56
flow_max: 280
points:
- set_flow: 280
  runs:
  - {reference_flow: 279.738, differential_pressure: 69.66, water_temperature: 21.3}
  - {reference_flow: 279.318, differential_pressure: 69.576, water_temperature: 21.3}
  - {reference_flow: 280.619, differential_pressure: 70.251, water_temperature: 21.1}
- set_flow: 210
  runs:
  - {reference_flow: 209.929, differential_pressure: 39.038, water_temperature: 21.1}
  - {reference_flow: 209.53, differential_pressure: 38.84, water_temperature: 21.3}
  - {reference_flow: 210.422, differential_pressure: 39.133, water_temperature: 21.1}
- set_flow: 140
  runs:
  - {reference_flow: 140.352, differential_pressure: 17.417, water_temperature: 21.2}
  - {reference_flow: 139.732, differential_pressure: 17.216, water_temperature: 21.1}
  - {reference_flow: 140.226, differential_pressure: 17.341, water_temperature: 21.4}
- set_flow: 70
  runs:
  - {reference_flow: 70.088, differential_pressure: 4.3638, water_temperature: 21.3}
  - {reference_flow: 70.215, differential_pressure: 4.3863, water_temperature: 21.2}
  - {reference_flow: 70.235, differential_pressure: 4.3867, water_temperature: 21.3}
- set_flow: 56
  runs:
  - {reference_flow: 56.134, differential_pressure: 2.787, water_temperature: 21.3}
  - {reference_flow: 56.193, differential_pressure: 2.7958, water_temperature: 21.4}
  - {reference_flow: 56.128, differential_pressure: 2.7829, water_temperature: 21.3}
