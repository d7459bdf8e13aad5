# The pipe of a device: 7.1.7 and A.3.
for: [geometry]
when: stage != "in-service" and scope == "device"

groups:
  pipe_sections: {label: {zh: 上游管道截面, en: Section of the upstream pipe}}

inputs:
  pipe_diameters:
    per: pipe_sections
    field: diameters
    type: numbers
    symbol: D_i
    unit: mm
    above: 0
    label: {zh: 管道内径测得值, en: Readings of the pipe diameter}
    plausible: {between: [5, 10000], factor: 1.5, across: pipe_sections}
  pipe_gauge_accuracy:
    symbol: E_sD
    unit: "%"
    at_least: 0
    below: 100
    label: {zh: 测量 D 的量仪准确度, en: Accuracy of the gauge used for D}
    plausible: {between: [0.0002, 2], when: E_sD > 0}
  pipe_roughness:
    symbol: Ra_D
    unit: um
    at_least: 0
    aliases: [管道粗糙度, 管壁粗糙度]
    label: {zh: 上游管道内壁粗糙度, en: Roughness of the upstream pipe}
    plausible:
      between: [0.4, 5000]
      when: not given(k_min) or k_r >= k_min   # a pipe too smooth for table A.4 fails
      hint: {zh: 单位是 µm，而表 A.6 用 mm, en: "The unit is µm, while table A.6 is in mm"}
    explained:
      slip /10:
        zh: 粗糙度相差十倍的管道都存在，且只有一个测得值
        en: Pipes ten times as smooth exist, and there is only one reading
  pipe_ok: {type: flag, aliases: [管内状态], label: {zh: 管道平直、圆整、清洁, en: "The pipe is straight, round and clean"}}
  # The certificate of a device has room for these. Only A.3.5 limits one of them.
  upstream_pipe_length:
    symbol: L_up
    unit: mm
    above: 0
    label: {zh: 上游测量管长度, en: Length of the upstream pipe}
    plausible:
      cases:
        element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded"): [0.1 * D, 200 * D]
        otherwise: [0.5 * D, 200 * D]   # D itself is measured over 0.5D
  downstream_pipe_length:
    symbol: L_down
    unit: mm
    above: 0
    label: {zh: 下游测量管长度, en: Length of the downstream pipe}
    plausible: [0.1 * D, 200 * D]
  downstream_pipe_diameters:
    type: numbers
    symbol: D_2i
    unit: mm
    above: 0
    label: {zh: 下游管道内径测得值, en: Readings of the downstream pipe's diameter}
    plausible: {between: [0.7 * D, 1.5 * D], factor: 1.5}

values:
  E_Di:
    name: pipe_deviation
    unit: "%"
    clause: 7.1.7.2
    equation: 3
    label: {zh: 管道内径的最大相对偏差, en: Largest departure of a pipe diameter from the mean}
    formula: max(Abs(D_i - D) / D)
    report: {decimals: 3}
    examples:
      - {stage: initial, scope: device, D_i: [[100.1, 100.1], [100.1, 99.7]], expect: 0.3}

  E_rD:
    name: pipe_repeatability
    unit: "%"
    clause: 7.1.7.2
    equation: 5
    label: {zh: D 的重复性, en: Repeatability of D}
    formula: student_t(95 %, count(D_i) - 1) * stdev(D_i) / D
    report: {significant: 2}
    examples:
      - {stage: initial, scope: device, D_i: [[100.1, 100, 99.9], [100.2, 100.1, 100]], expect: 0.269470162335}

  E_D:
    name: pipe_accuracy
    unit: "%"
    clause: 7.1.7.2
    equation: 4
    label: {zh: D 的准确度, en: Accuracy of D}
    when: given(E_sD)
    formula: sqrt(E_rD**2 + E_sD**2)
    report: {significant: 2, rounding: up}
    examples:
      - {stage: initial, scope: device, E_rD: 0.12, E_sD: 0.05, expect: 0.13}
      - {stage: initial, scope: device, E_rD: 0.12, expect: not-applicable}

  D_2:
    name: downstream_pipe_diameter
    unit: mm
    clause: 7.1.7.2
    equation: 1
    label: {zh: 下游管道内径, en: Diameter of the downstream pipe}
    when: given(D_2i)
    formula: mean(D_2i)
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: device, D_2i: [100.1, 100.2, 100.6], expect: 100.3}
      - {stage: initial, scope: device, expect: not-applicable}

  E_D2:
    name: downstream_pipe_accuracy
    unit: "%"
    clause: 7.1.7.2
    equation: 4
    label: {zh: 下游管道内径的准确度, en: Accuracy of the downstream pipe's diameter}
    when: given(D_2i) and given(E_sD)
    formula: sqrt((student_t(95 %, count(D_2i) - 1) * stdev(D_2i) / D_2)**2 + E_sD**2)
    report: {significant: 2, rounding: up}
    examples:
      - {stage: initial, scope: device, D_2i: [100.1, 100, 99.9, 100.2], E_sD: 0.05, expect: 0.413679507841}
      - {stage: initial, scope: device, D_2i: [100.1, 100, 99.9, 100.2], expect: not-applicable}
      - {stage: initial, scope: device, E_sD: 0.05, expect: not-applicable}

  k_r:
    name: relative_roughness
    clause: 7.1.7.1
    label: {zh: 上游管道相对粗糙度, en: Relative roughness of the upstream pipe}
    formula: Ra_D / D
    report: {significant: 3}
    examples:
      - {stage: initial, scope: device, Ra_D: 30, D: 200, expect: 1.5e-4}

  k_min:
    name: least_relative_roughness
    clause: A.3.1
    label: {zh: 使用范围内相对粗糙度的下限, en: Least relative roughness over the range of use}
    remark:
      zh: 表 A.4 各行到 3×10⁷ 为止只升不降，故最严的值在范围上端，或在范围内最接近 3×10⁷ 处。
      en: No row of table A.4 falls before 3×10⁷, so the strictest figure is at the top of the range or at its point nearest 3×10⁷.
    when: element == "orifice-plate"
    formula: Max(orifice_roughness_min(beta, Re_high), orifice_roughness_min(beta, Min(Max(3e7, Re_low), Re_high)))
    report: {significant: 3}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, beta: 0.7, Re_D: 1e7, expect: 0.013e-4}
      - {stage: initial, scope: device, element: orifice-plate, beta: 0.7, Re_D: 1e8, expect: 0.012e-4}
      - {stage: initial, scope: device, element: orifice-plate, beta: 0.7, Re_min: 1e7, Re_max: 1e8, expect: 0.016e-4}
      - {stage: initial, scope: device, element: orifice-plate, beta: 0.6, Re_min: 1e7, Re_max: 1e8, expect: 0.004e-4}
      - {stage: initial, scope: device, element: venturi-nozzle, expect: not-applicable}

