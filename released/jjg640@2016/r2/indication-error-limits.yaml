# What the indication-error method requires of the meter (5.3), and the period (7.5.3).
for: [indication-error]

inputs:
  accuracy_class: {one_of: meter_mpe, label: {zh: 准确度等级, en: Accuracy class}, aliases: [等级, 精度等级]}

tables:
  meter_mpe:
    clause: 5.3.1
    table: 3
    label: {zh: 流量计的最大允许误差（±）, en: Maximum permissible error of a meter (±)}
    unit: "%"
    by: {match: exact, label: {zh: 准确度等级, en: Accuracy class}}
    rows: {0.5: 0.5, 1.0: 1.0, 1.5: 1.5, 2.0: 2.0, 2.5: 2.5}
    examples:
      - {at: [0.5], expect: 0.5}
      - {at: [1.0], expect: 1.0}
      - {at: [1.5], expect: 1.5}
      - {at: [2.0], expect: 2.0}
      - {at: [2.5], expect: 2.5}
      - {at: [0.2], expect: undetermined}

values:
  MPE:
    name: mpe
    unit: "%"
    clause: 5.3.1
    label: {zh: 最大允许误差, en: Maximum permissible error}
    aliases: [允许误差]
    when: stage != "in-service" or given(accuracy_class)
    formula: meter_mpe(accuracy_class)
    report: {decimals: 1}
    examples:
      - {accuracy_class: 1.5, expect: 1.5}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}

  best_class:
    clause: 5.3.1
    label: {zh: 数据可满足的最高等级, en: Best class that the data meets}
    when: stage != "in-service"
    lowest:
      row_of: meter_mpe
      as: c
      where: E <= meter_mpe(c) and E_r <= meter_mpe(c) / 3
    report: {decimals: 1}
    remark:
      zh: 只看误差和重复性。按该等级出证，标准装置还须满足该等级的要求。
      en: From error and repeatability alone. To certify that class, the facility must be good enough for it too.
    examples:
      - {stage: initial, E: 0.5, E_r: 0.1, expect: 0.5}
      - {stage: initial, E: 0.50001, E_r: 0.1, expect: 1.0}
      - {stage: initial, E: 0.4, E_r: 0.5, expect: 1.5}
      - {stage: initial, E: 0.4, E_r: 0.50001, expect: 2.0}
      - {stage: initial, E: 2.5001, E_r: 0.1, expect: not-applicable}
      - {stage: in-service, E: 0.4, E_r: 0.1, expect: not-applicable}
      - {stage: initial, E: 2.5, E_r: 0.1, expect: 2.5}

  T:
    name: period
    unit: month
    clause: 7.5.3
    label: {zh: 检定周期, en: Verification period}
    aliases: [有效期]
    when: stage != "in-service"
    override: T_set
    formula: 12 month
    report: {decimals: 0}
    examples:
      - {stage: initial, expect: 12}
      - {stage: initial, T_set: 6, expect: 6}
      - {stage: in-service, expect: not-applicable}

  valid_until:
    clause: 7.5.3
    label: {zh: 有效期至, en: Valid until}
    when: stage != "in-service"
    only_if_verdict: [pass]
    formula: period_end(date, T)
    examples:
      - {stage: initial, date: 2026-07-02, expect: 2027-07-01}
      - {stage: subsequent, date: 2026-08-31, T_set: 6, expect: 2027-02-28}
      - {stage: in-service, date: 2026-07-02, expect: not-applicable}

checks:
  error-within-mpe:
    clause: 5.3.1
    level: requirement
    when: stage != "in-service"
    otherwise: {zh: 按表 4，使用中检查不检此项, en: Table 4 does not ask for it in service}
    require: E <= MPE
    text: {zh: 示值误差在最大允许误差之内, en: The error is within the MPE}
    examples:
      - {stage: initial, accuracy_class: 1.0, E: 0.9999, outcome: pass}
      - {stage: initial, accuracy_class: 1.0, E: 1.0, outcome: pass}
      - {stage: subsequent, accuracy_class: 1.0, E: 1.0001, outcome: fail}
      - {stage: initial, accuracy_class: 1.0, conditions_attested: true, outcome: undetermined}
      - {stage: in-service, accuracy_class: 1.0, E: 1.0001, outcome: not-applicable}

  repeatability-within-limit:
    clause: 5.3.2
    level: requirement
    when: stage != "in-service"
    otherwise: {zh: 按表 4，使用中检查不检此项, en: Table 4 does not ask for it in service}
    require: E_r <= MPE / 3
    text: {zh: 重复性在最大允许误差的 1/3 以内, en: The repeatability is within a third of the MPE}
    examples:
      - {stage: initial, accuracy_class: 1.5, E_r: 0.49999, outcome: pass}
      - {stage: initial, accuracy_class: 1.5, E_r: 0.5, outcome: pass}
      - {stage: subsequent, accuracy_class: 1.5, E_r: 0.50001, outcome: fail}
      - {stage: initial, accuracy_class: 1.0, E_r: 0.33333, outcome: pass}
      - {stage: initial, accuracy_class: 1.0, E_r: 0.33334, outcome: fail}
      - {stage: in-service, accuracy_class: 1.5, E_r: 0.50001, outcome: not-applicable}

  period-within-limit:
    clause: 7.5.3
    level: advice
    when: stage != "in-service"
    require: T <= 12 month
    text: {zh: 周期一般以 1 年为限, en: The period is normally one year at most}
    examples:
      - {stage: initial, T_set: 11, outcome: pass}
      - {stage: initial, T_set: 12, outcome: pass}
      - {stage: initial, T_set: 13, outcome: warn}
      - {stage: in-service, outcome: not-applicable}
