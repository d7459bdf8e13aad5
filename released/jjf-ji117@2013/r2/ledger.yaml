# Every numbered clause, formula and table. The annexes are numbered as printed: see the reading annex-numbers.

ledger:
  1: {encoded: [range-in-scope], title: {zh: 范围, en: Scope}}
  2: {omitted: reference, title: {zh: 引用文献, en: References}}
  3: {omitted: heading, title: {zh: 术语和计量单位, en: Terms and units}}
  3.1: {omitted: heading, title: {zh: 术语, en: Terms}}
  3.1.1: {omitted: definition, title: {zh: 孔口流量计, en: Orifice flowmeter}}
  3.1.2: {omitted: definition, title: {zh: 指定校准流量, en: Fixed flow}}
  3.1.3: {omitted: definition, title: {zh: 节流装置, en: Throttling device}}
  3.1.4: {omitted: definition, title: {zh: 管壁取压孔, en: Wall tapping}}
  3.1.5: {omitted: definition, title: {zh: 差压, en: Differential pressure}}
  3.1.6: {omitted: definition, title: {zh: 一次装置, en: Primary device}}
  3.1.7: {omitted: definition, title: {zh: 二次装置, en: Secondary device}}
  3.1.8: {omitted: definition, title: {zh: 负压法, en: Suction method}}
  3.2: {omitted: heading, title: {zh: 计量单位, en: Units}}
  3.2.1: {omitted: definition, title: {zh: 体积, en: Volume}}
  3.2.2: {omitted: definition, title: {zh: 流量, en: Flow}}
  3.2.3: {omitted: definition, title: {zh: 压力, en: Pressure}}
  3.2.4: {omitted: definition, title: {zh: 温度, en: Temperature}}
  4: {omitted: heading, title: {zh: 概述, en: Overview}}
  4.1: {omitted: informative, title: {zh: 结构, en: Construction}}
  4.2: {encoded: [standard_flow], title: {zh: 原理, en: Principle}}
  4.3: {omitted: informative, title: {zh: 用途, en: Use}}
  5: {omitted: heading, title: {zh: 计量特性, en: Metrological characteristics}}
  5.1: {encoded: [typical_uncertainty, U_A], title: {zh: 相关因子的不确定度, en: Uncertainty of the orifice factor}}
  5.2: {encoded: [typical_uncertainty, U_i], title: {zh: 流量系数的不确定度, en: Uncertainty of the flow factor}}
  6: {omitted: heading, title: {zh: 校准条件, en: Conditions}}
  6.1: {omitted: heading, title: {zh: 环境条件, en: Environment}}
  6.1.1:
    encoded: [ambient-temperature, ambient-humidity, ambient-pressure]
    title: {zh: 温度、湿度和大气压力, en: "Temperature, humidity and pressure"}
  6.1.2: {inspected: [room], title: {zh: 室内, en: The room}}
  6.2: {encoded: [standards-valid], title: {zh: 主标准器及配套设备, en: Facility and instruments}}
  6.2.1: {encoded: [facility-range, facility-uncertainty], title: {zh: 主标准器, en: Facility}}
  6.2.2:
    encoded: [pressure-gauge, timer, barometer, thermometer, hygrometer, pressure-source]
    inspected: [supplies]
    title: {zh: 配套设备, en: Instruments}
  6.3: {encoded: [supply-variation], inspected: [air-clean], title: {zh: 其他设备, en: Air supply}}
  7: {omitted: heading, title: {zh: 校准项目和方法, en: Items and procedure}}
  7.1: {omitted: heading, title: {zh: 校准项目, en: Items}}
  7.1.1: {encoded: [A], title: {zh: 普通流量计的相关因子, en: Orifice factor of a plain meter}}
  7.1.2: {encoded: [k_i], title: {zh: 智能流量计的流量系数, en: Flow factor of a smart meter}}
  7.2: {omitted: heading, title: {zh: 校准方法, en: Procedure}}
  7.2.1: {omitted: heading, title: {zh: 普通孔口流量计, en: Plain meters}}
  7.2.1.1: {omitted: procedure, title: {zh: 校准系统, en: Set-up}}
  7.2.1.2: {encoded: [leak-pressure-change, leak-duration], inspected: [leak-tight], title: {zh: 密封性, en: Leak test}}
  7.2.1.3: {encoded: [warm-up-flow, warm-up-duration], inspected: [operation], title: {zh: 预运行, en: Warm-up}}
  7.2.1.4:
    encoded: [flows_apart, point-count, point-ends, point-spread, flow-near-set, run-duration, reading-count, V_s, q_s]
    title: {zh: 校准过程, en: Runs}
  7.2.1.5: {encoded: [Delta_p_i, A_i, A], title: {zh: 数据处理, en: Calculation}}
  7.2.1.6: {encoded: [s_i, s_ri, u_pi], title: {zh: 重复性, en: Repeatability}}
  7.2.1.7: {encoded: [u_Ai, u_A], title: {zh: 合成不确定度, en: Combined uncertainty}}
  7.2.1.8: {encoded: [result-known, U_A], title: {zh: 扩展不确定度, en: Expanded uncertainty}}
  7.2.2: {omitted: heading, title: {zh: 智能孔口流量计, en: Smart meters}}
  7.2.2.1:
    encoded: [r_p, N_i, N, soak-time, pressure-point-count, pressure-point-ends, pressure-point-spread,
      pressure-settling, pressure-factor-known]
    inspected: [zero-adjusted, pressure-approach]
    title: {zh: 差压系数, en: Pressure factor}
  7.2.2.2:
    encoded: [pressure-fluctuation, leak-pressure-change, leak-duration, warm-up-flow, warm-up-duration, point-count,
      flows_apart, point-ends, point-spread, point-fixed, flow-near-set, run-duration, run-count, reading-count, q_s, q_v, r_q,
      k_ij, k_i, q_si, q_vi]
    inspected: [leak-tight, operation]
    title: {zh: 流量系数, en: Flow factor}
  7.2.2.3: {encoded: [u_N, full_budget, budget-components-unused, u_p, u_full, u_ij, u_i], title: {zh: 合成不确定度, en: Combined uncertainty}}
  7.2.2.4: {encoded: [result-known, U_i, U_max], title: {zh: 扩展不确定度, en: Expanded uncertainty}}
  8: {encoded: [plain-record, smart-record, plain-certificate, smart-certificate], title: {zh: 校准结果表述, en: Reporting}}
  9: {encoded: [T, recalibrate_by, interval], title: {zh: 复校时间间隔, en: Interval}}
  A.1: {encoded: [particulars], title: {zh: 附录 A、B：基本情况, en: "Annexes A and B: particulars"}}
  A.2: {omitted: heading, title: {zh: 附录 A、B：校准结果, en: "Annexes A and B: results"}}
  A.2.1: {inspected: [markings, appearance], title: {zh: 附录 A、B：一般检查, en: "Annexes A and B: general inspection"}}
  A.2.2: {encoded: [plain-record, smart-record], title: {zh: 附录 A、B：差压数据, en: "Annexes A and B: pressure data"}}
  A.2.3:
    encoded: [plain-record, smart-record, q_spre, r_pre, k_pre]
    title: {zh: 附录 A：校准数据；附录 B：预校准, en: "Annex A: flow data; annex B: pre-calibration"}
  A.2.4: {encoded: [smart-record], title: {zh: 附录 B：瞬时流量读数, en: "Annex B: flow readings"}}
  A.2.5: {encoded: [smart-record], title: {zh: 附录 B：流量系数, en: "Annex B: flow factors"}}
  A.3: {encoded: [smart-record], title: {zh: 附录 B：不确定度, en: "Annex B: uncertainties"}}
  B.1: {encoded: [plain-certificate, smart-certificate], title: {zh: 附录 C、D：所用标准, en: "Annexes C and D: standards used"}}
  B.2: {encoded: [place-and-inspection], title: {zh: 附录 C、D：地点和环境, en: "Annexes C and D: place and conditions"}}
  B.3: {omitted: heading, title: {zh: 附录 C、D：校准结果, en: "Annexes C and D: results"}}
  B.3.1: {encoded: [place-and-inspection], title: {zh: 附录 C、D：一般性检查, en: "Annexes C and D: general inspection"}}
  B.3.2: {encoded: [plain-certificate, smart-certificate], title: {zh: 附录 C、D：系数, en: "Annexes C and D: factors"}}
  B.4: {encoded: [recalibration], title: {zh: 附录 C、D：复校间隔, en: "Annexes C and D: interval"}}
  C.1: {omitted: heading, title: {zh: 附录 E：概述, en: "Annex E: overview"}}
  C.1.1: {omitted: informative, title: {zh: 被校仪表, en: The meter}}
  C.1.2: {omitted: informative, title: {zh: 标准器, en: The facility}}
  C.1.3: {omitted: informative, title: {zh: 配套设备, en: Instruments}}
  C.1.4: {omitted: heading, title: {zh: 测量结果, en: Readings}}
  C.1.4.1: {omitted: informative, title: {zh: 差压数据, en: Pressure data}}
  C.1.4.2: {omitted: informative, title: {zh: 预校准数据, en: Pre-calibration data}}
  C.1.4.3: {omitted: informative, title: {zh: 瞬时流量示值, en: Flow readings}}
  C.1.4.4: {omitted: informative, title: {zh: 流量系数数据, en: Flow factors}}
  C.1.4.5: {omitted: informative, title: {zh: 不确定度, en: Uncertainties}}
  C.2: {encoded: [k_ij, k_i], title: {zh: 数学模型, en: Model}}
  C.3: {encoded: [u_short], title: {zh: 不确定度传播, en: Propagation}}
  C.2.4: {omitted: heading, title: {zh: 不确定度评定, en: Components}}
  C.2.4.1: {encoded: [u_short], title: {zh: 标准器, en: Facility}}
  C.2.4.2: {encoded: [u_short], title: {zh: 秒表, en: Timer}}
  C.2.4.3: {encoded: [u_q], title: {zh: 流量示值重复性, en: Repeatability of the readings}}
  C.2.5: {omitted: heading, title: {zh: 合成标准不确定度, en: Combined uncertainty}}
  C.2.5.1: {encoded: [u_short], title: {zh: 分量一览, en: The budget}}
  C.2.5.2: {encoded: [u_ij, u_i], title: {zh: 合成, en: Combination}}
  C.2.6: {encoded: [U_i], title: {zh: 扩展不确定度, en: Expanded uncertainty}}
  C.2.7: {omitted: informative, title: {zh: 校准结果, en: Results}}
  formula 1: {encoded: [A_i]}
  formula 2: {encoded: [standard_flow]}
  formula 3: {encoded: [r_q]}
  formula 4: {encoded: [A]}
  formula 5: {encoded: [A_i]}
  formula 6: {encoded: [Delta_p_i]}
  formula 7: {encoded: [u_pi]}
  formula 8: {encoded: [u_A]}
  formula 9: {encoded: [u_Ai]}
  formula 10: {encoded: [U_A]}
  formula 11: {encoded: [N_i]}
  formula 12: {encoded: [N]}
  formula 13: {encoded: [q_s]}
  formula 14: {encoded: [standard_flow]}
  formula 15: {encoded: [k_ij]}
  formula 16: {encoded: [k_i]}
  formula 17: {encoded: [u_i]}
  formula 18: {encoded: [u_full]}
  formula 19: {encoded: [u_full]}
  formula 20: {encoded: [u_p]}
  formula 21: {encoded: [U_i]}
  formula C.1: {encoded: [k_i]}
  formula C.2: {encoded: [k_ij]}
  formula C.3: {encoded: [q_s]}
  formula C.4: {encoded: [standard_flow]}
  formula C.5: {encoded: [u_full]}
  formula C.6: {encoded: [u_i]}
  formula C.7: {encoded: [u_full]}
  formula C.8: {encoded: [u_p]}
  formula C.9: {encoded: [u_short]}
  table 1: {encoded: [typical_uncertainty]}
  table 3:
    encoded: [pressure-gauge, timer, barometer, thermometer, hygrometer, pressure-source]
    inspected: [supplies]
    explained: {D04: {zh: 所持文本没有表 2, en: The text we hold has no table 2}}
  table C.1: {omitted: informative}
  table C.2: {omitted: informative}
  table C.3: {omitted: informative}
  table C.4: {omitted: informative}
  table C.5: {omitted: informative}
  table C.6: {omitted: informative}
  table C.7: {encoded: [u_short]}
  table C.8: {omitted: informative}
  table C.9: {omitted: informative}
