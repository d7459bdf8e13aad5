# What a text editor shows for each key of a rule file: holder-key if there is one, else key.
rule-file:
  zh: metrule 规则文件
  en: A metrule rule file
zh:
  zh: 中文。
  en: The Chinese wording.
en:
  zh: 英文。
  en: The English wording.
format:
  zh: 文件格式的版本，现为 1。
  en: 'The version of the file format: 1.'
id:
  zh: 标识；规则集以 id@edition 引用，公式库以 id@version 引用。
  en: Its id. A rule set is known as id@edition, a library as id@version.
edition:
  zh: 版本，通常为年份。
  en: The edition, usually a year.
code:
  zh: 封面上的编号。
  en: The number as printed on the cover.
title:
  zh: 标题。
  en: The title.
status:
  zh: 现行、草案或已废止。
  en: In force, a draft or withdrawn.
in_force:
  zh: 施行的起止日期。
  en: The days on which it is in force.
from:
  zh: 第一天。
  en: The first day.
until:
  zh: 最后一天。
  en: The last day.
replaces:
  zh: 所代替文本的编号。
  en: The texts that it replaces.
revision:
  zh: 规则的含义每次改动都要提高。
  en: Raise it whenever the meaning of the rules changes.
version:
  zh: 公式库的版本。
  en: The library's version.
imports:
  zh: 引用的公式库，写作 名称@版本。
  en: Formula libraries, each as name@version.
methods:
  zh: 检定或校准的各种方法。
  en: The methods of verification or calibration.
decision:
  zh: conformity 判定合格与否；none 为校准。
  en: conformity gives pass or fail; none is a calibration.
summary:
  zh: 主要结果的符号。
  en: Symbols of the headline figures.
method-columns:
  zh: 每个组的简表所列的符号。
  en: The symbols in the compact table of each group.
for:
  zh: 所属的方法，默认为全部。
  en: 'The methods that this belongs to. Default: all.'
when:
  zh: 适用条件。
  en: The case in which it applies.
input-when:
  zh: 表单在何种情形下显示它。
  en: The case in which forms show it.
groups:
  zh: 记录中重复的部分，如检定点。
  en: The repeated parts of a record, such as test points.
inputs:
  zh: 记录中填写的量。
  en: What a record holds.
constraints:
  zh: 输入量之间必须成立的关系；不成立则拒收记录。
  en: What must hold between inputs for a record to be accepted.
tables:
  zh: 表，可像函数一样调用。
  en: Tables, which are called like functions.
functions:
  zh: 带参数的公式。
  en: Formulas with parameters.
values:
  zh: 计算得到的量，以符号为键。
  en: Computed quantities, keyed by symbol.
checks:
  zh: 判定项。
  en: What is judged.
notes:
  zh: 结果中不属于判定的提示。
  en: Remarks in a result that are not checks.
readings:
  zh: 对文本中笔误、矛盾或未作规定之处所采用的读法。
  en: What is adopted where the text has a slip, a conflict or a silence.
ledger:
  zh: 逐条说明每个条款、公式和表如何处理。
  en: How each clause, formula and table of the text is accounted for.
about:
  zh: 文件中印出的文字项。
  en: Headings for free text that documents print.
documents:
  zh: 证书和原始记录的版式。
  en: The layouts of certificates and record sheets.
label:
  zh: 供人阅读的名称。
  en: What people call it.
remark:
  zh: 规则手册中的备注。
  en: A remark for the rule book.
clause:
  zh: 条款号，如 A.1.1.6 或 7.2.2.2 d)。
  en: The clause's number, such as A.1.1.6 or 7.2.2.2 d).
equation:
  zh: 文本中公式的编号。
  en: The printed number of the formula.
aliases:
  zh: 实验室使用的其他表头。
  en: Other headings that labs use for it.
low_end_of:
  zh: 在一格中写出范围（如 12～120）的表头；本输入取其下限。
  en: Headings of a range in one cell, such as 12~120, whose low end is this input.
high_end_of:
  zh: 在一格中写出范围（如 12～120）的表头；本输入取其上限。
  en: Headings of a range in one cell, such as 12~120, whose high end is this input.
from_about:
  zh: about 中的一项；记录未给出本选项时，按该项文字的结尾（见 endings）确定。
  en: A heading of about, whose text gives this choice by its ending when the record is silent.
endings:
  zh: 各选项对应的文字结尾；取最先相符的一项。
  en: For each choice, the endings that imply it. The first that fits is taken.
also_from:
  zh: 记录未另行给出本输入时，这些表头下的文字若是它的取值，则同时给出本输入。
  en: Headings of text that gives this input as well, if the text is a value of it and the record gives no other.
