"""The two flow methods of JJG 640 against peer libraries, and the parts of the text that they account for."""

import math
from pathlib import Path

import pytest
import yaml
from fluids.flow_meter import flow_meter_discharge
from iapws import IAPWS95

import metrule

ROOT = Path(__file__).parents[2]


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def example(name, **changes):
    return read(ROOT / "examples" / f"jjg640-{name}.yaml") | changes


def runs_of(record):
    return [run for point in record["points"] for run in point["runs"]]


def at_temperature(name, temperature):
    record = example(name)
    for run in runs_of(record):
        run["water_temperature"] = temperature
    return record


def first_run(record, name, **options):
    return metrule.check(record, **options).to_dict()["points"][0]["runs"][0]["values"][name]["value"]


def water(temperature):
    return IAPWS95(T=273.15 + temperature, P=0.101325)


def outcome(result, check_id):
    return next(check["outcome"] for check in result["checks"] if check["id"] == check_id)


@pytest.mark.parametrize("temperature", [0.01, 4, 10, 20, 30, 40])
def test_density_agrees_with_iapws(temperature):
    record = at_temperature("coefficient-venturi-nozzle", temperature)
    assert first_run(record, "water_density") == pytest.approx(water(temperature).rho, rel=2e-6)


@pytest.mark.parametrize("temperature", [10, 15, 20, 25, 30, 35])
def test_table_5_agrees_with_iapws(temperature):
    record = at_temperature("error-pass", temperature)
    assert first_run(record, "kinematic_viscosity") == pytest.approx(water(temperature).nu, rel=1e-3)


def test_printed_table_5_keeps_its_slip():
    record = at_temperature("error-pass", 10)
    assert first_run(record, "kinematic_viscosity", rules="jjg640@2016:printed") == pytest.approx(1.370e-6)


@pytest.mark.parametrize("name", ["coefficient-orifice", "coefficient-nonstandard"])
def test_fluids_recovers_the_flow_from_the_coefficient(name):
    record = example(name)
    run = runs_of(record)[0]
    pipe = 0.1002
    bore = pipe * math.sqrt(float(record["area_ratio"])) if "area_ratio" in record else 0.05504
    density, drop = float(run["water_density"]), 1000 * float(run["differential_pressure"])
    coefficient = first_run(record, "discharge_coefficient")
    mass_flow = flow_meter_discharge(D=pipe, Do=bore, P1=3e5, P2=3e5 - drop, rho=density, C=coefficient)
    # The text's constant has six digits.
    assert 3600 * mass_flow / density == pytest.approx(float(run["reference_flow"]), rel=1e-6)


@pytest.mark.parametrize("name", ["error-pass", "coefficient-orifice"])
def test_water_outside_table_5_costs_only_the_reynolds_number(name):
    result = metrule.check(at_temperature(name, 38)).to_dict()
    assert result["verdict"] == "pass"
    assert result["points"][0]["values"].get("reynolds", {}).get("value") is None


@pytest.mark.parametrize(
    ("name", "months", "until", "advice"),
    [
        ("coefficient-venturi-cast", 48, "2030-07-01", "pass"),
        ("coefficient-orifice", 48, "2030-07-01", "warn"),
        ("coefficient-orifice", 12, "2027-07-01", "pass"),
        ("error-full", 24, "2028-07-01", "warn"),
    ],
)
def test_period_asked_for(name, months, until, advice):
    result = metrule.check(example(name, period=months)).to_dict()
    assert result["values"]["valid_until"]["value"] == until
    assert outcome(result, "period-within-limit") == advice


@pytest.mark.parametrize(
    "record", [example("error-fail"), example("error-two-runs"), example("error-pass", stage="in-service")]
)
def test_only_a_passed_verification_has_a_date_of_expiry(record):
    assert "valid_until" not in metrule.check(record).to_dict()["values"]


@pytest.mark.parametrize("name", ["error-full", "coefficient-isa-nozzle"])
def test_a_full_record_needs_no_attestation(name):
    record = example(name)
    assert "conditions_attested" not in record
    assert {check["outcome"] for check in metrule.check(record).to_dict()["checks"]} == {"pass"}


def test_attestation_does_not_excuse_an_expired_standard():
    standards = [{"name": "facility", "valid_until": "2026-10-27"}, {"name": "thermometer"}]
    result = metrule.check(example("error-pass", standards=standards)).to_dict()
    assert (result["verdict"], outcome(result, "standards-valid")) == ("invalid", "fail")


def test_a_density_in_the_wrong_unit_is_refused():
    record = example("coefficient-orifice")
    for run in runs_of(record):
        run["water_density"] = "0.9979"
    with pytest.raises(metrule.RecordError, match="water_density"):
        metrule.check(record)


def test_ledger_has_every_number_outside_the_geometry_method():
    clauses = """1 2 3 3.1 3.2 4 4.1 4.2 4.3 4.4 5 5.2 5.2.1 5.2.2 5.3 5.3.1 5.3.2
        6 6.1 6.2 6.2.1 6.2.2 6.3 6.3.1 6.3.2 6.3.3 6.3.4
        7 7.2 7.2.1 7.2.1.1 7.2.1.2 7.2.1.3 7.2.1.4 7.2.2 7.2.2.1 7.2.2.2 7.2.3 7.2.3.1 7.2.3.2
        7.3 7.3.1 7.3.1.1 7.3.1.2 7.3.2 7.3.2.1 7.3.2.2 7.3.3 7.3.3.1 7.3.3.2
        7.4 7.4.2 7.4.3 7.5 7.5.2 7.5.3 C C.1 C.1.1 C.1.2 C.1.3 C.2"""
    expected = {
        *clauses.split(),
        *(f"3.1.{number}" for number in range(1, 22)),
        *(f"formula {number}" for number in range(7, 23)),
        *(f"table {number}" for number in range(1, 6)),
    }
    assert set(read(ROOT / "rules/jjg640/2016/ledger.yaml")["ledger"]) == expected
