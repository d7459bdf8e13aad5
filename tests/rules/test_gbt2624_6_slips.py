"""Slips in wedge records are stopped, each by the rule that is meant for it; and the uncertainty of a curve."""

import math

import GTC
import numpy as np
import pytest
from example_results import ROOT, example, judge, read, value
from numpy.polynomial.polynomial import polyfit, polyval
from wedge_records import ideal_flow

import metrule

CASES = ROOT / "rules/gbt2624.6/draft/cases"
SECTIONS = example("wedge-installation")["pipe_sections"]
EXPIRED = [{"name": "Gauge", "valid_until": "2020-01-01"}]


def trial(name, **changes):
    return read(ROOT / "tests/rules/slips" / f"wedge-{name}.yaml") | changes


def case(name, **changes):
    return {key: each for key, each in (read(CASES / f"{name}.yaml") | changes).items() if key != "expect"}


def stopped(record):
    result = metrule.check(record)
    return result.verdict, {check.rule.id for check in result.checks if check.outcome == "fail"}


def assert_doubted(record, check):
    verdict, failed = stopped(record)
    assert (verdict, check in failed) == ("invalid", True), failed


def waiving(record, check):
    return record | {"deviations": [{"check": check, "reason": "agreed"}]}


def water_calibration(curve, reynolds, coefficients):
    """Through the wedge of the example, with the points at these figures."""
    record = example("wedge-calibration", curve=curve, bidirectional=None, curve_tolerance=None)
    record |= {"working_reynolds_min": 1.01 * min(reynolds), "working_reynolds_max": 0.99 * max(reynolds)}
    template, points = record["series"][0]["points"][0], []
    for number, coefficient in zip(reynolds, coefficients, strict=True):
        flow = number * math.pi * 0.001002 * 0.10227 / 4
        differential = (flow / coefficient / ideal_flow("water", 102.27, 40.91 / 102.27, 1)) ** 2
        runs = [{"mass_flow": flow, "differential_pressure": differential * k} for k in (0.9998, 1, 1.0002)]
        points.append(template | {"nominal_reynolds": number, "runs": [template["runs"][0] | run for run in runs]})
    return record | {"series": [{"points": points}]}


@pytest.mark.parametrize(
    ("name", "verdict", "checks"),
    [
        ("density-in-kg-per-litre", "invalid", {"plausible-density", "plausible-C_ij"}),
        ("cubic-over-a-gap", "invalid", {"curve-held-between-points", "curve-does-not-swing"}),
        ("curve-with-two-roots", "invalid", {"one-flow-per-reading"}),
        ("steep-curve-uncertainty", "invalid", {"one-flow-per-reading"}),
        ("coefficient-7", "invalid", {"plausible-C", "plausible-C_low", "plausible-C_high"}),
        ("attested-subsonic", "invalid", {"subsonic"}),
        ("oval-joint", "fail", {"joint-cylindrical"}),
    ],
)
def test_trials(name, verdict, checks):
    assert stopped(trial(name)) == (verdict, checks)


@pytest.mark.parametrize(
    "record",
    [
        trial("waived-ban"),
        waiving(trial("attested-subsonic"), "subsonic"),
        waiving(trial("curve-with-two-roots"), "one-flow-per-reading"),
        waiving(example("wedge-flow-liquid", steady_flow=False), "steady-flow"),
        waiving(example("wedge-flow-liquid", single_phase=False), "single-phase"),
        waiving(example("wedge-calibration", traceable=False), "traceable"),
        *(
            waiving(example(f"wedge-{name}", standards=EXPIRED, stage="in-service"), "standards-valid")
            for name in ("geometry", "installation", "flow-gas", "calibration")
        ),
    ],
)
def test_what_cannot_be_waived(record):
    with pytest.raises(metrule.MetruleError) as refusal:
        metrule.check(record)
    assert [each.path for each in refusal.value.faults] == ["deviations.0"]


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (example("wedge-geometry", inlet_diameters=[102.27]), "diameter-count"),
        (example("wedge-installation", joint_diameters=[102.5]), "joint-diameter-count"),
        (example("wedge-installation", pipe_sections=SECTIONS[2:]), "upstream-section-measured"),
        (example("wedge-installation", pipe_sections=SECTIONS[:2]), "downstream-section-measured"),
        (
            example("wedge-installation", pipe_sections=[SECTIONS[0] | {"diameters": [102.5]}, SECTIONS[2]]),
            "upstream-diameter-count",
        ),
        (water_calibration("log-linear", [1e5, 2e5], [0.715, 0.716]), "point-count"),
        (example("wedge-calibration", tapping_sets=2, bidirectional=None), "forward-series"),
        (example("wedge-calibration", series=example("wedge-calibration")["series"][:1]), "reverse-series"),
    ],
)
def test_a_waived_count_gives_no_good_verdict(record, check):
    assert stopped(record) == ("invalid", {check})
    assert stopped(waiving(record, check))[0] == "incomplete"


