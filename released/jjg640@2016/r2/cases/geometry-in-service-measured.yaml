# Synthetic. In service a worn plate is computed, but not judged.
rules: jjg640@2016
method: geometry
id: geometry-in-service-measured
date: 2026-09-16
stage: in-service
documents_ok: true
markings_ok: true
appearance_ok: true
conditions_attested: true
element: orifice-plate
scope: element
tapping: corner
pipe_diameter: 100
reynolds: 100000
bore_diameters: [50.025, 49.975, 50, 50]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
edge_radius: 0.2
plate_thicknesses: [4.9, 5.1, 5, 5, 5, 5]
bore_lengths: [1.95, 2.05, 2]
bevel_angles: [59.9, 60.1]
expect:
  verdict: pass
  values: {beta: 0.5, discharge_coefficient: 0.6068731633, discharge_coefficient_uncertainty: 0.5}
  checks: {edge-radius: not-applicable, beta-in-range: not-applicable, bore-readings: not-applicable}
