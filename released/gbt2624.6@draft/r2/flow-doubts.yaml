# Whether the figures of a flow record can be true together. These limits are this rule set's own, not the text's.
for: [flow]

doubts:
  on-scale:
    field: differential_pressure
    when: Delta_p > 0
    require: Delta_p_max / 2000 <= Delta_p <= 1.2 * Delta_p_max
    text: {zh: 差压在变送器可测的范围内, en: The differential pressure is one that the transmitter can show}
    examples:
      - {Delta_p: 90, Delta_p_max: 100, outcome: pass}
      - {Delta_p: 900, Delta_p_max: 100, outcome: fail}
      - {Delta_p: 0.02, Delta_p_max: 100, outcome: fail}
  gas-density:
    field: [density, upstream_pressure]
    when: phase == "gas"
    remark:
      zh: 有温度时比较 ρRT/p，即摩尔质量除以压缩因子；否则比较 p/ρ。高压下允许稠密气体，粘度极小时允许深冷气体。
      en: With a temperature it compares ρRT/p, the molar mass over the compressibility factor; without one, p/ρ. Dense gases are allowed for at high pressure, and cryogenic ones at a very low viscosity.
    ordered: true
    cases:
      given(t) and p_1 <= 1500 kPa: gas_density(1, p_1, t) <= rho <= gas_density(250, p_1, t)
      given(t): gas_density(0.3, p_1, t) <= rho <= gas_density(800, p_1, t)
      not given(mu) or mu < 5e-6 [Pa*s]: p_1 / 6e6 [m2/s2] <= rho <= p_1 / 1.5e3 [m2/s2]
      p_1 <= 1500 kPa: p_1 / 6e6 [m2/s2] <= rho <= p_1 / 1.2e4 [m2/s2]
      otherwise: p_1 / 6e6 [m2/s2] <= rho <= p_1 / 4e3 [m2/s2]
    text: {zh: 气体的密度与其压力、温度相符, en: The density is that of some gas at this pressure and temperature}
    hint: {zh: 应为上游工况密度和绝对压力, en: "The density is that at the upstream tapping, and the pressure is absolute"}
    examples:
      - {phase: gas, p_1: 781, t: 20, rho: 9.3, outcome: pass}
      - {phase: gas, p_1: 781, t: 20, rho: 93, outcome: fail}
      - {phase: gas, p_1: 10000, t: 35, rho: 713, outcome: pass}
      - {phase: gas, p_1: 781, mu: 1.8e-5, rho: 998, outcome: fail}
      - {phase: gas, p_1: 101, mu: 1.3e-6, rho: 13.4, outcome: pass}
      - {phase: gas, p_1: 70000, mu: 1.1e-5, rho: 40, outcome: pass}
  liquid-is-no-gas:
    field: [density, phase]
    when: phase == "liquid" and given(kappa) and kappa < 2
    require: rho >= 300 [kg/m3]
    text: {zh: 记为液体的流体不同时具有气体的等熵指数和密度, en: A fluid called liquid has not both the isentropic exponent and the density of a gas}
    examples:
      - {phase: liquid, kappa: 1.4, rho: 998, outcome: pass}
      - {phase: liquid, kappa: 1.3, rho: 60, outcome: fail}
  thermal-growth:
    field: [pipe_expansion, gap_expansion, temperature]
    require: Max(Abs(alpha_D), Abs(alpha_h)) * Abs(t - t_0) <= 2.5 %
    text: {zh: 热膨胀量是管道材料可能达到的, en: The thermal growth is one that a pipe can have}
    examples:
      - {alpha_D: 1.8e-5, alpha_h: 1.8e-5, t_0: 20, t: 800, outcome: pass}
      - {alpha_D: 1.7e-4, alpha_h: 1.7e-5, t_0: 20, t: 180, outcome: fail}
  liquid-speed:
    field: [differential_pressure, density]
    when: phase == "liquid" and rho > 300 [kg/m3]
    require: 4 * q_V / (pi * D**2) <= 30 [m/s]
    text: {zh: 液体在管道中的流速是可能的, en: The speed in the pipe is one that a liquid can have}
    examples:
      - {phase: liquid, rho: 998, D: 100, q_V: 0.08, outcome: pass}
      - {phase: liquid, rho: 998, D: 100, q_V: 0.3, outcome: fail}
  kd2-agrees:
    field: kd2
    when: calibrated and Re_max >= 1e4
    cases:
      curve == "constant": 0.95 * C_high <= C_K <= 1.05 * C_high
      otherwise: 0.9 * Min(C_low, C_high) <= C_K <= 1.1 * Max(C_low, C_high)
    text: {zh: Kd² 与标定曲线给出的流出系数相符, en: Kd² and the calibration curve state about the same coefficient}
    examples:
      - {calibrated: true, Re_max: 1e6, curve: constant, Kd2_read: 3, C_high: 0.72, C_K: 0.715, outcome: pass}
      - {calibrated: true, Re_max: 1e6, curve: constant, Kd2_read: 3, C_high: 0.72, C_K: 0.6, outcome: fail}
      - {calibrated: true, Re_max: 1e6, curve: log-linear, Kd2_read: 3, C_low: 0.6, C_high: 0.72, C_K: 0.66, outcome: pass}
  curve-level:
    field: [curve_c1, curve_c2, curve_c3]
    when: calibrated and not nonstandard_geometry and Re_min >= 1e4
    require: C_low / 1.2 <= C_high <= 1.2 * C_low
    text: {zh: 雷诺数不低于 1×10⁴ 时，曲线两端的流出系数彼此接近, en: "From a Reynolds number of 1×10⁴ up, the two ends of the curve have about the same C"}
    examples:
      - {calibrated: true, Re_min: 1e4, C_low: 0.68, C_high: 0.73, outcome: pass}
      - {calibrated: true, Re_min: 1e4, C_low: 0.72, C_high: 0.55, outcome: fail}
  one-flow-per-reading:
    field: [curve_c1, calibrated_reynolds_min]
    waivable: false
    when: calibrated
    require: C_rise > 0
    text: {zh: 在整个标定范围内，一个差压只对应一个流量, en: "All through the calibrated range, a differential pressure stands for one flow only"}
    hint: {zh: 请核对系数，或把标定范围收窄到 Re/C 递增的部分, en: "Check the coefficients, or narrow the range to where Re/C rises"}
    examples:
      - {calibrated: true, curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 50, Re_max: 400, outcome: pass}
      - {calibrated: true, curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 48, Re_max: 400, outcome: fail}
