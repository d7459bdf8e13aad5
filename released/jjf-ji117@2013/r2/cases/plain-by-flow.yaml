# Synthetic. Every condition is recorded, and the facility shows flow.
rules: jjf-ji117@2013
method: plain
id: plain-by-flow
date: 2026-02-24
ambient_temperature: 21.4
relative_humidity: 58
atmospheric_pressure: 100.5
markings_ok: true
appearance_ok: true
facility_uncertainty: 0.5
timer_mpe: 0.01
standards:
- {name: 标准表法气体流量标准装置, serial: G-02, certificate: DEMO-2025-014, valid_until: 2026-11-30, range: (0.65~100) m³/h, uncertainty: 0.5 级}
stated_uncertainty: 1.5
facility_flow_min: 0.65 m3/h
facility_flow_max: 100 m3/h
barometer_mpe: 2.5 hPa
thermometer_mpe: 0.2
hygrometer_mpe: 5
supply_variation: 0.3
room_ok: true
supplies_ok: true
air_clean: true
leak_start_pressure: 2000
leak_end_pressure: 1988
leak_duration: 2 min
warm_up_flow: 1000
warm_up_duration: 3 min
operation_ok: true
flow_min: 800
flow_max: 1200
points:
- {set_flow: 800, reference_flow: 800.1, duration: 124.6, differential_pressures: [841, 841, 842, 842, 842, 839, 840, 841]}
- {set_flow: 900, reference_flow: 899.4, duration: 129.78, differential_pressures: [1061, 1062, 1060, 1063, 1065, 1062, 1060, 1060]}
- {set_flow: 1000, reference_flow: 995.7, duration: 125.35, differential_pressures: [1297, 1296, 1300, 1303, 1300, 1306, 1305, 1301]}
- {set_flow: 1100, reference_flow: 1099.5, duration: 122.89, differential_pressures: [1585, 1590, 1587, 1590, 1580, 1585, 1585, 1580]}
- {set_flow: 1200, reference_flow: 1203.0, duration: 129.03, differential_pressures: [1900, 1897, 1898, 1899, 1907, 1905, 1900, 1900]}
period: 12
expect:
  verdict: calibrated
