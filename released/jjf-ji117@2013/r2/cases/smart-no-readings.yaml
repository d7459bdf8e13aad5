# Synthetic. Attesting the conditions does not stand in for readings.
rules: jjf-ji117@2013
method: smart
id: smart-no-readings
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
expect:
  verdict: incomplete
  checks: {result-known: undetermined, pressure-factor-known: undetermined}
