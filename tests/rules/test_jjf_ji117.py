"""JJF(冀) 117 against its own worked example (annex E) and against GTC."""

import math
from pathlib import Path
from statistics import mean, stdev

import pytest
import yaml
from GTC import sqrt, type_a, type_b, ureal

import metrule

ROOT = Path(__file__).parents[2]


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def example(name, **changes):
    return read(ROOT / "examples" / f"jjf117-{name}.yaml") | changes


def judged(record, **options):
    return metrule.check(record, **options).to_dict()


def column(members, name, key="value"):
    return [member["values"][name][key] for member in members]


def runs_of(node):
    return [run for point in node["points"] for run in point["runs"]]


def outcomes(result):
    return {check["id"]: check["outcome"] for check in result["checks"]}


@pytest.fixture(scope="module")
def annex_e():
    return judged(example("annex-e"))


def test_annex_e_expanded_uncertainties(annex_e):
    assert column(annex_e["points"], "expanded_uncertainty") == pytest.approx([0.562, 0.550, 0.566], abs=5e-4)
    assert column(annex_e["points"], "expanded_uncertainty", "reported") == ["0.57", "0.55", "0.57"]


def test_annex_e_factors(annex_e):
    # The annex rounds as it goes, so its last digit may differ by one.
    runs = [0.9970, 0.9975, 0.9982, 1.1731, 1.1686, 1.1678, 0.9761, 0.9734, 0.9762]
    assert column(runs_of(annex_e), "flow_factor") == pytest.approx(runs, abs=1e-4)
    assert column(annex_e["points"], "flow_factor") == pytest.approx([0.9976, 1.1698, 0.9752], abs=1e-4)
    factors = column(annex_e["pressure_points"], "pressure_factor", "reported")
    assert factors == ["1.2030", "1.2023", "1.2040", "1.2058", "1.2097"]
    assert annex_e["values"]["pressure_factor"]["reported"] == "1.205"
    assert annex_e["values"]["pressure_factor_uncertainty"]["value"] == pytest.approx(0.246, abs=1e-3)


def test_annex_e_budgets(annex_e):
    readings = [0.138, 0.126, 0.121, 0.087, 0.120, 0.131, 0.115, 0.150, 0.132]
    combined = [0.2856, 0.2800, 0.2778, 0.2648, 0.2774, 0.2823, 0.2752, 0.2916, 0.2828]
    assert column(runs_of(annex_e), "meter_flow_uncertainty") == pytest.approx(readings, abs=5e-4)
    assert column(runs_of(annex_e), "standard_uncertainty") == pytest.approx(combined, abs=3e-4)


def test_annex_e_pre_calibration():
    fields = ["reference_volume", "duration", "meter_flow", "original_flow_factor"]
    rows = [(171.3, 120.23, 86.9, 1.0096), (198.1, 119.28, 92.2, 1.0756), (232.9, 120.15, 118.6, 0.9907)]
    result = judged(example("annex-e", pre_points=[dict(zip(fields, row, strict=True)) for row in rows]))
    assert column(result["pre_points"], "flow_factor") == pytest.approx([0.9930, 1.1624, 0.9714], abs=2e-4)


def test_annex_e_short_runs_must_be_accepted(annex_e):
    assert annex_e["verdict"] == "calibrated"
    assert [check for check, outcome in outcomes(annex_e).items() if outcome == "fail"] == ["run-duration"]
    record = example("annex-e")
    del record["deviations"]
    assert judged(record)["verdict"] == "invalid"


@pytest.mark.parametrize("still_short", [0, 1, 2, None])
def test_annex_e_has_exactly_three_short_runs(still_short):
    record = example("annex-e")
    for index, run in enumerate(record["points"][2]["runs"]):
        if index != still_short:
            run["duration"] = 120
    assert outcomes(judged(record))["run-duration"] == ("pass" if still_short is None else "fail")


def test_printed_sensitivity_misses_the_published_figures():
    result = judged(example("annex-e"), rules="jjf-ji117@2013:printed")
    assert column(result["points"], "expanded_uncertainty") == pytest.approx([0.516, 0.513, 0.517], abs=5e-4)


def within(percent, value=1.0):
    return ureal(value, value * float(percent) / 100)


def percent_of(quantity):
    return 100 * quantity.u / quantity.x


def reference_flow(record, run):
    duration = float(run["duration"])
    volume = float(run.get("reference_volume") or float(run["reference_flow"]) * duration / 60)
    timer = ureal(duration, type_b.uniform(float(record["timer_mpe"])))
    return 60 * within(float(record["facility_uncertainty"]) / 2, volume) / timer


def estimate(readings):
    return type_a.estimate([float(reading) for reading in readings])


