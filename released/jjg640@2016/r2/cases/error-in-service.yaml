# Synthetic. An in-service check passes on its inspections, whatever error was seen.
rules: jjg640@2016
method: indication-error
id: error-in-service
date: 2026-07-02
stage: in-service
documents_ok: true
markings_ok: true
appearance_ok: true
accuracy_class: 1.0
points:
- set_flow: 100
  runs:
  - {meter_flow: 103, reference_flow: 100}
expect:
  verdict: pass
  values: {error: 3}
  checks: {error-within-mpe: not-applicable, run-count: not-applicable}
