# 7.1.1, 7.1.2 and 7.1.4: the surroundings, the liquid and the installation.
when: stage != "in-service"

inputs:
  magnetic_field_ok: {type: flag, label: {zh: 外界磁场可忽略, en: Magnetic fields are negligible}}
  vibration_ok: {type: flag, label: {zh: 机械振动可忽略, en: Vibration is negligible}}
  liquid_clean: {type: flag, label: {zh: 介质为洁净的单相液体, en: The liquid is clean and single-phase}}
  pipe_full: {type: flag, label: {zh: 满管、无气体、无旋涡, en: "The pipe runs full, without gas or swirl"}}
  installation_ok: {type: flag, label: {zh: 按说明书安装, en: Installed as the manual says}}
  joints_ok: {type: flag, label: {zh: 连接处无泄漏且密封垫不凸入, en: Joints are tight and gaskets do not protrude}}
  temperature_readings:
    per: runs
    type: numbers
    symbol: t_k
    unit: degC
    above: -273.15
    label: {zh: 一次检定中依次读取的介质温度, en: "Temperatures of the liquid through the run, in order"}
  temperature_change:
    per: runs
    symbol: Delta_t_read
    unit: K
    label: {zh: 介质温度变化, en: Largest departure from the starting temperature}
    aliases: [温度变化]
  pressure_readings:
    per: runs
    type: numbers
    symbol: p_k
    unit: MPa
    at_least: -0.11
    label: {zh: 一次检定中读取的介质表压, en: Gauge pressures of the liquid through the run}
  pressure_change:
    per: runs
    symbol: Delta_p_read
    unit: MPa
    label: {zh: 介质压力变化, en: Change of pressure during the run}
    aliases: [压力变化]

values:
  Delta_t:
    name: temperature_change
    per: runs
    unit: K
    clause: 7.1.2.3
    label: {zh: 介质温度变化, en: Change of temperature}
    valid: given(Delta_t_read) or count(t_k) >= 2
    cases:
      not given(Delta_t_read): Max(max(t_k) - first(t_k), first(t_k) - min(t_k))
      given(Delta_t_read) and given(t_k): Max(Abs(Delta_t_read), max(t_k) - first(t_k), first(t_k) - min(t_k))
      otherwise: Delta_t_read
    report: {decimals: 2}
    examples:
      - {stage: initial, t_k: [20, 20.4, 19.7], expect: 0.4}
      - {stage: initial, t_k: [20, 19.4], expect: 0.6}
      - {stage: initial, t_k: [20], expect: undetermined}
      - {stage: initial, Delta_t_read: -0.3, expect: -0.3}
      - {stage: initial, Delta_t_read: 0.1, t_k: [20, 23], expect: 3}
      - {stage: initial, Delta_t_read: 0.1, t_k: [20, 18], expect: 2}
      - {stage: initial, Delta_t_read: -0.7, t_k: [20, 20.1], expect: 0.7}
  Delta_p:
    name: pressure_change
    per: runs
    unit: MPa
    clause: 7.1.2.4
    label: {zh: 介质压力变化, en: Change of pressure}
    valid: given(Delta_p_read) or count(p_k) >= 2
    cases:
      not given(Delta_p_read): spread(p_k)
      given(Delta_p_read) and given(p_k): Max(Abs(Delta_p_read), spread(p_k))
      otherwise: Delta_p_read
    report: {decimals: 4}
    examples:
      - {stage: initial, p_k: [0.4, 0.404, 0.397], expect: 0.007}
      - {stage: initial, p_k: [0.4, 0.404], expect: 0.004}
      - {stage: initial, p_k: [0.4], expect: undetermined}
      - {stage: initial, Delta_p_read: 0.003, expect: 0.003}
      - {stage: initial, Delta_p_read: 0.003, p_k: [0.4, 0.45], expect: 0.05}
      - {stage: initial, Delta_p_read: -0.02, p_k: [0.4, 0.401], expect: 0.02}
  Delta_t_max:
    name: temperature_change_limit
    unit: K
    clause: 7.1.2.3
    label: {zh: 介质温度变化的限值, en: Limit on the change of temperature}
    cases:
      grade <= 0.2: 0.5 K
      otherwise: 1 K
    report: {decimals: 1}
    examples:
      - {stage: initial, grade: 0.15, expect: 0.5}
      - {stage: initial, grade: 0.2, expect: 0.5}
      - {stage: initial, grade: 0.5, expect: 1}

