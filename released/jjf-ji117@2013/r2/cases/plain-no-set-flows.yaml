# Synthetic. The columns of annex A, which has none for the set flow.
rules: jjf-ji117@2013
method: plain
id: plain-no-set-flows
date: 2026-02-24
conditions_attested: true
ambient_temperature: 23.4
relative_humidity: 68
atmospheric_pressure: 100.5
markings_ok: true
appearance_ok: true
leak_tight: true
facility_uncertainty: 0.5
timer_mpe: 0.01
flow_min: 80
flow_max: 120
points:
- {reference_volume: 171.5, duration: 128.63, differential_pressures: [919, 918, 922, 918, 916, 923], reference_flow: 80.0}
- {reference_volume: 192.8, duration: 128.52, differential_pressures: [1161, 1170, 1172, 1167, 1167, 1164], reference_flow: 90.0}
- {reference_volume: 215.9, duration: 129.51, differential_pressures: [1440, 1446, 1442, 1445, 1439, 1442], reference_flow: 100.0}
- {reference_volume: 222.6, duration: 121.26, differential_pressures: [1744, 1748, 1741, 1744, 1744, 1746], reference_flow: 110.1}
- {reference_volume: 250.3, duration: 125.14, differential_pressures: [2076, 2078, 2071, 2073, 2073, 2083], reference_flow: 120.0}
expect:
  verdict: calibrated
  checks: {point-count: pass, point-ends: pass}
