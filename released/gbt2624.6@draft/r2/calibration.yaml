# Chapter 7: the runs and points of a flow calibration. A series is one direction on one set of tappings.
for: [calibration]

groups:
  series: {label: {zh: 标定序列, en: Series}, key: series_name}
  points: {in: series, label: {zh: 试验点, en: Test point}, key: nominal_reynolds}
  runs:
    in: points
    label: {zh: 测量, en: Run}
    explained:
      slip dropped: {zh: 漏录的测量不留痕迹；不确定度按余下的测量评定, en: "A run that is left out leaves no trace, and the uncertainty is that of the rest"}

inputs:
  series_name: {per: series, type: text, label: {zh: 序列名称, en: Name of the series}, aliases: [序列]}
  direction:
    per: series
    type: choice
    choices:
      forward: {zh: 正向, en: Forward}
      reverse: {zh: 反向, en: Reverse}
    default: forward
    label: {zh: 流向, en: Direction}
    aliases: [方向, 流动方向]
  tapping_set: {per: series, type: integer, at_least: 1, default: 1, label: {zh: 取压口组号, en: Set of tappings}, aliases: [取压口组]}
  nominal_reynolds:
    per: points
    symbol: Re_set
    above: 0
    label: {zh: 标称雷诺数, en: Nominal Reynolds number}
    aliases: [设定雷诺数, 名义雷诺数, 目标雷诺数]
  facility: {per: points, type: text, label: {zh: 试验装置, en: Facility}, aliases: [标准装置, 标定装置]}
  phase:
    per: points
    type: choice
    choices:
      liquid: {zh: 液体, en: Liquid}
      gas: {zh: 气体或蒸气, en: Gas or vapour}
    label: {zh: 流体相态, en: Phase}
    aliases: [相态, 介质状态, 介质相态]
  transmitter_range:
    per: points
    symbol: Delta_p_max
    unit: kPa
    above: 0
    label: {zh: 差压变送器的量程上限, en: Upper range limit of the transmitter}
    aliases: [差压量程, 差压上限, 变送器量程]
    plausible: [0.01, 20000]
  mass_flow: {per: runs, symbol: q_m_read, unit: kg/s, above: 0, label: {zh: 标准质量流量, en: Reference mass flow}, aliases: [质量流量, 标准器质量流量]}
  volume_flow:
    per: runs
    symbol: q_V
    unit: m3/s
    above: 0
    label: {zh: 上游状态的标准体积流量, en: Reference volume flow at upstream conditions}
    aliases: [标准体积流量, 体积流量, 工况体积流量]
  differential_pressure:
    per: runs
    symbol: Delta_p
    unit: kPa
    above: 0
    label: {zh: 差压, en: Differential pressure}
    plausible: {between: [0.0005, 2500], factor: 3}
    aliases: [差压值, 差压示值, 压差]
  upstream_pressure:
    per: runs
    symbol: p_1
    unit: kPa
    above: 0
    when: phase == "gas"
    label: {zh: 上游绝对压力, en: Absolute upstream pressure}
    plausible: {between: [0.5, 150000], factor: 3}
    aliases: [绝对压力, 绝压, 上游绝压]
  temperature:
    per: runs
    symbol: t
    unit: degC
    above: -273.15
    below: 1500
    label: {zh: 流体温度, en: Temperature of the fluid}
    plausible:
      cases:
        phase == "liquid": [-272, 700]
        otherwise: [-270, 1200]
      within: 15 K
    aliases: [温度, 介质温度, 水温]
  density:
    per: runs
    symbol: rho
    unit: kg/m3
    above: 0
    label: {zh: 上游密度, en: Upstream density}
    aliases: [密度, 工况密度, 介质密度, 流体密度, 水密度]
    plausible:
      cases:
        phase == "liquid" and given(mu) and mu > 1e-4 [Pa*s]: [300, 4000]
        phase == "liquid" and given(t) and t > -150 degC: [150, 4000]
        phase == "liquid": [30, 4000]
        otherwise: [0.001, 1500]
      hint: {zh: 相态是否选对？, en: Is the phase right?}
      factor: 1.5
  viscosity:
    per: runs
    symbol: mu
    unit: Pa*s
    above: 0
    label: {zh: 动力粘度, en: Dynamic viscosity}
    aliases: [粘度, 黏度, 动力黏度, 介质粘度]
    plausible:
      cases:
        phase == "liquid" and given(rho) and rho > 400 [kg/m3]: [2e-5, 2000]
        phase == "liquid": [2e-6, 2000]
        given(rho) and rho > 100 [kg/m3]: [2e-6, 3e-4]
        given(t) and t > -100 degC: [3e-6, 1.2e-4]
        otherwise: [8e-7, 1.2e-4]
      factor: 2
  isentropic_exponent:
    per: runs
    symbol: kappa
    above: 0
    when: phase == "gas"
    label: {zh: 等熵指数, en: Isentropic exponent}
    plausible:
      when: phase == "gas"
      cases:
        given(rho) and (rho < 20 [kg/m3] or rho < 100 [kg/m3] and given(t) and t > -150 degC): [0.5, 3]
        otherwise: [0.3, 30]
      factor: 1.5
    aliases: [绝热指数]
  maker_expansibility:
    per: runs
    symbol: epsilon_m
    above: 0
    at_most: 1
    when: phase == "gas" and nonstandard_geometry
    label: {zh: 制造商给出的可膨胀性系数, en: Expansibility by the maker's formula}
    plausible: [1 - 3 * (1 - tau) - 0.01, 1 - 0.05 * (1 - tau) + 0.005]
    aliases: [可膨胀性系数, 可膨胀系数, 流束膨胀系数]

constraints:
  run-differential-below-line:
    per: runs
    field: differential_pressure
    require: Delta_p < p_1
    text: {zh: 差压应小于上游绝对压力, en: must be below the absolute upstream pressure}
    examples:
      - {p_1: 100, Delta_p: 99.99, expect: true}
      - {p_1: 100, Delta_p: 100, expect: false}
      - {p_1: 100, Delta_p: 100.01, expect: false}

values:
  beta_0:
    name: beta
    clause: 4
    equation: 3
    label: {zh: 按实测尺寸的等效直径比, en: "Equivalent diameter ratio, as measured"}
    formula: wedge_beta(h_0 / D_0)
    report: {decimals: 4}
    examples:
      - {h_0: 30, D_0: 100, expect: 0.50231044956}
  D:
    name: pipe_diameter
    per: runs
    unit: mm
    clause: 4
    label: {zh: 工作条件下的内径, en: Diameter at working conditions}
    cases:
      corrected: expanded_length(D_0, alpha_D, t, t_0)
      otherwise: D_0
    report: {decimals: 3}
    examples:
      - {D_0: 100, alpha_D: 1.2e-5, t: 120, t_0: 20, expect: 100.12}
      - {D_0: 100, expect: 100}
  beta:
    per: runs
    clause: 4
    equation: 3
    label: {zh: 等效直径比, en: Equivalent diameter ratio}
    cases:
      corrected: wedge_beta(expanded_length(h_0, alpha_h, t, t_0) / D)
      otherwise: beta_0
    report: {decimals: 4}
    examples:
      - {D_0: 100, h_0: 30, alpha_D: 1.2e-5, alpha_h: 1.6e-5, t: 120, t_0: 20, expect: 0.50244966024}
      - {D_0: 100, h_0: 30, expect: 0.50231044956}
  q_m:
    name: mass_flow
    per: runs
    unit: kg/s
    clause: 4
    equation: 4
    label: {zh: 标准质量流量, en: Reference mass flow}
    override: q_m_read
    formula: q_V * rho
    report: {significant: 5}
    examples:
      - {q_V: 0.01, rho: 998, expect: 9.98}
      - {q_m_read: 10, expect: 10}
  tau:
    name: pressure_ratio
    per: runs
    clause: 5.6
    label: {zh: 压力比, en: Pressure ratio}
    when: phase == "gas"
    formula: (p_1 - Delta_p) / p_1
    report: {decimals: 4}
    examples:
      - {phase: gas, p_1: 500, Delta_p: 50, expect: 0.9}
      - {phase: liquid, expect: not-applicable}
  tau_c:
    name: critical_pressure_ratio
    per: runs
    clause: 1
    label: {zh: 临界压力比, en: Critical pressure ratio}
    remark: {zh: 未给出等熵指数时取 0.48，略低于单原子气体的值。, en: "Without an isentropic exponent it is 0.48, just below that of a monatomic gas."}
    when: phase == "gas"
    cases:
      given(kappa): critical_ratio(kappa)
      otherwise: 0.48
    report: {decimals: 3}
    examples:
      - {phase: gas, kappa: 1.4, expect: 0.52828178772}
      - {phase: gas, expect: 0.48}
      - {phase: liquid, expect: not-applicable}
  epsilon:
    name: expansibility
    per: runs
    clause: 5.6
    label: {zh: 可膨胀性系数, en: Expansibility}
    cases:
      phase == "liquid": 1
      phase == "gas" and nonstandard_geometry: {formula: epsilon_m, clause: 7.1}
      otherwise: {formula: "wedge_expansibility(beta, tau, kappa)", equation: 5}
    report: {decimals: 4}
    examples:
      - {phase: liquid, expect: 1}
      - {phase: gas, beta: 0.6, tau: 0.9, kappa: 1.3, expect: 0.93051053972}
      - {phase: gas, nonstandard_geometry: true, epsilon_m: 0.98, expect: 0.98}
  C_ij:
    name: discharge_coefficient
    per: runs
    clause: 7.1
    equation: 1
    label: {zh: 单次流出系数, en: Discharge coefficient of the run}
    formula: q_m / wedge_mass_flow(1, epsilon, D, beta, Delta_p, rho)
    report: {decimals: 5}
    plausible:
      cases:
        nonstandard_geometry: ["Min(0.3, 0.01 * sqrt(Re_ij))", 1.2]
        otherwise: ["Min(0.5, 0.015 * sqrt(Re_ij))", 1]
      within: 15 %
    examples:
      - {q_m: 15, epsilon: 0.99, D: 100, beta: 0.6, Delta_p: 25, rho: 998, expect: 0.70773854794}
  Re_ij:
    name: reynolds
    per: runs
    clause: 7.5
    label: {zh: 单次雷诺数, en: Reynolds number of the run}
    formula: wedge_reynolds(q_m, mu, D)
    report: {significant: 4}
    plausible: {factor: 2}
    examples:
      - {q_m: 10, mu: 0.001, D: 100, expect: 127323.95447}
  C_i:
    name: discharge_coefficient
    per: points
    clause: 7.5
    label: {zh: 流出系数, en: Discharge coefficient}
    formula: mean(C_ij)
    report: {decimals: 4}
    examples:
      - {C_ij: [0.71, 0.712, 0.717], expect: 0.713}
  Re_i:
    name: reynolds
    per: points
    clause: 7.5
    label: {zh: 雷诺数, en: Reynolds number}
    formula: mean(Re_ij)
    report: {significant: 4}
    examples:
      - {Re_ij: [99000, 100000, 104000], expect: 101000}
  Delta_p_i:
    name: differential_pressure
    per: points
    unit: kPa
    clause: 7.5
    label: {zh: 差压, en: Differential pressure}
    formula: mean(Delta_p)
    report: {significant: 5}
    examples:
      - {Delta_p: [20, 20.1, 20.5], expect: 20.2}
  q_i:
    name: mass_flow
    per: points
    unit: kg/s
    clause: 7.5
    label: {zh: 质量流量, en: Mass flow}
    formula: mean(q_m)
    report: {significant: 5}
    examples:
      - {q_m: [10, 10.1, 10.5], expect: 10.2}

checks:
  subsonic:
    clause: 1
    level: condition
    waivable: false
    require: subsonic and (not given(series) or all(not given(tau) or tau > tau_c))
    text: {zh: 测量段内各处均低于音速, en: The flow is subsonic all through the meter}
    examples:
      - {subsonic: true, outcome: pass}
      - {subsonic: false, outcome: fail}
      - {subsonic: true, phase: [[gas]], tau_c: [[[0.5]]], tau: [[[0.50001]]], outcome: pass}
      - {subsonic: true, phase: [[gas]], tau_c: [[[0.5]]], tau: [[[0.5]]], outcome: fail}
      - {conditions_attested: true, phase: [[gas]], tau: [[[0.9, 0.1]]], outcome: fail}
  run-pressure-ratio:
    per: runs
    clause: 5.6
    level: condition
    waivable: false
    attestable: false
    when: phase == "gas" and not nonstandard_geometry
    otherwise: {zh: 未使用式（5）, en: Formula (5) is not used}
    require: tau >= 0.75
    text: {zh: 下游与上游的压力之比至少为 0.75, en: The downstream pressure is at least 0.75 of the upstream}
    examples:
      - {phase: gas, tau: 0.75001, outcome: pass}
      - {phase: gas, tau: 0.75, outcome: pass}
      - {phase: gas, tau: 0.74999, outcome: fail}
      - {phase: gas, nonstandard_geometry: true, outcome: not-applicable}
      - {phase: liquid, outcome: not-applicable}
  run-thermal-correction:
    per: runs
    clause: 4
    level: advice
    when: given(t_0)
    otherwise: {zh: 所给尺寸即工作条件下的值, en: The dimensions are given at working conditions}
    require: corrected or t == t_0
    text:
      zh: 在其他温度下测得的尺寸已修正到试验温度
      en: Dimensions measured at another temperature are corrected to that of the run
    examples:
      - {t_0: 20, t: 40, alpha_D: 1.2e-5, outcome: pass}
      - {t_0: 20, t: 20, outcome: pass}
      - {t_0: 20, t: 40, outcome: warn}
      - {outcome: not-applicable}
