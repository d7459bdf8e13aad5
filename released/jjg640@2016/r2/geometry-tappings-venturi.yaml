# Tappings of the classical Venturi tube (A.2.4.1 to A.2.4.4) and of the Venturi nozzle's throat (A.2.4.5).
for: [geometry]
when: >-
  stage != "in-service" and scope == "device"
  and element in ("venturi-nozzle", "venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded")

inputs:
  upstream_tap_count:
    type: integer
    symbol: n_1
    at_least: 1
    when: element != "venturi-nozzle"
    label: {zh: 上游取压口个数, en: Number of upstream tappings}
    plausible: {at_most: 24}
  throat_tap_count:
    type: integer
    symbol: n_2
    at_least: 1
    label: {zh: 喉部取压口个数, en: Number of throat tappings}
    plausible: {at_most: 24}
  chambers_ok: {type: flag, label: {zh: 各单独取压口由均压室或均压环连通, en: Separate tappings are joined by chambers or piezometer rings}}
  upstream_chamber_area:
    symbol: S_1
    unit: mm2
    above: 0
    when: element != "venturi-nozzle"
    label: {zh: 上游均压环横截面积, en: Cross-section of the upstream piezometer ring}
    plausible: [1, D**2]
  throat_chamber_area:
    symbol: S_2
    unit: mm2
    above: 0
    when: element != "venturi-nozzle"
    label: {zh: 喉部均压环横截面积, en: Cross-section of the throat's piezometer ring}
    plausible: [1, D**2]
  shortest_straight_run:
    type: flag
    default: false
    when: element != "venturi-nozzle"
    label: {zh: 上游有引起非对称流动的管件，且直管段取最短, en: Used with the shortest straight run after a fitting that skews the flow}

values:
  A_1:
    name: upstream_tap_area
    unit: mm2
    clause: A.2.4.4
    label: {zh: 上游取压口总面积, en: Total area of the upstream tappings}
    when: element != "venturi-nozzle"
    formula: n_1 * pi * a_1**2 / 4
    report: {decimals: 1}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, n_1: 6, a_1: 5, expect: 117.80972451}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: not-applicable}

  A_2:
    name: throat_tap_area
    unit: mm2
    clause: A.2.4.4
    label: {zh: 喉部取压口总面积, en: Total area of the throat tappings}
    when: element != "venturi-nozzle"
    formula: n_2 * pi * a_2**2 / 4
    report: {decimals: 1}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, n_2: 6, a_2: 5, expect: 117.80972451}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: not-applicable}

