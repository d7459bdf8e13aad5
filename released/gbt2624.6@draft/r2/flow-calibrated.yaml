# Flow through a calibrated wedge. These inputs have the names of one series' results in a calibration.
for: [flow]

inputs:
  curve_c0: {symbol: c_0, when: calibrated, label: {zh: 曲线系数 c₀, en: Curve coefficient c₀}}
  curve_c1:
    symbol: c_1
    when: calibrated
    label: {zh: 曲线系数 c₁, en: Curve coefficient c₁}
    explained:
      slip x10: &another-curve {zh: 所得曲线仍是某台楔形装置可能有的，只能与标定报告核对, en: "Some wedge could still have that curve, and only the calibration report shows that this one has not"}
  curve_c2: {symbol: c_2, when: calibrated, label: {zh: 曲线系数 c₂, en: Curve coefficient c₂}}
  curve_c3:
    symbol: c_3
    when: calibrated
    label: {zh: 曲线系数 c₃, en: Curve coefficient c₃}
    explained:
      slip /10 /1000: *another-curve
  calibrated_reynolds_min:
    symbol: Re_min
    above: 0
    when: calibrated
    label: {zh: 标定的最小雷诺数, en: Lowest Reynolds number calibrated}
    plausible: [0.001, 3e8]
    aliases: [标定雷诺数下限]
  calibrated_reynolds_max:
    symbol: Re_max
    above: 0
    when: calibrated
    label: {zh: 标定的最大雷诺数, en: Highest Reynolds number calibrated}
    plausible: [0.001, 3e8]
    aliases: [标定雷诺数上限]
    explained:
      slip x10: {zh: 两者都是可能的标定范围，只能与标定报告核对, en: "Either range can be calibrated, and only the report shows which was"}
  calibration_uncertainty:
    symbol: U_cal
    unit: "%"
    above: 0
    when: calibrated
    label: {zh: 标定曲线的扩展不确定度（k=2）, en: Expanded uncertainty of the curve (k = 2)}
    plausible: [0.02, 30]
    aliases: [标定不确定度, 校准不确定度]
    explained:
      slip x10 /10: {zh: 两者都是可能的不确定度，记录中无可对照, en: "Either uncertainty is possible, and nothing in a record compares with it"}
  calibration_matches:
    type: flag
    when: calibrated
    label: {zh: 标定属于本台装置、本流向和本组取压口, en: "The calibration is of this meter, direction and set of tappings"}

constraints:
  curve-needs-calibrated:
    field: calibrated
    require: calibrated or not (given(curve) or given(c_0))
    text: {zh: 给出标定曲线时应为“是”, en: must be true when the record gives a calibration curve}
    examples:
      - {calibrated: true, curve: constant, expect: true}
      - {curve: constant, expect: false}
      - {c_0: 0.71, expect: false}
      - {expect: true}
  curve-takes-coefficients:
    field: curve
    require: >-
      (curve_degree(curve) >= 1 or c_1 == 0) and (curve_degree(curve) >= 2 or c_2 == 0)
      and (curve_degree(curve) >= 3 or c_3 == 0)
    text: {zh: 所给系数的个数多于这种曲线所需, en: has fewer coefficients than the record gives}
    examples:
      - {curve: constant, c_1: 0, c_2: 0, c_3: 0, expect: true}
      - {curve: constant, c_1: 0.1, expect: false}
      - {curve: log-linear, c_1: 0.1, c_2: 0, c_3: 0, expect: true}
      - {curve: log-linear, c_2: 0.1, expect: false}
      - {curve: log-quadratic, c_2: 0.1, c_3: 0, expect: true}
      - {curve: log-quadratic, c_3: 0.1, expect: false}
      - {curve: log-cubic, c_3: 0.1, expect: true}
  calibrated-range-order:
    field: calibrated_reynolds_min
    require: Re_min < Re_max
    text: {zh: 应小于标定的最大雷诺数, en: must be below the highest Reynolds number calibrated}
    examples:
      - {Re_max: 100000, Re_min: 99990, expect: true}
      - {Re_max: 100000, Re_min: 100000, expect: false}
      - {Re_max: 100000, Re_min: 100010, expect: false}
  curve-positive:
    field: curve_c0
    require: not calibrated or C_low > 0 and C_high > 0
    text:
      zh: 曲线在标定范围两端给出的流出系数应为正
      en: must give a positive discharge coefficient at both ends of the calibrated range
    examples:
      - {calibrated: true, C_high: 0.7, C_low: 0.0001, expect: true}
      - {calibrated: true, C_high: 0.7, C_low: 0, expect: false}
      - {calibrated: true, C_high: 0.7, C_low: -0.0001, expect: false}
      - {calibrated: true, C_low: 0.7, C_high: 0.0001, expect: true}
      - {calibrated: true, C_low: 0.7, C_high: 0, expect: false}
      - {calibrated: true, C_low: 0.7, C_high: -0.0001, expect: false}
      - {expect: true}

