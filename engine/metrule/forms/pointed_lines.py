"""The mapping lines that could say what someone pointed out on a sheet, those that survive inserted rows first."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from metrule.forms.mapping_text import Entries
from metrule.forms.sheet_reading import SheetReading
from metrule.records.names import Names, Target
from metrule.records.sheets.cutting.texts import is_lone_unit, is_value, ordinal, unnumbered
from metrule.records.sheets.headings import split_unit
from metrule.records.sheets.marked import MarkedCell
from metrule.records.sheets.model import column_letters
from metrule.records.spellings import fits, narrow
from metrule.records.words import folded, unbracketed

_LABEL_IN_CELL = re.compile(r"(?:^|[\s;；,，。])([^\s;；,，。:：=＝]+(?: ?[(（][^()（）]*[)）])?)\s*[:：=＝]")
_LONGEST_LABEL = 200


@dataclass(frozen=True)
class Pointing:
    """What the cells from `top`, `left` to `bottom`, `right` of a sheet are. Lines and columns count from one.

    They are the `label` or the `value` of a field, a table with a field in each of its `columns` or `rows`, or to
    `ignore`. Each of `fields` is a name and a unit; a blank name passes its column over, and a blank unit is the one
    that the sheet states. A table that `has_headings` starts with them.
    """

    kind: Literal["label", "value", "columns", "rows", "ignore"]
    sheet: str
    top: int
    left: int
    bottom: int
    right: int
    fields: tuple[tuple[str, str], ...] = ()
    has_headings: bool = False

    def holds(self, cell: MarkedCell) -> bool:
        return self.top <= cell.line <= self.bottom and self.left <= cell.column <= self.right


def is_wording(cell: MarkedCell) -> bool:
    """Whether it could be a label."""
    text = cell.text.strip()
    return cell.use != "field" and bool(folded(text)) and not (is_value(text) or is_lone_unit(text))


def _own_text(cell: MarkedCell) -> str:
    return unnumbered(" ".join(cell.text.split())).rstrip(":： ")[:_LONGEST_LABEL]


def _labels_in(cell: MarkedCell) -> list[str]:
    """One cell may hold several labels with their values. One that the reader did not know comes first."""
    text = _own_text(cell)
    unknown = [each.path for each in cell.faults if each.code == "table.unknown-heading" and "…" not in each.path]
    first = re.split("[:：=＝]", text)[0].strip()
    return list(dict.fromkeys(filter(folded, [*unknown, first, *_LABEL_IN_CELL.findall(text)[:8]])))


class Proposer:
    def __init__(self, reading: SheetReading, pointing: Pointing, names: Names) -> None:
        self.pointing, self.names = pointing, names
        self.cells = next((each.cells for each in reading.sheets if each.name == pointing.sheet), ())
        self.inside = [cell for cell in self.cells if pointing.holds(cell)]
        self.counts = Counter(folded(unnumbered(cell.text)) for each in reading.sheets for cell in each.cells)

    def proposals(self) -> Iterator[Entries]:
        kind = self.pointing.kind
        ways = {"label": self._label, "value": self._value, "ignore": self._ignore}
        return ways.get(kind, self._table)()

    def target(self, name: str) -> Target | None:
        return found[0].target if (found := self.names.meanings(name)) else None

    def at(self, line: int, column: int) -> MarkedCell | None:
        covers = (c for c in self.cells if 0 <= line - c.line < c.rows and 0 <= column - c.column < c.columns)
        return next(covers, None)

    def before(self, line: int, column: int) -> MarkedCell | None:
        """The nearest words to the left, if no other figure stands between."""
        row = [c for c in self.cells if c.line == line and c.column < column and not is_lone_unit(c.text)]
        return row[-1] if row and is_wording(row[-1]) else None

    def above(self, line: int, column: int) -> MarkedCell | None:
        """The nearest words above, if no blank cell stands between."""
        stack = [c for c in self.cells if c.line < line and 0 <= column - c.column < c.columns]
        for cell in reversed(stack):
            if cell.line + cell.rows < line:
                break
            if is_wording(cell):
                return cell
            line = cell.line
        return None

    def _field(self, index: int, *beside: MarkedCell | None) -> str:
        """With its unit. A pin hides the label from the reader, so the unit that the sheet states goes into the pin."""
        name, unit = self.pointing.fields[index]
        target = self.target(name)
        if not unit and target and target.input and target.is_numeric:
            texts = [cell.text.strip() for cell in beside if cell]
            lone = [unbracketed(narrow(text)) for text in texts if is_lone_unit(text)]
            stated = [split_unit(re.split("[:：]", text)[0])[1] for text in texts]
            unit = next(filter(None, [*stated, *(each for each in lone if fits(each, target.input))]), "")
        return f"{name} ({unit})" if name and unit else name

    def _by_label(self, index: int, cell: MarkedCell) -> Iterator[Entries]:
        name, unit = self.pointing.fields[index]
        for label in _labels_in(cell):
            if label == _own_text(cell) and self._has_twin(cell):
                continue
            stem, stated = split_unit(label)
            if stated and unit in ("", stated) and narrow(label).startswith(f"{stem.strip()}"):
                # Without its unit, the line serves a sheet that states another.
                bare = narrow(label).partition("(")[0].strip()
                yield from [{"columns": {bare: name}}] if bare != narrow(label) and folded(bare) else ()
            yield {"columns": {label: f"{name} ({unit or stated})" if unit or stated else name}}

    def _has_twin(self, cell: MarkedCell) -> bool:
        """Whether the same heading stands again in its row, other than under the number of a run."""
        band = self.at(cell.line - 1, cell.column)
        twins = [c for c in self.cells if c.line == cell.line and folded(c.text) == folded(cell.text)]
        return len(twins) > 1 and not (band and ordinal(band.text))

    def _cells(self, top: int, left: int, bottom: int | None, right: int | None) -> str:
        first = f"{column_letters(left - 1)}{top}"
        last = f"{column_letters(right - 1) if right else ''}{bottom or ''}"
        return first if first == last else f"{first}:{last}"

    def _fixed(self, top: int, left: int, bottom: int | None, right: int | None) -> str:
        sheet = self.pointing.sheet
        name = "'" + sheet.replace("'", "''") + "'" if sheet.startswith("'") else sheet
        return f"{name}{'!' * bool(name)}{self._cells(top, left, bottom, right)}"

    def _pins(self, holds: Entries, areas: Sequence[tuple[int, int, int | None, int | None]]) -> Iterator[Entries]:
        """From a label that stands once in the workbook, and then by the cells alone."""
        top, left = areas[0][:2]
        near = (self.before(top, left), self.above(top, left), self.at(top - 1, left - 1))
        for cell in dict.fromkeys(filter(None, near)):
            text = " ".join(cell.text.split())
            is_label = is_wording(cell) and not re.search(r"[:：=＝]\s*\S", text) and len(text) <= _LONGEST_LABEL
            if is_label and self.counts[folded(unnumbered(cell.text))] == 1:
                down, across = cell.line - 1, cell.column - 1
                for _, _, bottom, right in areas:
                    at = self._cells(top - down, left - across, bottom and bottom - down, right and right - across)
                    yield {"pins": [{"label": text, "at": at, **holds}]}
        yield from ({"pins": [{"at": self._fixed(*area), **holds}]} for area in areas)

    def _as_heading(self, cell: MarkedCell) -> Iterator[Entries]:
        yield from self._by_label(0, cell)
        # A pin replaces the whole cell, which would lose a value that stands in it.
        if not re.search(r"[:：=＝]\s*\S", cell.text):
            area = cell.line, cell.column, cell.line, cell.column
            yield from self._pins({"heading": self._field(0, cell)}, [area])

    def _label(self) -> Iterator[Entries]:
        for cell in self.inside[:1]:
            yield from self._as_heading(cell)

    def _value(self) -> Iterator[Entries]:
        p, target = self.pointing, self.target(self.pointing.fields[0][0])
        last = self.at(p.top, p.right)
        before, above = self.before(p.top, p.left), self.above(p.top, p.left)
        after = self.at(p.top, last.column + last.columns if last else p.right + 1)
        area = (
            p.top,
            p.left,
            *((p.top, p.left) if len(self.inside) == 1 == len({*self.inside, last}) else (p.bottom, p.right)),
        )
        unit_cell = after if after and is_lone_unit(after.text) else None
        if target and (target.level or target.kind == "member"):
            is_across = p.bottom == p.top and len(self.inside) > 1
            label = before if is_across else above
            yield from self._as_heading(label) if label else ()
            yield from self._pins({"rows" if is_across else "columns": [self._field(0, label, unit_cell)]}, [area])
            return
        for label in filter(None, (before, above)):
            yield from self._by_label(0, label)
        yield from self._pins({"field": self._field(0, before or above, unit_cell)}, [area])

    def _table(self) -> Iterator[Entries]:
        p, is_down = self.pointing, self.pointing.kind == "columns"
        top, left = p.top + (p.has_headings and is_down), p.left + (p.has_headings and not is_down)
        places = [(top - 1, left + i) if is_down else (top + i, left - 1) for i in range(len(p.fields))]
        headings = [cell if (cell := self.at(*place)) and not is_value(cell.text) else None for place in places]
        yield from self._by_headings(headings)
        fields = [self._field(index, cell) or None for index, cell in enumerate(headings)]
        open_end = (top, left, None, p.right) if is_down else (top, left, p.bottom, None)
        yield from self._pins({p.kind: fields}, [open_end, (top, left, p.bottom, p.right)])

    def _by_headings(self, headings: Sequence[MarkedCell | None]) -> Iterator[Entries]:
        lines: Entries = {"columns": {}, "ignore": []}
        for index, cell in enumerate(headings):
            name = self.pointing.fields[index][0]
            if cell and name and (way := next(self._by_label(index, cell), None)):
                lines["columns"] |= way["columns"]
            elif name:
                return
            elif cell and is_wording(cell):
                lines["ignore"].append(_own_text(cell))
        yield lines

    def _ignore(self) -> Iterator[Entries]:
        p = self.pointing
        words = [cell for cell in self.inside if is_wording(cell) or len(self.inside) == 1]
        words = [cell for cell in words if not is_value(cell.text)]
        if len(words) == 1:
            yield from ({"ignore": [label]} for label in _labels_in(words[0]))
        elif words:
            yield {"ignore": list(dict.fromkeys(label for cell in words for label in _labels_in(cell)[:1]))}
        if label := self.before(p.top, p.left) or self.above(p.top, p.left):
            yield {"ignore": _labels_in(label)[:1]}
        yield {"ignore_cells": [self._fixed(p.top, p.left, p.bottom, p.right)]}
