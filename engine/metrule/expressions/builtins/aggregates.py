"""The built-in aggregates, which run over the members of a group or the readings of a list."""

from __future__ import annotations

from fractions import Fraction
from functools import cmp_to_key
from itertools import pairwise
from typing import Any

from metrule.expressions import reals
from metrule.expressions.builtins.model import BuiltIn, Is
from metrule.expressions.reals import BY_SIZE, DomainError, Number, greatest, least, order

_LEVERAGE_STEPS = 40


def mean(values: list[Number]) -> Number:
    return reals.total(values) * Fraction(1, len(values))


def median(values: list[Number]) -> Number:
    ranked = sorted(values, key=BY_SIZE)
    return mean(ranked[(len(ranked) - 1) // 2 : len(ranked) // 2 + 1])


def stdev(values: list[Number]) -> Number:
    centre = mean(values)
    squares = reals.total(reals.power(value - centre, Fraction(2)) for value in values)
    return reals.sqrt(squares * Fraction(1, len(values) - 1))


def extreme(values: list[Number]) -> Number:
    low, high = least(values), greatest(values)
    return high if reals.sign(high + low) >= 0 else low


def gaps(values: list[Number]) -> list[Number]:
    return [b - a for a, b in pairwise(sorted(values, key=BY_SIZE))]


def distinct(values: list[Any]) -> Fraction:
    ranked = sorted(values, key=cmp_to_key(order))
    return Fraction(bool(values) + sum(order(a, b) != 0 for a, b in pairwise(ranked)))


def fit(ys: list[Number], xs: list[Number], degree: int) -> list[Number]:
    """The coefficients of the least-squares polynomial, lowest first, from the normal equations."""
    if distinct(xs) <= degree:
        raise DomainError("too-few-points")
    size = degree + 1
    powers = [[reals.power(x, Fraction(n)) for x in xs] for n in range(2 * degree + 1)]
    sums = [reals.total(row) for row in powers]
    rows = [[*sums[n : n + size], reals.total(p * y for p, y in zip(powers[n], ys, strict=True))] for n in range(size)]
    for pivot in range(size):
        rows[pivot] = [reals.divide(cell, rows[pivot][pivot]) for cell in rows[pivot]]
        for index, row in enumerate(rows):
            if index != pivot:
                rows[index] = [cell - row[pivot] * above for cell, above in zip(row, rows[pivot], strict=True)]
    return [row[-1] for row in rows]


def max_leverage(xs: list[Number], degree: int) -> Number:
    """Sums the squares of the polynomials that are orthonormal over the members, found by their recurrence."""
    if distinct(xs) <= degree:
        raise DomainError("too-few-points")
    low, high, size = least(xs), greatest(xs), len(xs)
    places = [*xs, *(low + (high - low) * Fraction(n, _LEVERAGE_STEPS) for n in range(_LEVERAGE_STEPS + 1))]
    before: list[Number] = [Fraction(0)] * len(places)
    current: list[Number] = [Fraction(1)] * len(places)
    leverages: list[Number] = [Fraction(1, size)] * len(places)
    norm: Number = Fraction(size)
    ratio: Number = Fraction(0)
    for _ in range(degree):
        centre = reals.divide(reals.total(x * p * p for x, p in zip(xs, current, strict=False)), norm)
        following = [(x - centre) * p - ratio * q for x, p, q in zip(places, current, before, strict=True)]
        squares = reals.total(p * p for p in following[:size])
        before, current, norm, ratio = current, following, squares, reals.divide(squares, norm)
        leverages = [h + reals.divide(p * p, norm) for h, p in zip(leverages, current, strict=True)]
    return greatest(leverages[size:])


_GROWING = Is.TOTAL | Is.RISING | Is.SIGNED_AS_MEMBERS
_PICKED = _GROWING | Is.BETWEEN | Is.PICKED | Is.WHOLE_OF_WHOLES
_SIZE = Is.TOTAL | Is.NOT_NEGATIVE
# fmt: off
AGGREGATES = {each.name: each for each in (
    BuiltIn("mean(x)", ("quantity",), "same", mean, "mean(x) = 2", _GROWING | Is.BETWEEN),
    BuiltIn("median(x)", ("quantity",), "same", median, "median(x * x) = 12.5", _GROWING | Is.BETWEEN),
    BuiltIn("sum(x)", ("quantity",), "same", reals.total, "sum(x) = 12", _GROWING | Is.WHOLE_OF_WHOLES, "the total"),
    BuiltIn("min(x)", ("quantity",), "same", least, "min(x) = -6", _PICKED, "the smallest"),
    BuiltIn("max(x)", ("quantity",), "same", greatest, "max(x) = 9", _PICKED, "the largest"),
    BuiltIn("count(x)", ("members",), "plain", lambda x: Fraction(len(x)), "count(x) = 6", _SIZE | Is.COUNT | Is.RISING,
            "also of a group, as in `count(runs)`", fewest=0),
    BuiltIn("distinct(x)", ("anything",), "plain", distinct, "distinct(x) = 5", _SIZE | Is.COUNT, fewest=0),
    BuiltIn("stdev(x)", ("quantity",), "same", stdev, "stdev(x) = 4.898979", _SIZE | Is.SHOWN_WITH_MEAN, fewest=2),
    BuiltIn("spread(x)", ("quantity",), "same", lambda x: greatest(x) - least(x), "spread(x) = 15", _SIZE),
    BuiltIn("extreme(x)", ("quantity",), "same", extreme, "extreme(x - b) = -8",
            Is.TOTAL | Is.BETWEEN | Is.SIGNED_AS_MEMBERS, "of two equal ones, the positive"),
    BuiltIn("first(x)", ("anything",), "same", lambda x: x[0], "first(x) = 3", _PICKED, "the first in the record"),
    BuiltIn("last(x)", ("anything",), "same", lambda x: x[-1], "last(x) = 9", _PICKED, "the last in the record"),
    BuiltIn("descending(x)", ("quantity",), "flag", lambda x: all(order(a, b) >= 0 for a, b in pairwise(x)),
            "descending(x) = False", Is.TOTAL),
    BuiltIn("min_gap(x)", ("quantity",), "same", lambda x: least(gaps(x)), "min_gap(x) = 0", _SIZE, fewest=2),
    BuiltIn("max_gap(x)", ("quantity",), "same", lambda x: greatest(gaps(x)), "max_gap(x) = 7", _SIZE, fewest=2),
    BuiltIn("any(test)", ("flag",), "flag", any, "any(x > a) = True", Is.TOTAL | Is.SETTLED_BY_ONE),
    BuiltIn("all(test)", ("flag",), "flag", all, "all(x > a) = False", Is.TOTAL | Is.SETTLED_BY_ONE),
    BuiltIn("fit(y, x, n, k)", ("plain",) * 4, "plain", lambda y, x, n, k: fit(y, x, n)[k],
            "fit(b * x**2 + a * x, x, 2, 1) = 0.5", settings=2),
    BuiltIn("max_leverage(x, n)", ("plain",) * 2, "plain", max_leverage, "max_leverage(x, 3) = 2.061005", Is.POSITIVE,
            f"sought in {_LEVERAGE_STEPS} even steps. Above 1, the fit is less sure in a gap than a single point is",
            settings=1),
)}
# fmt: on
