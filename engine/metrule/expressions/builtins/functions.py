"""The built-in functions."""

from __future__ import annotations

import calendar
import datetime
from fractions import Fraction
from functools import lru_cache

from metrule.expressions import reals
from metrule.expressions.builtins.model import BuiltIn, Is
from metrule.expressions.reals import DomainError, Number
from metrule.expressions.roots import find_root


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


_USUAL = Is.TOTAL | Is.IN_SYMPY
_RISING = _USUAL | Is.RISING
_TO_ONE = ((0, ">=", -1), (0, "<=", 1))
# fmt: off
FUNCTIONS = {each.name: each for each in (
    BuiltIn("sqrt(a)", ("quantity",), "root", reals.sqrt, "sqrt(b - a) = 1.224745", _RISING | Is.NOT_NEGATIVE,
            "the square root", domain=((0, ">=", 0),)),
    BuiltIn("exp(a)", ("plain",), "plain", reals.exp, "exp(a) = 1.648721", _RISING | Is.POSITIVE,
            "e to the power", through=(0, 1)),
    BuiltIn("log(a)", ("plain",), "plain", reals.log, "log(b) = 0.693147", _RISING,
            "the natural logarithm", domain=((0, ">", 0),), through=(1, 0)),
    BuiltIn("sin(a)", ("angle",), "plain", reals.sin, "sin(a) = 0.479426", _USUAL, "the sine"),
    BuiltIn("cos(a)", ("angle",), "plain", reals.cos, "cos(a) = 0.877583", _USUAL, "the cosine"),
    BuiltIn("tan(a)", ("angle",), "plain", reals.tan, "tan(a) = 0.546302", Is.IN_SYMPY, "the tangent"),
    BuiltIn("asin(a)", ("plain",), "plain", reals.asin, "asin(a) = 0.523599", _RISING,
            "the arc sine, in radians", domain=_TO_ONE, through=(0, 0)),
    BuiltIn("acos(a)", ("plain",), "plain", reals.acos, "acos(a) = 1.047198", _USUAL | Is.FALLING | Is.NOT_NEGATIVE,
            domain=_TO_ONE),
    BuiltIn("atan(a)", ("plain",), "plain", reals.atan, "atan(a) = 0.463648", _RISING,
            "the arc tangent, in radians", through=(0, 0)),
    BuiltIn("Abs(a)", ("quantity",), "same", reals.absolute, "Abs(a - b) = 1.5", _USUAL | Is.NOT_NEGATIVE,
            "the magnitude"),
    BuiltIn("floor(a)", ("plain",), "plain", reals.floor, "floor(a - b) = -2", _USUAL, "rounded down"),
    BuiltIn("ceiling(a)", ("plain",), "plain", lambda a: -reals.floor(-a), "ceiling(a - b) = -1", _USUAL, "rounded up"),
    BuiltIn("Min(a, b, ...)", ("quantity", "quantity"), "same", lambda *each: reals.least(each), "Min(a, b, 1) = 0.5",
            _USUAL, "the least argument"),
    BuiltIn("Max(a, b, ...)", ("quantity", "quantity"), "same", lambda *each: reals.greatest(each), "Max(a, b, 1) = 2",
            _USUAL, "the greatest argument"),
    BuiltIn("student_t(p, ν)", ("plain", "plain"), "plain", lambda *each: student_t(*map(reals.approximate, each)),
            "student_t(95 %, count(x) - 1) = 2.570582", Is.TOTAL | Is.POSITIVE | Is.SHOWN_APART,
            domain=((0, ">=", 0.5), (0, "<", 1), (1, ">=", 1), (1, "<=", 20_000))),
    BuiltIn("period_end(date, period)", ("date", "months"), "date", period_end,
            "period_end(date, 10 * b * 1 month) = 2025-09-30", Is.TOTAL, "the period is of whole months"),
    BuiltIn("known(a)", ("anything",), "flag", lambda _: True, "known(a / b) = True", Is.TOTAL,
            "never false, but undetermined for the same reason as the value"),
)}
# fmt: on
