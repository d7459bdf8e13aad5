"""The geometry method's figures against `fluids` and scipy."""

import math
import random
import statistics

import pytest
from fluids import flow_meter
from scipy import stats

import metrule

DENSITY, VISCOSITY = 1000.0, 1e-3

# Element, tapping, the peer's name for it, then table A.2: D in mm, beta, and Re at its most demanding.
ELEMENTS = [
    ("orifice-plate", "corner", flow_meter.ISO_5167_ORIFICE, (50, 1000), (0.1, 0.75), (9000, 1e8)),
    ("orifice-plate", "d-and-d2", flow_meter.ISO_5167_ORIFICE, (50, 1000), (0.1, 0.75), (9000, 1e8)),
    ("orifice-plate", "flange", flow_meter.ISO_5167_ORIFICE, (50, 1000), (0.1, 0.75), (95625, 1e8)),
    ("orifice-plate", "flange", flow_meter.ISO_5167_ORIFICE, (50, 71.12), (0.25, 0.6), (5000, 1e6)),
    ("isa-1932-nozzle", None, flow_meter.ISA_1932_NOZZLE, (50, 500), (0.3, 0.8), (7e4, 1e7)),
    ("long-radius-nozzle", None, flow_meter.LONG_RADIUS_NOZZLE, (50, 630), (0.2, 0.8), (1e4, 1e7)),
    ("venturi-nozzle", None, flow_meter.VENTURI_NOZZLE, (65, 500), (0.316, 0.775), (1.5e5, 2e6)),
    ("venturi-tube-cast", None, flow_meter.AS_CAST_VENTURI_TUBE, (100, 800), (0.3, 0.75), (2e5, 2e6)),
    ("venturi-tube-machined", None, flow_meter.MACHINED_CONVERGENT_VENTURI_TUBE, (50, 250), (0.4, 0.75), (2e5, 2e6)),
    ("venturi-tube-welded", None, flow_meter.ROUGH_WELDED_CONVERGENT_VENTURI_TUBE, (200, 1200), (0.4, 0.7), (2e5, 2e6)),
]
SMALLEST_BORE = {"orifice-plate": 12.5, "venturi-nozzle": 50}


def figures(**fields):
    head = {"rules": "jjg640@2016", "method": "geometry", "date": "2026-09-16", "stage": "initial"}
    record = head | {key: value for key, value in fields.items() if value is not None}
    return {name: value.get("value") for name, value in metrule.check(record).to_dict()["values"].items()}


def peer_coefficient(meter, tapping, pipe, bore, reynolds):
    mass_flow = reynolds * math.pi * pipe / 1000 * VISCOSITY / 4
    taps = {"d-and-d2": "D and D/2"}.get(tapping, tapping)
    coefficient, _ = flow_meter.differential_pressure_meter_C_epsilon(
        pipe / 1000, bore / 1000, mass_flow, 1e6, 9.9e5, DENSITY, VISCOSITY, 1.4, meter, taps=taps
    )
    return coefficient


@pytest.mark.parametrize(("element", "tapping", "meter", "pipes", "betas", "reynolds_range"), ELEMENTS)
def test_discharge_coefficient_agrees_with_fluids(element, tapping, meter, pipes, betas, reynolds_range):
    chance = random.Random(640)
    points = [(pipe, beta, reynolds) for pipe in pipes for beta in betas for reynolds in reynolds_range]
    points += [
        (
            round(chance.uniform(*pipes), 1),
            round(chance.uniform(*betas), 3),
            round(math.exp(chance.uniform(*map(math.log, reynolds_range)))),
        )
        for _ in range(12)
    ]
    inside = [point for point in points if point[0] * point[1] >= SMALLEST_BORE.get(element, 0)]
    assert len(inside) >= 12
    for pipe, beta, reynolds in inside:
        bore = round(pipe * beta, 6)
        ours = figures(
            element=element,
            tapping=tapping,
            scope="element",
            pipe_diameter=pipe,
            bore_diameters=[bore] * 4,
            reynolds=reynolds,
        )
        expected = peer_coefficient(meter, tapping, pipe, bore, reynolds)
        assert ours["discharge_coefficient"] == pytest.approx(expected, rel=1e-9), (pipe, beta, reynolds)


@pytest.mark.parametrize("count", [6, 9, 16])
def test_accuracy_of_a_diameter_agrees_with_scipy(count):
    chance = random.Random(count)
    readings = [round(chance.gauss(50, 0.01), 3) for _ in range(count)]
    ours = figures(element="orifice-plate", scope="element", bore_diameters=readings, bore_gauge_accuracy=0.02)
    repeatability = stats.t.ppf(0.975, count - 1) * statistics.stdev(readings) / statistics.mean(readings) * 100
    assert ours["bore_accuracy"] == pytest.approx(math.hypot(repeatability, 0.02), rel=1e-8)
