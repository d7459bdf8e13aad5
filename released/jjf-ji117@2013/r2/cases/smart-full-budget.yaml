# Synthetic. Every field is recorded.
rules: jjf-ji117@2013
method: smart
id: smart-full-budget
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
stated_uncertainty: 1.0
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
fixed_flow: 1050
pressure_gauge_class: 0.05
pressure_source_mpe: 1
pressure_fluctuation: 0.15
soak_time: 3 h
zero_ok: true
approach_ok: true
pressure_settling_time: 5
pressure_standard_uncertainty: 0.029
supply_uncertainty: 0.087
atmospheric_pressure_uncertainty: 0.144
temperature_uncertainty: 0.039
pressure_min: 0
pressure_max: 2500
original_zero_factor: 112
zero_factor: 115
original_pressure_factor: 1.018
pressure_points:
- {reference_pressure: 0, meter_pressure: 0}
- {reference_pressure: 500, meter_pressure: 501}
- {reference_pressure: 1000, meter_pressure: 1003}
- {reference_pressure: 1500, meter_pressure: 1502}
- {reference_pressure: 2000, meter_pressure: 2001}
- {reference_pressure: 2500, meter_pressure: 2499}
pre_points:
- {reference_volume: 1631.9, duration: 123.0, meter_flow: 798.5, original_flow_factor: 1.0}
- {reference_volume: 2148.8, duration: 122.56, meter_flow: 1070.3, original_flow_factor: 1.0}
- {reference_volume: 2415.2, duration: 121.14, meter_flow: 1203.4, original_flow_factor: 1.0}
points:
- set_flow: 800
  original_flow_factor: 0.9969
  runs:
  - {reference_volume: 1609.1, duration: 120.69, meter_flows: [797.9, 803.4, 798.6, 799.7, 797.0, 799.9]}
  - {reference_volume: 1661.5, duration: 124.89, meter_flows: [799.3, 797.1, 802.0, 794.7, 798.3, 799.5]}
  - {reference_volume: 1632.9, duration: 122.78, meter_flows: [796.5, 795.2, 795.7, 793.3, 796.2, 798.2]}
- set_flow: 1050
  original_flow_factor: 0.9829
  runs:
  - {reference_volume: 2118.1, duration: 121.7, meter_flows: [1044.0, 1042.0, 1045.4, 1044.8, 1043.2, 1043.8]}
  - {reference_volume: 2179.1, duration: 124.44, meter_flows: [1051.4, 1050.5, 1048.5, 1047.5, 1046.8, 1049.1]}
  - {reference_volume: 2093.9, duration: 120.05, meter_flows: [1043.4, 1047.8, 1045.2, 1044.7, 1045.3, 1044.9]}
- set_flow: 1200
  original_flow_factor: 0.994
  runs:
  - {reference_volume: 2469.2, duration: 123.39, meter_flows: [1201.9, 1202.7, 1199.9, 1200.8, 1196.5, 1202.7]}
  - {reference_volume: 2458.1, duration: 122.35, meter_flows: [1203.2, 1205.4, 1208.1, 1206.8, 1207.3, 1201.1]}
  - {reference_volume: 2507.9, duration: 125.51, meter_flows: [1195.4, 1196.8, 1196.7, 1200.9, 1197.6, 1195.0]}
expect:
  verdict: calibrated
