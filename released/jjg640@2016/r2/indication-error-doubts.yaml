# Doubts between the figures of the indication-error method. They are ours: the text has none.
for: [indication-error]

doubts:
  flow-reached:
    per: runs
    cases:
      Abs(E_ij) <= 10 %: 0.8 * q_set <= q_s <= 1.2 * q_set
      otherwise: 0.5 * q_set <= q_s <= 2 * q_set   # the flow may have been set by a meter that is far off
    text: {zh: 标准流量与检定流量点相符, en: The flow reached agrees with the flow set}
    examples:
      - {q_set: 75, q_ref: 73, E_ij: 0.2, outcome: pass}
      - {q_set: 75, q_ref: 100, E_ij: 0.2, outcome: fail}
      - {q_set: 75, q_ref: 100, E_ij: -25, outcome: pass}

  # Of a meter's rate and total only one is judged. Where that one passes, the other must not tell another story.
  rate-agrees-with-total:
    per: points
    field: [meter_flow, meter_volume]
    when: any(given(Q) and given(Q_s) and given(q)) and Abs(E_i) <= MPE
    require: Abs(mean((q - q_s) / q_s - E_ij, given(q))) <= Max(MPE, 1 %)
    text: {zh: 按瞬时流量和按累积流量算得的误差相符, en: The rates and the totals give the same error}
    examples:
      - {MPE: 1, Q: [2.01], Q_s: [2], tau: [120], q: [60.1], outcome: pass}
      - {MPE: 1, Q: [2.01], Q_s: [2], tau: [120], q: [62], outcome: fail}
      - {MPE: 1, Q: [2.2], Q_s: [2], tau: [120], q: [60], outcome: not-applicable}

  total-agrees-with-rate:
    per: points
    field: [meter_volume, duration]
    when: any(given(Q) and not given(Q_s)) and Abs(E_i) <= MPE
    require: Abs(mean((Q / tau - q) / q_s, given(Q))) <= Max(MPE, 1 %) + (1 s) / min(tau, given(tau))
    text: {zh: 流量计的累积流量与其瞬时流量、检定时间相符, en: The meter's total agrees with its rate and the duration}
    examples:
      - {MPE: 1, Q: [2.01], tau: [120], q: [60.1], q_ref: [60], outcome: pass}
      - {MPE: 1, Q: [2.1], tau: [120], q: [60.1], q_ref: [60], outcome: fail}

  pipe-suits-range:
    field: pipe_diameter
    require: Q_max / (pi / 4 * D**2) >= 0.05 [m/s]
    text: {zh: 最大流量下的流速足以产生差压, en: The maximum flow moves fast enough to give a differential pressure}
    examples:
      - {D: 100, Q_max: 120, outcome: pass}
      - {D: 1000, Q_max: 120, outcome: fail}
