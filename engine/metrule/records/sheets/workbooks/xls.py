"""Excel 97-2003 workbooks, and the .et files of WPS, which are the same inside."""

from __future__ import annotations

import io
from itertools import pairwise
from typing import Any

import xlrd

from metrule.base.faults import MetruleError, Place, fault
from metrule.records.cells import unusable
from metrule.records.sheets.workbooks.book import Book, rich_text
from metrule.records.sheets.workbooks.number_formats import (
    EPOCH_1900,
    EPOCH_1904,
    dressed,
    number_cell,
    numbered_format,
    shape_of,
)

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_OLDEST_WITH_SHEETS = 50


def _opened(content: bytes) -> Any:
    """As xlrd.open_workbook, but blind to defined names: they hold no cell, and it trips over many of them."""
    source = xlrd.book.Book()
    source.handle_name = source.handle_externname = source.handle_externsheet = source.handle_supbook = lambda _: None
    # Exporters often leave the container's sector table untidy, which Excel does not mind either.
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "ignore_workbook_corruption": True}
    source.biff2_8_load(file_contents=content, logfile=io.StringIO(), **options)
    source.biff_version = source.getbof(xlrd.biffh.XL_WORKBOOK_GLOBALS)
    if source.biff_version < _OLDEST_WITH_SHEETS:
        return xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), **options)
    source.parse_globals()
    source._sheet_list = [None] * len(source.sheet_names())
    source.nsheets = len(source._sheet_list)
    return source


def read_xls(content: bytes, book: Book) -> None:
    try:
        source = _opened(content)
        for index in range(source.nsheets):
            _read_sheet(source, source.sheet_by_index(index), book)
            source.unload_sheet(index)
    except MetruleError:
        raise
    except Exception as error:  # xlrd raises many kinds for a damaged file
        locked = _ENCRYPTED in content or "encrypted" in str(error)
        raise MetruleError(fault("table.locked" if locked else "table.damaged", Place(book.file))) from None


def _read_sheet(source: Any, sheet: Any, book: Book) -> None:
    struck_fonts = {font.font_index for font in source.font_list if font.struck_out}
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            style = source.xf_list[sheet.cell_xf_index(row, column)]
            text = _value(source, kind, sheet.cell_value(row, column), style.format_key)
            runs = [(0, style.font_index), *sheet.rich_text_runlist_map.get((row, column), ()), (len(text), None)]
            if any(font in struck_fonts for _, font in runs):
                text = rich_text((text[start:end], font in struck_fonts) for (start, font), (end, _) in pairwise(runs))
            if text:
                book.put(row + 1, column, text)
    for top, bottom, left, right in sheet.merged_cells:
        book.merge(top + 1, left, bottom, right - 1)
    book.close_sheet(sheet.name, bool(sheet.visibility))


def _value(source: Any, kind: int, value: Any, number: int) -> str:
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "true" if value else "false"
    if kind == xlrd.XL_CELL_ERROR:
        return unusable(xlrd.error_text_from_code.get(value, "#N/A"), "table.error-value")
    code = (source.format_map[number].format_str if number in source.format_map else "") or numbered_format(number)
    shape = shape_of(code)
    if kind == xlrd.XL_CELL_TEXT:
        return dressed(value, shape) if shape.is_for_text and value else str(value)
    return number_cell(value, shape, EPOCH_1904 if source.datemode else EPOCH_1900)
