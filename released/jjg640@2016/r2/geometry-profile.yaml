# What nozzles and Venturi tubes share: the convergent, the throat's length and the cones of formula (6).
for: [geometry]
when: stage != "in-service" and element != "orifice-plate"

groups:
  convergent_sections: {label: {zh: 收缩段截面, en: Section of the convergent}}

inputs:
  convergent_diameters:
    per: convergent_sections
    field: diameters
    type: numbers
    symbol: d_ci
    unit: mm
    above: 0
    label: {zh: 收缩段直径测得值, en: Readings of the convergent's diameter}
    plausible: {between: [0.7 * d, 1.5 * D], factor: 1.5}
  profile_ok:
    type: flag
    when: element in ("isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle")
    aliases: [收缩段廓形]
    label: {zh: 廓形样板检查合格, en: The profile fits its template}
  throat_length:
    symbol: b
    unit: mm
    above: 0
    label: {zh: 喉部长度, en: Throat length}
    plausible: [0.25 * b_n, 4 * b_n]
  divergent_inlet_diameter:
    symbol: d_E1
    unit: mm
    above: 0
    when: venturi
    label: {zh: 扩散段小端直径, en: Diameter at the divergent's narrow end}
    plausible: [0.5 * d, 2 * d]
  divergent_outlet_diameter:
    symbol: d_E2
    unit: mm
    above: 0
    when: venturi
    label: {zh: 扩散段大端直径, en: Diameter at the divergent's wide end}
    plausible: [0.7 * d, 1.5 * D]
  divergent_length:
    symbol: L_E
    unit: mm
    above: 0
    when: venturi
    label: {zh: 扩散段长度, en: Length of the divergent}
    plausible: [0.05 * d, 20 * D]
  divergent_angle:
    symbol: phi_E0
    unit: deg
    above: 0
    below: 180
    when: venturi
    label: {zh: 直接测得的扩散角, en: "Divergent angle, if read directly"}
  divergent_ok: {type: flag, when: venturi, label: {zh: 扩散段与喉部的连接合格, en: The divergent joins the throat properly}}

constraints:
  divergent-widens:
    field: divergent_outlet_diameter
    require: d_E2 > d_E1
    text: {zh: 扩散段大端直径应大于小端直径, en: must exceed the diameter at the narrow end}
    examples:
      - {stage: initial, element: venturi-nozzle, d_E1: 100, d_E2: 99.99, expect: false}
      - {stage: initial, element: venturi-nozzle, d_E1: 100, d_E2: 100, expect: false}
      - {stage: initial, element: venturi-nozzle, d_E1: 100, d_E2: 100.01, expect: true}

functions:
  cone_angle:
    clause: 7.1.4.2
    equation: 6
    label: {zh: 圆锥的夹角, en: Included angle of a cone}
    parameters: {d_1: mm, d_2: mm, L: mm}
    unit: deg
    formula: 2 * atan((d_2 - d_1) / (2 * L))
    examples:
      - {d_1: 100, d_2: 200, L: 50, expect: 90}
      - {d_1: 100, d_2: 200, L: 270, expect: 20.9829540247}

values:
  venturi:
    name: has_divergent
    clause: 7.1.4.2
    label: {zh: 有扩散段, en: Has a divergent}
    formula: element not in ("isa-1932-nozzle", "long-radius-nozzle")
    examples:
      - {stage: initial, element: venturi-nozzle, expect: true}
      - {stage: initial, element: venturi-tube-cast, expect: true}
      - {stage: initial, element: isa-1932-nozzle, expect: false}
      - {stage: initial, element: long-radius-nozzle, expect: false}

  E_cj:
    name: deviation
    per: convergent_sections
    unit: "%"
    clause: 7.1.2.2
    label: {zh: 截面内直径的相对偏差, en: Departure from round within a section}
    remark:
      zh: 喷嘴取任意两个直径之差，文丘里管取直径与平均值之差。
      en: For a nozzle, between any two diameters; for a Venturi tube, from the mean.
    cases:
      element in ("isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle"): spread(d_ci) / mean(d_ci)
      otherwise: {formula: "Max(max(d_ci) - mean(d_ci), mean(d_ci) - min(d_ci)) / mean(d_ci)", equation: 3}
    report: {decimals: 3}
    examples:
      - {stage: initial, element: venturi-nozzle, d_ci: [99.96, 100.04], expect: 0.08}
      - {stage: initial, element: isa-1932-nozzle, d_ci: [99.96, 100.04], expect: 0.08}
      - {stage: initial, element: long-radius-nozzle, d_ci: [99.96, 100.04], expect: 0.08}
      - {stage: initial, element: venturi-tube-cast, d_ci: [99.9, 99.9, 100.2], expect: 0.2}
      - {stage: initial, element: venturi-tube-cast, d_ci: [100.1, 100.1, 99.8], expect: 0.2}

  E_conv:
    name: convergent_deviation
    unit: "%"
    clause: 7.1.2.2
    label: {zh: 收缩段直径的最大相对偏差, en: Largest departure from round of the convergent}
    formula: max(E_cj)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: venturi-nozzle, E_cj: [0.02, 0.07, 0.03], expect: 0.07}

  b_n:
    name: nominal_throat_length
    unit: mm
    clause: A.1.2 (3)
    label: {zh: 喉部名义长度, en: Nominal throat length}
    remark: {zh: 未规定公差，只与测得值并列给出。, en: "No tolerance is given, so it is only shown beside the measured length."}
    cases:
      element in ("isa-1932-nozzle", "venturi-nozzle"): 0.3 * d
      element == "long-radius-nozzle": {formula: 0.6 * d, clause: A.1.3.3}
      otherwise: {formula: d, clause: A.1.5.3}
    report: {decimals: 2}
    examples:
      - {stage: initial, element: venturi-nozzle, d: 80, expect: 24}
      - {stage: initial, element: isa-1932-nozzle, d: 80, expect: 24}
      - {stage: initial, element: long-radius-nozzle, d: 80, expect: 48}
      - {stage: initial, element: venturi-tube-welded, d: 80, expect: 80}

  phi_E:
    name: divergent_angle
    unit: deg
    clause: 7.1.4.2
    label: {zh: 扩散角, en: Divergent angle}
    when: venturi
    cases:
      given(phi_E0) and not (given(d_E1) and given(d_E2) and given(L_E)): phi_E0
      otherwise: {formula: "cone_angle(d_E1, d_E2, L_E)", equation: 6}
    report: {decimals: 2}
    plausible: [3, 90]
    examples:
      - {stage: initial, element: venturi-nozzle, d_E1: 100, d_E2: 160, L_E: 300, expect: 11.421186275}
      - {stage: initial, element: venturi-nozzle, d_E1: 100, d_E2: 160, L_E: 300, phi_E0: 12, expect: 11.421186275}
      - {stage: initial, element: venturi-nozzle, L_E: 300, phi_E0: 12, expect: 12}
      - {stage: initial, element: isa-1932-nozzle, expect: not-applicable}

checks:
  convergent-readings:
    clause: 7.1.2.2
    per: convergent_sections
    level: condition
    require: count(d_ci) >= 2
    text: {zh: 收缩段的每个截面至少测量 2 个直径, en: Each section of the convergent is read on at least 2 diameters}
    examples:
      - {stage: initial, element: venturi-nozzle, d_ci: [120], outcome: fail}
      - {stage: initial, element: venturi-nozzle, d_ci: [120, 120], outcome: pass}
      - {stage: initial, element: venturi-nozzle, d_ci: [120, 120, 120], outcome: pass}
      - {stage: initial, element: orifice-plate, outcome: not-applicable}

  nozzle-profile:
    clause: 7.1.2.2
    level: requirement
    when: element in ("isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle")
    require: profile_ok
    text:
      zh: 收缩段廓形与样板吻合，至多有轻微而均匀的透光
      en: The convergent fits its template, with no more than a slight, even gap of light
    examples:
      - {stage: initial, element: venturi-nozzle, profile_ok: true, outcome: pass}
      - {stage: initial, element: venturi-nozzle, profile_ok: false, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, profile_ok: false, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, profile_ok: false, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}
