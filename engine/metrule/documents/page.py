"""A document in one language, arranged but not yet typeset: all that the HTML and Typst templates see of a layout."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

TEXT_SIZE, SMALLEST_SIZE = 9.5, 5.5
# The width between the margins of A4, in points.
PORTRAIT, LANDSCAPE = 493, 757
_PADDING, _LONGEST_WORD, _LONGEST_LINE = 1.0, 9.5, 30.0
_ROOM_TO_WRITE = 8.0
_WORDS = re.compile(r"[^\s\u2e80-\U0003ffff]+|\S{1,2}")


@dataclass(frozen=True)
class Cell:
    """`role` is head, label, text, figure or bad. An empty cell is a blank to fill in."""

    text: str = ""
    role: str = "figure"
    symbol: str = ""
    unit: str = ""
    rows: int = 1
    columns: int = 1


# None stands where a cell from above or from the left reaches.
Row: TypeAlias = Sequence[Cell | None]


@dataclass(frozen=True)
class PageTable:
    """`widths` are percentages, and `size` is that of the type, in points."""

    head: list[list[Cell]]
    body: list[list[Cell]]
    widths: list[float]
    size: float = TEXT_SIZE

    @property
    def is_short(self) -> bool:
        """Whether it is better kept on one page."""
        texts = [cell.text for row in self.body for cell in row]
        return len(self.body) <= 10 and all(len(text) < 60 and "\n" not in text for text in texts)


@dataclass(frozen=True)
class Piece:
    """`kind` is heading, text, alert, grid or plot. A grid's or plot's `text` is its caption."""

    kind: str
    text: str = ""
    grid: PageTable | None = None
    svg: str = ""

    @property
    def is_short(self) -> bool:
        return self.grid.is_short if self.grid else len(self.text) < 600


@dataclass(frozen=True)
class Page:
    """`facts`, `signatures` and `dates` pair a label with its text. `warnings` stand on every page."""

    kind: str
    title: str
    number_label: str
    number: str
    pieces: list[Piece]
    provenance: str
    seal: str
    landscape: bool = False
    warnings: list[str] = field(default_factory=list)
    facts: list[tuple[str, str]] = field(default_factory=list)
    signatures: list[tuple[str, str]] = field(default_factory=list)
    dates: list[tuple[str, str]] = field(default_factory=list)


def _ems(text: str) -> float:
    return sum(1 if letter >= "\u2e80" else 0.72 if letter.isupper() or letter == "%" else 0.51 for letter in text)


def _least_width(cell: Cell) -> float:
    words = [*_WORDS.findall(cell.text), f"({cell.unit})", cell.symbol[:6]]
    return min(max(map(_ems, words)), _LONGEST_WORD)


def sized_table(head: Sequence[Row], body: Sequence[Row], room: int, widths: Sequence[float] = ()) -> PageTable:
    """Columns are as wide as their longest word, in smaller type if need be, so that no figure is ever broken."""
    columns = [[c for c in column if c and c.columns == 1] for column in zip(*head, *body, strict=True)]
    size = TEXT_SIZE
    if not widths:
        least = [max(map(_least_width, column), default=1) + _PADDING for column in columns]
        size = max(SMALLEST_SIZE, min(TEXT_SIZE, int(room / sum(least) * 4) / 4))
        full = [max((_full_width(cell) for cell in column), default=1) + _PADDING for column in columns]
        wishes = [max(whole - part, 0) + 1 for whole, part in zip(full, least, strict=True)]
        spare = max(room / size - sum(least), 0)
        granted = min(spare / sum(wishes), 1)
        evenly = (spare - granted * sum(wishes)) / len(columns)
        widths = [part + wish * granted + evenly for part, wish in zip(least, wishes, strict=True)]
    return PageTable(
        [[cell for cell in row if cell] for row in head],
        [[cell for cell in row if cell] for row in body],
        [round(100 * width / sum(widths), 2) for width in widths],
        size,
    )


def field_widths(rows: Sequence[Row], across: int, room: int) -> list[float]:
    """Labels get the room that they need to stay on one line, so far as the figures beside them can spare it."""
    pair = room / TEXT_SIZE / across

    def widest(role: str) -> float:
        cells = [cell for row in rows for cell in row if cell and cell.role == role and cell.columns == 1]
        widths = (_ems(f"{c.text} {c.symbol[:3]}{c.unit}") if c.text else _ROOM_TO_WRITE for c in cells)
        return (max(widths, default=0) + _PADDING) / pair

    label = max(0.44 if across > 1 else 0.22, min(widest("label"), 1 - widest("text"), 0.68))
    return [label, 1 - label] * across


def _full_width(cell: Cell) -> float:
    if not cell.text:
        return _ROOM_TO_WRITE
    # A heading wraps more gracefully than what stands under it.
    return min(_ems(cell.text) * (0.55 if cell.role == "head" else 1), _LONGEST_LINE)
