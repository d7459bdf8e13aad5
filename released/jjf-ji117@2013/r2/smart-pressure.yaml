# The pressure factor of a smart meter: 7.2.2.1.
for: [smart]

groups:
  pressure_points: {label: {zh: 压力点, en: Pressure point}, key: reference_pressure, aliases: [差压校验, pressure_points.校准点]}

inputs:
  soak_time:
    symbol: t_soak
    unit: s
    at_least: 0
    plausible: {at_most: 2592000}
    label: {zh: 在校准环境中放置的时间, en: Time left in the calibration room}
  zero_ok:
    type: flag
    label: {zh: 已设置温度和大气压力并同步校零, en: Ambient figures were set and both gauges zeroed together}
  approach_ok:
    type: flag
    label: {zh: 从同一方向缓慢逼近各压力点, en: Each pressure was approached slowly from one side}
  pressure_settling_time:
    symbol: t_p
    unit: s
    at_least: 0
    plausible: {at_most: 1800}
    label: {zh: 读数前的稳定时间, en: Settling time before a pressure is read}
  pressure_min: {symbol: p_min, unit: Pa, at_least: 0, label: {zh: 差压测量下限, en: Transmitter's lower limit}}
  pressure_max:
    symbol: p_max
    unit: Pa
    above: 0
    plausible: [50, 20000]
    label: {zh: 差压测量上限, en: Transmitter's upper limit}
  original_zero_factor:
    symbol: a_0
    unit: Pa
    plausible: [-5000, 5000]
    label: {zh: 原零点修正因子, en: Zero correction before}
  zero_factor:
    symbol: a
    unit: Pa
    plausible: [-5000, 5000]
    label: {zh: 校验后零点修正因子, en: Zero correction after}
  original_pressure_factor:
    symbol: N_0
    above: 0
    plausible: [0.3, 2.9]
    label: {zh: 原压力修正系数, en: Pressure factor before}
    aliases: [原系数]
  reference_pressure:
    per: pressure_points
    symbol: p_s
    unit: Pa
    at_least: -1
    plausible: {at_most: 1.2 * p_max}
    label: {zh: 标准器压力示值, en: Reference pressure}
  meter_pressure:
    per: pressure_points
    symbol: p_m
    unit: Pa
    label: {zh: 孔口差压示值, en: Meter's pressure reading}

constraints:
  pressure-range-order:
    field: pressure_min
    require: p_min < p_max
    text: {zh: 差压测量下限应小于上限, en: must be below the upper limit}
    examples:
      - {p_min: 1799.99, p_max: 1800, expect: true}
      - {p_min: 1800, p_max: 1800, expect: false}
      - {p_min: 1800.01, p_max: 1800, expect: false}

  meter-pressure-positive:
    field: meter_pressure
    per: pressure_points
    require: p_m > 0 or p_s <= 1 Pa
    text: {zh: 除零点外，差压示值应大于零, en: "must be above zero, except at the zero point"}
    examples:
      - {p_s: 600, p_m: 0.001, expect: true}
      - {p_s: 600, p_m: 0, expect: false}
      - {p_s: 600, p_m: -601, expect: false}
      - {p_s: 0, p_m: -1, expect: true}
      - {p_s: 1, p_m: 0, expect: true}
      - {p_s: 1.0001, p_m: 0, expect: false}

values:
  r_p:
    name: pressure_ratio
    per: pressure_points
    clause: 7.2.2.1 c)
    label: {zh: 标准压力与示值之比, en: Reference over reading}
    aliases: [psi/pmi]
    when: p_s > 1 Pa
    formula: p_s / p_m
    plausible: [0.4, 2.5]
    report: {decimals: 4}
    examples:
      - {p_s: 600, p_m: 601, expect: 0.99833610649, reported: "0.9983"}
      - {p_s: 1.0001, p_m: 2.0002, expect: 0.5}
      - {p_s: 0, p_m: 1, expect: not-applicable}
      - {p_s: 1, p_m: 2, expect: not-applicable}

  N_i:
    name: pressure_factor
    per: pressure_points
    clause: 7.2.2.1 c)
    equation: 11
    label: {zh: 该点的压力修正系数, en: Pressure factor of the point}
    aliases: [修正后系数]
    when: p_s > 1 Pa
    formula: p_s / p_m * N_0
    plausible: {factor: 1.5}
    report: {decimals: 4}
    examples:
      - {p_s: 600, p_m: 601, N_0: 1.205, expect: 1.2029950083, reported: "1.2030"}
      - {p_s: 1.0001, p_m: 2.0002, N_0: 1.2, expect: 0.6}
      - {p_s: 0, p_m: 1, N_0: 1.205, expect: not-applicable}
      - {p_s: 1, p_m: 2, N_0: 1.205, expect: not-applicable}

  N:
    name: pressure_factor
    clause: 7.2.2.1 c)
    equation: 12
    label: {zh: 压力修正系数, en: Pressure factor}
    aliases: [N̄]
    formula: mean(N_i, p_s > 1 Pa)
    report: {decimals: 3}
    examples:
      - {p_s: [0, 600, 1200], p_m: [1, 601, 1199], N_0: 1.205, expect: 1.2045000062}
      - {p_s: [1, 600, 1200], p_m: [2, 601, 1199], N_0: 1.205, expect: 1.2045000062}
      - {p_s: [1.0001, 600], p_m: [2.0002, 600], N_0: 1.2, expect: 0.9}

  u_N:
    name: pressure_factor_uncertainty
    unit: "%"
    clause: 7.2.2.3
    label: {zh: 压力修正系数的相对标准不确定度, en: Relative standard uncertainty of the pressure factor}
    aliases: [ur(N̄)]
    formula: stdev(N_i, p_s > 1 Pa) / N
    report: {decimals: 3}
    examples:
      - {p_s: [0, 600, 1200], p_m: [1, 601, 1199], N_0: 1.205, expect: 0.17670306902}
      - {p_s: [1, 600, 1200], p_m: [2, 601, 1199], N_0: 1.205, expect: 0.17670306902}
      - {p_s: [1.0001, 600], p_m: [2.0002, 600], N_0: 1.2, expect: 47.140452079}

checks:
  soak-time:
    clause: 7.2.2.1 a)
    level: advice
    when: given(t_soak)
    otherwise: {zh: 记录未作说明, en: The record does not say}
    require: t_soak >= 2 h
    text: {zh: 流量计一般先在校准环境中放置 2 h, en: The meter normally stands in the room for 2 h first}
    examples:
      - {t_soak: 7199.928, outcome: warn}
      - {t_soak: 7200, outcome: pass}
      - {t_soak: 7200.072, outcome: pass}
      - {outcome: not-applicable}

  zero-adjusted:
    clause: 7.2.2.1 a)
    level: condition
    require: zero_ok
    text:
      zh: 已输入环境温度和大气压力，变送器与压力表一同校零
      en: Temperature and atmospheric pressure are entered, and transmitter and gauge zeroed together
    examples:
      - {zero_ok: true, outcome: pass}
      - {zero_ok: false, outcome: fail}
      - {outcome: undetermined}

  pressure-point-count:
    clause: 7.2.2.1 b)
    level: condition
    require: distinct(p_s) >= 5
    text: {zh: 至少有 5 个不同的压力点, en: There are at least five different pressure points}
    examples:
      - {p_s: [600, 900, 1200, 1500, 1800, 2100], outcome: pass}
      - {p_s: [600, 900, 1200, 1500, 1800], outcome: pass}
      - {p_s: [600, 900, 1200, 1500], outcome: fail}
      - {p_s: [600, 900, 900, 1500, 1800], conditions_attested: true, outcome: fail}

  pressure-point-ends:
    clause: 7.2.2.1 b)
    level: condition
    require: Max(Abs(min(p_s) - p_min), Abs(max(p_s) - p_max)) <= 1 % * (p_max - p_min)
    text:
      zh: 压力点包括测量下限和上限（本规则集允许相差量程的 1 %）
      en: The pressure points run from the transmitter's lower limit to its upper (this rule set allows 1 % of the span)
    examples:
      - {p_min: 600, p_max: 1800, p_s: [600, 1200, 1800], outcome: pass}
      - {p_min: 600, p_max: 1800, p_s: [612, 1200, 1800], outcome: pass}
      - {p_min: 600, p_max: 1800, p_s: [612.001, 1200, 1800], outcome: fail}
      - {p_min: 600, p_max: 1800, p_s: [588, 1200, 1800], outcome: pass}
      - {p_min: 600, p_max: 1800, p_s: [587.999, 1200, 1800], outcome: fail}
      - {p_min: 600, p_max: 1800, p_s: [600, 1200, 1788], outcome: pass}
      - {p_min: 600, p_max: 1800, p_s: [600, 1200, 1787.999], outcome: fail}
      - {p_min: 600, p_max: 1800, p_s: [600, 1200, 1812], outcome: pass}
      - {p_min: 600, p_max: 1800, p_s: [600, 1200, 1812.001], outcome: fail}

  pressure-point-spread:
    clause: 7.2.2.1 b)
    level: advice
    require: max_gap(p_s) <= 1.5 * min_gap(p_s)
    text:
      zh: 各点分布均匀（本规则集取最大间隔不超过最小间隔的 1.5 倍）
      en: The points are evenly spread (by this rule set's own measure, no step is over 1.5 times the smallest)
    examples:
      - {p_s: [600, 1080, 1799.999], outcome: pass}
      - {p_s: [600, 1080, 1800], outcome: pass}
      - {p_s: [600, 1080, 1800.001], outcome: warn}

  pressure-approach:
    clause: 7.2.2.1 b)
    level: condition
    require: approach_ok
    text: {zh: 压力从同一方向缓慢逼近各点, en: Each pressure is approached slowly and from the same side}
    examples:
      - {approach_ok: true, outcome: pass}
      - {approach_ok: false, outcome: fail}
      - {outcome: undetermined}

  pressure-settling:
    clause: 7.2.2.1 b)
    level: condition
    require: t_p >= 3 s
    text: {zh: 压力稳定 3 s 后再读数, en: A pressure is held for 3 s before it is read}
    examples:
      - {t_p: 2.99997, outcome: fail}
      - {t_p: 3, outcome: pass}
      - {t_p: 3.00003, outcome: pass}

  pressure-factor-known:
    clause: 7.2.2.1 c)
    level: condition
    attestable: false
    require: known(N)
    text: {zh: 压力修正系数可由记录求得, en: The pressure factor can be computed}
    examples:
      - {N: 1.205, outcome: pass}
      - {conditions_attested: true, outcome: undetermined}
