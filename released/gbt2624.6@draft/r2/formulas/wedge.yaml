format: 1
id: wedge
version: 1
title: {zh: 楔形装置, en: Wedge meters}

functions:
  wedge_beta:
    label: {zh: 由楔比求 β, en: β from the wedge ratio}
    source: GB/T 2624.6 (draft), formula (3)
    parameters: {r: ""}
    valid: 0 < r < 1
    formula: sqrt((acos(1 - 2 * r) - 2 * (1 - 2 * r) * sqrt(r - r**2)) / pi)
    examples:
      - {r: 0.2, expect: 0.37733074342}
      - {r: 0.5, expect: 0.70710678119}
      - {r: 0.0001, expect: 0.0013029204871}
      - {r: 0, expect: undetermined}
      - {r: -0.0001, expect: undetermined}
      - {r: 0.9999, expect: 0.9999991512}
      - {r: 1, expect: undetermined}
      - {r: 1.0001, expect: undetermined}

  wedge_mass_flow:
    label: {zh: 质量流量, en: Mass flow}
    source: GB/T 2624.6 (draft), formula (1)
    parameters: {C: "", epsilon: "", D: m, beta: "", Delta_p: Pa, rho: kg/m3}
    unit: kg/s
    formula: C / sqrt(1 - beta**4) * epsilon * pi / 4 * (D * beta)**2 * sqrt(2 * Delta_p * rho)
    examples:
      - {C: 0.72, epsilon: 0.97, D: 0.1, beta: 0.6, Delta_p: 25000, rho: 8, expect: 1.3386503853}

  wedge_reynolds:
    label: {zh: 管道雷诺数, en: Pipe Reynolds number}
    source: The definition of the Reynolds number, for a full round pipe
    parameters: {q_m: kg/s, mu: Pa*s, D: m}
    formula: 4 * q_m / (pi * mu * D)
    examples:
      - {q_m: 10, mu: 0.001, D: 0.1, expect: 127323.95447}

  wedge_expansibility:
    label: {zh: 等熵可膨胀性系数, en: Isentropic expansibility}
    source: GB/T 2624.6 (draft), formula (5), with its limits where it is 0/0
    parameters: {beta: "", tau: "", kappa: ""}
    valid: 0.75 <= tau <= 1
    ordered: true
    cases:
      tau == 1: 1
      kappa == 1: sqrt(tau**2 * (1 - beta**4) / (1 - beta**4 * tau**2) * log(tau) / (tau - 1))
      otherwise: >-
        sqrt(kappa * tau**(2 / kappa) / (kappa - 1) * (1 - beta**4) / (1 - beta**4 * tau**(2 / kappa))
        * (1 - tau**((kappa - 1) / kappa)) / (1 - tau))
    examples:
      - {beta: 0.7, tau: 0.75, kappa: 1.4, expect: 0.8135981332}
      - {beta: 0.7, tau: 0.74999, kappa: 1.4, expect: undetermined}
      - {beta: 0.7, tau: 0.9999, kappa: 1.3, expect: 0.9999180044}
      - {beta: 0.7, tau: 1, kappa: 1.4, expect: 1}
      - {beta: 0.7, tau: 1.0001, kappa: 1.4, expect: undetermined}
      - {beta: 0.7, tau: 0.8, kappa: 1, expect: 0.80070764378}
      - {beta: 0.7, tau: 0.8, kappa: 1.0001, expect: 0.80072428689}

  wedge_expansibility_uncertainty:
    label: {zh: 可膨胀性系数的相对扩展不确定度（k=2）, en: Relative expanded uncertainty of the expansibility (k = 2)}
    source: GB/T 2624.6 (draft), formula (6)
    parameters: {tau: "", epsilon: ""}
    unit: "%"
    formula: (1 - tau) / (3 * epsilon)
    examples:
      - {tau: 0.88, epsilon: 0.8, expect: 5}