def test_an_unusual_fluid_is_accepted_with_a_reason():
    mercury = example("wedge-flow-liquid", density=13150, viscosity=0.001)
    assert stopped(mercury) == ("invalid", {"plausible-density"})
    assert stopped(waiving(mercury, "plausible-density"))[0] == "pass"


@pytest.mark.parametrize(
    ("name", "changes", "check"),
    [
        ("geometry", {"inlet_diameters": [102.28, 10.224, 102.31, 102.25]}, "alike-inlet_diameters"),
        ("geometry", {"pipe_roughness": 0.0063}, "plausible-pipe_roughness"),
        ("geometry", {"upstream_angle": 45}, "plausible-upstream_angle"),
        ("geometry", {"upstream_tap_diameter": 60}, "taps-alike"),
        ("geometry", {"standards": [{"name": "Gauge", "valid_until": "2127-03-31"}]}, "certificate-period"),
        ("installation", {"upstream_length": 2.4}, "plausible-upstream_length"),
        ("installation", {"pipe_diameter": 1022.7}, "plausible-joint_diameters"),
        ("installation", {"thermowell_upstream": True, "thermowell_distance": 100}, "thermowell-on-one-side"),
        ("flow-liquid", {"differential_pressure": 32500}, "plausible-differential_pressure"),
        ("flow-liquid", {"differential_pressure": 325, "transmitter_range": 60}, "on-scale"),
        ("flow-liquid", {"density": 84.2}, "plausible-density"),
        ("flow-liquid", {"viscosity": 4.9e-6}, "plausible-viscosity"),
        ("flow-liquid", {"measurement_temperature": 68}, "plausible-measurement_temperature"),
        ("flow-liquid", {"pipe_expansion": 1.7e-4}, "thermal-growth"),
        ("flow-gas", {"density": 998}, "gas-density"),
        ("flow-gas", {"viscosity": 0.001}, "plausible-viscosity"),
        ("flow-gas", {"isentropic_exponent": 14}, "plausible-isentropic_exponent"),
        ("flow-gas", {"phase": "liquid", "density": 60}, "liquid-is-no-gas"),
        ("flow-gas", {"subsonic": True, "differential_pressure": 500}, "subsonic"),
        ("flow-calibrated", {"wedge_gap": 4.091}, "plausible-r"),
        ("flow-calibrated", {"kd2": 3.3}, "kd2-agrees"),
        ("flow-calibrated", {"calibration_uncertainty": 0.0018}, "plausible-calibration_uncertainty"),
    ],
)
def test_one_slip(name, changes, check):
    assert_doubted(example(f"wedge-{name}", **changes), check)


@pytest.mark.parametrize(
    ("field", "factor", "runs", "check"),
    [
        ("differential_pressure", 10, 1, "alike-differential_pressure"),
        ("differential_pressure", 1.3, 3, "plausible-v_i"),
        ("differential_pressure", 1.5, 3, "points-agree"),
        ("mass_flow", 0.1, 18, "plausible-C_ij"),
        ("viscosity", 10, 3, "nominal-reached"),
        ("viscosity", 1000, 18, "nominal-reached"),
    ],
)
def test_slipped_runs(field, factor, runs, check):
    record = example("wedge-calibration", curve_tolerance=None)
    for run in [run for point in record["series"][0]["points"] for run in point["runs"]][:runs]:
        run[field] *= factor
    assert_doubted(record, check)


def test_what_is_entered_twice():
    runs, points, series = (example("wedge-calibration") for _ in range(3))
    runs["series"][0]["points"][0]["runs"] *= 2
    points["series"][0]["points"].append(points["series"][0]["points"][0] | {"facility_uncertainty": 0.06})
    series["series"][1]["points"] = series["series"][0]["points"]
    for record, check in ((runs, "runs-once"), (points, "points-once"), (series, "series-once")):
        assert stopped(record) == ("invalid", {check})


def test_points_all_at_one_flow():
    assert_doubted(water_calibration("log-linear", [1e5, 1.01e5, 1.02e5, 1.03e5], [0.715] * 4), "points-apart")


def test_a_gas_run_is_checked_against_its_other_figures():
    slips = {"flow-stated-twice": {"volume_flow": 0.2}, "subsonic": {"upstream_pressure": 40}}
    for check, change in slips.items():
        record = case("whole-calibration")
        record["series"][0]["points"][-1]["runs"][0] |= change
        assert_doubted(record, check)


