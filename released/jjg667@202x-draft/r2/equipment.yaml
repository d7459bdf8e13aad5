# 7.1.3: the facility and its instruments. Their validity and fitness are in standards.yaml.
when: stage != "in-service"

inputs:
  facility_uncertainty:
    symbol: U_s
    unit: "%"
    above: 0
    plausible: [0.008, 5]
    label: {zh: 装置的扩展不确定度（k=2）, en: Expanded uncertainty of the facility (k = 2)}
    also_from: [U/AC/MPE]
    aliases: [装置不确定度]
  pressure_gauge_class:
    above: 0
    plausible: [0.005, 4]
    label: {zh: 压力仪表的准确度等级, en: Class of the pressure gauges}
  thermometer_uncertainty:
    symbol: U_t
    unit: K
    above: 0
    plausible: [0.002, 5]
    label: {zh: 温度仪表的扩展不确定度（k=2）, en: Expanded uncertainty of the thermometers (k = 2)}
  hydrometer_mpe:
    unit: kg/m3
    above: 0
    plausible: [0.005, 20]
    label: {zh: 密度计的最大允许误差, en: MPE of the hydrometer}
  viscometer_mpe:
    unit: "%"
    above: 0
    plausible: [0.1, 30]
    label: {zh: 粘度计的最大允许误差, en: MPE of the viscometer}
  pulse_input_ok: {type: flag, label: {zh: 采集设备与脉冲信号匹配, en: The counter suits the pulse signal}}
  pulse_count_error:
    symbol: e_N
    unit: "%"
    at_least: 0
    plausible: {at_most: 10}
    label: {zh: 脉冲计数引入的误差, en: Error from counting pulses}
  meter_resolution:
    for: [indication-error]
    symbol: Q_div
    unit: L
    above: 0
    when: facility not in ("ball-prover", "piston-prover")
    label: {zh: 流量计最小分度值, en: Smallest division of the meter}
    aliases: [分度值]
  temperature_influence:
    symbol: e_t
    unit: "%"
    at_least: 0
    plausible: {at_most: 10}
    label: {zh: 测温误差对结果的影响, en: Effect of thermometer error on the result}
  pressure_influence:
    symbol: e_p
    unit: "%"
    at_least: 0
    plausible: {at_most: 10}
    label: {zh: 测压误差对结果的影响, en: Effect of pressure gauge error on the result}
  thermometers_placed_ok: {type: flag, label: {zh: 测温点位置正确, en: Thermometers are rightly placed}}
  taps_ok: {type: flag, label: {zh: 取压孔的位置、方向和边缘合格, en: "Pressure tappings are rightly placed, square and smooth"}}
  tap_diameter:
    symbol: d_tap
    unit: mm
    above: 0
    plausible: [0.5, 50]
    label: {zh: 流量计处取压孔直径, en: Diameter of the tapping at the meter}
  vapour_pressure:
    symbol: p_v
    unit: kPa
    at_least: 0
    plausible:
      cases:
        liquid == "water": [0.3, 110]
        liquid == "gasoline": [0.5, 300]
        otherwise: [0, 5000]
    label: {zh: 最高检定温度下的饱和蒸气压（绝压）, en: Absolute vapour pressure at the highest test temperature}
    aliases: [饱和蒸气压, 饱和蒸汽压]
  lowest_line_pressure: {symbol: p_line, unit: MPa, at_least: -0.11, label: {zh: 管路中的最低表压, en: Lowest gauge pressure in the line}}
  volatile_liquid: {type: flag, default: false, label: {zh: 液体易汽化, en: The liquid vaporises easily}}
  back_pressure:
    symbol: p_b
    unit: MPa
    at_least: -0.11
    when: volatile_liquid
    plausible: {at_most: 25}
    label: {zh: 下游背压（表压）, en: Gauge back pressure}
  pressure_loss:
    symbol: p_loss
    unit: MPa
    at_least: 0
    when: volatile_liquid
    plausible: {at_most: 2.5}
    label: {zh: 最大流量时的压力损失, en: Pressure loss at maximum flow}

