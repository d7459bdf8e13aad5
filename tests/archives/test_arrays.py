"""check_columns, as a program would call it."""

import csv
import datetime
import random

import numpy as np
import pytest
from fluids.flow_meter import C_Reader_Harris_Gallagher

import metrule
from metrule import MetruleError
from metrule.archives import arrays
from support import ROOT, load

TABLE = {
    "id": ["A", "A", "A", "A", "B", "B", "C"],
    "date": "2026-03-01",
    "grade": [0.2, 0.2, 0.2, 0.2, 0.2, np.nan, 1.0],
    "room": 20,
    "sealed": np.ones(7, bool),
    "load": [100, 100, 200, 200, 100, 100, 50],
    "reading": [100.2, 100.2, 200.1, 199.9, 100.3, 100.2, 50.0],
}


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    return load(tmp_path_factory.mktemp("rules"))


def test_a_table_of_rows(rules):
    judged = metrule.check_columns(TABLE, rules=rules, values=["error", "points.error", "valid_until"])
    assert judged.ids.tolist() == ["A", "B", "C"]
    assert judged.verdicts.tolist() == ["pass", "fail", "invalid"]
    assert judged.ok.tolist() == [True, False, False]
    assert judged.outcomes("runs").tolist() == ["pass", "pass", "fail"]
    assert judged.reported("error").tolist() == ["0.20", "0.25", "0.00"]
    assert judged.values("points.error") == pytest.approx([0.2, 0, 0.25, 0], abs=1e-12)
    assert judged.values("valid_until").tolist() == ["2027-02-28", None, None]
    assert judged.errors == {}


def test_rows_of_one_record_or_point_may_be_apart(rules):
    order = [0, 4, 2, 6, 1, 5, 3]
    shuffled = {name: np.asarray(column)[order] if np.ndim(column) else column for name, column in TABLE.items()}
    judged = metrule.check_columns(shuffled, rules=rules, values=["points.error"])
    assert judged.verdicts.tolist() == ["pass", "fail", "invalid"]
    assert judged.values("points.error") == pytest.approx([0.2, 0, 0.25, 0], abs=1e-12)


@pytest.mark.parametrize(
    "column",
    [
        np.array([100.2, 100.2], np.float32),
        ["100.2", "0.1002 kg"],
        np.array([100.2, "100.2"], object),
        np.ma.array([100.2, 100.2], mask=False),
    ],
)
def test_a_figure_is_the_decimal_that_it_shows(rules, column):
    columns = {"grade": 0.2, "room": 25, "sealed": "是", "load": 100, "reading": column}
    judged = metrule.check_columns(columns, rules=rules, sizes={"points": [1], "runs": [2]})
    assert judged.verdicts.tolist() == ["pass"]
    assert judged.judged_exactly == []


@pytest.mark.parametrize(
    "column", [[20, None], [20, np.nan], ["20", ""], np.ma.array([20, 20], mask=[False, True])], ids=str
)
def test_a_missing_value_is_undetermined(rules, column):
    assert metrule.check_columns({"room": column}, rules=rules).outcomes("room").tolist() == ["pass", "undetermined"]


@pytest.mark.parametrize("day", [np.datetime64("2026-03-01T10"), datetime.datetime(2026, 3, 1, 10), "2026年3月1日"])
def test_dates(rules, day):
    assert metrule.check_columns(TABLE | {"date": [day] * 7}, rules=rules).reported("valid_until")[0] == "2027-02-28"


def test_bad_records_are_reported_and_the_rest_judged(rules):
    bad = {"load": [100, 100, 200, 200, -1, -1, 50], "grade": [0.2, 0.2, 1.0, 0.2, 0.2, 0.2, 1.0]}
    judged = metrule.check_columns(TABLE | bad, rules=rules, values=["points.error"])
    assert judged.verdicts.tolist() == ["", "", "invalid"]
    assert judged.ok.tolist() == [False] * 3
    assert str(judged.errors[0]) == "grade: differs between rows of one record or member"
    assert judged.errors[1].faults[0].path == "points.0.load"
    assert judged.reported("points.error").tolist() == [None, None, None, "0"]


@pytest.mark.parametrize(
    ("changes", "options", "message"),
    [
        ({"raeding": 1}, {}, "raeding: the method main has no such field (did you mean reading?)"),
        ({"room": [1, 2]}, {}, "room: has 2 entries where 7 are needed"),
        ({"room": [[1]] * 7}, {}, "room: must be a one-dimensional array"),
        ({"id": None}, {}, "id: this column is needed"),
        ({"load": None}, {}, "load: this column is needed"),
        ({"id": [1, 1, np.nan, 1, 1, 1, 1]}, {}, "id: is blank at index 2"),
        ({}, {"sizes": {"points": 1}}, "runs: give in sizes"),
        ({}, {"sizes": {"points": 1, "runs": -1}}, "runs: sizes takes whole numbers"),
        ({}, {"sizes": {"points": 1, "runs": 2}}, "reading: has 7 entries where 14 are needed"),
        ({}, {"values": ["eror"]}, "no value eror (did you mean error?)"),
    ],
)
def test_bad_arguments(rules, changes, options, message):
    columns = {name: column for name, column in (TABLE | changes).items() if column is not None}
    with pytest.raises(MetruleError) as refusal:
        metrule.check_columns(columns, rules=rules, **options)
    assert message in str(refusal.value)


