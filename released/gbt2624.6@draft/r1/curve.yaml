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
