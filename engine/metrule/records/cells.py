"""What every table format is read into: sheets of numbered rows of text.

A cell is a plain string, or one of the kinds below where a workbook knows more than the text.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from metrule.base.faults import Place

Row: TypeAlias = tuple[int, Sequence[str]]


class Suffixed(str):
    """A figure whose unit, the `suffix`, stands in its format or in a cell of its own."""

    suffix = ""


class Number(Suffixed):
    """Stored as a number. `day` is the date that it would be if it were formatted as one.

    If its format adds text, `shown` is all that it shows. `decimals` are those shown, if the format says.
    `is_mean` marks the result of a formula that averages.
    """

    day = ""
    shown = ""
    decimals: int | None = None
    is_mean = False


class Struck(str):
    """Struck through, but for `rest`."""

    rest = ""


class Unusable(str):
    """It holds no value that can be taken. `code` words the cause."""

    code = "table.error-value"


class Merged(str):
    """Blank, but covered by the merged cell `source`, which is at `line` and the zero-based `column`."""

    source = ""
    line = 0
    column = 0


def unusable(text: str, code: str) -> Unusable:
    cell = Unusable(text)
    cell.code = code
    return cell


def struck(text: str, rest: str = "") -> Struck:
    cell = Struck(text)
    cell.rest = rest.strip()
    return cell


def filled(cells: Sequence[str]) -> list[tuple[int, str]]:
    return [(index, cell) for index, cell in enumerate(cells) if cell and not cell.isspace()]


def text_at(cells: Sequence[str], index: int) -> str:
    """The cell, or the merged cell that covers it from above; empty if it is blank."""
    cell = cells[index] if index < len(cells) else ""
    if isinstance(cell, Merged) and cell.column == index:
        cell = cell.source
    return "" if cell.isspace() else cell


def texts_at(cells: Sequence[str], indexes: Sequence[int]) -> list[str]:
    """As `text_at` for each, but quicker where the cells are filled."""
    count = len(cells)
    return [cell if i < count and (cell := cells[i]) and not cell.isspace() else text_at(cells, i) for i in indexes]


def as_shown(cell: str) -> str:
    """A code such as A-0042 may be a number whose format supplies the rest."""
    return cell.shown if isinstance(cell, Number) and cell.shown else cell


def with_unit_cell(cell: str, unit: str) -> str:
    """A figure with the unit that stands in a cell of its own."""
    if unit and isinstance(cell, Merged):
        cover = Merged()
        cover.source, cover.line, cover.column = with_unit_cell(cell.source, unit), cell.line, cell.column
        return cover
    if not unit or isinstance(cell, Unusable) or not cell.rstrip(" )）")[-1:].isdigit():
        return cell
    figure = Number(cell) if isinstance(cell, Number) else Suffixed(cell)
    vars(figure).update(getattr(cell, "__dict__", {}), suffix=getattr(cell, "suffix", "") or unit)
    return figure


def column_index(letters: str) -> int:
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return column - 1


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


@dataclass(frozen=True)
class Sheet:
    """`rows` starts again at each call, and may leave blank rows out. A text file is one sheet without a name."""

    file: str
    name: str
    rows: Callable[[], Iterable[Row]]

    def place(self, line: int, column: int) -> Place:
        cell = f"{self.name}!{column_letters(column)}{line}" if self.name else ""
        return Place(self.file, line, column + 1, cell)
