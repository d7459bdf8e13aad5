# metrule lint, and the editor's commands under metrule rules.
command:
  zh: 查找规则集中的错误
  en: Find mistakes in rule sets
strict:
  zh: 有警告也算未通过
  en: also fail on warnings
seal:
  zh: 若无错误，封存新修订号的含义
  en: if there is no error, record the meaning of a new revision
reseal:
  zh: 即使该修订号已封存，也按现状重新封存
  en: record the present meaning even if this revision is already sealed
book:
  zh: 生成供校对的规则手册
  en: Write the rule book, for proofreading
to:
  zh: 输出文件（默认为标准输出）
  en: 'the file to write (default: standard output)'
book-is-html:
  zh: 规则手册是网页，文件名请以 .html 结尾；需要 PDF 时可在浏览器中打印
  en: the rule book is a web page, so its name ends in .html; print it from a browser for a PDF
schema:
  zh: 输出规则文件或记录的 JSON Schema
  en: Write the JSON Schema of rule files, or of a record
schema-ref:
  zh: 给出规则集时，输出其记录的 Schema
  en: with a rule set, the schema of its record
schema-method:
  zh: 记录所用的方法
  en: the record's method
needs-method:
  zh: 该规则集有多种方法，请指明其一
  en: the rule set has several methods; name one
new:
  zh: 新建规则集，或现有规则集的下一版
  en: Start a rule set, or the next edition of one
new-folder:
  zh: 要新建的文件夹
  en: the folder to create
new-from:
  zh: 以该规则集为底稿
  en: start from a copy of this rule set
new-id:
  zh: 新规则集的标识（默认取底稿的标识或文件夹名）
  en: 'its id (default: that of the copied set, else the folder''s name)'
new-edition:
  zh: 版本，如 2027（默认为 draft）
  en: 'its edition, such as 2027 (default: draft)'
give-id:
  zh: 请用 --id 和 --edition 指定
  en: give --id and --edition
same-edition:
  zh: '{name} 已存在，请用 --edition 指定新的版本'
  en: '{name} already exists; give the new one its own --edition'
folder-in-use:
  zh: 此处已有内容，请指定新的或空的文件夹
  en: something is already there; name a new or empty folder
created:
  zh: 已在 {folder} 写入 {count} 个文件。修改后请对该文件夹运行 metrule lint 和 metrule test。
  en: Wrote {count} files in {folder}. After each edit, run metrule lint and metrule test on that folder.
error:
  zh: 错误
  en: error
warning:
  zh: 警告
  en: warning
note:
  zh: 提示
  en: note
summary:
  zh: '{rules}：{errors} 个错误，{warnings} 个警告'
  en: '{rules}: {errors} error(s), {warnings} warning(s)'
sealed:
  zh: '{rules}：已封存本修订号的含义'
  en: '{rules}: the meaning of this revision is sealed'
# Findings.
at:
  zh: ，例如 {values}
  en: ', as at {values}'
between:
  zh: '{value}（{low} 与 {high} 之间）'
  en: '{value}, between {low} and {high}'
gap:
  zh: 各情形未能覆盖全部取值{at}
  en: the cases leave a gap{at}
hole:
  zh: 各情形之间留有空缺{at}
  en: the cases leave a hole{at}
overlap:
  zh: 情形 {one} 与 {other} 同时成立而结果不同{at}
  en: the cases {one} and {other} both hold and give different results{at}
dead-case:
  zh: 情形 {case} 永远不会被采用
  en: the case {case} is never taken
never-applies:
  zh: 适用条件永远不成立：{when}
  en: 'it never applies, because this is never true: {when}'
never-passes:
  zh: 该项永远不会符合{at}
  en: the check can never pass{at}
never-fails:
  zh: 该项永远不会不符合{at}
  en: the check can never fail{at}
interval-gap:
  zh: '{one} 与 {other} 之间有空缺，例如 {at}'
  en: there is a gap between {one} and {other}, as at {at}
interval-overlap:
  zh: '{one} 与 {other} 重叠，例如 {at}'
  en: '{one} and {other} overlap, as at {at}'
unsorted:
  zh: '{key} 排在 {before} 之后，与其他键的顺序不一致'
  en: '{key} follows {before}, against the order of the other keys'
off-trend:
  zh: '{at} 处的 {text} 远离相邻各值的趋势，按趋势约为 {near}'
  en: '{text} at {at} is far off its neighbours'' trend, which gives about {near}'
unused:
  zh: '{name} 没有被任何规则或文件用到'
  en: no rule or document uses {name}
no-clause:
  zh: 未注明条款
  en: it cites no clause
no-wording:
  zh: 缺少 {key}，文件中只能显示其标识
  en: it has no {key}, so documents can only show its id
no-translation:
  zh: 缺少{lang}
  en: the {lang} is missing
in-zh:
  zh: 中文
  en: Chinese
in-en:
  zh: 英文
  en: English
no-ledger:
  zh: 规则集没有条款台账
  en: the rule set has no ledger
ledger-skips:
  zh: 条款台账跳过了 {missing}
  en: the ledger skips {missing}
stale:
  zh: explained 下的 '{key}' 已无对应的问题
  en: nothing answers to '{key}' under explained any more
changed:
  zh: 含义在修订号 {revision} 封存之后有改动
  en: its meaning has changed since revision {revision} was sealed
added:
  zh: 是在修订号 {revision} 封存之后新增的
  en: it was added after revision {revision} was sealed
removed:
  zh: 在修订号 {revision} 封存之后被删除
  en: it was removed after revision {revision} was sealed
