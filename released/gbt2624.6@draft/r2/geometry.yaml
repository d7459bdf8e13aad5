# 5.2 and 5.3: the body and the wedge.
for: [geometry]

groups:
  pipe_sections: {label: {zh: 表体的其他截面, en: Further section of the body}}

inputs:
  inlet_diameters:
    type: numbers
    symbol: D_i
    unit: mm
    above: 0
    label: {zh: 上游取压口截面的直径, en: Diameters at the upstream tapping}
    plausible: {between: [5, 3000], factor: 1.5}
    aliases: [入口直径, 入口内径, 管道内径]
  diameters:
    per: pipe_sections
    type: numbers
    symbol: d_i
    unit: mm
    above: 0
    label: {zh: 直径, en: Diameters}
    plausible: {between: [D / 2, 2 * D], factor: 1.5}
    aliases: [截面直径]
  inlet_length:
    symbol: L_in
    unit: mm
    at_least: 0
    label: {zh: 入口直管段长度, en: Length of the inlet section}
    plausible: {between: [0.1 * D, 50 * D], when: L_in != 0}
    aliases: [入口长度, 入口直管段]
  outlet_length:
    symbol: L_out
    unit: mm
    at_least: 0
    label: {zh: 出口直管段长度, en: Length of the outlet section}
    plausible: {between: [0.1 * D, 50 * D], when: L_out != 0}
    aliases: [出口长度, 出口直管段]
  pipe_ok: {type: flag, label: {zh: 表体内表面清洁光滑, en: The bore is clean and smooth}}
  pipe_roughness:
    symbol: Ra
    unit: um
    at_least: 0
    label: {zh: 表体内表面粗糙度, en: Roughness of the bore}
    plausible: [0.02, 3000]
    aliases: [内壁粗糙度, 管道粗糙度]
  wedge_angles:
    type: numbers
    symbol: theta_c
    unit: deg
    above: 0
    below: 180
    label: {zh: 沿顶端线各处的楔体平面角, en: Wedge angles along the apex}
    plausible: [25, 160]
    aliases: [楔角, 楔体平面角, 楔体角度]
  apex_square: {type: flag, label: {zh: 顶端线垂直于装置和取压口的轴线, en: The apex is square to the axes of the body and tappings}}
  apex_radius:
    symbol: R_w
    unit: mm
    at_least: 0
    label: {zh: 顶端的最大曲率半径, en: Largest radius of the apex}
    plausible: {between: [0.005, D / 2], when: R_w != 0}
    aliases: [顶端半径, 顶端曲率半径, 顶端圆角半径]
    explained:
      slip /10: {zh: 更锐的顶端同样可能, en: A sharper apex is just as possible}
  upstream_angle:
    symbol: theta_1
    unit: deg
    above: 0
    below: 180
    label: {zh: 上游外角, en: Upstream external angle}
    plausible: [60, 175]
    aliases: [楔体上游外角]
  downstream_angle:
    symbol: theta_2
    unit: deg
    above: 0
    below: 180
    label: {zh: 下游外角, en: Downstream external angle}
    plausible: [60, 175]
    aliases: [楔体下游外角]
  wedge_ok: {type: flag, label: {zh: 楔体表面清洁光滑, en: The wedge is clean and smooth}}
  wedge_roughness:
    symbol: Ra_w
    unit: um
    at_least: 0
    label: {zh: 楔体表面粗糙度, en: Roughness of the wedge}
    plausible: [0.02, 3000]
    aliases: [楔体粗糙度, 楔块粗糙度]
  welded: {type: flag, default: false, label: {zh: 楔体为焊接, en: The wedge is welded in}}
  welds_small: {type: flag, when: welded, label: {zh: 焊缝已尽量小, en: Welds are as small as strength allows}}
  welds_clear: {type: flag, when: welded, label: {zh: 焊缝未侵入喉部, en: Welds stay out of the throat}}
  hollow: {type: flag, default: false, label: {zh: 楔体为空心, en: The wedge is hollow}}
  pressure_equalised: {type: flag, when: hollow, label: {zh: 设计考虑了压力均衡, en: The design allows for equalising pressure}}

constraints:
  gap-within-body:
    field: wedge_gap
    require: h_0 < mean(D_i)
    text: {zh: 楔隙应小于内径, en: must be less than the pipe diameter}
    examples:
      - {D_i: [99.9, 100.1], h_0: 99.99, expect: true}
      - {D_i: [99.9, 100.1], h_0: 100, expect: false}
      - {D_i: [99.9, 100.1], h_0: 100.01, expect: false}

