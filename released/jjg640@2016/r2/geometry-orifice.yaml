# The orifice plate: 7.1.1 and A.1.1.1 to A.1.1.7.
for: [geometry]
when: stage != "in-service" and element == "orifice-plate"

inputs:
  flatness:
    symbol: h_A
    unit: mm
    at_least: 0
    aliases: [平面度]
    label: {zh: A 面平面度, en: Flatness of face A}
    plausible: {between: [0.001, 0.05 * D], when: h_A > 0}
  edge_radius:
    symbol: r_k
    unit: mm
    at_least: 0
    aliases: [边缘圆弧半径]
    label: {zh: 入口边缘圆弧半径, en: Radius of the upstream edge}
    plausible: {between: [0.0005, 0.1 * d], when: r_k > 0}
  plate_thicknesses:
    type: numbers
    symbol: E_i
    unit: mm
    above: 0
    aliases: [孔板厚度]
    label: {zh: 孔板厚度测得值, en: Readings of the plate thickness}
    plausible: {between: [0.1, 200], factor: 3}
  bore_lengths:
    type: numbers
    symbol: e_i
    unit: mm
    above: 0
    aliases: [节流孔厚度, 节流孔长度]
    label: {zh: 节流孔长度测得值, en: Readings of the bore length}
    plausible: {between: [0.02, 100], factor: 4}
  process_confirmed:
    type: flag
    default: false
    label: {zh: 加工工艺已确认，可不测 e, en: "The making process is confirmed, so e need not be read"}
  unbevelled: {type: flag, label: {zh: 无斜角，节流孔贯穿整个板厚, en: "No bevel: the bore runs through the whole thickness"}}
  bevel_angles:
    type: numbers
    symbol: phi_i
    unit: deg
    above: 0
    below: 90
    when: not bidirectional
    aliases: [斜角, 出口斜角]
    label: {zh: 出口斜角测得值, en: Readings of the bevel angle}
    plausible: {at_least: 7, factor: 4}

constraints:
  bevel-or-none:
    field: bevel_angles
    when: given(unbevelled) and unbevelled
    require: not given(phi_i)
    text: {zh: 记录称孔板无斜角，不应再有斜角测得值, en: cannot be given for a plate that the record says has no bevel}
    examples:
      - {stage: initial, element: orifice-plate, unbevelled: true, phi_i: [45, 45], expect: false}
      - {stage: initial, element: orifice-plate, unbevelled: true, expect: true}

