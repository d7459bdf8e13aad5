# Corner tappings (A.2.1.2): of a plate, of an ISA 1932 nozzle (A.2.2) and upstream of a Venturi nozzle (A.2.4.5).
for: [geometry]
when: stage != "in-service" and scope == "device"

inputs:
  corner_form:
    type: choice
    when: corner
    label: {zh: 角接取压的型式, en: Form of the corner tappings}
    choices:
      carrier-ring: {zh: 夹持环（环室）, en: Carrier ring with an annular slot}
      single: {zh: 单独钻孔, en: Single drilled tappings}
  fluid:
    type: choice
    when: corner
    label: {zh: 被测流体, en: Fluid to be metered}
    choices:
      clean: {zh: 清洁流体, en: Clean fluid}
      steam: {zh: 蒸汽, en: Steam}
      liquefied-gas: {zh: 液化气体, en: Liquefied gas}
  corner_position_ok: {type: flag, when: corner, label: {zh: 取压口紧贴节流件端面, en: The tappings open right at the element's face}}
  downstream_tap_remote:
    type: flag
    default: false
    when: element == "isa-1932-nozzle"
    label: {zh: 下游取压口设在较远处，不是角接取压口, en: The downstream tapping lies further on and is not a corner tapping}

values:
  corner:
    name: has_corner_tapping
    clause: A.2.1.2
    label: {zh: 上游为角接取压, en: The upstream tapping is a corner tapping}
    formula: element in ("isa-1932-nozzle", "venturi-nozzle") or (element == "orifice-plate" and tapping == "corner")
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, expect: true}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, expect: false}
      - {stage: initial, scope: device, element: long-radius-nozzle, expect: false}

  paired:
    name: has_downstream_corner_tapping
    clause: A.2.1.2
    label: {zh: 下游也为角接取压, en: The downstream tapping is one too}
    formula: (element == "isa-1932-nozzle" and not downstream_tap_remote) or (element == "orifice-plate" and tapping == "corner")
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, expect: true}
      - {stage: initial, scope: device, element: isa-1932-nozzle, downstream_tap_remote: true, expect: false}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: false}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, expect: false}

  a_Dmin:
    name: least_tap_size_by_pipe
    unit: mm
    clause: A.2.1.2 2)
    label: {zh: 按管径确定的取压口下限, en: Least tapping size for the pipe}
    when: corner
    cases:
      beta <= 0.65: 0.005 * D
      beta > 0.65: 0.01 * D
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, corner: true, beta: 0.65, D: 400, expect: 2}
      - {stage: initial, scope: device, corner: true, beta: 0.65001, D: 400, expect: 4}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

  a_Dmax:
    name: greatest_tap_size_by_pipe
    unit: mm
    clause: A.2.1.2 2)
    label: {zh: 按管径确定的取压口上限, en: Greatest tapping size for the pipe}
    when: corner
    cases:
      D < 100 mm and beta <= 0.65: Max(0.03 * D, 2 mm)
      D < 100 mm and beta > 0.65: 2 mm
      D >= 100 mm and beta <= 0.65: 0.03 * D
      D >= 100 mm and beta > 0.65: 0.02 * D
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, corner: true, beta: 0.65, D: 50, expect: 2}
      - {stage: initial, scope: device, corner: true, beta: 0.65, D: 99.999, expect: 2.99997}
      - {stage: initial, scope: device, corner: true, beta: 0.65001, D: 99.999, expect: 2}
      - {stage: initial, scope: device, corner: true, beta: 0.65, D: 100, expect: 3}
      - {stage: initial, scope: device, corner: true, beta: 0.65001, D: 100, expect: 2}
      - {stage: initial, scope: device, corner: true, beta: 0.65001, D: 100.001, expect: 2.00002}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

  a_fluid:
    name: least_tap_size_by_fluid
    unit: mm
    clause: A.2.1.2 2)
    label: {zh: 按流体确定的取压口下限, en: Least tapping size for the fluid}
    when: corner
    cases:
      fluid != "clean" and corner_form == "single": 4 mm
      otherwise: 1 mm
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, corner: true, fluid: clean, corner_form: single, expect: 1}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: carrier-ring, expect: 1}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, expect: 4}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: single, expect: 4}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: carrier-ring, expect: 1}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

  bound:
    name: tap_size_bound_by_pipe
    clause: A.2.1.2 2)
    label: {zh: 取压口大小同时受管径限制, en: The pipe's range of tapping sizes applies too}
    remark:
      zh: 单独钻孔用于液化气体时，或两个范围没有交集时，只用以毫米给出的范围。
      en: Only the range in millimetres applies to single tappings for liquefied gas, and where the two ranges do not meet.
    when: corner
    formula: not (fluid == "liquefied-gas" and corner_form == "single") and a_Dmax >= a_fluid and a_Dmin <= 10 mm
    examples:
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 199.99, expect: false}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 200, expect: true}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 200.01, expect: true}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 999.9, expect: true}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 1000, expect: true}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 1000.1, expect: false}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: single, beta: 0.5, D: 200, expect: false}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: carrier-ring, beta: 0.5, D: 200, expect: true}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

  a_min:
    name: least_corner_tap_size
    unit: mm
    clause: A.2.1.2 2)
    label: {zh: 角接取压口大小的下限, en: Least size of a corner tapping}
    when: corner
    cases:
      bound: Max(a_Dmin, a_fluid)
      otherwise: a_fluid
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, corner: true, fluid: clean, corner_form: single, beta: 0.5, D: 100, expect: 1}
      - {stage: initial, scope: device, corner: true, fluid: clean, corner_form: single, beta: 0.5, D: 400, expect: 2}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: single, beta: 0.7, D: 600, expect: 4}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

  a_max:
    name: greatest_corner_tap_size
    unit: mm
    clause: A.2.1.2 2)
    label: {zh: 角接取压口大小的上限, en: Greatest size of a corner tapping}
    when: corner
    cases:
      bound: Min(a_Dmax, 10 mm)
      otherwise: 10 mm
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, corner: true, fluid: clean, corner_form: single, beta: 0.5, D: 100, expect: 3}
      - {stage: initial, scope: device, corner: true, fluid: clean, corner_form: single, beta: 0.5, D: 400, expect: 10}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.5, D: 133, expect: 10}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.5, D: 134, expect: 4.02}
      - {stage: initial, scope: device, corner: false, expect: not-applicable}

