"""Each entry of the registry: its sample, the traits that proofs rest on, and its place in the manual."""

import random
from fractions import Fraction
from itertools import pairwise, product

import pytest

import metrule
from built_in_samples import BUILT_INS, MANUAL, meaning_of, sample_of, with_tables
from metrule.expressions import reals
from metrule.expressions.builtins import AGGREGATES, FUNCTIONS, RESERVED, BuiltIn, Is
from metrule.records.spellings import RELATIONS
from metrule.rulesets import loader
from support import load

INPUTS = "inputs:\n  a: {}\n  b: {}\n  x: {type: numbers}\n"
RECORD = {"a": "0.5", "b": 2, "x": [3, -6, 1, 1, 4, 9], "date": "2024-01-31"}
FIGURES = [Fraction(text) for text in ("-3", "-1", "-0.4", "0", "0.2", "0.5", "1", "2.5")]


def each_of(built_ins):
    return pytest.mark.parametrize("built_in", list(built_ins), ids=lambda each: each.name)


def with_check(folder, require, more=""):
    return load(folder, f"{INPUTS}{more}checks:\n  k: {{level: requirement, require: '{require}'}}\n")


@each_of(BUILT_INS)
def test_the_sample_gives_its_result_and_is_explained(tmp_path, built_in):
    call, expected = sample_of(built_in)
    rules = load(tmp_path, f"{INPUTS}values:\n  v: {{formula: '{call}'}}\n")
    result = metrule.check(RECORD, rules=rules)
    value = result.figure("v").value
    if built_in.gives in ("flag", "date"):
        assert str(value) == expected
    else:
        assert float(value) == pytest.approx(float(expected), abs=1e-6)
    assert call.startswith(f"{built_in.name}(")
    assert meaning_of(built_in)
    assert "<math" in metrule.render(result, "audit")


def assert_has_its_sign(built_in, result):
    assert Is.NOT_NEGATIVE not in built_in.traits or reals.sign(result) >= 0
    assert Is.POSITIVE not in built_in.traits or reals.sign(result) > 0


@each_of(each for each in FUNCTIONS.values() if set(each.takes) <= {"plain", "angle", "quantity"})
def test_a_function_has_the_traits_that_it_claims(built_in):
    results = []
    for args in product(FIGURES, repeat=len(built_in.takes)):
        if not all(RELATIONS[sign](args[n], bound) for n, sign, bound in built_in.domain):
            with pytest.raises(reals.DomainError):
                built_in.exact(*args)
            continue
        try:
            results.append(built_in.exact(*args))
        except reals.DomainError:
            assert Is.TOTAL not in built_in.traits
        else:
            assert_has_its_sign(built_in, results[-1])
    assert results
    if built_in.trend:
        assert len(built_in.takes) == 1
        assert {reals.compare(later, earlier) for earlier, later in pairwise(results)} == {built_in.trend}
    if built_in.through:
        at, gives = map(Fraction, built_in.through)
        assert built_in.trend
        assert reals.compare(built_in.exact(at), gives) == 0


@each_of(each for each in AGGREGATES.values() if len(each.takes) == 1 and each.gives != "flag")
def test_an_aggregate_has_the_traits_that_it_claims(built_in):
    seeded = random.Random(built_in.name)
    for _ in range(60):
        members = seeded.choices(FIGURES, k=seeded.randint(built_in.fewest, 5))
        try:
            result = built_in.exact(members)
        except reals.DomainError:
            assert Is.TOTAL not in built_in.traits
            continue
        assert_has_its_sign(built_in, result)
        raised = [x + seeded.choice([0, 1]) for x in members]
        claims = {
            Is.RISING: lambda x, y, raised=raised: reals.compare(built_in.exact(raised), y) >= 0,
            Is.FALLING: lambda x, y: False,
            Is.COUNT: lambda x, y: y.denominator == 1 and (y >= 1 if x else y == 0),
            Is.BETWEEN: lambda x, y: reals.compare(min(x), y) <= 0 <= reals.compare(max(x), y),
            Is.PICKED: lambda x, y: y in x,
            Is.WHOLE_OF_WHOLES: lambda x, y: built_in.exact([each // 1 * Fraction(1) for each in x]).denominator == 1,
            Is.SIGNED_AS_MEMBERS: lambda x, y: min(x) < 0 or reals.sign(y) >= reals.sign(min(x)),
        }
        assert [
            trait for trait, holds in claims.items() if trait in built_in.traits and not holds(members, result)
        ] == []


@each_of(BUILT_INS)
def test_lint_and_diff_can_reason_about_it(tmp_path, built_in):
    call, expected = sample_of(built_in)
    if built_in.gives == "flag":
        old, new = (f"{call} == {expected} and b < {limit}" for limit in (4, 3))
    else:
        old, new = (f"{call} {sign} {'date' if built_in.gives == 'date' else 'b'}" for sign in ("<=", "<"))
    sides = with_check(tmp_path / "old", old), with_check(tmp_path / "new", new)
    assert {change.effect for change in metrule.diff(*sides).changes} <= {"tightened", "editorial", "undecided"}
    with_check(tmp_path / "never", f"{new} and not ({old})")
    assert "L03" in [each.code for each in metrule.lint(tmp_path / "never").findings]


@pytest.mark.parametrize("registry", [FUNCTIONS, AGGREGATES], ids=["function", "aggregate"])
def test_one_that_claims_no_traits_is_judged_and_compared(tmp_path, monkeypatch, registry):
    def halved(figure):
        return (figure[0] if registry is AGGREGATES else figure) / 2

    monkeypatch.setitem(registry, "half", BuiltIn("half(x)", ("quantity",), "same", halved, ""))
    call = "half(x)" if registry is AGGREGATES else "half(3)"
    old, new = (with_check(tmp_path / str(n), f"{call} <= b + {n}") for n in (0, 1))
    assert metrule.check(RECORD, rules=old).verdict == "pass"
    assert metrule.check(RECORD | {"b": 1}, rules=old).verdict == "fail"
    assert [change.effect for change in metrule.diff(old, new).changes] == ["relaxed"]


def test_a_rule_set_keeps_its_own_function_when_a_built_in_takes_the_name(tmp_path, monkeypatch):
    monkeypatch.setitem(AGGREGATES, "own", AGGREGATES["mean"])
    for name in {*FUNCTIONS, *AGGREGATES} - RESERVED:
        function = f"functions:\n  {name}: {{parameters: {{u: ''}}, formula: 7 * u}}\n"
        assert metrule.check(RECORD, rules=with_check(tmp_path / name, f"{name}(b) == 14", function)).verdict == "pass"


def test_the_manual_has_the_tables_of_the_registry():
    page = MANUAL.read_text(encoding="utf-8")
    assert page == with_tables(page), "run python tests/built_in_samples.py"


def test_an_edit_in_a_sub_package_outdates_the_cache(tmp_path, monkeypatch):
    monkeypatch.setattr(loader, "PACKAGE", tmp_path)
    compiled = tmp_path / "expressions" / "builtins" / "__pycache__"
    compiled.mkdir(parents=True)
    stamps = []
    for path, text in ((compiled.parent / "a.py", "1"), (compiled / "a.pyc", "1"), (compiled.parent / "a.py", "22")):
        path.write_text(text, encoding="utf-8")
        stamps.append(loader._engine_stamp.__wrapped__())
    assert stamps[0] == stamps[1] != stamps[2]
