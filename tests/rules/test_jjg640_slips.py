"""Slips in JJG 640 records are stopped, each by the rule that is meant for it."""

import pytest
from example_results import ROOT, example, judge, outcome, read, value

import metrule


def trial(name):
    return read(ROOT / "tests/rules/slips" / f"640-{name}.yaml")


def failed(result):
    return {check["id"] for check in result["checks"] if check["outcome"] == "fail"}


def runs_of(record):
    return [run for point in record["points"] for run in point["runs"]]


def with_runs(name, runs=slice(None), head=(), **changes):
    """A change is a figure, or a function of the run."""
    record = example(f"jjg640-{name}", **dict(head))
    for run in runs_of(record)[runs]:
        run |= {key: change(run) if callable(change) else change for key, change in changes.items()}
    return record


def geometry(name, **changes):
    return example(f"jjg640-geometry-{name}", **changes)


def with_points(name, points, **changes):
    record = example(f"jjg640-{name}", **changes)
    return record | {"points": record["points"][points]}


@pytest.mark.parametrize(
    ("name", "verdict", "check"),
    [
        ("pressure-in-kpa", "pass", None),
        ("pressure-in-pa", "invalid", "on-transmitter"),
        ("air-taken-for-water", "incomplete", None),
        ("all-points-at-one-flow", "invalid", "flow-reached"),
        ("one-point-pasted-twice", "invalid", "points-once"),
        ("one-point-for-whole-range", "invalid", "bottom-of-range-tested"),
        ("runs-once", "fail", "repeatability-within-limit"),
        ("runs-twice", "invalid", "runs-once"),
        ("flag-against-figures", "fail", "tap-diameters-equal"),
        ("waived-count", "incomplete", "bore-readings"),
        ("attested-against-figures", "invalid", "warm-up-flow"),
        ("short-upstream-pipe", "fail", "tube-pipe-length"),
        ("period-of-a-century", "invalid", "plausible-period"),
        ("isa-nozzle-slot", "pass", None),
        ("venturi-nozzle-slot", "pass", None),
    ],
)
def test_trial(name, verdict, check):
    result = judge(trial(name))
    assert result["verdict"] == verdict
    assert check in failed(result) if check else not failed(result)


ONE = slice(4, 5)
SLIPS = {
    "plausible-water_temperature": with_runs("error-pass", water_temperature=20400),
    "alike-water_temperature": with_runs("error-pass", ONE, water_temperature=68.7),
    "plausible-ambient_temperature": example("jjg640-error-pass", ambient_temperature=72),
    "plausible-atmospheric_pressure": geometry("orifice", atmospheric_pressure=0.1013),
    "plausible-facility_uncertainty": example("jjg640-error-pass", facility_uncertainty=0.001),
    "plausible-medium_pressure": with_runs("error-full", medium_pressure=0.25),
    "pressures-agree": with_runs("error-full", ONE, medium_pressure=2490),
    "plausible-duration": with_runs("error-pass", duration=2),
    "plausible-kinematic_viscosity": with_runs("error-pass", kinematic_viscosity=1e-3),
    "viscosity-suits-temperature": with_runs("error-pass", kinematic_viscosity=1.004e-7),
    "plausible-E_ij": with_runs("error-pass", ONE, meter_flow=lambda run: run["meter_flow"] / 10),
    "plausible-set_flow": example("jjg640-error-pass", flow_min=1.2, flow_max=12),
    "plausible-warm_up_flow": example("jjg640-error-full", warm_up_flow=500),
    "top-of-range-tested": with_points("error-pass", slice(2, None)),
    "bottom-of-range-tested": with_points("coefficient-orifice", slice(3)),
    "pipe-carries-flow": example("jjg640-error-pass", pipe_diameter=10.02),
    "pipe-suits-range": example("jjg640-error-pass", pipe_diameter=1002),
    "flow-stated-twice": with_runs("coefficient-orifice", ONE, reference_volume=1.65, duration=120),
    "rate-agrees-with-total": with_runs("error-full", meter_flow=lambda run: run["meter_volume"] * 30 * 1.03),
    "total-agrees-with-rate": with_runs("error-pass", duration=120, meter_volume=lambda run: run["meter_flow"] / 28),
    "density-suits-temperature": with_runs("coefficient-orifice", water_density=957.9),
    "plausible-water_density": with_runs("coefficient-orifice", head={"test_medium": "air"}),
    "plausible-beta": example("jjg640-coefficient-orifice", pipe_diameter=1002),
    "plausible-C_ij": example("jjg640-coefficient-orifice", element="venturi-tube-cast"),
    "area-ratio-stated-twice": example("jjg640-coefficient-orifice", area_ratio=0.55),
    "coefficient-stated-twice": with_runs("coefficient-orifice", discharge_coefficient=0.65),
    "coefficient-follows-readings": with_runs("coefficient-non-throttling", differential_pressure=4),
    "alike-bore_diameters": geometry("orifice", bore_diameters=[56.259, 5.6234, 56.245, 56.235]),
    "plausible-pipe_roughness": geometry("worn", pipe_roughness=0.064),
    "plausible-face_roughness": geometry("orifice", face_roughness=0.0064),
    "plausible-throat_length": geometry("venturi-nozzle", throat_length=360),
    "plausible-isentropic_exponent": geometry("orifice-corner", isentropic_exponent=14),
    "plausible-bore_gauge_accuracy": geometry("orifice", bore_gauge_accuracy=2, bore_diameters=[56.25] * 6),
    "pipe-stated-twice": geometry("orifice", pipe_diameter=150),
    "pipe-as-inspected": geometry("orifice", pipe_sections=[{"diameters": [98, 106.5, 98, 106.5]}] * 3),
    "upstream-corner-as-inspected": geometry("venturi-nozzle", upstream_tap_distance=3.9),
    "divergent-as-inspected": geometry("venturi-nozzle", divergent_inlet_diameter=135),
    "divergent-stated-twice": geometry("venturi-nozzle", divergent_angle=8.1),
}


