# 5.4: the tappings.
for: [geometry]

inputs:
  tapping:
    type: choice
    choices:
      wall: {zh: 管壁取压口, en: Wall tapping}
      large-bore: {zh: 大口径支路取压口, en: Large-bore branch}
      other: {zh: 其他, en: Other}
    label: {zh: 取压口形式, en: Kind of tapping}
    aliases: [取压方式, 取压口类型]
  taps_ok: {type: flag, label: {zh: 取压口的形状、边缘和方位合格, en: "Shape, edges and orientation of the tappings are in order"}}
  taps_small: {type: flag, label: {zh: 取压口在流体允许的前提下已尽量小, en: The tappings are as small as the fluid allows}}
  upstream_tap_distance:
    symbol: l_1
    unit: mm
    above: 0
    label: {zh: 上游取压口轴线至楔体的距离, en: From the upstream tapping axis to the wedge}
    plausible: [0.15 * D, 8 * D]
    aliases: [上游取压口距离, 上游取压孔距离]
  upstream_tap_diameter:
    symbol: d_1
    unit: mm
    above: 0
    label: {zh: 上游取压口直径, en: Diameter of the upstream tapping}
    plausible: [1, "Max(100 mm, 1.5 * D)"]
    aliases: [上游取压孔直径, 上游取压孔径]
  upstream_tap_angle:
    symbol: phi_1
    unit: deg
    above: 0
    below: 180
    label: {zh: 上游取压口轴线与顶端线的夹角, en: Angle of the upstream tapping to the apex}
    plausible: [30, 150]
    aliases: [上游取压口角度]
  upstream_tap_edge_radius:
    symbol: r_1
    unit: mm
    at_least: 0
    label: {zh: 上游取压口的边缘半径, en: Edge radius of the upstream tapping}
    plausible: {between: [0.002, d_1], when: r_1 != 0}
    aliases: [上游取压口边缘半径]
  downstream_tap_distance:
    symbol: l_2
    unit: mm
    above: 0
    label: {zh: 下游取压口轴线至楔体的距离, en: From the downstream tapping axis to the wedge}
    plausible: [0.15 * D, 8 * D]
    aliases: [下游取压口距离, 下游取压孔距离]
  downstream_tap_diameter:
    symbol: d_2
    unit: mm
    above: 0
    label: {zh: 下游取压口直径, en: Diameter of the downstream tapping}
    plausible: [1, "Max(100 mm, 1.5 * D)"]
    aliases: [下游取压孔直径, 下游取压孔径]
  downstream_tap_angle:
    symbol: phi_2
    unit: deg
    above: 0
    below: 180
    label: {zh: 下游取压口轴线与顶端线的夹角, en: Angle of the downstream tapping to the apex}
    plausible: [30, 150]
    aliases: [下游取压口角度]
  downstream_tap_edge_radius:
    symbol: r_2
    unit: mm
    at_least: 0
    label: {zh: 下游取压口的边缘半径, en: Edge radius of the downstream tapping}
    plausible: {between: [0.002, d_2], when: r_2 != 0}
    aliases: [下游取压口边缘半径]

