# yaml-language-server: $schema=rules.schema.json

# What a record holds. 记录的内容。
groups:
  points:
    key: reference
    label: {zh: 检定点, en: Point}
    explained:
      slip dropped repeated: {zh: 点数不限，任一点都可重测, en: "Any number of points will do, and any may be measured again"}

inputs:
  accuracy_class: {one_of: mpe, label: {zh: 准确度等级, en: Accuracy class}}
  reference: {per: points, symbol: x_s, unit: mm, above: 0, label: {zh: 标准值, en: Reference value}}
  reading: {per: points, symbol: x, unit: mm, label: {zh: 示值, en: Reading}}

# The text's tables. 文本中的表。
tables:
  mpe:
    clause: 1
    table: 1
    label: {zh: 最大允许误差, en: Maximum permissible error}
    unit: "%"
    by: {match: exact, label: {zh: 准确度等级, en: Accuracy class}}
    rows: {1: 1.0, 2: 2.0}
    examples:
      - {at: [1], expect: 1.0}
      - {at: [2], expect: 2.0}

# What is computed. 计算的量。
values:
  E_i:
    name: error
    per: points
    unit: "%"
    clause: 2
    equation: 1
    label: {zh: 示值误差, en: Error of indication}
    formula: (x - x_s) / x_s
    plausible: [-50, 50]   # Beyond this it is a slip, not a bad instrument. 超出此范围应是笔误。
    report: {decimals: 2}
    examples:
      - {x: 101, x_s: 100, expect: 1}

  E:
    name: error
    unit: "%"
    clause: 2
    label: {zh: 最大示值误差, en: Largest error}
    formula: max(Abs(E_i))
    report: {decimals: 2}
    examples:
      - {E_i: [0.2, -0.5], expect: 0.5}

# What is judged. 判定项。
checks:
  error-within-mpe:
    clause: 1
    level: requirement
    require: E <= mpe(accuracy_class)
    text: {zh: 示值误差在最大允许误差之内, en: The error is within the MPE}
    examples:
      - {accuracy_class: 1, E: 0.999, outcome: pass}
      - {accuracy_class: 1, E: 1.0, outcome: pass}
      - {accuracy_class: 1, E: 1.001, outcome: fail}

# Every clause, formula and table of the text. 文本的每个条款、公式和表。
ledger:
  1: {encoded: [error-within-mpe, mpe], title: {zh: 计量性能要求, en: Metrological requirements}}
  2: {encoded: [E_i, E], title: {zh: 示值误差的计算, en: Calculating the error}}
  formula 1: {encoded: [E_i]}
  table 1: {encoded: [mpe]}
