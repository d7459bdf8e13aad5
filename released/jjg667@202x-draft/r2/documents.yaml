# 7.6 with annex F, and the record sheets of annex E. One sheet serves all four tables of annex E and the other
# facilities, since a column is left out where its figure does not apply.

documents:
  certificate:
    when: stage != "in-service"
    issue: [verification, notice]
    clause: F.1
    needs: [grade, valid_until, E, E_r, q_low, q_high, t_low, p_low]
    cover: [{show: grade, written: {zh: "{} 级", en: "{}"}}, valid_until]
    blocks:
      - heading: {zh: 检定条件, en: Test conditions}
        fields:
          - {show: liquid, label: {zh: 检定液体, en: Test liquid}}
          - {show: about.medium, optional: true}
          - {show: rho_20, always: true}
          - {show: [t_low, t_high], label: {zh: 液体温度, en: Liquid temperature}}
          - {show: [p_low, p_high], label: {zh: 液体压力, en: Liquid pressure}}
          - {show: mu_t, optional: true}
          - facility
          - about.place
          - {show: t_a, optional: true}
          - {show: h_r, optional: true}
      - heading: {zh: 检定结果, en: Results}
        items:
          - {label: {zh: 铭牌和标识, en: Nameplate and markings}, checks: [documents, markings]}
          - {label: {zh: 外观, en: Appearance}, checks: [appearance]}
          - {label: {zh: 密封性, en: Tightness}, checks: [leak-tight]}
          - {label: {zh: 线性, en: Linearity}, checks: [linearity-within-mpe], for: [k-factor]}
          - {label: {zh: 误差及重复性, en: Error and repeatability}, checks: [error-within-mpe, repeatability-within-limit]}
      - only_in: [notice]
        across: 1
        fields: [{show: grade, label: {zh: 判定所依据的准确度等级, en: Class judged against}, written: {zh: "{} 级", en: "{}"}}]
      - symbols: true
        fields:
          - {show: [q_low, q_high], label: {zh: 检定流量范围, en: Flow range tested}, wide: true}
          - {show: K, for: [k-factor]}
          - {show: K_0, optional: true}
          - {show: E_l, for: [k-factor]}
          - E
          - E_r
      - include: point-results
      - caption: {zh: 示值误差与流量的关系, en: Error against flow}
        plot: {per: points, x: q_i, y: E_i, scatter: E_ij, band: MPE}
      - for: [k-factor]
        caption: {zh: 仪表系数与流量的关系, en: K-factor against flow}
        plot: {per: points, x: q_i, y: K_i, scatter: K_ij, curve: K}
      - {fields: [{show: about.remarks, optional: true}], across: 1}

  point-results:
    blocks:
      - table: points
        numbered: true
        columns:
          - {show: q_i, label: {zh: 流量, en: Flow}}
          - {show: K_i, label: {zh: 仪表系数, en: K-factor}, for: [k-factor]}
          - {show: E_i, label: {zh: 示值误差, en: Error}}
          - {show: E_ri, label: {zh: 重复性, en: Repeatability}}

  in-service-report:
    when: stage == "in-service"
    issue: [report]
    title: {zh: 使用中检查报告, en: In-Service Inspection Report}
    blocks:
      - heading: {zh: 检查结果, en: Results}
        checks: [requirement, advice]
      - fields: [about.place, {show: grade, label: {zh: 标称准确度等级, en: Nominal class}, written: {zh: "{} 级", en: "{}"}, optional: true}]
      - include: point-results
      - text:
          zh: 使用中检查不判定误差和重复性，实测数据仅供参考。本报告不是检定证书，不改变原检定证书的有效期。
          en: >-
            An inspection in service judges neither error nor repeatability; any figures are for information.
            This report is not a verification certificate, and does not extend the one in force.

  record-sheet:
    issue: [record]
    title: {zh: 液体容积式流量计检定记录, en: "Record Sheet: Positive Displacement Meter"}
    clause: E.1
    landscape: true
    blocks:
      - across: 4
        fields:
          - about.customer
          - about.instrument
          - about.model
          - about.serial
          - about.maker
          - DN
          - {show: [q_low, q_high], label: {zh: 检定流量范围, en: Flow range tested}}
          - {show: K_0, symbol: K_0}
          - about.place
          - t_a
          - h_r
          - p_a
          - facility
          - record.method
          - about.certificate_number
          - stage
          - {show: about.record_number, optional: true}
          - {show: record.rules, wide: true}
      - caption: {zh: 标准装置信息, en: Facility}
        table: standards
        columns:
          [standard_name, standard_model, standard_serial, standard_uncertainty, standard_traced_to, standard_range,
           standard_certificate, standard_valid_until]
      - across: 5
        fields:
          - {show: V_s, label: {zh: 标准容积, en: Volume}}
          - {show: D, label: {zh: 内径, en: Bore}}
          - {show: e, label: {zh: 壁厚, en: Wall}}
          - {show: E_s, label: {zh: 弹性模量, en: Modulus}}
          - {show: beta_s, label: {zh: 膨胀系数, en: Expansion}}
      - {across: 2, fields: [alpha_s, alpha_r]}
      - caption: {zh: 检定介质信息, en: Test liquid}
        across: 5
        fields: [liquid, t_obs, rho_obs, {show: rho_20, symbol: rho_20, always: true}, {show: rho_15, symbol: rho_15}]
      - {across: 4, fields: [documents_ok, markings_ok, appearance_ok, leak_tight]}
      - table: runs
        symbols: true
        columns:
          - {show: q_set, label: {zh: 流量点, en: Set flow}, symbol: "", optional: true}
          - label: {zh: 标准装置数据, en: Facility}
            columns:
              - {show: q_ij, label: {zh: 流量, en: Flow}, symbol: ""}
              - {show: t_ij, label: {zh: 检定时间, en: Time}, symbol: t}
              - {show: t_s1, label: {zh: 进口温度, en: Inlet temp.}}
              - {show: t_s2, label: {zh: 出口温度, en: Outlet temp.}}
              - {show: p_s1, label: {zh: 进口压力, en: Inlet press.}}
              - {show: p_s2, label: {zh: 出口压力, en: Outlet press.}}
              - {show: t_s_read, label: {zh: 温度, en: Temp.}, symbol: t_s}
              - {show: p_s_read, label: {zh: 压力, en: Press.}, symbol: p_s}
              - {show: t_r, label: {zh: 测量杆温度, en: Rod temp.}}
              - V_m
              - {show: m, symbol: m_ij}
              - N_s
              - K_s
              - rho_a
              - {show: kappa, label: {zh: 压缩系数, en: Compress.}}
              - {show: rho, label: {zh: 工况密度, en: Density}}
              - {show: beta, label: {zh: 膨胀系数, en: Expansion}}
              - {show: Q_s, label: {zh: 累积流量, en: Volume}}
          - label: {zh: 流量计数据, en: Meter}
            columns:
              - {show: N_ij, symbol: N}
              - {show: t_m, label: {zh: 温度, en: Temp.}}
              - {show: p_m, label: {zh: 压力, en: Press.}}
              - {show: Q_ij, label: {zh: 累积流量, en: Volume}, symbol: Q, for: [indication-error]}
          - label: {zh: 计算结果, en: Results}
            columns:
              - {show: K_ij, label: {zh: 仪表系数, en: K-factor}, for: [k-factor]}
              - {show: K_i, label: {zh: 平均系数, en: Mean}, for: [k-factor]}
              - {show: E_ij, label: {zh: 误差, en: Error}}
              - {show: E_i, label: {zh: 平均误差, en: Mean error}}
              - {show: E_ri, label: {zh: 重复性, en: Repeat.}}
      - caption: {zh: 检定结果, en: Results}
        for: [k-factor]
        across: 3
        symbols: true
        fields: [K, E_l, E, E_r, {show: grade, symbol: "", written: {zh: "{} 级", en: "{}"}}, record.verdict]
      - caption: {zh: 检定结果, en: Results}
        for: [indication-error]
        across: 4
        symbols: true
        fields: [E, E_r, {show: grade, symbol: "", written: {zh: "{} 级", en: "{}"}}, record.verdict]
