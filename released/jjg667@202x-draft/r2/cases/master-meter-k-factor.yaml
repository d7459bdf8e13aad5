# Synthetic. A meter that reads about 0.1 % low on hot water.
rules: jjg667@202x-draft
method: k-factor
id: master-meter-k-factor
date: 2026-07-02
stage: initial
markings_ok: true
appearance_ok: true
documents_ok: true
conditions_attested: true
ambient_temperature: 23.8
relative_humidity: 61
atmospheric_pressure: 100.2
leak_tight: true
accuracy_class: 0.5
trade_use: false
site: laboratory
facility: master-meter
facility_uncertainty: 0.05
liquid: water
flow_min: 200.0
flow_max: 1000
working_viscosity: 0.4
test_viscosity: 0.4
original_k_factor: 40.0
master_k_factor: 80.0
points:
- set_flow: 1000.0
  runs:
  - {duration: 72.17, facility_temperature: 69.99, facility_pressure: 0.399, master_pulses: 96011, meter_temperature: 70.3, meter_pressure: 0.451, pulses: 47965, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 72.47, facility_temperature: 70.04, facility_pressure: 0.402, master_pulses: 95960, meter_temperature: 70.37, meter_pressure: 0.449, pulses: 47946, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 71.79, facility_temperature: 69.94, facility_pressure: 0.405, master_pulses: 95945, meter_temperature: 70.26, meter_pressure: 0.449, pulses: 47937, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
- set_flow: 600.0
  runs:
  - {duration: 119.9, facility_temperature: 69.98, facility_pressure: 0.399, master_pulses: 96011, meter_temperature: 70.3, meter_pressure: 0.447, pulses: 47959, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 119.17, facility_temperature: 69.91, facility_pressure: 0.405, master_pulses: 96015, meter_temperature: 70.25, meter_pressure: 0.453, pulses: 47961, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 120.64, facility_temperature: 69.94, facility_pressure: 0.401, master_pulses: 96056, meter_temperature: 70.25, meter_pressure: 0.451, pulses: 48001, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
- set_flow: 200.0
  runs:
  - {duration: 361.58, facility_temperature: 70.02, facility_pressure: 0.398, master_pulses: 95972, meter_temperature: 70.34, meter_pressure: 0.454, pulses: 47965, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 360.71, facility_temperature: 69.9, facility_pressure: 0.403, master_pulses: 96063, meter_temperature: 70.2, meter_pressure: 0.448, pulses: 47993, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
  - {duration: 358.92, facility_temperature: 69.98, facility_pressure: 0.401, master_pulses: 95975, meter_temperature: 70.29, meter_pressure: 0.455, pulses: 47943, liquid_expansion: 0.00058, liquid_compressibility: 0.00045}
expect:
  verdict: pass
