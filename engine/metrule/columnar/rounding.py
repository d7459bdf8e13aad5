"""Reported figures, rounded from columns just as from the exact values."""

from __future__ import annotations

from decimal import Decimal

import numpy as np

from metrule.columnar.arithmetic import difference, magnitude, multiply
from metrule.columnar.column import KNOWN, ROUNDING, UNSURE, Array, Column, marked, whole
from metrule.expressions.rounding import DEFAULT_DIGITS, Precision, as_reported

# Floats hold these powers of ten exactly.
_MOST_PLACES = 22
_POWERS = np.array([float(f"1e{n}") for n in range(-_MOST_PLACES, _MOST_PLACES + 1)])


def rounded(a: Column, precision: Precision) -> tuple[Array, Array, Array]:
    """Whole numbers, the powers of ten that they count, and statuses that mark what is too close to call."""
    digits, status, zero = precision.significant or DEFAULT_DIGITS, a.status, np.zeros(1, bool)
    if precision.decimals is None:
        side, status = difference(a)
        zero = side == 0
        # Beside a power of ten this may be one place out, and both places then round to that power.
        last = np.where(zero | (status != 0), 0.0, np.floor(np.log10(a.size)) - (digits - 1))
    else:
        last = np.full(1, -float(precision.decimals))
    extreme = ~(np.abs(last) <= _MOST_PLACES)
    last = np.where(extreme, 0, last).astype(np.intp)
    scale = Column(_POWERS[_MOST_PLACES - last], KNOWN, None, ROUNDING, 10 ** max(int(last.max()), 0), 1.0)
    steps = multiply(magnitude(a), scale).with_status(status)
    if precision.rounding == "up":
        nearest = np.rint(steps.value)
        side, status = difference(steps, whole(nearest))
        count = nearest + (side > 0)
    else:
        low = np.floor(steps.value)
        side, status = difference(steps, Column(low + 0.5, KNOWN, grid=2, slack=1.0))
        count = low + (side > 0)
        if (tie := side == 0).any():
            count += tie & (low % 2 == 1)
    status = marked(status, ~zero & (extreme | ~(steps.error < 0.001)), UNSURE)
    if precision.decimals is None and (carried := count == 10.0**digits).any():
        count, last = np.where(carried, count / 10, count), last + carried
    return np.where(zero | (status != 0), 0.0, np.copysign(count, a.value)), last, status


def texts(counts: Array, lasts: Array, precision: Precision) -> Array:
    """Each different figure is written once."""
    pairs, index = np.unique(counts + 1j * lasts if len(lasts) > 1 else counts, return_inverse=True)
    powers = pairs.imag if len(lasts) > 1 else np.broadcast_to(lasts, len(pairs))
    numbers = zip(pairs.real.astype(np.int64).tolist(), powers.astype(np.int64).tolist(), strict=True)
    return np.array([as_reported(Decimal(f"{count}e{last}"), precision) for count, last in numbers], object)[index]
