# Synthetic. The density comes from the water temperature.
rules: jjg640@2016
method: coefficient
id: jjg640-coefficient-venturi-machined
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
element: venturi-tube-machined
pipe_diameter: 100.1
bore_diameter: 55.03
flow_min: 20
flow_max: 100
points:
- set_flow: 100
  runs:
  - {reference_flow: 100.366, differential_pressure: 63.031, water_temperature: 21.2}
  - {reference_flow: 100.143, differential_pressure: 62.776, water_temperature: 21.4}
  - {reference_flow: 99.867, differential_pressure: 62.399, water_temperature: 21.2}
- set_flow: 75
  runs:
  - {reference_flow: 74.782, differential_pressure: 35.047, water_temperature: 21.1}
  - {reference_flow: 74.737, differential_pressure: 35.007, water_temperature: 21.1}
  - {reference_flow: 75.17, differential_pressure: 35.35, water_temperature: 21.1}
- set_flow: 50
  runs:
  - {reference_flow: 49.786, differential_pressure: 15.405, water_temperature: 21.1}
  - {reference_flow: 50.054, differential_pressure: 15.581, water_temperature: 21.2}
  - {reference_flow: 49.884, differential_pressure: 15.464, water_temperature: 21.1}
- set_flow: 25
  runs:
  - {reference_flow: 25.007, differential_pressure: 3.904, water_temperature: 21.2}
  - {reference_flow: 25.048, differential_pressure: 3.9183, water_temperature: 21.2}
  - {reference_flow: 24.981, differential_pressure: 3.9001, water_temperature: 21.1}
- set_flow: 20
  runs:
  - {reference_flow: 20.038, differential_pressure: 2.5223, water_temperature: 21.1}
  - {reference_flow: 20.093, differential_pressure: 2.534, water_temperature: 21.0}
  - {reference_flow: 20.048, differential_pressure: 2.5189, water_temperature: 21.1}
