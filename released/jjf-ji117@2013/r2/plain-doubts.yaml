# This rule set's own tests between the figures of a plain meter. A single figure's range stands beside it.
for: [plain]

doubts:
  readings-once: {unrepeated: points, of: [differential_pressures]}
  points-once: {unrepeated: points}

  flow-within-range:
    per: points
    require: q_min <= 1.4 * q_s and q_max >= q_s / 1.3
    text: {zh: 实际流量未远离流量计的流量范围, en: The flow is not far outside the range of the meter}
    examples:
      - {q_min: 80, q_max: 120, q_s: 125, outcome: pass}
      - {q_min: 80, q_max: 120, q_s: 1200, outcome: fail}

  range-tested:
    when: all(given(q_set))
    require: spread(q_s) >= 0.4 * (q_max - q_min)
    text: {zh: 实际流量至少跨越流量范围的四成, en: The flows reached span at least two fifths of the range of the meter}
    examples:
      - {q_min: 80, q_max: 120, q_set: [80, 120], q_s: [84, 114], outcome: pass}
      - {q_min: 100, q_max: 120, q_set: [100, 120], q_s: [110, 110.2], outcome: fail}

  flow-stated-twice:
    per: points
    require: 0.97 * V_rec / t <= q_rec <= 1.03 * V_rec / t
    text: {zh: 瞬时流量与累计体积、时间相符, en: The flow agrees with the volume and the duration}
    examples:
      - {V_rec: 171.5, t: 128.63, q_rec: 80.4, outcome: pass}
      - {V_rec: 171.5, t: 128.63, q_rec: 88, outcome: fail}

  top-pressure:
    field: differential_pressures
    require: 50 Pa <= max(Delta_p_i) <= 15000 Pa
    when: max(q_s) >= 0.8 * q_max
    text: {zh: 流量上限附近的差压是这类流量计可能有的, en: The differential pressure near the top of the range is possible for such a meter}
    examples:
      - {q_max: 120, q_s: [80, 120], Delta_p_i: [919, 2076], outcome: pass}
      - {q_max: 120, q_s: [80, 120], Delta_p_i: [0.919, 2.076], outcome: fail}

  readings-steady:
    per: points
    field: differential_pressures
    require: spread(Delta_p_ij) <= 15 % * Delta_p_i + 2 Pa
    text: {zh: 同一点的差压读数与平稳的气源相符, en: The readings of a point fit a steady air supply}
    examples:
      - {Delta_p_ij: [4, 5, 6], outcome: pass}
      - {Delta_p_ij: [919, 1219, 920], outcome: fail}

  readings-follow-flow:
    when: min_gap(q_s) > 2 % * max(q_s)
    field: differential_pressures
    require: min_gap(Delta_p_i) > 0
    text: {zh: 流量不同的校准点，流量计的读数也不同, en: Points at different flows have different readings}
    hint: {zh: 是否粘贴了另一点的读数？, en: Were the readings of another point pasted?}
    examples:
      - {q_s: [80, 90], Delta_p_i: [919, 1167], outcome: pass}
      - {q_s: [80, 90], Delta_p_i: [919, 919], outcome: fail}
