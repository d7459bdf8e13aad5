# Certificates, reports and record sheets.
title-verification:
  zh: 检定证书
  en: Verification Certificate
title-notice:
  zh: 检定结果通知书
  en: Notice of Verification Result
title-calibration:
  zh: 校准证书
  en: Calibration Certificate
title-report:
  zh: 检验报告
  en: Inspection Report
title-record:
  zh: 原始记录
  en: Record Sheet
title-draft:
  zh: '{title}（依据草案）'
  en: '{title} (Draft Rules)'
number-verification:
  zh: 证书编号
  en: Certificate no.
number-notice:
  zh: 通知书编号
  en: Notice no.
number-calibration:
  zh: 证书编号
  en: Certificate no.
number-report:
  zh: 报告编号
  en: Report no.
number-record:
  zh: 记录编号
  en: Record no.
customer-verification:
  zh: 送检单位
  en: Customer
customer-calibration:
  zh: 送校单位
  en: Customer
customer-report:
  zh: 委托单位
  en: Customer
basis-verification:
  zh: 检定依据
  en: Regulation
basis-calibration:
  zh: 校准依据
  en: Specification
basis-report:
  zh: 检验依据
  en: Basis
conclusion-verification:
  zh: 检定结论
  en: Conclusion
conclusion-calibration:
  zh: 状态
  en: Status
conclusion-report:
  zh: 结论
  en: Conclusion
date-verification:
  zh: 检定日期
  en: Date of verification
date-calibration:
  zh: 校准日期
  en: Date of calibration
date-report:
  zh: 检验日期
  en: Date of inspection
staff-verification:
  zh: 检定员
  en: Verified by
staff-calibration:
  zh: 校准员
  en: Calibrated by
staff-report:
  zh: 检验员
  en: Inspected by
seal-verification:
  zh: （检定专用章）
  en: (seal)
seal-calibration:
  zh: （校准专用章）
  en: (seal)
seal-report:
  zh: （检验专用章）
  en: (seal)
long-date:
  zh: '{year} 年 {month} 月 {day} 日'
  en: '{year}-{month}-{day}'
labelled:
  zh: '{label}：{text}'
  en: '{label}: {text}'
section:
  zh: '{chinese}、{text}'
  en: '{number}  {text}'
range:
  zh: ({low}～{high})
  en: '{low} to {high}'
plain-range:
  zh: '{low}～{high}'
  en: '{low} to {high}'
overall:
  zh: '{label}（给定值）'
  en: '{label}, as stated'
attested:
  zh: 下列条款的试验条件由操作者声明满足：{clauses}
  en: 'The operator attests the test conditions of these clauses: {clauses}'
unit-d:
  zh: 天
  en: days
unit-year:
  zh: 年
  en: years
unit-month:
  zh: 个月
  en: months
page-before:
  zh: 第
  en: Page
page-between:
  zh: 页  共
  en: of
page-after:
  zh: 页
  en: ' '
end:
  zh: 以下空白
  en: End of document
draft:
  zh: '{code} 是草案，尚未生效。本文件不能作为法定检定或符合现行标准的证明。'
  en: '{code} is a draft and is not in force. This document is no proof of legal verification, or of conformity to a standard in force.'
not-a-certificate:
  zh: '{verdict}：不能据此记录出具证书。'
  en: '{verdict}: no certificate can be issued from this record.'
authorisation:
  zh: 授权证书号
  en: Authorisation
accreditation:
  zh: 认可证书号
  en: Accreditation
address:
  zh: 地址
  en: Address
postcode:
  zh: 邮编
  en: Postcode
phone:
  zh: 电话
  en: Phone
email:
  zh: 电子邮箱
  en: Email
website:
  zh: 网址
  en: Website
particulars:
  zh: 基本情况
  en: Particulars
results:
  zh: 结果
  en: Results
standards:
  zh: 所用计量标准器
  en: Standards used
standard_name:
  zh: 名称
  en: Name
standard_model:
  zh: 型号
  en: Model
