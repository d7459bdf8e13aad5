# Faults in a formula.
too-long:
  zh: 公式超过 {limit} 个字符的上限
  en: the formula is longer than the limit of {limit} characters
too-deep:
  zh: 公式超过 {limit} 层的上限，请拆成几个量
  en: the formula is deeper than the limit of {limit} levels; split it into values
syntax:
  zh: 公式在此处不完整或不合语法
  en: the formula is incomplete or malformed here
character:
  zh: 公式中不能使用字符 {character}
  en: the character {character} cannot stand in a formula
unopened:
  zh: 此处的右括号没有对应的左括号
  en: this closing bracket has no opening one
unclosed:
  zh: 此处的左括号没有闭合
  en: this bracket is never closed
no-operator:
  zh: '{text} 之前缺少运算符，乘法要写 *'
  en: an operator is missing before {text}; multiplication needs *
misplaced-unit:
  zh: 单位 {text} 只能跟在数字或右括号之后；分组请用圆括号
  en: the unit {text} can only follow a number or a closing bracket; group with round brackets
number-bounds:
  zh: '{text} 超出上限：至多 {digits} 位数字，指数不超过 ±{exponent}'
  en: '{text} is past the limits of {digits} digits and an exponent of ±{exponent}'
power-bounds:
  zh: 幂过大，指数不得超过 {limit}
  en: the power is too large; an exponent may not exceed {limit}
unknown-name:
  zh: 未定义的名称 {name}
  en: unknown name {name}
unknown-function:
  zh: 未定义的函数或表 {name}
  en: unknown function or table {name}
unknown-unit:
  zh: 未知的单位 {unit}
  en: unknown unit {unit}
unknown-choice:
  zh: '"{name}" 不是该项的选项'
  en: '"{name}" is not one of the choices'
argument-count:
  zh: '{name} 需要 {wanted} 个参数，实有 {found} 个'
  en: '{name} takes {wanted} argument(s), not {found}'
wrong-kind:
  zh: '{text} 是{found}，此处需要{wanted}'
  en: '{text} is {found}, where {wanted} is needed'
wrong-unit:
  zh: '{text} 的量纲为{found}，此处需要{wanted}'
  en: '{text} gives {found}, where {wanted} is needed'
cannot-compare:
  zh: 不能比较 {one}（{one_unit}）与 {other}（{other_unit}）
  en: cannot compare {one} ({one_unit}) with {other} ({other_unit})
cannot-add:
  zh: 不能加减 {one}（{one_unit}）与 {other}（{other_unit}）
  en: cannot add or subtract {one} ({one_unit}) and {other} ({other_unit})
bare-number:
  zh: '{text} 没有单位，而此处的量以 {unit} 计，请写成 {text} {unit}'
  en: '{text} has no unit, but the figure here is in {unit}; write {text} {unit}'
no-order:
  zh: '{text}：只有数和日期才能比较大小'
  en: '{text}: only numbers and dates have an order'
power-of-unit:
  zh: '{text} 带有单位，其指数必须是简单的常数；经验公式请用 numeric'
  en: '{text} has a unit, so its exponent must be a simple constant; use numeric for an empirical equation'
numeric-unlisted:
  zh: 数值方程中的 {name} 带有单位，必须列在 numeric 中
  en: '{name} has a unit, so a numerical-value equation must list it under numeric'
needs-aggregate:
  zh: '{text} 对 {level} 的每一项各有一个值，请使用 mean、max 等汇总函数，或写 per: {level}'
  en: '{text} has a value for each of {level}; use an aggregate such as mean or max, or write per: {level}'
nothing-to-aggregate:
  zh: '{text} 只有一个值，{name} 无从汇总'
  en: '{text} has only one value, so there is nothing for {name} to run over'
unrelated-levels:
  zh: '{one} 与 {other} 互不包含，请先汇总其中之一'
  en: neither of {one} and {other} lies within the other; aggregate one of them first
given-needs-name:
  zh: given 的参数必须是一个名称
  en: given takes one name
elementwise:
  zh: '{name} 用于汇总一组值，比较几个量请用 {meant}'
  en: '{name} runs over a group; for several figures write {meant}'
fit-degree:
  zh: fit 的次数须为 0 至 {limit} 的整数，k 不得大于次数
  en: the degree of fit must be a whole number from 0 to {limit}, and k no greater than it
leverage-degree:
  zh: max_leverage 的次数须为 0 至 {limit} 的整数
  en: the degree of max_leverage must be a whole number from 0 to {limit}
kind-number:
  zh: 数
  en: a number
kind-flag:
  zh: 是非判断
  en: a test
kind-text:
  zh: 选项
  en: a choice
kind-date:
  zh: 日期
  en: a date
kind-any:
  zh: 任意值
  en: anything
mend-write:
  zh: 请写成 {text}
  en: write {text}
mend-unclosed:
  zh: 若公式写在花括号内且含逗号，请加引号
  en: inside braces, a formula with a comma needs quotes
mend-multiply:
  zh: 乘法要写 *
  en: multiplication needs *
mend-add-unit:
  zh: 请给数字加上单位
  en: give the number its unit
mend-compound-unit:
  zh: 复合单位要写在方括号内，如 1000 [kg/m3]
  en: a compound unit goes in square brackets, as in 1000 [kg/m3]
mend-unit:
  zh: 单位区分大小写，如 mm、kPa、m3/h
  en: units are case-sensitive, as in mm, kPa or m3/h
celsius-or-kelvin:
  zh: '{text} 处混用了摄氏温度与开尔文：绝对温度请写成 t + 273.15 K，温差请以 K 为单位'
  en: 'a Celsius figure meets kelvins at {text}; write t + 273.15 K for an absolute temperature, and give a difference the unit K'
mend-celsius:
  zh: 规则中的温度以 degC 计，温差以 K 计；记录中仍可使用华氏度
  en: rules take temperatures in degC and differences in K; records may still use Fahrenheit
bare-angle:
  zh: '数值方程中的 {text} 是度数，而三角函数需要弧度，请写成 ({text}) deg'
  en: 'in a numerical-value equation {text} is a number of degrees, where radians are needed; write ({text}) deg'
numeric-has-unit:
  zh: '{text} 自带单位，而数值方程的结果是以 {unit} 计的纯数，请去掉该单位或 numeric'
  en: '{text} has a unit, but a numerical-value equation gives a bare number of {unit}; drop the unit, or numeric'
