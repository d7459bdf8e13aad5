"""OpenDocument spreadsheets. Each cell holds both its value and the text that it shows."""

from __future__ import annotations

import re
import zipfile
from dataclasses import dataclass, field

from metrule.records.sheets.model import unusable
from metrule.records.sheets.workbooks.cells import END, START, TEXT, Book, Shape, number_cell
from metrule.records.spellings import ERROR_VALUE

_CELLS = ("table-cell", "covered-table-cell")
# Comments and drawings hold paragraphs too, which are not the cell's.
_ASIDES = ("annotation", "frame", "custom-shape", "shapes")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")


@dataclass
class _Cell:
    given: dict[str, str]
    paragraphs: list[list[str]] = field(default_factory=list)

    def count(self, name: str) -> int:
        return max(int(self.given.get(f"table:number-{name}", 1)), 1)

    def value(self) -> str:
        shown = "\n".join(map("".join, self.paragraphs))
        kind, formula = self.given.get("office:value-type", ""), self.given.get("table:formula", "")
        if self.given.get("calcext:value-type") == "error" or (formula and ERROR_VALUE.fullmatch(shown)):
            return unusable(shown or "#N/A", "table.error-value")
        if formula and not self.paragraphs and not any(key.endswith("value") for key in self.given):
            return unusable(formula.removeprefix("of:"), "table.no-stored-value")
        if kind in ("float", "currency", "percentage") and "office:value" in self.given:
            match = re.fullmatch(r"-?([0-9]+)(?:[.,]([0-9]+))?\s*%?", shown)
            value = float(self.given["office:value"])
            # A shown 1,234 may be grouped thousands, so only a point counts its digits as decimals.
            decimals = len(match[2] or "") if match and "." in shown and abs(value) < 1000 else 0
            digits = len(match[1]) if match and match[1].startswith("0") else 1
            percent = kind == "percentage" and (not shown or "%" in shown)
            return number_cell(value, Shape("percent" if percent else "number", digits, min(decimals, 15)))
        if kind == "date":
            return self.given.get("office:date-value", shown).partition("T")[0]
        if kind == "boolean":
            return self.given.get("office:boolean-value", shown)
        if kind == "time" and (parts := _DURATION.fullmatch(self.given.get("office:time-value", ""))):
            hours, minutes, seconds = map(float, parts.groups())
            shape = Shape("duration" if seconds or shown.count(":") > 1 else "clock")
            return number_cell((hours * 3600 + minutes * 60 + seconds) / 86400, shape)
        return self.given.get("office:string-value") or shown


class _Document:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.hidden_styles: set[str] = set()
        self.opened: dict[str, dict[str, str]] = {}
        self.line, self.column = 1, 0
        self.row: list[tuple[int, _Cell, str]] = []
        self.cell = _Cell({})
        self.in_paragraph = False

    def start(self, tag: str, given: dict[str, str]) -> None:
        if tag in _CELLS:
            self.cell = _Cell(given)
        elif tag == "p":
            self.book.count(1)
            self.cell.paragraphs.append([])
            self.in_paragraph = True
        elif tag in ("s", "tab", "line-break"):
            self.text("\n" if tag == "line-break" else " " * min(int(given.get("text:c", 1)), 100))
        elif tag in ("table", "table-row", "style"):
            self.opened[tag] = given
            self.line = 1 if tag == "table" else self.line
        elif tag == "table-properties" and given.get("table:display") == "false":
            self.hidden_styles.add(self.opened["style"]["style:name"])

    def text(self, text: str) -> None:
        if self.in_paragraph and self.cell.paragraphs:
            self.cell.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if tag == "p":
            self.in_paragraph = False
        elif tag in _CELLS:
            if value := self.cell.value():
                self.row.append((self.column, self.cell, value))
            self.column += self.cell.count("columns-repeated")
        elif tag == "table-row":
            self.end_row(_Cell(self.opened[tag]).count("rows-repeated"))
        elif tag == "table":
            given = self.opened[tag]
            self.book.close_sheet(given.get("table:name", ""), given.get("table:style-name") in self.hidden_styles)

    def end_row(self, repeats: int) -> None:
        for first, cell, value in self.row:
            rows, columns = cell.count("rows-spanned"), cell.count("columns-spanned")
            for line in range(self.line, self.line + repeats):
                for column in range(first, first + cell.count("columns-repeated")):
                    self.book.put(line, column, value)
                if rows * columns > 1:
                    self.book.merge(line, first, line + rows - 1, first + columns - 1)
        self.line, self.column, self.row = self.line + repeats, 0, []


def read_ods(archive: zipfile.ZipFile, book: Book) -> None:
    document, aside = _Document(book), 0
    for kind, name, given in book.events(archive, "content.xml"):
        if kind != TEXT and name in _ASIDES:
            aside += 1 if kind == START else -1
        elif aside:
            continue
        elif kind == START:
            document.start(name, given)
        elif kind == END:
            document.end(name)
        else:
            document.text(name)
