# The facility and instruments of the coefficient method (7.2.1.1, 7.2.1.2). In service they are judged where the record states them.
for: [coefficient]

inputs:
  instrument_effect:
    symbol: E_aux
    unit: "%"
    at_least: 0
    label: {zh: 变送器和温度计的误差对结果的影响, en: Effect of transmitter and thermometer errors on the result}
    when: stage != "in-service" or given(E_aux)
    plausible: {between: [0.005, 10], when: E_aux > 0}

checks:
  standards-valid:
    clause: 7.2.1.1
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
    clause: 7.2.1.1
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

  instrument-effect:
    clause: 7.2.1.2
    level: condition
    waivable: false
    when: stage != "in-service" or (given(E_aux) and given(accuracy_class))
    otherwise: {zh: 使用中检查，且记录未给出所需数据, en: The check is in service and the record lacks the figures}
    require: E_aux <= MPE / 3
    text:
      zh: 差压变送器、压力变送器和温度计的误差对结果的影响在准确度等级的 1/3 以内
      en: The errors of the transmitters and the thermometer affect the result by no more than a third of the class
    examples:
      - {stage: initial, accuracy_class: 1.5, E_aux: 0.49999, outcome: pass}
      - {stage: initial, accuracy_class: 1.5, E_aux: 0.5, outcome: pass}
      - {stage: initial, accuracy_class: 1.5, E_aux: 0.50001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: in-service, accuracy_class: 1.5, E_aux: 0.50001, outcome: fail}
      - {stage: in-service, E_aux: 0.50001, outcome: not-applicable}
