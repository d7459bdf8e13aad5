# The discharge coefficient (annex B) and the uncertainties (5.1 and table A.2).
for: [geometry]
when: stage != "in-service" or given(d_i)   # in service, readings are computed but not judged

functions:
  plate_coefficient:
    clause: B.1
    equation: B.1
    label: {zh: 各取压方式的孔板流出系数, en: "Discharge coefficient of a plate, by its tappings"}
    parameters: {tapping: choice, beta: "", Re_D: "", D: mm}
    cases:
      tapping == "corner": orifice_coefficient(beta, Re_D, D, 0, 0)
      tapping == "d-and-d2": orifice_coefficient(beta, Re_D, D, 1, 0.47)
      tapping == "flange": orifice_coefficient(beta, Re_D, D, (25.4 mm) / D, (25.4 mm) / D)
      otherwise: undetermined
    examples:
      - {tapping: corner, beta: 0.7, Re_D: 1e5, D: 100, expect: 0.609954198407}
      - {tapping: d-and-d2, beta: 0.7, Re_D: 1e5, D: 100, expect: 0.616904003912}
      - {tapping: flange, beta: 0.7, Re_D: 1e5, D: 100, expect: 0.613594890529}
      - {tapping: none, beta: 0.7, Re_D: 1e5, D: 100, expect: undetermined}

