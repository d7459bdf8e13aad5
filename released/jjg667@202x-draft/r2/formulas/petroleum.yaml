format: 1
id: petroleum
version: 1
title: {zh: 原油和石油产品的密度、膨胀系数和压缩系数, en: "Density, expansion and compressibility of crude oil and petroleum products"}

tables:
  petroleum_density_min:
    remark: {zh: 取自 JJG 667-202X（草案）表 C.1, en: From table C.1 of JJG 667-202X (draft)}
    label: {zh: 油品 15 ℃ 密度的下限, en: Lowest density at 15 °C of each oil}
    unit: kg/m3
    by: {match: exact, label: {zh: 油品类型, en: Oil}}
    rows: {gasoline: 654, jet-fuel: 779, fuel-oil: 839, crude-oil: 610.6}
    examples:
      - {at: [gasoline], expect: 654}
      - {at: [jet-fuel], expect: 779}
      - {at: [fuel-oil], expect: 839}
      - {at: [crude-oil], expect: 610.6}
  petroleum_density_max:
    remark: {zh: 取自 JJG 667-202X（草案）表 C.1, en: From table C.1 of JJG 667-202X (draft)}
    label: {zh: 油品 15 ℃ 密度的上限, en: Highest density at 15 °C of each oil}
    unit: kg/m3
    by: {match: exact, label: {zh: 油品类型, en: Oil}}
    rows: {gasoline: 779, jet-fuel: 839, fuel-oil: 1075, crude-oil: 1163.5}
    examples:
      - {at: [gasoline], expect: 779}
      - {at: [jet-fuel], expect: 839}
      - {at: [fuel-oil], expect: 1075}
      - {at: [crude-oil], expect: 1163.5}
  petroleum_k0:
    remark: {zh: 取自 JJG 667-202X（草案）表 C.1, en: From table C.1 of JJG 667-202X (draft)}
    label: {zh: 常数 K₀，kg²/(m⁶·℃), en: "Constant K₀, in kg²/(m⁶·°C)"}
    by: {match: exact, label: {zh: 油品类型, en: Oil}}
    rows: {gasoline: 346.42278, jet-fuel: 594.54180, fuel-oil: 186.9696, crude-oil: 613.972226}
    examples:
      - {at: [gasoline], expect: 346.42278}
      - {at: [jet-fuel], expect: 594.5418}
      - {at: [fuel-oil], expect: 186.9696}
      - {at: [crude-oil], expect: 613.972226}
  petroleum_k1:
    remark: {zh: 取自 JJG 667-202X（草案）表 C.1, en: From table C.1 of JJG 667-202X (draft)}
    label: {zh: 常数 K₁，kg/(m³·℃), en: "Constant K₁, in kg/(m³·°C)"}
    by: {match: exact, label: {zh: 油品类型, en: Oil}}
    rows: {gasoline: 0.43884, jet-fuel: 0, fuel-oil: 0.48618, crude-oil: 0}
    examples:
      - {at: [gasoline], expect: 0.43884}
      - {at: [jet-fuel], expect: 0}
      - {at: [fuel-oil], expect: 0.48618}
      - {at: [crude-oil], expect: 0}

