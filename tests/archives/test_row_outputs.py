"""metrule check: CSV, JUnit, the summary, progress and --to."""

import csv
import io
import itertools
import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import metrule
from metrule.cli import progress
from support import EXAMPLES, weighing, write_rules

WORN = [{"load": 100, "runs": [{"reading": "100.3"}, {"reading": "100.3"}]}]
WAIVER = [{"check": "room", "reason": "agreed"}]
RECORDS = [
    weighing(id="good"),
    weighing(id="worn", points=WORN),
    weighing(id="typo", room="2O"),
    weighing(id="open", points=WORN, sealed=False),
    weighing(id="warm", room=30, deviations=WAIVER),
    weighing(id="blank", sealed=None),
]


@pytest.fixture
def check(run, tmp_path):
    rules, path = write_rules(tmp_path / "rules"), tmp_path / "lab.jsonl"

    def check(*arguments, records=RECORDS):
        path.write_text("\n".join(map(json.dumps, records)), encoding="utf-8")
        return run("check", path, "--rules", rules, *arguments)

    return check


def table(text):
    return list(csv.DictReader(io.StringIO(text, newline="")))


@pytest.mark.parametrize("copies", [1, 10], ids=["exactly", "in columns"])
def test_csv_has_a_row_for_each_record_that_was_judged(check, copies):
    status, output, errors = check("--format", "csv", records=RECORDS * copies)
    keys = ("id", "verdict", "failed", "undetermined", "accepted", "valid_until")
    assert [tuple(row[key] for key in keys) for row in table(output)] == copies * [
        ("good", "pass", "", "", "", "2027-02-28"),
        ("worn", "fail", "5 error", "", "", ""),
        ("open", "fail", "5 error | 6 seal", "", "", ""),
        ("warm", "pass", "", "", "7.1 room", "2027-02-28"),
        ("blank", "incomplete", "", "6 seal", "", ""),
    ]
    assert table(output)[1]["source"].endswith("lab.jsonl:2")
    assert status == 2
    assert errors.count('room: "2O" is not a number') == len(errors.splitlines()) == copies


def test_csv_has_the_figures_of_every_method(run):
    names = ("jjg640-error-pass.yaml", "missing.yaml", "jjg640-coefficient-orifice.yaml")
    first, second = table(run("check", *(EXAMPLES / name for name in names), "--format", "csv")[1])
    assert None not in (*first, *first.values(), *second, *second.values())
    for row, name in ((first, names[0]), (second, names[2])):
        assert row["repeatability (%)"] == metrule.check(EXAMPLES / name).at("repeatability").reported
    assert "" in (first[key] for key in second if second[key])


def test_the_seal_is_the_last_column_and_the_figures_follow_the_source(run):
    names = ("jjg640-error-pass.yaml", "missing.yaml", "jjg640-coefficient-orifice.yaml")
    head, *rows = csv.reader(io.StringIO(run("check", *(EXAMPLES / name for name in names), "--format", "csv")[1]))
    assert (head[10], head[11], head[-1]) == ("source", "error (%)", "rules_seal")
    assert [(len(row), row[-1]) for row in rows] == 2 * [(len(head), metrule.load_rules("jjg640@2016").seal)]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1+1", "@SUM(A1)", "＝1", '=A1,"x"'])
def test_an_id_never_becomes_a_formula(check, name):
    rows = table(check("--format", "csv", records=[weighing(id="plain"), weighing(id=name)])[1])
    assert [row["id"] for row in rows] == ["plain", f"'{name}"]


def test_an_id_stays_one_cell(check):
    output = check("--format", "csv", records=[weighing(id='a;=1,"b"\n=2')])[1]
    assert table(output)[0]["id"] == 'a;=1,"b"\n=2'


