"""Excel 97-2003 workbooks, and the .et files of WPS, which are the same inside."""

from __future__ import annotations

import datetime
import io
from typing import Any

import xlrd

from metrule.base.faults import MetruleError, Place, fault
from metrule.records.sheets.model import unusable
from metrule.records.sheets.workbooks.cells import Book, number_cell, numbered_format, shape_of

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_xls(content: bytes, book: Book) -> None:
    try:
        source = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
        for index in range(source.nsheets):
            _read_sheet(source, source.sheet_by_index(index), book)
            source.unload_sheet(index)
    except MetruleError:
        raise
    except Exception as error:  # xlrd raises many kinds for a damaged file
        locked = _ENCRYPTED in content or "encrypted" in str(error)
        raise MetruleError(fault("table.locked" if locked else "table.damaged", Place(book.file))) from None


def _read_sheet(source: Any, sheet: Any, book: Book) -> None:
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK) and (
                text := _value(source, sheet.cell(row, column))
            ):
                book.put(row + 1, column, text)
    for top, bottom, left, right in sheet.merged_cells:
        book.merge(top + 1, left, bottom, right - 1)
    book.close_sheet(sheet.name, bool(sheet.visibility))


def _value(source: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return str(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return unusable(xlrd.error_text_from_code.get(cell.value, "#N/A"), "table.error-value")
    number = source.xf_list[cell.xf_index].format_key
    code = (source.format_map[number].format_str if number in source.format_map else "") or numbered_format(number)
    epoch = datetime.date(1904, 1, 1) if source.datemode else datetime.date(1899, 12, 30)
    return number_cell(cell.value, shape_of(code), epoch)
