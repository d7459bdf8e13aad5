"""The built-in functions, on columns."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from fractions import Fraction
from functools import partial, reduce

import numpy as np

from metrule.batch import arithmetic
from metrule.batch.arithmetic import LIBRARY, ONE, PI, add, divide, multiply, negate, subtract
from metrule.batch.column import REASON, ROUNDING, UNSURE, Array, Column, constant, marked, merged, tidy, whole
from metrule.evaluation import operations
from metrule.expressions.reals import DomainError


def _gentle(function: np.ufunc, a: Column) -> Column:
    """A function whose slope is never steeper than 1."""
    return Column(function(a.value), a.status, a.error + LIBRARY * np.minimum(a.size, 1.0), LIBRARY)


def _tan(a: Column) -> Column:
    return divide(_gentle(np.sin, a), _gentle(np.cos, a))


def _asin(a: Column) -> Column:
    cosine = arithmetic.sqrt(subtract(ONE, multiply(a, a)))
    return multiply(_gentle(np.arctan, divide(a, add(ONE, cosine))), constant(Fraction(2)))


def _numerators(a: Column) -> tuple[Array, Array]:
    """The exact figures times the grid, and where floats cannot tell them."""
    return np.rint(a.value * a.grid), ~((a.slack == 1) & ((a.error + a.size * ROUNDING) * a.grid < 0.1))


def _for_each_pair(function: Callable[[Fraction, Fraction], float], a: Column, b: Column) -> tuple[Array, Array]:
    """Calls an exact function once for each different pair of arguments."""
    (first, first_vague), (second, second_vague) = _numerators(a), _numerators(b)
    status = marked(merged(a.status, b.status), first_vague | second_vague, UNSURE)
    pairs, index = np.unique(np.where(status == 0, first + 1j * second, np.inf), return_inverse=True)
    results = np.full(len(pairs), np.nan)
    for place, pair in enumerate(pairs.tolist()):
        if pair != np.inf:
            try:
                results[place] = function(Fraction(int(pair.real), a.grid), Fraction(int(pair.imag), b.grid))
            except DomainError:
                continue
    return results[index], tidy(marked(status, np.isnan(results)[index], REASON))


def _student_t(probability: Column, freedom: Column) -> Column:
    found = _for_each_pair(lambda *pair: float(operations.student_t(*pair)), probability, freedom)
    return Column(*found, relative=ROUNDING)


def _period_end(start: Column, months: Column) -> Column:
    def last_day(day: Fraction, period: Fraction) -> int:
        return operations.period_end(datetime.date.fromordinal(int(day)), period).toordinal()

    return whole(*_for_each_pair(last_day, start, months))


FUNCTIONS: dict[str, Callable[..., Column]] = {
    "sqrt": arithmetic.sqrt,
    "exp": arithmetic.exp,
    "log": arithmetic.log,
    "sin": partial(_gentle, np.sin),
    "cos": partial(_gentle, np.cos),
    "atan": partial(_gentle, np.arctan),
    "tan": _tan,
    "asin": _asin,
    "acos": lambda a: subtract(multiply(PI, constant(Fraction(1, 2))), _asin(a)),
    "Abs": arithmetic.magnitude,
    "floor": arithmetic.floor,
    "ceiling": lambda a: negate(arithmetic.floor(negate(a))),
    "Min": lambda *args: reduce(partial(arithmetic.outermost, np.minimum), args),
    "Max": lambda *args: reduce(partial(arithmetic.outermost, np.maximum), args),
    "student_t": _student_t,
    "period_end": _period_end,
    "known": lambda a: whole(np.ones(1, bool), a.status),
}
