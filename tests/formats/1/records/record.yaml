# Synthetic. A frozen sample of format 1. Never edit it.
format: 1
rules: frozen-pipette@1
method: weighing
id: P-1
date: 2026-03-01
stage: initial
about: {customer: 示例单位, serial: "0042"}
standards:
  - {name: 天平, serial: B-1, certificate: C-1, valid_until: 2026-12-31}
conditions_attested: true
deviations:
  - {check: weighings, reason: two weighings at 10 mL}
grade: fine
tight: true
temperature: 293.15 K
points:
  - {nominal: 1, masses: [0.791, 793 mg]}
  - {nominal: 10, masses: [8.03, 8.05]}
