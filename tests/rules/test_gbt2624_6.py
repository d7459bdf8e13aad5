"""The wedge standard against its own table A.1, fluids, GTC and numpy."""

import math
import random

import GTC
import numpy as np
import pytest
import yaml
from example_results import ROOT, example, judge, outcome, value
from fluids import flow_meter
from scipy import stats

CLAUSES = """
1 2 3 3.1 3.2 3.3
4 5 5.1 5.2 5.2.1 5.2.2 5.2.3 5.2.4 5.2.5 5.2.6 5.2.7 5.2.8 5.2.9 5.3 5.3.1 5.3.2 5.4 5.4.1 5.4.2 5.4.3
5.4.4 5.4.5 5.4.6 5.4.7 5.4.8 5.5 5.5.1 5.5.2 5.6 5.7 5.8 5.9 6 6.1 6.2 6.3 6.3.1 6.3.1.1 6.3.1.2 6.3.1.3
6.3.2 6.3.3 6.3.4 7 7.1 7.2 7.3 7.4 7.5 7.6 7.6.1 7.6.2 7.6.3 A B
"""
PRESSURE_RATIOS = [100, 98, 96, 94, 92, 90, 85, 80, 75]  # in %
# Isentropic exponent, h/D, beta, then the expansibility at each pressure ratio.
TABLE_A1 = """
1.2  0.2 0.3773 1.0000 0.9871 0.9741 0.9610 0.9478 0.9345 0.9007 0.8662 0.8308
1.2  0.3 0.5023 1.0000 0.9863 0.9726 0.9588 0.9449 0.9310 0.8957 0.8599 0.8234
1.2  0.4 0.6112 1.0000 0.9848 0.9696 0.9544 0.9393 0.9241 0.8860 0.8479 0.8094
1.2  0.5 0.7071 1.0000 0.9820 0.9643 0.9467 0.9292 0.9119 0.8692 0.8272 0.7857
1.2  0.6 0.7915 1.0000 0.9771 0.9547 0.9329 0.9117 0.8909 0.8408 0.7930 0.7472
1.3  0.2 0.3773 1.0000 0.9881 0.9761 0.9640 0.9517 0.9394 0.9080 0.8757 0.8426
1.3  0.3 0.5023 1.0000 0.9874 0.9747 0.9619 0.9490 0.9361 0.9033 0.8698 0.8356
1.3  0.4 0.6112 1.0000 0.9860 0.9719 0.9578 0.9437 0.9296 0.8941 0.8584 0.8222
1.3  0.5 0.7071 1.0000 0.9834 0.9669 0.9506 0.9343 0.9182 0.8782 0.8387 0.7994
1.3  0.6 0.7915 1.0000 0.9788 0.9580 0.9377 0.9179 0.8984 0.8512 0.8060 0.7622
1.4  0.2 0.3773 1.0000 0.9889 0.9778 0.9665 0.9551 0.9436 0.9142 0.8840 0.8528
1.4  0.3 0.5023 1.0000 0.9883 0.9765 0.9646 0.9526 0.9405 0.9098 0.8784 0.8462
1.4  0.4 0.6112 1.0000 0.9870 0.9739 0.9608 0.9476 0.9344 0.9011 0.8675 0.8334
1.4  0.5 0.7071 1.0000 0.9846 0.9692 0.9540 0.9388 0.9237 0.8861 0.8487 0.8115
1.4  0.6 0.7915 1.0000 0.9803 0.9609 0.9419 0.9233 0.9050 0.8604 0.8173 0.7756
1.66 0.2 0.3773 1.0000 0.9907 0.9812 0.9716 0.9620 0.9522 0.9271 0.9011 0.8742
1.66 0.3 0.5023 1.0000 0.9901 0.9801 0.9700 0.9598 0.9495 0.9232 0.8962 0.8682
1.66 0.4 0.6112 1.0000 0.9890 0.9779 0.9668 0.9555 0.9442 0.9157 0.8865 0.8567
1.66 0.5 0.7071 1.0000 0.9870 0.9739 0.9609 0.9479 0.9349 0.9024 0.8698 0.8369
1.66 0.6 0.7915 1.0000 0.9833 0.9668 0.9506 0.9345 0.9186 0.8796 0.8415 0.8041
"""
CURVES = {"constant": 0, "inverse-root": 1, "log-linear": 1, "log-quadratic": 2, "log-cubic": 3}
HANDED_ON = [
    *(f"curve_c{k}" for k in range(4)),
    "calibrated_reynolds_min",
    "calibrated_reynolds_max",
    "calibration_uncertainty",
]