checks:
  pipe-section-count:
    clause: 7.1.7.2
    level: condition
    require: count(pipe_sections) >= 3
    text: {zh: 管道内径至少在 3 个截面上测量, en: The pipe is measured in at least 3 sections}
    examples:
      - {stage: initial, scope: device, pipe_sections: 2, outcome: fail}
      - {stage: initial, scope: device, pipe_sections: 3, outcome: pass}
      - {stage: initial, scope: device, pipe_sections: 4, outcome: pass}
      - {stage: initial, scope: element, outcome: not-applicable}

  pipe-section-readings:
    clause: 7.1.7.2
    per: pipe_sections
    level: condition
    require: count(D_i) >= 4
    text: {zh: 每个截面至少测量 4 个直径, en: Each section is read on at least 4 diameters}
    examples:
      - {stage: initial, scope: device, D_i: [100, 100, 100], outcome: fail}
      - {stage: initial, scope: device, D_i: [100, 100, 100, 100], outcome: pass}
      - {stage: initial, scope: device, D_i: [100, 100, 100, 100, 100], outcome: pass}
      - {stage: in-service, outcome: not-applicable}

  pipe-inspected:
    clause: A.3
    level: requirement
    require: pipe_ok
    text: {zh: 管道是等截面的直圆管，内壁清洁, en: "The pipe is a straight cylinder of constant bore, clean inside"}
    examples:
      - {stage: initial, scope: device, pipe_ok: true, outcome: pass}
      - {stage: initial, scope: device, pipe_ok: false, outcome: fail}
      - {stage: in-service, outcome: not-applicable}

  orifice-pipe-smooth-enough:
    clause: A.3.1
    level: requirement
    when: element == "orifice-plate"
    require: k_r <= orifice_roughness_max(beta, Re_high)
    text: {zh: 上游管道相对粗糙度不超过表 A.3 的值, en: The upstream pipe is no rougher than table A.3 allows}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, D: 100, beta: 0.5, Re_D: 1e5, Ra_D: 48.999, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, D: 100, beta: 0.5, Re_D: 1e5, Ra_D: 49, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, D: 100, beta: 0.5, Re_D: 1e5, Ra_D: 49.001, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, D: 100, beta: 0.5, Re_min: 1e5, Re_max: 1e6, Ra_D: 23, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, outcome: not-applicable}

  orifice-pipe-rough-enough:
    clause: A.3.1
    level: requirement
    when: element == "orifice-plate"
    require: k_r >= k_min
    text: {zh: 上游管道相对粗糙度不低于表 A.4 的值, en: The upstream pipe is no smoother than table A.4 allows}
    examples:
      - {stage: initial, scope: device, element: orifice-plate, D: 500, beta: 0.7, Re_D: 3e7, Ra_D: 0.79999, outcome: fail}
      - {stage: initial, scope: device, element: orifice-plate, D: 500, beta: 0.7, Re_D: 3e7, Ra_D: 0.8, outcome: pass}
      - {stage: initial, scope: device, element: orifice-plate, D: 500, beta: 0.7, Re_D: 3e7, Ra_D: 0.80001, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, outcome: not-applicable}

  isa-1932-pipe-roughness:
    clause: A.3.2
    level: requirement
    when: element == "isa-1932-nozzle"
    require: k_r <= isa_1932_roughness_max(beta)
    text: {zh: 上游管道相对粗糙度不超过表 A.5 的值, en: The upstream pipe is no rougher than table A.5 allows}
    examples:
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 100, beta: 0.5, Ra_D: 17.999, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 100, beta: 0.5, Ra_D: 18, outcome: pass}
      - {stage: initial, scope: device, element: isa-1932-nozzle, D: 100, beta: 0.5, Ra_D: 18.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  long-radius-pipe-roughness:
    clause: A.3.3
    level: requirement
    when: element == "long-radius-nozzle"
    require: k_r <= 3.2e-4
    text: {zh: 上游管道相对粗糙度不超过 3.2×10⁻⁴, en: The upstream pipe's relative roughness is at most 3.2×10⁻⁴}
    examples:
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 100, Ra_D: 31.999, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 100, Ra_D: 32, outcome: pass}
      - {stage: initial, scope: device, element: long-radius-nozzle, D: 100, Ra_D: 32.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  venturi-nozzle-pipe-roughness:
    clause: A.3.4
    level: requirement
    when: element == "venturi-nozzle"
    require: k_r <= venturi_nozzle_roughness_max(beta)
    text: {zh: 上游管道相对粗糙度不超过表 A.7 的值, en: The upstream pipe is no rougher than table A.7 allows}
    examples:
      - {stage: initial, scope: device, element: venturi-nozzle, D: 100, beta: 0.5, Ra_D: 17.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, D: 100, beta: 0.5, Ra_D: 18, outcome: pass}
      - {stage: initial, scope: device, element: venturi-nozzle, D: 100, beta: 0.5, Ra_D: 18.001, outcome: fail}
      - {stage: initial, scope: device, element: isa-1932-nozzle, outcome: not-applicable}

  tube-pipe-roughness:
    clause: A.3.5
    level: requirement
    when: element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded")
    require: k_r <= 3.2e-4
    text:
      zh: 上游至少 2D 长度内的管道相对粗糙度不超过 3.2×10⁻⁴
      en: For at least 2D upstream, the pipe's relative roughness is at most 3.2×10⁻⁴
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 200, Ra_D: 63.999, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 200, Ra_D: 64, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 200, Ra_D: 64.001, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, Ra_D: 65, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-welded, D: 200, Ra_D: 65, outcome: fail}
      - {stage: initial, scope: device, element: venturi-nozzle, outcome: not-applicable}

  tube-pipe-length:
    clause: A.3.5
    level: requirement
    when: element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded") and given(L_up)
    otherwise: {zh: 仅在检定文丘里管的节流装置且给出上游测量管长度时判定, en: Judged only for a Venturi tube's device whose record gives the upstream pipe's length}
    require: L_up >= 2 * D
    text: {zh: 粗糙度符合要求的上游管道至少长 2D, en: The upstream pipe of that roughness is at least 2D long}
    examples:
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 200, L_up: 399.99, outcome: fail}
      - {stage: initial, scope: device, element: venturi-tube-machined, D: 200, L_up: 400, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-welded, D: 200, L_up: 400.01, outcome: pass}
      - {stage: initial, scope: device, element: venturi-tube-cast, D: 200, outcome: not-applicable}
      - {stage: initial, scope: device, element: venturi-nozzle, D: 200, L_up: 300, outcome: not-applicable}

  pipe-accuracy:
    clause: A.3.6
    level: advice
    when: given(E_sD)
    otherwise: {zh: 记录未给出量仪准确度, en: The record does not give the gauge's accuracy}
    require: E_D <= 0.4 %
    text: {zh: E_D 一般在 0.4 % 以内, en: The pipe diameter is known to 0.4 %}
    examples:
      - {stage: initial, scope: device, E_sD: 0.05, E_D: 0.39999, outcome: pass}
      - {stage: initial, scope: device, E_sD: 0.05, E_D: 0.4, outcome: pass}
      - {stage: initial, scope: device, E_sD: 0.05, E_D: 0.40001, outcome: warn}
      - {stage: initial, scope: device, outcome: not-applicable}

  pipe-repeatability:
    clause: A.3.6
    level: advice
    when: not given(E_sD)
    otherwise: {zh: 已包含在管道内径的准确度中, en: It is part of the accuracy of the pipe diameter}
    require: E_rD <= 0.4 %
    text:
      zh: 未计入量仪误差时，管道内径测量的重复性一般不超过 0.4 %
      en: Leaving the gauge aside, the scatter of the pipe readings alone is within 0.4 %
    examples:
      - {stage: initial, scope: device, E_rD: 0.39999, outcome: pass}
      - {stage: initial, scope: device, E_rD: 0.4, outcome: pass}
      - {stage: initial, scope: device, E_rD: 0.40001, outcome: warn}
      - {stage: initial, scope: device, E_sD: 0.05, outcome: not-applicable}
