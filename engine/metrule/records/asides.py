"""What a sheet holds beside a record's fields. None of it changes a verdict."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from metrule.base.faults import Place, shortened
from metrule.base.wording import Text, joined, say
from metrule.records.cells import Number, column_letters
from metrule.records.spellings import narrow

_LEADING = re.compile(r"([-+]?[0-9]{1,20}(?:\.([0-9]{0,20}))?)(?:[eE]([-+]?[0-9]{1,2}))?(?![0-9.,])")
# A cell without a format shows about this many digits.
_GENERAL_DIGITS = 10
_CELLS_QUOTED = 20


@dataclass(frozen=True)
class SheetNote:
    """Something that the reader passed over, or found amiss in the sheet's own statistics."""

    id: str
    entries: tuple[Text | str, ...]


@dataclass(frozen=True)
class Stated:
    """A result that the lab worked out itself.

    `values` are those of the method that its `heading` may mean. A conclusion has none, and says whether it `conforms`.
    """

    heading: str
    text: str
    place: Place
    values: tuple[str, ...] = ()
    unit: str = ""
    conforms: bool | None = None


def cell_name(place: Place) -> str:
    return place.cell or f"{column_letters(place.column - 1)}{place.line}"


def quoted_cell(place: Place, text: str) -> str:
    return f'{cell_name(place)} "{shortened(" ".join(text.split()), 40)}"'


def listed(entries: Sequence[Text | str], whole: bool = False) -> Text:
    more = 0 if whole else max(len(entries) - _CELLS_QUOTED, 0)
    return joined([*entries[: len(entries) - more], *([say("result.more", count=more)] if more else [])], "；", "; ")


def typed_figure(cell: str) -> tuple[Fraction, Fraction] | None:
    """The figure that the cell starts with, and the worth of its last digit."""
    if not (match := _LEADING.match(narrow(cell))):
        return None
    power = Fraction(10) ** int(match[3] or 0)
    return Fraction(match[1]) * power, power / 10 ** len(match[2] or "")


def shown_step(cell: str) -> Fraction:
    """The worth of the last digit that a cell with a figure shows."""
    if isinstance(cell, Number) and cell.decimals is not None:
        return Fraction(1, 10**cell.decimals)
    number, step = typed_figure(cell) or (Fraction(0), Fraction(1))
    while abs(number) >= step * 10**_GENERAL_DIGITS:
        step *= 10
    return step


def as_precise_as(number: Fraction, step: Fraction) -> str:
    decimals = max(len(str(step.denominator)) - 1, 0)
    return f"{float(round(number, decimals)):.{decimals}f}"