def ideal_flow(diameter, gap, differential, density):
    """Mass flow at C = 1, from the area of the circular segment; it takes GTC numbers too."""
    angle = 2 * GTC.acos(1 - 2 * gap / diameter)
    area_ratio = (angle - GTC.sin(angle)) / (2 * math.pi)
    throat = area_ratio * math.pi * (diameter / 2000) ** 2
    return throat * GTC.sqrt(2000 * differential * density / (1 - area_ratio**2))


def uncertain(figure, expanded_percent):
    return GTC.ureal(figure, figure * expanded_percent / 200)


def coefficients_of(point):
    return [
        run["mass_flow"] / ideal_flow(102.27, 40.91, run["differential_pressure"], run["density"])
        for run in point["runs"]
    ]


def reynolds_of(point):
    return np.mean([4 * r["mass_flow"] / (math.pi * r["viscosity"] * 0.10227) for r in point["runs"]])


def point_uncertainty(point):
    """Expanded, in %."""
    mean = GTC.type_a.estimate(coefficients_of(point))
    scatter = uncertain(1, 100 * stats.t.ppf(0.975, mean.df) * mean.u / mean.x)
    differential = uncertain(10, point["differential_pressure_uncertainty"])
    ideal = ideal_flow(102.27, 40.91, differential, uncertain(998, point["density_uncertainty"]))
    coefficient = scatter * uncertain(10, point["facility_uncertainty"]) / ideal
    return 200 * coefficient.u / coefficient.x


def test_ledger_lists_every_clause_formula_and_table():
    text = (ROOT / "rules/gbt2624.6/draft/ledger.yaml").read_text(encoding="utf-8")
    formulas = [f"formula {n}" for n in [*range(1, 8), "B.1", "B.2"]]
    expected = {*CLAUSES.split(), *formulas, "table 1", "table A.1"}
    assert expected <= set(yaml.load(text, yaml.BaseLoader)["ledger"])


@pytest.mark.parametrize("name", ["geometry", "installation", "flow-gas", "flow-liquid", "flow-calibrated"])
def test_examples_pass(name):
    assert judge(example(f"wedge-{name}"))["verdict"] == "pass"


def test_all_180_entries_of_table_a1():
    record = example("wedge-flow-gas", pipe_diameter=100, upstream_pressure=100)
    compared = 0
    for line in TABLE_A1.strip().splitlines():
        kappa, wedge_ratio, beta, *entries = line.split()
        record |= {"isentropic_exponent": kappa, "wedge_gap": round(100 * float(wedge_ratio))}
        for ratio, entry in zip(PRESSURE_RATIOS, entries, strict=True):
            values = judge(record | {"differential_pressure": 100 - ratio})["values"]
            assert values["beta"]["reported"] == beta
            assert values["expansibility"]["reported"] == entry, (line, ratio)
            compared += 1
    assert compared == 180


@pytest.mark.parametrize("seed", range(20))
def test_flow_agrees_with_fluids(seed):
    draw = random.Random(seed).uniform
    diameter, p1, kappa = draw(50, 600), draw(200, 1000), draw(1.1, 1.66)
    gap, differential, density = diameter * draw(0.2, 0.6), p1 * draw(0.005, 0.25), p1 / 100
    record = example(
        "wedge-flow-gas",
        pipe_diameter=diameter,
        wedge_gap=gap,
        upstream_pressure=p1,
        differential_pressure=differential,
        density=density,
        viscosity=1e-4,
        isentropic_exponent=kappa,
    )
    result = judge(record)
    assert result["verdict"] == "pass"
    pressures = {"P1": p1 * 1000, "P2": (p1 - differential) * 1000}
    flow = flow_meter.differential_pressure_meter_solver(
        D=diameter / 1000,
        D2=gap / 1000,
        rho=density,
        mu=1e-4,
        k=kappa,
        meter_type="wedge meter",
        **pressures,
    )
    loss = flow_meter.dP_wedge_meter(D=diameter / 1000, H=gap / 1000, **pressures)
    assert value(result, "mass_flow") == pytest.approx(flow, rel=1e-9)
    assert value(result, "pressure_loss") == pytest.approx(loss / 1000, rel=1e-9)


def test_flow_uncertainty_agrees_with_gtc():
    result = judge(example("wedge-flow-liquid"))
    growth = 1 + 1.7e-5 * 160
    dimensions = uncertain(102.27 * growth, 0.1), uncertain(40.91 * growth, 0.25)
    coefficient = uncertain(flow_meter.C_wedge_meter_ISO_5167_6_2017(102.27, 40.91), 4)
    flow = coefficient * ideal_flow(*dimensions, uncertain(32.5, 0.3), uncertain(842, 0.4))
    assert value(result, "mass_flow") == pytest.approx(flow.x, rel=1e-9)
    assert value(result, "flow_uncertainty") == pytest.approx(200 * flow.u / flow.x, rel=1e-9)


