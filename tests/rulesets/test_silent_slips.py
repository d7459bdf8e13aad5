"""Slips in a rule file that would give a wrong figure without a word, and their right forms."""

import math
import os

import pytest

import metrule
from metrule.cli.shell import expanded
from support import HEADER, load, weighing, write_rules

BASE = """\
groups: {points: {}, runs: {in: points}}
inputs: {e: {unit: "%"}, t: {unit: degC}, dt: {unit: K}, theta: {unit: deg}, x: {}, q: {per: runs}}
tables:
  sizes: {by: {match: exact, unit: mm}, unit: "%", rows: {25: 1, 50: 2}}
functions:
  absolute: {parameters: {T: K}, formula: T / 1 K}
"""
RECORD = {"e": "0.4", "t": 20, "dt": "0.2", "theta": 30, "x": 2}
RELATIVE = "unit: '%', budget: {model: x, relative: true, components: {x: {type: B, expanded: SIZE, k: 2}}}"


def rules_with(folder, definition):
    return load(folder, f"{BASE}values:\n  y: {{{definition}}}\n")


@pytest.mark.parametrize(
    ("slip", "code", "meant", "expected"),
    [
        ("formula: e <= 1 / 3", "bare-number", "formula: e <= (1 / 3) %", False),
        ("formula: e <= 0.5 / sqrt(3)", "bare-number", "formula: e <= 0.5 % / sqrt(3)", False),
        (RELATIVE.replace("SIZE", "0.05"), "bare-number", RELATIVE.replace("SIZE", "0.05 %"), 0.025),
        ("formula: t <= 290 K", "celsius-or-kelvin", "formula: t + 273.15 K <= 290 K", False),
        ("formula: absolute(t)", "celsius-or-kelvin", "formula: absolute(t + 273.15 K)", 293.15),
        ("formula: t, numeric: {t: K}", "celsius-or-kelvin", "formula: t + 273.15, numeric: {t: degC}", 293.15),
        ("formula: t >= 50 degF", "unknown-unit", "formula: t >= 10 degC", True),
        ("unit: degF, formula: t", "unknown-unit", "unit: degC, formula: t + dt", 20.2),
        (
            "formula: sin(theta), numeric: {theta: deg}",
            "bare-angle",
            "formula: sin((theta) deg), numeric: {theta: deg}",
            0.5,
        ),
        (
            "unit: '%', numeric: {x: ''}, cases: {x > 1: 0.5 %}",
            "numeric-has-unit",
            "unit: '%', numeric: {x: ''}, cases: {x > 1: 0.5}",
            0.5,
        ),
        (
            "numeric: {e: '%'}, solve: {equation: y == e, between: [0, 1]}",
            "not-beside",
            "solve: {equation: y == e, between: [0, 1]}",
            0.004,
        ),
    ],
)
def test_a_slip_of_units_is_refused_and_its_right_form_computes(tmp_path, slip, code, meant, expected):
    with pytest.raises(metrule.RulesError) as caught:
        rules_with(tmp_path, slip)
    assert [fault.code.partition(".")[2] for fault in caught.value.faults] == [code]
    assert metrule.check(RECORD, rules=rules_with(tmp_path, meant)).value("y") == pytest.approx(expected)


def test_the_uncertainty_of_a_temperature_is_in_kelvins(tmp_path):
    rules = rules_with(tmp_path, "unit: K, budget: {model: 3 * t, components: {t: {type: B, standard: dt}}}")
    assert metrule.check(RECORD, rules=rules).value("y") == 0.6


def test_allowed_numbers_from_a_table_are_in_its_unit(tmp_path):
    with pytest.raises(metrule.RulesError, match="keys of sizes are in mm"):
        load(tmp_path, BASE.replace("x: {}", "x: {unit: cm, one_of: sizes}"))
    rules = load(tmp_path, BASE.replace("x: {}", "x: {unit: mm, one_of: sizes}") + "values: {y: {formula: sizes(x)}}")
    assert metrule.check({"x": "5 cm"}, rules=rules).value("y") == 0.02


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("exp(y) == 5", [0, 200], math.log(5)),
        ("exp(y) == 5", [600, -3], math.log(5)),
        ("y**5 == 2", [0, 1e12], 2**0.2),
    ],
)
def test_a_steep_equation_gives_its_root_and_not_an_end_of_the_bracket(tmp_path, equation, between, root):
    rules = rules_with(tmp_path, f"solve: {{equation: {equation}, between: {between}}}")
    assert metrule.check({}, rules=rules).value("y") == pytest.approx(root, rel=1e-14)


@pytest.mark.parametrize(
    ("formula", "outcome"),
    [
        *((each, "undetermined") for each in ("min(n)", "count(runs) - 1", "2 * count(points)", "min(n) > 1")),
        ("stdev(q) / sqrt(count(q))", "pass"),
    ],
)
def test_attestation_answers_no_count_that_goes_by_another_name(tmp_path, formula, outcome):
    values = f"values:\n  n: {{per: points, formula: count(runs)}}\n  y: {{formula: {formula}}}\n"
    rules = load(tmp_path, f"{BASE}{values}checks: {{c: {{level: condition, require: known(y)}}}}")
    assert metrule.check({"conditions_attested": True}, rules=rules).check("c").outcome == outcome


def test_a_budget_that_would_expand_for_ever_is_refused(tmp_path):
    chain = "".join(f"  v{n + 1}: {{formula: v{n} + v{n}}}\n" for n in range(40))
    budget = "  u: {budget: {model: v40, components: {x: {type: B, standard: 1}}}}\n"
    with pytest.raises(metrule.RulesError, match="expand further"):
        load(tmp_path, f"{BASE}values:\n  v0: {{formula: x}}\n{chain}{budget}")


def test_the_note_on_a_reading_sees_a_row_that_only_the_printed_table_has(tmp_path):
    part = """\
inputs: {x: {}}
readings: {r: {printed: {en: a}, adopted: {en: b}, reason: {en: c}}}
tables: {grades: {by: {match: exact}, rows: {1: 1, 5: 5}, printed: {reading: r, rows: {2: 2}}}}
values: {best: {lowest: {row_of: grades, as: c, where: x <= grades(c)}}}
"""
    (note,) = metrule.check({"x": "1.5"}, rules=load(tmp_path, part)).notes
    assert [(each.adopted, each.printed) for each in note.differences] == [("5", "2")]
    assert metrule.check({"x": "1.5"}, rules=f"{tmp_path}:printed").value("best") == 2


def test_a_folder_whose_name_is_not_unicode_loads(tmp_path):
    try:
        folder = write_rules(tmp_path / os.fsdecode("规程".encode("gbk")))
    except (OSError, UnicodeError):
        pytest.skip("this file system takes only Unicode names")
    assert metrule.check(weighing(), rules=folder).verdict == "pass"


def test_moving_a_file_into_the_formulas_folder_is_no_cache_hit(tmp_path):
    write_rules(tmp_path, "", HEADER)
    (tmp_path / "z.yaml").write_text("values: {y: {formula: 1}}", encoding="utf-8")
    assert list(metrule.load_rules(tmp_path).methods["main"].values) == ["y"]
    (tmp_path / "formulas").mkdir()
    (tmp_path / "z.yaml").rename(tmp_path / "formulas" / "z.yaml")
    assert metrule.load_rules(tmp_path).methods["main"].values == {}


def test_brackets_in_a_folder_are_no_wildcard(tmp_path):
    folder = write_rules(tmp_path / "runs [2026]")
    assert expanded([str(folder / "p*.yaml")]) == [str(folder / "part.yaml")]
