ledger:
  1: {omitted: informative, title: {zh: 范围, en: Scope}}
  2: {omitted: reference, title: {zh: 引用文件, en: References}}
  3: {omitted: heading, title: {zh: 术语和计量单位, en: Terms and units}}
  3.1: {omitted: heading, title: {zh: 术语, en: Terms}}
  3.1.1: {omitted: definition, title: {zh: 容积式流量计, en: Positive displacement meter}}
  3.1.2: {omitted: definition, title: {zh: 仪表系数, en: K-factor}}
  3.1.3: {encoded: [MF_ij, MF_i], title: {zh: 流量计系数, en: Meter factor}}
  3.1.4: {omitted: definition, title: {zh: 线性, en: Linearity}}
  3.1.5: {omitted: definition, title: {zh: 标准密度, en: Standard density}}
  3.2: {omitted: definition, title: {zh: 计量单位, en: Units}}
  4: {omitted: heading, title: {zh: 概述, en: Overview}}
  4.1: {omitted: informative, title: {zh: 工作原理, en: Principle}}
  4.2: {omitted: informative, title: {zh: 分类, en: Types}}
  4.3: {omitted: informative, title: {zh: 构造, en: Construction}}
  4.4: {omitted: informative, title: {zh: 用途, en: Use}}
  5: {omitted: heading, title: {zh: 计量性能要求, en: Metrological requirements}}
  5.1: {encoded: [MPE, mpe_table, error-within-mpe, linearity-within-mpe, points-within-range], title: {zh: 准确度等级, en: Accuracy classes}}
  5.2: {encoded: [repeatability-within-limit], title: {zh: 重复性, en: Repeatability}}
  6: {omitted: heading, title: {zh: 通用技术要求, en: General requirements}}
  6.1: {inspected: [documents], title: {zh: 随机文件, en: Documents}}
  6.1.1: {inspected: [documents], title: {zh: 说明书, en: Manual}}
  6.1.2: {inspected: [documents], title: {zh: 前次证书, en: Last certificate}}
  6.2: {inspected: [markings], title: {zh: 铭牌和标识, en: Nameplate and markings}}
  6.2.1: {inspected: [markings], title: {zh: 流向标识, en: Flow direction}}
  6.2.2: {inspected: [markings], title: {zh: 铭牌, en: Nameplate}}
  6.2.3: {inspected: [markings], title: {zh: 辅助机构的标识, en: Auxiliary devices}}
  6.3: {inspected: [appearance], title: {zh: 外观, en: Appearance}}
  6.3.1: {inspected: [appearance], title: {zh: 表面, en: Finish}}
  6.3.2: {inspected: [appearance], title: {zh: 标记, en: Marks}}
  6.3.3: {inspected: [appearance], title: {zh: 流道和法兰, en: Bore and flanges}}
  6.3.4: {inspected: [appearance], title: {zh: 指示机构, en: Register}}
  6.3.5: {inspected: [appearance], title: {zh: 回零机构, en: Reset}}
  6.3.6: {inspected: [appearance], title: {zh: 封印, en: Seals}}
  6.4: {inspected: [leak-tight], title: {zh: 密封性, en: Leak tightness}}
  7: {omitted: heading, title: {zh: 计量器具控制, en: Metrological control}}
  7.1: {omitted: heading, title: {zh: 检定条件, en: Conditions}}
  7.1.1: {omitted: heading, title: {zh: 环境条件, en: Surroundings}}
  7.1.1.1: {encoded: [ambient-temperature, ambient-humidity, ambient-pressure], title: {zh: 大气环境, en: Atmosphere}}
  7.1.1.2: {inspected: [magnetic-field], title: {zh: 磁场, en: Magnetic fields}}
  7.1.1.3: {inspected: [vibration], title: {zh: 振动, en: Vibration}}
  7.1.2: {omitted: heading, title: {zh: 检定介质, en: Test liquid}}
  7.1.2.1: {inspected: [liquid-clean], title: {zh: 介质洁净, en: Clean liquid}}
  7.1.2.2: {inspected: [pipe-full], title: {zh: 满管, en: Full pipe}}
  7.1.2.3: {encoded: [Delta_t, Delta_t_max, temperature-steady], title: {zh: 温度变化, en: Change of temperature}}
  7.1.2.4: {encoded: [Delta_p, pressure-steady], title: {zh: 压力变化, en: Change of pressure}}
  7.1.3: {omitted: heading, title: {zh: 装置及配套设备, en: Facility and instruments}}
  7.1.3.1: {encoded: [standards-valid], title: {zh: 有效证书, en: Valid certificates}}
  7.1.3.2: {encoded: [pressure-gauge-class, thermometer-uncertainty, hydrometer-mpe, viscometer-mpe, facility-uncertainty], title: {zh: 设备的技术要求, en: Specifications}}
  7.1.3.3: {encoded: [facility-uncertainty], title: {zh: 装置的不确定度, en: Uncertainty of the facility}}
  7.1.3.4: {encoded: [pulse-input, pulse-count-error, enough-pulses], title: {zh: 脉冲计数, en: Counting pulses}}
  7.1.3.5: {encoded: [run-duration, run-volume], title: {zh: 无脉冲输出的流量计, en: Meters without pulses}}
  7.1.3.6: {encoded: [temperature-influence, thermometer-places, t_s], title: {zh: 温度测量, en: Measuring temperature}}
  7.1.3.7: {encoded: [pressure-influence, tap-places, tap-diameter, p_s], title: {zh: 压力测量, en: Measuring pressure}}
  7.1.3.8: {encoded: [open-vessel-vapour-pressure], title: {zh: 蒸气压与装置的选择, en: Vapour pressure and choice of facility}}
  7.1.3.9: {encoded: [line-above-vapour-pressure, meter-above-vapour-pressure, facility-above-vapour-pressure, outlet-above-vapour-pressure, back-pressure, back-pressure-recommended], title: {zh: 管路压力和背压, en: Line pressure and back pressure}}
  7.1.4: {omitted: heading, title: {zh: 安装要求, en: Installation}}
  7.1.4.1: {inspected: [installation], title: {zh: 按说明书安装, en: Following the manual}}
  7.1.4.2: {inspected: [joints], title: {zh: 连接部位, en: Joints}}
  7.2: {encoded: [in-service-performance, markings, appearance, leak-tight, error-within-mpe, repeatability-within-limit], title: {zh: 检定项目, en: Items by stage}}
  7.3: {omitted: heading, title: {zh: 检定方法, en: Procedure}}
  7.3.1: {omitted: heading, title: {zh: 标识和外观检查, en: Visual inspection}}
  7.3.1.1: {inspected: [markings], title: {zh: 检查标识, en: Inspecting markings}}
  7.3.1.2: {inspected: [appearance], title: {zh: 检查外观, en: Inspecting appearance}}
  7.3.2: {omitted: heading, title: {zh: 运行前检查, en: Preparation}}
  7.3.2.1: {inspected: [warm-up], title: {zh: 预热, en: Warming up}}
  7.3.2.2: {encoded: [circulation-flow, circulation-duration], title: {zh: 循环, en: Circulation}}
  7.3.2.3: {inspected: [stabilised], title: {zh: 稳定, en: Settling}}
  7.3.3: {encoded: [leak-test-duration, leak-test-pressure, leak-tight], title: {zh: 密封性试验, en: Leak test}}
  7.3.4: {omitted: heading, title: {zh: 检定点数及次数, en: Points and runs}}
  7.3.4.1: {encoded: [evenly_spread, laboratory-point-count, laboratory-range, laboratory-spread], title: {zh: 实验室检定的流量点, en: Points in a laboratory}}
  7.3.4.2: {encoded: [on-line-point-count, on-line-range, on-line-spread], title: {zh: 在线检定的流量点, en: Points on-line}}
  7.3.4.3: {encoded: [flow-near-set-point], title: {zh: 流量偏差, en: Departure from the set flow}}
  7.3.4.4: {encoded: [run-count], title: {zh: 检定次数, en: Number of runs}}
  7.3.4.5: {encoded: [points-descend], title: {zh: 检定顺序, en: Order of the points}}
  7.4: {omitted: heading, title: {zh: 示值误差和重复性的计算, en: Error and repeatability}}
  7.4.1: {encoded: [q_ij, q_i, by_pulses, Q_ij, E_ij, air_density, rho_a, K_s, Q_s, kappa, beta, rho, water-density-computed], title: {zh: 单次示值误差, en: Error of a run}}
  7.4.2: {encoded: [E_i], title: {zh: 流量点的示值误差, en: Error of a point}}
  7.4.3: {encoded: [range_factor, E_ri], title: {zh: 流量点的重复性, en: Repeatability of a point}}
  7.4.4: {encoded: [E], title: {zh: 流量计的示值误差, en: Error of the meter}}
  7.4.5: {encoded: [E_r], title: {zh: 流量计的重复性, en: Repeatability of the meter}}
  7.5: {omitted: heading, title: {zh: 使用仪表系数时的计算, en: Meters with a K-factor}}
  7.5.1: {encoded: [by_pulses, K_ij], title: {zh: 单次仪表系数, en: K-factor of a run}}
  7.5.2: {encoded: [K_i], title: {zh: 流量点的仪表系数, en: K-factor of a point}}
  7.5.3: {encoded: [E_ri], title: {zh: 流量点的重复性, en: Repeatability of a point}}
  7.5.4: {encoded: [E_ij], title: {zh: 单次示值误差, en: Error of a run}}
  7.5.5: {encoded: [E_i], title: {zh: 流量点的示值误差, en: Error of a point}}
  7.5.6: {encoded: [E], title: {zh: 流量计的示值误差, en: Error of the meter}}
  7.5.7: {encoded: [E_r], title: {zh: 流量计的重复性, en: Repeatability of the meter}}
  7.5.8: {encoded: [K], title: {zh: 流量计的仪表系数, en: K-factor of the meter}}
  7.5.9: {encoded: [E_l], title: {zh: 线性, en: Linearity}}
  7.6: {encoded: [certificate], title: {zh: 检定结果的处理, en: Certificate or notice}, remark: {zh: 由结论决定出具证书还是通知书, en: The verdict chooses between the two}}
  7.7: {encoded: [period, period-unknown, valid_until], title: {zh: 检定周期, en: Period}}
  A.1: {encoded: [same_viscosity, viscosity-alike, viscosity-difference-answered, viscosity-error], title: {zh: 粘度一致, en: Like viscosity}}
  A.2: {encoded: [water_suffices, water-allowed, water-harmless], title: {zh: 用水检定, en: Testing on water}}
  A.3: {encoded: [medium-viscosity, medium-viscosity-difference], title: {zh: 中等粘度, en: Medium viscosity}}
  A.4: {encoded: [high-viscosity], title: {zh: 高粘度, en: High viscosity}}
  A.5: {inspected: [viscosity-extremes], title: {zh: 多种液体, en: Several liquids}}
  A.6: {inspected: [viscosity-corrected, viscosity_corrected], title: {zh: 粘度修正, en: Viscosity correction}}
  B.1: {inspected: [sampling], title: {zh: 取样, en: Sampling}}
  B.2: {inspected: [density-method], title: {zh: 视密度, en: Hydrometer reading}}
  B.3: {encoded: [rho_15, rho_20, density-15-solved, density-20-computed], title: {zh: 标准密度和 15 ℃ 密度, en: Densities at 20 °C and 15 °C}}
  C.1: {encoded: [kappa], title: {zh: 油品的压缩系数, en: Compressibility of oils}}
  C.2: {encoded: [petroleum, beta_15, density-outside-row, rho], title: {zh: 油品的密度, en: Density of oils}}
  C.3: {encoded: [beta], title: {zh: 油品的膨胀系数, en: Expansion of oils}}
  D.1: {encoded: [beta, water_expansion_table], title: {zh: 水的膨胀系数, en: Expansion of water}}
  D.2: {encoded: [kappa, water-table-pressure, water_compressibility_table], title: {zh: 水的压缩系数, en: Compressibility of water}}
  E.1: {encoded: [record-sheet], title: {zh: 记录：体积管，示值误差, en: "Record sheet, prover, error"}}
  E.2: {encoded: [record-sheet], title: {zh: 记录：体积管，仪表系数, en: "Record sheet, prover, K-factor"}}
  E.3: {encoded: [record-sheet], title: {zh: 记录：质量法，示值误差, en: "Record sheet, gravimetric, error"}}
  E.4: {encoded: [record-sheet], title: {zh: 记录：质量法，仪表系数, en: "Record sheet, gravimetric, K-factor"}}
  F.1: {encoded: [certificate, t_low, t_high, p_low, p_high, q_low, q_high], title: {zh: 证书内页, en: Certificate}}
  F.2: {encoded: [certificate], title: {zh: 通知书内页, en: Notice of failure}}
  formula 1: {encoded: [E_ij]}
  formula 2: {encoded: [Q_s]}
  formula 3: {encoded: [Q_s]}
  formula 4: {encoded: [Q_s]}
  formula 5: {encoded: [Q_s]}
  formula 6: {encoded: [air_density, rho_a]}
  formula 7: {encoded: [Q_s]}
  formula 8: {encoded: [q_ij]}
  formula 9: {encoded: [q_i]}
  formula 10: {encoded: [Q_ij]}
  formula 11: {encoded: [E_i]}
  formula 12: {encoded: [E_ri]}
  formula 13: {encoded: [K_ij]}
  formula 14: {encoded: [K_i]}
  formula 15: {encoded: [E_ri]}
  formula 16: {encoded: [E_ij]}
  formula 17: {encoded: [K]}
  formula 18: {encoded: [E_l]}
  formula C.1: {encoded: [kappa]}
  formula C.2: {encoded: [rho]}
  formula C.3: {encoded: [beta_15]}
  formula C.4: {encoded: [beta]}
  table 1: {omitted: definition}
  table 2: {encoded: [mpe_table]}
  table 3: {encoded: [facility-uncertainty]}
  table 4: {encoded: [pressure-gauge-class, thermometer-uncertainty, hydrometer-mpe, viscometer-mpe]}
  table 5: {encoded: [markings, appearance, leak-tight, error-within-mpe, repeatability-within-limit]}
  table 6: {encoded: [range_factor]}
  table C.1: {encoded: [beta_15]}
  table D.1: {encoded: [water_expansion_table]}
  table D.2: {encoded: [water_compressibility_table]}
  table E.1: {encoded: [record-sheet]}
  table E.2: {encoded: [record-sheet]}
  table E.3: {encoded: [record-sheet]}
  table E.4: {encoded: [record-sheet]}
