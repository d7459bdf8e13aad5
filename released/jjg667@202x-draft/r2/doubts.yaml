# This rule set's own tests between figures. The range of a single figure stands beside its input or value.
functions:
  density_leeway:
    label: {zh: 某温度下的密度与标准密度之差的合理上限, en: How far a density at some temperature may plausibly be from the standard density}
    source: This rule set's own
    parameters: {t: degC}
    unit: kg/m3
    numeric: true
    formula: 15 + 2 * Abs(t - 20)
    examples:
      - {t: 24, expect: 23}
      - {t: 10, expect: 35}

doubts:
  runs-once:
    for: [indication-error]
    unrepeated: runs
    scatter: 0.15 %
    of:                                 # not the outlet or the properties of the liquid, which follow these
      [duration, meter_temperature, meter_pressure, pulses, inlet_temperature, inlet_pressure,
      facility_temperature, facility_pressure, rod_temperature, measure_volume, mass, master_pulses, meter_volume]
  points-once: {unrepeated: points}
  set-flows-differ:
    field: set_flow
    require: count(points) <= 2 * distinct(q_set)
    text: {zh: 同一设定流量平均不超过两个流量点, en: "On average, no more than two points share a set flow"}
    examples:
      - {q_set: [150, 100, 50, 100, 150], outcome: pass}
      - {q_set: [150, 150, 150], outcome: fail}

  # Flows
  flow-within-range:
    per: points
    require: q_min <= 2 * q_i and q_max >= q_i / 1.5
    text: {zh: 实际流量未远离流量计的流量范围, en: The flow is not far outside the range of the meter}
    examples:
      - {q_min: 200, q_max: 1000, q_i: 1100, outcome: pass}
      - {q_min: 2000, q_i: 600, outcome: fail}
      - {q_max: 100, q_i: 600, outcome: fail}
  range-tested:
    # A test that stops at a bad point has shown enough.
    when: stage != "in-service" and (not given(site) or site == "laboratory") and Abs(E) <= MPE and E_r <= MPE / 3
    field: set_flow
    require: spread(q_i) >= 0.3 * (q_max - q_min)
    text: {zh: 实验室检定的流量至少跨越流量范围的三成, en: A laboratory test spans at least three tenths of the range of the meter}
    hint: {zh: 是否漏录了流量点，或是在线检定？, en: "Are points missing, or was the test on-line?"}
    examples:
      - {stage: initial, grade: 0.5, E: 0.1, E_r: 0.01, q_min: 200, q_max: 1000, q_i: [1000, 600], outcome: pass}
      - {stage: initial, grade: 0.5, E: 0.1, E_r: 0.01, q_min: 200, q_max: 1000, q_i: [1000], outcome: fail}
      - {stage: initial, grade: 0.5, E: 10, E_r: 0.01, q_min: 200, q_max: 1000, q_i: [1000], outcome: not-applicable}
      - {stage: initial, site: on-line, outcome: not-applicable}
  usual-flows-tested:
    when: stage != "in-service" and site == "on-line"
    field: [usual_flow_min, usual_flow_max]
    require: q_use_min <= 1.5 * max(q_i) and q_use_max >= min(q_i) / 1.5
    text: {zh: 在线检定的流量接近日常使用的区间, en: An on-line test comes near the flows in daily use}
    examples:
      - {stage: initial, site: on-line, q_use_min: 600, q_use_max: 1200, q_i: [900], outcome: pass}
      - {stage: initial, site: on-line, q_use_min: 600, q_use_max: 1200, q_i: [300, 250], outcome: fail}
  usual-flow-within-range:
    require: q_use_max <= 2 * q_max
    text: {zh: 日常使用的流量未远超最大流量, en: The flow in daily use is not far above the maximum}
    examples:
      - {q_max: 1500, q_use_max: 1200, outcome: pass}
      - {q_max: 1500, q_use_max: 12000, outcome: fail}
  circulation-within-range:
    require: q_c <= 2 * q_max
    text: {zh: 循环流量未远超最大流量, en: The flow circulated is not far above the maximum}
    examples:
      - {q_max: 1500, q_c: 1200, outcome: pass}
      - {q_max: 1500, q_c: 12000, outcome: fail}
  turndown:
    require: q_min >= q_max / 2000
    text: {zh: 流量范围的上下限之比是可能的, en: The ends of the flow range are in a possible ratio}
    examples:
      - {q_min: 1, q_max: 1000, outcome: pass}
      - {q_min: 0.2, q_max: 1000, outcome: fail}
  flow-fits-bore:
    field: [nominal_diameter, flow_max]
    require: 0.001 [m/s] <= q_max / (pi / 4 * DN**2) <= 30 [m/s]
    text: {zh: 最大流量与公称通径相称, en: The maximum flow suits the nominal diameter}
    examples:
      - {q_max: 1500, DN: 80, outcome: pass}
      - {q_max: 1500, DN: 8, outcome: fail}

  # The meter's indication
  register-agrees-with-pulses:
    for: [indication-error]
    per: runs
    when: by_pulses and given(Q_read)
    # Without a stated division: the thousandth of 7.1.3.5, and a litre if the reading is whole.
    cases:
      given(Q_div): Q_ij * (1 - MPE / 2) - 1 / K_0 - Q_div <= Q_read <= Q_ij * (1 + MPE / 2) + 1 / K_0 + Q_div
      floor(Q_read / (1 L)) == Q_read / (1 L): Q_ij * (0.999 - MPE / 2) - 1 / K_0 - 1 L <= Q_read <= Q_ij * (1.001 + MPE / 2) + 1 / K_0 + 1 L
      otherwise: Q_ij * (0.999 - MPE / 2) - 1 / K_0 <= Q_read <= Q_ij * (1.001 + MPE / 2) + 1 / K_0
    ordered: true
    text: {zh: 流量计的读数与其脉冲数相符, en: The register agrees with the pulses}
    hint: {zh: 若分度较粗，请给出 meter_resolution, en: "If the register is coarse, give meter_resolution"}
    examples:
      - {stage: initial, grade: 0.5, K_0: 50, N_ij: 75000, Q_read: 1500.4, outcome: pass}
      - {stage: initial, grade: 0.5, K_0: 50, N_ij: 75000, Q_read: 1527.4, outcome: fail}
      - {stage: initial, grade: 0.5, K_0: 50, N_ij: 3040, Q_read: 60, outcome: pass}
      - {stage: initial, grade: 0.5, K_0: 50, N_ij: 75400, Q_read: 1500, Q_div: 10, outcome: pass}
  pulses-resolve-mpe:
    per: runs
    when: stage != "in-service" and by_pulses and not given(e_N)
    field: pulses
    require: Max(N_ij, K_0 * Q_s) >= 1 / MPE
    text: {zh: 一个脉冲不超过最大允许误差本身, en: One pulse is no more than the whole MPE}
    hint: {zh: 若用了脉冲插值或同步计数，请给出 pulse_count_error, en: "If pulses were interpolated or gated, give pulse_count_error"}
    examples:
      - {stage: initial, grade: 0.5, K_0: 50, Q_s: 1500, N_ij: 0, outcome: pass}
      - {stage: initial, grade: 0.5, K_0: 0.1, Q_s: 1500, N_ij: 150, outcome: fail}
  master-factors-agree:
    per: points
    require: 0.9 * K_s_all <= K_s_point <= 1.1 * K_s_all
    text: {zh: 标准表在该点的仪表系数与其总的仪表系数相近, en: The master meter's K-factor at the point is near its overall one}
    examples:
      - {K_s_all: 80, K_s_point: 80.2, outcome: pass}
      - {K_s_all: 8, K_s_point: 80.2, outcome: fail}

  # Temperatures and pressures
  temperatures-agree:
    per: runs
    require: t_s - 10 K <= t_m <= t_s + 10 K
    text: {zh: 流量计处与装置处的温度相近, en: The liquid is about as warm at the meter as at the facility}
    examples:
      - {t_m: 62, t_s: 57, outcome: pass}
      - {t_m: 68, t_s: 20, outcome: fail}
  prover-temperatures-agree:
    per: runs
    require: t_s2 - 5 K <= t_s1 <= t_s2 + 5 K
    text: {zh: 体积管进、出口温度相近, en: The inlet and outlet of the prover are about as warm}
    examples:
      - {t_s1: 62, t_s2: 60, outcome: pass}
      - {t_s1: 1.92, t_s2: 19.3, outcome: fail}
  rod-near-its-surroundings:
    per: runs
    require: Min(t_a, t_s) - 15 K <= t_r <= Max(t_a, t_s) + 30 K
    text: {zh: 测量杆温度接近环境或液体的温度, en: The detector rod is near the temperature of the air or of the liquid}
    examples:
      - {t_a: 25, t_s: 20, t_r: 45, outcome: pass}
      - {t_a: 25, t_s: 20, t_r: 72, outcome: fail}
  temperature-readings-agree:
    per: runs
    field: [temperature_readings, meter_temperature]
    require: t_m - 10 K <= mean(t_k) <= t_m + 10 K
    text: {zh: 检定过程中读取的温度与流量计处温度相近, en: The temperatures through the run are near that at the meter}
    examples:
      - {t_m: 24.4, t_k: [24.3, 24.5], outcome: pass}
      - {t_m: 24.4, t_k: [2.43, 2.45], outcome: fail}
  pressures-agree:
    per: runs
    when: facility not in ("volumetric", "gravimetric")
    require: 0.85 * p_s - 0.25 MPa <= p_m <= 1.2 * p_s + 0.3 MPa
    text: {zh: 流量计处与装置处的压力相近, en: The pressure at the meter is near that at the facility}
    examples:
      - {facility: master-meter, p_m: 0.6, p_s: 0.3, outcome: pass}
      - {facility: master-meter, p_m: 4.6, p_s: 0.41, outcome: fail}
  prover-pressures-agree:
    per: runs
    require: 0.9 * p_s2 - 0.2 MPa <= p_s1 <= 1.1 * p_s2 + 0.2 MPa
    text: {zh: 体积管进、出口压力相近, en: The pressures at the inlet and outlet of the prover are close}
    examples:
      - {p_s1: 0.5, p_s2: 0.35, outcome: pass}
      - {p_s1: 0.041, p_s2: 0.39, outcome: fail}
  prover-means-agree:
    per: runs
    when: facility == "ball-prover"
    require: t_s - 2 K <= t_s_read <= t_s + 2 K and 0.9 * p_s - 0.1 MPa <= p_s_read <= 1.1 * p_s + 0.1 MPa
    text: {zh: 另行给出的装置处温度和压力与进、出口的平均值相符, en: A stated temperature or pressure at the prover agrees with the mean of its inlet and outlet}
    examples:
      - {facility: ball-prover, t_s: 19.3, t_s_read: 19.3, p_s: 0.4, p_s_read: 0.4, outcome: pass}
      - {facility: ball-prover, t_s: 19.3, t_s_read: 29.3, outcome: fail}
  meter-pressures-alike:
    per: points
    field: meter_pressure
    require: spread(p_m, given(p_m)) <= 0.1 MPa + 0.5 * max(Abs(p_m), given(p_m))
    text: {zh: 同一流量点各次的流量计处压力相近, en: The runs of a point have like pressures at the meter}
    examples:
      - {p_m: [0, 0.05, 0.02], outcome: pass}
      - {p_m: [0.46, 0.043, 0.47], outcome: fail}
  facility-pressures-alike:
    per: points
    field: facility_pressure
    require: spread(p_s_read, given(p_s_read)) <= 0.1 MPa + 0.5 * max(Abs(p_s_read), given(p_s_read))
    text: {zh: 同一流量点各次的装置处压力相近, en: The runs of a point have like pressures at the facility}
    examples:
      - {p_s_read: [0, 0.05, 0.02], outcome: pass}
      - {p_s_read: [0.41, 0.038, 0.42], outcome: fail}
  pressure-readings-agree:
    per: runs
    field: [pressure_readings, meter_pressure]
    require: p_m / 2 - 0.1 MPa <= mean(p_k) <= 2 * p_m + 0.2 MPa
    text: {zh: 检定过程中读取的压力与流量计处压力相近, en: The pressures through the run are near that at the meter}
    examples:
      - {p_m: 0.57, p_k: [0.52, 0.524], outcome: pass}
      - {p_m: 0.57, p_k: [0.052, 0.0524], outcome: fail}
  line-pressure-lowest:
    require: p_line <= 1.5 * max(p_m, given(p_m)) + 0.2 MPa
    text: {zh: 管路中的最低压力未远高于流量计处压力, en: The lowest pressure in the line is not far above that at the meter}
    examples:
      - {p_line: 0.35, p_m: [[0.57]], outcome: pass}
      - {p_line: 3.5, p_m: [[0.57]], outcome: fail}
  liquid-under-any-atmosphere:
    per: runs
    when: stage != "in-service" and not given(p_a)
    waivable: false
    require: p_v <= Min(p_m, p_s) + 112 kPa
    text: {zh: 在可能的大气压力下，液体不会汽化, en: Some possible atmospheric pressure keeps the liquid from boiling}
    examples:
      - {stage: initial, p_v: 60, p_m: 0.4, p_s: 0, outcome: pass}
      - {stage: initial, p_v: 250, p_m: 0.4, p_s: 0, outcome: fail}

  # The liquid
  standard-densities-agree:
    when: petroleum and given(rho_15_read)
    field: [density_20, density_15]
    require: >-
      petroleum_density(rho_15, beta_15, 20 degC, 0 MPa) - 2 [kg/m3] <= rho_20_read
      <= petroleum_density(rho_15, beta_15, 20 degC, 0 MPa) + 2 [kg/m3]
    text: {zh: 20 ℃ 与 15 ℃ 的密度符合式（C.2）, en: The densities at 20 °C and 15 °C fit formula (C.2)}
    examples:
      - {liquid: crude-oil, rho_15_read: 901.9, rho_20_read: 898.5, outcome: pass}
      - {liquid: crude-oil, rho_15_read: 901.9, rho_20_read: 893.5, outcome: fail}
  hydrometer-agrees:
    field: [observed_density, sample_temperature]
    cases:
      given(t_obs): rho_20 - density_leeway(t_obs) <= rho_obs <= rho_20 + density_leeway(t_obs)
      otherwise: rho_20 - 80 [kg/m3] <= rho_obs <= rho_20 + 80 [kg/m3]
    text: {zh: 视密度与标准密度相符, en: The hydrometer reading agrees with the standard density}
    examples:
      - {rho_obs: 841.5, t_obs: 24, rho_20: 844.2, outcome: pass}
      - {rho_obs: 814.5, t_obs: 24, rho_20: 844.2, outcome: fail}
      - {rho_obs: 741.5, rho_20: 844.2, outcome: fail}
  density-agrees:
    per: runs
    when: given(rho_read)
    field: liquid_density
    cases:
      liquid == "water": 0.996 * water_density(t_s) <= rho_read <= (1.004 + kappa * p_s) * water_density(t_s)
      petroleum and given(beta_15): >-
        0.99 * petroleum_density(rho_15, beta_15, t_s, p_s) <= rho_read <= 1.01 * petroleum_density(rho_15, beta_15, t_s, p_s)
      otherwise: rho_20 - density_leeway(t_s) <= rho_read <= rho_20 + density_leeway(t_s)
    ordered: true
    text: {zh: 工况密度与该液体在装置处温度下的密度相符, en: The density at the facility is that of this liquid at its temperature}
    examples:
      - {liquid: water, t_s: 24.6, p_s: 0, rho_read: 997.4, outcome: pass}
      - {liquid: water, t_s: 24.6, p_s: 0, rho_read: 979.1, outcome: fail}
      - {liquid: crude-oil, rho_15: 900, t_s: 40, p_s: 2, rho_read: 884, outcome: pass}
      - {liquid: crude-oil, rho_15: 900, t_s: 40, p_s: 2, rho_read: 848, outcome: fail}
      - {liquid: other, rho_20_read: 880, t_s: 40, rho_read: 980, outcome: fail}
  expansions-alike: {alike: liquid_expansion, factor: 3, across: points, when: liquid != "water" or min(t_s) >= 15 degC}
  thin-liquid-for-thick:
    when: stage != "in-service" and liquid in ("gasoline", "jet-fuel") and not viscosity_corrected and not given(mu_t)
    field: working_viscosity
    # A light diesel may be entered as jet fuel.
    cases:
      liquid == "gasoline" and same_viscosity: mu_w <= 3 [mPa*s]
      liquid == "gasoline": mu_w < 5 [mPa*s]
      otherwise: mu_w <= 8 [mPa*s]
    ordered: true
    text: {zh: 该检定介质有可能达到附录 A 所要求的粘度, en: This test liquid can be as viscous as annex A asks}
    hint: {zh: 请给出 test_viscosity, en: Give test_viscosity}
    examples:
      - {stage: initial, liquid: gasoline, mu_w: 0.6, outcome: pass}
      - {stage: initial, liquid: gasoline, mu_w: 4.2, viscosity_matches: true, outcome: fail}
      - {stage: initial, liquid: gasoline, mu_w: 6, outcome: fail}
      - {stage: initial, liquid: jet-fuel, mu_w: 20, outcome: fail}
  viscosities-match-as-said:
    # Above 50 mPa·s, A.4 takes all liquids as alike.
    when: stage != "in-service" and viscosity_matches and Min(mu_w, mu_t) < 50 [mPa*s]
    field: [test_viscosity, working_viscosity]
    require: mu_w / 2 <= mu_t <= 2 * mu_w
    text: {zh: 声明粘度一致时，两个粘度数值相近, en: Viscosities that are said to match are close}
    examples:
      - {stage: initial, viscosity_matches: true, mu_w: 4.2, mu_t: 3.5, outcome: pass}
      - {stage: initial, viscosity_matches: true, mu_w: 0.6, mu_t: 200, outcome: fail}
