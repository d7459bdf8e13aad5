"""The rows of records of one method to a batch, by the rules of `sheets.grouping`, where they are plainly met."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from metrule.archives.delimited.cells import CellSpans
from metrule.archives.delimited.fields import FieldReader, Read
from metrule.archives.delimited.mean_rows import may_hold_means
from metrule.archives.tabulation import alike
from metrule.columnar.column import Array, filled
from metrule.columnar.members import changes, gathered
from metrule.columnar.model import Batch, Level
from metrule.columnar.segments import Segments
from metrule.expressions.nodes import RECORD
from metrule.records.names import Target
from metrule.records.sheets.grouping import TableLevel
from metrule.records.sheets.headings import Column, Header
from metrule.records.sheets.lookup import is_general, is_measured
from metrule.records.sheets.own_statistics import CHANCE_OF_FIRST
from metrule.rulesets.model import RuleSet

_UNREAD = ("member", "counter", "ignored", "computed", "furniture")


@dataclass(frozen=True)
class Selection:
    """Rows of a grid, and whose they are."""

    rows: Array | slice
    records: Segments


def _is_read(column: Column, rules: RuleSet) -> bool:
    target = column.target
    if column.number is not None or target.type == "numbers":
        return False
    if target.kind == "head":
        return target.path in ("id", "rules", "method", "conditions_attested")
    return target.kind == "input" or (target.kind == "about" and target.name in rules.about)


def record_columns(header: Header, rules: RuleSet) -> set[int]:
    """The columns that are the record's own under every method."""
    readings = [header.columns(rules, method) for method in (None, *rules.methods.values())]
    return {
        each[0].index
        for each in zip(*readings, strict=True)
        if all(c.target.level == RECORD and c.target.kind not in _UNREAD for c in each)
    }


