# This rule set's own tests between the figures of a smart meter. A single figure's range stands beside it.
for: [smart]

doubts:
  runs-once: {unrepeated: runs}
  readings-once: {unrepeated: runs, of: [meter_flows]}
  pre-points-once: {unrepeated: pre_points}
  points-once: {unrepeated: points}

  flow-within-range:
    per: points
    require: q_min <= 1.4 * q_si and q_max >= q_si / 1.3
    text: {zh: 实际流量未远离流量计的流量范围, en: The flow is not far outside the range of the meter}
    examples:
      - {q_min: 80, q_max: 120, q_si: 125, outcome: pass}
      - {q_min: 80, q_max: 120, q_si: 1200, outcome: fail}

  range-tested:
    when: all(given(q_set))
    require: spread(q_si) >= 0.4 * (q_max - q_min)
    text: {zh: 实际流量至少跨越流量范围的四成, en: The flows reached span at least two fifths of the range of the meter}
    examples:
      - {q_min: 80, q_max: 120, q_set: [80, 120], q_si: [84, 114], outcome: pass}
      - {q_min: 100, q_max: 120, q_set: [100, 120], q_si: [110, 110.2], outcome: fail}

  run-flows-alike: {alike: q_s, within: 25 %}

  top-pressure:
    field: reference_pressure
    require: 50 Pa <= max(p_s) <= 15000 Pa
    text: {zh: 最高的压力点是这类流量计可能有的, en: The highest pressure point is possible for such a meter}
    examples:
      - {p_s: [600, 1800], outcome: pass}
      - {p_s: [0.6, 1.8], outcome: fail}

  zero-point-reads-zero:
    per: pressure_points
    when: p_s <= 1 Pa
    field: [reference_pressure, meter_pressure]
    require: Abs(p_m) <= 10 % * max(p_s)
    text: {zh: 零点的差压示值接近零, en: The meter reads near zero at the zero point}
    examples:
      - {p_s: [0, 1800], p_m: [3, 1793], outcome: pass}
      - {p_s: [0.6, 1800], p_m: [601, 1793], outcome: fail}

  pressure-end-as-stated:
    # With both limits, pressure-point-ends judges the figures. With one, it could be attested against them.
    when: not (given(p_min) and given(p_max))
    cases:
      given(p_max): 0.99 * p_max <= max(p_s) <= 1.01 * p_max
      otherwise: p_min - 1.1 % * max(p_s) <= min(p_s) <= p_min + 1.1 % * max(p_s)
    text: {zh: 压力点达到记录所给的测量限, en: The pressure points reach the limit that the record states}
    examples:
      - {p_max: 1800, p_s: [600, 1800], outcome: pass}
      - {p_max: 2500, p_s: [600, 1800], outcome: fail}
      - {p_min: 0, p_s: [600, 1800], outcome: fail}

  barometer-stated-twice:
    when: u_Pm > 0
    require: e_b / p_amb / 10 <= u_Pm <= 3 * e_b / p_amb
    text: {zh: 大气压力的不确定度分量与气压表的最大允许误差相符, en: The uncertainty from the atmospheric pressure fits the MPE of the barometer}
    examples:
      - {e_b: 250, p_amb: 100.5, u_Pm: 0.144, outcome: pass}
      - {e_b: 250, p_amb: 100.5, u_Pm: 0.0144, outcome: fail}

  thermometer-stated-twice:
    when: u_Tm > 0
    require: u_Tm >= e_T / (t_amb + 273.15 K) / 10
    text: {zh: 温度的不确定度分量与温度计的最大允许误差相符, en: The uncertainty from the temperature fits the MPE of the thermometer}
    examples:
      - {e_T: 0.2, t_amb: 21.4, u_Tm: 0.039, outcome: pass}
      - {e_T: 0.2, t_amb: 21.4, u_Tm: 0.0039, outcome: fail}

  supply-stated-twice:
    require: u_P0 <= 2 * delta_0 + 0.1 %
    text: {zh: 气源的不确定度分量与其压力的变化量相符, en: The uncertainty from the supply fits the variation of its pressure}
    examples:
      - {delta_0: 0.3, u_P0: 0.087, outcome: pass}
      - {delta_0: 0.3, u_P0: 0.87, outcome: fail}

  readings-follow-flow:
    when: min_gap(q_si) > 2 % * max(q_si)
    field: meter_flows
    require: min_gap(q_vi) > 0
    text: {zh: 流量不同的校准点，流量计的读数也不同, en: Points at different flows have different readings}
    hint: {zh: 是否粘贴了另一点的读数？, en: Were the readings of another point pasted?}
    examples:
      - {q_si: [80, 90], q_vi: [79.7, 89.4], outcome: pass}
      - {q_si: [80, 90], q_vi: [79.7, 79.7], outcome: fail}
