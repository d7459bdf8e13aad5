"""Each construct of the rule language, against figures worked by hand."""

import json
import math
import random

import pytest

import metrule
from metrule.expressions.parser import parse
from metrule.expressions.printing import to_text
from metrule.rulesets import cached_form
from support import HEADER, load, write_rules

INPUTS = """\
inputs:
  a: {unit: mm}
  x: {}
  t: {unit: degC}
  xs: {type: numbers, unit: mm}
  pan: {choices: {flat: {en: Flat}, hook: {en: Hook}}}
tables:
  grid:
    by: {match: linear}
    across: {match: log}
    columns: ["<= 10", 1000]
    rows: {1: [10, 20], ">= 3": [30, 80]}
  bands: {by: {match: interval, unit: mm}, rows: {"[0, 5)": 1, "[5, 9]": 2, "> 10": 3}}
  folded: {scale: 1e-1, by: {match: linear}, offsets: [0, 0.5], rows: {1: [10, 20], 2: [40]}}
functions:
  area: {parameters: {d: m}, unit: m2, valid: d < 1 m, formula: pi * d**2 / 4}
  empirical: {parameters: {d: cm}, unit: s, numeric: true, formula: 2 * d + 1}
"""


def value(folder, definition, **record):
    rules = load(folder, f"{INPUTS}values:\n  y: {json.dumps(definition)}\n")
    return metrule.check(record, rules=rules).figure("y")


@pytest.mark.parametrize(
    ("formula", "unit", "record", "expected"),
    [
        ("a + 1 m", "cm", {"a": 5}, 100.5),
        ("a / 2 mm", "", {"a": 5}, 2.5),
        ("a / 1 m", "%", {"a": 5}, 0.5),
        ("(0.7 - x) %", "", {"x": "0.1"}, 0.006),
        ("sqrt(a * 4 m)", "mm", {"a": 10}, 200),
        ("-x**2", "", {"x": 3}, -9),
        ("(t + 273.15 K) / 1 K", "", {"t": "293.15 K"}, 293.15),
        ("2 * atan(x)", "deg", {"x": 1}, 90),
        ("sin(30 deg)", "", {}, 0.5),
        ("Max(a, 1 cm)", "mm", {"a": 5}, 10),
        ("stdev(xs)", "mm", {"xs": [1, 2, 3]}, 1),
        ("max(Abs(xs - mean(xs)))", "mm", {"xs": [1, 2, 6]}, 3),
        ("extreme(xs)", "mm", {"xs": [-3, 2]}, -3),
        ("extreme(xs)", "mm", {"xs": [-3, 3]}, 3),
        ("count(xs, xs > 1 mm) + 10 * distinct(xs)", "", {"xs": [1, 2, 2, "0.2 cm"]}, 23),
        ("max_gap(xs) - min_gap(xs)", "mm", {"xs": [9, 1, 2]}, 6),
        ("grid(2, 100)", "", {}, 35),
        ("grid(9, 1)", "", {}, 30),
        ("bands(a)", "", {"a": 5}, 2),
        ("folded(1.75)", "", {}, 3),
        ("area(a)", "mm2", {"a": 2}, math.pi),
        ("empirical(a)", "s", {"a": 30}, 7),
    ],
)
def test_formulas(tmp_path, formula, unit, record, expected):
    assert float(value(tmp_path, {"formula": formula, "unit": unit}, **record).value) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("definition", "record", "why"),
    [
        ({"formula": "x + a / 1 mm"}, {}, "missing x (x), a (a)"),
        ({"formula": "count(xs)"}, {}, "missing xs"),
        ({"formula": "grid(0.9, 10)"}, {}, "0.9, 10 is outside grid"),
        ({"formula": "grid(1, 1001)"}, {}, "outside grid"),
        ({"formula": "bands(10 mm)"}, {}, "10 mm is outside bands"),
        ({"formula": "area(1 m)", "unit": "m2"}, {}, "outside the range of area: d < 1 m"),
        ({"formula": "1 / x"}, {"x": 0}, "division by zero in 1 / x"),
        ({"formula": "sqrt(x)"}, {"x": -1}, "root of a negative"),
        ({"formula": "x**x"}, {"x": "1e90"}, "too large"),
        ({"formula": "x * x * x * x"}, {"x": "1e90"}, "too large"),
        ({"formula": "stdev(xs)", "unit": "mm"}, {"xs": [1]}, "fewer than two"),
        ({"cases": {"x < 1": "1", "x > 1": "2"}}, {"x": 1}, "none of the cases holds"),
        ({"solve": {"equation": "y**2 == x", "between": ["0", "1"]}}, {"x": 4}, "no root"),
    ],
)
def test_what_cannot_be_computed_says_why(tmp_path, definition, record, why):
    found = value(tmp_path, definition, **record)
    assert not found.is_known
    assert why in found.why("en")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("x > 1 and a > 0", False), ("a > 0 or x < 1", True), ("x < 1 and a > 0", None), ("not given(a)", True)],
)
def test_logic_has_three_values(tmp_path, formula, expected):
    found = value(tmp_path, {"formula": formula}, x=0)
    assert (found.value if found.is_known else None) is expected


def test_a_numerical_value_equation_takes_its_stated_units(tmp_path):
    assert value(tmp_path, {"formula": "a + 1", "numeric": {"a": "m"}, "unit": "s"}, a=500).reported == "1.5"


def test_an_input_overrides_a_value(tmp_path):
    definition = {"formula": "1 m", "override": "a", "unit": "cm"}
    assert (value(tmp_path, definition).value, value(tmp_path, definition, a=5).value) == (100, 0.5)


