# Annexes B to D: the properties of the liquid, at the temperature and pressure of the facility.
inputs:
  liquid:
    type: choice
    choices:
      water: {zh: 水, en: Water}
      crude-oil: {zh: 原油, en: Crude oil}
      gasoline: {zh: 汽油, en: Gasoline}
      jet-fuel: {zh: 喷气燃料, en: Jet fuel}
      fuel-oil: {zh: 燃油, en: Fuel oil}
      other: {zh: 其他（含润滑油）, en: "Other, lubricants included"}
    label: {zh: 检定介质, en: Test liquid}
    also_from: [介质名称]
    aliases: [检定液体]
  density_15:
    symbol: rho_15_read
    unit: kg/m3
    at_least: 300
    at_most: 3000
    when: liquid not in ("water", "other")
    plausible:
      cases:
        liquid == "water": [990, 1010]
        petroleum: [600, 1170]
        otherwise: [400, 2000]
    label: {zh: 15 ℃ 密度, en: Density at 15 °C}
  density_20:
    symbol: rho_20_read
    unit: kg/m3
    at_least: 300
    at_most: 3000
    plausible:
      cases:
        liquid == "water": [990, 1010]
        petroleum: [595, 1170]
        otherwise: [400, 2000]
    label: {zh: 标准密度, en: "Standard density, at 20 °C"}
  observed_density:
    symbol: rho_obs
    unit: kg/m3
    at_least: 300
    at_most: 3000
    plausible:
      cases:
        liquid == "water": [950, 1010]
        otherwise: [400, 2000]
    label: {zh: 视密度, en: Hydrometer reading}
  sample_temperature:
    symbol: t_obs
    unit: degC
    above: -273.15
    plausible: [-20, 120]
    label: {zh: 试验温度, en: Temperature of the sample}
  sampling_ok:
    type: flag
    when: liquid not in ("water", "other")
    label: {zh: 按 GB/T 4756 取样, en: Sampled to GB/T 4756}
  density_method_ok:
    type: flag
    when: liquid not in ("water", "other")
    label: {zh: 按 GB/T 1884 测量视密度, en: Density measured to GB/T 1884}
  liquid_density:
    per: runs
    symbol: rho_read
    unit: kg/m3
    at_least: 300
    at_most: 3000
    plausible:
      cases:
        liquid == "water": [950, 1015]
        liquid == "gasoline": [580, 850]
        petroleum: [500, 1200]
        otherwise: [400, 2000]
      within: 4 %
      across: points
    label: {zh: 工况密度, en: Density at the facility}
    aliases: [液体密度]
  liquid_expansion:
    per: runs
    symbol: beta_read
    unit: 1/degC
    at_least: -1e-4
    at_most: 0.01
    plausible:
      cases:
        liquid == "water" and t_s < 10 degC: [-1e-4, 3e-4]
        liquid == "water" and t_s < 30 degC: [5e-5, 4e-4]
        liquid == "water": [1.5e-4, 8e-4]
        petroleum: [3.5e-4, 2.5e-3]
        otherwise: [1e-4, 4e-3]
    label: {zh: 液体膨胀系数, en: Expansion coefficient of the liquid}
    aliases: [膨胀系数]
  liquid_compressibility:
    per: runs
    symbol: kappa_read
    unit: 1/MPa
    at_least: 0
    at_most: 0.05
    plausible:
      cases:
        liquid == "water": [3e-4, 7e-4]
        petroleum: [3e-4, 4e-3]
        volatile_liquid: [3e-4, 0.015]
        otherwise: [1.5e-4, 5e-3]
      factor: 3
      across: points
    label: {zh: 液体压缩系数, en: Compressibility of the liquid}
    aliases: [压缩系数]

constraints:
  densities-in-order:
    field: density_20
    require: rho_20_read < rho_15_read
    text: {zh: 20 ℃ 的密度应小于 15 ℃ 的密度, en: must be below the density at 15 °C}
    examples:
      - {rho_15_read: 850, rho_20_read: 849.99, expect: true}
      - {rho_15_read: 850, rho_20_read: 850, expect: false}
      - {rho_15_read: 850, rho_20_read: 850.01, expect: false}
  densities-agree:
    field: density_20
    require: rho_15_read - rho_20_read <= 10 [kg/m3]
    remark: {zh: 按表 C.1，任何油品的这两个密度相差都不到 6 kg/m³。, en: "By table C.1, no oil changes by as much as 6 kg/m³ between the two."}
    text: {zh: 与 15 ℃ 的密度相差过大，两者必有一个填错, en: is too far from the density at 15 °C for both to be right}
    examples:
      - {rho_15_read: 850, rho_20_read: 840.001, expect: true}
      - {rho_15_read: 850, rho_20_read: 840, expect: true}
      - {rho_15_read: 850, rho_20_read: 839.999, expect: false}

