readings:
  wedge-ratio-limit:
    clause: 5.5.2
    printed:
      zh: 把 0.377 ≤ β ≤ 0.791 与 0.2 ≤ h/D ≤ 0.6 视为等同
      en: 0.377 ≤ β ≤ 0.791 and 0.2 ≤ h/D ≤ 0.6 are given as if equal
    adopted: {zh: 按 h/D 判定, en: h/D is judged}
    reason:
      zh: h/D 为 0.6 时 β 为 0.7915，而表 A.1 列有这种楔体
      en: At h/D = 0.6, β is 0.7915, and table A.1 lists that wedge
  scope-as-conditions:
    clause: 1
    printed: {zh: 适用于单相、亚音速、无脉动的流动, en: "The text covers single-phase, subsonic, steady flow"}
    adopted:
      zh: 这三项是试验条件。流量计算不判定 5.2 至 5.4 和第 6 章
      en: These three are conditions. The flow method does not judge 5.2 to 5.4 or chapter 6
    reason: {zh: 几何和安装各有其方法, en: Geometry and installation have methods of their own}
  subsonic-by-pressure-ratio:
    clause: 1
    printed: {zh: 流动应保持亚音速，未给出判据, en: "The flow must stay subsonic, with no test for it"}
    adopted:
      zh: 由记录声明；但气体的压力比不高于临界压力比时，声明无效
      en: The record states it, but cannot do so for a gas at or below the critical pressure ratio
    reason:
      zh: 喉部的压力不高于下游取压口处，此时已达音速。其他形状的装置不受 5.6 的 0.75 限制
      en: The pressure in the throat is no higher than at the downstream tapping, so the flow there is sonic. The 0.75 of 5.6 does not bind a meter of another shape
  thermal-correction:
    clause: 4
    printed:
      zh: 宜把 D 和 h 修正到工作条件，但没有公式
      en: D and h should be corrected to working conditions, with no formula
    adopted:
      zh: 按记录所给的线膨胀系数，从测量尺寸时的温度起作线性修正；不作压力修正
      en: Linear expansion from the temperature of measurement, by coefficients in the record. Pressure is not corrected for
    reason: {zh: 所据文本未给出材料数据, en: The text we hold gives no data on materials}
  flow-uncertainty:
    clause: 4
    printed:
      zh: 流量的不确定度引用 ISO 5167-1，没有公式
      en: The uncertainty of the flow is left to ISO 5167-1, with no formula
    adopted:
      zh: 按 GUM 经式（1）和式（3）传播互不相关的分量。经标定的装置不计 D 和 h，但计入 C 随 Re 的变化；粘度的不确定度在记录给出时计入
      en: Uncorrelated components are propagated through formulas (1) and (3), as in the GUM. A calibrated meter counts none for D and h, but allows for the change of C with Re, and for the viscosity if the record states its uncertainty
    reason: {zh: 标定所得的 C 已吸收了 D 和 h 的误差, en: A calibrated C has absorbed the errors of D and h}
  unrounded-comparison:
    clause: 5.2
    printed: {zh: 未说明是否先修约再判定, en: Silent on rounding before judging}
    adopted:
      zh: 用未修约的值判定；只在报告时按“四舍六入五成双”修约一次
      en: Unrounded values are judged. They are rounded once, half to even, for reporting only
    reason: {zh: 即 GB/T 8170 的全数值比较, en: This is the full-value comparison of GB/T 8170}
  strict-limits:
    clause: 5.2.3
    printed: {zh: 粗糙度用“小于”，其他限值用“不超过”或区间, en: "Roughness is \"less than\"; other limits are \"not above\" or a range"}
    adopted: {zh: “小于”不含限值本身，其余包含, en: "\"Less than\" excludes the limit; the others include it"}
    reason: {zh: 按通常的字义, en: The ordinary sense of the words}
  tap-distance-origin:
    clause: 5.4.3
    printed: {zh: 取压口距“装置”的最近点 1D, en: "A tapping is 1D from the nearest point of the \"meter\""}
    adopted: {zh: 距楔体的最近点, en: From the nearest point of the wedge}
    reason: {zh: 取压口本身就是装置的一部分, en: The tappings are themselves part of the meter}
  extremes-together:
    clause: 5.5.1
    printed: {zh: 避免同时使用极值，未给出界限, en: "Extremes are not to be used together, with no figure"}
    adopted:
      zh: 内径、楔比和雷诺数都在各自限值的 10 % 以内时给出警告
      en: A warning when diameter, wedge ratio and Reynolds number are all within 10 % of a limit
    reason: {zh: 10 % 是本规则集所取的数值，故只作警告, en: "The 10 % is this rule set's own, so it only warns"}
  expansibility-limits:
    clause: 5.6
    printed: {zh: 式（5）在 τ = 1 和 κ = 1 时为 0/0, en: Formula (5) is 0/0 at τ = 1 and at κ = 1}
    adopted: {zh: 取其极限, en: Its limits are taken}
    reason:
      zh: 由 h/D 计算 β 时，表 A.1 的 180 个数值均可由此得出
      en: All 180 entries of table A.1 follow when β is computed from h/D
  uncertainty-rounding:
    clause: 5.8
    printed: {zh: 未说明不确定度如何修约, en: Silent on rounding an uncertainty}
    adopted: {zh: 扩展不确定度取两位有效数字，只进不舍, en: "An expanded uncertainty is reported to two significant digits, rounded up"}
    reason: {zh: 修约不应使不确定度变小, en: Rounding should not make an uncertainty smaller}
  cone-for-wedge:
    clause: 6.1
    printed: {zh: 6.1 和 7.1 的注中写作“锥形”, en: "6.1 and the note to 7.1 say \"cone\""}
    adopted: {zh: 楔形, en: Wedge}
    reason: {zh: 锥形装置属于第 5 部分, en: Cone meters are the subject of part 5}
  lengths-are-advice:
    clause: 6.2
    printed: {zh: 表 1 称“推荐”，6.3.1.1 又称“规定”, en: "Table 1 is \"recommended\", but \"specified\" in 6.3.1.1"}
    adopted:
      zh: 直管段长度是建议；它仍界定应为圆柱形的管段
      en: The straight lengths are advice. They still bound the pipe that must be cylindrical
    reason: {zh: 以表的标题为准, en: The title of the table decides}
  unlisted-fitting:
    clause: 6.2
    printed: {zh: 表 1 只列八种扰流件, en: Table 1 lists only eight fittings}
    adopted: {zh: 其他情形取表中最长的 22D，并加注说明, en: "Any other case takes its longest length, 22D, with a note"}
    reason:
      zh: 这是本规则集自定的；6.3.1.1 需要一个长度才能判定
      en: This is the rule set's own choice. 6.3.1.1 cannot be judged without a length
  upstream-deviation-from-d:
    clause: 6.3.1.1
    printed: {zh: “之差”缺少比较的对象, en: "A diameter \"differs\", from nothing stated"}
    adopted: {zh: 与 D 之差，并以 D 为平均直径, en: "It differs from D, and D is the mean diameter"}
    reason: {zh: 与 6.3.1.2 一致, en: As in 6.3.1.2}
  joint-is-a-section:
    clause: 6.3.1.1
    printed: {zh: 对“任一截面”作出规定；6.3.1.3 对连接处只限制平均直径, en: "It binds \"any section\", while 6.3.1.3 limits only the mean at the joint"}
    adopted:
      zh: 连接处也是一个截面：至少 4 个直径，各自与 D 相差不超过 2 %。此外仍须测量管道的一个截面
      en: The joint is a section too, with at least four diameters, each within 2 % of D. A section along the pipe is still needed
    reason: {zh: 连接处位于应为圆柱形的管段之内；单凭它看不出整段是否为圆柱形, en: "The joint lies in the length that must be cylindrical, but alone shows nothing of the rest of it"}
  thermowell-place:
    clause: 6.3.3
    printed: {zh: 建议把套管装在下游，其位置应在 4D 至 14D, en: "A thermowell is advised downstream, and shall be at 4D to 14D"}
    adopted:
      zh: 装在上游时给出警告；装在下游时距离是要求
      en: One upstream draws a warning. For one downstream the distance is a requirement
    reason: {zh: 距离是从下游取压口向下游量的, en: The distance runs downstream from the downstream tapping}
  fitted-curve:
    clause: 7.5
    printed: {zh: C 不是常数时应使用数学表达式，但没有公式, en: "A C that is not constant needs an expression, with no formula"}
    adopted:
      zh: 由记录选择常数、C = a + b/√Re 或 lg Re 的一至三次多项式，对各点的平均值作等权最小二乘拟合。标定范围是各点平均雷诺数的范围
      en: The record chooses a constant, C = a + b/√Re, or a polynomial of degree 1 to 3 in lg Re, fitted to the point means by unweighted least squares. The calibrated range is that of the points' mean Re
    reason:
      zh: 所据文本把形式留给用户。点数须多于系数，才能估计拟合的好坏
      en: The text we hold leaves the form to the user. There must be more points than coefficients to judge the fit
  few-repeats:
    clause: 7.6.3
    printed: {zh: 重复次数少时应使用适当的统计方法，但没有公式, en: "Few repeats need a suitable statistical method, with no formula"}
    adopted:
      zh: 各点平均值的 95 % 区间按 t 分布求得，与 k = 2 的其他分量方和根合成。曲线的不确定度由最大的单点不确定度与残差的 95 % 区间合成；拟合在试验点之间放大误差时，再乘以最大的放大倍数
      en: The 95 % interval of each mean comes from Student's t, and is added in quadrature to the other components at k = 2. The curve combines the largest point uncertainty with the 95 % interval of the residuals. Where the fit magnifies errors between its points, that is multiplied by the largest magnification
    reason:
      zh: 这样以 k = 2 表述的结果在小样本时仍有约 95 % 的包含概率，且偏于保守
      en: A result stated at k = 2 then keeps about 95 % coverage with small samples, and errs on the safe side
  least-counts:
    clause: 7.4
    printed: {zh: 试验点的数目应适合用途，未规定点数和次数, en: "The number of points is to suit the application, with no figure for points or runs"}
    adopted: {zh: 每点至少测量 2 次，点数至少比曲线的系数多 1 个, en: "At least two runs a point, and one point more than the curve has coefficients"}
    reason:
      zh: 这两个数是本规则集自定的；再少就无法按 7.6.3 作统计评定
      en: Both are this rule set's own. With fewer, the statistics that 7.6.3 asks for cannot be done