def test_the_largest_wedge_fails_only_on_the_printed_reading():
    record = example("wedge-flow-gas", pipe_diameter=100, wedge_gap=60)
    assert judge(record)["verdict"] == "pass"
    assert judge(record, rules="gbt2624.6@draft:printed")["verdict"] == "fail"


def test_no_flow_is_given_below_the_pressure_ratio_of_formula_5():
    result = judge(example("wedge-flow-gas", differential_pressure=196))
    assert (result["verdict"], value(result, "mass_flow")) == ("fail", None)


@pytest.mark.parametrize(("curve", "degree"), CURVES.items())
def test_each_series_is_fitted_as_numpy_does_with_the_budget_of_gtc(curve, degree):
    record = example("wedge-calibration", curve=curve, curve_tolerance=1)
    result = judge(record)
    assert result["verdict"] == "calibrated"
    for given, series in zip(record["series"], result["series"], strict=True):
        reynolds = np.array([reynolds_of(point) for point in given["points"]])
        means = np.array([np.mean(coefficients_of(point)) for point in given["points"]])
        x = reynolds**-0.5 if curve == "inverse-root" else np.log10(reynolds)
        expected = np.polynomial.polynomial.polyfit(x, means, degree)
        found = [value(series, f"curve_c{k}") for k in range(4)]
        assert found == pytest.approx([*expected, 0, 0, 0][:4], rel=1e-7)

        budgets = [point_uncertainty(point) for point in given["points"]]
        assert [value(p, "uncertainty") for p in series["points"]] == pytest.approx(budgets)
        residuals = 100 * (means / np.polynomial.polynomial.polyval(x, expected) - 1)
        freedom = len(x) - degree - 1
        scatter = stats.t.ppf(0.975, freedom) * math.sqrt(sum(residuals**2) / freedom)
        whole = math.hypot(max(budgets), scatter)
        assert value(series, "calibration_uncertainty") == pytest.approx(whole)


@pytest.mark.parametrize("curve", CURVES)
def test_the_reported_calibration_gives_its_own_flow_back(curve):
    calibration = example("wedge-calibration", curve=curve, curve_tolerance=1)
    series = judge(calibration)["series"][1]
    handed_on = {name: series["values"][name]["reported"] for name in HANDED_ON}
    run = calibration["series"][1]["points"][2]["runs"][0]
    reference = run.pop("mass_flow")
    result = judge(example("wedge-flow-calibrated", curve=curve, **handed_on, **run))
    assert result["verdict"] == "pass"
    margin = value(result, "flow_uncertainty") / 100
    assert value(result, "mass_flow") == pytest.approx(reference, rel=margin)
    assert value(result, "reynolds") == pytest.approx(value(result, "solved_reynolds"), rel=1e-12)


def test_calibrated_flow_agrees_with_plain_iteration():
    record = example("wedge-flow-calibrated")
    ideal = flow = ideal_flow(102.27, 40.91, 12.4, 992.2)
    for _ in range(20):
        reynolds = 4 * flow / (math.pi * 0.000653 * 0.10227)
        flow = ideal * (record["curve_c0"] + record["curve_c1"] / math.sqrt(reynolds))
    assert value(judge(record), "mass_flow") == pytest.approx(flow, rel=1e-12)


@pytest.mark.parametrize("differential", [0.1, 60])
def test_a_calibration_is_never_extrapolated(differential):
    result = judge(example("wedge-flow-calibrated", differential_pressure=differential))
    assert (result["verdict"], value(result, "mass_flow")) == ("fail", None)
    assert outcome(result, "within-calibrated-range") == "fail"


def test_kd2_converts_both_ways():
    forward = judge(example("wedge-flow-gas"))
    calibration = {"calibrated_reynolds_min": 1e5, "calibrated_reynolds_max": 1e6}
    calibration |= {"calibrated": True, "curve": "constant", "kd2": value(forward, "kd2")}
    back = judge(example("wedge-flow-gas", **calibration))
    assert value(back, "mass_flow") == pytest.approx(value(forward, "mass_flow"), rel=1e-12)


def test_a_bidirectional_meter_needs_both_series():
    record = example("wedge-calibration")
    del record["series"][1]
    result = judge(record)
    assert (result["verdict"], outcome(result, "reverse-series")) == ("invalid", "fail")


def test_a_calibration_without_a_result_is_incomplete_even_when_attested():
    record = example("wedge-calibration", conditions_attested=True)
    del record["series"][0]["points"][0]["runs"][0]["density"]
    assert judge(record)["verdict"] == "incomplete"