values:
  C:
    name: discharge_coefficient
    clause: B
    label: {zh: 流出系数, en: Discharge coefficient}
    remark:
      zh: C 随雷诺数变化而记录只给出范围时，改为给出两端的值。
      en: Where C depends on the Reynolds number and the record gives only a range, C is given at both ends instead.
    when: given(Re_D) or not varies
    cases:
      element == "orifice-plate": {formula: "plate_coefficient(tapping, beta, Re_D, D)", clause: B.1, equation: B.1}
      element == "isa-1932-nozzle": {formula: "isa_1932_coefficient(beta, Re_D)", clause: B.2, equation: B.2}
      element == "long-radius-nozzle": {formula: "long_radius_coefficient(beta, Re_D)", clause: B.3, equation: B.3}
      element == "venturi-nozzle": {formula: venturi_nozzle_coefficient(beta), clause: B.4, equation: B.4}
      element == "venturi-tube-cast": {formula: venturi_tube_coefficient(element), clause: B.5.1, equation: B.5}
      element == "venturi-tube-machined": {formula: venturi_tube_coefficient(element), clause: B.5.2, equation: B.6}
      element == "venturi-tube-welded": {formula: venturi_tube_coefficient(element), clause: B.5.3, equation: B.7}
    report: {decimals: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: flange, beta: 0.5, D: 60, Re_D: 1e5, expect: 0.607214030598}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, Re_D: 1e5, expect: 0.958840935177}
      - {stage: initial, element: long-radius-nozzle, beta: 0.6, Re_D: 1e5, expect: 0.98050483198}
      - {stage: initial, element: venturi-nozzle, beta: 0.6, expect: 0.966124005247}
      - {stage: initial, element: venturi-tube-cast, expect: 0.984}
      - {stage: initial, element: venturi-tube-machined, expect: 0.995}
      - {stage: initial, element: venturi-tube-welded, Re_min: 3e5, Re_max: 1e6, expect: 0.985}
      - {stage: initial, element: venturi-tube-cast, D: 200, d: 100, Re_D: 1e5, expect: 0.984}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, Re_min: 3e5, Re_max: 1e6, expect: not-applicable}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, Re_D: 5e5, Re_min: 3e5, Re_max: 1e6, expect: 0.961625404408}

  varies:
    name: coefficient_varies
    clause: B
    label: {zh: C 在使用范围内随雷诺数变化, en: C varies over the range of use}
    formula: ranged and element in ("orifice-plate", "isa-1932-nozzle", "long-radius-nozzle")
    examples:
      - {stage: initial, ranged: true, element: orifice-plate, expect: true}
      - {stage: initial, ranged: true, element: venturi-nozzle, expect: false}
      - {stage: initial, ranged: false, element: orifice-plate, expect: false}

  C_low:
    name: discharge_coefficient_at_lowest_reynolds
    clause: B
    label: {zh: 最小雷诺数下的流出系数, en: Discharge coefficient at the lowest Reynolds number}
    when: varies
    cases:
      element == "orifice-plate": plate_coefficient(tapping, beta, Re_min, D)
      element == "isa-1932-nozzle": isa_1932_coefficient(beta, Re_min)
      otherwise: long_radius_coefficient(beta, Re_min)
    report: {decimals: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.5, D: 100, Re_min: 3e4, expect: 0.61090824735}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, Re_min: 3e4, expect: 0.94895336362}
      - {stage: initial, element: long-radius-nozzle, beta: 0.6, Re_min: 3e4, expect: 0.967296952214}
      - {stage: initial, element: long-radius-nozzle, beta: 0.6, Re_min: 6e3, expect: 0.9312}
      - {stage: initial, element: orifice-plate, Re_D: 1e5, expect: not-applicable}

  C_high:
    name: discharge_coefficient_at_highest_reynolds
    clause: B
    label: {zh: 最大雷诺数下的流出系数, en: Discharge coefficient at the highest Reynolds number}
    when: varies
    cases:
      element == "orifice-plate": plate_coefficient(tapping, beta, Re_max, D)
      element == "isa-1932-nozzle": isa_1932_coefficient(beta, Re_max)
      otherwise: long_radius_coefficient(beta, Re_max)
    report: {decimals: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.5, D: 100, Re_max: 3e6, expect: 0.603129031786}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, Re_max: 3e6, expect: 0.962078274826}
      - {stage: initial, element: long-radius-nozzle, beta: 0.6, Re_max: 3e6, expect: 0.993579695221}
      - {stage: initial, element: long-radius-nozzle, beta: 0.6, Re_max: 6e7, expect: 0.995847}
      - {stage: initial, element: orifice-plate, Re_D: 1e5, expect: not-applicable}

  E_base:
    name: base_uncertainty
    unit: "%"
    clause: 5.1.1
    label: {zh: 孔板流出系数不确定度的基本值, en: Base uncertainty of a plate's coefficient}
    when: element == "orifice-plate"
    cases:
      0.1 <= beta < 0.2: (0.7 - beta) %
      0.2 <= beta <= 0.6: 0.5 %
      0.6 < beta <= 0.75: (1.667 * beta - 0.5) %
      otherwise: undetermined
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, beta: 0.09999, expect: undetermined}
      - {stage: initial, element: orifice-plate, beta: 0.1, expect: 0.6}
      - {stage: initial, element: orifice-plate, beta: 0.19999, expect: 0.50001}
      - {stage: initial, element: orifice-plate, beta: 0.2, expect: 0.5}
      - {stage: initial, element: orifice-plate, beta: 0.20001, expect: 0.5}
      - {stage: initial, element: orifice-plate, beta: 0.6, expect: 0.5}
      - {stage: initial, element: orifice-plate, beta: 0.60001, expect: 0.50021667}
      - {stage: initial, element: orifice-plate, beta: 0.75, expect: 0.75025}
      - {stage: initial, element: orifice-plate, beta: 0.75001, expect: undetermined}
      - {stage: initial, element: venturi-nozzle, expect: not-applicable}

  E_pipe:
    name: small_pipe_uncertainty
    unit: "%"
    clause: 5.1.1
    label: {zh: 小管径附加的不确定度, en: Uncertainty added for a small pipe}
    when: element == "orifice-plate"
    cases:
      D < 71.12 mm: (0.9 * (0.75 - beta) * (2.8 - D / (25.4 mm))) %
      D >= 71.12 mm: 0 %
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, beta: 0.5, D: 50.8, expect: 0.18}
      - {stage: initial, element: orifice-plate, beta: 0.5, D: 71.11746, expect: 0.0000225}
      - {stage: initial, element: orifice-plate, beta: 0.5, D: 71.12, expect: 0}
      - {stage: initial, element: orifice-plate, beta: 0.5, D: 71.121, expect: 0}
      - {stage: initial, element: venturi-nozzle, expect: not-applicable}

  E_Re:
    name: low_reynolds_uncertainty
    unit: "%"
    clause: 5.1.1
    label: {zh: 低雷诺数附加的不确定度, en: Uncertainty added at a low Reynolds number}
    when: element == "orifice-plate"
    cases:
      beta > 0.5 and Re_low < 10000: 0.5 %
      otherwise: 0 %
    report: {decimals: 3}
    examples:
      - {stage: initial, element: orifice-plate, beta: 0.50001, Re_D: 9999, expect: 0.5}
      - {stage: initial, element: orifice-plate, beta: 0.5, Re_D: 9999, expect: 0}
      - {stage: initial, element: orifice-plate, beta: 0.6, Re_D: 10000, expect: 0}
      - {stage: initial, element: orifice-plate, beta: 0.6, Re_D: 1e5, Re_min: 9000, Re_max: 2e5, expect: 0.5}
      - {stage: initial, element: venturi-nozzle, expect: not-applicable}

  E_C:
    name: discharge_coefficient_uncertainty
    unit: "%"
    clause: 5.1
    label: {zh: 流出系数的相对不确定度, en: Relative uncertainty of the discharge coefficient}
    cases:
      element == "orifice-plate": {formula: E_base + E_pipe + E_Re, clause: 5.1.1}
      element == "isa-1932-nozzle":
        cases:
          beta <= 0.6: {formula: 0.8 %, clause: 5.1.2}
          beta > 0.6: {formula: (2 * beta - 0.4) %, clause: 5.1.2}
      element == "long-radius-nozzle": {formula: 2.0 %, clause: 5.1.3}
      element == "venturi-nozzle": {formula: (1.2 + 1.5 * beta**4) %, clause: 5.1.4}
      element == "venturi-tube-cast": {formula: 0.7 %, clause: 5.1.5.1}
      element == "venturi-tube-machined": {formula: 1 %, clause: 5.1.5.2}
      element == "venturi-tube-welded": {formula: 1.5 %, clause: 5.1.5.3}
    report: {significant: 2, rounding: up}
    examples:
      - {stage: initial, element: orifice-plate, beta: 0.7, D: 50.8, Re_D: 9000, expect: 1.2029, reported: "1.3"}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.59999, expect: 0.8}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.6, expect: 0.8}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.60001, expect: 0.80002}
      - {stage: initial, element: long-radius-nozzle, expect: 2.0}
      - {stage: initial, element: venturi-nozzle, beta: 0.6, expect: 1.3944}
      - {stage: initial, element: venturi-tube-cast, expect: 0.7}
      - {stage: initial, element: venturi-tube-machined, expect: 1.0}
      - {stage: initial, element: venturi-tube-welded, expect: 1.5}
      - {stage: initial, element: venturi-tube-welded, D: 200, d: 100, Re_D: 1e5, expect: 1.5}
      - {stage: initial, element: orifice-plate, beta: 0.76, D: 200, Re_D: 1e5, expect: undetermined}

  E_epsilon:
    name: expansibility_uncertainty
    unit: "%"
    clause: A.1.6
    label: {zh: 可膨胀性系数的相对不确定度, en: Relative uncertainty of the expansibility factor}
    when: given(p_1)
    cases:
      element == "orifice-plate": (3.5 * Delta_p / (kappa * p_1)) %
      element in ("isa-1932-nozzle", "long-radius-nozzle"): (2 * Delta_p / p_1) %
      otherwise: ((4 + 100 * beta**8) * Delta_p / p_1) %
    report: {significant: 2, rounding: up}
    examples:
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 49.996, kappa: 1.4, expect: 0.62495}
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 50, kappa: 1.4, expect: 0.625}
      - {stage: initial, element: isa-1932-nozzle, p_1: 200, Delta_p: 60, expect: 0.6}
      - {stage: initial, element: long-radius-nozzle, p_1: 200, Delta_p: 20, expect: 0.2}
      - {stage: initial, element: venturi-nozzle, beta: 0.6, p_1: 200, Delta_p: 20, expect: 0.5679616}
      - {stage: initial, element: venturi-tube-cast, beta: 0.5, p_1: 200, Delta_p: 20, expect: 0.4390625}
      - {stage: initial, element: orifice-plate, expect: not-applicable}

