import json

import pytest
from workshop import command

import metrule
from metrule.editing.testing.cases import load_cases
from metrule.editing.testing.mutants import mutants
from metrule.editing.testing.runs import example_runs

CASE = "cases/passes.yaml"
STEPS = """
    inputs: {a: {label: LABEL}}
    tables:
      band:
        by: {match: interval}
        rows: {"<= 1": 5, "> 1": 6}
        examples: [{at: [1], expect: 5}]
    values:
      v:
        cases: {a <= 2: 7, a > 2: 3 * a**2}
        examples: [{a: 2, expect: 7}, {a: 3, expect: 27}]
"""


def survivors(shop):
    return {each.mutant.name for each in shop.test(mutate=True).mutation.unexplained}


def test_the_skeleton_is_fully_tested(shop):
    report = shop.test(mutate=True)
    assert (report.examples, report.records, report.ok, report.is_covered) == (7, 1, True, True)
    # Two cells, each up and down; one comparison, made strict and reversed.
    assert report.mutation.noticed == report.mutation.total == 6


def test_a_changed_limit_fails_its_example(shop):
    shop.edit("E <= mpe", "E < mpe")
    status, out, _ = command("test", shop.folder)
    assert status == 1 and "error-within-mpe: the example expects pass and gives fail" in out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("verdict: pass", "verdict: fail", "the case expects fail and gives pass"),
        ("error: 0.8", "error: 0.81", "the case expects 0.81 and gives 0.8"),
        ("error: 0.8", "error: 0.8O", "is not a number"),
        ("error: 0.8", "eror: 0.8", "did you mean error?"),
        ("verdict: pass", 'reported: {error: "0.8"}', "the case expects 0.8 and gives 0.80"),
        ("verdict: pass", "checks: {error-within-mpe: fail}", "the case expects fail and gives pass"),
        ("verdict: pass", "checks: {error-in-mpe: pass}", "did you mean error-within-mpe?"),
        ("verdict: pass", "checks: pass", "must be a set of key: value pairs"),
        ("verdict: pass", "verdikt: pass", "did you mean verdict?"),
        ("reading: 50.2", "reading: abc", "is not a number"),
    ],
)
def test_a_case_that_does_not_hold(shop, old, new, message):
    line = shop.edit(old, new, CASE)
    (failure,) = shop.test().failures
    assert failure.place.line == line and message in failure.describe()


def test_a_case_has_a_tolerance_and_must_expect_something(shop):
    shop.edit("error: 0.8, points.0.error: 0.4}", "error: 0.81}\n  tolerance: 0.02", CASE)
    assert shop.test().ok
    shop.add("accuracy_class: 1", "cases/silent.yaml")
    assert [each.code for each in shop.test().failures] == ["examples.no-expectation"]


@pytest.mark.parametrize(
    ("old", "new", "missed"),
    [
        ("E: 1.0,", "E: 0.5,", "never-limit"),
        ("E: 1.001, outcome: fail", "outcome: undetermined", "never-fail"),
        ("      - {at: [2], expect: 2.0}\n", "", "never-row"),
    ],
)
def test_what_is_not_covered_is_listed(shop, old, new, missed):
    shop.edit(old, new)
    assert [fault.code for each in shop.test().coverage.values() for fault in each.missed] == [f"examples.{missed}"]
    assert (command("test", shop.folder)[0], command("test", shop.folder, "--strict")[0]) == (0, 1)


def test_an_attested_pass_covers_nothing(shop):
    examples = "[{conditions_attested: true, outcome: pass}, {a: false, outcome: fail}]"
    shop.add(f"inputs: {{a: {{type: flag}}}}\nchecks: {{k: {{level: condition, require: a, examples: {examples}}}}}")
    assert [each.code for each in shop.test().coverage["checks"].missed] == ["examples.never-pass"]


def test_a_case_that_no_example_takes(shop):
    shop.add(STEPS.replace(", {a: 3, expect: 27}", ""))
    (missed,) = shop.test().coverage["cases"].missed
    assert missed.cause.en == "no example takes the case a > 2"


def test_survivors_are_those_that_change_a_result_unnoticed(shop):
    shop.add(STEPS)
    table = {"at > 1 -> 6.01", "at > 1 -> 5.99", "<= 1 -> <= 1.01", "> 1 -> > 1.01"}
    # `a >= 2` and `a > 1.99` in the second case are hidden by the first, and so are their like in the table.
    assert survivors(shop) == table | {"a <= 2.01", "a > 2.01"}
    assert shop.test(mutate=True).mutation.equivalent == 4


def test_a_reason_for_a_mutant_that_is_also_proved_equivalent_is_not_stale(shop):
    shop.add(STEPS)
    before = shop.test(mutate=True).mutation
    shop.add(STEPS.replace("cases:", "explained: {a >= 2: LABEL}\n        cases:"))
    after = shop.test(mutate=True).mutation
    assert (after.equivalent, len(after.explained), after.stale) == (before.equivalent - 1, 1, ())


def test_skipping_runs_loses_no_mutant(shop):
    shop.add(STEPS)
    rules = metrule.load_rules(shop.folder)

    def is_noticed(changed):
        cases = (case.run(case.record.method)[1] for case in load_cases(changed))
        return any(run.failures for run in example_runs(changed)) or any(cases)

    assert shop.test(mutate=True).mutation.noticed == sum(is_noticed(each.rules) for each in mutants(rules))
    assert not is_noticed(rules)


def test_counts_and_classes_move_to_the_next_possible_figure(shop):
    shop.add("checks: {k: {level: advice, when: accuracy_class == 1, require: count(points) >= 3}}")
    names = {each.name for each in mutants(metrule.load_rules(shop.folder)) if each.kind == "constant"}
    assert names == {"accuracy_class == 2", "count(points) >= 2", "count(points) >= 4"}


def test_text_that_items_share_is_mutated_once_for_all(shop):
    shop.add("when: E < 5 %\nvalues: {v: {formula: E}, w: {formula: E}}")
    shared = [each for each in mutants(metrule.load_rules(shop.folder)) if each.place.file.endswith("more.yaml")]
    assert [[item.id for _, item in each.changes] for each in shared] == [["v", "w"]] * 4


def test_an_explanation_is_data_beside_the_rule(shop):
    rule = "values: {v: {formula: 4 * E, unit: '%', examples: [{E: FIGURE}], explained: {4 -> 4.01: LABEL}}}"
    shop.add(rule.replace("FIGURE", "0, expect: 0"))
    status, out, _ = command("test", shop.folder, "--mutate", "--format", "json")
    mutation = json.loads(out)[0]["mutation"]
    assert status == 1 and [each["name"] for each in mutation["unexplained"]] == ["4 -> 3.99"]
    assert [(each["name"], each["reason"]) for each in mutation["explained"]] == [("4 -> 4.01", "A")]
    digest = metrule.load_rules(shop.folder).digest
    shop.add(rule.replace("FIGURE", "1, expect: 4"))
    status, out, _ = command("test", shop.folder, "--mutate")
    assert status == 1 and "nothing answers to '4 -> 4.01'" in out
    shop.edit("4 -> 4.01", "4 -> 3.99", "more.yaml")
    assert metrule.load_rules(shop.folder).digest == digest
