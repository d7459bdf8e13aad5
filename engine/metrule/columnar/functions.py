"""The built-in functions, on columns. One that is not listed here is left to the exact evaluator."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import partial, reduce

import numpy as np

from metrule.columnar import arithmetic
from metrule.columnar.arithmetic import LIBRARY, ONE, PI, add, divide, multiply, negate, subtract
from metrule.columnar.column import REASON, ROUNDING, UNSURE, Array, Column, constant, marked, merged, whole
from metrule.expressions.builtins.functions import student_t
from metrule.expressions.reals import DomainError

_DAY_ZERO = np.datetime64("0000-12-31")
_MOST_MONTHS = 12 * 10_000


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


def _student_t(probability: Column, freedom: Column) -> Column:
    """Asks the exact function once for each different pair of arguments."""
    (first, first_vague), (second, second_vague) = _numerators(probability), _numerators(freedom)
    status = marked(merged(probability.status, freedom.status), first_vague | second_vague, UNSURE)
    pairs, index = np.unique(np.where(status == 0, first + 1j * second, 0), return_inverse=True)
    quantiles = np.full(len(pairs), np.nan)
    for place, pair in enumerate(pairs.tolist()):
        with suppress(DomainError):
            exact = Fraction(int(pair.real), probability.grid), Fraction(int(pair.imag), freedom.grid)
            quantiles[place] = float(student_t(*exact))
    return Column(quantiles[index], marked(status, np.isnan(quantiles)[index], REASON), relative=ROUNDING)


def _period_end(start: Column, period: Column) -> Column:
    months = arithmetic.floor(period)
    is_whole = arithmetic.relate("==", period, months)
    status = marked(merged(start.status, period.status), is_whole.status != 0, UNSURE)
    status = marked(status, ~is_whole.value | (months.value < 1) | (months.value > _MOST_MONTHS), REASON)
    day = _DAY_ZERO + np.where(status == 0, start.value, 1).astype("m8[D]")
    month = day.astype("M8[M]")
    later = month + np.where(status == 0, months.value, 1).astype("m8[M]")
    end = np.minimum(later + (day - month), (later + 1).astype("M8[D]")) - 1
    return whole((end - _DAY_ZERO).astype(float), marked(status, later > np.datetime64("9999-12"), REASON))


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
