# Faults in the layouts of documents.
wrong-kind:
  zh: '方法 {method} 不能出具 {kind}：校准方法（decision: none）用 calibration，作合格判定的方法用其余种类'
  en: 'method {method} cannot issue a {kind}: a calibration (decision: none) takes calibration, and a method that judges conformity takes the other kinds'
one-title:
  zh: 用于多种文件的版式不能只有一个标题；请删去 title，或分成几个版式
  en: a layout for several kinds of document cannot have one title; drop the title, or split the layout
calibration-judges:
  zh: 校准证书 {name} 不作符合性声明，不能含 items、checks 或 record.verdict
  en: the calibration certificate {name} states no conformity, so it cannot hold items, checks or record.verdict
wrong-level:
  zh: '{name} 在 {group} 的每个成员各有一个值，不能放在此处'
  en: '{name} has a figure for each member of {group}, and cannot stand here'
not-a-number:
  zh: '{name} 不是单个数值'
  en: '{name} is not a single number'
mixed-units:
  zh: '{names} 的单位必须相同'
  en: '{names} must have the same unit'
one-content:
  zh: 此处应有且只有下列之一：{keys}
  en: 'exactly one of these is needed here: {keys}'
stray-key:
  zh: '{key} 只能与 {keys} 同用'
  en: '{key} goes only with {keys}'
unknown-part:
  zh: 没有名为 {name} 的版式
  en: there is no layout {name}
circular:
  zh: '{name} 引用了自身，或引用层次、次数过多'
  en: '{name} includes itself, or is included too deeply or too often'
cannot-turn:
  zh: 横排的表只能含本组的列
  en: a turned table can hold only columns of its own group
no-budget:
  zh: '{name} 没有不确定度分量表（budget）'
  en: '{name} has no uncertainty budget'
unknown-check:
  zh: 本方法没有检查项 {name}
  en: this method has no check {name}
written:
  zh: 每种语言的文字中应恰有一个 {{}}，代表数值
  en: 'needs {{}} once in each language, where the figure goes'