checks:
  corner-upstream-position:
    clause: A.2.1.2 2)
    level: requirement
    when: corner
    ordered: true
    cases:
      given(l_1) and l_1 > a_1: l_1 == a_1 / 2
      given(l_1) and l_1 == a_1 / 2 and not given(corner_position_ok): l_1 == a_1 / 2
      otherwise: corner_position_ok
    text: {zh: 上游取压口轴线距端面为其直径或环隙宽度的一半, en: The upstream tapping's axis is half its size from the face}
    remark:
      zh: 该间距没有公差，读数略有出入时以检查结论为准。间距大于取压口大小时，规定的轴线位置已在孔口之外，即不合格。
      en: The distance has no tolerance, so inspection decides a reading that is a little off. Beyond the tapping's size, the opening misses the place where its axis belongs, and fails.
    examples:
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 1.9999, outcome: undetermined}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 2, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 2.0001, outcome: undetermined}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 2, corner_position_ok: false, outcome: fail}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 2.02, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 2.02, corner_position_ok: false, outcome: fail}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 3.9999, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 4, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 4.0001, corner_position_ok: true, outcome: fail}
      - {stage: initial, scope: device, corner: true, a_1: 4, l_1: 25.4, outcome: fail}
      - {stage: initial, scope: device, corner: true, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, corner: true, outcome: undetermined}
      - {stage: initial, scope: device, corner: false, outcome: not-applicable}

  corner-downstream-position:
    clause: A.2.1.2 2)
    level: requirement
    when: element == "orifice-plate" and tapping == "corner"
    ordered: true
    cases:
      given(l_2) and l_2 > a_2: l_2 == a_2 / 2
      given(l_2) and l_2 == a_2 / 2 and not given(corner_position_ok): l_2 == a_2 / 2
      otherwise: corner_position_ok
    text: {zh: 下游取压口轴线距端面为其直径或环隙宽度的一半, en: The downstream tapping's axis is half its size from the face}
    remark:
      zh: 喷嘴的下游取压口允许设在较远处，其位置只按 A.2.2.2 判定。
      en: A nozzle's downstream tapping may lie further on, so A.2.2.2 alone judges its place.
    examples:
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 1.9999, outcome: undetermined}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 2, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 2.0001, outcome: undetermined}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 2, corner_position_ok: false, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 2.02, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 2.02, corner_position_ok: false, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 3.9999, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 4, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 4.0001, corner_position_ok: true, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, a_2: 4, l_2: 25.4, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, corner_position_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, outcome: not-applicable}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_2: 4, l_2: 20, outcome: not-applicable}

  corner-upstream-size:
    clause: A.2.1.2 2)
    level: requirement
    when: corner
    require: a_min <= a_1 <= a_max
    text: {zh: 上游取压口的大小适合管径和流体, en: The upstream tapping's size suits the pipe and the fluid}
    examples:
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 1.9999, outcome: fail}
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 2, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 2.0001, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 5.9999, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 6, outcome: pass}
      - {stage: initial, scope: device, corner: true, a_min: 2, a_max: 6, a_1: 6.0001, outcome: fail}
      - {stage: initial, scope: device, corner: false, outcome: not-applicable}

  corner-downstream-size:
    clause: A.2.1.2 2)
    level: requirement
    when: paired
    require: a_min <= a_2 <= a_max
    text: {zh: 下游取压口的大小适合管径和流体, en: The downstream tapping's size suits the pipe and the fluid}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 1.9999, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 2, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 2.0001, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 5.9999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 6, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_min: 2, a_max: 6, a_2: 6.0001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  nozzle-tapping:
    clause: A.2
    level: requirement
    when: given(tapping) and element in ("isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle")
    cases:
      element == "long-radius-nozzle": tapping == "d-and-d2"
      otherwise: tapping == "corner"
    text:
      zh: 长径喷嘴用 D-D/2 取压，其他喷嘴用角接取压
      en: A long-radius nozzle has D and D/2 tappings; the other nozzles have corner tappings
    examples:
      - {stage: initial, scope: device, element: long-radius-nozzle, tapping: d-and-d2, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, tapping: corner, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, tapping: corner, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, tapping: flange, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, outcome: not-applicable}
      - {stage: initial, scope: device, element: orifice-plate, tapping: flange, outcome: not-applicable}

  nozzle-downstream-distance:
    clause: A.2.2.2
    level: requirement
    when: element == "isa-1932-nozzle"
    cases:
      beta <= 0.67: l_2 <= 0.15 * D
      beta > 0.67: l_2 <= 0.2 * D
    text:
      zh: 下游取压口距端面 A 不超过 0.15D；β > 0.67 时不超过 0.2D
      en: The downstream tapping is at most 0.15D from face A, or 0.2D when β > 0.67
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67, l_2: 29.999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67, l_2: 30, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67, l_2: 30.001, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67001, l_2: 39.999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67001, l_2: 40, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 200, beta: 0.67001, l_2: 40.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

notes:
  corner-ranges-apart:
    kind: reading
    clause: A.2.1.2 2)
    when: corner and fluid == "steam" and a_Dmax < a_fluid
    text:
      zh: 按管径确定的取压口范围与蒸汽所需的 4 mm 至 10 mm 没有交集，已按后者判定。在两者有交集的较大管道中，上限反而更小。
      en: The range of tapping sizes for this pipe does not meet the 4 mm to 10 mm that steam needs, so the latter was applied. In a larger pipe, where they meet, the greatest size is smaller.
    examples:
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 199.99, expect: true}
      - {stage: initial, scope: device, corner: true, fluid: steam, corner_form: single, beta: 0.7, D: 200, expect: false}
      - {stage: initial, scope: device, corner: true, fluid: liquefied-gas, corner_form: single, beta: 0.7, D: 100, expect: false}

  corner-position-inspected:
    kind: reading
    clause: A.2.1.2 2)
    when: >-
      corner and given(corner_position_ok)
      and ((given(l_1) and l_1 != a_1 / 2) or (element == "orifice-plate" and given(l_2) and l_2 != a_2 / 2))
    text:
      zh: 所记的角接取压口间距不等于取压口大小的一半。该间距没有公差，出入不大时以检查结论为准。
      en: A corner tapping's recorded distance is not half its size. That distance has no tolerance, so the inspection decides a small difference.
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_position_ok: true, a_1: 4, l_1: 2.02, expect: true}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_position_ok: true, a_1: 4, l_1: 2, a_2: 4, l_2: 20, expect: false}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, corner_position_ok: true, a_2: 4, l_2: 2.02, expect: true}
      - {stage: initial, scope: device, element: orifice-plate, tapping: corner, corner_position_ok: true, a_2: 4, l_2: 2, expect: false}
      - {stage: initial, scope: device, element: isa-1932-nozzle, a_1: 4, l_1: 2.02, expect: false}
