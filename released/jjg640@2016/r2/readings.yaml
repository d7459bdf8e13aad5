# Slips, conflicts and silences in the text we hold. Those of the geometry method are beside its rules.

readings:
  unrounded-comparison:
    clause: 5
    printed:
      zh: 未说明比较前是否修约
      en: Silent on rounding before a comparison
    adopted:
      zh: 用未修约的值判定；仅在报告时按“四舍六入五成双”修约一次
      en: Unrounded values are judged; a figure is rounded once, half to even, for reporting only
    reason:
      zh: 即 GB/T 8170 的全数值比较法；修约不应使超差的仪表合格
      en: This is the full-value comparison of GB/T 8170; rounding should not pass a meter that is out of tolerance

  limits-included:
    clause: 5
    printed:
      zh: 用文字表述限值
      en: Limits are put in words
    adopted:
      zh: “小于”不含限值；“不超过”“不大于”“不小于”“在……之间”“优于”含限值
      en: "\"Less than\" excludes the limit; \"not exceeding\", \"not more than\", \"not less than\", \"between\" and \"better than\" include it"
    reason:
      zh: 按通常的用法
      en: The ordinary use of these words

  table-interpolation:
    clause: 7.2.2.2
    printed:
      zh: 表中只列出若干点
      en: Tables list a few points only
    adopted:
      zh: 线性内插，不外推；标有 ≤ 或 ≥ 的端点向该方向延伸
      en: Linear interpolation and no extrapolation; an end marked ≤ or ≥ extends that way
    reason:
      zh: 表外的值没有依据
      en: The text supports no figure outside a table

  last-day-of-validity:
    clause: 7.5
    printed:
      zh: 只给出周期的长短
      en: Gives only the length of the period
    adopted:
      zh: 有效期至检定日期加周期的前一日；该月没有对应日时至月末
      en: Valid until the date plus the period, less one day; where that month has no such day, until its last day
    reason:
      zh: 使有效期不长于周期
      en: The certificate then never outlasts the period

  period-is-advice:
    clause: 7.5
    printed:
      zh: 周期“一般”有上限，部分差压件可延长
      en: The period "normally" has a limit, which some elements may extend
    adopted:
      zh: 默认取未延长的上限；记录可另行指定，超过上限时给出警告
      en: The unextended limit is the default; a record may ask for another period, and is warned beyond the limit
    reason:
      zh: 是否延长取决于使用情况，须由检定机构决定
      en: An extension depends on service conditions, which the verifier must weigh

  in-service-items:
    clause: 7
    printed:
      zh: 表 4 未列几何项目，使用中检查也不检误差和重复性
      en: Table 4 names no geometric item, and leaves error and repeatability out of an in-service check
    adopted:
      zh: 三种方法的使用中检查都只做随机文件、标识、外观和参数的检查，不给出有效期
      en: In all three methods an in-service check needs the inspections only, and sets no date of expiry
    reason:
      zh: 表 4 中只有这些项目标为需检；检查不发新的检定证书
      en: Only those items are marked in table 4, and a check is not a new verification

  viscosity-at-10:
    clause: 7.2.2.2
    printed:
      zh: 表 5 中 10 ℃ 为 1.370e-6 m²/s
      en: Table 5 has 1.370e-6 m²/s at 10 °C
    adopted:
      zh: 1.307e-6 m²/s
      en: 1.307e-6 m²/s
    reason:
      zh: 按 IAPWS-95 算得 1.306e-6，表中其余五个值与其相差均在 0.1 % 以内
      en: IAPWS-95 gives 1.306e-6, and the five other entries agree with it within 0.1 %

  water-density-source:
    clause: 7.2.2.2
    printed:
      zh: 水的密度靠查表，但未给出表
      en: The density of water is looked up, but no table is given
    adopted:
      zh: 用记录中的值；没有时按 Tanaka（2001）公式计算
      en: The record's figure, else the formula of Tanaka (2001)
    reason:
      zh: 该公式在 0 ℃ 至 40 ℃ 与 IAPWS-95 相差不到 2e-6
      en: From 0 °C to 40 °C that formula is within 2e-6 of IAPWS-95

  transmitter-in-use:
    clause: 7.2.2.2
    printed:
      zh: 差压不低于 0.3 Δp_max，未说明是哪个上限
      en: Δp is at least 0.3 Δp_max, without saying of what
    adopted:
      zh: 该点所用差压变送器的量程上限
      en: The upper range limit of the transmitter in use at that point
    reason:
      zh: 同一句要求备有不同量程的变送器；若指装置的最大差压，小流量点都无法满足
      en: The same sentence asks for transmitters of different ranges; no low point could reach 0.3 of the device's own maximum

  numerical-constants:
    clause: 7.2.2.2
    printed:
      zh: 式（7）、（8）、（10）、（11）含常数 7.90847 和 0.3537，而表 1 用 SI 单位
      en: Formulas (7), (8), (10) and (11) hold the constants 7.90847 and 0.3537, while table 1 lists SI units
    adopted:
      zh: 常数照用，各量取公式下所列的单位
      en: The constants as printed, with the units listed under the formulas
    reason:
      zh: 这两个常数只在 m³/h、mm 和 kPa 下成立
      en: The constants hold only for m³/h, mm and kPa

  flow-coefficient-of-others:
    clause: 7.2.2.2
    printed:
      zh: 式（9）只适用于标准节流件
      en: Formula (9) covers standard elements only
    adopted:
      zh: 其他差压件取 C/√(1 − m²)；没有面积比时不给出
      en: C/√(1 − m²) for the others; none is given without an area ratio
    reason:
      zh: 对标准节流件 m = β²，两式一致
      en: For a standard element m = β², and the two agree

  extremes-are-of-c:
    clause: 7.2.2.2
    printed:
      zh: 式（14）的符号说明把 C_i 的最大、最小值称为流量系数
      en: The key to formula (14) calls the extremes of C_i flow coefficients
    adopted:
      zh: 流出系数
      en: Discharge coefficients
    reason:
      zh: 式（12）如此定义 C_i；两种系数只差一个常数因子，E 不变
      en: Formula (12) defines C_i so; the two differ by a constant factor, which leaves E unchanged

  error-needs-two-points:
    clause: 7.2.3.1
    printed:
      zh: 5 个检定点只是一般要求，而只有一个点时式（14）恒为零
      en: Five points is advice, and with one point formula (14) is always zero
    adopted:
      zh: 不同的流量点少于两个时 E 无法确定；同一设定流量下的重复点算一个
      en: E is undetermined with fewer than two different points; points at the same set flow count as one
    reason:
      zh: 单一流量不能说明系数随流量的变化
      en: One flow says nothing of how the coefficient varies with flow

  nominal-points:
    clause: 7.2.3.1
    printed:
      zh: 7.2.3.1 和 7.3.3.1 列出五个流量点，没有允差
      en: 7.2.3.1 and 7.3.3.1 list five flows, with no tolerance
    adopted:
      zh: 按所填的设定流量比较，仅作建议；低于最小流量的点不要求
      en: Set flows are compared as typed, as advice; a listed flow below the minimum is not asked for
    reason:
      zh: 不自拟允差；量程比小于 4 时 0.25 Q_max 在流量范围之外
      en: No tolerance is invented; with a turndown under 4, 0.25 Q_max is out of range

  procedure-adopted:
    clause: 7.3.2.2
    printed:
      zh: 方法与 7.2.2 相同
      en: The method is that of 7.2.2
    adopted:
      zh: 预运行、校零和稳定的要求适用；两台变送器和 0.3 Δp_max 的要求以及 7.2.1.4 的环境条件不适用
      en: Warm-up, zeroing and settling apply; the two transmitters, 0.3 Δp_max and the ambient ranges of 7.2.1.4 do not
    reason:
      zh: 整机检测用流量计自带的变送器；7.2.1.4 不在所引的条款之内
      en: A whole meter is tested with its own transmitter, and 7.2.1.4 is outside the clause cited

  totals-before-rates:
    clause: 7.3.2.2
    printed:
      zh: 式（17）和（18）任选
      en: Either formula (17) or (18)
    adopted:
      zh: 两种读数都有时用累积流量，并加注
      en: Totals, with a note, when a run gives both
    reason:
      zh: 累积流量覆盖整次检测，瞬时流量只是抽样
      en: A total covers the whole run, where a rate samples it

  error-is-magnitude:
    clause: 7.3.2.2
    printed:
      zh: 式（20）带 ± 号
      en: Formula (20) carries ±
    adopted:
      zh: 流量计的误差取绝对值；各点的误差保留符号
      en: The meter's error is the magnitude; each point keeps its sign
    reason:
      zh: 最大允许误差是对称的
      en: The MPE is symmetric

  percent-once:
    clause: 7.3.2.2
    printed:
      zh: 式（21）对已是百分数的量再乘 100 %
      en: Formula (21) multiplies by 100 % what is already in %
    adopted:
      zh: 不再乘 100
      en: No second factor of 100
    reason:
      zh: "% 即 1/100，故 100 % 等于 1"
      en: "% is 1/100, so 100 % is 1"

  reynolds-of-a-point:
    clause: C.1.2
    printed:
      zh: 证书上每点一个雷诺数，式（11）则按每次检测计算
      en: Certificates show one Re a point, while formula (11) gives one a run
    adopted:
      zh: 取该点各次的平均值；雷诺数不影响结论
      en: The mean over the point's runs; the verdict never needs it
    reason:
      zh: 两种实流方法对雷诺数都没有限值
      en: Neither flow method sets a limit on Re