def test_junit(check):
    status, output, _ = check("--format", "junit", records=[*RECORDS, weighing(id='<a&"\x01>')])
    (suite,) = ElementTree.fromstring(output)
    assert (status, suite.get("tests"), suite.get("failures"), suite.get("errors")) == (2, "7", "3", "1")
    assert [[part.tag for part in case] for case in suite] == [
        *([], ["failure"], ["error"], ["failure"], ["system-out"], ["failure"], [])
    ]
    assert (suite[3].get("name"), suite[3][0].get("message")) == ("open", "Fail: 5, 6")
    assert suite[3][0].text == "[fail] 5 Error within MPE (error)\n[fail] 6 Seal intact (seal)"
    assert suite[6].get("name") == '<a&"\\x01>'


SUMMARY = """\
Records judged: 5
  2  40.0 %  Pass
  2  40.0 %  Fail
  1  20.0 %  Incomplete
Records or files that could not be processed: 1

Clauses failed most
  2  40.0 %  DEMO 1  5  Error within MPE
  1  20.0 %  DEMO 1  6  Seal intact

Clauses undetermined most
  1  20.0 %  DEMO 1  6  Seal intact
"""


def test_summary(check):
    assert check("--format", "summary")[1] == SUMMARY
    assert check()[1].endswith("\n\n" + SUMMARY)
    assert "Records judged" not in check(records=RECORDS[:1])[1]
    assert "2  40.0 %  DEMO 1  5  误差合格" in check("--format", "summary", "--lang", "zh")[1]


@pytest.mark.parametrize(("records", "status"), [(RECORDS[:1], 0), (RECORDS[:2], 1), (RECORDS[:3], 2)])
@pytest.mark.parametrize("form", ["csv", "junit", "summary"])
def test_exit_status(check, form, records, status):
    assert check("--format", form, records=records)[0] == status


def test_a_file_takes_its_format_from_its_name(check, tmp_path):
    status, output, errors = check("--to", tmp_path / "结果.csv")
    assert (status, output) == (2, "")
    assert errors.endswith(SUMMARY)
    assert (tmp_path / "结果.csv").read_bytes() == check("--format", "csv")[1].encode("utf-8-sig")
    assert "give --format" in check("--to", tmp_path / "out.xlsx")[2]


def test_an_input_is_never_overwritten(check, tmp_path):
    assert "is not overwritten" in check("--to", tmp_path / "lab.jsonl")[2]
    assert "verdict" not in (tmp_path / "lab.jsonl").read_text(encoding="utf-8")


def test_a_file_is_written_whole_or_not_at_all(check, tmp_path, monkeypatch):
    (target := tmp_path / "out" / "results.txt").parent.mkdir()
    target.write_text("last year", encoding="utf-8")
    assert "no record could be judged" in check("--to", target, records=RECORDS[2:3])[2]

    def interrupted(result, *_, **__):
        if result.id == "open":
            raise KeyboardInterrupt
        return "some text"

    monkeypatch.setattr("metrule.documents.terminal.result_text", interrupted)
    assert check("--to", target)[0] == 130
    assert [path.read_text(encoding="utf-8") for path in target.parent.iterdir()] == ["last year"]


@pytest.mark.parametrize("on_terminal", [True, False])
def test_a_long_run_shows_progress_on_standard_error(check, monkeypatch, on_terminal):
    quiet = check("--format", "jsonl", records=RECORDS[:2])
    monkeypatch.setattr(progress, "monotonic", itertools.count(0, 60).__next__)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: on_terminal)
    _, output, errors = check("--format", "jsonl", records=RECORDS[:2])
    assert (output, quiet[2]) == (quiet[1], "")
    assert "100 % read  Records judged: 2" + ("\r" if on_terminal else "\n") in errors


def test_a_few_records_need_no_numpy():
    code = "import sys, metrule.cli; metrule.cli.main(['check', '--format=csv', sys.argv[1]]); print(*sys.modules)"
    command = [sys.executable, "-c", f"import sys; sys.path[:0] = {sys.path!r}; {code}"]
    for _ in range(2):
        done = subprocess.run([*command, EXAMPLES / "jjg640-error-table.csv"], capture_output=True, check=True)
    assert b"jjg640-error-table,pass," in done.stdout
    assert b"numpy" not in done.stdout.split()
