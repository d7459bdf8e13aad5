# What every element has: its bore, the diameter ratio, and how they were measured (7.1).
for: [geometry]
when: stage != "in-service" or given(d_i)   # in service, readings are computed but not judged

inputs:
  bore_diameters:
    type: numbers
    symbol: d_i
    unit: mm
    above: 0
    aliases: [节流孔直径, 喉部直径, 开孔直径, 孔径]
    label: {zh: 节流孔或喉部直径测得值, en: Readings of the bore or throat diameter}
    plausible: {between: [1, 5000], factor: 1.5}
  bore_gauge_accuracy:
    symbol: E_sd
    unit: "%"
    at_least: 0
    below: 100
    label: {zh: 测量 d 的量仪准确度, en: Accuracy of the gauge used for d}
    remark:
      zh: 仅在需要按式（4）计算 E_d 时填写，此时直径至少测量 6 个。
      en: Give it only when E_d by formula (4) is wanted, which takes at least 6 readings of the diameter.
    plausible: {between: [0.0002, 0.5], when: E_sd > 0}
  bore_roughness:
    symbol: Ra_d
    unit: um
    above: 0
    aliases: [e面粗糙度, 喉部粗糙度]
    label: {zh: 节流孔或喉部表面粗糙度, en: Roughness of the bore or throat}
    plausible: [0.01, 500]
  face_roughness:
    symbol: Ra_A
    unit: um
    above: 0
    when: element in ("orifice-plate", "isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle")
    aliases: [A面粗糙度]
    label: {zh: 上游面 A 的表面粗糙度, en: Roughness of upstream surface A}
    plausible: [0.01, 500]
  edges_ok:
    type: flag
    when: element in ("orifice-plate", "isa-1932-nozzle")
    aliases: [边缘检查]
    label: {zh: 边缘目测合格, en: Edges pass inspection}
  pipe_diameter:
    symbol: D_0
    unit: mm
    above: 0
    when: scope == "element"
    aliases: [管径, 测量管内径]
    label: {zh: 管道内径, en: Pipe diameter}
    plausible: [5, 10000]
  gauges_ok: {type: flag, label: {zh: 量具和仪器适用, en: Gauges are suitable}}
  positions_ok: {type: flag, label: {zh: 测量位置符合规定, en: Readings were taken at the prescribed places}}

constraints:
  bore-inside-pipe:
    field: bore_diameters
    require: d < D
    text: {zh: 节流孔或喉部直径应小于管道内径, en: must be smaller than the pipe diameter}
    examples:
      - {stage: initial, D: 100, d: 99.99, expect: true}
      - {stage: initial, D: 100, d: 100, expect: false}
      - {stage: initial, D: 100, d: 100.01, expect: false}

values:
  d:
    name: bore_diameter
    unit: mm
    clause: 7.1.1.5
    equation: 1
    label: {zh: 节流孔或喉部直径, en: Bore or throat diameter}
    formula: mean(d_i)
    report: {decimals: 3}
    examples:
      - {stage: initial, d_i: [50.01, 50.02, 49.99, 50.04], expect: 50.015}

  E_di:
    name: bore_deviation
    unit: "%"
    clause: 7.1.1.5
    equation: 3
    label: {zh: 直径的最大相对偏差, en: Largest departure of a diameter from the mean}
    formula: max(Abs(d_i - d) / d)
    report: {decimals: 3}
    examples:
      - {stage: initial, d_i: [50.01, 50.01, 50.01, 49.97], expect: 0.06}
      - {stage: initial, d_i: [49.99, 49.99, 50, 50.02], expect: 0.04}

  E_rd:
    name: bore_repeatability
    unit: "%"
    clause: 7.1.1.5
    equation: 5
    label: {zh: d 的重复性, en: Repeatability of d}
    when: given(E_sd) or (given(d_i) and count(d_i) >= 6)
    valid: count(d_i) >= 6
    formula: student_t(95 %, count(d_i) - 1) * stdev(d_i) / d
    report: {significant: 2}
    examples:
      - {stage: initial, E_sd: 0.01, d_i: [50.01, 50.02, 49.99, 50, 50.01, 49.98], expect: 0.0756733577536}
      - {stage: initial, E_sd: 0.01, d_i: [50.01, 50.02, 49.99, 50, 50.01], expect: undetermined}
      - {stage: initial, d_i: [50.01, 50.02, 49.99, 50], expect: not-applicable}
      - {stage: initial, d_i: [50.01, 50.02, 49.99, 50, 50.01, 49.98], expect: 0.0756733577536}
      - {stage: initial, d_i: [50.01, 50.02, 49.99, 50, 50.01], expect: not-applicable}
      - {stage: initial, expect: not-applicable}

  E_d:
    name: bore_accuracy
    unit: "%"
    clause: 7.1.1.5
    equation: 4
    label: {zh: d 的准确度, en: Accuracy of d}
    when: given(E_sd)
    formula: sqrt(E_rd**2 + E_sd**2)
    report: {significant: 2, rounding: up}
    examples:
      - {stage: initial, E_rd: 0.04, E_sd: 0.03, expect: 0.05}
      - {stage: initial, E_rd: 0.04, expect: not-applicable}

  D:
    name: pipe_diameter
    unit: mm
    clause: 7.1.7.2
    label: {zh: 管道内径, en: Pipe diameter}
    ordered: true
    cases:
      given(D_0) and not given(scope): D_0
      given(pipe_sections) and not given(scope): {formula: mean(D_i), equation: 1}
      scope == "element": D_0
      scope == "device": {formula: mean(D_i), equation: 1}
    report: {decimals: 2}
    examples:
      - {stage: initial, scope: element, D_0: 102.3, expect: 102.3}
      - {stage: initial, scope: device, D_i: [[100, 100.2], [100.1, 100.3, 100.9]], expect: 100.3}
      - {stage: initial, scope: device, D_0: 102.3, expect: undetermined}
      - {stage: initial, D_0: 102.3, expect: 102.3}
      - {stage: initial, D_i: [[100, 100.2]], expect: 100.1}
      - {stage: initial, scope: element, D_0: 102.3, D_i: [[100, 100.2]], expect: 102.3}
      - {stage: initial, scope: device, D_0: 102.3, D_i: [[100, 100.2]], expect: 100.1}

  beta:
    clause: 7.1.7.2
    label: {zh: 直径比, en: Diameter ratio}
    formula: d / D
    report: {decimals: 4}
    plausible:
      cases:
        stage == "in-service": [0.08, 1]   # where table A.2 is not judged
        otherwise: [0.02, 1]
    examples:
      - {stage: initial, d: 55, D: 125, expect: 0.44}

