"""Tables that lie on their side, with a row for each field and a column for each run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from metrule.expressions.nodes import RECORD
from metrule.records.cells import Merged, Sheet, Struck
from metrule.records.sheets.cutting.blocks import Caption, Pair, Piece, first_piece, pieces_of, rows_of
from metrule.records.sheets.cutting.texts import counts_up, is_blank, is_summary_word, is_value, ordinal
from metrule.records.sheets.lookup import Lookup, is_measured
from metrule.records.sheets.parts import WholeTable
from metrule.records.words import label_of


@dataclass
class _Row:
    """`kind` is measured, computed, numbers or unknown; empty if the row cannot be one of such a table."""

    blocks: list[Pair | Caption]
    path: tuple[Piece, ...]
    cells: dict[int, Piece]
    kind: str


class Turner:
    def __init__(self, sheet: Sheet, lookup: Lookup) -> None:
        self.sheet = sheet
        self.lookup = lookup

    def turned(self, blocks: Sequence[Pair | Caption]) -> Iterator[Pair | Caption | WholeTable]:
        run: list[_Row] = []
        for own in rows_of(blocks):
            row = self._row(own)
            texts = [piece.text for piece in row.path]
            if not row.kind or any(texts == [piece.text for piece in above.path] for above in run):
                yield from self._table(run)
                run = []
            if row.kind:
                run.append(row)
            else:
                yield from row.blocks
        yield from self._table(run)

    def _row(self, blocks: list[Pair | Caption]) -> _Row:
        pieces = sorted(pieces_of(blocks), key=lambda piece: piece.column)
        head = list(takewhile(lambda piece: not (is_value(piece.text) or ordinal(piece.text)), pieces))
        if len(pieces) > 2 and ordinal(pieces[0].text) and self.lookup.is_name(pieces[1].text):
            head = pieces[:2]
        body = pieces[len(head) :]
        cells = {piece.column: piece for piece in body if not any(piece.place == label.place for label in head)}
        if body and body[-1].unit and not any(piece.unit for piece in body[:-1]):
            # A unit after the last of several figures is the unit of all.
            cells = {index: replace(piece, unit=body[-1].unit) for index, piece in cells.items()}
        is_plain = all(
            is_value(p.text) or ordinal(p.text) or is_summary_word(p.text) or isinstance(p.text, Struck) for p in body
        )
        if not is_plain or len(cells) < len(body) or len(head) > 2:
            return _Row(blocks, (), {}, "")
        raw = next((block.cells for block in blocks if isinstance(block, Pair)), ())
        for index, cell in enumerate(raw):
            if isinstance(cell, Merged) and head and index < head[0].column and cell.line < head[0].place.line:
                head.insert(0, Piece(cell.source, self.sheet.place(cell.line, cell.column)))
        kind = self._kind(head, [piece.text for piece in body])
        if kind == "numbers" and head:
            head = [replace(head[-1], text=label_of("counter").en)]
        units = [replace(piece, text=f"({piece.unit})") for piece in head[-1:] if piece.unit]
        return _Row(blocks, (*head, *units), cells, kind)

    def _kind(self, head: Sequence[Piece], texts: list[str]) -> str:
        whole = self.lookup.meanings(" ".join(piece.text for piece in head)) if head else ()
        meanings = whole or (self.lookup.meanings(head[-1].text) if head else ())
        targets = [m.target for m in meanings if m.target.type != "numbers" or m.number]
        is_list = any(m.target.type == "numbers" and m.target.level == RECORD for m in meanings)
        if (
            any(map(is_measured, targets))
            and not is_list
            and (len(texts) > 1 or is_measured(self.lookup.target(head[-1].text) or targets[0]))
        ):
            return "measured"
        if meanings and meanings[0].target.kind in ("computed", "ignored"):
            return "computed"
        if not any(m.target.kind not in ("counter", "furniture") for m in meanings):
            if counts_up([text for text in texts if not is_summary_word(text)]):
                return "numbers"
            return "unknown" if head and len(texts) > 1 else ""
        return ""

    def _table(self, run: list[_Row]) -> Iterator[Pair | Caption | WholeTable]:
        wide = [row for row in run if len(row.cells) > 1 and row.kind in ("measured", "computed")]
        columns = sorted({index for row in wide for index, piece in row.cells.items() if not is_blank(piece.text)})
        # A lone result above or below the table is the record's, and not the first column's.
        own = [row for row in run if row.cells and (row.kind != "computed" or row in wide)] if wide else []
        if own:
            columns = sorted({*columns, *(index for row in own if row.kind != "numbers" for index in row.cells)})
        for row in run:
            if own and row is own[0]:
                rows = [{i: cell for i, each in enumerate(own) if (cell := _cell(each, index))} for index in columns]
                yield WholeTable([each.path for each in own], rows, first_piece(row.blocks[0]).place.line)
            if row not in own:
                yield from row.blocks
            elif row.kind == "numbers":
                spare = (piece for index, piece in row.cells.items() if index not in columns)
                yield from (Caption(piece, is_comment=True) for piece in spare)


def _cell(row: _Row, index: int) -> Piece | None:
    """A cell that is merged across several columns gives its value to each."""
    raw = next((block.cells for block in row.blocks if isinstance(block, Pair)), ())
    cover = raw[index] if index < len(raw) else ""
    return row.cells.get(cover.column if isinstance(cover, Merged) else index)
