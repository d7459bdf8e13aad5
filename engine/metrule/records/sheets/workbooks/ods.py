"""OpenDocument spreadsheets. Each cell holds both its value and the text that it shows."""

from __future__ import annotations

import re
import zipfile
from dataclasses import dataclass, field

from metrule.base import limits
from metrule.records.cells import Struck, struck, unusable
from metrule.records.sheets.workbooks.book import END, START, TEXT, Book, rich_text, xml_events
from metrule.records.sheets.workbooks.number_formats import Shape, formula_cell, iso_cell, number_cell
from metrule.records.spellings import ERROR_VALUE

_CELLS = ("table-cell", "covered-table-cell")
_SHOWN = re.compile(r"(.*?)([0-9]+)(?:([.,])([0-9]+))?(\s*[^\s0-9.,].*)?", re.DOTALL)


@dataclass
class _Cell:
    """`runs` of text each say whether they are struck through."""

    given: dict[str, str]
    runs: list[tuple[str, bool]] = field(default_factory=list)
    paragraphs: int = 0

    def count(self, name: str) -> int:
        return max(int(self.given.get(f"table:number-{name}", 1)), 1)

    def value(self) -> str:
        shown = rich_text(self.runs)
        kind, formula = self.given.get("office:value-type", ""), self.given.get("table:formula", "")
        if self.given.get("calcext:value-type") == "error" or (formula and ERROR_VALUE.fullmatch(shown)):
            return unusable(shown or "#N/A", "table.error-value")
        if formula and not self.paragraphs and not any(key.endswith("value") for key in self.given):
            return unusable(formula.removeprefix("of:"), "table.no-stored-value")
        if kind in ("float", "currency", "percentage") and "office:value" in self.given:
            value = float(self.given["office:value"])
            return formula_cell(number_cell(value, _shape(kind, value, shown)), formula)
        if kind == "date":
            return self.given.get("office:date-value", shown).partition("T")[0]
        if kind == "time":
            return _time(self.given.get("office:time-value", shown), shown)
        return self.given.get("office:boolean-value") or self.given.get("office:string-value") or shown


def _shape(kind: str, value: float, shown: str) -> Shape:
    """The format, as far as the shown text betrays it."""
    kind = "percent" if kind == "percentage" and (not shown or "%" in shown) else "number"
    match = _SHOWN.fullmatch(shown.lstrip("-−") if value < 0 else shown)
    if not match or re.search("[0-9][.,]$", match[1]) or re.match("[eE][-+]", match[5] or ""):
        return Shape(kind)
    digits = len(match[2]) if match[2].startswith("0") else 1
    decimals = len(match[4] or "")
    # A shown 1,234 may be grouped thousands, or a figure that the format has scaled.
    if abs(abs(value) * (100 if kind == "percent" else 1) - float(f"{match[2]}.{match[4] or 0}")) > 10**-decimals:
        is_grouped = abs(abs(value) - float(match[2] + (match[4] or ""))) <= 1
        return Shape(kind, prefix=match[1], suffix=match[5] or "") if is_grouped else Shape(kind)
    return Shape(kind, min(digits, 30), min(decimals, 15), match[1], match[5] or "")


def _time(stored: str, shown: str) -> str:
    """02:00 is two minutes if that is what is stored, and otherwise a clock time."""
    as_duration = iso_cell(stored, Shape("duration"))
    parts = re.fullmatch(r"([0-9]+):([0-9]{2})(\s*[AP]M)?", shown)
    if not parts or as_duration == f"{int(parts[1]) * 60 + int(parts[2])} s":
        return as_duration
    return iso_cell(stored, Shape("clock"))


class _Document:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.hidden_styles: set[str] = set()
        self.struck_styles: set[str] = set()
        self.column_styles: list[str] = []
        self.opened: dict[str, dict[str, str]] = {}
        self.line, self.column = 1, 0
        self.row: list[tuple[int, _Cell, str]] = []
        self.cell = _Cell({})
        self.spans: list[bool] = []

    def start(self, tag: str, given: dict[str, str]) -> None:
        if tag in _CELLS:
            self.cell = _Cell(given)
        elif tag in ("p", "span"):
            self.book.count(1)
            self.spans.append(any(self.spans[-1:]) or given.get("text:style-name") in self.struck_styles)
            self.text("\n" * (tag == "p" and self.cell.paragraphs > 0))
            self.cell.paragraphs += tag == "p"
        elif tag in ("s", "tab", "line-break"):
            self.text("\n" if tag == "line-break" else " " * min(int(given.get("text:c", 1)), 100))
        elif tag in ("table", "table-row", "style"):
            self.opened[tag] = given
        elif tag == "table-column":
            room = min(_Cell(given).count("columns-repeated"), limits.SHEET_COLUMNS - len(self.column_styles))
            self.column_styles += [given.get("table:default-cell-style-name", "")] * room
        elif tag == "table-properties" and given.get("table:display") == "false":
            self.hidden_styles.add(self.opened["style"]["style:name"])
        elif "style" in self.opened and given.get("style:text-line-through-style", "none") != "none":
            self.struck_styles.add(self.opened["style"]["style:name"])

    def text(self, text: str) -> None:
        if self.spans:
            self.cell.runs.append((text, self.spans[-1]))

    def end(self, tag: str) -> None:
        if tag in ("p", "span"):
            self.spans.pop()
        elif tag in _CELLS:
            if value := self.cell.value():
                style = self.cell.given.get("table:style-name") or "".join(self.column_styles[self.column :][:1])
                is_struck = style in self.struck_styles and not isinstance(value, Struck)
                self.row.append((self.column, self.cell, struck(value) if is_struck else value))
            self.column += self.cell.count("columns-repeated")
        elif tag == "table-row":
            self.end_row(_Cell(self.opened[tag]).count("rows-repeated"))
        elif tag == "table":
            given = self.opened[tag]
            self.book.close_sheet(given.get("table:name", ""), given.get("table:style-name") in self.hidden_styles)
            self.line, self.column_styles = 1, []

    def end_row(self, repeats: int) -> None:
        for first, cell, value in self.row:
            rows, columns = cell.count("rows-spanned"), cell.count("columns-spanned")
            for line in range(self.line, self.line + repeats):
                for column in range(first, first + cell.count("columns-repeated")):
                    self.book.put(line, column, value)
                if rows * columns > 1:
                    self.book.merge(line, first, line + rows - 1, first + columns - 1)
        self.line, self.column, self.row = self.line + repeats, 0, []


def _is_aside(tag: str, given: dict[str, str]) -> bool:
    """Comments and drawings hold paragraphs too, which are not the cell's."""
    is_drawn = any(key.startswith(("draw:", "svg:")) for key in given)
    return is_drawn or tag in ("annotation", "shapes", "frame", "g", "rect", "custom-shape", "tracked-changes")


def read_ods(archive: zipfile.ZipFile, book: Book) -> None:
    document, depth = _Document(book), 0
    for kind, name, given in xml_events(book.unpacked(archive, "content.xml")):
        if depth or (kind == START and _is_aside(name, given)):
            depth += {START: 1, END: -1, TEXT: 0}[kind]
        elif kind == START:
            document.start(name, given)
        elif kind == END:
            document.end(name)
        else:
            document.text(name)
