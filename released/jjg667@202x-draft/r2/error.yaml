# 7.4: flow, error and repeatability. Both methods and all five facilities share what has no `for`.
tables:
  range_factor:
    clause: 7.4.3
    table: 6
    label: {zh: 极差系数, en: Range factor}
    by: {match: exact, label: {zh: 测量次数, en: Number of runs}}
    rows: {2: 1.13, 3: 1.69, 4: 2.06, 5: 2.33, 6: 2.53, 7: 2.70, 8: 2.85, 9: 2.97, 10: 3.08}
    examples:
      - {at: [1], expect: undetermined}
      - {at: [2], expect: 1.13}
      - {at: [3], expect: 1.69}
      - {at: [4], expect: 2.06}
      - {at: [5], expect: 2.33}
      - {at: [6], expect: 2.53}
      - {at: [7], expect: 2.7}
      - {at: [8], expect: 2.85}
      - {at: [9], expect: 2.97}
      - {at: [10], expect: 3.08}
      - {at: [11], expect: undetermined}

values:
  MPE:
    name: mpe
    unit: "%"
    clause: 5.1
    label: {zh: 最大允许误差, en: Maximum permissible error}
    when: stage != "in-service" or given(points) or given(U_s) or given(e_N) or given(e_t) or given(e_p)
    formula: mpe_table(grade)
    report: {decimals: 2}
    examples:
      - {stage: initial, grade: 0.2, expect: 0.2}
      - {stage: in-service, points: 1, grade: 0.5, expect: 0.5}
      - {stage: in-service, expect: not-applicable}
      - {stage: in-service, U_s: 0.01, grade: 0.5, expect: 0.5}
      - {stage: in-service, e_N: 0.01, grade: 0.5, expect: 0.5}
      - {stage: in-service, e_t: 0.01, grade: 0.5, expect: 0.5}
      - {stage: in-service, e_p: 0.01, grade: 0.5, expect: 0.5}
  q_ij:
    name: flow
    per: runs
    unit: L/min
    clause: 7.4.1
    equation: 8
    label: {zh: 实际流量, en: Actual flow}
    formula: Q_s / t_ij
    plausible: [0.7 * q_set, 1.3 * q_set]
    report: {significant: 5}
    examples:
      - {Q_s: 1500, t_ij: 90, expect: 1000}
  q_i:
    name: flow
    per: points
    unit: L/min
    clause: 7.4.1
    equation: 9
    label: {zh: 流量点的实际流量, en: Mean flow}
    formula: mean(q_ij)
    report: {significant: 5}
    examples:
      - {q_ij: [990, 1000, 1016], expect: 1002}
  by_pulses:
    for: [indication-error]
    per: runs
    clause: 7.4.1
    label: {zh: 累积流量由脉冲数求得, en: The volume comes from pulses}
    formula: given(N_ij) and (given(K_0) or not given(Q_read))
    examples:
      - {N_ij: 75010, K_0: 50, Q_read: 1500, expect: true}
      - {N_ij: 75010, expect: true}
      - {N_ij: 75010, Q_read: 1500, expect: false}
      - {K_0: 50, Q_read: 1500, expect: false}
  Q_ij:
    for: [indication-error]
    name: meter_volume
    per: runs
    unit: L
    clause: 7.4.1
    label: {zh: 流量计的累积流量, en: Volume by the meter}
    aliases: [累积流量 Q]
    cases:
      by_pulses: {formula: N_ij / K_0, equation: 10}
      otherwise: Q_read
    report: {significant: 6}
    examples:
      - {N_ij: 75010, K_0: 50, expect: 1500.2}
      - {N_ij: 75010, K_0: 50, Q_read: 1500, expect: 1500.2}
      - {Q_read: 1499.6, expect: 1499.6}
      - {N_ij: 75010, Q_read: 1500, expect: 1500}
      - {N_ij: 75010, expect: undetermined}
  E_ij:
    for: [indication-error]
    name: error
    per: runs
    unit: "%"
    clause: 7.4.1
    equation: 1
    label: {zh: 单次示值误差, en: Error of the run}
    aliases: [误差, 相对误差]
    formula: (Q_ij - Q_s) / Q_s
    plausible:
      between: [-80, 400]
      when: Q_ij > 0                    # a stalled meter fails
    report: {decimals: 3}
    examples:
      - {Q_ij: 100.2, Q_s: 100, expect: 0.2}
      - {Q_ij: 1497, Q_s: 1500, expect: -0.2}
  E_i:
    name: error
    per: points
    unit: "%"
    clause: 7.4.2
    equation: 11
    label: {zh: 流量点的示值误差, en: Error of the point}
    aliases: [平均误差]
    formula: mean(E_ij)
    report: {decimals: 3}
    examples:
      - {E_ij: [0.1, 0.2, -0.6], expect: -0.1}
  E_ri:
    for: [indication-error]
    name: repeatability
    per: points
    unit: "%"
    clause: 7.4.3
    equation: 12
    label: {zh: 流量点的重复性, en: Repeatability of the point}
    formula: (max(E_ij) - min(E_ij)) / range_factor(count(runs))
    report: {decimals: 3}
    examples:
      - {E_ij: [0.1, -0.069, 0], expect: 0.1}
      - {E_ij: [0.1, 0.203, 0.15, 0.12], expect: 0.05}
      - {E_ij: [0.1], expect: undetermined}
  E:
    name: error
    unit: "%"
    clause: 7.4.4
    label: {zh: 示值误差, en: Error}
    when: stage != "in-service" or given(points)
    formula: extreme(E_i)
    report: {decimals: 2}
    examples:
      - {stage: initial, E_i: [0.1, -0.3, 0.2], expect: -0.3}
      - {stage: in-service, E_i: [0.4, -0.3], expect: 0.4}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  E_r:
    name: repeatability
    unit: "%"
    clause: 7.4.5
    label: {zh: 重复性, en: Repeatability}
    when: stage != "in-service" or given(points)
    formula: max(E_ri)
    report: {decimals: 3}
    examples:
      - {stage: in-service, E_ri: [0.01, 0.03, 0.02], expect: 0.03}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  MF_ij:
    for: [indication-error]
    name: meter_factor
    per: runs
    clause: 3.1.3
    label: {zh: 单次流量计系数, en: Meter factor of the run}
    formula: Q_s / Q_ij
    report: {decimals: 5}
    examples:
      - {Q_s: 1001, Q_ij: 1000, expect: 1.001}
  MF_i:
    name: meter_factor
    per: points
    clause: 3.1.3
    label: {zh: 流量计系数, en: Meter factor}
    formula: mean(MF_ij)
    report: {decimals: 4}
    examples:
      - {MF_ij: [1.001, 1.002, 1.006], expect: 1.003}
