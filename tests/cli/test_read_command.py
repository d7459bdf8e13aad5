import json
import re

import openpyxl
import pytest

import metrule
from support import write_rules

ROWS = [
    ["date", "2026-04-12"],
    ["grade", "0.2"],
    ["room", 19.5],
    ["sealed", "yes"],
    [],
    ["load", "reading"],
    [100, 100.1],
    [None, 100.1],
]


@pytest.fixture
def read(run, tmp_path):
    rules = write_rules(tmp_path / "rules")

    def read(rows, *options):
        book = openpyxl.Workbook()
        book.active.title = "Data"
        for row in rows:
            book.active.append(row)
        book.active.merge_cells("A7:A8")
        book.save(tmp_path / "a.xlsx")
        return run("read", tmp_path / "a.xlsx", "--rules", rules, *options)

    return read


def test_the_account_names_each_field_with_its_cells_and_the_unread_text(read):
    status, text, _ = read([*ROWS, [], ["The kettle was on"]])
    assert status == 0
    assert re.search(r"B3 +→ room +Room temperature +19.5\n", text)
    assert re.search(r"B7:B8 +→ runs.reading +Reading +100.1 \| 100.1\n", text)
    assert re.search(r"ignore_cells.*\n +A10 +The kettle was on\n", text)
    assert "#1  Pass" in text


def test_a_fault_gives_status_2_and_its_mend_until_a_mapping_settles_it(read, tmp_path):
    rows = [*ROWS, [], ["Bench", 7]]
    status, text, _ = read(rows, "--lang", "zh")
    assert status == 2 and "Data!A10" in text and "ignore: [Bench]" in text
    (tmp_path / "m.yaml").write_text("ignore: [Bench]", encoding="utf-8")
    status, text, _ = read(rows, "--mapping", tmp_path / "m.yaml", "--format", "json")
    found = json.loads(text)
    uses = {cell["address"]: (cell["use"], cell["rows"]) for cell in found["sheets"][0]["cells"]}
    assert (status, uses["B10"], uses["A7"], found["records"][0]["verdict"]) == (
        0,
        ("ignored", 1),
        ("field", 2),
        "pass",
    )


def test_the_page_stands_alone_links_faults_to_cells_and_keeps_text_as_text(read, tmp_path):
    status, text, _ = read([*ROWS, [], ['<img src=x onerror="1">', 7]], "--to", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert (status, text) == (2, "")
    assert re.findall(r'href="([^"]*)"', page) == ["#s1-A10"]
    assert re.search(r'id="s1-A10"[^>]*data-use="fault"', page) and re.search(r'id="s1-A7"[^>]*rowspan="2"', page)
    assert "<img" not in page and "<script" not in page and "&lt;img" in page


def test_the_terminal_gets_no_control_characters(run, tmp_path):
    (tmp_path / "a.csv").write_text("grade,0.2\nNote\x1b[2J\n", encoding="utf-8")
    text = run("read", tmp_path / "a.csv", "--rules", write_rules(tmp_path / "rules"))[1]
    assert "\x1b" not in text and "Note\\x1b" in text


def test_a_huge_sheet_makes_a_small_page_that_has_its_faulty_rows(tmp_path):
    lines = [f"m{n // 50},0.2,100,{'oops' if n == 2345 else '100.1'}" for n in range(4000)]
    content = "\n".join(["id,grade,load,reading", *lines]).encode()
    reading = metrule.read_cells(content, "a.csv", rules=write_rules(tmp_path), judge=0)
    page = metrule.render_reading(reading, "html")
    assert len(page) < 300_000 and "This sheet is large" in page and "Rows 201–2346 are not shown" in page
    assert 'href="#s1-D2347"' in page and 'id="s1-D2347"' in page and 'id="s1-D4001"' in page


def test_far_cells_and_large_merges_do_not_grow_the_page(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["B1"], book.active["ZZ9000"], book.active["A3"] = "grade", "0.2", 7, "Notes"
    book.active.merge_cells("A3:CZ40")
    book.save(tmp_path / "a.xlsx")
    page = metrule.render_reading(metrule.read_cells(tmp_path / "a.xlsx", rules=write_rules(tmp_path / "r")), "html")
    assert len(page) < 40_000 and 'href="#s1-ZZ9000"' in page


def test_what_cannot_be_read_or_written_is_told(run, read, tmp_path):
    (tmp_path / "a.yaml").write_text("id: 1", encoding="utf-8")
    for path in ("a.yaml", "absent.xlsx", "."):
        status, text, errors = run("read", tmp_path / path)
        assert (status, text) == (2, "") and errors
    assert ".html" in read(ROWS, "--to", tmp_path / "a.pdf")[2]
    assert "not overwritten" in read(ROWS, "--to", tmp_path / "a.xlsx", "--format", "html")[2]
    status, text, _ = run("read", tmp_path / "a.xlsx")
    assert status == 2 and "--rules" in text
