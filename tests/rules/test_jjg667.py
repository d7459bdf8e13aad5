"""JJG 667 against IAPWS-95 and a plain calculation of its formulas."""

import math

import pytest
import yaml
from example_results import ROOT, example, judge, outcome, read, value
from iapws import IAPWS95

RULES = ROOT / "rules" / "jjg667" / "202x-draft"
FACILITIES = ["ball-prover", "piston-prover", "volumetric", "gravimetric", "master-meter"]
CLAUSES = """
1 2 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.1.5 3.2 4 4.1 4.2 4.3 4.4 5 5.1 5.2 6 6.1 6.1.1 6.1.2 6.2 6.2.1 6.2.2
6.2.3 6.3 6.3.1 6.3.2 6.3.3 6.3.4 6.3.5 6.3.6 6.4 7 7.1 7.1.1 7.1.1.1 7.1.1.2 7.1.1.3 7.1.2 7.1.2.1 7.1.2.2
7.1.2.3 7.1.2.4 7.1.3 7.1.3.1 7.1.3.2 7.1.3.3 7.1.3.4 7.1.3.5 7.1.3.6 7.1.3.7 7.1.3.8 7.1.3.9 7.1.4 7.1.4.1
7.1.4.2 7.2 7.3 7.3.1 7.3.1.1 7.3.1.2 7.3.2 7.3.2.1 7.3.2.2 7.3.2.3 7.3.3 7.3.4 7.3.4.1 7.3.4.2 7.3.4.3
7.3.4.4 7.3.4.5 7.4 7.4.1 7.4.2 7.4.3 7.4.4 7.4.5 7.5 7.5.1 7.5.2 7.5.3 7.5.4 7.5.5 7.5.6 7.5.7 7.5.8 7.5.9
7.6 7.7 A.1 A.2 A.3 A.4 A.5 A.6 B.1 B.2 B.3 C.1 C.2 C.3 D.1 D.2 E.1 E.2 E.3 E.4 F.1 F.2
"""
OILS = {"gasoline": (346.42278, 0.43884), "jet-fuel": (594.5418, 0), "crude-oil": (613.972226, 0)}


def runs_of(node):
    return [run for point in node["points"] for run in point["runs"]]


def oil_properties(oil, density_15, t, p):
    k0, k1 = OILS[oil]
    alpha = k0 / density_15**2 + k1 / density_15

    def compressibility(t):
        return math.exp(-1.6208 + 2.1592e-4 * t + (870960 + 4209.2 * t) / density_15**2) / 1000

    def density(t):
        growth = alpha * (t - 15)
        return density_15 * math.exp(-growth * (1 + 0.8 * growth)) * (1 + compressibility(t) * p)

    return density(t) / density(t + 1) - 1, compressibility(t)