@pytest.mark.parametrize("doubt", SLIPS)
def test_a_slip_is_doubted(doubt):
    result = judge(SLIPS[doubt])
    assert result["verdict"] == "invalid" and doubt in failed(result)


def test_air_that_is_not_named_shows_in_the_coefficient():
    assert failed(judge(trial("air-taken-for-water") | {"about": {}})) == {"plausible-C_ij"}


def test_a_true_but_unusual_figure_is_accepted_with_a_reason():
    deviations = [{"check": "top-of-range-tested", "reason": "the facility ends at 60 m³/h"}]
    assert judge(SLIPS["top-of-range-tested"] | {"deviations": deviations})["verdict"] == "pass"


@pytest.mark.parametrize(
    ("name", "check"),
    [
        ("error-full", "facility-uncertainty"),
        ("error-full", "standards-valid"),
        ("coefficient-orifice", "facility-uncertainty"),
        ("coefficient-orifice", "instrument-effect"),
        ("coefficient-orifice", "standards-valid"),
        ("geometry-orifice", "gauges-suitable"),
        ("geometry-orifice", "standards-valid"),
    ],
)
@pytest.mark.parametrize("stage", ["subsequent", "in-service"])
def test_an_unfit_standard_spoils_any_stage_and_cannot_be_waived(name, check, stage):
    unfit = {
        "facility-uncertainty": {"facility_uncertainty": 5},
        "instrument-effect": {"instrument_effect": 5},
        "gauges-suitable": {"gauges_ok": False},
        "standards-valid": {"standards": [{"name": "standard", "valid_until": "2020-01-01"}]},
    }
    record = example(f"jjg640-{name}", stage=stage, **unfit[check])
    result = judge(record)
    assert (result["verdict"], failed(result)) == ("invalid", {check})
    with pytest.raises(metrule.RecordError, match=check):
        judge(record | {"deviations": [{"check": check, "reason": "urgent"}]})


def test_the_waived_facility_of_the_trial_is_refused():
    with pytest.raises(metrule.RecordError, match="facility-uncertainty"):
        judge(trial("waived-facility"))


@pytest.mark.parametrize(
    ("record", "check"),
    [
        (example("jjg640-error-two-runs"), "run-count"),
        (geometry("orifice", bevel_angles=[45]), "bevel-readings"),
        (geometry("orifice", pipe_sections=[{"diameters": [102.26] * 4}]), "pipe-section-count"),
        (geometry("orifice", pipe_sections=[{"diameters": [102.26]}] * 3), "pipe-section-readings"),
        (geometry("venturi-nozzle", convergent_sections=[{"diameters": [150]}]), "convergent-readings"),
        (geometry("venturi-tube-cast", inlet_diameters=[300.3]), "inlet-readings"),
    ],
)
def test_a_waived_count_certifies_nothing(record, check):
    assert judge(record | {"deviations": [{"check": check, "reason": "no time"}]})["verdict"] == "incomplete"


@pytest.mark.parametrize("medium", [{"test_medium": "air"}, {"test_medium": "空气"}, {"other_medium": True}])
def test_air_is_not_given_the_properties_of_water(medium):
    record = trial("air-taken-for-water") | {"about": {}} | medium
    result = judge(record)
    run = result["points"][0]["runs"][0]
    assert (result["verdict"], value(run, "water_density"), value(run, "reynolds")) == ("incomplete", None, None)
    for run in runs_of(record):
        run["water_density"] = 1.2
    assert judge(record)["verdict"] == "pass"


@pytest.mark.parametrize(
    ("pipe", "size", "expected"), [(133, 4, "pass"), (133, 10, "pass"), (134, 4, "pass"), (134, 4.1, "fail")]
)
def test_single_steam_tappings_step_where_the_two_ranges_meet(pipe, size, expected):
    """0.03D is 3.99 mm and 4.02 mm; steam needs 4 mm to 10 mm."""
    sections = [{"diameters": [pipe] * 4}] * 3
    record = geometry("orifice-corner-steam", pipe_sections=sections, upstream_tap_diameter=size)
    assert outcome(judge(record), "corner-upstream-size") == expected
