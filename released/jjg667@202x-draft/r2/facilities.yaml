# 7.4.1: the volume that each facility gives, brought to the conditions at the meter.
inputs:
  facility:
    type: choice
    choices:
      ball-prover: {zh: 球式体积管, en: Ball prover}
      piston-prover: {zh: 活塞式体积管, en: Piston prover}
      volumetric: {zh: 静态容积法, en: Static volumetric}
      gravimetric: {zh: 静态质量法, en: Static gravimetric}
      master-meter: {zh: 标准表法, en: Master meter}
    label: {zh: 标准装置, en: Facility}
    also_from: [装置名称]
    aliases: [装置类型]
  prover_volume:
    symbol: V_s
    unit: L
    above: 0
    when: facility in ("ball-prover", "piston-prover")
    label: {zh: 标准容积, en: Certified volume of the prover}
  prover_diameter:
    symbol: D
    unit: mm
    above: 0
    when: facility in ("ball-prover", "piston-prover")
    plausible: [10, 1500]
    label: {zh: 体积管内径, en: Bore of the prover}
    aliases: [standards.内径]
  prover_wall:
    symbol: e
    unit: mm
    above: 0
    when: facility in ("ball-prover", "piston-prover")
    plausible: [D / 120, D / 3.5]
    label: {zh: 体积管壁厚, en: Wall thickness of the prover}
    aliases: [standards.壁厚]
  prover_modulus:
    symbol: E_s
    unit: MPa
    at_least: 1000
    when: facility in ("ball-prover", "piston-prover")
    plausible: [50000, 300000]
    label: {zh: 弹性模量, en: Elastic modulus of the prover}
  cubic_expansion:
    symbol: beta_s
    unit: 1/degC
    at_least: 0
    at_most: 1e-3
    when: facility in ("ball-prover", "volumetric")
    plausible:
      cases:
        facility == "ball-prover": [2e-5, 8e-5]
        otherwise: [8e-6, 9e-5]         # from borosilicate glass to aluminium
    label: {zh: 装置材质的体膨胀系数, en: Cubic expansion of the facility}
    aliases: [体膨胀系数, standards.膨胀系数]
  linear_expansion:
    symbol: alpha_s
    unit: 1/degC
    at_least: 0
    at_most: 1e-3
    when: facility == "piston-prover"
    plausible: [4e-6, 2.6e-5]
    label: {zh: 体积管的线膨胀系数, en: Linear expansion of the prover}
  rod_expansion:
    symbol: alpha_r
    unit: 1/degC
    at_least: 0
    at_most: 1e-3
    when: facility == "piston-prover"
    plausible: [3e-7, 2.6e-5]
    label: {zh: 测量杆的线膨胀系数, en: Linear expansion of the detector rod}
  master_k_factor:
    symbol: K_s_all
    unit: 1/L
    above: 0
    when: facility == "master-meter"
    label: {zh: 标准表仪表系数, en: K-factor of the master meter}
  point_master_k_factor:
    per: points
    symbol: K_s_point
    unit: 1/L
    above: 0
    when: facility == "master-meter"
    label: {zh: 标准表在该流量点的仪表系数, en: K-factor of the master meter at this point}
  inlet_temperature:
    per: runs
    symbol: t_s1
    unit: degC
    above: -273.15
    when: facility == "ball-prover"
    label: {zh: 进口温度, en: Inlet temperature}
    aliases: [体积管进口温度]
  outlet_temperature:
    per: runs
    symbol: t_s2
    unit: degC
    above: -273.15
    when: facility == "ball-prover"
    label: {zh: 出口温度, en: Outlet temperature}
    aliases: [体积管出口温度]
  inlet_pressure:
    per: runs
    symbol: p_s1
    unit: MPa
    at_least: -0.11
    at_most: 100
    when: facility == "ball-prover"
    label: {zh: 进口压力, en: Inlet gauge pressure}
    aliases: [体积管进口压力]
  outlet_pressure:
    per: runs
    symbol: p_s2
    unit: MPa
    at_least: -0.11
    at_most: 100
    when: facility == "ball-prover"
    label: {zh: 出口压力, en: Outlet gauge pressure}
    aliases: [体积管出口压力]
  facility_temperature:
    per: runs
    symbol: t_s_read
    unit: degC
    above: -273.15
    when: facility != "ball-prover"
    label: {zh: 装置处温度, en: Temperature at the facility}
    aliases: [装置温度, 温度 ts, 标准装置数据 温度, 标准装置 温度]
  facility_pressure:
    per: runs
    symbol: p_s_read
    unit: MPa
    at_least: -0.11
    at_most: 100
    when: facility in ("piston-prover", "master-meter")
    label: {zh: 装置处压力, en: Gauge pressure at the facility}
    aliases: [装置压力, 压力 ps, 标准装置数据 压力, 标准装置 压力]
    explained:
      slip swapped:
        zh: 装置可在流量计的上游，也可在下游
        en: The facility may be upstream of the meter or downstream
  rod_temperature:
    per: runs
    symbol: t_r
    unit: degC
    above: -273.15
    when: facility == "piston-prover"
    plausible: {between: [-50, 120], within: 15 K}
    label: {zh: 测量杆温度, en: Temperature of the detector rod}
    aliases: [杆温]
  measure_volume:
    per: runs
    symbol: V_m
    unit: L
    above: 0
    when: facility == "volumetric"
    label: {zh: 量器示值, en: Volume in the measure}
    aliases: [量器容积]
    explained:
      slip swapped:
        zh: 两个体积几乎相等，互换只改变误差的符号
        en: The two volumes are nearly equal, and a swap only changes the sign of the error
  mass:
    per: runs
    symbol: m
    unit: kg
    above: 0
    when: facility == "gravimetric"
    label: {zh: 称重示值, en: Reading of the scale}
    aliases: [电子秤示值]
  master_pulses:
    per: runs
    symbol: N_s
    above: 0
    when: facility == "master-meter"
    label: {zh: 标准表脉冲数, en: Pulses from the master meter}
    aliases: [标准脉冲数]

