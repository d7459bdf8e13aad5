# What every method of every rule set has.
groups:
  standards: {label: {zh: 计量标准器, en: Standards used}, key: name, aliases: [标准器, 主要标准器]}
inputs:
  date: {type: date, label: {zh: 日期, en: Date}, aliases: [检定日期, 校准日期, 检测日期]}
  stage:
    type: choice
    label: {zh: 检定类别, en: Stage}
    aliases: [检定阶段, 检定类型]
    choices:
      initial: {zh: 首次检定, en: Initial verification}
      subsequent: {zh: 后续检定, en: Subsequent verification}
      in-service: {zh: 使用中检查, en: In-service inspection}
  standard_name: {per: standards, field: name, type: text, label: {zh: 标准器名称, en: Standard}}
  standard_model: {per: standards, field: model, type: text, label: {zh: 标准器型号, en: Model of standard}}
  standard_serial: {per: standards, field: serial, type: text, label: {zh: 标准器编号, en: Serial of standard}}
  standard_range: {per: standards, field: range, type: text, label: {zh: 标准器测量范围, en: Range of standard}}
  standard_uncertainty:
    {per: standards, field: uncertainty, type: text, label: {zh: 标准器不确定度或等级, en: Uncertainty or class of standard}}
  standard_traced_to: {per: standards, field: traced_to, type: text, label: {zh: 溯源单位, en: Traced to}}
  standard_certificate: {per: standards, field: certificate, type: text, label: {zh: 标准器证书编号, en: Certificate of standard}}
  standard_valid_until: {per: standards, field: valid_until, type: date, label: {zh: 标准器有效期至, en: Standard valid until}}
about:
  customer: {label: {zh: 送检单位, en: Customer}, aliases: [送校单位, 委托单位, 客户]}
  address: {label: {zh: 单位地址, en: Address}}
  instrument: {label: {zh: 器具名称, en: Instrument}, aliases: [计量器具名称]}
  model: {label: {zh: 型号规格, en: Model}, aliases: [型号, 规格型号]}
  serial: {label: {zh: 出厂编号, en: Serial number}, aliases: [serial_number]}
  maker: {label: {zh: 制造单位, en: Maker}, aliases: [制造厂, manufacturer]}
  place: {label: {zh: 地点, en: Place}, aliases: [检定地点, 校准地点]}
  staff: {label: {zh: 操作人员, en: Tested by}, aliases: [检定员, 校准员]}
  checked_by: {label: {zh: 核验员, en: Checked by}}
  approved_by: {label: {zh: 批准人, en: Approved by}}
  certificate_number: {label: {zh: 证书编号, en: Certificate number}, aliases: [certificate, certificate_no]}
  remarks: {label: {zh: 备注, en: Remarks}}
