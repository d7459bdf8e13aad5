"""Two forms beside each other on one sheet, as they are printed two to a page."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import islice

from metrule.records.cells import Row, Sheet, filled
from metrule.records.sheets.cutting.blocks import Vocabulary

_MOST_ROWS = 500
_FEWEST_LABELS = 4


def halves(sheet: Sheet, vocabulary: Vocabulary) -> list[Sheet]:
    """Each form as a sheet of its own, if nearly every label at the margin comes again at one distance."""
    rows = list(islice(sheet.rows(), _MOST_ROWS + 1))
    starts: Counter[tuple[int, int]] = Counter()
    labels = 0
    for cells in (filled(cells) for _, cells in rows if len(rows) <= _MOST_ROWS):
        if cells and vocabulary.is_name(label := _label(cells[0][1])):
            labels += 1
            starts.update([(cells[0][0], index) for index, text in cells[1:] if _label(text) == label][:1])
    distances = Counter(index - first for (first, index) in starts.elements()).most_common(1)
    if not distances or distances[0][1] < max(_FEWEST_LABELS, 0.8 * labels):
        return [sheet]
    edge = distances[0][0] + min(cells[0][0] for _, row in rows if (cells := filled(row)))
    left: list[Row] = [(line, cells[:edge]) for line, cells in rows]
    right: list[Row] = [(line, [*[""] * edge, *cells[edge:]]) for line, cells in rows]
    return [replace(sheet, rows=lambda: left), *halves(replace(sheet, rows=lambda: right), vocabulary)]


def _label(text: str) -> str:
    return text.replace("：", ":").partition(":")[0].strip()
