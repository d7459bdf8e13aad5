# The ranges that a certificate states (annex F).
when: stage != "in-service" or given(points)

values:
  t_low:
    name: liquid_temperature_min
    unit: degC
    clause: F.1
    label: {zh: 最低液体温度, en: Lowest temperature of the liquid}
    formula: min(t_m)
    report: {decimals: 1}
    examples:
      - {stage: in-service, t_m: [[19.6, 19.4], [19.9]], expect: 19.4}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  t_high:
    name: liquid_temperature_max
    unit: degC
    clause: F.1
    label: {zh: 最高液体温度, en: Highest temperature of the liquid}
    formula: max(t_m)
    report: {decimals: 1}
    examples:
      - {stage: in-service, t_m: [[19.6, 19.4], [19.9]], expect: 19.9}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  p_low:
    name: liquid_pressure_min
    unit: MPa
    clause: F.1
    label: {zh: 最低液体压力, en: Lowest pressure of the liquid}
    formula: min(p_m)
    report: {decimals: 2}
    examples:
      - {stage: in-service, p_m: [[0.46, 0.43], [0.47]], expect: 0.43}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  p_high:
    name: liquid_pressure_max
    unit: MPa
    clause: F.1
    label: {zh: 最高液体压力, en: Highest pressure of the liquid}
    formula: max(p_m)
    report: {decimals: 2}
    examples:
      - {stage: in-service, p_m: [[0.46, 0.43], [0.47]], expect: 0.47}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  q_low:
    name: tested_flow_min
    unit: L/min
    clause: F.1
    label: {zh: 检定流量下限, en: Lowest flow tested}
    formula: min(q_i)
    report: {significant: 4}
    examples:
      - {stage: in-service, q_i: [1004, 602, 199], expect: 199}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
  q_high:
    name: tested_flow_max
    unit: L/min
    clause: F.1
    label: {zh: 检定流量上限, en: Highest flow tested}
    formula: max(q_i)
    report: {significant: 4}
    examples:
      - {stage: in-service, q_i: [1004, 602, 199], expect: 1004}
      - {stage: initial, expect: undetermined}
      - {stage: in-service, expect: not-applicable}
