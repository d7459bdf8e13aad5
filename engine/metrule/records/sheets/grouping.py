"""Bind the rows of one record's tables to its members.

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
5. A second table with other fields of the same group adds to the members of the first: by number, key or position.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from metrule.base.faults import shortened
from metrule.base.tree import Mapping
from metrule.expressions.nodes import RECORD
from metrule.records.cells import Merged, Unusable, filled, text_at, texts_at
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import is_summary_word
from metrule.records.sheets.entries import Cell, Entries
from metrule.records.sheets.headings import Column
from metrule.records.sheets.lookup import FIELDS, is_general, level_of
from metrule.records.sheets.own_statistics import (
    CHANCE_OF_ONE,
    chance_of_match,
    check_statistic,
    mean_rows,
    open_with_means,
)
from metrule.records.sheets.parts import Line
from metrule.records.sheets.table_rows import check_bare_figures, check_unread, sorted_out, summary_of
from metrule.records.spellings import ERROR_VALUE, is_void, is_worded
from metrule.rulesets.model import Method

Keys = dict[str, Hashable]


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
    # A table of the lab's results may have no field, and yet number the members that they belong to.
    kinds = FIELDS if any(each.target.kind in FIELDS for each in columns) else ("member",)
    for column in (each for each in columns if each.target.kind in kinds):
        name = level_of(column.target)
        chain = method.ancestry(name) if name in method.groups else (RECORD, name) if name else ()
        for parent, child in pairwise(chain):
            levels.setdefault(child, TableLevel(child, parent))
            levels[parent].spans_rows = True
        levels[name].columns += [column] if column.target.kind != "member" else []
    for level in levels.values():
        lists = [each.target for each in level.columns if each.target.type == "numbers"]
        key = method.groups[level.name].key if level.name in method.groups else ""
        level.numbering = next((c for c in columns if c.target.kind == "member" and c.target.name == level.name), None)
        level.teller = level.numbering or next((c for c in level.columns if c.target.name == key), None)
        level.spans_rows |= bool(level.teller) and any(lists.count(each) == 1 for each in lists)
    return list(levels.values())


def tell_apart(entries: Entries, level: TableLevel, lines: Sequence[Line]) -> Iterator[Hashable]:
    """For each row, what identifies its member of the group."""
    if (column := level.teller) is None:
        yield from (None for _ in lines)
        return
    keys = [key_of(entries, line, column) for line in lines]
    for line in lines if level.numbering else ():
        if isinstance(text := text_at(line.cells, column.index), Unusable) or ERROR_VALUE.fullmatch(text):
            entries.scalar(column, text, line.place(column.index))
    repeated = any(above is not None and above == below for above, below in pairwise(keys))
    current, blank = None, None
    for line, key in zip(lines, keys, strict=True):
        if key is None:
            blank = blank or line.place(column.index)
        else:
            if blank and repeated and current is not None and key != current:
                entries.account.refuse("table.blank-between", blank, column.target.name)
            current, blank = key, None
        yield current


def key_of(entries: Entries, line: Line, column: Column) -> Hashable:
    if not (text := text_at(line.cells, column.index)):
        return None
    return entries.key(column, text)


class TableBinder:
    """Binds one table. `given` has the fields that earlier tables gave each level, and is added to."""

    def __init__(self, entries: Entries, columns: Sequence[Column], given: dict[str, set[str]]) -> None:
        self.entries = entries
        self.account = entries.account
        self.columns = columns
        self.levels = {level.name: level for level in table_levels(columns, entries.method)}
        measured = [level for level in self.levels.values() if level.name and not is_general(level.name)]
        self.inner = measured[-1] if measured else list(self.levels.values())[-1]
        own = {
            name: {c.target.name for c in each.columns if c is not each.teller} for name, each in self.levels.items()
        }
        self.adds_to = {name for name, fields in own.items() if name in given and given[name].isdisjoint(fields)}
        for name, fields in own.items():
            given.setdefault(name, set()).update(fields)
        # For each row, its innermost member under each of the numbers that headings have.
        self.owners: dict[Line, dict[int | None, Mapping]] = {}
        self.taken: dict[tuple[int, str], tuple[list[Mapping], list[Line]]] = {}

    def add(self, lines: Sequence[Line]) -> None:
        lines = sorted_out(self.account, lines, self.columns, self.inner.name)
        summaries = {
            line: kind
            for above, line in pairwise([None, *lines])
            if line and (kind := summary_of(line, self.columns, above))
        }
        summaries |= self.unlabelled_summaries([line for line in lines if line not in summaries])
        runs = [line for line in lines if line not in summaries]
        check_unread(self.account, runs, self.columns)
        check_bare_figures(self.account, runs, self.columns)
        self.check_numbers(runs)
        self.add_runs(runs)
        if summaries or any(column.target.kind == "computed" for column in self.columns):
            self.add_own_results(lines, summaries)

    def check_numbers(self, lines: Sequence[Line]) -> None:
        outer = [
            level.numbering
            for level in self.levels.values()
            if level.spans_rows or level.name != self.inner.name or level.parent == RECORD
        ]
        for column in (c for c in self.columns if c.target.kind in ("counter", "member") and c not in outer):
            for line in (line for line in lines if is_worded(text_at(line.cells, column.index))):
                text = shortened(text_at(line.cells, column.index))
                self.account.refuse("table.worded-number", line.place(column.index), text=text)

    def unlabelled_summaries(self, lines: Sequence[Line]) -> dict[Line, str]:
        """Rows that are the means of their member or of the table, beyond what chance explains. They are no runs."""
        inner = self.inner
        figures = [c.index for c in inner.columns if c.target.is_numeric and c is not inner.teller]
        if not inner.name or inner.spans_rows or not figures or len(lines) < 3:
            return {}
        numbers = [c.index for c in self.columns if c.target.kind == "counter" or c is inner.numbering]
        teller = inner.teller or self.levels[inner.parent].teller

        def readings(rows: Sequence[Line]) -> list[list[str]]:
            is_numbered = any(text_at(rows[-1].cells, index) for index in numbers)
            return [] if is_numbered else [texts_at(row.cells, figures) for row in rows]

        members: dict[Hashable, list[Line]] = {}
        key = None
        for line in lines if teller and not inner.teller else ():
            key = own if teller and (own := key_of(self.entries, line, teller)) is not None else key
            members.setdefault(key, []).append(line)
        listed = list(members.values())
        found = {listed[index][-1]: "mean" for index in mean_rows([readings(rows) for rows in listed])}
        self.check_stale_means(listed, found, numbers, figures[0])
        if not found and open_with_means(readings(rows[::-1]) for rows in listed):
            for rows in listed:
                self.account.refuse("sheet.mean-first", rows[0].place(figures[0]))
        rest = [line for line in lines if line not in found]
        if len(listed) != 1 and not found.get(lines[-1]) and not (teller and text_at(lines[-1].cells, teller.index)):
            for kind in ("mean", "total"):
                if (chance := chance_of_match(readings(rest), kind)) is not None and chance < CHANCE_OF_ONE:
                    found |= {lines[-1]: kind} | self.unlabelled_summaries(rest[:-1])
        for line in found:
            self.account.note_cell("means", line.place(figures[0]), text_at(line.cells, figures[0]))
        return found

    def check_stale_means(self, members: list[list[Line]], means: dict[Line, str], numbers: list[int], at: int) -> None:
        """Where most members end in their means, the same row of another is not to be trusted as a run."""
        counts = {len(rows) for rows in members if rows[-1] in means}
        for rows in members if 2 * len(means) > len(members) else ():
            if rows[-1] not in means and len(rows) in counts and not any(text_at(rows[-1].cells, i) for i in numbers):
                self.account.refuse("sheet.stale-mean", rows[-1].place(at))

    def add_runs(self, lines: Sequence[Line]) -> None:
        record, *groups = self.levels.values()
        told = {level.name: list(tell_apart(self.entries, level, lines)) for level in groups if level.spans_rows}
        single = [column.index for column in record.columns if column.target.type != "numbers"]
        without_single = replace(record, columns=[c for c in record.columns if c.index not in single])
        above = None
        for position, line in enumerate(lines):
            # Most tables repeat the record's fields on every row; they need reading only where they change.
            own = texts_at(line.cells, single)
            first, above = without_single if own == above and not self.account.marks.kept else record, own
            keys = {name: each[position] for name, each in told.items()}
            for level in (first, *groups):
                self.add_level(line, level, keys)
        for earlier, rows in self.taken.values():
            if len(rows) != len(earlier):
                place = rows[0].place(filled(rows[0].cells)[0][0])
                self.account.refuse("sheet.other-count", place, self.inner.name, count=len(rows), earlier=len(earlier))

    def owner(self, line: Line, name: str, keys: Keys) -> Mapping:
        if name == RECORD:
            return self.entries.root
        level = self.levels[name]
        if level.teller is None:
            names = " / ".join(filter(None, (name.removesuffix("s"), self.entries.method.groups[name].key)))
            self.account.refuse("table.needs-teller", line.header.sheet.place(line.header.line, 0), name, names=names)
        member = self.entries.member(self.owner(line, level.parent, keys), name, keys[name], line.place(0))
        self.owners.setdefault(line, {})[None] = member
        return member

    def add_level(self, line: Line, level: TableLevel, keys: Keys) -> None:
        cells = [
            (column, text, line.place(column.index))
            for column in level.columns
            if (text := text_at(line.cells, column.index)) or column.target.type == "numbers"
        ]
        if level.name == RECORD or level.spans_rows:
            cells = [cell for cell in cells if cell[0].target.type != "numbers" or _is_own(line, cell[0])]
            if any(text for _, text, _ in cells):
                self.entries.put_cells(self.owner(line, level.name, keys), cells)
        # A row that is only covered by merged cells from above says nothing new.
        elif any(text and line.cells[c.index] and not is_void(text, c.target.type) for c, text, _ in cells):
            self.add_members(self.owner(line, level.parent, keys), level, line, cells)
        else:
            for _, _, place in (cell for cell in cells if cell[1]):
                self.account.marks.add(place, "furniture")
            if level.teller and not level.columns and level.parent == RECORD:
                known = self.entries.members.get(
                    (id(self.entries.root), level.name, key_of(self.entries, line, level.teller))
                )
                self.owners[line] = {None: known} if known else {}

    def add_members(self, parent: Mapping, level: TableLevel, line: Line, cells: list[Cell]) -> None:
        entries = self.entries
        if is_general(level.name):
            # Beside a table of measurements, the same thing is named again on every row.
            for number in dict.fromkeys(column.number for column, _, _ in cells):
                own = [cell for cell in cells if cell[0].number == number]
                entries.put_cells(entries.member(parent, level.name, tuple(text for _, text, _ in own), own[0][2]), own)
        elif any(column.number is not None and column.target.type != "numbers" for column in level.columns):
            for column, text, place in (cell for cell in cells if cell[1]):
                if column.number is None:
                    self.account.refuse("table.unnumbered", line.header.place(column.index), column.target.name)
                    self.account.marks.add(place, "fault")
                elif not is_void(text, column.target.type):
                    member = entries.member(parent, level.name, (line, column.number), place)
                    self.owners.setdefault(line, {})[column.number] = member
                    entries.put_cells(member, [(column, text, place)])
                else:
                    self.account.marks.add(place, "furniture")
        else:
            member = self.earlier_member(parent, level, line) or self.new_member(parent, level, line)
            self.owners.setdefault(line, {})[None] = member
            entries.put_cells(member, cells)

    def earlier_member(self, parent: Mapping, level: TableLevel, line: Line) -> Mapping | None:
        """The member of an earlier table that the row adds to."""
        if level.name not in self.adds_to:
            return None
        key = key_of(self.entries, line, level.teller) if level.teller else None
        if key is not None and (known := self.entries.members.get((id(parent), level.name, key))):
            return known
        if (id(parent), level.name) not in self.taken:
            earlier = [each for each in parent.sequence(level.name) if isinstance(each, Mapping)]
            is_keyed = level.teller and any(level.teller.target.name in each.entries for each in earlier)
            if not earlier or is_keyed or any(c.target.name in each.entries for c in level.columns for each in earlier):
                return None
            self.taken[id(parent), level.name] = earlier, []
        earlier, rows = self.taken[id(parent), level.name]
        rows.append(line)
        return earlier[len(rows) - 1] if len(rows) <= len(earlier) else None

    def new_member(self, parent: Mapping, level: TableLevel, line: Line) -> Mapping:
        member = self.entries.member(parent, level.name, (line,), line.place(0))
        if level.teller and (key := key_of(self.entries, line, level.teller)) is not None:
            first = self.entries.members.setdefault((id(parent), level.name, key), member)
            if first is not member and level.numbering:
                text, place = shortened(text_at(line.cells, level.teller.index)), line.place(level.teller.index)
                self.account.refuse("table.number-twice", place, level.name, text=text, line=first.place.line)
        return member

    def add_own_results(self, lines: Sequence[Line], summaries: dict[Line, str]) -> None:
        runs: list[Line] = []
        latest: list[Line] = []
        for above, line in zip([None, *lines], lines, strict=False):
            if line in summaries:
                self.check_summary(line, summaries[line], latest, runs)
                continue
            if above in summaries:
                latest = []
            latest.append(line)
            runs.append(line)
            for column, text in self.own_cells(line):
                if column.statistic:
                    before = [c for c in self.columns[: column.index] if c.target.kind in FIELDS]
                    own = [c for c in before if c.target == (column.sample or before[-1].target)]
                    sample = [text_at(line.cells, c.index) for c in own]
                    check_statistic(self.account, column.statistic, Piece(text, line.place(column.index)), [sample])
                elif column.target.kind == "computed":
                    self.entries.state(self.holder(line, column, lines), column, text, line.place(column.index))

    def own_cells(self, line: Line) -> list[tuple[Column, str]]:
        return [(self.columns[index], text) for index, text in filled(line.cells[: len(self.columns)])]

    def holder(self, line: Line, column: Column, lines: Sequence[Line]) -> Mapping:
        """The member that a result on this row belongs to. A table of results alone follows the members' order."""
        if owners := self.owners.get(line):
            return owners.get(column.number) or owners.get(None) or next(iter(owners.values()))
        root = self.entries.root
        for name in column.values if len(self.levels) == 1 else ():
            members = root.sequence(self.entries.method.values[name].per)
            if len(members) == len(lines) and isinstance(member := members[lines.index(line)], Mapping):
                return member
        return root

    def check_summary(self, line: Line, kind: str, latest: Sequence[Line], runs: Sequence[Line]) -> None:
        parent = self.levels[self.inner.parent].teller
        keys = [key_of(self.entries, run, parent) for run in latest] if parent else []
        starts = [
            index
            for index, key in enumerate(keys)
            if key is not None and key != next(k for k in reversed(keys) if k is not None)
        ]
        member = latest[next((i for i in range(max(starts, default=-1) + 1, len(keys)) if keys[i] is not None), 0) :]
        for column, text in self.own_cells(line):
            piece = Piece(text, line.place(column.index))
            if is_summary_word(text) or column.target.kind in ("member", "counter", "ignored", "furniture"):
                self.account.mark(piece, "ignored" if column.target.kind == "ignored" else "heading")
            elif column.target.kind == "computed" and kind == "mean" and latest and not column.statistic:
                own = replace(column, heading=f"{column.heading} ({kind})")
                self.entries.state(self.holder(latest[-1], column, runs), own, text, piece.place)
            elif latest and text == text_at(latest[-1].cells, column.index) and column not in self.inner.columns:
                self.account.mark(piece, "heading")
            else:
                samples = [[text_at(run.cells, column.index) for run in rows] for rows in (member, latest, runs)]
                check_statistic(self.account, kind, piece, samples)
        for index, text in filled(line.cells[len(self.columns) :]):
            self.account.unread_text(Piece(text, line.place(len(self.columns) + index)))


def _is_own(line: Line, column: Column) -> bool:
    return column.index >= len(line.cells) or not isinstance(line.cells[column.index], Merged)