def test_a_doubt_names_the_figure_that_it_computed():
    result = metrule.check(trial("cubic-over-a-gap"))
    (suspicion,) = result.check("curve-does-not-swing").suspicions
    assert suspicion.path == "curve"
    assert suspicion.finding("en").startswith("How far the curve goes above or below all its points is 2.8")


@pytest.mark.parametrize(("curve", "degree"), [("log-quadratic", 2), ("log-cubic", 3)])
def test_the_uncertainty_of_a_curve_grows_in_a_gap_as_the_hat_matrix_does(curve, degree):
    reynolds = [2e4, 2.5e4, 3e4, 3.6e4, 4.2e4, 9e5]
    coefficients = np.array([0.7100, 0.7106, 0.7108, 0.7113, 0.7115, 0.7180])
    series = judge(water_calibration(curve, reynolds, coefficients))["series"][0]
    x = np.log10(reynolds)
    between = np.linspace(x[0], x[-1], 2001)
    weights = np.vander(between, degree + 1) @ np.linalg.pinv(np.vander(x, degree + 1))
    growth = np.linalg.norm(weights, axis=1).max()
    at_points = math.hypot(max(value(p, "uncertainty") for p in series["points"]), value(series, "fit_uncertainty"))
    assert growth > 1.5
    assert value(series, "calibration_uncertainty") == pytest.approx(growth * at_points, rel=2e-3)
    fitted = polyval(between, polyfit(x, coefficients, degree))
    overshoot = max(0, fitted.max() - coefficients.max(), coefficients.min() - fitted.min()) / coefficients.mean()
    assert value(series, "overshoot") == pytest.approx(100 * overshoot, abs=1e-4)


def test_a_gap_is_doubted_only_if_the_curve_swings_in_it():
    reynolds = [5e4, 5.5e4, 6e4, 6.6e4, 7.2e4, 1e6]
    level, rising = [0.7150, 0.7151, 0.7149, 0.7150, 0.7151, 0.716], [0.7130, 0.7139, 0.7146, 0.7154, 0.7160, 0.716]
    assert stopped(water_calibration("log-quadratic", reynolds, level)) == ("calibrated", set())
    assert stopped(water_calibration("log-quadratic", reynolds, rising)) == ("invalid", {"curve-does-not-swing"})


@pytest.mark.parametrize("steepness", [0.5, 0.8, 1.05, 1.5])
def test_two_roots_are_found_in_the_midst_of_a_range(steepness):
    """An S-shaped cubic that is 0.6 at Re = 300, where d ln C / d ln Re is `steepness`, and level at both ends."""
    slope = 0.6 * math.log(10) * steepness
    shape = np.polynomial.Polynomial([0.6, slope, 0, -slope / (3 * 0.2**2)])
    curve = shape(np.polynomial.Polynomial([-math.log10(300), 1]))
    reynolds = np.geomspace(190, 475, 2001)
    has_two = bool((np.diff(reynolds / curve(np.log10(reynolds))) < 0).any())
    record = trial("steep-curve-uncertainty", curve="log-cubic", calibrated_reynolds_min=190)
    record |= {"calibrated_reynolds_max": 475} | {f"curve_c{k}": float(c) for k, c in enumerate(curve.coef)}
    assert ("one-flow-per-reading" in stopped(record)[1]) == has_two == (steepness > 1)


@pytest.mark.parametrize("viscosity_uncertainty", [None, 3])
def test_the_uncertainty_of_a_flow_on_a_steep_curve_agrees_with_gtc_iterated(viscosity_uncertainty):
    record = trial("steep-curve-uncertainty", calibrated_reynolds_min=60)
    result = judge(record | ({"viscosity_uncertainty": viscosity_uncertainty} if viscosity_uncertainty else {}))
    curve, differential, density, viscosity = (
        GTC.ureal(1, percent / 200) for percent in (0.076, 1, 0.1, viscosity_uncertainty or 0)
    )
    flow = ideal = ideal_flow("water", 102.27, 40.91 / 102.27, 18.8678) * GTC.sqrt(differential * density * 950 / 998.2)
    for _ in range(60):
        reynolds = 4 * flow / (math.pi * 0.8 * viscosity * 0.10227)
        flow = ideal * curve * (record["curve_c0"] + record["curve_c1"] / GTC.sqrt(reynolds))
    assert (result["verdict"], value(result, "mass_flow")) == ("pass", pytest.approx(flow.x))
    assert value(result, "flow_uncertainty") == pytest.approx(200 * flow.u / flow.x, rel=1e-8)
    assert any("viscosity_uncertainty" in note["text"] for note in result["notes"]) == (not viscosity_uncertainty)
