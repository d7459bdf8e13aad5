"""Arithmetic and comparison on columns, with a running bound on the error.

The bounds assume that nothing overflows or underflows. The judge traps both.
"""

from __future__ import annotations

import math
from fractions import Fraction
from functools import reduce

import numpy as np

from metrule.columnar.column import (
    KNOWN,
    REASON,
    ROUNDING,
    UNSURE,
    Array,
    Column,
    constant,
    either,
    marked,
    merged,
    whole,
)
from metrule.records.spellings import RELATIONS

ZERO, ONE = constant(Fraction(0)), constant(Fraction(1))
PI = Column(np.full(1, math.pi), KNOWN, relative=ROUNDING)
# numpy keeps its elementary functions within 4 units in the last place.
LIBRARY = 16 * ROUNDING
# Covers second-order terms, and the rounding of the bounds themselves.
SAFETY = 2.0
# A derivative bounds the error of a function only over a step as small as this.
SMALL_STEP = 1e-6
_LARGEST_LOGARITHM = 710
_LOOSEST, _LOOSEST_FOR_TIES = 2e-12, 1e-14


def difference(a: Column, b: Column = ZERO) -> tuple[Array, Array]:
    """Floats with the sign of the exact `a - b`, zero for a proved tie, and statuses that mark each close call."""
    status = merged(a.status, b.status)
    apart = a.value if b is ZERO else np.subtract(a.value, b.value, dtype=float)
    if (a.typed and b.typed) or (b is ZERO and a.absolute is None):
        return apart, status
    distance, doubt = np.abs(apart), SAFETY * (a.error + b.error)
    if (clear := distance > doubt).all():
        return apart, status
    spacing = a.slack * b.slack * float(math.lcm(a.grid, b.grid))
    tie = ~clear & ((doubt == 0) | ((distance + doubt) * spacing < 1))
    return np.where(tie, 0.0, apart), marked(status, ~(clear | tie), UNSURE)


def relate(sign: str, a: Column, b: Column) -> Column:
    if a.typed and b.typed:
        return whole(np.asarray(RELATIONS[sign](a.value, b.value)), merged(a.status, b.status))
    apart, status = difference(a, b)
    return whole(np.asarray(RELATIONS[sign](apart, 0)), status)


def decide(flags: list[Column], deciding: bool) -> Column:
    """Three-valued `and` (which False decides) or `or` (which True decides)."""
    decided = reduce(np.logical_or, (flag.holds(deciding) for flag in flags))
    status = merged(*(flag.status for flag in flags))
    return whole(decided if deciding else ~decided, status if status is KNOWN else status * ~decided)


def negate(a: Column) -> Column:
    return a.with_value(-a.value)


def magnitude(a: Column) -> Column:
    return a.with_value(a.size)


def _summed(value: Array, a: Column, b: Column) -> Column:
    result = Column(value, merged(a.status, b.status), None, ROUNDING, math.lcm(a.grid, b.grid), a.slack * b.slack)
    if a.absolute is None and b.absolute is None and (least := result.magnitudes[0]) > 0:
        # Where little cancels in any entry, one relative bound serves all and spares each later step an array.
        relative = (a.relative * a.magnitudes[1] + b.relative * b.magnitudes[1]) / least + ROUNDING
        if relative < (_LOOSEST if np.all(result.slack == math.inf) else _LOOSEST_FOR_TIES):
            result.relative = relative
            return result
    result.absolute = a.error + b.error
    return result


def add(a: Column, b: Column) -> Column:
    return _summed(a.value + b.value, a, b)


def subtract(a: Column, b: Column) -> Column:
    result = _summed(a.value - b.value, a, b)
    if a.typed and b.typed and result.absolute is not None:
        result.absolute *= result.value != 0
    return result


def multiply(a: Column, b: Column) -> Column:
    if a.exact is not None:
        a, b = b, a
    absolute = None if a.absolute is None else a.absolute * (b.size if b.absolute is None else b.size + b.absolute)
    if b.absolute is not None:
        absolute = b.absolute * a.size if absolute is None else absolute + b.absolute * a.size
    grid = a.grid * b.grid // (1 if b.exact is None else math.gcd(a.grid, b.exact.numerator))
    relative = a.relative + b.relative + ROUNDING
    status, divisor = merged(a.status, b.status), None if b.exact is None else a.divisor
    return Column(a.value * b.value, status, absolute, relative, grid, a.slack * b.slack, divisor=divisor)


