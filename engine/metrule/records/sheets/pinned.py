"""Take the cells that a mapping pins or ignores out of a sheet, before the rest is cut."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, takewhile

from metrule.base.faults import MetruleError
from metrule.records.cells import Merged, Row, Sheet, filled, text_at
from metrule.records.marks import Marks
from metrule.records.pins import Area, Pin
from metrule.records.sheets.cutting.blocks import Pair, Piece
from metrule.records.sheets.cutting.texts import is_value, unnumbered
from metrule.records.sheets.headings import mapped_to_nothing
from metrule.records.sheets.lookup import Lookup
from metrule.records.sheets.parts import WholeTable
from metrule.records.words import folded


def without_ignored(sheet: Sheet, areas: tuple[Area, ...], marks: Marks) -> Sheet:
    own = [area for area in areas if area.sheet in ("", sheet.name)]

    def kept(line: int, column: int, cell: str) -> str:
        at = (cell.line, cell.column) if isinstance(cell, Merged) else (line, column)
        if not any(area.holds(*at) for area in own):
            return cell
        if cell.strip():
            marks.add(sheet.place(line, column), "ignored")
        return ""

    def rows() -> Iterator[Row]:
        return ((line, [kept(line, *cell) for cell in enumerate(cells)]) for line, cells in sheet.rows())

    return replace(sheet, rows=rows) if own else sheet


class Pinned:
    """`blocks` are what the pins name, in the order of their lines, and `rest` is the sheet without them."""

    def __init__(self, sheet: Sheet, lookup: Lookup, marks: Marks) -> None:
        self.sheet = self.rest = sheet
        self.marks = marks
        self.blocks: list[Pair | WholeTable] = []
        if not (pins := [pin for pin in lookup.mapping.pins if pin.area.sheet in ("", sheet.name)]):
            return
        self.rows = dict(sheet.rows())
        self.left = {line: list(cells) for line, cells in self.rows.items()}
        for pin in pins:
            for name in (name for name in pin.fields if name and not lookup.meanings(name)):
                raise MetruleError(mapped_to_nothing(name, pin.place, "pins", lookup.names))
            for area in self._areas(pin):
                self._take(pin, area)
        self.blocks.sort(key=lambda block: block.line if isinstance(block, WholeTable) else block.label.place.line)
        self.rest = replace(sheet, rows=self.left.items)

    def _areas(self, pin: Pin) -> Iterator[Area]:
        if not pin.label:
            yield pin.area
        for line, cells in self.rows.items() if pin.label else ():
            for column, text in filled(cells):
                if folded(pin.label) in (folded(text), folded(unnumbered(text))):
                    self._take_heading(line, column)
                    yield pin.area.moved(line - 1, column)

    def _take(self, pin: Pin, area: Area) -> None:
        if pin.holds == "heading":
            if area.left < len(cells := self.left.get(area.top, [])):
                cells[:] = [_renamed(cell, area, index, pin.fields[0]) for index, cell in enumerate(cells)]
            for cells in (cells for line, cells in self.left.items() if line > area.top):
                cells[:] = [_renamed(c, area, -1, pin.fields[0]) for c in cells]
            return
        lines, columns = self._extent(pin, area)
        grid = [[self._piece(line, column, pin.holds != "field") for column in columns] for line in lines]
        if pin.holds == "field":
            if values := tuple(piece for row in grid for piece in row if piece):
                self.blocks.append(Pair(Piece(pin.fields[0], values[0].place), values))
                before = [index for index, _ in filled(self.rows.get(area.top, ())) if index < area.left]
                self._take_heading(area.top, before[-1] if before else -1)
            return
        members = grid if pin.holds == "columns" else list(map(list, zip(*grid, strict=True)))
        for index in range(len(pin.fields)):
            self._take_heading(
                *((area.top - 1, area.left + index) if pin.holds == "columns" else (area.top + index, area.left - 1))
            )
        rows = [{index: piece for index, piece in enumerate(member) if piece} for member in members]
        for row in rows:
            for index in [index for index in row if not pin.fields[index]]:
                self.marks.add(row.pop(index).place, "ignored")
        paths = [(Piece(name, pin.place),) if name else () for name in pin.fields]
        self.blocks.append(WholeTable(paths, list(filter(None, rows)), area.top))

    def _extent(self, pin: Pin, area: Area) -> tuple[list[int], list[int]]:
        """An open end reaches to the first blank row, or to the last filled column."""
        widest = max(map(len, self.rows.values()), default=0)
        right = (
            area.left + len(pin.fields) - 1 if pin.holds == "columns" else widest if area.right is None else area.right
        )
        columns = list(range(area.left, min(right, widest + len(pin.fields)) + 1))
        bottom = area.top + len(pin.fields) - 1 if pin.holds == "rows" else area.bottom
        if bottom is not None:
            return list(range(area.top, min(bottom, max(self.rows, default=0) + len(pin.fields)) + 1)), columns
        lines = takewhile(lambda line: any(text_at(self.rows.get(line, ()), i) for i in columns), count(area.top))
        return list(lines), columns

    def _piece(self, line: int, column: int, covered_too: bool) -> Piece | None:
        cells = self.rows.get(line, ())
        if column >= len(cells):
            return None
        self.left[line][column] = ""
        cell = cells[column]
        if isinstance(cell, Merged):
            return Piece(cell.source, self.sheet.place(cell.line, cell.column)) if covered_too else None
        return Piece(cell, self.sheet.place(line, column)) if cell.strip() else None

    def _take_heading(self, line: int, column: int) -> None:
        """The words beside what is pinned are its label, whatever they spell."""
        cells = self.left.get(line, [])
        text = cells[column].rstrip(":： ") if 0 <= column < len(cells) else ""
        if text and not is_value(text) and not any(sign in text for sign in ":："):
            cells[column] = ""
            self.marks.add(self.sheet.place(line, column), "heading")


def _renamed(cell: str, area: Area, index: int, name: str) -> str:
    if isinstance(cell, Merged) and (cell.line, cell.column) == (area.top, area.left):
        cover = Merged()
        cover.source, cover.line, cover.column = name, cell.line, cell.column
        return cover
    return name if index == area.left else cell
