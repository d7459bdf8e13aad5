import csv
import datetime
import json
from decimal import Decimal

import pytest

import metrule
from support import BALANCE, HEADER, load, weighing

WAIVED = [{"check": "room", "reason": "agreed"}]


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return load(tmp_path_factory.mktemp("balance"))


def points(*readings, load=100):
    return [{"load": load, "runs": [{"reading": each} for each in readings]}]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"sealed": False}, "fail"),
        ({"room": 30}, "invalid"),
        ({"room": 30, "sealed": False}, "invalid"),
        ({"sealed": False, "grade": None}, "fail"),
        ({"room": None}, "incomplete"),
        ({"points": None}, "incomplete"),
        ({"room": None, "conditions_attested": True}, "pass"),
        ({"room": 30, "conditions_attested": True}, "invalid"),
        ({"sealed": None, "conditions_attested": True}, "incomplete"),
        ({"points": points(100), "conditions_attested": True}, "invalid"),
        ({"room": 30, "deviations": WAIVED}, "pass"),
        ({"room": None, "deviations": WAIVED}, "incomplete"),
    ],
)
def test_verdicts(rules, changes, verdict):
    assert metrule.check(weighing(**changes), rules=rules).verdict == verdict


def test_attestation_is_marked_and_never_answers_a_count(rules):
    record = weighing(room=None, points=[{"load": 1}], conditions_attested=True)
    checks = {each["id"]: each for each in metrule.check(record, rules=rules).to_dict()["checks"]}
    assert (checks["room"]["outcome"], checks["room"]["basis"]) == ("pass", "attested")
    assert (checks["runs"]["outcome"], checks["runs"]["missing"]) == ("undetermined", ["points.0.runs"])


def test_an_accepted_deviation_still_says_fail_and_hides_no_gap(rules):
    record = weighing(points=[*points(100), {"load": 5}], deviations=[{"check": "runs", "reason": "agreed"}])
    result = metrule.check(record, rules=rules)
    assert (result.check("runs").outcome, result.check("runs").deviation) == ("fail", "agreed")
    assert result.verdict == "incomplete"


def test_a_requirement_cannot_be_waived(rules):
    with pytest.raises(metrule.RecordError, match="seal is not a test condition"):
        metrule.check(weighing(deviations=[{"check": "seal", "reason": "please"}]), rules=rules)


def test_readings_on_the_limit_conform_and_a_hair_past_it_do_not(rules):
    for tenths in range(1, 300):
        reference = Decimal(tenths) / 10
        on = reference * Decimal("1.002")
        for reading, verdict in ((on, "pass"), (on + Decimal("1e-20"), "fail")):
            record = weighing(points=points(reading, f"{reading / 1000} kg", load=reference))
            assert metrule.check(record, rules=rules).verdict == verdict


def test_the_result_tree(rules):
    result = metrule.check(weighing(points=points("100.1", "100.5")), rules=rules).to_dict()
    assert result["values"]["error"] == {
        "value": 0.3,
        "unit": "%",
        "reported": "0.30",
        "symbol": "E",
        "clause": "7.10",
        "formula": "max(Abs(E_i))",
        "inputs": {"E_i": [0.3]},
    }
    assert result["points"][0]["runs"][1]["values"]["error"]["inputs"] == {"I": 100.5, "L": 100}
    error, _, room, *_ = result["checks"]
    assert [error[key] for key in ("outcome", "actual", "relation", "limit", "margin")] == [
        "fail",
        0.3,
        "<=",
        0.2,
        -0.1,
    ]
    assert error["cells"] == [{"table": "mpe_table", "keys": ["0.2"], "value": 0.2}]
    assert [room[key] for key in ("actual", "limit", "margin")] == [20, [15, 25], 5]


def test_only_a_pass_has_a_date_of_expiry(rules):
    assert metrule.check(weighing(), rules=rules).value("valid_until") == datetime.date(2027, 2, 28)
    assert "valid_until" not in metrule.check(weighing(sealed=False), rules=rules).to_dict()["values"]


def test_a_figure_that_rounds_onto_the_limit_gets_a_note(rules):
    result = metrule.check(weighing(points=points("100.2", "100.2000002")), rules=rules)
    assert (result.verdict, result.at("error").reported) == ("fail", "0.20")
    assert [note.kind for note in result.notes] == ["rounding"]
    assert "0.2000001 %" in result.notes[0].text("en")
    assert metrule.check(weighing(), rules=rules).notes == []


def test_the_kept_record_gives_the_same_result(rules):
    first = metrule.check(weighing(room="293.15 K", about={"serial": "0042"}), rules=rules).to_dict()
    assert metrule.check(first["record"], rules=rules).to_dict() == first


def test_a_calibration_makes_no_decision_and_nothing_checked_is_no_pass(tmp_path):
    assert (
        metrule.check({}, rules=load(tmp_path / "a", "", HEADER.replace("conformity", "none"))).verdict == "calibrated"
    )
    assert metrule.check({}, rules=load(tmp_path / "b", "")).verdict == "incomplete"


def test_a_draft_says_so_in_every_output(tmp_path):
    result = metrule.check(weighing(), rules=load(tmp_path, BALANCE, HEADER.replace("in-force", "draft")))
    assert result.to_dict()["rules"]["status"] == "draft"
    assert all("DRAFT" in metrule.render(result, doc) for doc in ("text", "audit"))
    assert "DEMO 1 is a draft" in metrule.render(result, "record")
    rules, record = result.rules, ("a.json", json.dumps(weighing()).encode())
    rows = {
        form: "".join(metrule.render_rows(metrule.check_archive([record], rules=rules), form))
        for form in ("csv", "junit", "summary")
    }
    assert next(csv.DictReader(rows["csv"].splitlines()))["rules_status"] == "draft"
    assert all("DEMO 1 is a draft" in rows[form] for form in ("junit", "summary"))
    assert all(b"DEMO 1 [DRAFT]" in metrule.blank_form(rules, format=form) for form in ("yaml", "csv"))
    compared = metrule.diff(rules, rules)
    assert all("DRAFT" in metrule.render_diff(compared, form) for form in ("text", "markdown", "html"))
    assert '"status": "draft"' in metrule.render_diff(compared, "json")


def test_a_check_for_absent_members_that_would_not_apply_is_not_undetermined(tmp_path):
    part = BALANCE + '  light: {level: requirement, per: runs, when: stage == "initial", require: I < 1 kg}\n'
    rules = load(tmp_path, part)
    outcomes = [
        metrule.check({"stage": stage}, rules=rules).check("light").outcome for stage in ("initial", "in-service")
    ]
    assert outcomes == ["undetermined", "not-applicable"]
