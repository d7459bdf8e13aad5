# Chapter 8: the record sheets of annexes A and B, and the calibration certificates of annexes C and D.

documents:
  plain-certificate:
    for: [plain]
    issue: [calibration]
    needs: [A_i, A, U_A]
    blocks:
      - include: place-and-inspection
      - heading: {zh: 流量系数校准结果, en: Flow factor}
        table: points
        numbered: true
        columns:
          - {show: Delta_p_i, label: {zh: 压力示值, en: Pressure reading}}
          - {show: q_s, label: {zh: 流量, en: Flow}}
          - s_ri
          - {show: A_i, label: {zh: 相关因子, en: Factor}, symbol: A_i}
          - {show: A, label: {zh: 相关因子均值, en: Mean factor}, symbol: A}
      - {fields: [{show: U_A, symbol: U_r}], across: 1}
      - caption: {zh: 相关因子与流量的关系, en: Factor against flow}
        plot: {per: points, x: q_s, y: A_i, curve: A}
      - include: uncertainty-budget
      - include: recalibration

  smart-certificate:
    for: [smart]
    issue: [calibration]
    needs: [N, k_i, U_i]
    blocks:
      - include: place-and-inspection
      - heading: {zh: 流量系数校准结果, en: Flow factors}
        table: points
        numbered: true
        columns: [q_si, k_0, k_i, U_i]
      - caption: {zh: 流量系数与流量的关系, en: Flow factor against flow}
        plot: {per: points, x: q_si, y: k_i, scatter: k_ij}
      - include: uncertainty-budget
      - include: recalibration

  place-and-inspection:
    blocks:
      - heading: {zh: 校准地点、环境条件, en: Place and conditions}
        fields: [about.place, p_amb, t_amb, RH]
      - heading: {zh: 一般性检查, en: General inspection}
        fields:
          - markings_ok
          - appearance_ok
          - {show: leak_tight, when: given(leak_tight) or not given(p_1)}
          - {show: p_0, optional: true}
          - {show: p_1, optional: true}
          - {show: t_leak, optional: true}
          - {show: [q_min, q_max], label: {zh: 流量范围, en: Flow range}}
          - {show: N_0, for: [smart]}
          - {show: N, label: {zh: 压力修正系数修正为, en: Pressure factor adjusted to}, for: [smart]}

  uncertainty-budget:
    blocks:
      - heading: {zh: 不确定度分量, en: Uncertainty budget}
      - {for: [plain], budget: u_Ai}
      - {for: [smart], budget: u_full}
      - {for: [smart], budget: u_short}

  recalibration:
    blocks:
      - heading: {zh: 复校时间间隔建议, en: Suggested recalibration}
        fields: [T, recalibrate_by]

  particulars:
    blocks:
      - heading: {zh: 基本情况, en: Particulars}
        fields:
          - about.customer
          - about.instrument
          - about.address
          - about.model
          - about.maker
          - about.accuracy
          - record.rules
          - about.serial
          - about.place
          - {show: [q_min, q_max], label: {zh: 流量范围, en: Flow range}}
      - {fields: [t_amb, RH, p_amb], across: 3}
      - caption: {zh: 主要标准器, en: Main standards}
        table: standards
        columns: [standard_name, standard_serial, standard_range, standard_uncertainty, standard_certificate, standard_valid_until]
      - heading: {zh: 一般检查, en: General inspection}
        fields:
          - markings_ok
          - appearance_ok
          - {show: leak_tight, when: given(leak_tight) or not given(p_1)}
          - {show: p_0, optional: true}
          - {show: p_1, optional: true}
          - {show: t_leak, optional: true}

  plain-record:
    for: [plain]
    issue: [record]
    title: {zh: 普通孔口流量计校准记录, en: "Calibration Record: Plain Orifice Calibrator"}
    blocks:
      - include: particulars
      - heading: {zh: 差压仪表校准数据, en: Differential pressure readings}
        table: points
        numbered: true
        columns: [Delta_p_ij, Delta_p_i, u_pi]
      - heading: {zh: 流量计校准数据, en: Flow data}
        table: points
        numbered: true
        turned: true
        columns: [{show: q_set, optional: true}, Delta_p_i, V_s, t, q_s, {show: A_i, symbol: A_i}, u_Ai]
      - {fields: [{show: A, symbol: A}, {show: u_A, symbol: u_r}, {show: U_A, symbol: U_r}], across: 1}
      - include: uncertainty-budget

  smart-record:
    for: [smart]
    issue: [record]
    title: {zh: 智能孔口流量计校准记录, en: "Calibration Record: Smart Orifice Calibrator"}
    blocks:
      - include: particulars
      - heading: {zh: 差压校验, en: Differential pressure}
        fields: [a_0, a]
      - table: pressure_points
        numbered: true
        symbols: true
        columns: [{show: p_s, symbol: p_si}, {show: p_m, symbol: p_mi}, N_0, {show: r_p, symbol: ""}, N_i, N, {show: u_N, symbol: u_r}]
      - heading: {zh: 流量系数预校准, en: Pre-calibration}
        table: pre_points
        numbered: true
        columns:
          - label: {zh: 标准装置, en: Facility}
            columns: [{show: V_pre, symbol: V}, {show: t_pre, symbol: t}, {show: q_spre, symbol: q_s}]
          - label: {zh: 孔口流量计, en: Calibrator}
            columns: [{show: q_vpre, symbol: q_v}, k_0pre, r_pre, k_pre]
      - heading: {zh: 流量计标准瞬时流量读取, en: Flow readings}
        table: runs
        columns: [{show: q_set, optional: true}, q_vj, {show: q_v, symbol: q_v}, u_q]
      - heading: {zh: 流量系数校准, en: Flow factors}
        table: runs
        symbols: true
        columns:
          - {show: q_set, symbol: "", optional: true}
          - label: {zh: 标准装置, en: Facility}
            columns: [{show: V_s, symbol: V}, t, q_s]
          - label: {zh: 孔口流量计, en: Calibrator}
            columns: [q_v, k_0, {show: r_q, symbol: ""}, k_ij, k_i]
      - heading: {zh: 流量示值校准数据, en: Uncertainty at each flow}
        table: points
        turned: true
        columns: [q_si, U_i]
      - include: uncertainty-budget
