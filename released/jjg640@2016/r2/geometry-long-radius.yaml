# The long-radius nozzle: 7.1.3 and A.1.3.
for: [geometry]
when: stage != "in-service" and element == "long-radius-nozzle"

inputs:
  nozzle_ratio:
    type: choice
    label: {zh: 长径喷嘴型式, en: Type of long-radius nozzle}
    choices:
      high: {zh: 高比值, en: High ratio}
      low: {zh: 低比值, en: Low ratio}
  throat_inlet_diameters:
    type: numbers
    symbol: d_1i
    unit: mm
    above: 0
    label: {zh: 喉部入口处的直径测得值, en: Throat readings taken at its inlet}
    plausible: [0.5 * d, 2 * d]
  throat_outlet_diameters:
    type: numbers
    symbol: d_2i
    unit: mm
    above: 0
    label: {zh: 喉部出口处的直径测得值, en: Throat readings taken at its outlet}
    plausible: [0.5 * d, 2 * d]

values:
  d_1:
    name: throat_inlet_diameter
    unit: mm
    clause: 7.1.3.3
    equation: 1
    label: {zh: 喉部入口处平均直径, en: Mean diameter at the throat's inlet}
    formula: mean(d_1i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: long-radius-nozzle, d_1i: [80.01, 80.02], expect: 80.015}

  d_2:
    name: throat_outlet_diameter
    unit: mm
    clause: 7.1.3.3
    equation: 1
    label: {zh: 喉部出口处平均直径, en: Mean diameter at the throat's outlet}
    formula: mean(d_2i)
    report: {decimals: 3}
    examples:
      - {stage: initial, element: long-radius-nozzle, d_2i: [80, 80.01], expect: 80.005}

  E_ends:
    name: throat_end_deviation
    unit: "%"
    clause: 7.1.3.3
    equation: 3
    label: {zh: 喉部两端直径的最大相对偏差, en: Largest departure from the mean at the throat's ends}
    formula: Max(max(Abs(d_1i - d)), max(Abs(d_2i - d))) / d
    report: {decimals: 3}
    examples:
      - {stage: initial, element: long-radius-nozzle, d: 80, d_1i: [80.01, 80.02], d_2i: [80, 79.99], expect: 0.025}
      - {stage: initial, element: long-radius-nozzle, d: 80, d_1i: [80.01, 80.02], d_2i: [80, 79.96], expect: 0.05}

checks:
  long-radius-type:
    clause: A.1.3
    level: requirement
    ordered: true
    cases:
      not given(nozzle_ratio) and 0.25 <= beta <= 0.5: 0.25 <= beta <= 0.5
      nozzle_ratio == "high": 0.25 <= beta <= 0.8
      nozzle_ratio == "low": 0.20 <= beta <= 0.5
    text: {zh: 直径比在该型式的范围之内（图 A.3）, en: The diameter ratio suits the type of nozzle (figure A.3)}
    remark: {zh: β 在 0.25 至 0.5 时两种型式都适用，可不填型式。, en: "From 0.25 to 0.5 either type will do, so it may be left out."}
    examples:
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.24999, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.25, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.25001, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.79999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.8, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: high, beta: 0.80001, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.19999, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.2, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.20001, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.49999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.5, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, nozzle_ratio: low, beta: 0.50001, outcome: fail}
      - {stage: initial, element: isa-1932-nozzle, outcome: not-applicable}
      - {stage: initial, element: long-radius-nozzle, beta: 0.24999, outcome: undetermined}
      - {stage: initial, element: long-radius-nozzle, beta: 0.25, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, beta: 0.5, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, beta: 0.50001, outcome: undetermined}

  long-radius-convergent-roughness:
    clause: A.1.3.1
    level: requirement
    require: Ra_A <= 1e-4 * d
    text: {zh: 收缩段 A 的粗糙度不超过 10⁻⁴d, en: The roughness of convergent A is at most 10⁻⁴d}
    examples:
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_A: 4.9999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_A: 5, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_A: 5.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  long-radius-throat-roughness:
    clause: A.1.3.1
    level: requirement
    require: Ra_d <= 1e-4 * d
    text: {zh: 喉部 B 的粗糙度不超过 10⁻⁴d, en: The roughness of throat B is at most 10⁻⁴d}
    examples:
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_d: 4.9999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_d: 5, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d: 50, Ra_d: 5.0001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  long-radius-convergent-roundness:
    clause: A.1.3.2
    level: requirement
    require: E_conv <= 0.1 %
    text:
      zh: 收缩段同一截面的两个直径相差不超过平均值的 0.1 %
      en: Two diameters of one section of the convergent differ by at most 0.1 % of their mean
    examples:
      - {stage: initial, element: long-radius-nozzle, E_conv: 0.09999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_conv: 0.1, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_conv: 0.10001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  long-radius-throat-roundness:
    clause: A.1.3.3
    level: requirement
    require: E_di <= 0.05 %
    text: {zh: 喉部各直径偏离平均值不超过 0.05 %, en: No throat diameter departs from the mean by more than 0.05 %}
    examples:
      - {stage: initial, element: long-radius-nozzle, E_di: 0.049999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_di: 0.05, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_di: 0.050001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  long-radius-throat-ends:
    clause: A.1.3.3
    level: requirement
    require: E_ends <= 0.05 %
    text:
      zh: 喉部两端的直径偏离平均值也不超过 0.05 %
      en: Nor does a diameter at either end of the throat depart by more than 0.05 %
    examples:
      - {stage: initial, element: long-radius-nozzle, E_ends: 0.049999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_ends: 0.05, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, E_ends: 0.050001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  long-radius-throat-taper:
    clause: A.1.3.3
    level: requirement
    require: d_2 <= d_1
    text: {zh: 喉部沿流向不扩大, en: The throat does not widen downstream}
    examples:
      - {stage: initial, element: long-radius-nozzle, d_1: 80, d_2: 79.999, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d_1: 80, d_2: 80, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, d_1: 80, d_2: 80.001, outcome: fail}
      - {stage: in-service, outcome: not-applicable}
