# Synthetic. An in-service check needs the inspections only.
rules: jjg640@2016
method: geometry
id: geometry-in-service
date: 2026-09-16
stage: in-service
documents_ok: true
markings_ok: true
appearance_ok: true
element: orifice-plate
expect:
  verdict: pass
  checks: {face-flatness: not-applicable, coefficient-stated: not-applicable}
