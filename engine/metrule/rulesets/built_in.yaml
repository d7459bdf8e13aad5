# What every method of every rule set has.
groups:
  standards: {label: {zh: 计量标准器, en: Standards used}, key: name, aliases: [标准器, 主要标准器, 标准装置信息, 计量标准, Reference standard]}
inputs:
  date: {type: date, label: {zh: 日期, en: Date}, aliases: [检定日期, 校准日期, 检测日期, 校准时间, 试验日期, Test date]}
  stage:
    type: choice
    label: {zh: 检定类别, en: Stage}
    aliases: [检定阶段, 检定类型]
    choices:
      initial: {zh: 首次检定, en: Initial verification}
      subsequent: {zh: 后续检定, en: Subsequent verification}
      in-service: {zh: 使用中检查, en: In-service inspection}
  standard_name:
    per: standards
    field: name
    type: text
    label: {zh: 标准器名称, en: Standard}
    aliases: [standards.名称, standards.装置名称, standards.设备名称, standards.仪器名称, standards.器具名称, standards.标准装置, standards.equipment, 标准装置名称, 计量标准名称]
  standard_model:
    per: standards
    field: model
    type: text
    label: {zh: 标准器型号, en: Model of standard}
    aliases: [standards.型号, standards.型号规格, standards.规格型号, standards.型号/规格, standards.规格, standards.type, 标准装置型号]
  standard_serial:
    per: standards
    field: serial
    type: text
    label: {zh: 标准器编号, en: Serial of standard}
    aliases: [standards.编号, standards.出厂编号, standards.仪器编号, standards.设备编号, standards.器具编号, standards.serial number, standards.serial no, 标准装置编号, standards.S/N]
  standard_range:
    per: standards
    field: range
    type: text
    label: {zh: 标准器测量范围, en: Range of standard}
    aliases: [standards.测量范围, standards.量程, standards.范围, standards.流量范围, standards.measuring range]
  standard_uncertainty:
    per: standards
    field: uncertainty
    type: text
    label: {zh: 标准器不确定度或等级, en: Uncertainty or class of standard}
    aliases: [standards.不确定度, standards.扩展不确定度, standards.测量不确定度, standards.准确度, standards.准确度等级, standards.等级, standards.最大允许误差, standards.U/AC/MPE, standards.不确定度/准确度等级/最大允许误差, standards.不确定度或准确度等级或最大允许误差, standards.不确定度或准确度等级, standards.不确定度/准确度等级, standards.准确度等级/测量不确定度/最大允许误差, standards.class, standards.accuracy]
  standard_traced_to:
    per: standards
    field: traced_to
    type: text
    label: {zh: 溯源单位, en: Traced to}
    aliases: [standards.溯源单位, standards.溯源机构, standards.检定单位]
  standard_certificate:
    per: standards
    field: certificate
    type: text
    label: {zh: 标准器证书编号, en: Certificate of standard}
    aliases: [standards.证书编号, standards.证书号, standards.溯源证书号, standards.溯源证书编号, standards.检定/校准证书编号, standards.计量标准证书编号, standards.certificate number, standards.certificate no]
  standard_valid_until:
    per: standards
    field: valid_until
    type: date
    label: {zh: 标准器有效期至, en: Standard valid until}
    aliases: [standards.有效期至, standards.有效期, standards.有效日期, standards.证书有效期, standards.证书有效期至, standards.到期日期, standards.due date, standards.expiry, 标准器有效期, 标准装置有效期至, standards.下次检定日期, standards.下次校准日期, standards.calibration due]
about:
  customer: {label: {zh: 送检单位, en: Customer}, aliases: [送校单位, 委托单位, 客户, 委托方, 客户名称, 使用单位, 申请单位]}
  address: {label: {zh: 单位地址, en: Address}, aliases: [地址, 委托方地址, 送检单位地址, 委托单位地址, 客户地址]}
  instrument: {label: {zh: 器具名称, en: Instrument}, aliases: [计量器具名称, 样品名称, 仪器名称, 被检器具名称]}
  model: {label: {zh: 型号规格, en: Model}, aliases: [型号, 规格型号, 器具型号, 型号/规格, 规格/型号]}
  serial: {label: {zh: 出厂编号, en: Serial number}, aliases: [serial_number, 编号, 器具编号, 仪器编号, 产品编号, Serial no, S/N]}
  maker: {label: {zh: 制造单位, en: Maker}, aliases: [制造厂, manufacturer, 制造厂家, 生产厂家, 生产厂, 生产单位, 制造商, 制造厂商]}
  place: {label: {zh: 地点, en: Place}, aliases: [检定地点, 校准地点]}
  staff: {label: {zh: 操作人员, en: Tested by}, aliases: [检定员, 校准员, 检定人, 校准人, 检测员, 检定人员, 校准人员]}
  checked_by: {label: {zh: 核验员, en: Checked by}, aliases: [核验人, 核验, 复核, 复核人, 审核, 审核人]}
  approved_by: {label: {zh: 批准人, en: Approved by}, aliases: [批准]}
  certificate_number: {label: {zh: 证书编号, en: Certificate number}, aliases: [certificate, certificate_no]}
  remarks: {label: {zh: 备注, en: Remarks}}
