# Synthetic. A wedge with every optional figure measured.
rules: gbt2624.6@draft
method: geometry
id: whole-geometry
date: 2026-08-21
inlet_diameters: [102.28, 102.24, 102.31, 102.25]
pipe_sections:
- diameters: [102.3, 102.22, 102.35, 102.27]
- diameters: [102.19, 102.26, 102.33, 102.24]
wedge_gap: 40.91
inlet_length: 80
outlet_length: 80
pipe_ok: true
pipe_roughness: 6.3
wedge_angles: [89.7, 90.1, 90.4]
apex_square: true
apex_radius: 0.6
upstream_angle: 135.3
downstream_angle: 134.8
wedge_ok: true
wedge_roughness: 3.2
welded: true
welds_small: true
welds_clear: true
tapping: wall
taps_ok: true
upstream_tap_distance: 102.6
downstream_tap_distance: 101.9
upstream_tap_diameter: 6
downstream_tap_diameter: 6
upstream_tap_angle: 90.4
downstream_tap_angle: 89.3
upstream_tap_edge_radius: 0.15
downstream_tap_edge_radius: 0.2
expect: {verdict: pass}
