# The readings of annex E as its tables give them, without set flows; date and ambient conditions are synthetic.
rules: jjf-ji117@2013
method: smart
id: smart-no-set-flows
date: 2026-03-19
conditions_attested: true
ambient_temperature: 19.5
relative_humidity: 61
atmospheric_pressure: 101.3
markings_ok: true
appearance_ok: true
leak_tight: true
facility_uncertainty: 0.5
timer_mpe: 0.01
flow_min: 80
flow_max: 120
original_pressure_factor: 1.205
pressure_points:
- {reference_pressure: 600, meter_pressure: 601}
- {reference_pressure: 900, meter_pressure: 902}
- {reference_pressure: 1200, meter_pressure: 1201}
- {reference_pressure: 1500, meter_pressure: 1499}
- {reference_pressure: 1800, meter_pressure: 1793}
points:
- original_flow_factor: 0.993
  runs:
  - {reference_volume: 160.4, duration: 120.12, meter_flows: [79.6, 80.0, 79.7, 80.1, 79.8, 79.4, 79.5, 80.3]}
  - {reference_volume: 160.4, duration: 120.36, meter_flows: [79.2, 79.5, 80.0, 79.5, 79.8, 79.3, 79.9, 79.6]}
  - {reference_volume: 160.4, duration: 120.13, meter_flows: [79.5, 79.7, 79.6, 79.3, 80.2, 79.9, 79.8, 79.6]}
- original_flow_factor: 1.1624
  runs:
  - {reference_volume: 202.6, duration: 121.18, meter_flows: [99.2, 99.0, 99.6, 99.7, 99.4, 99.5, 99.2, 99.6]}
  - {reference_volume: 234.8, duration: 141.12, meter_flows: [99.2, 98.8, 98.9, 99.3, 99.6, 99.8, 99.5, 99.3]}
  - {reference_volume: 213.2, duration: 127.84, meter_flows: [99.5, 99.8, 99.9, 99.7, 100.2, 99.4, 99.2, 99.1]}
- original_flow_factor: 0.9814
  runs:
  - {reference_volume: 226.0, duration: 113.7, meter_flows: [119.3, 119.6, 119.8, 120.1, 120.3, 120.5, 119.7, 119.9]}
  - {reference_volume: 233.4, duration: 117.86, meter_flows: [119.3, 119.5, 119.7, 119.6, 119.2, 120.2, 120.6, 120.3]}
  - {reference_volume: 223.0, duration: 112.0, meter_flows: [119.7, 119.4, 120.0, 120.1, 120.6, 119.9, 120.4, 120.7]}
deviations:
- {check: run-duration, reason: three runs at the top flow lasted under 120 s}
expect:
  verdict: calibrated
  checks: {point-count: pass, point-ends: pass}
