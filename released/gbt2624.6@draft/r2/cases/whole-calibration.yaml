# Synthetic. A wedge of another shape on water and on air, with every optional figure.
rules: gbt2624.6@draft
method: calibration
id: whole-calibration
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
upstream_length: 3000
downstream_length: 1000
working_reynolds_min: 60000
working_reynolds_max: 1800000
curve: inverse-root
curve_tolerance: 0.2
series:
- series_name: forward
  direction: forward
  tapping_set: 1
  points:
  - nominal_reynolds: 51000
    facility: W-01
    phase: liquid
    transmitter_range: 6
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 4.06616, volume_flow: 0.00407349, differential_pressure: 1.4929, temperature: 20.1, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.05821, volume_flow: 0.00406553, differential_pressure: 1.4862, temperature: 19.8, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 4.08651, volume_flow: 0.00409388, differential_pressure: 1.5066, temperature: 20.1, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 120000
    facility: W-01
    phase: liquid
    transmitter_range: 40
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 10.0074, volume_flow: 0.0100255, differential_pressure: 8.9818, temperature: 20.0, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.002, volume_flow: 0.01002, differential_pressure: 8.9734, temperature: 19.9, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 10.0113, volume_flow: 0.0100294, differential_pressure: 8.9872, temperature: 20.0, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 320000
    facility: W-01
    phase: liquid
    transmitter_range: 100
    facility_uncertainty: 0.05
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.02
    runs:
    - {mass_flow: 25.9083, volume_flow: 0.025955, differential_pressure: 59.9015, temperature: 20.0, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 25.8834, volume_flow: 0.02593, differential_pressure: 59.8592, temperature: 19.9, density: 998.2, viscosity: 0.001002}
    - {mass_flow: 25.8899, volume_flow: 0.0259366, differential_pressure: 59.9076, temperature: 20.2, density: 998.2, viscosity: 0.001002}
  - nominal_reynolds: 990000
    facility: A-01
    phase: gas
    transmitter_range: 40
    facility_uncertainty: 0.25
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.1
    maker_expansibility_uncertainty: 0.1
    runs:
    - {mass_flow: 1.46248, volume_flow: 0.0611918, differential_pressure: 8.0007, temperature: 20.1, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.99743}
    - {mass_flow: 1.4681, volume_flow: 0.0614269, differential_pressure: 8.0645, temperature: 19.9, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.99741}
    - {mass_flow: 1.46889, volume_flow: 0.0614598, differential_pressure: 8.0792, temperature: 20.0, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.9974}
  - nominal_reynolds: 2000000
    facility: A-01
    phase: gas
    transmitter_range: 40
    facility_uncertainty: 0.25
    differential_pressure_uncertainty: 0.1
    density_uncertainty: 0.1
    maker_expansibility_uncertainty: 0.1
    runs:
    - {mass_flow: 2.90938, volume_flow: 0.121731, differential_pressure: 32.0854, temperature: 19.9, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.98968}
    - {mass_flow: 2.89031, volume_flow: 0.120934, differential_pressure: 31.6892, temperature: 19.9, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.98981}
    - {mass_flow: 2.90179, volume_flow: 0.121414, differential_pressure: 31.9504, temperature: 20.0, density: 23.9, viscosity: 1.84e-05, upstream_pressure: 2000, isentropic_exponent: 1.42, maker_expansibility: 0.98973}
nonstandard_geometry: true
tapping_sets: 1
measurement_temperature: 21
pipe_expansion: 1.7e-05
gap_expansion: 1.7e-05
expect: {verdict: calibrated}
