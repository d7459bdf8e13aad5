# Comparing rule sets.
command:
  zh: 按含义比较两个规则集
  en: Compare two rule sets by meaning
option-old:
  zh: 修订前：标识、文件夹，或 git:版本（另一方的文件夹在该版本时的内容）
  en: 'before: an id, a folder, or git:REV for the other side''s folder at that revision'
option-new:
  zh: 修订后：写法同上
  en: 'after: in the same forms'
option-records:
  zh: 另按两个规则集判定这些记录，列出结论改变者
  en: also judge these records under both, and list the verdicts that change
option-to:
  zh: 写入该文件；未指定格式时按扩展名选择
  en: write to this file; its ending gives the format, unless one is named
option-time-limit:
  zh: 证明所用时间的上限（秒，默认不限），超时者记为未能判定
  en: the most time for proofs (default none); what is left is undecided
unknown-format:
  zh: 没有名为 {name} 的输出格式
  en: there is no format {name}
no-git:
  zh: 无法运行 git；与历史版本比较需要安装 git
  en: git could not be run; comparing with a revision needs it
no-repository:
  zh: '{folder} 不在 git 仓库中'
  en: '{folder} is not in a git repository'
no-revision:
  zh: 仓库 {folder} 中没有版本“{revision}”
  en: the repository {folder} has no revision "{revision}"
not-at-revision:
  zh: 版本 {revision} 的 {folder} 中没有 ruleset.yaml
  en: '{folder} has no ruleset.yaml at revision {revision}'
not-a-rule-file:
  zh: 该版本中的 {name} 是链接、过大或名称不合规，不能作为规则文件
  en: '{name} at that revision is a link, too large or oddly named, and cannot be a rule file'
no-folder:
  zh: '{name} 未指明文件夹，请写成 git:版本:文件夹'
  en: '{name} names no folder; write git:REV:FOLDER'
title:
  zh: 修订对照表
  en: Comparison of revisions
no-changes:
  zh: 没有差异。
  en: No differences.
count:
  zh: '{effect} {count} 项'
  en: '{count} {effect}'
minor:
  zh: 编号和文字修改 {count} 项
  en: '{count} renumbered or editorial'
labelled:
  zh: '{label}：{text}'
  en: '{label}: {text}'
choice:
  zh: '{word}（{label}）'
  en: '{word} ({label})'
printed:
  zh: 按原文字面
  en: as printed
via:
  zh: 经由：{items}
  en: 'Through: {items}'
affects:
  zh: 影响：{items}
  en: 'Reaches: {items}'
row:
  zh: 第 {number} 项
  en: No. {number}
row-and-clause:
  zh: 第 {number} 项（{clause}）
  en: No. {number} ({clause})
witness:
  zh: 例证
  en: Witness
nothing-given:
  zh: 不给任何数据
  en: nothing is given
numeric:
  zh: 数值方程，单位为 {units}
  en: numerical values in {units}
ordered:
  zh: 依次取第一个成立的情形
  en: first case that holds
decimals:
  zh: '{digits} 位小数，{rounding}'
  en: '{digits} decimals, {rounding}'
significant:
  zh: '{digits} 位有效数字，{rounding}'
  en: '{digits} significant digits, {rounding}'
rounding-half-even:
  zh: 四舍六入五成双
  en: half to even
rounding-up:
  zh: 只进不舍
  en: rounded up
other-reading:
  zh: 另一种解读下的 {id}：{aspect}
  en: '{id} under the other reading: {aspect}'
legend:
  zh: 说明
  en: Key
effect-tightened:
  zh: 加严
  en: tightened
effect-relaxed:
  zh: 放宽
  en: relaxed
effect-mixed:
  zh: 有严有宽
  en: mixed
effect-undecided:
  zh: 未能判定
  en: undecided
effect-added:
  zh: 新增
  en: added
effect-removed:
  zh: 删除
  en: removed
effect-value-changed:
  zh: 数值改变
  en: value changed
effect-renumbered:
  zh: 编号或名称改变
  en: renumbered
effect-editorial:
  zh: 编辑性修改
  en: editorial