class TableBatch:
    """`doubtful` marks the records that are for the general reader.

    In the `steady` columns, every row that is not among the `fresh` ones repeats the row above.
    """

    def __init__(
        self, reader: FieldReader, grid: CellSpans, every: Selection, fresh: Selection, steady: set[int]
    ) -> None:
        self.reader, self.grid, self.every, self.fresh, self.steady = reader, grid, every, fresh, steady
        self.batch = Batch(reader.method, len(every.records.counts))
        self.doubtful = np.zeros(self.batch.size, bool)
        self.reads: dict[int, Read] = {}
        self.read_columns: dict[Target, Column] = {}
        for column in reader.columns:
            if _is_read(column, reader.rules):
                self.read_columns.setdefault(column.target, column)
        self._require_blank()
        for column in self._own(reader.levels[0]):
            if column.target.path != "id":
                self._put_record_field(column)
        self._put_implied()
        self._descend(reader.levels[0], np.arange(every.records.size), every.records.owners, self.batch.size)
        self._require_sure_units()

    def _selection(self, index: int) -> Selection:
        return self.fresh if index in self.steady else self.every

    def _doubt(self, where: Array, selection: Selection | None = None, rows: Array | slice = slice(None)) -> None:
        if where.any():
            owners = (selection or self.every).records.owners[rows]
            self.doubtful[owners[filled(where, len(owners))]] = True

    def _own(self, level: TableLevel) -> list[Column]:
        return [column for column in level.columns if self.read_columns.get(column.target) is column]

    def _require_blank(self) -> None:
        used = {column.index for column in self.read_columns.values()}
        used |= {level.numbering.index for level in self.reader.levels if level.numbering}
        for column in self.reader.columns:
            if column.target.kind in ("member", "counter") and column.index not in used:
                self._doubt(self.reader.numbering(column, self.grid.cells(column.index, self.every.rows)).refused)
            if column.target.kind in _UNREAD and not column.fault:
                used.add(column.index)
        for index in set(range(self.grid.width)) - used:
            selection = self._selection(index)
            self._doubt(self.grid.cells(index, selection.rows).lengths > 0, selection)

    def _require_sure_units(self) -> None:
        """A bare figure that is far from a neighbour with a unit may be meant in that unit."""
        own = [(c, c.target.input.unit) for c in self.read_columns.values() if c.target.input and is_measured(c.target)]
        records = self.every.records
        for (first, unit), (column, other) in product(own, own):
            if not unit or unit != other or column.states_unit or column.unit:
                continue
            given, read = self._read(first), self._read(column)
            if first.unit or given.worded is None or len(given.worded):
                rows = records.starts + (records.counts > 1) * (column is first)
                figure = given.value[records.starts]
                doubt = 10 * np.abs(read.value[rows] - figure) > np.abs(figure)
                if given.worded is not None and not first.unit:
                    doubt &= np.isin(records.starts, given.worded)
                if read.worded is not None:
                    doubt &= ~np.isin(rows, read.worded)
                self.doubtful |= doubt

    def _read(self, column: Column) -> Read:
        if column.index not in self.reads:
            selection = self._selection(column.index)
            cells = self.grid.cells(column.index, selection.rows)
            is_field = column.target.kind != "member"
            read = self.reader.read(column, cells, self.batch) if is_field else self.reader.numbering(column, cells)
            self._doubt(read.refused, selection)
            if column.target.level != RECORD and not self.reader.is_innermost(column.target.level):
                # A stroke that gives no value still makes a member.
                self._doubt(np.isnan(read.value) & (cells.lengths > 0))
            self.reads[column.index] = read
        return self.reads[column.index]

    def _agreed(self, read: Read, rows: Array | slice, members: Segments, selection: Selection) -> tuple[Array, Array]:
        """One entry for each member, from whichever of its rows give one."""
        value, inexact = read.value[rows], filled(read.inexact, len(read.value))[rows]
        if members.widest == 1:
            return value, inexact
        varies = changes(value)
        varies[members.starts] = False
        if not varies.any():
            return value[members.starts], members.any(inexact)
        agreed = members.reduce(np.fmax, value)
        self._doubt(value < members.spread(agreed), selection, rows)
        return agreed, members.any(inexact)

    def _put_record_field(self, column: Column) -> None:
        selection = self._selection(column.index)
        value, inexact = self._agreed(self._read(column), slice(None), selection.records, selection)
        if column.target.input:
            self.batch.put(column.target.input, value, inexact)
        elif column.target.path == "conditions_attested":
            self.batch.attested = value == 1

    def _put_implied(self) -> None:
        about = {target.name: column for target, column in self.read_columns.items() if target.kind == "about"}
        for item in self.reader.method.inputs.values():
            if column := about.get(item.from_about):
                selection = self._selection(column.index)
                codes = self.reader.implied(item, column, self.grid.cells(column.index, selection.rows), self.batch)
                implied, own = selection.records.reduce(np.fmax, codes), self.batch.inputs.get(item.symbol, np.nan)
                self.batch.put(item, np.where(np.isnan(own), implied, own))

    def _children(self, level: TableLevel) -> list[TableLevel]:
        return [each for each in self.reader.levels[1:] if each.parent == level.name]

    def _active(self, level: TableLevel) -> Array:
        """The rows that give anything to a member of the level, or to one below."""
        found = np.zeros(self.every.records.size, bool)
        for column in self._own(level):
            found |= ~np.isnan(self._read(column).value)
        for child in self._children(level):
            found |= self._active(child)
        return found

    def _descend(self, parent: TableLevel, rows: Array, owners: Array, count: int) -> None:
        """`rows` are those of the parent's `count` members, in their order, and `owners` says whose each is."""
        for level in self._children(parent):
            if not (active := self._active(level)[rows]).any():
                continue
            own_rows, own_owners = (rows, owners) if active.all() else (rows[active], owners[active])
            if level.spans_rows or is_general(level.name):
                order, members = gathered(own_owners, self._keys(level, own_rows))
                own_rows, own_owners = own_rows[order], own_owners[order][members.starts]
            else:
                members = None
                self._require_different_numbers(level, own_rows, own_owners)
                self._require_no_means(level, parent, own_rows, own_owners)
            counts = np.bincount(own_owners, minlength=count)
            self.batch.levels[level.name] = Level.of(counts, self.batch.real(parent.name))
            for column in self._own(level):
                read = self._read(column)
                assert column.target.input is not None
                if members:
                    self.batch.put(column.target.input, *self._agreed(read, own_rows, members, self.every))
                else:
                    inexact = read.inexact[own_rows] if read.inexact.any() and len(read.inexact) > 1 else read.inexact
                    self.batch.put(column.target.input, read.value[own_rows], inexact)
            if members:
                self._descend(level, own_rows, members.owners, len(members.counts))

    def _keys(self, level: TableLevel, rows: Array) -> Array:
        """What tells the members apart, on these rows."""
        if not level.spans_rows:
            # The same thing may be named again on every row.
            kinds = [self.grid.cells(column.index, self.every.rows).kinds()[1][rows] for column in self._own(level)]
            return alike(kinds, len(rows))[1]
        teller = level.teller
        if teller is None or (teller is not level.numbering and teller not in self._own(level)):
            self._doubt(np.ones(1, bool), rows=rows)
            return np.zeros(len(rows))
        keys, records = self._read(teller).value, self.every.records
        if (blank := np.isnan(keys)).any():
            # A blank means "as above", but is left to the general reader where keys are otherwise repeated.
            repeats = ~changes(keys)
            repeats[records.starts] = False
            self.doubtful |= records.any(repeats) & records.any(blank)
            blank[records.starts] = False
            keys = keys[np.maximum.accumulate(np.where(blank, 0, np.arange(len(keys))))]
            self._doubt(np.isnan(keys[rows]), rows=rows)
            keys = np.nan_to_num(keys)
        found: Array = keys[rows]
        return found

    def _require_different_numbers(self, level: TableLevel, rows: Array, owners: Array) -> None:
        if level.numbering:
            keys = self._read(level.numbering).value[rows]
            ranked = Segments.starting_at(np.flatnonzero(changes(owners)), len(owners)).ranked(keys)
            self._doubt(~(changes(keys[ranked]) | changes(owners)), rows=rows)

    def _require_no_means(self, level: TableLevel, parent: TableLevel, rows: Array, owners: Array) -> None:
        reads = [self._read(c) for c in self._own(level) if c.target.is_numeric and c is not level.teller]
        records = self.every.records
        self.doubtful[may_hold_means(reads, rows, owners, records.owners)] = True
        self.doubtful[may_hold_means(reads, rows[::-1], owners[::-1], records.owners, bound=CHANCE_OF_FIRST)] = True
        # Those of the whole table stand in a last row that has no key.
        teller = level.teller or parent.teller
        ends_blank = (
            self.grid.cells(teller.index, np.arange(self.grid.count)[self.every.rows][records.lasts]).lengths == 0
            if teller
            else None
        )
        if ends_blank is None or ends_blank.any():
            rows = rows if ends_blank is None else rows[ends_blank[records.owners[rows]]]
            for totals in (False, True):
                self.doubtful[may_hold_means(reads, rows, records.owners[rows], records.owners, totals)] = True
