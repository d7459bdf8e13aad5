# 7.5: the curve of C against Re, which a calibration fits and a flow record follows.
for: [flow, calibration]

inputs:
  curve:
    type: choice
    choices:
      constant: {zh: 常数, en: Constant}
      inverse-root: {zh: C = c₀ + c₁/√Re, en: C = c₀ + c₁/√Re}
      log-linear: {zh: lg Re 的一次式, en: Straight line in lg Re}
      log-quadratic: {zh: lg Re 的二次式, en: Quadratic in lg Re}
      log-cubic: {zh: lg Re 的三次式, en: Cubic in lg Re}
    label: {zh: 标定曲线的形式, en: Form of the calibration curve}
    aliases: [曲线形式, 拟合形式, 拟合方式]

tables:
  curve_degree:
    clause: 7.5
    label: {zh: 各种曲线的次数, en: Degree of each curve}
    by: {match: exact, label: {zh: 曲线形式, en: Curve}}
    rows: {constant: 0, inverse-root: 1, log-linear: 1, log-quadratic: 2, log-cubic: 3}
    examples:
      - {at: [constant], expect: 0}
      - {at: [inverse-root], expect: 1}
      - {at: [log-linear], expect: 1}
      - {at: [log-quadratic], expect: 2}
      - {at: [log-cubic], expect: 3}