checks:
  tapping-kind:
    clause: 5.4.1
    level: requirement
    require: tapping in ("wall", "large-bore")
    text: {zh: 取压口为管壁式或大口径支路式, en: The tappings are wall tappings or large-bore branches}
    examples:
      - {tapping: wall, outcome: pass}
      - {tapping: large-bore, outcome: pass}
      - {tapping: other, outcome: fail}
  taps-small:
    clause: 5.4.1
    level: advice
    when: given(taps_small)
    otherwise: {zh: 记录未作说明, en: The record does not say}
    require: taps_small
    text: {zh: 取压口在流体的粘度和洁净程度允许的前提下尽量小, en: The tappings are as small as the viscosity and cleanness of the fluid allow}
    examples:
      - {taps_small: true, outcome: pass}
      - {taps_small: false, outcome: warn}
      - {outcome: not-applicable}
  taps-inspected:
    clause: 5.4.8
    level: requirement
    require: taps_ok
    text:
      zh: 取压口与楔体同侧、正对轴线，呈圆筒形，边缘齐平、锐利且无毛刺
      en: The tappings are on the side of the wedge, square to the axis and cylindrical, with flush, sharp, clean edges
    examples:
      - {taps_ok: true, outcome: pass}
      - {taps_ok: false, outcome: fail}
  upstream-tap-angle:
    clause: 5.4.2
    level: requirement
    when: given(phi_1)
    otherwise: {zh: 未测量，以取压口的目测检查为准, en: Not measured; the inspection of the tappings answers it}
    require: 88 deg <= phi_1 <= 92 deg
    text: {zh: 上游取压口与顶端线的夹角与 90° 相差不超过 2°, en: The upstream tapping is within 2° of square to the apex}
    examples:
      - {phi_1: 88.001, outcome: pass}
      - {phi_1: 88, outcome: pass}
      - {phi_1: 87.999, outcome: fail}
      - {phi_1: 91.999, outcome: pass}
      - {phi_1: 92, outcome: pass}
      - {phi_1: 92.001, outcome: fail}
      - {outcome: not-applicable}
  upstream-tap-distance:
    clause: 5.4.3
    level: requirement
    require: 0.98 * D <= l_1 <= 1.02 * D
    text: {zh: 上游取压口距楔体 0.98D 至 1.02D, en: The upstream tapping is 0.98D to 1.02D from the wedge}
    examples:
      - {D: 100, l_1: 98.001, outcome: pass}
      - {D: 100, l_1: 98, outcome: pass}
      - {D: 100, l_1: 97.999, outcome: fail}
      - {D: 100, l_1: 101.99, outcome: pass}
      - {D: 100, l_1: 102, outcome: pass}
      - {D: 100, l_1: 102.01, outcome: fail}
  upstream-wall-tap-diameter:
    clause: 5.4.4
    level: requirement
    when: tapping == "wall"
    require: 4 mm <= d_1 <= 10 mm
    text: {zh: 上游管壁取压口的直径为 4 mm 至 10 mm, en: The upstream wall tapping is 4 mm to 10 mm across}
    examples:
      - {tapping: wall, d_1: 4.0001, outcome: pass}
      - {tapping: wall, d_1: 4, outcome: pass}
      - {tapping: wall, d_1: 3.9999, outcome: fail}
      - {tapping: wall, d_1: 9.999, outcome: pass}
      - {tapping: wall, d_1: 10, outcome: pass}
      - {tapping: wall, d_1: 10.001, outcome: fail}
      - {tapping: large-bore, outcome: not-applicable}
  upstream-branch-diameter:
    clause: 5.4.5
    level: requirement
    when: tapping == "large-bore"
    require: 25 mm <= d_1 <= Min(75 mm, D)
    text:
      zh: 上游支路取压口的直径为 25 mm 至 75 mm，且不大于 D
      en: The upstream branch is 25 mm to 75 mm across, and no wider than D
    examples:
      - {tapping: large-bore, D: 100, d_1: 25.001, outcome: pass}
      - {tapping: large-bore, D: 100, d_1: 25, outcome: pass}
      - {tapping: large-bore, D: 100, d_1: 24.999, outcome: fail}
      - {tapping: large-bore, D: 100, d_1: 74.999, outcome: pass}
      - {tapping: large-bore, D: 100, d_1: 75, outcome: pass}
      - {tapping: large-bore, D: 100, d_1: 75.001, outcome: fail}
      - {tapping: large-bore, D: 50, d_1: 49.999, outcome: pass}
      - {tapping: large-bore, D: 50, d_1: 50, outcome: pass}
      - {tapping: large-bore, D: 50, d_1: 50.001, outcome: fail}
      - {tapping: wall, outcome: not-applicable}
  upstream-tap-edge:
    clause: 5.4.6
    level: requirement
    when: given(r_1)
    otherwise: {zh: 未测量，以取压口的目测检查为准, en: Not measured; the inspection of the tappings answers it}
    require: r_1 <= d_1 / 10
    text:
      zh: 上游取压口的边缘半径不大于其直径的十分之一
      en: The edge radius of the upstream tapping is at most a tenth of its diameter
    examples:
      - {d_1: 6, r_1: 0.59999, outcome: pass}
      - {d_1: 6, r_1: 0.6, outcome: pass}
      - {d_1: 6, r_1: 0.60001, outcome: fail}
      - {outcome: not-applicable}
  downstream-tap-angle:
    clause: 5.4.2
    level: requirement
    when: given(phi_2)
    otherwise: {zh: 未测量，以取压口的目测检查为准, en: Not measured; the inspection of the tappings answers it}
    require: 88 deg <= phi_2 <= 92 deg
    text: {zh: 下游取压口与顶端线的夹角与 90° 相差不超过 2°, en: The downstream tapping is within 2° of square to the apex}
    examples:
      - {phi_2: 88.001, outcome: pass}
      - {phi_2: 88, outcome: pass}
      - {phi_2: 87.999, outcome: fail}
      - {phi_2: 91.999, outcome: pass}
      - {phi_2: 92, outcome: pass}
      - {phi_2: 92.001, outcome: fail}
      - {outcome: not-applicable}
  downstream-tap-distance:
    clause: 5.4.3
    level: requirement
    require: 0.98 * D <= l_2 <= 1.02 * D
    text: {zh: 下游取压口距楔体 0.98D 至 1.02D, en: The downstream tapping is 0.98D to 1.02D from the wedge}
    examples:
      - {D: 100, l_2: 98.001, outcome: pass}
      - {D: 100, l_2: 98, outcome: pass}
      - {D: 100, l_2: 97.999, outcome: fail}
      - {D: 100, l_2: 101.99, outcome: pass}
      - {D: 100, l_2: 102, outcome: pass}
      - {D: 100, l_2: 102.01, outcome: fail}
  downstream-wall-tap-diameter:
    clause: 5.4.4
    level: requirement
    when: tapping == "wall"
    require: 4 mm <= d_2 <= 10 mm
    text: {zh: 下游管壁取压口的直径为 4 mm 至 10 mm, en: The downstream wall tapping is 4 mm to 10 mm across}
    examples:
      - {tapping: wall, d_2: 4.0001, outcome: pass}
      - {tapping: wall, d_2: 4, outcome: pass}
      - {tapping: wall, d_2: 3.9999, outcome: fail}
      - {tapping: wall, d_2: 9.999, outcome: pass}
      - {tapping: wall, d_2: 10, outcome: pass}
      - {tapping: wall, d_2: 10.001, outcome: fail}
      - {tapping: large-bore, outcome: not-applicable}
  downstream-branch-diameter:
    clause: 5.4.5
    level: requirement
    when: tapping == "large-bore"
    require: 25 mm <= d_2 <= Min(75 mm, D)
    text:
      zh: 下游支路取压口的直径为 25 mm 至 75 mm，且不大于 D
      en: The downstream branch is 25 mm to 75 mm across, and no wider than D
    examples:
      - {tapping: large-bore, D: 100, d_2: 25.001, outcome: pass}
      - {tapping: large-bore, D: 100, d_2: 25, outcome: pass}
      - {tapping: large-bore, D: 100, d_2: 24.999, outcome: fail}
      - {tapping: large-bore, D: 100, d_2: 74.999, outcome: pass}
      - {tapping: large-bore, D: 100, d_2: 75, outcome: pass}
      - {tapping: large-bore, D: 100, d_2: 75.001, outcome: fail}
      - {tapping: large-bore, D: 50, d_2: 49.999, outcome: pass}
      - {tapping: large-bore, D: 50, d_2: 50, outcome: pass}
      - {tapping: large-bore, D: 50, d_2: 50.001, outcome: fail}
      - {tapping: wall, outcome: not-applicable}
  downstream-tap-edge:
    clause: 5.4.6
    level: requirement
    when: given(r_2)
    otherwise: {zh: 未测量，以取压口的目测检查为准, en: Not measured; the inspection of the tappings answers it}
    require: r_2 <= d_2 / 10
    text:
      zh: 下游取压口的边缘半径不大于其直径的十分之一
      en: The edge radius of the downstream tapping is at most a tenth of its diameter
    examples:
      - {d_2: 6, r_2: 0.59999, outcome: pass}
      - {d_2: 6, r_2: 0.6, outcome: pass}
      - {d_2: 6, r_2: 0.60001, outcome: fail}
      - {outcome: not-applicable}

doubts:
  taps-alike:
    field: [upstream_tap_diameter, downstream_tap_diameter]
    require: d_2 / 9 <= d_1 <= 9 * d_2
    text: {zh: 两个取压口的直径相差不到十倍, en: Neither tapping is tenfold the other}
    examples:
      - {d_1: 4, d_2: 10, outcome: pass}
      - {d_1: 6, d_2: 60, outcome: fail}
