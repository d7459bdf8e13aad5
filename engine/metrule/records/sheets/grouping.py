"""The rows of one record to its tree.

How rows make members, level by level from the record down:

1. A column that numbers a group's members (headed by the group's name) tells them apart. Without one, the group's
   `key` field does. Equal figures are one member however they are spelled, and wherever in the record they recur.
   Members keep the order of their first rows.
2. A blank in that column means "as above". Where the column is otherwise repeated row by row, a blank between two
   different members is a fault.
3. In the innermost group each row is one member, provided that it has any cell of that group. Only if the group holds
   a list of readings in a single column does rule 1 apply to it too; the readings then run down the column.
   If its headings are numbered (`Reading 1`, `Reading 2`), each number is a member.
4. Any other field may be given on any rows of its record or member, and all that give it must agree. If none does, it
   is missing: it is never taken from the record or member above. A merged cell or a ditto mark does give it.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from metrule.base import tree
from metrule.base.faults import Place, fault, shortened
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import say
from metrule.expressions.nodes import RECORD
from metrule.records.mapping import LabMapping
from metrule.records.names import Target, folded, folded_words, names_of
from metrule.records.sheets.headings import Column, Header, column_for, is_general
from metrule.records.sheets.layout import Line, Pair, filled
from metrule.records.sheets.model import Merged, Number, Sheet, Unusable
from metrule.records.spellings import (
    ERROR_VALUE,
    identity,
    is_rounded_code,
    is_void,
    is_worded,
    split_readings,
    with_heading_unit,
)
from metrule.rulesets.model import Method, RuleSet

_GUARDED = re.compile(r"""'('*\s*[-=+@].*|[0-9][0-9.]*)|="([^"]+)\"""", re.DOTALL)
_HELD = ("head", "input", "about", "foreign")


def text_at(cells: Sequence[str], index: int) -> str:
    """The cell, or the merged cell that covers it from above; empty if it is blank."""
    cell = cells[index] if index < len(cells) else ""
    if isinstance(cell, Merged) and cell.column == index:
        cell = cell.source
    return "" if cell.isspace() else cell


def is_summary(line: Line, columns: Sequence[Column]) -> bool:
    """Whether the row holds the lab's own means or totals."""
    labels = [text for _, text in filled(line.cells)[:1]]
    labels += [text_at(line.cells, c.index) for c in columns if c.target.kind in ("member", "counter")]
    return any(folded(label) in folded_words("summary") for label in labels)


@dataclass
class TableLevel:
    """A group as one table lays it out."""

    name: str
    parent: str
    columns: list[Column] = field(default_factory=list)
    numbering: Column | None = None
    teller: Column | None = None
    spans_rows: bool = False


def table_levels(columns: Sequence[Column], method: Method) -> list[TableLevel]:
    """The record and the groups that the columns reach, each after its parent."""
    levels = {RECORD: TableLevel(RECORD, RECORD)}
    for column in (each for each in columns if each.target.kind in _HELD):
        name = column.target.level
        chain = method.ancestry(name) if name in method.groups else (RECORD, name) if name else ()
        for parent, child in pairwise(chain):
            levels.setdefault(child, TableLevel(child, parent))
            levels[parent].spans_rows = True
        levels[name].columns.append(column)
    for level in levels.values():
        lists = [each.target for each in level.columns if each.target.type == "numbers"]
        key = method.groups[level.name].key if level.name in method.groups else ""
        level.numbering = next((c for c in columns if c.target.kind == "member" and c.target.name == level.name), None)
        level.teller = level.numbering or next((c for c in level.columns if c.target.name == key), None)
        level.spans_rows |= bool(level.teller) and any(lists.count(each) == 1 for each in lists)
    return list(levels.values())


