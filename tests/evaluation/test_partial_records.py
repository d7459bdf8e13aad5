"""A limit that the members at hand already break is broken, whatever the others lack."""

import random

import pytest

import metrule
from support import BALANCE, EXAMPLES, load, weighing

PART = """\
groups: {sets: {}, items: {in: sets}}
inputs: {a: {}, lit: {type: flag, default: true}, x: {per: sets}, y: {per: items}}
values: {top: {formula: max(x), when: lit}, far: {formula: extreme(y)}}
checks:
  c: {level: condition, require: 'TEST'}
  r: {level: requirement, require: True}
"""
TESTS = [
    *("top <= a", "min(x) >= a", "a >= 0.5 * max(y) - 1", "Abs(far) < 2", "spread(y) / 2 <= 1", "max(x) == a"),
    *("-min(y) <= a", "Max(max(x), a) <= 1", "all(y <= a)", "all(x < 2, x > a)", "max(y - x, y > 0) <= a"),
    "-2 <= max(x) - min(y) <= a",
]
NEVER = ["max(x) >= a", "mean(y) <= a", "a * max(x) <= 1", "far <= a", "max(x) != a", "not max(x) <= a", "sum(x) < a"]


@pytest.mark.parametrize(("reading", "verdict"), [("100.3", "fail"), ("99.7", "fail"), ("100.2", "incomplete")])
def test_one_point_over_the_limit_fails_the_instrument(tmp_path, reading, verdict):
    points = [{"load": 50, "runs": [{"reading": 50}, {}]}, {"load": 100, "runs": [{"reading": reading}] * 2}]
    result = metrule.check(weighing(points=points), rules=load(tmp_path, BALANCE))
    assert (result.verdict, result.value("error"), result.notes) == (verdict, None, [])
    if verdict == "fail":
        entry = result.to_dict()["checks"][0]
        assert (entry["actual"], entry["limit"], entry["formula"]) == (
            0.3,
            0.2,
            "max(Abs(E_i), given(E_i)) <= mpe_table(grade)",
        )


def test_attestation_hides_no_violation_in_another_member(tmp_path):
    rules = load(tmp_path, PART.replace("TEST", "all(y >= 120)"))
    for y, verdict in ((60, "invalid"), (120, "pass")):
        record = {"conditions_attested": True, "sets": [{"x": 1}, {"items": [{"y": y}]}]}
        assert metrule.check(record, rules=rules).verdict == verdict


def test_a_value_that_does_not_apply_breaks_nothing(tmp_path):
    rules, record = load(tmp_path, PART.replace("TEST", "top <= a")), {"a": 1, "sets": [{"x": 2}, {}]}
    assert [metrule.check(record | {"lit": lit}, rules=rules).verdict for lit in (True, False)] == [
        "invalid",
        "incomplete",
    ]


@pytest.mark.parametrize("test", TESTS + NEVER)
def test_no_missing_figure_could_have_mended_a_failure(tmp_path, test):
    rules, seeded, failures = load(tmp_path, PART.replace("TEST", test)), random.Random(test), 0

    def member():
        return {"x": seeded.randint(-3, 3), "items": [{"y": seeded.randint(-3, 3)} for _ in range(2)]}

    def outcome(record):
        return metrule.check(record, rules=rules).check("c").outcome

    for _ in range(25):
        a, there = seeded.randint(-2, 2), [member(), member()]
        if outcome({"a": a, "sets": [*there, seeded.choice([{}, {"items": [{}]}])]}) == "fail":
            failures += 1
            assert {outcome({"a": a, "sets": [*there, member()]}) for _ in range(6)} == {"fail"}
    assert bool(failures) == (test in TESTS)


def test_a_shipped_record_still_fails_without_a_reading_at_a_good_point():
    record = metrule.check(EXAMPLES / "jjg640-error-fail.yaml").to_dict()["record"]
    del record["points"][0]["runs"][0]["meter_volume"]
    result = metrule.check(record)
    assert (result.verdict, result.check("error-within-mpe").outcome) == ("fail", "fail")
