# How the flow factor of a smart meter is measured: 7.2.2.2.
for: [smart]

inputs:
  pressure_fluctuation:
    symbol: delta_p
    unit: "%"
    at_least: 0
    plausible: {at_most: 20}
    label: {zh: 系统内的压力波动, en: Pressure fluctuation in the system}
  fixed_flow:
    symbol: q_fixed
    unit: L/min
    above: 0
    label: {zh: 用户指定的校准流量, en: Flow named by the customer}
    aliases: [指定校准流量]

values:
  flows_apart:
    clause: 7.2.2.2 d)
    label: {zh: 未记设定流量，而各点的实际流量彼此分明, en: "Set flows are lacking, and the flows reached tell the points apart"}
    when: any(not given(q_set))
    formula: count(points) > 1 and min_gap(q_si) > spread(q_si) / (4 * (count(points) - 1))
    examples:
      - {q_si: [80, 85.001, 120], expect: true}
      - {q_si: [80, 85, 120], expect: false}
      - {q_si: [80, 120], expect: true}
      - {q_si: [80], expect: false}
      - {q_set: [80, 100, 120], expect: not-applicable}

checks:
  pressure-fluctuation:
    clause: 7.2.2.2 a)
    level: condition
    require: delta_p <= U_m / 5
    text:
      zh: 系统内的压力波动在流量计标称不确定度的 1/5 以内
      en: The pressure fluctuates by no more than a fifth of the meter's stated uncertainty
    examples:
      - {U_m: 1.0, delta_p: 0.199998, outcome: pass}
      - {U_m: 1.0, delta_p: 0.2, outcome: pass}
      - {U_m: 1.0, delta_p: 0.200002, outcome: fail}

  leak-tight:
    clause: 7.2.2.2 b)
    level: condition
    when: given(leak_tight) or not (given(p_0) and given(p_1))
    otherwise: {zh: 按压力读数判定, en: Judged on the pressure readings}
    require: leak_tight
    text: {zh: 密封性试验未见泄漏, en: The leak test shows no leak}
    examples:
      - {leak_tight: true, outcome: pass}
      - {leak_tight: false, p_0: 2000, p_1: 2000, outcome: fail}
      - {outcome: undetermined}
      - {p_0: 2000, outcome: undetermined}
      - {p_1: 2000, outcome: undetermined}
      - {p_0: 2000, p_1: 1990, outcome: not-applicable}

  leak-pressure-change:
    clause: 7.2.2.2 b)
    level: condition
    when: given(p_0) or given(p_1)
    otherwise: {zh: 未记录密封性试验的读数, en: The record has no figures for the leak test}
    require: Abs(p_1 - p_0) / p_0 <= 2 %
    text: {zh: 封堵加压后，压力变化在 ±2 % 以内, en: "Plugged and under pressure, the meter holds it within ±2 %"}
    examples:
      - {p_0: 2000, p_1: 1959.999, outcome: fail}
      - {p_0: 2000, p_1: 1960, outcome: pass}
      - {p_0: 2000, p_1: 1960.001, outcome: pass}
      - {p_0: 2000, p_1: 2039.999, outcome: pass}
      - {p_0: 2000, p_1: 2040, outcome: pass}
      - {p_0: 2000, p_1: 2040.001, outcome: fail}
      - {p_0: 2000, outcome: undetermined}
      - {p_1: 2000, outcome: undetermined}
      - {leak_tight: true, outcome: not-applicable}

  leak-duration:
    clause: 7.2.2.2 b)
    level: condition
    when: given(t_leak) or given(p_0) or given(p_1)
    otherwise: {zh: 未记录密封性试验的读数, en: The record has no figures for the leak test}
    require: t_leak >= 2 min
    text: {zh: 两次压力读数至少相隔 2 min, en: The two pressure readings are at least 2 min apart}
    examples:
      - {t_leak: 119.9988, outcome: fail}
      - {t_leak: 120, outcome: pass}
      - {t_leak: 120.0012, outcome: pass}
      - {p_0: 2000, outcome: undetermined}
      - {p_1: 2000, outcome: undetermined}
      - {leak_tight: true, outcome: not-applicable}

  warm-up-flow:
    clause: 7.2.2.2 c)
    level: condition
    require: q_min <= q_w <= q_max
    text: {zh: 预运行的流量在流量计的范围内, en: The warm-up flow is within the meter's range}
    examples:
      - {q_min: 80, q_max: 120, q_w: 79.9992, outcome: fail}
      - {q_min: 80, q_max: 120, q_w: 80, outcome: pass}
      - {q_min: 80, q_max: 120, q_w: 80.0008, outcome: pass}
      - {q_min: 80, q_max: 120, q_w: 119.9988, outcome: pass}
      - {q_min: 80, q_max: 120, q_w: 120, outcome: pass}
      - {q_min: 80, q_max: 120, q_w: 120.0012, outcome: fail}

  warm-up-duration:
    clause: 7.2.2.2 c)
    level: condition
    require: t_w >= 2 min
    text: {zh: 预运行至少 2 min, en: The warm-up lasts at least 2 min}
    examples:
      - {t_w: 119.9988, outcome: fail}
      - {t_w: 120, outcome: pass}
      - {t_w: 120.0012, outcome: pass}

  operation:
    clause: 7.2.2.2 c)
    level: condition
    require: operation_ok
    text: {zh: 预运行时标准器和流量计工作正常, en: The facility and the meter work normally during the warm-up}
    examples:
      - {operation_ok: true, outcome: pass}
      - {operation_ok: false, outcome: fail}
      - {outcome: undetermined}

  point-count:
    clause: 7.2.2.2 d)
    level: condition
    when: not given(q_fixed)
    otherwise: {zh: 按用户指定的流量校准, en: The customer named the flow to calibrate at}
    cases:
      any(not given(q_set)) and flows_apart: count(points) >= 3
      otherwise: distinct(q_set) >= 3
    text: {zh: 至少有 3 个不同的流量点, en: There are at least three different points}
    examples:
      - {q_set: [80, 90, 110, 120], outcome: pass}
      - {q_set: [80, 100, 120], outcome: pass}
      - {q_set: [80, 120], outcome: fail}
      - {q_set: [80, 120, 120], conditions_attested: true, outcome: fail}
      - {q_fixed: 120, q_set: [80, 120], outcome: not-applicable}
      - {q_si: [80.1, 99.8, 119.2], outcome: pass}
      - {q_si: [80.1, 119.2], outcome: fail}
      - {q_si: [80.1, 119.2, 119.9], outcome: undetermined}

  point-ends:
    clause: 7.2.2.2 d)
    level: condition
    attestable: false
    cases:
      any(not given(q_set)) and Abs(min(q_si) - q_min) <= 5 % * q_min and Abs(max(q_si) - q_max) <= 5 % * q_max: True
      otherwise: min(q_set) == q_min and max(q_set) == q_max
    text: {zh: 校准点从流量下限到上限, en: The points run from the minimum flow to the maximum}
    examples:
      - {q_min: 80, q_max: 120, q_set: [80, 100, 120], outcome: pass}
      - {q_min: 80, q_max: 120, q_set: [80.001, 100, 120], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [79.999, 100, 120], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [80, 100, 119.999], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [80, 100, 120.001], outcome: fail}
      - {q_min: 80, q_max: 120, q_si: [84, 100, 114], outcome: pass}
      - {q_min: 80, q_max: 120, q_si: [76, 100, 126], outcome: pass}
      - {q_min: 80, q_max: 120, q_si: [84.001, 100, 120], outcome: undetermined}
      - {q_min: 80, q_max: 120, q_si: [80, 100, 113.999], outcome: undetermined}

  point-spread:
    clause: 7.2.2.2 d)
    level: advice
    when: not given(q_fixed)
    otherwise: {zh: 按用户指定的流量校准, en: The customer named the flow to calibrate at}
    cases:
      any(not given(q_set)): max_gap(q_si) <= 1.5 * min_gap(q_si)
      otherwise: max_gap(q_set) <= 1.5 * min_gap(q_set)
    text:
      zh: 各点分布均匀（本规则集取最大间隔不超过最小间隔的 1.5 倍）
      en: The points are evenly spread (by this rule set's own measure, no step is over 1.5 times the smallest)
    examples:
      - {q_set: [80, 96, 119.999], outcome: pass}
      - {q_set: [80, 96, 120], outcome: pass}
      - {q_set: [80, 96, 120.001], outcome: warn}
      - {q_fixed: 85, q_set: [80, 85, 120], outcome: not-applicable}
      - {q_si: [80, 96, 120], outcome: pass}
      - {q_si: [80, 96, 120.001], outcome: warn}

  point-fixed:
    clause: 7.2.2.2 d)
    level: condition
    when: given(q_fixed)
    otherwise: {zh: 用户未指定流量, en: The customer named no flow}
    attestable: false
    require: any(given(q_set) and q_set == q_fixed or not given(q_set) and Abs(q_si - q_fixed) <= 5 % * q_fixed)
    text: {zh: 校准点包括用户指定的流量, en: The points include the flow that the customer named}
    examples:
      - {q_fixed: 85, q_set: [80, 85, 120], outcome: pass}
      - {q_fixed: 85, q_set: [80, 84.999, 120], outcome: fail}
      - {q_fixed: 85, q_set: [80, 85.001, 120], outcome: fail}
      - {q_set: [80, 100, 120], outcome: not-applicable}
      - {q_fixed: 100, q_si: [80, 105, 120], outcome: pass}
      - {q_fixed: 100, q_si: [80, 105.001, 120], outcome: fail}
      - {q_fixed: 100, q_si: [80, 94.999, 120], outcome: fail}

  flow-near-set:
    clause: 7.2.2.2 d)
    level: advice
    per: runs
    when: given(q_set)
    otherwise: {zh: 记录未给出设定流量, en: The record gives no set flow}
    require: Abs(q_s - q_set) / q_set <= 5 %
    text: {zh: 实际流量一般在设定流量的 ±5 % 以内, en: The flow is normally within ±5 % of the set flow}
    examples:
      - {q_set: 100, q_s: 94.9999, outcome: warn}
      - {q_set: 100, q_s: 95, outcome: pass}
      - {q_set: 100, q_s: 95.0001, outcome: pass}
      - {q_set: 100, q_s: 104.9999, outcome: pass}
      - {q_set: 100, q_s: 105, outcome: pass}
      - {q_set: 100, q_s: 105.0001, outcome: warn}
      - {q_s: 100, outcome: not-applicable}

  run-duration:
    clause: 7.2.2.2 d)
    level: condition
    per: runs
    require: t >= 120 s
    text: {zh: 每次校准至少持续 120 s, en: Each run lasts at least 120 s}
    examples:
      - {t: 119.9988, outcome: fail}
      - {t: 120, outcome: pass}
      - {t: 120.0012, outcome: pass}

  run-count:
    clause: 7.2.2.2 d)
    level: condition
    per: points
    require: count(runs) >= 3
    text: {zh: 每点至少校准 3 次, en: Each point has at least three runs}
    examples:
      - {runs: 4, outcome: pass}
      - {runs: 3, outcome: pass}
      - {runs: 2, conditions_attested: true, outcome: fail}

  reading-count:
    clause: 7.2.2.2 e)
    level: condition
    per: runs
    require: count(q_vj) >= 6
    text: {zh: 每次至少读取 6 个瞬时流量值, en: Each run has at least six flow readings}
    examples:
      - {q_vj: [79, 80, 81, 79, 80, 81, 79], outcome: pass}
      - {q_vj: [79, 80, 81, 79, 80, 81], outcome: pass}
      - {q_vj: [79, 80, 81, 79, 80], conditions_attested: true, outcome: fail}

  result-known:
    clause: 7.2.2.4
    level: condition
    per: points
    attestable: false
    require: known(k_i) and known(U_i)
    text: {zh: 各点的流量系数及其不确定度均可由记录求得, en: Each point's flow factor and its uncertainty can be computed}
    examples:
      - {k_i: 0.9975, U_i: 0.56, outcome: pass}
      - {k_i: 0.9975, conditions_attested: true, outcome: undetermined}
      - {U_i: 0.56, conditions_attested: true, outcome: undetermined}