values:
  straight:
    name: straight_bore
    clause: A.1.1.4
    label: {zh: 节流孔长度即板厚, en: The bore is as long as the plate is thick}
    formula: >-
      bidirectional or (given(unbevelled) and unbevelled)
      or (not given(unbevelled) and not given(phi_i) and given(e_i) and given(E_i) and mean(e_i) == E)
    examples:
      - {stage: initial, element: orifice-plate, expect: false}
      - {stage: initial, element: orifice-plate, unbevelled: false, expect: false}
      - {stage: initial, element: orifice-plate, unbevelled: true, expect: true}
      - {stage: initial, element: orifice-plate, bidirectional: true, expect: true}
      - {stage: initial, element: orifice-plate, e_i: [2, 2, 2], E_i: [2, 2], expect: true}
      - {stage: initial, element: orifice-plate, e_i: [2, 2, 2], E_i: [2, 2.001], expect: false}
      - {stage: initial, element: orifice-plate, e_i: [2, 2, 2], E_i: [2, 2], unbevelled: false, expect: false}
      - {stage: initial, element: orifice-plate, e_i: [2, 2, 2], E_i: [2, 2], phi_i: [45, 45], expect: false}
      - {stage: initial, element: orifice-plate, e_i: [2, 2, 2], expect: false}

  waived:
    name: bore_length_waived
    clause: 7.1.1.4
    label: {zh: 免测节流孔长度, en: The bore length is left unread}
    formula: process_confirmed and not given(e_i) and not straight
    examples:
      - {stage: initial, element: orifice-plate, expect: false}
      - {stage: initial, element: orifice-plate, process_confirmed: true, expect: true}
      - {stage: initial, element: orifice-plate, process_confirmed: true, e_i: [1, 1, 1], expect: false}
      - {stage: initial, element: orifice-plate, process_confirmed: true, unbevelled: true, expect: false}

  E:
    name: plate_thickness
    unit: mm
    clause: 7.1.1.4
    equation: 1
    label: {zh: 孔板厚度, en: Plate thickness}
    formula: mean(E_i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, E_i: [3.0, 3.1, 3.0, 3.02, 3.04, 3.02], expect: 3.03}

  e_E:
    name: plate_thickness_spread
    unit: mm
    clause: 7.1.1.4
    equation: 2
    label: {zh: 孔板厚度的最大偏差, en: Spread of the plate thickness}
    formula: spread(E_i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, E_i: [3.01, 3.1, 2.98, 3.02, 3.04, 3.02], expect: 0.12}

  e:
    name: bore_length
    unit: mm
    clause: 7.1.1.4
    equation: 1
    label: {zh: 节流孔长度, en: Bore length}
    when: not waived
    cases:
      straight: E
      otherwise: mean(e_i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, e_i: [1.2, 1.21, 1.25], expect: 1.22}
      - {stage: initial, element: orifice-plate, unbevelled: true, E: 1.8, expect: 1.8}
      - {stage: initial, element: orifice-plate, process_confirmed: true, expect: not-applicable}

  e_e:
    name: bore_length_spread
    unit: mm
    clause: 7.1.1.4
    equation: 2
    label: {zh: 节流孔长度的最大偏差, en: Spread of the bore length}
    when: not waived
    valid: (straight and not given(e_i)) or count(e_i) >= 2
    cases:
      straight and not given(e_i): e_E
      otherwise: spread(e_i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, e_i: [1.2, 1.25], expect: 0.05}
      - {stage: initial, element: orifice-plate, e_i: [1.2], expect: undetermined}
      - {stage: initial, element: orifice-plate, unbevelled: true, e_E: 0.03, expect: 0.03}
      - {stage: initial, element: orifice-plate, unbevelled: true, e_E: 0.03, e_i: [1.2, 1.21], expect: 0.01}
      - {stage: initial, element: orifice-plate, process_confirmed: true, expect: not-applicable}

  phi:
    name: bevel_angle
    unit: deg
    clause: 7.1.1.6
    equation: 1
    label: {zh: 出口斜角, en: Bevel angle}
    when: not straight
    formula: mean(phi_i)
    report: {decimals: 1}
    examples:
      - {stage: initial, element: orifice-plate, phi_i: [44, 45], expect: 44.5}
      - {stage: initial, element: orifice-plate, unbevelled: true, expect: not-applicable}

