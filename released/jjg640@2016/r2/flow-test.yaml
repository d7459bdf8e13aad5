# What the coefficient and indication-error methods share: the record, the Reynolds number and the medium.
for: [coefficient, indication-error]

about:
  medium: {label: {zh: 介质名称及组分, en: Medium and its composition}, aliases: [介质, 介质名称, 检定介质, 检测介质, Medium]}
  output_signal: {label: {zh: 输出信号及其与流量的关系, en: Output signal and its relation to flow}}
  other_parameters: {label: {zh: 其他相关参数, en: Other parameters}}

groups:
  points:
    label: {zh: 检定点, en: Point}
    key: set_flow
    explained:
      slip dropped:
        zh: 漏录的中间点不留痕迹；少于 5 个点时另有警告
        en: A middle point that is left out leaves no trace; fewer than five draw a warning
  runs:
    in: points
    label: {zh: 检测次, en: Run}
    explained:
      slip repeated:
        zh: 读数分辨力有限，个别两次检测相同可能出于偶然
        en: With readings of limited resolution, two runs can now and then be equal by chance

inputs:
  pipe_diameter:
    symbol: D
    unit: mm
    above: 0
    label: {zh: 管道内径, en: Pipe diameter}
    aliases: [管径, 测量管内径]
    plausible: [2, 10000]
  flow_min:
    symbol: Q_min
    unit: m3/h
    above: 0
    label: {zh: 最小流量, en: Minimum flow}
    aliases: [流量下限, Qmin]
    low_end_of: [流量范围, 测量范围, 检定流量范围, Flow range, 量程]
    plausible: {at_least: Q_max / 500}
  flow_max:
    symbol: Q_max
    unit: m3/h
    above: 0
    label: {zh: 最大流量, en: Maximum flow}
    aliases: [流量上限, Qmax]
    high_end_of: [流量范围, 测量范围, 检定流量范围, Flow range, 量程]
  facility_uncertainty:
    symbol: U_s
    unit: "%"
    above: 0
    label: {zh: 标准装置的扩展不确定度, en: Expanded uncertainty of the facility}
    aliases: [装置不确定度, 标准装置不确定度, 装置扩展不确定度, 标准装置扩展不确定度]
    when: stage != "in-service" or given(U_s)
    plausible: [0.01, 10]
  test_medium:
    label: {zh: 检测介质类别, en: Kind of test medium}
    choices:
      water: {zh: 水, en: Water}
      liquid: {zh: 其他液体, en: Another liquid}
      air: {zh: 空气, en: Air}
      gas: {zh: 其他气体, en: Another gas}
      steam: {zh: 蒸汽, en: Steam}
      other: {zh: 其他, en: Other}
    remark:
      zh: 不填时，介质名称为蒸汽、空气、油类或气体的按名称确定；其余按水计算。
      en: When it is left out, a medium named as steam, air, an oil or a gas gives it. Any other is taken for water.
    from_about: medium
    endings:
      steam: [蒸汽, 蒸气, steam]
      air: [空气, air]
      liquid: [油, 醇, oil, diesel, gasoline, kerosene, glycol]
      other: [气, 气体, 甲烷, gas, nitrogen, methane]   # a gas may be liquefied
  other_medium:
    type: flag
    when: given(other_medium)   # older records have it; forms ask for test_medium
    label: {zh: 检测介质不是水, en: The test medium is not water}
  period:
    type: integer
    symbol: T_set
    unit: month
    at_least: 1
    at_most: 1200
    when: stage != "in-service"
    label: {zh: 指定的检定周期, en: Period asked for}
    plausible: {at_most: 60}
  set_flow:
    per: points
    symbol: q_set
    unit: m3/h
    above: 0
    label: {zh: 检定流量点, en: Set flow}
    aliases: [流量点, 设定流量, Flow point, Test point, Nominal flow]
    plausible: [0.5 * Q_min, 1.3 * Q_max]
  reference_flow:
    per: runs
    symbol: q_ref
    unit: m3/h
    above: 0
    label: {zh: 标准流量, en: Reference flow}
    aliases: [标准瞬时流量, 标准流量值, 标准器瞬时流量, 标准值, 标准示值, 标准器示值, 标准装置流量, 实际流量, 标准装置瞬时流量, 标准表示值, 标准表流量, Standard flow]
    explained:
      slip swapped:
        zh: 两个读数只差流量计的误差，互换后同样可能
        en: The two readings differ only by the meter's error, and are as possible the other way round
  reference_volume:
    per: runs
    symbol: Q_s
    unit: m3
    above: 0
    label: {zh: 标准累积流量, en: Reference volume}
    aliases: [标准体积, 标准器累积流量, 标准值, 标准示值, 标准器示值, 标准装置累积流量, 标准表示值]
    plausible: {factor: 6}
  duration:
    per: runs
    symbol: tau
    unit: s
    above: 0
    label: {zh: 检定时间, en: Duration}
    aliases: [时间, 检测时间]
    plausible: {between: [5, 86400], factor: 6}
  water_temperature:
    per: runs
    symbol: t
    unit: degC
    above: -273.15
    label: {zh: 水温, en: Water temperature}
    aliases: [介质温度, 流体温度, 温度, 水温度, 液温, Water temp, Temperature]
    plausible:
      cases:
        fluid == "water": [0, 180]
        fluid in ("air", "gas"): [-60, 180]
        fluid == "steam": [60, 650]
        otherwise: [-200, 650]
      within: 15 K
      hint: {zh: 检测介质类别（test_medium）是否选对？, en: "Is test_medium right?"}
  medium_pressure:
    per: runs
    symbol: p
    unit: kPa
    above: -110
    label: {zh: 介质压力, en: Pressure of the medium}
    aliases: [流体压力, 水压]
    plausible:
      cases:
        fluid == "water" and p > 0: [2, 25000]
        otherwise: [-101, 45000]
  kinematic_viscosity:
    per: runs
    symbol: nu_rec
    unit: m2/s
    above: 0
    at_most: 0.01
    label: {zh: 运动黏度, en: Kinematic viscosity}
    aliases: [运动粘度]
    plausible:
      cases:
        fluid == "water": [1e-7, 2.5e-6]
        fluid in ("air", "gas", "steam"): [5e-8, 2e-4]
        otherwise: [5e-8, 0.01]
      factor: 3
      hint: {zh: 检测介质类别（test_medium）是否选对？, en: "Is test_medium right?"}

