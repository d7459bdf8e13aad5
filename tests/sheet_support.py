"""One small record as a table and as plain data, and ways to save tables."""

import csv
import datetime
import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt

import metrule
from support import BALANCE

RULES = BALANCE.replace(
    "tables:",
    """\
  drift: {unit: "%", label: {zh: 漂移, en: Drift}, aliases: [零点漂移]}
  wait: {unit: s, label: {zh: 等待时间, en: Wait}}
  corners: {type: numbers, unit: g, label: {zh: 偏载示值, en: Corner readings}}
  tare: {per: points, unit: g, label: {zh: 皮重, en: Tare}}
  heat: {per: runs, unit: degC, label: {zh: 温度, en: Temperature}}
tables:""",
)
HEADER = ["id", "date", "grade", "room", "sealed", "load", "reading"]
ROWS = [
    ["A", "2026-04-12", "0.2", "19.5", "yes", "100", "100.125"],
    ["A", "2026-04-12", "0.2", "19.5", "yes", "100", "100.1"],
    ["A", "2026-04-12", "0.2", "19.5", "yes", "200", "200.2"],
    ["A", "2026-04-12", "0.2", "19.5", "yes", "200", "200.3"],
]
RECORD = {
    "id": "A",
    "date": "2026-04-12",
    "grade": "0.2",
    "room": "19.5",
    "sealed": "true",
    "points": [
        {"load": "100", "runs": [{"reading": "100.125"}, {"reading": "100.1"}]},
        {"load": "200", "runs": [{"reading": "200.2"}, {"reading": "200.3"}]},
    ],
}


def as_csv(rows, delimiter=","):
    text = io.StringIO(newline="")
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


CLEAN = as_csv([HEADER, *ROWS])


class Reader:
    def __init__(self, rules):
        self.rules = rules

    def drafts(self, content, name="t.csv", **options):
        content = content.encode() if isinstance(content, str) else content
        return metrule.read_records(content, name, **{"rules": self.rules} | options)

    def records(self, *file, **options):
        drafts = self.drafts(*file, **options)
        assert [fault.describe() for draft in drafts for fault in draft.faults] == []
        return [{k: v for k, v in draft.fields.items() if k not in ("rules", "method")} for draft in drafts]

    def record(self, *file, **options):
        (record,) = self.records(*file, **options)
        return record

    def faults(self, *file, **options):
        return [fault.describe() for draft in self.drafts(*file, **options) for fault in draft.faults]


# In the writers below, a cell is a value or a pair of a value and its number format. A merge is (top, left, bottom,
# right), counted from zero.
def _cells(rows):
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                yield row, column, *(cell if isinstance(cell, tuple) else (cell, "General"))


def as_xlsx(rows, merges=(), change=None):
    book = openpyxl.Workbook()
    book.active.title = "Data"
    for row, column, value, code in _cells(rows):
        book.active.cell(row + 1, column + 1, value).number_format = code
    for top, left, bottom, right in merges:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    if change:
        change(book)
    book.save(content := io.BytesIO())
    return content.getvalue()


def as_xls(rows, merges=()):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for row, column, value, code in _cells(rows):
        if value == "#DIV/0!":
            sheet.row(row).set_cell_error(column, value)
        else:
            sheet.write(row, column, value, xlwt.easyxf(num_format_str=code))
    for top, left, bottom, right in merges:
        sheet.merge(top, bottom, left, right)
    book.save(content := io.BytesIO())
    return content.getvalue()


def _ods_cell(value, code, spans):
    if isinstance(value, datetime.date):
        typed, shown = f'office:value-type="date" office:date-value="{value}"', f"{value:%d/%m/%y}"
    elif isinstance(value, str):
        formula = 'table:formula="of:=1/0" ' if value == "#DIV/0!" else ""
        typed, shown = f'{formula}office:value-type="string"', value
    elif code.endswith("%"):
        typed, shown = f'office:value-type="percentage" office:value="{value!r}"', f"{value:.1%}"
    else:
        shown = f"{value:04}" if code == "0000" else f"{value:g}"
        typed = f'office:value-type="float" office:value="{value!r}"'
    note = "<office:annotation><text:p>a comment</text:p></office:annotation>"
    return f"<table:table-cell {typed} {spans}>{note}<text:p>{escape(shown)}</text:p></table:table-cell>"


def as_ods(rows, merges=()):
    spans = {
        (top, left): f'table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in merges
    }
    lines = [["<table:table-cell/>"] * len(row) for row in rows]
    for row, column, value, code in _cells(rows):
        lines[row][column] = _ods_cell(value, code, spans.get((row, column), ""))
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = "".join(f"<table:table-row>{''.join(line)}{rest}</table:table-row>" for line in lines)
    return ods_of(f'{body}<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>')


def ods_of(rows_xml):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    table = f'<office:spreadsheet><table:table table:name="Data">{rows_xml}</table:table></office:spreadsheet>'
    return zipped({"content.xml": f"<office:document-content {spaces}>{table}</office:document-content>"})


def zipped(parts):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return content.getvalue()


def with_sheet_xml(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    assert old in parts[sheet]
    return zipped(parts | {sheet: parts[sheet].replace(old, new, 1)})
