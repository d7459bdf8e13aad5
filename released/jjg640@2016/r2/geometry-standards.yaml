# The gauges that a certificate of the geometry method lists.
for: [geometry]

checks:
  standards-valid:
    per: standards
    clause: 7.1
    level: condition
    waivable: false
    when: given(standards) and (stage != "in-service" or given(standard_valid_until))
    otherwise: {zh: 记录未列量具，或使用中检查未填其有效期, en: "The record lists no gauges, or an in-service check gives no date for them"}
    require: standard_valid_until >= date
    text: {zh: 所列量具和仪器的证书在当日有效, en: The certificates of the listed gauges are valid on the day}
    remark:
      zh: 文本对此方法未作此规定；但证书上列出的标准器不能是过期的。
      en: The text is silent on this for the method, but a document must not rest on a standard that it shows as expired.
    examples:
      - {stage: initial, date: 2026-08-21, standard_valid_until: 2026-08-22, outcome: pass}
      - {stage: initial, date: 2026-08-21, standard_valid_until: 2026-08-21, outcome: pass}
      - {stage: initial, date: 2026-08-21, standard_valid_until: 2026-08-20, outcome: fail}
      - {stage: in-service, date: 2026-08-21, standard_valid_until: 2026-08-20, outcome: fail}
      - {stage: in-service, standards: 1, outcome: not-applicable}
      - {stage: initial, standards: 1, outcome: undetermined}