values:
  from_kd2:
    name: curve_from_kd2
    clause: B
    label: {zh: 常数流出系数取自 Kd², en: The constant coefficient comes from Kd²}
    when: calibrated
    formula: curve == "constant" and given(Kd2_read) and not given(c_0)
    examples:
      - {calibrated: true, curve: constant, Kd2_read: 3, expect: true}
      - {calibrated: true, curve: constant, Kd2_read: 3, c_0: 0.71, expect: false}
      - {calibrated: true, curve: log-linear, Kd2_read: 3, expect: false}
      - {expect: not-applicable}
  a_0:
    name: curve_c0
    clause: 7.5
    label: {zh: 曲线系数 c₀, en: Curve coefficient c₀}
    when: calibrated
    cases:
      from_kd2: C_K
      otherwise: c_0
    report: {significant: 9}
    examples:
      - {calibrated: true, curve: constant, c_0: 0.71, expect: 0.71}
      - {calibrated: true, curve: constant, Kd2_read: 3, C_K: 0.7, expect: 0.7}
      - {expect: not-applicable}
  a_1:
    name: curve_c1
    clause: 7.5
    label: {zh: 曲线系数 c₁, en: Curve coefficient c₁}
    when: calibrated
    cases:
      curve_degree(curve) >= 1: c_1
      otherwise: 0
    report: {significant: 9}
    examples:
      - {calibrated: true, curve: log-linear, c_1: 0.01, expect: 0.01}
      - {calibrated: true, curve: log-linear, expect: undetermined}
      - {calibrated: true, curve: constant, expect: 0}
      - {expect: not-applicable}
  a_2:
    name: curve_c2
    clause: 7.5
    label: {zh: 曲线系数 c₂, en: Curve coefficient c₂}
    when: calibrated
    cases:
      curve_degree(curve) >= 2: c_2
      otherwise: 0
    report: {significant: 9}
    examples:
      - {calibrated: true, curve: log-quadratic, c_2: 0.01, expect: 0.01}
      - {calibrated: true, curve: log-quadratic, expect: undetermined}
      - {calibrated: true, curve: log-linear, expect: 0}
      - {expect: not-applicable}
  a_3:
    name: curve_c3
    clause: 7.5
    label: {zh: 曲线系数 c₃, en: Curve coefficient c₃}
    when: calibrated
    cases:
      curve_degree(curve) >= 3: c_3
      otherwise: 0
    report: {significant: 9}
    examples:
      - {calibrated: true, curve: log-cubic, c_3: 0.01, expect: 0.01}
      - {calibrated: true, curve: log-cubic, expect: undetermined}
      - {calibrated: true, curve: log-quadratic, expect: 0}
      - {expect: not-applicable}
  C_low:
    name: discharge_coefficient_low
    clause: 7.5
    label: {zh: 标定范围下端的流出系数, en: Discharge coefficient at the bottom of the calibrated range}
    when: calibrated
    formula: calibration_curve(curve, a_0, a_1, a_2, a_3, Re_min)
    report: {decimals: 4}
    plausible:
      cases:
        nonstandard_geometry: ["Min(0.3, 0.01 * sqrt(Re_min))", 1.2]
        otherwise: ["Min(0.5, 0.015 * sqrt(Re_min))", 1]
    examples:
      - {calibrated: true, curve: inverse-root, c_0: 0.72, c_1: -2, Re_min: 10000, expect: 0.7}
      - {expect: not-applicable}
  C_high:
    name: discharge_coefficient_high
    clause: 7.5
    label: {zh: 标定范围上端的流出系数, en: Discharge coefficient at the top of the calibrated range}
    when: calibrated
    formula: calibration_curve(curve, a_0, a_1, a_2, a_3, Re_max)
    report: {decimals: 4}
    plausible:
      cases:
        nonstandard_geometry: ["Min(0.3, 0.01 * sqrt(Re_max))", 1.2]
        otherwise: ["Min(0.5, 0.015 * sqrt(Re_max))", 1]
    examples:
      - {calibrated: true, curve: inverse-root, c_0: 0.72, c_1: -2, Re_max: 1e6, expect: 0.718}
      - {expect: not-applicable}
  C_rise:
    name: least_rise
    clause: 7.5
    label: {zh: 标定范围内 C − Re·dC/dRe 的最小值, en: Least of C − Re·dC/dRe in the calibrated range}
    when: calibrated
    formula: least_rise(curve, a_0, a_1, a_2, a_3, Re_min, Re_max)
    report: {decimals: 3}
    examples:
      - {calibrated: true, curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 100, Re_max: 400, expect: 0.225}
      - {expect: not-applicable}
  Re_1:
    name: ideal_reynolds
    clause: 4
    label: {zh: 流出系数为 1 时的雷诺数, en: Reynolds number if C were 1}
    when: calibrated
    formula: wedge_reynolds(wedge_mass_flow(1, epsilon, D, beta, Delta_p, rho), mu, D)
    report: {significant: 4}
    examples:
      - {calibrated: true, epsilon: 1, D: 100, beta: 0.6, Delta_p: 25, rho: 998, mu: 0.001, expect: 272579.58902}
      - {expect: not-applicable}
  Re_solved:
    name: solved_reynolds
    clause: 4
    label: {zh: 在标定范围内迭代所得的雷诺数, en: Reynolds number found by iteration within the calibrated range}
    when: calibrated
    solve:
      equation: Re_solved == Re_1 * calibration_curve(curve, a_0, a_1, a_2, a_3, Re_solved)
      between: [Re_min, Re_max]
    report: {significant: 4}
    examples:
      - {calibrated: true, curve: inverse-root, c_0: 0.72, c_1: -2, Re_min: 1e4, Re_max: 1e6, Re_1: 1e5, expect: 71250.735216}
      - {calibrated: true, curve: constant, c_0: 0.5, Re_min: 1e4, Re_max: 1e6, Re_1: 2000000, expect: 1000000}
      - {calibrated: true, curve: constant, c_0: 0.5, Re_min: 1e4, Re_max: 1e6, Re_1: 2000100, expect: undetermined}
      - {calibrated: true, curve: constant, c_0: 0.5, Re_min: 1e4, Re_max: 1e6, Re_1: 20000, expect: 10000}
      - {calibrated: true, curve: constant, c_0: 0.5, Re_min: 1e4, Re_max: 1e6, Re_1: 19999, expect: undetermined}
      - {expect: not-applicable}

