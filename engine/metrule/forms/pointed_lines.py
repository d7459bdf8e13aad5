"""The mapping lines that could say what someone pointed out on a sheet, those that survive inserted rows first."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from metrule.forms.mapping_text import Entries
from metrule.forms.sheet_reading import SheetReading
from metrule.records.cells import column_letters
from metrule.records.mapping import LabMapping
from metrule.records.names import Names, Target
from metrule.records.sheets.cutting.texts import is_lone_unit, is_value, ordinal, unnumbered
from metrule.records.sheets.headings import split_unit
from metrule.records.sheets.marked import MarkedCell
from metrule.records.spellings import fits, narrow
from metrule.records.words import folded, unbracketed
from metrule.rulesets.model import Input

_LABEL_IN_CELL = re.compile(r"(?:^|[\s;；,，。])([^\s;；,，。:：=＝]+(?: ?[(（][^()（）]*[)）])?)\s*[:：=＝]")
_LONGEST_LABEL = 200


@dataclass(frozen=True)
class Pointing:
    """What the cells from `top`, `left` to `bottom`, `right` of a sheet are. Lines and columns count from one.

    They are the `label` or the `value` of a field, a table with a field in each of its `columns` or `rows`, or to
    `ignore`. Each of `fields` is a name and a unit; a blank name passes its column over, and a blank unit is the one
    that the sheet states. A table that `has_headings` starts with them. Or the cell is the lab's own `word` for
    the answer that it `means`, in a field that takes one of several.
    """

    kind: Literal["label", "value", "columns", "rows", "ignore", "word"]
    sheet: str
    top: int
    left: int
    bottom: int
    right: int
    fields: tuple[tuple[str, str], ...] = ()
    has_headings: bool = False
    means: str = ""

    def holds(self, cell: MarkedCell) -> bool:
        return self.top <= cell.line <= self.bottom and self.left <= cell.column <= self.right


def is_wording(cell: MarkedCell) -> bool:
    """Whether it could be a label."""
    text = cell.text.strip()
    return cell.use != "field" and bool(folded(text)) and not (is_value(text) or is_lone_unit(text))


def gives(cell: MarkedCell, target: Target | None) -> bool:
    """Whether the cell is taken for this, or is ignored if that is None."""
    if target is None:
        return cell.use == "ignored"
    if target.kind == "computed":
        return cell.use == "computed"
    return (target.name if target.kind == "member" else target.path) in cell.names


def _lone_unit(cell: MarkedCell) -> str:
    return unbracketed(narrow(cell.text)) if is_lone_unit(cell.text) else ""


def _own_text(cell: MarkedCell) -> str:
    return unnumbered(" ".join(cell.text.split())).rstrip(":： ")[:_LONGEST_LABEL]


def _labels_in(cell: MarkedCell) -> list[str]:
    """One cell may hold several labels with their values. One that the reader did not know comes first."""
    text = _own_text(cell)
    unknown = [each.path for each in cell.faults if each.code == "table.unknown-heading" and "…" not in each.path]
    first = re.split("[:：=＝]", text)[0].strip()
    return list(dict.fromkeys(filter(folded, [*unknown, first, *_LABEL_IN_CELL.findall(text)[:8]])))


class Proposer:
    def __init__(self, reading: SheetReading, pointing: Pointing, names: Names, mapping: LabMapping) -> None:
        self.pointing, self.names, self.mapping = pointing, names, mapping
        self.cells = next((each.cells for each in reading.sheets if each.name == pointing.sheet), ())
        self.places = {(cell.line, cell.column): cell for cell in self.cells}
        self.merged = [cell for cell in self.cells if cell.rows * cell.columns > 1]
        self.inside = [cell for cell in self.cells if pointing.holds(cell)]
        self.counts = Counter(folded(unnumbered(cell.text)) for each in reading.sheets for cell in each.cells)

    def proposals(self) -> Iterator[Entries]:
        kind = self.pointing.kind
        ways = {"label": self._label, "value": self._value, "ignore": self._ignore, "word": self._word}
        return ways.get(kind, self._table)()

    def target(self, name: str) -> Target | None:
        return found[0].target if (found := self.names.meanings(name)) else None

    def at(self, line: int, column: int) -> MarkedCell | None:
        covers = (c for c in self.merged if 0 <= line - c.line < c.rows and 0 <= column - c.column < c.columns)
        return self.places.get((line, column)) or next(covers, None)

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

    def _pinned(self, index: int, label: MarkedCell | None, values: Sequence[MarkedCell]) -> str | None:
        """The field with its unit: a pin hides the label and the unit cells, so it must say what they state.

        None if they state several, which one pin cannot say.
        """
        name, unit = self.pointing.fields[index]
        target = self.target(name)
        if not unit and target and target.input and target.is_numeric:
            beside = [self.at(cell.line, cell.column + cell.columns) for cell in values]
            for first in values[:1] if label else ():
                # Between a label and its figures; any other unit before them is a neighbour's.
                is_beside = label and label.line == first.line
                beside.append(
                    self.at(first.line, first.column - 1) if is_beside else self.at(first.line - 1, first.column)
                )
            units = {unit for cell in beside if cell and fits(unit := _lone_unit(cell), target.input)}
            if len(units) > 1:
                return None
            unit = "".join(units) or (self._unit_of(label, target, target.input) if label else "")
        return f"{name} ({unit})" if unit else name

    def _unit_of(self, label: MarkedCell, target: Target, field: Input) -> str:
        """As the label states it, or the mapping for that label, or the band above it."""
        text, band = re.split("[:：]", _own_text(label))[0], self.at(label.line - 1, label.column)
        mapped = (each.unit for each in self.mapping.meanings(text, self.names) if each.target == target)
        above = split_unit(band.text.strip())[1] if band and band.columns > 1 else ""
        return split_unit(text)[1] or next(mapped, "") or (above if above and fits(above, field) else "")

    def _by_label(self, index: int, cell: MarkedCell) -> Iterator[Entries]:
        name, unit = self.pointing.fields[index]
        for label in _labels_in(cell):
            if label == _own_text(cell) and self._has_twin(cell):
                continue
            stated, (bare, bracket, _) = split_unit(label)[1], narrow(label).partition("(")
            if stated and unit in ("", stated) and bracket and folded(bare):
                # Without its unit, the line serves a sheet that states another.
                yield {"columns": {bare.strip(): name}}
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
            yield from self._pins({"heading": self._pinned(0, cell, ())}, [area])

    def _label(self) -> Iterator[Entries]:
        for cell in self.inside[:1]:
            yield from self._as_heading(cell)

    def _value(self) -> Iterator[Entries]:
        p, target, first = self.pointing, self.target(self.pointing.fields[0][0]), self.inside[0]
        values = [cell for cell in self.inside if not _lone_unit(cell)] or [first]
        area = (
            min(c.line for c in values),
            min(c.column for c in values),
            values[-1].line,
            max(c.column for c in values),
        )
        before, above = self.before(*area[:2]), self.above(*area[:2])
        if target and (target.level or target.kind == "member"):
            is_across = p.bottom == p.top and len(values) > 1
            label, holds = (before, "rows") if is_across else (above, "columns")
            # One figure does not show whether its table runs down or across.
            in_row = [c for c in self.cells if c.line == first.line and c.column < first.column and is_wording(c)]
            for heading in filter(None, [label, *(in_row[-1:] if len(values) == 1 else ())]):
                yield from self._as_heading(heading)
            if field := self._pinned(0, label, values):
                yield from self._pins({holds: [field]}, [area])
            return
        for label in filter(None, (before, above)):
            yield from self._by_label(0, label)
        if field := self._pinned(0, before or above, values):
            yield from self._pins({"field": field}, [area])

    def _table(self) -> Iterator[Entries]:
        p, is_down = self.pointing, self.pointing.kind == "columns"
        top, left = p.top + (p.has_headings and is_down), p.left + (p.has_headings and not is_down)
        body = [cell for cell in self.inside if cell.line >= top and cell.column >= left]
        # A row or column of units may follow the headings.
        first = [cell for cell in body if (cell.line == top if is_down else cell.column == left)]
        if first and all(map(_lone_unit, first)):
            top, left, body = top + is_down, left + (not is_down), [cell for cell in body if cell not in first]
        tracks = []
        for index in range(len(p.fields)):
            own = [c for c in body if (c.column - left if is_down else c.line - top) == index]
            heading = self.above(top, left + index) if is_down else self.before(top + index, left)
            tracks.append((heading, own))
        yield from self._by_headings(tracks)
        fields = [self._pinned(index, *track) for index, track in enumerate(tracks)]
        if None not in fields:
            open_end = (top, left, None, p.right) if is_down else (top, left, p.bottom, None)
            yield from self._pins(
                {p.kind: [each or None for each in fields]}, [open_end, (top, left, p.bottom, p.right)]
            )

    def _by_headings(self, tracks: Sequence[tuple[MarkedCell | None, list[MarkedCell]]]) -> Iterator[Entries]:
        """Nothing is said of a column that is taken rightly already, such as one of units."""
        lines: Entries = {"columns": {}, "ignore": []}
        for index, (heading, cells) in enumerate(tracks):
            name, unit = self.pointing.fields[index]
            if not name:
                if heading and any(c.use not in ("heading", "furniture") and not _lone_unit(c) for c in cells):
                    lines["ignore"] += _labels_in(heading)[:1]
            elif unit or not (cells and all(gives(cell, self.target(name)) for cell in cells)):
                if not (heading and (way := next(self._by_label(index, heading), None))):
                    return
                lines["columns"] |= way["columns"]
        yield lines

    def _word(self) -> Iterator[Entries]:
        p, target = self.pointing, self.target(self.pointing.fields[0][0])
        text = self.inside[0].text.strip()
        in_cell = [after.split()[0] for after in re.split("[:：]", text)[1:9] if after.strip()]
        if target and p.means:
            yield from ({"words": {target.name: {word: p.means}}} for word in (text, *in_cell))

    def _ignore(self) -> Iterator[Entries]:
        p = self.pointing
        if p.sheet and len(self.inside) == len(self.cells):
            yield {"ignore_cells": [self._fixed(1, 1, 1, 1).removesuffix("A1")]}
        words = [cell for cell in self.inside if is_wording(cell) or len(self.inside) == 1]
        words = [cell for cell in words if not is_value(cell.text)]
        if len(words) == 1:
            yield from ({"ignore": [label]} for label in _labels_in(words[0]))
        elif words:
            yield {"ignore": list(dict.fromkeys(label for cell in words for label in _labels_in(cell)[:1]))}
        if label := self.before(p.top, p.left) or self.above(p.top, p.left):
            yield {"ignore": _labels_in(label)[:1]}
        yield {"ignore_cells": [self._fixed(p.top, p.left, p.bottom, p.right)]}
