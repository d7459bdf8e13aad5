# The command.
serve:
  zh: 打开本机网页
  en: Serve the local web page
host-option:
  zh: 监听地址（默认 127.0.0.1，只有本机能访问）
  en: 'address to listen on (default: 127.0.0.1, this computer only)'
port-option:
  zh: 端口（默认 8765；0 表示任选空闲端口）
  en: 'port (default: 8765; 0 takes any free one)'
no-browser-option:
  zh: 不打开浏览器
  en: do not open the browser
serving:
  zh: metrule 正在上述地址运行。按 Ctrl+C 停止。
  en: metrule is running at this address. Press Ctrl+C to stop it.
open-to-others:
  zh: 警告：正在监听 {host}。没有登录和加密，能访问该地址的任何人都可以使用本服务，包括以本实验室名义生成文件。
  en: 'Warning: listening on {host}. There is no login and no encryption: anyone who can reach it can use it, and make documents in this laboratory''s name.'
port-busy:
  zh: '{host} 的端口 {port} 已被占用，metrule 可能已在运行；请用 --port 另选端口，或用 --port 0 任选空闲端口'
  en: port {port} on {host} is in use, perhaps by another metrule; choose another with --port, or any free one with --port 0
cannot-listen:
  zh: 无法监听 {host} 的端口 {port}：{cause}
  en: 'cannot listen on {host}, port {port}: {cause}'

# Refusals.
wrong-host:
  zh: 本服务不接受该主机名；请使用 metrule serve 显示的地址
  en: this server does not answer to that name; use the address that metrule serve printed
wrong-origin:
  zh: 不接受其他网站的页面发来的请求
  en: requests from the pages of other sites are refused
too-large:
  zh: 文件超过 {limit} MiB 的上限；请拆分文件，或使用 metrule check 命令
  en: The file is larger than the limit of {limit} MiB; split it, or use metrule check
multipart:
  zh: 请直接把文件内容作为请求体发送（curl --data-binary），不要使用表单上传
  en: send the file itself as the body (curl --data-binary), not as a form upload
not-found:
  zh: 没有这个地址
  en: there is nothing at this address
wrong-verb:
  zh: 该地址不接受这种 HTTP 方法
  en: this address does not take that HTTP method
parameter:
  zh: 参数缺失或有误（{problem}）
  en: this parameter is missing or wrong ({problem})
server-fault:
  zh: metrule 内部出错，详情见运行它的窗口。已输入的内容不受影响。
  en: metrule itself failed; the window in which it runs has the details. What you typed is safe.
no-server:
  zh: 无法连接 metrule，请重新运行 metrule serve。已输入的内容仍保存在此浏览器中。
  en: metrule does not answer; start metrule serve again. What you typed is still in this browser.
unreadable-file:
  zh: 无法读取 {name}，它可能已被修改；请重新选择
  en: '{name} cannot be read, perhaps because it has changed; choose it again'
not-kept:
  zh: 浏览器无法保存草稿，刷新页面会丢失；请下载记录
  en: The browser cannot keep this draft, so a reload would lose it; download the record

# Every page.
pages:
  zh: 页面
  en: Pages
page-check:
  zh: 判定
  en: Check
page-sheet:
  zh: 自有表格
  en: Your sheet
page-many:
  zh: 批量判定
  en: Many records
page-rules:
  zh: 规则手册
  en: Rule books
page-compare:
  zh: 规则比较
  en: Compare
page-api:
  zh: 接口
  en: API
page-missing:
  zh: 没有这个页面
  en: There is no such page
skip:
  zh: 跳到正文
  en: Skip to the content
needs-script:
  zh: 本页面需要启用 JavaScript。
  en: This page needs JavaScript.
regulation:
  zh: 规程
  en: Regulation
method:
  zh: 方法
  en: Method
printed:
  zh: 字面读法
  en: as printed
printed-group:
  zh: 按字面读法（含已知笔误）
  en: Taken literally, known slips included
