"""Lists of findings with a column for each answer, where the place of a tick says what it means."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from metrule.records.sheets.cutting.blocks import Caption, Pair, Piece, pieces_of, rows_of
from metrule.records.sheets.lookup import Lookup
from metrule.records.spellings import is_flag, read_flag

_TICKS = frozenset("√✓✔☑")


def with_ticks_read(blocks: Sequence[Pair | Caption], lookup: Lookup) -> Iterator[Pair | Caption]:
    """Each tick as the answer that heads its column."""
    rows = rows_of(blocks)
    answers: dict[int, str] = {}
    for row, below in zip(rows, [*rows[1:], []], strict=False):
        if (own := _answers(pieces_of(row), lookup)) and any(_ticks(block, own) for block in below):
            answers = own
            yield from (Caption(piece, is_comment=True) for piece in pieces_of(row))
            continue
        for block in row:
            ticks = _ticks(block, answers)
            if isinstance(block, Pair) and ticks:
                yield replace(block, values=tuple(replace(tick, text=answers[tick.column]) for tick in ticks))
            else:
                yield block


def _answers(pieces: Sequence[Piece], lookup: Lookup) -> dict[int, str]:
    """By column, if the row heads one with a yes and one with a no, and has only such headings besides."""
    found = {p.column: p.text for p in pieces if is_flag(p.text) and p.text.strip().isalpha()}
    others = [lookup.target(piece.text) for piece in pieces if piece.column not in found]
    is_heading = all(
        each and (each.kind in ("furniture", "counter") or each.path == "about.remarks") for each in others
    )
    return found if is_heading and sorted(map(read_flag, found.values())) == [False, True] else {}


def _ticks(block: Pair | Caption, answers: dict[int, str]) -> list[Piece]:
    """The ticks of a label that has nothing else."""
    values = block.values if isinstance(block, Pair) else ()
    is_ticked = all(value.column in answers and value.text.strip() in _TICKS for value in values)
    return list(values) if is_ticked else []