checks:
  gauges-suitable:
    clause: 7.1
    level: condition
    waivable: false
    when: stage != "in-service" or given(gauges_ok)
    require: gauges_ok
    text: {zh: 所用量具和仪器适合各被测尺寸及其公差, en: The gauges suit each dimension and its tolerance}
    examples:
      - {stage: initial, gauges_ok: true, outcome: pass}
      - {stage: initial, gauges_ok: false, outcome: fail}
      - {stage: in-service, d_i: [50], gauges_ok: false, outcome: fail}
      - {stage: initial, conditions_attested: true, outcome: pass}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  measuring-positions:
    clause: 7.1
    level: condition
    when: stage != "in-service"
    require: positions_ok
    text:
      zh: 各测得值取自规定的位置和截面，并大致均布
      en: The readings come from the prescribed places and sections, about evenly spaced
    examples:
      - {stage: initial, positions_ok: true, outcome: pass}
      - {stage: initial, positions_ok: false, outcome: fail}
      - {stage: initial, conditions_attested: true, outcome: pass}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  bore-readings:
    clause: 7.1
    level: condition
    when: stage != "in-service"
    require: count(d_i) >= 4
    text: {zh: 节流孔或喉部直径至少测量 4 个, en: The bore or throat diameter is read at least 4 times}
    remark:
      zh: 7.1.1.5、7.1.2.3、7.1.3.3 和 7.1.5.3 的要求相同。
      en: 7.1.1.5, 7.1.2.3, 7.1.3.3 and 7.1.5.3 ask the same.
    examples:
      - {stage: initial, d_i: [50, 50, 50], outcome: fail}
      - {stage: initial, d_i: [50, 50, 50, 50], outcome: pass}
      - {stage: initial, d_i: [50, 50, 50, 50, 50], outcome: pass}
      - {stage: initial, conditions_attested: true, outcome: undetermined}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  bore-accuracy-readings:
    clause: 7.1.1.5
    level: condition
    when: stage != "in-service" and given(E_sd)
    otherwise: {zh: 记录未要求计算 d 的准确度，或为使用中检查, en: "The record does not ask for the accuracy of d, or the check is in service"}
    require: count(d_i) >= 6
    text: {zh: 计算 d 的准确度时，直径至少测量 6 个, en: The accuracy of d rests on at least 6 readings}
    examples:
      - {stage: initial, E_sd: 0.01, d_i: [50, 50, 50, 50, 50], outcome: fail}
      - {stage: initial, E_sd: 0.01, d_i: [50, 50, 50, 50, 50, 50], outcome: pass}
      - {stage: initial, E_sd: 0.01, d_i: [50, 50, 50, 50, 50, 50, 50], outcome: pass}
      - {stage: initial, d_i: [50, 50, 50, 50], outcome: not-applicable}
      - {stage: in-service, E_sd: 0.01, d_i: [50], outcome: not-applicable}

notes:
  geometry-not-judged:
    kind: reading
    clause: 7.1
    when: stage == "in-service"
    text:
      zh: 按表 4，使用中检查不判定几何尺寸；所列数据仅供参考，不表示尺寸合格。
      en: By table 4 an in-service check judges no dimension. The figures are for information, and do not show that the dimensions conform.
    examples:
      - {stage: in-service, d_i: [50, 50], expect: true}
      - {stage: in-service, expect: false}
      - {stage: subsequent, d_i: [50, 50], expect: false}
