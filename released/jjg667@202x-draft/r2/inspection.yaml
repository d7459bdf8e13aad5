# Chapter 6, and the stages at which table 5 asks for each item.
inputs:
  documents_ok: {type: flag, when: stage != "in-service", label: {zh: 随机文件齐全, en: Documents are complete}, aliases: [随机文件]}
  markings_ok: {type: flag, label: {zh: 铭牌和标识合格, en: Nameplate and markings are in order}, aliases: [铭牌和标识, 标识和铭牌, Markings]}
  appearance_ok: {type: flag, label: {zh: 外观合格, en: Appearance is in order}, aliases: [外观, 外观检查, Appearance]}
  leak_tight: {type: flag, label: {zh: 密封性合格, en: No leaks}, aliases: [密封性, 密封性试验, 密封性检查, Leak test]}
  leak_test_duration:
    symbol: t_leak
    unit: s
    above: 0
    plausible: {at_most: 86400}
    label: {zh: 密封性试验时间, en: Duration of the leak test}
  leak_test_pressure:
    symbol: p_leak
    unit: MPa
    at_least: 0
    when: stage != "in-service"
    plausible: {at_most: 64}
    label: {zh: 密封性试验表压, en: Gauge pressure of the leak test}

checks:
  documents:
    clause: 6.1
    level: requirement
    when: stage != "in-service"
    otherwise: {zh: 使用中检查不查随机文件, en: An in-service check does not cover documents}
    require: documents_ok
    text:
      zh: 有内容完整的说明书；后续检定另有上一次的证书
      en: A full manual comes with the meter and, at a subsequent verification, the last certificate
    examples:
      - {stage: subsequent, documents_ok: true, outcome: pass}
      - {stage: subsequent, documents_ok: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  markings:
    clause: 6.2
    level: requirement
    require: markings_ok
    text: {zh: 流向标识、铭牌及辅助机构的标识齐全, en: "The flow direction, the nameplate and any auxiliary device are marked"}
    examples:
      - {markings_ok: true, outcome: pass}
      - {markings_ok: false, outcome: fail}
  appearance:
    clause: 6.3
    level: requirement
    require: appearance_ok
    text:
      zh: 表面、标记、流道、指示和回零机构完好，且可加封印
      en: Finish, marks, bore, register and reset are sound, and the meter can be sealed
    examples:
      - {appearance_ok: true, outcome: pass}
      - {appearance_ok: false, outcome: fail}
  leak-tight:
    clause: 6.4
    level: requirement
    require: leak_tight
    text: {zh: 表体不渗漏、无损坏, en: The body neither leaks nor suffers damage}
    examples:
      - {leak_tight: true, outcome: pass}
      - {leak_tight: false, outcome: fail}
  leak-test-duration:
    clause: 7.3.3
    level: condition
    require: t_leak >= 5 min
    text: {zh: 密封性试验持续 5 min, en: The leak test lasts 5 min}
    examples:
      - {t_leak: 300.01, outcome: pass}
      - {t_leak: 300, outcome: pass}
      - {t_leak: 299.99, outcome: fail}
  leak-test-pressure:
    clause: 7.3.3
    level: condition
    when: stage != "in-service"
    require: p_leak >= p_high
    text: {zh: 密封性试验压力达到检定中的最高压力, en: The leak test reaches the highest pressure of the verification}
    examples:
      - {stage: initial, p_high: 0.5, p_leak: 0.50001, outcome: pass}
      - {stage: initial, p_high: 0.5, p_leak: 0.5, outcome: pass}
      - {stage: initial, p_high: 0.5, p_leak: 0.49999, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  in-service-performance:
    clause: 7.2
    level: advice
    when: stage == "in-service" and given(points)
    otherwise: {zh: 仅用于测量了误差的使用中检查, en: Only for an in-service check that measured the error}
    require: Abs(E) <= MPE and E_r <= MPE / 3
    text:
      zh: 使用中检查不必测量误差和重复性；所测结果仍在限值之内
      en: Error and repeatability, which an in-service check need not measure, are still within their limits
    examples:
      - {stage: in-service, points: 1, grade: 1.5, E_r: 0.1, E: -1.4999, outcome: pass}
      - {stage: in-service, points: 1, grade: 1.5, E_r: 0.1, E: -1.5, outcome: pass}
      - {stage: in-service, points: 1, grade: 1.5, E_r: 0.1, E: -1.5001, outcome: warn}
      - {stage: in-service, points: 1, grade: 1.5, E: 0.1, E_r: 0.49999, outcome: pass}
      - {stage: in-service, points: 1, grade: 1.5, E: 0.1, E_r: 0.5, outcome: pass}
      - {stage: in-service, points: 1, grade: 1.5, E: 0.1, E_r: 0.50001, outcome: warn}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, points: 1, outcome: not-applicable}
