# Whether the figures of a calibration can be true together. These limits are this rule set's own, not the text's.
for: [calibration]

doubts:
  on-scale:
    per: runs
    field: differential_pressure
    when: Delta_p > 0
    require: Delta_p_max / 2000 <= Delta_p <= 1.2 * Delta_p_max
    text: {zh: 差压在变送器可测的范围内, en: The differential pressure is one that the transmitter can show}
    examples:
      - {Delta_p: 90, Delta_p_max: 100, outcome: pass}
      - {Delta_p: 900, Delta_p_max: 100, outcome: fail}
      - {Delta_p: 0.02, Delta_p_max: 100, outcome: fail}
  gas-density:
    per: runs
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
    per: runs
    field: [density, phase]
    when: phase == "liquid" and given(kappa) and kappa < 2
    require: rho >= 300 [kg/m3]
    text: {zh: 记为液体的流体不同时具有气体的等熵指数和密度, en: A fluid called liquid has not both the isentropic exponent and the density of a gas}
    examples:
      - {phase: liquid, kappa: 1.4, rho: 998, outcome: pass}
      - {phase: liquid, kappa: 1.3, rho: 60, outcome: fail}
  thermal-growth:
    per: runs
    field: [pipe_expansion, gap_expansion, temperature]
    require: Max(Abs(alpha_D), Abs(alpha_h)) * Abs(t - t_0) <= 2.5 %
    text: {zh: 热膨胀量是管道材料可能达到的, en: The thermal growth is one that a pipe can have}
    examples:
      - {alpha_D: 1.8e-5, alpha_h: 1.8e-5, t_0: 20, t: 800, outcome: pass}
      - {alpha_D: 1.7e-4, alpha_h: 1.7e-5, t_0: 20, t: 180, outcome: fail}
  gap-against-pipe:
    field: [wedge_gap, pipe_diameter]
    require: 0.07 * D_0 <= h_0 <= 0.9 * D_0
    text: {zh: 楔比是楔形装置可能有的, en: The wedge ratio is one that a wedge meter can have}
    examples:
      - {D_0: 100, h_0: 40, outcome: pass}
      - {D_0: 100, h_0: 4, outcome: fail}
  flow-stated-twice:
    per: runs
    field: [mass_flow, volume_flow]
    require: 0.99 * q_V * rho <= q_m_read <= 1.01 * q_V * rho
    text: {zh: 质量流量与体积流量、密度相符, en: The mass flow agrees with the volume flow and the density}
    examples:
      - {q_m_read: 10, q_V: 0.01, rho: 998, outcome: pass}
      - {q_m_read: 10, q_V: 0.0102, rho: 998, outcome: fail}
  nominal-reached:
    per: points
    field: [nominal_reynolds, mass_flow, volume_flow, viscosity]
    require: Re_set / 2 <= Re_i <= 2 * Re_set
    text: {zh: 实际雷诺数接近标称值, en: The Reynolds number reached is near the nominal one}
    examples:
      - {Re_set: 1e5, Re_i: 1.4e5, outcome: pass}
      - {Re_set: 1e5, Re_i: 4e5, outcome: fail}
  points-apart:
    per: series
    field: [mass_flow, volume_flow]
    when: count(points) > 1
    require: Re_max >= 1.05 * Re_min
    text: {zh: 各试验点不都在同一流量上, en: The points are not all at one flow}
    examples:
      - {points: 2, Re_min: 1e5, Re_max: 1.5e5, outcome: pass}
      - {points: 5, Re_min: 1e5, Re_max: 1.01e5, outcome: fail}
  points-agree:
    per: series
    field: [mass_flow, volume_flow, differential_pressure]
    when: not nonstandard_geometry
    require: max(C_i, given(Re_i) and given(C_i) and Re_i >= 1e4) <= 1.15 * min(C_i, given(Re_i) and given(C_i) and Re_i >= 1e4)
    text: {zh: 雷诺数不低于 1×10⁴ 的各点，流出系数彼此接近, en: The points from a Reynolds number of 1×10⁴ up have about the same C}
    examples:
      - {Re_i: [100, 2e4, 1e6], C_i: [0.5, 0.7, 0.72], outcome: pass}
      - {Re_i: [2e4, 1e5, 1e6], C_i: [0.7, 0.6, 0.72], outcome: fail}
  series-agree:
    field: [mass_flow, volume_flow, differential_pressure]
    when: not nonstandard_geometry
    require: max(C_mean, given(C_mean) and given(Re_min) and Re_min >= 1e4) <= 1.2 * min(C_mean, given(C_mean) and given(Re_min) and Re_min >= 1e4)
    text: {zh: 同一装置各序列的流出系数彼此接近, en: The series of one meter have about the same C}
    examples:
      - {Re_min: [2e4, 2e4], C_mean: [0.7, 0.72], outcome: pass}
      - {Re_min: [2e4, 2e4], C_mean: [0.7, 0.52], outcome: fail}
  one-liquid-one-viscosity:
    alike: mu
    factor: 8
    across: points
    when: not any(given(Re_set)) and spread(rho) <= 0.1 % * mean(rho)
    text: {zh: 各点密度相同时，粘度相差不到十倍, en: "Where all points have one density, no viscosity is tenfold another"}
  one-facility-one-uncertainty:
    alike: U_s
    factor: 8
    when: distinct(facility) == 1
    text: {zh: 同一试验装置在各点的不确定度相差不到十倍, en: One facility is not tenfold as uncertain at one point as at another}
  runs-once: {unrepeated: runs, of: [q_m_read, q_V, Delta_p]}
  points-once: {unrepeated: points, of: [q_m_read, q_V, Delta_p]}
  series-once: {unrepeated: series, of: [q_m_read, q_V, Delta_p]}
  curve-held-between-points:
    per: series
    field: curve
    require: G <= 10
    text: {zh: 试验点的分布足以确定各点之间的曲线, en: The points are spread well enough to fix the curve between them}
    hint: &fill-the-gap {zh: 请在空档处补测，或改用次数较低的曲线, en: "Add a point in the gap, or choose a curve of lower degree"}
    examples:
      - {G: 3, outcome: pass}
      - {G: 25, outcome: fail}
  curve-does-not-swing:
    per: series
    field: curve
    when: G > 1
    require: w_max <= Max(U_cal / G, 0.25 %)
    text: {zh: 曲线在试验点之间的摆动不超过各点处的不确定度, en: Between its points the curve swings no further than the uncertainty at them}
    hint: *fill-the-gap
    examples:
      - {curve: log-cubic, G: 3, U_cal: 1.2, w_max: 0.3, outcome: pass}
      - {curve: log-cubic, G: 3, U_cal: 1.2, w_max: 0.9, outcome: fail}
  one-flow-per-reading:
    per: series
    field: curve
    waivable: false
    require: C_rise > 0
    text: {zh: 在整个标定范围内，一个差压只对应一个流量, en: "All through the calibrated range, a differential pressure stands for one flow only"}
    hint: {zh: 请核对低雷诺数的点，或改用其他形式的曲线, en: "Check the points at low Reynolds numbers, or choose another form of curve"}
    examples:
      - {curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 50, Re_max: 400, outcome: pass}
      - {curve: inverse-root, c_0: 0.75, c_1: -3.5, Re_min: 48, Re_max: 400, outcome: fail}
