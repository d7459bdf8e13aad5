groups:
  points: {key: set_flow, label: {zh: 检定点, en: Point}}
  runs: {in: points, label: {zh: 测量, en: Run}}
inputs:
  accuracy_class: {one_of: mpe_table, label: {zh: 准确度等级, en: Accuracy class}}
  set_flow: {per: points, unit: m3/h, above: 0, label: {zh: 设定流量, en: Set flow}}
  meter_flow: {per: runs, symbol: q, unit: m3/h, at_least: 0, label: {zh: 流量计示值, en: Meter reading}}
  reference_flow: {per: runs, symbol: q_s, unit: m3/h, above: 0, label: {zh: 标准流量, en: Reference flow}}
tables:
  mpe_table: {unit: "%", by: {match: exact}, rows: {0.5: 0.5, 1.0: 1.0, 1.5: 1.5, 2.0: 2.0, 2.5: 2.5}}
values:
  MPE: {unit: "%", formula: mpe_table(accuracy_class)}
  E_ij: {per: runs, unit: "%", formula: (q - q_s) / q_s}
  E_i: {per: points, unit: "%", formula: mean(E_ij)}
  s_i: {per: points, unit: "%", formula: stdev(E_ij)}
checks:
  error:
    {clause: "1", level: requirement, require: max(Abs(E_i)) <= MPE, text: {zh: 示值误差, en: Error}}
  repeatability:
    {clause: "2", level: requirement, require: max(s_i) <= MPE / 3, text: {zh: 重复性, en: Repeatability}}
  run-count:
    {clause: "3", level: condition, per: points, require: count(runs) >= 3, text: {zh: 测量次数, en: Runs}}
  point-count:
    {clause: "4", level: advice, require: count(points) >= 5, text: {zh: 检定点数, en: Points}}
