"""The columnar evaluator against the exact one, for every kind of formula, on figures that often tie or lack."""

import os
import random
from decimal import Decimal

import pytest
from both_evaluators import bound, close_calls

from built_in_samples import BUILT_INS, sample_of
from metrule.columnar.aggregates import AGGREGATES
from metrule.columnar.functions import FUNCTIONS
from metrule.expressions import builtins
from support import load

COPIES = int(os.environ.get("METRULE_DIFFERENTIAL_COPIES", "40"))
BASE = """\
groups:
  sets: {label: {zh: 组, en: Set}}
  items: {in: sets, label: {zh: 项, en: Item}}
inputs:
  a: {label: {zh: a, en: a}}
  b: {label: {zh: b, en: b}}
  c: {default: 0.3, label: {zh: c, en: c}}
  turn: {unit: deg, label: {zh: 角, en: turn}}
  lit: {type: flag, label: {zh: 亮, en: lit}}
  kind: {type: choice, choices: {p: {zh: p, en: p}, q: {zh: q, en: q}, r: {zh: r, en: r}}, label: {zh: 类, en: kind}}
  x: {per: sets, label: {zh: x, en: x}}
  y: {per: items, label: {zh: y, en: y}}
  z: {per: items, default: 2, label: {zh: z, en: z}}
  w: {per: sets, type: numbers, label: {zh: w, en: w}}
tables:
  keyed: {by: {match: exact}, rows: {0.1: 1, 0.3: 2.5, 1: 0.3}}
  worded: {by: {match: exact}, rows: {p: 0.1, q: 0.2}}
  banded: {by: {match: interval}, rows: {"< 0": 1, "[0.1, 0.3)": 2, "[0.3, 1]": 3, "> 2": 4}}
  sloped: {by: {match: linear}, rows: {"<= 0.1": 1, 0.3: 1, 0.6: 2.5, 2: 0.3}}
  plane:
    by: {match: linear}
    across: {match: log}
    columns: [0.1, 0.3, ">= 2"]
    rows: {0: [1, 1, 2], 0.3: [1, 1, 3], 1: [0.5, 2, 0.3]}
functions:
  part:
    parameters: {u: "", v: ""}
    valid: u <= 1
    cases: {u < 0: not-applicable, u < 0.3: 1, u == 0.3: undetermined, otherwise: u * v}
    ordered: true
"""
NUMBERS = [
    *("a + b - c", "a * b", "a / b", "-a / 3", "(a - b) / (a + b - c)", "a**2 - b**3", "a**-2", "a**0", "a**0.7"),
    *("a**b", "(a - c)**1.5", "a**-0.5", "log(a * b)", "sin(turn)", "tan(turn)", "acos(a + b)", "pi * a"),
    *("floor(a / b)", "ceiling(10 * (a + b))", "Max(a + b, c)", "keyed(a + b)", "worded(kind)", "banded(a + b)"),
    *("sloped(a + b)", "plane(a, b)", "part(a + b, c)", "part(a, b)", "count(items)", "count(items, y > 0.2)"),
    *("spread(y / z)", "fit(y, x, 1, 0)", "fit(z, y, 2, 1)", "mean(y, given(y))", "mean(y / x)"),
    *("mean(3 * (y / z), y > 0)", "max(Abs(y - mean(y)))"),
]
TESTS = [
    *("a + b == c", "a < b <= c", "a + b != c or lit", "not lit and a * 3 >= c", "a / b in (1, 3, 0.5)", "True"),
    *('kind not in ("p", "q")', 'kind == "p"', "given(w) and given(b)", "given(items)", "lit == given(a)"),
    *("y - x <= c", "mean(y) >= x", "count(w) > 1 or a > 0", "max(y) <= a", "min(x) == a"),
    *("Abs(extreme(y - x)) < 1", "spread(w) <= c"),
]


def calls_of(built_in):
    """Its sample; for an aggregate also a formula over two levels, and a list with a filter."""
    calls = [sample_of(built_in)[0]]
    if built_in.name in builtins.AGGREGATES and len(built_in.takes) == 1:
        taken = ("y > x", "w < a, w < 1") if built_in.takes == ("flag",) else ("y - x", "w, w < 1")
        calls += [f"{built_in.name}({each})" for each in taken]
    return [f"{call} > date" if built_in.gives == "date" else call for call in calls]


