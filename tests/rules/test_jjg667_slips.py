"""JJG 667 gives no good verdict on a slip, and stops no honest record."""

import random

import pytest
from example_results import ROOT, example, read
from honest_meters import FACILITIES, LIQUIDS, Rig

import metrule

TRIALS = {
    "attested-viscosity": "thin-liquid-for-thick",
    "expired-standard-in-service": "standards-valid",
    "one-run-thrice": "runs-once",
    "register-against-pulses": "register-agrees-with-pulses",
    "summary-against-readings": "temperature-steady",
    "tested-outside-range": "flow-within-range",
    "unused-pulses": "run-volume",
}


def trial(name):
    return read(ROOT / "tests" / "rules" / "slips" / f"667-{name}.yaml")


def meter(name, each_run=None, **changes):
    record = example(f"jjg667-{name}", **changes)
    for point in record.get("points", []):
        for run in point["runs"]:
            run |= each_run or {}
    return record


def waiving(*checks):
    return [{"check": check, "reason": "agreed with the customer"} for check in checks]


def assert_stopped_by(record, check):
    result = metrule.check(record)
    assert (result.verdict, result.check(check).outcome) == ("invalid", "fail")


@pytest.mark.parametrize(("name", "check"), TRIALS.items())
def test_a_trial_is_stopped_by_its_own_check(name, check):
    assert_stopped_by(trial(name), check)


def test_the_runs_that_were_pasted_over_fail():
    assert metrule.check(trial("runs-once")).verdict == "fail"


@pytest.mark.parametrize("name", [*FACILITIES, "on-line"])
def test_one_run_thrice_is_doubted_on_every_facility(name):
    record = meter(name)
    for point in record["points"]:
        point["runs"] = point["runs"][:1] * 3
    assert_stopped_by(record, "runs-once")


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (meter("volumetric", {"meter_temperature": 20400}), "plausible-meter_temperature"),
        (meter("master-meter", {"meter_temperature": 67}), "temperatures-agree"),
        (meter("gravimetric", {"liquid_density": 979}), "density-agrees"),
        (meter("gravimetric", original_k_factor=5), "plausible-E_ij"),
        (meter("gravimetric", density_15=850), "plausible-density_15"),
        (meter("ball-prover", prover_modulus=20600), "plausible-prover_modulus"),
        (meter("volumetric", facility_uncertainty=0.0005), "plausible-facility_uncertainty"),
        (meter("volumetric", flow_max=10000), "range-tested"),
        (meter("volumetric", vapour_pressure=105, atmospheric_pressure=100), "open-vessel-vapour-pressure"),
        (meter("piston-prover", vapour_pressure=505), "facility-above-vapour-pressure"),
        (meter("piston-prover", working_viscosity=30), "thin-liquid-for-thick"),
        (meter("master-meter", working_viscosity=200, test_viscosity=200), "plausible-test_viscosity"),
        (meter("on-line", test_viscosity=40, viscosity_matches=True), "viscosities-match-as-said"),
        (meter("on-line", working_viscosity=80, viscosity_matches=True), "high-viscosity"),
        (meter("on-line", stage="in-service", facility_uncertainty=0.2), "facility-uncertainty"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_figures_that_cannot_be_true_or_contradict_the_words(record, check):
    assert_stopped_by(record, check)


def test_a_true_but_unusual_figure_is_accepted_with_a_reason():
    assert metrule.check(meter("volumetric", flow_max=10000, deviations=waiving("range-tested"))).verdict == "pass"


@pytest.mark.parametrize("stage", ["initial", "in-service"])
@pytest.mark.parametrize("check", ["standards-valid", "facility-uncertainty", "open-vessel-vapour-pressure"])
def test_the_standard_and_the_bans_cannot_be_waived(stage, check):
    with pytest.raises(metrule.MetruleError, match=check):
        metrule.check(meter("on-line", stage=stage, deviations=waiving(check)))


def test_a_waived_count_of_runs_gives_no_pass():
    record = meter("gravimetric", deviations=waiving("run-count"))
    del record["points"][0]["runs"][0]
    assert metrule.check(record).verdict == "incomplete"


def test_waiving_the_set_flow_does_not_admit_one_flow_for_all():
    record = meter("volumetric", {"duration": 90}, deviations=waiving("flow-near-set-point"))
    assert_stopped_by(record, "plausible-q_ij")


@pytest.mark.parametrize(("working", "test"), [(None, None), (80, None), (5.2, 4.9), (52, 48)])
def test_the_working_liquid_itself_meets_annex_a(working, test):
    record = meter("on-line", working_viscosity=working, test_viscosity=test, viscosity_matches=True)
    assert metrule.check(record).verdict == "pass"


@pytest.mark.parametrize("facility", FACILITIES)
@pytest.mark.parametrize("method", ["indication-error", "k-factor"])
def test_honest_meters_pass_or_fail_by_their_true_error(method, facility):
    dice = random.Random(method + facility)
    for liquid in dice.sample(sorted(LIQUIDS), 5):
        size, pressure = dice.choice([0.05, 2, 1000, 40000]), dice.choice([0.05, 0.4, 6])
        rig = Rig(dice, method, facility, liquid, size, pressure, coarse=dice.random() < 0.5)
        error = dice.choice([0, 0, 10, -10, 30, -30])
        site = dice.choice([{"shares": (1, 0.6, 0.2)}, {"shares": (0.5, 0.45, 0.4), "site": "on-line"}])
        result = metrule.check(rig.record(error, **site))
        assert result.verdict == ("fail" if error else "pass"), (liquid, size, pressure)
        assert float(result.value("error")) == pytest.approx(error, abs=0.1)


def test_a_test_that_stops_at_a_bad_point_fails():
    assert (
        metrule.check(Rig(random.Random(1), "k-factor", "ball-prover", "diesel").record(10, shares=[1])).verdict
        == "fail"
    )


@pytest.mark.parametrize("name", ["on-line", "gravimetric", "ball-prover"])
def test_a_missing_figure_raises_no_doubt(name):
    dice = random.Random(name)
    for _ in range(5):
        record = meter(name)
        runs = [run for point in record["points"] for run in point["runs"]]
        for holder in [record, record, *dice.sample(runs, 2)]:
            del holder[dice.choice([key for key in holder if key not in ("rules", "method")])]
        assert metrule.check(record).verdict in ("pass", "incomplete")
