# Synthetic. Attesting the conditions does not stand in for readings.
rules: jjg640@2016
method: indication-error
id: error-no-readings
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
expect:
  verdict: incomplete
  checks: {error-within-mpe: undetermined, repeatability-within-limit: undetermined, run-count: undetermined}
