# Synthetic. An in-service check needs the inspections only.
rules: jjg640@2016
method: coefficient
id: coefficient-in-service
date: 2026-07-02
stage: in-service
documents_ok: true
markings_ok: true
appearance_ok: true
expect:
  verdict: pass
  checks: {appearance: pass, error-within-mpe: not-applicable, facility-uncertainty: not-applicable}
