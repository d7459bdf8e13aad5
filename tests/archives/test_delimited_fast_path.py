"""The fast table path against the general reader and the exact evaluator: the same rows and the same messages."""

import csv
import io
import os
import random
from itertools import pairwise

import pytest

import metrule
from metrule import MetruleError, Rows
from metrule.archives import files as archive
from metrule.archives.delimited import file as table_file
from metrule.archives.delimited import scan as table_scan
from metrule.comparison import impact
from support import BALANCE, HEADER, load

SEEDS = int(os.environ.get("METRULE_DIFFERENTIAL_COPIES", "40"))
OWN = ["id", "date", "grade", "room", "sealed", "conditions_attested", "serial"]
EXPIRY = {"100": "2026-03-15", "200": "2026-03-25"}
HEADINGS = [*OWN, "load", "reading"]


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    header = HEADER.replace("conformity}", "conformity, summary: [E]}")
    expiry = "  valid: {clause: '8', level: condition, per: standards, require: standard_valid_until >= date,\n"
    expiry += "    when: given(standards), text: {zh: 有效, en: Standards in date}}\n"
    return load(tmp_path_factory.mktemp("rules"), BALANCE + expiry, header)


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(archive, "SMALLEST_FAST_TABLE", 0)
    monkeypatch.setattr(table_file, "_BLOCK_BYTES", (1500, 1500))
    monkeypatch.setattr(table_file, "_TAIL_BYTES", 1000)


def table(random, count=24):
    rows = []
    for number in range(count):
        own = [f"B-{number}", f"2026-03-{random.randint(1, 28):02}", random.choice(["0.2", "1.0"])]
        own += [random.choice(["20", "25", "25.1", ""]), random.choice(["yes", "是", "no"]), "yes", f"S{number}"]
        for load_ in random.sample([50, 100, 200, 500], random.randint(1, 3)):
            for _ in range(random.choice([1, 2, 2, 3])):
                rows.append([*own, str(load_), f"{load_ * (1 + random.choice([0, 1, 2, -2, 3, 11]) / 1000):.2f}"])
    return [HEADINGS.copy(), *rows]


