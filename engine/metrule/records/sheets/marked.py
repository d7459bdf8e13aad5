"""A sheet with each of its cells marked by how it was taken."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from metrule.base.faults import Fault, Place
from metrule.records.cells import Merged, Sheet, Struck, as_shown, column_letters, filled
from metrule.records.marks import USES, Marks, Use


@dataclass(frozen=True)
class MarkedCell:
    """`line` and `column` count from one. `names` are the fields that it gave, or the value that it was compared with.

    A merged cell covers `rows` and `columns`.
    """

    line: int
    column: int
    text: str
    use: Use
    names: tuple[str, ...] = ()
    faults: tuple[Fault, ...] = ()
    rows: int = 1
    columns: int = 1
    is_struck: bool = False

    @property
    def address(self) -> str:
        return f"{column_letters(self.column - 1)}{self.line}"


@dataclass(frozen=True)
class MarkedSheet:
    """Every filled cell, row by row. A text file is one sheet without a name."""

    name: str
    cells: tuple[MarkedCell, ...]


def marked(sheet: Sheet, marks: Marks, faults: Iterable[Fault]) -> MarkedSheet:
    """A cell that the reader never came to, because a fault stopped it, is unread."""
    at: dict[Place, list[Fault]] = {}
    for each in dict.fromkeys(faults):
        at.setdefault(each.place, []).append(each)
    rows = list(sheet.rows())
    ends = {(c.line, c.column): (line, i) for line, cells in rows for i, c in enumerate(cells) if isinstance(c, Merged)}
    found = []
    for line, cells in rows:
        for index, text in filled(cells):
            place = sheet.place(line, index)
            uses = marks.cells.get(place, {})
            own: list[Use] = ["fault"] if place in at else [use for use, _ in uses] or ["unread"]
            use = min(own, key=USES.index)
            names = tuple(dict.fromkeys(name for how, name in uses if name and how in ("field", "computed")))
            last_line, last_index = ends.get((line, index), (line, index))
            size = last_line - line + 1, last_index - index + 1
            own_faults, is_struck = tuple(at.get(place, ())), isinstance(text, Struck)
            found.append(MarkedCell(line, index + 1, str(as_shown(text)), use, names, own_faults, *size, is_struck))
    return MarkedSheet(sheet.name, tuple(found))
