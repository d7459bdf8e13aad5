# The ISA 1932 nozzle (A.1.2), and the Venturi nozzle (A.1.4), which has the same convergent and throat.
for: [geometry]
when: stage != "in-service" and element in ("isa-1932-nozzle", "venturi-nozzle")

inputs:
  total_length:
    symbol: l
    unit: mm
    above: 0
    when: element == "isa-1932-nozzle"
    aliases: [喷嘴总长, 喷嘴总长度]
    label: {zh: 喷嘴总长度（不含保护槽）, en: "Total length, without the protective recess"}
    plausible: [0.15 * d, 3 * d]

values:
  l_n:
    name: nominal_total_length
    unit: mm
    clause: A.1.2 (5)
    label: {zh: 喷嘴名义总长度, en: Nominal total length}
    when: element == "isa-1932-nozzle"
    cases:
      0.3 <= beta <= 2 / 3: 0.6041 * d
      2 / 3 < beta <= 0.8: (0.4041 + sqrt(0.75 / beta - 0.25 / beta**2 - 0.5225)) * d
      otherwise: undetermined
    report: {decimals: 2}
    examples:
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.29999, expect: undetermined}
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.3, expect: 60.41}
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.6666, expect: 60.41}
      - {stage: initial, element: isa-1932-nozzle, d: 100, D: 150, expect: 60.41}
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.6667, expect: 60.4099996485}
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.8, expect: 56.022494996}
      - {stage: initial, element: isa-1932-nozzle, d: 100, beta: 0.80001, expect: undetermined}
      - {stage: initial, element: venturi-nozzle, expect: not-applicable}

checks:
  nozzle-face-roughness:
    clause: A.1.2 (1)
    level: requirement
    require: Ra_A <= 1e-4 * d
    text: {zh: 上游端面粗糙度不超过 10⁻⁴d, en: The upstream face's roughness is at most 10⁻⁴d}
    examples:
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_A: 4.9999, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_A: 5, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_A: 5.0001, outcome: fail}
      - {stage: initial, element: venturi-nozzle, d: 50, Ra_A: 6, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, outcome: not-applicable}

  nozzle-throat-roughness:
    clause: A.1.2 (1)
    level: requirement
    require: Ra_d <= 1e-4 * d
    text: {zh: 喉部粗糙度不超过 10⁻⁴d, en: The throat's roughness is at most 10⁻⁴d}
    examples:
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_d: 4.9999, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_d: 5, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, d: 50, Ra_d: 5.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  nozzle-convergent-roundness:
    clause: A.1.2 (2)
    level: requirement
    require: E_conv <= 0.1 %
    text:
      zh: 收缩段同一截面的两个直径相差不超过平均值的 0.1 %
      en: Two diameters of one section of the convergent differ by at most 0.1 % of their mean
    examples:
      - {stage: initial, element: isa-1932-nozzle, E_conv: 0.09999, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, E_conv: 0.1, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, E_conv: 0.10001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  nozzle-throat-roundness:
    clause: A.1.2 (3)
    level: requirement
    require: E_di <= 0.05 %
    text: {zh: 喉部各直径偏离平均值不超过 0.05 %, en: No throat diameter departs from the mean by more than 0.05 %}
    examples:
      - {stage: initial, element: isa-1932-nozzle, E_di: 0.049999, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, E_di: 0.05, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, E_di: 0.050001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  nozzle-outlet-edge:
    clause: A.1.2 (4)
    level: requirement
    when: element == "isa-1932-nozzle"
    require: edges_ok
    text: {zh: 出口边缘锐利、完好, en: The outlet edge is sharp and sound}
    examples:
      - {stage: initial, element: isa-1932-nozzle, edges_ok: true, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, edges_ok: false, outcome: fail}
      - {stage: initial, element: venturi-nozzle, outcome: not-applicable}

  nozzle-total-length:
    clause: A.1.2 (5)
    level: requirement
    when: element == "isa-1932-nozzle"
    require: 0.95 * l_n <= l <= 1.05 * l_n
    text: {zh: 喷嘴总长度偏离名义值不超过 5 %, en: The total length is within 5 % of nominal}
    examples:
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 56.999, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 57, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 57.001, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 62.999, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 63, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, l_n: 60, l: 63.001, outcome: fail}
      - {stage: initial, element: venturi-nozzle, outcome: not-applicable}

  venturi-nozzle-divergent-angle:
    clause: A.1.4.2
    level: requirement
    when: element == "venturi-nozzle"
    cases:
      given(phi_E0) and phi_E0 != phi_E: phi_E <= 30 deg and phi_E0 <= 30 deg
      otherwise: phi_E <= 30 deg
    text: {zh: 扩散角不超过 30°, en: The divergent's angle is at most 30°}
    examples:
      - {stage: initial, element: venturi-nozzle, phi_E: 29.999, outcome: pass}
      - {stage: initial, element: venturi-nozzle, phi_E: 30, outcome: pass}
      - {stage: initial, element: venturi-nozzle, phi_E: 30.001, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, outcome: not-applicable}
      - {stage: initial, element: venturi-nozzle, phi_E: 20, phi_E0: 30, outcome: pass}
      - {stage: initial, element: venturi-nozzle, phi_E: 30, phi_E0: 20, outcome: pass}
      - {stage: initial, element: venturi-nozzle, phi_E: 20, phi_E0: 30.001, outcome: fail}
      - {stage: initial, element: venturi-nozzle, phi_E: 30.001, phi_E0: 20, outcome: fail}

  venturi-nozzle-junction:
    clause: A.1.4.2
    level: requirement
    when: element == "venturi-nozzle"
    require: divergent_ok
    text: {zh: 扩散段与喉部相接处不倒圆、无毛刺, en: The divergent meets the throat with no rounding and no burr}
    examples:
      - {stage: initial, element: venturi-nozzle, divergent_ok: true, outcome: pass}
      - {stage: initial, element: venturi-nozzle, divergent_ok: false, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, outcome: not-applicable}