def test_solve(tmp_path):
    found = value(tmp_path, {"unit": "mm", "solve": {"equation": "area(y) == 1 [cm2]", "between": ["0", "0.5 m"]}})
    assert float(found.value) == pytest.approx(math.sqrt(400 / math.pi), rel=1e-14)


def test_a_budget_derives_its_sensitivities(tmp_path):
    components = {
        "a": {"type": "B", "distribution": "rectangular", "half_width": "30 um"},
        "x": {"type": "B", "expanded": "0.2", "k": "2"},
    }
    found = value(tmp_path, {"unit": "cm2", "budget": {"model": "x * area(a)", "components": components}}, a=20, x=3)
    by_a, by_x = 3 * math.pi * 2 / 2 * 0.003 / math.sqrt(3), math.pi * 0.1
    assert float(found.value) == pytest.approx(math.hypot(by_a, by_x))
    assert [float(line.contribution) for line in found.budget] == pytest.approx([by_a, by_x])


def test_a_relative_budget_needs_no_value_of_a_plain_factor(tmp_path):
    components = {"a": {"type": "A", "standard": "0.3 %"}, "p": {"type": "B", "standard": "0.8 %", "unit": "Pa"}}
    budget = {"model": "a / sqrt(p)", "relative": True, "components": components}
    found = value(tmp_path, {"unit": "%", "budget": budget})
    assert (found.value, [line.sensitivity for line in found.budget]) == (0.5, [1, -0.5])


def test_printing_keeps_the_grouping():
    chance = random.Random(3)

    def formula(depth):
        if not depth:
            return chance.choice(["a", "b", "2", "3 mm", "4 [m/s]"])
        if chance.random() < 0.2:
            return f"(-{formula(depth - 1)})"
        return f"({formula(chance.randrange(depth))} {chance.choice(['+', '-', '*', '/', '**'])} {formula(depth - 1)})"

    for _ in range(300):
        tree = parse(formula(4))
        assert parse(to_text(tree)) == tree


READINGS = """\
inputs: {x: {}}
readings:
  slip: {clause: "1", printed: {en: '3.1'}, adopted: {en: '1.3'}, reason: {en: digits swapped}}
tables:
  limit: {by: {match: exact}, rows: {1: 1.3, 2: 5}, printed: {reading: slip, rows: {1: 3.1}}}
values:
  top: {formula: limit(1)}
  other: {formula: limit(2)}
checks:
  low: {level: requirement, require: x <= top}
"""


def test_a_result_that_depends_on_a_reading_gives_both(tmp_path):
    folder = write_rules(tmp_path, READINGS)
    for ref, verdict in ((f"{folder}", "fail"), (f"{folder}:printed", "pass")):
        result = metrule.check({"x": 2}, rules=ref)
        (note,) = [each for each in result.to_dict()["notes"] if each["kind"] == "reading"]
        assert result.verdict == verdict
        assert [(each["path"], each["adopted"], each["printed"]) for each in note["differences"]] == [
            ("verdict", "fail", "pass"),
            ("low", "fail", "pass"),
            ("top", "1.3", "3.1"),
        ]


def test_the_digest_passes_over_the_examples_of_a_doubt(tmp_path):
    part = "inputs: {x: {}}\ndoubts: {small: {require: x < 9, text: {en: Small}%s}}\n"
    assert load(tmp_path, part % "").digest == load(tmp_path, part % ", examples: [{x: 1, expect: pass}]").digest


def test_the_digest_follows_content_and_imports_but_not_layout(tmp_path):
    library = "format: 1\nid: lib\nversion: 1\ntitle: {en: L}\nfunctions:\n  f: {parameters: {x: ''}, formula: %s}\n"
    (tmp_path / "formulas").mkdir()

    def digest(part, formula="2 * x"):
        (tmp_path / "formulas" / "lib.yaml").write_text(library % formula, encoding="utf-8")
        return load(tmp_path, part, HEADER + "imports: [lib@1]\n").digest

    first = digest("values: {y: {formula: f(1)}}")
    assert digest("# a comment\r\nvalues:\r\n  y:\r\n    formula: 'f(1)'\r\n") == first
    assert digest("values: {y: {formula: f(2)}}") != first
    assert digest("values: {y: {formula: f(1)}}", "3 * x") != first


@pytest.mark.parametrize("listing", metrule.list_rules(), ids=lambda listing: listing.id)
def test_the_cached_form_is_the_rule_set(listing):
    from metrule.rulesets.compiler import compile_source
    from metrule.rulesets.rule_files import read_source

    rules = compile_source(read_source(listing.folder))
    assert cached_form.loads(cached_form.dumps(rules)) == rules


def test_an_id_without_an_edition_goes_by_the_date_and_never_to_a_draft(tmp_path):
    editions = {"1": "withdrawn\nin_force: {from: 2000-01-01, until: 2009-12-31}", "3": "draft"}
    editions["2"] = "in-force\nin_force: {from: 2010-01-01}"
    for edition, status in editions.items():
        write_rules(
            tmp_path / edition, "", HEADER.replace("edition: 1", f"edition: {edition}").replace("in-force", status)
        )

    def edition_on(day):
        return metrule.check({"rules": "demo", "date": day}, catalogue=metrule.Catalogue([tmp_path])).rules.edition

    assert [edition_on(day) for day in ("2009-12-31", "2010-01-01", "2099-01-01")] == ["1", "2", "2"]
    with pytest.raises(metrule.RulesError, match="no edition of demo is in force on 1999-01-01"):
        edition_on("1999-01-01")
