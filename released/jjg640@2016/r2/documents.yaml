# 7.4 and annex C for the two flow methods, and what the documents of all three methods share.
# The text prescribes no record sheet; those here follow the certificates.

documents:
  coefficient-certificate:
    for: [coefficient]
    when: stage != "in-service"
    issue: [verification, notice]
    clause: C.1.2
    needs: [accuracy_class, valid_until, C_i, E_ri, C, E]
    cover: [{show: accuracy_class, written: {zh: "{} 级", en: "{}"}}, valid_until]
    blocks:
      - heading: {zh: 检定结果, en: Results}
        table: points
        columns:
          - q_set
          - {show: Re_i, symbol: Re_D}
          - {show: C_i, symbol: C}
          - {show: alpha_i, symbol: alpha, optional: true}
          - E_ri
          - E
      - fields: [{show: C, symbol: C}, {show: alpha, symbol: alpha, optional: true}]
      - include: flow-outcomes
      - when: all(given(Re_i))
        plot: {per: points, x: Re_i, y: C_i, scatter: C_ij, curve: C, log: true}
      - when: not all(given(Re_i))
        caption: {zh: 流出系数与流量的关系, en: Discharge coefficient against flow}
        plot: {per: points, x: q_set, y: C_i, scatter: C_ij, curve: C}
      - include: flow-conditions

  error-certificate:
    for: [indication-error]
    when: stage != "in-service"
    issue: [verification, notice]
    clause: C.1.3
    needs: [accuracy_class, valid_until, E_i, E_ri]
    cover: [{show: accuracy_class, written: {zh: "{} 级", en: "{}"}}, valid_until]
    blocks:
      - heading: {zh: 检定结果, en: Results}
        table: points
        columns: [q_set, {show: Re_i, symbol: Re_D}, E_i, E_ri]
      - include: flow-outcomes
      - caption: {zh: 示值误差与流量的关系, en: Error against flow}
        plot: {per: points, x: q_set, y: E_i, scatter: E_ij, band: MPE}
      - include: flow-conditions

  flow-outcomes:
    blocks:
      - only_in: [notice]
        across: 1
        fields: [{show: accuracy_class, label: {zh: 判定所依据的准确度等级, en: Class judged against}, written: {zh: "{} 级", en: "{}"}}]
      - items:
          - {label: {zh: 随机文件、标识及外观, en: "Documents, markings, appearance"}, checks: [documents, markings, appearance]}
          - {label: {zh: 示值误差, en: Error}, checks: [error-within-mpe]}
          - {label: {zh: 重复性, en: Repeatability}, checks: [repeatability-within-limit]}

  flow-conditions:
    blocks:
      - heading: {zh: 检定条件, en: Test conditions}
        fields:
          - {show: about.instrument, wide: true}
          - {show: about.output_signal, wide: true}
          - {show: element, for: [coefficient]}
          - {show: d, symbol: d, optional: true, for: [coefficient]}
          - {show: D, symbol: D, optional: true}
          - {show: [Q_min, Q_max], label: {zh: 流量范围, en: Flow range}}
          - about.medium
          - {show: t_mean, always: true}
          - {show: p_mean, always: true}
          - about.place
          - t_amb
          - RH
          - {show: p_amb, optional: true}
          - {show: U_s, optional: true}
          - {show: about.other_parameters, wide: true}

  in-service-report:
    when: stage == "in-service"
    issue: [report]
    title: {zh: 使用中检查报告, en: In-Service Inspection Report}
    blocks:
      - heading: {zh: 检查结果, en: Results}
        checks: [requirement]
      - fields:
          - about.place
          - for: [coefficient, indication-error]
            show: accuracy_class
            label: {zh: 标称准确度等级, en: Nominal class}
            written: {zh: "{} 级", en: "{}"}
            optional: true
      - for: [geometry]
        caption: {zh: 实测数据（不作判定）, en: Measured and not judged}
        symbols: true
        fields: [{show: d, optional: true}, {show: D, optional: true}, {show: beta, optional: true}]
      - {for: [coefficient], caption: {zh: 实测数据（不作判定）, en: Measured and not judged}, table: points, columns: [q_set, C_i, E_ri]}
      - {for: [indication-error], caption: {zh: 实测数据（不作判定）, en: Measured and not judged}, table: points, columns: [q_set, E_i, E_ri]}
      - text:
          zh: 使用中检查不判定示值误差和重复性。本报告不是检定证书，不改变原检定证书的有效期。
          en: An inspection in service judges neither error nor repeatability. This report is not a verification certificate, and does not extend the one in force.

  record-sheet:
    issue: [record]
    title: {zh: 差压式流量计原始记录, en: "Record Sheet: Differential Pressure Flowmeter"}
    blocks:
      - heading: {zh: 基本情况, en: Particulars}
        fields:
          - about.customer
          - about.instrument
          - about.model
          - about.serial
          - about.maker
          - about.place
          - {show: record.rules, wide: true}
          - record.method
          - stage
          - {show: element, for: [geometry, coefficient]}
          - {show: scope, for: [geometry]}
          - {show: accuracy_class, written: {zh: "{} 级", en: "{}"}, for: [coefficient, indication-error]}
          - {show: [Q_min, Q_max], label: {zh: 流量范围, en: Flow range}, for: [coefficient, indication-error]}
          - {show: about.medium, for: [coefficient, indication-error]}
          - {show: d, symbol: d, optional: true, for: [coefficient]}
          - {show: D, symbol: D, optional: true, for: [coefficient, indication-error]}
          - {show: about.output_signal, optional: true, wide: true, for: [coefficient, indication-error]}
          - t_amb
          - RH
          - p_amb
          - about.certificate_number
      - heading: {zh: 测量数据, en: Measurements}
      - for: [coefficient]
        table: runs
        symbols: true
        columns:
          [{show: q_set, symbol: ""}, q_s, Delta_p, t, {show: p, optional: true}, rho_1, {show: Re_ij, optional: true}, C_ij, C_i, E_ri]
      - for: [indication-error]
        table: runs
        symbols: true
        columns:
          - {show: q_set, symbol: ""}
          - {show: q_ref, symbol: q_s, optional: true}
          - {show: q, optional: true}
          - {show: Q_s, optional: true}
          - {show: Q, optional: true}
          - {show: tau, symbol: "", optional: true}
          - {show: t, symbol: "", optional: true}
          - {show: p, symbol: "", optional: true}
          - E_ij
          - E_i
          - E_ri
      - {for: [coefficient], fields: [C, {show: alpha, optional: true}, E, E_r], symbols: true}
      - {for: [indication-error], fields: [E, E_r], symbols: true}
      - {include: geometry-readings}
      - heading: {zh: 判定, en: Outcomes}
        fields: [record.verdict, valid_until]
      - checks: [requirement]
