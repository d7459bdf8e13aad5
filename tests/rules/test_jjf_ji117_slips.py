"""JJF(冀) 117 gives no good verdict on a slip, and stops no honest record."""

import random

import pytest
from example_results import ROOT, example, judge, outcome, read
from honest_meters import calibrator

import metrule


def waiving(*checks):
    return [{"check": check, "reason": "agreed with the customer"} for check in checks]


def one_flow():
    return read(ROOT / "tests" / "rules" / "slips" / "117-all-points-at-one-flow.yaml")


def without_set_flows(record):
    for point in record["points"]:
        del point["set_flow"]
    return record


def changed(name, *path, to):
    record = holder = example(f"jjf117-{name}")
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = to
    return record


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (one_flow(), "plausible-q_s"),
        (changed("plain", "period", to=1200), "plausible-period"),
        (changed("plain", "facility_uncertainty", to=0.005), "plausible-facility_uncertainty"),
        (changed("plain", "points", 1, "reference_flow", to=99), "flow-stated-twice"),
        (
            changed("plain", "points", 1, "differential_pressures", to=[919, 918, 922, 918, 916, 923]),
            "readings-follow-flow",
        ),
        (changed("plain", "points", 1, "differential_pressures", 2, to=117), "alike-differential_pressures"),
        (changed("annex-e", "pressure_max", to=2500), "pressure-end-as-stated"),
        (changed("annex-e", "pressure_points", 0, "reference_pressure", to=0.6), "zero-point-reads-zero"),
        (changed("annex-e", "points", 0, "original_flow_factor", to=9.93), "plausible-original_flow_factor"),
        (changed("annex-e", "points", 1, "runs", 0, "reference_volume", to=226.0), "alike-k_ij"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_slip_is_stopped_by_its_own_check(record, check):
    result = judge(record)
    assert (result["verdict"], outcome(result, check)) == ("invalid", "fail")


@pytest.mark.parametrize("check", ["standards-valid", "facility-range", "facility-uncertainty", "range-in-scope"])
def test_the_standard_and_the_scope_cannot_be_waived(check):
    with pytest.raises(metrule.MetruleError, match=check):
        judge(example("jjf117-plain", deviations=waiving(check)))


@pytest.mark.parametrize("set_flows", [True, False])
@pytest.mark.parametrize(
    ("name", "path", "check"),
    [
        ("plain-full", ["points"], "point-count"),
        ("plain-full", ["points", 0, "differential_pressures"], "reading-count"),
        ("annex-e", ["points"], "point-count"),
        ("annex-e", ["points", 0, "runs"], "run-count"),
        ("annex-e", ["points", 0, "runs", 0, "meter_flows"], "reading-count"),
        ("annex-e", ["pressure_points"], "pressure-point-count"),
    ],
)
def test_a_waived_count_leaves_the_result_open(name, path, check, set_flows):
    record = members = example(f"jjf117-{name}")
    record["deviations"] = record.get("deviations", []) + waiving(check)
    for key in path:
        members = members[key]
    del members[1:-1]
    assert metrule.check(record if set_flows else without_set_flows(record)).verdict == "incomplete"


def test_too_many_points_may_be_waived():
    record = example("jjf117-plain", deviations=waiving("point-count"))
    for flow in (85, 95, 105):
        pressures = [round((flow / 2.636) ** 2) + step for step in (0, 2, -1, 1, -2, 0)]
        record["points"].append(
            {"set_flow": flow, "reference_flow": flow, "duration": 125} | {"differential_pressures": pressures}
        )
    result = judge(record)
    assert (result["verdict"], outcome(result, "point-count")) == ("calibrated", "fail")


@pytest.mark.parametrize("name", ["plain", "plain-full", "annex-e", "smart-full"])
def test_the_flows_reached_stand_in_for_set_flows(name):
    record = without_set_flows(example(f"jjf117-{name}"))
    result, with_them = judge(record), judge(example(f"jjf117-{name}"))
    assert result["verdict"] == "calibrated"
    assert with_them["values"].items() <= result["values"].items()
    assert metrule.check(record | {"flow_max": 1.15 * record["flow_max"]}).verdict == "incomplete"


def test_one_flow_for_all_is_no_calibration_without_set_flows_either():
    assert metrule.check(without_set_flows(one_flow())).verdict in ("invalid", "incomplete")


@pytest.mark.parametrize("coarse", [False, True])
@pytest.mark.parametrize("method", ["plain", "smart"])
def test_honest_calibrators_are_calibrated_whatever_their_error(method, coarse):
    dice = random.Random(f"{method} {coarse}")
    for error in (0, 10, -10, 30, -30) * 2:
        size, turndown = dice.choice([10, 120, 2000]), dice.choice([1.5, 2, 5])
        record = calibrator(
            dice, method, size, error, turndown, dice.choice([300, 2000, 6000]), coarse, dice.random() < 0.5
        )
        assert metrule.check(record).verdict == "calibrated", record


@pytest.mark.parametrize("name", ["plain-full", "smart-full"])
def test_a_missing_figure_raises_no_doubt(name):
    dice = random.Random(name)
    for _ in range(10):
        record = example(f"jjf117-{name}")
        for holder in [record, record, dice.choice(record["points"])]:
            del holder[dice.choice([key for key in holder if key not in ("rules", "method")])]
        assert metrule.check(record).verdict in ("calibrated", "incomplete")
