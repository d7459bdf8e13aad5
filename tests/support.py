"""Small invented rule sets, written on the spot."""

from pathlib import Path
from textwrap import dedent

import metrule

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"

HEADER = """\
format: 1
id: demo
edition: 1
code: DEMO 1
title: {zh: 示例, en: Demo}
status: in-force
revision: 1
methods:
  main: {decision: conformity}
"""

BALANCE = """\
groups:
  points: {key: load, label: {zh: 检定点, en: Point}}
  runs: {in: points, label: {zh: 测量, en: Run}}
inputs:
  grade: {one_of: mpe_table, label: {zh: 等级, en: Class}}
  room: {unit: degC, label: {zh: 室温, en: Room temperature}}
  sealed: {type: flag, label: {zh: 铅封完好, en: Seal intact}}
  load: {per: points, symbol: L, unit: g, above: 0, label: {zh: 载荷, en: Load}}
  reading: {per: runs, symbol: I, unit: g, label: {zh: 示值, en: Reading}}
tables:
  mpe_table: {clause: "5", table: 1, unit: "%", by: {match: exact}, rows: {0.2: 0.2, 1.0: 1.0}}
values:
  E_ij: {name: error, per: runs, unit: "%", formula: (I - L) / L}
  E_i: {name: error, per: points, unit: "%", formula: mean(E_ij)}
  E: {name: error, unit: "%", clause: "7.10", formula: max(Abs(E_i)), report: {decimals: 2}}
  valid_until: {formula: "period_end(date, 12 month)", only_if_verdict: [pass]}
checks:
  error: {clause: "5", level: requirement, require: E <= mpe_table(grade), text: {zh: 误差合格, en: Error within MPE}}
  seal: {clause: "6", level: requirement, require: sealed, text: {zh: 铅封完好, en: Seal intact}}
  room: {clause: "7.1", level: condition, require: 15 degC <= room <= 25 degC, text: {zh: 室温, en: Room is temperate}}
  runs: {clause: "7.2", level: condition, per: points, require: count(runs) >= 2, text: {zh: 次数, en: Two runs}}
  points: {clause: "7.3", level: advice, require: count(points) >= 1, text: {zh: 点数, en: Enough points}}
"""


def write_rules(folder, part=BALANCE, header=HEADER):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "ruleset.yaml").write_text(header, encoding="utf-8")
    (folder / "part.yaml").write_text(dedent(part), encoding="utf-8")
    return folder


def load(folder, part=BALANCE, header=HEADER):
    return metrule.load_rules(write_rules(folder, part, header))


def weighing(**changes):
    """A record that passes BALANCE; a change to None removes the field."""
    points = [{"load": 100, "runs": [{"reading": "100.1"}, {"reading": "100.1"}]}]
    record = {"date": "2026-03-01", "grade": "0.2", "room": 20, "sealed": True, "points": points} | changes
    return {key: value for key, value in record.items() if value is not None}