checks:
  coefficient-stated:
    clause: 5.1
    level: requirement
    when: stage != "in-service" and usable
    otherwise:
      zh: 超出表 A.2 的适用范围，或为使用中检查
      en: The limits of use of table A.2 are left, or the check is in service
    cases:
      varies: known(C_low) and known(C_high) and known(E_C)
      otherwise: known(C) and known(E_C)
    text: {zh: C 及其不确定度均可给出, en: The discharge coefficient and its uncertainty can be stated}
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, d: 100, Re_D: 5e5, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, D: 200, d: 100, Re_D: 1e5, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, D: 200, d: 100, Re_D: 5e5, outcome: undetermined}
      - {stage: initial, element: isa-1932-nozzle, D: 200, d: 100, Re_min: 1e5, Re_max: 1e6, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, D: 200, d: 100, Re_min: 1e5, outcome: undetermined}
      - {stage: in-service, usable: true, d_i: [50], outcome: not-applicable}

notes:
  coefficient-outside-limits:
    kind: reading
    clause: B
    when: not usable
    text:
      zh: 尺寸或雷诺数超出表 A.2 的适用范围。所列流出系数及不确定度只是公式的计算值，不得用于流量计算。
      en: A dimension or Reynolds number is outside table A.2. The coefficient and uncertainties shown are only what the formulas give, and must not be used to compute a flow.
    examples:
      - {stage: initial, element: venturi-tube-cast, D: 200, d: 100, Re_D: 199999, expect: true}
      - {stage: initial, element: venturi-tube-cast, D: 200, d: 100, Re_D: 200000, expect: false}

  expansibility-outside-limits:
    kind: reading
    clause: A.1.6
    when: element == "orifice-plate" and given(p_1) and tau <= 0.75
    text:
      zh: 压力比未大于 0.75，所列可膨胀性系数的不确定度只是公式的计算值，不得引用。
      en: The pressure ratio is not above 0.75. The expansibility uncertainty shown is only what the formula gives, and must not be quoted.
    examples:
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 49.999, expect: false}
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 50, expect: true}
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 50.001, expect: true}
      - {stage: initial, element: isa-1932-nozzle, p_1: 200, Delta_p: 60, expect: false}
      - {stage: initial, element: orifice-plate, expect: false}
