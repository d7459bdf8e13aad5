"""Cut a sheet into blocks, row by row and as a stream. A table stays open until other headings come."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, pairwise

from metrule.records.cells import Merged, Row, Sheet, filled
from metrule.records.sheets.cutting.blocks import Block, Caption, Headings, Piece, Vocabulary
from metrule.records.sheets.cutting.heading_rows import MOST_ROWS, HeadingFinder
from metrule.records.sheets.cutting.labels import LabelCutter
from metrule.records.sheets.cutting.texts import (
    is_blank,
    is_figure,
    is_negative,
    is_page_number,
    is_summary_word,
    is_value,
)
from metrule.records.spellings import DITTO_MARKS, ERROR_VALUE, has_boxes, is_flag, unit_in

Cells = list[tuple[int, str]]


class _Table:
    """What the rows of a table look like. It is `interrupted` while other blocks follow its last row."""

    def __init__(self, headings: Headings, vocabulary: Vocabulary) -> None:
        self.headed = {index for index, path in enumerate(headings.paths) if path}
        self.margin = min(self.headed, default=0)
        first = dict(filled(headings.first_row))
        self.filled = set(first)
        names = {index: path[-1].text for index, path in enumerate(headings.paths) if path}
        self.figures = {
            i for i, text in first.items() if is_figure(text) and not vocabulary.takes_text(names.get(i, ""))
        }
        self.interrupted = False
        self.last_line = 0


def _is_comment(cells: Cells) -> bool:
    """A row with figures is never a comment: its first cell may be an id such as `# 7`."""
    first = cells[0][1].lstrip()
    if not first.startswith("#") or ERROR_VALUE.fullmatch(first):
        return False
    return len(cells) == 1 or (first.startswith("# ") and not any(is_figure(text) for _, text in cells[1:]))


class Cutter:
    """`carried` are the headings of the last table on the sheet before, which may go on here without them."""

    def __init__(self, sheet: Sheet, vocabulary: Vocabulary, carried: Headings | None = None) -> None:
        self.sheet = sheet
        self.vocabulary = vocabulary
        self.labels = LabelCutter(sheet, vocabulary)
        self.finder = HeadingFinder(self.labels)
        self.carried = carried
        self.table: _Table | None = None
        # The rows of one record open alike.
        self._opens_with_label = lru_cache(maxsize=16)(self.labels.opens_with_label)

    def blocks(self) -> Iterator[Block]:
        rows = (row for row in self.sheet.rows() if any(map(str.strip, row[1])))
        ahead = deque(islice(rows, MOST_ROWS + 1))
        while ahead:
            row, count = ahead[0], 1
            if self.table and self._is_plain_row(self.table, row):
                self.table.last_line = row[0]
                yield row
            else:
                blocks, count = self._cut(list(ahead))
                yield from blocks
            for _ in range(count):
                ahead.popleft()
                ahead.extend(islice(rows, 1))

    def _is_plain_row(self, table: _Table, row: Row) -> bool:
        """Spares the rows of a long table every other question."""
        line, cells = row
        if table.interrupted or line != table.last_line + 1 or len(cells) < 4 or not (cells[-1] and cells[-2]):
            return False
        first = cells[0]
        if not (cells[-1][0].isdigit() and cells[-2][0].isdigit()) or first.startswith("#"):
            return False
        return bool(first) and (is_figure(first) if 0 in table.figures else not self._opens_with_label(first))

    def _cut(self, rows: Sequence[Row]) -> tuple[Sequence[Block], int]:
        """The blocks that start on the first row, and how many rows they take."""
        row, table = rows[0], self.table
        cells = filled(row[1])
        if _is_comment(cells):
            return [Caption(Piece(text, self.sheet.place(row[0], i)), is_comment=True) for i, text in cells], 1
        if (not table or self._may_head_another(table, row)) and (found := self.finder.find(rows)):
            self.table = _Table(found[0], self.vocabulary)
            self.table.last_line = rows[found[1] - 1][0]
            return [found[0]], found[1]
        if table and self._continues(table, row, rows[1:]):
            table.interrupted, table.last_line = False, row[0]
            return [row], 1
        if not table and self.carried and self._goes_on(carried := _Table(self.carried, self.vocabulary), cells):
            self.table, carried.last_line = carried, row[0]
            return [self.carried, row], 1
        if table:
            table.interrupted = True
        return self.labels.blocks(row), 1

    def _goes_on(self, table: _Table, cells: Cells) -> bool:
        figures = {index for index, text in cells if is_figure(text)}
        is_within = {index for index, _ in cells} <= table.filled | table.headed
        opens_alike = cells[0][0] in figures or cells[0][0] not in table.figures or is_summary_word(cells[0][1])
        fits = 2 * len(figures & table.figures) > max(len(table.figures), 2)
        return is_within and opens_alike and fits and not self.labels.opens_with_label(cells[0][1])

    def _may_head_another(self, table: _Table, row: Row) -> bool:
        """A table of words has rows of words, which are no headings."""
        cells = filled(row[1])
        is_apart = table.interrupted or row[0] > table.last_line + 1
        if len(cells) == 1:
            return is_apart
        if any(text in DITTO_MARKS for _, text in cells):
            return False
        return is_apart or self.finder.is_named(row[1]) or sum(index in table.figures for index, _ in cells) > 1

    def _continues(self, table: _Table, row: Row, further: Sequence[Row]) -> bool:
        cells = filled(row[1])
        column, first = cells[0]
        if len(cells) == 1:
            return self._is_lone_entry(table, row, further)
        if self.labels.opens_with_label(first) and not is_summary_word(first):
            # An id or a name may spell anything, but its row then fills the columns that the others do.
            is_alike = column not in table.figures and {index for index, _ in cells} == table.filled
            return (is_alike and len(cells) > 2 and not table.interrupted and not self._alternates(cells)) or not (
                table.interrupted or column in table.figures or self.finder.is_labelled(row)
            )
        if is_value(first) or first in DITTO_MARKS or is_summary_word(first):
            return not self._is_numbered_label(table, cells)
        figures = [index for index, text in cells if is_figure(text)]
        if column in table.figures:
            return len(figures) > 1 and not self._alternates(cells) and set(figures) <= table.headed
        is_apart = table.interrupted or row[0] > table.last_line + 1
        is_short = self._alternates(cells) and 2 * len(cells) <= len(table.filled) + is_apart
        has_finding = any(is_negative(text) or is_flag(text) or has_boxes(text) for _, text in cells)
        if is_short and (is_apart or not set(figures) <= table.figures or (has_finding and not figures)):
            return False
        is_alike = len(table.filled ^ {index for index, _ in cells}) < 2
        return not table.interrupted or (is_alike and bool(set(figures) & table.figures))

    def _is_numbered_label(self, table: _Table, cells: Cells) -> bool:
        """Such as a finding with its number in a cell before it."""
        column, second = cells[1]
        return column in table.figures and self.labels.opens_with_label(second) and not is_summary_word(second)

    def _alternates(self, cells: Cells) -> bool:
        """Whether words and values come in turn, as labels do. A word after a figure may be its unit."""
        values = [is_value(text) for _, text in cells]
        return (
            not values[0]
            and not any(one and other for one, other in pairwise(values))
            and (len(cells) == 2 or any(values))
        )

    def _is_lone_entry(self, table: _Table, row: Row, further: Sequence[Row]) -> bool:
        """Whether a cell alone in its row is an entry of the table, and not a caption or a label."""
        ((column, text),) = filled(row[1])
        if is_page_number(text) or table.interrupted:
            return False
        if is_figure(text) or is_blank(text) or text in DITTO_MARKS:
            # A figure with its unit may be the caption of the next table.
            return not (unit_in(text) and further and self.finder.is_named(further[0][1]))
        is_wide = any(isinstance(cell, Merged) and cell.line == row[0] for cell in row[1])
        if is_wide or (self.labels.opens_with_label(text) and not self.vocabulary.is_answer(text)):
            return False
        if column in table.figures and re.fullmatch(r"[!-~]*[0-9][!-~]*", text):
            return True
        below = filled(further[0][1]) if further else []
        rows_follow = any(index in table.figures and is_figure(cell) for index, cell in below)
        is_next = row[0] == table.last_line + 1
        if column > table.margin:
            return column in table.headed and is_next and (rows_follow or column not in table.figures)
        # A record may open with its id alone.
        return column not in table.figures and rows_follow and below[0][0] > column
