"""Spellings of values and keys, in every format, and the mapping file."""

import datetime
import json
from fractions import Fraction

import pytest

import metrule
from metrule.records.spellings import SpellingError, read_date, read_quantity
from sheet_support import CLEAN, RECORD
from support import EXAMPLES


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("－１２．５", "", "-12.5"),
        ("1.0级", "", "1"),
        ("Class 1.5", "", "1.5"),
        ("19,5", "", "19.5"),
        ("0,125", "", "0.125"),
        ("1234,567", "", "1234.567"),
        ("1,234.5", "", "1234.5"),
        ("1.234,5", "", "1234.5"),
        ("3,082,000", "", "3082000"),
        ("206 000", "MPa", "206000"),
        ("3.3×10⁻⁵", "1/degC", "0.000033"),
        ("3,3E-05 /℃", "1/degC", "0.000033"),
        ("20℃", "degC", "20"),
        ("20 ºC", "degC", "20"),
        ("20度", "degC", "20"),
        ("68 °F", "degC", "20"),
        ("45度", "deg", "45"),
        ("6 m³/h", "L/min", "100"),
        ("6 M3/H", "L/min", "100"),
        ("6立方米每小时", "L/min", "100"),
        ("350 KPA", "MPa", "0.35"),
        ("0.35 Mpa", "kPa", "350"),
        ("350 mPa", "Pa", "0.35"),
        ("1.5 mPa.s", "Pa*s", "0.0015"),
        ("2分钟", "s", "120"),
        ("120 S", "s", "120"),
        ("100 MM", "m", "0.1"),
        ("61 %RH", "%", "61"),
    ],
)
def test_numbers(text, unit, expected):
    number, kept = read_quantity(text, unit)
    assert number == read_quantity(kept, unit)[0] == Fraction(expected)


@pytest.mark.parametrize(
    ("text", "unit", "code"),
    [
        ("1,234", "", "two-numbers"),
        ("12,34,5", "", "not-a-number"),
        pytest.param("1" * 100_000 + "x", "", "bounds", id="endless digits"),
        ("1.2.3", "", "not-a-number"),
        ("12 5", "", "not-a-number"),
        ("<0.5", "", "not-a-number"),
        ("0.4 mpa", "kPa", "doubtful-unit"),
        ("0.4 MPA", "kPa", "doubtful-unit"),
        ("5 ML", "L", "doubtful-unit"),
        ("120 Nm3/h", "m3/h", "doubtful-unit"),
        ("120 Nm³/h", "m3/h", "doubtful-unit"),
        ("120 标方/小时", "m3/h", "doubtful-unit"),
        ("120 t/h", "m3/h", "wrong-unit"),
        ("120 kPa(g)", "kPa", "doubtful-unit"),
    ],
)
def test_numbers_that_are_refused(text, unit, code):
    with pytest.raises(SpellingError) as refusal:
        read_quantity(text, unit)
    assert refusal.value.code == f"record.{code}"


@pytest.mark.parametrize(
    "text",
    ["2026年4月13日", "２０２６／４／１３", "2026.04.13", "20260413", "2026-04-13T09:30:00+08:00", "2026/4/13 0:00",
     "13/04/2026", "4/13/2026", "13-Apr-2026", "April 13th, 2026"],
)  # fmt: skip
def test_dates(text):
    assert read_date(text) == datetime.date(2026, 4, 13)


@pytest.mark.parametrize("text", ["03/04/2026", "26/4/13", "2026-02-30", "2026年4月"])
def test_dates_that_are_refused(text):
    with pytest.raises(SpellingError):
        read_date(text)


LABELLED = {
    "记录编号": "A",
    "检定日期": "2026年4月12日",
    "CLASS": "0.2级",
    "室温（℃）": "19,5",
    "铅封完好": "合格",
    "检定点": [
        {"载荷": "100", "测量": [{"示值": "100,125"}, {"Reading": "100,1"}]},
        {"Load (g)": "200", "runs": [{"示值": "200,2"}, {"示值": "200,3"}]},
    ],
}


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "utf-16"])
@pytest.mark.parametrize("name", ["r.yaml", "r.json", "r.jsonl"])
def test_labels_are_keys(read, name, encoding):
    assert read.record(json.dumps(LABELLED, ensure_ascii=False).encode(encoding), name) == RECORD


def test_json_and_json_lines_under_each_others_ending(read):
    assert read.records(json.dumps([RECORD] * 2, indent=1), "r.jsonl") == [RECORD] * 2
    assert read.records(f"{json.dumps(RECORD)}\n" * 2, "r.json") == [RECORD] * 2


