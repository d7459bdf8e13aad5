# What the reader says of the cells of a lab's own sheets.
unread:
  zh: '"{text}" 未被读入任何字段，而它可能影响判定'
  en: '"{text}" is read into no field, and could bear on the verdict'
mend-pin:
  zh: "请在映射文件（--mapping）中写 pins: [{{at: {cell}, field: 字段名}}] 或 ignore_cells: [{cell}]"
  en: "write pins: [{{at: {cell}, field: FIELD}}] or ignore_cells: [{cell}] in a --mapping file"
so-unread:
  zh: 因此 {cell} 中的 "{text}" 未被读入；{mend}
  en: so "{text}" in {cell} is not read; {mend}
not-a-range:
  zh: '"{text}" 不是范围，应写成 12～120'
  en: '"{text}" is not a range, such as 12~120'
which-unit:
  zh: '"{text}" 未注明单位：可能是表格标题中的 {unit}，也可能是该字段通常的 {own}'
  en: '"{text}" has no unit: it may be in {unit}, as a caption says, or in the usual {own}'
mend-state-unit:
  zh: "请写明单位，或在映射文件（--mapping）中写 columns: {{{heading}: {field} ({unit})}}"
  en: "write its unit, or columns: {{{heading}: {field} ({unit})}} in a --mapping file"
past-validity:
  zh: 有效期至 {text}，不晚于试验日期，因此不会是本证书的有效期；若是标准器的，请写“标准器有效期至”
  en: a validity until {text} ends by the day of the test, so it is not the certificate's; if it is a standard's, label it "Standard valid until"
struck-alone:
  zh: '"{text}" 已划去，而本行其余读数没有划去；请填入正确的值，或划去整行'
  en: '"{text}" is struck out and the rest of its row is not; enter the right value, or strike the whole row'
called-void:
  zh: 备注为 "{text}"，但本行的读数仍在；请划去或删去本行，或修改备注
  en: the remark says "{text}", but the row's readings stand; strike or remove the row, or change the remark
other-count:
  zh: 此表有 {count} 项，而它所补充的表有 {earlier} 项，无法按顺序对应；请给两张表加上编号
  en: this table has {count} members and the one that it adds to has {earlier}, so they cannot be paired in order; number them in both
note-unread:
  zh: 以下文字未被读入：{cells}
  en: 'Text that was not read: {cells}'
note-struck:
  zh: 以下内容已划去，未被读入：{cells}
  en: 'Struck out, and so not read: {cells}'
note-means:
  zh: 以下各行等于其上各行的平均值或合计，不作为测量；若确是测量，请给各次编号：{cells}
  en: 'These rows equal the means or totals of the rows above them, and are not taken as runs; number the runs if they are: {cells}'
note-basis:
  zh: 表中所写的依据不是判定所用的文件：{cells}
  en: 'The sheet names another text than the one that it is judged by: {cells}'
note-goes-on:
  zh: 工作表 {cells} 没有表头，按前一张表的续表读入
  en: The sheet {cells} has no headings, and is read as the rest of the table before it
note-test:
  zh: 表中有多次试验，分别判定；本结果只含从此处开始的一次：{cells}
  en: 'The sheet holds several tests, which are judged apart. This is the one that starts at {cells}'
note-statistics:
  zh: 表中的统计值与其读数不符：{cells}
  en: "Statistics on the sheet that do not follow from its readings: {cells}"
note-uncompared:
  zh: 表中的以下结果无法核对：{cells}
  en: "Results on the sheet that could not be compared: {cells}"
note-arithmetic:
  zh: 表中的“{heading}”与计算结果不符：{cells}
  en: '"{heading}" on the sheet differs from what is computed: {cells}'
note-conclusion:
  zh: 表中的结论与判定结果（{verdict}）不同：{cells}
  en: "The sheet's own conclusion differs from the verdict ({verdict}): {cells}"
theirs-and-ours:
  zh: '{cell} 为 {theirs}，应为 {ours}'
  en: '{cell} has {theirs} for {ours}'
stray-unit:
  zh: 此处的单位 {unit} 不适用于任何字段，而表中有未注明单位的数值
  en: the unit {unit} given here suits no field, and the table has figures without a unit
late-unit:
  zh: 此处的单位 {unit} 不在表格上方，无法确定表中未注明单位的数值是否用它；请把单位写在表头或表格上方
  en: the unit {unit} does not stand above the table, whose figures have none; put it in the headings or above the table
unit-of-neighbour:
  zh: '"{text}" 未注明单位：可能与 {cell} 一样是 {unit}，也可能是该字段通常的 {own}'
  en: '"{text}" has no unit: it may be in {unit}, as {cell} is, or in the usual {own}'
caption-below:
  zh: '"{text}" 写在所指表格的下方；请把试验的名称写在各表上方'
  en: '"{text}" stands below the table that it names; put the name of each test above its table'
stale-mean:
  zh: 其他各点在此位置的一行都是平均值，而本行不等于其上各行的平均值；请更正或标明“平均值”，若确是测量，请给各次编号
  en: the other points have their means in this place, but this row is not the mean of those above; correct it or label it "Mean", or number the runs if it is one
mean-first:
  zh: 每个点的第一行都等于其下各行的平均值；请标明“平均值”并移到各次测量之后，若确是测量，请给各次编号
  en: the first row of each point equals the mean of those below it; label it "Mean" and move it below them, or number the runs if it is one
date-in-name:
  zh: 标准器名称 "{text}" 中含有日期；若是有效期，请在其前写“有效期至：”
  en: the name of the standard, "{text}", holds a date; if that is its validity, write "Valid until:" before it
note-pooled:
  zh: 从此处起又有一张表测量相同的点，且没有标题，已并入前表；若是另一次试验，请给两张表各加标题：{cells}
  en: 'Another table without a caption measures the same points, and is pooled with the first; caption both if they are two tests: {cells}'