formats:
  zh: Excel（xlsx、xls）、ods、CSV、YAML 或 JSON
  en: Excel (xlsx, xls), ods, CSV, YAML or JSON
close:
  zh: 关闭
  en: Close
print:
  zh: 打印
  en: Print
undo:
  zh: 撤销
  en: Undo

# The form.
start-title:
  zh: 判定一份记录
  en: Check a record
start-lead:
  zh: 选择规程和方法，边填写边得到结论，每个数字都可追溯到条款。
  en: Pick a regulation and a method. The verdict follows as you type, and every figure traces back to its clause.
drop-record:
  zh: 或把记录文件拖到这里
  en: Or drop a record file here
privacy:
  zh: 服务器不保存任何内容。草稿只留在此浏览器中。
  en: The server stores nothing. Your draft stays in this browser.
open-file:
  zh: 打开文件…
  en: Open a file…
example:
  zh: 示例
  en: Example
choose-example:
  zh: 合成示例…
  en: Synthetic example…
load:
  zh: 载入
  en: Load
new:
  zh: 新建
  en: New
blank-sheet:
  zh: ↓ 空白表格
  en: ↓ Blank sheet
opened:
  zh: 已打开 {name}
  en: Opened {name}
first-only:
  zh: 这里只打开了第一份记录；全部记录请用“批量判定”。
  en: Only the first record is open here; Many records judges them all.
cleared:
  zh: 已清空表单
  en: The form was cleared
skip-to-result:
  zh: 跳到结果
  en: Skip to the result
show-all:
  zh: 同时显示不适用于本情形的字段
  en: Also show the fields that do not apply to this case
record-id:
  zh: 记录编号
  en: Record number
section-case:
  zh: 基本情况
  en: The case
section-special:
  zh: 特殊情形
  en: Special cases
section-inspection:
  zh: 检查项目
  en: Inspection
section-measurements:
  zh: 参数与测量值
  en: Figures
section-conditions:
  zh: 试验条件
  en: Test conditions
section-about:
  zh: 证书信息
  en: For the documents
waiting:
  zh: 作出以上选择后，会显示更多字段。
  en: More fields appear as you make these choices.
attested:
  zh: 我确认未填写数据的试验条件均已满足
  en: I attest that the test conditions left blank were met
attested-hint:
  zh: 已填写的数据仍按数据判定。对器具的要求和点数、次数不能以此代替。
  en: Figures that you give are still judged. This never answers a requirement on the instrument, or a count.
deviations:
  zh: 接受的偏离
  en: Accepted deviations
deviations-hint:
  zh: 未满足的试验条件可在说明理由后接受，各文件都会注明。
  en: A failed test condition can be accepted with a reason. Every document prints it.
deviation:
  zh: 偏离
  en: Deviation
deviation-check:
  zh: 试验条件
  en: Test condition
deviation-reason:
  zh: 理由
  en: Reason
strays:
  zh: 其他内容
  en: Other entries
strays-hint:
  zh: 记录中有这些内容，但本方法没有对应的字段。删除之前它们一直保留。
  en: The record holds these, and this method has no field for them. They are kept until you remove them.
remove-all:
  zh: 全部删除
  en: Remove all
yes:
  zh: 是
  en: 'Yes'
no:
  zh: 否
  en: 'No'
by-default:
  zh: （{value}）
  en: ({value})
date-form:
  zh: 年-月-日
  en: YYYY-MM-DD
member:
  zh: '{label} {number}'
  en: '{label} {number}'
add:
  zh: 添加{name}
  en: 'Add: {name}'
add-another:
  zh: + 再添加一项
  en: + Add another
remove:
  zh: 删除{name}
  en: 'Remove: {name}'
removed:
  zh: 已删除{name}
  en: 'Removed: {name}'
needed:
  zh: 待填
  en: needed
does-not-apply:
  zh: 不适用于本情形
  en: does not apply in this case
grid-hint:
  zh: 可从 Excel 复制一片单元格，粘贴到任一格；连同表头复制时按表头对应各列。
  en: Paste a block from Excel into any cell. If you copy its headings too, columns are matched by name.
