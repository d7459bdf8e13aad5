# metrule test.
command:
  zh: 运行规则集的示例和整份记录用例
  en: Run a rule set's examples and whole-record cases
mutate:
  zh: 另外逐一微调常数和表格数值、翻转比较，列出示例察觉不到的改动
  en: also nudge each constant and cell, flip each comparison, and list what no example notices
strict:
  zh: 覆盖不全也算未通过
  en: also fail when coverage is not full
differs:
  zh: 示例应得 {wanted}，实得 {found}
  en: the example expects {wanted} and gives {found}
case-differs:
  zh: 用例应得 {wanted}，实得 {found}
  en: the case expects {wanted} and gives {found}
no-expectation:
  zh: 用例须有 expect，并写明 verdict、values、reported 或 checks
  en: a case needs expect, with a verdict, values, reported or checks
never-pass:
  zh: 没有示例表明该项能符合
  en: no example shows this check passing
never-fail:
  zh: 没有示例表明该项会不符合
  en: no example shows this check failing
never-limit:
  zh: 没有恰在限值上的示例
  en: no example lies exactly on the limit
never-case:
  zh: 没有示例用到情形 {case}
  en: no example takes the case {case}
never-row:
  zh: 没有示例用到行 {row}
  en: no example reads row {row}
survivor:
  zh: 把 {old} 改为 {new}，没有示例能察觉
  en: no example notices when {old} becomes {new}
mend-survivor:
  zh: 请补充能区分两者的示例，或在 explained 下以 '{name}' 为键写明理由
  en: add an example that tells them apart, or give a reason under explained, keyed '{name}'
summary:
  zh: '{rules}：{count} 个示例，{records} 份记录，{failed} 处未通过'
  en: '{rules}: {count} examples, {records} records, {failed} failed'
coverage:
  zh: 覆盖：检查项 {checks}，情形 {cases}，表格行 {rows}
  en: 'covered: checks {checks}, cases {cases}, table rows {rows}'
mutants:
  zh: '{total} 个变异：{noticed} 个被察觉，{equivalent} 个已证明等价，{explained} 个已说明，{unexplained} 个未说明'
  en: '{total} mutants: {noticed} noticed, {equivalent} proved equivalent, {explained} explained, {unexplained} unexplained'
