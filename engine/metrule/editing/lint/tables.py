"""Lint for tables: the order of keys, gaps and overlaps between intervals, and entries off the trend."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, pairwise
from statistics import median
from typing import NamedTuple

from metrule.base.faults import Place
from metrule.base.wording import say
from metrule.editing.findings import Finding, finding
from metrule.editing.testing.mutants import cell_name, row_place
from metrule.evaluation.lookup import covers
from metrule.expressions.rounding import figure
from metrule.expressions.units import with_unit
from metrule.rulesets.model import Axis, Key, Table

_NEIGHBOURS = 6
_FEWEST_ENTRIES = 5
# An entry is off the trend when it misses by this many times more than its neighbours miss one another.
_OFF_TREND = 8
Point = tuple[float, float]


class _Departure(NamedTuple):
    """How far an entry is from its neighbours' curve, what that gives, and the miss against the curve's roughness."""

    miss: float
    expected: float
    score: float


def table_findings(table: Table) -> Iterator[Finding]:
    for across, axis in enumerate(table.axes):
        places = [table.place if across else row_place(table, index) for index in range(len(axis.keys))]
        if not axis.keys[0].is_word:
            yield from _order(table, axis, places)
        if axis.match == "interval":
            yield from _intervals(table, axis, places)
    yield from _trend(table)


def _order(table: Table, axis: Axis, places: list[Place]) -> Iterator[Finding]:
    """Keys may fall as well as rise, as the text prints them, but not both."""
    starts = [(-math.inf if key.low is None else key.low) for key in axis.keys]
    steps = [(later > earlier) - (later < earlier) for earlier, later in pairwise(starts)]
    against = -1 if sum(steps) >= 0 else 1
    if against in steps:
        index = steps.index(against) + 1
        yield finding(
            "lint.unsorted", table, places[index], key=axis.keys[index].text, before=axis.keys[index - 1].text
        )


def _intervals(table: Table, axis: Axis, places: list[Place]) -> Iterator[Finding]:
    # Each end of an interval and a point on either side of it, in rising order.
    ends = sorted({end for key in axis.keys for _, end in key.ends})
    points = [ends[0] - 1, *(x for low, high in pairwise([*ends, ends[-1] + 2]) for x in (low, (low + high) / 2))]
    holders = [[index for index, key in enumerate(axis.keys) if covers(key, x)] for x in points]
    covered = [index for index, found in enumerate(holders) if found]
    for before, after in pairwise(covered):
        if after > before + 1:
            one, other = holders[before][-1], holders[after][0]
            at = with_unit(figure(points[(before + after) // 2]), axis.unit)
            yield _between("lint.interval-gap", table, places[other], axis.keys[one], axis.keys[other], at)
    pairs = {pair: x for x, found in zip(points, holders, strict=True) for pair in combinations(found, 2)}
    for (one, other), x in pairs.items():
        at = with_unit(figure(x), axis.unit)
        yield _between("lint.interval-overlap", table, places[other], axis.keys[one], axis.keys[other], at)


def _between(key: str, table: Table, place: Place, one: Key, other: Key, at: str) -> Finding:
    return finding(key, table, place, one=one.text, other=other.text, at=at)


def _through(points: Sequence[Point], x: float) -> float:
    """The polynomial through the points, at x."""
    return sum(y * math.prod((x - b) / (a - b) for b, _ in points if b != a) for a, y in points)


def _miss(point: Point, others: Sequence[Point]) -> tuple[float, float]:
    """How far the point is from the parabola through the three nearest others, and what that gives there."""
    expected = _through(sorted(others, key=lambda other: abs(other[0] - point[0]))[:3], point[0])
    return abs(point[1] - expected), expected


def _departures(axis: Axis, texts: Sequence[str]) -> list[_Departure]:
    """One for each entry of a row or column; none if it can have no trend."""
    if len(texts) < _FEWEST_ENTRIES or axis.keys[0].is_word or axis.match == "interval":
        return []
    xs = [math.log(key.point) if axis.match == "log" else float(key.point) for key in axis.keys]
    if len(set(xs)) < len(xs):
        return []
    points, found = list(zip(xs, map(float, texts), strict=True)), []
    for index, point in enumerate(points):
        start = max(0, min(index - _NEIGHBOURS // 2, len(points) - _NEIGHBOURS - 1))
        near = [n for n in range(start, min(start + _NEIGHBOURS + 1, len(points))) if n != index]
        others = [points[n] for n in near]
        last_digit = median(10.0 ** int(Decimal(texts[n]).as_tuple().exponent) for n in near)
        roughness = max(_miss(other, [each for each in others if each is not other])[0] for other in others[1:-1])
        miss, expected = _miss(point, others)
        # At either end the curve is extrapolated, which triples its own error.
        allowance = max(roughness, last_digit / 2) * (3 if index in (0, len(points) - 1) else 1)
        found.append(_Departure(miss, expected, miss / allowance))
    return found


def _stands_out(line: list[_Departure], index: int) -> bool:
    """A slip bends its neighbours' curves too, but less than its own."""
    return bool(line) and _OFF_TREND < line[index].score == max(e.score for e in line[max(0, index - 2) : index + 3])


def _outliers(table: Table) -> Iterator[tuple[int, int, float]]:
    """In a two-way table a slip shows both ways, and a bend in the data only one way."""
    downs = [_departures(table.axes[0], texts) for texts in zip(*table.texts, strict=True)]
    for row, texts in enumerate(table.texts):
        across = _departures(table.axes[1], texts) if len(table.axes) == 2 else []
        for column, down in enumerate(downs):
            lines = [(line, index) for line, index in ((down, row), (across, column)) if line]
            odd = next((line[index] for line, index in lines if _stands_out(line, index)), None)
            if odd and all(line[index].miss >= odd.miss / 2 for line, index in lines):
                yield row, column, odd.expected


def _trend(table: Table) -> Iterator[Finding]:
    for row, column, expected in _outliers(table):
        text, name = table.texts[row][column], cell_name(table, row, column)
        near = figure(Fraction(expected), max(2, len(Decimal(text).as_tuple().digits)))
        mend = say("lint.compare-with-text", key=f"T03 at {name}")
        each = finding("lint.off-trend", table, row_place(table, row), at=name, text=text, near=near, mend=mend)
        yield replace(each, at=name)
