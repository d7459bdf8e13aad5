"""What every table format is read into: sheets of numbered rows of text.

A cell is a plain string, or one of the kinds below where a workbook knows more than the text.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from metrule.base.faults import Place

Row: TypeAlias = tuple[int, Sequence[str]]


class Number(str):
    """Stored as a number. `day` is the date that it would be if it were formatted as one."""

    day = ""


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
