# Every numbered clause, formula and table. Those of the geometry method are beside its rules.

ledger:
  1: {omitted: informative, title: {zh: 范围, en: Scope}}
  2: {omitted: reference, title: {zh: 引用文件, en: References}}
  3: {omitted: heading, title: {zh: 术语和定义, en: Terms and definitions}}
  3.1: {omitted: heading, title: {zh: 术语, en: Terms}}
  3.1.1: {omitted: definition, title: {zh: 节流件, en: Throttling element}}
  3.1.2: {omitted: definition, title: {zh: 节流孔, en: Orifice}}
  3.1.3: {omitted: definition, title: {zh: 喉部, en: Throat}}
  3.1.4: {omitted: definition, title: {zh: 标准孔板, en: Orifice plate}}
  3.1.5: {omitted: definition, title: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}}
  3.1.6: {omitted: definition, title: {zh: 长径喷嘴, en: Long-radius nozzle}}
  3.1.7: {omitted: definition, title: {zh: 文丘里喷嘴, en: Venturi nozzle}}
  3.1.8: {omitted: definition, title: {zh: 经典文丘里管, en: Classical Venturi tube}}
  3.1.9: {omitted: definition, title: {zh: 标准节流件, en: Standard element}}
  3.1.10: {omitted: definition, title: {zh: 非标准节流件, en: Non-standard element}}
  3.1.11: {omitted: definition, title: {zh: 节流装置, en: Throttling device}}
  3.1.12: {omitted: definition, title: {zh: 标准节流装置, en: Standard throttling device}}
  3.1.13: {omitted: definition, title: {zh: 非标准节流装置, en: Non-standard throttling device}}
  3.1.14: {omitted: definition, title: {zh: 差压件, en: Differential-pressure element}}
  3.1.15: {omitted: definition, title: {zh: 差压装置, en: Differential-pressure device}}
  3.1.16: {encoded: [beta], title: {zh: 直径比, en: Diameter ratio}}
  3.1.17: {omitted: definition, title: {zh: 面积比, en: Area ratio}}
  3.1.18: {omitted: definition, title: {zh: 流出系数, en: Discharge coefficient}}
  3.1.19: {omitted: definition, title: {zh: 几何检测法, en: Geometry method}}
  3.1.20: {omitted: definition, title: {zh: 系数检测法, en: Coefficient method}}
  3.1.21: {omitted: definition, title: {zh: 示值误差检测法, en: Indication-error method}}
  3.2: {omitted: definition, title: {zh: 计量单位及符号, en: Units and symbols}}
  4: {omitted: heading, title: {zh: 概述, en: Overview}}
  4.1: {omitted: informative, title: {zh: 工作原理, en: Principle}}
  4.2: {omitted: informative, title: {zh: 组成, en: Parts}}
  4.3: {encoded: [element], title: {zh: 分类, en: Kinds}}
  4.4: {omitted: informative, title: {zh: 用途, en: Use}}
  5: {omitted: heading, title: {zh: 计量性能要求, en: Metrological requirements}}
  5.2: {omitted: heading, title: {zh: 系数检测法的要求, en: Requirements of the coefficient method}}
  5.2.1: {encoded: [device_mpe, MPE, best_class, error-within-mpe], title: {zh: 准确度等级, en: Accuracy classes}}
  5.2.2: {encoded: [repeatability-within-limit], title: {zh: 重复性, en: Repeatability}}
  5.3: {omitted: heading, title: {zh: 示值误差检测法的要求, en: Requirements of the indication-error method}}
  5.3.1: {encoded: [meter_mpe, MPE, best_class, error-within-mpe], title: {zh: 准确度等级, en: Accuracy classes}}
  5.3.2: {encoded: [repeatability-within-limit], title: {zh: 重复性, en: Repeatability}}
  6: {omitted: heading, title: {zh: 通用技术要求, en: General requirements}}
  6.1: {inspected: [documents], title: {zh: 随机文件, en: Documents}}
  6.2: {inspected: [markings], title: {zh: 标识和铭牌, en: Markings and nameplate}}
  6.2.1: {inspected: [markings], title: {zh: 流向标识, en: Flow direction}}
  6.2.2: {inspected: [markings], title: {zh: 铭牌, en: Nameplate}}
  6.3: {inspected: [appearance], title: {zh: 外观, en: Appearance}}
  6.3.1: {inspected: [appearance], title: {zh: 外表, en: Finish}}
  6.3.2: {inspected: [appearance], title: {zh: 焊接, en: Welds}}
  6.3.3: {inspected: [appearance], title: {zh: 密封面, en: Sealing faces}}
  6.3.4: {inspected: [appearance], title: {zh: 二次表, en: Display and keys}}
  7: {encoded: [in-service-not-judged], title: {zh: 计量器具控制, en: Metrological control}}
  7.2: {omitted: heading, title: {zh: 系数检测法, en: Coefficient method}}
  7.2.1: {omitted: heading, title: {zh: 检定条件, en: Test conditions}}
  7.2.1.1:
    encoded: [standards-valid, facility-uncertainty]
    inspected: [installation]
    title: {zh: 流量标准装置, en: Facility}
  7.2.1.2: {encoded: [instrument-effect, standards-valid], title: {zh: 变送器和温度计, en: Transmitters and thermometer}}
  7.2.1.3: {encoded: [water-preferred], inspected: [fluid], title: {zh: 流体, en: Fluid}}
  7.2.1.4:
    encoded: [ambient-temperature, ambient-humidity, ambient-pressure]
    title: {zh: 环境条件, en: Ambient conditions}
  7.2.2: {omitted: heading, title: {zh: 检定项目和方法, en: Items and procedure}}
  7.2.2.1: {encoded: [C, alpha], title: {zh: 检定项目, en: Items}}
  7.2.2.2:
    encoded: [transmitter-count, transmitter-range, rho_1, C_ij, alpha_ij, C_i, alpha_i, C, alpha, E, E_ri, E_r,
      warm-up-flow, warm-up-duration, settling-time, water_viscosity, q_s, nu, Re_ij, Re_i]
    inspected: [zero-adjusted, readings-settled]
    title: {zh: 检定方法, en: Procedure}
  7.2.3: {omitted: heading, title: {zh: 检定点及次数, en: Points and runs}}
  7.2.3.1: {encoded: [n_points, point-count, point-flows], title: {zh: 检定点, en: Points}}
  7.2.3.2: {encoded: [run-count], title: {zh: 检定次数, en: Runs}}
  7.3: {omitted: heading, title: {zh: 示值误差检测法, en: Indication-error method}}
  7.3.1: {omitted: heading, title: {zh: 检定条件, en: Test conditions}}
  7.3.1.1:
    encoded: [standards-valid, facility-uncertainty]
    inspected: [installation]
    title: {zh: 流量标准装置, en: Facility}
  7.3.1.2: {inspected: [fluid, medium-representative], title: {zh: 流体, en: Fluid}}
  7.3.2: {omitted: heading, title: {zh: 检定项目和方法, en: Items and procedure}}
  7.3.2.1: {encoded: [E, E_r], title: {zh: 检定项目, en: Items}}
  7.3.2.2: {encoded: [duration-recorded, E_ij, E_i, E, E_ri, E_r, totals-taken], title: {zh: 检定方法, en: Procedure}}
  7.3.3: {omitted: heading, title: {zh: 检定点及次数, en: Points and runs}}
  7.3.3.1: {encoded: [point-count, point-flows], title: {zh: 检定点, en: Points}}
  7.3.3.2: {encoded: [run-count], title: {zh: 检定次数, en: Runs}}
  7.4: {omitted: heading, title: {zh: 检定结果的处理, en: Results}}
  7.4.2: {encoded: [coefficient-certificate], title: {zh: 系数检测法的结果, en: Results of the coefficient method}}
  7.4.3: {encoded: [error-certificate], title: {zh: 示值误差检测法的结果, en: Results of the indication-error method}}
  7.5: {omitted: heading, title: {zh: 检定周期, en: Period}}
  7.5.2: {encoded: [T, valid_until, period-within-limit], title: {zh: 系数检测法的周期, en: Period of the coefficient method}}
  7.5.3:
    encoded: [T, valid_until, period-within-limit]
    title: {zh: 示值误差检测法的周期, en: Period of the indication-error method}
  C: {omitted: heading, title: {zh: 证书和通知书内页, en: Inner pages of certificates and notices}}
  C.1: {omitted: heading, title: {zh: 检定证书内页, en: Certificates}}
  C.1.1: {encoded: [geometry-certificate, orifice-plate-items, isa-nozzle-items, long-radius-nozzle-items, venturi-nozzle-items, venturi-tube-items, tapping-and-pipe-items], title: {zh: 几何检测法证书, en: Certificate of the geometry method}}
  C.1.2: {encoded: [coefficient-certificate], title: {zh: 系数检测法证书, en: Certificate of the coefficient method}}
  C.1.3: {encoded: [error-certificate], title: {zh: 示值误差检测法证书, en: Certificate of the indication-error method}}
  C.2: {encoded: [geometry-certificate, coefficient-certificate, error-certificate], title: {zh: 检定结果通知书, en: Notice of failure}}
  formula 7: {encoded: [C_ij]}
  formula 8: {encoded: [alpha_ij]}
  formula 9: {encoded: [alpha]}
  formula 10: {encoded: [C_ij]}
  formula 11: {encoded: [Re_ij]}
  formula 12: {encoded: [C_i]}
  formula 13: {encoded: [C]}
  formula 14: {encoded: [E]}
  formula 15: {encoded: [E_ri]}
  formula 16: {encoded: [E_r]}
  formula 17: {encoded: [E_ij]}
  formula 18: {encoded: [E_ij]}
  formula 19: {encoded: [E_i]}
  formula 20: {encoded: [E]}
  formula 21: {encoded: [E_ri]}
  formula 22: {encoded: [E_r]}
  table 1: {omitted: definition}
  table 2: {encoded: [device_mpe]}
  table 3: {encoded: [meter_mpe]}
  table 4: {encoded: [error-within-mpe, repeatability-within-limit], inspected: [documents, markings, appearance]}
  table 5: {encoded: [water_viscosity]}
