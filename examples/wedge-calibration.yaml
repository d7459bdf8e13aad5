# Synthetic. A bidirectional DN 100 wedge calibrated on water, one series for each direction.
rules: gbt2624.6@draft
method: calibration
id: wedge-calibration
date: 2026-08-21
single_phase: true
subsonic: true
steady_flow: true
traceable: true
standards:
- {name: Gravimetric water facility, serial: W-01, certificate: SYNTHETIC-0001, valid_until: 2027-03-31}
uncertainty_method: gum
pipe_diameter: 102.27
wedge_gap: 40.91
bidirectional: true
upstream_length: 3000
downstream_length: 1000
working_reynolds_min: 60000
working_reynolds_max: 380000
curve: inverse-root
curve_tolerance: 0.2
series:
- series_name: forward
  direction: forward
  points:
  - nominal_reynolds: 400000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 32.1948, differential_pressure: 92.5284, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 32.16, differential_pressure: 92.2873, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 32.3123, differential_pressure: 93.1359, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 300000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 24.1635, differential_pressure: 52.1735, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 24.2548, differential_pressure: 52.5507, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 24.1816, differential_pressure: 52.2318, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 200000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 16.1144, differential_pressure: 23.2324, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 16.1207, differential_pressure: 23.2738, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 16.1288, differential_pressure: 23.2752, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 130000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 10.537, differential_pressure: 9.9671, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.4471, differential_pressure: 9.7798, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.5158, differential_pressure: 9.9149, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 80000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.2
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 6.4005, differential_pressure: 3.6782, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 6.4583, differential_pressure: 3.7525, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 6.4517, differential_pressure: 3.7418, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 50000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.2
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 4.0557, differential_pressure: 1.4835, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.0284, differential_pressure: 1.4639, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.0104, differential_pressure: 1.4505, density: 998.2, viscosity: 0.001002}
- series_name: reverse
  direction: reverse
  points:
  - nominal_reynolds: 400000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 32.3272, differential_pressure: 93.7648, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 32.2573, differential_pressure: 93.4075, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 32.2316, differential_pressure: 93.2108, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 300000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 24.0588, differential_pressure: 51.9982, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 24.2413, differential_pressure: 52.7662, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 24.1561, differential_pressure: 52.4471, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 200000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 16.0889, differential_pressure: 23.3095, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 16.0553, differential_pressure: 23.1888, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 16.1098, differential_pressure: 23.3388, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 130000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 10.4859, differential_pressure: 9.9121, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.4742, differential_pressure: 9.8912, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.4331, differential_pressure: 9.8173, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 80000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.2
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 6.4, differential_pressure: 3.7061, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 6.4593, differential_pressure: 3.7699, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 6.4467, differential_pressure: 3.7578, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 50000
    facility: W-01
    phase: liquid
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.2
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 4.0316, differential_pressure: 1.4739, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.0084, differential_pressure: 1.456, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.0149, differential_pressure: 1.4626, density: 998.2, viscosity: 0.001002}
