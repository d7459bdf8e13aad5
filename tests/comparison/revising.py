"""An invented rule set to revise, and what every comparison must satisfy."""

import metrule
from metrule.base.faults import NOWHERE
from metrule.comparison.witnesses.replay import texts_in
from metrule.editing.testing.examples import run_example
from metrule.records.spellings import read_datum
from metrule.rulesets.model import Example, Input, Method

RULES = """\
groups:
  points: {key: load, label: {zh: 检定点, en: Point}}
  runs: {in: points, label: {zh: 测量, en: Run}}
inputs:
  grade: {one_of: mpe_table, label: {zh: 等级, en: Class}}
  room: {unit: degC, at_least: -50, at_most: 80, label: {zh: 室温, en: Room temperature}}
  humidity: {unit: "%", at_least: 0, at_most: 100, label: {zh: 湿度, en: Humidity}}
  sealed: {type: flag, label: {zh: 铅封完好, en: Seal intact}}
  portable: {type: flag, default: false, label: {zh: 便携, en: Portable}}
  pan: {type: choice, choices: {flat: {zh: 平盘, en: Flat}, hook: {zh: 吊钩, en: Hook}}, label: {zh: 秤盘, en: Pan}}
  outer: {symbol: D, unit: mm, above: 0, label: {zh: 外径, en: Outer diameter}}
  inner: {symbol: d, unit: mm, above: 0, label: {zh: 内径, en: Inner diameter}}
  flatness: {symbol: h, unit: mm, at_least: 0, label: {zh: 平面度, en: Flatness}}
  load: {per: points, symbol: L, unit: g, above: 0, label: {zh: 载荷, en: Load}}
  reading: {per: runs, symbol: I, unit: g, at_least: 0, label: {zh: 示值, en: Reading}}
constraints:
  nested: {field: inner, require: d < D, text: {zh: 应小于外径, en: must be below the outer diameter}}
tables:
  mpe_table: {clause: "5.1", table: 1, unit: "%", by: {match: exact}, rows: {0.2: 0.2, 1.0: 1.0}}
  sag_table:
    clause: "5.3"
    unit: mm
    by: {match: linear, unit: mm}
    across: {match: log, unit: mm}
    columns: [10, 100]
    rows: {"<= 50": [0.1, 0.2], 100: [0.2, 0.3], 200: [0.4, 0.5]}
functions:
  growth: {parameters: {x: ""}, formula: exp(2 * x), label: {zh: 增长, en: Growth}}
values:
  E_ij: {name: error, per: runs, unit: "%", formula: (I - L) / L}
  E_i: {name: error, per: points, unit: "%", formula: mean(E_ij)}
  E: {name: error, unit: "%", clause: "7.10", formula: max(Abs(E_i)), report: {decimals: 2}}
  MPE: {unit: "%", clause: "5.1", formula: mpe_table(grade)}
  g: {formula: growth(d / D)}
  T: {name: period, unit: month, clause: "8", formula: 12 month}
checks:
  error: {clause: "5.1", level: requirement, require: E <= MPE, text: {zh: 误差合格, en: Error within MPE}}
  flat: {clause: "5.2", level: requirement, when: pan == "flat", require: h < 0.0025*(D - d), text: {zh: 平, en: Flat}}
  sag: {clause: "5.3", level: requirement, require: "h <= sag_table(D, d)", text: {zh: 下垂, en: Sag}}
  even: {clause: "5.4", level: requirement, require: h <= 0.2 mm or portable, text: {zh: 均匀, en: Even}}
  slim: {clause: "5.5", level: requirement, require: g <= 7, text: {zh: 细, en: Slim}}
  seal: {clause: "6", level: requirement, require: sealed, text: {zh: 铅封完好, en: Seal intact}}
  room: {clause: "7.1", level: condition, require: 15 degC <= room <= 25 degC, text: {zh: 室温, en: Temperate}}
  runs: {clause: "7.2", level: condition, per: points, require: count(runs) >= 2, text: {zh: 次数, en: Two runs}}
  dry: {clause: "7.3", level: advice, require: humidity <= 80 %, text: {zh: 干燥, en: Dry}}
"""
MIRRORED = {"tightened": "relaxed", "relaxed": "tightened", "added": "removed", "removed": "added"}
STOPPED = ("fail", "warn", "undetermined", "refused")


def compared(old, new, **options):
    found = metrule.diff(old, new, **options)
    for change in found.changes:
        for witness in change.witnesses:
            assert_does_what_it_claims(found, change, witness)
    return found


def effects(found):
    return {change.id: change.effect for change in found.changes}


def assert_does_what_it_claims(found, change, witness):
    """Runs the witness as an example of each side's own item."""
    for rules, item, seen in ((found.old, change.old, witness.old), (found.new, change.new, witness.new)):
        if isinstance(item, Input):
            assert accepted(item, witness.pins[0].value) == (seen.outcome == "accepted")
            continue
        shared = Method(id="", decision="none", tables=rules.tables, functions=rules.functions)
        method = rules.methods[change.methods[0]] if change.methods else shared
        assert run_example(method, item, Example(seen.example, NOWHERE)) is None
        assert seen.example.get("outcome", seen.outcome) == seen.outcome.replace("waived", "fail")
        for symbol in seen.example.keys() & method.inputs.keys():
            assert all(accepted(method.inputs[symbol], text) for text in texts_in(seen.example[symbol]))
    assert witness.old.outcome != witness.new.outcome
    if change.effect in ("tightened", "relaxed"):
        assert (witness.new if change.effect == "tightened" else witness.old).outcome in STOPPED


def accepted(field, text):
    try:
        read_datum(text, field)
    except ValueError:
        return False
    return True


def assert_mirrored(forth, back):
    def summary(change, flip):
        old, new = (change.new, change.old) if flip else (change.old, change.new)
        texts = sorted((d.aspect, *(d.old.whole.en, d.new.whole.en)[:: -1 if flip else 1]) for d in change.details)
        effect = MIRRORED.get(change.effect, change.effect) if flip else change.effect
        return repr((change.kind, old and old.id, new and new.id, effect, texts, len(change.witnesses)))

    assert sorted(summary(each, False) for each in forth.changes) == sorted(
        summary(each, True) for each in back.changes
    )
