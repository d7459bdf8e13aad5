# 7.3.2 and 7.3.4: preparation, flow points and runs.
when: stage != "in-service"

inputs:
  site:
    type: choice
    choices:
      laboratory: {zh: 实验室检定, en: Laboratory}
      on-line: {zh: 在线检定, en: On-line}
    label: {zh: 检定方式, en: Site}
  usual_flow_min: {symbol: q_use_min, unit: L/min, above: 0, when: site == "on-line", label: {zh: 日常使用的最小流量, en: Lowest flow in daily use}}
  usual_flow_max: {symbol: q_use_max, unit: L/min, above: 0, when: site == "on-line", label: {zh: 日常使用的最大流量, en: Highest flow in daily use}}
  warmed_up: {type: flag, label: {zh: 已预热并核对参数, en: "Warmed up, with its settings checked"}}
  circulation_flow: {symbol: q_c, unit: L/min, above: 0, label: {zh: 检定前的循环流量, en: Flow circulated before the test}}
  circulation_duration:
    symbol: t_c
    unit: s
    above: 0
    plausible: {at_most: 86400}
    label: {zh: 检定前的循环时间, en: Time circulated before the test}
  stabilised: {type: flag, label: {zh: 已在上限流量下运行至稳定, en: Run at the upper flow until steady}}

constraints:
  usual-flow-order:
    field: usual_flow_min
    require: q_use_min <= q_use_max
    text: {zh: 不应大于日常使用的最大流量, en: must not exceed the highest flow in daily use}
    examples:
      - {stage: initial, q_use_max: 800, q_use_min: 799.99, expect: true}
      - {stage: initial, q_use_max: 800, q_use_min: 800, expect: true}
      - {stage: initial, q_use_max: 800, q_use_min: 800.01, expect: false}

