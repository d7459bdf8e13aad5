# Synthetic. A bidirectional plate, verified alone.
rules: jjg640@2016
method: geometry
id: geometry-plate-bidirectional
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
scope: element
tapping: flange
pipe_diameter: 202.7
reynolds: 800000
bidirectional: true
unbevelled: true
bore_diameters: [101.354, 101.344, 101.357, 101.345]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
reverse_flatness: 0.08
reverse_edge_ok: true
plate_thicknesses: [3.52, 3.55, 3.49, 3.51, 3.54, 3.50]
reverse_edge_radius: 0.03
expect:
  verdict: pass