def test_a_short_chinese_word_that_is_also_utf8(read):
    assert read.record("about: {medium: 水}".encode("gb18030"), "r.yaml") == {"about": {"medium": "水"}}


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("room: 20\n室温: 21", "r.yaml:2:1: room: is given twice"),
        ("corners: [56,25, 56,23]", 'the comma in "56,25"'),
        ("corners: 56,25", 'the comma in "56,25"'),
        ("room (kPa): 20", "wrong unit"),
        ("id:\u00a0A\nroom: 20", "no-break space"),
    ],
)
def test_doubtful_yaml(read, content, told):
    (fault,) = read.faults(content, "r.yaml")
    assert told in fault


def test_a_faulty_record_is_still_given_for_mending(read):
    (draft,) = read.drafts(CLEAN.replace("200.3", "2OO.3").replace("yes", "是"))
    assert draft.fields["points"][1]["runs"] == [{"reading": "200.2"}, {"reading": "2OO.3"}]
    assert draft.fields["sealed"] == "true"
    assert [fault.path for fault in draft.faults] == ["points.1.runs.1.reading"]


MAPPING = """\
decimal: ","
dates: day-first
columns: {表号: id, Tag: date, 封: sealed, 砝码: load (kg), 读数: reading}
ignore: [台位]
words: {sealed: {完好: yes}}
""".encode()
OWN = {
    "id": "A",
    "date": "2026-04-03",
    "sealed": "true",
    "points": [{"load": "1.250 kg", "runs": [{"reading": "1250"}]}],
}


def test_a_mapping_names_a_labs_own_columns(read):
    content = "表号;台位;TAG;封;砝码;读数\nA;3;03.04.2026;完好;1,250;1.250\n"
    (draft,) = read.drafts(content)
    assert [fault.path for fault in draft.faults] == ["台位", "TAG", "砝码", "读数"]
    assert read.record(content, mapping=MAPPING) == OWN


def test_the_unit_in_the_file_beats_the_one_in_the_mapping(read):
    assert read.record("砝码 (mg),读数\n5,5\n", mapping=MAPPING)["points"][0]["load"] == "5 mg"


def test_a_mapping_serves_yaml_too(read):
    content = "表号: A\n台位: 3\nTag: 03.04.2026\n封: 完好\npoints: [{砝码: 1.250, runs: [{读数: 1250}]}]"
    assert read.record(content, "r.yaml", mapping=MAPPING) == OWN


def test_a_mapping_may_name_the_encoding(read):
    content = "Customer,Müller\nroom,20\n".encode("cp1252")
    assert read.record(content, mapping={"encoding": "cp1252"})["about"] == {"customer": "Müller"}


@pytest.mark.parametrize(
    ("mapping", "told"),
    [
        (b"colums: {a: id}", "mapping.yaml:1:1: colums: a mapping file has no such key (did you mean columns?)"),
        (b"columns: [id]", "a set of pairs"),
        (b"columns: {a: id, A: room}", "A is given twice"),
        (b"dates: european", "day-first"),
        (b"encoding: zip", "not one of the choices"),
        (b"format: 2", "upgrade"),
    ],
)
def test_faults_in_a_mapping(mapping, told):
    with pytest.raises(metrule.MetruleError) as refusal:
        metrule.load_mapping(mapping)
    assert told in str(refusal.value)


def test_check_report_and_diff_take_a_mapping(run, tmp_path):
    table, mapping = tmp_path / "own.csv", ("--mapping", tmp_path / "lab.yaml")
    lines = (EXAMPLES / "jjg640-error-table.csv").read_text(encoding="utf-8").splitlines()
    table.write_text("\n".join(line.split(",", 2)[2] for line in lines).replace("meter_flow", "Q1"), encoding="utf-8")
    mapping[1].write_text("rules: jjg640\nmethod: indication-error\ncolumns: {Q1: meter_flow}", encoding="utf-8")
    assert run("check", table)[0] == 2
    for format in ("jsonl", "csv"):
        assert run("check", table, *mapping, "--format", format)[0] == 0
    own, plain = metrule.check(table, mapping=mapping[1]), metrule.check(EXAMPLES / "jjg640-error-table.csv")
    assert own.to_dict()["points"] == plain.to_dict()["points"]
    assert run("report", table, *mapping, "--to", tmp_path / "audit.html")[0] == 0
    assert run("diff", "jjg640@2016", "jjg640@2016", "--records", table, *mapping)[::2] == (0, "")
