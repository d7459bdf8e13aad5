# The flow factor of a smart meter: 7.2.2.2 e), and the pre-calibration on the record sheet.
for: [smart]

groups:
  runs: {in: points, label: {zh: 校准次, en: Run}}
  pre_points: {label: {zh: 预校准点, en: Pre-calibration point}, aliases: [流量系数预校准, pre_points.校准点]}

inputs:
  original_flow_factor:
    per: points
    symbol: k_0
    above: 0
    plausible: [0.3, 2.9]
    label: {zh: 原流量系数, en: Flow factor before}
    aliases: [校准前流量系数, ki]
  reference_volume:
    per: runs
    symbol: V_s
    unit: L
    above: 0
    label: {zh: 标准状态下的累计体积, en: Reference volume at standard conditions}
    aliases: [标准体积, 标准器累计体积, V]
  duration:
    per: runs
    symbol: t
    unit: s
    above: 0
    plausible: [20, 7200]
    label: {zh: 累计时间, en: Duration}
    aliases: [时间, t]
  meter_flows:
    per: runs
    type: numbers
    symbol: q_vj
    unit: L/min
    above: 0
    plausible: {within: 15 %}
    label: {zh: 流量计标况瞬时流量示值, en: Meter readings at standard conditions}
    aliases: [流量计示值, 瞬时流量示值, 智能流量计二次仪表标准瞬时体积流量示值, "智能流量计二次仪表标准瞬时体积流量示值 qV,ij"]
  pre_reference_volume:
    per: pre_points
    field: reference_volume
    symbol: V_pre
    unit: L
    above: 0
    label: {zh: 预校准累计体积, en: Pre-calibration volume}
    aliases: [pre_points.V]
  pre_duration:
    per: pre_points
    field: duration
    symbol: t_pre
    unit: s
    above: 0
    plausible: [10, 7200]
    label: {zh: 预校准累计时间, en: Pre-calibration duration}
    aliases: [pre_points.t]
  pre_meter_flow:
    per: pre_points
    field: meter_flow
    symbol: q_vpre
    unit: L/min
    above: 0
    label: {zh: 预校准流量计示值, en: Pre-calibration meter reading}
    aliases: [pre_points.qv]
  pre_original_flow_factor:
    per: pre_points
    field: original_flow_factor
    symbol: k_0pre
    above: 0
    plausible: [0.3, 2.9]
    label: {zh: 预校准前的流量系数, en: Flow factor before pre-calibration}
    aliases: [pre_points.ki]

values:
  q_s:
    name: reference_flow
    per: runs
    unit: L/min
    clause: 7.2.2.2 e)
    equation: 13
    label: {zh: 标准流量, en: Reference flow}
    aliases: [qs]
    numeric: {V_s: L, t: s}
    formula: 60 * V_s / t
    plausible: [0.8 * q_set, 1.2 * q_set]
    report: {significant: 5}
    examples:
      - {V_s: 160.4, t: 120.12, expect: 80.11988012}

  q_v:
    name: meter_flow
    per: runs
    unit: L/min
    clause: 7.2.2.2 e)
    label: {zh: 流量计示值的均值, en: Mean meter reading}
    aliases: [qv, 流量均值]
    formula: mean(q_vj)
    report: {significant: 5}
    examples:
      - {q_vj: [79.6, 80.0, 79.7, 80.1, 79.8, 79.4, 79.5, 80.3], expect: 79.8}

  r_q:
    name: flow_ratio
    per: runs
    clause: 7.2.2.2 e)
    label: {zh: 标准流量与示值之比, en: Reference over reading}
    aliases: [qs/qv]
    formula: q_s / q_v
    plausible: [0.4, 2.5]
    report: {decimals: 4}
    examples:
      - {q_s: 80.12, q_v: 79.8, expect: 1.0040100251, reported: "1.0040"}

  k_ij:
    name: flow_factor
    per: runs
    clause: 7.2.2.2 e)
    equation: 15
    label: {zh: 单次流量系数, en: Flow factor of the run}
    aliases: [kij]
    formula: q_s / q_v * k_0
    plausible: {within: 8 %}
    report: {decimals: 4}
    examples:
      - {q_s: 80.12, q_v: 79.8, k_0: 0.993, expect: 0.99698195489, reported: "0.9970"}

  k_i:
    name: flow_factor
    per: points
    clause: 7.2.2.2 e)
    equation: 16
    label: {zh: 校准后流量系数, en: Flow factor after}
    aliases: [k′i]
    formula: mean(k_ij)
    plausible: {factor: 2}
    report: {decimals: 4}
    examples:
      - {k_ij: [0.9970, 0.9975, 0.9983], expect: 0.9976}

  q_si:
    name: reference_flow
    per: points
    unit: L/min
    clause: 7.2.2.2 e)
    label: {zh: 标准流量, en: Reference flow}
    aliases: [标准器流量示值]
    formula: mean(q_s)
    report: {significant: 5}
    examples:
      - {q_s: [80.12, 79.96, 80.13], expect: 80.07}

  q_vi:
    name: meter_flow
    per: points
    unit: L/min
    clause: 7.2.2.2 e)
    label: {zh: 该点各次流量计示值的均值, en: Mean meter reading over the runs}
    formula: mean(q_v)
    report: {significant: 5}
    examples:
      - {q_v: [79.8, 79.6, 79.4], expect: 79.6}

  q_spre:
    name: reference_flow
    per: pre_points
    unit: L/min
    clause: A.2.3
    label: {zh: 预校准标准流量, en: Pre-calibration reference flow}
    aliases: [pre_points.qs]
    formula: V_pre / t_pre
    plausible: [0.5 * q_min, 1.5 * q_max]
    report: {significant: 5}
    examples:
      - {V_pre: 171.3, t_pre: 120.23, expect: 85.486151543}

  r_pre:
    name: flow_ratio
    per: pre_points
    clause: A.2.3
    label: {zh: 标准流量与示值之比, en: Reference over reading}
    aliases: [pre_points.qs/qv]
    formula: q_spre / q_vpre
    plausible: [0.3, 3]
    report: {decimals: 4}
    examples:
      - {q_spre: 85.47, q_vpre: 86.9, expect: 0.9835443038, reported: "0.9835"}

  k_pre:
    name: flow_factor
    per: pre_points
    clause: A.2.3
    label: {zh: 预校准后的流量系数, en: Flow factor after pre-calibration}
    aliases: [pre_points.k̄i]
    formula: r_pre * k_0pre
    report: {decimals: 4}
    examples:
      - {q_spre: 85.47, q_vpre: 86.9, k_0pre: 1.0096, expect: 0.99298632911, reported: "0.9930"}
