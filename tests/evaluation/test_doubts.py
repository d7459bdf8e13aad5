"""Plausible ranges, likeness, repeats, and figures that outrank words: in both evaluators."""

import random
from decimal import Decimal

import pytest

import metrule
from metrule.base.tree import from_python
from metrule.columnar.from_records import batch_of
from metrule.columnar.judge import judge_batch
from metrule.evaluation.judge import judge
from metrule.evaluation.outcomes import WORST_FIRST
from metrule.evaluation.result import VERDICTS
from metrule.records.binding import bind
from plausible import RIG, RUNS, STRICT, rig_record, with_cells
from support import HEADER, load


@pytest.fixture(scope="module")
def rig(tmp_path_factory):
    return load(tmp_path_factory.mktemp("rig"), RIG, STRICT)


def agreed(rules, *data):
    """The exact results, once the columnar evaluator is seen to agree wherever it is sure."""
    records = [bind(from_python(each), metrule.Catalogue([]), rules) for each in data]
    judged, results = judge_batch(batch_of(records)), list(map(judge, records))
    for index, result in enumerate(results):
        if not result.record.deviations:
            assert not judged.unsure[index]
        if not judged.unsure[index]:
            outcomes = {name: WORST_FIRST[each[index % len(each)]] for name, each in judged.outcomes.items()}
            assert outcomes == {check.rule.id: check.outcome for check in result.all_checks}
            assert VERDICTS[judged.verdicts[index]] == result.verdict
    return results


def raised(result):
    return {check.rule.id for check in result.checks if check.rule.doubt}


def times(factor):
    return lambda text: str(Decimal(text) * Decimal(factor))


def test_an_honest_record_shows_no_doubt(rig):
    (result,) = agreed(rig, rig_record())
    assert (result.verdict, raised(result)) == ("pass", set())
    assert result.check("plausible-temperature").outcome == "pass"


def test_a_missing_figure_raises_no_doubt(rig):
    bare = {flow: [row[:2] for row in rows] for flow, rows in RUNS.items()}
    lacking, empty = agreed(rig, rig_record(bare, span=None, medium=None), {"date": "2026-03-01"})
    assert (lacking.verdict, raised(lacking), raised(empty)) == ("pass", set(), set())


@pytest.mark.parametrize(
    ("record", "doubt", "path", "words"),
    [
        (
            with_cells("pressure", times(1000)),
            "on-scale",
            "points.0.runs.0.pressure",
            "1000 times the usual: Pa for kPa?",
        ),
        (
            with_cells("pressure", times(1000)),
            "plausible-C_ij",
            "points.0.runs.0.pressure",
            "(Pressure drop: 1000 times",
        ),
        (rig_record(density="0.998"), "plausible-density", "density", "1/1000 of the usual: kg/L for kg/m³?"),
        (rig_record(density="0.998"), "plausible-C_ij", "density", "(Density: 1/1000"),
        (rig_record(medium="air"), "plausible-density", "density", "Density is 998 kg/m³"),
        (
            with_cells("temperature", lambda _: 68, (1, 2)),
            "plausible-temperature",
            "points.1.runs.2.temperature",
            "°F for °C?",
        ),
        (
            with_cells("temperature", lambda _: "293.6"),
            "plausible-temperature",
            "points.0.runs.0.temperature",
            "K for °C?",
        ),
        (
            rig_record(bores=[50, "50.01", "500.2", 50]),
            "alike-bores",
            "bores.2",
            "500.2 mm beside 50 mm (10 times the usual",
        ),
        (rig_record(bores=[50, "5.001", 50, 50]), "alike-bores", "bores.1", "1/10 of the usual: a misplaced decimal"),
        (
            with_cells("flow", times("1.3"), (1, 0), (1, 1), (1, 2)),
            "points-agree",
            "points.1",
            "Point coefficient is 0.7784 beside 0.59",
        ),
    ],
)
def test_a_doubt_points_at_the_cell_and_names_the_slip(rig, record, doubt, path, words):
    (result,) = agreed(rig, record)
    first = result.check(doubt).suspicions[0]
    assert (result.verdict, first.path) == ("invalid", path)
    assert words in first.text("en")


