# Chapter 6.
for: [installation]

groups:
  pipe_sections:
    label: {zh: 管道截面, en: Section of the pipe}
    explained:
      slip dropped: {zh: 漏录的截面不留痕迹, en: A section that is left out leaves no trace}

inputs:
  general_installation_ok: {type: flag, label: {zh: 符合 ISO 5167-1 的一般安装要求, en: The general installation rules of ISO 5167-1 are met}}
  upstream_fitting:
    type: choice
    choices:
      single-bend: {zh: 一个 90° 弯头, en: One 90° bend}
      three-bends: {zh: 三个 90° 弯头（出口平行）, en: Three 90° bends with a parallel outlet}
      two-bends-in-plane: {zh: 共面的两个 90° 弯头, en: Two 90° bends in one plane}
      expander: {zh: 同心渐扩管（D/2 至 D）, en: "Concentric expander, D/2 to D"}
      reducer: {zh: 同心渐缩管（3D/2 至 D）, en: "Concentric reducer, 3D/2 to D"}
      half-closed-valve: {zh: 半关的阀门, en: Half-closed valve}
      tee-straight: {zh: 三通（直通）, en: "Tee, straight through"}
      tee-as-bend: {zh: 三通（转弯或分支）, en: Tee used as a bend or branch}
      other: {zh: 表 1 未列的扰流件或无扰流件, en: "One that table 1 does not list, or none"}
    label: {zh: 上游最近的扰流件（全开的全通径阀不计）, en: "Nearest fitting upstream, not counting an open full-bore valve"}
    aliases: [上游扰流件, 上游阻流件, 上游管件]
  upstream_length:
    symbol: L_1
    unit: mm
    at_least: 0
    label: {zh: 上游直管段长度, en: Straight length before the upstream tapping}
    plausible: {between: [0.2 * D_0, 5000 * D_0], when: L_1 != 0}
    aliases: [上游直管段, 前直管段]
  downstream_length:
    symbol: L_2
    unit: mm
    at_least: 0
    label: {zh: 下游直管段长度, en: Straight length after the downstream tapping}
    plausible: {between: [0.2 * D_0, 5000 * D_0], when: L_2 != 0}
    aliases: [下游直管段, 后直管段]
  side:
    per: pipe_sections
    type: choice
    choices:
      upstream: {zh: 上游, en: Upstream}
      downstream: {zh: 下游, en: Downstream}
    label: {zh: 位置, en: Side}
    aliases: [上下游, 截面位置]
  distance:
    per: pipe_sections
    symbol: x
    unit: mm
    at_least: 0
    label: {zh: 至同侧取压口的距离, en: Distance from the tapping on that side}
    plausible: {between: [0.05 * D_0, 200 * D_0], when: x != 0}
    aliases: [距离, 截面距离]
  diameters:
    per: pipe_sections
    type: numbers
    symbol: d_i
    unit: mm
    above: 0
    label: {zh: 直径, en: Diameters}
    plausible: {between: [D_0 / 3, 3 * D_0], factor: 1.5}
    aliases: [截面直径]
  joint_diameters:
    type: numbers
    symbol: D_j
    unit: mm
    above: 0
    label: {zh: 上游管道在连接处的直径, en: Diameters of the upstream pipe where it joins the meter}
    plausible: {between: [D_0 / 3, 3 * D_0], factor: 1.5}
    aliases: [连接处直径, 连接处内径]
  upstream_roughness:
    symbol: Ra_1
    unit: um
    at_least: 0
    label: {zh: 上游管道粗糙度, en: Roughness of the upstream pipe}
    plausible: [0.05, 10000]
    aliases: [上游粗糙度]
  downstream_roughness:
    symbol: Ra_2
    unit: um
    at_least: 0
    label: {zh: 下游管道粗糙度, en: Roughness of the downstream pipe}
    plausible: [0.05, 10000]
    aliases: [下游粗糙度]
  thermowell: {type: flag, default: false, label: {zh: 装有温度计套管, en: A thermowell is fitted}, aliases: [温度计套管]}
  thermowell_upstream: {type: flag, default: false, when: thermowell, label: {zh: 套管在楔体上游, en: The thermowell is upstream of the wedge}}
  thermowell_distance:
    symbol: L_t
    unit: mm
    at_least: 0
    when: thermowell and not thermowell_upstream
    label: {zh: 套管至下游取压口的距离, en: Distance of the thermowell after the downstream tapping}
    plausible: [0.2 * D_0, 200 * D_0]
    aliases: [套管距离, 温度计套管距离]
  reverse_layout_ok:
    type: flag
    when: bidirectional
    label: {zh: 取压口和套管的位置适合两个流向, en: Tappings and thermowells suit both directions}

