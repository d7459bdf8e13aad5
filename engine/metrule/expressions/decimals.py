"""Decimal text to exact numbers."""

from __future__ import annotations

import re
from fractions import Fraction

from metrule.base import limits

UNSIGNED = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
DECIMAL = re.compile(rf"[-+]?{UNSIGNED}")


class OutOfBoundsError(ValueError):
    """A number with more digits, or a larger exponent, than the limits allow."""


def read_decimal(text: str) -> Fraction:
    """Raises ValueError unless the text is one finite decimal number."""
    if not DECIMAL.fullmatch(text):
        raise ValueError(text)
    digits, _, exponent = text.lower().partition("e")
    too_long = len(digits.lstrip("+-").replace(".", "")) > limits.NUMBER_DIGITS
    if too_long or len(exponent) > 6 or abs(int(exponent or 0)) > limits.DECIMAL_EXPONENT:
        raise OutOfBoundsError(text)
    return Fraction(text)
