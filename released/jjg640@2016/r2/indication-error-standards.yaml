# The facility of the indication-error method (7.3.1.1). In service it is judged where the record states it.
for: [indication-error]

checks:
  standards-valid:
    clause: 7.3.1.1
    level: condition
    waivable: false
    when: stage != "in-service" or (given(standards) and given(standard_valid_until))
    otherwise: {zh: 使用中检查，且记录未给出所需数据, en: The check is in service and the record lacks the figures}
    per: standards
    require: standard_valid_until >= date
    text: {zh: 标准装置和配套仪器的证书在检定当日有效, en: The certificates of the facility and its instruments are valid on the day}
    examples:
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-03, outcome: pass}
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-02, outcome: pass}
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-01, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: in-service, date: 2026-07-02, standard_valid_until: 2026-07-01, outcome: fail}
      - {stage: in-service, standards: 1, outcome: not-applicable}

  facility-uncertainty:
    clause: 7.3.1.1
    level: condition
    waivable: false
    when: stage != "in-service" or (given(U_s) and given(accuracy_class))
    otherwise: {zh: 使用中检查，且记录未给出所需数据, en: The check is in service and the record lacks the figures}
    require: U_s <= MPE / 3
    text: {zh: 标准装置的扩展不确定度在最大允许误差的 1/3 以内, en: The facility's expanded uncertainty is within a third of the MPE}
    examples:
      - {stage: initial, accuracy_class: 1.5, U_s: 0.49999, outcome: pass}
      - {stage: initial, accuracy_class: 1.5, U_s: 0.5, outcome: pass}
      - {stage: initial, accuracy_class: 1.5, U_s: 0.50001, conditions_attested: true, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: in-service, accuracy_class: 1.5, U_s: 0.50001, outcome: fail}
      - {stage: in-service, U_s: 0.50001, outcome: not-applicable}