constraints:
  prover-wall-thin:
    field: prover_wall
    require: e < D
    text: {zh: 壁厚应小于内径, en: must be less than the bore}
    examples:
      - {D: 300, e: 299.99, expect: true}
      - {D: 300, e: 300, expect: false}
      - {D: 300, e: 300.01, expect: false}

functions:
  air_density:
    clause: 7.4.1
    equation: 6
    label: {zh: 大气密度, en: Density of air}
    parameters: {p_a: kPa, h_r: "%", t: degC}
    unit: kg/m3
    numeric: true
    formula: (3.4848 * p_a - 0.009 * h_r * exp(0.0620 * t)) / (273.15 + t)
    printed:
      reading: air-density-exponent
      formula: (3.4848 * p_a - 0.009 * h_r * exp(0.0620)) / (273.15 + t)
    examples:
      - {p_a: 101.325, h_r: 50, t: 20, expect: 1.1991892681}
      - {p_a: 88, h_r: 85, t: 35, expect: 0.97342953986}

values:
  t_s:
    name: facility_temperature
    per: runs
    unit: degC
    clause: 7.1.3.6
    label: {zh: 装置处液体温度, en: Temperature at the facility}
    cases:
      facility == "ball-prover": (t_s1 + t_s2) / 2
      otherwise: t_s_read
    plausible:
      cases:
        liquid == "water": [-1, 100]
        otherwise: [-60, 200]
    report: {decimals: 2}
    examples:
      - {facility: ball-prover, t_s1: 19.2, t_s2: 19.5, expect: 19.35}
      - {facility: volumetric, t_s_read: 24.6, expect: 24.6}
  p_s:
    name: facility_pressure
    per: runs
    unit: MPa
    clause: 7.1.3.7
    label: {zh: 装置处液体表压, en: Gauge pressure at the facility}
    cases:
      facility == "ball-prover": (p_s1 + p_s2) / 2
      facility in ("piston-prover", "master-meter"): p_s_read
      facility in ("volumetric", "gravimetric"): 0 MPa
    plausible: [-0.08, 25]
    report: {decimals: 3}
    examples:
      - {facility: ball-prover, p_s1: 0.41, p_s2: 0.38, expect: 0.395}
      - {facility: piston-prover, p_s_read: 0.4, expect: 0.4}
      - {facility: master-meter, p_s_read: 0.3, expect: 0.3}
      - {facility: volumetric, expect: 0}
      - {facility: gravimetric, expect: 0}
  rho_a:
    name: air_density
    unit: kg/m3
    clause: 7.4.1
    equation: 6
    label: {zh: 大气密度, en: Density of air}
    when: facility == "gravimetric"
    formula: air_density(p_a, h_r, t_a)
    report: {decimals: 3}
    examples:
      - {facility: gravimetric, p_a: 100.2, h_r: 61, t_a: 23.8, expect: 1.1677919552}
      - {facility: volumetric, expect: not-applicable}
  K_s:
    name: master_k_factor
    per: points
    unit: 1/L
    clause: 7.4.1
    label: {zh: 标准表仪表系数, en: K-factor of the master meter}
    when: facility == "master-meter"
    override: K_s_point
    formula: K_s_all
    examples:
      - {facility: master-meter, K_s_all: 80, expect: 80}
      - {facility: master-meter, K_s_all: 80, K_s_point: 80.02, expect: 80.02}
      - {facility: volumetric, expect: not-applicable}
  Q_s:
    name: reference_volume
    per: runs
    unit: L
    clause: 7.4.1
    label: {zh: 换算到流量计处的标准累积流量, en: Reference volume at the meter}
    aliases: [累积流量 Qs, 标准装置数据 累积流量, 标准累积流量]
    cases:
      facility == "ball-prover":
        equation: 2
        formula: >-
          V_s * (1 + D / (E_s * e) * p_s) * (1 + beta_s * (t_s - 20 degC))
          * (1 + beta * (t_m - t_s)) * (1 - kappa * (p_m - p_s))
      facility == "piston-prover":
        equation: 3
        formula: >-
          V_s * (1 + D / (E_s * e) * p_s) * (1 + 2 * alpha_s * (t_s - 20 degC) + alpha_r * (t_r - 20 degC))
          * (1 + beta * (t_m - t_s)) * (1 - kappa * (p_m - p_s))
      facility == "volumetric":
        equation: 4
        formula: V_m * (1 + beta_s * (t_s - 20 degC)) * (1 + beta * (t_m - t_s)) * (1 - kappa * p_m)
      facility == "gravimetric":
        equation: 5
        formula: 999.85 [L/m3] / (rho - rho_a) * m * (1 + beta * (t_m - t_s)) * (1 - kappa * p_m)
      facility == "master-meter":
        equation: 7
        formula: N_s / K_s * (1 + beta * (t_m - t_s)) * (1 - kappa * (p_m - p_s))
    report: {significant: 6}
    examples:
      - {facility: ball-prover, V_s: 1500, D: 305, E_s: 206000, e: 9.5, beta_s: 3.3e-5, t_s: 35, p_s: 2, t_m: 37, p_m: 2.5, beta: 8e-4, kappa: 7e-4, expect: 1503.085956}
      - {facility: piston-prover, V_s: 60, D: 305, E_s: 206000, e: 22, alpha_s: 1.7e-5, alpha_r: 1.4e-5, t_r: 28, t_s: 35, p_s: 2, t_m: 37, p_m: 2.5, beta: 8e-4, kappa: 7e-4, expect: 60.120424054}
      - {facility: volumetric, V_m: 500, beta_s: 5e-5, t_s: 25, t_m: 26, p_m: 0.4, beta: 2.6e-4, kappa: 4.5e-4, expect: 500.16498659}
      - {facility: gravimetric, m: 500, rho: 997, rho_a: 1.2, t_s: 25, t_m: 26, p_m: 0.4, beta: 2.6e-4, kappa: 4.5e-4, expect: 502.07368006}
      - {facility: master-meter, N_s: 120000, K_s: 80, t_s: 35, p_s: 2, t_m: 37, p_m: 2.5, beta: 8e-4, kappa: 7e-4, expect: 1501.87416}
