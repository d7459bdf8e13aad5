"""A form as an xlsx workbook: one sheet to fill in, and a hidden one that feeds its drop-down lists."""

from __future__ import annotations

import datetime
import io
import math
import re
from typing import Any

import xlsxwriter
from wcwidth import wcswidth
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from metrule.base.faults import NOWHERE, RecordError, fault
from metrule.base.wording import say
from metrule.forms.greying import ruled_out
from metrule.forms.outline import Box, Form, FormTable, Section
from metrule.records.names import DEVIATIONS

_LISTS = "lists"
_COLUMN_WIDTH = 13
_LABEL_COLUMNS, _VALUE_COLUMNS = 4, 3
_LINE_HEIGHT = 15
_CELL_CHARACTERS = 32767
_A4 = 9
# A figure that a cell holds with all of its digits, and shows as it was typed.
_STORABLE = re.compile(r"-?(?=[0-9.]{1,15}$)(0|[1-9][0-9]*)(\.[0-9]+)?")
_BOXED = {"border": 1, "border_color": "#B7C0CA"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "text_wrap": True},
    "how": {"font_color": "#56606B", "text_wrap": True, "font_size": 9, "valign": "top"},
    "section": {"bold": True, "font_color": "#1F3A5F", "font_size": 11, "valign": "bottom"},
    "label": _BOXED | {"bg_color": "#EEF2F6", "text_wrap": True},
    "heading": _BOXED | {"bg_color": "#DCE4EE", "text_wrap": True, "bold": True, "align": "center"},
    "fixed": _BOXED | {"bg_color": "#EEF2F6", "align": "center", "shrink": True},
    "entry": _BOXED | {"bg_color": "#FFFDF2", "align": "center"},
}


def _lines(text: str, columns: int) -> int:
    room = columns * _COLUMN_WIDTH * (0.85 if text.isascii() else 0.95)
    return sum(math.ceil(max(wcswidth(line), len(line), 1) / room) for line in text.split("\n"))


