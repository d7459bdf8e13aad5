# Synthetic. Plate with single corner tappings in a small steam pipe.
rules: jjg640@2016
method: geometry
id: jjg640-geometry-orifice-corner-steam
date: 2026-09-16
stage: subsequent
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
tapping: corner
reynolds: 180000
bore_diameters: [32.504, 32.494, 32.507, 32.495]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
plate_thicknesses: [3.02, 3.05, 2.99, 3.01, 3.04, 3.00]
bore_lengths: [0.82, 0.84, 0.80]
bevel_angles: [44.5, 45.0]
fluid: steam
corner_form: single
upstream_tap_distance: 2
downstream_tap_distance: 2
upstream_tap_diameter: 4
downstream_tap_diameter: 4
taps_ok: true
pipe_sections:
- diameters: [65.02, 64.97, 65.04, 65.00]
- diameters: [64.99, 65.03, 64.96, 65.01]
- diameters: [65.00, 64.98, 65.02, 64.98]
pipe_roughness: 12.5
pipe_ok: true
