# The uncertainty of a smart meter's flow factor: 7.2.2.3, 7.2.2.4, and the shorter budget of annex E.
for: [smart]

inputs:
  pressure_standard_uncertainty:
    symbol: u_Ps
    unit: "%"
    at_least: 0
    plausible: {between: [0.001, 2], when: u_Ps > 0}
    label: {zh: 压力标准器引入的相对标准不确定度, en: Relative standard uncertainty from the pressure standard}
    explained:
      slip x10:
        zh: 压力表的等级按其量程计，而记录中没有该量程
        en: The class of the gauge refers to its span, which the record lacks
  supply_uncertainty:
    symbol: u_P0
    unit: "%"
    at_least: 0
    plausible: {between: [0.001, 2], when: u_P0 > 0}
    label: {zh: 气源稳定性引入的相对标准不确定度, en: Relative standard uncertainty from the stability of the supply}
  atmospheric_pressure_uncertainty:
    symbol: u_Pm
    unit: "%"
    at_least: 0
    plausible: {between: [0.001, 1], when: u_Pm > 0}
    label: {zh: 大气压力引入的相对标准不确定度, en: Relative standard uncertainty from the atmospheric pressure}
  temperature_uncertainty:
    symbol: u_Tm
    unit: "%"
    at_least: 0
    plausible: {between: [0.001, 0.3], when: u_Tm > 0}
    label: {zh: 环境温度（热力学温度）引入的相对标准不确定度, en: Relative standard uncertainty from the absolute temperature}

