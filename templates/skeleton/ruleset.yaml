# yaml-language-server: $schema=rules.schema.json
# An invented rule set to write over. 虚构的规则集，请在此基础上改写。
format: 1
id: skeleton
edition: draft
code: skeleton draft
title: {zh: 新规程, en: A new regulation}
status: draft
revision: 1
figures_outrank_words: true
methods:
  comparison:
    label: {zh: 比较法, en: Comparison}
    decision: conformity
    summary: [E]
    columns: {points: [x_s, x, E_i]}
