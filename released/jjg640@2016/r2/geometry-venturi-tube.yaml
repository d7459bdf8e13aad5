# The classical Venturi tube: 7.1.5 and A.1.5.
for: [geometry]
when: stage != "in-service" and element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded")

inputs:
  inlet_diameters:
    type: numbers
    symbol: D_Ai
    unit: mm
    above: 0
    aliases: [入口圆筒段直径]
    label: {zh: 入口圆筒段直径测得值, en: Readings of the entrance cylinder's diameter}
    plausible: {between: [0.5 * D, 2 * D], factor: 1.5}
  inlet_ok: {type: flag, label: {zh: 入口圆筒段同轴, en: The entrance cylinder is coaxial}}
  inlet_length:
    symbol: L_A
    unit: mm
    above: 0
    label: {zh: 入口圆筒段长度, en: Length of the entrance cylinder}
    plausible: [0.15 * D, 5 * D]
  inlet_length_ok: {type: flag, label: {zh: 入口圆筒段长度与其直径相当, en: The entrance cylinder is as long as it is wide}}
  convergent_inlet_diameter:
    symbol: d_B2
    unit: mm
    above: 0
    label: {zh: 收缩段大端直径, en: Diameter at the convergent's wide end}
    plausible: [0.7 * D, 1.5 * D]
  convergent_outlet_diameter:
    symbol: d_B1
    unit: mm
    above: 0
    label: {zh: 收缩段小端直径, en: Diameter at the convergent's narrow end}
    plausible: [0.7 * d, 1.5 * d]
  convergent_length: {symbol: L_B, unit: mm, above: 0, label: {zh: 收缩段长度, en: Length of the convergent}}
  convergent_angle: {symbol: phi_B0, unit: deg, above: 0, below: 180, label: {zh: 直接测得的收缩角, en: "Convergent angle, if read directly"}}
  inlet_roughness:
    symbol: Ra_in
    unit: um
    above: 0
    label: {zh: 入口圆筒段 A 的表面粗糙度, en: Roughness of entrance cylinder A}
    plausible:
      cases:
        element == "venturi-tube-machined": [0.01, 500]
        otherwise: [0.4, 5000]
  convergent_roughness:
    symbol: Ra_B
    unit: um
    above: 0
    label: {zh: 收缩段 B 的表面粗糙度, en: Roughness of convergent B}
    plausible:
      cases:
        element == "venturi-tube-machined": [0.01, 500]
        otherwise: [0.4, 5000]
  welds_ok: {type: flag, when: element == "venturi-tube-welded", label: {zh: 内表面和焊缝合格, en: The inside and its welds pass inspection}}
  radii_ok: {type: flag, label: {zh: 过渡圆弧检查合格, en: The blending radii pass inspection}}
  inlet_radius:
    symbol: R_1
    unit: mm
    at_least: 0
    when: element != "venturi-tube-welded"
    label: {zh: 入口段与收缩段间的圆弧半径, en: Radius between entrance and convergent}
    plausible: {at_most: 30 * D}
  throat_inlet_radius:
    symbol: R_2
    unit: mm
    at_least: 0
    when: element != "venturi-tube-welded"
    label: {zh: 收缩段与喉部间的圆弧半径, en: Radius between convergent and throat}
    plausible: {at_most: 30 * D}
  throat_outlet_radius:
    symbol: R_3
    unit: mm
    at_least: 0
    when: element != "venturi-tube-welded"
    label: {zh: 喉部与扩散段间的圆弧半径, en: Radius between throat and divergent}
    plausible: {at_most: 30 * D}

constraints:
  convergent-narrows:
    field: convergent_outlet_diameter
    require: d_B1 < d_B2
    text: {zh: 收缩段小端直径应小于大端直径, en: must be below the diameter at the wide end}
    examples:
      - {stage: initial, element: venturi-tube-cast, d_B2: 200, d_B1: 199.99, expect: true}
      - {stage: initial, element: venturi-tube-cast, d_B2: 200, d_B1: 200, expect: false}
      - {stage: initial, element: venturi-tube-cast, d_B2: 200, d_B1: 200.01, expect: false}

values:
  D_A:
    name: inlet_diameter
    unit: mm
    clause: 7.1.5.1
    equation: 1
    label: {zh: 入口圆筒段直径, en: Diameter of the entrance cylinder}
    formula: mean(D_Ai)
    report: {decimals: 2}
    examples:
      - {stage: initial, element: venturi-tube-cast, D_Ai: [200.1, 200.2, 200.6], expect: 200.3}

  E_DA:
    name: inlet_deviation
    unit: "%"
    clause: 7.1.5.1
    equation: 3
    label: {zh: 入口圆筒段直径的最大相对偏差, en: Largest departure of an entrance diameter from the mean}
    formula: max(Abs(D_Ai - D_A) / D_A)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: venturi-tube-cast, D_Ai: [200.2, 200.2, 199.6], expect: 0.2}

  phi_B:
    name: convergent_angle
    unit: deg
    clause: 7.1.5.2
    label: {zh: 收缩角, en: Convergent angle}
    cases:
      given(phi_B0) and not (given(d_B1) and given(d_B2) and given(L_B)): phi_B0
      otherwise: {formula: "cone_angle(d_B1, d_B2, L_B)", equation: 6}
    report: {decimals: 2}
    plausible: [5, 90]
    examples:
      - {stage: initial, element: venturi-tube-cast, d_B1: 100, d_B2: 200, L_B: 270, expect: 20.9829540247}
      - {stage: initial, element: venturi-tube-cast, d_B1: 100, d_B2: 200, L_B: 270, phi_B0: 21.5, expect: 20.9829540247}
      - {stage: initial, element: venturi-tube-cast, L_B: 270, phi_B0: 21.5, expect: 21.5}

  Ra_n:
    name: nominal_roughness
    unit: um
    clause: A.1.5.4 c)
    label: {zh: A、B 面的名义粗糙度, en: Nominal roughness of A and B}
    remark: {zh: 只给出约值，故仅与测得值并列。, en: "The figure is approximate, so it is only shown beside the measured ones."}
    when: element == "venturi-tube-welded"
    formula: 5e-4 * D
    report: {significant: 3}
    examples:
      - {stage: initial, element: venturi-tube-welded, D: 400, expect: 200}
      - {stage: initial, element: venturi-tube-cast, D: 400, expect: not-applicable}

checks:
  inlet-readings:
    clause: 7.1.5.1
    level: condition
    require: count(D_Ai) >= 8
    text: {zh: 入口圆筒段直径至少测量 8 个, en: The entrance cylinder's diameter is read at least 8 times}
    examples:
      - {stage: initial, element: venturi-tube-cast, D_Ai: [200, 200, 200, 200, 200, 200, 200], outcome: fail}
      - {stage: initial, element: venturi-tube-cast, D_Ai: [200, 200, 200, 200, 200, 200, 200, 200], outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D_Ai: [200, 200, 200, 200, 200, 200, 200, 200, 200], outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  inlet-coaxial:
    clause: A.1.5.1
    level: requirement
    require: inlet_ok
    text:
      zh: 入口圆筒段为回转面，与管道、收缩段和喉部同轴
      en: The entrance is a surface of revolution on the axis of the pipe, convergent and throat
    examples:
      - {stage: initial, element: venturi-tube-cast, inlet_ok: true, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, inlet_ok: false, outcome: fail}
      - {stage: initial, element: venturi-nozzle, outcome: not-applicable}

  inlet-matches-pipe:
    clause: A.1.5.1
    level: requirement
    require: 0.99 * D <= D_A <= 1.01 * D
    text: {zh: 入口圆筒段直径与管道内径相差不超过 0.01D, en: The entrance diameter is within 0.01D of the pipe's}
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 197.99, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 198, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 198.01, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 201.99, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 202, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, D_A: 202.01, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  inlet-length:
    clause: A.1.5.1
    level: advice
    when: given(inlet_length_ok) or given(L_A)
    otherwise: {zh: 记录未给出入口圆筒段长度, en: The record is silent on the entrance cylinder's length}
    cases:
      given(inlet_length_ok): inlet_length_ok and (not (given(L_A) and given(D_A)) or Abs(L_A - D_A) <= 2 % * D_A)
      otherwise: L_A == D_A
    text: {zh: 入口圆筒段的长度与其直径相等, en: The entrance cylinder's length equals its diameter}
    examples:
      - {stage: initial, element: venturi-tube-cast, D_A: 200, L_A: 199.99, outcome: warn}
      - {stage: initial, element: venturi-tube-cast, D_A: 200, L_A: 200, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D_A: 200, L_A: 200.01, outcome: warn}
      - {stage: initial, element: venturi-tube-cast, inlet_length_ok: true, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, inlet_length_ok: false, outcome: warn}
      - {stage: initial, element: venturi-tube-cast, inlet_length_ok: true, D_A: 200, L_A: 204, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, inlet_length_ok: true, D_A: 200, L_A: 204.01, outcome: warn}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}

  inlet-roundness:
    clause: A.1.5.1
    level: requirement
    require: E_DA <= 0.4 %
    text: {zh: 入口圆筒段各直径偏离平均值不超过 0.4 %, en: No entrance diameter departs from the mean by more than 0.4 %}
    examples:
      - {stage: initial, element: venturi-tube-cast, E_DA: 0.39999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_DA: 0.4, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_DA: 0.40001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-convergent-angle:
    clause: A.1.5.2
    level: requirement
    cases:
      given(phi_B0) and phi_B0 != phi_B: 20 deg <= phi_B <= 22 deg and 20 deg <= phi_B0 <= 22 deg
      otherwise: 20 deg <= phi_B <= 22 deg
    text: {zh: 收缩角在 20° 至 22° 之间, en: The convergent's angle is from 20° to 22°}
    examples:
      - {stage: initial, element: venturi-tube-cast, phi_B: 19.999, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_B: 20, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 20.001, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 21.999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 22, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 22.001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, phi_B: 21, phi_B0: 20, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 20, phi_B0: 21, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 21, phi_B0: 19.999, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_B: 19.999, phi_B0: 21, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_B: 21, phi_B0: 22, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 22, phi_B0: 21, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_B: 21, phi_B0: 22.001, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_B: 22.001, phi_B0: 21, outcome: fail}

  tube-convergent-roundness:
    clause: A.1.5.2
    level: requirement
    require: E_conv <= 0.4 %
    text:
      zh: 收缩段各直径偏离所在截面的平均值不超过 0.4 %
      en: No diameter of the convergent departs from its section's mean by more than 0.4 %
    examples:
      - {stage: initial, element: venturi-tube-cast, E_conv: 0.39999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_conv: 0.4, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_conv: 0.40001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-throat-roundness:
    clause: A.1.5.3
    level: requirement
    require: E_di <= 0.10 %
    text: {zh: 喉部各直径偏离平均值不超过 0.10 %, en: No throat diameter departs from the mean by more than 0.10 %}
    examples:
      - {stage: initial, element: venturi-tube-cast, E_di: 0.09999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_di: 0.1, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, E_di: 0.10001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-inlet-roughness:
    clause: A.1.5.4
    level: requirement
    when: element != "venturi-tube-welded"
    cases:
      element == "venturi-tube-cast": Ra_in < 1e-4 * D
      otherwise: Ra_in < 1e-5 * d
    text:
      zh: 入口圆筒段粗糙度：铸造的小于 10⁻⁴D，机械加工的小于 10⁻⁵d
      en: The entrance's roughness is below 10⁻⁴D if cast, 10⁻⁵d if machined
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_in: 19.999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_in: 20, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_in: 20.001, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_in: 0.9999, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_in: 1, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_in: 1.0001, outcome: fail}
      - {stage: initial, element: venturi-tube-welded, outcome: not-applicable}

  tube-convergent-roughness:
    clause: A.1.5.4
    level: requirement
    when: element != "venturi-tube-welded"
    cases:
      element == "venturi-tube-cast": Ra_B < 1e-4 * D
      otherwise: Ra_B < 1e-5 * d
    text:
      zh: 收缩段粗糙度：铸造的小于 10⁻⁴D，机械加工的小于 10⁻⁵d
      en: The convergent's roughness is below 10⁻⁴D if cast, 10⁻⁵d if machined
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_B: 19.999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_B: 20, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, D: 200, Ra_B: 20.001, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_B: 0.9999, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_B: 1, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, Ra_B: 1.0001, outcome: fail}
      - {stage: initial, element: venturi-tube-welded, outcome: not-applicable}

  tube-throat-roughness:
    clause: A.1.5.4
    level: requirement
    require: Ra_d < 1e-5 * d
    text: {zh: 喉部粗糙度小于 10⁻⁵d, en: The throat's roughness is below 10⁻⁵d}
    examples:
      - {stage: initial, element: venturi-tube-cast, d: 100, Ra_d: 0.9999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, Ra_d: 1, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, d: 100, Ra_d: 1.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-welds:
    clause: A.1.5.4 c)
    level: requirement
    when: element == "venturi-tube-welded"
    require: welds_ok
    text:
      zh: 内表面干净、没有结皮焊渣，焊缝磨平且远离取压口
      en: The inside is clean of scale and slag; welds are flush and clear of the tappings
    examples:
      - {stage: initial, element: venturi-tube-welded, welds_ok: true, outcome: pass}
      - {stage: initial, element: venturi-tube-welded, welds_ok: false, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}

  tube-divergent-angle:
    clause: A.1.5.5
    level: requirement
    cases:
      given(phi_E0) and phi_E0 != phi_E: 7 deg <= phi_E <= 15 deg and 7 deg <= phi_E0 <= 15 deg
      otherwise: 7 deg <= phi_E <= 15 deg
    text: {zh: 扩散角在 7° 至 15° 之间, en: The divergent's angle is from 7° to 15°}
    examples:
      - {stage: initial, element: venturi-tube-cast, phi_E: 6.9999, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_E: 7, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 7.0001, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 14.999, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 15, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 15.001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, phi_E: 10, phi_E0: 7, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 7, phi_E0: 10, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 10, phi_E0: 6.9999, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_E: 6.9999, phi_E0: 10, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_E: 10, phi_E0: 15, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 15, phi_E0: 10, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, phi_E: 10, phi_E0: 15.001, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, phi_E: 15.001, phi_E0: 10, outcome: fail}

  tube-divergent-junction:
    clause: A.1.5.5
    level: requirement
    require: divergent_ok
    text: {zh: 扩散段与喉部同轴，相接处无台阶, en: The divergent is coaxial with the throat and meets it without a step}
    examples:
      - {stage: initial, element: venturi-tube-cast, divergent_ok: true, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, divergent_ok: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-radii:
    clause: A.1.5.6
    level: requirement
    require: radii_ok
    text:
      zh: 各过渡圆弧经目测和触摸符合要求，光顺无毛刺
      en: By sight and touch, the blending radii are right, even and free of burrs
    examples:
      - {stage: initial, element: venturi-tube-cast, radii_ok: true, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, radii_ok: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  tube-inlet-radius:
    clause: A.1.5.6
    level: requirement
    when: given(R_1) and element != "venturi-tube-welded"
    cases:
      element == "venturi-tube-cast": (1.375 - 0.275) * D <= R_1 <= (1.375 + 0.275) * D
      otherwise: R_1 < 0.25 * D
    text:
      zh: R₁：铸造的为 (1.375 ± 0.275)D，机械加工的小于 0.25D
      en: R₁ is (1.375 ± 0.275)D if cast, below 0.25D if machined
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 219.99, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 220, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 220.01, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 329.99, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 330, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, R_1: 330.01, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, D: 200, R_1: 49.999, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, D: 200, R_1: 50, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, D: 200, R_1: 50.001, outcome: fail}
      - {stage: initial, element: venturi-tube-welded, R_1: 5, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}

  tube-inlet-radius-zero:
    clause: A.1.5.6 b)
    level: advice
    when: given(R_1) and element == "venturi-tube-machined"
    require: R_1 == 0
    text: {zh: 机械加工的 R₁ 以零为佳, en: A machined tube's R₁ is best zero}
    examples:
      - {stage: initial, element: venturi-tube-machined, R_1: 0, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, R_1: 0.0001, outcome: warn}
      - {stage: initial, element: venturi-tube-machined, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, R_1: 275, outcome: not-applicable}

  tube-throat-inlet-radius:
    clause: A.1.5.6
    level: requirement
    when: given(R_2) and element != "venturi-tube-welded"
    cases:
      element == "venturi-tube-cast": (3.625 - 0.125) * d <= R_2 <= (3.625 + 0.125) * d
      otherwise: R_2 < 0.25 * d
    text:
      zh: R₂：铸造的为 (3.625 ± 0.125)d，机械加工的小于 0.25d
      en: R₂ is (3.625 ± 0.125)d if cast, below 0.25d if machined
    examples:
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 349.99, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 350, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 350.01, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 374.99, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 375, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_2: 375.01, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_2: 24.999, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_2: 25, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_2: 25.001, outcome: fail}
      - {stage: initial, element: venturi-tube-welded, R_2: 5, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}

  tube-throat-outlet-radius:
    clause: A.1.5.6
    level: requirement
    when: given(R_3) and element != "venturi-tube-welded"
    cases:
      element == "venturi-tube-cast": 5 * d <= R_3 <= 15 * d
      otherwise: R_3 < 0.25 * d
    text: {zh: R₃：铸造的为 5d 至 15d，机械加工的小于 0.25d, en: "R₃ is from 5d to 15d if cast, below 0.25d if machined"}
    examples:
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 499.99, outcome: fail}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 500, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 500.01, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 1499.9, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 1500, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, d: 100, R_3: 1500.1, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_3: 24.999, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_3: 25, outcome: fail}
      - {stage: initial, element: venturi-tube-machined, d: 100, R_3: 25.001, outcome: fail}
      - {stage: initial, element: venturi-tube-welded, R_3: 5, outcome: not-applicable}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}
