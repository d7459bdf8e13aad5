# Faults in reading any file.
did-you-mean:
  zh: 是否为 {name}？
  en: did you mean {name}?
one-of:
  zh: 可选：{names}
  en: 'one of: {names}'
no-file:
  zh: 找不到该文件或文件夹
  en: no such file or folder
unreadable:
  zh: 无法读取：{cause}
  en: 'cannot be read: {cause}'
unwritable:
  zh: 无法写入：{cause}
  en: 'cannot be written: {cause}'
too-large:
  zh: 文件超过 {limit} MiB 的上限
  en: the file is larger than the limit of {limit} MiB
line-too-long:
  zh: 该行超过 {limit} MiB 的上限
  en: the line is longer than the limit of {limit} MiB
encoding:
  zh: 不是 UTF-8、UTF-16 或 GB18030 文本，请另存为 UTF-8，或在映射文件中写明 encoding
  en: this is not UTF-8, UTF-16 or GB18030 text; save it as UTF-8, or name its encoding in a mapping file
control-character:
  zh: 含有不可用的字符 {character}
  en: the character {character} cannot stand in this file
too-deep:
  zh: 嵌套超过 {limit} 层的上限
  en: nested more deeply than the limit of {limit} levels
repeated-key:
  zh: 重复出现，首次见于 {first}
  en: is given twice; the first is at {first}
newer-format:
  zh: 格式版本为 {found}，本版 metrule 只能读取格式 {known}，请升级
  en: the format is {found}, and this metrule reads format {known}; upgrade it
json-syntax:
  zh: JSON 语法错误：{problem}
  en: 'not valid JSON: {problem}'
yaml-syntax:
  zh: YAML 语法错误：{problem}
  en: 'not valid YAML: {problem}'
second-document:
  zh: 此处开始了第二个文档，而该文件只能有一个
  en: a second document starts here, and this file takes only one
tag:
  zh: 不支持 YAML 标签 {tag}，若为文字请加引号
  en: the YAML tag {tag} is not supported; if it is text, put it in quotes
unknown-alias:
  zh: 别名 *{name} 之前没有对应的 &{name}，若为文字请加引号
  en: the alias *{name} has no &{name} before it; if it is text, put it in quotes
too-many-aliases:
  zh: 别名展开后超过 {limit} 项的上限
  en: aliases expand to more than the limit of {limit} items
compound-key:
  zh: 键必须是文字，请给含方括号或花括号的键加引号
  en: a key must be text; put quotes around one that has brackets or braces
bad-merge:
  zh: '<< 之后必须是映射'
  en: '<< must be followed by a mapping'
mend-tab:
  zh: 缩进中有制表符，请改用空格
  en: there is a tab in the indentation; use spaces
mend-wide-colon:
  zh: 请把全角的冒号或逗号改为半角，并在其后加空格
  en: replace the full-width colon or comma with a plain one and a space
mend-odd-space:
  zh: 此处有全角空格或不换行空格，请改用普通空格
  en: there is a full-width or no-break space here; use a plain one
mend-unclosed:
  zh: 请检查此处起的括号或引号是否闭合；含逗号、括号或冒号的文字要加引号
  en: check that the bracket or quote that starts here is closed; text with a comma, bracket or colon needs quotes
mend-colon:
  zh: 键之后要有冒号和空格，并与同级各行对齐
  en: a key needs a colon and a space after it, and must line up with its neighbours
mend-quote:
  zh: 以符号开头或含冒号的文字要加引号
  en: put quotes around text that starts with a sign or contains a colon
mend-indent:
  zh: 请检查缩进：同级各行要对齐，下级要多缩进
  en: 'check the indentation: neighbours line up, and what belongs to a key is indented under it'
system:
  zh: 因系统错误而中止：{cause}
  en: 'stopped by a system error: {cause}'
