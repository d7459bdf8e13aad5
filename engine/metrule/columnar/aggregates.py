"""Aggregates over the members of each owner. The caller sees to the statuses of the members themselves."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from itertools import accumulate

import numpy as np

from metrule.columnar.arithmetic import ONE, SAFETY, ZERO, difference, divide, multiply, negate, subtract
from metrule.columnar.column import (
    KNOWN,
    REASON,
    ROUNDING,
    UNSURE,
    Array,
    Column,
    Slack,
    either,
    filled,
    marked,
    merged,
    whole,
)
from metrule.columnar.members import changes
from metrule.columnar.segments import Segments


def _largest_slack(a: Column, within: Segments) -> Slack:
    return within.reduce(np.maximum, a.slack) if isinstance(a.slack, np.ndarray) else a.slack


def total(a: Column, within: Segments) -> Column:
    if a not in within.totals:
        within.totals[a] = _total(a, within)
    return within.totals[a]


def _total(a: Column, within: Segments) -> Column:
    # Each addition rounds a partial sum, and none exceeds the sum of the magnitudes.
    error = a.size * (a.relative + within.widest * ROUNDING)
    error = error if a.absolute is None else error + a.absolute
    with np.errstate(over="ignore"):
        slack = np.power(_largest_slack(a, within), _different_denominators(a, within))
    return Column(within.total(a.value), KNOWN, within.total(error), 0.0, a.grid, slack if slack.ndim else float(slack))


def _different_denominators(a: Column, within: Segments) -> Array | int:
    """At most. Repeats against one nominal figure share theirs, and it is their means that often tie."""
    if a.divisor is None or len(a.divisor) == 1:
        return within.widest if a.divisor is None else 1
    if np.count_nonzero(fresh := changes(a.divisor)) > 0.9 * within.size:
        return within.widest
    fresh[within.starts] = True
    return within.total(fresh)


def _averaged(summed: Column, within: Segments) -> Column:
    value, error = summed.value / within.counts, summed.error / within.counts
    return Column(value, KNOWN, error, ROUNDING, summed.grid, summed.slack * within.widest)


def stdev(a: Column, within: Segments) -> Column:
    summed = total(a, within)
    deviations = a.value - within.spread(summed.value / within.counts)
    value = np.sqrt(within.total(deviations * deviations) / (within.counts - 1))
    # It is a seminorm: an error in the members, or in their mean, moves it by no more than the sum of those errors.
    result = Column(value, KNOWN, 2 * summed.error, (within.widest + 4) * ROUNDING)
    # Members that differ at all do so by a step of their grid.
    slack = _largest_slack(a, within)
    steps = (value + SAFETY * result.error) * (slack * slack * a.grid * math.sqrt(2 * within.widest))
    return either(steps < 1, ZERO, result).with_status(marked(KNOWN, within.counts < 2, REASON))


def _outermost(pick: np.ufunc, a: Column, within: Segments) -> Column:
    # The largest of the errors would do, but their sum is quicker to find.
    absolute = None if a.absolute is None else within.total(a.absolute)
    return Column(within.reduce(pick, a.value), KNOWN, absolute, a.relative, a.grid, _largest_slack(a, within), a.typed)


least, greatest = partial(_outermost, np.minimum), partial(_outermost, np.maximum)


def extreme(a: Column, within: Segments) -> Column:
    low, high = least(a, within), greatest(a, within)
    side, status = difference(high, negate(low))
    return either(side >= 0, high, low).with_status(status)


def _neighbours(a: Column, within: Segments) -> tuple[Column, Array, Array, Array]:
    """Each member's successor, the sign of the step to it, which members have one, and each owner's status."""
    followed = np.ones(within.size, bool)
    followed[within.lasts] = False
    successor = a.take(np.arange(within.size) + followed)
    step, status = difference(successor, a)
    return successor, step, followed, marked(KNOWN, within.any(followed & (status != 0)), UNSURE)


def descending(a: Column, within: Segments) -> Column:
    _, step, followed, status = _neighbours(a, within)
    return whole(~within.any(followed & (step > 0)), status)


def distinct(a: Column, within: Segments) -> Column:
    _, step, followed, status = _neighbours(a.take(within.ranked(a.value)), within)
    return whole(1.0 + within.total(followed & (step != 0)), status)


def _gap(pick: np.ufunc, a: Column, within: Segments) -> Column:
    ranked = a.take(within.ranked(a.value))
    successor, _, followed, status = _neighbours(ranked, within)
    # The last member has no step of its own, and repeats the one before.
    steps = subtract(successor, ranked).take(np.arange(within.size) - ~followed)
    return _outermost(pick, steps, within).with_status(marked(status, within.counts < 2, REASON))


def fit(ys: Column, xs: Column, within: Segments, degree: int) -> list[Column]:
    """The coefficients of the least-squares polynomial, lowest first, from the normal equations."""
    different = distinct(xs, within)
    enough = marked(different.status, different.value <= degree, REASON)
    size = degree + 1
    powers = list(accumulate([xs] * (2 * degree), multiply, initial=ONE))
    sums = [total(each, within).with_status(enough) for each in powers]
    rows = [[*sums[n : n + size], total(multiply(powers[n], ys), within)] for n in range(size)]
    for pivot in range(size):
        rows[pivot] = [divide(cell, rows[pivot][pivot]) for cell in rows[pivot]]
        for index, row in enumerate(rows):
            if index != pivot:
                rows[index] = [subtract(a, multiply(row[pivot], b)) for a, b in zip(row, rows[pivot], strict=True)]
    return [row[-1].with_status(merged(row[-1].status, enough)) for row in rows]


def quantified(flags: Column, within: Segments, deciding: bool) -> Column:
    """`any` (which True decides) or `all` (which False decides), statuses included."""
    decided, status = within.any(flags.holds(deciding)), within.statuses(flags.status)
    return whole(decided if deciding else ~decided, status if status is KNOWN else status * ~decided)


def narrowed(keep: Array, within: Segments) -> tuple[Array, Segments, Array]:
    """The members to keep, their segments, and the owners left with none. Such an owner keeps one for form's sake."""
    keep = filled(keep, within.size).copy()
    empty = ~within.any(keep)
    keep[within.starts[empty]] = True
    return np.flatnonzero(keep), Segments(within.total(keep).astype(np.intp)), empty


# One that is not listed here is left to the exact evaluator.
AGGREGATES: dict[str, Callable[..., Column]] = {
    "mean": lambda a, within: _averaged(total(a, within), within),
    "sum": total,
    "min": least,
    "max": greatest,
    "count": lambda _, within: whole(within.counts.astype(float)),
    "distinct": distinct,
    "stdev": stdev,
    "spread": lambda a, within: subtract(greatest(a, within), least(a, within)),
    "extreme": extreme,
    "first": lambda a, within: a.take(within.starts),
    "last": lambda a, within: a.take(within.lasts),
    "descending": descending,
    "min_gap": partial(_gap, np.minimum),
    "max_gap": partial(_gap, np.maximum),
    "fit": lambda ys, xs, within, degree, power: fit(ys, xs, within, degree)[power],
}
