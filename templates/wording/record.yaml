# Faults in a record.
no-records:
  zh: 其中没有记录
  en: there is no record in it
several:
  zh: 其中有多条记录，而此处只能处理一条
  en: it holds several records, and only one is taken here
unknown-format:
  zh: 无法从扩展名判断格式，可读取 {endings}
  en: 'the ending does not name a known format: {endings}'
not-a-record:
  zh: '记录应由若干“字段: 值”组成'
  en: 'a record must be a set of field: value pairs'
too-large:
  zh: 记录超过 {limit} 项的上限
  en: the record has more than the limit of {limit} entries
too-many-names:
  zh: 记录中不同的字段名超过 {limit} 个的上限
  en: the record has more than the limit of {limit} different field names
no-rules:
  zh: 记录未指明规则集，请填写 rules 或使用 --rules
  en: the record names no rule set; give it rules, or use --rules
no-method:
  zh: 记录未指明方法，请填写 method 或使用 --method
  en: the record names no method; give it method, or use --method
unknown-field:
  zh: 方法 {method} 没有这个字段
  en: the method {method} has no such field
misplaced:
  zh: 该字段应写在 {home} 之下
  en: this field belongs under {home}
top-level:
  zh: 记录的顶层
  en: the top level of the record
needs-one:
  zh: 此处应为单个值，而不是列表或若干字段
  en: this takes one value, not a list or a set of fields
needs-fields:
  zh: '此处应为若干“字段: 值”'
  en: 'this must be a set of field: value pairs'
empty-list:
  zh: 列表为空，请填入数据或删去该字段
  en: the list is empty; fill it in or leave the field out
blank-member:
  zh: 列表中有空项
  en: this entry of the list is blank
given-twice:
  zh: '{name} 出现了两次'
  en: '{name} is given twice'
not-a-number:
  zh: '"{text}" 不是有限的十进制数'
  en: '"{text}" is not a number'
bounds:
  zh: '"{text}" 超出上限：至多 {digits} 位数字，指数不超过 ±{exponent}'
  en: '"{text}" is past the limits of {digits} digits and an exponent of ±{exponent}'
not-whole:
  zh: '"{text}" 不是整数'
  en: '"{text}" is not a whole number'
not-a-flag:
  zh: '"{text}" 不是“是”或“否”（true 或 false）'
  en: '"{text}" is not yes or no (true or false)'
not-a-date:
  zh: '"{text}" 不是形如 2026-04-12 的有效日期'
  en: '"{text}" is not a valid date such as 2026-04-12'
unknown-choice:
  zh: '"{text}" 不是可选值'
  en: '"{text}" is not one of the choices'
unknown-unit:
  zh: '"{text}" 中的单位 {unit} 无法识别'
  en: '"{text}" has the unknown unit {unit}'
wrong-unit:
  zh: '"{text}" 的量纲为{found}，此处需要{wanted}'
  en: '"{text}" has the wrong unit: {found}, where {wanted} is needed'
out-of-range:
  zh: '"{text}" 不可能，应{relation} {bound}'
  en: '"{text}" is not possible; it must be {relation} {bound}'
is>:
  zh: 大于
  en: above
is>=:
  zh: 不小于
  en: at least
is<:
  zh: 小于
  en: below
is<=:
  zh: 不大于
  en: at most
deviation-form:
  zh: 每项偏离须有且只有 check 和 reason
  en: a deviation takes a check and a reason, and nothing else
unknown-check:
  zh: 没有名为 {name} 的检查项
  en: there is no check {name}
cannot-waive:
  zh: '{name} 不是试验条件，不能作为偏离接受'
  en: '{name} is not a test condition, so it cannot be waived'
mend-lookalike:
  zh: 是否把数字 {digit} 写成了字母 {letter}？
  en: letter {letter} for {digit}?
mend-default-unit:
  zh: 不带单位的数以 {unit} 计
  en: a bare number is in {unit}
mend-rename:
  zh: '{found} 是否为 {name}？'
  en: is {found} meant to be {name}?
two-numbers:
  zh: '"{text}" 可能是 {one}，也可能是 {other}'
  en: '"{text}" is ambiguous: it may be {one} or {other}'
mend-decimal:
  zh: 请用小数点且不加千位分隔符，或在映射文件中写明 decimal
  en: use a decimal point and no thousands separator, or state decimal in a mapping file
two-dates:
  zh: '"{text}" 可能是 {one}，也可能是 {other}'
  en: '"{text}" is ambiguous: it may be {one} or {other}'
mend-date:
  zh: 请把年份写在最前，或在映射文件中写明 dates
  en: put the year first, or state dates in a mapping file
comma-in-list:
  zh: '"{text}" 中的逗号可能是小数点，也可能分隔两个读数，请用小数点，并用分号或“逗号加空格”分隔读数'
  en: 'the comma in "{text}" may be a decimal mark or part two readings; use decimal points, and a space between readings'
doubtful-unit:
  zh: '"{text}" 中的单位 {unit} 含义不明确'
  en: '"{text}" has the ambiguous unit {unit}'
mend-unit-case:
  zh: 请按正确的大小写写作 {one} 或 {other}
  en: write {one} or {other}, minding the capitals
mend-reference-state:
  zh: 标准状态下的体积不等于实际体积，不能自动换算；请确认该字段所要求的状态，再以 m3 或 L 填写
  en: a volume at reference conditions is not an actual one; give it in m3 or L, in the state that the field asks for
mend-day-count:
  zh: 这像是表格软件的日期序列值；请把单元格设为日期格式后重新导出
  en: it looks like a spreadsheet's count of days; format the cell as a date and export it again
mend-gauge-pressure:
  zh: 这是表压，而该字段未注明是表压；若该字段要求绝对压力，请加上大气压力，然后去掉表压标记
  en: it is a gauge pressure, and the field is not said to be one; add the atmospheric pressure if the field is absolute, then drop the gauge mark
mend-absolute-pressure:
  zh: 这是绝对压力，而该字段未注明是绝对压力；若该字段要求表压，请减去大气压力，然后去掉绝压标记
  en: it is an absolute pressure, and the field is not said to be one; subtract the atmospheric pressure if the field is gauge, then drop the absolute mark
