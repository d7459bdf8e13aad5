# Synthetic. An ISA 1932 nozzle with its rings and pipe.
rules: jjg640@2016
method: geometry
id: geometry-isa-nozzle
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
element: isa-1932-nozzle
scope: device
period: 48
reynolds: 1200000
bore_diameters: [120.004, 119.994, 120.007, 119.995]
face_roughness: 1.6
bore_roughness: 0.8
profile_ok: true
convergent_sections:
- diameters: [150.02, 149.98]
- diameters: [131.99, 132.02]
throat_length: 36.1
total_length: 72.6
edges_ok: true
fluid: steam
corner_form: carrier-ring
corner_position_ok: true
upstream_ring_diameter: 200.8
upstream_ring_length: 35
downstream_ring_diameter: 200.8
downstream_ring_length: 35
rings_ok: true
upstream_tap_distance: 2
downstream_tap_distance: 22
upstream_tap_diameter: 4
downstream_tap_diameter: 4
taps_ok: true
pipe_sections:
- diameters: [200.02, 199.97, 200.04, 200.00]
- diameters: [199.99, 200.03, 199.96, 200.01]
- diameters: [200.00, 199.98, 200.02, 199.98]
pipe_roughness: 20
pipe_ok: true
expect:
  verdict: pass