class Grower:
    """Grows the tree of one record. What is wrong is kept in the tree, to be told with the record's other faults."""

    def __init__(self, sheet: Sheet, place: Place, rules: RuleSet, method: Method, mapping: LabMapping) -> None:
        self.sheet = sheet
        self.rules = rules
        self.method = method
        self.mapping = mapping
        self.root = Mapping({}, place)
        self.disagreements: set[tuple[int, str]] = set()
        self.members: dict[tuple[int, str, Hashable], Mapping] = {}

    def refuse(self, code: str, place: Place, path: str, **parts: object) -> None:
        self.root.faults.append(fault(code, place, path=path, mend=None, **parts))

    def add_pair(self, pair: Pair) -> None:
        names, place = names_of(self.rules, self.method), self.sheet.place(pair.line, pair.column)
        meanings = self.mapping.meanings(pair.label, names)
        meanings = tuple(m for m in meanings if m.target.level == RECORD and m.target.kind in _HELD[:3]) or meanings
        likeliest = [meaning for meaning in meanings if meaning.rank == meanings[0].rank]
        column = column_for(0, pair.label, likeliest, place, names, self.mapping, self.method)
        target, owner = column.target, self.root
        if column.fault:
            self.root.faults.append(column.fault)
        if target.kind not in _HELD:
            return
        if is_general(target.level, self.method):
            owner = self.member(self.root, target.level, "", place)
        elif target.level != RECORD:
            self.refuse("table.needs-column", place, target.name, group=target.level)
            return
        self.put_cells(owner, [(column, text, self.sheet.place(pair.line, index)) for index, text in pair.values])

    def add_lines(self, header: Header, lines: Sequence[Line]) -> None:
        columns = header.columns(self.rules, self.method)
        levels = table_levels(columns, self.method)
        lines = [line for line in lines if not is_summary(line, columns)]
        self.check_columns(header, columns, lines)
        outer = [level.numbering for level in levels if level.spans_rows]
        for column in (c for c in columns if c.target.kind in ("counter", "member") and c not in outer):
            for line in (line for line in lines if is_worded(text_at(line.cells, column.index))):
                text = shortened(text_at(line.cells, column.index))
                self.refuse("table.worded-number", self.sheet.place(line.number, column.index), "", text=text)
        told = {level.name: list(self.tell_apart(level, lines)) for level in levels[1:] if level.spans_rows}
        single = [column.index for column in levels[0].columns if column.target.type != "numbers"]
        without_single = replace(levels[0], columns=[c for c in levels[0].columns if c.index not in single])
        above = None
        for position, line in enumerate(lines):
            # Most tables repeat the record's fields on every row; they need reading only where they change.
            own = [text_at(line.cells, index) for index in single]
            unread, above = [without_single, *levels[1:]] if own == above else levels, own
            self.add_line(line, unread, {name: keys[position] for name, keys in told.items()})

    def check_columns(self, header: Header, columns: Sequence[Column], lines: Sequence[Line]) -> None:
        for column in columns:
            if column.fault and any(text_at(line.cells, column.index) for line in lines):
                self.root.faults.append(column.fault)
        for line in lines:
            for index, text in filled(line.cells[len(columns) :])[:1]:
                place = self.sheet.place(line.number, len(columns) + index)
                self.refuse("table.beyond-header", place, "", text=shortened(text), line=header.line)

    def tell_apart(self, level: TableLevel, lines: Sequence[Line]) -> Iterator[Hashable]:
        """For each row, what identifies its member of the group."""
        if (column := level.teller) is None:
            yield from (None for _ in lines)
            return
        texts = [text_at(line.cells, column.index) for line in lines]
        keys = [self.identity(text, column) if text else None for text in texts]
        for line, text in zip(lines, texts, strict=True):
            if level.numbering and (isinstance(text, Unusable) or ERROR_VALUE.fullmatch(text)):
                self.scalar(column, text, self.sheet.place(line.number, column.index))
        repeated = any(above is not None and above == below for above, below in pairwise(keys))
        current, blank = None, None
        for line, key in zip(lines, keys, strict=True):
            if key is None:
                blank = blank or self.sheet.place(line.number, column.index)
            else:
                if blank and repeated and current is not None and key != current:
                    self.refuse("table.blank-between", blank, column.target.name)
                current, blank = key, None
            yield current

    def identity(self, text: str, column: Column) -> Hashable:
        return identity(
            with_heading_unit(self.mapping.respelled(text, column.target), column.unit), column.target.input
        )

    def add_line(self, line: Line, levels: Sequence[TableLevel], keys: dict[str, Hashable]) -> None:
        by_name = {level.name: level for level in levels}
        row_place = self.sheet.place(line.number, 0)

        def owner(name: str) -> Mapping:
            if name == RECORD:
                return self.root
            level = by_name[name]
            if level.teller is None:
                key = self.method.groups[name].key
                names = " / ".join(filter(None, (name.removesuffix("s"), key)))
                self.refuse("table.needs-teller", self.sheet.place(line.header.line, 0), name, names=names)
            return self.member(owner(level.parent), name, keys[name], row_place)

        for level in levels:
            cells = [
                (column, text_at(line.cells, column.index), self.sheet.place(line.number, column.index))
                for column in level.columns
                if column.target.type == "numbers" or text_at(line.cells, column.index)
            ]
            # A row that is only covered by merged cells from above says nothing new.
            fresh = [c for c, text, _ in cells if text and line.cells[c.index] and not is_void(text, c.target.type)]
            if level.name == RECORD or level.spans_rows:
                cells = [cell for cell in cells if cell[0].target.type != "numbers" or _is_own(line, cell[0])]
                if any(text for _, text, _ in cells):
                    self.put_cells(owner(level.name), cells)
            elif fresh:
                self.add_members(owner(level.parent), level, line, cells)

    def add_members(
        self, parent: Mapping, level: TableLevel, line: Line, cells: list[tuple[Column, str, Place]]
    ) -> None:
        if is_general(level.name, self.method):
            # Beside a table of measurements, the same thing is named again on every row.
            for number in dict.fromkeys(column.number for column, _, _ in cells):
                own = [cell for cell in cells if cell[0].number == number]
                self.put_cells(self.member(parent, level.name, tuple(text for _, text, _ in own), own[0][2]), own)
            return
        if any(column.number is not None and column.target.type != "numbers" for column in level.columns):
            for column, _, place in cells:
                if column.number is None:
                    self.refuse(
                        "table.unnumbered", self.sheet.place(line.header.line, column.index), column.target.name
                    )
                    continue
                own = [(column, text_at(line.cells, column.index), place)]
                self.put_cells(self.member(parent, level.name, (line.number, column.number), place), own)
            return
        place = self.sheet.place(line.number, 0)
        member = self.member(parent, level.name, (line.number,), place)
        if level.numbering and (text := text_at(line.cells, level.numbering.index)):
            first = self.members.setdefault((id(parent), level.name, self.identity(text, level.numbering)), member)
            if first is not member:
                place = self.sheet.place(line.number, level.numbering.index)
                self.refuse("table.number-twice", place, level.name, text=shortened(text), line=first.place.line)
        self.put_cells(member, cells)

    def member(self, parent: Mapping, level: str, key: Hashable, place: Place) -> Mapping:
        if (id(parent), level, key) not in self.members:
            self.members[id(parent), level, key] = Mapping({}, place)
            _list_in(parent, level, place).append(self.members[id(parent), level, key])
        return self.members[id(parent), level, key]

    def scalar(self, column: Column, text: str, place: Place) -> Scalar | None:
        target = column.target
        if isinstance(text, Unusable) or ERROR_VALUE.fullmatch(text):
            self.refuse(getattr(text, "code", Unusable.code), place, target.name, text=shortened(text))
            return None
        if target.name in ("id", "serial") and is_rounded_code(text):
            self.refuse("table.rounded-code", place, target.name, text=shortened(text))
        if isinstance(text, Number):
            text = text.day if target.type == "date" and text.day else text
            # A stored number has no decimal mark to mistake.
            text = text if target.is_numeric else self.mapping.respelled(text, target)
        else:
            text = self.mapping.respelled(text.strip() if self.sheet.name else unguarded(text.strip()), target)
        if not text or is_void(text, target.type):
            return None
        if target.input and target.is_numeric:
            text = with_heading_unit(text, column.unit, target.input.unit)
        return Scalar(str(text), place)

    def put_cells(self, owner: Mapping, cells: Sequence[tuple[Column, str, Place]]) -> None:
        lists: dict[Target, list[tuple[Column, str, Place]]] = {}
        for column, text, place in cells:
            if column.target.type == "numbers":
                lists.setdefault(column.target, []).append((column, text, place))
            elif scalar := self.scalar(column, text, place):
                self.put(owner, column.target, scalar)
        for target, listed in lists.items():
            self.put_readings(owner, target, listed)

    def put_readings(self, owner: Mapping, target: Target, cells: Sequence[tuple[Column, str, Place]]) -> None:
        while cells and not cells[-1][1]:
            cells = cells[:-1]
        readings: list[tree.Tree] = []
        for column, text, place in cells:
            if not text:
                self.refuse("record.blank-member", place, target.name)
            for piece in split_readings(text) if text else ():
                readings += filter(None, [self.scalar(column, piece, place)])
        if readings:
            held = _list_in(owner, target.name, readings[0].place)
            # A whole list that is repeated on each row of its record is one list.
            if len(readings) == 1 or list(map(tree.plain, held)) != list(map(tree.plain, readings)):
                held += readings

    def put(self, owner: Mapping, target: Target, scalar: Scalar) -> None:
        if target.kind == "about":
            about = owner.entries.setdefault("about", Mapping({}, scalar.place))
            owner = about if isinstance(about, Mapping) else owner
        first = owner.entries.get(target.name)
        if first is None:
            owner.put(target.name, scalar, scalar.place)
        elif not isinstance(first, Scalar):
            self.refuse("record.needs-fields", scalar.place, target.name)
        elif first.text == scalar.text or self.agree(target, first.text, scalar.text):
            return
        elif target.kind == "about" and target.name == "remarks":
            first.text += "" if scalar.text in first.text.split("; ") else f"; {scalar.text}"
        else:
            mend = say("table.mend-one-record" if target.level == RECORD else "table.mend-one-member")
            parts = {"text": shortened(scalar.text), "first": shortened(first.text), "place": _near(first.place)}
            # One odd first row would otherwise be told of on every other row.
            if (id(first), scalar.text) not in self.disagreements:
                self.disagreements.add((id(first), scalar.text))
                self.root.faults.append(fault("table.differs", scalar.place, path=target.name, mend=mend, **parts))

    def agree(self, target: Target, one: str, other: str) -> bool:
        if target.type == "text":
            return one.split() == other.split()
        return identity(one, target.input or "flag") == identity(other, target.input or "flag")


def unguarded(text: str) -> str:
    """Without what keeps a spreadsheet from taking it for a formula or a number: '=x, '0042 or ="0042"."""
    match = _GUARDED.fullmatch(text)
    return match[1] or match[2] if match else text


def _is_own(line: Line, column: Column) -> bool:
    return column.index >= len(line.cells) or not isinstance(line.cells[column.index], Merged)


def _near(place: Place) -> object:
    return place.cell or say("table.line", line=place.line)


def _list_in(owner: Mapping, name: str, place: Place) -> list[tree.Tree]:
    entry = owner.entries.get(name)
    if not isinstance(entry, tree.Sequence):
        # Text under the group's own name is kept, for the binder to refuse.
        entry = owner.entries[name] = tree.Sequence([entry] if entry else [], place)
        owner.key_places[name] = place
    return entry.items