pasted:
  zh: 已粘贴 {count} 行
  en: 'Rows pasted: {count}'
pasted-readings:
  zh: 已粘贴 {count} 个读数
  en: 'Readings pasted: {count}'
not-pasted:
  zh: 以下各列没有对应的字段，未粘贴：{names}
  en: 'These columns match no field and were left out: {names}'
pasted-numbering:
  zh: 以下各列视为序号：{names}
  en: 'These columns were taken to number the rows: {names}'
paste-unclear:
  zh: 未粘贴：无法确定各列对应哪个字段。请连同表头一起复制。
  en: 'Nothing was pasted: the columns could be matched to the fields in more than one way. Copy the headings too.'
too-wide:
  zh: 未粘贴：从这一格起，表格的列数不够。请从更靠左的一格开始，或连同表头一起复制。
  en: 'Nothing was pasted: the block is wider than the grid from this cell. Start further left, or copy the headings too.'

# The result.
result:
  zh: 结果
  en: Result
record:
  zh: 记录
  en: Record
record-file:
  zh: 记录文件
  en: Record file
result-file:
  zh: 结果文件
  en: Result file
doc-certificate:
  zh: 证书
  en: Certificate
doc-audit:
  zh: 计算与判定过程
  en: Audit Trail
means-pass:
  zh: 各项要求均满足。
  en: Every requirement is met.
means-fail:
  zh: 器具至少有一项要求未满足。
  en: The instrument fails at least one requirement.
means-invalid:
  zh: 有试验条件未满足，不能对器具下结论。
  en: A test condition failed, so the instrument cannot be judged.
means-incomplete:
  zh: 尚有项目无法判定。
  en: Some checks cannot be decided yet.
means-calibrated:
  zh: 结果有效；本方法不作合格判定。
  en: The results stand. This method makes no pass or fail decision.
faulty:
  zh: 有误，未判定
  en: Not judged
means-faulty:
  zh: 请先改正以下内容。
  en: Mend these entries first.
not-met:
  zh: 未满足
  en: Not met
still-needed:
  zh: 待填（{count}）
  en: Still needed ({count})
open-checks:
  zh: 尚无法判定的检查项（{count}）
  en: Checks not yet decided ({count})
passed:
  zh: 已满足的检查项（{count}）
  en: Checks met ({count})
passed-attested:
  zh: 已满足的检查项（{count}，其中 {attested} 项凭操作者确认）
  en: Checks met ({count}, of which {attested} attested)
trace:
  zh: 查看计算过程
  en: See how it was computed
download:
  zh: 下载{name}（{format}）
  en: 'Download: {name} ({format})'

# A lab's own sheet.
sheet-title:
  zh: 读取实验室自己的表格
  en: Read your own workbook
sheet-lead:
  zh: 原样打开表格，即可看到每个单元格是如何读入的。读错或没读到的，点选后加以说明；这些说明可存为映射文件，用于同样格式的其他表格。
  en: Open it as it is, and see how each cell is taken. Point at what is misread and say what it is. Your corrections make a mapping, which then reads every sheet like it.
drop-sheet:
  zh: 把工作簿拖到这里
  en: Drop a workbook here
sheet-formats:
  zh: Excel（xlsx、xls）、ods 或 CSV
  en: Excel (xlsx, xls), ods or CSV
sheet-privacy:
  zh: 服务器不保存任何内容。文件和映射只保留在此标签页中，关闭前请保存映射。
  en: The server stores nothing. The file and the mapping stay in this tab only, so save the mapping before you close it.
close-file:
  zh: 关闭文件
  en: Close the file
choose-rules:
  zh: 选择规程…
  en: Choose a regulation…
choose-method:
  zh: 选择方法…
  en: Choose a method…
choose-first:
  zh: 请先在上方选择规程和方法。
  en: First choose the regulation and the method, above.
sheet-faulty:
  zh: 点击一项，说明该单元格是什么，或将其忽略。
  en: Click each of these, and say what its cell is or ignore it.