tables:
  straight_lengths:
    clause: 6.2
    table: 1
    label: {zh: 推荐的上游直管段长度（以 D 计）, en: "Recommended straight length upstream, in diameters"}
    by: {match: exact, label: {zh: 扰流件, en: Fitting}}
    rows:
      single-bend: 7
      three-bends: 22
      two-bends-in-plane: 21
      expander: 7
      reducer: 7
      half-closed-valve: 15
      tee-straight: 7
      tee-as-bend: 8
    examples:
      - {at: [single-bend], expect: 7}
      - {at: [three-bends], expect: 22}
      - {at: [two-bends-in-plane], expect: 21}
      - {at: [expander], expect: 7}
      - {at: [reducer], expect: 7}
      - {at: [half-closed-valve], expect: 15}
      - {at: [tee-straight], expect: 7}
      - {at: [tee-as-bend], expect: 8}

values:
  L_table:
    name: recommended_upstream_length
    unit: mm
    clause: 6.2
    label: {zh: 推荐的上游直管段长度, en: Recommended straight length upstream}
    cases:
      upstream_fitting == "other": straight_lengths("three-bends") * D_0
      otherwise: straight_lengths(upstream_fitting) * D_0
    report: {decimals: 0}
    examples:
      - {upstream_fitting: three-bends, D_0: 100, expect: 2200}
      - {upstream_fitting: single-bend, D_0: 100, expect: 700}
      - {upstream_fitting: other, D_0: 100, expect: 2200}
  within:
    name: within_length
    per: pipe_sections
    clause: 6.3.1
    label: {zh: 截面位于应为圆柱形的管段内, en: The section lies in the length that must be cylindrical}
    cases:
      side == "upstream": x <= L_table
      side == "downstream": x <= 6 * D_0
    examples:
      - {side: upstream, L_table: 700, x: 700, expect: true}
      - {side: upstream, L_table: 700, x: 700.01, expect: false}
      - {side: downstream, D_0: 100, x: 600, expect: true}
      - {side: downstream, D_0: 100, x: 600.01, expect: false}
  d_dev:
    name: diameter_deviation
    per: pipe_sections
    unit: "%"
    clause: 6.3.1
    label: {zh: 直径的最大偏差, en: Largest departure from D}
    formula: max(Abs(d_i - D_0)) / D_0
    report: {decimals: 2}
    examples:
      - {D_0: 100, d_i: [101, 98.5], expect: 1.5}
  D_j_dev:
    name: joint_diameter_deviation
    unit: "%"
    clause: 6.3.1.1
    label: {zh: 连接处各直径的最大偏差, en: Largest departure from D at the joint}
    formula: max(Abs(D_j - D_0)) / D_0
    report: {decimals: 2}
    examples:
      - {D_0: 100, D_j: [101, 98.5], expect: 1.5}
  D_step:
    name: joint_deviation
    unit: "%"
    clause: 6.3.1.3
    label: {zh: 连接处平均直径的偏差, en: Departure of the mean diameter at the joint from D}
    formula: Abs(mean(D_j) - D_0) / D_0
    report: {decimals: 2}
    examples:
      - {D_0: 100, D_j: [99, 99.8], expect: 0.6}