for each in BUILT_INS:
    (TESTS if each.gives in ("flag", "date") else NUMBERS).extend(calls_of(each))
WITHOUT_COLUMNAR_FORM = {each.name for each in BUILT_INS if builtins.Is.SETTLED_BY_ONE not in each.traits}
WITHOUT_COLUMNAR_FORM -= {*FUNCTIONS, *AGGREGATES}
FIGURES = ["0", "0.1", "0.1", "0.2", "0.2", "0.3", "0.3", "0.5", "0.6", "1", "2", "-0.1", "-1", "0.125", "0.35"]


def record(random):
    def figure():
        if random.random() < 0.75:
            return random.choice(FIGURES)
        return f"{random.uniform(-0.5, 3):.{random.choice([2, 2, 3, 15, 20])}f}"

    def some(**fields):
        return {name: make() for name, make in fields.items() if random.random() < 0.93}

    def several(make):
        return lambda: [make() for _ in range(random.choice([1, 2, 2, 3, 4]))]

    return some(
        a=figure,
        b=figure,
        c=figure,
        turn=lambda: random.choice(["0", "30", "45", "90", "12.5", "71", "200"]),
        lit=lambda: random.random() < 0.5,
        kind=lambda: random.choice("pqr"),
        date=lambda: random.choice(["2024-01-31", "2024-02-29", "2025-12-01", "2023-08-30", "9999-11-15"]),
        conditions_attested=lambda: random.random() < 0.5,
        deviations=lambda: [{"check": "held", "reason": "agreed"}] if random.random() < 0.3 else None,
        sets=several(lambda: some(x=figure, w=several(figure), items=several(lambda: some(y=figure, z=figure)))),
    )


def check(name, level, formula, more=""):
    return f"  {name}: {{clause: '1', level: {level}, require: '{formula}', text: {{zh: 文, en: text}}{more}}}\n"


def compared(tmp_path, part):
    seeded = random.Random(part)
    records = bound([record(seeded) for _ in range(COPIES)], load(tmp_path, BASE + part))
    assert len(records) == COPIES
    # Alone, a record shares no grid and no shortcut with others.
    for each in records[:3]:
        close_calls([each])
    return close_calls(records)


def most_close_calls(formula, share):
    return COPIES + 1 if formula.partition("(")[0] in WITHOUT_COLUMNAR_FORM else share * COPIES


def test_every_columnar_form_is_of_a_built_in():
    assert set(FUNCTIONS) <= set(builtins.FUNCTIONS)
    assert set(AGGREGATES) <= set(builtins.AGGREGATES)


@pytest.mark.parametrize("built_in", [each for each in BUILT_INS if each.takes == ("quantity",)], ids=lambda x: x.name)
def test_a_miswired_columnar_form_is_noticed(tmp_path, monkeypatch, built_in):
    forms, wrong = (FUNCTIONS, "exp") if built_in.name in FUNCTIONS else (AGGREGATES, "sum")
    monkeypatch.setitem(forms, built_in.name, forms["mean" if built_in.name == wrong else wrong])
    with pytest.raises(AssertionError, match="'sets'"):
        (test_tests if built_in.gives == "flag" else test_numbers)(tmp_path, calls_of(built_in)[0])


@pytest.mark.parametrize(("forms", "name"), [(FUNCTIONS, "floor"), (AGGREGATES, "sum")])
def test_what_has_no_columnar_form_is_left_to_the_exact_evaluator(tmp_path, monkeypatch, forms, name):
    monkeypatch.delitem(forms, name)
    data = [{"sets": [{"x": "1"}, {"x": "3"}]}, {"sets": [{"x": "0.5"}]}]
    assert judged(tmp_path, "floor(sum(x)) > 2", data) == [0, 1]


@pytest.mark.parametrize("formula", NUMBERS)
def test_numbers(tmp_path, formula):
    part = f"""\
values:
  v: {{formula: '{formula}', report: {{decimals: 2}}}}
  v_up: {{formula: v, when: lit, report: {{significant: 2, rounding: up}}}}
  v_set: {{per: sets, formula: '{formula}'}}
checks:
{check("held", "condition", "v <= c")}{check("met", "requirement", "v_up > 0.1")}"""
    assert len(compared(tmp_path, part)) < most_close_calls(formula, 0.7)


