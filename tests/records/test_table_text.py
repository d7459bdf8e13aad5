"""CSV as people save it gives the same record as a clean file, or a fault with its place."""

import random

import pytest

import metrule
from metrule.base import limits
from sheet_support import CLEAN, HEADER, RECORD, ROWS, as_csv
from support import EXAMPLES

CHINESE = as_csv([["记录编号", "检定日期", "等级", "室温（℃）", "铅封完好", "载荷/g", "示值 [g]"], *ROWS])
FIRST_ROW_ONLY = [ROWS[0], [""] * 6 + ["100.1"], [""] * 5 + ["200", "200.2"], [""] * 6 + ["200.3"]]
ABOVE = "Balance record\n\nRecord ID:,A,Date:,12 April 2026\n等级：0.2级\nRoom temperature,19.5,℃,,铅封完好,√\n\n"
SAME = {
    **{f"in {name}": CHINESE.encode(name) for name in ("gb18030", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "western unit signs": CLEAN.replace("room", "room (°C)").encode("cp1252"),
    "tabs": as_csv([HEADER, *ROWS], "\t"),
    "semicolons and decimal commas": as_csv([HEADER, *ROWS], ";").replace(".", ","),
    "quoted decimal commas": as_csv([[cell.replace(".", ",") for cell in row] for row in [HEADER, *ROWS]]),
    "declared delimiter": "sep=|\n" + as_csv([HEADER, *ROWS], "|"),
    "old line ends": CLEAN.replace("\r\n", "\r") + "\x1a",
    "spaces": CLEAN.replace(",", " , "),
    "titles": "Lab 3, room 12; north\n\n# exported\n" + CLEAN,
    "captions below": CLEAN + "\n以下空白\n",
    "blank rows and columns": as_csv(line for row in [HEADER, *ROWS] for line in (["", *row, "", ""], ["", ""])),
    "header again": as_csv([HEADER, *ROWS[:2], HEADER, *ROWS[2:]]),
    "capitals": as_csv([["ID", "DATE", "Class", "ROOM_TEMPERATURE", "Seal intact", "Load (G)", "Reading*"], *ROWS]),
    "row of units": as_csv([HEADER, ["", "", "", "°C", "", "(g)", "g"], *ROWS]),
    "first row only": as_csv([HEADER, *FIRST_ROW_ONLY]),
    "ditto marks": as_csv([HEADER, *([cell or "〃" for cell in row] for row in FIRST_ROW_ONLY)]),
    "full width": as_csv(
        [HEADER, *([row[0], *("".join(chr(ord(c) + 0xFEE0) for c in x) for x in row[1:])] for row in ROWS)]
    ),
    "other spellings of one value": as_csv(
        [HEADER, ROWS[0], ["A", "2026/4/12", "0.20", "19.5 ℃", "是", "0.1 kg", "100.1"], *ROWS[2:]]
    ),
    "set points in turn": as_csv([HEADER, ROWS[0], ROWS[2], ROWS[1], ROWS[3]]),
    "own calculations": as_csv(
        [
            ["序号", *HEADER, "Error (%)"],
            *([n, *row, "0.1"] for n, row in enumerate(ROWS)),
            ["平均值"] + [""] * 6 + ["150"],
        ]
    ),
    "fields above": ABOVE + as_csv(row[5:] for row in [HEADER, *ROWS]),
    "fields below": as_csv(row[:3] + row[5:] for row in [HEADER, *ROWS]) + "\nRoom temperature,19.5,Seal intact,合格\n",
    "runs across": ABOVE + "载荷 (g),示值1 (g),示值2 (g)\n100,100.125,100.1\n200,200.2,200.3\n",
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_record(read, name):
    assert read.record(SAME[name]) == RECORD


def changed(line, heading, text, rows=ROWS):
    table = [list(row) for row in [HEADER, *rows]]
    table[line - 1][HEADER.index(heading)] = text
    return as_csv(table)


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (
            changed(3, "reading", "1,234"),
            't.csv:3:7: points.0.runs.1.reading: "1,234" is ambiguous: it may be 1.234 or 1234',
        ),
        (changed(3, "reading", "1O0.1"), "letter O for 0?"),
        (changed(3, "reading", "#DIV/0!"), "t.csv:3:7: reading: the cell holds the spreadsheet error #DIV/0!"),
        (CLEAN.replace("2026-04-12", "03/04/2026"), "it may be 2026-03-04 or 2026-04-03"),
        (CLEAN.replace("2026-04-12", "46124"), "count of days"),
        (changed(4, "room", "21"), 't.csv:4:4: room: this is "21", but line 2 has "19.5"'),
        (changed(4, "load", ""), "t.csv:4:6: load: this is blank between"),
        (changed(1, "reading", "raeding"), "t.csv:1:7: raeding: the method has no field of this name (did you mean"),
        (changed(1, "reading", "reading (kPa)"), 't.csv:1:7: reading: "reading (kPa)" has the wrong unit'),
        (changed(1, "room", ""), "t.csv:1:4: this column has entries but no heading"),
        (CLEAN.replace("200.3", "200,3"), 't.csv:5:8: "3" is beyond the last heading of line 1'),
        (CLEAN.replace("100.125", '"100.125'), "t.csv:2: a quotation mark that opens on this line is not closed"),
        (CLEAN.replace("A,", "2.02604E+15,"), "dropped digits"),
        ("Temperature,20\n" + CLEAN, "t.csv:1:1: heat: each member of runs has its own"),
        ("Drfit,0.1\n" + CLEAN, "t.csv:1:1: Drfit: the method has no field of this name"),
        ("sealed,yes,no\n", 'sealed: this is "no"'),
        ("id,reading\nA,100\nA,200\n", "add a column: point / load"),
        ("load,run,reading\n100,1,100\n200,1,200\n100,1,101\n", 't.csv:4:2: runs: the number "1" is also on line 2'),
        ("load,run,reading\n100,1,100\n100,largest,100\n", '"largest" stands in place of a number'),
        ("load,reading 1,reading 2,heat\n100,100,101,20\n", "t.csv:1:4: heat: the group's other columns are numbered"),
        ("corners 1,corners 2,corners 3\n1,,3\n", "t.csv:2:2: corners: this entry of the list is blank"),
        pytest.param("a," * 20_000, "limit of 16384 columns", id="too wide"),
        (as_csv([HEADER]), "there is no record in it"),
        ("Customer,Müller\n".encode("cp1252") + CLEAN.encode(), "this is not UTF-8"),
        ("Customer,Завод приборов\n".encode("cp1251") + CLEAN.encode(), "this is not UTF-8"),
    ],
)
def test_what_is_ambiguous_is_refused(read, content, told):
    assert any(told in each for each in read.faults(content)), read.faults(content)


def test_a_point_is_not_taken_for_thousands_among_decimal_commas(read):
    (fault,) = read.faults("room;load;reading\n19,5;1.000;999,9\n")
    assert '"1.000" is ambiguous' in fault


def test_capitals_tell_apart_labels_that_differ_in_nothing_else(read):
    content = "Accuracy of the gauge used for D (%),0.02\nAccuracy of the gauge used for d,0.005\n"
    record = read.record(content, rules="jjg640@2016", method="geometry")
    assert record == {"pipe_gauge_accuracy": "0.02", "bore_gauge_accuracy": "0.005"}
    assert "may name several fields" in read.faults(content.upper(), rules="jjg640@2016", method="geometry")[0]


def test_a_blank_reading_stays_missing(read):
    record = read.record("load,tare,reading,heat\n100,5,100.1,20\n,,,21\n200,,200.1,/\n")
    assert record["points"] == [
        {"load": "100", "tare": "5", "runs": [{"reading": "100.1", "heat": "20"}, {"heat": "21"}]},
        {"load": "200", "runs": [{"reading": "200.1"}]},
    ]


def test_a_record_takes_nothing_from_the_one_above(read):
    first, second = read.records("id,room,load,reading\nA,20,100,100.1\nB,,,100.2\n")
    assert first["room"] == "20"
    assert second == {"id": "B", "points": [{"runs": [{"reading": "100.2"}]}]}


def test_a_point_column_keeps_a_repeated_load_apart(read):
    record = read.record("point,load,reading\n1,100,100.1\n2,200,200.1\n3,100,100.2\n")
    assert [point["load"] for point in record["points"]] == ["100", "200", "100"]


def test_ids_gather_their_rows_wherever_they_are(read):
    names = ["7", "07", "error", "date", "# 1", "Model: 3"]
    rows = [[name, *row[1:]] for row in ROWS for name in names]
    assert read.records(as_csv([HEADER, *rows])) == [RECORD | {"id": name} for name in names]


def test_a_blank_id_between_two_records_spoils_both_and_no_other(read):
    rows = [[name, *row[1:]] for name in "ABC" for row in ROWS]
    rows[4][0] = ""
    faults = [[str(fault.place) for fault in draft.faults] for draft in read.drafts(as_csv([HEADER, *rows]))]
    assert faults == [["t.csv:6:1"], ["t.csv:6:1"], []]


def test_without_groups_each_row_is_a_record(read):
    assert read.records("Class,0.2\nroom,wait (min)\n20,1\n21,2\n") == [
        {"grade": "0.2", "room": "20", "wait": "1 min"},
        {"grade": "0.2", "room": "21", "wait": "2 min"},
    ]


@pytest.mark.parametrize(
    "content",
    [
        "Corner readings,1.5,2.5,3.5\n",
        "room,\nwait,\ncorners,1.5; 2.5; 3.5\n",
        'room,corners\n,"1.5,2.5,3.5"\n',
        "room,偏载示值1,偏载示值2,偏载示值3,偏载示值4\n,1.5,2.5,3.5,\n",
        "room,corners\n,1.5\n,2.5\n,3.5\n",
        "corners,,,room\n1.5,2.5,3.5,\n",
    ],
)
def test_lists_of_readings(read, content):
    assert read.record(content) == {"corners": ["1.5", "2.5", "3.5"]}


def test_a_table_of_standards_serves_every_record(read):
    content = "id,serial,room\nA,0042,20\nB,0043,21\n\nname,serial,valid_until\nWeights,007,2027/1/31\n"
    standards = [{"name": "Weights", "serial": "007", "valid_until": "2027-01-31"}]
    assert [(each["about"], each["standards"]) for each in read.records(content)] == [
        ({"serial": "0042"}, standards),
        ({"serial": "0043"}, standards),
    ]


def test_a_table_that_names_no_rules_takes_them_from_the_options(run, tmp_path):
    lines = (EXAMPLES / "jjg640-error-table.csv").read_text(encoding="utf-8").splitlines()
    (path := tmp_path / "bare.csv").write_text("\n".join(line.split(",", 2)[2] for line in lines), encoding="utf-8")
    assert "--rules" in run("check", path)[2]
    assert "--method" in run("check", path, "--rules", "jjg640")[2]
    assert run("check", path, "--rules", "jjg640", "--method", "indication-error")[0] == 0


def test_a_csv_beyond_the_size_limit_is_streamed(read, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    monkeypatch.setattr(limits, "HELD_ROWS", 8)
    monkeypatch.setattr("metrule.records.files.read_bytes", None)
    rows = [[str(number), *row[1:]] for number in range(20) for row in ROWS]
    (path := tmp_path / "long.csv").write_bytes(as_csv([CHINESE.splitlines()[0].split(","), *rows]).encode("gb18030"))
    assert [each.verdict for each in metrule.check_files(path, rules=read.rules)] == ["pass"] * 20
    path.write_bytes(as_csv([HEADER, *rows[1:], rows[0]]).encode())
    (error,) = metrule.check_files(path, rules=read.rules)
    assert "sort the table by id" in str(error)


def test_damaged_text_never_raises(read):
    chance = random.Random(640)
    samples = [each for each in SAME.values() if isinstance(each, str)]
    for _ in range(300):
        text = list(chance.choice(samples))
        for _ in range(chance.randint(1, 6)):
            start = chance.randrange(len(text))
            text[start : start + chance.choice((0, 1, 9))] = chance.choice([*',\n":#( \0', "points", "about", "run"])
        assert all(draft.fields or draft.faults for draft in read.drafts("".join(text)))


def test_a_row_of_totals_may_add_up_every_column(read):
    assert read.record(CLEAN + "Total,,0.8,78,,600,600.725\n") == RECORD


def test_a_per_cent_field_keeps_the_unit_of_its_heading(read):
    assert read.record("drift (‰),room\n5,20\n") == {"drift": "5 ‰", "room": "20"}
