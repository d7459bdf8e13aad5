"""Workbooks written by other programs, in each format."""

import datetime
import io
import random

import pytest
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from metrule.base import limits
from sheet_support import CLEAN, HEADER, RECORD, as_ods, as_xls, as_xlsx, ods_of, with_sheet_xml, zipped

DAY = (datetime.date(2026, 4, 12), 'yyyy"年"m"月"d"日"')
TYPED = [
    HEADER,
    ["A", DAY, 0.2, 19.5, "√", 100, 100.125],
    [None] * 6 + [100.1],
    [None] * 5 + [200, 200.2],
    # What 200.1 + 0.2 comes to in binary.
    [None] * 6 + [200.29999999999998],
]


@pytest.fixture(params=[("t.xlsx", as_xlsx), ("t.xls", as_xls), ("t.ods", as_ods)], ids=lambda each: each[0])
def saved(request):
    name, write = request.param
    return lambda *table: (write(*table), name)


def test_typed_cells_below_a_title(read, saved):
    merges = [(0, 0, 0, 6), *((3, column, 6, column) for column in range(5)), (3, 5, 4, 5), (5, 5, 6, 5)]
    assert read.record(*saved([["电子天平检定记录"], [], *TYPED], merges)) == RECORD


def test_formats_that_change_the_meaning(read, saved):
    rows = [["drift (%)", "serial", "date", "room"], [(0.001, "0.0%"), (42, "0000"), 46124, (19.54, "0.0")]]
    assert read.record(*saved(rows)) == {
        "drift": "0.1",
        "about": {"serial": "0042"},
        "date": "2026-04-12",
        "room": "19.54",
    }


def test_a_merged_cell_gives_its_value_to_each_row_that_it_covers(read, saved):
    rows = [["load", "reading", "heat"], [100, 100.1, 20], [None, 100.2, None], [None, 100.3, None]]
    (point,) = read.record(*saved(rows, [(1, 2, 2, 2)]))["points"]
    assert [run.get("heat") for run in point["runs"]] == ["20", "20", None]


def test_headings_on_two_rows(read, saved):
    rows = [["载荷", "示值", None, None], [None, 1, 2, 3], [100, 100.1, 100.2, 100.3]]
    (point,) = read.record(*saved(rows, [(0, 0, 1, 0), (0, 1, 0, 3)]))["points"]
    assert point == {"load": "100", "runs": [{"reading": "100.1"}, {"reading": "100.2"}, {"reading": "100.3"}]}


def test_an_error_cell_is_told_with_its_sheet_and_cell(read, saved):
    content, name = saved([*TYPED, [None] * 6 + ["#DIV/0!"]])
    (fault,) = read.faults(content, name)
    assert fault.startswith(f"{name}:Data!G6: reading: the cell holds the spreadsheet error #DIV/0!")


def test_the_content_decides_the_format(read, saved):
    assert read.record(saved(TYPED)[0], "t.et") == read.record(CLEAN, "t.xls") == RECORD


def test_damaged_workbooks_never_raise(read, saved):
    chance = random.Random(667)
    whole, name = saved(TYPED)
    for _ in range(40):
        content = bytearray(whole)
        for _ in range(3):
            content[chance.randrange(len(content))] = chance.randrange(256)
        cut = chance.choice((None, chance.randrange(len(content))))
        assert all(draft.fields or draft.faults for draft in read.drafts(bytes(content[:cut]), name))


@pytest.mark.parametrize(
    ("cell", "code", "text"),
    [(0.5, '0.0"%"', "0.5"), (0.5, "0.0\\%", "0.5"), (0.005, "0.00%", "0.50"), (0.5, "[Red]0.0;0.0", "0.5")],
)
def test_a_per_cent_sign_that_is_only_printed_does_not_scale(read, cell, code, text):
    assert read.record(as_xlsx([["drift", (cell, code)]]), "t.xlsx") == {"drift": text}


def test_times(read):
    assert read.record(as_xlsx([["wait", (125 / 86400, "mm:ss")]]), "t.xlsx") == {"wait": "125 s"}
    (fault,) = read.faults(as_xlsx([["wait", (125 / 1440, "h:mm")]]), "t.xlsx")
    assert "2:05 is a clock time" in fault


def test_dates_counted_from_1904(read):
    assert (
        read.record(as_xlsx(TYPED, change=lambda book: setattr(book, "epoch", CALENDAR_MAC_1904)), "t.xlsx") == RECORD
    )


def test_formulas_give_their_stored_value_or_a_fault(read):
    def written(*stored):
        with xlsxwriter.Workbook(content := io.BytesIO()) as book:
            sheet = book.add_worksheet("Data")
            sheet.write(0, 0, "room")
            sheet.write_formula(0, 1, "=19+1", None, *stored)
        return content.getvalue()

    assert read.record(written(20), "t.xlsx") == {"room": "20"}
    for content in (written(), as_xlsx([["room", "=19+1"]])):
        (fault,) = read.faults(content, "t.xlsx")
        assert fault.startswith("t.xlsx:Data!B1: room: the formula =19+1 has no stored value")


@pytest.mark.parametrize("claimed", [b"A1", b"A1:XFD1048576"])
def test_the_dimensions_that_a_sheet_claims_do_not_matter(read, claimed):
    assert read.record(with_sheet_xml(as_xlsx(TYPED), b"A1:G5", claimed), "t.xlsx") == RECORD


def test_each_sheet_stands_alone_and_notes_are_passed_over(read):
    def more(book):
        book.copy_worksheet(book.active)["A2"] = "B"
        book.copy_worksheet(book.active).sheet_state = "hidden"
        book.create_sheet("Notes", 0).append(["Kept for", 5, "years"])

    content = as_xlsx(TYPED, change=more)
    assert read.records(content, "t.xlsx") == [RECORD, RECORD | {"id": "B"}]
    assert read.record(content, "t.xlsx", mapping={"sheets": ["Data"]}) == RECORD


def test_what_is_absurdly_large_is_refused(read, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 10_000)
    repeated = 'table:number-columns-repeated="9999" office:value-type="float" office:value="1"'
    flood = f'<table:table-row table:number-rows-repeated="999999"><table:table-cell {repeated}/></table:table-row>'
    sheet = as_xlsx(TYPED)
    cases = {
        "limit of 10000 cells": ods_of(flood),
        "unpacks to": with_sheet_xml(sheet, b"<sheetData>", b"<sheetData>" + b" " * 20_000_000),
        "beyond the limits": with_sheet_xml(sheet, b'r="G5"', b'r="G9999999"'),
        "damaged": zipped({"content.xml": '<!DOCTYPE a [<!ENTITY b "bb">]><a>&b;</a>'}),
        "web page": b"<html><frameset><frame src=sheet001.htm></frameset></html>",
    }
    for told, content in cases.items():
        (fault,) = read.faults(content, "t.xlsx")
        assert told in fault
