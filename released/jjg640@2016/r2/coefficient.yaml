# The calculation of 7.2.2.2: formulas (7) to (10) and (12) to (16).
for: [coefficient]

inputs:
  element:
    type: choice
    label: {zh: 差压件, en: Element}
    aliases: [节流件, 节流件类型]
    choices:
      orifice-plate: {zh: 标准孔板, en: Orifice plate}
      isa-1932-nozzle: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}
      long-radius-nozzle: {zh: 长径喷嘴, en: Long-radius nozzle}
      venturi-nozzle: {zh: 文丘里喷嘴, en: Venturi nozzle}
      venturi-tube-cast: {zh: 铸造收缩段经典文丘里管, en: "Venturi tube, cast"}
      venturi-tube-machined: {zh: 机械加工收缩段经典文丘里管, en: "Venturi tube, machined"}
      venturi-tube-welded: {zh: 粗焊铁板收缩段经典文丘里管, en: "Venturi tube, welded"}
      non-standard: {zh: 非标准节流件, en: Non-standard throttling element}
      non-throttling: {zh: 非节流式差压件, en: Non-throttling element}
  bore_diameter:
    symbol: d
    unit: mm
    above: 0
    when: element not in ("non-standard", "non-throttling")
    label: {zh: 节流孔或喉部直径, en: Bore or throat diameter}
    aliases: [节流孔直径, 喉部直径, 孔径]
  area_ratio:
    symbol: m
    above: 0
    below: 1
    when: element in ("non-standard", "non-throttling")
    label: {zh: 节流面积比, en: Area ratio}
    aliases: [面积比]
    plausible: {at_least: 0.006}
  differential_pressure:
    per: runs
    symbol: Delta_p
    unit: kPa
    above: 0
    label: {zh: 差压, en: Differential pressure}
    aliases: [差压值, 差压示值]
    plausible: {between: [0.0001, 5000], factor: 4}
  water_density:
    per: runs
    symbol: rho_rec
    unit: kg/m3
    above: 0
    when: element != "non-throttling"
    label: {zh: 水的密度, en: Water density}
    aliases: [水密度, 密度, 介质密度]
    plausible:
      cases:
        fluid == "water": [870, 1040]
        fluid == "liquid": [400, 2000]
        fluid in ("air", "gas", "steam"): [0.05, 500]
        otherwise: [0.05, 14000]
      factor: 1.5
      hint: {zh: 检测介质类别（test_medium）是否选对？, en: "Is test_medium right?"}
  discharge_coefficient:
    per: runs
    symbol: C_rec
    above: 0
    when: element == "non-throttling"
    label: {zh: 按装置自身公式算得的流出系数, en: Coefficient by the device's own formula}
    aliases: [流出系数]

constraints:
  bore-within-pipe:
    field: bore_diameter
    require: d < D
    text: {zh: 节流孔直径应小于管道内径, en: must be below the pipe diameter}
    examples:
      - {d: 99.999, D: 100, expect: true}
      - {d: 100, D: 100, expect: false}
      - {d: 100.001, D: 100, expect: false}

  density-of-water:
    field: water_density
    per: runs
    when: fluid == "water"
    require: 800 [kg/m3] <= rho_rec <= 1100 [kg/m3]
    text:
      zh: 超出水的密度范围（应在 800 至 1100 kg/m³）；请核对单位，其他介质请填写检测介质类别（test_medium）
      en: is not a density of water (800 to 1100 kg/m³); check the unit, or set test_medium
    examples:
      - {rho_rec: 799.99, expect: false}
      - {rho_rec: 800, expect: true}
      - {rho_rec: 1100, expect: true}
      - {rho_rec: 1100.01, expect: false}
      - {rho_rec: 1.2, test_medium: air, expect: true}

values:
  beta:
    name: diameter_ratio
    clause: 3.1.16
    label: {zh: 直径比, en: Diameter ratio}
    when: (stage != "in-service" or given(points)) and element not in ("non-standard", "non-throttling")
    formula: d / D
    report: {decimals: 4}
    plausible: {at_least: 0.08}
    examples:
      - {stage: initial, element: orifice-plate, d: 55.04, D: 100.2, expect: 0.54930139721}
      - {stage: in-service, points: 1, element: venturi-nozzle, d: 50, D: 100, expect: 0.5}
      - {stage: in-service, element: orifice-plate, expect: not-applicable}
      - {stage: initial, element: non-standard, expect: not-applicable}
      - {stage: initial, element: non-throttling, expect: not-applicable}

  rho_1:
    name: water_density
    per: runs
    unit: kg/m3
    clause: 7.2.2.2
    label: {zh: 水的密度, en: Water density}
    when: element != "non-throttling"
    override: rho_rec
    valid: fluid == "water"
    formula: water_density(t)
    report: {decimals: 2}
    examples:
      - {element: orifice-plate, t: 21.2, expect: 997.95142889}
      - {element: orifice-plate, t: 21.2, rho_rec: 997.9, expect: 997.9}
      - {element: orifice-plate, t: 21.2, other_medium: true, expect: undetermined}
      - {element: orifice-plate, t: 21.2, test_medium: air, expect: undetermined}
      - {element: orifice-plate, other_medium: true, rho_rec: 835, expect: 835}
      - {element: non-throttling, t: 21.2, expect: not-applicable}

  C_ij:
    name: discharge_coefficient
    per: runs
    clause: 7.2.2.2
    label: {zh: 单次流出系数, en: Discharge coefficient of the run}
    cases:
      element not in ("non-standard", "non-throttling"):
        equation: 7
        numeric: {q_s: m3/h, d: mm, rho_1: kg/m3, Delta_p: kPa}
        formula: 7.90847 * sqrt(1 - beta**4) * q_s / d**2 * sqrt(rho_1 / Delta_p)
      element == "non-standard":
        equation: 10
        numeric: {q_s: m3/h, D: mm, rho_1: kg/m3, Delta_p: kPa}
        formula: 7.90847 * sqrt(1 - m**2) * q_s / (m * D**2) * sqrt(rho_1 / Delta_p)
      element == "non-throttling": C_rec
    report: {decimals: 4}
    plausible:
      cases:
        element == "orifice-plate": [0.4, 0.9]
        element == "non-standard": [0.35, 1.35]
        element == "non-throttling": [0.25, 2.4]
        otherwise: [0.62, 1.35]
      factor: 2
      across: points
      hint: {zh: 请核对单位、直径、差压件和检测介质类别, en: "Check the units, the diameters, the element and test_medium"}
    examples:
      - {element: orifice-plate, beta: 0.55, d: 55, q_s: 60, rho_1: 998, Delta_p: 61, expect: 0.6047552789}
      - {element: non-standard, m: 0.36, D: 100.2, q_s: 60, rho_1: 998, Delta_p: 23, expect: 0.80680126759}
      - {element: non-throttling, C_rec: 0.7412, expect: 0.7412}
      - {element: orifice-plate, C_rec: 0.7412, expect: undetermined}

  alpha_ij:
    name: flow_coefficient
    per: runs
    clause: 7.2.2.2
    label: {zh: 单次流量系数, en: Flow coefficient of the run}
    when: element != "non-throttling" or given(m)
    cases:
      element not in ("non-standard", "non-throttling"):
        equation: 8
        numeric: {q_s: m3/h, d: mm, rho_1: kg/m3, Delta_p: kPa}
        formula: 7.90847 * q_s / d**2 * sqrt(rho_1 / Delta_p)
      otherwise: C_ij / sqrt(1 - m**2)
    report: {decimals: 4}
    examples:
      - {element: orifice-plate, d: 55, q_s: 60, rho_1: 998, Delta_p: 61, expect: 0.63448110911}
      - {element: non-standard, m: 0.36, C_ij: 0.81, expect: 0.86821158728}
      - {element: non-throttling, m: 0.6, C_ij: 0.72, expect: 0.9}
      - {element: non-throttling, C_ij: 0.72, expect: not-applicable}

  C_i:
    name: discharge_coefficient
    per: points
    clause: 7.2.2.2
    equation: 12
    label: {zh: 流出系数, en: Discharge coefficient}
    formula: mean(C_ij)
    report: {decimals: 4}
    examples:
      - {C_ij: [0.601, 0.602, 0.606], expect: 0.603}

  alpha_i:
    name: flow_coefficient
    per: points
    clause: 7.2.2.2
    label: {zh: 流量系数, en: Flow coefficient}
    when: element != "non-throttling" or given(m)
    formula: mean(alpha_ij)
    report: {decimals: 4}
    examples:
      - {element: orifice-plate, alpha_ij: [0.631, 0.632, 0.636], expect: 0.633}
      - {element: non-throttling, m: 0.6, alpha_ij: [0.9, 0.91, 0.92], expect: 0.91}
      - {element: non-throttling, expect: not-applicable}

  C:
    name: discharge_coefficient
    clause: 7.2.2.2
    equation: 13
    label: {zh: 流出系数, en: Discharge coefficient}
    when: stage != "in-service" or given(points)
    formula: (max(C_i) + min(C_i)) / 2
    report: {decimals: 4}
    examples:
      - {C_i: [0.601, 0.609, 0.602], expect: 0.605}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}

  alpha:
    name: flow_coefficient
    clause: 7.2.2.2
    label: {zh: 流量系数, en: Flow coefficient}
    when: (stage != "in-service" or given(points)) and (element != "non-throttling" or given(m))
    cases:
      element not in ("non-standard", "non-throttling"): {formula: C / sqrt(1 - beta**4), equation: 9}
      otherwise: C / sqrt(1 - m**2)
    report: {decimals: 4}
    examples:
      - {stage: initial, element: orifice-plate, C: 0.605, beta: 0.55, expect: 0.6347378591}
      - {stage: initial, element: non-standard, C: 0.81, m: 0.36, expect: 0.86821158728}
      - {stage: in-service, points: 1, element: non-throttling, C: 0.72, m: 0.6, expect: 0.9}
      - {stage: initial, element: non-throttling, C: 0.72, expect: not-applicable}
      - {stage: in-service, element: orifice-plate, expect: not-applicable}

  E:
    name: error
    unit: "%"
    clause: 7.2.2.2
    equation: 14
    label: {zh: 最大示值误差, en: Largest error}
    when: stage != "in-service" or given(points)
    valid: n_points >= 2
    formula: (max(C_i) - min(C_i)) / (max(C_i) + min(C_i))
    report: {decimals: 2}
    examples:
      - {q_set: [60, 30, 6], C_i: [0.601, 0.609, 0.602], expect: 0.66115702479}
      - {q_set: [60, 6], C_i: [0.606, 0.594], expect: 1}
      - {q_set: [60, 60], C_i: [0.606, 0.594], expect: undetermined}
      - {q_set: [60], C_i: [0.606], expect: undetermined}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
      - {C_i: [0.606, 0.594], expect: 1}
      - {C_i: [0.606], expect: undetermined}

  E_ri:
    name: repeatability
    per: points
    unit: "%"
    clause: 7.2.2.2
    equation: 15
    label: {zh: 重复性, en: Repeatability}
    formula: stdev(C_ij) / C_i
    report: {decimals: 2}
    examples:
      - {C_ij: [0.601, 0.602, 0.606], expect: 0.4387647282}
      - {C_ij: [0.601], expect: undetermined}

  E_r:
    name: repeatability
    unit: "%"
    clause: 7.2.2.2
    equation: 16
    label: {zh: 重复性, en: Repeatability}
    when: stage != "in-service" or given(points)
    formula: max(E_ri)
    report: {decimals: 2}
    examples:
      - {E_ri: [0.03, 0.11, 0.08], expect: 0.11}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
