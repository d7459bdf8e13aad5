"""One block of a table: tell its records apart, and judge those that are plainly clean."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import cast

import numpy as np

from metrule.archives.delimited.batches import Selection, TableBatch, record_columns
from metrule.archives.delimited.cells import MARGIN, Cells, CellSpans
from metrule.archives.delimited.fields import FieldReader, suspects
from metrule.archives.delimited.file import Table
from metrule.archives.rows import Findings, Rows
from metrule.archives.tabulation import alike, tabulate
from metrule.base import limits
from metrule.base.faults import NOWHERE, MetruleError, Place
from metrule.base.tree import Mapping, Scalar
from metrule.columnar.column import Array
from metrule.columnar.segments import Segments
from metrule.records.context import Context
from metrule.records.sheets.entries import unguarded
from metrule.records.words import folded
from metrule.rulesets.refs import Ref

# Stands in a row that is for the general reader, and is never given out.
_UNJUDGED = cast(Findings, None)


class NotAsciiError(Exception):
    """The file's encoding needs a proper look after all."""


@dataclass
class Block:
    """For each run of rows with one id: its offset in the file, the lines of the block before it, and its rows under
    each context. These do not count for a run that is `doubtful` (not plainly clean) or `close` (too close to call).
    """

    ids: list[str]
    offsets: Array
    lines: Array
    doubtful: Array
    close: Array
    rows: list[Rows]
    line_count: int


