# Chapter 4, 5.5, 5.6, 5.9 and annex B: the flow at one operating point.
for: [flow]

inputs:
  phase:
    type: choice
    choices:
      liquid: {zh: 液体, en: Liquid}
      gas: {zh: 气体或蒸气, en: Gas or vapour}
    label: {zh: 流体相态, en: Phase}
    aliases: [相态, 介质状态, 介质相态]
  differential_pressure:
    symbol: Delta_p
    unit: kPa
    at_least: 0
    label: {zh: 差压, en: Differential pressure}
    plausible: {between: [0.0005, 2500], when: Delta_p != 0}
    aliases: [差压值, 差压示值, 压差]
    explained:
      slip x10 /10: {zh: 单个工况点无可对照；给出变送器量程也只能发现偏大的差压, en: "One operating point has nothing to compare with, and a transmitter_range shows only a figure beyond the scale"}
  transmitter_range:
    symbol: Delta_p_max
    unit: kPa
    above: 0
    label: {zh: 差压变送器的量程上限, en: Upper range limit of the transmitter}
    aliases: [差压量程, 差压上限, 变送器量程]
    plausible: [0.01, 20000]
  upstream_pressure:
    symbol: p_1
    unit: kPa
    above: 0
    when: phase == "gas"
    label: {zh: 上游绝对压力, en: Absolute upstream pressure}
    plausible: [0.5, 150000]
    aliases: [绝对压力, 绝压, 上游绝压]
    explained:
      slip x10: {zh: 氢气或氦气在该压力下就有所给的密度, en: Hydrogen or helium has the given density at that pressure}
  temperature:
    symbol: t
    unit: degC
    above: -273.15
    below: 1500
    label: {zh: 工作温度, en: Working temperature}
    plausible:
      cases:
        phase == "liquid": [-272, 700]
        otherwise: [-270, 1200]
    aliases: [温度, 介质温度, 流体温度, 工况温度]
  density:
    symbol: rho
    unit: kg/m3
    above: 0
    label: {zh: 上游密度, en: Upstream density}
    aliases: [密度, 工况密度, 介质密度, 流体密度]
    plausible:
      cases:
        phase == "liquid" and given(mu) and mu > 1e-4 [Pa*s]: [300, 4000]
        phase == "liquid" and given(t) and t > -150 degC: [150, 4000]
        phase == "liquid": [30, 4000]
        otherwise: [0.001, 1500]
      hint: {zh: 相态是否选对？, en: Is the phase right?}
    explained:
      slip /10: {zh: 氢气或氦气就有这样的密度, en: Hydrogen or helium has such a density}
  viscosity:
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
    explained:
      slip x10 /10: {zh: 记录不指明流体，而两种粘度的流体都存在, en: "The record names no fluid, and fluids exist with either viscosity"}
  isentropic_exponent:
    symbol: kappa
    above: 0
    when: phase == "gas"
    label: {zh: 等熵指数, en: Isentropic exponent}
    plausible:
      when: phase == "gas"
      cases:
        given(rho) and (rho < 20 [kg/m3] or rho < 100 [kg/m3] and given(t) and t > -150 degC): [0.5, 3]
        otherwise: [0.3, 30]
    aliases: [绝热指数]
  maker_expansibility:
    symbol: epsilon_m
    above: 0
    at_most: 1
    when: phase == "gas" and nonstandard_geometry
    label: {zh: 制造商给出的可膨胀性系数, en: Expansibility by the maker's formula}
    plausible: [1 - 3 * (1 - tau) - 0.01, 1 - 0.05 * (1 - tau) + 0.005]
    aliases: [可膨胀性系数, 可膨胀系数, 流束膨胀系数]
  kd2: {symbol: Kd2_read, unit: in2, above: 0, label: {zh: 制造商给出的 Kd², en: The maker's Kd²}}

constraints:
  differential-below-line:
    field: differential_pressure
    require: Delta_p < p_1
    text: {zh: 差压应小于上游绝对压力, en: must be below the absolute upstream pressure}
    examples:
      - {p_1: 100, Delta_p: 99.99, expect: true}
      - {p_1: 100, Delta_p: 100, expect: false}
      - {p_1: 100, Delta_p: 100.01, expect: false}

values:
  D:
    name: pipe_diameter
    unit: mm
    clause: 4
    label: {zh: 工作条件下的内径, en: Diameter at working conditions}
    cases:
      corrected: expanded_length(D_0, alpha_D, t, t_0)
      otherwise: D_0
    report: {decimals: 3}
    examples:
      - {D_0: 100, alpha_D: 1.2e-5, t: 120, t_0: 20, expect: 100.12}
      - {D_0: 100, alpha_h: 1.2e-5, t: 120, t_0: 20, expect: undetermined}
      - {D_0: 100, expect: 100}
  h:
    name: wedge_gap
    unit: mm
    clause: 4
    label: {zh: 工作条件下的楔隙, en: Gap at working conditions}
    cases:
      corrected: expanded_length(h_0, alpha_h, t, t_0)
      otherwise: h_0
    report: {decimals: 3}
    examples:
      - {h_0: 30, alpha_h: 1.6e-5, t: 120, t_0: 20, expect: 30.048}
      - {h_0: 30, expect: 30}
  tau:
    name: pressure_ratio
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
      - {phase: gas, nonstandard_geometry: true, beta: 0.6, tau: 0.9, kappa: 1.3, expect: undetermined}
  C:
    name: discharge_coefficient
    label: {zh: 流出系数, en: Discharge coefficient}
    clause: 5.5.2
    cases:
      calibrated: {formula: "calibration_curve(curve, a_0, a_1, a_2, a_3, Re_solved)", clause: 7.5}
      otherwise: 0.77 - 0.09 * beta
    report: {decimals: 4}
    plausible:
      cases:
        nonstandard_geometry: ["Min(0.3, 0.01 * sqrt(Re))", 1.2]
        otherwise: ["Min(0.5, 0.015 * sqrt(Re))", 1]
    examples:
      - {beta: 0.5, expect: 0.725}
      - {calibrated: true, curve: inverse-root, c_0: 0.72, c_1: -2, Re_solved: 40000, expect: 0.71}
  q_m:
    name: mass_flow
    unit: kg/s
    clause: 4
    equation: 1
    label: {zh: 质量流量, en: Mass flow}
    formula: wedge_mass_flow(C, epsilon, D, beta, Delta_p, rho)
    report: {significant: 5}
    examples:
      - {C: 0.72, epsilon: 0.97, D: 100, beta: 0.6, Delta_p: 25, rho: 8, expect: 1.3386503853}
  q_V:
    name: volume_flow
    unit: m3/s
    clause: 4
    equation: 4
    label: {zh: 上游状态的体积流量, en: Volume flow at upstream conditions}
    formula: q_m / rho
    report: {significant: 5}
    examples:
      - {q_m: 2, rho: 8, expect: 0.25}
  Re:
    name: reynolds
    clause: 4
    label: {zh: 管道雷诺数, en: Pipe Reynolds number}
    formula: wedge_reynolds(q_m, mu, D)
    report: {significant: 4}
    examples:
      - {q_m: 10, mu: 0.001, D: 100, expect: 127323.95447}
  Delta_sigma:
    name: pressure_loss
    unit: kPa
    clause: 5.9
    equation: 7
    label: {zh: 压力损失（近似）, en: Approximate pressure loss}
    when: not nonstandard_geometry
    formula: (1.09 - 0.79 * beta) * Delta_p
    report: {significant: 3}
    examples:
      - {beta: 0.5, Delta_p: 20, expect: 13.9}
      - {nonstandard_geometry: true, expect: not-applicable}
  d_in:
    name: throat_diameter
    unit: in
    clause: B
    equation: B.2
    label: {zh: 等效喉部直径, en: Equivalent throat diameter}
    formula: sqrt(4 * A_t / pi)
    report: {decimals: 4}
    examples:
      - {A_t: 2000, expect: 1.9867185213}
  Kd2:
    name: kd2
    unit: in2
    clause: B
    equation: B.1
    label: {zh: Kd² 参数, en: Kd²}
    formula: C * d_in**2 / sqrt(1 - beta**4)
    report: {significant: 5}
    examples:
      - {C: 0.72, d_in: 2, beta: 0.6, expect: 3.0869745326}
  C_K:
    name: discharge_coefficient_from_kd2
    clause: B
    equation: B.1
    label: {zh: 由 Kd² 换算的流出系数, en: Discharge coefficient from the maker's Kd²}
    when: given(Kd2_read)
    formula: Kd2_read * sqrt(1 - beta**4) / d_in**2
    report: {decimals: 4}
    plausible:
      cases:
        calibrated or nonstandard_geometry: [0.1, 1.2]
        otherwise: [0.5, 1]
    examples:
      - {Kd2_read: 3, d_in: 2, beta: 0.6, expect: 0.69971422738}
      - {expect: not-applicable}

checks:
  subsonic:
    clause: 1
    level: condition
    waivable: false
    require: subsonic and (not given(tau) or tau > tau_c)
    text: {zh: 测量段内各处均低于音速, en: The flow is subsonic all through the meter}
    examples:
      - {subsonic: true, outcome: pass}
      - {subsonic: false, outcome: fail}
      - {subsonic: true, phase: gas, tau_c: 0.5, tau: 0.50001, outcome: pass}
      - {subsonic: true, phase: gas, tau_c: 0.5, tau: 0.5, outcome: fail}
      - {conditions_attested: true, phase: gas, tau: 0.1, outcome: fail}
  pressure-ratio:
    clause: 5.6
    level: requirement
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
  thermal-correction:
    clause: 4
    level: advice
    when: given(t_0)
    otherwise: {zh: 所给尺寸即工作条件下的值, en: The dimensions are given at working conditions}
    require: corrected or t == t_0
    text:
      zh: 在其他温度下测得的尺寸已修正到工作温度
      en: Dimensions measured at another temperature are corrected to the working one
    examples:
      - {t_0: 20, t: 120, alpha_D: 1.2e-5, outcome: pass}
      - {t_0: 20, t: 20, outcome: pass}
      - {t_0: 20, t: 120, outcome: warn}
      - {outcome: not-applicable}

notes:
  kd2-unused:
    kind: reading
    clause: B
    when: given(Kd2_read) and not (calibrated and from_kd2)
    text: {zh: 所给的 Kd² 只作换算，未用于计算流量, en: The given Kd² is only converted; the flow does not use it}
    examples:
      - {Kd2_read: 3, expect: true}
      - {Kd2_read: 3, calibrated: true, curve: constant, expect: false}
      - {expect: false}
