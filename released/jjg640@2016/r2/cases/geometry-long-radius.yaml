# Synthetic. A low-ratio long-radius nozzle.
rules: jjg640@2016
method: geometry
id: geometry-long-radius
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
element: long-radius-nozzle
nozzle_ratio: low
scope: device
reynolds: 900000
bore_diameters: [70.007, 70.004, 69.995, 69.994]
throat_inlet_diameters: [70.007, 70.004]
throat_outlet_diameters: [69.995, 69.994]
face_roughness: 1.6
bore_roughness: 0.8
profile_ok: true
convergent_sections:
- diameters: [91.02, 90.98]
- diameters: [76.99, 77.02]
throat_length: 42.1
upstream_tap_distance: 255
downstream_tap_distance: 110
upstream_tap_diameter: 6
downstream_tap_diameter: 6
taps_ok: true
pipe_sections:
- diameters: [250.02, 249.97, 250.04, 250.00]
- diameters: [249.99, 250.03, 249.96, 250.01]
- diameters: [250.00, 249.98, 250.02, 249.98]
pipe_roughness: 40
pipe_ok: true
expect:
  verdict: pass
