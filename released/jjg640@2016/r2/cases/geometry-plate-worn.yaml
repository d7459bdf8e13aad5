# Synthetic. A rounded edge and a rough pipe.
rules: jjg640@2016
method: geometry
id: geometry-plate-worn
date: 2026-07-19
stage: initial
markings_ok: true
appearance_ok: true
documents_ok: true
conditions_attested: true
ambient_temperature: 23.4
relative_humidity: 49
atmospheric_pressure: 101.6
element: orifice-plate
scope: device
tapping: d-and-d2
reynolds: 103000
bore_diameters: [127.745, 127.675, 127.705, 127.679]
flatness: 0.101
face_roughness: 4.74
bore_roughness: 3.83
edges_ok: true
edge_radius: 0.0744
plate_thicknesses: [7.095, 7.188, 7.132, 7.113, 7.16, 7.141]
bore_lengths: [2.432, 2.513, 2.473]
bevel_angles: [44.5, 45.5]
upstream_tap_distance: 217.71
downstream_tap_distance: 102.33
upstream_tap_diameter: 6
downstream_tap_diameter: 6
taps_ok: true
pipe_sections:
- diameters: [202.68, 202.72, 202.72, 202.65]
- diameters: [202.73, 202.74, 202.69, 202.68]
- diameters: [202.69, 202.68, 202.69, 202.71]
pipe_roughness: 64.0
pipe_ok: true
expect:
  verdict: fail
  checks: {edge-radius: fail, orifice-pipe-smooth-enough: fail}
