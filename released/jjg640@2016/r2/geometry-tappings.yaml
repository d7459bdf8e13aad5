# Tappings of any kind (7.1.6), flange and D and D/2 tappings (A.2.1.1), and those of the long-radius nozzle (A.2.3).
for: [geometry]
when: stage != "in-service" and scope == "device"

inputs:
  upstream_tap_distance:
    symbol: l_1
    unit: mm
    above: 0
    label: {zh: 上游取压口间距, en: Distance of the upstream tapping}
    aliases: [上游取压孔间距]
    remark:
      zh: 自节流件上游端面量起；文丘里管自入口圆筒段与收缩段的相交面量起。
      en: From the element's upstream face; in a Venturi tube, from where the entrance meets the convergent.
    plausible: [0.2, 3 * D + 30 mm]
  downstream_tap_distance:
    symbol: l_2
    unit: mm
    above: 0
    when: element != "venturi-nozzle"
    label: {zh: 下游或喉部取压口间距, en: Distance of the downstream or throat tapping}
    aliases: [下游取压口间距, 下游取压孔间距]
    remark:
      zh: 法兰、角接取压的孔板自下游端面量起；D-D/2 取压的孔板和喷嘴自上游端面量起；文丘里管自收缩段与喉部的相交面量起。
      en: From the downstream face of a plate with flange or corner tappings; from the upstream face of any other plate or a nozzle; in a Venturi tube, from where the convergent meets the throat.
    plausible: [0.2, 3 * D + 30 mm]
  upstream_tap_diameter:
    symbol: a_1
    unit: mm
    above: 0
    aliases: [上游取压口直径, 上游取压孔直径]
    label: {zh: 上游取压口直径或环隙宽度, en: Diameter or slot width of the upstream tapping}
    plausible: [0.2, 50]
  downstream_tap_diameter:
    symbol: a_2
    unit: mm
    above: 0
    aliases: [下游取压口直径, 下游取压孔直径, 喉部取压口直径]
    label: {zh: 下游或喉部取压口直径或环隙宽度, en: Diameter or slot width of the downstream or throat tapping}
    plausible: [0.2, 50]
  taps_ok:
    type: flag
    aliases: [取压孔状态]
    label: {zh: 取压口的形状、边缘、深度和方位合格, en: "Shape, edges, depth and orientation of the tappings pass inspection"}
  tap_diameters_ok:
    type: flag
    when: spaced
    label: {zh: 上、下游取压口孔径经检查一致, en: Inspection finds both tappings of one size}
    remark:
      zh: 两个直径相等没有公差。实测值相差不超过 0.1 mm 时，以此项为准。
      en: The two diameters must be equal, with no tolerance. This decides when their readings differ by 0.1 mm or less.
  upstream_tap_edge_radius:
    symbol: r_1
    unit: mm
    at_least: 0
    when: drilled and not corner
    label: {zh: 上游取压口边缘圆弧半径, en: Edge radius of the upstream tapping}
    plausible: {between: [0.002, 10], when: r_1 > 0}
  downstream_tap_edge_radius:
    symbol: r_2
    unit: mm
    at_least: 0
    when: drilled
    label: {zh: 下游或喉部取压口边缘圆弧半径, en: Edge radius of the downstream or throat tapping}
    plausible: {between: [0.002, 10], when: r_2 > 0}
  upstream_tap_depth:
    symbol: h_1
    unit: mm
    above: 0
    when: drilled and not corner
    label: {zh: 上游取压孔圆筒部分长度, en: Cylindrical length of the upstream tapping}
    plausible: [0.5, 1000]
  downstream_tap_depth:
    symbol: h_2
    unit: mm
    above: 0
    when: drilled
    label: {zh: 下游或喉部取压孔圆筒部分长度, en: Cylindrical length of the downstream or throat tapping}
    plausible: [0.5, 1000]