def divide(a: Column, b: Column) -> Column:
    if b.exact:
        return multiply(a, constant(1 / b.exact))
    side, status = difference(b)
    status = marked(merged(a.status, status), None if side is b.value and b.magnitudes[0] > 0 else side == 0, REASON)
    value = a.value / b.value
    if b.absolute is None:
        absolute, relative = None if a.absolute is None else a.absolute / b.size, a.relative + b.relative + ROUNDING
    else:
        absolute, relative = (a.error + np.abs(value) * b.error) / (b.size - b.error), ROUNDING
    # The divisor's numerator joins the denominator.
    largest = SAFETY * b.magnitudes[1]
    slack = a.slack * b.slack * max(1.0, largest * b.grid)
    divisor = b.value if b.typed and np.all(a.slack * b.slack == 1) else None
    return Column(value, status, absolute, relative, a.grid // math.gcd(a.grid, b.grid), slack, divisor=divisor)


def within_range(a: Column) -> Column:
    """Squaring springs the trap on any figure that comes near the exact evaluator's own limits of size."""
    if a.value.dtype != bool:
        np.square(a.value)
    return a


def _whole_power(base: Column, exponent: int) -> Column:
    if exponent < 0:
        return divide(ONE, _whole_power(base, -exponent))
    if exponent < 2:
        return base if exponent else ONE.with_status(base.status)
    half = _whole_power(base, exponent // 2)
    return multiply(multiply(half, half), base) if exponent % 2 else multiply(half, half)


def _fractional_power(base: Column, exponent: Fraction) -> Column:
    side, status = difference(base)
    power = float(exponent)
    value = np.sqrt(base.value) if power == 0.5 else base.value**power
    # Rounding the exponent costs as much as the logarithm of the result.
    relative = LIBRARY + (0 if power == exponent else _LARGEST_LOGARITHM * ROUNDING) + abs(power) * base.relative
    absolute = None
    if base.absolute is not None:
        step = base.absolute / base.size * max(1.0, abs(power))
        status = marked(status, (step > SMALL_STEP) & (side > 0), UNSURE)
        absolute = step * value
    result = Column(value, status, absolute, relative)
    if (side > 0).all():
        return result
    status = marked(status, side < 0 if exponent > 0 else side <= 0, REASON)
    return either(side == 0, ZERO, result).with_status(status)


def power(base: Column, exponent: Column) -> Column:
    if exponent.exact is None:
        side, status = difference(base)
        positive = base.with_status(marked(status, side <= 0, UNSURE))
        return exp(multiply(exponent, log(positive)))
    if abs(exponent.exact) > 1000:
        return base.with_status(marked(base.status, np.ones(1, bool), UNSURE))
    if exponent.exact.denominator == 1:
        return within_range(_whole_power(base, exponent.exact.numerator))
    return within_range(_fractional_power(base, exponent.exact))


def sqrt(a: Column) -> Column:
    return _fractional_power(a, Fraction(1, 2))


def exp(a: Column) -> Column:
    value = np.exp(a.value)
    return within_range(Column(value, marked(a.status, a.error > SMALL_STEP, UNSURE), a.error * value, LIBRARY))


def log(a: Column) -> Column:
    side, status = difference(a)
    step = a.error / a.size
    return Column(np.log(a.value), marked(marked(status, side <= 0, REASON), step > SMALL_STEP, UNSURE), step, LIBRARY)


def floor(a: Column) -> Column:
    nearest = np.rint(a.value)
    side, status = difference(a, whole(nearest))
    return whole(nearest - (side < 0), marked(status, ~(a.error + a.size * ROUNDING < 0.1), UNSURE))


def outermost(pick: np.ufunc, a: Column, b: Column) -> Column:
    """The lesser or the greater. No decision is needed: if they are close, so is the result to both."""
    bounds = [each.absolute for each in (a, b) if each.absolute is not None]
    slack = np.maximum(a.slack, b.slack)
    return Column(
        pick(a.value, b.value),
        merged(a.status, b.status),
        reduce(np.maximum, bounds) if bounds else None,
        max(a.relative, b.relative),
        math.lcm(a.grid, b.grid),
        slack if slack.ndim else float(slack),
        a.typed and b.typed,
    )


def scaled(a: Column, factor: Fraction, pi_power: int) -> Column:
    a = a if factor == 1 else multiply(a, constant(factor))
    return multiply(a, _whole_power(PI, pi_power)) if pi_power else a


OPERATIONS = {"add": add, "sub": subtract, "mul": multiply, "div": divide, "pow": power}
