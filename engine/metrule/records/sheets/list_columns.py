"""Lists of readings that run across the sheet under headings. A column of means or nominal values holds no reading."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from metrule.records.sheets.cutting.blocks import Caption, Pair, Piece, first_piece, pieces_of, rows_of
from metrule.records.sheets.cutting.texts import is_negative, is_summary_word, is_value, ordinal
from metrule.records.sheets.lookup import FIELDS, Lookup
from metrule.records.words import folded, folded_words

# `d2`, `实测2` or `45°`.
_POSITION = re.compile(r"[^\W\d]{1,8}\s*[0-9]{1,2}|[0-9]{1,3}(\.5)?°")


def heads_readings(text: str) -> bool:
    return bool(ordinal(text) or _POSITION.fullmatch(text.strip()) or folded(text) in folded_words("finding"))


def is_list(label: str, lookup: Lookup) -> bool:
    target = lookup.target(label)
    return target is not None and target.type == "numbers"


def with_lists_sorted(blocks: Sequence[Pair | Caption], lookup: Lookup) -> Iterator[Pair | Caption]:
    rows = rows_of(blocks)
    headings: dict[int, Piece] = {}
    for row, below in zip(rows, [*rows[1:], []], strict=False):
        if _has_list(below, lookup) and (own := _headings(pieces_of(row), lookup)):
            headings = own
            yield from (Caption(piece, is_comment=True) for piece in own.values())
        elif headings and _has_list(row, lookup):
            for block in row:
                yield from readings_apart(block, headings) if isinstance(block, Pair) else [block]
        else:
            # Single figures may stand between the lists, but a caption ends their table.
            headings = headings if any(isinstance(block, Pair) and block.values for block in row) else {}
            yield from row


def _has_list(row: Sequence[Pair | Caption], lookup: Lookup) -> bool:
    return any(is_list(first_piece(block).text, lookup) for block in row[:2])


def _headings(pieces: Sequence[Piece], lookup: Lookup) -> dict[int, Piece]:
    """By column, if the row has several headings of readings or one of a statistic, and no field or value."""
    others = [piece.text for piece in pieces if not heads_readings(piece.text)]
    targets = filter(None, map(lookup.target, others))
    if any(is_value(text) or is_negative(text) for text in others) or any(each.kind in FIELDS for each in targets):
        return {}
    is_headed = len(pieces) - len(others) > 1 or (len(pieces) > 1 and any(map(is_summary_word, others)))
    return {piece.column: piece for piece in pieces} if is_headed else {}


def readings_apart(pair: Pair, headings: dict[int, Piece]) -> Iterator[Pair | Caption]:
    """The list with its readings alone, and then each other cell with its heading for a label."""
    apart = {index: piece.text for index, piece in headings.items() if not heads_readings(piece.text)}
    others = [value for value in pair.values if value.column in apart and value.place != pair.label.place]
    unit = pair.values[-1].unit if others else ""
    own = (replace(value, unit=value.unit or unit) for value in pair.values if value not in others)
    yield replace(pair, values=tuple(own))
    for value in others:
        is_printed = folded(apart[value.column]) in folded_words("demand")
        yield Caption(value, is_comment=True) if is_printed else Pair(Piece(apart[value.column], value.place), (value,))