@pytest.mark.parametrize("name", ["plain", "plain-full"])
def test_plain_budget_agrees_with_gtc(name):
    record = example(name)
    result = judged(record)
    factors = [reference_flow(record, p) / sqrt(estimate(p["differential_pressures"])) for p in record["points"]]
    assert column(result["points"], "orifice_factor") == pytest.approx([a.x for a in factors], rel=1e-9)
    assert column(result["points"], "standard_uncertainty") == pytest.approx(list(map(percent_of, factors)), rel=1e-9)
    expanded = 2 * mean(map(percent_of, factors))
    assert result["values"]["expanded_uncertainty"]["value"] == pytest.approx(expanded, rel=1e-9)


def assert_smart_agrees(record, meter_flow):
    for point, got in zip(record["points"], judged(record)["points"], strict=True):
        before = float(point["original_flow_factor"])
        factors = [reference_flow(record, run) / meter_flow(run) * before for run in point["runs"]]
        assert column(got["runs"], "flow_factor") == pytest.approx([k.x for k in factors], rel=1e-9)
        assert column(got["runs"], "standard_uncertainty") == pytest.approx(list(map(percent_of, factors)), rel=1e-9)
        expanded = 2 * mean(map(percent_of, factors))
        assert got["values"]["expanded_uncertainty"]["value"] == pytest.approx(expanded, rel=1e-9)


def test_short_budget_agrees_with_gtc():
    assert_smart_agrees(example("annex-e"), lambda run: estimate(run["meter_flows"]))


def test_full_budget_agrees_with_gtc():
    record = example("smart-full")
    ratios = [float(p["reference_pressure"]) / float(p["meter_pressure"]) for p in record["pressure_points"][1:]]
    scatter = 100 * stdev(ratios) / mean(ratios)
    pressure = math.prod(map(within, [record["pressure_standard_uncertainty"], scatter, record["supply_uncertainty"]]))
    density = within(record["atmospheric_pressure_uncertainty"]) / within(record["temperature_uncertainty"])
    assert_smart_agrees(record, lambda run: estimate(run["meter_flows"]).x * sqrt(pressure * density))


def test_part_of_the_full_budget_falls_back_with_a_note():
    result = judged(example("annex-e", supply_uncertainty="0.1"))
    assert result["verdict"] == "calibrated"
    assert [point["values"]["expanded_uncertainty"]["reported"] for point in result["points"]] == [
        "0.57",
        "0.55",
        "0.57",
    ]
    assert "7.2.2.3" in [note.get("clause") for note in result["notes"]]


@pytest.mark.parametrize("name", ["plain", "annex-e"])
@pytest.mark.parametrize("field", ["facility_uncertainty", "timer_mpe", "points"])
def test_attestation_supplies_no_figure_of_the_result(name, field):
    record = example(name)
    del record[field]
    assert judged(record)["verdict"] == "incomplete"


@pytest.mark.parametrize("name", ["plain-full", "smart-full"])
def test_a_full_record_needs_no_attestation(name):
    record = example(name)
    assert "conditions_attested" not in record
    assert set(outcomes(judged(record)).values()) == {"pass", "not-applicable"}


def test_ledger_has_every_number_of_the_text():
    clauses = """1 2 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.1.5 3.1.6 3.1.7 3.1.8 3.2 3.2.1 3.2.2 3.2.3 3.2.4
        4 4.1 4.2 4.3 5 5.1 5.2 6 6.1 6.1.1 6.1.2 6.2 6.2.1 6.2.2 6.3 7 7.1 7.1.1 7.1.2 7.2
        7.2.1 7.2.1.1 7.2.1.2 7.2.1.3 7.2.1.4 7.2.1.5 7.2.1.6 7.2.1.7 7.2.1.8 7.2.2 7.2.2.1 7.2.2.2 7.2.2.3 7.2.2.4 8 9
        A.1 A.2 A.2.1 A.2.2 A.2.3 A.2.4 A.2.5 A.3 B.1 B.2 B.3 B.3.1 B.3.2 B.4
        C.1 C.1.1 C.1.2 C.1.3 C.1.4 C.1.4.1 C.1.4.2 C.1.4.3 C.1.4.4 C.1.4.5
        C.2 C.3 C.2.4 C.2.4.1 C.2.4.2 C.2.4.3 C.2.5 C.2.5.1 C.2.5.2 C.2.6 C.2.7"""
    annex = [f"C.{number}" for number in range(1, 10)]
    expected = {
        *clauses.split(),
        *(f"formula {number}" for number in [*range(1, 22), *annex]),
        *(f"table {number}" for number in [1, 3, *annex]),
    }
    assert set(read(ROOT / "rules/jjf-ji117/2013/ledger.yaml")["ledger"]) == expected
