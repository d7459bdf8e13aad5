# Synthetic. A flow above the calibrated range is refused.
rules: gbt2624.6@draft
method: flow
id: beyond-calibration
date: 2026-08-21
single_phase: true
subsonic: true
steady_flow: true
phase: liquid
pipe_diameter: 102.27
wedge_gap: 40.91
differential_pressure: 60
density: 992.2
viscosity: 0.000653
calibrated: true
calibration_matches: true
curve: inverse-root
curve_c0: 0.718136082
curve_c1: -1.29608238
calibrated_reynolds_min: 50091
calibrated_reynolds_max: 400361
calibration_uncertainty: 0.18
differential_pressure_uncertainty: 0.2
density_uncertainty: 0.1
expect:
  verdict: fail
  checks: {within-calibrated-range: fail}
