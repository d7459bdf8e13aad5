# Doubts: the rule set's own tests of whether figures can be true, which are no clauses of the text.
tag:
  zh: 合理性
  en: plausibility
level:
  zh: 合理性核查（非规程条款）
  en: plausibility (not a clause)
heading:
  zh: 合理性核查（非规程条款）
  en: Plausibility (not part of the text)
titled:
  zh: '{check}（合理性核查，非规程条款）'
  en: '{check} (plausibility, not a clause)'
raised:
  zh: 存疑
  en: doubted
title-range:
  zh: '{label}在合理范围内'
  en: '{label} is plausible'
title-factor:
  zh: '{label}各值相差不超过 {limit} 倍'
  en: '{label}: alike, within a factor of {limit}'
title-within:
  zh: '{label}各值相差不超过 {limit}'
  en: '{label}: alike, within {limit}'
title-unrepeated:
  zh: '{label}没有重复录入'
  en: '{label}: none is entered twice'
outside:
  zh: '{label}为 {actual}，合理范围 {limit}'
  en: '{label} is {actual}; plausible is {limit}'
against:
  zh: 记录得出 {actual}，合理范围 {limit}
  en: the record gives {actual}; plausible is {limit}
unlike:
  zh: '{label}为 {actual}，而其余约为 {usual}'
  en: '{label} is {actual} beside {usual}'
unmet:
  zh: 与“{check}”不符
  en: 'the record contradicts this: {check}'
repeats:
  zh: 各项数据与{original} 完全相同，不像是巧合
  en: repeats {original} in every figure, which chance cannot explain
pasted:
  zh: 是否重复粘贴？
  en: pasted twice?
guessed:
  zh: '{finding}（{guess}）'
  en: '{finding} ({guess})'
suspect:
  zh: '{label}：{guess}'
  en: '{label}: {guess}'
times:
  zh: 是通常值的 {factor} 倍，{cause}
  en: '{factor} times the usual: {cause}'
fraction-of:
  zh: 是通常值的 1/{factor}，{cause}
  en: '1/{factor} of the usual: {cause}'
unit-for-unit:
  zh: 是否把 {typed} 的数值当作 {wanted} 填写？
  en: '{typed} for {wanted}?'
decimal-point:
  zh: 小数点是否错位？
  en: a misplaced decimal point?
fraction-for-percent:
  zh: 是否把小数当作百分数填写？
  en: a fraction for a percentage?
mend:
  zh: 请更正；数据属实的，在 deviations 中登记 {check} 及理由
  en: correct it or, if it is true, accept {check} under deviations, with a reason
mend-firm:
  zh: 请更正记录或重做试验
  en: correct the record, or repeat the test
none-raised:
  zh: 另做了 {count} 项合理性核查，均无疑问。它们不是规程条款。
  en: '{count} plausibility checks raised no doubt. They are no clauses of the text.'
book-unrepeated:
  zh: 比较 {fields}；只有巧合无法解释的重复才存疑。
  en: Compares {fields}. A repeat is doubted only where chance cannot explain it.
not-waivable:
  zh: 不能作为偏离接受。
  en: It cannot be accepted as a deviation.
book-supports:
  zh: 作为偏离接受时，下列各项无法判定：{checks}
  en: 'If it is accepted as a deviation, these are undetermined: {checks}'
cannot-waive:
  zh: 规则集规定 {name} 不能作为偏离接受
  en: the rule set does not let {name} be waived
rests-on-waived:
  zh: 其依据的条件未满足，只是作为偏离接受：{check}
  en: 'it rests on a condition that was waived, not met: {check}'
needs-number:
  zh: '{name} 不是数值，不能这样核查'
  en: '{name} is not a number, so it cannot be tested in this way'
empty-range:
  zh: 合理范围应先写下限，再写上限
  en: a plausible range gives its lower end first, then a higher one
no-neighbours:
  zh: '{name} 在这一层只有一个值，没有可比较的相邻值'
  en: '{name} has no neighbours here: it must be a list, or belong to the group that is compared'
small-factor:
  zh: factor 应大于 1
  en: a factor must be above 1
not-in-group:
  zh: '{name} 不是 {group} 或其下级的输入量'
  en: '{name} is not an input of {group} or of a group within it'
needs-share:
  zh: scatter 应为百分数，如 0.05 %
  en: scatter is a percentage, such as 0.05 %
only-conditions:
  zh: 只有试验条件（condition）才能使用 {key}
  en: only a condition takes {key}
