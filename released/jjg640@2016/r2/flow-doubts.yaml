# Doubts between the figures of either flow method. They are ours: the text has none. Ranges stand beside their inputs.
for: [coefficient, indication-error]

doubts:
  runs-once: {unrepeated: runs}
  points-once: {unrepeated: points}

  pressures-agree:
    alike: p
    factor: 5
    when: max(Abs(p), given(p)) > 20 kPa   # a gauge pressure near zero may swing widely

  flow-in-range:
    per: runs
    when: not given(q_set)   # a set flow is itself held to the range
    require: 0.5 * Q_min <= q_s <= 1.3 * Q_max
    text: {zh: 标准流量在流量范围之内, en: The reference flow is within the meter's range}
    examples:
      - {Q_min: 10, Q_max: 100, q_ref: 102, outcome: pass}
      - {Q_min: 10, Q_max: 100, q_ref: 1700, outcome: fail}

  flow-stated-twice:
    per: runs
    field: [reference_flow, reference_volume, duration]
    when: given(Q_s) and given(q_ref)
    require: Abs(Q_s / tau - q_ref) <= (2 % + (1 s) / tau) * q_ref
    text: {zh: 标准流量与标准累积流量、检定时间相符, en: The reference flow agrees with the reference volume and the duration}
    examples:
      - {q_ref: 60, Q_s: 2.01, tau: 120, outcome: pass}
      - {q_ref: 60, Q_s: 2.1, tau: 120, outcome: fail}

  points-at-different-flows:
    field: reference_flow
    when: n_points >= 2
    require: max(q_s) >= 1.1 * min(q_s)
    text: {zh: 各检定点不在同一流量下, en: The points are not all at one flow}
    examples:
      - {q_ref: [[60], [30]], outcome: pass}
      - {q_ref: [[60], [60.1]], outcome: fail}
      - {q_ref: [[60, 60.1]], outcome: not-applicable}

  # Only a record that would certify its range is asked to cover it: a test may stop at the first point that fails.
  top-of-range-tested:
    field: flow_max
    when: &would-certify >-
      stage != "in-service" and documents_ok and markings_ok and appearance_ok and E <= MPE and E_r <= MPE / 3
    cases:
      all(given(q_set)): Q_max <= max(q_set) / 0.7
      otherwise: Q_max <= max(q_s) / 0.7
    text: {zh: 检定点达到流量范围的上段, en: The points reach the top of the flow range}
    hint: &narrow-the-range
      zh: 是否漏录了检定点？只检定了部分范围时，请按实际检定的范围填写
      en: Is a point missing? If only part of the range was tested, state that part
    examples:
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_max: 100, q_set: [75, 10], outcome: pass}
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_max: 100, q_set: [50, 10], outcome: fail}
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_max: 100, q_ref: [[50], [10]], outcome: fail}

  bottom-of-range-tested:
    field: flow_min
    when: *would-certify
    cases:   # the lowest point is within 3 Q_min, and in the lower half
      all(given(q_set)): Q_min >= Max(min(q_set) / 3, 2 * min(q_set) - Q_max)
      otherwise: Q_min >= Max(min(q_s) / 3, 2 * min(q_s) - Q_max)
    text: {zh: 检定点达到流量范围的下段, en: The points reach the bottom of the flow range}
    hint: *narrow-the-range
    examples:
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_min: 10, Q_max: 100, q_set: [100, 25], outcome: pass}
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_min: 10, Q_max: 100, q_set: [100, 50], outcome: fail}
      - {stage: initial, documents_ok: true, markings_ok: true, appearance_ok: true, MPE: 1, E: 0.5, E_r: 0.1, Q_min: 50, Q_max: 100, q_ref: [[100]], outcome: fail}

  pipe-carries-flow:
    field: pipe_diameter
    cases:
      fluid in ("water", "liquid"): max(q_s, given(q_s)) / (pi / 4 * D**2) <= 60 [m/s]
      otherwise: max(q_s, given(q_s)) / (pi / 4 * D**2) <= 340 [m/s]
    text: {zh: 该管径下的流速是可能达到的, en: The pipe can carry the flow at a possible speed}
    hint: {zh: 请核对管道内径、流量单位和检测介质类别, en: "Check the pipe diameter, the unit of flow and test_medium"}
    examples:
      - {D: 100, q_ref: [[120]], outcome: pass}
      - {D: 10, q_ref: [[120]], outcome: fail}
      - {D: 100, q_ref: [[2000]], test_medium: steam, outcome: pass}

  viscosity-suits-temperature:
    per: runs
    field: [kinematic_viscosity, water_temperature]
    when: given(nu_rec) and fluid == "water"
    require: 0.6 * rough_water_viscosity(t) <= nu_rec <= 1.6 * rough_water_viscosity(t)
    text: {zh: 运动黏度与水温相符, en: The viscosity agrees with the water's temperature}
    examples:
      - {t: 80, nu_rec: 0.365e-6, outcome: pass}
      - {t: 68, nu_rec: 1.004e-6, outcome: fail}

functions:
  rough_water_viscosity:
    label: {zh: 水的运动黏度粗略值（仅用于合理性检查）, en: "Rough kinematic viscosity of water, for plausibility only"}
    source: a rough curve through IAPWS-95
    parameters: {t: degC}
    unit: m2/s
    numeric: true
    valid: 0 <= t <= 180
    formula: 1.8e-6 / (1 + 0.04 * t + 0.0001 * t**2)
    examples:
      - {t: 0, expect: 1.8e-6}
      - {t: 100, expect: 0.3e-6}
      - {t: 180, expect: 0.15734265734e-6}
      - {t: -0.001, expect: undetermined}
      - {t: 180.001, expect: undetermined}