def test_a_true_figure_is_accepted_with_a_reason(rig):
    hot = with_cells("temperature", lambda _: 80) | {
        "deviations": [{"check": "plausible-temperature", "reason": "hot"}]
    }
    (result,) = agreed(rig, hot)
    assert (result.verdict, result.check("plausible-temperature").deviation) == ("pass", "hot")


def test_a_bad_meter_fails_and_is_not_doubted(rig):
    (result,) = agreed(rig, with_cells("flow", times("1.1"), (0, 0)))
    assert (result.verdict, raised(result)) == ("fail", set())


@pytest.mark.parametrize(
    ("runs", "doubts"),
    [
        ({flow: rows * 2 for flow, rows in RUNS.items()}, {"runs-once"}),
        (RUNS | {30: RUNS[30] * 2}, {"runs-once"}),
        (RUNS | {60: RUNS[60][:1] * 3}, {"runs-once"}),
        ({flow: [(f"{q}3", f"{p}7", t) for q, p, t in rows[:1]] * 3 for flow, rows in RUNS.items()}, {"runs-once"}),
        (RUNS | {61: RUNS[60]}, {"points-once"}),
        ({60: [(60, 92, 20)] * 3, 30: [(30, 23, 20)] * 3}, set()),
        ({60: [(60, "92.1", 20), (60, "92.2", 20)] * 2, 30: [(30, 23, 20), (30, "23.1", 20)] * 2}, set()),
    ],
)
def test_a_repeat_is_doubted_only_beyond_chance(rig, runs, doubts):
    assert raised(agreed(rig, rig_record(), rig_record(runs))[1]) == doubts


def test_a_repeat_names_its_original(rig):
    (result,) = agreed(rig, rig_record(RUNS | {30: RUNS[30] * 2}))
    found = result.check("runs-once").suspicions
    assert [each.path for each in found] == [f"points.1.runs.{n}" for n in (3, 4, 5)]
    assert "repeats Point 2, Run 1" in found[0].text("en")


def test_honest_readings_of_any_coarseness_are_not_doubted(rig):
    chance, records, repeating = random.Random(14), [], 0
    for _ in range(300):
        places, noise, count = chance.randint(0, 2), chance.choice([1e-4, 1e-3, 3e-3]), chance.choice([3, 6, 10])
        runs = {}
        for flow in (60, 45, 30):
            flows = [flow * chance.gauss(1, noise) for _ in range(count)]
            runs[flow] = [
                (round(q, places), round(q * q / 39, places), round(chance.gauss(20, 0.05), 1)) for q in flows
            ]
        repeating += any(len(set(rows)) < count for rows in runs.values())
        records.append(bind(from_python(rig_record(runs)), metrule.Catalogue([]), rig))
    outcomes = judge_batch(batch_of(records)).outcomes
    assert repeating > 200
    assert all(WORST_FIRST[each] == "pass" for name in ("runs-once", "points-once") for each in outcomes[name])


def test_a_condition_can_be_marked_as_not_waivable(rig):
    with pytest.raises(metrule.RecordError, match="does not let rig be waived"):
        agreed(rig, rig_record(fit=False, deviations=[{"check": "rig", "reason": "hurry"}]))


def test_a_waived_count_leaves_what_rests_on_it_undetermined(rig, tmp_path):
    record = rig_record(bores=[50], deviations=[{"check": "bore-count", "reason": "no room"}])
    (result,) = agreed(rig, record)
    assert (result.verdict, result.check("steady").outcome) == ("incomplete", "pass")
    assert "waived, not met: Four bores" in result.check("round").why("en")
    needless = rig_record(deviations=record["deviations"])
    assert agreed(rig, needless)[0].verdict == "pass"
    assert agreed(load(tmp_path / "as-before", RIG), record)[0].verdict == "pass"
    stated = RIG.replace('bore-count: {clause: "7.2",', 'bore-count: {supports: [steady], clause: "7.2",')
    (result,) = agreed(load(tmp_path / "stated", stated), record)
    assert (result.check("steady").outcome, result.check("round").outcome) == ("undetermined", "pass")


