# How a plain meter is tested: 7.2.1.2 to 7.2.1.4.
for: [plain]

values:
  flows_apart:
    clause: 7.2.1.4
    label: {zh: 未记设定流量，而各点的实际流量彼此分明, en: "Set flows are lacking, and the flows reached tell the points apart"}
    when: any(not given(q_set))
    formula: count(points) > 1 and min_gap(q_s) > spread(q_s) / (4 * (count(points) - 1))
    examples:
      - {q_s: [80, 85.001, 120], expect: true}
      - {q_s: [80, 85, 120], expect: false}
      - {q_s: [80, 120], expect: true}
      - {q_s: [80], expect: false}
      - {q_set: [80, 100, 120], expect: not-applicable}

checks:
  leak-tight:
    clause: 7.2.1.2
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
    clause: 7.2.1.2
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
    clause: 7.2.1.2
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
    clause: 7.2.1.3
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
    clause: 7.2.1.3
    level: condition
    require: t_w >= 2 min
    text: {zh: 预运行至少 2 min, en: The warm-up lasts at least 2 min}
    examples:
      - {t_w: 119.9988, outcome: fail}
      - {t_w: 120, outcome: pass}
      - {t_w: 120.0012, outcome: pass}

  operation:
    clause: 7.2.1.3
    level: condition
    require: operation_ok
    text: {zh: 预运行时标准器和流量计工作正常, en: The facility and the meter work normally during the warm-up}
    examples:
      - {operation_ok: true, outcome: pass}
      - {operation_ok: false, outcome: fail}
      - {outcome: undetermined}

  point-count:
    clause: 7.2.1.4
    level: condition
    supports: []                        # too many points lose nothing; result-known answers for too few
    cases:
      any(not given(q_set)) and flows_apart: 5 <= count(points) <= 7
      otherwise: 5 <= distinct(q_set) <= 7
    text: {zh: 有 5 至 7 个不同的流量点, en: There are five to seven different points}
    examples:
      - {q_set: [80, 85, 90, 95], outcome: fail}
      - {q_set: [80, 85, 90, 95, 100], outcome: pass}
      - {q_set: [80, 85, 90, 95, 100, 105], outcome: pass}
      - {q_set: [80, 85, 90, 95, 100, 105, 110], outcome: pass}
      - {q_set: [80, 85, 90, 95, 100, 105, 110, 115], outcome: fail}
      - {q_set: [80, 90, 90, 110, 120], conditions_attested: true, outcome: fail}
      - {q_s: [80, 85, 90, 95], outcome: fail}
      - {q_s: [80, 85, 90, 95, 100], outcome: pass}
      - {q_s: [80, 85, 90, 95, 100, 105, 110], outcome: pass}
      - {q_s: [80, 85, 90, 95, 100, 105, 110, 115], outcome: fail}
      - {q_s: [80, 80.2, 100, 110, 120], outcome: undetermined}

  point-ends:
    clause: 7.2.1.4
    level: condition
    attestable: false
    cases:
      any(not given(q_set)) and Abs(min(q_s) - q_min) <= 5 % * q_min and Abs(max(q_s) - q_max) <= 5 % * q_max: True
      otherwise: min(q_set) == q_min and max(q_set) == q_max
    text: {zh: 校准点从流量下限到上限, en: The points run from the minimum flow to the maximum}
    examples:
      - {q_min: 80, q_max: 120, q_set: [80, 100, 120], outcome: pass}
      - {q_min: 80, q_max: 120, q_set: [80.001, 100, 120], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [79.999, 100, 120], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [80, 100, 119.999], outcome: fail}
      - {q_min: 80, q_max: 120, q_set: [80, 100, 120.001], outcome: fail}
      - {q_min: 80, q_max: 120, q_s: [84, 100, 114], outcome: pass}
      - {q_min: 80, q_max: 120, q_s: [76, 100, 126], outcome: pass}
      - {q_min: 80, q_max: 120, q_s: [84.001, 100, 120], outcome: undetermined}
      - {q_min: 80, q_max: 120, q_s: [80, 100, 113.999], outcome: undetermined}

  point-spread:
    clause: 7.2.1.4
    level: advice
    cases:
      any(not given(q_set)): max_gap(q_s) <= 1.5 * min_gap(q_s)
      otherwise: max_gap(q_set) <= 1.5 * min_gap(q_set)
    text:
      zh: 各点分布均匀（本规则集取最大间隔不超过最小间隔的 1.5 倍）
      en: The points are evenly spread (by this rule set's own measure, no step is over 1.5 times the smallest)
    examples:
      - {q_set: [80, 96, 119.999], outcome: pass}
      - {q_set: [80, 96, 120], outcome: pass}
      - {q_set: [80, 96, 120.001], outcome: warn}
      - {q_s: [80, 96, 120], outcome: pass}
      - {q_s: [80, 96, 120.001], outcome: warn}

  flow-near-set:
    clause: 7.2.1.4
    level: advice
    per: points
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
    clause: 7.2.1.4
    level: condition
    per: points
    require: t >= 120 s
    text: {zh: 每次校准至少持续 120 s, en: Each run lasts at least 120 s}
    examples:
      - {t: 119.9988, outcome: fail}
      - {t: 120, outcome: pass}
      - {t: 120.0012, outcome: pass}

  reading-count:
    clause: 7.2.1.4 b)
    level: condition
    per: points
    require: count(Delta_p_ij) >= 6
    text: {zh: 每点至少读取 6 个差压值, en: Each point has at least six readings of differential pressure}
    examples:
      - {Delta_p_ij: [919, 920, 921, 919, 920, 921, 919], outcome: pass}
      - {Delta_p_ij: [919, 920, 921, 919, 920, 921], outcome: pass}
      - {Delta_p_ij: [919, 920, 921, 919, 920], conditions_attested: true, outcome: fail}

  result-known:
    clause: 7.2.1.8
    level: condition
    attestable: false
    cases:
      count(points) < 5 or all(given(q_set)) and distinct(q_set) < 5: undetermined
      otherwise: known(A) and known(U_A)
    text: {zh: 相关因子及其不确定度均可由足够的校准点求得, en: The orifice factor and its uncertainty can be computed from enough points}
    examples:
      - {points: 5, A: 2.636, U_A: 0.51, outcome: pass}
      - {points: 5, A: 2.636, conditions_attested: true, outcome: undetermined}
      - {points: 5, U_A: 0.51, conditions_attested: true, outcome: undetermined}
      - {points: 4, A: 2.636, U_A: 0.51, outcome: undetermined}
      - {q_set: [80, 90, 100, 110, 120], A: 2.636, U_A: 0.51, outcome: pass}
      - {q_set: [80, 90, 90, 110, 120], A: 2.636, U_A: 0.51, outcome: undetermined}
