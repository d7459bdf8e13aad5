"""Numbers as reported: rounded once, from the exact value."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from metrule.expressions import reals
from metrule.expressions.reals import Number


@dataclass(frozen=True, slots=True)
class Precision:
    """Decimals if given, else significant digits, else six of them without trailing zeros."""

    decimals: int | None = None
    significant: int | None = None
    rounding: str = "half-even"


DEFAULT_DIGITS = 6


def _leading_power(size: Number) -> int:
    near = reals.approximate(size)
    power = math.floor(math.log10(near.numerator) - math.log10(near.denominator)) + 1
    while reals.compare(size, Fraction(10) ** power) < 0:
        power -= 1
    return power


def _whole(size: Number, rounding: str) -> int:
    if rounding == "up":
        return -int(reals.floor(-size))
    low = int(reals.floor(size))
    side = reals.compare(size, low + Fraction(1, 2))
    return low + (side > 0 or (side == 0 and low % 2 == 1))


def rounded(x: Number, precision: Precision) -> Decimal:
    """`up` rounds away from zero."""
    side, size = reals.sign(x), reals.absolute(x)
    if not side:
        return Decimal(f"0e{-(precision.decimals or 0)}")
    digits = precision.significant or DEFAULT_DIGITS
    last = _leading_power(size) - digits + 1 if precision.decimals is None else -precision.decimals
    whole = _whole(size * Fraction(10) ** -last, precision.rounding)
    if precision.decimals is None and whole == 10**digits:
        whole, last = whole // 10, last + 1
    return Decimal(f"{side * whole}e{last}")


def _written(number: Decimal, trim: bool) -> str:
    far = number and not -5 <= number.adjusted() < 12
    digits, _, exponent = format(number, "e" if far else "f").partition("e")
    if trim and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return f"{digits}e{int(exponent)}" if exponent else digits


def reported(x: Number, precision: Precision) -> str:
    return as_reported(rounded(x, precision), precision)


def as_reported(number: Decimal, precision: Precision) -> str:
    """The text of a number that is already rounded."""
    if precision.decimals is not None:
        return format(number, "f")
    return _written(number, trim=precision.significant is None)


def figure(x: Number, digits: int = 10) -> str:
    """A working figure, without trailing zeros."""
    return _written(rounded(x, Precision(significant=digits)), trim=True)


def digits_to_tell_apart(x: Number, others: list[Number], least: int = DEFAULT_DIGITS) -> int:
    """How many digits show that `x` differs from each of the others that it does differ from."""
    different = [other for other in others if reals.compare(x, other)]
    return next((n for n in range(least, 45) if all(figure(x, n) != figure(other, n) for other in different)), 45)