in:
  zh: 上一级的组。
  en: The group that holds it.
key:
  zh: 在电子表格中区分各成员的字段。
  en: The field that tells one member from the next in a spreadsheet.
per:
  zh: 对该组的每个成员各有一个；默认为整份记录。
  en: 'The group for each of whose members it stands. Default: the record.'
input-type:
  zh: 输入的种类，默认为 number；numbers 为一组读数。
  en: 'The kind of input. Default: number; numbers is a list of readings.'
symbol:
  zh: 公式中使用的名称。
  en: Its name in formulas.
field:
  zh: 记录中使用的名称。
  en: Its name in records.
constraint-field:
  zh: 报错时所指的输入。
  en: The input at which the fault is reported.
unit:
  zh: 单位，如 mm、m3/h 或 "%"。
  en: A unit, such as mm, m3/h or "%".
above:
  zh: 物理上必须大于该值。
  en: Only figures above this are physically possible.
at_least:
  zh: 物理上可能的最小值。
  en: The least figure that is physically possible.
below:
  zh: 物理上必须小于该值。
  en: Only figures below this are physically possible.
at_most:
  zh: 物理上可能的最大值。
  en: The greatest figure that is physically possible.
one_of:
  zh: 允许的数值，或以其为键的表。
  en: The allowed numbers, or a table keyed by them.
choices:
  zh: 各选项及其名称。
  en: Each word that can be chosen, with its label.
default:
  zh: 记录未填时所取的值。
  en: Taken when the record is silent.
require:
  zh: 必须成立的条件；被测的一方写在左边。
  en: What must hold, with the measured side on the left.
text:
  zh: 供人阅读的表述。
  en: The statement, for people.
examples:
  zh: 输入及其应得的结果；期望值取自文本或独立计算。
  en: Inputs with the result that they must give, taken from the text or a calculation of your own.
explained:
  zh: 保留某条 lint 结果或某个变异的理由，以其代码或名称为键。
  en: Why a lint finding or a surviving mutant may stand, keyed by its code or name.
match:
  zh: 查表方式：精确、区间、线性内插或对数内插。
  en: 'How a key is found: exactly, by interval, or interpolated linearly or in its logarithm.'
table:
  zh: 文本中表的编号。
  en: The printed number of the table.
scale:
  zh: 各单元格均乘以该数。
  en: Each cell is multiplied by this.
by:
  zh: 各行的键是什么。
  en: What the rows are keyed by.
across:
  zh: 各列的键是什么。
  en: What the columns are keyed by.
columns:
  zh: 各列的键。
  en: The key of each column.
offsets:
  zh: 单向长表每行各格相对于行键的增量。
  en: For a long one-way table, what each cell of a row adds to the row's key.
rows:
  zh: 每行的键及其单元格。
  en: Each row's key with its cells.
header:
  zh: 仅供显示的表的表头。
  en: The headings of a table that is only shown.
lines:
  zh: 仅供显示的表的各行。
  en: The lines of a table that is only shown.
printed:
  zh: 文本的字面读法，其中各键代替本项的同名键。
  en: The literal reading of the text, as keys that replace the item's.
parameters:
  zh: 各参数及其单位；纯数写 ""。
  en: Each parameter with its unit; "" for a plain number.
formula:
  zh: 按 sympy 语法书写的公式；乘方写 **。
  en: A formula in sympy's syntax; a power is **.
cases:
  zh: 各条件及其结果，取第一个成立的。
  en: Each test with its result. The first that holds is taken.
ordered:
  zh: 各情形有意重叠。
  en: The cases are meant to overlap.
valid:
  zh: 公式的适用范围，范围之外无法判定。
  en: The range of the formula. Outside it the result is undetermined.
numeric:
  zh: 数值方程中各符号所取的单位。
  en: The unit in which a numerical-value equation takes each symbol.
function-numeric:
  zh: 各参数按其单位取纯数值。
  en: The parameters are bare numbers in their units.
source:
  zh: 出处。
  en: Where it comes from.
component-type:
  zh: A 类或 B 类评定。
  en: Type A or type B evaluation.
distribution:
  zh: 概率分布。
  en: The probability distribution.
standard:
  zh: 标准不确定度。
  en: The standard uncertainty.
expanded:
  zh: 扩展不确定度，须同时给出 k。
  en: The expanded uncertainty, with k.
k:
  zh: 包含因子。
  en: The coverage factor.
half_width:
  zh: 半宽，须同时给出分布。
  en: The half-width, with a distribution.
sensitivity:
  zh: 代替由模型求得的灵敏系数。
  en: Overrides the derivative of the model.
