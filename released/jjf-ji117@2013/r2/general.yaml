# Scope (1), the flow equation (4.2), the reference figures (5), the general inspection, and the interval (9).

about:
  accuracy: {label: {zh: 准确度等级, en: Accuracy class}}

groups:
  points: {label: {zh: 校准点, en: Point}, key: set_flow}

inputs:
  flow_min:
    symbol: q_min
    unit: L/min
    above: 0
    label: {zh: 流量下限, en: Minimum flow}
    aliases: [最小流量]
    low_end_of: [流量范围, 测量范围, 校准流量范围, Flow range]
  flow_max:
    symbol: q_max
    unit: L/min
    above: 0
    label: {zh: 流量上限, en: Maximum flow}
    aliases: [最大流量]
    high_end_of: [流量范围, 测量范围, 校准流量范围, Flow range]
  markings_ok: {type: flag, label: {zh: 铭牌标记完好, en: Nameplate and markings in order}, aliases: [铭牌标记]}
  appearance_ok: {type: flag, label: {zh: 外观完好, en: Appearance in order}, aliases: [外观]}
  period:
    type: integer
    symbol: T_set
    unit: month
    at_least: 1
    at_most: 1200
    plausible: {at_most: 60}
    label: {zh: 送校单位确定的复校间隔, en: Interval chosen by the customer}
  set_flow:
    per: points
    symbol: q_set
    unit: L/min
    above: 0
    label: {zh: 设定流量, en: Set flow}
    aliases: [流量点, 校准流量点]

constraints:
  flow-range-order:
    field: flow_min
    require: q_min < q_max
    text: {zh: 流量下限应小于上限, en: must be below the maximum flow}
    examples:
      - {q_min: 119.999, q_max: 120, expect: true}
      - {q_min: 120, q_max: 120, expect: false}
      - {q_min: 120.001, q_max: 120, expect: false}

tables:
  typical_uncertainty:
    clause: 5.1
    table: 1
    label: {zh: 相对扩展不确定度（仅供参考，不作判定）, en: Relative expanded uncertainty (for reference; not a criterion)}
    header: [{zh: 类型, en: Kind}, {zh: 量, en: Quantity}, {zh: 较高一档, en: Finer grade}, {zh: 较低一档, en: Coarser grade}]
    lines:
      - [{zh: 普通, en: Plain}, A, ≤ 1.0 %, ≤ 1.5 %]
      - [{zh: 智能, en: Smart}, k, ≤ 0.5 %, ≤ 1.0 %]

functions:
  standard_flow:
    clause: 4.2
    equation: 2
    label: {zh: 标准状态（101.325 kPa、293.15 K）下的流量, en: Flow at 101.325 kPa and 293.15 K}
    parameters: {A: L/min/Pa^0.5, Delta_p: Pa, P_m: kPa, T_m: K}
    unit: L/min
    numeric: true
    formula: A * sqrt(Delta_p * P_m * 293.15 / (101.325 * T_m))
    examples:
      - {A: 2.5, Delta_p: 1600, P_m: 101.325, T_m: 293.15, expect: 100}
      - {A: 2.6357, Delta_p: 1442, P_m: 100.5, T_m: 296.55, expect: 99.105855893}

values:
  T:
    name: period
    unit: month
    clause: 9
    label: {zh: 建议的复校间隔, en: Suggested interval}
    override: T_set
    formula: 12 month
    report: {decimals: 0}
    examples:
      - {expect: 12}
      - {T_set: 6, expect: 6}

  recalibrate_by:
    clause: 9
    label: {zh: 建议复校日期, en: Suggested date of recalibration}
    only_if_verdict: [calibrated]
    formula: period_end(date, T)
    examples:
      - {date: 2026-03-19, expect: 2027-03-18}
      - {date: 2026-08-31, T_set: 6, expect: 2027-02-28}

checks:
  range-in-scope:
    clause: 1
    level: condition
    waivable: false
    attestable: false
    require: q_min >= 0.1 [m3/h] and q_max <= 120 [m3/h]
    text:
      zh: 流量范围在 0.1 m³/h 至 120 m³/h 之内
      en: The flow range lies within 0.1 m³/h to 120 m³/h
    examples:
      - {q_min: 0.099999 m3/h, q_max: 120, outcome: fail}
      - {q_min: 0.1 m3/h, q_max: 120, outcome: pass}
      - {q_min: 0.100001 m3/h, q_max: 120, outcome: pass}
      - {q_min: 80, q_max: 1999.98, outcome: pass}
      - {q_min: 80, q_max: 2000, outcome: pass}
      - {q_min: 80, q_max: 2000.02, outcome: fail}
      - {conditions_attested: true, outcome: undetermined}

  markings:
    clause: A.2.1
    level: advice
    require: markings_ok
    text: {zh: 铭牌和标记完好, en: The nameplate and markings are in order}
    examples:
      - {markings_ok: true, outcome: pass}
      - {markings_ok: false, outcome: warn}
      - {outcome: undetermined}

  appearance:
    clause: A.2.1
    level: advice
    require: appearance_ok
    text: {zh: 外观完好, en: The appearance is in order}
    examples:
      - {appearance_ok: true, outcome: pass}
      - {appearance_ok: false, outcome: warn}
      - {outcome: undetermined}

  interval:
    clause: 9
    level: advice
    require: T <= 12 month
    text: {zh: 建议每年复校，送校单位也可自定, en: Yearly recalibration is suggested; the customer may choose otherwise}
    examples:
      - {T_set: 11, outcome: pass}
      - {T_set: 12, outcome: pass}
      - {T_set: 13, outcome: warn}
