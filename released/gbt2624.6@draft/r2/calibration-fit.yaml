# 7.5: the curve through the points of each series, by unweighted least squares.
for: [calibration]

inputs:
  curve_tolerance:
    symbol: T_C
    unit: "%"
    above: 0
    label: {zh: 用户允许的偏离曲线的限值, en: Departure from the curve that the user allows}
    plausible: [0.01, 30]
    aliases: [允许偏差, 拟合允差]

values:
  x_i:
    name: curve_variable
    per: points
    clause: 7.5
    label: {zh: 曲线的自变量, en: Variable of the curve}
    when: curve != "constant"
    formula: curve_variable(curve, Re_i)
    examples:
      - {curve: inverse-root, Re_i: 40000, expect: 0.005}
      - {curve: constant, expect: not-applicable}
  C_mean:
    name: discharge_coefficient
    per: series
    clause: 7.5
    label: {zh: 平均流出系数, en: Mean discharge coefficient}
    formula: mean(C_i)
    report: {decimals: 4}
    examples:
      - {C_i: [0.71, 0.712, 0.717], expect: 0.713}
  c_0:
    name: curve_c0
    per: series
    clause: 7.5
    label: {zh: 曲线系数 c₀, en: Curve coefficient c₀}
    cases:
      curve == "constant": C_mean
      curve in ("inverse-root", "log-linear"): fit(C_i, x_i, 1, 0)
      curve == "log-quadratic": fit(C_i, x_i, 2, 0)
      curve == "log-cubic": fit(C_i, x_i, 3, 0)
    report: {significant: 9}
    examples:
      - {curve: constant, C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.7106}
      - {curve: log-linear, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.6736}
      - {curve: log-quadratic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.5266}
      - {curve: log-cubic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.4461}
      - {curve: inverse-root, x_i: [0.01, 0.005], C_i: [0.7, 0.71], expect: 0.72}
  c_1:
    name: curve_c1
    per: series
    clause: 7.5
    label: {zh: 曲线系数 c₁, en: Curve coefficient c₁}
    cases:
      curve in ("inverse-root", "log-linear"): fit(C_i, x_i, 1, 1)
      curve == "log-quadratic": fit(C_i, x_i, 2, 1)
      curve == "log-cubic": fit(C_i, x_i, 3, 1)
      otherwise: 0
    report: {significant: 9}
    examples:
      - {curve: constant, expect: 0}
      - {curve: log-linear, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.0074}
      - {curve: log-quadratic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.0674}
      - {curve: log-cubic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.1168333333}
      - {curve: inverse-root, x_i: [0.01, 0.005], C_i: [0.7, 0.71], expect: -2}
  c_2:
    name: curve_c2
    per: series
    clause: 7.5
    label: {zh: 曲线系数 c₂, en: Curve coefficient c₂}
    cases:
      curve == "log-quadratic": fit(C_i, x_i, 2, 2)
      curve == "log-cubic": fit(C_i, x_i, 3, 2)
      otherwise: 0
    report: {significant: 9}
    examples:
      - {curve: log-linear, expect: 0}
      - {curve: log-quadratic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: -0.006}
      - {curve: log-cubic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: -0.016}
  c_3:
    name: curve_c3
    per: series
    clause: 7.5
    label: {zh: 曲线系数 c₃, en: Curve coefficient c₃}
    cases:
      curve == "log-cubic": fit(C_i, x_i, 3, 3)
      otherwise: 0
    report: {significant: 9}
    examples:
      - {curve: log-quadratic, expect: 0}
      - {curve: log-cubic, x_i: [4, 4.5, 5, 5.5, 6], C_i: [0.7, 0.709, 0.713, 0.716, 0.715], expect: 0.0006666666667}
  Re_min:
    name: calibrated_reynolds_min
    per: series
    clause: 7.4
    label: {zh: 标定的最小雷诺数, en: Lowest Reynolds number calibrated}
    formula: min(Re_i)
    report: {decimals: 0}
    examples:
      - {Re_i: [200000, 50001, 400000], expect: 50001}
  Re_max:
    name: calibrated_reynolds_max
    per: series
    clause: 7.4
    label: {zh: 标定的最大雷诺数, en: Highest Reynolds number calibrated}
    formula: max(Re_i)
    report: {decimals: 0}
    examples:
      - {Re_i: [200000, 400000, 50000], expect: 400000}
  C_fit:
    name: fitted_coefficient
    per: points
    clause: 7.5
    label: {zh: 曲线上的流出系数, en: Discharge coefficient on the curve}
    formula: calibration_curve(curve, c_0, c_1, c_2, c_3, Re_i)
    report: {decimals: 4}
    examples:
      - {curve: inverse-root, c_0: 0.72, c_1: -2, Re_i: 40000, expect: 0.71}
  v_i:
    name: residual
    per: points
    unit: "%"
    clause: 7.5
    label: {zh: 相对于曲线的偏离, en: Departure from the curve}
    formula: (C_i - C_fit) / C_fit
    report: {decimals: 3}
    plausible:
      cases:
        Re_min >= 1e4 and not nonstandard_geometry: [-5, 5]
        Re_min >= 1e4: [-10, 10]
        Re_min >= 100: [-30, 30]
        curve != "constant": [-60, 100]
      hint: {zh: 该点是否有误，曲线形式是否合适？, en: "Is the point wrong, or the form of the curve?"}
    examples:
      - {C_i: 0.6993, C_fit: 0.7, expect: -0.1}
  v_max:
    name: largest_residual
    per: series
    unit: "%"
    clause: 7.5
    label: {zh: 相对于曲线的最大偏离, en: Largest departure from the curve}
    formula: max(Abs(v_i))
    report: {decimals: 3}
    examples:
      - {v_i: [0.1, -0.2, 0.1], expect: 0.2}
  C_rise:
    name: least_rise
    per: series
    clause: 7.5
    label: {zh: 标定范围内 C − Re·dC/dRe 的最小值, en: Least of C − Re·dC/dRe in the calibrated range}
    formula: least_rise(curve, c_0, c_1, c_2, c_3, Re_min, Re_max)
    report: {decimals: 3}
    examples:
      - {curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 100, Re_max: 400, expect: 0.225}
  w_max:
    name: overshoot
    per: series
    unit: "%"
    clause: 7.5
    label: {zh: 曲线超出各点流出系数范围的幅度, en: How far the curve goes above or below all its points}
    when: curve in ("log-quadratic", "log-cubic")
    formula: >-
      Max(0, -cubic_least(-c_0, -c_1, -c_2, -c_3, min(x_i), max(x_i)) - max(C_i),
      min(C_i) - cubic_least(c_0, c_1, c_2, c_3, min(x_i), max(x_i))) / C_mean
    report: {decimals: 3}
    examples:
      - {curve: log-quadratic, x_i: [4, 4, 6], C_i: [0.7, 0.7, 0.7], c_0: 0.532, c_1: 0.07, c_2: -0.007, c_3: 0, expect: 1}
      - {curve: log-cubic, x_i: [4, 4, 6], C_i: [0.7, 0.7, 0.7], c_0: 1.036, c_1: -0.14, c_2: 0.014, c_3: 0, expect: 2}
      - {curve: log-cubic, x_i: [4, 5, 6], C_i: [0.6, 0.7, 0.8], c_0: 0.7, c_1: 0, c_2: 0, c_3: 0, expect: 0}
      - {curve: log-linear, expect: not-applicable}
  Kd2:
    name: kd2
    per: series
    unit: in2
    clause: B
    equation: B.1
    label: {zh: 平均流出系数对应的 Kd², en: Kd² of the mean coefficient}
    formula: C_mean * (D_0 * beta_0)**2 / sqrt(1 - beta_0**4)
    report: {significant: 5}
    examples:
      - {C_mean: 0.72, D_0: 101.6, beta_0: 0.5, expect: 2.9744512099}

