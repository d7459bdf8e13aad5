format: 1
id: jjg667
edition: 202x-draft
code: JJG 667-202X
title: {zh: 液体容积式流量计, en: Liquid positive displacement flowmeters}
status: draft
replaces: [JJG 667-2010]
revision: 2
figures_outrank_words: true
imports: [petroleum@1, water@1]
methods:
  indication-error:
    label: {zh: 示值误差法, en: Indication error}
    clause: 7.4
    decision: conformity
    summary: [E, E_r]
    columns:
      points: [q_set, q_i, E_i, E_ri]
      runs: [t_ij, t_s, t_m, p_m, Q_s, Q_ij, E_ij]
  k-factor:
    label: {zh: 仪表系数法, en: K-factor}
    clause: 7.5
    decision: conformity
    summary: [K, E_l, E, E_r]
    columns:
      points: [q_set, q_i, K_i, E_i, E_ri]
      runs: [t_ij, t_s, t_m, p_m, Q_s, N_ij, K_ij, E_ij]