checks:
  general-installation:
    clause: 6.1
    level: requirement
    require: general_installation_ok
    text:
      zh: 安装和流动状态符合 ISO 5167-1:2022 第 7 章
      en: The installation and the flow meet chapter 7 of ISO 5167-1:2022
    examples:
      - {general_installation_ok: true, outcome: pass}
      - {general_installation_ok: false, outcome: fail}
  upstream-length:
    clause: 6.2
    level: advice
    require: L_1 >= L_table
    text: {zh: 上游直管段达到表 1 的长度, en: The straight length upstream reaches that of table 1}
    examples:
      - {upstream_fitting: single-bend, D_0: 100, L_1: 700.01, outcome: pass}
      - {upstream_fitting: single-bend, D_0: 100, L_1: 700, outcome: pass}
      - {upstream_fitting: single-bend, D_0: 100, L_1: 699.99, outcome: warn}
  downstream-length:
    clause: 6.2
    level: advice
    require: L_2 >= 6 * D_0
    text: {zh: 下游 6D 之内没有管件, en: There is no fitting within 6D downstream}
    examples:
      - {D_0: 100, L_2: 600.01, outcome: pass}
      - {D_0: 100, L_2: 600, outcome: pass}
      - {D_0: 100, L_2: 599.99, outcome: warn}
  upstream-section-measured:
    clause: 6.3.1.1
    level: condition
    require: count(pipe_sections, side == "upstream" and x > 0 and within) >= 1
    text: {zh: 在上游取压口之外另测了上游管道的截面, en: A section of the upstream pipe is measured away from the tapping}
    examples:
      - {side: [upstream, upstream], x: [0.001, 300], within: [true, true], outcome: pass}
      - {side: [upstream, upstream], x: [0, 0.001], within: [true, true], outcome: pass}
      - {side: [upstream, upstream, downstream], x: [0, 9000, 300], within: [true, false, true], outcome: fail}
  upstream-diameter-count:
    per: pipe_sections
    clause: 6.3.1.1
    level: condition
    when: side == "upstream" and within
    require: count(d_i) >= 4
    text: {zh: 上游每个截面的直径读数不少于 4 个, en: Each upstream section has four diameters or more}
    examples:
      - {side: upstream, within: true, d_i: [100, 100, 100, 100, 100], outcome: pass}
      - {side: upstream, within: true, d_i: [100, 100, 100, 100], outcome: pass}
      - {side: upstream, within: true, d_i: [100, 100, 100], outcome: fail}
      - {side: upstream, within: false, outcome: not-applicable}
      - {side: downstream, within: true, outcome: not-applicable}
  upstream-cylindrical:
    per: pipe_sections
    clause: 6.3.1.1
    level: requirement
    when: side == "upstream" and within
    require: d_dev <= 2 %
    text: {zh: 上游管道的各直径与 D 相差不超过 2 %, en: Each diameter of the upstream pipe is within 2 % of D}
    examples:
      - {side: upstream, within: true, d_dev: 1.9999, outcome: pass}
      - {side: upstream, within: true, d_dev: 2, outcome: pass}
      - {side: upstream, within: true, d_dev: 2.0001, outcome: fail}
      - {side: upstream, within: false, outcome: not-applicable}
      - {side: downstream, within: true, outcome: not-applicable}
  joint-diameter-count:
    clause: 6.3.1.1
    level: condition
    require: count(D_j) >= 4
    text: {zh: 连接处的直径读数不少于 4 个, en: Four diameters or more are measured at the joint}
    examples:
      - {D_j: [100, 100, 100, 100, 100], outcome: pass}
      - {D_j: [100, 100, 100, 100], outcome: pass}
      - {D_j: [100, 100, 100], outcome: fail}
  joint-cylindrical:
    clause: 6.3.1.1
    level: requirement
    require: D_j_dev <= 2 %
    text: {zh: 连接处上游管道的各直径与 D 相差不超过 2 %, en: Each diameter of the upstream pipe at the joint is within 2 % of D}
    examples:
      - {D_j_dev: 1.9999, outcome: pass}
      - {D_j_dev: 2, outcome: pass}
      - {D_j_dev: 2.0001, outcome: fail}
  downstream-section-measured:
    clause: 6.3.1.2
    level: condition
    require: count(pipe_sections, side == "downstream" and x > 0 and within) >= 1
    text: {zh: 在下游取压口之外另测了下游管道的截面, en: A section of the downstream pipe is measured away from the tapping}
    examples:
      - {side: [downstream, downstream], x: [0.001, 300], within: [true, true], outcome: pass}
      - {side: [downstream, downstream], x: [0, 0.001], within: [true, true], outcome: pass}
      - {side: [downstream, downstream, upstream], x: [0, 9000, 300], within: [true, false, true], outcome: fail}
  downstream-diameter-count:
    per: pipe_sections
    clause: 6.3.1.2
    level: condition
    when: side == "downstream" and within
    require: count(d_i) >= 4
    text: {zh: 下游每个截面的直径读数不少于 4 个, en: Each downstream section has four diameters or more}
    examples:
      - {side: downstream, within: true, d_i: [100, 100, 100, 100, 100], outcome: pass}
      - {side: downstream, within: true, d_i: [100, 100, 100, 100], outcome: pass}
      - {side: downstream, within: true, d_i: [100, 100, 100], outcome: fail}
      - {side: downstream, within: false, outcome: not-applicable}
      - {side: upstream, within: true, outcome: not-applicable}
  downstream-cylindrical:
    per: pipe_sections
    clause: 6.3.1.2
    level: requirement
    when: side == "downstream" and within
    require: d_dev <= 2 %
    text: {zh: 下游管道的各直径与 D 相差不超过 2 %, en: Each diameter of the downstream pipe is within 2 % of D}
    examples:
      - {side: downstream, within: true, d_dev: 1.9999, outcome: pass}
      - {side: downstream, within: true, d_dev: 2, outcome: pass}
      - {side: downstream, within: true, d_dev: 2.0001, outcome: fail}
      - {side: downstream, within: false, outcome: not-applicable}
      - {side: upstream, within: true, outcome: not-applicable}
  joint-step:
    clause: 6.3.1.3
    level: requirement
    require: D_step <= 1 %
    text:
      zh: 连接处上游管道的平均直径与 D 相差不超过 1 %
      en: The mean diameter of the upstream pipe at the joint is within 1 % of D
    examples:
      - {D_step: 0.9999, outcome: pass}
      - {D_step: 1, outcome: pass}
      - {D_step: 1.0001, outcome: fail}
  upstream-roughness:
    clause: 6.3.2
    level: requirement
    require: Ra_1 < 1e-3 * D_0
    text: {zh: 上游管道的粗糙度小于 0.001D, en: The roughness of the upstream pipe is below 0.001D}
    examples:
      - {D_0: 100, Ra_1: 99.99, outcome: pass}
      - {D_0: 100, Ra_1: 100, outcome: fail}
      - {D_0: 100, Ra_1: 100.01, outcome: fail}
  downstream-roughness:
    clause: 6.3.2
    level: requirement
    require: Ra_2 < 1e-3 * D_0
    text: {zh: 下游管道的粗糙度小于 0.001D, en: The roughness of the downstream pipe is below 0.001D}
    examples:
      - {D_0: 100, Ra_2: 99.99, outcome: pass}
      - {D_0: 100, Ra_2: 100, outcome: fail}
      - {D_0: 100, Ra_2: 100.01, outcome: fail}
  thermowell-downstream:
    clause: 6.3.3
    level: advice
    when: thermowell or thermowell_upstream
    otherwise: {zh: 没有温度计套管, en: There is no thermowell}
    require: not thermowell_upstream
    text: {zh: 温度计套管在楔体下游, en: The thermowell is downstream of the wedge}
    examples:
      - {thermowell: true, outcome: pass}
      - {thermowell_upstream: true, outcome: warn}
      - {outcome: not-applicable}
  thermowell-distance:
    clause: 6.3.3
    level: requirement
    when: (thermowell or given(L_t)) and not thermowell_upstream
    otherwise: {zh: 下游没有温度计套管, en: There is no thermowell downstream}
    require: 4 * D_0 <= L_t <= 14 * D_0
    text: {zh: 下游的套管距下游取压口 4D 至 14D, en: A thermowell downstream is 4D to 14D after the downstream tapping}
    examples:
      - {D_0: 100, L_t: 400.01, outcome: pass}
      - {D_0: 100, L_t: 400, outcome: pass}
      - {D_0: 100, L_t: 399.99, outcome: fail}
      - {D_0: 100, L_t: 1399.9, outcome: pass}
      - {D_0: 100, L_t: 1400, outcome: pass}
      - {D_0: 100, L_t: 1400.1, outcome: fail}
      - {D_0: 100, thermowell: true, outcome: undetermined}
      - {thermowell: true, thermowell_upstream: true, outcome: not-applicable}
      - {outcome: not-applicable}
  reverse-layout:
    clause: 6.3.4
    level: requirement
    when: bidirectional or given(reverse_layout_ok)
    otherwise: {zh: 单向使用, en: The meter is used in one direction}
    require: reverse_layout_ok
    text: {zh: 双向使用时，取压口和套管的位置对两个流向都合适, en: "For use in both directions, the tappings and thermowells suit each"}
    examples:
      - {reverse_layout_ok: true, outcome: pass}
      - {reverse_layout_ok: false, outcome: fail}
      - {bidirectional: true, outcome: undetermined}
      - {outcome: not-applicable}

