readings:
  air-density-exponent:
    clause: 7.4.1
    printed: {zh: 式（6）的指数为 0.0620，不含变量, en: "The exponent of formula (6) is 0.0620, with no variable"}
    adopted: {zh: 指数为 0.0620 t, en: The exponent is 0.0620 t}
    reason:
      zh: 湿度项须随温度增大，CIPM 近似式即此形式（其系数为 0.061）。20 ℃、50 %、101.325 kPa 时得 1.19919 kg/m³，按字面得 1.20286
      en: The humidity term must grow with temperature, as in the CIPM approximation (which has 0.061). At 20 °C, 50 % and 101.325 kPa this gives 1.19919 kg/m³, against 1.20286 literally
  unrounded-comparison:
    clause: 5.1
    printed: {zh: 未说明是否先修约再判定, en: Silent on rounding before judging}
    adopted:
      zh: 用未修约的值判定；只在报告时按“四舍六入五成双”修约一次
      en: Unrounded values are judged. They are rounded once, half to even, for reporting only
    reason:
      zh: 即 GB/T 8170 的全数值比较；先修约会使超差的流量计合格
      en: This is the full-value comparison of GB/T 8170. Rounding first would pass meters beyond the limit
  limits-included:
    clause: 5.2
    printed: {zh: 限值以“不超过”“不大于”“不小于”或区间表述, en: "Limits are worded as not above, not below, or as a range"}
    adopted: {zh: 这些表述包含限值本身；“高于”“大于”不包含, en: "These include the limit itself; \"above\" does not"}
    reason: {zh: 按通常的字义, en: The ordinary sense of the words}
  linearity-judged:
    clause: 5.1
    printed: {zh: 最大允许误差涵盖示值误差和线性, en: The MPE covers error and linearity}
    adopted:
      zh: 仪表系数法对两者分别判定；只有一个流量点时线性无法确定
      en: The K-factor method judges each. With only one set flow the linearity is undetermined
    reason: {zh: 线性只在 7.5 中定义，而单点的线性恒为零, en: "Only 7.5 defines linearity, and one point would always give zero"}
  documents-by-stage:
    clause: 6.1
    printed: {zh: 表 5 未列随机文件, en: Table 5 does not list the documents}
    adopted:
      zh: 首次检定和后续检定要求随机文件，使用中检查不要求
      en: Initial and subsequent verification require them; an in-service check does not
    reason:
      zh: 6.1 是对流量计的要求，而使用中检查只做表 5 所列项目
      en: 6.1 binds the meter, while an in-service check covers only the items of table 5
  temperature-change:
    clause: 7.1.2.3
    printed:
      zh: 温度变化在 ±0.5 ℃ 或 ±1 ℃ 之内，未说明基准
      en: The temperature changes within ±0.5 °C or ±1 °C, from no stated origin
    adopted: {zh: 相对于该次检定起始温度的最大偏离, en: The largest departure from the starting temperature of the run}
    reason:
      zh: 正负号意味着有一个起点。7.1.2.4 没有正负号，故压力取最大值与最小值之差
      en: The ± implies an origin. 7.1.2.4 has none, so pressure takes the highest less the lowest
  class-and-below:
    clause: 7.1.2.3
    printed: {zh: 0.5 级“及以下”（A.2 为“不高于”）, en: "Class 0.5 \"and below\", here and in A.2"}
    adopted: {zh: 0.5 级、1.0 级和 1.5 级, en: "Classes 0.5, 1.0 and 1.5"}
    reason:
      zh: 指准确度更低；0.15 级和 0.2 级另有规定
      en: It means lower accuracy; classes 0.15 and 0.2 have their own limit
  pulse-count-error:
    clause: 7.1.3.4
    printed: {zh: 未给出计数误差的算法, en: No formula for the error from counting pulses}
    adopted:
      zh: 取记录所给的值；未给出时，若一个脉冲已在限值内即满足，否则给出警告，并须有该值或操作者的确认
      en: The record's figure. Without one, the condition holds if one pulse is within the limit; if not, there is a warning, and the figure or the operator's word is needed
    reason:
      zh: 直接计数至多差一个脉冲，而脉冲插值或同步计数可以更好
      en: A plain counter is out by at most one pulse, but interpolation or synchronised gating does better
  unused-pulses:
    clause: 7.1.3.5
    printed: {zh: 检定时间和通流量的下限针对不带脉冲输出的流量计, en: The least duration and volume are set for meters without a pulse output}
    adopted:
      zh: 凡示值误差由读数求得的，都适用本条而不适用 7.1.3.4，即使同时记录了脉冲数
      en: They hold, in place of 7.1.3.4, whenever the error comes from the register, even if pulses are recorded too
    reason: {zh: 两条都是为了限制所用示值的分辨力的影响, en: Each clause limits the effect of resolution on the indication that is used}
  back-pressure-gauge:
    clause: 7.1.3.9
    printed: {zh: 未说明背压和蒸气压是表压还是绝压, en: Silent on whether back pressure and vapour pressure are gauge or absolute}
    adopted: {zh: 背压为表压，蒸气压为绝压, en: Back pressure is gauge; vapour pressure is absolute}
    reason:
      zh: 7.1.3.7 测量的是表压，7.1.3.8 将蒸气压与大气压相比；这样取也偏于安全
      en: 7.1.3.7 measures gauge pressures and 7.1.3.8 compares vapour pressure with the atmosphere. It is also the safer choice
  in-service-error:
    clause: 7.2
    printed: {zh: 使用中检查不必测量误差和重复性, en: An in-service check need not measure error or repeatability}
    adopted:
      zh: 两者不影响结论；若已测量且超差，给出警告
      en: Neither decides the verdict. If they were measured and exceed their limits, there is a warning
    reason: {zh: 遵循表 5，同时不隐瞒已知的超差, en: This follows table 5 without hiding a known fault}
  in-service-standard:
    clause: 7.1.3.1
    printed: {zh: 未说明 7.1.3 是否适用于使用中检查, en: Silent on whether 7.1.3 binds an in-service check}
    adopted:
      zh: 使用中检查不必给出标准器的有效期和技术指标；给出的必须符合
      en: An in-service check need not state the validity or fitness of a standard, but what it states must conform
    reason: {zh: 表 5 的必查项目不用标准器，而 7.1 涵盖全部计量器具控制, en: "The items that table 5 asks for use no standard, yet 7.1 covers every stage of control"}
  points-are-advice:
    clause: 7.3.4.1
    printed:
      zh: 流量点的数目、端点和均匀分布写在带“一般”的同一句中，且无容差
      en: The number, ends and even spread of the points share one sentence worded "generally", with no tolerance
    adopted:
      zh: 三者均为建议。最大间隔不超过最小间隔的两倍即视为均匀
      en: All three are advice. The spread is even when the widest step is at most twice the narrowest
    reason:
      zh: 两倍是本规则集所取的数值，只会引起警告；证书写明实际检定的流量范围
      en: The factor of two is this rule set's own and can only warn. The certificate states the range that was tested
  properties-at-facility:
    clause: 7.4.1
    printed: {zh: 式（2）至式（7）未说明 β 和 κ 取何处的状态, en: Formulas (2) to (7) do not say where β and κ are taken}
    adopted:
      zh: 取装置处的温度和压力；记录给出的膨胀系数、压缩系数或密度优先
      en: At the temperature and pressure of the facility. A run's own expansion, compressibility or density wins
    reason: {zh: 附录 E 把这些列放在标准装置数据之下, en: Annex E puts these columns under the facility}
  water-density:
    clause: 7.4.1
    printed: {zh: 式（5）未说明水的密度从何而来, en: Formula (5) gives no source for the density of water}
    adopted:
      zh: 取记录所给的值，否则用 Tanaka（2001）公式并加以说明
      en: The record's figure, else the Tanaka (2001) formula, with a note
    reason: {zh: 附录 D 只有膨胀系数和压缩系数, en: Annex D has only expansion and compressibility}
  range-factor-ends:
    clause: 7.4.3
    printed: {zh: 表 6 只列 2 至 10 次, en: Table 6 runs from 2 to 10 runs}
    adopted: {zh: 其他次数的重复性无法确定, en: Repeatability is undetermined for any other number}
    reason: {zh: 不外推表格, en: Tables are not extrapolated}
  error-keeps-sign:
    clause: 7.4.4
    printed: {zh: 取绝对值最大的误差, en: The error is the largest in magnitude}
    adopted: {zh: 保留其正负号；正负相等时取正值, en: "It keeps its sign; of two equal ones, the positive"}
    reason: {zh: 所取的是某一流量点的误差本身，而非其绝对值, en: "What is picked is the error of a point, not its magnitude"}
  period-end:
    clause: 7.7
    printed: {zh: 只给出周期的长度, en: Only the length of the period is given}
    adopted:
      zh: 有效期至检定日期加周期的前一天；该月没有对应日时至月末
      en: Valid until the date plus the period, less one day; where that month has no such day, until its last day
    reason: {zh: 检定当日计入周期, en: The day of the verification counts}
  viscosity-gap:
    clause: A.1
    printed:
      zh: 0.15 级和 0.2 级、工作介质 2 至 5 mPa·s 的情形没有对应条款
      en: No row covers 2 to 5 mPa·s at class 0.15 or 0.2
    adopted:
      zh: 适用 A.1：粘度一致，或给出粘度差异引入的误差
      en: "A.1 applies: the viscosities agree, or the record states the error that their difference causes"
    reason: {zh: A.1 是总则，A.2 至 A.4 是其例外, en: "A.1 is the general rule, and A.2 to A.4 are its exceptions"}
  working-liquid-itself:
    clause: A.1
    printed:
      zh: A.2 至 A.4 未说明是否也约束用工作介质本身进行的检定；“一致”没有允差
      en: A.2 to A.4 do not say whether they bind a test on the working liquid itself, and "alike" has no tolerance
    adopted:
      zh: 粘度数值相等，或记录声明一致时，即满足 A.1，不再判定 A.2 至 A.4 的粘度。两个数值相差超过 10 %，或用水代替 2 mPa·s 以上的介质时，声明不能免除这些条款
      en: Equal figures, or the record's word that they match, meet A.1, and the viscosities of A.2 to A.4 are not judged. The word does not lift them if the figures are over 10 % apart, or if water stands for a liquid above 2 mPa·s
    reason:
      zh: 这些条款针对 A.1 所说的其他介质，表 4 也只在需要时才用粘度计。10 % 是本规则集所取，即两次 ±5 % 的测量
      en: Those clauses serve the other liquids that A.1 admits, and table 4 has a viscometer only where needed. The 10 % is this rule set's own, for two measurements at ±5 %
  density-15-source:
    clause: B.3
    printed: {zh: 按 GB/T 1885 查表得到 ρ20 和 ρ15, en: ρ20 and ρ15 come from the tables of GB/T 1885}
    adopted:
      zh: 取记录所给的 ρ15；否则由 ρ20 按式（C.2）解出并加以说明
      en: ρ15 as given; else solved from ρ20 by formula (C.2), with a note
    reason: {zh: 本规则集不含 GB/T 1885 的表, en: This rule set does not hold the tables of GB/T 1885}
  compressibility-unit:
    clause: C.1
    printed: {zh: 式（C.1）的 κ 以 10⁻³/MPa 为单位, en: Formula (C.1) gives κ in 10⁻³/MPa}
    adopted: {zh: 乘以 10⁻³ 后再使用, en: It is multiplied by 10⁻³ before use}
    reason: {zh: 其他公式中 κ 的单位是 1/MPa, en: The other formulas take κ in 1/MPa}
  oil-rows-overlap:
    clause: C.2
    printed: {zh: 表 C.1 中 779 和 839 各属两行, en: 779 and 839 are each in two rows of table C.1}
    adopted:
      zh: 由记录指明油品，其密度须在该行范围内（含端点）
      en: The record names the oil, and its density must lie in that row, ends included
    reason: {zh: 原油一行与其余各行都重叠，仅凭密度无法选行, en: "Crude oil overlaps every other row, so density alone cannot choose"}
  expansion-step:
    clause: C.3
    printed:
      zh: 式（C.4）的 Δt 一般取 1 ℃，未说明 κ 的取法
      en: Δt in formula (C.4) is generally 1 °C; κ is not mentioned
    adopted:
      zh: Δt 取 1 ℃；两个密度均按式（C.2）计算，各用其自身温度下的 κ
      en: Δt is 1 °C. Both densities come from formula (C.2), each with κ at its own temperature
    reason:
      zh: 式（C.2）中的 κ 是该温度下的值。因此带压时 β 只能算到 89 ℃
      en: κ in formula (C.2) belongs to the temperature in hand. Under pressure, β therefore stops at 89 °C
  water-expansion-range:
    clause: D.1
    printed:
      zh: 表 D.1 从 5 ℃ 到 30 ℃，未说明如何内插
      en: Table D.1 runs from 5 °C to 30 °C, with no way to interpolate
    adopted: {zh: 线性内插；范围之外无法确定, en: Linear interpolation; undetermined outside}
    reason:
      zh: 不外推表格。251 个数值均与 IAPWS-95 相符
      en: Tables are not extrapolated. All 251 entries agree with IAPWS-95
  water-compressibility-range:
    clause: D.2
    printed:
      zh: 表 D.2 适用于 0 ℃ 至 50 ℃、0.3 MPa 至 0.5 MPa
      en: Table D.2 covers 0 °C to 50 °C, at 0.3 MPa to 0.5 MPa
    adopted:
      zh: 照表线性内插；流量计处压力超出时给出警告
      en: As printed, interpolated linearly, with a warning when the pressure at the meter is outside
    reason:
      zh: 表值与 IAPWS-95 相差不到 1 %，且随压力变化很小
      en: The entries are within 1 % of IAPWS-95, and change little with pressure