sheet-notes:
  zh: 关于原表的说明
  en: Notes on the sheet
show-sheet:
  zh: 查看表格
  en: Show the sheet
more-records:
  zh: 共 {count} 条；全部结果见“批量判定”页。
  en: '{count} in all; Many records judges every one.'
grid-keys:
  zh: 表格。方向键移动，按住 Shift 扩大范围，Enter 说明所选单元格
  en: The sheet. Arrow keys move, Shift extends, and Enter says what the cells are
point-hint:
  zh: 点击标签、表头或数值，或拖选一块区域，然后说明它是什么。
  en: Click a label, a heading or a value, or drag over a block, and say what it is.
address:
  zh: 所选单元格，如 B7 或 A5:F19
  en: The chosen cells, such as B7 or A5:F19
not-an-address:
  zh: 请写成 B7 或 A5:F19 的形式
  en: Write the cells as B7 or A5:F19
is-label:
  zh: 是字段的标签或表头
  en: Is the label or heading of
is-value:
  zh: 是字段的值
  en: Holds the value of
is-word:
  zh: 是本实验室的用词，意为
  en: Is our word for
is-columns:
  zh: 是表格，每列一个字段
  en: Table, a field to a column
is-rows:
  zh: 是表格，每行一个字段
  en: Table, a field to a row
headed-columns:
  zh: 第一行是表头
  en: The first row holds headings
headed-rows:
  zh: 第一列是表头
  en: The first column holds headings
field:
  zh: 字段
  en: Field
choose-field:
  zh: 选择字段…
  en: Choose a field…
skip-column:
  zh: （不读入）
  en: (not read)
unit:
  zh: 单位
  en: Unit
unit-unless-stated:
  zh: 单位：按表中所注，否则为 {unit}
  en: 'Unit: as stated, else {unit}'
unit-short:
  zh: 按所注，否则 {unit}
  en: As stated, else {unit}
apply:
  zh: 确定
  en: Apply
ignore:
  zh: 忽略
  en: Ignore
line-added:
  zh: 已加入映射：
  en: 'Added to the mapping:'
line-known:
  zh: 映射中已有这一条。
  en: The mapping says so already.
not-yet-taken:
  zh: 这些单元格尚未按此读入。请继续说明表格的其他表头，或拖选整张表格；也可以撤销。
  en: The cells are not read that way yet. Name the table's other headings or drag over the whole table, or undo.
fixed-caution:
  zh: 这一条按位置指定单元格，只适用于行列位置完全相同的表格。
  en: This line names cells by position, so it suits only sheets whose rows and columns stand in the same places.
fixed-cells:
  zh: 按位置
  en: by position
mapping-lines:
  zh: 映射内容（{count}）
  en: Lines of the mapping ({count})
load-mapping:
  zh: 载入映射…
  en: Load a mapping…
mapping-hint:
  zh: 映射文件说明本实验室表格中的标签和位置，可在“自有表格”页生成
  en: A mapping file says what a lab's own labels and cells are. Make one under Your sheet
mapping-in-use:
  zh: 映射：{name}
  en: 'Mapping: {name}'
mapping-here:
  zh: 在此生成
  en: made here
no-mapping:
  zh: 不使用映射
  en: Use no mapping
save-mapping:
  zh: 保存映射
  en: Save mapping

# Many records.
many-title:
  zh: 批量判定
  en: Check many records
many-lead:
  zh: 表格每次测量一行，编号相同的行属于同一份记录。点击任一行查看详情。
  en: In a spreadsheet each run is a row, and rows with the same id make a record. Open any row for its details.
drop-records:
  zh: 把表格或记录文件拖到这里
  en: Drop spreadsheets or record files here
choose-files:
  zh: 选择文件…
  en: Choose files…
own-rules:
  zh: 规程：按记录所写
  en: 'Regulation: as recorded'
own-method:
  zh: 方法：按记录所写
  en: 'Method: as recorded'
