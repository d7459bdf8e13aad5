"""What a sheet is cut into: labels with their values, captions, and tables with a tree of headings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TypeAlias

from metrule.base.faults import Place
from metrule.records.cells import Row


class Vocabulary:
    """Breaks the ties that shape leaves: two rows of two cells may be a table, or two labels with their values."""

    def is_name(self, text: str) -> bool:
        return False

    def takes_text(self, name: str) -> bool:
        """Whether any words at all may stand beside or below this name."""
        return False

    def takes_prose(self, name: str) -> bool:
        """Whether the words beside this name may quote labels and figures, as a remark does."""
        return False

    def is_answer(self, text: str) -> bool:
        """Whether the text is one of a fixed set of answers, even if it is a name too."""
        return False


@dataclass(frozen=True, slots=True)
class Piece:
    """A cell's text, or part of it. `unit` stands in a cell after it; `others` are further cells that it takes up."""

    text: str
    place: Place
    unit: str = ""
    others: tuple[Place, ...] = ()

    @property
    def column(self) -> int:
        return self.place.column - 1


@dataclass(frozen=True)
class Pair:
    """A label and the values after it, which may be none. `cells` is its whole row."""

    label: Piece
    values: tuple[Piece, ...] = ()
    cells: Sequence[str] = ()


@dataclass(frozen=True)
class Caption:
    """Text or a figure that belongs to no label. A comment is a line that starts with #."""

    piece: Piece
    is_comment: bool = False


@dataclass(frozen=True, eq=False)
class Headings:
    """For each column, its headings from the top down. `first_row` is the row below them.

    A `legend` only gives the columns numbers or symbols.
    """

    line: int
    paths: Sequence[tuple[Piece, ...]]
    first_row: Sequence[str] = ()
    legend: tuple[Piece, ...] = ()


# A row belongs to the headings that came last.
Block: TypeAlias = Pair | Caption | Headings | Row


def first_piece(block: Pair | Caption) -> Piece:
    return block.label if isinstance(block, Pair) else block.piece


def pieces_of(blocks: Sequence[Pair | Caption]) -> list[Piece]:
    return [p for block in blocks for p in (first_piece(block), *(block.values if isinstance(block, Pair) else ()))]


def rows_of(blocks: Sequence[Pair | Caption]) -> list[list[Pair | Caption]]:
    return [list(own) for _, own in groupby(blocks, lambda block: first_piece(block).place.line)]
