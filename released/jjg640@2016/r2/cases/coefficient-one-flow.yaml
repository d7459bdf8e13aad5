# Synthetic. Two points at one set flow say nothing of how the coefficient varies.
rules: jjg640@2016
method: coefficient
id: coefficient-one-flow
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
  - {reference_flow: 100, differential_pressure: 120, water_density: 998}
  - {reference_flow: 100.1, differential_pressure: 120.3, water_density: 998}
  - {reference_flow: 99.9, differential_pressure: 119.7, water_density: 998}
- set_flow: 100
  runs:
  - {reference_flow: 100.2, differential_pressure: 120.4, water_density: 998}
  - {reference_flow: 99.8, differential_pressure: 119.6, water_density: 998}
  - {reference_flow: 100.1, differential_pressure: 120.2, water_density: 998}
expect:
  verdict: incomplete
  checks: {error-within-mpe: undetermined, repeatability-within-limit: pass, point-count: warn}
