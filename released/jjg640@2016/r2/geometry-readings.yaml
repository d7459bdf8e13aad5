# Slips, conflicts and silences in the text we hold, for the geometry method.

readings:
  orifice-reynolds-limit:
    clause: A.1.6
    printed:
      zh: 表 A.2：角接和 D-D/2 取压在 β > 0.56 时 Re_D ≥ 16000β²D
      en: Table A.2 asks for Re_D ≥ 16000β²D above β = 0.56, with corner or D and D/2 tappings
    adopted:
      zh: Re_D ≥ 16000β²；法兰取压的 170β²D（D 以 mm 计）不变
      en: Re_D ≥ 16000β². The flange limit 170β²D, with D in mm, stands
    reason:
      zh: 只有这样才在 β = 0.56 处与 5000 衔接；ISO 5167-2 的公开实现也如此
      en: Only this meets 5000 at β = 0.56, and public implementations of ISO 5167-2 use it

  corner-beta-gap:
    clause: A.1.6
    printed:
      zh: 表 A.2：角接取压的一行止于 β = 0.55，下一行从大于 0.56 开始
      en: In table A.2 one row for corner tappings ends at β = 0.55 and the next starts above 0.56
    adopted: {zh: 第一行止于 0.56, en: The first row ends at 0.56}
    reason:
      zh: D-D/2 取压即如此；否则两者之间没有限值
      en: It does so for D and D/2 tappings, and the ratios between would otherwise have no limit

  isa-beta-boundary:
    clause: A.1.6
    printed:
      zh: 表 A.2：ISA 1932 喷嘴的两行都含 β = 0.44
      en: Both rows of table A.2 for the ISA 1932 nozzle hold β = 0.44
    adopted: {zh: 取第二行，Re_D ≥ 2×10⁴, en: "The second row, Re_D ≥ 2×10⁴"}
    reason: {zh: 第二行明确允许该直径比下的这些雷诺数, en: That row expressly allows those Reynolds numbers at this ratio}

  roughness-table-numbers:
    clause: A.1.6
    printed: {zh: 表 A.2 末列引用表 A.4、A.5、A.6, en: "The last column of table A.2 cites tables A.4, A.5 and A.6"}
    adopted: {zh: 表 A.3、A.4、A.5；粗糙度在 A.3 下判定, en: "Tables A.3, A.4 and A.5. Roughness is judged under A.3"}
    reason: {zh: A.3.1 和 A.3.2 如此引用，表名也相符, en: "A.3.1 and A.3.2 cite them so, and the tables' titles agree"}

  pressure-ratio-scope:
    clause: A.1.6
    printed:
      zh: 表 A.2 只在孔板的 E_ε 栏写有 p₂/p₁ > 0.75
      en: Table A.2 has p₂/p₁ > 0.75 only in the orifice plate's cell for E_ε
    adopted:
      zh: 只对孔板、且记录给出气体的压力时判定；该栏适用于三种取压方式
      en: It is judged for plates alone, with any tappings, when the record gives the pressures of a gas
    reason:
      zh: 该限制属于可膨胀性系数，对液体没有意义；其他节流件的栏内没有限值
      en: The limit belongs to the expansibility factor, which a liquid lacks; the other elements' cells state none

  machined-tube-reynolds-limit:
    clause: A.1.6
    printed: {zh: 表 A.2：机械加工文丘里管 Re_D ≤ 2×10⁶, en: Table A.2 allows a machined Venturi tube Re_D ≤ 2×10⁶}
    adopted: {zh: 照原文判定；超过 10⁶ 时给出警告, en: "Judged as printed, with a warning above 10⁶"}
    reason:
      zh: 一些按 ISO 5167-4 编写的公开程序以 10⁶ 为上限；fluids 库的数据表中，C 在 10⁶ 以上由 0.995 变为 1.000。未核对 ISO 原文
      en: Some public programs that follow ISO 5167-4 stop at 10⁶, and a table in the fluids library has C go from 0.995 to 1.000 above it. The ISO text was not consulted

  coefficient-outside-table:
    clause: B
    printed: {zh: 附录 B 的公式以满足表 A.2 为前提, en: The formulas of annex B presume table A.2}
    adopted:
      zh: 超出范围时判为不合格，但仍列出公式的计算值，并注明不得使用
      en: Outside it the element fails; what the formulas give is still shown, with a note against using it
    reason:
      zh: 计算值有助于查找不合格的原因；缺少雷诺数时，与之无关的 C 也能给出
      en: The figures help to trace the failure, and a C that needs no Reynolds number can be given without one

  reynolds-range:
    clause: A.1.6
    printed: {zh: 未说明按哪个雷诺数判定, en: Silent on which Reynolds number is judged}
    adopted:
      zh: 记录给出一个雷诺数或一个范围；对范围，各限值和 C 的不确定度取其中最不利处
      en: The record gives one or a range. Over a range, each limit and the uncertainty of C are taken where they are worst
    reason: {zh: 证书对整个使用范围有效, en: The certificate speaks for the whole range of use}

  thickness-spread:
    clause: A.1.1.5
    printed:
      zh: A.1.1.4 对任何 D 都把板厚之差限为 0.001D；A.1.1.5 在 D < 200 mm 时限为 0.2 mm
      en: A.1.1.4 limits the spread of E to 0.001D for every D; A.1.1.5 allows 0.2 mm when D < 200 mm
    adopted:
      zh: 按 A.1.1.5；e 和 E 的上下限用于各自的平均值
      en: A.1.1.5. The limits on e and E themselves apply to their means
    reason: {zh: A.1.1.5 更具体，否则它永远不起作用, en: "A.1.1.5 is the more specific, and would otherwise never matter"}

  six-thicknesses:
    clause: 7.1.1.4
    printed: {zh: n = 3，在内、外两圈上测量, en: "n = 3, on two rings"}
    adopted: {zh: 共 6 个测得值, en: Six readings}
    reason: {zh: 每圈各测 n 个, en: Each ring takes n}

  bore-length-unread:
    clause: 7.1.1.4
    printed: {zh: 确认加工工艺后可不测 e, en: e may go unread once the making process is confirmed}
    adopted:
      zh: 记录声明后不判定 e；板厚仍不得小于 0.005D
      en: When the record says so, e is not judged, but E must still reach 0.005D
    reason: {zh: E 不小于 e，而 e 不小于 0.005D, en: "E is at least e, which is at least 0.005D"}

  plate-without-bevel:
    clause: A.1.1.7
    printed:
      zh: 未说明 E = e 的单向孔板是否要有斜角；E 与 e 相等没有公差
      en: Silent on whether a one-way plate with E = e needs a bevel; their equality has no tolerance
    adopted:
      zh: 无斜角由目测确认，或由所填的 e 与 E 相等得出；此时 e 取 E，不判定斜角；另测的 e 仍须在其限值内，且与 E 之差不得超过 0.001D
      en: Inspection, or an e equal to E as typed, shows that there is no bevel; e is then E and no angle is judged. An e read as well must be within 0.001D of E, and within its own limits
    reason:
      zh: A.1.1.4 允许 E = e，此时没有切斜角的余地；0.001D 是该条对两个 e 值之差的限值
      en: A.1.1.4 allows E = e, which leaves no room for a bevel; 0.001D is its limit between two readings of e

  reverse-face:
    clause: A.1.1.8 b)
    printed: {zh: 两个端面都只援引 A.1.1.1, en: Cites only A.1.1.1 for both faces}
    adopted: {zh: 照原文：另一端面只判定平面度, en: "As printed: only the flatness of the other face is judged"}
    reason: {zh: 未援引规定粗糙度的 A.1.1.2, en: "A.1.1.2, on roughness, is not cited"}

  nozzle-throat-deviation:
    clause: 7.1.2.3
    printed: {zh: 喉部直径的偏差按式（2）, en: The throat's deviation is by formula (2)}
    adopted: {zh: 按式（3）, en: Formula (3)}
    reason: {zh: A.1.2 (3) 的限值是相对于平均值的, en: The limit in A.1.2 (3) is relative to the mean}

  convergent-deviation:
    clause: 7.1.2.2
    printed: {zh: 按式（3），即相对于平均值, en: "By formula (3), from the mean"}
    adopted: {zh: 任意两个直径之差除以平均值, en: "The difference between any two diameters, over the mean"}
    reason: {zh: A.1.2 (2) 和 A.1.3.2 限制的是这个差, en: That is what A.1.2 (2) and A.1.3.2 limit}

  nominal-only:
    clause: A.1.2 (3)
    printed:
      zh: 此处及 A.1.3.3、A.1.5.3 的喉部长度和 A.1.5.4 c) 的粗糙度没有公差
      en: The throat lengths here and in A.1.3.3 and A.1.5.3, and a roughness in A.1.5.4 c), have no tolerance
    adopted: {zh: 测得值与名义值并列给出，不作判定, en: "The measured figure is shown beside the nominal one, and not judged"}
    reason: {zh: 不自拟公差, en: No tolerance is invented}

  equal-dimensions:
    clause: A.2.1.2 2)
    printed:
      zh: 此处的取压口间距、A.2.1.1 4) 的直径和 A.1.5.1 的长度要求相等，没有公差
      en: The distance here, the diameters of A.2.1.1 4) and the length in A.1.5.1 must equal something, with no tolerance
    adopted:
      zh: 按所填数值比较，或以检查结论为准；检查结论只能解释小的出入（直径 0.1 mm，长度 2 %）。角接取压口间距与规定值不等而无检查结论时不作判定；规定的轴线位置已在孔口之外时不合格
      en: Equal as typed, or as inspection finds, which answers only for a small difference (0.1 mm in the diameters, 2 % in the length). A corner distance that differs is undetermined without an inspection, and fails when the opening misses the place where its axis belongs
    reason:
      zh: 两个实测值很少恰好相等或成一半，不能仅凭读数的末位判为不合格；检查结论也不能推翻测得值。这两个界限是本规则集自定的
      en: Readings are seldom exactly equal or half, and a last digit should not condemn a device; nor may an inspection overrule them. The two bounds are ours

  tube-throat-finish:
    clause: A.1.5.4
    printed: {zh: 喉部 Ra < 10⁻⁵d, en: The throat's Ra is below 10⁻⁵d}
    adopted: {zh: 照原文, en: As printed}
    reason:
      zh: 它比其他节流件严十倍，但三项都这样写
      en: It is ten times stricter than for other elements, but all three items say so

  tube-diameter-ratio:
    clause: 7.1.7.2
    printed:
      zh: 表 1 允许 D 指文丘里管的上游直径，3.1.16 和 A.3.6 则用管道内径
      en: Table 1 lets D be a Venturi tube's upstream diameter; 3.1.16 and A.3.6 use the pipe's
    adopted: {zh: β 和各限值用管道内径 D, en: β and the limits use the pipe diameter D}
    reason: {zh: A.1.5.1 把 D_A 与 D 区分开并相互比较, en: A.1.5.1 tells D_A from D and compares the two}

  steam-tapping-size:
    clause: A.2.1.2 2)
    printed:
      zh: 蒸汽用的单独钻孔至少 4 mm，在小管道中超过 0.03D
      en: A single tapping for steam is at least 4 mm, which in a small pipe exceeds 0.03D
    adopted:
      zh: 两个范围没有交集时按以毫米给出的范围，并加注
      en: Where the two ranges do not meet, the one in millimetres holds, with a note
    reason:
      zh: 否则任何取压口都不能合格。有交集时文本要求两者都满足，故上限在 D = 133.3 mm（β > 0.65 时为 200 mm）处由 10 mm 跳到 4 mm
      en: No tapping could pass otherwise. Where they meet the text asks for both, so the greatest size steps from 10 mm to 4 mm at D = 133.3 mm, or at 200 mm when β > 0.65

  liquefied-gas-ring:
    clause: A.2.1.2 2)
    printed: {zh: 液化气体只列有单独钻孔的范围, en: Liquefied gas has a range only for single tappings}
    adopted:
      zh: 用环室时按清洁流体；单独钻孔只按 4 mm 至 10 mm
      en: With a carrier ring it counts as a clean fluid; single tappings take 4 mm to 10 mm alone
    reason:
      zh: 蒸汽用环室时也按清洁流体的范围；按管径的范围未提液化气体
      en: Steam with a ring has the clean fluid's range too, and the range by pipe size does not name liquefied gas

  ring-length-symbol:
    clause: A.2.1.2 3)
    printed: {zh: 不等式中写作 C/D, en: The inequality has C/D}
    adopted:
      zh: c/D，即夹持环长度；上、下游各用自己的内径和长度
      en: c/D, the length of the carrier ring. Each ring is judged on its own bore and length
    reason:
      zh: C 是流出系数，而同一项随即把 c 和 c′ 定为夹持环长度
      en: C is the discharge coefficient, and the same item goes on to name c and c′ as the rings' lengths

  remote-nozzle-tapping:
    clause: A.2.2.2
    printed: {zh: 未规定设在较远处的下游取压口的大小, en: Gives no size for a downstream tapping set further on}
    adopted: {zh: 只判定其距离, en: Only its distance is judged}
    reason: {zh: 角接取压口的大小限值不适用于它, en: The sizes of corner tappings do not apply to it}

  cast-tube-tap-distance:
    clause: A.2.4.4
    printed:
      zh: 范围写作 (0.5～0.25)D；两行都含 D = 150 mm
      en: The range reads (0.5 to 0.25)D, and both rows hold D = 150 mm
    adopted: {zh: 0.25D 至 0.5D；150 mm 取第一行, en: 0.25D to 0.5D; 150 mm takes the first row}
    reason: {zh: 两端写反了；第一行明确允许 150 mm, en: "The ends are reversed, and the first row expressly covers 150 mm"}

  venturi-nozzle-ring:
    clause: A.2.4.5
    printed:
      zh: 要求上游有夹持环，第 (2) 项又援引也可单独钻孔的 ISA 1932 喷嘴
      en: Asks for a carrier ring upstream, while item (2) refers to the ISA 1932 nozzle, which may have single tappings
    adopted: {zh: 要求夹持环, en: A carrier ring is required}
    reason: {zh: 这是专对文丘里喷嘴的明确要求, en: That is the express rule for this element}

  venturi-nozzle-slot:
    clause: A.2.4.5 (2)
    printed:
      zh: 第 (1) 项就取压口的位置援引 A.2.1.1，第 (2) 项规定上游取压口同 ISA 1932 喷嘴
      en: Item (1) cites A.2.1.1 on where the tappings lie; item (2) gives the upstream one the form of the ISA 1932 nozzle's
    adopted: {zh: A.2.1.1 对孔口边缘和深度的限值只用于喉部取压口, en: The limits of A.2.1.1 on edge and depth bind the throat tappings alone}
    reason: {zh: 上游是夹持环的环隙，ISA 1932 喷嘴对它没有这两项限值, en: "Upstream is a carrier ring's slot, which has no such limits in the ISA 1932 nozzle"}

  tube-pipe-extent:
    clause: A.3.5
    printed: {zh: 限制上游至少 2D 范围内的粗糙度，未规定测量管的长度, en: "Limits the roughness over at least 2D upstream, and sets no length for the pipe itself"}
    adopted: {zh: 记录给出的上游测量管短于 2D 时不合格；未给出时不判定长度, en: "An upstream pipe recorded as shorter than 2D fails; with no length on record, none is judged"}
    reason: {zh: 更短的测量管不能保证 2D 范围内的粗糙度；7.1.7 不要求测量其长度, en: "A shorter pipe cannot answer for the roughness over 2D, and 7.1.7 does not ask for its length"}

  roughness-interpolation:
    clause: A.3.1
    printed: {zh: 表 A.3、A.4 未给出内插方法，且写作 R_s, en: "Tables A.3 and A.4 give no way to interpolate, and write R_s"}
    adopted: {zh: 对 β 和 lg Re_D 线性内插；R_s 即 Ra, en: Linear in β and in log Re_D; R_s is Ra}
    reason:
      zh: 各列按雷诺数的对数近似等距；表 1 只定义了 Ra
      en: The columns are about evenly spaced in log Re_D, and table 1 defines only Ra

  roughness-symbol:
    clause: A.3.5
    printed:
      zh: 表 A.2 和 A.3.5 写 K/D，A.3.3 对同一限值写 Ra/D
      en: Table A.2 and A.3.5 write K/D where A.3.3 has Ra/D for the same limit
    adopted: {zh: 都用记录中的管道粗糙度, en: Both are the record's pipe roughness over D}
    reason: {zh: 7.1.7.1 只测量一种粗糙度, en: 7.1.7.1 measures only one roughness}

  wall-roughness-rows:
    clause: A.3.2
    printed: {zh: 表 A.6 的末八行与材料名称错位, en: The last eight rows of table A.6 are out of step with their materials}
    adopted:
      zh: 涂沥青和镀锌的归钢，其后四行归铸铁，末两行归石棉水泥；仅供参考
      en: The bituminized and galvanized rows read as steel, the next four as cast iron, the last two as asbestos cement. For reference only
    reason:
      zh: 末两行没有材料名称；此分组未与其他文件核对，不参与判定
      en: As it stands the last two rows have no material. This grouping is unchecked against any other document, and feeds no check
