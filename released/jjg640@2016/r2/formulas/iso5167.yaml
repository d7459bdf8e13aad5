# Limits of use differ from one regulation to the next, so the importing rule set states them.
format: 1
id: iso5167
version: 1
title: {zh: 标准节流件的流出系数, en: Discharge coefficients of the standard primary devices}

functions:
  orifice_coefficient:
    label: {zh: 孔板流出系数, en: Discharge coefficient of an orifice plate}
    source: Reader-Harris/Gallagher (1998), as given in JJG 640-2016 (B.1)
    remark:
      zh: L_1、L_2 为上、下游取压口到孔板同侧端面的距离与 D 之比。
      en: L_1 and L_2 are each tapping's distance from the plate's face on its own side, over D.
    parameters: {beta: "", Re_D: "", D: mm, L_1: "", L_2: ""}
    valid: 0 < beta < 1 and Re_D > 0
    formula: >-
      0.5961 + 0.0261 * beta**2 - 0.216 * beta**8
      + 0.000521 * (1e6 * beta / Re_D)**0.7
      + (0.0188 + 0.0063 * orifice_a(beta, Re_D)) * beta**3.5 * (1e6 / Re_D)**0.3
      + (0.043 + 0.080 * exp(-10 * L_1) - 0.123 * exp(-7 * L_1)) * (1 - 0.11 * orifice_a(beta, Re_D)) * beta**4 / (1 - beta**4)
      - 0.031 * (orifice_m(beta, L_2) - 0.8 * orifice_m(beta, L_2)**1.1) * beta**1.3
      + orifice_small_pipe(beta, D)
    examples:
      - {beta: 0.5, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: 0.606873163265}
      - {beta: 0.7, Re_D: 1e4, D: 200, L_1: 1, L_2: 0.47, expect: 0.642526706103}
      - {beta: 0.75, Re_D: 6000, D: 50, L_1: 0.508, L_2: 0.508, expect: 0.665209790145}
      - {beta: 0.7, Re_D: 1e5, D: 254, L_1: 0.1, L_2: 0.1, expect: 0.610449009968}
      - {beta: 0, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: undetermined}
      - {beta: 1, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: undetermined}
      - {beta: 0.5, Re_D: 0, D: 100, L_1: 0, L_2: 0, expect: undetermined}
      # Far outside any use: these only pin the ends of `valid`.
      - {beta: 0.005, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: 0.596164643512}
      - {beta: 0.995, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: 0.457148814331}
      - {beta: 0.5, Re_D: 0.005, D: 100, L_1: 0, L_2: 0, expect: 18365.6695763}
      - {beta: 1.005, Re_D: 1e5, D: 100, L_1: 0, L_2: 0, expect: undetermined}
    explained:
      0 < beta <= 1:
        zh: β = 1 时公式本身也因除以零而无结果
        en: At β = 1 the formula itself divides by zero
      Re_D >= 0: &needs-flow
        zh: Re_D 不为正时公式本身也无结果
        en: The formula itself has no result unless Re_D is positive
      Re_D > -0.01: *needs-flow

  orifice_a:
    label: {zh: 孔板公式中的 A, en: A in the orifice equation}
    source: JJG 640-2016 (B.1)
    parameters: {beta: "", Re_D: ""}
    formula: (19000 * beta / Re_D)**0.8
    examples:
      - {beta: 0.5, Re_D: 1e5, expect: 0.152117396643}

  orifice_m:
    label: {zh: 孔板公式中的 M′₂, en: M′₂ in the orifice equation}
    source: JJG 640-2016 (B.1)
    parameters: {beta: "", L_2: ""}
    formula: 2 * L_2 / (1 - beta)
    examples:
      - {beta: 0.6, L_2: 0.47, expect: 2.35}

  orifice_small_pipe:
    label: {zh: 孔板公式的小管径附加项, en: Small-pipe term of the orifice equation}
    source: JJG 640-2016 (B.1)
    parameters: {beta: "", D: mm}
    cases:
      D < 71.12 mm: 0.011 * (0.75 - beta) * (2.8 - D / (25.4 mm))
      D >= 71.12 mm: 0
    examples:
      - {beta: 0.5, D: 50.8, expect: 0.0022}
      - {beta: 0.5, D: 71.11746, expect: 2.75e-7}
      - {beta: 0.5, D: 71.12, expect: 0}
      - {beta: 0.5, D: 71.121, expect: 0}

  isa_1932_coefficient:
    label: {zh: ISA 1932 喷嘴流出系数, en: Discharge coefficient of an ISA 1932 nozzle}
    source: ISO 5167-3, as given in JJG 640-2016 (B.2)
    parameters: {beta: "", Re_D: ""}
    valid: 0 < beta < 1 and Re_D > 0
    formula: 0.9900 - 0.2262 * beta**4.1 - (0.00175 * beta**2 - 0.0033 * beta**4.15) * (1e6 / Re_D)**1.15
    examples:
      - {beta: 0.5, Re_D: 2e4, expect: 0.954185962264}
      - {beta: 0.8, Re_D: 1e7, expect: 0.89940629429}
      - {beta: 0, Re_D: 1e5, expect: undetermined}
      - {beta: 1, Re_D: 1e5, expect: undetermined}
      - {beta: 0.5, Re_D: 0, expect: undetermined}
      # Far outside any use: these only pin the ends of `valid`.
      - {beta: 0.005, Re_D: 1e5, expect: 0.989999381945}
      - {beta: 0.995, Re_D: 1e5, expect: 0.789582550748}
      - {beta: 0.5, Re_D: 0.005, expect: -884961.046288}
    explained:
      Re_D >= 0: *needs-flow
      Re_D > -0.01: *needs-flow

  long_radius_coefficient:
    label: {zh: 长径喷嘴流出系数, en: Discharge coefficient of a long-radius nozzle}
    source: ISO 5167-3, as given in JJG 640-2016 (B.3)
    parameters: {beta: "", Re_D: ""}
    valid: 0 < beta < 1 and Re_D > 0
    formula: 0.9965 - 0.00653 * sqrt(1e6 * beta / Re_D)
    examples:
      - {beta: 0.2, Re_D: 1e4, expect: 0.967296952214}
      - {beta: 0.8, Re_D: 1e7, expect: 0.994653037088}
      - {beta: 0, Re_D: 1e5, expect: undetermined}
      - {beta: 1, Re_D: 1e5, expect: undetermined}
      - {beta: 0.5, Re_D: 0, expect: undetermined}
      # Far outside any use: these only pin the ends of `valid`.
      - {beta: 0.005, Re_D: 1e5, expect: 0.995039847611}
      - {beta: 0.995, Re_D: 1e5, expect: 0.975902015754}
      - {beta: 0.5, Re_D: 0.005, expect: -64.3035}
    explained:
      Re_D >= 0: *needs-flow
      Re_D > -0.01: *needs-flow

  venturi_nozzle_coefficient:
    label: {zh: 文丘里喷嘴流出系数, en: Discharge coefficient of a Venturi nozzle}
    source: ISO 5167-3, as given in JJG 640-2016 (B.4)
    parameters: {beta: ""}
    valid: 0 < beta < 1
    formula: 0.9858 - 0.196 * beta**4.5
    examples:
      - {beta: 0.316, expect: 0.984701378881}
      - {beta: 0.775, expect: 0.923553672607}
      - {beta: 0, expect: undetermined}
      - {beta: 1, expect: undetermined}
      # Far outside any use: these only pin the ends of `valid`.
      - {beta: 0.005, expect: 0.985799999991}
      - {beta: 0.995, expect: 0.79417157298}

  venturi_tube_coefficient:
    label: {zh: 经典文丘里管流出系数, en: Discharge coefficient of a classical Venturi tube}
    source: ISO 5167-4, as given in JJG 640-2016 (B.5) to (B.7)
    parameters: {tube: choice}
    cases:
      tube == "venturi-tube-cast": 0.984
      tube == "venturi-tube-machined": 0.995
      tube == "venturi-tube-welded": 0.985
      otherwise: undetermined
    examples:
      - {tube: venturi-tube-cast, expect: 0.984}
      - {tube: venturi-tube-machined, expect: 0.995}
      - {tube: venturi-tube-welded, expect: 0.985}
      - {tube: orifice-plate, expect: undetermined}
