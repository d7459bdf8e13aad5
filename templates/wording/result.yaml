# Words of results.
verdict:
  zh: 结论
  en: Verdict
verdict-pass:
  zh: 合格
  en: Pass
verdict-fail:
  zh: 不合格
  en: Fail
verdict-invalid:
  zh: 试验无效
  en: Invalid
verdict-incomplete:
  zh: 数据不全
  en: Incomplete
verdict-calibrated:
  zh: 已校准
  en: Calibrated
outcome-pass:
  zh: 符合
  en: pass
outcome-fail:
  zh: 不符合
  en: fail
outcome-warn:
  zh: 提醒
  en: warn
outcome-undetermined:
  zh: 无法判定
  en: undetermined
outcome-not-applicable:
  zh: 不适用
  en: not applicable
accepted:
  zh: 不符合，已接受偏离
  en: fail, deviation accepted
attested:
  zh: 由操作者声明
  en: attested
attested-clauses:
  zh: 由操作者声明满足的试验条件：{clauses}
  en: 'Test conditions taken on the operator''s word: {clauses}'
level-requirement:
  zh: 计量器具要求
  en: requirement
level-condition:
  zh: 试验条件
  en: condition
level-advice:
  zh: 建议
  en: advice
status:
  zh: 状态
  en: Status
status-in-force:
  zh: 现行
  en: in force
status-draft:
  zh: 草案
  en: DRAFT
marked-draft:
  zh: '{name} [草案]'
  en: '{name} [DRAFT]'
status-withdrawn:
  zh: 已废止
  en: withdrawn
in-force:
  zh: 有效期间
  en: In force
replaces:
  zh: 代替
  en: Replaces
revision:
  zh: 规则修订号
  en: Revision
imports:
  zh: 引用公式库
  en: Imports
digest:
  zh: 规则摘要
  en: Rule digest
inputs:
  zh: 输入
  en: Inputs
checks:
  zh: 检查项
  en: Checks
type-integer:
  zh: 整数
  en: whole number
type-numbers:
  zh: 读数列表
  en: list of readings
type-flag:
  zh: 是/否
  en: yes/no
type-date:
  zh: 日期
  en: date
type-text:
  zh: 文字
  en: text
when:
  zh: 当 {when}
  en: when {when}
yes:
  zh: 是
  en: yes
no:
  zh: 否
  en: no
note:
  zh: 注：
  en: 'Note:'
member:
  zh: '{label} {number}'
  en: '{label} {number}'
field:
  zh: '{label}（{field}）'
  en: '{field} ({label})'
missing:
  zh: 缺少 {fields}
  en: missing {fields}
more:
  zh: 另有 {count} 项
  en: and {count} more
against:
  zh: 实测 {actual}，要求 {limit}
  en: actual {actual}, limit {limit}
cited-table:
  zh: 表 {number}（{label}）
  en: table {number} ({label})
cited-formula:
  zh: 式 ({number})（{label}）
  en: formula ({number}) ({label})
only-when:
  zh: 仅当 {when} 时适用
  en: applies only when {when}
case-excluded:
  zh: 不适用于本情形
  en: does not apply in this case
uses-inapplicable:
  zh: '{label}不适用于本情形'
  en: '{label} does not apply in this case'
left-open:
  zh: 文本对此情形未作规定
  en: the text makes no provision for this case
no-case:
  zh: 不属于任何一种情形：{cases}
  en: 'none of the cases holds: {cases}'
outside-table:
  zh: '{at} 超出{table}的范围'
  en: '{at} is outside {table}'
outside-range:
  zh: 超出{formula}的适用范围 {range}
  en: 'outside the range of {formula}: {range}'
no-result:
  zh: '{formula}：{cause}'
  en: '{cause} in {formula}'
division-by-zero:
  zh: 除数为零
  en: division by zero
root-of-negative:
  zh: 对负数开方
  en: root of a negative number
logarithm:
  zh: 对非正数取对数
  en: logarithm of a number that is not positive
inverse-sine:
  zh: 自变量超出 −1 至 1
  en: an argument outside −1 to 1
overflow:
  zh: 数值过大或过小
  en: a number too large or too small
needs-two:
  zh: 至少需要两个值
  en: fewer than two values
no-members:
  zh: 没有可用的值
  en: no values
too-few-points:
  zh: 不同的点太少，无法拟合
  en: too few different points for the fit
no-root:
  zh: 区间内无解
  en: no root within the bracket
student:
  zh: 概率或自由度超出范围
  en: a probability or degrees of freedom out of range
whole-months:
  zh: 周期不是正整数个月
  en: a period that is not a whole number of months
note-draft:
  zh: '{code} 是草案，尚未生效'
  en: '{code} is a draft and is not in force'
note-not-in-force:
  zh: '{code} 在 {date} 并非现行有效'
  en: '{code} was not in force on {date}'
note-withdrawn:
  zh: '{code} 已废止'
  en: '{code} has been withdrawn'
note-printed:
  zh: 本结果按所持文本的字面读法计算，其中含已知的笔误
  en: This result takes the text we hold literally, known slips included
note-deviation:
  zh: 已接受的偏离：{check}。理由：{reason}
  en: 'Accepted deviation: {check}. Reason: {reason}'
note-needless-deviation:
  zh: 记录为“{check}”登记了偏离（{reason}），但该项并未判为不符合
  en: The record accepts a deviation from "{check}" ({reason}), but that check did not fail
note-unused:
  zh: 下列字段不适用于本情形：{fields}
  en: 'These fields do not apply in this case: {fields}'
note-rounding:
  zh: '“{check}”按未修约值判定（{exact}），仅看修约后的数字会得出相反的结论'
  en: '"{check}" is judged on unrounded values ({exact}); the reported figures would suggest the other outcome'
note-reading:
  zh: 结果与读法有关。所持文本：{printed}；采用：{adopted}。{differences}
  en: 'The result depends on a reading. The text we hold: {printed}. Adopted: {adopted}. {differences}'
difference:
  zh: '{label}：采用读法 {adopted}，字面读法 {printed}'
  en: '{label}: {adopted} as adopted, {printed} as printed'
word-and:
  zh: 且
  en: and
word-or:
  zh: 或
  en: or
word-not:
  zh: 非
  en: not
word-true:
  zh: 是
  en: true
word-false:
  zh: 否
  en: false
word-given:
  zh: 已给出
  en: given
word-valid:
  zh: 适用于
  en: valid for
word-root-of:
  zh: 求解
  en: the root of
word-within:
  zh: 其中
  en: within
word-otherwise:
  zh: 其他情形
  en: otherwise
word-undetermined:
  zh: 无法判定
  en: undetermined
word-not-applicable:
  zh: 不适用
  en: not applicable
