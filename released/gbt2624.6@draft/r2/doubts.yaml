# What the doubts of several methods share.
functions:
  gas_density:
    source: The ideal gas law, with R = 8.314 J/(mol K) and M in g/mol
    label: {zh: 摩尔质量为 M 的理想气体的密度, en: Density of an ideal gas of molar mass M}
    parameters: {M: "", p: kPa, t: degC}
    unit: kg/m3
    numeric: true
    formula: M * p / (8.314 * (t + 273.15))
    examples:
      - {M: 29, p: 100, t: 20, expect: 1.1898660666}

doubts:
  certificate-period:
    per: standards
    field: standard_valid_until
    require: standard_valid_until <= period_end(date, 120 month)
    text: {zh: 标准器证书的剩余有效期不超过十年, en: No certificate of a standard has more than ten years to run}
    examples:
      - {date: 2026-08-21, standard_valid_until: 2031-03-31, outcome: pass}
      - {date: 2026-08-21, standard_valid_until: 2127-03-31, outcome: fail}