values:
  D:
    name: pipe_diameter
    unit: mm
    clause: 5.2.2
    label: {zh: 入口内径, en: Inlet diameter}
    formula: mean(D_i)
    report: {decimals: 3}
    examples:
      - {D_i: [100, 100.1, 99.9, 100.2], expect: 100.05}
  h:
    name: wedge_gap
    unit: mm
    clause: 3.1
    label: {zh: 楔隙, en: Wedge gap}
    formula: h_0
    report: {decimals: 3}
    examples:
      - {h_0: 30, expect: 30}
  D_dev:
    name: diameter_deviation
    unit: "%"
    clause: 5.2.2
    label: {zh: 上游取压口截面直径的最大偏差, en: Largest departure from D at the upstream tapping}
    formula: max(Abs(D_i - D)) / D
    report: {decimals: 2}
    examples:
      - {D_i: [100.1, 100.1, 100.1, 99.7], expect: 0.3}
  d_dev:
    name: diameter_deviation
    per: pipe_sections
    unit: "%"
    clause: 5.2.2
    label: {zh: 直径的最大偏差, en: Largest departure from D}
    formula: max(Abs(d_i - D)) / D
    report: {decimals: 2}
    examples:
      - {D: 100, d_i: [100.1, 99.8], expect: 0.2}

