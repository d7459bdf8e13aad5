"""Find the rows of headings above a table, and the path from the top down to each column."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from metrule.records.cells import Merged, Row, filled
from metrule.records.sheets.cutting.blocks import Headings, Pair, Piece
from metrule.records.sheets.cutting.labels import LabelCutter
from metrule.records.sheets.cutting.texts import (
    counts_up,
    is_blank,
    is_figure,
    is_lone_unit,
    is_negative,
    is_summary_word,
    is_symbol,
    is_value,
    ordinal,
)
from metrule.records.words import folded, folded_words, unbracketed

MOST_ROWS = 4


def _reach(cells: Sequence[str], index: int) -> int:
    """The column after the last that the cell covers."""
    index += 1
    while index < len(cells) and isinstance(cell := cells[index], Merged) and cell.column < index:
        index += 1
    return index


def _is_filler(text: str) -> bool:
    return is_blank(text) or folded(text) in folded_words("unit")


def _gives_units(cells: Sequence[str]) -> bool:
    """Whether the row is a caption of units, over however many cells."""
    texts = [text for _, text in filled(cells) if folded(text) not in folded_words("unit")]
    return all(map(is_lone_unit, texts)) and any("/" in text for text in texts)


class HeadingFinder:
    def __init__(self, labels: LabelCutter) -> None:
        self.labels = labels
        self.vocabulary = labels.vocabulary

    def is_worded(self, cells: Sequence[str]) -> bool:
        """Whether the row could be one of headings."""
        texts = [text for _, text in filled(cells)]
        others = (text for text in texts if not self.labels.is_name(text))
        return not any(is_value(text) or self.labels.opens_with_label(text) or is_negative(text) for text in others)

    def _is_numbered_bands(self, rows: Sequence[Row]) -> bool:
        cells = filled(rows[0][1])
        numbers = [(index, text) for index, text in cells if is_value(text)]
        if not counts_up([text for _, text in numbers]) or len(rows) < 3 or not self.is_named(rows[1][1]):
            return False
        return all(after - index > 1 for (index, _), (after, _) in pairwise(numbers)) and self.is_worded(rows[1][1])

    def is_named(self, cells: Sequence[str]) -> bool:
        """Whether most cells are names, and two stand side by side, as a label and its value do not."""
        names = {index: text for index, text in filled(cells) if self.labels.is_name(text)}
        together = (names.get(_reach(cells, index)) for index in names)
        return 2 * len(names) > len(filled(cells)) and any(t and not self.vocabulary.is_answer(t) for t in together)

    def is_labelled(self, row: Row) -> bool:
        """Whether the row opens with a label, and labels account for all of it."""
        if not self.labels.opens_with_label(filled(row[1])[0][1]):
            return False
        pairs = [block for block in self.labels.blocks(row) if isinstance(block, Pair)]
        return all(
            len(pair.values) < 2 or all(is_figure(each.text) or is_blank(each.text) for each in pair.values)
            for pair in pairs
        ) and 2 * sum(self.labels.is_name(pair.label.text) or pair.label.text not in row[1] for pair in pairs) >= len(
            pairs
        )

    def find(self, rows: Sequence[Row]) -> tuple[Headings, int] | None:
        """The headings that start on the first of these rows, and how many rows they take."""
        if not (self.is_worded(rows[0][1]) or self._is_numbered_bands(rows)) or _gives_units(rows[0][1]):
            return None
        own, legend, count = [rows[0]], list[Piece](), 1
        while count < min(len(rows), MOST_ROWS):
            line, cells = rows[count]
            if count + 1 < len(rows) and self._is_legend(own[-1][1], cells, rows[count + 1][1]):
                legend += (Piece(text, self.labels.sheet.place(line, index)) for index, text in filled(cells))
            elif self._is_below(own[-1], rows[count], rows[count + 1 :]):
                own.append(rows[count])
            else:
                break
            count += 1
        below = rows[count] if count < len(rows) else None
        paths = self._paths(own)
        if not self._heads_table(own, paths, below):
            return None
        if below and is_lone_unit("".join(below[1][len(paths) : len(paths) + 1])):
            paths.append(())
        return Headings(rows[0][0], paths, below[1] if below else (), tuple(legend)), count

    def _is_legend(self, upper: Sequence[str], lower: Sequence[str], further: Sequence[str]) -> bool:
        """Whether the lower row numbers the columns, or gives the symbols of their names."""
        above, cells = dict(filled(upper)), dict(filled(lower))
        if len(cells) < 3 or cells.keys() != above.keys():
            return False
        if [ordinal(unbracketed(text.strip())) for text in cells.values()] == list(range(1, len(cells) + 1)):
            return len(cells) > 3
        if not all(map(is_symbol, cells.values())) or any(map(self.vocabulary.takes_text, above.values())):
            return False
        # Most symbols spell a unit too, so the units must stand elsewhere.
        are_above = all(text.rstrip()[-1] in ")）" for text in above.values())
        return self.is_named(upper) and (are_above or all(is_lone_unit(text) for _, text in filled(further)))

    def _is_pair(self, cells: Sequence[str]) -> bool:
        texts = [text for _, text in filled(cells)]
        if len(texts) < 2 or not self.labels.is_name(texts[0]):
            return False
        is_text = self.vocabulary.takes_text(texts[0]) and not self.labels.is_name(texts[1])
        return self.vocabulary.is_answer(texts[1]) or is_text

    def _is_below(self, upper: Row, lower: Row, further: Sequence[Row]) -> bool:
        """Whether the lower row goes on with the headings of the upper."""
        above, cells = dict(filled(upper[1])), dict(filled(lower[1]))
        texts = [text for text in cells.values() if not _is_filler(text)]
        hangs = any(isinstance(cell, Merged) and cell.line < lower[0] for cell in lower[1])
        spreads = any(index not in above and index > min(above) for index in cells)
        has_hole = any(index not in cells for index in above)
        if numbers := [text for text in texts if is_figure(text) and not self.labels.is_name(text)]:
            is_wide = all(_reach(upper[1], index) > index + 1 and self.labels.is_name(above[index]) for index in above)
            return spreads and (has_hole or is_wide) and counts_up(numbers) and bool(further)
        if not self.is_worded(texts):
            return False
        if not spreads and all(map(is_lone_unit, texts)) and not any(map(self.labels.is_name, texts)):
            return len(above) > 1 or bool(texts)
        known = [t for t in texts if self.labels.is_name(t) or ordinal(t) or is_summary_word(t) or is_lone_unit(t)]
        if not spreads:
            # The same names again in another language, or the last line of headings that are merged downwards.
            is_again = cells.keys() == above.keys() and self.is_named(upper[1]) and self.is_named(lower[1])
            return (is_again and cells != above) or (hangs and bool(known) and not self._is_pair(lower[1]))
        after = further[0][1] if further else ()
        if any(isinstance(cell, Merged) and cell.line < lower[0] for cell in after) and self.is_worded(after):
            # A heading is merged down through this row and the next.
            return True
        if self._is_pair(lower[1]) and not self.is_named(lower[1]):
            return False
        if hangs or (has_hole and min(cells) > min(above)):
            return bool(known) or bool(after and is_figure(filled(after)[-1][1]))
        is_band = (
            len(above) > 1 and not self._is_pair(upper[1]) and not any(t.rstrip()[-1] in ":：" for t in above.values())
        )
        are_wide = all(after - index > 1 for index, after in pairwise([*above, max(cells) + 1]))
        return is_band and are_wide and len(known) > 1

    def _paths(self, rows: Sequence[Row]) -> list[tuple[Piece, ...]]:
        place = self.labels.sheet.place
        paths: list[tuple[Piece, ...]] = [() for _ in range(max(len(cells) for _, cells in rows))]
        for (line, cells), (_, lower) in pairwise([*rows, (0, ())]):
            under = dict(filled(lower))
            left: Piece | None = None
            piece: Piece | None
            for index in range(len(paths)):
                cell = cells[index] if index < len(cells) else ""
                if isinstance(cell, Merged):
                    piece, left = Piece(cell.source.strip(), place(cell.line, cell.column)), None
                elif cell.strip():
                    piece = Piece(cell.strip(), place(line, index))
                    left = piece if index in under else None
                else:
                    # Saved as text, a merged heading stands in the first of its columns.
                    piece = left if index in under else None
                if piece and piece not in paths[index]:
                    paths[index] += (piece,)
        while paths and not paths[-1]:
            paths.pop()
        return paths

    def _heads_table(self, rows: Sequence[Row], paths: Sequence[tuple[Piece, ...]], below: Row | None) -> bool:
        top = rows[0][1]
        texts = [text for _, cells in rows for _, text in filled(cells)]
        is_named = any(self.is_named(cells) for _, cells in rows)
        # An answer may spell a name too, as a choice among the parts of an instrument does.
        if any(text.rstrip()[-1] in ":：" and self.vocabulary.is_answer(after) for text, after in pairwise(texts)):
            return False
        if is_named and len(texts) > 2:
            return True
        if below is None or (len(texts) == 2 and len(rows) == 1 and self._is_pair(top)):
            return False
        cells = filled(below[1])
        under = [text for index, text in cells if index < len(paths) and paths[index]]
        opens_with_figure = is_figure(cells[0][1]) and not self.labels.is_name(cells[0][1])
        if len(texts) == 1:
            is_for_figures = self.labels.is_name(texts[0]) and not self.vocabulary.takes_text(texts[0])
            return is_for_figures and opens_with_figure and len(cells) == len(under) == 1
        if self.labels.opens_with_label(cells[0][1]) and (len(under) < 3 or self.is_labelled(below)):
            # The first id of a table may spell anything.
            return is_named and self.vocabulary.takes_text(texts[0]) and len(under) == len(cells) > 2
        names = sum(map(self.labels.is_name, texts))
        if is_named or (len(rows) > 1 and names):
            return bool(under)
        if names == len(texts):
            return len(under) == len(cells) > 1 or (bool(under) and opens_with_figure)
        figures = [is_figure(text) for text in under]
        is_led = opens_with_figure or any(one and other for one, other in pairwise(figures))
        return is_led and sum(figures) > 1 and 2 * len(under) > len(cells)
