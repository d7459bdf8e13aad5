"""The built-in functions and aggregates, on known numbers."""

from __future__ import annotations

import calendar
import datetime
from collections.abc import Callable
from fractions import Fraction
from functools import cmp_to_key, lru_cache
from itertools import pairwise
from typing import Any

from metrule.expressions import reals
from metrule.expressions.reals import DomainError, Number, Real

_BY_SIZE = cmp_to_key(reals.compare)
_ROOT_DIGITS = 40
_MOST_STEPS = 400


def order(a: Any, b: Any) -> int:
    """-1, 0 or 1, for two numbers, dates, words or flags."""
    return reals.compare(a, b) if isinstance(a, Fraction | Real) else int(a > b) - int(a < b)


def least(values: list[Number]) -> Number:
    return min(values, key=_BY_SIZE)


def greatest(values: list[Number]) -> Number:
    return max(values, key=_BY_SIZE)


def mean(values: list[Number]) -> Number:
    return reals.total(values) * Fraction(1, len(values))


def stdev(values: list[Number]) -> Number:
    if len(values) < 2:
        raise DomainError("needs-two")
    centre = mean(values)
    squares = reals.total(reals.power(value - centre, Fraction(2)) for value in values)
    return reals.sqrt(squares * Fraction(1, len(values) - 1))


def extreme(values: list[Number]) -> Number:
    low, high = least(values), greatest(values)
    return high if reals.sign(high + low) >= 0 else low


def gaps(values: list[Number]) -> list[Number]:
    if len(values) < 2:
        raise DomainError("needs-two")
    return [b - a for a, b in pairwise(sorted(values, key=_BY_SIZE))]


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


def find_root(residual: Callable[[Fraction], Number], low: Fraction, high: Fraction) -> Fraction:
    """A root within the bracket, to some 40 digits, and exact if it is a short fraction."""
    f_low, f_high = (reals.approximate(residual(end)) for end in (low, high))
    if not (f_low and f_high):
        return high if f_low else low
    if (f_low > 0) == (f_high > 0):
        raise DomainError("no-root")
    size, finest = max(abs(f_low), abs(f_high)), abs(high - low) / 10 ** (2 * _ROOT_DIGITS)
    stalled = False
    for step in range(_MOST_STEPS):
        # False position with the Illinois correction; a bisection now and then bounds the worst case.
        guess = (low + high) / 2 if stalled or step % 8 == 7 else high - f_high * (high - low) / (f_high - f_low)
        guess = reals.approximate(Real("pos", guess))
        f_guess = reals.approximate(Real("pos", residual(guess)))
        reach = max(abs(guess) / 10**_ROOT_DIGITS, finest)
        stalled = abs(guess - high) <= reach
        low, f_low = (high, f_high) if (f_guess > 0) != (f_high > 0) else (low, f_low / 2)
        high, f_high = guess, f_guess
        # On a steep curve the steps are also tiny far from the root, so the sign must be seen to change.
        beyond = guess + max(-100 * reach, min(100 * reach, low - guess))
        if not f_guess or (stalled and reals.sign(residual(beyond)) != reals.sign(f_guess)):
            if abs(f_guess) > size / 10**15:
                break
            short = guess.limit_denominator(10**15)
            return (
                short
                if abs(short - guess) <= abs(guess) / 10**30 + finest and not reals.sign(residual(short))
                else guess
            )
    raise DomainError("no-root")


@lru_cache(maxsize=256)
def student_t(probability: Fraction, freedom: Fraction) -> Fraction:
    """The two-sided quantile, to some 30 digits."""
    import mpmath

    if not (Fraction(1, 2) <= probability < 1 and 1 <= freedom <= 20_000):
        raise DomainError("student")
    context = mpmath.mp.clone()
    context.dps = 50

    def excess(t: Fraction) -> Fraction:
        x = t * t / (freedom + t * t)
        half_freedom, end = (context.mpf(each.numerator) / each.denominator for each in (freedom / 2, x))
        return Fraction(str(context.betainc(0.5, half_freedom, 0, end, regularized=True))) - probability

    high = Fraction(1)
    while excess(high) < 0:
        high *= 2
    return find_root(excess, high / 2, high)


def period_end(start: datetime.date, months: Number) -> datetime.date:
    whole = reals.floor(months)
    if reals.compare(whole, months) or whole < 1:
        raise DomainError("whole-months")
    year, month = divmod(start.year * 12 + start.month - 1 + int(whole), 12)
    if year > datetime.MAXYEAR:
        raise DomainError("overflow")
    last = calendar.monthrange(year, month + 1)[1]
    if start.day > last:
        return datetime.date(year, month + 1, last)
    return datetime.date(year, month + 1, start.day) - datetime.timedelta(days=1)


ARITHMETIC: dict[str, Callable[..., Number]] = {
    "neg": lambda a: -a,
    "add": lambda a, b: reals.bounded(a + b),
    "sub": lambda a, b: reals.bounded(a - b),
    "mul": lambda a, b: reals.bounded(a * b),
    "div": reals.divide,
    "pow": reals.power,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(reals, name) for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan")},
    "Abs": reals.absolute,
    "floor": reals.floor,
    "ceiling": lambda x: -reals.floor(-x),
    "Min": lambda *values: least(list(values)),
    "Max": lambda *values: greatest(list(values)),
    "student_t": lambda probability, freedom: student_t(reals.approximate(probability), reals.approximate(freedom)),
    "period_end": period_end,
    "known": lambda _: True,
}
AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "mean": mean,
    "sum": reals.total,
    "min": least,
    "max": greatest,
    "count": lambda values: Fraction(len(values)),
    "distinct": distinct,
    "stdev": stdev,
    "spread": lambda values: greatest(values) - least(values),
    "extreme": extreme,
    "first": lambda values: values[0],
    "last": lambda values: values[-1],
    "descending": lambda values: all(reals.compare(a, b) >= 0 for a, b in pairwise(values)),
    "min_gap": lambda values: least(gaps(values)),
    "max_gap": lambda values: greatest(gaps(values)),
}
