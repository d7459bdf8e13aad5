# Slips, conflicts and silences in the text we hold.

readings:
  annex-numbers:
    clause: 8
    printed:
      zh: 附录 B 的条号以 A 开头，附录 C、D 以 B 开头，附录 E 以 C 开头；没有表 2 和 7.2.1.4 e)，表 C.7 有两个
      en: Annex B numbers its clauses A, annexes C and D number theirs B, and annex E its own C; there is no table 2 or 7.2.1.4 e), and two tables C.7
    adopted:
      zh: 按所印的编号引用：A 指记录格式，B 指证书，C 指附录 E
      en: "Numbers are cited as printed: A is a record sheet, B a certificate, and C annex E"
    reason:
      zh: 便于与文本对照
      en: They can then be found on the page

  unrounded-comparison:
    clause: 6
    printed:
      zh: 未说明比较前是否修约
      en: Silent on rounding before a comparison
    adopted:
      zh: 用未修约的值判定；仅在报告时按“四舍六入五成双”修约一次
      en: Unrounded values are judged; a figure is rounded once, half to even, for reporting only
    reason:
      zh: 即 GB/T 8170 的全数值比较法
      en: This is the full-value comparison of GB/T 8170

  uncertainty-rounded-up:
    clause: 7.2.2.4
    printed:
      zh: 未规定扩展不确定度的修约
      en: Silent on rounding an expanded uncertainty
    adopted:
      zh: 两位有效数字，只进不舍
      en: Two significant digits, rounded up
    reason:
      zh: 附录 E 把 0.562 报告为 0.57
      en: Annex E reports 0.562 as 0.57

  limits-included:
    clause: 6.2.1
    printed:
      zh: 用“优于”“不超过”“不低于”“以内”表述限值
      en: Limits are worded "better than", "not exceeding", "not less than" and "within"
    adopted:
      zh: 均含限值
      en: Each includes the limit
    reason:
      zh: 按通常的用法
      en: The ordinary use of these words

  stated-uncertainty:
    clause: 6.2.1
    printed:
      zh: 主标准器和压力波动（7.2.2.2 a)）都以流量计的不确定度为准
      en: The facility, and the fluctuation in 7.2.2.2 a), are held against the uncertainty of the meter
    adopted:
      zh: 指流量计标称的不确定度
      en: The uncertainty stated for the meter
    reason:
      zh: 它在校准前已知；而校准所得的不确定度已包含主标准器的分量
      en: It is known before the test, while the measured one contains the facility's own

  facility-covers-range:
    clause: 6.2.1
    printed:
      zh: 主标准器的流量范围应与流量计相适应
      en: The facility's range should suit the meter's
    adopted:
      zh: 覆盖流量计的整个范围
      en: It covers the meter's whole range
    reason:
      zh: 上、下限都是校准点
      en: Both ends of that range are calibration points

  pressure-equipment:
    clause: 6.2.2
    printed:
      zh: 表 3 不区分两类流量计
      en: Table 3 does not tell the two kinds of meter apart
    adopted:
      zh: 数字压力表和压力源的指标只对智能流量计检查
      en: The figures for the pressure gauge and pressure source are checked for smart meters only
    reason:
      zh: 表中所列用途是校准差压变送器，普通流量计没有变送器
      en: Their listed use is to calibrate the transmitter, which a plain meter lacks

  table-1-for-reference:
    clause: 5.1
    printed:
      zh: 表 1 列出不确定度的上限，表注又说不作判据
      en: Table 1 lists limits of uncertainty, and its note says that they are no criterion
    adopted:
      zh: 只供参考；结论为“已校准”，不判合格与否
      en: Shown for reference; the verdict is calibrated, with no pass or fail
    reason:
      zh: 依照表注
      en: The table's own note

  general-inspection:
    clause: A.2.1
    printed:
      zh: 记录和证书有外观、铭牌两栏，正文却无要求
      en: The forms have lines for appearance and nameplate, but no clause sets a requirement
    adopted:
      zh: 有问题时给出警告，校准仍然有效
      en: A defect is a warning, and the calibration stands
    reason:
      zh: 不自拟判据
      en: No criterion is invented

  evenly-spread:
    clause: 7.2.1.4
    printed:
      zh: 均匀选点并包括上、下限，没有允差
      en: Points are evenly spread and include both ends, with no tolerance
    adopted:
      zh: 上、下限按所填的数值比较；均布只作建议，最大间隔超过最小间隔的 1.5 倍时警告；重复的点算一个
      en: The ends are compared as typed; the spread is advice, and warns when a step exceeds 1.5 times the smallest; repeated points count as one
    reason:
      zh: 1.5 是本规则集自定的，为取整的设定值留出余地，不影响结论
      en: The 1.5 is this rule set's own; it leaves room for round settings and never changes a verdict

  no-set-flow:
    clause: 7.2.1.4
    printed:
      zh: 正文提到设定流量，附录 A、B 的记录却没有这一栏
      en: The clauses speak of set flows, but the record sheets of annexes A and B have no column for them
    adopted:
      zh: 未记设定流量时按实际流量判定：在上、下限或指定流量的 ±5 % 以内即视为该点；最小间隔大于平均间隔的 1/4 即视为不同的点。端点或点数不能这样判明时，须补充设定流量
      en: Without them the flows reached are judged. One within ±5 % of a limit or of the named flow is that point, and points differ if the smallest step is over a quarter of the mean step. Where that leaves the ends or the count open, the set flows are needed
    reason:
      zh: ±5 % 是正文对实际流量的允差；1/4 是本规则集自定的
      en: The ±5 % is the text's own tolerance on a flow; the quarter is this rule set's

  unit-of-a:
    clause: 7.2.1.5
    printed:
      zh: 式（1）和式（4）给 A 标了两种不同的单位
      en: Formulas (1) and (4) give A two different units
    adopted:
      zh: 流量单位除以 √Pa，即 L/min/Pa^0.5
      en: "That of the flow over √Pa: L/min/Pa^0.5"
    reason:
      zh: 式（5）算出的就是这个单位
      en: It is what formula (5) yields

  flow-in-place-of-volume:
    clause: 7.2.1.4
    printed:
      zh: 可以只记瞬时流量，但式（5）和（9）用体积和时间
      en: The flow alone may be recorded, yet formulas (5) and (9) use volume and time
    adopted:
      zh: 体积取流量与校准时间之积，式（9）照用
      en: The volume is that flow times the duration, and formula (9) stands
    reason:
      zh: A 不变；保留计时器分量只会使不确定度略大
      en: A is the same, and keeping the timer's term can only enlarge the uncertainty slightly

  mean-over-points:
    clause: 7.2.1.7
    printed:
      zh: 式（8）除以 n，而 n 是每点的读数个数
      en: Formula (8) divides by n, the number of readings at a point
    adopted:
      zh: 对 m 个校准点取平均
      en: The mean over the m points
    reason:
      zh: 求和是对校准点进行的，与式（4）相同
      en: The sum runs over the points, as in formula (4)

  zero-pressure-point:
    clause: 7.2.2.1
    printed:
      zh: 压力点包括下限，而下限为零时式（11）没有意义
      en: The pressure points include the lower limit, where formula (11) is meaningless if that is zero
    adopted:
      zh: 标准器示值在 ±1 Pa 以内的点视为零点；它计入点数，但不参与压力修正系数的计算
      en: A reference within ±1 Pa is the zero point. It counts as a point, and is left out of the pressure factor
    reason:
      zh: 零点由零点修正因子处理；±1 Pa 是表 3 中压力源的最大允许误差
      en: The zero correction deals with it, and ±1 Pa is the MPE of the pressure source in table 3

  pressure-ends:
    clause: 7.2.2.1
    printed:
      zh: 压力点包括上、下限，没有允差
      en: The pressure points include both limits, with no tolerance
    adopted:
      zh: 最低和最高的标准器示值与上、下限之差不超过量程的 1 %
      en: The lowest and highest reference readings are within 1 % of the span of those limits
    reason:
      zh: 记录的是示值而非设定值，不会恰好等于限值；1 % 是本规则集自定的
      en: The sheet records readings, not settings, and a reading seldom equals the limit. The 1 % is this rule set's own

  two-budgets:
    clause: 7.2.2.3
    printed:
      zh: 式（19）和式（C.9）是两种不同的评定
      en: Formulas (19) and (C.9) are two different budgets
    adopted:
      zh: 记录给全式（19）、（20）的分量时用式（19），否则用式（C.9）；只给一部分时加注说明
      en: (19) with (20) when the record gives all their components, else (C.9), with a note if it gives only some
    reason:
      zh: 附录 E 在记录了流量示值时用简化式，而示值总是要记录的
      en: Annex E takes the short form once flow readings are recorded, and they always are

  reading-sensitivity:
    clause: C.3
    printed:
      zh: 式（C.9）和第一个表 C.7 中，流量示值的灵敏系数为 −0.5
      en: Formula (C.9) and the first table C.7 give the flow reading a sensitivity of −0.5
    adopted:
      zh: −1
      en: −1
    reason:
      zh: 这是式（C.2）的导数，也是第二个表 C.7 的取值；只有它能得出所印的 0.562、0.550、0.566（−0.5 得 0.516、0.513、0.517）
      en: It is the derivative of (C.2), as in the second table C.7, and alone gives the published 0.562, 0.550 and 0.566 (−0.5 gives 0.516, 0.513 and 0.517)

  timer-over-own-duration:
    clause: C.2.4.2
    printed:
      zh: 计时器分量按名义的 120 s 计算
      en: The timer's term is taken at a nominal 120 s
    adopted:
      zh: 最大允许误差除以 √3，再除以该次的实际时间
      en: Its MPE over √3, over that run's own duration
    reason:
      zh: 120 s 只是实例中的假定
      en: The 120 s is only an assumption of the worked example

  pressure-factor-scatter:
    clause: C.1.4.1
    printed:
      zh: u_r(N̄) 没有公式，表 C.2 给出 0.246 %
      en: u_r(N̄) has no formula; table C.2 gives 0.246 %
    adopted:
      zh: s/N̄，不除以 √n
      en: s/N̄, without √n
    reason:
      zh: 用未修约的数据得 0.245 %；除以 √n 则为 0.110 %
      en: That gives 0.245 % from the unrounded data, where √n would give 0.110 %

  example-short-runs:
    clause: C.1.4.4
    printed:
      zh: 附录 E 中最大流量点的三次校准都不足 120 s
      en: The three runs at the top flow in annex E last under 120 s
    adopted:
      zh: 如实报告不符合 7.2.2.2 d)；记录须声明接受该偏离
      en: They are reported as failing 7.2.2.2 d), and the record must accept the deviation
    reason:
      zh: 实例不改变正文的要求
      en: An example does not lift a clause

  example-figures:
    clause: C.1.4.2
    printed:
      zh: 最大流量点的系数在表 C.3 中为 0.9714，此后为 0.9814；最小流量点的结果为 0.9976；表 C.3 的标准流量比 60V/t 小 0.01 至 0.02 L/min
      en: The factor at the top flow is 0.9714 in table C.3 and 0.9814 after it; the result at the lowest is 0.9976; the reference flows of table C.3 are 0.01 to 0.02 L/min under 60V/t
    adopted:
      zh: 每点的原系数取记录所填的值（实例为 0.9814），不从预校准推出；中间结果不修约（得 0.99754）
      en: Each point's original factor is the one recorded (0.9814 in the example), not derived from the pre-calibration; nothing is rounded on the way (giving 0.99754)
    reason:
      zh: 表 C.5 和 C.9 的结果由 0.9814 得出；0.9976 是已修约数值的平均
      en: The results of tables C.5 and C.9 follow from 0.9814, and 0.9976 averages rounded figures

  last-day-of-interval:
    clause: 9
    printed:
      zh: 只建议间隔的长短
      en: Suggests only the length of the interval
    adopted:
      zh: 建议复校日期为校准日期加间隔的前一日；该月没有对应日时取月末
      en: Recalibration is suggested by the date plus the interval, less one day; where that month has no such day, by its last day
    reason:
      zh: 与检定证书有效期的算法一致
      en: It is how the validity of a verification certificate is counted