checks:
  warm-up:
    clause: 7.3.2.1
    level: condition
    require: warmed_up
    text: {zh: 流量计工作正常，已预热，参数已核对, en: "The meter is working and warm, and its settings are checked"}
    examples:
      - {stage: initial, warmed_up: true, outcome: pass}
      - {stage: initial, warmed_up: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  circulation-flow:
    clause: 7.3.2.2
    level: condition
    require: q_c >= 0.7 * q_max
    text: {zh: 检定前的循环流量至少为最大流量的 0.7 倍, en: The liquid first circulates at 0.7 of the maximum flow or more}
    examples:
      - {stage: initial, q_max: 1000, q_c: 700.01, outcome: pass}
      - {stage: initial, q_max: 1000, q_c: 700, outcome: pass}
      - {stage: initial, q_max: 1000, q_c: 699.99, outcome: fail}
  circulation-duration:
    clause: 7.3.2.2
    level: condition
    require: t_c >= 10 min
    text: {zh: 检定前循环 10 min, en: The liquid first circulates for 10 min}
    examples:
      - {stage: initial, t_c: 600.01, outcome: pass}
      - {stage: initial, t_c: 600, outcome: pass}
      - {stage: initial, t_c: 599.99, outcome: fail}
  stabilised:
    clause: 7.3.2.3
    level: condition
    require: stabilised
    text:
      zh: 在上限流量下，流量、温度和压力稳定后才开始
      en: Flow, temperature and pressure settle at the upper flow before the first run
    examples:
      - {stage: initial, stabilised: true, outcome: pass}
      - {stage: initial, stabilised: false, outcome: fail}
  laboratory-point-count:
    clause: 7.3.4.1
    level: advice
    when: site == "laboratory"
    require: distinct(q_set) >= 5
    text: {zh: 实验室检定的流量点不少于 5 个, en: A laboratory test has five flow points or more}
    examples:
      - {stage: initial, site: laboratory, q_set: [6, 5, 4, 3, 2, 1], outcome: pass}
      - {stage: initial, site: laboratory, q_set: [5, 4, 3, 2, 1], outcome: pass}
      - {stage: initial, site: laboratory, q_set: [5, 4, 3, 2, 2], outcome: warn}
      - {stage: initial, site: on-line, outcome: not-applicable}
  laboratory-range:
    clause: 7.3.4.1
    level: advice
    when: site == "laboratory"
    require: min(q_set) <= q_min and max(q_set) >= q_max
    text: {zh: 流量点包括最小流量和最大流量, en: The points include the minimum and the maximum flow}
    examples:
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [1000.1, 200], outcome: pass}
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [1000, 200], outcome: pass}
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [999.9, 200], outcome: warn}
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [1000, 199.99], outcome: pass}
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [1000, 200], outcome: pass}
      - {stage: initial, site: laboratory, q_min: 200, q_max: 1000, q_set: [1000, 200.01], outcome: warn}
      - {stage: initial, site: on-line, outcome: not-applicable}
  laboratory-spread:
    clause: 7.3.4.1
    level: advice
    when: site == "laboratory"
    require: evenly_spread
    text: {zh: 流量点分布均匀（本规则集取最大间隔不超过最小间隔的两倍）, en: "The points are evenly spread (by this rule set's own measure, no step is over twice the narrowest)"}
    examples:
      - {stage: initial, site: laboratory, evenly_spread: true, outcome: pass}
      - {stage: initial, site: laboratory, evenly_spread: false, outcome: warn}
      - {stage: initial, site: on-line, outcome: not-applicable}
  on-line-point-count:
    clause: 7.3.4.2
    level: advice
    when: site == "on-line"
    require: distinct(q_set) >= 3
    text: {zh: 在线检定的流量点不少于 3 个, en: An on-line test has three flow points or more}
    examples:
      - {stage: initial, site: on-line, q_set: [4, 3, 2, 1], outcome: pass}
      - {stage: initial, site: on-line, q_set: [3, 2, 1], outcome: pass}
      - {stage: initial, site: on-line, q_set: [3, 2], outcome: warn}
      - {stage: initial, site: laboratory, outcome: not-applicable}
  on-line-range:
    clause: 7.3.4.2
    level: advice
    when: site == "on-line"
    require: min(q_set) <= q_use_min and max(q_set) >= q_use_max
    text: {zh: 流量点覆盖日常使用的区间, en: The points span the flows in daily use}
    examples:
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [800.01, 300], outcome: pass}
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [800, 300], outcome: pass}
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [799.99, 300], outcome: warn}
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [800, 299.99], outcome: pass}
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [800, 300], outcome: pass}
      - {stage: initial, site: on-line, q_use_min: 300, q_use_max: 800, q_set: [800, 300.01], outcome: warn}
      - {stage: initial, site: laboratory, outcome: not-applicable}
  on-line-spread:
    clause: 7.3.4.2
    level: advice
    when: site == "on-line"
    require: evenly_spread
    text: {zh: 流量点分布均匀（本规则集取最大间隔不超过最小间隔的两倍）, en: "The points are evenly spread (by this rule set's own measure, no step is over twice the narrowest)"}
    examples:
      - {stage: initial, site: on-line, evenly_spread: true, outcome: pass}
      - {stage: initial, site: on-line, evenly_spread: false, outcome: warn}
      - {stage: initial, site: laboratory, outcome: not-applicable}
  points-within-range:
    per: points
    clause: 5.1
    level: advice
    when: given(q_min) and given(q_max)
    otherwise: {zh: 记录未给出流量范围, en: The record gives no flow range}
    require: q_min <= q_set <= q_max
    text:
      zh: 流量点在流量计的流量范围内；范围之外的点也计入了结果，而最大允许误差对其不适用
      en: Each point is within the range of the meter. One outside it counts in the result too, although the MPE does not apply there
    examples:
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 199.99, outcome: warn}
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 200, outcome: pass}
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 200.01, outcome: pass}
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 999.99, outcome: pass}
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 1000, outcome: pass}
      - {stage: initial, q_min: 200, q_max: 1000, q_set: 1000.01, outcome: warn}
      - {stage: initial, q_min: 200, q_set: 100, outcome: not-applicable}
      - {stage: initial, q_max: 1000, q_set: 100, outcome: not-applicable}
  flow-near-set-point:
    per: runs
    clause: 7.3.4.3
    level: condition
    require: Abs(q_ij - q_set) / q_set <= 5 %
    text: {zh: 每次的实际流量与设定流量相差不超过 5 %, en: The flow of each run is within 5 % of the set flow}
    examples:
      - {stage: initial, q_set: 200, q_ij: 209.99, outcome: pass}
      - {stage: initial, q_set: 200, q_ij: 210, outcome: pass}
      - {stage: initial, q_set: 200, q_ij: 210.01, outcome: fail}
      - {stage: initial, q_set: 200, q_ij: 190.01, outcome: pass}
      - {stage: initial, q_set: 200, q_ij: 190, outcome: pass}
      - {stage: initial, q_set: 200, q_ij: 189.99, outcome: fail}
  run-count:
    per: points
    clause: 7.3.4.4
    level: condition
    require: count(runs) >= 3
    text: {zh: 各流量点的检定次数不少于 3 次, en: Each point has three runs or more}
    examples:
      - {stage: initial, runs: 4, outcome: pass}
      - {stage: initial, runs: 3, outcome: pass}
      - {stage: initial, runs: 2, outcome: fail}
      - {stage: initial, runs: 2, conditions_attested: true, outcome: fail}
  points-descend:
    clause: 7.3.4.5
    level: advice
    require: descending(q_set)
    text: {zh: 流量点按从大到小的顺序检定, en: The points are taken from the highest flow down}
    examples:
      - {stage: initial, q_set: [3, 2, 1], outcome: pass}
      - {stage: initial, q_set: [3, 1, 2], outcome: warn}

values:
  evenly_spread:
    clause: 7.3.4.1
    label: {zh: 最大间隔不超过最小间隔的两倍, en: The widest step between points is at most twice the narrowest}
    formula: count(points) > 1 and max_gap(q_set) <= 2 * min_gap(q_set)
    examples:
      - {stage: initial, q_set: [399.99, 200, 100], expect: true}
      - {stage: initial, q_set: [400, 200, 100], expect: true}
      - {stage: initial, q_set: [400.01, 200, 100], expect: false}
      - {stage: initial, q_set: [400, 100], expect: true}
      - {stage: initial, q_set: [400], expect: false}