values:
  full_budget:
    clause: 7.2.2.3
    label: {zh: 按式（19）评定, en: The budget is that of formula (19)}
    formula: given(u_Ps) and given(u_P0) and given(u_Pm) and given(u_Tm)
    examples:
      - {u_Ps: 0.03, u_P0: 0.1, u_Pm: 0.14, u_Tm: 0.04, expect: true}
      - {u_P0: 0.1, u_Pm: 0.14, u_Tm: 0.04, expect: false}
      - {u_Ps: 0.03, u_Pm: 0.14, u_Tm: 0.04, expect: false}
      - {u_Ps: 0.03, u_P0: 0.1, u_Tm: 0.04, expect: false}
      - {u_Ps: 0.03, u_P0: 0.1, u_Pm: 0.14, expect: false}
      - {expect: false}

  u_p:
    name: pressure_uncertainty
    unit: "%"
    clause: 7.2.2.3
    equation: 20
    label: {zh: 差压的相对标准不确定度, en: Relative standard uncertainty of the differential pressure}
    when: full_budget
    formula: sqrt(u_Ps**2 + u_N**2 + u_P0**2)
    report: {decimals: 3}
    examples:
      - {full_budget: true, u_Ps: 0.03, u_N: 0.245, u_P0: 0.1, expect: 0.26631747971}
      - {full_budget: true, u_Ps: 0.03, u_N: 0.245, expect: undetermined}
      - {u_N: 0.245, expect: not-applicable}

  u_full:
    name: full_budget_uncertainty
    per: runs
    unit: "%"
    clause: 7.2.2.3
    equation: 19
    label: {zh: 按各影响量合成的相对标准不确定度, en: Relative standard uncertainty from all influences}
    when: full_budget
    budget:
      model: q_s / standard_flow(A, Delta_p, P_m, T_m) * k_0
      relative: true
      components:
        V_s: {type: B, distribution: normal, expanded: U_s, k: 2, label: {zh: 流量标准器, en: Flow standard}}
        t: {type: B, distribution: rectangular, half_width: e_t / t, label: {zh: 计时器, en: Timer}}
        Delta_p: {type: B, standard: u_p, unit: Pa, label: {zh: 差压, en: Differential pressure}}
        P_m: {type: B, standard: u_Pm, unit: kPa, label: {zh: 大气压力, en: Atmospheric pressure}}
        T_m: {type: B, standard: u_Tm, unit: K, label: {zh: 环境温度, en: Ambient temperature}}
        A: {type: B, standard: 0 %, unit: L/min/Pa^0.5, label: {zh: 相关因子（常量）, en: Orifice factor (a constant)}}
    report: {decimals: 4}
    examples:
      - {full_budget: true, V_s: 160.4, t: 120.12, k_0: 0.993, U_s: 0.5, e_t: 0.01, u_p: 0.27, u_Pm: 0.14, u_Tm: 0.04, expect: 0.2933395676}
      - {V_s: 160.4, t: 120.12, k_0: 0.993, U_s: 0.5, e_t: 0.01, expect: not-applicable}

  u_q:
    name: meter_flow_uncertainty
    per: runs
    unit: "%"
    clause: C.2.4.3
    label: {zh: 示值均值的相对标准不确定度, en: Relative standard uncertainty of the mean reading}
    aliases: ["ur(qV,i)"]
    formula: stdev(q_vj) / (q_v * sqrt(count(q_vj)))
    report: {decimals: 3}
    examples:
      - {q_vj: [79.6, 80.0, 79.7, 80.1, 79.8, 79.4, 79.5, 80.3], expect: 0.13808851254, reported: "0.138"}

  u_short:
    name: short_budget_uncertainty
    per: runs
    unit: "%"
    clause: C.3
    equation: C.9
    label: {zh: 按流量示值合成的相对标准不确定度, en: Relative standard uncertainty from the flow readings}
    when: not full_budget
    budget:
      model: k_ij
      relative: true
      components:
        V_s: {type: B, distribution: normal, expanded: U_s, k: 2, label: {zh: 流量标准器, en: Flow standard}}
        t: {type: B, distribution: rectangular, half_width: e_t / t, label: {zh: 计时器, en: Timer}}
        q_v: {type: A, standard: u_q, label: {zh: 流量示值的重复性, en: Repeatability of the flow readings}}
    printed: {reading: reading-sensitivity, budget: {components: {q_v: {sensitivity: -0.5}}}}
    report: {decimals: 4}
    examples:
      - {V_s: 160.4, t: 120.12, k_0: 0.993, U_s: 0.5, e_t: 0.01, q_v: 79.8, u_q: 0.138, expect: 0.28559954818, reported: "0.2856"}
      - {full_budget: true, expect: not-applicable}

  u_ij:
    name: standard_uncertainty
    per: runs
    unit: "%"
    clause: 7.2.2.3
    label: {zh: 单次流量系数的相对标准不确定度, en: Relative standard uncertainty of the run's factor}
    cases:
      full_budget: u_full
      otherwise: u_short
    report: {decimals: 4}
    examples:
      - {full_budget: true, u_full: 0.29, expect: 0.29}
      - {u_short: 0.28, expect: 0.28}

  u_i:
    name: standard_uncertainty
    per: points
    unit: "%"
    clause: 7.2.2.3
    equation: 17
    label: {zh: 相对合成标准不确定度, en: Relative combined standard uncertainty}
    formula: mean(u_ij)
    report: {decimals: 3}
    examples:
      - {u_ij: [0.2856, 0.2800, 0.2778], expect: 0.28113333333, reported: "0.281"}

  U_i:
    name: expanded_uncertainty
    per: points
    unit: "%"
    clause: 7.2.2.4
    equation: 21
    label: {zh: 相对扩展不确定度（k = 2）, en: Relative expanded uncertainty (k = 2)}
    aliases: ["扩展不确定度 Ur(%), k=2"]
    formula: 2 * u_i
    report: {significant: 2, rounding: up}
    examples:
      - {u_i: 0.281, expect: 0.562, reported: "0.57"}
      - {u_i: 0.275, expect: 0.55, reported: "0.55"}

  U_max:
    name: largest_expanded_uncertainty
    unit: "%"
    clause: 7.2.2.4
    label: {zh: 各点中最大的相对扩展不确定度（k = 2）, en: Largest relative expanded uncertainty of any point (k = 2)}
    formula: max(U_i)
    report: {significant: 2, rounding: up}
    examples:
      - {U_i: [0.562, 0.550, 0.566], expect: 0.566, reported: "0.57"}

notes:
  budget-components-unused:
    kind: reading
    clause: 7.2.2.3
    when: not full_budget and (given(u_Ps) or given(u_P0) or given(u_Pm) or given(u_Tm))
    text:
      zh: 式（19）所需的压力标准器、气源、大气压力和温度四个分量未给全，故按式（C.9）评定，已给的分量未计入
      en: Formula (19) needs all four components (pressure standard, supply, atmospheric pressure, temperature). Only some are given, so formula (C.9) is used without them
    examples:
      - {u_Ps: 0.03, expect: true}
      - {u_P0: 0.1, expect: true}
      - {u_Pm: 0.14, expect: true}
      - {u_Tm: 0.04, expect: true}
      - {u_Ps: 0.03, u_P0: 0.1, u_Pm: 0.14, u_Tm: 0.04, expect: false}
      - {expect: false}
