# Chapter 6: the room, the standards and the air supply.

inputs:
  ambient_temperature:
    symbol: t_amb
    unit: degC
    above: -273.15
    plausible: [-20, 50]
    label: {zh: 环境温度, en: Ambient temperature}
    aliases: [室温, 温度]
  relative_humidity:
    symbol: RH
    unit: "%"
    at_least: 0
    at_most: 100
    plausible: {at_least: 2}
    label: {zh: 相对湿度, en: Relative humidity}
    aliases: [环境湿度, 湿度]
  atmospheric_pressure:
    symbol: p_amb
    unit: kPa
    above: 0
    at_most: 200
    plausible: [50, 112]
    label: {zh: 大气压力, en: Atmospheric pressure}
    aliases: [大气压]
  room_ok: {type: flag, label: {zh: 室内环境符合要求, en: The room is suitable}}
  facility_flow_min:
    symbol: q_smin
    unit: L/min
    above: 0
    label: {zh: 主标准器流量下限, en: Facility's minimum flow}
  facility_flow_max:
    symbol: q_smax
    unit: L/min
    above: 0
    plausible: {at_most: 500000}
    label: {zh: 主标准器流量上限, en: Facility's maximum flow}
  facility_uncertainty:
    symbol: U_s
    unit: "%"
    above: 0
    plausible: [0.06, 2.5]
    label: {zh: 主标准器的扩展不确定度（k = 2）, en: Expanded uncertainty of the facility (k = 2)}
    aliases: [装置不确定度, 标准装置不确定度]
  stated_uncertainty:
    symbol: U_m
    unit: "%"
    above: 0
    plausible: [0.2, 8]
    label: {zh: 流量计标称的扩展不确定度, en: The meter's stated expanded uncertainty}
  pressure_gauge_class:
    for: [smart]
    symbol: c_p
    above: 0
    plausible: [0.002, 4]
    label: {zh: 数字压力表的准确度等级, en: Class of the digital pressure gauge}
  timer_mpe:
    symbol: e_t
    unit: s
    above: 0
    plausible: [1e-6, 2]
    label: {zh: 秒表的最大允许误差, en: MPE of the timer}
  barometer_mpe:
    symbol: e_b
    unit: Pa
    above: 0
    plausible: [4, 2000]
    label: {zh: 气压表的最大允许误差, en: MPE of the barometer}
  thermometer_mpe:
    symbol: e_T
    unit: K
    above: 0
    plausible: [0.002, 5]
    label: {zh: 温度计的最大允许误差, en: MPE of the thermometer}
  hygrometer_mpe:
    symbol: e_h
    unit: "%"
    above: 0
    plausible: [0.3, 20]
    label: {zh: 湿度计的最大允许误差, en: MPE of the hygrometer}
  pressure_source_mpe:
    for: [smart]
    symbol: e_p
    unit: Pa
    above: 0
    plausible: [0.005, 100]
    label: {zh: 压力源的最大允许误差, en: MPE of the pressure source}
  supplies_ok: {type: flag, label: {zh: 配有稳压电源和气泵, en: A stabilised power supply and a blower are used}}
  supply_variation:
    symbol: delta_0
    unit: "%"
    at_least: 0
    plausible: {at_most: 20}
    label: {zh: 气源压力的变化量, en: Variation of the supply pressure}
  air_clean: {type: flag, label: {zh: 气源无油、无尘, en: The air is free of oil and dust}}

constraints:
  facility-range-order:
    field: facility_flow_min
    require: q_smin < q_smax
    text: {zh: 主标准器的流量下限应小于上限, en: must be below the facility's maximum flow}
    examples:
      - {q_smin: 999.99, q_smax: 1000, expect: true}
      - {q_smin: 1000, q_smax: 1000, expect: false}
      - {q_smin: 1000.01, q_smax: 1000, expect: false}

checks:
  ambient-temperature:
    clause: 6.1.1
    level: condition
    require: 15 degC <= t_amb <= 25 degC
    text: {zh: 环境温度在 15 ℃ 至 25 ℃, en: The ambient temperature is 15 °C to 25 °C}
    examples:
      - {t_amb: 14.99985, outcome: fail}
      - {t_amb: 15, outcome: pass}
      - {t_amb: 15.00015, outcome: pass}
      - {t_amb: 24.99975, outcome: pass}
      - {t_amb: 25, outcome: pass}
      - {t_amb: 25.00025, outcome: fail}

  ambient-humidity:
    clause: 6.1.1
    level: condition
    require: 45 % <= RH <= 75 %
    text: {zh: 相对湿度在 45 % 至 75 %, en: The relative humidity is 45 % to 75 %}
    examples:
      - {RH: 44.99955, outcome: fail}
      - {RH: 45, outcome: pass}
      - {RH: 45.00045, outcome: pass}
      - {RH: 74.99925, outcome: pass}
      - {RH: 75, outcome: pass}
      - {RH: 75.00075, outcome: fail}

  ambient-pressure:
    clause: 6.1.1
    level: condition
    require: 86 kPa <= p_amb <= 106 kPa
    text: {zh: 大气压力在 86 kPa 至 106 kPa, en: The atmospheric pressure is 86 kPa to 106 kPa}
    examples:
      - {p_amb: 85.99914, outcome: fail}
      - {p_amb: 86, outcome: pass}
      - {p_amb: 86.00086, outcome: pass}
      - {p_amb: 105.99894, outcome: pass}
      - {p_amb: 106, outcome: pass}
      - {p_amb: 106.00106, outcome: fail}

  room:
    clause: 6.1.2
    level: condition
    require: room_ok
    text:
      zh: 室内不受潮气、灰尘、热源、强电磁场和强振动的影响
      en: The room is kept from damp, dust, heat, strong fields and strong vibration
    examples:
      - {room_ok: true, outcome: pass}
      - {room_ok: false, outcome: fail}
      - {outcome: undetermined}

  standards-valid:
    clause: 6.2
    level: condition
    waivable: false
    per: standards
    require: standard_valid_until >= date
    text:
      zh: 主标准器和配套设备的证书在校准当日有效
      en: The certificates of the facility and its instruments are valid on the day
    examples:
      - {date: 2026-03-19, standard_valid_until: 2026-03-20, outcome: pass}
      - {date: 2026-03-19, standard_valid_until: 2026-03-19, outcome: pass}
      - {date: 2026-03-19, standard_valid_until: 2026-03-18, outcome: fail}

  facility-range:
    clause: 6.2.1
    level: condition
    waivable: false
    require: q_smin <= q_min and q_smax >= q_max
    text: {zh: 主标准器的流量范围覆盖流量计的范围, en: The facility's range covers the meter's}
    examples:
      - {q_min: 80, q_max: 120, q_smax: 1000, q_smin: 79.9992, outcome: pass}
      - {q_min: 80, q_max: 120, q_smax: 1000, q_smin: 80, outcome: pass}
      - {q_min: 80, q_max: 120, q_smax: 1000, q_smin: 80.0008, outcome: fail}
      - {q_min: 80, q_max: 120, q_smin: 10, q_smax: 119.9988, outcome: fail}
      - {q_min: 80, q_max: 120, q_smin: 10, q_smax: 120, outcome: pass}
      - {q_min: 80, q_max: 120, q_smin: 10, q_smax: 120.0012, outcome: pass}

  facility-uncertainty:
    clause: 6.2.1
    level: condition
    waivable: false
    require: U_s <= U_m / 2
    text:
      zh: 主标准器的扩展不确定度在流量计标称值的 1/2 以内
      en: The facility's expanded uncertainty is within half of that stated for the meter
    examples:
      - {U_m: 1.0, U_s: 0.499995, outcome: pass}
      - {U_m: 1.0, U_s: 0.5, outcome: pass}
      - {U_m: 1.0, U_s: 0.500005, outcome: fail}
      - {U_s: 0.5, conditions_attested: true, outcome: pass}

  pressure-gauge:
    clause: 6.2.2
    level: condition
    waivable: false
    for: [smart]
    require: c_p <= 0.05
    text: {zh: 数字压力表不低于 0.05 级, en: The digital pressure gauge is of class 0.05 or better}
    examples:
      - {c_p: 0.0499995, outcome: pass}
      - {c_p: 0.05, outcome: pass}
      - {c_p: 0.0500005, outcome: fail}

  timer:
    clause: 6.2.2
    level: condition
    waivable: false
    require: e_t <= 0.01 s
    text: {zh: 秒表的最大允许误差在 ±0.01 s 以内, en: The timer's MPE is within ±0.01 s}
    examples:
      - {e_t: 0.0099999, outcome: pass}
      - {e_t: 0.01, outcome: pass}
      - {e_t: 0.0100001, outcome: fail}

  barometer:
    clause: 6.2.2
    level: condition
    waivable: false
    require: e_b <= 2.5 hPa
    text: {zh: 气压表的最大允许误差在 ±2.5 hPa 以内, en: The barometer's MPE is within ±2.5 hPa}
    examples:
      - {e_b: 249.9975, outcome: pass}
      - {e_b: 250, outcome: pass}
      - {e_b: 250.0025, outcome: fail}

  thermometer:
    clause: 6.2.2
    level: condition
    waivable: false
    require: e_T <= 0.2 K
    text: {zh: 温度计的最大允许误差在 ±0.2 ℃ 以内, en: The thermometer's MPE is within ±0.2 °C}
    examples:
      - {e_T: 0.199998, outcome: pass}
      - {e_T: 0.2, outcome: pass}
      - {e_T: 0.200002, outcome: fail}

  hygrometer:
    clause: 6.2.2
    level: condition
    waivable: false
    require: e_h <= 5 %
    text: {zh: 湿度计的最大允许误差在 ±5 %RH 以内, en: The hygrometer's MPE is within ±5 %RH}
    examples:
      - {e_h: 4.99995, outcome: pass}
      - {e_h: 5, outcome: pass}
      - {e_h: 5.00005, outcome: fail}

  pressure-source:
    clause: 6.2.2
    level: condition
    waivable: false
    for: [smart]
    require: e_p <= 1 Pa
    text: {zh: 压力源的最大允许误差在 ±1 Pa 以内, en: The pressure source's MPE is within ±1 Pa}
    examples:
      - {e_p: 0.99999, outcome: pass}
      - {e_p: 1, outcome: pass}
      - {e_p: 1.00001, outcome: fail}

  supplies:
    clause: 6.2.2
    level: condition
    require: supplies_ok
    text:
      zh: 用交流稳压电源（220 V、1000 W）供电，用旋涡气泵供气
      en: Power comes from a stabiliser (220 V, 1000 W) and air from a vortex blower
    examples:
      - {supplies_ok: true, outcome: pass}
      - {supplies_ok: false, outcome: fail}
      - {outcome: undetermined}

  supply-variation:
    clause: 6.3
    level: condition
    require: delta_0 <= 1 %
    text: {zh: 气源压力的变化在 1 % 以内, en: The supply pressure varies by no more than 1 %}
    examples:
      - {delta_0: 0.99999, outcome: pass}
      - {delta_0: 1, outcome: pass}
      - {delta_0: 1.00001, outcome: fail}

  air-clean:
    clause: 6.3
    level: advice
    when: given(air_clean)
    otherwise: {zh: 记录未作说明, en: The record does not say}
    require: air_clean
    text: {zh: 气源一般用不含油和灰尘的空气, en: The air is normally free of oil and dust}
    examples:
      - {air_clean: true, outcome: pass}
      - {air_clean: false, outcome: warn}
      - {outcome: not-applicable}
