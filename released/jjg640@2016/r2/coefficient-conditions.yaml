# Test conditions of the coefficient method: the rest of 7.2.1, the transmitters of 7.2.2.2, and 7.2.3.
for: [coefficient]
when: stage != "in-service"

inputs:
  transmitter_count:
    type: integer
    symbol: n_T
    at_least: 1
    label: {zh: 不同量程的差压变送器台数, en: Differential-pressure transmitters of different ranges}
    plausible: {at_most: 12}
  transmitter_range:
    per: points
    symbol: Delta_p_max
    unit: kPa
    above: 0
    label: {zh: 所用差压变送器的量程上限, en: Upper range limit of the transmitter in use}
    aliases: [差压量程, 差压上限]
    plausible: [0.005, 20000]

checks:
  installation:
    clause: 7.2.1.1
    level: condition
    require: installation_ok
    text:
      zh: 差压装置上、下游直管段长度足够，下游保持背压
      en: The device has enough straight pipe on both sides, and back pressure
    examples:
      - {stage: initial, installation_ok: true, outcome: pass}
      - {stage: initial, installation_ok: false, conditions_attested: true, outcome: fail}
      - {stage: initial, outcome: undetermined}
      - {stage: in-service, outcome: not-applicable}

  fluid:
    clause: 7.2.1.3
    level: condition
    require: fluid_ok
    text:
      zh: 流体为单相、无可见杂质，并处于满管状态
      en: The fluid is single-phase, free of visible matter, and fills the pipe
    examples:
      - {stage: initial, fluid_ok: true, outcome: pass}
      - {stage: initial, fluid_ok: false, conditions_attested: true, outcome: fail}
      - {stage: initial, outcome: undetermined}
      - {stage: in-service, outcome: not-applicable}

  water-preferred:
    clause: 7.2.1.3
    level: advice
    require: fluid == "water"
    text:
      zh: 检测介质宜用水（系数公式不含可膨胀性修正）
      en: Water is the preferred medium, since the formulas make no allowance for expansibility
    examples:
      - {stage: initial, outcome: pass}
      - {stage: initial, other_medium: true, outcome: warn}
      - {stage: initial, test_medium: air, outcome: warn}
      - {stage: in-service, outcome: not-applicable}

  ambient-temperature:
    clause: 7.2.1.4
    level: advice
    require: 5 degC <= t_amb <= 45 degC
    text: {zh: 环境温度一般在 5 ℃ 至 45 ℃, en: The ambient temperature is normally 5 °C to 45 °C}
    examples:
      - {stage: initial, t_amb: 4.9995, outcome: warn}
      - {stage: initial, t_amb: 5, outcome: pass}
      - {stage: initial, t_amb: 5.0005, outcome: pass}
      - {stage: initial, t_amb: 44.999, outcome: pass}
      - {stage: initial, t_amb: 45, outcome: pass}
      - {stage: initial, t_amb: 45.001, outcome: warn}
      - {stage: in-service, outcome: not-applicable}

  ambient-humidity:
    clause: 7.2.1.4
    level: advice
    require: 35 % <= RH <= 95 %
    text: {zh: 相对湿度一般在 35 % 至 95 %, en: The relative humidity is normally 35 % to 95 %}
    examples:
      - {stage: initial, RH: 34.9995, outcome: warn}
      - {stage: initial, RH: 35, outcome: pass}
      - {stage: initial, RH: 35.0005, outcome: pass}
      - {stage: initial, RH: 94.999, outcome: pass}
      - {stage: initial, RH: 95, outcome: pass}
      - {stage: initial, RH: 95.001, outcome: warn}
      - {stage: in-service, outcome: not-applicable}

  ambient-pressure:
    clause: 7.2.1.4
    level: advice
    require: 86 kPa <= p_amb <= 106 kPa
    text: {zh: 大气压力一般在 86 kPa 至 106 kPa, en: The atmospheric pressure is normally 86 kPa to 106 kPa}
    examples:
      - {stage: initial, p_amb: 85.9995, outcome: warn}
      - {stage: initial, p_amb: 86, outcome: pass}
      - {stage: initial, p_amb: 86.0005, outcome: pass}
      - {stage: initial, p_amb: 105.999, outcome: pass}
      - {stage: initial, p_amb: 106, outcome: pass}
      - {stage: initial, p_amb: 106.001, outcome: warn}
      - {stage: in-service, outcome: not-applicable}

  transmitter-count:
    clause: 7.2.2.2
    level: condition
    require: n_T >= 2
    text: {zh: 备有至少两台量程不同的差压变送器, en: At least two transmitters of different ranges are at hand}
    examples:
      - {stage: initial, n_T: 3, outcome: pass}
      - {stage: initial, n_T: 2, outcome: pass}
      - {stage: initial, n_T: 1, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  transmitter-range:
    clause: 7.2.2.2
    level: condition
    per: runs
    require: Delta_p >= 0.3 * Delta_p_max
    text: {zh: 差压不低于所用变送器量程上限的 0.3 倍, en: The differential pressure is at least 0.3 of the range of the transmitter in use}
    examples:
      - {stage: initial, Delta_p_max: 40, Delta_p: 12.001, outcome: pass}
      - {stage: initial, Delta_p_max: 40, Delta_p: 12, outcome: pass}
      - {stage: initial, Delta_p_max: 40, Delta_p: 11.999, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  point-count:
    clause: 7.2.3.1
    level: advice
    require: n_points >= 5
    text: {zh: 一般至少有 5 个不同的检定点, en: There are normally at least five different points}
    examples:
      - {stage: initial, q_set: [100, 75, 50, 40, 25, 10], outcome: pass}
      - {stage: initial, q_set: [100, 75, 50, 25, 10], outcome: pass}
      - {stage: initial, q_set: [100, 75, 50, 10], outcome: warn}
      - {stage: initial, q_set: [100, 75, 50, 50, 10], outcome: warn}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, points: 5, outcome: pass}
      - {stage: initial, points: 4, conditions_attested: true, outcome: warn}

  point-flows:
    clause: 7.2.3.1
    level: advice
    require: >-
      any(q_set == Q_max)
      and (any(q_set == 0.75 * Q_max) or 0.75 * Q_max < Q_min)
      and (any(q_set == 0.5 * Q_max) or 0.5 * Q_max < Q_min)
      and (any(q_set == 0.25 * Q_max) or 0.25 * Q_max < Q_min)
      and any(q_set == Q_min)
    text:
      zh: 检定点一般包括最大流量、其 0.75、0.5、0.25 倍（在流量范围内的）和最小流量
      en: The points normally include the maximum flow, 0.75, 0.5 and 0.25 of it where in range, and the minimum flow
    examples:
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [100, 75, 50, 25, 10], outcome: pass}
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [99.99, 75, 50, 25, 10], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [100, 75.01, 50, 25, 10], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [100, 75, 49.99, 25, 10], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [100, 75, 50, 25.01, 10], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 10, q_set: [100, 75, 50, 25, 10.01], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 24.999, q_set: [100, 75, 50, 24.999], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 25, q_set: [100, 75, 50, 25], outcome: pass}
      - {stage: initial, Q_max: 100, Q_min: 25.001, q_set: [100, 75, 50, 25.001], outcome: pass}
      - {stage: initial, Q_max: 100, Q_min: 49.999, q_set: [100, 75, 49.999], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 50.001, q_set: [100, 75, 50.001], outcome: pass}
      - {stage: initial, Q_max: 100, Q_min: 74.999, q_set: [100, 74.999], outcome: warn}
      - {stage: initial, Q_max: 100, Q_min: 75.001, q_set: [100, 75.001], outcome: pass}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, Q_max: 100, Q_min: 75, q_set: [100, 75], outcome: pass}
      - {stage: initial, Q_max: 100, Q_min: 75, q_set: [100], outcome: warn}
    explained:
      0.75 * Q_max <= Q_min: &is-the-minimum
        zh: 该流量恰为最小流量时，最后一个条件同样要求有此点
        en: Where that flow is the minimum itself, the last test asks for the same point
      0.5 * Q_max <= Q_min: *is-the-minimum
      0.25 * Q_max <= Q_min: *is-the-minimum

  run-count:
    clause: 7.2.3.2
    level: condition
    per: points
    require: count(runs) >= 3
    text: {zh: 每个检定点至少有 3 次检测, en: Each point has at least three runs}
    examples:
      - {stage: initial, runs: 4, outcome: pass}
      - {stage: initial, runs: 3, outcome: pass}
      - {stage: initial, runs: 2, conditions_attested: true, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