means-tightened:
  zh: 已证明：在输入的声明范围内，修订前不符合的，修订后也不能通过。
  en: 'Proved over the declared ranges of the inputs: nothing that failed before gets through now.'
means-relaxed:
  zh: 已证明：在输入的声明范围内，修订前能通过的，修订后不会被判为不符合。
  en: 'Proved over the declared ranges of the inputs: nothing that got through before fails now.'
means-mixed:
  zh: 两个方向各有一个例证。
  en: There is a witness in each direction.
means-undecided:
  zh: 方向既未被证明，也未被否定，需要人工审阅。
  en: No direction was proved or ruled out. Someone must read it.
means-added:
  zh: 只见于修订后。
  en: Only in the new rules.
means-removed:
  zh: 只见于修订前。
  en: Only in the old rules.
means-value-changed:
  zh: 计算、报告或读入的数值不同；对判定的影响见它所影响的检查项。
  en: A figure is computed, reported or read differently. The checks that it reaches show the direction.
means-renumbered:
  zh: 含义不变，编号或名称不同。
  en: The same meaning under another number or name.
means-editorial:
  zh: 含义不变，措辞、版式或写法不同。
  en: The same meaning in other words, layout or notation.
why-unproved:
  zh: 未能证明任何一个方向，也未找到两个方向的例证。
  en: Neither direction was proved, and no witness was found for both.
why-unequal:
  zh: 未能证明两者相等，也未找到使两者不同的数据。
  en: The two were not proved equal, and no figures were found on which they differ.
stuck:
  zh: 求解器在一个问题上运行 {seconds} 秒仍未结束。请化简其中的高次多项式，或为 diff 指定 --time-limit，使其记为未能判定
  en: the solver was stuck on one question for {seconds} s. Simplify polynomials of high degree, or give diff a --time-limit to leave it undecided
why-time:
  zh: 证明所用时间已达上限。
  en: The time for proofs ran out.
why-incomparable:
  zh: '{names} 的类型、量纲或所属分组已改变，前后无法比较。'
  en: The type, dimension or group of {names} changed, so the two cannot be compared.
why-applicability:
  zh: 能通过的记录相同，但“符合”与“不适用”的划分可能不同。
  en: The same records get through, but which of them pass and which are not applicable may differ.
why-level:
  zh: 能通过的记录相同，但级别不同。
  en: The same records get through, but at another level.
why-undetermined:
  zh: 能通过的记录相同，变化只在“不符合”与“无法判定”之间。
  en: The same records get through; the change is between failing and being undetermined.
why-no-witness:
  zh: 方向已证明，但未找到例证，两者也可能等价。
  en: The direction is proved, but no witness was found, so the two may even be equivalent.
why-too-large:
  zh: 公式过大或嵌套过深，未作证明。
  en: The formulas are too large or too deep for a proof.
why-range:
  zh: 对两者都受理的记录没有变化；差别只涉及仅一方允许的取值。
  en: The same for all records that both accept; they differ only on figures that one of them refuses.
size-of:
  zh: '{label}的数目'
  en: '{label}, how many'
why-tightened-if-given:
  zh: 原先只因缺少数据而无法判定的记录，现在可能通过。
  en: A record that was undetermined only for want of an input may now get through.
why-relaxed-if-given:
  zh: 原先能通过的记录，现在可能因缺少数据而无法判定。
  en: A record that got through may now be undetermined for want of an input.
why-incomplete-only:
  zh: 只涉及缺少数据的记录。
  en: Only records that lack an input are affected.
why-at-most-tightened:
  zh: 已证明没有放宽；未能判定是加严还是没有变化。
  en: Proved to be no looser; whether it is stricter or the same was not decided.
why-at-most-relaxed:
  zh: 已证明没有加严；未能判定是放宽还是没有变化。
  en: Proved to be no stricter; whether it is looser or the same was not decided.
why-unit:
  zh: 记录中不带单位的数将按新单位读入。
  en: A number without a unit in a record is now read in the new unit.
why-default:
  zh: 记录未给出该项时取值不同。
  en: A record that is silent on it now takes another value.
