# `metrule read`, and the web page on which a sheet's reading is corrected.
command:
  zh: 显示表格中每个单元格是如何读入的
  en: Show how each cell of a sheet is read
path:
  zh: 工作簿或 CSV 文件
  en: a workbook or a CSV file
format-option:
  zh: 输出格式（默认按 --to 的扩展名，否则为 text）
  en: 'output format (default: by the ending of --to, else text)'
written:
  zh: 已写入 {name}（记录 {records}，问题 {faults}）
  en: 'Wrote {name} (records: {records}, faults: {faults})'
title:
  zh: '{name} 的读入情况'
  en: How {name} was read
faults:
  zh: 问题（{count}）
  en: Faults ({count})
records:
  zh: 记录（{count}）
  en: Records ({count})
cells:
  zh: 单元格
  en: Cells
only-read:
  zh: 已读入
  en: Read
unread-mend:
  zh: "未读入（如需处理，可在映射文件中写 columns: {{标签: 字段名}}、ignore: [标签] 或 ignore_cells: [单元格]）："
  en: "Not read (to settle one, write columns: {{LABEL: FIELD}}, ignore: [LABEL] or ignore_cells: [CELL] in a --mapping file):"
legend:
  zh: 图例
  en: Legend
use-fault: {zh: 有问题, en: Fault}
use-unread: {zh: 未读入, en: Unread}
use-field: {zh: 已读入, en: Read}
use-computed: {zh: 表中的结果, en: Lab's result}
use-struck: {zh: 已划去, en: Struck out}
use-ignored: {zh: 已忽略, en: Ignored}
use-heading: {zh: 标签, en: Label}
use-furniture: {zh: 版面文字, en: Page text}
means-fault:
  zh: 处理之前不作判定
  en: Nothing is judged until it is settled
means-unread:
  zh: 未读入任何字段；结果的说明中会列出
  en: Read into no field; a note in the result lists it
means-field:
  zh: 已读入其下方所注的字段
  en: Read into the field that is named under it
means-computed:
  zh: 实验室自己算出的结果；只作核对，不用于判定
  en: The lab worked it out; it is compared with ours and never used
means-struck:
  zh: 表中已划去，不读入
  en: Struck through on the sheet, and so not read
means-ignored:
  zh: 按映射忽略
  en: The mapping passes it over
means-heading:
  zh: 标签、表头或单位，说明其他单元格的含义
  en: A label, heading or unit that says what other cells hold
means-furniture:
  zh: 标题、签名、页码等，与判定无关
  en: A title, signature, page number or the like, which bears on no verdict
cut:
  zh: 此表较大，有 {rows} 行、{columns} 列未显示。它们同样已经读过；所列问题所在的行都已显示。
  en: 'This sheet is large, so some of it is not shown (rows: {rows}, columns: {columns}). All of it was read, and the row of each listed fault is shown.'
hidden-rows:
  zh: 第 {first}～{last} 行未显示
  en: Rows {first}–{last} are not shown
blank-rows:
  zh: 第 {first}～{last} 行为空
  en: Rows {first}–{last} are blank
more-faults:
  zh: 另有 {count} 个问题未显示；metrule read 的 text 和 json 格式会全部列出。
  en: '{count} more faults are not shown; metrule read lists them all as text or json.'
member-number:
  zh: '{group}的序号'
  en: '{group} number'

# Refusals of a correction.
no-method:
  zh: 请先选择规程和方法
  en: Choose a regulation and a method first
no-cells:
  zh: 所选单元格都是空的
  en: The chosen cells are all blank
no-field:
  zh: 请选择字段；若是表格，每列或每行一个
  en: Choose a field; for a table, one for each of its columns or rows
no-line:
  zh: 映射无法表达这一说明：所选单元格没有可用作标签的文字，或者所注单位不一致
  en: 'No line of a mapping can say this: the cells have no words for a label, or they state different units'
wrong-unit:
  zh: '"{unit}" 不是“{field}”可用的单位'
  en: '"{unit}" is not a unit for {field}'
