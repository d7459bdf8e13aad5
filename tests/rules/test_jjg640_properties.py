"""Units, order and exact ties never change a JJG 640 verdict wrongly.

Records are built in fractions, on a limit or a hair to either side, and judged here without the engine.
"""

import random
from decimal import Decimal, localcontext
from fractions import Fraction
from statistics import mean, variance

import pytest

import metrule

METHODS = ["indication-error", "coefficient"]
CLASSES = ["0.5", "1.0", "1.5", "2.0", "2.5"]
SEEDS = range(12)

# How many of each unit make one default unit.
FLOW = {"m3/h": 1, "L/h": 1000, "L/min": Fraction(1000, 60), "L/s": Fraction(1000, 3600), "m3/s": Fraction(1, 3600)}
VOLUME = {"m3": 1, "L": 1000}
PRESSURE = {"kPa": 1, "Pa": 1000, "MPa": Fraction(1, 1000), "bar": Fraction(1, 100)}
LENGTH = {"mm": 1, "cm": Fraction(1, 10), "m": Fraction(1, 1000)}
DENSITY = {"kg/m3": 1, "g/cm3": Fraction(1, 1000)}
UNITS = {
    "set_flow": FLOW,
    "meter_flow": FLOW,
    "reference_flow": FLOW,
    "meter_volume": VOLUME,
    "reference_volume": VOLUME,
    "differential_pressure": PRESSURE,
    "pipe_diameter": LENGTH,
    "bore_diameter": LENGTH,
    "water_density": DENSITY,
}


def decimal_text(number):
    with localcontext(prec=80):
        text = format(Decimal(number.numerator) / number.denominator, "f")
    assert Fraction(text) == number
    return text


def written(node, rng=None, field=None):
    """The record as a lab would type it; with `rng`, in any units and any order."""
    if isinstance(node, dict):
        return {key: written(value, rng, key) for key, value in node.items()}
    if isinstance(node, list):
        return [written(item, rng) for item in (rng.sample(node, len(node)) if rng else node)]
    if not isinstance(node, Fraction):
        return node
    if rng and field in UNITS:
        unit, factor = rng.choice(list(UNITS[field].items()))
        return f"{decimal_text(node * factor)} {unit}"
    return decimal_text(node)


def around(centre, deviation, rng):
    """Three or five figures with exactly this mean and this sample standard deviation."""
    steps = rng.choice([[-1, 0, 1], [-1, -1, 0, 1, 1]])
    return [centre + step * deviation for step in steps]