def test_a_row_without_readings_is_no_member(rules):
    blanks = {"load": [100, 100, 200, 200, np.nan, 100, np.nan], "reading": [100, 100, 200, None, 100, 100, None]}
    judged = metrule.check_columns(TABLE | blanks, rules=rules)
    assert judged.outcomes("runs").tolist() == ["fail", "", "undetermined"]
    assert "load: is blank on a row" in str(judged.errors[1])


def test_the_columns_of_a_file_are_taken_as_they_are():
    with (ROOT / "examples" / "jjg640-error-table.csv").open(encoding="utf-8", newline="") as stream:
        columns = {name: cells for name, *cells in zip(*csv.reader(stream), strict=True)} | {"serial": "0042"}
    judged = metrule.check_columns(columns)
    assert (judged.verdicts.tolist(), judged.reported("error").tolist()) == (["pass"], ["0.66"])
    columns["method"][3] = "coefficient"
    with pytest.raises(MetruleError, match="method: differs between rows"):
        metrule.check_columns(columns)


def test_no_records(rules):
    judged = metrule.check_columns({"id": [], "load": [], "reading": []}, rules=rules)
    assert (len(judged), judged.verdicts.tolist(), judged.reported("valid_until").tolist()) == (0, [], [])


def test_chunks_in_threads_give_what_single_records_do(rules, monkeypatch):
    monkeypatch.setattr(arrays, "CHUNK_MEMBERS", 16)
    seeded = random.Random(1)
    figures = [100.2, 100.1, 99.8, 100.21, 100.19999999999999, 100.20000000000002, None]
    records = [
        [{"load": 100, "runs": [{"reading": seeded.choice(figures)} for _ in range(runs)]} for runs in points]
        for points in (seeded.choices([0, 1, 2, 2, 2], k=seeded.randint(0, 2)) for _ in range(80))
    ]
    points = [point for record in records for point in record]
    own = {"grade": 0.2, "room": 20, "sealed": True, "load": 100}
    judged = metrule.check_columns(
        own | {"reading": [run["reading"] for point in points for run in point["runs"]]},
        rules=rules,
        sizes={"points": list(map(len, records)), "runs": [len(point["runs"]) for point in points]},
        values=["runs.error"],
        workers=3,
    )
    del own["load"]
    for point in points:
        point["runs"] = [run if run["reading"] else {} for run in point["runs"]] or None
    results = [metrule.check(own | {"points": record or None}, rules=rules) for record in records]
    assert judged.verdicts.tolist() == [result.verdict for result in results]
    runs = [result.figure("E_ij", run).reported for result in results for run in result.root.members("runs")]
    assert judged.reported("runs.error").tolist() == runs
    assert judged.judged_exactly


def test_the_orifice_coefficient_agrees_with_fluids():
    seeded = np.random.default_rng(1)
    pipe, beta, reynolds = seeded.uniform(50, 900, 200), seeded.uniform(0.2, 0.7, 200), seeded.uniform(1e4, 1e7, 200)
    columns = {"pipe_diameter": pipe, "bore": pipe * beta, "reynolds": reynolds}
    judged = metrule.check_columns(columns, rules=ROOT / "benchmarks" / "rules" / "orifice")
    expected = [
        C_Reader_Harris_Gallagher(D, D * ratio, 1000, 1e-3, number * np.pi * D * 1e-3 / 4, "flange")
        for D, ratio, number in zip(pipe / 1000, beta, reynolds, strict=True)
    ]
    assert judged.values("C") == pytest.approx(expected, rel=1e-12)


def test_the_example_in_the_manual():
    manual = (ROOT / "docs" / "archives.md").read_text(encoding="utf-8")
    names = {}
    exec(manual.partition("### Arrays")[2].partition("```python")[2].partition("```")[0], names)
    assert names["judged"].values("points.repeatability") == pytest.approx([0.1, 0.1])


def test_lists_of_readings(tmp_path):
    part = """\
        inputs: {widths: {type: numbers, symbol: w, unit: mm, label: {zh: 宽度, en: Widths}}}
        values: {width: {unit: mm, formula: mean(w), report: {decimals: 1}}}
        checks: {even: {clause: "1", level: requirement, require: spread(w) <= 0.2 mm, text: {zh: 均匀, en: Even}}}
    """
    columns, sizes = {"widths": [5.1, 5.3, 5.1, 5.4, 5.0, np.nan]}, {"widths": [2, 0, 2, 2]}
    judged = metrule.check_columns(columns, rules=load(tmp_path, part), sizes=sizes, values=["width"])
    assert judged.verdicts.tolist() == ["pass", "incomplete", "fail", ""]
    assert judged.reported("width").tolist() == ["5.2", None, "5.2", None]
    assert judged.errors[3].faults[0].path == "widths.1"
