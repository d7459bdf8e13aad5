# Faults in tables, workbooks and mapping files.
open-quote:
  zh: 此行的引号没有闭合
  en: a quotation mark that opens on this line is not closed
no-heading:
  zh: 此列有内容，但没有列名
  en: this column has entries but no heading
beyond-header:
  zh: '"{text}" 位于第 {line} 行表头的最后一列之外；若是小数逗号或文字中的逗号，请给该单元格加引号'
  en: '"{text}" is beyond the last heading of line {line}; a cell that holds the delimiter needs quotes'
unknown-heading:
  zh: 此方法没有这个名称的字段
  en: the method has no field of this name
mend-map:
  zh: "请改用字段名，或在映射文件（--mapping）中写 columns: {{{heading}: 字段名}} 或 ignore: [{heading}]"
  en: "rename it, or write columns: {{{heading}: FIELD}} or ignore: [{heading}] in a --mapping file"
mend-near-or-map:
  zh: "是否为 {name}？请在映射文件（--mapping）中写 columns: {{{heading}: 字段名}} 或 ignore: [{heading}]"
  en: "did you mean {name}? Write columns: {{{heading}: FIELD}} or ignore: [{heading}] in a --mapping file"
two-meanings:
  zh: 该名称可指多个字段，请写明其中之一：{names}
  en: 'this may name several fields; write one of: {names}'
needs-column:
  zh: 该字段属于 {group} 的每一项，应作为表格中的一列
  en: each member of {group} has its own, so it must be a column of the table
needs-teller:
  zh: 无法判断各行属于哪一项，请增加一列 {names}
  en: 'nothing tells which rows belong together; add a column: {names}'
blank-between:
  zh: 此处为空，而上下两行的值不同，无法判断本行属于哪一个，请填写
  en: this is blank between two different values, so the row could belong to either; fill it in
no-id:
  zh: 此行没有记录编号，其上也没有
  en: this row has no id, and there is none above it
unnumbered:
  zh: 同组其他列带有序号，此列没有，无法判断它属于哪一次，请为每一次各设一列
  en: the group's other columns are numbered and this one is not; give it a column for each number
number-twice:
  zh: 编号 "{text}" 已见于第 {line} 行；若上一级是重新开始的另一项，请增加一列为上一级编号
  en: the number "{text}" is also on line {line}; if the level above starts anew here, add a column that numbers it
differs:
  zh: '此处为 "{text}"，而{place} 为 "{first}"'
  en: 'this is "{text}", but {place} has "{first}"'
line:
  zh: 第 {line} 行
  en: line {line}
mend-one-record:
  zh: 一条记录只能有一个值；不同的记录请用不同的 id
  en: a record has one value for it; different records need different ids
mend-one-member:
  zh: 这些行属于同一项；若不是，请增加一列为各项编号
  en: these rows make one member; if they should not, add a column that numbers the members
error-value:
  zh: 单元格是表格软件的错误值 {text}，请改正公式或直接填入数值
  en: the cell holds the spreadsheet error {text}; mend the formula or type the value
no-stored-value:
  zh: 公式 {text} 没有保存计算结果，请用 Excel 或 WPS 打开、重新计算后保存
  en: the formula {text} has no stored value; open the file in a spreadsheet program, recalculate and save it
clock-time:
  zh: '{text} 是时刻格式，可能是“时:分”也可能是“分:秒”，请改填带单位的数'
  en: '{text} is a clock time, and may mean hours or minutes; type a number with its unit'
rounded-code:
  zh: 编号 "{text}" 被表格软件当作数值，末尾数字已丢失，请把单元格设为文本后重新输入
  en: a spreadsheet took the code "{text}" for a number and dropped digits; format the cell as text and type it again
scattered:
  zh: 从此处开始的记录结束之前已有 {limit} 行以上，请按 id 排序
  en: more than {limit} rows pass before the record that starts here ends; sort the table by id
damaged:
  zh: 文件已损坏或不是工作簿，请用表格软件打开后另存为 xlsx
  en: the file is damaged or is no workbook; open it in a spreadsheet program and save it as xlsx
locked:
  zh: 工作簿已加密，请去掉密码后保存
  en: the workbook is encrypted; save it without a password
web-page:
  zh: 该文件实为网页或 XML，其中没有表格（表格可能存放在另一个文件夹中）；请用表格软件打开后另存为 xlsx
  en: this is a web page or XML with no table of its own; open it in a spreadsheet program and save it as xlsx
binary:
  zh: 该文件是 .xlsb 二进制工作簿，请另存为 xlsx
  en: this is a binary workbook (.xlsb); save it as xlsx
unpacks-too-large:
  zh: 工作簿解压后超过 {limit} MiB 的上限，请另存为 CSV
  en: the workbook unpacks to more than the limit of {limit} MiB; save it as CSV
too-many-cells:
  zh: 工作簿超过 {limit} 个单元格的上限，请另存为 CSV
  en: the workbook has more than the limit of {limit} cells; save it as CSV
off-sheet:
  zh: 内容超出了 {rows} 行、{columns} 列的上限
  en: there is content beyond the limits of {rows} rows and {columns} columns
no-sheet:
  zh: 没有映射文件所列的工作表 {names}
  en: 'it has none of the sheets that the mapping lists: {names}'
mapping-key:
  zh: 映射文件没有这个键
  en: a mapping file has no such key
mapping-pairs:
  zh: '此处应为若干“本单位的写法: 标准写法”'
  en: 'this must be a set of pairs, your own name: the standard one'
mapping-list:
  zh: 此处应为名称的列表
  en: this must be a list of names
mapped-to-nothing:
  zh: 映射到的 {name} 不是此方法的字段
  en: it is mapped to {name}, which is no field of the method
mapping-option:
  zh: 映射文件，说明本单位自己的列名和写法
  en: a file that names your own columns and spellings
worded-number:
  zh: '序号处写的是 "{text}"，无法判断本行是否为一次测量；请改为序号，或删去本行'
  en: '"{text}" stands in place of a number, so this row may not be a measurement; number it or remove it'
too-wide:
  zh: 该行超过 {limit} 列的上限
  en: the row has more than the limit of {limit} columns
two-tests:
  zh: 同一张表中有“{one}”和“{other}”两次试验，不能合并判定；请分成两张表，或用映射文件的 ignore_cells 每次只读其一
  en: one table holds two tests, "{one}" and "{other}", which cannot be pooled; give each a table, or read one at a time with ignore_cells in a mapping file
not-cells:
  zh: '"{text}" 不是单元格或区域，应写成 B7、A5:F19、A5:F 或 记录!B7'
  en: '"{text}" is no cell or range, such as B7, A5:F19, A5:F or Data!B7'
pin-form:
  zh: 每一项应有 at 或 label，以及 field、heading、columns、rows 之一
  en: each pin needs at or label, and one of field, heading, columns and rows
pin-count:
  zh: 此处应有 {room} 个字段名，实有 {count} 个；不读的位置请写 ~
  en: there is room for {room} fields here, not {count}; write ~ for a place that is not read
not-a-table:
  zh: 该文件不是表格或工作簿，没有单元格可显示
  en: this is no table or workbook, so it has no cells to show
