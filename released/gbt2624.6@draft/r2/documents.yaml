# The calibration report of 7.5 and 7.6, and a report for the other methods. The text lays out none of them.

documents:
  calibration-report:
    for: [calibration]
    issue: [calibration]
    title: {zh: 标定报告, en: Calibration Report}
    number_label: {zh: 报告编号, en: Report no.}
    clause: 7.5
    needs: [Delta_p_i, Re_i, C_i, U_s, U_i, U_cal, uncertainty_method]
    blocks:
      - heading: {zh: 楔形装置与标定条件, en: Meter and conditions}
        include: calibration-setup
      - heading: {zh: 标定结果, en: Results}
        table: points
        numbered: true
        columns:
          - {show: facility, optional: true}
          - q_i
          - Delta_p_i
          - {show: Re_i, symbol: Re}
          - {show: C_i, symbol: C}
          - {show: U_s, label: {zh: 装置的扩展不确定度（k=2）, en: Facility uncertainty (k=2)}}
          - {show: U_i, label: {zh: C 的扩展不确定度（k=2）, en: Uncertainty of C (k=2)}}
      - plot: {per: points, x: Re_i, y: C_i, scatter: C_ij, curve: C_fit, log: true}
      - heading: {zh: 流出系数与雷诺数的关系, en: Discharge coefficient against Reynolds number}
        include: calibration-curve
      - text:
          zh: 结果只适用于本台装置的所列流向和取压口，不得外推至标定的雷诺数范围之外。
          en: The results hold for this meter alone, in the direction and at the tappings listed. Do not extrapolate beyond the calibrated Reynolds numbers.
      - heading: {zh: 标定程序与不确定度, en: Procedure and uncertainty}
        text:
          zh: 每次测量由标准流量和差压按式（1）反算流出系数，各试验点取其平均值，再按最小二乘法拟合曲线。因每点测量次数少，重复性按 t 分布评定。扩展不确定度均为 k = 2，包含概率约 95 %。
          en: >-
            Each run gives a discharge coefficient from the reference flow and the differential pressure by formula (1).
            A point is the mean of its runs, and the curve is a least-squares fit to the points. As the runs are few,
            their scatter is evaluated with Student's t. Expanded uncertainties have k = 2, or about 95 % coverage.
      - budget: u_i

  calibration-setup:
    blocks:
      - fields:
          - {show: D_0, symbol: D}
          - {show: h_0, symbol: h}
          - {show: beta_0, symbol: beta}
          - about.place
          - {show: L_1, optional: true}
          - {show: L_2, optional: true}
          - {show: uncertainty_method, wide: true}

  calibration-curve:
    blocks:
      - {fields: [curve], across: 1}
      - table: series
        numbered: true
        turned: true
        columns:
          - {show: series_name, optional: true}
          - direction
          - tapping_set
          - {show: [Re_min, Re_max], label: {zh: 标定的雷诺数范围, en: Calibrated Reynolds numbers}}
          - c_0
          - {show: c_1, when: curve != "constant"}
          - {show: c_2, when: 'curve in ("log-quadratic", "log-cubic")'}
          - {show: c_3, when: curve == "log-cubic"}
          - C_mean
          - v_max
          - {show: G, when: 'curve in ("log-quadratic", "log-cubic")'}
          - U_cal

  calibration-record:
    for: [calibration]
    issue: [record]
    title: {zh: 楔形装置标定记录, en: "Calibration Record: Wedge Meter"}
    blocks:
      - heading: {zh: 基本情况, en: Particulars}
        fields:
          - about.customer
          - about.instrument
          - about.model
          - about.serial
          - about.maker
          - {show: about.certificate_number, label: {zh: 报告编号, en: Report no.}}
          - {show: record.rules, wide: true}
      - include: calibration-setup
      - heading: {zh: 测量数据, en: Measurements}
        table: runs
        numbered: true
        symbols: true
        columns: [q_m, Delta_p, p_1, {show: t, optional: true}, rho, mu, Re_ij, C_ij, C_i]
      - heading: {zh: 标定曲线, en: Curve}
        include: calibration-curve
      - heading: {zh: 不确定度分量, en: Uncertainty budget}
        budget: u_i

  inspection-report:
    for: [geometry, installation, flow]
    issue: [report]
    blocks:
      - heading: {zh: 数据与结果, en: Data and results}
      - for: [geometry]
        symbols: true
        fields: [D, h, {show: r, symbol: ""}, beta, A_t, tapping, calibrated, about.place]
      - for: [installation]
        fields: [D_0, upstream_fitting, L_1, L_2, L_table, D_step, D_j_dev, about.place]
      - {for: [installation], table: pipe_sections, numbered: true, columns: [side, x, d_dev]}
      - for: [flow]
        symbols: true
        fields: [D, h, beta, phase, Delta_p, p_1, {show: t, optional: true}, rho, mu, kappa, calibrated]
      - for: [flow]
        symbols: true
        fields: [q_m, q_V, Re, C, epsilon, {show: Delta_sigma, symbol: ""}, U_C, U_q]
      - heading: {zh: 逐项检验, en: Findings}
        checks: [requirement, advice]
      - {for: [flow], heading: {zh: 不确定度分量, en: Uncertainty budget}, budget: u_q}
