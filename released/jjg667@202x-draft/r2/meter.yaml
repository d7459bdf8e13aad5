# The meter, and what is read from it in each run.
groups:
  points:
    label: {zh: 流量点, en: Flow point}
    key: set_flow
    explained:
      slip dropped:
        zh: 漏录的流量点不留痕迹；证书写明实际检定的范围
        en: A point that is left out leaves no trace; the certificate states the range that was tested
  runs: {in: points, label: {zh: 检定次, en: Run}}

about:
  medium: {label: {zh: 介质名称, en: Name of the liquid}, aliases: [介质, 检定介质]}
  record_number: {label: {zh: 流水号, en: Sheet number}}
  facility_model: {label: {zh: 装置型号, en: Model of the facility}}
  facility_range: {label: {zh: 装置流量范围, en: Flow range of the facility}}
  facility_traceability: {label: {zh: 溯源单位, en: Facility calibrated by}}

inputs:
  accuracy_class: {symbol: grade, one_of: mpe_table, label: {zh: 准确度等级, en: Accuracy class}, aliases: [精度等级, 等级], also_from: [检定结论]}
  trade_use: {type: flag, label: {zh: 用于贸易结算, en: Used for trade}, aliases: [贸易结算]}
  nominal_diameter:
    symbol: DN
    unit: mm
    above: 0
    plausible: [1, 1500]
    label: {zh: 公称通径, en: Nominal diameter}
    aliases: [公称口径, 口径]
  flow_min:
    symbol: q_min
    unit: L/min
    above: 0
    label: {zh: 最小流量, en: Minimum flow}
    aliases: [流量下限, Qmin]
    low_end_of: [流量范围, 测量范围, 检定流量范围, Flow range]
  flow_max:
    symbol: q_max
    unit: L/min
    above: 0
    plausible: [0.001, 200000]
    label: {zh: 最大流量, en: Maximum flow}
    aliases: [流量上限, Qmax]
    high_end_of: [流量范围, 测量范围, 检定流量范围, Flow range]
  original_k_factor: {symbol: K_0, unit: 1/L, above: 0, label: {zh: 原仪表系数, en: K-factor in use}, aliases: [原系数]}
  # Here, not among the conditions: weighing needs them at every stage.
  ambient_temperature:
    symbol: t_a
    unit: degC
    at_least: -90
    at_most: 90
    plausible: [-50, 55]
    label: {zh: 环境温度, en: Ambient temperature}
    aliases: [室温, 温度, 气温, Temperature, Ambient temp, Room temperature]
  relative_humidity:
    symbol: h_r
    unit: "%"
    at_least: 0
    at_most: 100
    plausible: {at_least: 2}
    label: {zh: 相对湿度, en: Relative humidity}
    aliases: [湿度, 环境湿度, Humidity, RH]
  atmospheric_pressure:
    symbol: p_a
    unit: kPa
    at_least: 30
    at_most: 130
    plausible: [50, 112]
    label: {zh: 大气压力, en: Atmospheric pressure}
    aliases: [大气压, 气压]
  set_flow: {per: points, symbol: q_set, unit: L/min, above: 0, label: {zh: 设定流量, en: Set flow}, aliases: [检定流量点, 流量]}
  duration:
    per: runs
    symbol: t_ij
    unit: s
    above: 0
    plausible: [0.1, 86400]
    label: {zh: 检定时间, en: Duration}
    aliases: [测量时间]
  meter_temperature:
    per: runs
    symbol: t_m
    unit: degC
    above: -273.15
    plausible:
      cases:
        liquid == "water": [-1, 100]
        liquid == "gasoline": [-50, 60]
        otherwise: [-60, 200]
      within: 25 K
      across: points
    label: {zh: 流量计处温度, en: Temperature at the meter}
    aliases: [流量计温度, 表温, 温度 tm, 流量计数据 温度]
    explained:
      slip swapped:
        zh: 各处温度相差无几，哪一处较高都有可能
        en: The temperatures differ little, and any of them may be the highest
  meter_pressure:
    per: runs
    symbol: p_m
    unit: MPa
    at_least: -0.11
    at_most: 100
    plausible:
      cases:
        facility in ("volumetric", "gravimetric"): [-0.08, 2.5]
        otherwise: [-0.08, 25]
    label: {zh: 流量计处表压, en: Gauge pressure at the meter}
    aliases: [流量计处压力, 流量计压力, 压力 pm, 流量计数据 压力]
    explained:
      slip /10 /1000:
        zh: 向开放式容器排液时，流量计处的压力可以很低
        en: A meter that discharges into an open vessel may well be at a low pressure
  pulses: {per: runs, symbol: N_ij, at_least: 0, label: {zh: 脉冲数, en: Pulses from the meter}, aliases: [流量计脉冲数]}
  meter_volume:
    for: [indication-error]
    per: runs
    symbol: Q_read
    unit: L
    at_least: 0
    label: {zh: 流量计示值（无脉冲输出时）, en: Volume read from a meter without pulses}
    also_from: [累积流量 Q]
    aliases: [流量计示值, 流量计累积流量]

constraints:
  flow-range-order:
    field: flow_min
    require: q_min < q_max
    text: {zh: 最小流量应小于最大流量, en: must be below the maximum flow}
    examples:
      - {q_max: 1000, q_min: 999.9, expect: true}
      - {q_max: 1000, q_min: 1000, expect: false}
      - {q_max: 1000, q_min: 1000.1, expect: false}
