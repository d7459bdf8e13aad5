# Words that records may use whatever their rules, set off by |. Forms print the first.
format: {zh: 格式版本, en: Format}
rules: {zh: 规则集 | 规则, en: Rule set | Rules}
method: {zh: 方法 | 检定方法 | 检测方法 | 校准方法, en: Method}
id: {zh: 记录编号 | 记录号, en: Record ID | Record number | Record no}
date: {zh: 日期 | 检定日期 | 校准日期 | 检测日期, en: Date}
about: {zh: 基本信息, en: About}
conditions_attested:
  zh: 未记数值的试验条件已确认符合 | 试验条件已确认 | 条件已确认
  en: Conditions without figures are attested | Conditions attested
deviations: {zh: 偏离 | 接受的偏离, en: Deviations | Accepted deviations}
check: {zh: 偏离的检查项 | 检查项, en: Check deviated from | Check}
reason: {zh: 偏离理由 | 理由, en: Reason for deviation | Reason}
# After a group's name, in the heading of the column that numbers its members.
numbering: {zh: 号 | 序号 | 编号 | 数, en: no | number | id | index | '#'}
# Columns that only number the rows.
counter: {zh: 序号 | 行号 | 次数 | 次序 | 测量次数, en: 'No. | # | Row | Index | Unnamed: 0'}
# Columns that hold a lab's own conclusions.
computed: {zh: 结论 | 检定结论 | 判定 | 结果 | 检定结果, en: Verdict | Result | Conclusion}
# Rows that hold a lab's own statistics.
summary: {zh: 平均 | 平均值 | 均值 | 合计 | 总计 | 小计 | 标准差 | 标准偏差 | 极差, en: Stdev | Mean | Average | Avg | Total | Totals | Subtotal | Sum}
captions: {zh: 以下空白 | 注 | 说明, en: Note | Notes | End | Source}
unit: {zh: 单位, en: Unit | Units}
