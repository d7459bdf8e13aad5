groups:
  points: {key: nominal, label: {zh: 检定点, en: Point}}
inputs:
  grade: {choices: {fine: {zh: 精密, en: Fine}, coarse: {zh: 普通, en: Coarse}}, label: {zh: 级别, en: Grade}}
  tight: {type: flag, label: {zh: 密合, en: Tight}}
  temperature: {symbol: t, unit: degC, label: {zh: 温度, en: Temperature}}
  humidity: {unit: "%", at_least: 0, at_most: 100, label: {zh: 湿度, en: Humidity}}
  nominal: {per: points, symbol: V_0, unit: mL, above: 0, label: {zh: 标称容量, en: Nominal volume}}
  masses: {per: points, type: numbers, symbol: m_j, unit: g, above: 0, label: {zh: 质量, en: Masses}}
tables:
  mpe_table:
    clause: "1"
    table: 1
    label: {zh: 最大允许误差, en: MPE}
    unit: "%"
    by: {match: exact}
    rows: {fine: 1, coarse: 2}
    printed: {reading: decimal-point, rows: {fine: 0.1}}
values:
  m: {per: points, unit: g, formula: mean(m_j), label: {zh: 平均质量, en: Mean mass}}
  V: {name: volume, per: points, unit: mL, formula: m / density(t), label: {zh: 容量, en: Volume}}
  E_i: {name: error, per: points, unit: "%", formula: (V_0 - V) / V_0, report: {decimals: 2}, label: {zh: 误差, en: Error}}
  E: {name: error, unit: "%", formula: extreme(E_i), report: {decimals: 2}, label: {zh: 误差, en: Error}}
  u:
    per: points
    unit: "%"
    label: {zh: 标准不确定度, en: Standard uncertainty}
    report: {significant: 2, rounding: up}
    budget:
      model: V
      relative: true
      components:
        m: {type: B, distribution: normal, expanded: 0.8 %, k: 2, label: {zh: 天平, en: Balance}}
        t: {type: A, standard: 1.2 %, label: {zh: 温度, en: Temperature}}
  valid_until: {formula: "period_end(date, 12 month)", only_if_verdict: [pass], label: {zh: 有效期至, en: Valid until}}
checks:
  error:
    clause: "1"
    level: requirement
    require: Abs(E) <= mpe_table(grade)
    text: {zh: 误差合格, en: The error is within the MPE}
    examples:
      - {grade: fine, E: -1, outcome: pass}
      - {grade: fine, E: 1.01, outcome: fail}
  tight: {clause: "2", level: requirement, require: tight, text: {zh: 不漏气, en: It does not leak}}
  humidity: {clause: "3", level: condition, require: humidity >= 50 %, text: {zh: 湿度足够, en: The air is humid}}
  weighings:
    clause: "3"
    level: condition
    per: points
    cases: {V_0 < 5 mL: count(m_j) >= 2, otherwise: count(m_j) >= 3}
    text: {zh: 称量次数足够, en: There are enough weighings}
readings:
  decimal-point:
    clause: "1"
    printed: {zh: 0.1 %, en: 0.1 %}
    adopted: {zh: 1 %, en: 1 %}
    reason: {zh: 小数点错位, en: A misplaced point}
ledger:
  "1": {encoded: [error, mpe_table]}
  "2": {inspected: [tight]}
  "3": {encoded: [humidity, weighings]}
  table 1: {encoded: [mpe_table]}
documents:
  certificate:
    issue: [verification, notice]
    cover: [grade, valid_until]
    blocks:
      - {heading: {zh: 结果, en: Results}, table: points, columns: [V_0, V, E_i]}