def saved(rows, encoding="utf-8", **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue().encode(encoding)


def told(found):
    for each in found:
        if isinstance(each, MetruleError):
            yield each.describe()
        else:
            for row in each if isinstance(each, Rows) else Rows.of(each):
                yield row.id, row.date, row.source, row.verdict, row.outcomes, row.figures, row.findings.method.id


def read_in_full(content, **options):
    """Asserts that both ways agree, and counts the records and errors that came from the general reader."""
    fast = list(told(metrule.check_archive([("t.csv", content)], **options)))
    assert fast == list(told(metrule.check_content(content, "t.csv", **options)))
    context = metrule.records.context.Context.of(None, options.get("rules"), None, options.get("mapping"))
    found = archive.scanned(archive.files_of([("t.csv", content)]), [context])
    return sum(not isinstance(each, tuple) for each in found)


def first_row_only(rows, columns):
    return [rows[0]] + [
        [
            "" if i in columns and row[0] == above[0] and (i < len(OWN) or cell == above[i]) else cell
            for i, cell in enumerate(row)
        ]
        for above, row in pairwise(rows)
    ]


def with_column(rows, heading, cell, at=None):
    at = len(rows[0]) if at is None else at
    return [[*row[:at], cell(row, n) if n else heading, *row[at:]] for n, row in enumerate(rows)]


def changed(rows, index, heading, cell):
    return [[*row[:index], cell(row[index]) if n else heading, *row[index + 1 :]] for n, row in enumerate(rows)]


LAYOUTS = {
    "plain": saved,
    "windows": lambda rows: saved(rows, "utf-8-sig", lineterminator="\r\n"),
    "gb18030": lambda rows: saved(changed(rows, 0, "id", lambda name: f"天平{name}"), "gb18030"),
    "utf-16": lambda rows: saved(rows, "utf-16", delimiter="\t"),
    "quoted": lambda rows: saved(changed(rows, 0, "id", lambda name: f'{name}, "x"'), quoting=csv.QUOTE_ALL),
    "no last newline": lambda rows: saved(rows, delimiter=";").rstrip(),
    "guarded ids": lambda rows: saved(changed(rows, 0, "id", lambda name: f"'00{name[2:]}")),
    "title": lambda rows: saved([["Weighings of the year"], [], *rows]),
    "blank rows": lambda rows: saved([each for row in rows for each in (row, [], [""] * 9)]),
    "trailing delimiter": lambda rows: saved([[*row, ""] for row in rows]),
    "fields once": lambda rows: saved(first_row_only(rows, range(1, 7))),
    "fill down": lambda rows: saved(first_row_only(rows, range(8))),
    "reversed columns": lambda rows: saved([row[::-1] for row in rows]),
    "labels and units": lambda rows: saved(changed(rows, 8, "示值 (kg)", lambda text: f"{float(text) / 1000:.5f}")),
    "fahrenheit": lambda rows: saved(
        changed(rows, 3, "room (degF)", {"20": "68", "25": "77", "25.1": "77.1", "": ""}.get)
    ),
    "spellings": lambda rows: saved(changed(changed(rows, 2, "Class", "{}级".format), 8, "reading", "{}e0 g".format)),
    "numbered points": lambda rows: saved(with_column(rows, "point", lambda row, _: f"P{row[7]}")),
    "numbered rows": lambda rows: saved(
        with_column(with_column(rows, "run", lambda _, n: n), "No.", lambda _, n: n, 0)
    ),
    "there and back": lambda rows: saved([rows[0], *sorted(rows[1:], key=lambda row: (row[0], row[8][-2:]))]),
    "standards": lambda rows: saved(
        with_column(
            rows,
            "standards.valid_until",
            lambda row, _: EXPIRY.get(row[7], ""),
        )
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_clean_table_needs_no_general_reader(rules, layout):
    assert read_in_full(LAYOUTS[layout](table(random.Random(1))), rules=rules) == 0


def weighed(name, readings):
    return [[name, "2026-03-01", "1.0", "20", "yes", "yes", "S", load, reading] for load, reading in readings]


FINE = [("100", "100.120"), ("100", "100.481"), ("100", "100.302"), ("200", "200.905"), ("200", "200.114")]
ODD_RECORDS = {
    "means": weighed("X", [*FINE[:2], ("100", "100.3005"), *FINE[3:], ("200", "200.5095")]),
    "the mean of all": weighed(
        "X", [(load * (n in (0, 3)), x) for n, (load, x) in enumerate([*FINE, ("", "140.3844")])]
    ),
    "means first": weighed("X", [("100", "100.30050"), *FINE[:2], ("200", "200.50950"), *FINE[3:]]),
    "a unit on the first row alone": weighed("X", [("100", "0.10012 kg"), ("100", "0.10048")]),
    "an id that spells a total": weighed("Total", FINE),
    "a row of totals": [*weighed("X", FINE), ["Total", *[""] * 7, "701.922"]],
    "captions": [["forward"], *weighed("X", FINE), ["reverse"], *weighed("X", FINE)],
    "a negative finding": [*weighed("X", FINE), ["seal broken"]],
    "a unit for what follows": [["Units: kg"], *weighed("X", FINE)],
}


@pytest.mark.parametrize("name", ODD_RECORDS)
def test_what_the_general_reader_sets_apart_is_never_a_plain_run(rules, name):
    rows = table(random.Random(3))
    last = next(index for index, row in enumerate(rows) if row[0] == "B-9")
    assert read_in_full(saved([*rows[:last], *ODD_RECORDS[name], *rows[last:]]), rules=rules) > 0


def test_a_mapping_keeps_the_fast_path(rules):
    rows = changed(table(random.Random(2)), 8, "Anzeige", lambda text: text.replace(".", ","))
    rows = changed(changed(rows, 3, "room", lambda text: text.replace(".", ",")), 2, "grade", lambda text: "1")
    mapping = {"columns": {"Anzeige": "reading"}, "decimal": ","}
    assert read_in_full(saved(rows, delimiter=";"), rules=rules, mapping=mapping) == 0


def test_one_bad_cell_sends_only_its_record(rules):
    rows = table(random.Random(3))
    rows[40][8] = "1O0.1"
    assert read_in_full(saved(rows), rules=rules) <= 2
    assert 'reading: "1O0.1" is not a number' in str(
        list(told(metrule.check_archive([("t.csv", saved(rows))], rules=rules)))
    )


def test_text_in_another_encoding_late_in_the_file(rules, monkeypatch):
    monkeypatch.setattr(table_file, "_HEAD_BYTES", 600)
    rows = changed(table(random.Random(4)), 4, "sealed", lambda _: "yes")
    rows[-1][0] = "天平检定记录"
    assert read_in_full(saved(rows, "gb18030"), rules=rules) == 0


CELLS = [
    *(
        "",
        "",
        " ",
        "-",
        "/",
        "0",
        "-5",
        "1,234",
        "100,1",
        "1e2",
        "100 g",
        "0.1 kg",
        "#DIV/0!",
        "同上",
        "Mean",
        "# note",
        "x",
    ),
    *(
        "100.0",
        "100.",
        ".5",
        "1.2.3",
        "+100",
        "１００",
        " 100",
        "100.20000000000000001",
        "100.2000000000000001",
        "1e200",
    ),
    *("B-3", "B-3 ", "1.2E+11", "two\nlines", 'a "b"', "2026/3/4", "03/04/2026", "no", "room: 20", "grade", "9" * 600),
]


def damaged(rows, random):
    at = random.randrange(2, len(rows))
    for _ in range(random.randint(1, 6)):
        # Damage side by side is the hardest to keep apart.
        at = min(random.choice([at, at + 1, at + 1, random.randrange(2, len(rows))]), len(rows) - 1)
        roll = random.random()
        if roll < 0.6 and rows[at]:
            rows[at][random.choice([0, -1, *range(len(rows[at]))])] = random.choice(CELLS)
        elif roll < 0.7:
            rows.insert(random.randrange(1, len(rows)), rows.pop(at))
        elif roll < 0.8:
            rows[at] = random.choice([rows[at][:-2], [*rows[at], "7"], [*rows[at][:-2], "", ""], [*rows[at][:-1], ""]])
        else:
            width = len(rows[0])
            extra = [rows[0], ["# checked"], ["Mean", *[""] * (width - 2), "100"], ["room", "21"], ["", *rows[at][1:]]]
            rows.insert(
                at, random.choice([*extra, ["B-9", *[""] * (width - 1)], [*[""] * (width - 2), "Mean", "3"]]).copy()
            )
    return rows


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_damaged_table_gives_the_same_rows_and_messages(rules, seed):
    seeded = random.Random(seed)
    layout = seeded.choice(
        ["plain", "fields once", "fill down", "reversed columns", "numbered points", "numbered rows", "standards"]
    )
    rows = list(csv.reader(io.StringIO(LAYOUTS[layout](table(seeded, 14)).decode())))
    read_in_full(saved(damaged(rows, seeded), lineterminator=seeded.choice(["\n", "\r\n"])), rules=rules)


@pytest.mark.parametrize("damage", [b'2" pipe', b'"open', b"a\rb", b"a\0b", b"\xff\xfe\x80"])
def test_damaged_bytes_give_the_same_messages(rules, damage):
    content = saved(table(random.Random(5), 12)).replace(b"S7", damage, 1)
    assert read_in_full(content, rules=rules) > 0


def test_a_blank_id_before_a_total_concerns_the_record_after_it(rules):
    rows = [row[::-1] for row in table(random.Random(8), 8)]
    at = next(n for n, row in enumerate(rows) if row[-1] == "B-5")
    rows[at:at] = [rows[at - 1], [*rows[at - 1][:-1], ""], [*[""] * 7, "Mean", "3"]]
    assert read_in_full(saved(rows), rules=rules) < 8


def test_a_changed_header_concerns_all_below_it(rules):
    rows = table(random.Random(9), 8)
    rows.insert(next(n for n, row in enumerate(rows) if row[0] == "B-5"), [*HEADINGS[:-1], "reading (kg)"])
    assert read_in_full(saved(rows), rules=rules) == 8


def test_methods_and_rule_sets_may_alternate():
    lines = (metrule.list_rules()[0].folder.parents[2] / "examples" / "jjg640-error-table.csv").read_text("utf-8")
    header, *rows = csv.reader(lines.splitlines())
    heads = [("jjg640@2016", "indication-error"), ("jjg640", "indication-error"), ("jjg640@2016", "coefficient")] * 2
    heads += [("nothing@1", "x"), ("jjg640@2016", "indication-error"), ("", ""), ("jjg640@2016:printed", "示值误差法")]
    heads += heads[:3]
    mixed = [
        [*head, f"M{number}", *row[3:18], "" if head[1] == "coefficient" else row[18], *row[19:]]
        for number, head in enumerate(heads)
        for row in rows
    ]
    assert read_in_full(saved([header, *mixed])) <= 6


def test_blocks_are_judged_in_threads_in_order(rules, monkeypatch):
    content = saved(table(random.Random(6), 80))
    monkeypatch.setattr(table_scan, "_LONGEST_STRETCH", 300)
    shares = []
    found = metrule.check_rows([("t.csv", content)], rules=rules, workers=4, progress=shares.append)
    assert [row.id for row in found] == [f"B-{number}" for number in range(80)]
    assert len(shares) > 5
    assert shares == sorted(shares)
    assert shares[-1] == 1


@pytest.mark.parametrize(
    ("old", "new", "slow"),
    [
        ("1.0: 1.0", "1.0: 0.1", False),
        ("<= 25 degC", "<= 26 degC", False),
        ("  sealed: {type", "  intact: {symbol: sealed, type", True),
        ("require: sealed,", 'require: sealed and stage == "initial",', True),
    ],
)
def test_diff_finds_the_same_impact_by_the_fast_path(tmp_path, monkeypatch, old, new, slow):
    sides = load(tmp_path / "old"), load(tmp_path / "new", BALANCE.replace(old, new))
    rows = table(random.Random(7), 40)
    rows[30][8] = "x"
    bound = []
    monkeypatch.setattr(impact, "bind", lambda *args, bind=impact.bind: bound.append(args) or bind(*args))
    fast = metrule.diff(*sides, records=[("t.csv", saved(rows))])
    assert len(bound) > 30 if slow else len(bound) <= 4
    monkeypatch.setattr(archive, "SMALLEST_FAST_TABLE", 10**9)
    assert fast.to_dict() == metrule.diff(*sides, records=[("t.csv", saved(rows))]).to_dict()
    assert (fast.impact.judged, len(fast.impact.errors)) == (39, 1)
    assert fast.impact.shifts or "intact" in new
