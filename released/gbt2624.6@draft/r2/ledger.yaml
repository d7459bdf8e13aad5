ledger:
  1: {encoded: [critical_ratio, tau_c], inspected: [single-phase, subsonic, steady-flow], title: {zh: 范围, en: Scope}}
  2: {omitted: reference, title: {zh: 规范性引用文件, en: References}}
  3: {omitted: heading, title: {zh: 术语和定义, en: Terms}}
  3.1: {encoded: [h], title: {zh: 楔隙, en: Wedge gap}}
  3.2: {encoded: [r], title: {zh: 楔比, en: Wedge ratio}}
  3.3: {encoded: [A_t], title: {zh: 楔喉部面积, en: Throat area}}
  4: {encoded: [beta_0, D, beta, q_m, run-thermal-correction, expanded_length, corrected, dimensions-uncorrected, Re_1, Re_solved, budgeted, U_D, U_h, U_mu, n_C, viscosity-uncounted, u_q, U_q, h, q_V, Re, thermal-correction], title: {zh: 测量原理和计算方法, en: Principle and computation}}
  5: {omitted: heading, title: {zh: 楔形装置, en: Wedge meters}}
  5.1: {encoded: [diameter-range, wedge-ratio-range], title: {zh: 应用范围, en: Field of application}}
  5.2: {omitted: heading, title: {zh: 一般形状, en: Shape}}
  5.2.1: {omitted: definition, title: {zh: 组成, en: Parts}}
  5.2.2: {encoded: [D, D_dev, d_dev, diameter-count, further-section, inlet-round, body-cylindrical, inlet-length, outlet-length], title: {zh: 直径和直管段, en: Diameter and end sections}}
  5.2.3: {encoded: [bore-clean, bore-roughness], title: {zh: 内表面, en: Bore}}
  5.2.4: {encoded: [wedge-angle, apex-square], title: {zh: 楔体平面角, en: Wedge angle}}
  5.2.5: {encoded: [apex-radius], title: {zh: 顶端半径, en: Apex radius}}
  5.2.6: {encoded: [upstream-angle, downstream-angle], title: {zh: 外角, en: External angles}}
  5.2.7: {encoded: [wedge-clean, wedge-roughness], title: {zh: 楔体表面, en: Wedge surface}}
  5.2.8: {inspected: [welds-small], title: {zh: 焊缝尺寸, en: Size of welds}}
  5.2.9: {inspected: [welds-clear], title: {zh: 焊缝与喉部, en: Welds and the throat}}
  5.3: {omitted: heading, title: {zh: 材料和制造, en: Material and manufacture}}
  5.3.1: {omitted: informative, title: {zh: 材料不限, en: Any material}}
  5.3.2: {inspected: [pressure-equalised], title: {zh: 空心楔体, en: Hollow wedges}}
  5.4: {omitted: heading, title: {zh: 取压口, en: Tappings}}
  5.4.1: {encoded: [tapping-kind], inspected: [taps-small], title: {zh: 取压口形式, en: Kinds of tapping}}
  5.4.2: {encoded: [upstream-tap-angle, downstream-tap-angle, taps-inspected], title: {zh: 取压口方位, en: Orientation}}
  5.4.3: {encoded: [upstream-tap-distance, downstream-tap-distance], title: {zh: 取压口位置, en: Position}}
  5.4.4: {encoded: [upstream-wall-tap-diameter, downstream-wall-tap-diameter], title: {zh: 管壁取压口直径, en: Wall tappings}}
  5.4.5: {encoded: [upstream-branch-diameter, downstream-branch-diameter], title: {zh: 支路取压口直径, en: Branches}}
  5.4.6: {encoded: [upstream-tap-edge, downstream-tap-edge, taps-inspected], title: {zh: 取压口边缘, en: Edges}}
  5.4.7: {inspected: [taps-inspected], title: {zh: 圆筒形, en: Cylindrical bore}}
  5.4.8: {inspected: [taps-inspected], title: {zh: 目测检查, en: Inspection}}
  5.5: {omitted: heading, title: {zh: 流出系数, en: Discharge coefficient}}
  5.5.1: {encoded: [extremes-together, outside-limits], title: {zh: 使用限制, en: Limits of use}}
  5.5.2: {encoded: [C, diameter-range, wedge-ratio-range, reynolds-range], title: {zh: 未标定装置的流出系数, en: C of an uncalibrated meter}}
  5.6: {encoded: [tau, epsilon, run-pressure-ratio, pressure-ratio], title: {zh: 可膨胀性系数, en: Expansibility}}
  5.7: {encoded: [U_C, coefficient-unusual], title: {zh: 流出系数的不确定度, en: Uncertainty of C}}
  5.8: {encoded: [U_epsilon], title: {zh: 可膨胀性系数的不确定度, en: Uncertainty of the expansibility}}
  5.9: {encoded: [Delta_sigma], title: {zh: 压力损失, en: Pressure loss}}
  6: {omitted: heading, title: {zh: 安装要求, en: Installation}}
  6.1: {inspected: [general-installation], title: {zh: 总则, en: General}}
  6.2: {encoded: [straight_lengths, L_table, fitting-unlisted, upstream-length, downstream-length], title: {zh: 直管段, en: Straight lengths}}
  6.3: {omitted: heading, title: {zh: 附加安装要求, en: Further requirements}}
  6.3.1: {encoded: [within, d_dev], title: {zh: 圆度和圆柱度, en: Roundness and cylindricity}}
  6.3.1.1: {encoded: [upstream-section-measured, upstream-diameter-count, upstream-cylindrical, D_j_dev, joint-diameter-count, joint-cylindrical], title: {zh: 上游管道, en: Upstream pipe}}
  6.3.1.2: {encoded: [downstream-section-measured, downstream-diameter-count, downstream-cylindrical], title: {zh: 下游管道, en: Downstream pipe}}
  6.3.1.3: {encoded: [D_step, joint-step], title: {zh: 连接处, en: Joint}}
  6.3.2: {encoded: [upstream-roughness, downstream-roughness], title: {zh: 管道粗糙度, en: Pipe roughness}}
  6.3.3: {encoded: [thermowell-downstream, thermowell-distance], title: {zh: 温度计套管, en: Thermowells}}
  6.3.4: {inspected: [reverse-layout, calibration-matches], title: {zh: 双向装置, en: Bidirectional meters}}
  7: {omitted: heading, title: {zh: 实流标定, en: Flow calibration}}
  7.1: {encoded: [epsilon, C_ij, within-calibrated-range, standard-shape], title: {zh: 总则, en: General}}
  7.2: {encoded: [traceable, standards-valid], title: {zh: 试验装置, en: Facility}}
  7.3: {encoded: [facility-upstream-length, facility-downstream-length, layout-reproduced], title: {zh: 安装, en: Installation on the facility}}
  7.4: {encoded: [covers-lowest-reynolds, covers-highest-reynolds, point-count, forward-series, reverse-series, Re_min, Re_max, calibration-matches], title: {zh: 试验大纲, en: Test programme}}
  7.5: {encoded: [calibration-report, x_i, C_mean, c_0, c_1, c_2, c_3, C_fit, v_i, v_max, curve-within-tolerance, Re_ij, C_i, Re_i, Delta_p_i, q_i, curve_degree, curve_variable, calibration_curve, curve_slope, cubic, cubic_trough, cubic_least, least_rise, C_rise, w_max, a_0, a_1, a_2, a_3, C_low, C_high, C], title: {zh: 标定结果, en: Results}}
  7.6: {omitted: heading, title: {zh: 不确定度分析, en: Uncertainty}}
  7.6.1: {encoded: [calibration-report, U_i], title: {zh: 包含因子, en: Coverage factor}}
  7.6.2: {encoded: [calibration-report, uncertainty-method-stated, facility-uncertainty-stated], title: {zh: 试验装置的不确定度, en: Uncertainty of the facility}}
  7.6.3: {encoded: [calibration-report, s_i, U_A, u_i, nu, U_fit, G, U_cal, U_max, run-count, result-known], title: {zh: 流出系数的不确定度, en: Uncertainty of C}}
  A: {omitted: informative, title: {zh: 可膨胀性系数表, en: Table of expansibility}}
  B: {encoded: [Kd2, from_kd2, d_in, C_K, kd2-unused], title: {zh: Kd² 参数, en: Kd²}}
  formula 1: {encoded: [C_ij, q_m]}
  formula 2: {encoded: [A_t]}
  formula 3: {encoded: [beta_0, beta]}
  formula 4: {encoded: [q_m, q_V]}
  formula 5: {encoded: [epsilon]}
  formula 6: {encoded: [U_epsilon]}
  formula 7: {encoded: [Delta_sigma]}
  formula B.1: {encoded: [Kd2, C_K]}
  formula B.2: {encoded: [d_in]}
  table 1: {encoded: [straight_lengths]}
  table A.1: {omitted: informative, title: {zh: 可膨胀性系数, en: Expansibility}, remark: {zh: 式（5）的计算值，不用于内插；规则直接计算该式, en: "Values of formula (5), not meant for interpolation; the rules compute the formula"}}
