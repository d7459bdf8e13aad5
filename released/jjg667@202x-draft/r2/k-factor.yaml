# 7.5. The means and extremes of 7.5.5 to 7.5.7 are those of error.yaml.
for: [k-factor]

values:
  by_pulses:
    per: runs
    clause: 7.5.1
    label: {zh: 记录了脉冲数, en: Pulses are recorded}
    formula: given(N_ij)
    examples:
      - {N_ij: 75030, expect: true}
      - {t_ij: 90, expect: false}
  K_ij:
    name: k_factor
    per: runs
    unit: 1/L
    clause: 7.5.1
    equation: 13
    label: {zh: 单次仪表系数, en: K-factor of the run}
    aliases: [仪表系数 Kij]
    formula: N_ij / Q_s
    plausible: {factor: 5, across: points}
    report: {significant: 6}
    examples:
      - {N_ij: 75030, Q_s: 1500, expect: 50.02}
  K_i:
    name: k_factor
    per: points
    unit: 1/L
    clause: 7.5.2
    equation: 14
    label: {zh: 流量点的仪表系数, en: K-factor of the point}
    aliases: [平均系数]
    formula: mean(K_ij)
    report: {significant: 6}
    examples:
      - {K_ij: [50.01, 50.02, 50.06], expect: 50.03}
  E_ri:
    name: repeatability
    per: points
    unit: "%"
    clause: 7.5.3
    equation: 15
    label: {zh: 流量点的重复性, en: Repeatability of the point}
    formula: (max(K_ij) - min(K_ij)) / (K_i * range_factor(count(runs)))
    report: {decimals: 3}
    examples:
      - {K_ij: [50.01, 50.02, 50.06], expect: 0.059136115964}
  E_ij:
    name: error
    per: runs
    unit: "%"
    clause: 7.5.4
    equation: 16
    label: {zh: 单次示值误差, en: Error of the run}
    aliases: [误差, 相对误差]
    formula: (K_ij - K_0) / K_0
    plausible:
      between: [-80, 400]
      when: N_ij > 0                    # a stalled meter fails
    report: {decimals: 3}
    examples:
      - {K_ij: 49.9, K_0: 50, expect: -0.2}
  MF_ij:
    name: meter_factor
    per: runs
    clause: 3.1.3
    label: {zh: 单次流量计系数, en: Meter factor of the run}
    formula: K_0 / K_ij
    report: {decimals: 5}
    examples:
      - {K_0: 50.05, K_ij: 50, expect: 1.001}
  K:
    name: k_factor
    unit: 1/L
    clause: 7.5.8
    equation: 17
    label: {zh: 仪表系数, en: K-factor}
    when: stage != "in-service" or given(points)
    formula: (max(K_i) + min(K_i)) / 2
    report: {significant: 5}
    examples:
      - {stage: in-service, K_i: [49.9, 50.2, 50], expect: 50.05}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  E_l:
    name: linearity
    unit: "%"
    clause: 7.5.9
    equation: 18
    label: {zh: 线性, en: Linearity}
    aliases: [线性 Ef]
    when: stage != "in-service" or given(points)
    valid: count(points) >= 2 and (any(not given(q_set)) or distinct(q_set) >= 2)
    formula: (max(K_i) - min(K_i)) / (max(K_i) + min(K_i))
    report: {decimals: 2}
    examples:
      - {stage: initial, K_i: [49.9, 50.1, 50], expect: 0.2}
      - {stage: in-service, K_i: [49.95, 50.05], expect: 0.1}
      - {stage: initial, K_i: [50], expect: undetermined}
      - {stage: in-service, expect: not-applicable}
      - {stage: initial, q_set: [600, 600], K_i: [49.95, 50.05], expect: undetermined}
      - {stage: initial, q_set: [600, 200], K_i: [49.95, 50.05], expect: 0.1}

doubts:
  runs-once:
    unrepeated: runs
    scatter: 0.15 %
    of:                                 # not the outlet or the properties of the liquid, which follow these
      [duration, meter_temperature, meter_pressure, pulses, inlet_temperature, inlet_pressure,
      facility_temperature, facility_pressure, rod_temperature, measure_volume, mass, master_pulses]
