# Synthetic. Attesting the conditions does not answer a count of readings.
rules: jjg640@2016
method: geometry
id: geometry-too-few-readings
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
reynolds: 100000
bore_diameters: [50, 50, 50]
flatness: 0.06
face_roughness: 1.6
bore_roughness: 0.8
edges_ok: true
plate_thicknesses: [3, 3, 3, 3, 3, 3]
bore_lengths: [1, 1, 1]
bevel_angles: [45, 45]
expect:
  verdict: invalid
  checks: {bore-readings: fail}