checks:
  curve-within-tolerance:
    per: series
    clause: 7.5
    level: condition
    when: given(T_C) or curve == "constant"
    otherwise: {zh: 已采用非常数的曲线，且用户未规定限值, en: "The curve is not a constant, and the user sets no tolerance"}
    require: v_max <= T_C
    text: {zh: 各点偏离曲线的程度在用户允许的范围内, en: Every point lies as near the curve as the user asks}
    examples:
      - {curve: log-linear, T_C: 0.25, v_max: 0.24999, outcome: pass}
      - {curve: log-linear, T_C: 0.25, v_max: 0.25, outcome: pass}
      - {curve: log-linear, T_C: 0.25, v_max: 0.25001, outcome: fail}
      - {curve: constant, v_max: 0.1, outcome: undetermined}
      - {curve: log-linear, outcome: not-applicable}

notes:
  coefficient-unusual:
    kind: reading
    clause: 5.7
    when: not nonstandard_geometry and any(Abs(C_mean / (0.77 - 0.09 * beta_0) - 1) > 4 %)
    text:
      zh: 平均流出系数与 5.5.2 的公式值相差超过该式的不确定度（4 %），请核对尺寸、差压和流量的数值及单位
      en: A mean discharge coefficient is further from that of 5.5.2 than its uncertainty of 4 %. Check the figures and units of the dimensions, differential pressure and flow
    examples:
      - {beta_0: 0.5, C_mean: [0.696, 0.754], expect: false}
      - {beta_0: 0.5, C_mean: [0.725, 0.75401], expect: true}
      - {beta_0: 0.5, C_mean: [0.69599], expect: true}
      - {beta_0: 0.5, C_mean: [0.6], nonstandard_geometry: true, expect: false}
