"""metrule report"""

import itertools
import json
import sys

import pytest

from paper import LAYOUTS, pages
from support import weighing, write_rules


@pytest.fixture
def report(tmp_path, run):
    rules = write_rules(tmp_path / "rules", LAYOUTS)
    (tmp_path / "in").mkdir()

    def report(records, to, *options):
        (tmp_path / "in" / "batch.json").write_text(json.dumps(records), encoding="utf-8")
        return run("report", tmp_path / "in", "--rules", rules, "--doc", "certificate", "--to", tmp_path / to, *options)

    return report


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_one_file_and_its_exit_status(tmp_path, report):
    assert report([weighing()], "a.pdf")[0] == 0
    assert "Verification Certificate" in pages((tmp_path / "a.pdf").read_bytes())[0]
    assert report([weighing(sealed=False)], "b.html")[0] == 1
    assert "Notice of" in (tmp_path / "b.html").read_text(encoding="utf-8")
    status, _, errors = report([weighing(room=30)], "c.html")
    assert status == 1 and "Room is temperate" in errors
    assert report([weighing(date=None)], "d.html")[0] == report([weighing()] * 2, "e.html")[0] == 2
    assert report([weighing()], "f.docx")[0] == report([weighing()], "g.pdf", "--format", "html")[0] == 2
    assert names(tmp_path) == ["a.pdf", "b.html", "in", "rules"]


def test_only_force_overwrites(tmp_path, report):
    (old := tmp_path / "a.html").write_text("old", encoding="utf-8")
    status, _, errors = report([weighing()], "a.html")
    assert status == 2 and "--force" in errors and old.read_text(encoding="utf-8") == "old"
    assert "left from before" in report([weighing(room=30)], "a.html", "--force")[2]
    assert report([weighing()], "a.html", "--force")[0] == 0 and "Certificate" in old.read_text(encoding="utf-8")


def test_file_names_are_safe_and_distinct(tmp_path, report):
    ids = ["../up", "..\\up", "A:1", "a?1", "CON", "表" * 200, None, "..."]
    status, output, _ = report([weighing(id=each) for each in ids], "out", "--format", "html")
    stems = ["up", "up", "A_1", "a_1", "CON", "表" * 50, "batch", "batch"]
    expected = [f"{stem}-certificate{'-2' * (n in (1, 3, 7))}.html" for n, stem in enumerate(stems)]
    assert status == 0 and output.splitlines() == [str(tmp_path / "out" / name) for name in expected]
    assert names(tmp_path / "out") == sorted(expected)


def test_a_bad_record_spares_the_others_and_a_terminal_gets_a_bar(tmp_path, report, monkeypatch):
    (lab := tmp_path / "in" / "lab.yaml").write_text("name: Our Lab", encoding="utf-8")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr("metrule.cli.progress.monotonic", itertools.count(0, 60).__next__)
    records = [weighing(id="a", room="warm"), weighing(id="b", room=30), weighing(id="c")]
    status, _, errors = report(records, "out", "--lab", lab)
    assert status == 2 and "warm" in errors and "66 % read\r" in errors and "lab.yaml" not in errors
    assert names(tmp_path / "out") == ["c-certificate.pdf"]
    assert "Our Lab" in pages((tmp_path / "out" / "c-certificate.pdf").read_bytes())[0]
