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
counter: {zh: 序号 | 行号 | 次数 | 次序 | 测量次数 | 检定次数 | 测量序号, en: 'No. | # | Row | Index | Unnamed: 0'}
# A lab's own conclusions, and the words of a good one.
computed:
  zh: 结论 | 检定结论 | 校准结论 | 检测结论 | 判定 | 判定结果 | 结果判定 | 是否合格 | 结果 | 检定结果 | 校准结果 | 计算结果
  en: Verdict | Result | Results | Conclusion
conforms: {zh: 合格 | 符合 | 准予, en: pass | passed | conforms | accepted}
# Columns of results that the rules may have no value for.
other-results:
  zh: >-
    不确定度 | 扩展不确定度 | 相对扩展不确定度 | 测量不确定度 | 不确定度U | 不确定度Urel | 扩展不确定度U | Urel |
    绝对误差 | 修正值 | 允许误差 | 允差 | 误差限
  en: Uncertainty | Expanded uncertainty | Absolute error | Correction | Tolerance | MPE
# A lab's own statistics.
mean: {zh: 平均 | 平均值 | 均值 | 算术平均值 | 平均流量 | x̄, en: Mean | Average | Avg | Ave}
total: {zh: 合计 | 总计 | 小计, en: Total | Totals | Subtotal | Sum}
stdev: {zh: 标准差 | 标准偏差, en: Stdev | Standard deviation}
spread: {zh: 极差, en: Spread}
largest: {zh: 最大值, en: Maximum}
least: {zh: 最小值, en: Minimum}
unit: {zh: 单位, en: Unit | Units}
# Units in words that are not converted, and so must not be passed over.
unknown-units: {zh: 英寸 | 英尺 | 加仑, en: per minute | per hour | per second | gpm | lpm}
# In the label of a field that may be written as U=0.1% (k=2).
expanded: {zh: 扩展不确定度, en: expanded uncertainty}
# In the label of a field that takes such a pressure.
gauge-pressure: {zh: 表压, en: gauge pressure}
absolute-pressure: {zh: 绝对压力 | 绝压, en: absolute}
# Captions that say nothing of the record.
captions:
  zh: >-
    以下空白 | 注 | 说明 | 续 | 续表 | 续上表 | 续上页 | 接上页 | 基本情况 | 基本信息 | 被检表信息 | 被检器具信息 | 环境条件 |
    检定条件 | 校准条件 | 环境 | 被检表 | 被检器具 | 检定介质信息 | 检定数据 | 校准数据 | 一般检查 | 一般性检查 | 签字 | 签名 | 盖章
  en: Note | Notes | End | Source | Continued | Signature | Conditions | Ambient conditions | Environment
# A caption with one of these is a title.
title: {zh: 记录 | 证书 | 报告, en: record | certificate | report | worksheet}
# A caption with one of these introduces the standards used.
standards: {zh: 标准器 | 计量标准 | 标准装置 | 标准设备 | 测量标准 | 主要设备 | 主要计量器具, en: standards | reference equipment | equipment used}
# A sheet of this name holds prose.
notes-sheet: {zh: 说明 | 填写说明 | 使用说明 | 注释, en: Notes | Readme | Instructions | Help}
# Labels whose values bear on no verdict.
furniture:
  zh: >-
    打印日期 | 打印时间 | 导出时间 | 核验日期 | 批准日期 | 签发日期 | 接收日期 | 收样日期 | 送检日期 | 生产日期 | 出厂日期 | 页码 | 页次 |
    版本 | 版本号 | 版次 | 表单号 | 表格编号 | 文件编号 | 电话 | 联系电话 | 传真 | 邮编 | 联系人 | 送检人 | 记录人 | 记录员 | 签字 | 签名
  en: Printed | Print date | Exported | Date received | Date of issue | Page | Version | Form number | Phone | Fax | Signature
