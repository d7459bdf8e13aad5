# Synthetic. The pressure readings show a leak, whatever the flag says.
rules: jjf-ji117@2013
method: plain
id: plain-leaking
date: 2026-02-24
ambient_temperature: 21.4
relative_humidity: 58
atmospheric_pressure: 100.5
markings_ok: true
appearance_ok: true
facility_uncertainty: 0.5
timer_mpe: 0.01
conditions_attested: true
leak_tight: true
flow_min: 80
flow_max: 120
leak_start_pressure: 2000
leak_end_pressure: 1950
points:
- {set_flow: 80, reference_volume: 160, duration: 120, differential_pressures: [1024, 1024, 1024, 1024, 1024, 1024]}
- {set_flow: 90, reference_volume: 180, duration: 120, differential_pressures: [1296, 1296, 1296, 1296, 1296, 1296]}
- {set_flow: 100, reference_volume: 200, duration: 120, differential_pressures: [1600, 1600, 1600, 1600, 1600, 1600]}
- {set_flow: 110, reference_volume: 220, duration: 120, differential_pressures: [1936, 1936, 1936, 1936, 1936, 1936]}
- {set_flow: 120, reference_volume: 240, duration: 120, differential_pressures: [2304, 2304, 2304, 2304, 2304, 2304]}
expect:
  verdict: invalid
  checks: {leak-tight: pass, leak-pressure-change: fail}