class _Writer:
    def __init__(self, form: Form, book: Any) -> None:
        self.form = form
        self.book = book
        self.sheet = book.add_worksheet(say("form.sheet")(form.lang))
        self.lists = book.add_worksheet(_LISTS)
        self.lists.hide()
        self.row = 0
        self.formats: dict[str, Any] = {}
        self.sources: dict[tuple[str, ...], str] = {}
        self.choosers: dict[str, tuple[str, Box]] = {}
        self.areas: list[tuple[Box, tuple[int, int, int, int]]] = []

    def style(self, name: str, **more: Any) -> Any:
        key = f"{name}{more}"
        if key not in self.formats:
            font = {"font_name": say("language.workbook-font")(self.form.lang), "font_size": 10}
            self.formats[key] = self.book.add_format(font | {"valign": "vcenter"} | _STYLES[name] | more)
        return self.formats[key]

    def put(self, column: int, value: str | float | datetime.date, style: Any, rows: int = 1, columns: int = 1) -> None:
        if rows * columns > 1:
            self.sheet.merge_range(self.row, column, self.row + rows - 1, column + columns - 1, "", style)
        if isinstance(value, datetime.date):
            self.sheet.write_datetime(self.row, column, value, style)
        elif not isinstance(value, str):
            self.sheet.write_number(self.row, column, value, style)
        elif len(value) > _CELL_CHARACTERS:
            raise RecordError(fault("form.text-too-long", NOWHERE, limit=_CELL_CHARACTERS))
        elif value.startswith("<r>") and value.endswith("</r>"):
            # The library would take this for ready-made XML.
            self.sheet.write_rich_string(self.row, column, value[0], value[1], value[2:], style)
        elif value:
            self.sheet.write_string(self.row, column, value.encode(errors="replace").decode(), style)
        else:
            self.sheet.write_blank(self.row, column, None, style)

    def put_entry(self, column: int, box: Box, text: str, rows: int = 1, columns: int = 1) -> None:
        target = box.target
        value: str | float | datetime.date = text
        more: dict[str, Any] = {}
        if target.kind in ("member", "counter"):
            value = int(text)
        elif target.is_numeric and not box.choices:
            if match := _STORABLE.fullmatch(text):
                value = float(text)
                # Only a last zero needs a format. Any other would round what is later typed over it.
                more = {"num_format": "0." + "0" * (len(match[2]) - 1)} if (match[2] or "").endswith("0") else {}
        elif target.type == "date":
            more = {"num_format": "yyyy-mm-dd"}
            try:
                day = datetime.date.fromisoformat(text)
                value = day if day.year > 1900 and day.isoformat() == text else text
            except ValueError:
                pass
        else:
            # As text, a serial number keeps its leading zeros.
            more = {"num_format": "@", "text_wrap": True}
        is_fixed = target.kind in ("member", "counter") or (target.kind, target.name) in (
            ("head", "rules"),
            ("head", "method"),
        )
        self.put(column, value, self.style("fixed") if is_fixed else self.style("entry", **more), rows, columns)

    def end_row(self, lines: int, height: int = _LINE_HEIGHT) -> None:
        self.sheet.set_row(self.row, min(lines * height + 5, 400))
        self.row += 1

    def caption(self, text: str) -> None:
        self.put(0, text, self.style("section"))
        self.end_row(1, 25)

    def section(self, section: Section) -> None:
        self.caption(section.title)
        for box, values in section.entries:
            self.put(0, box.heading, self.style("label"), columns=_LABEL_COLUMNS)
            columns = _VALUE_COLUMNS if len(values) == 1 else 1
            for index, text in enumerate(values):
                self.put_entry(_LABEL_COLUMNS + index, box, text, columns=columns)
            last = _LABEL_COLUMNS + len(values) * columns - 1
            self.guide(box, (self.row, _LABEL_COLUMNS, self.row, last))
            self.areas.append((box, (self.row, 0, self.row, last)))
            if box.target.input and box.choices:
                self.choosers[box.target.input.symbol] = xl_rowcol_to_cell(self.row, _LABEL_COLUMNS, True, True), box
            self.end_row(max(_lines(box.heading, _LABEL_COLUMNS), _lines(values[0], _VALUE_COLUMNS)))

    def table(self, table: FormTable) -> None:
        self.caption(table.title)
        wide = any(box.target.level == DEVIATIONS for box in table.columns)
        widths = [_VALUE_COLUMNS if wide and index else 1 for index in range(len(table.columns))]
        starts = [sum(widths[:index]) for index in range(len(widths))]
        placed = list(zip(table.columns, starts, widths, strict=True))
        top, bottom = self.row, self.row + len(table.rows)
        for box, start, width in placed:
            self.put(start, box.heading, self.style("heading"), columns=width)
            self.guide(box, (top + 1, start, bottom, start + width - 1))
            self.areas.append((box, (top, start, bottom, start + width - 1)))
        self.end_row(max(_lines(box.heading, width) for box, _, width in placed))
        for row, spans in zip(table.rows, table.spans, strict=True):
            for (box, start, width), text, span in zip(placed, row, spans, strict=True):
                if span:
                    self.put_entry(start, box, text, span, width)
            texts = (
                (text, width) for (box, _, width), text in zip(placed, row, strict=True) if not box.target.is_numeric
            )
            self.end_row(max(_lines(*each) for each in texts))

    def guide(self, box: Box, area: tuple[int, int, int, int]) -> None:
        """A drop-down list, and the hint that shows when the cell is selected. Nothing that is typed is refused."""
        rule: dict[str, Any] = {"validate": "any"}
        if choices := tuple(box.choices.values()):
            if choices not in self.sources:
                column = len(self.sources)
                for row, text in enumerate(choices):
                    self.lists.write_string(row, column, text)
                self.sources[choices] = f"={_LISTS}!{xl_range_abs(0, column, len(choices) - 1, column)}"
            message = say("form.not-listed")(self.form.lang)
            rule = {
                "validate": "list",
                "source": self.sources[choices],
                "error_type": "warning",
                "error_message": message,
            }
        if box.hint:
            rule["input_message"] = box.hint[:255]
        if choices or box.hint:
            self.sheet.data_validation(*area, rule)

    def grey_out(self) -> None:
        grey = self.book.add_format({"font_color": "#9AA1A9", "bg_color": "#E3E3E3"})
        for box, area in self.areas:
            when = box.target.input.when if box.target.input else None
            if formula := when and ruled_out(when, self.form.method, self.choosers):
                self.sheet.conditional_format(*area, {"type": "formula", "criteria": f"={formula}", "format": grey})

    def write(self) -> None:
        form, columns = self.form, _LABEL_COLUMNS + _VALUE_COLUMNS
        self.put(0, form.title, self.style("title"), columns=columns)
        self.end_row(_lines(form.title, columns - 2), 22)
        how = say("form.how-workbook")(form.lang)
        self.put(0, how, self.style("how"), columns=columns)
        self.end_row(_lines(how, columns), 15)
        for section in form.sections:
            self.section(section)
        # In print, the first table is then not cut in two.
        self.sheet.set_h_pagebreaks([self.row] if len(form.tables) > 2 else [])
        for table in form.tables:
            self.table(table)
        self.grey_out()
        last = max(area[3] for _, area in self.areas)
        self.sheet.set_column(0, last + 10, _COLUMN_WIDTH)
        first = next(area[0] for box, area in self.areas if box.target.name == "id")
        self.sheet.set_selection(first, _LABEL_COLUMNS, first, _LABEL_COLUMNS)
        self.sheet.hide_gridlines(2)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.sheet.set_paper(_A4)
        self.sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        self.sheet.set_footer("&C&P / &N")
        self.sheet.fit_to_pages(1, 0)
        if last >= 10:
            self.sheet.set_landscape()


def write_workbook(form: Form) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        # A fixed date makes the same form the same bytes.
        book.set_properties({"title": form.title, "created": datetime.datetime(2000, 1, 1)})
        _Writer(form, book).write()
    return content.getvalue()
