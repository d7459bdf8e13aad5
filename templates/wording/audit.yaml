# The audit trail.
title:
  zh: 计算与判定过程
  en: Audit trail
record:
  zh: 记录编号
  en: Record
rules:
  zh: 依据
  en: Rules
method:
  zh: 方法
  en: Method
engine:
  zh: 引擎版本
  en: Engine
record-digest:
  zh: 记录摘要
  en: Record digest
outcomes:
  zh: 判定一览
  en: Outcomes
notes:
  zh: 说明
  en: Notes
calculation:
  zh: 计算
  en: Calculation
checks:
  zh: 逐条判定
  en: Checks, clause by clause
inapplicable:
  zh: 不适用的检查项
  en: Checks that do not apply
legend:
  zh: 函数含义
  en: What the functions mean
clause:
  zh: 条款
  en: Clause
check:
  zh: 检查项
  en: Check
level:
  zh: 类别
  en: Level
actual:
  zh: 实测值
  en: Actual
limit:
  zh: 限值
  en: Limit
margin:
  zh: 裕量
  en: Margin
outcome:
  zh: 判定
  en: Outcome
why:
  zh: 原因
  en: Why
quantity:
  zh: 量
  en: Quantity
symbol:
  zh: 符号
  en: Symbol
value:
  zh: 值
  en: Value
unit:
  zh: 单位
  en: Unit
equation:
  zh: 式 ({number})
  en: formula ({number})
table:
  zh: 表 {number}
  en: table {number}
because:
  zh: 因为
  en: since
reported:
  zh: 报告值
  en: reported
bare:
  zh: 数值方程，各量取下列单位的数值：
  en: 'A numerical-value equation, which takes bare numbers in these units:'
cells:
  zh: 所用表格数据
  en: cells used
weight:
  zh: 权重
  en: weight
interpolation-linear:
  zh: 线性插值
  en: linear interpolation
interpolation-log:
  zh: 按对数插值
  en: interpolation in the logarithm
adopted:
  zh: 采用读法
  en: As adopted
printed:
  zh: 字面读法
  en: As printed
reason:
  zh: 理由
  en: Reason
all-differences:
  zh: 全部差异
  en: Every difference
model:
  zh: 测量模型
  en: Model
component:
  zh: 分量
  en: Component
type:
  zh: 评定类别
  en: Type
distribution:
  zh: 分布
  en: Distribution
distribution-:
  zh: '—'
  en: '—'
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
standard:
  zh: 标准不确定度
  en: Standard uncertainty
relative-standard:
  zh: 相对标准不确定度
  en: Relative standard uncertainty
sensitivity:
  zh: 灵敏系数
  en: Sensitivity
overridden:
  zh: 由规则指定
  en: set by the rule
contribution:
  zh: 贡献
  en: Contribution
precision:
  zh: 判定使用未修约的精确值。此处的中间值显示十位有效数字，各量带单位代入，单位换算是精确的。
  en: Outcomes rest on exact, unrounded values. Working figures are shown to ten digits and go in with their units, which convert exactly.
colon:
  zh: ：
  en: ': '
semicolon:
  zh: ；
  en: '; '
given:
  zh: 已给出“{label}”
  en: '“{label}” is given'
not-given:
  zh: 未给出“{label}”
  en: '“{label}” is not given'
mean:
  zh: 其中平均值为
  en: about the mean
solves:
  zh: 是方程的根，代入验证：
  en: 'is the root; put in, it gives'
derivative:
  zh: （模型 y 对该量 x 的偏导数 ∂y/∂x）
  en: (∂y/∂x, of the model y in this quantity x)
relative-derivative:
  zh: （模型 y 对该量 x 的 (x/y)·∂y/∂x）
  en: ((x/y)·∂y/∂x, of the model y in this quantity x)