checks:
  enough-pulses:
    per: runs
    clause: 7.1.3.4
    level: advice
    when: by_pulses and not given(e_N)
    otherwise: {zh: 没有脉冲，或记录已给出计数误差, en: "There are no pulses, or the record states the counting error"}
    require: N_ij >= 10 / MPE
    text:
      zh: 脉冲数足够多，一个脉冲的计数误差不超过最大允许误差的十分之一
      en: There are enough pulses for one to be at most a tenth of the MPE
    examples:
      - {stage: initial, grade: 0.5, N_ij: 2000.1, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 2000, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 1999.9, outcome: warn}
      - {stage: initial, grade: 0.5, N_ij: 500, e_N: 0.01, outcome: not-applicable}
  run-duration:
    for: [indication-error]
    per: runs
    clause: 7.1.3.5
    level: condition
    when: not by_pulses and facility not in ("ball-prover", "piston-prover")
    otherwise: {zh: 累积流量由脉冲数求得，或装置为体积管, en: "The volume comes from pulses, or the facility is a prover"}
    require: t_ij >= 30 s
    text: {zh: 不用脉冲输出时，每次检定至少 30 s, en: "Without pulses, a run lasts at least 30 s"}
    examples:
      - {stage: initial, facility: volumetric, t_ij: 30.001, outcome: pass}
      - {stage: initial, facility: volumetric, t_ij: 30, outcome: pass}
      - {stage: initial, facility: volumetric, t_ij: 29.999, outcome: fail}
      - {stage: initial, facility: volumetric, N_ij: 5000, outcome: not-applicable}
      - {stage: initial, facility: ball-prover, outcome: not-applicable}
      - {stage: initial, facility: piston-prover, outcome: not-applicable}
      - {stage: initial, facility: volumetric, N_ij: 1500, Q_read: 1500, t_ij: 20, outcome: fail}
  run-volume:
    for: [indication-error]
    per: runs
    clause: 7.1.3.5
    level: condition
    when: not by_pulses and facility not in ("ball-prover", "piston-prover")
    otherwise: {zh: 累积流量由脉冲数求得，或装置为体积管, en: "The volume comes from pulses, or the facility is a prover"}
    require: Q_s >= 1000 * Q_div
    text: {zh: 不用脉冲输出时，每次通过的体积至少为 1000 个分度, en: "Without pulses, a run passes at least 1000 divisions"}
    examples:
      - {stage: initial, facility: gravimetric, Q_div: 0.1, Q_s: 100.01, outcome: pass}
      - {stage: initial, facility: gravimetric, Q_div: 0.1, Q_s: 100, outcome: pass}
      - {stage: initial, facility: gravimetric, Q_div: 0.1, Q_s: 99.99, outcome: fail}
      - {stage: initial, facility: volumetric, N_ij: 5000, outcome: not-applicable}
      - {stage: initial, facility: ball-prover, outcome: not-applicable}
      - {stage: initial, facility: piston-prover, outcome: not-applicable}
      - {stage: initial, facility: volumetric, N_ij: 1500, Q_read: 1500, Q_div: 10, Q_s: 1500, outcome: fail}
  thermometer-places:
    clause: 7.1.3.6
    level: condition
    require: thermometers_placed_ok
    text:
      zh: 在流量计出口附近和装置的规定位置测温
      en: Temperature is taken near the outlet of the meter and at the set places of the facility
    examples:
      - {stage: initial, thermometers_placed_ok: true, outcome: pass}
      - {stage: initial, thermometers_placed_ok: false, outcome: fail}
  tap-places:
    clause: 7.1.3.7
    level: condition
    require: taps_ok
    text:
      zh: 在流量计进口附近和装置的规定位置取压，孔与管轴垂直且边缘光洁
      en: Pressure is taken near the inlet of the meter and at the set places of the facility, by square, smooth tappings
    examples:
      - {stage: initial, taps_ok: true, outcome: pass}
      - {stage: initial, taps_ok: false, outcome: fail}
  tap-diameter:
    clause: 7.1.3.7
    level: condition
    require: 6 mm <= d_tap <= 10 mm
    text: {zh: 流量计处的取压孔直径为 6 mm 至 10 mm, en: The tapping at the meter is 6 mm to 10 mm across}
    examples:
      - {stage: initial, d_tap: 6.0001, outcome: pass}
      - {stage: initial, d_tap: 6, outcome: pass}
      - {stage: initial, d_tap: 5.9999, outcome: fail}
      - {stage: initial, d_tap: 9.999, outcome: pass}
      - {stage: initial, d_tap: 10, outcome: pass}
      - {stage: initial, d_tap: 10.001, outcome: fail}
  open-vessel-vapour-pressure:
    clause: 7.1.3.8
    level: condition
    waivable: false
    when: facility in ("volumetric", "gravimetric")
    otherwise: {zh: 装置是密闭的, en: The facility is closed}
    require: p_v <= p_a
    text:
      zh: 使用开放式容器时，液体的蒸气压不高于大气压
      en: With an open vessel, the vapour pressure does not exceed the atmospheric pressure
    examples:
      - {stage: initial, facility: volumetric, p_a: 100, p_v: 99.99, outcome: pass}
      - {stage: initial, facility: volumetric, p_a: 100, p_v: 100, outcome: pass}
      - {stage: initial, facility: volumetric, p_a: 100, p_v: 100.01, outcome: fail}
      - {stage: initial, facility: gravimetric, p_a: 100, p_v: 200, outcome: fail}
      - {stage: initial, facility: master-meter, outcome: not-applicable}
  line-above-vapour-pressure:
    clause: 7.1.3.9
    level: condition
    waivable: false
    require: p_line + p_a > p_v
    text: {zh: 管路各处的绝对压力高于液体的蒸气压, en: The absolute pressure exceeds the vapour pressure all along the line}
    examples:
      - {stage: initial, p_a: 100, p_v: 300, p_line: 0.20001, outcome: pass}
      - {stage: initial, p_a: 100, p_v: 300, p_line: 0.2, outcome: fail}
      - {stage: initial, p_a: 100, p_v: 300, p_line: 0.19999, outcome: fail}
  meter-above-vapour-pressure:
    per: runs
    clause: 7.1.3.9
    level: condition
    waivable: false
    require: p_m + p_a > p_v
    text: {zh: 流量计处的绝对压力高于液体的蒸气压, en: The absolute pressure at the meter exceeds the vapour pressure}
    examples:
      - {stage: initial, p_a: 100, p_v: 300, p_m: 0.20001, outcome: pass}
      - {stage: initial, p_a: 100, p_v: 300, p_m: 0.2, outcome: fail}
      - {stage: initial, p_a: 100, p_v: 300, p_m: 0.19999, outcome: fail}
  facility-above-vapour-pressure:
    per: runs
    clause: 7.1.3.9
    level: condition
    waivable: false
    when: given(p_v) and facility not in ("volumetric", "gravimetric")
    otherwise: {zh: 装置是开放式的，或记录未给出蒸气压, en: "The facility is open, or the record gives no vapour pressure"}
    cases:
      facility == "ball-prover": Min(p_s1, p_s2) + p_a > p_v
      otherwise: p_s + p_a > p_v
    text: {zh: 装置处的绝对压力高于液体的蒸气压, en: The absolute pressure at the facility exceeds the vapour pressure}
    examples:
      - {stage: initial, facility: master-meter, p_a: 100, p_v: 300, p_s: 0.20001, outcome: pass}
      - {stage: initial, facility: master-meter, p_a: 100, p_v: 300, p_s: 0.2, outcome: fail}
      - {stage: initial, facility: ball-prover, p_a: 100, p_v: 300, p_s1: 0.3, p_s2: 0.20001, outcome: pass}
      - {stage: initial, facility: ball-prover, p_a: 100, p_v: 300, p_s1: 0.3, p_s2: 0.2, outcome: fail}
      - {stage: initial, facility: volumetric, p_v: 3, outcome: not-applicable}
      - {stage: initial, facility: gravimetric, p_v: 3, outcome: not-applicable}
      - {stage: initial, facility: master-meter, outcome: not-applicable}
  outlet-above-vapour-pressure:
    clause: 7.1.3.9
    level: condition
    waivable: false
    when: given(p_v) and given(p_b)
    otherwise: {zh: 记录未给出背压或蒸气压, en: The record lacks the back pressure or the vapour pressure}
    require: p_b + p_a > p_v
    text: {zh: 流量计下游的绝对压力高于液体的蒸气压, en: The absolute pressure after the meter exceeds the vapour pressure}
    examples:
      - {stage: initial, p_a: 100, p_v: 300, p_b: 0.20001, outcome: pass}
      - {stage: initial, p_a: 100, p_v: 300, p_b: 0.2, outcome: fail}
      - {stage: initial, p_v: 300, outcome: not-applicable}
      - {stage: initial, p_b: 0.2, outcome: not-applicable}
  back-pressure:
    clause: 7.1.3.9
    level: condition
    when: volatile_liquid
    otherwise: {zh: 液体不易汽化, en: The liquid does not vaporise easily}
    require: p_b > 0
    text: {zh: 易汽化的液体在流量计下游有背压, en: A volatile liquid is held under back pressure after the meter}
    examples:
      - {stage: initial, volatile_liquid: true, p_b: 0.0001, outcome: pass}
      - {stage: initial, volatile_liquid: true, p_b: 0, outcome: fail}
      - {stage: initial, volatile_liquid: true, p_b: -0.0001, outcome: fail}
      - {stage: initial, outcome: not-applicable}
  back-pressure-recommended:
    clause: 7.1.3.9
    level: advice
    when: volatile_liquid or given(p_b)
    otherwise: {zh: 液体不易汽化, en: The liquid does not vaporise easily}
    require: p_b >= 2 * p_loss + 1.25 * p_v
    text:
      zh: 背压至少为两倍压力损失与 1.25 倍蒸气压之和
      en: The back pressure is at least twice the pressure loss plus 1.25 times the vapour pressure
    examples:
      - {stage: initial, p_loss: 0.05, p_v: 80, p_b: 0.20001, outcome: pass}
      - {stage: initial, p_loss: 0.05, p_v: 80, p_b: 0.2, outcome: pass}
      - {stage: initial, p_loss: 0.05, p_v: 80, p_b: 0.19999, outcome: warn}
      - {stage: initial, volatile_liquid: true, outcome: undetermined}
      - {stage: initial, outcome: not-applicable}
