# Synthetic. Error and repeatability lie exactly on their limits. The water is outside table 5, which costs only Re.
rules: jjg640@2016
method: indication-error
id: error-on-both-limits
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
points:
- set_flow: 100
  runs:
  - {meter_flow: 101, reference_flow: 100, water_temperature: 8}
  - {meter_flow: 101.5, reference_flow: 100, water_temperature: 8}
  - {meter_flow: 102, reference_flow: 100, water_temperature: 8}
- set_flow: 30
  runs:
  - {meter_flow: 30.1, reference_flow: 30, water_temperature: 8}
  - {meter_flow: 30.2, reference_flow: 30, water_temperature: 8}
  - {meter_flow: 30.1, reference_flow: 30, water_temperature: 8}
expect:
  verdict: pass
  values: {error: 1.5, repeatability: 0.5, best_class: 1.5, valid_until: 2027-07-01}
  checks: {error-within-mpe: pass, repeatability-within-limit: pass, point-count: warn}
