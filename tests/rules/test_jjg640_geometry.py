"""Whole records through the geometry method: the examples, their readings and the ledger."""

from pathlib import Path

import pytest
import yaml

import metrule

ROOT = Path(__file__).parents[2]
NOT_PASSING = {"worn": "fail", "nozzle-partial": "incomplete"}
NAMES = sorted(
    path.stem.removeprefix("jjg640-geometry-") for path in (ROOT / "examples").glob("jjg640-geometry-*.yaml")
)
PASSING = [name for name in NAMES if name not in NOT_PASSING]

# What a record may leave out and still pass. Anything else that goes missing must stop a pass.
OPTIONAL = {
    "period", "edge_radius", "throat_length", "bore_gauge_accuracy", "pipe_gauge_accuracy", "upstream_pipe_length",
    "downstream_pipe_length", "downstream_pipe_diameters", "upstream_tap_depth", "downstream_tap_depth",
    "inlet_length_ok", "inlet_radius", "throat_inlet_radius", "throat_outlet_radius",
}  # fmt: skip
OPTIONAL_IN = {
    "orifice-corner": {"reynolds", "isentropic_exponent", "corner_position_ok"},
    "orifice-bidirectional": {"bidirectional"},
    "isa-1932-nozzle": {"corner_position_ok"},
    "venturi-nozzle": {"corner_position_ok"},
    "venturi-tube-welded": {"inlet_roughness", "convergent_roughness"},
}

# Each heading of the text, with how many clauses are numbered directly under it.
OUTLINE = {
    "5.1": 5, "5.1.5": 3, "7.1": 7, "7.1.1": 6, "7.1.2": 5, "7.1.3": 3, "7.1.4": 2, "7.1.5": 6, "7.1.6": 2, "7.1.7": 2,
    "7.4.1": 0, "7.5.1": 0, "A": 3, "A.1": 6, "A.1.1": 8, "A.1.3": 3, "A.1.4": 2, "A.1.5": 6, "A.2": 4, "A.2.1": 2,
    "A.2.2": 2, "A.2.3": 3, "A.2.4": 5, "A.3": 6, "B": 5, "B.5": 3,
}  # fmt: skip


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def example(name, **changes):
    return read(ROOT / "examples" / f"jjg640-geometry-{name}.yaml") | changes


def outcomes(record, **options):
    return {check["id"]: check["outcome"] for check in metrule.check(record, **options).to_dict()["checks"]}


@pytest.mark.parametrize("name", NAMES)
def test_example_has_its_verdict(name):
    assert metrule.check(example(name)).verdict == NOT_PASSING.get(name, "pass")


@pytest.mark.parametrize("name", PASSING)
def test_passing_example_leaves_nothing_open(name):
    assert set(outcomes(example(name)).values()) == {"pass", "not-applicable"}


@pytest.mark.parametrize("name", PASSING)
def test_no_missing_figure_passes_silently(name):
    record = example(name)
    fields = list(record)
    needed = set(fields[fields.index("element") :]) - OPTIONAL - OPTIONAL_IN.get(name, set())
    if record.get("corner_form") == "carrier-ring":
        needed.remove("fluid")  # a slot has the same limits for every fluid
    if record.get("corner_position_ok"):
        needed -= {"upstream_tap_distance"} | ({"downstream_tap_distance"} if "tapping" in record else set())
    without = {field: {key: value for key, value in record.items() if key != field} for field in needed}
    assert [field for field, rest in without.items() if metrule.check(rest).verdict == "pass"] == []


@pytest.mark.parametrize(
    ("record", "check", "printed"),
    [
        (example("orifice"), "plate-thickness-spread", "fail"),
        (example("orifice-d-and-d2"), "reynolds-high-enough", "fail"),
        (example("orifice-corner", bore_diameters=[83.25] * 6), "reynolds-high-enough", "undetermined"),
    ],
    ids=["thickness-spread", "orifice-reynolds-limit", "corner-beta-gap"],
)
def test_printed_reading_changes_the_outcome(record, check, printed):
    assert outcomes(record)[check] == "pass"
    assert outcomes(record, rules="jjg640@2016:printed")[check] == printed


def test_extension_moves_the_date_of_expiry():
    values = metrule.check(example("isa-1932-nozzle")).to_dict()["values"]
    assert values["valid_until"]["value"] == "2030-09-15"


def test_ledger_has_every_clause_formula_and_table():
    wanted = set(OUTLINE) | {f"{head}.{n}" for head, count in OUTLINE.items() for n in range(1, count + 1)}
    wanted |= {f"formula {n}" for n in range(1, 7)}
    wanted |= {f"{kind}.{n}" for kind in ("formula B", "table A") for n in range(1, 8)}
    ledger = read(ROOT / "rules/jjg640/2016/geometry-ledger.yaml")["ledger"]
    assert {clause for clause in ledger if not clause.endswith(")")} == wanted
