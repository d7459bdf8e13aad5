# Clauses 1, 5.1 and 5.5.2: where the text applies.
inputs:
  single_phase: {for: [flow, calibration], type: flag, label: {zh: 单相流且满管, en: "Single-phase, in a full pipe"}, aliases: [单相流]}
  subsonic: {for: [flow, calibration], type: flag, label: {zh: 全程亚音速, en: Subsonic throughout}, aliases: [亚音速, 亚声速]}
  steady_flow: {for: [flow, calibration], type: flag, label: {zh: 无脉动, en: Free of pulsation}, aliases: [无脉动流, 流动稳定]}

functions:
  critical_ratio:
    clause: 1
    label: {zh: 理想气体的临界压力比, en: Critical pressure ratio of an ideal gas}
    parameters: {kappa: ""}
    cases:
      kappa == 1: exp(-0.5)
      otherwise: (2 / (kappa + 1))**(kappa / (kappa - 1))
    examples:
      - {kappa: 1.4, expect: 0.52828178772}
      - {kappa: 1, expect: 0.60653065971}
      - {kappa: 1.0001, expect: 0.60650791574}

checks:
  single-phase:
    for: [flow, calibration]
    clause: 1
    level: condition
    waivable: false
    require: single_phase
    text: {zh: 流体为单相且充满管道, en: The fluid is single-phase and fills the pipe}
    examples:
      - {single_phase: true, outcome: pass}
      - {single_phase: false, outcome: fail}
  steady-flow:
    for: [flow, calibration]
    clause: 1
    level: condition
    waivable: false
    require: steady_flow
    text: {zh: 流动没有脉动, en: The flow does not pulsate}
    examples:
      - {steady_flow: true, outcome: pass}
      - {steady_flow: false, outcome: fail}
  diameter-range:
    for: [geometry, flow]
    clause: 5.5.2
    level: requirement
    when: not calibrated
    otherwise: {zh: 装置经实流标定, en: The meter is calibrated}
    require: 50 mm <= D <= 600 mm
    text: {zh: 未标定装置的内径为 50 mm 至 600 mm, en: An uncalibrated meter is 50 mm to 600 mm across}
    examples:
      - {D: 50.001, outcome: pass}
      - {D: 50, outcome: pass}
      - {D: 49.999, outcome: fail}
      - {D: 599.99, outcome: pass}
      - {D: 600, outcome: pass}
      - {D: 600.01, outcome: fail}
      - {calibrated: true, outcome: not-applicable}
  wedge-ratio-range:
    for: [geometry, flow]
    clause: 5.5.2
    level: requirement
    when: not calibrated
    otherwise: {zh: 装置经实流标定, en: The meter is calibrated}
    require: 0.2 <= r <= 0.6
    printed: {reading: wedge-ratio-limit, require: 0.377 <= beta <= 0.791}
    text: {zh: 未标定装置的楔比为 0.2 至 0.6, en: An uncalibrated meter has a wedge ratio of 0.2 to 0.6}
    examples:
      - {r: 0.20001, outcome: pass}
      - {r: 0.2, outcome: pass}
      - {r: 0.19999, outcome: fail}
      - {r: 0.59999, outcome: pass}
      - {r: 0.6, outcome: pass}
      - {r: 0.60001, outcome: fail}
      - {calibrated: true, outcome: not-applicable}
  reynolds-range:
    for: [flow]
    clause: 5.5.2
    level: requirement
    when: not calibrated
    otherwise: {zh: 装置经实流标定, en: The meter is calibrated}
    require: 1e4 <= Re <= 9e6
    text:
      zh: 未标定装置的雷诺数为 1×10⁴ 至 9×10⁶
      en: An uncalibrated meter works at a Reynolds number of 1×10⁴ to 9×10⁶
    examples:
      - {Re: 10001, outcome: pass}
      - {Re: 10000, outcome: pass}
      - {Re: 9999, outcome: fail}
      - {Re: 8999900, outcome: pass}
      - {Re: 9000000, outcome: pass}
      - {Re: 9000100, outcome: fail}
      - {calibrated: true, outcome: not-applicable}
  extremes-together:
    for: [flow]
    clause: 5.5.1
    level: advice
    when: not calibrated
    otherwise: {zh: 装置经实流标定, en: The meter is calibrated}
    require: 55 mm < D < 540 mm or 0.22 < r < 0.54 or 1.1e4 < Re < 8.1e6
    text:
      zh: 内径、楔比和雷诺数没有同时接近限值（本规则集取 10 % 以内）
      en: Diameter, wedge ratio and Reynolds number are not all near their limits at once (within 10 %, by this rule set's own measure)
    examples:
      - {r: 0.2, Re: 1e4, D: 55.001, outcome: pass}
      - {r: 0.2, Re: 1e4, D: 55, outcome: warn}
      - {r: 0.2, Re: 1e4, D: 54.999, outcome: warn}
      - {r: 0.2, Re: 1e4, D: 539.99, outcome: pass}
      - {r: 0.2, Re: 1e4, D: 540, outcome: warn}
      - {r: 0.2, Re: 1e4, D: 540.01, outcome: warn}
      - {D: 50, Re: 1e4, r: 0.22001, outcome: pass}
      - {D: 50, Re: 1e4, r: 0.22, outcome: warn}
      - {D: 50, Re: 1e4, r: 0.21999, outcome: warn}
      - {D: 50, Re: 1e4, r: 0.53999, outcome: pass}
      - {D: 50, Re: 1e4, r: 0.54, outcome: warn}
      - {D: 50, Re: 1e4, r: 0.54001, outcome: warn}
      - {D: 600, r: 0.6, Re: 11001, outcome: pass}
      - {D: 600, r: 0.6, Re: 11000, outcome: warn}
      - {D: 600, r: 0.6, Re: 10999, outcome: warn}
      - {D: 600, r: 0.6, Re: 8099900, outcome: pass}
      - {D: 600, r: 0.6, Re: 8100000, outcome: warn}
      - {D: 600, r: 0.6, Re: 8100100, outcome: warn}
      - {calibrated: true, outcome: not-applicable}
  standard-shape:
    for: [flow]
    clause: 7.1
    level: requirement
    when: nonstandard_geometry
    otherwise: {zh: 几何形状符合第 5 章, en: The shape is that of chapter 5}
    require: calibrated
    text: {zh: 形状不同于第 5 章的装置经过实流标定, en: A meter of another shape is calibrated}
    examples:
      - {nonstandard_geometry: true, calibrated: true, outcome: pass}
      - {nonstandard_geometry: true, calibrated: false, outcome: fail}
      - {outcome: not-applicable}

notes:
  outside-limits:
    for: [flow]
    kind: reading
    clause: 5.5.1
    when: not calibrated and (nonstandard_geometry or not (50 mm <= D <= 600 mm and 0.2 <= r <= 0.6 and 1e4 <= Re <= 9e6))
    text:
      zh: 已超出未标定装置的使用限制，流出系数的公式及其 4 % 的不确定度不再成立；所列流量仅供参考，应作实流标定
      en: Outside the limits of an uncalibrated meter, neither the formula for C nor its 4 % holds. The flow is for information, and the meter needs a calibration
    examples:
      - {D: 50, r: 0.2, Re: 1e4, expect: false}
      - {D: 600, r: 0.6, Re: 9e6, expect: false}
      - {D: 49.999, r: 0.4, Re: 1e5, expect: true}
      - {D: 600.01, r: 0.4, Re: 1e5, expect: true}
      - {D: 100, r: 0.19999, Re: 1e5, expect: true}
      - {D: 100, r: 0.60001, Re: 1e5, expect: true}
      - {D: 100, r: 0.4, Re: 9999.9, expect: true}
      - {D: 100, r: 0.4, Re: 9000100, expect: true}
      - {D: 100, r: 0.4, Re: 1e5, nonstandard_geometry: true, expect: true}
      - {D: 30, calibrated: true, expect: false}
