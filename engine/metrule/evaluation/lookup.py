"""Table look-up, which never extrapolates."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from typing import Any

from metrule.expressions import reals
from metrule.expressions.reals import Number
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Axis, Key, Table


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    column: int
    weight: Number


def covers(key: Key, x: Number | str) -> bool:
    if isinstance(x, str) or key.is_word:
        return key.text == x
    return all(RELATIONS[sign](reals.compare(x, end), 0) for sign, end in key.ends)


def _weights(axis: Axis, x: Any) -> list[tuple[int, Number]]:
    keys, one = axis.keys, Fraction(1)
    if axis.match in ("exact", "interval"):
        return next(([(index, one)] for index, key in enumerate(keys) if covers(key, x)), [])
    upper = bisect_left(keys, 0, key=lambda key: reals.compare(key.point, x))
    if covers(keys[nearest := min(upper, len(keys) - 1)], x):
        return [(nearest, one)]
    if upper in (0, len(keys)):
        return []
    low, high = keys[upper - 1].point, keys[upper].point
    if axis.match == "log":
        share = reals.divide(reals.log(reals.divide(x, low)), reals.log(high / low))
    else:
        share = reals.divide(x - low, high - low)
    return [(upper - 1, one - share), (upper, share)]


def cells_at(table: Table, arguments: Sequence[Any]) -> list[Cell]:
    """The cells that make up the result, with their weights; none outside the table."""
    rows, *rest = (_weights(axis, x) for axis, x in zip(table.axes, arguments, strict=True))
    columns = rest[0] if rest else [(0, Fraction(1))]
    return [Cell(row, column, a * b) for (row, a), (column, b) in product(rows, columns)]


def interpolated(table: Table, cells: list[Cell]) -> Number:
    figures = [table.cells[cell.row][cell.column] for cell in cells]
    if len(set(figures)) == 1:
        return figures[0]
    return reals.total(cell.weight * figure for cell, figure in zip(cells, figures, strict=True))
