"""A whole table by the fast path. Whatever is not plainly clean, or is too close to call, goes to the general reader.

One id's rows make one record wherever they are, and a label anywhere gives its value to every record. So nothing is
given out before the whole file has been looked at.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import TypeAlias

import numpy as np

from metrule.archives.delimited.blocks import Block, BlockJudge, NotAsciiError
from metrule.archives.delimited.cells import IrregularError
from metrule.archives.delimited.file import Stretch, Table, opened
from metrule.archives.rows import Findings, Rows
from metrule.base.faults import MetruleError, RecordError
from metrule.base.text_files import unreadable
from metrule.columnar.column import Array
from metrule.columnar.workers import in_order
from metrule.records.context import Context
from metrule.records.files import Found
from metrule.records.sheets.delimited import Opener
from metrule.records.sheets.parts import Line, line_of
from metrule.records.sheets.records import layout_records, record_starts
from metrule.records.spellings import DITTO_MARKS

# The same records under each context, or one record that the general reader read under the first.
Scanned: TypeAlias = tuple[Rows, ...] | Found
Suffices: TypeAlias = Callable[[Table, tuple[Findings, ...]], bool]
_LONGEST_STRETCH = 2**22


@dataclass(frozen=True)
class Request:
    """Records whose findings are not enough, as `suffices` says, are read in full. `progress` is told a share."""

    opener: Opener
    name: str
    contexts: Sequence[Context]
    otherwise: Callable[[], Iterator[Found]]
    workers: int | None = None
    progress: Callable[[float], None] = lambda share: None
    suffices: Suffices | None = None


def scan(request: Request) -> Iterator[Scanned]:
    with ExitStack() as stack:
        try:
            survey = _survey(request, stack)
        except (IrregularError, MetruleError, OSError, UnicodeError):
            # If something is wrong with the file, the general reader says what.
            survey = None
        try:
            yield from survey.records() if survey else request.otherwise()
        except MetruleError as error:
            yield RecordError(*error.faults)
        except OSError as error:
            yield RecordError(*unreadable(request.name, error).faults)


def _survey(request: Request, stack: ExitStack) -> _Survey:
    def attempt(hopeful: bool) -> _Survey:
        table = stack.enter_context(opened(request.opener, request.name, request.contexts[0], hopeful))
        blocks = []
        for block in in_order(BlockJudge(table, request.contexts), table.cuts(), request.workers):
            blocks.append(block)
            request.progress(int(block.offsets[-1]) / table.size)
        return _Survey(table, blocks, request.suffices)

    try:
        return attempt(hopeful=True)
    except NotAsciiError:
        return attempt(hopeful=False)


class _Survey:
    """Every run of rows with one id, and which of them are `handed` to the general reader."""

    def __init__(self, table: Table, blocks: list[Block], suffices: Suffices | None) -> None:
        self.table, self.blocks, self._leaning = table, blocks, False
        self.block_lines = np.cumsum([table.first_line, *(block.line_count for block in blocks)])
        self.firsts = np.cumsum([0, *(len(block.ids) for block in blocks)])
        self.lines = np.concatenate([b.lines + line for b, line in zip(blocks, self.block_lines, strict=False)])
        self.offsets = np.concatenate([*(block.offsets for block in blocks), [table.size]])
        # A block's first run takes in any odd lines above it.
        self.opening_lines = self.lines.copy()
        self.opening_lines[self.firsts[:-1]] = self.block_lines[:-1]
        self.doubtful = doubtful = np.concatenate([block.doubtful for block in blocks])
        self.handed = doubtful | np.concatenate([block.close for block in blocks])
        if suffices:
            self._hand_insufficient(suffices)
        self._hand_with_neighbours([run for run in np.flatnonzero(doubtful).tolist() if self._leans(run)])
        if len(set(self._ids())) < len(self.handed):
            counts = Counter(self._ids())
            self._hand_with_neighbours([run for run, name in enumerate(self._ids()) if counts[name] > 1])
        self.starts = self._starts()
        # Rows of another width may hold ids that no run has shown.
        while strays := [run for run in self._named(self.starts) if not self.handed[run]]:
            self._hand_with_neighbours(strays)
            self.starts = self._starts()

    def _ids(self) -> Iterator[str]:
        return chain.from_iterable(block.ids for block in self.blocks)

    def _named(self, names: dict[str, int]) -> list[int]:
        return [run for run, name in enumerate(self._ids()) if name in names] if self._leaning else []

    def _hand_insufficient(self, suffices: Suffices) -> None:
        kinds = chain.from_iterable(zip(*(rows.findings for rows in b.rows), strict=True) for b in self.blocks)
        known: dict[tuple[Findings, ...], bool] = {}
        for run, (findings, handed) in enumerate(zip(kinds, self.handed.tolist(), strict=True)):
            if not handed:
                if findings not in known:
                    known[findings] = suffices(self.table, findings)
                self.handed[run] = not known[findings]

    def _hand_with_neighbours(self, runs: list[int]) -> None:
        """As far as a clean run on each side, since a doubtful one may turn out to be no record at all."""
        if not runs:
            return
        clean = np.concatenate([[0], np.flatnonzero(~self.doubtful), [len(self.handed) - 1]])
        before = clean[np.maximum(np.searchsorted(clean, runs) - 1, 0)]
        after = clean[np.minimum(np.searchsorted(clean, runs, side="right"), len(clean) - 1)]
        for first, last in set(zip(before.tolist(), after.tolist(), strict=True)):
            self.handed[first : last + 1] = True
        self._leaning = True

    def _stretch(self, first: int, stop: int) -> Stretch:
        return Stretch(int(self.offsets[first]), int(self.offsets[stop]), int(self.opening_lines[first]))

    def _leans(self, run: int) -> bool:
        """Whether what the run's rows mean may depend on the records beside it, or theirs on it."""
        if self.doubtful[max(run - 1, 0) : run + 2].sum() > 1:
            return True
        table, stretches = self.table, [self._stretch(run, run + 1)]
        needed = [i for name in ("id", "rules", "method") if (i := table.index_of("head", name)) is not None]
        rows = [cells for _, cells in table.rows(stretches) if any(cells)]
        parts = [part for part in table.layout(stretches).parts() if line_of(part) >= table.first_line]
        if not rows or [part.cells if isinstance(part, Line) else None for part in parts] != rows:
            return True
        return any(
            len(cells) != table.width
            or not DITTO_MARKS.isdisjoint(cells)
            or not all(cells[index].strip() for index in needed)
            or cells[table.id_index] != rows[0][table.id_index]
            for cells in rows
        )

    def _starts(self) -> dict[str, int]:
        if not self.handed.any():
            return {}
        # The row below the header has a say in how the header is read.
        self.handed[0] = True
        edges = np.diff(self.offsets // _LONGEST_STRETCH) > 0
        edges[:-1] |= self.handed[1:] != self.handed[:-1]
        bounds = dict.fromkeys([0, *(np.flatnonzero(edges) + 1).tolist(), len(self.handed)])
        self.layout = self.table.layout([self._stretch(a, b) for a, b in pairwise(bounds) if self.handed[a]])
        if (starts := record_starts(self.layout)) is None:
            raise IrregularError
        return starts

    def records(self) -> Iterator[Scanned]:
        """In the order of their first rows."""
        done = 0
        if self.starts:
            places: Array = np.searchsorted(self.lines, list(self.starts.values()))
            for place, found in zip(places.tolist(), layout_records(self.layout), strict=False):
                yield from self._judged(done, done := place)
                yield found
        yield from self._judged(done, len(self.handed))

    def _judged(self, start: int, stop: int) -> Iterator[tuple[Rows, ...]]:
        """The runs in this range that were not handed over."""
        if not len(runs := start + np.flatnonzero(~self.handed[start:stop])):
            return
        blocks = np.searchsorted(self.firsts, runs, side="right") - 1
        breaks = np.flatnonzero((np.diff(runs) > 1) | (np.diff(blocks) > 0)) + 1
        prefix = f"{self.table.name}:"
        for a, b in pairwise([0, *breaks.tolist(), len(runs)]):
            first, block = int(runs[a] - self.firsts[blocks[a]]), self.blocks[blocks[a]]
            sources = [f"{prefix}{line}" for line in self.lines[runs[a:b]].tolist()]
            yield tuple(rows.part(first, first + b - a, sources) for rows in block.rows)