old-revision:
  zh: 修订号 {revision} 低于已封存的 {latest}
  en: revision {revision} is below {latest}, which is sealed
not-sealed:
  zh: 修订号 {revision} 尚未封存，含义的改动不会被发现
  en: revision {revision} is not sealed, so a change of meaning would go unnoticed
bad-lock:
  zh: 封存文件已损坏
  en: the file of seals is damaged
# Mends: for one finding, else for one kind of fault, else for a code.
raise-revision:
  zh: '请在 {file} 中写 revision: {next}，再运行 metrule lint --seal；或撤销改动'
  en: 'write revision: {next} in {file} and run metrule lint --seal; or undo the change'
compare-with-text:
  zh: 请对照文本核对；若无误，可在 explained 下以 '{key}' 为键写明理由
  en: compare it with the text; if it is right, say why under explained, keyed '{key}'
add-language:
  zh: '请补上 {lang}: …'
  en: 'add {lang}: …'
mend-interval-gap:
  zh: 请使两个区间相接，且恰有一个包含端点
  en: make the intervals meet, with exactly one of them including the end
mend-interval-overlap:
  zh: 请使每个值只属于一个区间；方括号含端点，圆括号不含
  en: let each value lie in one interval; a square bracket includes its end and a round one does not
mend-no-wording:
  zh: '请补上 {zh: …, en: …} 形式的文字'
  en: 'add it as {zh: …, en: …}'
mend-ledger-hole:
  zh: 请把它列入条款台账该条的 encoded
  en: list it under encoded in that entry of the ledger
mend-no-ledger:
  zh: 请添加 ledger，逐条说明每个条款、公式和表如何处理
  en: add a ledger that accounts for each clause, formula and table
mend-Y01:
  zh: 请检查该行的缩进、括号和引号
  en: check the line's indentation, brackets and quotes
mend-Y02:
  zh: 请另存为 UTF-8 编码的普通 YAML 文件
  en: save it as plain YAML in UTF-8
mend-S01:
  zh: 请删去该键或改正拼写
  en: remove the key or correct its spelling
mend-S02:
  zh: 请补上，并与同级的键对齐
  en: add it, lined up with its neighbours
mend-S03:
  zh: 请按提示改写该项
  en: rewrite the entry as the message says
mend-S04:
  zh: 每个名称只能用一次
  en: use each name once
mend-S05:
  zh: 请核对 imports 中的名称和版本
  en: check the name and version under imports
mend-F01:
  zh: 请检查此处的运算符和括号
  en: check the operators and brackets here
mend-F02:
  zh: 请按提示改写公式
  en: rewrite the formula as the message says
mend-N01:
  zh: 请改正拼写，或先定义它
  en: correct the spelling, or define it
mend-N02:
  zh: 请删去，或检查本应使用它的公式
  en: remove it, or look at the formula that should use it
mend-N03:
  zh: 请改写其中之一，使它不依赖其余各项；隐式方程请用 solve
  en: define one of them without the others; for an implicit equation use solve
mend-U01:
  zh: 单位区分大小写，如 mm、kPa、m3/h
  en: units are case-sensitive, as in mm, kPa or m3/h
mend-U02:
  zh: 请核对各量的 unit，以及数字后的单位
  en: check each quantity's unit, and the units after numbers
mend-T01:
  zh: 请对照原表补上或删去单元格；各格之间用半角逗号
  en: add or remove cells to match the printed table, with a plain comma between them
mend-T02:
  zh: 请核对该键，或调整各行顺序
  en: check the key, or put the rows in order
mend-T03:
  zh: 请对照文本核对
  en: compare it with the text
mend-L01:
  zh: '请放宽某个情形或增加情形；若确属有意，请加上 otherwise: undetermined'
  en: 'widen a case or add one; if the gap is meant, add otherwise: undetermined'
mend-L02:
  zh: '请收窄其中之一；若有意取靠前者，请在 cases 旁写 ordered: true'
  en: 'narrow one of them; if the first is meant to win, write ordered: true beside cases'
mend-L03:
  zh: 请核对比较的方向、限值、单位，以及 and 与 or
  en: check the direction of the comparison, the limits, their units, and the words that join the tests
mend-L04:
  zh: 请核对比较的方向、限值、单位，以及输入量的可取范围
  en: check the direction of the comparison, the limits, their units, and the bounds of the inputs
mend-L05:
  zh: 请核对该条件及其之前的条件，或删去
  en: check this test and those before it, or remove it
mend-D01:
  zh: 请加上 clause
  en: add its clause
mend-D02:
  zh: 请补全中英文
  en: give both languages
mend-D03:
  zh: 请使条款台账与规则一致
  en: bring the ledger into line with the rules
mend-D04:
  zh: 请补上该条；不编码的条款写 omitted
  en: add the entry, as omitted if it is not encoded
mend-D05:
  zh: 请删去该说明
  en: remove the explanation
mend-R01:
  zh: 请提高 revision
  en: raise the revision
mend-R02:
  zh: 发布前请运行 metrule lint --seal
  en: run metrule lint --seal before you hand it out
mend-R03:
  zh: 请从备份恢复；或删除后运行 metrule lint --seal
  en: restore it from a copy; or delete it and run metrule lint --seal
mend-hole:
  zh: 请使各情形相接；若确属有意，请在 explained 下以 L01 为键写明理由
  en: make the cases meet; if the hole is meant, say why under explained, keyed L01
mend-R04:
  zh: 请从备份或版本库中恢复
  en: restore it from a copy or from version control
