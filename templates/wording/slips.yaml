# metrule test --slips
option:
  zh: 在整份记录的用例中逐一制造笔误，列出未被发现的
  en: also make slips in the whole-record cases, and list those that go unnoticed
summary:
  zh: 笔误 {total} 个：拦下 {stopped} 个，无影响 {harmless} 个；未发现的有 {explained} 类已说明，{unexplained} 类未说明
  en: '{total} slips: {stopped} stopped, {harmless} harmless; unnoticed kinds: {explained} explained, {unexplained} unexplained'
untried:
  zh: 没有用例含有这 {count} 个输入，故未试：{names}
  en: 'not tried, since no case holds them ({count}): {names}'
unnoticed:
  zh: 未发现的笔误（{case}）：{slip}，{effect}
  en: 'unnoticed slip in {case}: {slip}; {effect}'
mend:
  zh: 请给出合理范围或合理性核查，或在 explained 的“{name}”下说明为何无法发现
  en: 'give it a plausible range or a doubt, or say under explained, as "{name}", why it cannot be detected'
stale:
  zh: '“{key}”所说明的笔误并非都存在；笔误的种类有 {kinds}'
  en: '"{key}" explains a slip that does not get through; the kinds are {kinds}'
no-case:
  zh: cases/ 中没有该方法结论良好的用例，无法试验笔误
  en: cases/ has no record of this method with a good verdict, so its slips cannot be tried
turns:
  zh: 不合格变为{verdict}
  en: the verdict turns from Fail to {verdict}
moves:
  zh: '{label}由 {old} 变为 {new}'
  en: '{label} moves from {old} to {new}'
kind-x10:
  zh: 大了 10 倍
  en: 10 times too large
kind-/10:
  zh: 只有 1/10
  en: 10 times too small
kind-x1000:
  zh: 大了 1000 倍
  en: 1000 times too large
kind-/1000:
  zh: 只有 1/1000
  en: 1000 times too small
kind-degF:
  zh: 按 °F 填写
  en: in °F
kind-K:
  zh: 按 K 填写
  en: in kelvins
how-cell:
  zh: '{label}{typed}'
  en: '{label} {typed}'
how-column:
  zh: 整列{label}{typed}
  en: '{label} {typed} throughout'
how-swapped:
  zh: '{label}与{other}两列互换'
  en: '{label} and {other} swapped'
how-twice:
  zh: 各{label}录入两遍
  en: every {label} entered twice
how-first-over-rest:
  zh: 用第一个{label}覆盖其余
  en: the first {label} pasted over the rest
how-row-twice:
  zh: 录入两遍
  en: entered twice
how-row-dropped:
  zh: 漏录
  en: left out
