"""A sheet's own means and totals: check those that are labelled, and know those that are not."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from fractions import Fraction

from metrule.base.wording import say
from metrule.records.asides import as_precise_as, cell_name, shown_step, typed_figure
from metrule.records.sheets.account import Account
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import is_blank, is_negative

# A row is taken for the mean of those above it only if a run would match it less often than this.
CHANCE_OF_ONE = 1e-5
CHANCE_OF_ALL = 1e-4
CHANCE_OF_MOST = 1e-7
# Means seldom stand above their runs.
CHANCE_OF_FIRST = 1e-9
_STATISTICS: dict[str, Callable[[list[Fraction]], Fraction]] = {
    "mean": statistics.mean,
    "total": lambda figures: sum(figures, Fraction(0)),
    "stdev": lambda figures: Fraction(statistics.stdev(figures) if len(figures) > 1 else 0),
    "spread": lambda figures: max(figures) - min(figures),
    "largest": max,
    "least": min,
}


def _figures(cells: Sequence[str]) -> list[Fraction]:
    return [found[0] for cell in cells if (found := typed_figure(cell))]


def _decimals(cell: str) -> int:
    """No more than the figure has, so that what rests on it errs on the side of a match."""
    decimals = cell.partition(".")[2]
    return min(len(decimals), 9) if decimals.isdigit() else -20 if "e" in cell.lower() else 0


def check_statistic(account: Account, kind: str, piece: Piece, samples: Sequence[Sequence[str]]) -> None:
    """Notes a labelled statistic that is that of none of the samples, at the digits shown."""
    account.mark(piece, "computed")
    theirs, step = typed_figure(piece.text), shown_step(piece.text)
    ours = [_STATISTICS[kind](figures) for sample in samples if (figures := _figures(sample))]
    if is_negative(piece.text):
        account.unread_text(piece)
    elif not (theirs and ours):
        if not is_blank(piece.text):
            account.note_cell("uncompared", piece.place, piece.text)
    elif all(abs(each - theirs[0]) > step / 2 for each in ours):
        shown, own = as_precise_as(theirs[0], step), as_precise_as(ours[0], step)
        account.note("statistics", say("sheet.theirs-and-ours", cell=cell_name(piece.place), theirs=shown, ours=own))


def chance_of_match(rows: Sequence[Sequence[str]], kind: str = "mean") -> float | None:
    """How often a run would match this statistic of the rows above as the last row does; None if that does not."""
    factors = []
    for *above, last in zip(*rows, strict=True):
        if not last or is_blank(last):
            continue
        if getattr(last, "is_mean", False):
            factors.append(0.0)
            continue
        with suppress(ValueError):
            # Floats settle nearly every row at once.
            readings = list(map(float, above))
            if kind == "mean" and 1.99 * abs(statistics.fmean(readings) - float(last)) > 10.0 ** -_decimals(last):
                return None
        theirs, figures = typed_figure(last), _figures(above)
        if not theirs or len(figures) < 2:
            return None
        spread = max(figures) - min(figures)
        if 2 * abs(_STATISTICS[kind](figures) - theirs[0]) > min(theirs[1], spread):
            return None
        factors.append(float(min(theirs[1] / spread, Fraction(1))) if spread else 1.0)
    return math.prod(factors) if factors else None


def open_with_means(members: Iterable[Sequence[Sequence[str]]]) -> bool:
    """Whether every member opens with a row of its means. Each has its rows from the last to the first."""
    joint = 1.0
    for rows in members:
        if len(rows) < 3 or (chance := chance_of_match([list(map(str, row)) for row in rows])) is None:
            return False
        joint *= chance
    return joint < CHANCE_OF_FIRST


def mean_rows(members: Sequence[Sequence[Sequence[str]]]) -> list[int]:
    """Which members end in a row of their means. A run whose readings are formulas of means is still a run."""
    long = {index: rows for index, rows in enumerate(members) if len(rows) > 2}
    plain = {i for i, rows in long.items() if any(getattr(cell, "is_mean", False) for row in rows[:-1] for cell in row)}
    chances = {
        i: chance_of_match([list(map(str, row)) for row in rows] if i in plain else rows) for i, rows in long.items()
    }
    known = {index: chance for index, chance in chances.items() if chance is not None}
    bound = CHANCE_OF_ALL if len(known) == len(chances) else CHANCE_OF_MOST
    if 2 * len(known) > len(chances) and math.prod(known.values()) < bound:
        return list(known)
    return [index for index, chance in known.items() if chance < CHANCE_OF_ONE]
