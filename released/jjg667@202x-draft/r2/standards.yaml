# 7.1.3: the validity and fitness of the standard. An in-service check need not state them, but is held to what it states.
checks:
  standards-valid:
    per: standards
    clause: 7.1.3.1
    level: condition
    waivable: false
    when: stage != "in-service" or given(standard_valid_until)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: standard_valid_until >= date
    text: {zh: 装置及配套设备的证书在检定当日有效, en: The certificates of the facility and its instruments are valid on the day}
    examples:
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-03, outcome: pass}
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-02, outcome: pass}
      - {stage: initial, date: 2026-07-02, standard_valid_until: 2026-07-01, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
      - {stage: in-service, date: 2026-07-02, standard_valid_until: 2020-01-01, outcome: fail}
  pressure-gauge-class:
    clause: 7.1.3.2
    level: condition
    waivable: false
    when: stage != "in-service" or given(pressure_gauge_class)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: pressure_gauge_class <= 0.2
    text: {zh: 压力仪表不低于 0.2 级, en: The pressure gauges are class 0.2 or better}
    examples:
      - {stage: initial, pressure_gauge_class: 0.19999, outcome: pass}
      - {stage: initial, pressure_gauge_class: 0.2, outcome: pass}
      - {stage: initial, pressure_gauge_class: 0.20001, outcome: fail}
      - {stage: in-service, pressure_gauge_class: 1.6, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  thermometer-uncertainty:
    clause: 7.1.3.2
    level: condition
    waivable: false
    when: stage != "in-service" or given(U_t)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: U_t <= 0.2 K
    text: {zh: 温度仪表的扩展不确定度不大于 0.2 ℃, en: The expanded uncertainty of the thermometers is at most 0.2 °C}
    examples:
      - {stage: initial, U_t: 0.19999, outcome: pass}
      - {stage: initial, U_t: 0.2, outcome: pass}
      - {stage: initial, U_t: 0.20001, outcome: fail}
      - {stage: in-service, U_t: 0.5, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  hydrometer-mpe:
    clause: 7.1.3.2
    level: condition
    waivable: false
    when: given(hydrometer_mpe) or stage != "in-service" and (given(rho_obs) or petroleum)
    otherwise: {zh: 未使用密度计, en: No hydrometer was used}
    require: hydrometer_mpe <= 0.5 [kg/m3]
    text: {zh: 密度计的最大允许误差绝对值不大于 0.5 kg/m³, en: The MPE of the hydrometer is at most 0.5 kg/m³}
    examples:
      - {stage: initial, liquid: water, hydrometer_mpe: 0.49999, outcome: pass}
      - {stage: initial, liquid: water, hydrometer_mpe: 0.5, outcome: pass}
      - {stage: initial, liquid: water, hydrometer_mpe: 0.50001, outcome: fail}
      - {stage: initial, liquid: gasoline, outcome: undetermined}
      - {stage: initial, liquid: other, rho_obs: 900, outcome: undetermined}
      - {stage: initial, liquid: water, outcome: not-applicable}
      - {stage: in-service, hydrometer_mpe: 1, outcome: fail}
      - {stage: in-service, liquid: gasoline, outcome: not-applicable}
  viscometer-mpe:
    clause: 7.1.3.2
    level: condition
    waivable: false
    when: given(viscometer_mpe) or stage != "in-service" and given(mu_t)
    otherwise: {zh: 未测量粘度, en: Viscosity was not measured}
    require: viscometer_mpe <= 5 %
    text: {zh: 粘度计的最大允许误差绝对值不大于 5 %, en: The MPE of the viscometer is at most 5 %}
    examples:
      - {stage: initial, viscometer_mpe: 4.9999, outcome: pass}
      - {stage: initial, viscometer_mpe: 5, outcome: pass}
      - {stage: initial, viscometer_mpe: 5.0001, outcome: fail}
      - {stage: initial, mu_t: 10, outcome: undetermined}
      - {stage: initial, outcome: not-applicable}
      - {stage: in-service, viscometer_mpe: 10, outcome: fail}
      - {stage: in-service, mu_t: 10, outcome: not-applicable}
  facility-uncertainty:
    clause: 7.1.3.3
    level: condition
    waivable: false
    when: stage != "in-service" or given(U_s)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: U_s <= MPE / 3
    text:
      zh: 装置的扩展不确定度不大于最大允许误差的三分之一
      en: The expanded uncertainty of the facility is at most a third of the MPE
    examples:
      - {stage: initial, grade: 0.15, U_s: 0.049999, outcome: pass}
      - {stage: initial, grade: 0.15, U_s: 0.05, outcome: pass}
      - {stage: initial, grade: 0.15, U_s: 0.050001, outcome: fail}
      - {stage: in-service, grade: 0.2, U_s: 0.2, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  pulse-input:
    clause: 7.1.3.4
    level: condition
    waivable: false
    when: (stage != "in-service" or given(pulse_input_ok) and given(points)) and any(by_pulses)
    otherwise: {zh: 未使用脉冲输出, en: No pulse output is used}
    require: pulse_input_ok
    text: {zh: 计数设备适合流量计的输出信号, en: The counter suits the signal of the meter}
    examples:
      - {stage: initial, N_ij: [[5000]], pulse_input_ok: true, outcome: pass}
      - {stage: initial, N_ij: [[5000]], pulse_input_ok: false, outcome: fail}
      - {stage: initial, t_ij: [[60]], outcome: not-applicable}
      - {stage: in-service, N_ij: [[5000]], pulse_input_ok: false, outcome: fail}
      - {stage: in-service, N_ij: [[5000]], outcome: not-applicable}
      - {stage: in-service, pulse_input_ok: true, outcome: not-applicable}
  pulse-count-error:
    per: runs
    clause: 7.1.3.4
    level: condition
    waivable: false
    when: (stage != "in-service" or given(e_N) and given(points)) and by_pulses
    otherwise: {zh: 未使用脉冲输出, en: No pulse output is used}
    cases:
      not given(e_N) and N_ij >= 10 / MPE: 1 / N_ij <= MPE / 10
      otherwise: e_N <= MPE / 10
    text: {zh: 计数误差不大于最大允许误差的十分之一, en: The error from counting pulses is at most a tenth of the MPE}
    examples:
      - {stage: initial, grade: 0.5, N_ij: 75000, e_N: 0.049999, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 75000, e_N: 0.05, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 75000, e_N: 0.050001, outcome: fail}
      - {stage: initial, grade: 0.5, N_ij: 2000.1, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 2000, outcome: pass}
      - {stage: initial, grade: 0.5, N_ij: 1999.9, outcome: undetermined}
      - {stage: initial, grade: 0.5, outcome: not-applicable}
      - {stage: in-service, grade: 0.5, N_ij: 75000, e_N: 0.1, outcome: fail}
      - {stage: in-service, grade: 0.5, N_ij: 500, outcome: not-applicable}
  temperature-influence:
    clause: 7.1.3.6
    level: condition
    waivable: false
    when: stage != "in-service" or given(e_t)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: e_t <= MPE / 5
    text: {zh: 测温误差的影响不大于最大允许误差的五分之一, en: Thermometer error moves the result by at most a fifth of the MPE}
    examples:
      - {stage: initial, grade: 0.5, e_t: 0.09999, outcome: pass}
      - {stage: initial, grade: 0.5, e_t: 0.1, outcome: pass}
      - {stage: initial, grade: 0.5, e_t: 0.10001, outcome: fail}
      - {stage: in-service, grade: 0.2, e_t: 0.2, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
  pressure-influence:
    clause: 7.1.3.7
    level: condition
    waivable: false
    when: stage != "in-service" or given(e_p)
    otherwise: {zh: 使用中检查未给出该项, en: The in-service check does not state it}
    require: e_p <= MPE / 5
    text: {zh: 测压误差的影响不大于最大允许误差的五分之一, en: Pressure gauge error moves the result by at most a fifth of the MPE}
    examples:
      - {stage: initial, grade: 0.5, e_p: 0.09999, outcome: pass}
      - {stage: initial, grade: 0.5, e_p: 0.1, outcome: pass}
      - {stage: initial, grade: 0.5, e_p: 0.10001, outcome: fail}
      - {stage: in-service, grade: 0.2, e_p: 0.2, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