why-field:
  zh: 记录中须改用新的字段名。
  en: Records must use the new name of the field.
observed:
  zh: '{outcome}（{working}）'
  en: '{outcome} ({working})'
compared:
  zh: '{actual}，限值 {limit}'
  en: '{actual} against {limit}'
attested:
  zh: 声明试验条件合格
  en: Conditions attested
deviation:
  zh: 接受对本项的偏离
  en: Deviation accepted
outcome-refused:
  zh: 不予受理
  en: refused
outcome-accepted:
  zh: 可受理
  en: accepted
outcome-waived:
  zh: 不符合，偏离已被接受
  en: fail, deviation accepted
outcome-shown:
  zh: 给出
  en: shown
outcome-not-shown:
  zh: 不给出
  en: not shown
impact:
  zh: 对记录的影响
  en: Effect on records
judged:
  zh: 判定记录 {judged} 条，其中 {changed} 条结论改变。
  en: 'Records judged: {judged}. Verdicts that change: {changed}.'
skipped:
  zh: 另有 {count} 条属于其他规程，未判定。
  en: 'Left out as records of other regulations: {count}.'
unreadable:
  zh: 有 {count} 条按两个规则集都无法读取。
  en: 'Unreadable under both: {count}.'
shifts:
  zh: 结论改变的记录
  en: Verdicts that change
totals:
  zh: 按条款合计
  en: Totals by clause
needs:
  zh: 按新规则需要补充数据的记录
  en: Records that need more inputs under the new rules
cause:
  zh: '{clause} {id}：{old} → {new}'
  en: '{clause} {id}: {old} → {new}'
heading-number:
  zh: 序号
  en: No.
heading-clause:
  zh: 条款
  en: Clause
heading-item:
  zh: 项目
  en: Item
heading-old:
  zh: 修订前
  en: Old
heading-new:
  zh: 修订后
  en: New
heading-effect:
  zh: 效果
  en: Effect
heading-record:
  zh: 记录
  en: Record
heading-records:
  zh: 记录数
  en: Records
heading-grounds:
  zh: 原因
  en: Owing to
heading-fields:
  zh: 缺少的字段
  en: Missing fields
kind-rule-set:
  zh: 规则集
  en: rule set
kind-method:
  zh: 方法
  en: method
kind-group:
  zh: 分组
  en: group
kind-input:
  zh: 输入
  en: input
kind-constraint:
  zh: 输入约束
  en: constraint
kind-table:
  zh: 表
  en: table
kind-function:
  zh: 函数
  en: function
kind-value:
  zh: 计算量
  en: value
kind-check:
  zh: 检查项
  en: check
kind-note:
  zh: 附注
  en: note
kind-about:
  zh: 说明栏
  en: heading
kind-document:
  zh: 文件版式
  en: layout
kind-reading:
  zh: 解读
  en: reading
kind-ledger:
  zh: 条款清单
  en: ledger entry
aspect-at:
  zh: '{aspect} [{at}]'
  en: '{aspect} [{at}]'
aspect-id:
  zh: 标识
  en: id
aspect-label:
  zh: 措辞
  en: wording
aspect-clause:
  zh: 条款号
  en: clause
aspect-remark:
  zh: 备注
  en: remark
aspect-parent:
  zh: 所属分组
  en: within
aspect-key:
  zh: 区分字段
  en: key
aspect-aliases:
  zh: 别名
  en: aliases
aspect-field:
  zh: 字段名
  en: field
aspect-symbol:
  zh: 符号
  en: symbol
aspect-per:
  zh: 所属分组
  en: per
aspect-type:
  zh: 类型
  en: type
aspect-unit:
  zh: 单位
  en: unit
aspect-bounds:
  zh: 取值范围
  en: range
aspect-one_of:
  zh: 可取值
  en: one of
aspect-choices:
  zh: 选项
  en: choices
aspect-default:
  zh: 默认值
  en: default
aspect-when:
  zh: 适用条件
  en: applies when
aspect-number:
  zh: 表号
  en: table number
aspect-scale:
  zh: 倍率
  en: scale
aspect-offsets:
  zh: 列增量
  en: offsets