functions:
  curve_variable:
    clause: 7.5
    label: {zh: 曲线的自变量, en: Variable of the curve}
    parameters: {form: choice, Re: ""}
    cases:
      form == "inverse-root": 1 / sqrt(Re)
      otherwise: log(Re) / log(10)
    examples:
      - {form: inverse-root, Re: 40000, expect: 0.005}
      - {form: log-cubic, Re: 50000, expect: 4.6989700043}
  calibration_curve:
    clause: 7.5
    label: {zh: 标定曲线上的流出系数, en: Discharge coefficient on the calibration curve}
    parameters: {form: choice, c_0: "", c_1: "", c_2: "", c_3: "", Re: ""}
    cases:
      form == "constant": c_0
      otherwise: c_0 + c_1 * curve_variable(form, Re) + c_2 * curve_variable(form, Re)**2 + c_3 * curve_variable(form, Re)**3
    examples:
      - {form: constant, c_0: 0.71, c_1: 0, c_2: 0, c_3: 0, Re: 1e5, expect: 0.71}
      - {form: log-cubic, c_0: 0.5, c_1: 0.1, c_2: -0.02, c_3: 0.002, Re: 1e5, expect: 0.75}
  curve_slope:
    clause: 7.5
    label: {zh: 曲线的对数斜率 d ln C / d ln Re, en: "Logarithmic slope of the curve, d ln C / d ln Re"}
    parameters: {form: choice, c_0: "", c_1: "", c_2: "", c_3: "", Re: ""}
    cases:
      form == "inverse-root": -c_1 / (2 * (c_0 * sqrt(Re) + c_1))
      otherwise: >-
        (c_1 + 2 * c_2 * curve_variable(form, Re) + 3 * c_3 * curve_variable(form, Re)**2)
        / (log(10) * calibration_curve(form, c_0, c_1, c_2, c_3, Re))
    examples:
      - {form: inverse-root, c_0: 0.75, c_1: -3.5, c_2: 0, c_3: 0, Re: 100, expect: 0.4375}
      - {form: log-cubic, c_0: 0.5, c_1: 0.1, c_2: -0.02, c_3: 0.002, Re: 1e5, expect: 0.02895296546}
      - {form: constant, c_0: 0.71, c_1: 0, c_2: 0, c_3: 0, Re: 1e5, expect: 0}
  cubic:
    clause: 7.5
    label: {zh: 三次多项式, en: A cubic}
    parameters: {c_0: "", c_1: "", c_2: "", c_3: "", x: ""}
    formula: c_0 + c_1 * x + c_2 * x**2 + c_3 * x**3
    examples:
      - {c_0: 0.5, c_1: 0.1, c_2: -0.02, c_3: 0.002, x: 5, expect: 0.75}
  cubic_trough:
    clause: 7.5
    label: {zh: 三次多项式的极小点（没有时取 0）, en: "Where a cubic has its local minimum, or 0 if it has none"}
    parameters: {c_1: "", c_2: "", c_3: ""}
    ordered: true
    cases:
      c_3 == 0 and c_2 > 0: -c_1 / (2 * c_2)
      c_3 != 0 and c_2**2 > 3 * c_1 * c_3: (sqrt(c_2**2 - 3 * c_1 * c_3) - c_2) / (3 * c_3)
      otherwise: 0
    examples:
      - {c_1: -0.006, c_2: 0.001, c_3: 0, expect: 3}
      - {c_1: -6, c_2: 0, c_3: 0, expect: 0}
      - {c_1: -6, c_2: -0.001, c_3: 0, expect: 0}
      - {c_1: 24, c_2: -9, c_3: 1, expect: 4}
      - {c_1: -24, c_2: 9, c_3: -1, expect: 2}
      - {c_1: 0.24, c_2: -0.09, c_3: 0.01, expect: 4}
      - {c_1: -0.24, c_2: 0.09, c_3: -0.01, expect: 2}
      - {c_1: 26.9997, c_2: -9, c_3: 1, expect: 3.01}
      - {c_1: 27, c_2: -9, c_3: 1, expect: 0}
      - {c_1: 27.001, c_2: -9, c_3: 1, expect: 0}
  cubic_least:
    clause: 7.5
    label: {zh: 三次多项式在 a 至 b 上的最小值, en: Least value of a cubic from a to b}
    parameters: {c_0: "", c_1: "", c_2: "", c_3: "", a: "", b: ""}
    formula: >-
      Min(cubic(c_0, c_1, c_2, c_3, a), cubic(c_0, c_1, c_2, c_3, b),
      cubic(c_0, c_1, c_2, c_3, Max(a, Min(b, cubic_trough(c_1, c_2, c_3)))))
    examples:
      - {c_0: 1, c_1: 24, c_2: -9, c_3: 1, a: 2, b: 5, expect: 17}
      - {c_0: 1, c_1: 24, c_2: -9, c_3: 1, a: 0, b: 5, expect: 1}
      - {c_0: 1, c_1: 24, c_2: -9, c_3: 1, a: 2, b: 3, expect: 19}
  least_rise:
    clause: 7.5
    label: {zh: 标定范围内 C − Re·dC/dRe 的最小值, en: Least of C − Re·dC/dRe in the calibrated range}
    remark:
      zh: 它为正时 Re/C 随 Re 增大，一个差压只对应一个流量。
      en: While it is positive, Re/C rises with Re, and a differential pressure stands for one flow only.
    parameters: {form: choice, c_0: "", c_1: "", c_2: "", c_3: "", Re_min: "", Re_max: ""}
    cases:
      form == "inverse-root": c_0 + 1.5 * Min(c_1 / sqrt(Re_min), c_1 / sqrt(Re_max))
      otherwise: >-
        cubic_least(c_0 - c_1 / log(10), c_1 - 2 * c_2 / log(10), c_2 - 3 * c_3 / log(10), c_3,
        curve_variable(form, Re_min), curve_variable(form, Re_max))
    examples:
      - {form: inverse-root, c_0: 0.75, c_1: -3.5, c_2: 0, c_3: 0, Re_min: 25, Re_max: 400, expect: -0.3}
      - {form: log-cubic, c_0: 0.9, c_1: -1.2, c_2: 0.6, c_3: -0.07, Re_min: 10, Re_max: 1e4, expect: 0.1484952856, tolerance: 1e-7}
      - {form: constant, c_0: 0.71, c_1: 0, c_2: 0, c_3: 0, Re_min: 10, Re_max: 1e4, expect: 0.71}