notes:
  fitting-unlisted:
    kind: reading
    clause: 6.2
    when: upstream_fitting == "other"
    text:
      zh: 表 1 没有对应的扰流件，本规则集取表中最长的 22D；文本未保证该长度足够
      en: Table 1 has no such fitting, so this rule set takes its longest length, 22D. The text does not promise that this is enough
    examples:
      - {upstream_fitting: other, expect: true}
      - {upstream_fitting: three-bends, expect: false}

doubts:
  section-on-straight-pipe:
    per: pipe_sections
    field: distance
    when: not within
    cases:
      side == "upstream": x <= 2 * Max(L_1, L_table)
      side == "downstream": x <= 2 * Max(L_2, 6 * D_0)
    text: {zh: 不参与判定的截面没有远在直管段之外, en: A section that is left unjudged is not far beyond the straight pipe}
    examples:
      - {side: upstream, L_table: 700, L_1: 2400, x: 1900, outcome: pass}
      - {side: upstream, L_table: 700, L_1: 2400, x: 6000, outcome: fail}
      - {side: downstream, D_0: 100, L_2: 900, x: 4500, outcome: fail}
  sections-once: {unrepeated: pipe_sections}
  thermowell-on-one-side:
    field: [thermowell_distance, thermowell_upstream]
    when: thermowell_upstream
    require: 4 * D_0 <= L_t <= 14 * D_0
    text:
      zh: 声明套管在上游时，没有同时给出不合要求的下游距离
      en: A thermowell said to be upstream has no distance downstream that would fail
    hint: {zh: 套管确在上游时不填此距离, en: Leave the distance out for a thermowell that is upstream}
    examples:
      - {thermowell_upstream: true, D_0: 100, L_t: 700, outcome: pass}
      - {thermowell_upstream: true, D_0: 100, L_t: 100, outcome: fail}
