# Synthetic. Venturi tube with a machined convergent.
rules: jjg640@2016
method: geometry
id: jjg640-geometry-venturi-tube-machined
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
element: venturi-tube-machined
scope: device
reynolds_min: 300000
reynolds_max: 900000
bore_diameters: [120.004, 119.994, 120.007, 119.995]
throat_length: 120.2
bore_roughness: 0.8
inlet_diameters: [200.35, 200.22, 200.42, 200.27, 200.30, 200.37, 200.21, 200.26]
inlet_ok: true
inlet_length_ok: true
inlet_roughness: 0.8
convergent_roughness: 0.8
convergent_inlet_diameter: 200.3
convergent_outlet_diameter: 120.1
convergent_length: 216
convergent_sections:
- diameters: [180.02, 179.98]
- diameters: [143.99, 144.02]
divergent_inlet_diameter: 120.1
divergent_outlet_diameter: 199.8
divergent_length: 400
divergent_ok: true
radii_ok: true
inlet_radius: 0
upstream_tap_distance: 100.5
downstream_tap_distance: 60.4
upstream_tap_diameter: 6
downstream_tap_diameter: 5
upstream_tap_count: 4
throat_tap_count: 4
chambers_ok: true
upstream_chamber_area: 200
throat_chamber_area: 150
taps_ok: true
pipe_sections:
- diameters: [200.02, 199.97, 200.04, 200.00]
- diameters: [199.99, 200.03, 199.96, 200.01]
- diameters: [200.00, 199.98, 200.02, 199.98]
pipe_roughness: 40
pipe_ok: true
