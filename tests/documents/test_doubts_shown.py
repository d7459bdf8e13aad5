"""Every output tells a doubt from a clause, and none shows a doubt that is not raised."""

import json

import pytest
import yaml

import metrule
from metrule.cli import main
from plausible import RIG, STRICT, rig_record, with_cells
from support import write_rules

CERTIFICATE = """\
documents:
  certificate: {issue: [verification, notice], blocks: [{checks: [requirement, condition]}]}
"""
HOT = with_cells("temperature", lambda _: 68, (1, 2))
ACCEPTED = HOT | {"deviations": [{"check": "plausible-temperature", "reason": "a hot day"}]}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_rules(tmp_path_factory.mktemp("rig"), RIG + CERTIFICATE, STRICT)


@pytest.fixture
def checked(folder, tmp_path, capsys):
    def run(record, *flags, lang="en"):
        path = tmp_path / "record.yaml"
        path.write_text(yaml.safe_dump(record), encoding="utf-8")
        main(["check", str(path), "--rules", str(folder), "--lang", lang, *flags])
        return capsys.readouterr().out

    return run


def test_text_gives_the_line_the_slip_and_the_mend(checked):
    lines = yaml.safe_dump(HOT).splitlines()
    line = next(number for number, text in enumerate(lines, 1) if text.endswith("temperature: 68"))
    text = checked(HOT)
    assert "[doubted] plausibility Temperature is plausible (plausible-temperature)" in text
    assert f"record.yaml:{line}:18: points.1.runs.2.temperature: Temperature is 68 °C" in text
    assert "(°F for °C?)" in text
    assert "accept plausible-temperature under deviations" in text
    assert "[存疑] 合理性" in checked(HOT, lang="zh")


@pytest.mark.parametrize("form", ["text", "json", "csv", "junit"])
def test_only_a_raised_doubt_is_shown(checked, form):
    assert "plausib" not in checked(rig_record(), "--format", form).replace("record.yaml", "")
    shown = checked(HOT, "--format", form)
    assert "plausible-temperature" in shown
    assert ('"doubt": "range"' if form == "json" else "plausibility ") in shown
    assert "plausible-density" not in shown


def test_a_stored_doubt_verifies(checked, folder):
    (stored,) = json.loads(checked(ACCEPTED, "--format", "json"))
    (doubt,) = (each for each in stored["checks"] if "doubt" in each)
    assert (doubt["clause"], doubt["level"], doubt["outcome"]) == ("", "condition", "fail")
    assert doubt["suspects"][0]["field"] == "points.1.runs.2.temperature"
    assert metrule.verify(stored, rules=folder).status == "holds"


def test_documents_print_an_accepted_doubt_and_no_other(folder):
    def html(record, doc):
        return metrule.render(metrule.check(record, rules=folder), doc, lang="en")

    assert "plausib" not in html(rig_record(), "certificate").lower()
    with pytest.raises(metrule.MetruleError, match="plausibility Temperature is plausible"):
        html(HOT, "certificate")
    assert all(words in html(ACCEPTED, "certificate") for words in ("plausibility", "a hot day", "Point 2, Run 3"))
    audit = html(HOT, "audit")
    assert all(
        words in audit for words in ("Plausibility (not part of the text)", "°F for °C?", "7 plausibility checks")
    )
    assert "Density is plausible" not in audit


def test_an_audit_trail_with_doubts_is_typeset(folder):
    pytest.importorskip("typst")
    assert metrule.render_pdf(metrule.check(HOT, rules=folder), "audit", lang="en").startswith(b"%PDF")


def test_the_rule_book_keeps_doubts_apart(folder):
    clauses, doubts = metrule.rule_book(folder).split('<h2 id="plausibility">')
    assert "is plausible" not in clauses
    assert "It cannot be accepted as a deviation" in clauses
    assert all(words in doubts for words in ("Temperature is plausible", "Compares Pressure drop, Flow, Temperature"))


def test_a_diff_marks_doubts_and_says_what_a_change_does(folder, tmp_path):
    revised = (RIG + CERTIFICATE).replace("[-5, 60]", "[-5, 40]").replace("waivable: false, ", "")
    revised = revised.replace("{unrepeated: runs}", "{unrepeated: runs, scatter: 0.1 %}").replace("1.5}", "1.2}")
    changes = metrule.diff(folder, write_rules(tmp_path, revised, STRICT)).to_dict()["changes"]
    assert {each["id"]: (each["effect"], each.get("doubt")) for each in changes} == {
        "plausible-temperature": ("tightened", "range"),
        "alike-bores": ("tightened", "alike"),
        "runs-once": ("value-changed", "unrepeated"),
        "rig": ("relaxed", None),
    }
