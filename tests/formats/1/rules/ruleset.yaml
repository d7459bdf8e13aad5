# A frozen sample of format 1, for an invented instrument. Never edit it.
format: 1
id: frozen-pipette
edition: 1
code: SAMPLE 1
title: {zh: 移液器（虚构）, en: Pipettes (invented)}
status: in-force
in_force: {from: 2026-01-01}
revision: 1
imports: [liquid@1]
methods:
  weighing:
    label: {zh: 衡量法, en: Weighing}
    decision: conformity
    summary: [E]
    columns: {points: [V_0, E_i]}
