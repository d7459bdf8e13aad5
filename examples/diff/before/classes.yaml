inputs:
  accuracy_class: {symbol: grade, one_of: mpe_table, label: {zh: 准确度等级, en: Accuracy class}}
  error: {symbol: E, unit: "%", label: {zh: 示值误差, en: Error}}
  repeatability: {symbol: E_r, unit: "%", at_least: 0, label: {zh: 重复性, en: Repeatability}}

tables:
  mpe_table:
    clause: 5.1
    table: 2
    label: {zh: 各准确度等级的最大允许误差, en: Maximum permissible error of each class}
    unit: "%"
    by: {match: exact, label: {zh: 准确度等级, en: Accuracy class}}
    rows: {0.1: 0.1, 0.2: 0.2, 0.5: 0.5, 1.0: 1.0, 1.5: 1.5}

checks:
  error-within-mpe:
    clause: 5.1
    level: requirement
    require: Abs(E) <= mpe_table(grade)
    text: {zh: 示值误差在最大允许误差之内, en: The error is within the MPE}
  repeatability-within-limit:
    clause: 5.2
    level: requirement
    require: E_r <= mpe_table(grade) / 3
    text: {zh: 重复性不大于最大允许误差的三分之一, en: The repeatability is at most a third of the MPE}
