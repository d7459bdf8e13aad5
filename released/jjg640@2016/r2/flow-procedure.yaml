# How a flow test is prepared (7.2.2.2, which 7.3.2.2 adopts), and what both methods ask of the installation and the fluid.
for: [coefficient, indication-error]
when: stage != "in-service"

inputs:
  installation_ok:
    type: flag
    label: {zh: 直管段和背压足够, en: Straight lengths and back pressure suffice}
  fluid_ok:
    type: flag
    label: {zh: 流体单相、清洁、满管, en: "The fluid is single-phase, clean and fills the pipe"}
  warm_up_flow:
    symbol: q_w
    unit: m3/h
    at_least: 0
    label: {zh: 预运行流量, en: Warm-up flow}
    aliases: [循环流量]
    plausible:
      cases:
        given(Q_max): [0, 2 * Q_max]
        otherwise: [0, 5 * max(q_s)]
  warm_up_duration:
    symbol: tau_w
    unit: s
    at_least: 0
    label: {zh: 预运行时间, en: Warm-up duration}
    aliases: [循环时间]
    plausible: {at_most: 86400}
  zero_ok:
    type: flag
    label: {zh: 已排气、无堵漏并带静压校零, en: "Vented, neither blocked nor leaking, and zeroed at line pressure"}
  stability_ok:
    type: flag
    label: {zh: 差压、压力和温度已稳定, en: "Differential pressure, pressure and temperature had settled"}
  settling_time:
    symbol: tau_0
    unit: s
    at_least: 0
    label: {zh: 稳定时间, en: Settling time}
    plausible: {at_most: 36000}

checks:
  warm-up-flow:
    clause: 7.2.2.2
    level: condition
    cases:
      all(given(q_set)): q_w >= 70 % * max(q_set)
      otherwise: q_w >= 70 % * max(q_s)
    text: {zh: 预运行流量不低于最大检定流量的 70 %, en: The warm-up flow is at least 70 % of the highest test flow}
    examples:
      - {stage: initial, q_set: [30, 120], q_w: 84.001, outcome: pass}
      - {stage: initial, q_set: [30, 120], q_w: 84, outcome: pass}
      - {stage: initial, q_set: [30, 120], q_w: 83.999, outcome: fail}
      - {stage: initial, q_set: [30, 120], conditions_attested: true, outcome: pass}
      - {stage: in-service, outcome: not-applicable}
      - {stage: initial, q_ref: [[30], [120]], q_w: 84, outcome: pass}
      - {stage: initial, q_ref: [[30], [120]], q_w: 83.999, conditions_attested: true, outcome: fail}

  warm-up-duration:
    clause: 7.2.2.2
    level: condition
    require: tau_w >= 10 min
    text: {zh: 预运行至少 10 min, en: The warm-up lasts at least 10 min}
    examples:
      - {stage: initial, tau_w: 600.01, outcome: pass}
      - {stage: initial, tau_w: 600, outcome: pass}
      - {stage: initial, tau_w: 599.99, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  zero-adjusted:
    clause: 7.2.2.2
    level: condition
    require: zero_ok
    text:
      zh: 差压测量系统已排气、无堵漏，变送器已在静压下校零
      en: The impulse lines are vented, clear and tight, and the transmitter is zeroed at line pressure
    examples:
      - {stage: initial, zero_ok: true, outcome: pass}
      - {stage: initial, zero_ok: false, conditions_attested: true, outcome: fail}
      - {stage: initial, outcome: undetermined}
      - {stage: in-service, outcome: not-applicable}

  readings-settled:
    clause: 7.2.2.2
    level: condition
    require: stability_ok
    text:
      zh: 差压、压力和温度稳定后才开始检测
      en: Runs begin only once differential pressure, pressure and temperature are steady
    examples:
      - {stage: initial, stability_ok: true, outcome: pass}
      - {stage: initial, stability_ok: false, conditions_attested: true, outcome: fail}
      - {stage: initial, outcome: undetermined}
      - {stage: in-service, outcome: not-applicable}

  settling-time:
    clause: 7.2.2.2
    level: advice
    when: given(tau_0)
    otherwise: {zh: 未记录稳定时间，或为使用中检查, en: "No settling time is recorded, or the check is in service"}
    require: tau_0 >= 5 min
    text: {zh: 通常等待 5 min 使读数稳定, en: Readings are usually given 5 min to settle}
    examples:
      - {stage: initial, tau_0: 300.01, outcome: pass}
      - {stage: initial, tau_0: 300, outcome: pass}
      - {stage: initial, tau_0: 299.99, outcome: warn}
      - {stage: initial, outcome: not-applicable}
      - {stage: in-service, tau_0: 300, outcome: not-applicable}
