# Synthetic. An in-service check needs no runs.
rules: jjg667@202x-draft
method: k-factor
id: in-service
date: 2026-08-21
stage: in-service
markings_ok: true
appearance_ok: true
leak_tight: true
conditions_attested: true
expect:
  verdict: pass
  checks: {error-within-mpe: not-applicable, leak-tight: pass}