aspect-header:
  zh: 表头
  en: header
aspect-library:
  zh: 公式库
  en: library
aspect-parameters:
  zh: 参数
  en: parameters
aspect-formula:
  zh: 公式
  en: formula
aspect-equation:
  zh: 公式号
  en: equation
aspect-source:
  zh: 出处
  en: source
aspect-name:
  zh: 结果中的名称
  en: name in results
aspect-report:
  zh: 修约
  en: reported to
aspect-only_if_verdict:
  zh: 仅当结论为
  en: only if the verdict is
aspect-level:
  zh: 级别
  en: level
aspect-require:
  zh: 要求
  en: requires
aspect-otherwise:
  zh: 不适用的理由
  en: why not applicable
aspect-attestable:
  zh: 可凭声明通过
  en: can be attested
aspect-from_about:
  zh: 据以确定的 about 项
  en: taken from about
aspect-endings:
  zh: 文字结尾
  en: endings
aspect-figures_outrank_words:
  zh: 数据优先于声明
  en: figures outrank words
aspect-figures_first:
  zh: 数据优先于声明
  en: figures outrank words
aspect-waivable:
  zh: 可作为偏离接受
  en: waivable
aspect-supports:
  zh: 以其为前提的检查
  en: checks that rest on it
aspect-doubt:
  zh: 合理性检查的类别
  en: kind of doubt
aspect-subjects:
  zh: 指向的字段
  en: fields pointed at
aspect-hint:
  zh: 提示
  en: hint
aspect-unrepeated:
  zh: 不得重复的组
  en: unrepeated group
aspect-compared:
  zh: 比较的输入
  en: inputs compared
aspect-scatter:
  zh: 分散性
  en: scatter
aspect-subject:
  zh: 所指字段
  en: reported at
aspect-kind:
  zh: 种类
  en: kind
aspect-printed:
  zh: 原文
  en: printed
aspect-adopted:
  zh: 采用
  en: adopted
aspect-reason:
  zh: 理由
  en: reason
aspect-encoded:
  zh: 对应规则
  en: encoded by
aspect-inspected:
  zh: 目视检查
  en: inspected by
aspect-omitted:
  zh: 未编码的原因
  en: omitted as
aspect-decision:
  zh: 结论类型
  en: decision
aspect-summary:
  zh: 主要结果
  en: headline figures
aspect-columns:
  zh: 表列
  en: columns
aspect-family:
  zh: 标识
  en: id
aspect-edition:
  zh: 版本
  en: edition
aspect-code:
  zh: 编号
  en: code
aspect-title:
  zh: 名称
  en: title
aspect-status:
  zh: 状态
  en: status
aspect-revision:
  zh: 修订号
  en: revision
aspect-in_force_from:
  zh: 施行日期
  en: in force from
aspect-in_force_until:
  zh: 有效至
  en: in force until
aspect-replaces:
  zh: 代替
  en: replaces
aspect-imports:
  zh: 引用的公式库
  en: imports
aspect-citations:
  zh: 各情形的出处
  en: cases cite
aspect-layout:
  zh: 版式
  en: layout
aspect-cell:
  zh: 单元格
  en: cell
aspect-row:
  zh: 行
  en: row
aspect-column:
  zh: 列
  en: column
aspect-axis-rows:
  zh: 行的含义
  en: rows are
aspect-axis-columns:
  zh: 列的含义
  en: columns are
aspect-keys-rows:
  zh: 行标题
  en: row headings
aspect-keys-columns:
  zh: 列标题
  en: column headings
aspect-model:
  zh: 测量模型
  en: model
aspect-relative:
  zh: 相对不确定度
  en: relative
aspect-component:
  zh: 分量
  en: component
aspect-standard:
  zh: 标准不确定度
  en: standard uncertainty
aspect-sensitivity:
  zh: 灵敏系数
  en: sensitivity
aspect-low_end_of:
  zh: 取其下限的范围表头
  en: low end of
aspect-high_end_of:
  zh: 取其上限的范围表头
  en: high end of
aspect-also_from:
  zh: 可同时给出本项的表头
  en: also read from
