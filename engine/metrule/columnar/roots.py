"""Roots of implicit equations, on columns."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from metrule.columnar.arithmetic import SAFETY, difference
from metrule.columnar.column import KNOWN, REASON, ROUNDING, UNSURE, Array, Column, marked, merged, tidy

_MOST_STEPS = 100
_ENCLOSURES = (1e-13, 1e-10)


def find_root(residual: Callable[[Column], Column], low: Column, high: Column) -> Column:
    """Takes the exact solver's steps, so as to reach the same root, and then proves an interval that holds it."""
    ends, at_low, at_high = merged(low.status, high.status), residual(low), residual(high)
    (low_side, low_status), (high_side, high_status) = difference(at_low), difference(at_high)
    status = tidy(np.where(ends != 0, ends, np.where(low_status != 0, low_status, high_status)))
    status = marked(status, (low_side == 0) | (high_side == 0), UNSURE)
    status = marked(status, (low_side > 0) == (high_side > 0), REASON)
    root, lost = _iterate(residual, low.value, high.value, at_low.value, at_high.value, status == 0)
    radius = np.full(len(root), np.nan)
    for share in _ENCLOSURES:
        if (unproved := np.isnan(radius) & (status == 0)).any():
            tried = np.abs(root) * share
            radius = np.where(unproved & _encloses(residual, root, tried), tried, radius)
    return Column(root, marked(status, lost | np.isnan(radius), UNSURE), radius, ROUNDING)


def _iterate(
    residual: Callable[[Column], Column], low: Array, high: Array, f_low: Array, f_high: Array, active: Array
) -> tuple[Array, Array]:
    """The last guesses, and where the equation had no value on the way."""
    lost = np.zeros(1, bool)
    for step in range(_MOST_STEPS):
        if not active.any():
            break
        guess = (low + high) / 2 if step % 8 == 7 else high - f_high * (high - low) / (f_high - f_low)
        guess = np.where(active, guess, high)
        found = residual(Column(guess, KNOWN, relative=ROUNDING))
        lost = lost | (active & (found.status != 0))
        active = active & ~lost & (found.size > SAFETY * found.error) & (guess != high)
        crossed = (found.value > 0) != (f_high > 0)
        low, f_low = np.where(crossed, high, low), np.where(crossed, f_high, f_low / 2)
        high, f_high = guess, found.value
    return high, lost | active


def _encloses(residual: Callable[[Column], Column], root: Array, radius: Array) -> Array:
    """Whether the sign changes across the interval, with no change of case inside it that could be a jump."""
    (before, before_status), (after, after_status) = (
        difference(residual(Column(end, KNOWN, relative=ROUNDING))) for end in (root - radius, root + radius)
    )
    status = merged(before_status, after_status, residual(Column(root, KNOWN, radius, ROUNDING)).status)
    found: Array = (status == 0) & (np.sign(before) * np.sign(after) < 0)
    return found