basis: {zh: 检定依据 | 校准依据 | 检测依据 | 技术依据 | 依据 | 依据文件 | 检定规程 | 校准规范, en: Procedure | Regulation}
# Labels whose text is kept with the record, under the label itself.
reference: {zh: 流水号 | 委托单号 | 任务单号 | 样品编号 | 管理编号 | 资产编号 | 器具规格 | 规格 | 口径 | 公称口径 | 公称通径, en: Job number | Order number | Asset number | Nominal size}
# The columns of a table that lists items with what was found.
item: {zh: 项目 | 检定项目 | 校准项目 | 检查项目 | 检测项目 | 项目名称 | 参数, en: Item | Parameter}
finding: {zh: 检查结果 | 检测结果 | 实测值 | 测量值 | 测得值 | 数值 | 内容, en: Finding | Value}
demand: {zh: 要求 | 技术要求 | 规程要求 | 允差, en: Requirement}
# Tables under captions with different ones of these are different tests.
tests:
  zh: >-
    正向 | 反向 | 正行程 | 反行程 | 调整前 | 调整后 | 调前 | 调后 | 调修前 | 调修后 | 修理前 | 修理后 | 维修前 | 维修后 | 修正前 | 修正后 | 初检 | 复检 | 复测 | 重测 |
    顺流 | 逆流 | 上行程 | 下行程 | 校准前 | 校准后 | 调校前 | 调校后
  en: forward | reverse | as found | as left | as-found | as-left | before adjustment | after adjustment | retest
# A caption with one of these speaks of the table before it.
above: {zh: 以上 | 上表 | 上述, en: above}
# A remark with one of these withdraws its row.
void: {zh: 作废 | 无效 | 剔除 | 舍去 | 不计入, en: void | discarded | discard | disregard}
# Findings.
in-order: {zh: 合格 | 符合 | 通过 | 符合要求 | 满足要求 | 正常 | 良好 | 完好 | √ | ✓ | ✔ | 无, en: ok | pass | passed | none}
negative:
  zh: >-
    不合格 | 不符 | 不通过 | 未通过 | 不满足 | 不正常 | 不稳定 | 不清晰 | 不齐全 | 不完整 | 超差 | 超期 | 过期 | 失效 | 作废 | 停用 | 渗漏 | 泄漏 | 泄露 |
    漏水 | 漏油 | 漏气 | 渗水 | 渗油 | 滴漏 | 损坏 | 破损 | 损伤 | 裂纹 | 变形 | 锈蚀 | 脱落 | 缺失 | 丢失 | 异常 | 故障 | 卡滞 | 堵塞 |
    漏 | 渗出 | 不良 | 欠佳 | 模糊 | 已到期 | 已拆 | 报废 | 降级
  en: >-
    fail | fails | failed | not ok | NG | rejected | nonconforming | non-conforming | does not conform | out of tolerance | expired |
    overdue | leak | leaks | leaking | leaked | damaged | broken | cracked | missing | faulty | leakage | defective | illegible |
    unsatisfactory | unacceptable
# A lack before a virtue makes a negative word too.
lack: {zh: 不 | 未 | 不予 | 不能 | 未能 | 无法 | 不够 | 欠, en: not}
virtue:
  zh: 合格 | 通过 | 达标 | 达到 | 满足 | 清晰 | 清楚 | 完好 | 牢固 | 严密 | 送检 | 溯源
  en: pass | passed | acceptable | accepted | satisfactory | conform | compliant | tight | valid | in order
# A negative word is none after a denial, unless a turn comes between, or where it names a test.
turn: {zh: 但 | 且有 | 并有 | 而有, en: but}
denial: {zh: 无明显 | 无 | 未见 | 未发现 | 没有 | 不得 | 不应, en: 'no | without | free of'}
test-of: {zh: 试验 | 检查 | 检测 | 测试, en: test | check}
present: {zh: 有 | 存在, en: present | found}
