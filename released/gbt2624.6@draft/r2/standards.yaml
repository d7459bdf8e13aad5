# The gauges that an inspection report lists.
for: [geometry, installation, flow]

checks:
  standards-valid:
    per: standards
    level: condition
    waivable: false
    when: given(standards)
    otherwise: {zh: 记录未列量具, en: The record lists no gauges}
    require: standard_valid_until >= date
    text: {zh: 所列量具和仪器的证书在当日有效, en: The certificates of the listed gauges are valid on the day}
    explained:
      D01:
        zh: 文本对此方法未作此规定；但证书上列出的标准器不能是过期的。
        en: The text is silent on this for the method, but a document must not rest on a standard that it shows as expired.
    examples:
      - {date: 2026-08-21, standard_valid_until: 2026-08-22, outcome: pass}
      - {date: 2026-08-21, standard_valid_until: 2026-08-21, outcome: pass}
      - {date: 2026-08-21, standard_valid_until: 2026-08-20, outcome: fail}