checks:
  diameter-count:
    clause: 5.2.2
    level: condition
    require: count(D_i) >= 4
    text: {zh: 上游取压口截面的直径读数不少于 4 个, en: Four diameters or more are measured at the upstream tapping}
    examples:
      - {D_i: [100, 100, 100, 100, 100], outcome: pass}
      - {D_i: [100, 100, 100, 100], outcome: pass}
      - {D_i: [100, 100, 100], outcome: fail}
  further-section:
    clause: 5.2.2
    level: condition
    require: count(pipe_sections) >= 1
    text: {zh: 另有其他截面的直径读数, en: Diameters are measured in a further section}
    examples:
      - {pipe_sections: 2, outcome: pass}
      - {pipe_sections: 1, outcome: pass}
      - {outcome: undetermined}
    explained:
      L04:
        zh: 没有其他截面的记录判为不完整，而不是无效
        en: A record without a further section is incomplete, not invalid
  inlet-round:
    clause: 5.2.2
    level: requirement
    require: D_dev <= 0.4 %
    text:
      zh: 上游取压口截面的直径与平均值相差不超过 0.4 %
      en: Each diameter at the upstream tapping is within 0.4 % of the mean
    examples:
      - {D_dev: 0.39999, outcome: pass}
      - {D_dev: 0.4, outcome: pass}
      - {D_dev: 0.40001, outcome: fail}
  body-cylindrical:
    per: pipe_sections
    clause: 5.2.2
    level: requirement
    require: d_dev <= 0.4 %
    text: {zh: 其他截面的直径与 D 相差不超过 0.4 %, en: Each diameter in the further sections is within 0.4 % of D}
    examples:
      - {d_dev: 0.39999, outcome: pass}
      - {d_dev: 0.4, outcome: pass}
      - {d_dev: 0.40001, outcome: fail}
  inlet-length:
    clause: 5.2.2
    level: requirement
    require: L_in >= 0.5 * D
    text: {zh: 入口直管段至少长 0.5D, en: The inlet section is at least 0.5D long}
    examples:
      - {D: 100, L_in: 50.001, outcome: pass}
      - {D: 100, L_in: 50, outcome: pass}
      - {D: 100, L_in: 49.999, outcome: fail}
  outlet-length:
    clause: 5.2.2
    level: requirement
    require: L_out >= 0.5 * D
    text: {zh: 出口直管段至少长 0.5D, en: The outlet section is at least 0.5D long}
    examples:
      - {D: 100, L_out: 50.001, outcome: pass}
      - {D: 100, L_out: 50, outcome: pass}
      - {D: 100, L_out: 49.999, outcome: fail}
  bore-clean:
    clause: 5.2.3
    level: requirement
    require: pipe_ok
    text: {zh: 两取压口之间的内壁清洁光滑, en: The bore between the tappings is clean and smooth}
    examples:
      - {pipe_ok: true, outcome: pass}
      - {pipe_ok: false, outcome: fail}
  bore-roughness:
    clause: 5.2.3
    level: requirement
    require: Ra < 1e-3 * D
    text: {zh: 内壁粗糙度小于 0.001D, en: The roughness of the bore is below 0.001D}
    examples:
      - {D: 100, Ra: 99.99, outcome: pass}
      - {D: 100, Ra: 100, outcome: fail}
      - {D: 100, Ra: 100.01, outcome: fail}
  wedge-angle:
    clause: 5.2.4
    level: requirement
    require: max(Abs(theta_c - 90 deg)) <= 2 deg
    text: {zh: 各处的楔体平面角与 90° 相差不超过 2°, en: The wedge angle is within 2° of 90° all along the apex}
    examples:
      - {theta_c: [90, 91.999], outcome: pass}
      - {theta_c: [90, 92], outcome: pass}
      - {theta_c: [90, 92.001], outcome: fail}
      - {theta_c: [90, 88.001], outcome: pass}
      - {theta_c: [90, 88], outcome: pass}
      - {theta_c: [90, 87.999], outcome: fail}
  apex-square:
    clause: 5.2.4
    level: requirement
    require: apex_square
    text: {zh: 顶端线与装置轴线及取压口轴线垂直, en: The apex is square to the axes of the body and the tappings}
    examples:
      - {apex_square: true, outcome: pass}
      - {apex_square: false, outcome: fail}
  apex-radius:
    clause: 5.2.5
    level: requirement
    require: R_w <= 1 mm
    text: {zh: 顶端的曲率半径不大于 1 mm, en: The radius of the apex is at most 1 mm}
    examples:
      - {R_w: 0.9999, outcome: pass}
      - {R_w: 1, outcome: pass}
      - {R_w: 1.0001, outcome: fail}
  upstream-angle:
    clause: 5.2.6
    level: requirement
    require: 133 deg <= theta_1 <= 137 deg
    text: {zh: 上游外角与 135° 相差不超过 2°, en: The upstream external angle is within 2° of 135°}
    examples:
      - {theta_1: 133.01, outcome: pass}
      - {theta_1: 133, outcome: pass}
      - {theta_1: 132.99, outcome: fail}
      - {theta_1: 136.99, outcome: pass}
      - {theta_1: 137, outcome: pass}
      - {theta_1: 137.01, outcome: fail}
  downstream-angle:
    clause: 5.2.6
    level: requirement
    require: 133 deg <= theta_2 <= 137 deg
    text: {zh: 下游外角与 135° 相差不超过 2°, en: The downstream external angle is within 2° of 135°}
    examples:
      - {theta_2: 133.01, outcome: pass}
      - {theta_2: 133, outcome: pass}
      - {theta_2: 132.99, outcome: fail}
      - {theta_2: 136.99, outcome: pass}
      - {theta_2: 137, outcome: pass}
      - {theta_2: 137.01, outcome: fail}
  wedge-clean:
    clause: 5.2.7
    level: requirement
    require: wedge_ok
    text: {zh: 楔体清洁光滑, en: The wedge is clean and smooth}
    examples:
      - {wedge_ok: true, outcome: pass}
      - {wedge_ok: false, outcome: fail}
  wedge-roughness:
    clause: 5.2.7
    level: requirement
    require: Ra_w < 1e-3 * D
    text: {zh: 楔体粗糙度小于 0.001D, en: The roughness of the wedge is below 0.001D}
    examples:
      - {D: 100, Ra_w: 99.99, outcome: pass}
      - {D: 100, Ra_w: 100, outcome: fail}
      - {D: 100, Ra_w: 100.01, outcome: fail}
  welds-small:
    clause: 5.2.8
    level: advice
    when: welded or given(welds_small)
    otherwise: {zh: 楔体不是焊接的, en: The wedge is not welded}
    require: welds_small
    text: {zh: 焊缝在强度允许的范围内尽量小, en: The welds are as small as strength allows}
    examples:
      - {welds_small: true, outcome: pass}
      - {welds_small: false, outcome: warn}
      - {welded: true, outcome: undetermined}
      - {outcome: not-applicable}
  welds-clear:
    clause: 5.2.9
    level: requirement
    when: welded or given(welds_clear)
    otherwise: {zh: 楔体不是焊接的, en: The wedge is not welded}
    require: welds_clear
    text: {zh: 焊缝不占用喉部面积, en: The welds take none of the throat area}
    examples:
      - {welds_clear: true, outcome: pass}
      - {welds_clear: false, outcome: fail}
      - {welded: true, outcome: undetermined}
      - {outcome: not-applicable}
  pressure-equalised:
    clause: 5.3.2
    level: requirement
    when: hollow or given(pressure_equalised)
    otherwise: {zh: 楔体是实心的, en: The wedge is solid}
    require: pressure_equalised
    text: {zh: 空心楔体能承受压力的快速变化, en: A hollow wedge is designed to withstand fast changes of pressure}
    examples:
      - {pressure_equalised: true, outcome: pass}
      - {pressure_equalised: false, outcome: fail}
      - {hollow: true, outcome: undetermined}
      - {outcome: not-applicable}
