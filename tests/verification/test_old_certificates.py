"""Results and certificates of the first release, against rules that have moved on."""

import json
import shutil

import pytest

import metrule
from metrule.base import resources
from releases import edit
from support import ROOT

ISSUED = ROOT / "tests" / "formats" / "1" / "issued"
METER = "jjg667@202x-draft"
SAMPLES = [ISSUED / "jjg667.json", ISSUED / "jjg667.pdf"]


def verified(run, *paths):
    status, output, errors = run("verify", *paths, "--format", "jsonl")
    found = [json.loads(line) for line in output.splitlines()]
    assert (status, errors) == (0, "")
    assert {(each["status"], each["rules"]["revision"], each["rules"]["seal"]) for each in found} == {
        ("holds", 1, "sealed")
    }
    return found


def test_they_hold_under_whatever_is_shipped_now(run):
    assert len(verified(run, ISSUED)) == 8


@pytest.fixture
def package(tmp_path, monkeypatch):
    """The package's data with one set, as it stood at revision 1."""
    first, working = ROOT / "released" / METER / "r1", tmp_path / "rules" / "jjg667" / "202x-draft"
    shutil.copytree(first, working, ignore=shutil.ignore_patterns("formulas"))
    shutil.copytree(first / "formulas", tmp_path / "formulas")
    shutil.copytree(first, tmp_path / "released" / METER / "r1")
    shutil.copytree(ROOT / "templates", tmp_path / "templates")
    log = json.loads((first.parent / "log.json").read_bytes())
    del log["revisions"][1:]
    (tmp_path / "released" / METER / "log.json").write_text(json.dumps(log), encoding="utf-8")
    monkeypatch.setattr(resources, "PACKAGE", tmp_path)
    return working


def test_after_a_change_of_wording(package, run):
    edit(package / "performance.yaml", "The error is within the MPE", "The error lies within the MPE")
    for each in verified(run, *SAMPLES):
        assert each["today"]["digest"] != each["stored"]["digest"]
        assert (each["today"]["differs"], each["today"]["seal"]) == (False, "sealed")
    assert not metrule.rules_log(METER, changes=False)[-1].date


def test_after_a_change_of_meaning(package, run):
    edit(package / "performance.yaml", "require: Abs(E) <= MPE", "require: Abs(E) <= MPE / 1000")
    edit(package / "ruleset.yaml", "revision: 1", "revision: 2")
    today = verified(run, *SAMPLES)[0]["today"]
    assert (today["revision"], today["verdict"]) == (2, "fail")
    assert [(each["path"], each["old"], each["new"]) for each in today["differences"][:2]] == [
        ("verdict", "pass", "fail"),
        ("error-within-mpe", "pass", "fail"),
    ]


def test_after_a_change_of_an_imported_library(package, run, tmp_path):
    edit(tmp_path / "formulas" / "water.yaml", "999.974950 *", "990 *")
    weighed = verified(run, *SAMPLES)[1]["today"]
    assert weighed["seal"] == "broken"
    assert any(each["kind"] == "value" and "density" in each["path"] for each in weighed["differences"])