class BlockJudge:
    """What it learns of rule sets and spellings serves all blocks, in any thread."""

    def __init__(self, table: Table, contexts: Sequence[Context]) -> None:
        self.table, self.contexts = table, contexts
        self.steady = record_columns(table.header, table.rules)
        self._readers: dict[tuple[str, str], FieldReader] = {}
        self._chosen: dict[tuple[object, ...], FieldReader | None] = {}
        self._openings: dict[tuple[int, str], bool] = {}

    def __call__(self, cut: tuple[int, int]) -> Block:
        block = self.table.block(*cut)
        if self.table.ascii_only and not block.isascii():
            raise NotAsciiError
        grid = CellSpans(block, self.table.delimiter, self.table.width)
        if not grid.count:
            first, blank = np.zeros(1, np.intp), [_blank([""], [""]) for _ in self.contexts]
            return Block([""], first + cut[0], first, first == 0, first != 0, blank, len(grid.newlines) - 1)
        fresh = self._fresh_rows(grid)
        heads, names = self._runs(grid, fresh)
        every = Selection(slice(None), Segments.starting_at(fresh[heads], grid.count))
        changed = Selection(fresh, Segments.starting_at(heads, len(fresh)))
        ids, offsets = names.texts(), grid.offsets(every.records.starts)
        offsets[0] = MARGIN
        doubtful = self._doubtful(grid, every, changed, ids)
        doubtful[np.searchsorted(offsets, grid.odd, side="right") - 1] = True
        ids, close = list(map(str.strip, ids)), np.zeros(len(ids), bool)
        shown = list(map(unguarded, ids)) if b"'" in block or grid.quoted else ids
        rows = [self._judge(grid, every, changed, shown, side, doubtful, close) for side in range(len(self.contexts))]
        lines = grid.lines_before(grid.offsets(every.records.starts))
        return Block(ids, offsets + (cut[0] - MARGIN), lines, doubtful, close, rows, len(grid.newlines) - 1)

    def _fresh_rows(self, grid: CellSpans) -> Array:
        """The rows whose record-level cells are not those of the row above. Most of a table need not be read at all."""
        fresh = np.zeros(grid.count, bool)
        for is_steady, together in groupby(range(grid.width), self.steady.__contains__):
            if is_steady:
                columns = list(together)
                fresh |= grid.stretch(columns[0], columns[-1], slice(None)).changes()
        return np.flatnonzero(fresh)

    def _runs(self, grid: CellSpans, fresh: Array) -> tuple[Array, Cells]:
        """Which of the fresh rows start a run, and their ids."""
        ids = grid.cells(self.table.id_index, fresh)
        given = ids.lengths > 0
        given[0] = True
        heads = np.flatnonzero(given)
        heads = heads[ids.take(heads).changes()]
        return heads, ids.take(heads)

    def _doubtful(self, grid: CellSpans, every: Selection, changed: Selection, ids: list[str]) -> Array:
        table, records = self.table, every.records
        column, fresh = table.columns[table.id_index], np.arange(grid.count)[changed.rows]
        doubtful = suspects(column, ids) | (records.counts * (grid.width + 2) > limits.RECORD_NODES // 2)
        if not all(map(str.strip, ids)):
            doubtful |= [not name.strip() for name in ids]
        if folded("id") in table.context.mapping.words:
            doubtful[:] = True
        if (blank := grid.cells(table.id_index, changed.rows).lengths == 0).any():
            # The id stands on every row or on the first alone.
            named = changed.records.total(np.diff(fresh, append=grid.count) * ~blank)
            doubtful |= (named != 1) & (named != records.counts)
        opens_steadily = 0 in self.steady and grid.cells(0, fresh).lengths.all()
        rows = fresh if opens_steadily else np.arange(grid.count)
        doubtful[records.owners[rows[self._odd_openings(grid, rows)]]] = True
        return doubtful

    def _odd_openings(self, grid: CellSpans, rows: Array) -> Array:
        """Which rows the general reader may take, by their first cell, for a remark, a label or a total."""
        columns = grid.first_filled(rows)
        cells = grid.cells(columns, rows)
        alone = grid.sizes[rows] == grid.width + cells.lengths
        if grid.quoted:
            alone = sum(grid.cells(column, rows).lengths for column in range(grid.width)) == cells.lengths
        odd: Array = np.zeros(len(rows), bool)
        is_figure = grid.data.take(cells.starts) - np.uint8(ord("0")) < 10
        if len(asked := np.flatnonzero(alone | ~is_figure | (cells.lengths == 0))):
            stems, shapes = cells.take(asked).up_to_first_digit(), 2 * columns[asked] + alone[asked]
            firsts, kinds = alike([shapes, stems.kinds()[1]], len(asked))
            samples = zip(shapes[firsts].tolist(), stems.take(firsts).texts(), rows[asked[firsts]], strict=True)
            odd[asked] = ~np.array([self._opens_row(grid, *sample) for sample in samples])[kinds]
        return odd

    def _opens_row(self, grid: CellSpans, shape: int, stem: str, row: int) -> bool:
        """One row answers for all that open in the same column with the same words."""
        if not self._openings.get((shape, stem)):
            with self.table.lock:
                cells = grid.cells(np.arange(grid.width), np.full(grid.width, row)).texts()
                self._openings[shape, stem] = bool(stem.strip()) and self.table.is_row(cells)
        return self._openings[shape, stem]

    def _judge(
        self,
        grid: CellSpans,
        every: Selection,
        changed: Selection,
        ids: list[str],
        side: int,
        doubtful: Array,
        close: Array,
    ) -> Rows:
        """Also marks the runs that turn out to be doubtful or close."""
        readers, kinds = self._choose(grid, every.records.starts, side)
        pieces = []
        for reader in dict.fromkeys(readers):
            mine = np.array([each is reader for each in readers])[kinds]
            if reader is None:
                doubtful |= mine
                continue
            built = TableBatch(reader, grid, _among(every, mine), _among(changed, mine), self.steady)
            rows, unsure = tabulate(reader.rules, built.batch, ids, [])
            doubtful[mine] |= built.doubtful
            close[mine] |= unsure
            if mine.all():
                return rows
            pieces.append((np.flatnonzero(mine), rows))
        return _woven(ids, pieces)

    def _choose(self, grid: CellSpans, rows: Array, side: int) -> tuple[list[FieldReader | None], Array]:
        """The readers for each different naming of rules and method, and which each record has."""
        context, named = self.contexts[side], dict[str, Cells]()
        for kind, name in (("head", "rules"), ("head", "method"), ("input", "date")):
            index = self.table.index_of(kind, name)
            if index is not None and (name != "date" or self._needs_date(context, named.get("rules"))):
                named[name] = grid.cells(index, rows)
        firsts, kinds = alike([cells.kinds()[1] for cells in named.values()], len(rows))
        texts = [cells.take(firsts).texts() for cells in named.values()]
        heads = [{name: each[kind] for name, each in zip(named, texts, strict=True)} for kind in range(len(firsts))]
        return [self._reader(side, head) for head in heads], kinds

    def _needs_date(self, context: Context, named: Cells | None) -> bool:
        """Whether a rule set is named without its edition."""
        refs = [context.rules] if context.rules else named.take(named.kinds()[0]).texts() if named else []
        refs = refs or [context.mapping.rules.text if context.mapping.rules else ""]
        families = {each.family for each in context.catalogue.listings}
        spelled = (Ref.of(context.spelled(ref.strip())).name for ref in refs if isinstance(ref, str))
        return "rules" in context.mapping.words or not families.isdisjoint(spelled)

    def _reader(self, side: int, named: dict[str, str]) -> FieldReader | None:
        key = side, *named.items()
        if key not in self._chosen:
            with self.table.lock:
                self._chosen[key] = self._new_reader(self.contexts[side], named)
        return self._chosen[key]

    def _new_reader(self, context: Context, named: dict[str, str]) -> FieldReader | None:
        table, mapping, head = self.table, context.mapping, Mapping({}, Place(self.table.name))
        for name, default in (("rules", mapping.rules), ("method", mapping.method), ("date", None)):
            if name not in named:
                head.entries |= {name: default} if default else {}
            elif text := named[name].strip():
                target = next(column.target for column in table.columns if column.target.path == name)
                head.put(name, Scalar(mapping.respelled(text, target), head.place), NOWHERE)
            elif not getattr(context, name, None):
                # It may stand on a later row, or be that of the record above.
                return None
        try:
            rules, method = context.choices(head)[0]
        except MetruleError:
            return None
        if (rules.id, rules.digest + method.id) not in self._readers:
            self._readers[rules.id, rules.digest + method.id] = FieldReader(table, rules, method)
        reader = self._readers[rules.id, rules.digest + method.id]
        is_steady = (
            c.target.level == "" and c.target.kind != "member" for c in reader.columns if c.index in self.steady
        )
        return reader if all(is_steady) else None


def _among(selection: Selection, chosen: Array) -> Selection:
    if chosen.all():
        return selection
    records = selection.records
    kept = np.flatnonzero(chosen[records.owners])
    return Selection(
        kept if isinstance(selection.rows, slice) else selection.rows[kept], Segments(records.counts[chosen])
    )


def _blank(ids: list[str], texts: list[str]) -> Rows:
    return Rows(ids, texts, [], [_UNJUDGED] * len(ids))


def _woven(ids: list[str], pieces: list[tuple[Array, Rows]]) -> Rows:
    """The rows of several methods, back in the order of the file."""
    dates, findings = np.full(len(ids), "", object), np.full(len(ids), _UNJUDGED, object)
    figures: dict[tuple[str, str], Array] = {}
    for places, rows in pieces:
        dates[places], findings[places] = rows.dates, np.fromiter(rows.findings, object)
        for heading, texts in rows.figures.items():
            figures.setdefault(heading, np.full(len(ids), "", object))[places] = texts
    return Rows(ids, dates.tolist(), [], findings.tolist(), {name: each.tolist() for name, each in figures.items()})
