# 5.7, 5.8 and chapter 4: the uncertainty of the flow. Every U is relative and expanded, with k = 2.
for: [flow]

inputs:
  pipe_diameter_uncertainty:
    symbol: U_D_read
    unit: "%"
    at_least: 0
    when: not calibrated
    label: {zh: 内径的扩展不确定度, en: Expanded uncertainty of the diameter}
    plausible: {between: [0.001, 5], when: U_D_read != 0}
    aliases: [内径不确定度, 管径不确定度]
  wedge_gap_uncertainty:
    symbol: U_h_read
    unit: "%"
    at_least: 0
    when: not calibrated
    label: {zh: 楔隙的扩展不确定度, en: Expanded uncertainty of the gap}
    plausible: {between: [0.001, 10], when: U_h_read != 0}
    aliases: [楔隙不确定度]
    explained:
      slip x10: &stated {zh: 两者都是可能的不确定度，记录中无可对照, en: "Either uncertainty is possible, and nothing in a record compares with it"}
  differential_pressure_uncertainty:
    symbol: U_dp
    unit: "%"
    at_least: 0
    label: {zh: 差压的扩展不确定度, en: Expanded uncertainty of the differential pressure}
    plausible: {between: [0.005, 30], when: U_dp != 0}
    aliases: [差压不确定度]
    explained:
      slip x10 /10: *stated
  density_uncertainty:
    symbol: U_rho
    unit: "%"
    at_least: 0
    label: {zh: 密度的扩展不确定度, en: Expanded uncertainty of the density}
    plausible: {between: [0.0005, 15], when: U_rho != 0}
    aliases: [密度不确定度]
    explained:
      slip x10: *stated
  viscosity_uncertainty:
    symbol: U_mu_read
    unit: "%"
    at_least: 0
    when: calibrated
    label: {zh: 粘度的扩展不确定度, en: Expanded uncertainty of the viscosity}
    plausible: {between: [0.05, 100], when: U_mu_read != 0}
    aliases: [粘度不确定度, 黏度不确定度]
  maker_expansibility_uncertainty:
    symbol: U_m
    unit: "%"
    at_least: 0
    when: phase == "gas" and nonstandard_geometry
    label: {zh: 制造商可膨胀性系数的扩展不确定度, en: Expanded uncertainty of the maker's expansibility}
    plausible: {between: [0.001, 20], when: U_m != 0}
    explained:
      slip x10 /10: *stated

values:
  U_C:
    name: discharge_uncertainty
    unit: "%"
    clause: 5.7
    label: {zh: 流出系数的扩展不确定度（k=2）, en: Expanded uncertainty of C (k = 2)}
    cases:
      calibrated: U_cal
      otherwise: 4 %
    report: {significant: 2, rounding: up}
    examples:
      - {expect: 4}
      - {calibrated: true, U_cal: 0.312, expect: 0.312, reported: "0.32"}
  U_epsilon:
    name: expansibility_uncertainty
    unit: "%"
    clause: 5.8
    label: {zh: 可膨胀性系数的扩展不确定度（k=2）, en: Expanded uncertainty of the expansibility (k = 2)}
    cases:
      phase == "liquid": 0 %
      phase == "gas" and nonstandard_geometry: U_m
      otherwise: {formula: "wedge_expansibility_uncertainty(tau, epsilon)", equation: 6}
    report: {significant: 2, rounding: up}
    examples:
      - {phase: liquid, expect: 0}
      - {phase: gas, nonstandard_geometry: true, U_m: 0.5, expect: 0.5}
      - {phase: gas, tau: 0.88, epsilon: 0.8, expect: 5}
  budgeted:
    name: uncertainty_requested
    clause: 4
    label: {zh: 记录给出了不确定度分量, en: The record gives components of uncertainty}
    formula: given(U_dp) or given(U_rho) or given(U_D_read) or given(U_h_read) or given(U_mu_read)
    examples:
      - {U_dp: 0.2, expect: true}
      - {U_rho: 0.2, expect: true}
      - {U_D_read: 0.2, expect: true}
      - {U_h_read: 0.2, expect: true}
      - {U_mu_read: 2, expect: true}
      - {expect: false}
  U_D:
    name: pipe_diameter_uncertainty
    unit: "%"
    clause: 4
    label: {zh: 计入的内径不确定度, en: Uncertainty counted for the diameter}
    when: budgeted
    cases:
      calibrated: 0 %
      otherwise: U_D_read
    report: {significant: 2, rounding: up}
    examples:
      - {U_D_read: 0.4, expect: 0.4}
      - {U_D_read: 0.4, calibrated: true, expect: 0}
      - {expect: not-applicable}
  U_h:
    name: wedge_gap_uncertainty
    unit: "%"
    clause: 4
    label: {zh: 计入的楔隙不确定度, en: Uncertainty counted for the gap}
    when: budgeted
    cases:
      calibrated: 0 %
      otherwise: U_h_read
    report: {significant: 2, rounding: up}
    examples:
      - {U_h_read: 0.5, expect: 0.5}
      - {U_h_read: 0.5, calibrated: true, expect: 0}
      - {expect: not-applicable}
  U_mu:
    name: viscosity_uncertainty
    unit: "%"
    clause: 4
    label: {zh: 计入的粘度不确定度, en: Uncertainty counted for the viscosity}
    when: budgeted
    override: U_mu_read
    formula: 0 %
    report: {significant: 2, rounding: up}
    examples:
      - {U_mu_read: 2, expect: 2}
      - {U_dp: 0.2, expect: 0}
      - {expect: not-applicable}
  n_C:
    name: curve_slope
    clause: 4
    label: {zh: 流出系数随雷诺数变化的斜率 d ln C / d ln Re, en: "Slope of C against Re, d ln C / d ln Re"}
    when: budgeted
    cases:
      calibrated: curve_slope(curve, a_0, a_1, a_2, a_3, Re_solved)
      otherwise: 0
    report: {decimals: 4}
    examples:
      - {U_dp: 0.2, calibrated: true, curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_solved: 100, expect: 0.4375}
      - {U_dp: 0.2, expect: 0}
      - {expect: not-applicable}
  u_q:
    name: flow_standard_uncertainty
    unit: "%"
    clause: 4
    label: {zh: 质量流量的合成标准不确定度, en: Combined standard uncertainty of the mass flow}
    remark:
      zh: 流量的误差改变 Re，从而改变 C，所以各灵敏系数是式（1）的偏导数除以 1 − n_C。D 和 h 只在未标定时计入，此时 n_C 为 0。
      en: An error in the flow moves Re and so C, which divides each derivative of formula (1) by 1 − n_C. D and h count only without a calibration, where n_C is 0.
    when: budgeted
    budget:
      model: q_m
      relative: true
      components:
        C: {type: B, distribution: normal, expanded: U_C, k: 2, sensitivity: 1 / (1 - n_C), label: {zh: 流出系数, en: Discharge coefficient}}
        epsilon: {type: B, distribution: normal, expanded: U_epsilon, k: 2, sensitivity: 1 / (1 - n_C), label: {zh: 可膨胀性系数, en: Expansibility}}
        D: {type: B, distribution: normal, expanded: U_D, k: 2, label: {zh: 内径, en: Diameter}}
        h: {type: B, distribution: normal, expanded: U_h, k: 2, label: {zh: 楔隙, en: Gap}}
        Delta_p: {type: B, distribution: normal, expanded: U_dp, k: 2, sensitivity: 0.5 / (1 - n_C), label: {zh: 差压, en: Differential pressure}}
        rho: {type: B, distribution: normal, expanded: U_rho, k: 2, sensitivity: 0.5 / (1 - n_C), label: {zh: 密度, en: Density}}
        mu: {type: B, distribution: normal, expanded: U_mu, k: 2, sensitivity: -n_C / (1 - n_C), label: {zh: 粘度, en: Viscosity}}
    report: {significant: 3}
    examples:
      - {C: 0.7, epsilon: 0.98, D: 100, h: 40, Delta_p: 20, rho: 8, U_C: 1, U_epsilon: 0.7, U_D_read: 0.4, U_h_read: 0.5, U_dp: 0.6, U_rho: 0.8, expect: 0.77049141467}
      - {calibrated: true, n_C: 0.25, D: 100, h: 40, U_C: 1, U_epsilon: 0.7, U_dp: 0.6, U_rho: 0.8, U_mu_read: 4, expect: 1.1035296905}
      - {expect: not-applicable}
  U_q:
    name: flow_uncertainty
    unit: "%"
    clause: 4
    label: {zh: 质量流量的扩展不确定度（k=2）, en: Expanded uncertainty of the mass flow (k = 2)}
    when: budgeted
    formula: 2 * u_q
    report: {significant: 2, rounding: up}
    examples:
      - {budgeted: true, u_q: 2.01, expect: 4.02, reported: "4.1"}
      - {expect: not-applicable}

notes:
  viscosity-uncounted:
    kind: reading
    clause: 4
    when: budgeted and not given(U_mu_read) and Abs(n_C) > 0.01
    text:
      zh: 此处流出系数随雷诺数明显变化，粘度的误差会影响流量；记录未给出粘度的不确定度（viscosity_uncertainty），故未计入
      en: C varies with Re here, so an error in the viscosity moves the flow. The record has no viscosity_uncertainty, and none is counted
    examples:
      - {U_dp: 0.2, n_C: 0.01001, expect: true}
      - {U_dp: 0.2, n_C: -0.01001, expect: true}
      - {U_dp: 0.2, n_C: 0.01, expect: false}
      - {U_mu_read: 2, n_C: 0.3, expect: false}
      - {expect: false}