@pytest.mark.parametrize("formula", TESTS)
def test_tests(tmp_path, formula):
    part = f"""\
values:
  v: {{per: items, formula: '{formula}'}}
checks:
{check("held", "condition", formula, ", per: items, when: 'x > 0 or lit'")}\
{check("met", "requirement", formula, ", per: items")}{check("hint", "advice", "all(v)", ", when: b > 0")}"""
    assert len(compared(tmp_path, part)) < most_close_calls(formula, 0.4)


@pytest.mark.parametrize(
    "definition",
    [
        "solve: {equation: v**3 + v == a + 0.123, between: [-1, 1.1]}",
        "per: sets, solve: {equation: exp(v) == mean(y) + 1.07, between: [a - 2, 1]}",
        "solve: {equation: 'part(v, 2) == b + 0.71', between: [0.4, 1]}",
        "solve: {equation: sin(9 * v) == a / 7 + 0.01, between: [-1, 1.25]}",
        "solve: {equation: floor(v) == 0.5 + a, between: [-1, 3.3]}",
        "solve: {equation: sum(x * v) == 1.01, between: [0, 7]}",
        "lowest: {row_of: keyed, as: k, where: a + b <= keyed(k)}",
        "valid: a > 0, cases: {b < 0.2: not-applicable, lit: a, otherwise: undetermined}, ordered: true",
        "override: b, formula: a, only_if_verdict: [pass]",
        "formula: 'period_end(date, 10 * a * 1 month)'",
        "formula: kind",
    ],
)
def test_other_definitions(tmp_path, definition):
    per = ", per: sets" if "per:" in definition else ""
    held = "known(a)" if "only_if" in definition else "known(v)"
    part = f"""\
values:
  v: {{{definition}}}
constraints:
  order: {{field: a, when: lit, require: a + b != 0.3, text: {{zh: 文, en: text}}}}
checks:
{check("held", "condition", held, per)}{check("met", "requirement", "a >= 0")}"""
    assert len(compared(tmp_path, part)) < (1 if "floor" in definition else 0.5) * COPIES


def judged(tmp_path, formula, data):
    return close_calls(bound(data, load(tmp_path, f"{BASE}checks:\n{check('met', 'requirement', formula)}")))


@pytest.mark.parametrize(
    "formula", ["(a - b) / b <= 0.002", "a == 1.002 * b", "a / b in (1.002, 2)", "a - b >= b / 500"]
)
def test_typed_figures_exactly_on_a_limit_need_no_exact_evaluator(tmp_path, formula):
    references = [Decimal(n) / 10 for n in range(100, 2000, 19)]
    data = [{"a": b * Decimal("1.002") + Decimal(off) / 10**4, "b": b} for b in references for off in (-1, 0, 1)]
    assert judged(tmp_path, formula, data) == []


def test_a_mean_of_ratios_to_one_figure_on_a_limit_needs_no_exact_evaluator(tmp_path):
    def repeats(nominal, last):
        return [{"y": nominal * Decimal(share), "z": nominal} for share in ("1.001", "1.002", "1.002", last)]

    nominals = [Decimal(n) / 10 for n in range(1201, 9000, 377)]
    data = [{"sets": [{"items": repeats(n, last)}]} for n in nominals for last in ("1.003", "1.004", "1.002")]
    assert judged(tmp_path, "mean((y - z) / z) <= 0.002", data) == []


def test_cancellation_is_found_however_far_the_floats_are_from_the_limit(tmp_path):
    # In floats, the left side is 0 for the first record and 2 for the second.
    data = [{"a": "1e16", "b": "0.9"}, {"a": "1e16", "b": "1.1"}, {"a": "10", "b": "0.9"}]
    assert judged(tmp_path, "0.5 < (a + b) - a < 1.5", data) == [0, 1]


def test_digits_that_a_float_drops_still_count(tmp_path):
    data = [{"a": "0.30000000000000000001", "c": "0.3"}, {"a": "0.3", "c": "0.3"}]
    assert judged(tmp_path, "a <= c", data) == [0]


def test_overflow_and_underflow_are_left_to_the_exact_evaluator(tmp_path):
    data = [{"a": "2"}] * 20 + [{"a": "1e-90"}] + [{"a": "2"}] * 20 + [{"a": "1e90"}]
    close = judged(tmp_path, "a * a * a * a > 0", data)
    assert {20, 41} <= set(close)
    assert len(close) <= 8