functions:
  petroleum_compressibility:
    label: {zh: 油品的压缩系数（润滑油除外）, en: Compressibility of an oil other than a lubricant}
    source: JJG 667-202X (draft), formula (C.1), which cites GB/T 21450-2008
    parameters: {rho_15: kg/m3, t: degC}
    unit: 1/MPa
    numeric: true
    valid: -30 <= t <= 90 and 638 <= rho_15 <= 1074
    formula: 1e-3 * exp(-1.62080 + 0.00021592 * t + 1e6 / rho_15**2 * (0.87096 + 0.0042092 * t))
    examples:
      - {rho_15: 850, t: -30, expect: 0.00055069558395}
      - {rho_15: 850, t: -30.001, expect: undetermined}
      - {rho_15: 850, t: 90, expect: 0.0011370568126}
      - {rho_15: 850, t: 90.001, expect: undetermined}
      - {rho_15: 638, t: 20, expect: 0.0020751965562}
      - {rho_15: 637.99, t: 20, expect: undetermined}
      - {rho_15: 1074, t: 20, expect: 0.00045456039468}
      - {rho_15: 1074.1, t: 20, expect: undetermined}

  petroleum_expansion_15:
    label: {zh: 油品 15 ℃ 时的膨胀系数, en: Expansion coefficient of an oil at 15 °C}
    source: JJG 667-202X (draft), formula (C.3)
    remark:
      zh: 调用方须核对密度在该油品的上下限之内；此处不设限，以便迭代求解。
      en: The caller checks the density against the limits of that oil. They are left out here so that a solver may step past them.
    parameters: {oil: choice, rho_15: kg/m3}
    unit: 1/degC
    numeric: true
    formula: (petroleum_k0(oil) + petroleum_k1(oil) * rho_15) / rho_15**2
    examples:
      - {oil: gasoline, rho_15: 740, expect: 0.0012256471512}
      - {oil: crude-oil, rho_15: 900, expect: 0.00075799040247}

  petroleum_thermal_factor:
    label: {zh: 表压为零时油品密度与其 15 ℃ 密度之比, en: "Density of an oil over its density at 15 °C, at zero gauge pressure"}
    source: JJG 667-202X (draft), the exponential of formula (C.2)
    parameters: {beta_15: 1/degC, t: degC}
    numeric: true
    valid: -50 <= t <= 150
    formula: exp(-beta_15 * (t - 15) - 0.8 * beta_15**2 * (t - 15)**2)
    examples:
      - {beta_15: 0.0008, t: 15, expect: 1}
      - {beta_15: 0.0008, t: -50, expect: 1.0510995429}
      - {beta_15: 0.0008, t: -50.001, expect: undetermined}
      - {beta_15: 0.0008, t: 150, expect: 0.88929061133}
      - {beta_15: 0.0008, t: 150.01, expect: undetermined}

  petroleum_density:
    label: {zh: 油品在给定温度和表压下的密度, en: Density of an oil at a temperature and gauge pressure}
    source: JJG 667-202X (draft), formula (C.2)
    remark:
      zh: 表压为零时不需要压缩系数，故不受其较窄范围的限制。
      en: At zero gauge pressure the compressibility drops out, and its narrower range with it.
    parameters: {rho_15: kg/m3, beta_15: 1/degC, t: degC, p: MPa}
    unit: kg/m3
    valid: >-
      0 <= p <= 10.34 MPa and 610.6 [kg/m3] <= rho_15 <= 1163.5 [kg/m3]
      and 4.14e-4 [1/degC] <= beta_15 <= 1.67e-3 [1/degC]
    cases:
      p == 0: rho_15 * petroleum_thermal_factor(beta_15, t)
      otherwise: rho_15 * petroleum_thermal_factor(beta_15, t) * (1 + petroleum_compressibility(rho_15, t) * p)
    examples:
      - {rho_15: 850, beta_15: 0.0008, t: 30, p: 0, expect: 839.76420952}
      - {rho_15: 850, beta_15: 0.0008, t: 30, p: -0.0001, expect: undetermined}
      - {rho_15: 850, beta_15: 0.0008, t: 30, p: 10.34, expect: 846.63528595}
      - {rho_15: 850, beta_15: 0.0008, t: 30, p: 10.341, expect: undetermined}
      - {rho_15: 610.6, beta_15: 0.0008, t: 30, p: 0, expect: 603.24708981}
      - {rho_15: 610.59, beta_15: 0.0008, t: 30, p: 0, expect: undetermined}
      - {rho_15: 1163.5, beta_15: 0.0008, t: 30, p: 0, expect: 1149.4890092}
      - {rho_15: 1163.6, beta_15: 0.0008, t: 30, p: 0, expect: undetermined}
      - {rho_15: 850, beta_15: 0.000414, t: 30, p: 1, expect: 845.38022426}
      - {rho_15: 850, beta_15: 0.00041399, t: 30, p: 1, expect: undetermined}
      - {rho_15: 850, beta_15: 0.00167, t: 30, p: 1, expect: 829.21157937}
      - {rho_15: 850, beta_15: 0.0016701, t: 30, p: 1, expect: undetermined}
      - {rho_15: 850, beta_15: 0.0008, t: 120, p: 0.0001, expect: undetermined}

  petroleum_expansion:
    label: {zh: 油品在给定温度和表压下的膨胀系数, en: Expansion coefficient of an oil at a temperature and gauge pressure}
    source: JJG 667-202X (draft), formula (C.4), with a step of 1 °C
    parameters: {rho_15: kg/m3, beta_15: 1/degC, t: degC, p: MPa}
    unit: 1/degC
    formula: (petroleum_density(rho_15, beta_15, t, p) / petroleum_density(rho_15, beta_15, t + 1 K, p) - 1) / (1 K)
    examples:
      - {rho_15: 850, beta_15: 0.0008, t: 30, p: 0, expect: 0.00081620491409}
      - {rho_15: 850, beta_15: 0.0008, t: 89, p: 2, expect: 0.00086299282957}
      - {rho_15: 850, beta_15: 0.0008, t: 89.001, p: 2, expect: undetermined}
