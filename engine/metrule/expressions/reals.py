"""Exact arithmetic: fractions while results are rational, enclosing intervals once they are not.

An interval decides a comparison rigorously whenever it excludes zero. When it does not, the whole expression is
worked again to some 600 digits, and two sides that still cannot be told apart are a tie.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import cmp_to_key
from typing import Any, TypeAlias

_WORKING_BITS = 192
_DECIDING_BITS = 2048
_LARGEST_FRACTION_BITS = 4096
_LARGEST_LOGARITHM = 690


class DomainError(ArithmeticError):
    """An operation has no finite real result; the argument names its wording."""


class Real:
    """A number known by how it was made, and so to any precision."""

    __slots__ = ("bits", "interval", "operands", "operation")

    def __init__(self, operation: str, *operands: Number) -> None:
        self.operation = operation
        self.operands = operands
        self.interval: Any = None
        self.bits = 0
        self._enclose(_WORKING_BITS)

    def _enclose(self, bits: int) -> None:
        from mpmath.libmp import from_rational, libmpi

        intervals = [
            x.interval
            if isinstance(x, Real)
            else tuple(from_rational(x.numerator, x.denominator, bits, way) for way in "fc")
            for x in self.operands
        ]
        self.interval = getattr(libmpi, f"mpi_{self.operation}")(*intervals, bits)
        self.bits = bits

    def refine(self) -> None:
        pending = [self]
        while pending:
            coarse = [x for x in pending[-1].operands if isinstance(x, Real) and x.bits < _DECIDING_BITS]
            if coarse:
                pending += coarse
            elif (done := pending.pop()).bits < _DECIDING_BITS:
                done._enclose(_DECIDING_BITS)

    def side(self) -> int:
        """The sign, or 0 while the interval holds zero."""
        (low_negative, low, *_), (high_negative, high, *_) = self.interval
        return 1 if low and not low_negative else -1 if high and high_negative else 0

    def __add__(self, other: Number) -> Real:
        return Real("add", self, other)

    def __sub__(self, other: Number) -> Real:
        return Real("sub", self, other)

    def __rsub__(self, other: Number) -> Real:
        return Real("sub", other, self)

    def __mul__(self, other: Number) -> Real:
        return Real("mul", self, other)

    def __neg__(self) -> Real:
        return Real("neg", self)

    __radd__ = __add__
    __rmul__ = __mul__

    def __float__(self) -> float:
        return float(approximate(self))

    def __repr__(self) -> str:
        return f"Real({float(self)!r})"


Number: TypeAlias = Fraction | Real


def pi() -> Real:
    return Real("pi")


def sign(x: Number) -> int:
    if not isinstance(x, Real):
        return (x.numerator > 0) - (x.numerator < 0)
    if not x.side():
        x.refine()
    return x.side()


def compare(a: Number, b: Number) -> int:
    if isinstance(a, Real) or isinstance(b, Real):
        return sign(a - b)
    return (a > b) - (a < b)


BY_SIZE = cmp_to_key(compare)


def order(a: Any, b: Any) -> int:
    """-1, 0 or 1, for two numbers, dates, words or flags."""
    return compare(a, b) if isinstance(a, Fraction | Real) else int(a > b) - int(a < b)


def least(values: Iterable[Number]) -> Number:
    return min(values, key=BY_SIZE)


def greatest(values: Iterable[Number]) -> Number:
    return max(values, key=BY_SIZE)


def approximate(x: Number) -> Fraction:
    """The number itself if it is a fraction, else a fraction that shares some 50 digits with it."""
    if not isinstance(x, Real):
        return x
    if not sign(x):
        return Fraction(0)
    negative, mantissa, exponent, bits = x.interval[0]
    if abs(exponent + bits) > _LARGEST_FRACTION_BITS:
        raise DomainError("overflow")
    return Fraction(int(-mantissa if negative else mantissa)) * Fraction(2) ** int(exponent)


def bounded(x: Number) -> Number:
    """The same number, as an interval if its fraction has grown long enough to be slow."""
    if isinstance(x, Real) or _bits(x) <= _LARGEST_FRACTION_BITS:
        return x
    return Real("pos", x)


def finite(x: Number) -> Number:
    """Refuses a number that no result could carry."""
    if (isinstance(x, Real) or _bits(x) > 990) and abs(approximate(x)) > 10**300:
        raise DomainError("overflow")
    return x


def _bits(x: Fraction) -> int:
    return max(x.numerator.bit_length(), x.denominator.bit_length())


def total(terms: Iterable[Number]) -> Number:
    result: Number = Fraction(0)
    for term in terms:
        result = bounded(result + term)
    return result


def divide(a: Number, b: Number) -> Number:
    if not sign(b):
        raise DomainError("division-by-zero")
    return Real("div", a, b) if isinstance(a, Real) or isinstance(b, Real) else bounded(a / b)


def absolute(x: Number) -> Number:
    return -x if sign(x) < 0 else x


def floor(x: Number) -> Fraction:
    if not isinstance(x, Real):
        return Fraction(math.floor(x))
    nearest = Fraction(round(approximate(x)))
    return nearest if compare(x, nearest) >= 0 else nearest - 1


def rational_root(x: Fraction, degree: int) -> Fraction | None:
    """The exact root of a positive fraction, if it has one."""
    roots = []
    for whole in (x.numerator, x.denominator):
        root = 1 << -(-whole.bit_length() // degree)
        while (better := ((degree - 1) * root + whole // root ** (degree - 1)) // degree) < root:
            root = better
        if root**degree != whole:
            return None
        roots.append(root)
    return Fraction(*roots)


def sqrt(x: Number) -> Number:
    if (side := sign(x)) < 0:
        raise DomainError("root-of-negative")
    if not side:
        return Fraction(0)
    return (None if isinstance(x, Real) else rational_root(x, 2)) or Real("sqrt", x)


def power(base: Number, exponent: Number) -> Number:
    if not (side := sign(base)):
        if sign(exponent) < 0:
            raise DomainError("division-by-zero")
        return Fraction(not sign(exponent))
    if isinstance(exponent, Fraction) and exponent.denominator == 1:
        if isinstance(base, Fraction) and _bits(base) * abs(exponent) <= _LARGEST_FRACTION_BITS:
            return base**exponent.numerator
        if exponent == 2:
            return base * base
        magnitude = exp(exponent * log(absolute(base)))
        return -magnitude if side < 0 and exponent.numerator % 2 else magnitude
    if side < 0:
        raise DomainError("root-of-negative")
    if isinstance(base, Fraction) and isinstance(exponent, Fraction) and exponent.denominator <= 4:
        root = rational_root(base, exponent.denominator)
        if root is not None:
            return power(root, Fraction(exponent.numerator))
    return exp(exponent * log(base))


def exp(x: Number) -> Number:
    if abs(size := approximate(x)) > _LARGEST_LOGARITHM:
        raise DomainError("overflow")
    return Real("exp", x) if size else Fraction(1)


def log(x: Number) -> Number:
    if sign(x) <= 0:
        raise DomainError("logarithm")
    return Fraction(0) if x == 1 else Real("log", x)


def sin(x: Number) -> Number:
    return Real("sin", finite(x))


def cos(x: Number) -> Number:
    return Real("cos", finite(x))


def tan(x: Number) -> Number:
    return divide(sin(x), cos(x))


def atan(x: Number) -> Number:
    return Real("atan", x)


def asin(x: Number) -> Number:
    one = Fraction(1)
    if compare(absolute(x), one) > 0:
        raise DomainError("inverse-sine")
    return Fraction(2) * atan(divide(x, one + sqrt(one - x * x)))


def acos(x: Number) -> Number:
    return pi() * Fraction(1, 2) - asin(x)


def scaled(x: Number, factor: Fraction, pi_power: int) -> Number:
    x = x * factor
    for _ in range(abs(pi_power)):
        x = x * pi() if pi_power > 0 else divide(x, pi())
    return x
