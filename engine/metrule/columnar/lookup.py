"""Table look-up on columns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from metrule.columnar.arithmetic import ZERO, add, decide, difference, divide, log, multiply, relate, subtract
from metrule.columnar.column import (
    KNOWN,
    REASON,
    UNSURE,
    Array,
    Column,
    constant,
    constants,
    either,
    marked,
    merged,
    tidy,
)
from metrule.rulesets.model import Axis, Key, Table

Words = Callable[[str], Column]
_figures = lru_cache(maxsize=256)(lambda numbers: constants(list(numbers)))


@dataclass(frozen=True)
class _Position:
    """The key at or before each argument and, on an axis that interpolates, the share of the way to the next."""

    index: Array
    status: Array
    share: Column | None = None


def _covers(key: Key, x: Column, word: Words) -> Column:
    if key.is_word:
        return relate("==", x, word(key.text))
    if key.low is not None and key.low == key.high and not (key.low_open or key.high_open):
        return relate("==", x, constant(key.low))
    return decide([relate(sign, x, constant(end)) for sign, end in key.ends], False)


def _matched(axis: Axis, x: Column, word: Words) -> _Position:
    index, status = np.full(1, -1), KNOWN
    for place, key in reversed(list(enumerate(axis.keys))):
        covered = _covers(key, x, word)
        index, status = np.where(covered.value, place, index), merged(status, covered.status)
    return _Position(np.maximum(index, 0), marked(tidy(status), index < 0, REASON))


def _bracketed(axis: Axis, x: Column, word: Words) -> _Position:
    points, last = _figures(tuple(key.point for key in axis.keys)), len(axis.keys) - 1
    nearest = np.searchsorted((points.value[1:] + points.value[:-1]) / 2, x.value)
    side, status = difference(x, points.take(nearest))
    status = marked(status, x.error > np.diff(points.value).min(initial=np.inf) / 8, UNSURE)
    below, above = (nearest == 0) & (side < 0), (nearest == last) & (side > 0)
    for beyond, key in ((below, axis.keys[0]), (above, axis.keys[-1])):
        if beyond.any():
            covered = _covers(key, x, word)
            status = marked(marked(status, beyond & (covered.status != 0), UNSURE), beyond & ~covered.value, REASON)
    on_key = (side == 0) | below | above
    index = nearest - ((side < 0) & ~below)
    low, high = points.take(index), points.take(np.minimum(index + 1, last))
    if axis.match == "log":
        share = divide(log(divide(x, low)), log(divide(high, low)))
    else:
        share = divide(subtract(x, low), subtract(high, low))
    share = either(on_key, ZERO, share)
    return _Position(index, marked(status, share.status != 0, UNSURE), share.with_status(KNOWN))


def _blend(position: _Position, count: int, at: Callable[[Array], Column]) -> Column:
    low = at(position.index)
    if position.share is None or position.share is ZERO:
        return low
    step = subtract(at(np.minimum(position.index + 1, count - 1)), low)
    flat = (position.share.error == 0) | (step.error == 0)
    return either(flat, low, add(low, multiply(step, position.share)))


def look_up(table: Table, args: list[Column], word: Words) -> Column:
    row, *rest = (
        (_matched if axis.match in ("exact", "interval") else _bracketed)(axis, x, word)
        for axis, x in zip(table.axes, args, strict=True)
    )
    column = rest[0] if rest else _Position(np.zeros(1, np.intp), KNOWN)
    cells, width = _figures(tuple(cell for line in table.cells for cell in line)), len(table.cells[0])
    found = _blend(row, len(table.cells), lambda i: _blend(column, width, lambda j: cells.take(i * width + j)))
    # An argument that is absent is no reason for the other to be out of range.
    given = merged(*(x.status for x in args))
    status = merged(row.status, column.status)
    return found.with_status(status if given is KNOWN else tidy(np.where(given != 0, given, status)))
