# Synthetic. An averaging Pitot tube, whose coefficients are typed.
rules: jjg640@2016
method: coefficient
id: coefficient-non-throttling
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
element: non-throttling
pipe_diameter: 200.3
flow_min: 64
flow_max: 320
points:
- set_flow: 320
  runs:
  - {reference_flow: 320.801, discharge_coefficient: 0.74097, water_temperature: 21.3}
  - {reference_flow: 319.724, discharge_coefficient: 0.74022, water_temperature: 21.2}
  - {reference_flow: 319.049, discharge_coefficient: 0.74083, water_temperature: 21.0}
- set_flow: 240
  runs:
  - {reference_flow: 241.045, discharge_coefficient: 0.74263, water_temperature: 21.0}
  - {reference_flow: 239.659, discharge_coefficient: 0.74180, water_temperature: 21.2}
  - {reference_flow: 239.216, discharge_coefficient: 0.74194, water_temperature: 21.3}
- set_flow: 160
  runs:
  - {reference_flow: 160.152, discharge_coefficient: 0.74127, water_temperature: 21.2}
  - {reference_flow: 159.625, discharge_coefficient: 0.74050, water_temperature: 21.2}
  - {reference_flow: 159.934, discharge_coefficient: 0.74039, water_temperature: 21.1}
- set_flow: 80
  runs:
  - {reference_flow: 79.886, discharge_coefficient: 0.74208, water_temperature: 21.4}
  - {reference_flow: 79.914, discharge_coefficient: 0.74173, water_temperature: 21.1}
  - {reference_flow: 79.765, discharge_coefficient: 0.74133, water_temperature: 21.1}
- set_flow: 64
  runs:
  - {reference_flow: 63.877, discharge_coefficient: 0.74042, water_temperature: 21.2}
  - {reference_flow: 63.981, discharge_coefficient: 0.74010, water_temperature: 21.2}
  - {reference_flow: 64.101, discharge_coefficient: 0.74060, water_temperature: 21.0}
expect:
  verdict: pass