judging:
  zh: 正在判定 {name}…
  en: Judging {name}…
filter:
  zh: 按结论筛选
  en: Filter by verdict
every:
  zh: 全部
  en: All
search:
  zh: 搜索
  en: Search
verdict:
  zh: 结论
  en: Verdict
date:
  zh: 日期
  en: Date
findings:
  zh: 未满足的条款或错误
  en: Clauses not met, or faults
row-accepted:
  zh: 已接受偏离
  en: accepted
row-undetermined:
  zh: 无法判定
  en: undetermined
previous:
  zh: 上一页
  en: Previous
next:
  zh: 下一页
  en: Next
range:
  zh: 第 {first}–{last} 份，共 {count} 份
  en: '{first}–{last} of {count}'
no-match:
  zh: 没有符合的记录
  en: No record matches
edit:
  zh: 在表单中打开
  en: Open in the form

# Rules.
compare-this:
  zh: 与其他规则集比较
  en: Compare with another
save-book:
  zh: 保存规则手册
  en: Save this rule book
compare-title:
  zh: 比较两个规则集
  en: Compare two rule sets
compare-lead:
  zh: 逐条列出哪些要求收严、哪些放宽。加入记录后，还可看到哪些结论会改变。
  en: See, clause by clause, what tightens and what relaxes. Add records to see whose verdict would change.
compare-hint:
  zh: 选好两个规则集后按“比较”。
  en: Choose two rule sets and press Compare.
old:
  zh: 原规则
  en: Old
new-rules:
  zh: 新规则
  en: New
add-records:
  zh: 加入记录…
  en: Add records…
no-records:
  zh: 不使用记录
  en: Leave the records out
compare:
  zh: 比较
  en: Compare
comparing:
  zh: 正在比较…
  en: Comparing…

# The API.
api-title:
  zh: 供实验室系统调用的接口
  en: An API for laboratory systems
api-lead:
  zh: 请求体就是记录或文件本身，返回结果与 metrule check 相同。完整说明：
  en: 'The body is the record or the file itself, and the result is that of metrule check. The full description:'
api-request:
  zh: 请求
  en: Request
api-parameters:
  zh: 参数
  en: Parameters
api-answer:
  zh: 返回
  en: Answer
api-faults:
  zh: 无论结论如何，判定完成即返回 200。无法处理的输入返回 422，并列出每个错误的位置、原因和改法。
  en: Any verdict comes with status 200. Input that cannot be processed gets 422, with the place, cause and mend of each fault.
does-check:
  zh: 一份 JSON 记录的结果
  en: The result of one JSON record
does-check_file:
  zh: 文件中每份记录的结果或错误
  en: The result or the faults of each record in a file
does-read:
  zh: 表格中每个单元格的读入情况
  en: How each cell of a table or workbook is taken
does-document:
  zh: 一份记录的证书、原始记录或计算过程
  en: A certificate, record sheet or audit trail for one record
does-rule_sets:
  zh: 规则集及其方法
  en: The rule sets and their methods
does-book:
  zh: 规则手册
  en: The rule book
does-schema:
  zh: 该方法记录的 JSON Schema
  en: The JSON Schema of a method's records
does-form:
  zh: 该方法的字段、单位和选项
  en: A method's fields, units and choices
does-blank:
  zh: 空白记录表
  en: A blank record to fill in
does-diff:
  zh: 两个规则集的差异
  en: What differs between two rule sets
does-impact:
  zh: 差异，以及文件中结论会改变的记录
  en: The same, with the records of a file whose verdict changes
does-log:
  zh: 规则集的各次修订及其日期和理由
  en: A rule set's revisions, with their dates and reasons
does-pack:
  zh: 规则包：规则集连同公式库和修订历史
  en: A pack of the rule set, with its libraries and history
does-install:
  zh: 安装规则包（仅限本机）
  en: Install a pack (from this computer only)
does-remove:
  zh: 移除已安装的规则包（仅限本机）
  en: Remove an installed pack (from this computer only)
