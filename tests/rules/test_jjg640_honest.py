"""No honest JJG 640 record is doubted, however bad the meter or unusual the test. All are synthetic."""

import importlib.util
import math
import random

import pytest
from example_results import ROOT, judge, read
from iapws import IAPWS97

import metrule

HEAD = {"rules": "jjg640@2016", "date": "2026-07-02", "facility_uncertainty": 0.05}
HEAD |= dict.fromkeys(["documents_ok", "markings_ok", "appearance_ok", "conditions_attested"], True)
COEFFICIENTS = {
    "orifice-plate": 0.605,
    "isa-1932-nozzle": 0.96,
    "venturi-tube-machined": 0.995,
    "non-standard": 0.8,
    "non-throttling": 0.62,
}
RECORD_MAY_LACK = ["flow_min", "flow_max", "pipe_diameter", "accuracy_class", "bore_diameter", "facility_uncertainty"]
GEOMETRY = sorted((ROOT / "examples").glob("jjg640-geometry-*.yaml"))
NOT_LENGTHS = ("angle", "count", "reynolds", "pressure", "temperature", "humidity", "period", "exponent", "accuracy")


def doubts(result):
    return [check["suspects"] for check in result["checks"] if check.get("doubt")]


def some_medium(rng):
    """Its kind, temperature, gauge pressure, density, viscosity, and the range of top speeds in a pipe."""
    kind = rng.choice(["water", "water", "hot water", "steam", "air", "gas", "liquid"])
    if kind in ("air", "gas"):
        t, p = rng.uniform(-15, 50), rng.choice([-3, 0.2, 600, 8000])
        density = (p + 101) / ((0.287 if kind == "air" else 0.47) * (t + 273))
        return kind, t, p, density, 1.5e-5 / density, (5, 60)
    if kind == "liquid":
        return kind, rng.uniform(-20, 90), 400, rng.uniform(700, 1250), 10 ** rng.uniform(-6, -4), (0.5, 6)
    t, p = {"water": (rng.uniform(2, 38), 250), "hot water": (rng.uniform(50, 170), 1500)}.get(kind) or rng.choice(
        [(135, 150), (250, 1500), (540, 13000)]
    )
    state = IAPWS97(T=t + 273.15, P=(p + 101) / 1000)
    return kind.removeprefix("hot "), t, p, state.rho, state.nu, (10, 60) if kind == "steam" else (0.3, 10)


def flow_record(method, off, rng):
    """`off` is the meter's error, or that of the device's coefficient."""
    kind, t, p, density, viscosity, speeds = some_medium(rng)
    pipe, beta, digits = rng.choice([6, 15, 50, 100, 300, 1200, 3000]), rng.uniform(0.3, 0.75), rng.choice([3, 4, 5, 6])
    element, totals, scatter = rng.choice(list(COEFFICIENTS)), rng.random() < 0.4, rng.choice([0.0005, 0.002, 0.01])

    def shown(figure, digits=digits):
        return float(f"{figure:.{digits}g}")

    def run(flow, error):
        flow *= rng.gauss(1, scatter)
        ratio = (1 + error) * rng.gauss(1, scatter / 2)
        found = {"water_temperature": round(rng.gauss(t, 0.2), 1), "medium_pressure": round(rng.gauss(p, 0.5), 1)}
        found |= {"kinematic_viscosity": shown(viscosity, 3), "duration": 120}
        found |= {"reference_volume": shown(flow / 30)} if totals else {"reference_flow": shown(flow)}
        if method == "indication-error":
            return found | (
                {"meter_volume": shown(flow * ratio / 30)} if totals else {"meter_flow": shown(flow * ratio)}
            )
        coefficient, throat_speed = COEFFICIENTS[element] * ratio, flow / 3600 / (area * beta**2)
        drop = density / 2000 * (1 - beta**4) * (throat_speed / coefficient) ** 2
        found |= {"differential_pressure": shown(drop), "water_density": shown(density, 4)}
        return found | ({"discharge_coefficient": shown(coefficient)} if element == "non-throttling" else {})

    area = math.pi / 4 * (pipe / 1000) ** 2
    top = shown(3600 * area * rng.uniform(*speeds), 2)
    flows = [shown(top * share, 4) for share in (1, 0.75, 0.5, 0.25, rng.choice([0.2, 0.1, 0.05]))]
    errors = rng.choice([[off] * 5, [0, 0, 0, 0, off]])
    points = [
        {"set_flow": flow, "runs": [run(reached, error) for _ in range(rng.choice([3, 3, 6]))]}
        for flow, error in zip(flows, errors, strict=True)
        for reached in [flow * rng.uniform(0.95, 1.05)]
    ]
    record = HEAD | {"method": method, "stage": "initial", "accuracy_class": rng.choice([1.0, 2.5]), "points": points}
    record |= {"pipe_diameter": pipe, "flow_min": flows[-1], "flow_max": top}
    record |= rng.choice([{"test_medium": kind}, {"other_medium": kind != "water"}])
    if method == "coefficient":
        size = {"area_ratio": shown(beta**2, 5)} if "non-" in element else {"bore_diameter": shown(beta * pipe, 5)}
        record |= {"element": element, **size}
    return record


