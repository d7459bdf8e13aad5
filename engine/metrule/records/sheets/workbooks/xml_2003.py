"""XML Spreadsheet 2003, which laboratory systems export under the ending .xls."""

from __future__ import annotations

from collections.abc import Iterator

from metrule.records.cells import Struck, struck, unusable
from metrule.records.sheets.workbooks.book import END, START, TEXT, Book, Event, rich_text, unprefixed, xml_events
from metrule.records.sheets.workbooks.number_formats import Shape, formula_cell, iso_cell, number_cell, shape_of

_NAMED_FORMATS = {"Percent": "0.00%", "Fixed": "0.00", "Standard": "0.00", "Long Time": "h:mm:ss"}
_NAMED_FORMATS |= dict.fromkeys(("Short Time", "Medium Time"), "h:mm")
_NAMED_FORMATS |= dict.fromkeys(("General Date", "Short Date", "Medium Date", "Long Date"), "yyyy-mm-dd")
_NAMED_FORMATS |= dict.fromkeys(("General Number", "Scientific", "Currency", "Euro Currency", "Yes/No"), "")


class _Workbook:
    def __init__(self, events: Iterator[Event], book: Book) -> None:
        self.events = events
        self.book = book
        self.shapes: dict[str, Shape] = {}
        self.struck_styles: set[str] = set()

    def inside(self, closing: str) -> Iterator[Event]:
        for kind, name, given in self.events:
            if (kind, name) == (END, closing):
                return
            yield kind, name, unprefixed(given)

    def starts(self, closing: str) -> Iterator[tuple[str, dict[str, str]]]:
        return ((name, given) for kind, name, given in self.inside(closing) if kind == START)

    def read(self) -> None:
        for tag, given in self.starts(""):
            self.book.count(1)
            if tag == "Style":
                self.read_style(given.get("ID", ""))
            elif tag == "Worksheet":
                self.read_sheet(given.get("Name", ""))

    def read_style(self, name: str) -> None:
        for tag, given in self.starts("Style"):
            if tag == "NumberFormat":
                code = given.get("Format", "")[:255]
                self.shapes[name] = shape_of(_NAMED_FORMATS.get(code, code))
            elif tag == "Font" and given.get("StrikeThrough") == "1":
                self.struck_styles.add(name)

    def read_sheet(self, name: str) -> None:
        line, hidden = 0, False
        for kind, tag, given in self.inside("Worksheet"):
            if (kind, tag) == (START, "Row"):
                line = int(given.get("Index") or line + 1)
                self.read_row(line, given.get("StyleID", ""))
                line += int(given.get("Span") or 0)
            elif (kind, tag) == (START, "Visible"):
                hidden = any("Hidden" in text for _, text, _ in list(self.inside("Visible")))
        self.book.close_sheet(name, hidden)

    def read_row(self, line: int, row_style: str) -> None:
        column = -1
        for given in (given for tag, given in self.starts("Row") if tag == "Cell"):
            column = int(given.get("Index") or column + 2) - 1
            style = given.get("StyleID", row_style)
            if value := self.value(given.get("Formula", ""), self.shapes.get(style, Shape())):
                is_struck = style in self.struck_styles and not isinstance(value, Struck)
                self.book.put(line, column, struck(value) if is_struck else value)
            across, down = int(given.get("MergeAcross") or 0), int(given.get("MergeDown") or 0)
            if across or down:
                self.book.merge(line, column, line + down, column + across)
            column += across

    def value(self, formula: str, shape: Shape) -> str:
        kind, text = "", ""
        for tag, given in self.starts("Cell"):
            if tag == "Comment":
                list(self.inside("Comment"))
            elif tag == "Data":
                kind, text = given.get("Type", "String"), rich_text(self.runs())
        if formula and not kind:
            return unusable(formula, "table.no-stored-value")
        if kind == "Error":
            return unusable(text, "table.error-value")
        if kind == "Boolean":
            return "true" if text.strip() == "1" else "false"
        if kind == "DateTime":
            return iso_cell(text.strip(), shape)
        try:
            return formula_cell(number_cell(float(text), shape), formula) if kind == "Number" else text
        except ValueError:
            return text

    def runs(self) -> Iterator[tuple[str, bool]]:
        is_struck = False
        for kind, name, _ in self.inside("Data"):
            if kind == TEXT:
                yield name, is_struck
            elif name == "S":
                is_struck = kind == START


def read_xml_2003(text: str, book: Book) -> None:
    _Workbook(xml_events([text.lstrip().encode()], "utf-8"), book).read()
