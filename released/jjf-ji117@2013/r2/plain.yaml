# The orifice factor of a plain meter and its uncertainty: 7.2.1.5 to 7.2.1.8.
for: [plain]

inputs:
  reference_volume:
    per: points
    symbol: V_rec
    unit: L
    above: 0
    label: {zh: 标准器累计体积, en: Reference volume}
    aliases: [标准体积]
  reference_flow:
    per: points
    symbol: q_rec
    unit: L/min
    above: 0
    label: {zh: 标准器瞬时流量（不记体积时）, en: "Reference flow, if no volume is recorded"}
    aliases: [标准流量, 流量标准器瞬时流量]
  duration:
    per: points
    symbol: t
    unit: s
    above: 0
    plausible: [20, 7200]
    label: {zh: 累计时间, en: Duration}
    aliases: [时间, 电子秒表累计时间]
  differential_pressures:
    per: points
    type: numbers
    symbol: Delta_p_ij
    unit: Pa
    above: 0
    plausible: {between: [0.1, 30000], factor: 3}
    label: {zh: 差压仪表示值, en: Differential-pressure readings}
    aliases: [差压示值, 差压]
    explained:
      slip /10:
        zh: 较大的孔口确会给出这样小的差压，而记录中没有孔径
        en: A larger orifice would truly give such pressures, and the record has no bore

values:
  V_s:
    name: reference_volume
    per: points
    unit: L
    clause: 7.2.1.4 a)
    label: {zh: 标准器累计体积, en: Reference volume}
    cases:
      given(q_rec) and not given(V_rec): q_rec * t
      otherwise: V_rec
    report: {significant: 5}
    examples:
      - {V_rec: 171.5, expect: 171.5}
      - {q_rec: 80, t: 126, expect: 168}
      - {V_rec: 171.5, q_rec: 80, t: 126, expect: 171.5}

  q_s:
    name: reference_flow
    per: points
    unit: L/min
    clause: 7.2.1.4 a)
    label: {zh: 标准器瞬时流量, en: Reference flow}
    cases:
      given(q_rec) and not given(V_rec): q_rec
      otherwise: V_s / t
    plausible: [0.8 * q_set, 1.2 * q_set]
    report: {significant: 5}
    examples:
      - {V_s: 171.5, t: 128.63, expect: 79.996890306}
      - {q_rec: 80, expect: 80}
      - {q_rec: 80, V_rec: 171.5, t: 128.63, expect: 79.996890306}

  Delta_p_i:
    name: differential_pressure
    per: points
    unit: Pa
    clause: 7.2.1.5
    equation: 6
    label: {zh: 差压均值, en: Mean differential pressure}
    aliases: [孔口流量计差压示值]
    formula: mean(Delta_p_ij)
    report: {decimals: 1}
    examples:
      - {Delta_p_ij: [919, 918, 922, 918, 916, 923], expect: 919.33333333}

  A_i:
    name: orifice_factor
    per: points
    unit: L/min/Pa^0.5
    clause: 7.2.1.5
    equation: 5
    label: {zh: 流量差压相关因子, en: Orifice factor}
    aliases: [流量差压相关因子 Ai (m2kg-1/2)]
    cases:
      given(q_rec) and not given(V_rec): {formula: q_rec / sqrt(Delta_p_i), numeric: {q_rec: L/min, Delta_p_i: Pa}, equation: 1}
      otherwise: {formula: 60 * V_s / (t * sqrt(Delta_p_i)), numeric: {V_s: L, t: s, Delta_p_i: Pa}}
    plausible: {factor: 1.3}
    report: {significant: 4}
    examples:
      - {V_s: 171.5, t: 128.63, Delta_p_i: 919.5, expect: 2.6381363523}
      - {q_rec: 80, Delta_p_i: 1600, expect: 2}
      - {q_rec: 80, V_rec: 171.5, t: 128.63, Delta_p_i: 919.5, expect: 2.6381363523}

  A:
    name: orifice_factor
    unit: L/min/Pa^0.5
    clause: 7.2.1.5
    equation: 4
    label: {zh: 流量差压相关因子均值, en: Mean orifice factor}
    formula: mean(A_i)
    report: {significant: 4}
    examples:
      - {A_i: [2.631, 2.632, 2.639], expect: 2.634}

  s_i:
    name: pressure_deviation
    per: points
    unit: Pa
    clause: 7.2.1.6
    label: {zh: 差压的标准偏差, en: Standard deviation of the differential pressure}
    formula: stdev(Delta_p_ij)
    report: {significant: 3}
    examples:
      - {Delta_p_ij: [919, 918, 922, 918, 916, 923], expect: 2.6583202717}
      - {Delta_p_ij: [919], expect: undetermined}

  s_ri:
    name: repeatability
    per: points
    unit: "%"
    clause: 7.2.1.6
    label: {zh: 差压重复性, en: Repeatability of the differential pressure}
    formula: s_i / Delta_p_i
    report: {decimals: 2}
    examples:
      - {s_i: 2.7, Delta_p_i: 900, expect: 0.3}

  u_pi:
    name: pressure_uncertainty
    per: points
    unit: "%"
    clause: 7.2.1.6
    equation: 7
    label: {zh: 差压均值的相对标准不确定度, en: Relative standard uncertainty of the mean pressure}
    aliases: [ur(Δpi)]
    formula: s_i / (Delta_p_i * sqrt(count(Delta_p_ij)))
    report: {decimals: 3}
    examples:
      - {Delta_p_ij: [919, 918, 922, 918, 916, 923], expect: 0.11804801012}

  u_Ai:
    name: standard_uncertainty
    per: points
    unit: "%"
    clause: 7.2.1.7
    equation: 9
    label: {zh: 该点因子的相对标准不确定度, en: Relative standard uncertainty of the point's factor}
    aliases: [合成相对不确定度 ur(Ai)]
    budget:
      model: V_s / (t * sqrt(Delta_p_i))
      relative: true
      components:
        V_s: {type: B, distribution: normal, expanded: U_s, k: 2, label: {zh: 流量标准器, en: Flow standard}}
        t: {type: B, distribution: rectangular, half_width: e_t / t, label: {zh: 计时器, en: Timer}}
        Delta_p_i: {type: A, standard: u_pi, label: {zh: 差压示值的重复性, en: Repeatability of the differential pressure}}
    report: {decimals: 3}
    examples:
      - {V_s: 171.5, t: 128.63, Delta_p_i: 919.5, U_s: 0.5, e_t: 0.01, u_pi: 0.12, expect: 0.25713837957}
      - {V_s: 171.5, t: 128.63, Delta_p_i: 919.5, U_s: 0.5, u_pi: 0.12, expect: undetermined}

  u_A:
    name: standard_uncertainty
    unit: "%"
    clause: 7.2.1.7
    equation: 8
    label: {zh: 相对合成标准不确定度, en: Relative combined standard uncertainty}
    aliases: [合成相对不确定度 ur(A)]
    formula: mean(u_Ai)
    report: {decimals: 3}
    examples:
      - {u_Ai: [0.251, 0.252, 0.259], expect: 0.254}

  U_A:
    name: expanded_uncertainty
    unit: "%"
    clause: 7.2.1.8
    equation: 10
    label: {zh: 相对扩展不确定度（k = 2）, en: Relative expanded uncertainty (k = 2)}
    aliases: [相对扩展不确定度 Ur(A)]
    formula: 2 * u_A
    report: {significant: 2, rounding: up}
    examples:
      - {u_A: 0.251, expect: 0.502, reported: "0.51"}
      - {u_A: 0.25, expect: 0.5, reported: "0.50"}