component-unit:
  zh: 声明一个只在模型中出现的量。
  en: Declares a quantity that only the model knows.
name:
  zh: 结果中使用的名称。
  en: Its name in results.
override:
  zh: 记录给出该输入时以它为准。
  en: An input that wins when the record gives it.
solve:
  zh: 由隐式方程求解。
  en: Solves an implicit equation.
solve-equation:
  zh: 含本量符号的方程 a == b。
  en: An equation a == b that holds the value's own symbol.
between:
  zh: 根所在区间的两端。
  en: The two ends between which the root lies.
lowest:
  zh: 表中满足条件的最小行键。
  en: The lowest row key of a table that meets a test.
row_of:
  zh: 表的名称。
  en: The table.
as:
  zh: 条件中代表行键的符号。
  en: The symbol that stands for the key in the test.
where:
  zh: 条件。
  en: The test.
budget:
  zh: 不确定度评定；本量为合成标准不确定度。
  en: An uncertainty budget. The value is the combined standard uncertainty.
model:
  zh: 测量模型。
  en: The measurement model.
relative:
  zh: 各分量和结果均为相对值。
  en: The components and the result are relative.
components:
  zh: 各不相关的分量，以符号为键。
  en: The uncorrelated components, keyed by symbol.
report:
  zh: 报告时的修约；判定总是用未修约值。
  en: How it is rounded for reporting. Checks judge the unrounded value.
decimals:
  zh: 小数位数。
  en: Decimal places.
significant:
  zh: 有效数字位数。
  en: Significant digits.
rounding:
  zh: 五成双，或只进不舍。
  en: Half to even, or up.
only_if_verdict:
  zh: 仅在这些结论下给出。
  en: Given only with these verdicts.
level:
  zh: 约束的对象：器具、试验，或仅为建议。
  en: 'What it binds: the instrument, the test, or neither.'
otherwise:
  zh: when 不成立时显示的理由。
  en: Why it does not apply when `when` is false.
attestable:
  zh: 写 false 则操作人员的确认不能代替数据。
  en: With false, the operator's word cannot stand in for its figures.
waivable:
  zh: 写 false 则不能作为偏离接受。
  en: With false, no deviation can accept its failure.
supports:
  zh: 本条件作为偏离接受时，无法判定的判定项。
  en: The checks that are undetermined when this condition is waived.
figures_outrank_words:
  zh: 写 true：次数类条件作为偏离接受时，依赖它的判定项无法判定；操作人员的确认不能推翻已有数据。
  en: With true, a waived count leaves what rests on it undetermined, and no attestation passes what the figures contradict.
plausible:
  zh: 合理范围 [下限, 上限]，或与相邻值的最大差别。不是规程条款。
  en: Its plausible range, [low, high], or how far it may be from its neighbours. No clause of the text.
doubts:
  zh: 合理性核查：数据之间是否相符。不是规程条款。
  en: The editor's own tests of whether the figures can be true. No clauses of the text.
hint:
  zh: 存疑时提示的可能原因。
  en: The likely cause, shown when the doubt is raised.
factor:
  zh: 最大值至多为最小值的多少倍。
  en: How many times the smallest the largest may be.
within:
  zh: 最大值与最小值至多相差多少。
  en: How far apart the largest and the smallest may be.
alike:
  zh: 各值应彼此接近的量。
  en: The input or value that should be like its neighbours.
unrepeated:
  zh: 其成员不应重复录入的组。
  en: The group whose members must not be entered twice.
doubt-of:
  zh: 参与比较的输入，默认为全部数值。
  en: "The inputs that are compared. Default: all numbers."
doubt-scatter:
  zh: 真实重复测量至少会有的相对分散，默认 0.05 %。
  en: "The least share by which true repeats scatter. Default: 0.05 %."
doubt-field:
  zh: 存疑时所指的输入。
  en: The inputs at which the doubt points.
doubt-across:
  zh: 在该组的所有成员之间比较。
  en: Compare across all the members of this group.
plausible-across:
  zh: 在该组的所有成员之间比较。
  en: Compare across all the members of this group.
plausible-between:
  zh: 合理范围的两端。
  en: The two ends of the plausible range.
plausible-cases:
  zh: 各条件及其合理范围，取第一个成立的。
  en: Each test with its range. The first that holds is taken.
plausible-at_least:
  zh: 合理的最小值。
  en: The least plausible figure.
plausible-at_most:
  zh: 合理的最大值。
  en: The greatest plausible figure.
kind:
  zh: 提示的类别。
  en: The kind of note.