values:
  petroleum:
    clause: C.2
    label: {zh: 介质为原油或石油产品, en: The liquid is crude oil or a petroleum product}
    formula: liquid not in ("water", "other")
    examples:
      - {liquid: fuel-oil, expect: true}
      - {liquid: water, expect: false}
      - {liquid: other, expect: false}
  rho_15:
    name: density_15
    unit: kg/m3
    clause: B.3
    label: {zh: 15 ℃ 密度, en: Density at 15 °C}
    when: petroleum
    override: rho_15_read
    solve:
      equation: rho_20_read == rho_15 * petroleum_thermal_factor(petroleum_expansion_15(liquid, rho_15), 20 degC)
      between: [rho_20_read, "rho_20_read + 20 [kg/m3]"]
    report: {decimals: 1}
    examples:
      - {liquid: gasoline, rho_20_read: 740, expect: 744.52878568}
      - {liquid: crude-oil, rho_20_read: 898.5, expect: 901.90756548}
      - {liquid: gasoline, rho_20_read: 740, rho_15_read: 744.4, expect: 744.4}
      - {liquid: water, expect: not-applicable}
    explained:
      20 [kg/m3] -> 20.1 [kg/m3]: &bracket
        zh: 只是求根区间的一端，不影响根
        en: Only an end of the solver's bracket, which does not move the root
      20 [kg/m3] -> 19.9 [kg/m3]: *bracket
  rho_20:
    name: density_20
    unit: kg/m3
    clause: B.3
    label: {zh: 标准密度, en: Standard density}
    when: liquid != "other" or given(rho_20_read)
    override: rho_20_read
    cases:
      liquid == "water": water_density(20 degC)
      otherwise: petroleum_density(rho_15, beta_15, 20 degC, 0 MPa)
    report: {decimals: 1}
    examples:
      - {liquid: jet-fuel, rho_15: 800, expect: 796.27898658}
      - {liquid: water, expect: 998.20674556}
      - {liquid: other, rho_20_read: 880, expect: 880}
      - {liquid: other, expect: not-applicable}
  beta_15:
    name: expansion_15
    unit: 1/degC
    clause: C.2
    equation: C.3
    label: {zh: 15 ℃ 时的膨胀系数, en: Expansion coefficient at 15 °C}
    when: petroleum
    valid: petroleum_density_min(liquid) <= rho_15 <= petroleum_density_max(liquid)
    formula: petroleum_expansion_15(liquid, rho_15)
    report: {significant: 4}
    examples:
      - {liquid: gasoline, rho_15: 779, expect: 0.0011342001282}
      - {liquid: gasoline, rho_15: 779.01, expect: undetermined}
      - {liquid: jet-fuel, rho_15: 779, expect: 0.00097973241755}
      - {liquid: jet-fuel, rho_15: 778.99, expect: undetermined}
      - {liquid: fuel-oil, rho_15: 839, expect: 0.00084508719018}
      - {liquid: water, expect: not-applicable}
  kappa:
    name: liquid_compressibility
    per: runs
    unit: 1/MPa
    clause: 7.4.1
    label: {zh: 压缩系数, en: Compressibility}
    override: kappa_read
    cases:
      liquid == "water": {formula: water_compressibility_table(t_s), clause: D.2}
      liquid == "other": kappa_read
      otherwise: {formula: "petroleum_compressibility(rho_15, t_s)", clause: C.1, equation: C.1}
    report: {significant: 4}
    examples:
      - {liquid: water, t_s: 25, expect: 454.5e-6}
      - {liquid: crude-oil, rho_15: 900, t_s: 40, expect: 0.00071961263957}
      - {liquid: water, t_s: 60, kappa_read: 4.4e-4, expect: 4.4e-4}
      - {liquid: other, t_s: 20, expect: undetermined}
  beta:
    name: liquid_expansion
    per: runs
    unit: 1/degC
    clause: 7.4.1
    label: {zh: 膨胀系数, en: Expansion coefficient}
    override: beta_read
    cases:
      liquid == "water": {formula: water_expansion_table(t_s), clause: D.1}
      liquid == "other": beta_read
      otherwise: {formula: "petroleum_expansion(rho_15, beta_15, t_s, p_s)", clause: C.3, equation: C.4}
    report: {significant: 4}
    examples:
      - {liquid: water, t_s: 20, expect: 206.8e-6}
      - {liquid: crude-oil, rho_15: 900, t_s: 40, p_s: 2, expect: 0.0007739317338}
      - {liquid: water, t_s: 35, beta_read: 3.5e-4, expect: 3.5e-4}
      - {liquid: other, t_s: 20, expect: undetermined}
  rho:
    name: liquid_density
    per: runs
    unit: kg/m3
    clause: 7.4.1
    label: {zh: 工况密度, en: Density at the facility}
    when: liquid != "other" or facility == "gravimetric" or given(rho_read)
    override: rho_read
    cases:
      liquid == "water": water_density(t_s) * (1 + kappa * p_s)
      liquid == "other": rho_read
      otherwise: {formula: "petroleum_density(rho_15, beta_15, t_s, p_s)", clause: C.2, equation: C.2}
    report: {decimals: 2}
    examples:
      - {liquid: water, t_s: 20, p_s: 0.4, expect: 998.39081488}
      - {liquid: crude-oil, rho_15: 900, t_s: 40, p_s: 2, expect: 884.12275766}
      - {liquid: other, facility: volumetric, rho_read: 870, expect: 870}
      - {liquid: other, facility: gravimetric, expect: undetermined}
      - {liquid: other, facility: volumetric, expect: not-applicable}