constraints:
  flow-range-order:
    field: flow_min
    require: Q_min < Q_max
    text: {zh: 最小流量应小于最大流量, en: must be below the maximum flow}
    examples:
      - {Q_min: 59.999, Q_max: 60, expect: true}
      - {Q_min: 60, Q_max: 60, expect: false}
      - {Q_min: 60.001, Q_max: 60, expect: false}

  one-medium:
    field: other_medium
    require: other_medium == (test_medium != "water")
    text: {zh: 与检测介质类别（test_medium）或介质名称矛盾, en: contradicts test_medium or the medium's name}
    examples:
      - {other_medium: true, test_medium: air, expect: true}
      - {other_medium: true, test_medium: water, expect: false}
      - {other_medium: false, test_medium: air, expect: false}

tables:
  water_viscosity:
    clause: 7.2.2.2
    table: 5
    label: {zh: 水的运动黏度, en: Kinematic viscosity of water}
    unit: m2/s
    scale: 1e-6
    by: {match: linear, unit: degC, label: {zh: 温度, en: Temperature}}
    rows: {10: 1.307, 15: 1.139, 20: 1.004, 25: 0.893, 30: 0.801, 35: 0.724}
    printed: {reading: viscosity-at-10, rows: {10: 1.370}}
    examples:
      - {at: [9.999], expect: undetermined}
      - {at: [10], expect: 1.307e-6}
      - {at: [15], expect: 1.139e-6}
      - {at: [20], expect: 1.004e-6}
      - {at: [21], expect: 0.9818e-6}
      - {at: [25], expect: 0.893e-6}
      - {at: [30], expect: 0.801e-6}
      - {at: [35], expect: 0.724e-6}
      - {at: [35.001], expect: undetermined}

values:
  fluid:
    name: test_medium
    label: {zh: 计算所用的介质类别, en: Kind of medium taken}
    override: test_medium
    cases:
      given(other_medium) and other_medium: '"other"'
      otherwise: '"water"'
    examples:
      - {stage: initial, expect: water}
      - {stage: initial, other_medium: false, expect: water}
      - {stage: initial, other_medium: true, expect: other}
      - {stage: initial, other_medium: true, test_medium: air, expect: air}

  q_s:
    name: reference_flow
    per: runs
    unit: m3/h
    clause: 7.2.2.2
    label: {zh: 标准流量, en: Reference flow}
    cases:
      given(Q_s) and not given(q_ref): Q_s / tau
      otherwise: q_ref
    plausible: {factor: 1.3}
    examples:
      - {q_ref: 60.1, expect: 60.1}
      - {Q_s: 2.01, tau: 120, expect: 60.3}
      - {q_ref: 60.1, Q_s: 2.01, tau: 120, expect: 60.1}
      - {Q_s: 2.01, expect: undetermined}

  nu:
    name: kinematic_viscosity
    per: runs
    unit: m2/s
    clause: 7.2.2.2
    label: {zh: 运动黏度, en: Kinematic viscosity}
    override: nu_rec
    valid: fluid == "water"
    formula: water_viscosity(t)
    report: {significant: 4}
    examples:
      - {t: 20, expect: 1.004e-6}
      - {t: 40, expect: undetermined}
      - {t: 40, nu_rec: 0.658e-6, expect: 0.658e-6}
      - {t: 20, other_medium: true, expect: undetermined}
      - {t: 20, test_medium: air, expect: undetermined}
      - {t: 20, other_medium: true, nu_rec: 15.1e-6, expect: 15.1e-6}

  Re_ij:
    name: reynolds
    per: runs
    clause: 7.2.2.2
    equation: 11
    label: {zh: 管道雷诺数, en: Pipe Reynolds number}
    numeric: {q_s: m3/h, nu: m2/s, D: mm}
    formula: 0.3537 * q_s / (nu * D)
    report: {significant: 4}
    examples:
      - {q_s: 60, nu: 1.004e-6, D: 100.2, expect: 210952.5968}

  Re_i:
    name: reynolds
    per: points
    clause: 7.2.2.2
    label: {zh: 雷诺数, en: Reynolds number}
    formula: mean(Re_ij)
    report: {significant: 4}
    examples:
      - {Re_ij: [210000, 211000, 215000], expect: 212000}

  n_points:
    name: different_points
    clause: 7.2.3.1
    label: {zh: 不同流量的检定点个数, en: Number of different points}
    remark:
      zh: 设定流量相同的点算一个；未填设定流量的点各算一个。
      en: Points at the same set flow count as one; a point with no set flow counts on its own.
    when: stage != "in-service" or given(points)
    cases:
      any(given(q_set)): distinct(q_set, given(q_set)) + count(points, not given(q_set))
      otherwise: count(points)
    report: {decimals: 0}
    examples:
      - {q_set: [60, 30, 30], expect: 2}
      - {points: 3, expect: 3}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}

  t_mean:
    name: medium_temperature
    unit: degC
    label: {zh: 介质温度（平均）, en: Mean temperature of the medium}
    when: given(points) and any(given(t))
    formula: mean(t, given(t))
    report: {decimals: 1}
    examples:
      - {t: [[20.1, 20.2], [20.3, 20.6]], expect: 20.3}
      - {q_ref: [[60, 60]], expect: not-applicable}
      - {expect: not-applicable}

  p_mean:
    name: medium_pressure
    unit: kPa
    label: {zh: 介质压力（平均）, en: Mean pressure of the medium}
    when: given(points) and any(given(p))
    formula: mean(p, given(p))
    report: {decimals: 1}
    examples:
      - {p: [[250, 252], [260, 270]], expect: 258}
      - {q_ref: [[60, 60]], expect: not-applicable}
      - {expect: not-applicable}

notes:
  in-service-not-judged:
    kind: reading
    clause: 7
    when: stage == "in-service" and given(points)
    text:
      zh: 按表 4，使用中检查不判定示值误差和重复性；所列数据仅供参考
      en: By table 4 an in-service check judges neither error nor repeatability; the figures are for information
    examples:
      - {stage: in-service, points: 5, expect: true}
      - {stage: in-service, expect: false}
      - {stage: subsequent, points: 5, expect: false}