def some_flows(nominal, count, rng):
    """All different, since runs that are equal to many digits would be doubted."""
    # A multiple of 27 stays a finite decimal after a third of the MPE and a conversion to m3/s.
    return [Fraction(27 * (nominal * 1000 // 27 + step), 1000) for step in rng.sample(range(-9, 10), count)]


def error_points(ratios, rng):
    """Points whose runs read the given multiples of the reference."""
    meter, reference = rng.choice([("meter_flow", "reference_flow"), ("meter_volume", "reference_volume")])
    points = []
    for nominal, point_ratios in zip([108, 81, 54, 27, 9], ratios, strict=True):
        flows = some_flows(nominal, len(point_ratios), rng)
        runs = [{reference: flow, meter: flow * ratio} for flow, ratio in zip(flows, point_ratios, strict=True)]
        points.append({"set_flow": Fraction(nominal), "runs": runs})
    return {"points": points}


def coefficient_points(ratios, rng):
    """Points whose coefficients are the given multiples of one irrational number, each under a different root."""
    resistance = Fraction(rng.choice([11, 13, 14, 15]), 10**6)
    points = []
    for nominal, point_ratios in zip([108, 81, 54, 27, 9], ratios, strict=True):
        runs = []
        for ratio, flow in zip(point_ratios, some_flows(nominal, len(point_ratios), rng), strict=True):
            density = Fraction(rng.randint(9970, 9990), 10)
            pressure = resistance * density * flow**2
            runs.append({"reference_flow": flow * ratio, "water_density": density, "differential_pressure": pressure})
        points.append({"set_flow": Fraction(nominal), "runs": runs})
    element = rng.choice(
        [
            {"element": "orifice-plate", "bore_diameter": Fraction(rng.randint(5200, 6200), 100)},
            {"element": "non-standard", "area_ratio": Fraction(rng.randint(25, 40), 100)},
        ]
    )
    return {"points": points, **element}


def build(method, accuracy_class, error, repeatability, rng):
    """A record with this error and this repeatability, as multiples of their limits, and the ratios behind it."""
    mpe = Fraction(accuracy_class) / 100
    sign = rng.choice([1, -1])
    other_end = -1 if method == "coefficient" else Fraction(-1, 2)
    offsets = [1, other_end, *(Fraction(rng.randint(-9, 9), 10) for _ in range(3))]
    shares = [1, *(Fraction(rng.randint(0, 9), 10) for _ in range(4))]
    rng.shuffle(offsets)
    ratios = []
    for offset, share in zip(offsets, shares, strict=True):
        centre = 1 + sign * offset * error * mpe
        scale = centre if method == "coefficient" else 1
        ratios.append(around(centre, share * repeatability * mpe / 3 * scale, rng))
    record = {
        "rules": "jjg640@2016",
        "method": method,
        "id": "synthetic",
        "date": "2026-07-02",
        "stage": "initial",
        **dict.fromkeys(["documents_ok", "markings_ok", "appearance_ok", "conditions_attested"], True),
        "accuracy_class": accuracy_class,
        "facility_uncertainty": "0.1",
        "pipe_diameter": Fraction("100.2"),
        **(coefficient_points if method == "coefficient" else error_points)(ratios, rng),
    }
    return record, ratios


def judge(method, accuracy_class, ratios):
    """Formulas (14) to (16) or (19) to (22) in fractions; squares stand in for roots."""
    mpe = Fraction(accuracy_class) / 100
    means = [mean(point) for point in ratios]
    if method == "coefficient":
        error = (max(means) - min(means)) / (max(means) + min(means))
        worst_variance = max(variance(point) / mean(point) ** 2 for point in ratios)
    else:
        error = max(abs(centre - 1) for centre in means)
        worst_variance = max(variance(point) for point in ratios)
    holds = {"error-within-mpe": error <= mpe, "repeatability-within-limit": worst_variance <= (mpe / 3) ** 2}
    return {check: "pass" if held else "fail" for check, held in holds.items()}, error, worst_variance


def assert_agrees(record, ratios, rng):
    """Check the record as built, then in other units and order; return the outcomes that both must give."""
    outcomes, error, worst_variance = judge(record["method"], record["accuracy_class"], ratios)
    for typed in (written(record), written(record, rng)):
        result = metrule.check(typed).to_dict()
        assert {c["id"]: c["outcome"] for c in result["checks"] if c["id"] in outcomes} == outcomes, typed
        assert result["verdict"] == ("fail" if "fail" in outcomes.values() else "pass"), typed
        assert result["values"]["error"]["value"] == pytest.approx(float(100 * error), rel=1e-12)
        assert result["values"]["repeatability"]["value"] == pytest.approx(100 * worst_variance**0.5, rel=1e-12)
    return outcomes


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("method", METHODS)
def test_units_and_order_do_not_matter(method, seed):
    rng = random.Random(f"any {method} {seed}")
    error, repeatability = (Fraction(rng.randint(50, 150), 100) for _ in range(2))
    outcomes = assert_agrees(*build(method, rng.choice(CLASSES), error, repeatability, rng), rng)
    assert (outcomes["error-within-mpe"] == "pass") == (error <= 1)


@pytest.mark.parametrize("accuracy_class", CLASSES)
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("method", METHODS)
def test_exactly_on_both_limits_passes(method, seed, accuracy_class):
    rng = random.Random(f"tie {method} {seed} {accuracy_class}")
    outcomes = assert_agrees(*build(method, accuracy_class, 1, 1, rng), rng)
    assert set(outcomes.values()) == {"pass"}


@pytest.mark.parametrize("digits", [6, 13, 20])
@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("check", ["error-within-mpe", "repeatability-within-limit"])
@pytest.mark.parametrize("method", METHODS)
def test_a_hair_decides(method, check, side, digits):
    rng = random.Random(f"hair {method} {check} {side} {digits}")
    near = 1 + Fraction(side, 10**digits)
    error, repeatability = (near, 1) if check == "error-within-mpe" else (1, near)
    outcomes = assert_agrees(*build(method, rng.choice(CLASSES), error, repeatability, rng), rng)
    assert [name for name, outcome in outcomes.items() if outcome == "fail"] == ([check] if side > 0 else [])
