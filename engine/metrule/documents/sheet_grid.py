"""Marked sheets laid out as grids. A large sheet is cut down to its start, its end and its faults."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice

from metrule.base.faults import Fault, shortened
from metrule.base.wording import Text, joined, same
from metrule.forms.field_choices import field_labels
from metrule.forms.pointed_lines import is_wording
from metrule.forms.sheet_reading import SheetReading
from metrule.records.cells import column_letters
from metrule.records.marks import USES
from metrule.records.sheets.marked import MarkedCell, MarkedSheet

# Cells in all the grids of a page, apart from those in faulty rows.
_CELLS = 12_000
_ROWS, _FEWEST_ROWS, _LAST_ROWS, _COLUMNS = 200, 10, 5, 60
# A file with more faulty rows than this has one fault many times over.
MOST_FAULTS = 1000
_LONGEST_GAP = 2
_LONGEST_TEXT = 300


@dataclass(frozen=True)
class Gap:
    """Rows or columns that are left out."""

    first: int
    last: int
    is_blank: bool = False


@dataclass(frozen=True)
class Box:
    """A place in the grid. It spans `rows` and `columns` of those shown. `tag` names its field, once for a column."""

    line: int
    column: int
    id: str = ""
    cell: MarkedCell | None = None
    rows: int = 1
    columns: int = 1
    labels: Text = field(default_factory=Text)
    tag: Text = field(default_factory=Text)
    faults: tuple[Fault, ...] = ()

    @property
    def address(self) -> str:
        return f"{column_letters(self.column - 1)}{self.line}"

    @property
    def use(self) -> str:
        return self.cell.use if self.cell else "fault" if self.faults else ""

    @property
    def text(self) -> str:
        text = self.cell.text if self.cell else ""
        return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"

    @property
    def is_wording(self) -> bool:
        return self.cell is not None and is_wording(self.cell)


def _with_gaps(kept: set[int], filled: set[int]) -> list[int | Gap]:
    """In order, with a few blank ones between them as they are, and a gap for the others."""
    found: list[int | Gap] = []
    ends = sorted(kept)
    for before, number in zip([0, *ends], [*ends, max(filled | kept, default=0) + 1], strict=True):
        between = range(before + 1, number)
        is_blank = filled.isdisjoint(between)
        found += between if is_blank and len(between) <= _LONGEST_GAP else [Gap(before + 1, number - 1, is_blank)]
        found += [number] if number in kept else []
    return found


def _first(numbers: Iterable[int], count: int) -> set[int]:
    return set(islice(dict.fromkeys(numbers), count))


class Grid:
    """`faults` are by line and column, and may be at blank cells. `room` is for the cells of rows without one."""

    def __init__(
        self,
        sheet: MarkedSheet,
        id: str,
        faults: dict[tuple[int, int], list[Fault]],
        room: int,
        labels: dict[str, Text],
    ) -> None:
        self.name, self.id, self.faults, self.labels = sheet.name, id, faults, labels
        self.cells = {(cell.line, cell.column): cell for cell in sheet.cells}
        lines, columns = sorted({c.line for c in sheet.cells}), sorted({c.column for c in sheet.cells})
        doubted = [cell for cell in sheet.cells if cell.use in ("fault", "unread")]
        kept = {*columns[:_COLUMNS], *_first((c.column for c in doubted), _COLUMNS), *(column for _, column in faults)}
        merged = (c.column + step for c in sheet.cells if c.columns > 1 for step in range(min(c.columns, _COLUMNS)))
        self.columns = _with_gaps(kept | {each for each in merged if each <= _COLUMNS}, set(columns))
        count = max(min(room // max(len(self.columns), 1), _ROWS), _FEWEST_ROWS)
        kept = {*lines[:count], *lines[-_LAST_ROWS:], *_first((c.line for c in doubted), count)}
        kept |= {line for line, _ in faults}
        self.lines = _with_gaps(kept, set(lines))
        self.rows_left_out = len(set(lines) - kept)
        self.columns_left_out = len(set(columns) - set(self.columns))

    def letters(self, column: int) -> str:
        return column_letters(column - 1)

    def anchor(self, line: int, column: int) -> str:
        return f"{self.id}-{self.letters(column)}{line}"

    def rows(self) -> Iterator[tuple[int | Gap, list[Box | Gap]]]:
        covered: set[tuple[int, int]] = set()
        above: dict[int, tuple[str, ...]] = {}
        for down, line in enumerate(self.lines):
            boxes: list[Box | Gap] = []
            for across, column in enumerate(() if isinstance(line, Gap) else self.columns):
                if isinstance(column, Gap):
                    boxes.append(column)
                elif isinstance(line, int) and (line, column) not in covered:
                    box = self._box(line, column, self.lines[down:], self.columns[across:], above)
                    covered.update((line + r, column + c) for r in range(box.rows) for c in range(box.columns))
                    boxes.append(box)
            yield line, boxes

    def _box(
        self,
        line: int,
        column: int,
        lines: list[int | Gap],
        columns: list[int | Gap],
        above: dict[int, tuple[str, ...]],
    ) -> Box:
        cell, faults = self.cells.get((line, column)), tuple(self.faults.get((line, column), ()))
        if cell is None:
            return Box(line, column, self.anchor(line, column) if faults else "", faults=faults)
        size = _span(lines, line, cell.rows), _span(columns, column, cell.columns)
        labels = (
            joined(self.labels.get(name) or same(shortened(name.removeprefix("about."))) for name in cell.names)
            if cell.names
            else Text()
        )
        tag = labels if above.get(column) != cell.names else Text()
        above[column] = cell.names
        return Box(line, column, self.anchor(line, column), cell, *size, labels, tag, faults)


def _span(shown: list[int | Gap], start: int, size: int) -> int:
    """A merged cell ends where the grid is cut."""
    return next((step for step in range(size) if shown[step : step + 1] != [start + step]), size)


class Grids:
    """`faults` are the first of the reading's, each with the id of its cell if it has one."""

    def __init__(self, reading: SheetReading) -> None:
        listed = reading.faults[:MOST_FAULTS]
        labels, room = field_labels(reading.rules, reading.method), _CELLS // max(len(reading.sheets), 1)
        self.sheets: list[Grid] = []
        self.anchors: dict[Fault, str] = {}
        for index, sheet in enumerate(reading.sheets):
            at = _faults_on(sheet, reading.name, listed)
            self.sheets.append(grid := Grid(sheet, f"s{index + 1}", at, room, labels))
            self.anchors |= {each: grid.anchor(*place) for place, found in at.items() for each in found}
        self.faults = [(each, self.anchors.get(each, "")) for each in listed]
        self.faults_left_out = len(reading.faults) - len(listed)
        counts = Counter(cell.use for cell in chain.from_iterable(sheet.cells for sheet in reading.sheets))
        self.counts = {use: counts[use] for use in USES}


def _faults_on(sheet: MarkedSheet, file: str, faults: Iterable[Fault]) -> dict[tuple[int, int], list[Fault]]:
    found: dict[tuple[int, int], list[Fault]] = {}
    merged = [cell for cell in sheet.cells if cell.rows * cell.columns > 1]
    for each in faults:
        place = each.place
        if place.file == file and place.line and place.column and place.cell.rpartition("!")[0] == sheet.name:
            covers = (
                c for c in merged if 0 <= place.line - c.line < c.rows and 0 <= place.column - c.column < c.columns
            )
            owner = next(covers, place)
            found.setdefault((owner.line, owner.column), []).append(each)
    return found
