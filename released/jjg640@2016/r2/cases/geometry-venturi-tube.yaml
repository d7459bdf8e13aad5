# Synthetic. A cast tube, with its angles read directly too.
rules: jjg640@2016
method: geometry
id: geometry-venturi-tube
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
element: venturi-tube-cast
scope: device
reynolds_min: 300000
reynolds_max: 900000
bore_diameters: [150.004, 149.994, 150.007, 149.995]
throat_length: 150.2
bore_roughness: 0.8
inlet_diameters: [300.35, 300.22, 300.42, 300.27, 300.30, 300.37, 300.21, 300.26]
inlet_ok: true
inlet_length_ok: true
inlet_roughness: 25
convergent_roughness: 25
convergent_inlet_diameter: 300.3
convergent_outlet_diameter: 150.1
convergent_length: 405
convergent_sections:
- diameters: [270.02, 269.98]
- diameters: [179.99, 180.02]
divergent_inlet_diameter: 150.1
divergent_outlet_diameter: 299.8
divergent_length: 750
divergent_ok: true
radii_ok: true
inlet_radius: 410
throat_inlet_radius: 545
throat_outlet_radius: 1500
upstream_tap_distance: 120
downstream_tap_distance: 75.4
upstream_tap_diameter: 6
downstream_tap_diameter: 5
upstream_tap_count: 4
throat_tap_count: 4
chambers_ok: true
upstream_chamber_area: 200
throat_chamber_area: 150
taps_ok: true
pipe_sections:
- diameters: [300.02, 299.97, 300.04, 300.00]
- diameters: [299.99, 300.03, 299.96, 300.01]
- diameters: [300.00, 299.98, 300.02, 299.98]
pipe_roughness: 40
pipe_ok: true
upstream_pipe_length: 900
inlet_length: 300
convergent_angle: 21
divergent_angle: 11.5
upstream_tap_edge_radius: 0.2
downstream_tap_edge_radius: 0.2
expect:
  verdict: pass
  checks: {tube-pipe-length: pass}
