import json
import re

import pytest
from workshop import command

from metrule.editing.findings import CODES
from support import ROOT

INPUTS = """
inputs:
  a: {at_least: 0, at_most: 10, label: LABEL}
  b: {unit: mm, above: 0, label: LABEL}
  c: {unit: m, above: 0, label: LABEL}
  n: {type: integer, label: LABEL}
  r: {type: numbers, at_least: 1, at_most: 5, label: LABEL}
  kind: {choices: {red: LABEL, green: LABEL, blue: LABEL}, label: LABEL}
"""


def causes(shop, *codes):
    return [f"{each.code} {each.fault.cause.en}" for each in shop.findings(*codes)]


@pytest.mark.parametrize(
    ("cases", "expected"),
    [
        ("{a <= 2: 1, a > 2: 2}", []),
        ("{a <= 2: 1, a > 3: 2}", ["L01 the cases leave a gap, as at a = 2.5, between 2 and 3"]),
        ("{a < 2: 1, a > 2: 2}", ["L01 the cases leave a gap, as at a = 2"]),
        ("{0 <= a < 2: 1, 2 <= a <= 10: 2}", []),
        ("{1 <= a <= 2: 1, 2 < a < 3: 2, otherwise: undetermined}", []),
        ("{a <= 2: 1, a > 3: 2, otherwise: 0}", []),
        ("{a <= 2: 1, a > 3: 2, otherwise: undetermined}, explained: {L01: LABEL}", []),
        (
            "{a <= 2: 1, a > 3: 2, otherwise: undetermined}",
            ["L01 the cases leave a hole, as at a = 2.5, between 2 and 3"],
        ),
        ("{n <= 2: 1, n >= 3: 2}", []),
        ("{b <= 1 m: 1, b > 1000 mm: 2}", []),
        ("{b <= 1 m: 1, b > 1002 mm: 2}", ["L01 the cases leave a gap, as at b = 1001 mm, between 1000 and 1002"]),
        ('{kind == "red": 1, kind == "blue": 2}', ['L01 the cases leave a gap, as at kind = "green"']),
        ("{a < 5: {cases: {a < 2: 1, 2 <= a < 5: 2}}, a >= 5: 3}", []),
        (
            "{a <= 2: 1, a >= 2: 2}",
            ["L02 the cases a <= 2 and a >= 2 both hold and give different results, as at a = 2"],
        ),
        ("{a <= 2: a, a >= 2: 2}", []),
        ("{a <= 2: 1, a <= 10: 2}, ordered: true", []),
        ("{a <= 10: 1, a > 10: 2}", ["L05 the case a > 10 is never taken"]),
        ("{a <= 2: 1}, when: a < 1", []),
        ("{a <= 2: 1 + n * (a - 2), a >= 2: 1}", []),
        ("{sqrt(a) < 1: 1, a >= 1: 2}", []),
        ("{a <= pi: 1, a > pi: 2}", []),
        ("{a <= 2: True, a > 2: undetermined}", []),
        ("{'date < period_end(date, 3 month)': 1, otherwise: 2}", []),
        ("{a <= 2: 1}, when: a < 0", ["L05 it never applies, because this is never true: a < 0"]),
    ],
)
def test_gaps_and_overlaps(shop, cases, expected):
    shop.add(INPUTS + f"values:\n  v: {{cases: {cases}}}")
    assert causes(shop, "L", "Y", "S", "F", "U") == expected


def test_a_gap_in_two_quantities_has_a_value_that_shows_it(shop):
    shop.add(INPUTS + "values:\n  v: {cases: {b < c: 1, b > 2 * c: 2}}")
    shown = dict(re.findall(r"(?<!\* )(\w) = ([\d.]+) mm", causes(shop, "L01")[0]))
    assert 0 < float(shown["c"]) <= float(shown["b"]) <= 2 * float(shown["c"])


@pytest.mark.parametrize(("limit", "expected"), [(5, []), (4, ["L01"])])
def test_the_range_of_a_long_value_counts(shop, limit, expected):
    long = " + ".join(f"Abs(a - {n}.5)" for n in range(40))
    shop.add(INPUTS + f"values:\n  u: {{formula: 'Min({long} - 700, 5)'}}\n  v: {{cases: {{u <= {limit}: 1}}}}")
    assert [each.code for each in shop.findings("L", "Y", "S", "F", "U")] == expected


def test_a_gap_in_a_function(shop):
    shop.add("functions:\n  f: {parameters: {t: degC}, cases: {t < 5 degC: 1, t >= 6 degC: 2}}")
    assert causes(shop, "L") == ["L01 the cases leave a gap, as at t = 5.5 °C, between 5 and 6"]


@pytest.mark.parametrize(
    ("require", "code"),
    [
        ("a <= 9", None),
        ("a <= 10", "L04"),
        ("a > 10", "L03"),
        ("5 <= a <= 4", "L03"),
        ("a < 3 or a > 2", "L04"),
        ("a < 2 and a > 3", "L03"),
        ("E >= 0", "L04"),
        ("E < -0.5 %", "L03"),
        ("mpe(accuracy_class) <= 2 %", "L04"),
        ("mpe(accuracy_class) < 2 %", None),
        ('kind != "red" or kind != "blue"', "L04"),
        ("known(E)", None),
        ("count(points) >= 1", "L04"),
        ("count(points, x > x_s) >= 1", None),
        # The float nearest to pi is 3.14159265358979311...
        ("3.1415926535897932 < a < pi", None),
        ("3.1416 < a < pi", "L03"),
        ("a * 1 deg < 10.1 deg", "L04"),
        ("exp(a) < 1", "L03"),
        ("max(r) <= 5", "L04"),
        ("mean(r) < 5", None),
        ("mean(r) in (1, 2, 3, 4, 5)", None),
    ],
)
def test_checks_that_decide_nothing(shop, require, code):
    shop.add(INPUTS + f"checks:\n  k:\n    level: advice\n    require: {require}")
    found = shop.findings("L", "Y", "S", "F", "U")
    assert [each.code for each in found] == [code] * bool(code)
    assert all(re.search(r"as at .+ = ", each.describe()) for each in found)