def test_no_attestation_passes_what_the_figures_there_contradict(rig, tmp_path):
    low, enough = (rig_record(warm_up=flow, span=None, conditions_attested=True) for flow in (5, 50))
    del low["points"][2]["set_flow"], enough["points"][2]["set_flow"]
    assert [each.verdict for each in agreed(rig, low, enough)] == ["invalid", "pass"]
    assert agreed(load(tmp_path, RIG), low)[0].verdict == "pass"


LIMITS = """\
inputs: {grade: {one_of: [1, 2]}, drift: {unit: K}, sealed: {type: flag}}
values:
  allowed: {unit: K, cases: {grade == 1: 0.2 K, otherwise: 0.5 K}}
checks:
  seal: {level: requirement, require: sealed}
  by-value: {level: condition, require: Abs(drift) <= allowed}
  by-case: {level: condition, cases: {grade == 1: drift <= 0.2 K, otherwise: drift <= 0.5 K}}
"""


@pytest.mark.parametrize(("drift", "outcome"), [("0.4", "pass"), ("0.5", "pass"), ("0.6", "fail")])
def test_a_figure_beyond_every_possible_limit_is_not_attested(tmp_path, drift, outcome):
    (result,) = agreed(
        load(tmp_path, LIMITS, HEADER + "figures_outrank_words: true\n"),
        {"sealed": True, "drift": drift, "conditions_attested": True},
    )
    assert [check.outcome for check in result.checks[1:]] == [outcome, outcome]


OLD_FLAG = """\
inputs:
  test_medium: {choices: {water: {en: Water}, air: {en: Air}, other: {en: Other}}}
  other_medium: {type: flag, when: given(other_medium)}
constraints:
  one-medium: {field: other_medium, require: 'other_medium == (test_medium != "water")', text: {en: contradicts}}
values:
  fluid:
    override: test_medium
    cases: {given(other_medium) and other_medium: '"other"', otherwise: '"water"'}
checks:
  wet: {level: requirement, require: fluid == "water"}
"""


def test_an_old_flag_still_feeds_a_choice(tmp_path):
    rules = load(tmp_path, OLD_FLAG)
    records = [{}, {"other_medium": False}, {"other_medium": True}, {"test_medium": "air"}]
    assert [each.value("fluid") for each in agreed(rules, *records)] == ["water", "water", "other", "air"]
    with pytest.raises(metrule.RecordError, match="contradicts"):
        metrule.check({"other_medium": True, "test_medium": "water"}, rules=rules)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[-5, 60]", "[60, -5]", "lower end first"),
        ("[-5, 60]", "[-5, 60 kPa]", "kPa"),
        ("[-5, 60]", "-5 to 60", "list"),
        ("[-5, 60]", "{when: given(span)}", "between"),
        ("{factor: 1.5}", "{factor: 0.5}", "above 1"),
        ("alike: C_i", "alike: C", "no neighbours"),
        ("alike: C_i", "alike: C_k", "C_k"),
        ("alike: C_i", "alike: medium", "not a number"),
        ("{unrepeated: runs}", "{unrepeated: run}", "runs"),
        ("{unrepeated: runs}", "{unrepeated: runs, of: [span]}", "not an input of runs"),
        ("{unrepeated: runs}", "{unrepeated: runs, factor: 2}", "factor"),
        ("{unrepeated: runs}", "{unrepeated: runs, scatter: 0.1}", "percentage"),
        ("{unrepeated: runs}", '{unrepeated: runs, clause: "7"}', "clause"),
        ("  points-once:", "  steady:", "steady"),
        ('"6", level: requirement', '"6", waivable: false, level: requirement', "only a condition"),
        ("waivable: false", "supports: [stedy]", "steady"),
    ],
)
def test_an_editors_mistake_is_refused_at_its_place(tmp_path, old, new, words):
    with pytest.raises(metrule.RulesError, match=rf"part.yaml:\d+:\d+: .*{words}"):
        load(tmp_path, RIG.replace(old, new), STRICT)