values:
  spaced:
    name: has_spaced_tappings
    clause: A.2.1.1
    label: {zh: 法兰或 D-D/2 取压, en: Has flange or D and D/2 tappings}
    formula: element == "long-radius-nozzle" or (element == "orifice-plate" and tapping != "corner")
    examples:
      - {stage: initial, scope: device, element: long-radius-nozzle, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, expect: false}
      - {stage: initial, scope: device, element: venturi-tube-cast, expect: false}

  drilled:
    name: has_wall_tappings
    clause: A.2.1.1
    label: {zh: 有管壁取压口, en: Has tappings drilled in the wall}
    remark:
      zh: A.2.3.3、A.2.4.3 和 A.2.4.5 都援引本条对孔口边缘和深度的要求；文丘里喷嘴仅指喉部取压口。
      en: A.2.3.3, A.2.4.3 and A.2.4.5 borrow this clause's rules on edge and depth; in a Venturi nozzle, for the throat alone.
    formula: spaced or element not in ("orifice-plate", "isa-1932-nozzle")
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, expect: false}
      - {stage: initial, scope: device, element: isa-1932-nozzle, expect: false}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: true}

  Delta_l:
    name: flange_tap_tolerance
    unit: mm
    clause: A.2.1.1 1)
    label: {zh: 法兰取压口间距的允差, en: Tolerance on a flange tapping's distance}
    when: element == "orifice-plate" and tapping == "flange"
    cases:
      beta > 0.6 and D < 150 mm: 0.5 mm
      beta <= 0.6: 1 mm
      beta > 0.6 and 150 mm <= D <= 1000 mm: 1 mm
      otherwise: undetermined
    report: {decimals: 1}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.60001, D: 149.99, expect: 0.5}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.6, D: 149.99, expect: 1}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.60001, D: 150, expect: 1}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.7, D: 1000, expect: 1}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.7, D: 1000.1, expect: undetermined}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, expect: not-applicable}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, beta: 0.60001, D: 1000.1, expect: undetermined}

