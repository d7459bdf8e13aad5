# Synthetic. The text asks for traceability, not for a list of certificates; but a calibration needs its runs.
rules: gbt2624.6@draft
method: calibration
id: no-standards-listed
date: 2026-08-21
traceable: true
pipe_diameter: 100
wedge_gap: 40
expect:
  verdict: incomplete
  checks: {traceable: pass, standards-valid: not-applicable, result-known: undetermined}