checks:
  thickness-readings:
    clause: 7.1.1.4
    level: condition
    require: count(E_i) >= 6
    text: {zh: 板厚在内、外两圈各测 3 个, en: The thickness is read 3 times on each of two rings}
    examples:
      - {stage: initial, element: orifice-plate, E_i: [3, 3, 3, 3, 3], outcome: fail}
      - {stage: initial, element: orifice-plate, E_i: [3, 3, 3, 3, 3, 3], outcome: pass}
      - {stage: initial, element: orifice-plate, E_i: [3, 3, 3, 3, 3, 3, 3], outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  bore-length-readings:
    clause: 7.1.1.4
    level: advice
    when: not waived and not straight
    require: count(e_i) >= 3
    text: {zh: 节流孔长度在 3 个位置测量, en: The bore length is read at 3 places}
    examples:
      - {stage: initial, element: orifice-plate, e_i: [1, 1], outcome: warn}
      - {stage: initial, element: orifice-plate, e_i: [1, 1, 1], outcome: pass}
      - {stage: initial, element: orifice-plate, e_i: [1, 1, 1, 1], outcome: pass}
      - {stage: initial, element: orifice-plate, process_confirmed: true, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, unbevelled: true, outcome: not-applicable}

  bevel-readings:
    clause: 7.1.1.6
    level: condition
    when: not straight
    require: count(phi_i) >= 2
    text: {zh: 斜角在同一直径的两端各测一个, en: The bevel is read at both ends of a diameter}
    examples:
      - {stage: initial, element: orifice-plate, phi_i: [45], outcome: fail}
      - {stage: initial, element: orifice-plate, phi_i: [45, 45], outcome: pass}
      - {stage: initial, element: orifice-plate, phi_i: [45, 45, 45], outcome: pass}
      - {stage: initial, element: orifice-plate, unbevelled: true, outcome: not-applicable}

  face-flatness:
    clause: A.1.1.1
    level: requirement
    require: h_A < 0.0025 * (D - d)
    text: {zh: 上游端面平面度小于 0.0025(D − d), en: The upstream face is flat to better than 0.0025(D − d)}
    examples:
      - {stage: initial, element: orifice-plate, D: 200, d: 80, h_A: 0.29999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, d: 80, h_A: 0.3, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 200, d: 80, h_A: 0.30001, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, outcome: not-applicable}

  plate-face-roughness:
    clause: A.1.1.2
    level: requirement
    require: Ra_A < 1e-4 * d
    text: {zh: 上游端面粗糙度小于 10⁻⁴d, en: The upstream face's roughness is below 10⁻⁴d}
    examples:
      - {stage: initial, element: orifice-plate, d: 50, Ra_A: 4.9999, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 50, Ra_A: 5, outcome: fail}
      - {stage: initial, element: orifice-plate, d: 50, Ra_A: 5.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  plate-bore-roughness:
    clause: A.1.1.2
    level: requirement
    require: Ra_d < 1e-4 * d
    text: {zh: 节流孔圆筒面粗糙度小于 10⁻⁴d, en: The bore's roughness is below 10⁻⁴d}
    examples:
      - {stage: initial, element: orifice-plate, d: 50, Ra_d: 4.9999, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 50, Ra_d: 5, outcome: fail}
      - {stage: initial, element: orifice-plate, d: 50, Ra_d: 5.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  plate-edges:
    clause: A.1.1.3
    level: requirement
    require: edges_ok
    text:
      zh: 入口边缘 G 尖锐、不反光、无卷边毛刺，边缘 H、I 完好
      en: Edge G is sharp, reflects no light and has no burr; edges H and I are sound
    examples:
      - {stage: initial, element: orifice-plate, edges_ok: true, outcome: pass}
      - {stage: initial, element: orifice-plate, edges_ok: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  edge-radius:
    clause: A.1.1.3
    level: requirement
    when: given(r_k)
    otherwise: {zh: 未实测半径，以反射光法的结果为准, en: No radius was measured; the reflection test answers it}
    require: r_k <= 0.0004 * d
    text: {zh: 入口边缘圆弧半径不超过 0.0004d, en: The upstream edge's radius is at most 0.0004d}
    examples:
      - {stage: initial, element: orifice-plate, d: 50, r_k: 0.019999, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 50, r_k: 0.02, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 50, r_k: 0.020001, outcome: fail}
      - {stage: initial, element: orifice-plate, d: 50, outcome: not-applicable}

  bore-length:
    clause: A.1.1.4
    level: requirement
    when: not waived
    otherwise: {zh: 加工工艺已确认，未测 e（7.1.1.4）, en: The making process is confirmed and e was not read (7.1.1.4)}
    cases:
      straight and given(e_i) and mean(e_i) != e: 0.005 * D <= e <= 0.02 * D and 0.005 * D <= mean(e_i) <= 0.02 * D
      otherwise: 0.005 * D <= e <= 0.02 * D
    text: {zh: 节流孔长度在 0.005D 至 0.02D 之间, en: The bore length is from 0.005D to 0.02D}
    examples:
      - {stage: initial, element: orifice-plate, D: 200, e: 0.9999, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 200, e: 1, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e: 1.0001, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e: 3.9999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e: 4, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e: 4.0001, outcome: fail}
      - {stage: initial, element: orifice-plate, process_confirmed: true, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 3.9, e_i: [4, 4], outcome: pass}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 3.9, e_i: [4.0001, 4.0001], outcome: fail}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 4, e_i: [3.9, 3.9], outcome: pass}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 4.0001, e_i: [3.9, 3.9], outcome: fail}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 1.1, e_i: [1, 1], outcome: pass}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 1.1, e_i: [0.9999, 0.9999], outcome: fail}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 1, e_i: [1.1, 1.1], outcome: pass}
      - {stage: initial, element: orifice-plate, unbevelled: true, D: 200, E: 0.9999, e_i: [1.1, 1.1], outcome: fail}

  bore-length-spread:
    clause: A.1.1.4
    level: requirement
    when: not waived
    otherwise: {zh: 加工工艺已确认，未测 e（7.1.1.4）, en: The making process is confirmed and e was not read (7.1.1.4)}
    require: e_e <= 0.001 * D
    text: {zh: 各处节流孔长度之差不超过 0.001D, en: Readings of the bore length differ by at most 0.001D}
    examples:
      - {stage: initial, element: orifice-plate, D: 200, e_e: 0.19999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e_e: 0.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e_e: 0.20001, outcome: fail}
      - {stage: initial, element: orifice-plate, process_confirmed: true, outcome: not-applicable}

  plate-thick-enough:
    clause: A.1.1.4
    level: requirement
    cases:
      waived: E >= 0.005 * D
      otherwise: E >= e
    text:
      zh: 板厚不小于节流孔长度（未测 e 时取其下限）
      en: The plate is at least as thick as the bore is long, or as it may be when e is unread
    examples:
      - {stage: initial, element: orifice-plate, e: 2, E: 1.9999, outcome: fail}
      - {stage: initial, element: orifice-plate, e: 2, E: 2, outcome: pass}
      - {stage: initial, element: orifice-plate, e: 2, E: 2.0001, outcome: pass}
      - {stage: initial, element: orifice-plate, process_confirmed: true, D: 200, E: 0.9999, outcome: fail}
      - {stage: initial, element: orifice-plate, process_confirmed: true, D: 200, E: 1, outcome: pass}
      - {stage: initial, element: orifice-plate, process_confirmed: true, D: 200, E: 1.0001, outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  plate-thin-enough:
    clause: A.1.1.4
    level: requirement
    cases:
      50 mm <= D <= 64 mm: E <= 3.2 mm
      otherwise: E <= 0.05 * D
    text:
      zh: 板厚不超过 0.05D；D 为 50 mm 至 64 mm 时可到 3.2 mm
      en: The plate is at most 0.05D thick, or 3.2 mm when D is from 50 mm to 64 mm
    examples:
      - {stage: initial, element: orifice-plate, D: 200, E: 9.999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, E: 10, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, E: 10.001, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 50, E: 3.1999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 50, E: 3.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 50, E: 3.2001, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 49.999, E: 3.2, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 63.999, E: 3.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 64, E: 3.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 64.002, E: 3.2001, outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  plate-thickness-spread:
    clause: A.1.1.5
    level: requirement
    cases:
      D >= 200 mm: e_E <= 0.001 * D
      D < 200 mm: e_E <= 0.2 mm
    printed:
      reading: thickness-spread
      cases:
        D >= 200 mm: e_E <= 0.001 * D
        D < 200 mm: e_E <= Min(0.001 * D, 0.2 mm)
    text: {zh: 各处板厚之差在限值之内, en: Readings of the thickness agree within the limit}
    examples:
      - {stage: initial, element: orifice-plate, D: 300, e_E: 0.29999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 300, e_E: 0.3, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 300, e_E: 0.30001, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 100, e_E: 0.19999, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 100, e_E: 0.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 100, e_E: 0.20001, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 199.99, e_E: 0.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200, e_E: 0.2, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 200.01, e_E: 0.20001, outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  plate-bore-diameter:
    clause: A.1.1.6
    level: requirement
    require: d >= 12.5 mm
    text: {zh: 节流孔直径不小于 12.5 mm, en: The bore is at least 12.5 mm}
    examples:
      - {stage: initial, element: orifice-plate, d: 12.499, outcome: fail}
      - {stage: initial, element: orifice-plate, d: 12.5, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 12.501, outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  plate-bore-roundness:
    clause: A.1.1.6
    level: requirement
    require: E_di <= 0.05 %
    text: {zh: 各直径偏离平均值不超过 0.05 %, en: No diameter departs from the mean by more than 0.05 %}
    examples:
      - {stage: initial, element: orifice-plate, E_di: 0.049999, outcome: pass}
      - {stage: initial, element: orifice-plate, E_di: 0.05, outcome: pass}
      - {stage: initial, element: orifice-plate, E_di: 0.050001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  bevel-angle:
    clause: A.1.1.7
    level: requirement
    when: not straight
    otherwise: {zh: 孔板无斜角, en: The plate has no bevel}
    require: 30 deg <= phi <= 60 deg
    text: {zh: 出口斜角在 30° 至 60° 之间, en: The bevel is from 30° to 60°}
    examples:
      - {stage: initial, element: orifice-plate, phi: 29.999, outcome: fail}
      - {stage: initial, element: orifice-plate, phi: 30, outcome: pass}
      - {stage: initial, element: orifice-plate, phi: 30.001, outcome: pass}
      - {stage: initial, element: orifice-plate, phi: 59.999, outcome: pass}
      - {stage: initial, element: orifice-plate, phi: 60, outcome: pass}
      - {stage: initial, element: orifice-plate, phi: 60.001, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, outcome: not-applicable}
