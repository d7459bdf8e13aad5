# The wedge as measured, shared by the methods.
inputs:
  pipe_diameter:
    for: [installation, flow, calibration]
    symbol: D_0
    unit: mm
    above: 0
    label: {zh: 实测入口内径, en: Measured inlet diameter}
    aliases: [管道内径, 管道直径, 管径, 内径, 入口内径, 测量管内径, 实测内径]
    plausible: [5, 3000]
  wedge_gap:
    for: [geometry, flow, calibration]
    symbol: h_0
    unit: mm
    above: 0
    label: {zh: 实测楔隙, en: Measured wedge gap}
    aliases: [楔隙, 楔隙高度, 开口高度, 楔形开口高度]
    plausible: [1, 2500]
  calibrated: {for: [geometry, flow], type: flag, default: false, label: {zh: 经实流标定, en: Flow calibrated}, aliases: [已标定, 是否标定]}
  bidirectional:
    for: [installation, calibration]
    type: flag
    default: false
    label: {zh: 双向使用, en: Used in both directions}
    aliases: [双向, 双向测量]
  nonstandard_geometry:
    for: [flow, calibration]
    type: flag
    default: false
    label: {zh: 几何形状不同于第 5 章, en: The shape differs from chapter 5}
  measurement_temperature:
    for: [flow, calibration]
    symbol: t_0
    unit: degC
    above: -273.15
    label: {zh: 测量尺寸时的温度, en: Temperature at which the dimensions were measured}
    plausible: [-40, 60]
    aliases: [尺寸测量温度, 检测温度]
  pipe_expansion:
    for: [flow, calibration]
    symbol: alpha_D
    unit: 1/degC
    at_least: 0
    at_most: 5e-4
    label: {zh: 管道的线膨胀系数, en: Linear expansion of the pipe}
    plausible: {between: [4e-7, 3e-4], when: alpha_D != 0}
    aliases: [管道线膨胀系数, 管道膨胀系数]
  gap_expansion:
    for: [flow, calibration]
    symbol: alpha_h
    unit: 1/degC
    at_least: -5e-4
    at_most: 5e-4
    label: {zh: 楔隙的线膨胀系数, en: Linear expansion of the gap}
    plausible: [-3e-4, 3e-4]
    aliases: [楔隙线膨胀系数, 楔隙膨胀系数]

constraints:
  gap-within-pipe:
    for: [flow, calibration]
    field: wedge_gap
    require: h_0 < D_0
    text: {zh: 楔隙应小于内径, en: must be less than the pipe diameter}
    examples:
      - {D_0: 100, h_0: 99.99, expect: true}
      - {D_0: 100, h_0: 100, expect: false}
      - {D_0: 100, h_0: 100.01, expect: false}

functions:
  expanded_length:
    clause: 4
    label: {zh: 工作温度下的长度, en: A length at working temperature}
    parameters: {L: mm, alpha: 1/degC, t: degC, t_0: degC}
    unit: mm
    formula: L * (1 + alpha * (t - t_0))
    examples:
      - {L: 100, alpha: 1.6e-5, t: 220, t_0: 20, expect: 100.32}

values:
  corrected:
    for: [flow, calibration]
    name: dimensions_corrected
    clause: 4
    label: {zh: 尺寸已修正到工作温度, en: Dimensions are corrected to working temperature}
    formula: given(alpha_D) or given(alpha_h)
    examples:
      - {alpha_D: 1.2e-5, expect: true}
      - {alpha_h: 1.2e-5, expect: true}
      - {expect: false}
  r:
    for: [geometry, flow]
    name: wedge_ratio
    clause: 3.2
    label: {zh: 楔比, en: Wedge ratio}
    formula: h / D
    report: {decimals: 4}
    plausible: [0.07, 0.9]
    examples:
      - {h: 30, D: 100, expect: 0.3}
  beta:
    for: [geometry, flow]
    clause: 4
    equation: 3
    label: {zh: 等效直径比, en: Equivalent diameter ratio}
    formula: wedge_beta(r)
    report: {decimals: 4}
    examples:
      - {r: 0.3, expect: 0.50231044956}
  A_t:
    for: [geometry, flow]
    name: throat_area
    unit: mm2
    clause: 3.3
    equation: 2
    label: {zh: 楔喉部面积, en: Throat area}
    formula: pi * D**2 * beta**2 / 4
    report: {significant: 5}
    examples:
      - {D: 100, h: 50, expect: 3926.990817}

notes:
  dimensions-uncorrected:
    for: [flow, calibration]
    kind: reading
    clause: 4
    when: not corrected
    text:
      zh: 记录未给出膨胀系数，内径和楔隙按工作条件下的值使用
      en: The record has no expansion coefficients, so the diameter and gap are taken to be at working conditions
    examples:
      - {expect: true}
      - {alpha_D: 1.2e-5, expect: false}