checks:
  within-calibrated-range:
    clause: 7.1
    level: requirement
    when: calibrated
    otherwise: {zh: 装置未经标定, en: The meter is not calibrated}
    remark:
      zh: 以 Re/C 比较，这样无须在标定范围之外计算曲线。
      en: Re/C is compared, so the curve is never evaluated outside the calibrated range.
    require: Re_min / C_low <= Re_1 <= Re_max / C_high
    text: {zh: 雷诺数在标定范围之内（以 Re/C 比较）, en: The Reynolds number is within the calibrated range (compared as Re/C)}
    examples:
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 10001, outcome: pass}
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 10000, outcome: pass}
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 9999, outcome: fail}
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 999900, outcome: pass}
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 1000000, outcome: pass}
      - {calibrated: true, Re_min: 7000, C_low: 0.7, Re_max: 720000, C_high: 0.72, Re_1: 1000100, outcome: fail}
      - {outcome: not-applicable}
  calibration-matches:
    clause: 7.4
    level: condition
    waivable: false
    when: calibrated
    otherwise: {zh: 装置未经标定, en: The meter is not calibrated}
    require: calibration_matches
    text:
      zh: 所用标定数据属于本台装置、本流向和本组取压口
      en: The calibration used is that of this meter, direction and set of tappings
    examples:
      - {calibrated: true, calibration_matches: true, outcome: pass}
      - {calibrated: true, calibration_matches: false, outcome: fail}
      - {outcome: not-applicable}
