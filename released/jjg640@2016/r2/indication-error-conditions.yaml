# Test conditions of the indication-error method: the rest of 7.3.1, what 7.3.2.2 has recorded, and 7.3.3.
for: [indication-error]
when: stage != "in-service"

inputs:
  medium_representative:
    type: flag
    label: {zh: 检测介质及其状态接近使用情况, en: The medium and its state are close to those in service}

checks:
  installation:
    clause: 7.3.1.1
    level: condition
    require: installation_ok
    text:
      zh: 流量计上、下游直管段长度足够，下游保持背压
      en: The meter has enough straight pipe on both sides, and back pressure
    examples:
      - {stage: initial, installation_ok: true, outcome: pass}
      - {stage: initial, installation_ok: false, conditions_attested: true, outcome: fail}
      - {stage: initial, outcome: undetermined}
      - {stage: in-service, outcome: not-applicable}

  fluid:
    clause: 7.3.1.2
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

  medium-representative:
    clause: 7.3.1.2
    level: advice
    when: given(medium_representative)
    otherwise: {zh: 记录未作说明，或为使用中检查, en: "The record does not say, or the check is in service"}
    require: medium_representative
    text: {zh: 检测介质及其状态尽量接近使用情况, en: The medium and its state are as close as can be to those in service}
    examples:
      - {stage: initial, medium_representative: true, outcome: pass}
      - {stage: initial, medium_representative: false, outcome: warn}
      - {stage: initial, outcome: not-applicable}
      - {stage: in-service, medium_representative: true, outcome: not-applicable}

  duration-recorded:
    clause: 7.3.2.2
    level: condition
    per: runs
    require: known(tau)
    text: {zh: 每次检测都记录了检定时间, en: The duration of each run is recorded}
    examples:
      - {stage: initial, tau: 120, outcome: pass}
      - {stage: initial, outcome: undetermined}
      - {stage: initial, conditions_attested: true, outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  point-count:
    clause: 7.3.3.1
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
    clause: 7.3.3.1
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
    clause: 7.3.3.2
    level: condition
    per: points
    require: count(runs) >= 3
    text: {zh: 每个检定点至少有 3 次检测, en: Each point has at least three runs}
    examples:
      - {stage: initial, runs: 4, outcome: pass}
      - {stage: initial, runs: 3, outcome: pass}
      - {stage: initial, runs: 2, conditions_attested: true, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
