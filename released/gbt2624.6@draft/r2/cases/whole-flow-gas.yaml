# Synthetic. Compressed air, with its temperature.
rules: gbt2624.6@draft
method: flow
id: whole-flow-gas
date: 2026-08-21
conditions_attested: true
phase: gas
pipe_diameter: 92.7
wedge_gap: 21.6
differential_pressure: 46.14
upstream_pressure: 781
density: 7.35
viscosity: 1.8e-05
isentropic_exponent: 1.4
temperature: 97
transmitter_range: 100
kd2: 1.75
expect: {verdict: pass}