checks:
  ambient-temperature:
    clause: 7.1.1.1
    level: advice
    require: 5 degC <= t_a <= 35 degC
    text: {zh: 环境温度在 5 ℃ 至 35 ℃ 之间, en: The ambient temperature is 5 °C to 35 °C}
    examples:
      - {stage: initial, t_a: 5.0001, outcome: pass}
      - {stage: initial, t_a: 5, outcome: pass}
      - {stage: initial, t_a: 4.9999, outcome: warn}
      - {stage: initial, t_a: 34.999, outcome: pass}
      - {stage: initial, t_a: 35, outcome: pass}
      - {stage: initial, t_a: 35.001, outcome: warn}
      - {stage: in-service, outcome: not-applicable}
  ambient-humidity:
    clause: 7.1.1.1
    level: advice
    require: 15 % <= h_r <= 85 %
    text: {zh: 相对湿度在 15 % 至 85 % 之间, en: The relative humidity is 15 % to 85 %}
    examples:
      - {stage: initial, h_r: 15.001, outcome: pass}
      - {stage: initial, h_r: 15, outcome: pass}
      - {stage: initial, h_r: 14.999, outcome: warn}
      - {stage: initial, h_r: 84.999, outcome: pass}
      - {stage: initial, h_r: 85, outcome: pass}
      - {stage: initial, h_r: 85.001, outcome: warn}
  ambient-pressure:
    clause: 7.1.1.1
    level: advice
    require: 86 kPa <= p_a <= 106 kPa
    text: {zh: 大气压力在 86 kPa 至 106 kPa 之间, en: The atmospheric pressure is 86 kPa to 106 kPa}
    examples:
      - {stage: initial, p_a: 86.001, outcome: pass}
      - {stage: initial, p_a: 86, outcome: pass}
      - {stage: initial, p_a: 85.999, outcome: warn}
      - {stage: initial, p_a: 105.99, outcome: pass}
      - {stage: initial, p_a: 106, outcome: pass}
      - {stage: initial, p_a: 106.01, outcome: warn}
  magnetic-field:
    clause: 7.1.1.2
    level: condition
    require: magnetic_field_ok
    text: {zh: 磁场不影响流量计, en: Magnetic fields do not affect the meter}
    examples:
      - {stage: initial, magnetic_field_ok: true, outcome: pass}
      - {stage: initial, magnetic_field_ok: false, outcome: fail}
  vibration:
    clause: 7.1.1.3
    level: condition
    require: vibration_ok
    text: {zh: 振动不影响流量计, en: Vibration does not affect the meter}
    examples:
      - {stage: initial, vibration_ok: true, outcome: pass}
      - {stage: initial, vibration_ok: false, outcome: fail}
  liquid-clean:
    clause: 7.1.2.1
    level: condition
    require: liquid_clean
    text: {zh: 液体单相、均匀且洁净, en: "The liquid is single-phase, uniform and clean"}
    examples:
      - {stage: initial, liquid_clean: true, outcome: pass}
      - {stage: initial, liquid_clean: false, outcome: fail}
  pipe-full:
    clause: 7.1.2.2
    level: condition
    require: pipe_full
    text: {zh: 管道满流，没有气体和旋涡, en: "The pipe runs full, without gas or swirl"}
    examples:
      - {stage: initial, pipe_full: true, outcome: pass}
      - {stage: initial, pipe_full: false, outcome: fail}
  temperature-steady:
    per: runs
    clause: 7.1.2.3
    level: condition
    require: Abs(Delta_t) <= Delta_t_max
    text:
      zh: 一次检定中液体温度的变化在该等级的限值之内
      en: The temperature of the liquid stays within the limit of the class during a run
    examples:
      - {stage: initial, grade: 0.2, Delta_t_read: -0.49999, outcome: pass}
      - {stage: initial, grade: 0.2, Delta_t_read: -0.5, outcome: pass}
      - {stage: initial, grade: 0.2, Delta_t_read: -0.50001, outcome: fail}
      - {stage: initial, grade: 0.5, t_k: [20, 20.999], outcome: pass}
      - {stage: initial, grade: 0.5, t_k: [20, 21], outcome: pass}
      - {stage: initial, grade: 0.5, t_k: [20, 21.001], outcome: fail}
      - {stage: initial, grade: 0.5, outcome: undetermined}
      - {stage: initial, grade: 0.5, conditions_attested: true, outcome: pass}
  pressure-steady:
    per: runs
    clause: 7.1.2.4
    level: condition
    require: Abs(Delta_p) <= 0.01 MPa
    text:
      zh: 一次检定中液体压力的变化不大于 0.01 MPa
      en: The pressure of the liquid changes by at most 0.01 MPa during a run
    examples:
      - {stage: initial, Delta_p_read: -0.009999, outcome: pass}
      - {stage: initial, Delta_p_read: -0.01, outcome: pass}
      - {stage: initial, Delta_p_read: -0.010001, outcome: fail}
      - {stage: initial, p_k: [0, 0.009999], outcome: pass}
      - {stage: initial, p_k: [0, 0.01], outcome: pass}
      - {stage: initial, p_k: [0, 0.010001], outcome: fail}
  installation:
    clause: 7.1.4.1
    level: condition
    require: installation_ok
    text: {zh: 安装方式与说明书一致, en: The meter is installed as its manual says}
    examples:
      - {stage: initial, installation_ok: true, outcome: pass}
      - {stage: initial, installation_ok: false, outcome: fail}
  joints:
    clause: 7.1.4.2
    level: condition
    require: joints_ok
    text: {zh: 连接处无泄漏，密封垫不伸入流道, en: The joints are tight and no gasket enters the bore}
    examples:
      - {stage: initial, joints_ok: true, outcome: pass}
      - {stage: initial, joints_ok: false, outcome: fail}
