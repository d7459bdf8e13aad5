# Synthetic. A plate with carrier rings, for gas.
rules: jjg640@2016
method: geometry
id: geometry-plate-whole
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
tapping: corner
reynolds: 600000
reynolds_min: 150000
reynolds_max: 900000
upstream_pressure: 1.6 MPa
differential_pressure: 40
isentropic_exponent: 1.3
bore_diameters: [75.004, 74.994, 75.007, 74.995, 75.002, 74.998]
bore_gauge_accuracy: 0.005
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
edge_radius: 0.018
plate_thicknesses: [4.02, 4.05, 3.99, 4.01, 4.04, 4.00]
bore_lengths: [1.52, 1.55, 1.49]
bevel_angles: [45.0, 45.5]
fluid: clean
corner_form: carrier-ring
corner_position_ok: true
upstream_ring_diameter: 150.6
upstream_ring_length: 30
downstream_ring_diameter: 150.6
downstream_ring_length: 30
rings_ok: true
upstream_tap_distance: 1.5
downstream_tap_distance: 1.5
upstream_tap_diameter: 3
downstream_tap_diameter: 3
taps_ok: true
pipe_sections:
- diameters: [150.02, 149.97, 150.04, 150.00]
- diameters: [149.99, 150.03, 149.96, 150.01]
- diameters: [150.00, 149.98, 150.02, 149.98]
pipe_roughness: 12.5
pipe_ok: true
pipe_gauge_accuracy: 0.02
upstream_pipe_length: 1500
downstream_pipe_length: 750
downstream_pipe_diameters: [150.05, 149.98, 150.02, 150.07]
expect:
  verdict: pass
