# Synthetic. An on-line test over part of the range, with every condition given.
rules: jjg667@202x-draft
method: k-factor
id: piston-prover-k-factor
date: 2026-07-02
stage: subsequent
about: {medium: Diesel}
standards:
- {name: Mobile piston prover, serial: P-07, certificate: SYNTHETIC-0002, valid_until: 2027-01-31}
documents_ok: true
markings_ok: true
appearance_ok: true
leak_tight: true
leak_test_duration: 5 min
leak_test_pressure: 0.62
accuracy_class: 0.2
trade_use: true
nominal_diameter: 80
flow_min: 250
flow_max: 1500
original_k_factor: 100
site: on-line
usual_flow_min: 600
usual_flow_max: 1200
ambient_temperature: 27.5
relative_humidity: 58
atmospheric_pressure: 100.6
magnetic_field_ok: true
vibration_ok: true
liquid_clean: true
pipe_full: true
installation_ok: true
joints_ok: true
facility: piston-prover
facility_uncertainty: 0.05
prover_volume: 250.031
prover_diameter: 445
prover_wall: 31.75
prover_modulus: 193000
linear_expansion: 1.08e-05
rod_expansion: 1.4e-06
pressure_gauge_class: 0.2
thermometer_uncertainty: 0.1
hydrometer_mpe: 0.5
viscometer_mpe: 2
pulse_input_ok: true
temperature_influence: 0.012
pressure_influence: 0.001
thermometers_placed_ok: true
taps_ok: true
tap_diameter: 8
liquid: fuel-oil
sampling_ok: true
density_method_ok: true
sample_temperature: 24
observed_density: 841.5
density_20: 844.2
working_viscosity: 4.2
test_viscosity: 4.2
vapour_pressure: 1
lowest_line_pressure: 0.35
warmed_up: true
circulation_flow: 1200
circulation_duration: 12 min
stabilised: true
points:
- set_flow: 1200
  runs:
  - {duration: 12.51, facility_temperature: 24.32, facility_pressure: 0.518, rod_temperature: 26.8, meter_temperature: 24.42, meter_pressure: 0.568, pulses: 25015, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 12.5, facility_temperature: 24.25, facility_pressure: 0.521, rod_temperature: 27.2, meter_temperature: 24.35, meter_pressure: 0.571, pulses: 25015, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 12.53, facility_temperature: 24.28, facility_pressure: 0.522, rod_temperature: 26.7, meter_temperature: 24.38, meter_pressure: 0.572, pulses: 25014, temperature_change: 0.1, pressure_change: 0.004}
- set_flow: 900
  runs:
  - {duration: 16.66, facility_temperature: 24.15, facility_pressure: 0.522, rod_temperature: 26.8, meter_temperature: 24.25, meter_pressure: 0.572, pulses: 25026, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 16.61, facility_temperature: 24.34, facility_pressure: 0.515, rod_temperature: 26.9, meter_temperature: 24.44, meter_pressure: 0.565, pulses: 25032, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 16.6, facility_temperature: 24.25, facility_pressure: 0.523, rod_temperature: 26.9, meter_temperature: 24.35, meter_pressure: 0.573, pulses: 25031, temperature_change: 0.1, pressure_change: 0.004}
- set_flow: 600
  runs:
  - {duration: 25.2, facility_temperature: 24.38, facility_pressure: 0.526, rod_temperature: 27.1, meter_temperature: 24.48, meter_pressure: 0.576, pulses: 25013, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 24.87, facility_temperature: 24.25, facility_pressure: 0.519, rod_temperature: 26.8, meter_temperature: 24.35, meter_pressure: 0.569, pulses: 25009, temperature_change: 0.1, pressure_change: 0.004}
  - {duration: 25.28, facility_temperature: 24.34, facility_pressure: 0.529, rod_temperature: 27.4, meter_temperature: 24.44, meter_pressure: 0.579, pulses: 25010, temperature_change: 0.1, pressure_change: 0.004}
expect:
  verdict: pass
