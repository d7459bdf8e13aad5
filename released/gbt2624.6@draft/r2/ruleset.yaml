format: 1
id: gbt2624.6
edition: draft
code: GB/T 2624.6
title:
  zh: 用差压装置测量满管流体流量 第 6 部分：楔形装置
  en: Flow measurement by differential pressure devices, part 6, wedge meters
status: draft
revision: 2
figures_outrank_words: true
imports: [wedge@1]
methods:
  geometry:
    label: {zh: 几何检验, en: Geometry}
    clause: 5.2
    decision: conformity
    summary: [D, r, beta]
    columns: {pipe_sections: [d_dev]}
  installation:
    label: {zh: 安装检查, en: Installation}
    clause: 6
    decision: conformity
    summary: [L_table, D_step]
    columns: {pipe_sections: [side, x, d_dev]}
  flow:
    label: {zh: 流量计算, en: Flow}
    clause: 4
    decision: conformity
    summary: [q_m, q_V, Re, C, U_q]
  calibration:
    label: {zh: 实流标定, en: Flow calibration}
    clause: 7
    decision: none
    summary: [beta_0, U_max]
    columns:
      series: [direction, tapping_set, Re_min, Re_max, c_0, c_1, c_2, c_3, U_cal]
      points: [Delta_p_i, Re_i, C_i, U_s, U_i]
      runs: [q_m, Delta_p, Re_ij, C_ij]