checks:
  tube-chambers:
    clause: A.2.4.1
    level: requirement
    when: element != "venturi-nozzle"
    require: chambers_ok
    text:
      zh: 上游和喉部各有一组管壁取压口，分别由均压室或均压环连通
      en: The upstream and the throat tappings are separate holes, each set joined by its own chamber or ring
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, chambers_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, chambers_ok: false, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-welded, chambers_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}
      - {stage: initial, scope: device, element: orifice-plate, outcome: not-applicable}

  tube-upstream-tap-diameter:
    clause: A.2.4.2
    level: requirement
    when: element != "venturi-nozzle"
    cases:
      d >= 33.3 mm: 4 mm <= a_1 <= Min(10 mm, 0.1 * D)
      d < 33.3 mm: 0.1 * d <= a_1 <= 0.1 * D
    text:
      zh: 上游取压口直径为 4 mm 至 10 mm 且不超过 0.1D；d < 33.3 mm 时为 0.1d 至 0.1D
      en: Upstream tappings are 4 mm to 10 mm and at most 0.1D, or 0.1d to 0.1D when d < 33.3 mm
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 3.9999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 4.0001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 9.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 10, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, D: 110, a_1: 10.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 40, D: 80, a_1: 7.9999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 40, D: 80, a_1: 8, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 40, D: 80, a_1: 8.0001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 2.9999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 3, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 3.0001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 5.9999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 6, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, D: 60, a_1: 6.0001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.299, D: 60, a_1: 3.5, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-throat-tap-diameter:
    clause: A.2.4.2
    level: requirement
    when: element != "venturi-nozzle"
    cases:
      d >= 33.3 mm: 4 mm <= a_2 <= Min(10 mm, 0.13 * d)
      d < 33.3 mm: 0.1 * d <= a_2 <= 0.13 * d
    text:
      zh: 喉部取压口直径为 4 mm 至 10 mm 且不超过 0.13d；d < 33.3 mm 时为 0.1d 至 0.13d
      en: Throat tappings are 4 mm to 10 mm and at most 0.13d, or 0.1d to 0.13d when d < 33.3 mm
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 3.9999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 4.0001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 4.3289, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 4.329, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.3, a_2: 4.3291, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, a_2: 9.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, a_2: 10, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, a_2: 10.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 2.9999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 3, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 3.0001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 3.8999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 3.9, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 30, a_2: 3.9001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 33.299, a_2: 3.5, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-upstream-tap-count:
    clause: A.2.4.3
    level: requirement
    when: element != "venturi-nozzle"
    require: n_1 >= 4
    text: {zh: 上游取压口至少 4 个, en: There are at least 4 upstream tappings}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, n_1: 3, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, n_1: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, n_1: 5, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-throat-tap-count:
    clause: A.2.4.3
    level: requirement
    when: element != "venturi-nozzle"
    require: n_2 >= 4
    text: {zh: 喉部取压口至少 4 个, en: There are at least 4 throat tappings}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, n_2: 3, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, n_2: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, n_2: 5, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-upstream-distance:
    clause: A.2.4.4
    level: requirement
    when: element != "venturi-nozzle"
    cases:
      element == "venturi-tube-cast":
        cases:
          100 mm <= D <= 150 mm: 0.25 * D <= l_1 <= 0.75 * D
          150 mm < D <= 800 mm: 0.25 * D <= l_1 <= 0.5 * D
          otherwise: undetermined
      otherwise: 0.45 * D <= l_1 <= 0.55 * D
    text:
      zh: 上游取压口到收缩段起点的距离在该型式的范围之内
      en: The upstream tappings' distance from the convergent suits the type of tube
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 24.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 25, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 25.001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 74.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 75, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 100, l_1: 75.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 199.99, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 200, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 200.01, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 399.99, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 400, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800, l_1: 400.01, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 99.999, l_1: 50, outcome: undetermined}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 150, l_1: 100, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 150.01, l_1: 100, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 800.01, l_1: 300, outcome: undetermined}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 89.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 90, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 90.001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 109.99, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 110, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, l_1: 110.01, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-welded, D: 200, l_1: 80, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-throat-distance:
    clause: A.2.4.4
    level: requirement
    when: element != "venturi-nozzle"
    require: 0.48 * d <= l_2 <= 0.52 * d
    text: {zh: 喉部取压口距喉部起点 (0.5 ± 0.02)d, en: The throat tappings are (0.5 ± 0.02)d into the throat}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 47.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 48, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 48.001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 51.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 52, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, d: 100, l_2: 52.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-upstream-chamber-area:
    clause: A.2.4.4
    level: requirement
    when: element != "venturi-nozzle"
    require: S_1 >= A_1 / 2
    text:
      zh: 上游均压环的截面积至少为其取压口总面积的一半
      en: The upstream ring's cross-section is at least half the area of its tappings
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, A_1: 120, S_1: 59.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, A_1: 120, S_1: 60, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, A_1: 120, S_1: 60.001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-throat-chamber-area:
    clause: A.2.4.4
    level: requirement
    when: element != "venturi-nozzle"
    require: S_2 >= A_2 / 2
    text:
      zh: 喉部均压环的截面积至少为其取压口总面积的一半
      en: The throat ring's cross-section is at least half the area of its tappings
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, A_2: 120, S_2: 59.999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, A_2: 120, S_2: 60, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, A_2: 120, S_2: 60.001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-upstream-chamber-doubled:
    clause: A.2.4.4
    level: advice
    when: element != "venturi-nozzle" and shortest_straight_run
    require: S_1 >= A_1
    text:
      zh: 直管段取最短时，上游均压环的截面积加倍
      en: With the shortest straight run, the upstream ring's cross-section is doubled
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_1: 120, S_1: 119.99, outcome: warn}
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_1: 120, S_1: 120, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_1: 120, S_1: 120.01, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}
      - {stage: initial, scope: device, element: venturi-nozzle, shortest_straight_run: true, outcome: not-applicable}

  tube-throat-chamber-doubled:
    clause: A.2.4.4
    level: advice
    when: element != "venturi-nozzle" and shortest_straight_run
    require: S_2 >= A_2
    text:
      zh: 直管段取最短时，喉部均压环的截面积加倍
      en: With the shortest straight run, the throat ring's cross-section is doubled
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_2: 120, S_2: 119.99, outcome: warn}
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_2: 120, S_2: 120, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, shortest_straight_run: true, A_2: 120, S_2: 120.01, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}
      - {stage: initial, scope: device, element: venturi-nozzle, shortest_straight_run: true, outcome: not-applicable}

  venturi-nozzle-carrier-ring:
    clause: A.2.4.5
    level: requirement
    when: element == "venturi-nozzle"
    require: corner_form == "carrier-ring"
    text: {zh: 上游取压口设在夹持环上, en: The upstream tapping is in a carrier ring}
    examples:
      - {stage: initial, scope: device, element: venturi-nozzle, corner_form: carrier-ring, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, corner_form: single, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}

  venturi-nozzle-chamber:
    clause: A.2.4.5 (3)
    level: requirement
    when: element == "venturi-nozzle"
    require: chambers_ok
    text:
      zh: 喉部取压口是单独的孔而非缝隙，位于 E 与 E′ 的分界面，通向均压室或均压环
      en: The throat tappings are holes, not slots, where E meets E′, and lead to a chamber or ring
    examples:
      - {stage: initial, scope: device, element: venturi-nozzle, chambers_ok: true, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, chambers_ok: false, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}

  venturi-nozzle-tap-count:
    clause: A.2.4.5 (3)
    level: requirement
    when: element == "venturi-nozzle"
    require: n_2 >= 4
    text: {zh: 喉部取压口至少 4 个, en: There are at least 4 throat tappings}
    examples:
      - {stage: initial, scope: device, element: venturi-nozzle, n_2: 3, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, n_2: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, n_2: 5, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}

  venturi-nozzle-tap-diameter:
    clause: A.2.4.5 (3)
    level: requirement
    when: element == "venturi-nozzle"
    require: 2 mm <= a_2 <= Min(10 mm, 0.04 * d)
    text: {zh: 喉部取压口直径为 2 mm 至 10 mm 且不超过 0.04d, en: Throat tappings are 2 mm to 10 mm and at most 0.04d}
    examples:
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 1.9999, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 2, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 2.0001, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 9.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 10, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 300, a_2: 10.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 100, a_2: 3.9999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 100, a_2: 4, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, d: 100, a_2: 4.0001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-cast, outcome: not-applicable}
