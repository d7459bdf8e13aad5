# Chapter 5, and the period of 7.7.
when: stage != "in-service"

tables:
  mpe_table:
    clause: 5.1
    table: 2
    label: {zh: 各准确度等级的最大允许误差, en: Maximum permissible error of each class}
    unit: "%"
    by: {match: exact, label: {zh: 准确度等级, en: Accuracy class}}
    rows: {0.15: 0.15, 0.2: 0.2, 0.5: 0.5, 1.0: 1.0, 1.5: 1.5}
    examples:
      - {at: [0.15], expect: 0.15}
      - {at: [0.2], expect: 0.2}
      - {at: [0.5], expect: 0.5}
      - {at: [1.0], expect: 1.0}
      - {at: [1.5], expect: 1.5}

values:
  period:
    name: verification_period
    unit: month
    clause: 7.7
    label: {zh: 检定周期, en: Verification period}
    aliases: [有效期]
    cases:
      grade <= 0.2 or trade_use: 6 month
      otherwise: 12 month
    report: {decimals: 0}
    examples:
      - {stage: initial, grade: 0.15, expect: 6}
      - {stage: initial, grade: 0.2, trade_use: false, expect: 6}
      - {stage: initial, grade: 0.5, trade_use: true, expect: 6}
      - {stage: initial, grade: 0.5, trade_use: false, expect: 12}
      - {stage: initial, grade: 0.5, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  valid_until:
    clause: 7.7
    label: {zh: 有效期至, en: Valid until}
    only_if_verdict: [pass]
    formula: period_end(date, period)
    examples:
      - {stage: initial, date: 2026-07-02, period: 12, expect: 2027-07-01}
      - {stage: initial, date: 2026-08-31, period: 6, expect: 2027-02-28}

checks:
  error-within-mpe:
    clause: 5.1
    level: requirement
    require: Abs(E) <= MPE
    text: {zh: 示值误差在最大允许误差之内, en: The error is within the MPE}
    examples:
      - {stage: initial, grade: 0.2, E: 0.19999, outcome: pass}
      - {stage: initial, grade: 0.2, E: 0.2, outcome: pass}
      - {stage: initial, grade: 0.2, E: 0.20001, outcome: fail}
      - {stage: initial, grade: 0.5, E: -0.49999, outcome: pass}
      - {stage: initial, grade: 0.5, E: -0.5, outcome: pass}
      - {stage: initial, grade: 0.5, E: -0.50001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  linearity-within-mpe:
    for: [k-factor]
    clause: 5.1
    level: requirement
    require: E_l <= MPE
    text: {zh: 线性在最大允许误差之内, en: The linearity is within the MPE}
    examples:
      - {stage: initial, grade: 0.15, E_l: 0.14999, outcome: pass}
      - {stage: initial, grade: 0.15, E_l: 0.15, outcome: pass}
      - {stage: initial, grade: 0.15, E_l: 0.15001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  repeatability-within-limit:
    clause: 5.2
    level: requirement
    require: E_r <= MPE / 3
    text: {zh: 重复性不大于最大允许误差的三分之一, en: The repeatability is at most a third of the MPE}
    examples:
      - {stage: initial, grade: 1.5, E_r: 0.49999, outcome: pass}
      - {stage: initial, grade: 1.5, E_r: 0.5, outcome: pass}
      - {stage: initial, grade: 1.5, E_r: 0.50001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

notes:
  period-unknown:
    kind: reading
    clause: 7.7
    when: grade > 0.2 and not given(trade_use)
    text:
      zh: 记录未说明是否用于贸易结算（trade_use），无法确定检定周期和有效期
      en: The record does not say whether the meter is used for trade (trade_use), so there is no period or date of expiry
    examples:
      - {stage: initial, grade: 0.5, expect: true}
      - {stage: initial, grade: 0.2, expect: false}
      - {stage: initial, grade: 0.5, trade_use: false, expect: false}
