"""A table with a row for each item and a column for what was found, read as labels with values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from metrule.records.cells import Row, Sheet, filled
from metrule.records.sheets.cutting.blocks import Caption, Headings, Pair, Piece
from metrule.records.sheets.cutting.texts import is_lone_unit, is_value, unnumbered
from metrule.records.sheets.list_columns import is_list, readings_apart
from metrule.records.sheets.lookup import Lookup
from metrule.records.words import folded, folded_words


def _under(leaves: dict[int, Piece], *keys: str) -> list[int]:
    """The columns that are headed by one of these lists of words."""
    return [index for index, leaf in leaves.items() if any(folded(leaf.text) in folded_words(key) for key in keys)]


@dataclass(frozen=True)
class ItemTable:
    """`leaves` are the lowest headings by column, and `item` is the column of the labels."""

    sheet: Sheet
    lookup: Lookup
    leaves: dict[int, Piece]
    item: int

    @classmethod
    def of(cls, headings: Headings, sheet: Sheet, lookup: Lookup) -> ItemTable | None:
        leaves = {index: path[-1] for index, path in enumerate(headings.paths) if path}
        items, targets = _under(leaves, "item"), (lookup.target(leaf.text) for leaf in leaves.values())
        has_fields = any(target and target.kind in ("head", "input") for target in targets)
        is_such = items and _under(leaves, "finding", "computed") and not has_fields
        return cls(sheet, lookup, leaves, items[0]) if is_such else None

    def blocks(self, row: Row) -> Iterator[Pair | Caption]:
        line, cells = row
        pieces = {index: Piece(text, self.sheet.place(line, index)) for index, text in filled(cells)}
        answers = [index for index in _under(self.leaves, "finding", "computed") if index in pieces]
        if self.item in pieces and answers:
            label = replace(pieces.pop(self.item), text=unnumbered(cells[self.item]))
            units = [pieces.pop(i) for i in _under(self.leaves, "unit") if i in pieces and is_lone_unit(cells[i])]
            is_several = is_list(label.text, self.lookup)
            if is_several:
                answers = [index for index in pieces if index > self.item and index in self.leaves]
            else:
                answers = [next((index for index in answers if is_value(cells[index])), answers[0])]
            values = [pieces.pop(index) for index in answers]
            for unit in units:
                values = [replace(value, unit=unit.text.strip(), others=(unit.place,)) for value in values]
            pair = Pair(label, tuple(values))
            yield from readings_apart(pair, self.leaves) if is_several else [pair]
        for index, piece in pieces.items():
            target = self.lookup.target(self.leaves[index].text) if index in self.leaves else None
            is_numbering = target is not None and target.kind in ("counter", "ignored")
            yield Caption(piece, is_comment=is_numbering or index in _under(self.leaves, "demand"))
