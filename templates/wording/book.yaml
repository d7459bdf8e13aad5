# The rule book.
title:
  zh: 规则手册
  en: Rule book
lead:
  zh: 本手册按条款顺序列出规则集实际执行的内容，供对照纸质文本校对。文字为转述，并非原文。
  en: This book sets out what the rule set does, in clause order, for proofreading beside the paper text. Its wording is a paraphrase.
literal:
  zh: 按所持文本的字面读法，含已知的笔误
  en: Takes the text we hold literally, known slips included
replaces:
  zh: 代替
  en: Replaces
method:
  zh: 方法
  en: Method
decision-conformity:
  zh: 判定是否合格
  en: decides conformity
decision-none:
  zh: 校准，不作合格判定
  en: a calibration, with no decision on conformity
contents:
  zh: 目录
  en: Contents
rules:
  zh: 规则
  en: Rules
no-clause:
  zh: 未对应条款的规则
  en: Rules that cite no clause
see:
  zh: 另见：
  en: 'See also:'
imported:
  zh: 引用的公式库
  en: Imported formulas
inputs:
  zh: 输入量
  en: Inputs
ledger:
  zh: 条款台账
  en: Ledger
reading:
  zh: 释读
  en: Reading
printed:
  zh: 所持文本：
  en: 'The text we hold:'
adopted:
  zh: 采用：
  en: 'Adopted:'
reason:
  zh: 理由：
  en: 'Reason:'
input:
  zh: 输入量
  en: Input
symbol:
  zh: 符号
  en: Symbol
unit:
  zh: 单位
  en: Unit
for-each:
  zh: 所属
  en: For each
allowed:
  zh: 可取值
  en: Possible values
default:
  zh: 默认值
  en: Default
type-integer:
  zh: 整数
  en: whole number
type-numbers:
  zh: 一组读数
  en: list of readings
type-flag:
  zh: 是或否
  en: yes or no
type-date:
  zh: 日期
  en: date
type-text:
  zh: 文字
  en: text
clause:
  zh: 条款
  en: Clause
subject:
  zh: 内容
  en: Subject
treatment:
  zh: 处理
  en: Treatment
numbered-formula:
  zh: 式 ({number})
  en: Formula ({number})
numbered-table:
  zh: 表 {number}
  en: Table {number}
encoded:
  zh: 已编码：
  en: 'Encoded:'
inspected:
  zh: 由人员检查：
  en: 'Inspected:'
omitted-definition:
  zh: 未编码：定义
  en: 'Not encoded: a definition'
omitted-procedure:
  zh: 未编码：操作步骤
  en: 'Not encoded: a procedure'
omitted-heading:
  zh: 标题
  en: A heading
omitted-reference:
  zh: 未编码：引用
  en: 'Not encoded: a reference'
omitted-informative:
  zh: 未编码：说明性内容
  en: 'Not encoded: informative'
omitted-layout:
  zh: 未编码：格式
  en: 'Not encoded: a layout'
case:
  zh: 情形
  en: Case
first-case:
  zh: 情形（取第一个成立的）
  en: Case (the first that holds)
then:
  zh: 则
  en: Then
numeric:
  zh: 数值方程，各量取下列单位的数值：
  en: 'A numerical-value equation, which takes these figures:'
scale:
  zh: 表中各值乘以 {scale}。
  en: Each entry is multiplied by {scale}.
match-exact:
  zh: '{axis}：须与表中一致。'
  en: '{axis}: only as listed.'
match-interval:
  zh: '{axis}：按区间查取，方括号含端点，圆括号不含。'
  en: '{axis}: by interval; a square bracket includes its end and a round one does not.'
match-linear:
  zh: '{axis}：线性内插，不外推。'
  en: '{axis}: interpolated linearly, never extrapolated.'
match-log:
  zh: '{axis}：按对数内插，不外推。'
  en: '{axis}: interpolated in its logarithm, never extrapolated.'
only-shown:
  zh: 仅供参考，不参与计算。
  en: Shown for reference; nothing is computed from it.
budget:
  zh: 各分量不相关，按方和根合成。测量模型：
  en: 'The root sum of squares of uncorrelated components. The model:'
relative-budget:
  zh: 各相对分量不相关，按方和根合成。测量模型：
  en: 'The root sum of squares of uncorrelated relative components. The model:'
component:
  zh: 分量
  en: Component
evaluation:
  zh: 评定类别
  en: Type
standard:
  zh: 标准不确定度
  en: Standard uncertainty
sensitivity:
  zh: 灵敏系数
  en: Sensitivity
distribution-normal:
  zh: 正态
  en: normal
distribution-rectangular:
  zh: 均匀
  en: rectangular
distribution-triangular:
  zh: 三角
  en: triangular
distribution-arcsine:
  zh: 反正弦
  en: arcsine
distribution-t:
  zh: t 分布
  en: Student's t
constraint:
  zh: 记录须自洽
  en: consistency of the record
note:
  zh: 提示
  en: note
per:
  zh: 对每个{group}
  en: 'For each: {group}'
when:
  zh: 适用条件：
  en: Applies when
decimals:
  zh: 报告至 {count} 位小数
  en: Reported to {count} decimal place(s)
significant:
  zh: 报告至 {count} 位有效数字
  en: Reported to {count} significant digit(s)
rounding-half-even:
  zh: 五成双
  en: half to even
rounding-up:
  zh: 只进不舍
  en: rounded up
only-if:
  zh: 仅在结论为下列之一时给出：
  en: 'Given only with the verdict:'
attestable:
  zh: 缺少数据时，可由操作人员确认。
  en: When its figures are missing, the operator may attest it.
source:
  zh: 来源：
  en: 'Source:'
examples:
  zh: '{count} 个示例'
  en: '{count} example(s)'
