"""The parts of a sheet once its blocks have been placed: what records are made of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from metrule.base.faults import Place
from metrule.records.cells import Sheet
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.headings import Header


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    """A row of a table, under the `caption` that came last. `places` has those of its cells that stand elsewhere."""

    header: Header
    number: int
    cells: Sequence[str]
    sheet: Sheet
    caption: str = ""
    places: dict[int, Place] | None = None
    # How many rows of headings have come on its sheet.
    table: int = 0

    def place(self, index: int) -> Place:
        return (self.places and self.places.get(index)) or self.sheet.place(self.number, index)


@dataclass(frozen=True, eq=False)
class Labelled:
    """A label and its values. It may be among the labels of a `group`, or after a caption that gives `units`."""

    label: Piece
    values: tuple[Piece, ...]
    group: str = ""
    caption: str = ""
    units: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Loose:
    """Text that nothing reads, unless it is a title or gives the `units` of the figures below it."""

    piece: Piece
    is_title: bool = False
    units: tuple[str, ...] = ()


@dataclass(frozen=True)
class WholeTable:
    """One that does not run down the sheet under its headings. A row has its cells by column."""

    paths: Sequence[tuple[Piece, ...]]
    rows: Sequence[dict[int, Piece]]
    line: int


Part: TypeAlias = Line | Labelled | Loose


def line_of(part: Part) -> int:
    return (
        part.number if isinstance(part, Line) else (part.label if isinstance(part, Labelled) else part.piece).place.line
    )