standard_serial:
  zh: 编号
  en: Serial
standard_range:
  zh: 测量范围
  en: Range
standard_uncertainty:
  zh: 不确定度/准确度等级/最大允许误差
  en: Uncertainty, class or MPE
standard_traced_to:
  zh: 溯源单位
  en: Traced to
standard_certificate:
  zh: 证书编号
  en: Certificate
standard_valid_until:
  zh: 有效期至
  en: Valid until
failed:
  zh: 不合格项目
  en: Failed items
unjudged:
  zh: 未能判定的项目
  en: Items that could not be judged
deviations:
  zh: 已接受的偏离
  en: Accepted deviations
other-data:
  zh: 其他记录数据
  en: Other recorded data
other-particulars:
  zh: 其他信息
  en: Other particulars
notes:
  zh: 说明
  en: Notes
advice:
  zh: 未遵循的建议：{clause} {check}
  en: 'Advice not followed: {clause} {check}'
item:
  zh: 项目
  en: Item
requirement:
  zh: 要求
  en: Requirement
result:
  zh: 结果
  en: Result
conclusion:
  zh: 结论
  en: Outcome
reason:
  zh: 理由
  en: Reason
contributions:
  zh: 各分量的贡献
  en: Contribution of each component
provenance:
  zh: 规则 {rules}（修订 {revision}）{digest}；记录 {record}
  en: Rules {rules} (revision {revision}) {digest}; record {record}
attachment:
  zh: 供 metrule verify 复算的结果
  en: The result, for metrule verify to recompute
plot:
  zh: '{y}与{x}的关系'
  en: '{y} against {x}'
refused:
  zh: 结论为“{verdict}”，不出具证书；仍可生成计算过程（audit）和原始记录（record）。需处理：
  en: 'no certificate is issued, as the verdict is {verdict}; the audit trail and the record sheet still render. To mend:'
mend-condition:
  zh: 重做试验，或在 deviations 中登记 {check} 及理由
  en: repeat the test, or accept {check} under deviations, with a reason
finding:
  zh: '{clause} {check}：{detail}'
  en: '{clause} {check}: {detail}'
no-layout:
  zh: '{rules} 未对方法 {method} 的这一情形规定证书版式'
  en: '{rules} declares no certificate for this case of method {method}'
needs:
  zh: 证书需要{label}：{why}
  en: 'the certificate needs {label}: {why}'
no-glyph:
  zh: 没有字体能显示 {characters}
  en: no font can print {characters}
mend-font:
  zh: 请安装含该字的字体，或在实验室档案的 fonts 中指定字体文件夹；HTML 形式不受影响
  en: install a font that has it, or name a folder of fonts under fonts in the lab profile; the HTML form is not affected
typesetting:
  zh: 无法排版：{cause}
  en: 'cannot be typeset: {cause}'
template:
  zh: 模板有误：{cause}
  en: 'the template is at fault: {cause}'
lab-shape:
  zh: '实验室档案应为“名称: 内容”形式的条目'
  en: 'a lab profile is a list of "key: text" entries'
lab-key:
  zh: 实验室档案没有这一项
  en: a lab profile has no such key
lab-text:
  zh: '应为一段文字，或 {{zh: ..., en: ...}}'
  en: 'must be text, or {{zh: ..., en: ...}}'
lab-name:
  zh: 实验室档案缺少 name
  en: the lab profile has no name
lab-path:
  zh: 不是从文件读取的实验室档案不能引用文件或文件夹
  en: a lab profile that is not read from a file cannot name files or folders
lab-folder:
  zh: 没有文件夹 {name}
  en: there is no folder {name}
lab-logo:
  zh: 标志应为 PNG、JPEG 或 SVG 图片
  en: the logo must be a PNG, JPEG or SVG picture
unmet:
  zh: 未满足的试验条件
  en: Test conditions not met
lab:
  zh: 实验室
  en: Laboratory
note:
  zh: 条款 {clause}：{text}
  en: 'Clause {clause}: {text}'
