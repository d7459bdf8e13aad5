"""The root of an equation in one unknown."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

from metrule.expressions import reals
from metrule.expressions.reals import DomainError, Number, Real

_ROOT_DIGITS = 40
_MOST_STEPS = 400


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
