# Synthetic. Venturi tube with a welded sheet convergent.
rules: jjg640@2016
method: geometry
id: jjg640-geometry-venturi-tube-welded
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
element: venturi-tube-welded
scope: device
reynolds_min: 300000
reynolds_max: 900000
bore_diameters: [330.004, 329.994, 330.007, 329.995]
throat_length: 330.2
bore_roughness: 0.8
inlet_diameters: [600.35, 600.22, 600.42, 600.27, 600.30, 600.37, 600.21, 600.26]
inlet_ok: true
inlet_length_ok: true
inlet_roughness: 280
convergent_roughness: 280
convergent_inlet_diameter: 600.3
convergent_outlet_diameter: 330.1
convergent_length: 729
convergent_sections:
- diameters: [540.02, 539.98]
- diameters: [395.99, 396.02]
divergent_inlet_diameter: 330.1
divergent_outlet_diameter: 599.8
divergent_length: 1350
divergent_ok: true
radii_ok: true
welds_ok: true
upstream_tap_distance: 301
downstream_tap_distance: 165.4
upstream_tap_diameter: 6
downstream_tap_diameter: 5
upstream_tap_count: 4
throat_tap_count: 4
chambers_ok: true
upstream_chamber_area: 200
throat_chamber_area: 150
taps_ok: true
pipe_sections:
- diameters: [600.02, 599.97, 600.04, 600.00]
- diameters: [599.99, 600.03, 599.96, 600.01]
- diameters: [600.00, 599.98, 600.02, 599.98]
pipe_roughness: 40
pipe_ok: true
