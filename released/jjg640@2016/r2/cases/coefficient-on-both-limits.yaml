# Synthetic. Error and repeatability lie exactly on their limits, through the square roots of formula (7).
rules: jjg640@2016
method: coefficient
id: coefficient-on-both-limits
date: 2026-07-02
stage: initial
documents_ok: true
markings_ok: true
appearance_ok: true
conditions_attested: true
accuracy_class: 1.5
facility_uncertainty: 0.5
pipe_diameter: 100
flow_min: 30
flow_max: 100
element: orifice-plate
bore_diameter: 60
points:
- set_flow: 100
  runs:
  - {reference_flow: 100.9925, differential_pressure: 120, water_density: 998}
  - {reference_flow: 101.5, differential_pressure: 120, water_density: 998}
  - {reference_flow: 102.0075, differential_pressure: 120, water_density: 998}
- set_flow: 50
  runs:
  - {reference_flow: 49.25, differential_pressure: 30, water_density: 998}
  - {reference_flow: 49.25, differential_pressure: 30, water_density: 998}
  - {reference_flow: 49.25, differential_pressure: 30, water_density: 998}
expect:
  verdict: pass
  values: {error: 1.5, repeatability: 0.5, discharge_coefficient: 0.59104977935, valid_until: 2028-07-01}
  checks: {error-within-mpe: pass, repeatability-within-limit: pass}
