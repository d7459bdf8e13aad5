# 7.6: the uncertainty of each point and of the curve. Every U is relative and expanded, with k = 2.
for: [calibration]

inputs:
  uncertainty_method:
    type: choice
    choices:
      iso-5168: {zh: ISO 5168, en: ISO 5168}
      gum: {zh: ISO/IEC 指南 98-3, en: ISO/IEC Guide 98-3}
    label: {zh: 评定试验装置不确定度的方法, en: Method used for the uncertainty of the facility}
    aliases: [不确定度评定方法]
  facility_uncertainty:
    per: points
    symbol: U_s
    unit: "%"
    above: 0
    label: {zh: 标准流量的扩展不确定度, en: Expanded uncertainty of the reference flow}
    plausible: [0.008, 4]
    aliases: [装置不确定度, 标准装置不确定度, 装置扩展不确定度]
    explained:
      slip x10 swapped: &stated {zh: 两者都是可能的不确定度，记录中无可对照, en: "Either uncertainty is possible, and nothing in a record compares with it"}
  differential_pressure_uncertainty:
    per: points
    symbol: U_dp
    unit: "%"
    at_least: 0
    label: {zh: 差压的扩展不确定度, en: Expanded uncertainty of the differential pressure}
    plausible: {between: [0.005, 30], when: U_dp != 0}
    aliases: [差压不确定度]
    explained:
      slip x10: *stated
  density_uncertainty:
    per: points
    symbol: U_rho
    unit: "%"
    at_least: 0
    label: {zh: 密度的扩展不确定度, en: Expanded uncertainty of the density}
    plausible: {between: [0.0005, 15], when: U_rho != 0}
    aliases: [密度不确定度]
    explained:
      slip x10: *stated
  maker_expansibility_uncertainty:
    per: points
    symbol: U_m
    unit: "%"
    at_least: 0
    when: phase == "gas" and nonstandard_geometry
    label: {zh: 制造商可膨胀性系数的扩展不确定度, en: Expanded uncertainty of the maker's expansibility}
    plausible: {between: [0.001, 20], when: U_m != 0}
    explained:
      slip x10 /10: *stated

values:
  U_epsilon:
    name: expansibility_uncertainty
    per: points
    unit: "%"
    clause: 5.8
    label: {zh: 可膨胀性系数的扩展不确定度（k=2）, en: Expanded uncertainty of the expansibility (k = 2)}
    cases:
      phase == "liquid": 0 %
      phase == "gas" and nonstandard_geometry: U_m
      otherwise: {formula: "max(wedge_expansibility_uncertainty(tau, epsilon))", equation: 6}
    report: {significant: 2, rounding: up}
    examples:
      - {phase: liquid, expect: 0}
      - {phase: gas, nonstandard_geometry: true, U_m: 0.5, expect: 0.5}
      - {phase: gas, tau: [0.9, 0.88], epsilon: [0.9, 0.8], expect: 5}
  s_i:
    name: repeatability
    per: points
    unit: "%"
    clause: 7.6.3
    label: {zh: 流出系数的相对标准偏差, en: Relative standard deviation of C}
    formula: stdev(C_ij) / C_i
    report: {decimals: 3}
    examples:
      - {C_ij: [0.6993, 0.7, 0.7007], expect: 0.1}
      - {C_ij: [0.7], expect: undetermined}
  U_A:
    name: repeatability_uncertainty
    per: points
    unit: "%"
    clause: 7.6.3
    label: {zh: 平均值的 95 % 置信半宽（t 分布）, en: "Half-width of the 95 % interval of the mean, by Student's t"}
    formula: student_t(95 %, count(runs) - 1) * s_i / sqrt(count(runs))
    report: {significant: 2, rounding: up}
    examples:
      - {runs: 3, s_i: 0.1, expect: 0.24841377118}
      - {runs: 6, s_i: 0.1, expect: 0.10494356399}
  u_i:
    name: standard_uncertainty
    per: points
    unit: "%"
    clause: 7.6.3
    label: {zh: 流出系数的合成标准不确定度, en: Combined standard uncertainty of C}
    remark:
      zh: 模型为式（1）解出的 C，略去常数因子。D 和 h 的误差在以同样的尺寸计算流量时抵消。
      en: The model is formula (1) solved for C, without its constant factors. Errors in D and h cancel when the flow is computed from the same dimensions.
    budget:
      model: f_r * q_s / (epsilon_s * sqrt(Delta_p_s * rho_s))
      relative: true
      components:
        f_r: {unit: "", type: A, standard: U_A / 2, label: {zh: 重复性, en: Repeatability}}
        q_s: {unit: kg/s, type: B, distribution: normal, expanded: U_s, k: 2, label: {zh: 标准流量, en: Reference flow}}
        Delta_p_s: {unit: kPa, type: B, distribution: normal, expanded: U_dp, k: 2, label: {zh: 差压, en: Differential pressure}}
        rho_s: {unit: kg/m3, type: B, distribution: normal, expanded: U_rho, k: 2, label: {zh: 密度, en: Density}}
        epsilon_s: {unit: "", type: B, distribution: normal, expanded: U_epsilon, k: 2, label: {zh: 可膨胀性系数, en: Expansibility}}
    report: {significant: 3}
    examples:
      - {U_A: 0.12, U_s: 0.1, U_dp: 0.16, U_rho: 0.06, U_epsilon: 0.2, expect: 0.13388427839}
  U_i:
    name: uncertainty
    per: points
    unit: "%"
    clause: 7.6.1
    label: {zh: 流出系数的扩展不确定度（k=2）, en: Expanded uncertainty of C (k = 2)}
    formula: 2 * u_i
    report: {significant: 2, rounding: up}
    examples:
      - {u_i: 0.101, expect: 0.202, reported: "0.21"}
  nu:
    name: degrees_of_freedom
    per: series
    clause: 7.6.3
    label: {zh: 拟合的自由度, en: Degrees of freedom of the fit}
    formula: count(points) - curve_degree(curve) - 1
    report: {decimals: 0}
    examples:
      - {curve: log-quadratic, points: 7, expect: 4}
  U_fit:
    name: fit_uncertainty
    per: series
    unit: "%"
    clause: 7.6.3
    label: {zh: 各点偏离曲线的 95 % 半宽（t 分布）, en: "Half-width of the 95 % scatter about the curve, by Student's t"}
    valid: nu >= 1
    formula: student_t(95 %, nu) * sqrt(sum(v_i**2) / nu)
    report: {significant: 2, rounding: up}
    examples:
      - {curve: constant, v_i: [0.03, -0.04, 0.01], expect: 0.15513435038}
      - {curve: log-linear, v_i: [0.01, -0.02, 0.01], expect: 0.31123718171}
      - {curve: log-linear, v_i: [0, 0], expect: undetermined}
  G:
    name: gap_factor
    per: series
    clause: 7.6.3
    label: {zh: 试验点之间不确定度的放大倍数, en: Factor by which the uncertainty grows between the points}
    remark: {zh: 常数和直线在两点之间不会比两端更不确定。, en: A constant or a straight line is never less sure between its points than at its ends.}
    cases:
      curve == "log-quadratic": sqrt(Max(1, max_leverage(x_i, 2)))
      curve == "log-cubic": sqrt(Max(1, max_leverage(x_i, 3)))
      otherwise: 1
    report: {decimals: 2}
    examples:
      - {curve: log-quadratic, x_i: [4, 4.1, 4.2, 4.3, 6], expect: 2.1352594462}
      - {curve: log-cubic, x_i: [4, 4.1, 4.2, 4.3, 6], expect: 25.454417328}
      - {curve: log-quadratic, x_i: [4, 4.5, 5, 5.5, 6], expect: 1}
      - {curve: log-cubic, x_i: [4, 4.5, 5, 5.5, 6], expect: 1}
      - {curve: inverse-root, expect: 1}
  U_cal:
    name: calibration_uncertainty
    per: series
    unit: "%"
    clause: 7.6.3
    label: {zh: 标定曲线的扩展不确定度（k=2）, en: Expanded uncertainty of the curve (k = 2)}
    formula: G * sqrt(max(U_i)**2 + U_fit**2)
    report: {significant: 2, rounding: up}
    examples:
      - {U_i: [0.1, 0.4, 0.2], U_fit: 0.3, G: 1, expect: 0.5}
      - {U_i: [0.1, 0.4, 0.2], U_fit: 0.3, G: 3, expect: 1.5}
  U_max:
    name: calibration_uncertainty
    unit: "%"
    clause: 7.6.3
    label: {zh: 各序列中最大的扩展不确定度（k=2）, en: Largest expanded uncertainty of any series (k = 2)}
    formula: max(U_cal)
    report: {significant: 2, rounding: up}
    examples:
      - {U_cal: [0.2, 0.301], expect: 0.301, reported: "0.31"}

checks:
  uncertainty-method-stated:
    clause: 7.6.2
    level: condition
    require: known(uncertainty_method)
    text: {zh: 记录写明了评定试验装置不确定度的方法, en: The record names the method used for the uncertainty of the facility}
    examples:
      - {uncertainty_method: gum, outcome: pass}
      - {outcome: undetermined}
  facility-uncertainty-stated:
    per: points
    clause: 7.6.2
    level: condition
    attestable: false
    require: known(U_s) and known(U_dp) and known(U_rho)
    text:
      zh: 每个试验点都记有流量、差压和密度的不确定度
      en: Each point records the uncertainty of its flow, differential pressure and density
    examples:
      - {U_s: 0.1, U_dp: 0.1, U_rho: 0.05, outcome: pass}
      - {U_s: 0.1, U_dp: 0.1, conditions_attested: true, outcome: undetermined}
  run-count:
    per: points
    clause: 7.6.3
    level: condition
    require: count(runs) >= 2
    text: {zh: 每个试验点有重复测量，可作统计, en: "Each point is repeated, so that its scatter can be estimated"}
    examples:
      - {runs: 3, outcome: pass}
      - {runs: 2, outcome: pass}
      - {runs: 1, outcome: fail}
  result-known:
    clause: 7.6.3
    level: condition
    attestable: false
    require: known(U_max)
    text: {zh: 各序列的曲线及其不确定度均已算出, en: The curve of every series and its uncertainty can be computed}
    examples:
      - {U_max: 0.3, outcome: pass}
      - {conditions_attested: true, outcome: undetermined}
