# Synthetic. A sound plate used below its least Reynolds number.
rules: jjg640@2016
method: geometry
id: geometry-reynolds-too-low
date: 2026-09-16
stage: initial
documents_ok: true
markings_ok: true
appearance_ok: true
conditions_attested: true
element: orifice-plate
scope: element
tapping: corner
pipe_diameter: 100
reynolds: 7839
bore_diameters: [70, 70, 70, 70]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
plate_thicknesses: [3, 3, 3, 3, 3, 3]
bore_lengths: [1, 1, 1]
bevel_angles: [45, 45]
expect:
  verdict: fail
  values: {reynolds_limit: 7840, discharge_coefficient: 0.6434517903, discharge_coefficient_uncertainty: 1.1669}
  checks: {reynolds-high-enough: fail, coefficient-stated: not-applicable}
