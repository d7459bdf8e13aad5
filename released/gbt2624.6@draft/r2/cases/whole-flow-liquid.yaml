# Synthetic. Hot oil, with corrected dimensions and a budget.
rules: gbt2624.6@draft
method: flow
id: whole-flow-liquid
date: 2026-08-21
single_phase: true
subsonic: true
steady_flow: true
phase: liquid
pipe_diameter: 102.27
wedge_gap: 40.91
measurement_temperature: 20
temperature: 180
pipe_expansion: 1.7e-05
gap_expansion: 1.7e-05
differential_pressure: 32.5
density: 842
viscosity: 0.0041
pipe_diameter_uncertainty: 0.1
wedge_gap_uncertainty: 0.25
differential_pressure_uncertainty: 0.3
density_uncertainty: 0.4
transmitter_range: 60
expect: {verdict: pass}
