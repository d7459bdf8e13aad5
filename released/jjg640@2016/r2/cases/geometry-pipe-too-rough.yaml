# Synthetic. A sound plate in a pipe that is too rough.
rules: jjg640@2016
method: geometry
id: geometry-pipe-too-rough
date: 2026-09-16
stage: initial
documents_ok: true
markings_ok: true
appearance_ok: true
ambient_temperature: 20.6
relative_humidity: 52
atmospheric_pressure: 101.2
gauges_ok: true
positions_ok: true
element: orifice-plate
scope: device
tapping: d-and-d2
reynolds: 450000
bore_diameters: [195.004, 194.994, 195.007, 194.995]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
plate_thicknesses: [8.02, 8.09, 7.96, 8.01, 8.06, 8.00]
bore_lengths: [3.52, 3.58, 3.49]
bevel_angles: [45.0, 46.0]
upstream_tap_distance: 302
downstream_tap_distance: 150.5
upstream_tap_diameter: 8
downstream_tap_diameter: 8
upstream_tap_depth: 25
downstream_tap_depth: 25
taps_ok: true
pipe_sections:
- diameters: [300.02, 299.97, 300.04, 300.00]
- diameters: [299.99, 300.03, 299.96, 300.01]
- diameters: [300.00, 299.98, 300.02, 299.98]
pipe_roughness: 90
pipe_ok: true
expect:
  verdict: fail
  checks: {orifice-pipe-smooth-enough: fail}