reading-printed:
  zh: 所持文本的写法。
  en: What the text we hold says.
adopted:
  zh: 采用的读法。
  en: The reading that is adopted.
reason:
  zh: 理由。
  en: Why.
encoded:
  zh: 实现该条的各项的标识。
  en: Ids of the items that encode it.
inspected:
  zh: 以是非项回答该条的各项的标识。
  en: Ids of the items that answer it with a flag.
omitted:
  zh: 不编码的原因。
  en: Why it is not encoded.
# The head of a record.
record-format:
  zh: 记录格式的版本。
  en: The version of the record format.
record-rules:
  zh: 规则集的标识或文件夹。
  en: The id or folder of the rule set.
record-method:
  zh: 方法。
  en: The method.
record-id:
  zh: 记录编号。
  en: The record's own number.
record-about:
  zh: 文件中印出的文字。
  en: Text that documents print.
record-attested:
  zh: 操作人员确认：未填数据的试验条件均已满足。
  en: The operator's word for the test conditions whose figures are not given.
record-deviations:
  zh: 已接受的试验条件偏离。
  en: Failed test conditions that are accepted.
record-check:
  zh: 试验条件的标识。
  en: The id of the test condition.
record-reason:
  zh: 接受的理由。
  en: Why it is accepted.
# The layouts of documents.
issue:
  zh: 该版式用于哪些种类的文件；不写则供其他版式引用。
  en: The kinds of document that it lays out. Without any, it is a part for others to include.
landscape:
  zh: 横向排版。
  en: The pages lie on their side.
needs:
  zh: 缺少这些量时不出具。
  en: Figures without which it is not issued.
cover:
  zh: 封面上的字段。
  en: The fields on the cover.
blocks:
  zh: 依次排列的各部分。
  en: Its parts, in order.
heading:
  zh: 开始一个带编号的节。
  en: Opens a numbered section.
caption:
  zh: 该部分的小标题。
  en: The block's caption.
block-text:
  zh: 一段文字。
  en: A paragraph.
fields:
  zh: 各字段：输入量或计算量的符号、about.KEY，或带设置的这些名称。
  en: 'Fields: each the symbol of an input or value, about.KEY, or that with settings.'
block-across:
  zh: 每行的字段数。
  en: How many fields stand on a line.
block-table:
  zh: 以该组的成员为行。
  en: The group whose members are the rows.
block-columns:
  zh: 表的各列。
  en: The columns of the table.
numbered:
  zh: 给各行编号。
  en: The rows are numbered.
turned:
  zh: 各成员横向排列。
  en: The members run across the page.
symbols:
  zh: 名称后印出符号。
  en: Each label is followed by its symbol.
items:
  zh: 检定项目及其结果。
  en: Lines of items tested, with their results.
items-checks:
  zh: 该项目所汇总的判定项。
  en: The checks that the line sums up.
items-show:
  zh: 该项目旁印出的量。
  en: The figures printed on the line.
block-checks:
  zh: 列出这些级别的全部判定项。
  en: Every check of these levels.
block-budget:
  zh: 带不确定度评定的量。
  en: A value that has an uncertainty budget.
plot:
  zh: 图。
  en: A graph.
x:
  zh: 横轴的量。
  en: The figure along the horizontal axis.
y:
  zh: 纵轴的量。
  en: The figure along the vertical axis.
scatter:
  zh: 每个 y 所依据的单次结果。
  en: The single results behind each y.
curve:
  zh: 画成线的拟合值或采用值。
  en: A fitted or adopted figure to draw as a line.
band:
  zh: 画在零线两侧的限值。
  en: A limit to draw either side of zero.
log:
  zh: 横轴取对数。
  en: The horizontal axis is logarithmic.
include:
  zh: 在此处插入另一版式的各部分。
  en: Another layout whose blocks stand here.
show:
  zh: 一个名称，或一个范围的两端。
  en: One name, or the two ends of a range.
shown-columns:
  zh: 共用该表头的各列。
  en: Columns that share the label as their heading.
shown-symbol:
  zh: 印在名称后的符号。
  en: The symbol printed after the label.
written:
  zh: 数值前后的文字，以一对花括号代表数值。
  en: The words around the figure, for which a pair of braces stands.
number_label:
  zh: 文件编号的名称。
  en: What the document's number is called.
optional:
  zh: 记录未给出时略去。
  en: Left out when the record does not give it.
always:
  zh: 即使不适用也留出空格。
  en: A blank to fill in even where it does not apply.
wide:
  zh: 独占一行。
  en: Takes a whole line.
only_in:
  zh: 仅在这些种类的文件中印出。
  en: Printed only in these kinds of document.
