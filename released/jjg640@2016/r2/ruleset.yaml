format: 1
id: jjg640
edition: 2016
code: JJG 640-2016
title: {zh: 差压式流量计检定规程, en: Verification regulation of differential pressure flowmeters}
status: in-force
in_force: {from: 2017-05-30}
replaces: [JJG 640-1994]
revision: 2
figures_outrank_words: true
imports: [water@1, iso5167@1]
methods:
  geometry:
    label: {zh: 几何检测法, en: Geometry method}
    clause: 7.1
    decision: conformity
    summary: [d, D, beta, C, C_low, C_high, E_C]
    columns: {convergent_sections: [E_cj]}

  coefficient:
    label: {zh: 系数检测法, en: Coefficient method}
    clause: 7.2
    decision: conformity
    summary: [C, E, E_r]
    columns: {points: [q_set, Re_i, C_i, E_ri]}

  indication-error:
    label: {zh: 示值误差检测法, en: Indication-error method}
    clause: 7.3
    decision: conformity
    summary: [E, E_r]
    columns: {points: [q_set, Re_i, E_i, E_ri]}
