# The calculation of 7.3.2.2: formulas (17) to (22).
for: [indication-error]

inputs:
  meter_flow:
    per: runs
    symbol: q
    unit: m3/h
    at_least: 0
    label: {zh: 流量计瞬时流量, en: Meter flow}
    aliases: [流量计示值, 被检表示值, 被检瞬时流量, 显示值, 示值, 被检示值, 被检表流量, 被检表瞬时流量, 被检流量, 流量计流量, 被检流量计流量, 被检流量计瞬时流量, 仪表示值, Meter reading, Indicated flow]
  meter_volume:
    per: runs
    symbol: Q
    unit: m3
    at_least: 0
    label: {zh: 流量计累积流量, en: Meter volume}
    aliases: [被检累积流量, 被检表累积量, 显示值, 示值, 被检示值, 被检表累积流量, 仪表示值, Meter reading]

values:
  E_ij:
    name: error
    per: runs
    unit: "%"
    clause: 7.3.2.2
    label: {zh: 单次示值误差, en: Error of the run}
    aliases: [误差, 相对误差, 相对示值误差, 单次误差]
    cases:
      given(Q) and given(Q_s) or not given(q) and (given(Q) or given(Q_s)):
        {formula: (Q - Q_s) / Q_s, equation: 17}
      otherwise:
        {formula: (q - q_s) / q_s, equation: 18}
    report: {decimals: 2}
    plausible:
      between: [-70, 250]
      when: E_ij != -100 %   # a meter that reads nothing has failed
    examples:
      - {Q: 3.9846, Q_s: 3.9917, expect: -0.17786907834}
      - {q: 100.2, q_ref: 100, expect: 0.2}
      - {q: 59.7, Q_s: 2, tau: 120, expect: -0.5}
      - {Q: 2.02, Q_s: 2, q: 59.7, q_ref: 60, expect: 1}
      - {Q: 2.02, q: 59.7, q_ref: 60, expect: -0.5}
      - {Q: 2.02, q_ref: 60, expect: undetermined}

  E_i:
    name: error
    per: points
    unit: "%"
    clause: 7.3.2.2
    equation: 19
    label: {zh: 示值误差, en: Error}
    aliases: [平均误差, 平均示值误差, 平均相对误差]
    formula: mean(E_ij)
    report: {decimals: 2}
    examples:
      - {E_ij: [-0.1, -0.2, -0.6], expect: -0.3}

  E:
    name: error
    unit: "%"
    clause: 7.3.2.2
    equation: 20
    label: {zh: 示值误差（±）, en: Error (±)}
    when: stage != "in-service" or given(points)
    formula: max(Abs(E_i))
    report: {decimals: 2}
    examples:
      - {E_i: [0.4, -0.665, 0.1], expect: 0.665, reported: "0.66"}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}

  E_ri:
    name: repeatability
    per: points
    unit: "%"
    clause: 7.3.2.2
    equation: 21
    label: {zh: 重复性, en: Repeatability}
    formula: stdev(E_ij)
    report: {decimals: 2}
    examples:
      - {E_ij: [0.1, 0.2, 0.6], expect: 0.26457513111}
      - {E_ij: [0.1], expect: undetermined}

  E_r:
    name: repeatability
    unit: "%"
    clause: 7.3.2.2
    equation: 22
    label: {zh: 重复性, en: Repeatability}
    when: stage != "in-service" or given(points)
    formula: max(E_ri)
    report: {decimals: 2}
    examples:
      - {E_ri: [0.03, 0.11, 0.08], expect: 0.11}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}

notes:
  totals-taken:
    kind: reading
    clause: 7.3.2.2
    when: given(points) and any(given(Q) and given(Q_s) and given(q))
    text:
      zh: 同时记有累积流量和瞬时流量的检测，按累积流量计算误差
      en: Where a run gives both totals and rates, its error is taken from the totals
    examples:
      - {Q: [[2.02]], Q_s: [[2]], q: [[59.7]], expect: true}
      - {Q: [[2.02]], Q_s: [[2]], expect: false}
      - {Q: [[2.02]], q: [[59.7]], expect: false}
      - {Q_s: [[2]], q: [[59.7]], expect: false}
      - {expect: false}
