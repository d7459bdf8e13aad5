# Faults in a rule set.
not-found:
  zh: 找不到规则集 {name}
  en: there is no rule set {name}
needs-date:
  zh: '{name} 未指明版本，需要有效的 date 来确定；或写明 {editions}'
  en: '{name} names no edition, so a valid date is needed to pick one; or write {editions}'
none-in-force:
  zh: '{name} 在 {date} 没有现行有效的版本；请写明 {editions}'
  en: 'no edition of {name} is in force on {date}; name one: {editions}'
ambiguous:
  zh: '{name} 对应多个规则集：{folders}；请改用路径'
  en: '{name} fits more than one rule set: {folders}; give the path of one'
outside:
  zh: 该文件链接到了规则文件夹之外
  en: the file links to a place outside its rule folder
no-library:
  zh: 找不到公式库 {name}
  en: there is no formula library {name}
library-version:
  zh: 公式库 {name} 的版本为 {found}
  en: the library {name} is at version {found}
unknown-key:
  zh: 未知的键 {key}
  en: unknown key {key}
missing-key:
  zh: 缺少 {key}
  en: '{key} is missing'
not-allowed:
  zh: 此处不能用 "{text}"
  en: '"{text}" is not allowed here'
wrong-form:
  zh: '"{text}" 不是{form}'
  en: '"{text}" is not {form}'
wrong-shape:
  zh: 此处应为{shape}
  en: this must be {shape}
empty:
  zh: 不能为空
  en: this may not be empty
needs-two:
  zh: 此处应恰有两项
  en: this takes exactly two entries
key-for-type:
  zh: 类型为 {type} 的输入不能有 {key}
  en: an input of type {type} takes no {key}
one-definition:
  zh: 须有且只有下列之一：{keys}
  en: 'exactly one of these is needed: {keys}'
repeated-id:
  zh: '{name} 已在 {first} 使用，请改名或删去其一'
  en: '{name} is already used at {first}; rename or remove one'
built-in-name:
  zh: '{name} 是内置名称，请改名'
  en: '{name} is a built-in name; choose another'
unknown-group:
  zh: 未定义的组 {name}
  en: unknown group {name}
unknown-method:
  zh: 未定义的方法 {name}
  en: unknown method {name}
unknown-reading:
  zh: 未定义的释读 {name}
  en: unknown reading {name}
fixed-key:
  zh: 字面释读不能改变 {key}
  en: a printed reading cannot change {key}
cycle:
  zh: 循环定义：{chain}
  en: 'these are defined in a circle: {chain}'
too-deep:
  zh: 定义的层数或展开后的规模超过上限
  en: the definitions go deeper, or expand further, than the limit
after-otherwise:
  zh: otherwise 之后的情形永远不会被采用，请把 otherwise 放在最后
  en: a case after otherwise is never taken; put otherwise last
ragged-row:
  zh: 行 {row} 有 {found} 格，应为 {wanted} 格
  en: row {row} has {found} cell(s) and needs {wanted}
unsorted:
  zh: 插值表的键必须递增，而 {key} 排在 {before} 之后
  en: the keys of an interpolated table must rise, but {key} follows {before}
not-a-keyed-table:
  zh: '{name} 不是以确定数值为键的表'
  en: '{name} is not a table that is keyed by exact numbers'
not-an-equation:
  zh: 方程须写成 a == b，并含有未知量 {name}
  en: the equation must read a == b and hold the unknown {name}
uses-late-value:
  zh: '{name} 在得出结论之后才计算，此处不能使用'
  en: '{name} is computed after the verdict and cannot be used here'
relative-budget:
  zh: 相对不确定度的单位应为 % 或无量纲
  en: a relative budget is in % or has no unit
not-in-model:
  zh: 分量 {name} 不在测量模型中
  en: the component {name} is not in the model
no-derivative:
  zh: 模型对 {name} 无法求导（其中含表、情形或汇总），请给出 sensitivity
  en: the model has no derivative by {name}, which stands in a table, cases or an aggregate; give its sensitivity
needs-quantity:
  zh: '{name} 的灵敏系数需要 {needed} 的值，请把它声明为输入'
  en: the sensitivity to {name} needs the value of {needed}; declare that as an input
ledger-entry:
  zh: 条款台账的 {name} 须列出 encoded 或 inspected，或写明 omitted，二者取一
  en: the ledger entry {name} must either list what is encoded or inspected, or say why it is omitted
ledger-unknown:
  zh: 条款台账列出的 {name} 不存在
  en: the ledger lists {name}, which does not exist
ledger-hole:
  zh: '{name} 引用了 {clause}，但条款台账的该条未列出它'
  en: '{name} cites {clause}, but the ledger does not list it there'
mend-comma:
  zh: 花括号内含逗号的文字要加引号
  en: inside braces, text with a comma needs quotes
form-number:
  zh: 数（小数点用 .，不带单位）
  en: a number (with a decimal point and no unit)
form-count:
  zh: 非负整数
  en: a whole number
form-digits:
  zh: 0 至 29 的整数
  en: a whole number from 0 to 29
form-date:
  zh: 形如 2026-04-12 的日期
  en: a date such as 2026-04-12
form-symbol:
  zh: 符号（字母、数字和下划线，以字母开头）
  en: a symbol (letters, digits and underscores, starting with a letter)
form-id:
  zh: 标识（字母、数字、点、连字符和下划线）
  en: an id (letters, digits, dots, hyphens and underscores)
form-import:
  zh: 形如 water@1 的公式库及版本
  en: a library with its version, such as water@1
form-key:
  zh: 数或区间，如 "[1, 2)"、"<= 5"
  en: a number or an interval such as "[1, 2)" or "<= 5"
form-point:
  zh: 可插值的键（数；首项可写 <=，末项可写 >=；对数轴须为正）
  en: a key to interpolate between (a number; <= only first, >= only last; positive on a log axis)
shape-object:
  zh: '若干“键: 值”'
  en: 'a set of key: value pairs'
shape-array:
  zh: 列表
  en: a list
shape-string:
  zh: 单个值（含逗号、冒号或方括号时请加引号）
  en: a single value (in quotes if it has a comma, colon or square bracket)
not-beside:
  zh: '{key} 不能与 {other} 同用'
  en: '{key} cannot stand beside {other}'
other-unit:
  zh: 表 {name} 的键以 {unit} 计，该输入须用同一单位
  en: the keys of {name} are in {unit}, so the input must have that unit too
