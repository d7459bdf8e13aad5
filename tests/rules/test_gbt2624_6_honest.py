"""No honest record of a wedge is stopped by a doubt, whatever the fluid and however bad the meter."""

import random

import pytest
import wedge_records as records
from example_results import example

import metrule

# A curve of the wrong form can have two roots in viscous flow, which is rightly doubted.
VISCOUS = ("heavy oil", "bitumen")


@pytest.fixture(scope="module")
def verdict():
    rules = metrule.load_rules("gbt2624.6@draft")

    def of(record):
        result = metrule.check(record, rules=rules)
        assert result.verdict != "invalid", metrule.render(result, "text", lang="en")
        return result.verdict

    return of


@pytest.mark.parametrize("fluid", records.FLUIDS)
def test_flows_and_calibrations(verdict, fluid):
    seeded = random.Random(fluid)
    for _ in range(2):
        flow = records.flow(seeded, fluid)
        assert verdict(flow) in ("pass", "fail")
        verdict(records.partial(seeded, flow))
    calibration = records.calibration(seeded, fluid, "log-quadratic" if fluid in VISCOUS else None)
    assert verdict(calibration) == "calibrated"
    verdict(records.partial(seeded, calibration))


@pytest.mark.parametrize("draw", [records.geometry, records.installation])
def test_bad_meters_and_pipes_fail_and_are_not_doubted(verdict, draw):
    seeded = random.Random(draw.__name__)
    drawn = [draw(seeded) for _ in range(25)]
    assert "fail" in {verdict(record) for record in drawn}
    assert "incomplete" in {verdict(records.partial(seeded, example(f"wedge-{draw.__name__}"))) for _ in range(5)}


def test_equal_readings_of_a_dimension(verdict):
    equal = [102.27] * 4
    sections = [{"diameters": equal}] * 3
    assert verdict(example("wedge-geometry", inlet_diameters=equal, pipe_sections=sections)) == "pass"
    sections = [{"side": side, "distance": 300, "diameters": equal} for side in ("upstream", "downstream")]
    assert verdict(example("wedge-installation", joint_diameters=equal, pipe_sections=sections)) == "pass"


def test_coarse_runs_may_all_be_equal(verdict):
    record = example("wedge-calibration", curve_tolerance=1)
    for point in (point for series in record["series"] for point in series["points"]):
        first = point["runs"][0]
        coarse = {name: records.figures(first[name], 3) for name in ("mass_flow", "differential_pressure")}
        point["runs"] = [first | coarse] * 3
    assert verdict(record) == "calibrated"


@pytest.mark.parametrize("viscosity", [0.05, 0.8, 3])
def test_low_reynolds_numbers_on_a_calibrated_wedge(verdict, viscosity):
    curve = {"curve": "log-quadratic", "curve_c0": 0.02, "curve_c1": 0.38, "curve_c2": -0.052}
    curve |= {"calibrated_reynolds_min": 10, "calibrated_reynolds_max": 5000, "calibration_uncertainty": 2}
    assert verdict(example("wedge-flow-calibrated", density=950, viscosity=viscosity, **curve)) == "pass"
