format: 1
id: jjf-ji117
edition: 2013
code: JJF(冀) 117-2013
title: {zh: 孔口流量计校准规范, en: Calibration specification for special orifice flowmeters}
status: in-force
in_force: {from: 2014-01-01}
revision: 2
figures_outrank_words: true
methods:
  plain:
    label: {zh: 普通孔口流量计, en: Plain orifice flowmeter}
    clause: 7.2.1
    decision: none
    summary: [A, U_A]
    columns: {points: [q_set, q_s, Delta_p_i, A_i, u_Ai]}

  smart:
    label: {zh: 智能孔口流量计, en: Smart orifice flowmeter}
    clause: 7.2.2
    decision: none
    summary: [N, U_max]
    columns: {points: [q_set, q_si, k_0, k_i, U_i], pressure_points: [p_s, p_m, N_i]}