@pytest.mark.parametrize("off", [0, 0.1, -0.1, 0.3, -0.3])
@pytest.mark.parametrize("method", ["indication-error", "coefficient"])
def test_a_flow_test(method, off):
    for seed in range(5):
        result = judge(flow_record(method, off, random.Random(f"{method} {off} {seed}")))
        assert not doubts(result), seed
        assert result["verdict"] in (["fail"] if off and method == "indication-error" else ["pass", "fail"]), seed


@pytest.mark.parametrize("method", ["indication-error", "coefficient"])
def test_a_partial_flow_test(method):
    for seed in range(10):
        rng = random.Random(f"partial {method} {seed}")
        record = flow_record(method, rng.choice([0, 0.1]), rng) | {"stage": rng.choice(["initial", "in-service"])}
        for key in rng.sample(RECORD_MAY_LACK, 2):
            record.pop(key, None)
        for point in rng.sample(record["points"], rng.choice([1, 5])):
            point.pop(rng.choice(["set_flow", "none"]), None)
            point["runs"][0].pop(rng.choice(list(point["runs"][0])))
        assert not doubts(judge(record)), seed


@pytest.mark.parametrize("reading", [0, 0.7, 1.6])
def test_a_test_stopped_at_its_first_bad_point_fails(reading):
    record = read(ROOT / "examples/jjg640-error-pass.yaml")
    del record["points"][1:]
    for run in record["points"][0]["runs"]:
        run["meter_flow"] = round(run["meter_flow"] * reading, 3)
    assert judge(record)["verdict"] == "fail"


def test_a_bad_meter_may_have_set_the_flows():
    record = read(ROOT / "examples/jjg640-error-pass.yaml")
    for point in record["points"]:
        for run in point["runs"]:
            run["reference_flow"] = round(run["reference_flow"] / 0.7, 3)
    assert judge(record)["verdict"] == "fail"


def changed(node, change, key=""):
    if isinstance(node, dict):
        return {name: changed(each, change, name) for name, each in node.items()}
    if isinstance(node, list):
        return [changed(each, change, key) for each in node]
    is_length = type(node) in (int, float) and not any(word in key for word in NOT_LENGTHS)
    return change(key, node) if is_length else node


@pytest.mark.parametrize("path", GEOMETRY, ids=lambda path: path.stem)
def test_a_geometry_test(path):
    record, rng = read(path), random.Random(path.stem)

    def sized(factor):
        own = ("tap_", "roughness", "edge_radius")
        return changed(record, lambda key, x: x if any(word in key for word in own) else round(x * factor, 4))

    worn = ("flatness", "roughness", "radius", "thicknesses", "length")
    variants = {
        "small": sized(0.4),
        "large": sized(6),
        "coarse": changed(record, lambda key, x: round(x, 1) if "diameters" in key else x),
        "worn": changed(record, lambda key, x: round(x * 1.3, 4) if any(word in key for word in worn) else x),
        "partial": {key: x for key, x in record.items() if key in ("rules", "method") or rng.random() < 0.7},
    }
    for name, variant in variants.items():
        assert not doubts(judge(variant)), name


def test_the_benchmark_archive():
    spec = importlib.util.spec_from_file_location("synthetic", ROOT / "benchmarks/synthetic.py")
    spec.loader.exec_module(synthetic := importlib.util.module_from_spec(spec))
    columns = synthetic.archive(5000)
    sizes = {name: columns.pop(name) for name in ("points", "runs")}
    columns |= {"date": columns.pop("day"), "documents_ok": True, "markings_ok": True, "conditions_attested": True}
    judged = metrule.check_columns(columns, sizes=sizes, rules="jjg640@2016", method="indication-error")
    raised = [name for name, rule in judged.method.checks.items() if rule.doubt and "fail" in judged.outcomes(name)]
    assert not raised and not judged.errors
