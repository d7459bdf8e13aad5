# Carrier rings of corner tappings: A.2.1.2 3) and 4).
for: [geometry]
when: stage != "in-service" and scope == "device" and corner and corner_form == "carrier-ring"

inputs:
  upstream_ring_diameter:
    symbol: b_1
    unit: mm
    above: 0
    label: {zh: 上游夹持环内径, en: Bore of the upstream carrier ring}
    plausible: [0.5 * D, 2 * D]
  upstream_ring_length:
    symbol: c_1
    unit: mm
    above: 0
    label: {zh: 上游夹持环长度, en: Length of the upstream carrier ring}
    plausible: [2, 2 * D + 50 mm]
  downstream_ring_diameter:
    symbol: b_2
    unit: mm
    above: 0
    when: paired
    label: {zh: 下游夹持环内径, en: Bore of the downstream carrier ring}
    plausible: [0.5 * D, 2 * D]
  downstream_ring_length:
    symbol: c_2
    unit: mm
    above: 0
    when: paired
    label: {zh: 下游夹持环长度, en: Length of the downstream carrier ring}
    plausible: [2, 2 * D + 50 mm]
  rings_ok: {type: flag, label: {zh: 夹持环表面合格, en: The carrier rings' surfaces pass inspection}}

checks:
  upstream-ring-diameter:
    clause: A.2.1.2 3)
    level: requirement
    require: D <= b_1 <= 1.04 * D
    text: {zh: 上游夹持环内径在 D 至 1.04D 之间, en: The upstream ring's bore is from D to 1.04D}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 199.99, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 200, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 200.01, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 207.99, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 208, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_1: 208.01, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: single, outcome: not-applicable}

  downstream-ring-diameter:
    clause: A.2.1.2 3)
    level: requirement
    when: paired
    require: D <= b_2 <= 1.04 * D
    text: {zh: 下游夹持环内径在 D 至 1.04D 之间, en: The downstream ring's bore is from D to 1.04D}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 199.99, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 200, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 200.01, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 207.99, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 208, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, b_2: 208.01, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, corner_form: carrier-ring, outcome: not-applicable}

  upstream-ring-length:
    clause: A.2.1.2 3)
    level: requirement
    require: c_1 <= 0.5 * D
    text: {zh: 上游夹持环长度不超过 0.5D, en: The upstream ring is at most 0.5D long}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_1: 99.99, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_1: 100, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_1: 100.01, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: single, outcome: not-applicable}

  downstream-ring-length:
    clause: A.2.1.2 3)
    level: requirement
    when: paired
    require: c_2 <= 0.5 * D
    text: {zh: 下游夹持环长度不超过 0.5D, en: The downstream ring is at most 0.5D long}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_2: 99.99, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_2: 100, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 200, c_2: 100.01, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, corner_form: carrier-ring, outcome: not-applicable}

  upstream-ring-recess:
    clause: A.2.1.2 3)
    level: requirement
    require: (b_1 - D) / D * (c_1 / D) * 100 <= 0.1 / (0.1 + 2.3 * beta**4)
    text:
      zh: 上游夹持环的内径超出量与长度之积不超过按直径比确定的限值
      en: The recess that the upstream ring leaves is small enough for the diameter ratio
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_1: 199, c_1: 38.999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_1: 199, c_1: 39, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_1: 199, c_1: 39.001, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: single, outcome: not-applicable}

  downstream-ring-recess:
    clause: A.2.1.2 3)
    level: requirement
    when: paired
    require: (b_2 - D) / D * (c_2 / D) * 100 <= 0.1 / (0.1 + 2.3 * beta**4)
    text:
      zh: 下游夹持环的内径超出量与长度之积不超过按直径比确定的限值
      en: The recess that the downstream ring leaves is small enough for the diameter ratio
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_2: 199, c_2: 38.999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_2: 199, c_2: 39, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, D: 195, beta: 0.5, b_2: 199, c_2: 39.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, corner_form: carrier-ring, outcome: not-applicable}

  ring-surfaces:
    clause: A.2.1.2 4)
    level: requirement
    require: rings_ok
    text: {zh: 夹持环接触流体的表面洁净光滑, en: The wetted surfaces of the rings are clean and smooth}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, rings_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: carrier-ring, rings_ok: false, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, corner_form: single, outcome: not-applicable}
