# Doubts between the figures of the coefficient method. They are ours: the text has none.
for: [coefficient]

doubts:
  flow-reached:
    per: runs
    require: 0.8 * q_set <= q_s <= 1.2 * q_set
    text: {zh: 标准流量与检定流量点相符, en: The flow reached agrees with the flow set}
    examples:
      - {q_set: 75, q_ref: 73, outcome: pass}
      - {q_set: 75, q_ref: 100, outcome: fail}

  on-transmitter:
    per: runs
    field: differential_pressure
    require: Delta_p <= 1.25 * Delta_p_max
    text: {zh: 差压在所用变送器的量程之内, en: The differential pressure is within the range of its transmitter}
    examples:
      - {Delta_p: 104, Delta_p_max: 100, outcome: pass}
      - {Delta_p: 92, Delta_p_max: 10, outcome: fail}

  density-suits-temperature:
    per: runs
    field: [water_density, water_temperature]
    when: fluid == "water"
    require: 0.98 * rough_water_density(t) <= rho_rec <= 1.02 * rough_water_density(t)
    text: {zh: 水的密度与水温相符, en: The density agrees with the water's temperature}
    examples:
      - {t: 80, rho_rec: 971.8, outcome: pass}
      - {t: 20, rho_rec: 958.2, outcome: fail}

  area-ratio-stated-twice:
    field: area_ratio
    require: 0.97 * beta**2 <= m <= 1.03 * beta**2
    text: {zh: 标准节流件的面积比与两个直径相符, en: A standard element's area ratio agrees with its diameters}
    examples:
      - {stage: initial, element: orifice-plate, d: 55, D: 100, m: 0.3, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 55, D: 100, m: 0.55, outcome: fail}

  coefficient-stated-twice:
    per: runs
    field: discharge_coefficient
    when: element != "non-throttling" and fluid in ("water", "liquid")
    require: 0.97 * C_ij <= C_rec <= 1.03 * C_ij
    text: {zh: 所填的流出系数与算得的相符, en: The typed coefficient agrees with the computed one}
    examples:
      - {element: orifice-plate, C_ij: 0.6047, C_rec: 0.605, outcome: pass}
      - {element: orifice-plate, C_ij: 0.66, C_rec: 0.605, outcome: fail}

  # Whatever the device's own formula, C goes as the flow over the root of the differential pressure.
  coefficient-follows-readings:
    field: [differential_pressure, discharge_coefficient]
    when: element == "non-throttling"
    cases:
      fluid in ("water", "liquid"): >-
        max(C_rec**2 * Delta_p / q_s**2, given(Delta_p)) / min(C_rec**2 * Delta_p / q_s**2, given(Delta_p)) <= 1.25
      otherwise: >-
        max(C_rec**2 * Delta_p / q_s**2, given(Delta_p)) / min(C_rec**2 * Delta_p / q_s**2, given(Delta_p)) <= 4
    text: {zh: 所填的各次流出系数与其流量、差压相符, en: The typed coefficients follow their flows and differential pressures}
    examples:
      - {element: non-throttling, C_rec: [[0.74], [0.74]], q_ref: [[100], [50]], Delta_p: [[4], [1]], outcome: pass}
      - {element: non-throttling, C_rec: [[0.74], [0.74]], q_ref: [[100], [50]], Delta_p: [[4], [2]], outcome: fail}
      - {element: non-throttling, test_medium: air, C_rec: [[0.74], [0.74]], q_ref: [[100], [50]], Delta_p: [[4], [2]], outcome: pass}

  pipe-suits-range:
    field: pipe_diameter
    when: element == "non-throttling"   # the coefficient of any other element shows a wrong diameter
    require: Q_max / (pi / 4 * D**2) >= 0.05 [m/s]
    text: {zh: 最大流量下的流速足以产生差压, en: The maximum flow moves fast enough to give a differential pressure}
    examples:
      - {element: non-throttling, D: 100, Q_max: 120, outcome: pass}
      - {element: non-throttling, D: 1000, Q_max: 120, outcome: fail}

functions:
  rough_water_density:
    label: {zh: 水的密度粗略值（仅用于合理性检查）, en: "Rough density of water, for plausibility only"}
    source: a rough curve through IAPWS-95
    parameters: {t: degC}
    unit: kg/m3
    numeric: true
    formula: 1001 - 0.16 * t - 0.0027 * t**2
    examples:
      - {t: 100, expect: 958}