checks:
  tappings-inspected:
    clause: A.2
    level: requirement
    require: taps_ok
    text:
      zh: 取压口圆整、与管壁齐平、无毛刺，深度足够，方位和分布正确
      en: The tappings are round, flush, free of burrs, deep enough, and rightly aimed and spread
    examples:
      - {stage: initial, scope: device, taps_ok: true, outcome: pass}
      - {stage: initial, scope: device, taps_ok: false, outcome: fail}
      - {stage: initial, scope: element, outcome: not-applicable}

  d-and-d2-upstream-distance:
    clause: A.2.1.1 1)
    level: requirement
    when: element == "orifice-plate" and tapping == "d-and-d2"
    require: 0.9 * D <= l_1 <= 1.1 * D
    text: {zh: 上游取压口间距为 (1 ± 0.1)D, en: The upstream tapping is at (1 ± 0.1)D}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 179.99, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 180, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 180.01, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 219.99, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 220, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, l_1: 220.01, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, outcome: not-applicable}
      - {stage: initial, scope: device, element: long-radius-nozzle, tapping: d-and-d2, outcome: not-applicable}

  d-and-d2-downstream-distance:
    clause: A.2.1.1 1)
    level: requirement
    when: element == "orifice-plate" and tapping == "d-and-d2"
    cases:
      beta <= 0.6: 0.48 * D <= l_2 <= 0.52 * D
      beta > 0.6: 0.49 * D <= l_2 <= 0.51 * D
    text:
      zh: 下游取压口间距为 (0.5 ± 0.02)D；β > 0.6 时为 (0.5 ± 0.01)D
      en: The downstream tapping is at (0.5 ± 0.02)D, or (0.5 ± 0.01)D when β > 0.6
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 95.999, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 96, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 96.001, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 103.99, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 104, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.6, l_2: 104.01, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 97.999, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 98, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 98.001, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 101.99, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 102, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: d-and-d2, D: 200, beta: 0.60001, l_2: 102.01, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, outcome: not-applicable}
      - {stage: initial, scope: device, element: long-radius-nozzle, tapping: d-and-d2, outcome: not-applicable}

  flange-upstream-distance:
    clause: A.2.1.1 1)
    level: requirement
    when: element == "orifice-plate" and tapping == "flange"
    require: 25.4 mm - Delta_l <= l_1 <= 25.4 mm + Delta_l
    text: {zh: 上游取压口间距为 25.4 mm，偏差在允差之内, en: "The upstream tapping is at 25.4 mm, within the tolerance"}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 24.899, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 24.9, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 24.901, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 25.899, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 25.9, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_1: 25.901, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, outcome: not-applicable}

  flange-downstream-distance:
    clause: A.2.1.1 1)
    level: requirement
    when: element == "orifice-plate" and tapping == "flange"
    require: 25.4 mm - Delta_l <= l_2 <= 25.4 mm + Delta_l
    text: {zh: 下游取压口间距为 25.4 mm，偏差在允差之内, en: "The downstream tapping is at 25.4 mm, within the tolerance"}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 24.899, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 24.9, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 24.901, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 25.899, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 25.9, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, Delta_l: 0.5, l_2: 25.901, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, outcome: not-applicable}

  upstream-tap-edge:
    clause: A.2.1.1 3)
    level: requirement
    when: drilled and not corner and given(r_1)
    require: r_1 < a_1 / 10
    text: {zh: 上游取压口边缘的圆弧半径小于其直径的 1/10, en: The upstream tapping's edge radius is below a tenth of its diameter}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, r_1: 0.59999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, r_1: 0.6, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, r_1: 0.60001, outcome: fail}
      - {stage: initial, scope: device, drilled: true, outcome: not-applicable}
      - {stage: initial, scope: device, element: isa-1932-nozzle, r_1: 1, outcome: not-applicable}
      - {stage: initial, scope: device, element: venturi-nozzle, r_1: 1, outcome: not-applicable}

  downstream-tap-edge:
    clause: A.2.1.1 3)
    level: requirement
    when: drilled and given(r_2)
    require: r_2 < a_2 / 10
    text: {zh: 下游取压口边缘的圆弧半径小于其直径的 1/10, en: The downstream tapping's edge radius is below a tenth of its diameter}
    examples:
      - {stage: initial, scope: device, drilled: true, a_2: 6, r_2: 0.59999, outcome: pass}
      - {stage: initial, scope: device, drilled: true, a_2: 6, r_2: 0.6, outcome: fail}
      - {stage: initial, scope: device, drilled: true, a_2: 6, r_2: 0.60001, outcome: fail}
      - {stage: initial, scope: device, drilled: true, outcome: not-applicable}
      - {stage: initial, scope: device, drilled: false, r_2: 1, outcome: not-applicable}

  upstream-tap-depth:
    clause: A.2.1.1 5)
    level: requirement
    when: drilled and not corner and given(h_1)
    require: h_1 >= 2.5 * a_1
    text: {zh: 上游取压孔的圆筒部分至少长 2.5 倍直径, en: The upstream tapping is cylindrical for at least 2.5 diameters}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, h_1: 14.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, h_1: 15, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, a_1: 6, h_1: 15.001, outcome: pass}
      - {stage: initial, scope: device, drilled: true, outcome: not-applicable}
      - {stage: initial, scope: device, element: isa-1932-nozzle, h_1: 1, outcome: not-applicable}
      - {stage: initial, scope: device, element: venturi-nozzle, h_1: 1, outcome: not-applicable}

  downstream-tap-depth:
    clause: A.2.1.1 5)
    level: requirement
    when: drilled and given(h_2)
    require: h_2 >= 2.5 * a_2
    text: {zh: 下游取压孔的圆筒部分至少长 2.5 倍直径, en: The downstream tapping is cylindrical for at least 2.5 diameters}
    examples:
      - {stage: initial, scope: device, drilled: true, a_2: 6, h_2: 14.999, outcome: fail}
      - {stage: initial, scope: device, drilled: true, a_2: 6, h_2: 15, outcome: pass}
      - {stage: initial, scope: device, drilled: true, a_2: 6, h_2: 15.001, outcome: pass}
      - {stage: initial, scope: device, drilled: true, outcome: not-applicable}
      - {stage: initial, scope: device, drilled: false, h_2: 1, outcome: not-applicable}

  upstream-tap-diameter:
    clause: A.2.1.1 4)
    level: requirement
    when: spaced
    require: a_1 < Min(0.13 * D, 13 mm)
    text: {zh: 上游取压口直径小于 0.13D，也小于 13 mm, en: The upstream tapping's diameter is below both 0.13D and 13 mm}
    examples:
      - {stage: initial, scope: device, spaced: true, D: 50, a_1: 6.4999, outcome: pass}
      - {stage: initial, scope: device, spaced: true, D: 50, a_1: 6.5, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 50, a_1: 6.5001, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 200, a_1: 12.999, outcome: pass}
      - {stage: initial, scope: device, spaced: true, D: 200, a_1: 13, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 200, a_1: 13.001, outcome: fail}
      - {stage: initial, scope: device, spaced: false, outcome: not-applicable}

  downstream-tap-diameter:
    clause: A.2.1.1 4)
    level: requirement
    when: spaced
    require: a_2 < Min(0.13 * D, 13 mm)
    text: {zh: 下游取压口直径小于 0.13D，也小于 13 mm, en: The downstream tapping's diameter is below both 0.13D and 13 mm}
    examples:
      - {stage: initial, scope: device, spaced: true, D: 50, a_2: 6.4999, outcome: pass}
      - {stage: initial, scope: device, spaced: true, D: 50, a_2: 6.5, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 50, a_2: 6.5001, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 200, a_2: 12.999, outcome: pass}
      - {stage: initial, scope: device, spaced: true, D: 200, a_2: 13, outcome: fail}
      - {stage: initial, scope: device, spaced: true, D: 200, a_2: 13.001, outcome: fail}
      - {stage: initial, scope: device, spaced: false, outcome: not-applicable}

  tap-diameters-equal:
    clause: A.2.1.1 4)
    level: requirement
    when: spaced
    cases:
      given(tap_diameters_ok): tap_diameters_ok and (not (given(a_1) and given(a_2)) or Abs(a_1 - a_2) <= 0.1 mm)
      otherwise: a_2 == a_1
    text: {zh: 两侧取压口直径相等（按所填数值，或经检查确认）, en: "Both tappings have the same diameter, as typed or by inspection"}
    examples:
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 5.9999, outcome: fail}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6, outcome: pass}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6.0001, outcome: fail}
      - {stage: initial, scope: device, spaced: false, outcome: not-applicable}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6.02, tap_diameters_ok: true, outcome: pass}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6.1, tap_diameters_ok: true, outcome: pass}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6.1001, tap_diameters_ok: true, outcome: fail}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6, tap_diameters_ok: false, outcome: fail}

  long-radius-upstream-distance:
    clause: A.2.3.1
    level: requirement
    when: element == "long-radius-nozzle"
    require: 0.9 * D <= l_1 <= 1.2 * D
    text: {zh: 上游取压口距入口端面 0.9D 至 1.2D, en: The upstream tapping is from 0.9D to 1.2D before the inlet face}
    examples:
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 179.99, outcome: fail}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 180, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 180.01, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 239.99, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 240, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 200, l_1: 240.01, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, outcome: not-applicable}

  long-radius-downstream-distance:
    clause: A.2.3.2
    level: requirement
    when: element == "long-radius-nozzle"
    cases:
      nozzle_ratio == "low" and beta < 0.3188: 1.6 * d - 0.02 * D <= l_2 <= 1.6 * d
      otherwise: 0.49 * D <= l_2 <= 0.51 * D
    text:
      zh: 下游取压口距入口端面 (0.50 ± 0.01)D；β < 0.3188 的低比值喷嘴为 1.6d − 0.02D 至 1.6d
      en: The downstream tapping is at (0.50 ± 0.01)D, or from 1.6d − 0.02D to 1.6d in a low-ratio nozzle with β < 0.3188
    examples:
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 97.999, outcome: fail}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 98, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 98.001, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 101.99, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 102, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: high, D: 200, d: 50, l_2: 102.01, outcome: fail}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 75.999, outcome: fail}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 76, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 76.001, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 79.999, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 80, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 50, l_2: 80.001, outcome: fail}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 63.759, l_2: 102.01, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, nozzle_ratio: low, D: 200, d: 63.76, l_2: 102.01, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, outcome: not-applicable}

notes:
  tap-diameters-differ:
    kind: reading
    clause: A.2.1.1 4)
    when: spaced and a_1 != a_2
    text:
      zh: 所记的上、下游取压口直径不等。该项没有公差：相差不超过 0.1 mm 且记录有检查结论（tap_diameters_ok）时以其为准，否则按所填数值判定。
      en: The tappings' recorded diameters differ. There is no tolerance, so up to 0.1 mm the inspection (tap_diameters_ok) decides if the record has one. Otherwise the figures do.
    examples:
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6.02, expect: true}
      - {stage: initial, scope: device, spaced: true, a_1: 6, a_2: 6, expect: false}
      - {stage: initial, scope: device, spaced: false, a_1: 6, a_2: 5, expect: false}