checks:
  sampling:
    clause: B.1
    level: condition
    when: stage != "in-service" and petroleum
    require: sampling_ok
    text: {zh: 油样按 GB/T 4756 采取, en: The oil is sampled to GB/T 4756}
    examples:
      - {stage: initial, liquid: gasoline, sampling_ok: true, outcome: pass}
      - {stage: initial, liquid: gasoline, sampling_ok: false, outcome: fail}
      - {stage: initial, liquid: water, outcome: not-applicable}
      - {stage: in-service, liquid: gasoline, outcome: not-applicable}
  density-method:
    clause: B.2
    level: condition
    when: stage != "in-service" and petroleum
    require: density_method_ok
    text:
      zh: 油样的温度和视密度按 GB/T 1884 测量
      en: The temperature and density of the sample are measured to GB/T 1884
    examples:
      - {stage: initial, liquid: gasoline, density_method_ok: true, outcome: pass}
      - {stage: initial, liquid: gasoline, density_method_ok: false, outcome: fail}
      - {stage: initial, liquid: water, outcome: not-applicable}
      - {stage: in-service, liquid: gasoline, outcome: not-applicable}
  water-table-pressure:
    per: runs
    clause: D.2
    level: advice
    when: stage != "in-service" and liquid == "water" and not given(kappa_read)
    otherwise: {zh: 未使用表 D.2, en: Table D.2 is not used}
    require: 0.3 MPa <= p_m <= 0.5 MPa
    text:
      zh: 流量计处压力在表 D.2 所注的 0.3 MPa 至 0.5 MPa 之内
      en: The pressure at the meter is within the 0.3 MPa to 0.5 MPa of table D.2
    examples:
      - {stage: initial, liquid: water, p_m: 0.30001, outcome: pass}
      - {stage: initial, liquid: water, p_m: 0.3, outcome: pass}
      - {stage: initial, liquid: water, p_m: 0.29999, outcome: warn}
      - {stage: initial, liquid: water, p_m: 0.49999, outcome: pass}
      - {stage: initial, liquid: water, p_m: 0.5, outcome: pass}
      - {stage: initial, liquid: water, p_m: 0.50001, outcome: warn}
      - {stage: initial, liquid: water, kappa_read: 4.5e-4, outcome: not-applicable}
      - {stage: initial, liquid: gasoline, outcome: not-applicable}
      - {stage: in-service, liquid: water, outcome: not-applicable}

notes:
  density-15-solved:
    kind: reading
    clause: B.3
    when: petroleum and given(rho_20_read) and not given(rho_15_read)
    text:
      zh: 15 ℃ 密度由标准密度按式（C.2）解出，未查 GB/T 1885
      en: The density at 15 °C was solved from the standard density by formula (C.2), not looked up in GB/T 1885
    examples:
      - {liquid: gasoline, rho_20_read: 740, expect: true}
      - {liquid: gasoline, rho_20_read: 740, rho_15_read: 744.4, expect: false}
      - {liquid: water, rho_20_read: 998, expect: false}
  density-20-computed:
    kind: reading
    clause: B.3
    when: petroleum and given(rho_15_read) and not given(rho_20_read)
    text:
      zh: 标准密度由 15 ℃ 密度按式（C.2）算出，未查 GB/T 1885
      en: The standard density was computed from the density at 15 °C by formula (C.2), not looked up in GB/T 1885
    examples:
      - {liquid: gasoline, rho_15_read: 744.4, expect: true}
      - {liquid: gasoline, rho_20_read: 740, rho_15_read: 744.4, expect: false}
      - {liquid: water, rho_15_read: 999, expect: false}
  density-outside-row:
    kind: reading
    clause: C.2
    when: petroleum and not petroleum_density_min(liquid) <= rho_15 <= petroleum_density_max(liquid)
    text:
      zh: 15 ℃ 密度不在表 C.1 中该油品的范围内。请按密度所在的行选择检定介质，或逐次给出液体的膨胀系数和密度
      en: The density at 15 °C is outside this oil's row of table C.1. Name the liquid whose row holds it, or give each run's expansion and density
    examples:
      - {liquid: fuel-oil, rho_15: 838.99, expect: true}
      - {liquid: fuel-oil, rho_15: 839, expect: false}
      - {liquid: jet-fuel, rho_15: 839, expect: false}
      - {liquid: jet-fuel, rho_15: 839.01, expect: true}
      - {liquid: water, expect: false}
  water-density-computed:
    kind: reading
    clause: 7.4.1
    when: facility == "gravimetric" and liquid == "water" and any(not given(rho_read))
    text:
      zh: 未给出工况密度时，按纯水（Tanaka 公式）计算
      en: Runs without a measured density take that of pure water, by the Tanaka formula
    examples:
      - {facility: gravimetric, liquid: water, m: [[500]], expect: true}
      - {facility: gravimetric, liquid: water, rho_read: [[998]], expect: false}
      - {facility: volumetric, liquid: water, V_m: [[500]], expect: false}
