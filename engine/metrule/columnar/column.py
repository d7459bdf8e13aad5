"""A column of floats that knows how far each may be from the exact figure.

Every array has one entry for each member of a level, or a single entry that stands for all of them.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from metrule.columnar.lazy import lazy

Array: TypeAlias = NDArray[Any]
Slack: TypeAlias = float | Array

# Why an entry has no value, as bits. UNSURE means that only the exact evaluator can tell.
MISSING, REASON, INAPPLICABLE, UNSURE = 1, 2, 4, 8
KNOWN: Array = np.zeros(1, np.uint8)
# Twice the error of one correctly rounded operation.
ROUNDING = 2.0**-52
_LARGEST_RELATIVE = 1e-9
_FINEST_GRID = 10**15
_SCALES = 10.0 ** np.arange(10)
_SAMPLE = 64


@dataclass(eq=False)
class Column:
    """Numbers, flags, dates as day numbers, or words as codes. An entry counts only where `status` is 0.

    The exact figure is within `absolute + relative * |value|` of `value`. It is a fraction whose denominator divides
    `grid` times some whole number up to `slack`, which is infinite if nothing of the kind is known. Two such fractions
    are either equal or a known distance apart, and that is how a tie is proved.

    `typed` says that the exact figure is the shortest decimal of the float, so that floats compare as the figures do.
    `exact` is the figure of a constant. Entries with the same `divisor` have the same whole number in their
    denominators.
    """

    value: Array
    status: Array
    absolute: Array | None = None
    relative: float = 0.0
    grid: int = 1
    slack: Slack = math.inf
    typed: bool = False
    exact: Fraction | None = None
    divisor: Array | None = None

    def __post_init__(self) -> None:
        # Products of two relative errors are neglected, so these must stay small.
        if self.relative > _LARGEST_RELATIVE:
            self.absolute, self.relative = self.error, 0.0
        if self.grid > _FINEST_GRID:
            self.grid, self.slack = 1, math.inf
        elif isinstance(self.slack, np.ndarray):
            self.slack = np.where(self.slack > _FINEST_GRID, math.inf, self.slack)
        elif self.slack > _FINEST_GRID:
            self.slack = math.inf

    @lazy
    def size(self) -> Array:
        return np.abs(self.value)

    @lazy
    def magnitudes(self) -> tuple[float, float]:
        """Bounds on the magnitudes of all the floats."""
        low, high = float(np.fmin.reduce(self.value)), float(np.fmax.reduce(self.value))
        return (max(low, -high, 0.0), max(high, -low)) if low <= high else (0.0, 0.0)

    @lazy
    def error(self) -> Array:
        if self.absolute is not None and not self.relative:
            return self.absolute
        error = self.size * self.relative
        return error if self.absolute is None else error + self.absolute

    @property
    def is_void(self) -> bool:
        return all_lack(self.status)

    def with_status(self, status: Array) -> Column:
        if status is self.status:
            return self
        return Column(
            self.value, status, self.absolute, self.relative, self.grid, self.slack, self.typed, None, self.divisor
        )

    def with_value(self, value: Array) -> Column:
        """For a change that keeps each magnitude."""
        return Column(value, self.status, self.absolute, self.relative, self.grid, self.slack, self.typed)

    def rearranged(self, pick: Callable[[Array], Array]) -> Column:
        """The column with its entries repeated, dropped or reordered."""
        if self.exact is not None:
            return self

        def each(part: Any) -> Any:
            return pick(part) if isinstance(part, np.ndarray) and len(part) > 1 else part

        value, status, absolute, slack = map(each, (self.value, self.status, self.absolute, self.slack))
        return Column(value, status, absolute, self.relative, self.grid, slack, self.typed)

    def take(self, index: Array | slice) -> Column:
        return self.rearranged(lambda part: part[index])

    def holds(self, truth: bool = True) -> Array:
        """Where a flag is known to be this."""
        flag = self.value if self.value.dtype == bool else self.value != 0
        found: Array = flag if truth else ~flag
        return found if self.status is KNOWN else found & (self.status == 0)


def whole(value: Array, status: Array = KNOWN) -> Column:
    """Whole numbers, flags, dates or words, all of which floats hold exactly."""
    return Column(value, status, slack=1.0, typed=True)


def void(status: int | Array) -> Column:
    return whole(np.full(1, np.nan), np.full(1, status, np.uint8) if isinstance(status, int) else status)


@lru_cache(maxsize=4096)
def constant(number: Fraction) -> Column:
    if number and not 1e-150 < abs(number) < 1e150:
        return void(UNSURE)
    near = float(number)
    relative = 0.0 if Fraction(near) == number else ROUNDING
    return Column(np.full(1, near), KNOWN, None, relative, number.denominator, 1.0, is_typed(number), number)


def is_typed(number: Fraction) -> bool:
    is_short = 10**6 % number.denominator == 0 and abs(number.numerator) < 10**9
    return is_short or Fraction(repr(float(number))) == number


def constants(numbers: list[Fraction]) -> Column:
    grid = math.lcm(*(number.denominator for number in numbers))
    return Column(np.array(numbers, float), KNOWN, None, ROUNDING, grid, 1.0, all(map(is_typed, numbers)))


def decimals(value: Array, status: Array = KNOWN, inexact: Array | None = None) -> Column:
    """Figures that are the shortest decimals of these floats, but for the `inexact` ones, which only round to them."""
    scale = _scale_of(value[:: max(1, len(value) // _SAMPLE)])
    off = _off_grid(value, scale, status)
    if off.any() and (finer := _scale_of(value[off])) > scale:
        scale, off = finer, _off_grid(value, finer, status)
    typed = inexact is None or not inexact.any()
    off = off if inexact is None else off | inexact
    slack = 1.0 if not off.any() else math.inf if off.all() else np.where(off, math.inf, 1.0)
    return Column(value, status, None, ROUNDING, int(scale), slack, typed)


def _off_grid(value: Array, scale: float, status: Array) -> Array:
    nearest = value * scale
    np.rint(nearest, out=nearest)
    nearest /= scale
    off: Array = nearest != value
    return off if status is KNOWN else off & (status == 0)


def _scale_of(sample: Array) -> float:
    """The power of ten that makes whole numbers of all those that have few decimals."""
    sample = sample[: 4 * _SAMPLE, None]
    return float(_SCALES[(np.rint(sample * _SCALES) / _SCALES == sample).argmax(axis=1).max(initial=0)])


def all_lack(status: Array) -> bool:
    """Whether it is plain, without looking at each entry, that none has a value."""
    return len(status) == 1 and bool(status[0])


def merged(*statuses: Array) -> Array:
    present = [status for status in statuses if status is not KNOWN]
    return reduce(np.bitwise_or, present) if present else KNOWN


def tidy(status: Array) -> Array:
    """The same statuses, as one entry if they are all alike."""
    if status is KNOWN or not (top := status.max()):
        return KNOWN
    return status[:1] if top == status.min() else status


def marked(status: Array, where: Array | None, code: int) -> Array:
    """The statuses, with `code` at these places unless they lack a value already."""
    if where is None or not where.any():
        return status
    return tidy(status | (where & (status == 0)) * np.uint8(code))


def either(first: Array, one: Column, other: Column) -> Column:
    """Entries of `one` where `first` holds, else of `other`."""
    if (everywhere := first.all()) or not first.any():
        return one if everywhere else other
    absolute = None
    if one.absolute is not None or other.absolute is not None:
        absolute = np.where(first, *(0.0 if each.absolute is None else each.absolute for each in (one, other)))
    alike = isinstance(one.slack, float) and isinstance(other.slack, float) and one.slack == other.slack
    return Column(
        np.where(first, one.value, other.value),
        one.status if one.status is other.status else tidy(np.where(first, one.status, other.status)),
        absolute,
        max(one.relative, other.relative),
        math.lcm(one.grid, other.grid),
        one.slack if alike else np.where(first, one.slack, other.slack),
        one.typed and other.typed,
    )


def filled(part: Array, count: int) -> Array:
    return part if len(part) == count else np.broadcast_to(part, count)
