# Synthetic. The largest wedge of table A.1, whose beta is just over 0.791.
rules: gbt2624.6@draft
method: flow
id: largest-wedge
date: 2026-08-21
conditions_attested: true
phase: liquid
pipe_diameter: 100
wedge_gap: 60
differential_pressure: 10
density: 998
viscosity: 0.001
expect:
  verdict: pass
  values: {mass_flow: 19.70678761}
  reported: {beta: "0.7915"}
  checks: {wedge-ratio-range: pass}
