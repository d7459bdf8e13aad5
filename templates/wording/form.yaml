# Forms, and the command that writes them.
command: {zh: 生成供填写的空白记录, en: Write a blank record to fill in}
option-method: {zh: 方法；规则集只有一种方法时可省略, en: The method; may be left out if the rule set has only one}
option-to:
  zh: 要写入的文件：.xlsx、.csv 或 .yaml；不指定则把 YAML 写到标准输出
  en: 'The file to write: .xlsx, .csv or .yaml. Without it, YAML goes to standard output'
option-set:
  zh: 预先填写一个字段，并略去因此不适用的字段；可多次使用
  en: Fill a field in, and leave out the fields that then do not apply; may be repeated
option-force: {zh: 覆盖已有的文件, en: Replace a file that exists}
unknown-format: {zh: '不能生成 "{name}" 格式的表单', en: 'a form cannot be written as "{name}"'}
not-a-setting: {zh: '"{text}" 不是“字段=值”的形式', en: '"{text}" is not of the form FIELD=VALUE'}
exists:
  zh: 文件已存在，其中可能已填有数据；请换一个文件名，或用 --force 覆盖
  en: the file exists and may hold readings; choose another name, or replace it with --force
text-too-long:
  zh: 有一段文字超过了单元格 {limit} 个字符的容量
  en: a text is longer than the {limit} characters that a cell holds
sheet: {zh: 记录, en: Record}
'yes': {zh: 是, en: 'yes'}
'no': {zh: 否, en: 'no'}
not-listed: {zh: 这不是下拉列表中的值。, en: This is not in the drop-down list.}
section-record: {zh: 记录, en: Record}
section-about: {zh: 证书与记录上的文字, en: Text for documents}
section-figures: {zh: 参数与读数, en: Particulars and figures}
section-inspected: {zh: 检查与确认, en: Inspected and confirmed}
how-workbook:
  zh: 请填写浅黄色单元格，未测的项目和多余的行留空，变灰的项目不适用。数值按标题中的单位填写，也可自带单位。行数不够时可插入行；复制本工作表可再填一条记录。
  en: >-
    Fill in the pale yellow cells. Leave blank what was not measured; what turns grey does not apply. A figure is in the
    unit of its label unless you type another after it. Insert rows as needed, and copy the sheet for another record.
how-csv:
  zh: 请在名称右侧或表头下方填写，未测的项目留空。是否类项目填“是”或“否”，其他可选值见文末。
  en: Fill in beside each label and below each heading. Leave blank what was not measured. Choices are listed at the end.
how-yaml:
  zh: 请在冒号后加一个空格再填写，未测的项目留空。数值按注释中的单位填写，也可自带单位。列表末尾未填的项会被略去。
  en: Type after each colon and a space. Leave blank what was not measured. Unused entries at the end of a list are dropped.
hint-rules: {zh: 请勿修改, en: Leave as it is}
hint-method: {zh: 请勿修改, en: Leave as it is}
hint-id: {zh: 本记录在结果中的名称, en: What results call this record}
hint-conditions_attested:
  zh: 填“是”即由操作人员确认：没有记录数值的试验条件均已满足
  en: With yes, the operator vouches for the test conditions whose figures are not recorded
hint-check: {zh: 未满足但予以接受的试验条件, en: A test condition that was not met and is accepted}
hint-reason: {zh: 会印在每份文件上, en: Printed on every document}
hint-date: {zh: 如 2026-04-12, en: Such as 2026-04-12}
hint-numbers:
  zh: 每格一个读数；格子不够时可在一格内用分号分隔
  en: One reading a cell; for more, part them with semicolons in one cell
hint-yaml-list: {zh: '读数列表，如 [1.01, 1.02]', en: 'a list, such as [1.01, 1.02]'}
hint-bound: {zh: '应{relation} {bound}', en: '{relation} {bound}'}
hint-default: {zh: '不填则为 {value}', en: '{value} if left blank'}
hint-clause: {zh: '条款 {clause}', en: 'clause {clause}'}
