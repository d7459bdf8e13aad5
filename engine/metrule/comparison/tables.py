"""The cells, rows and columns in which two tables differ."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from fractions import Fraction
from itertools import zip_longest

from metrule.base.wording import Text, joined, same
from metrule.expressions.rounding import figure
from metrule.expressions.units import display_unit, parse_unit
from metrule.rulesets.model import Axis, Table

Difference = tuple[str, str, Text, Text]


@dataclass(frozen=True)
class TableCells:
    """A table under headings that are equal whenever they mean the same, whatever their unit or spelling."""

    rows: dict[Hashable, str]
    columns: dict[Hashable, str]
    cells: dict[tuple[Hashable, Hashable], tuple[Fraction, str]]


def grid(table: Table | None) -> TableCells:
    if table is None or not table.axes:
        return TableCells({}, {}, {})
    rows = _headings(table.axes[0])
    columns: dict[Hashable, str] = _headings(table.axes[1]) if len(table.axes) > 1 else {None: ""}
    scale = parse_unit(table.unit).scale
    cells = {
        (row, column): (table.cells[i][j] * scale, table.texts[i][j])
        for i, row in enumerate(rows)
        for j, column in enumerate(columns)
    }
    return TableCells(rows, columns, cells)


def _headings(axis: Axis) -> dict[Hashable, str]:
    scale, found = parse_unit(axis.unit).scale, dict[Hashable, str]()
    for index, key in enumerate(axis.keys):
        ends = tuple(None if end is None else end * scale for end in (key.low, key.high))
        mark: Hashable = key.text if key.is_word else (*ends, key.low_open, key.high_open)
        found[(mark, index) if mark in found else mark] = key.text
    return found


def changed_cells(old: TableCells, new: TableCells) -> set[tuple[Hashable, Hashable]]:
    """Those that stand in one table only, or hold another figure."""
    both = old.cells.keys() & new.cells.keys()
    return (old.cells.keys() ^ new.cells.keys()) | {at for at in both if old.cells[at][0] != new.cells[at][0]}


def table_details(old: Table | None, new: Table | None) -> Iterator[Difference]:
    """Each as its aspect, its place, and the old and new text."""
    yield from _lines(old.lines if old else (), new.lines if new else ())
    grids = a, b = grid(old), grid(new)
    if old and new:
        for name, *axes in zip_longest(("rows", "columns"), old.axes, new.axes):
            if (before := _described(axes[0])) != (after := _described(axes[1])):
                yield f"axis-{name}", "", before, after
            order = [[key for key in getattr(x, name) if key in getattr(y, name)] for x, y in (grids, grids[::-1])]
            listed = [joined(getattr(x, name)[key] for key in keys) for x, keys in zip(grids, order, strict=True)]
            if listed[0] != listed[1]:
                yield f"keys-{name}", "", listed[0], listed[1]
    for row, heading in (a.rows | b.rows).items():
        if not (row in a.rows and row in b.rows):
            yield "row", heading, _row(a, row), _row(b, row)
    for column, heading in (a.columns | b.columns).items() if old and new else ():
        if not (column in a.columns and column in b.columns):
            yield "column", heading, _column(a, column), _column(b, column)
    rescaled = old and new and (old.scale, old.unit) != (new.scale, new.unit)
    for at, (number, text) in a.cells.items():
        if at in b.cells and (text != b.cells[at][1] or (number != b.cells[at][0] and not rescaled)):
            texts = (text, b.cells[at][1]) if text != b.cells[at][1] else (figure(number), figure(b.cells[at][0]))
            yield "cell", ", ".join(filter(None, (b.rows[at[0]], b.columns[at[1]]))), *map(same, texts)  # type: ignore[misc]


def _described(axis: Axis | None) -> Text:
    return joined(filter(None, (axis.label, display_unit(axis.unit), axis.match))) if axis else Text()


def _row(table: TableCells, row: Hashable) -> Text:
    return joined(table.cells[row, column][1] for column in table.columns if row in table.rows)


def _column(table: TableCells, column: Hashable) -> Text:
    return joined(table.cells[row, column][1] for row in table.rows if column in table.columns)


def _lines(old: tuple[tuple[Text, ...], ...], new: tuple[tuple[Text, ...], ...]) -> Iterator[Difference]:
    for change, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if change != "equal":
            for pair in zip_longest(old[start:end], new[new_start:new_end], fillvalue=()):
                yield "row", "", joined(pair[0], " | ", " | "), joined(pair[1], " | ", " | ")
