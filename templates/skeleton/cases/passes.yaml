# A synthetic record, and what it must give. 虚构的记录及其应得的结果。
rules: skeleton@draft
method: comparison
id: passes
accuracy_class: 1
points:
  - {reference: 50, reading: 50.2}
  - {reference: 100, reading: 99.2}
expect:
  verdict: pass
  values: {error: 0.8, points.0.error: 0.4}
