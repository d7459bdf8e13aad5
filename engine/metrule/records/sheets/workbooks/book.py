"""What the workbook formats share: merged cells, XML as a stream, and the bounds on size."""

from __future__ import annotations

import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from xml.parsers import expat

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.records.cells import Merged, Row, Sheet, struck

START, END, TEXT = range(3)
Event = tuple[int, str, dict[str, str]]


@dataclass
class Book:
    """Collects sheets, whatever size they claim to have. Lines count from one and columns from zero."""

    file: str
    hidden_too: bool = False
    unpackable: int = 0
    sheets: list[Sheet] = field(default_factory=list)
    _rows: dict[int, list[str]] = field(default_factory=dict)
    _merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    _cells: int = 0

    def count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > limits.WORKBOOK_CELLS:
            raise MetruleError(fault("table.too-many-cells", Place(self.file), limit=limits.WORKBOOK_CELLS))

    def put(self, line: int, column: int, cell: str) -> None:
        if not (0 < line <= limits.SHEET_ROWS and 0 <= column < limits.SHEET_COLUMNS):
            bounds = {"rows": limits.SHEET_ROWS, "columns": limits.SHEET_COLUMNS}
            raise MetruleError(fault("table.off-sheet", Place(self.file), path="", mend=None, **bounds))
        row = self._rows.setdefault(line, [])
        self.count(max(column + 1 - len(row), 1))
        row += [""] * (column + 1 - len(row))
        row[column] = cell

    def merge(self, line: int, column: int, last_line: int, last_column: int) -> None:
        self.count(1)
        self._merges.append((line, column, last_line, last_column))

    def close_sheet(self, name: str, hidden: bool) -> None:
        rows = self._rows
        bottom, width = max(rows, default=0), max(map(len, rows.values()), default=0)
        for top, left, last_line, last_column in self._merges:
            if source := "".join(rows.get(top, [])[left : left + 1]) and rows[top][left]:
                cover = Merged()
                cover.source, cover.line, cover.column = source, top, left
                for line in range(top, min(last_line, bottom) + 1):
                    self.count(1)
                    for column in range(left + (line == top), min(last_column + 1, width)) if line in rows else ():
                        self.put(line, column, cover)
        if self.hidden_too or not hidden:
            ordered: list[Row] = sorted(rows.items())
            self.sheets.append(Sheet(self.file, name or "?", lambda: ordered))
        self._rows, self._merges = {}, []

    def unpacked(self, archive: zipfile.ZipFile, member: str) -> Iterator[bytes]:
        self.unpackable -= archive.getinfo(member).file_size
        if self.unpackable < 0:
            raise MetruleError(fault("table.unpacks-too-large", Place(self.file), limit=limits.UNPACKED_BYTES // 2**20))
        with archive.open(member) as stream:
            while chunk := stream.read(2**18):
                yield chunk


def xml_events(chunks: Iterable[bytes], encoding: str | None = None) -> Iterator[Event]:
    """Elements lose their prefixes; attributes keep them."""
    pending: list[Event] = []
    nothing: dict[str, str] = {}
    parser = expat.ParserCreate(encoding)
    parser.buffer_text = True
    parser.StartElementHandler = lambda tag, given: pending.append((START, tag.rpartition(":")[2], given))
    parser.EndElementHandler = lambda tag: pending.append((END, tag.rpartition(":")[2], nothing))
    parser.CharacterDataHandler = lambda text: pending.append((TEXT, text, nothing))
    parser.EntityDeclHandler = _refuse_entity
    for chunk in chain(chunks, [None]):
        parser.Parse(chunk or b"", chunk is None)
        yield from pending
        pending.clear()


def unprefixed(attributes: dict[str, str]) -> dict[str, str]:
    return {key.rpartition(":")[2]: value for key, value in attributes.items()}


def rich_text(runs: Iterable[tuple[str, bool]]) -> str:
    """Runs of text, each with whether it is struck through."""
    listed = list(runs)
    whole = "".join(text for text, _ in listed)
    if not any(is_struck and text.strip() for text, is_struck in listed):
        return whole
    return struck(whole, "".join(text for text, is_struck in listed if not is_struck))


def _refuse_entity(*_: object) -> None:
    raise ValueError("no spreadsheet declares entities")
