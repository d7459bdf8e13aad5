"""An invented flow rig with every kind of doubt."""

from support import HEADER

STRICT = HEADER.replace("main: {decision: conformity}", "main: {decision: conformity, summary: [C]}")
STRICT += "figures_outrank_words: true\n"

RIG = """\
groups:
  points: {key: set_flow, label: {zh: 检定点, en: Point}}
  runs: {in: points, label: {zh: 测量, en: Run}}
inputs:
  medium: {choices: {water: {zh: 水, en: Water}, air: {zh: 空气, en: Air}}, label: {zh: 介质, en: Medium}}
  density:
    symbol: rho
    unit: kg/m3
    above: 0
    label: {zh: 密度, en: Density}
    plausible: {cases: {medium == "water": [950, 1050], medium == "air": [0.5, 50]}}
  bores: {type: numbers, symbol: d_i, unit: mm, above: 0, label: {zh: 孔径, en: Bore}, plausible: {factor: 1.5}}
  span: {unit: kPa, above: 0, label: {zh: 量程, en: Span}}
  warm_up: {unit: m3/h, label: {zh: 循环流量, en: Warm-up flow}}
  fit: {type: flag, label: {zh: 装置合格, en: Rig is fit}}
  set_flow: {per: points, unit: m3/h, above: 0, label: {zh: 设定流量, en: Set flow}}
  flow: {per: runs, symbol: q, unit: m3/h, above: 0, label: {zh: 流量, en: Flow}}
  pressure: {per: runs, symbol: Delta_p, unit: kPa, above: 0, label: {zh: 差压, en: Pressure drop}}
  temperature: {per: runs, symbol: t, unit: degC, label: {zh: 温度, en: Temperature}, plausible: [-5, 60]}
values:
  C_ij:
    per: runs
    label: {zh: 系数, en: Coefficient}
    numeric: {q: m3/h, rho: kg/m3, Delta_p: kPa}
    formula: q * sqrt(rho / Delta_p) / 330
    plausible: [0.3, 1.1]
  C_i: {per: points, label: {zh: 点系数, en: Point coefficient}, formula: mean(C_ij), report: {decimals: 4}}
  C: {label: {zh: 平均系数, en: Mean coefficient}, formula: mean(C_i), report: {decimals: 4}}
checks:
  steady:
    {clause: "5", level: requirement, per: points, require: stdev(C_ij) / C_i <= 0.5 %, text: {zh: 重复性, en: Steady}}
  round: {clause: "6", level: requirement, require: spread(d_i) <= 0.1 mm, text: {zh: 圆度, en: Round}}
  run-count: {clause: "7.1", level: condition, per: points, require: count(runs) >= 3, text: {zh: 次数, en: Three runs}}
  bore-count: {clause: "7.2", level: condition, require: count(d_i) >= 4, text: {zh: 读数, en: Four bores}}
  rig: {clause: "7.3", level: condition, waivable: false, require: fit, text: {zh: 装置合格, en: The rig is fit}}
  warm-up:
    clause: "7.4"
    level: condition
    cases:
      all(given(set_flow)): warm_up >= 0.7 * max(set_flow)
      otherwise: warm_up >= 0.7 * span * 1 [m3/h/kPa]
    text: {zh: 循环, en: Warmed up}
doubts:
  on-scale:
    per: runs
    field: pressure
    require: Delta_p <= 1.2 * span
    text: {zh: 差压在量程内, en: The pressure drop is on the scale}
    examples:
      - {Delta_p: 90, span: 100, outcome: pass}
      - {Delta_p: 900, span: 100, outcome: fail}
      - {Delta_p: 900, outcome: not-applicable}
  points-agree: {alike: C_i, within: 15 %}
  runs-once: {unrepeated: runs}
  points-once: {unrepeated: points}
"""

RUNS = {
    60: [("60.12", "92.31", "20.3"), ("59.87", "91.62", "20.4"), ("60.05", "92.18", "20.4")],
    30: [("30.04", "23.07", "20.5"), ("29.91", "22.84", "20.5"), ("30.11", "23.19", "20.6")],
    15: [("15.02", "5.771", "20.6"), ("14.95", "5.712", "20.6"), ("15.06", "5.798", "20.7")],
}


def rig_record(runs=RUNS, **changes):
    """A synthetic record that passes RIG; a change to None removes the field."""
    points = [
        {"set_flow": flow, "runs": [dict(zip(("flow", "pressure", "temperature"), row, strict=False)) for row in rows]}
        for flow, rows in runs.items()
    ]
    record = {"date": "2026-03-01", "medium": "water", "density": 998, "bores": ["50.01", "50.01", "50.02", "50.01"]}
    record |= {"span": 100, "warm_up": 50, "fit": True, "points": points} | changes
    return {key: value for key, value in record.items() if value is not None}


def with_cells(field, change, *places):
    """The record with the field changed in these runs, or in all."""
    record = rig_record()
    for i, point in enumerate(record["points"]):
        for j, run in enumerate(point["runs"]):
            if not places or (i, j) in places:
                run[field] = change(run[field])
    return record
