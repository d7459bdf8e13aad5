# What more a plate needs to meter in both directions: A.1.1.8.
for: [geometry]
when: stage != "in-service" and element == "orifice-plate"

inputs:
  bidirectional: {type: flag, default: false, label: {zh: 双向孔板, en: Bidirectional plate}}
  reverse_flatness:
    symbol: h_B
    unit: mm
    at_least: 0
    when: bidirectional
    label: {zh: B 面平面度, en: Flatness of face B}
    plausible: {between: [0.001, 0.05 * D], when: h_B > 0}
  reverse_edge_ok: {type: flag, when: bidirectional, label: {zh: B 面一侧的边缘目测合格, en: The edge on face B passes inspection}}
  reverse_edge_radius:
    symbol: r_B
    unit: mm
    at_least: 0
    when: bidirectional
    label: {zh: B 面一侧的边缘圆弧半径, en: Radius of the edge on face B}
    plausible: {between: [0.0005, 0.1 * d], when: r_B > 0}

checks:
  bidirectional-no-bevel:
    clause: A.1.1.8 a)
    level: requirement
    when: bidirectional
    cases:
      not given(unbevelled) and not given(phi_i) and given(e_i) and mean(e_i) == E: mean(e_i) == E
      otherwise: unbevelled and not given(phi_i)
    text: {zh: 双向孔板没有斜角, en: A bidirectional plate has no bevel}
    examples:
      - {stage: initial, element: orifice-plate, bidirectional: true, unbevelled: true, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, unbevelled: false, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, phi_i: [45, 45], outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, outcome: undetermined}
      - {stage: initial, element: orifice-plate, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, bidirectional: true, e_i: [2, 2], E: 2, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, e_i: [2, 2], E: 2.001, outcome: undetermined}
      - {stage: initial, element: orifice-plate, bidirectional: true, e_i: [2, 2], E: 2, unbevelled: false, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, e_i: [2, 2], E: 2, phi_i: [45, 45], outcome: fail}

  reverse-face-flatness:
    clause: A.1.1.8 b)
    level: requirement
    when: bidirectional
    require: h_B < 0.0025 * (D - d)
    text: {zh: 另一端面的平面度也小于 0.0025(D − d), en: The other face too is flat to better than 0.0025(D − d)}
    examples:
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, d: 80, h_B: 0.29999, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, d: 80, h_B: 0.3, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, d: 80, h_B: 0.30001, outcome: fail}
      - {stage: initial, element: orifice-plate, outcome: not-applicable}

  thickness-is-bore-length:
    clause: A.1.1.8 c)
    level: requirement
    when: straight and given(e_i)
    otherwise: {zh: 孔板有斜角，或节流孔长度即取板厚, en: "The plate is bevelled, or its thickness stands for the bore length"}
    require: Abs(mean(e_i) - E) <= 0.001 * D
    text: {zh: 无斜角孔板另测的节流孔长度与板厚一致, en: A bore length read on a plate without a bevel agrees with its thickness}
    examples:
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 2.7999, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 2.8, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 2.8001, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 3.1999, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 3.2, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, D: 200, e_i: [3, 3, 3], E: 3.2001, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, e_i: [3, 3, 3], outcome: not-applicable}

  reverse-edge:
    clause: A.1.1.8 d)
    level: requirement
    when: bidirectional
    require: reverse_edge_ok
    text: {zh: 另一侧边缘同样尖锐、不反光、无卷边毛刺, en: "The other edge too is sharp, reflects no light and has no burr"}
    examples:
      - {stage: initial, element: orifice-plate, bidirectional: true, reverse_edge_ok: true, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, reverse_edge_ok: false, outcome: fail}
      - {stage: initial, element: orifice-plate, outcome: not-applicable}

  reverse-edge-radius:
    clause: A.1.1.8 d)
    level: requirement
    when: bidirectional and given(r_B)
    require: r_B <= 0.0004 * d
    text: {zh: 另一侧边缘的圆弧半径不超过 0.0004d, en: The other edge's radius is at most 0.0004d}
    examples:
      - {stage: initial, element: orifice-plate, bidirectional: true, d: 50, r_B: 0.019999, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, d: 50, r_B: 0.02, outcome: pass}
      - {stage: initial, element: orifice-plate, bidirectional: true, d: 50, r_B: 0.020001, outcome: fail}
      - {stage: initial, element: orifice-plate, bidirectional: true, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, r_B: 0.5, outcome: not-applicable}