def table(shop, match, rows, more=""):
    shop.add(f"tables:\n  t: {{by: {{match: {match}}}, rows: {{{rows}}}{more}}}")
    return causes(shop, "T", "L", "S", "Y", "D05")


@pytest.mark.parametrize(
    ("match", "rows", "expected"),
    [
        ("interval", '"<= 1": 1, "(1, 2]": 2, "> 2": 3', []),
        ("interval", '"<= 1": 1, "> 2": 3', ["L01 there is a gap between <= 1 and > 2, as at 1.5"]),
        ("interval", '"< 1": 1, "> 1": 3', ["L01 there is a gap between < 1 and > 1, as at 1"]),
        ("interval", '"[0, 1]": 1, "[1, 2]": 3', ["L02 [0, 1] and [1, 2] overlap, as at 1"]),
        ("exact", "3: 1, 2: 1, 1: 1", []),
        ("exact", "1: 1, 3: 1, 2: 1, 4: 1", ["T02 2 follows 3, against the order of the other keys"]),
        ("linear", "2: 1, 1: 1", ["T02 the keys of an interpolated table must rise, but 1 follows 2"]),
    ],
)
def test_table_keys(shop, match, rows, expected):
    assert table(shop, match, rows) == expected


ROOTS = {n: f"{n**0.5:.3f}" for n in range(10, 20)}


@pytest.mark.parametrize("slip", [None, 10, 11, 14, 19])
def test_only_the_entry_that_is_off_the_trend_is_named(shop, slip):
    rows = ", ".join(f"{n}: {float(text) + 0.09 * (n == slip):.3f}" for n, text in ROOTS.items())
    assert [each.split()[3] for each in table(shop, "linear", rows)] == [str(slip)] * bool(slip)


def test_a_slip_in_a_two_way_table(shop):
    rows = {x: [f"{x * y + 2 * ((x, y) == (3, 4))}.0" for y in range(1, 7)] for x in range(1, 7)}
    listed = ", ".join(f"{x}: [{', '.join(cells)}]" for x, cells in rows.items())
    found = table(shop, "linear", listed, ", across: {match: linear}, columns: [1, 2, 3, 4, 5, 6]")
    assert found == ["T03 14.0 at 3, 4 is far off its neighbours' trend, which gives about 12"]


def test_an_explanation_covers_one_finding_and_goes_stale(shop):
    rows = ", ".join(f"{n}: {text}" for n, text in ROOTS.items())
    explained = ", explained: {T03 at 14: LABEL}"
    assert table(shop, "linear", rows.replace("3.742", "3.472"), explained) == []
    assert [each[:3] for each in table(shop, "linear", rows.replace("4.000", "4.400"), explained)] == ["T03", "D05"]


def test_unused_names(shop):
    shop.add("""
        inputs:
          idle: {label: LABEL}
          remark_text: {type: text, label: LABEL}
          tidy: {type: flag, label: LABEL}
        tables: {spare: {by: {match: exact}, rows: {1: 1}}}
        functions: {twice: {parameters: {y: ""}, formula: 2 * y}}
        values: {stray: {formula: 2 * E}}
        checks: {tidy: {level: advice, require: tidy}}
    """)
    assert [each.fault.path for each in shop.findings("N02")] == ["idle", "spare", "twice", "stray"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (", en: Largest error}", "}", "D02 the English is missing"),
        ("zh: 最大示值误差,", 'zh: "",', "D02 the Chinese is missing"),
        ("    clause: 1\n    level", "    level", "D01 it cites no clause"),
        ("[E_i, E]", "[E_i]", "D03 E cites 2, but the ledger does not list it there"),
        ("[E_i, E]", "[E_i, E, F]", "D03 the ledger lists F, which does not exist"),
        ("  table 1:", "  4: {omitted: informative}\n  table 1:", "D04 the ledger skips 3"),
    ],
)
def test_ties_to_the_text(shop, old, new, expected):
    shop.edit(old, new)
    assert causes(shop, "D") == [expected]


def test_warnings_fail_only_when_strict(shop):
    line = shop.edit(", en: Largest error}", "}")
    assert command("lint", shop.folder, "--strict")[0] == 1
    status, out, _ = command("lint", shop.folder, "--format", "json")
    (report,) = json.loads(out)
    assert (status, report["rules"], report["ok"]) == (0, "demo@1", True)
    wanted = {"code": "D02", "name": "missing-translation", "severity": "warning", "line": line, "column": 12}
    assert report["findings"][0].items() >= wanted.items()


def test_the_manual_lists_every_code():
    manual = (ROOT / "docs" / "editing.md").read_text(encoding="utf-8")
    assert {code: tuple(rest) for code, *rest in re.findall(r"(?m)^\| ([A-Z]\d\d) \| (\S+) \| (\w+)", manual)} == CODES