def test_ledger_lists_every_clause_formula_and_table():
    ledger = yaml.load((RULES / "ledger.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    formulas = [f"formula {n}" for n in [*range(1, 19), "C.1", "C.2", "C.3", "C.4"]]
    annex_tables = ["C.1", "D.1", "D.2", "E.1", "E.2", "E.3", "E.4"]
    tables = [f"table {n}" for n in [*range(1, 7), *annex_tables]]
    assert {*CLAUSES.split(), *formulas, *tables} <= set(ledger["ledger"])


def test_all_251_entries_of_table_d1_agree_with_iapws():
    rows = read(RULES / "water.yaml")["tables"]["water_expansion_table"]["rows"]
    cells = {t + tenth / 10: cell for t, row in rows.items() for tenth, cell in enumerate(row)}
    assert len(cells) == 251
    for t, cell in cells.items():
        # Half of the last printed digit.
        assert cell == pytest.approx(IAPWS95(T=t + 273.15, P=0.101325).alfav * 1e6, abs=0.05), t


def test_table_d2_is_within_one_percent_of_iapws():
    rows = read(RULES / "water.yaml")["tables"]["water_compressibility_table"]["rows"]
    assert list(rows) == [0, 10, 20, 30, 40, 50]
    for t, cell in rows.items():
        assert cell == pytest.approx(IAPWS95(T=t + 273.15, P=0.4).kappa * 1e6, rel=0.01), t


@pytest.mark.parametrize("name", [*FACILITIES, "on-line"])
def test_examples_pass(name):
    assert judge(example(f"jjg667-{name}"))["verdict"] == "pass"


def test_the_full_record_leaves_nothing_open_or_attested():
    result = judge(example("jjg667-on-line"))
    assert {check["outcome"] for check in result["checks"]} == {"pass", "not-applicable"}
    assert all(check.get("basis") != "attested" for check in result["checks"])
    assert value(result, "valid_until") == "2027-01-01"


def test_master_meter_on_gasoline_follows_formulas_7_and_c1_to_c4():
    record = example("jjg667-master-meter")
    for run, result in zip(runs_of(record), runs_of(judge(record)), strict=True):
        t, p = run["facility_temperature"], run["facility_pressure"]
        beta, kappa = oil_properties("gasoline", record["density_15"], t, p)
        volume = run["master_pulses"] / record["master_k_factor"]
        volume *= 1 + beta * (run["meter_temperature"] - t)
        volume *= 1 - kappa * (run["meter_pressure"] - p)
        assert value(result, "reference_volume") == pytest.approx(volume, rel=1e-12)
        assert value(result, "meter_factor") == pytest.approx(volume * 50 / run["pulses"])


@pytest.mark.parametrize("name", ["ball-prover", "gravimetric", "master-meter"])
def test_both_methods_give_the_same_error(name):
    by_volume = judge(example(f"jjg667-{name}", method="indication-error"))
    by_factor = judge(example(f"jjg667-{name}", method="k-factor"))
    assert value(by_volume, "error") == pytest.approx(value(by_factor, "error"), rel=1e-12)


def test_air_density_by_both_readings():
    air = {"ambient_temperature": 20, "relative_humidity": 50, "atmospheric_pressure": 101.325}
    record = example("jjg667-gravimetric", **air)
    assert value(judge(record), "air_density") == pytest.approx(1.19919, abs=5e-6)
    literal = judge(record, rules="jjg667@202x-draft:printed")
    assert value(literal, "air_density") == pytest.approx(1.20286, abs=5e-6)


def test_density_at_15_is_solved_from_the_standard_density_with_a_note():
    growth = 5 * 613.972226 / 901.9**2
    density_20 = 901.9 * math.exp(-growth * (1 + 0.8 * growth))
    result = judge(example("jjg667-ball-prover", density_15=None, density_20=density_20))
    assert value(result, "density_15") == pytest.approx(901.9, rel=1e-12)
    assert any(note["clause"] == "B.3" for note in result["notes"])


def test_a_density_outside_the_row_of_the_oil_gives_no_verdict():
    assert judge(example("jjg667-master-meter", density_15=800))["verdict"] == "incomplete"


def test_water_beyond_table_d1_needs_the_runs_own_expansion():
    record = example("jjg667-volumetric")
    runs_of(record)[0].update(facility_temperature=30.1, meter_temperature=30.2)
    assert judge(record)["verdict"] == "incomplete"
    runs_of(record)[0]["liquid_expansion"] = 3.04e-4
    assert judge(record)["verdict"] == "pass"


def test_a_stalled_meter_fails():
    record = example("jjg667-gravimetric")
    for run in record["points"][-1]["runs"]:
        run["pulses"] = 0
    result = judge(record)
    assert (result["verdict"], value(result, "error")) == ("fail", -100)
    assert value(result, "valid_until") is None


def test_conditions_do_not_pass_silently():
    assert judge(example("jjg667-volumetric", conditions_attested=None))["verdict"] == "incomplete"


def test_no_runs_is_no_pass():
    assert judge(example("jjg667-volumetric", points=None))["verdict"] == "incomplete"


def test_an_in_service_check_only_warns_of_a_measured_error():
    result = judge(example("jjg667-ball-prover", stage="in-service", original_k_factor=51))
    assert result["verdict"] == "pass"
    assert outcome(result, "in-service-performance") == "warn"
