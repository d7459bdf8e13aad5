# Synthetic. The upstream slot is shallow, which only a drilled tapping may not be.
rules: jjg640@2016
method: geometry
id: geometry-venturi-nozzle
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
element: venturi-nozzle
scope: device
reynolds: 700000
bore_diameters: [120.004, 119.994, 120.007, 119.995]
face_roughness: 1.6
bore_roughness: 0.8
profile_ok: true
convergent_sections:
- diameters: [150.02, 149.98]
- diameters: [131.99, 132.02]
throat_length: 36.0
divergent_inlet_diameter: 120.02
divergent_outlet_diameter: 180.1
divergent_length: 210
divergent_ok: true
fluid: clean
corner_form: carrier-ring
corner_position_ok: true
upstream_ring_diameter: 200.8
upstream_ring_length: 35
rings_ok: true
upstream_tap_distance: 2
upstream_tap_diameter: 4
downstream_tap_diameter: 4
throat_tap_count: 4
chambers_ok: true
taps_ok: true
pipe_sections:
- diameters: [200.02, 199.97, 200.04, 200.00]
- diameters: [199.99, 200.03, 199.96, 200.01]
- diameters: [200.00, 199.98, 200.02, 199.98]
pipe_roughness: 20
pipe_ok: true
upstream_tap_depth: 8
downstream_tap_depth: 12
expect:
  verdict: pass
  checks: {upstream-tap-depth: not-applicable, downstream-tap-depth: pass}
