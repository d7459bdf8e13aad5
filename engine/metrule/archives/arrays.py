"""Judge columns that are in memory."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, partial
from itertools import pairwise
from typing import Any

import numpy as np

from metrule.archives.given_arrays import ATTESTED, Nested, cell_text, chosen, nested
from metrule.archives.rows import headline_values
from metrule.base.faults import NOWHERE, MetruleError, RecordError, fault, shortened, suggestion
from metrule.base.tree import from_python
from metrule.columnar.column import Array, filled
from metrule.columnar.judge import Figures, Judged, judge_batch
from metrule.columnar.members import changes
from metrule.columnar.model import NO, NUMERIC, Batch, Level, is_inexact, questionable
from metrule.columnar.workers import in_order
from metrule.evaluation.judge import judge
from metrule.evaluation.judgements import Figure
from metrule.evaluation.outcomes import WORST_FIRST
from metrule.evaluation.result import VERDICTS, Result
from metrule.expressions.nodes import RECORD
from metrule.expressions.reals import Real
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.spellings import SpellingError, read_datum
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Input, Method, RuleSet, Value

# Enough members to outweigh the interpreter, and few enough to stay in the processor's cache.
CHUNK_MEMBERS = 2**18
# With fewer, threads lose more in handing the interpreter to each other than they gain.
_CHUNK_RECORDS = 2**17


@dataclass
class JudgedColumns:
    """Arrays with an entry for each record, in the order of their first rows.

    A record that cannot be read has its error in `errors`, by position, and is blank in every array.
    `judged_exactly` lists the records that were too close to call in floating point.
    """

    rules: RuleSet = field(repr=False)
    method: Method = field(repr=False)
    ids: Array | None
    errors: dict[int, MetruleError]
    judged_exactly: list[int]
    _verdicts: Array = field(repr=False)
    _outcomes: dict[str, Array] = field(repr=False)
    _figures: dict[str, list[Figures]] = field(repr=False)
    _exact: dict[str, dict[int, Figure | None]] = field(repr=False)

    def __len__(self) -> int:
        return len(self._verdicts)

    @cached_property
    def verdicts(self) -> Array:
        return np.array([*VERDICTS, ""]).take(self._verdicts)

    @cached_property
    def ok(self) -> Array:
        return self._verdicts <= VERDICTS.index("calibrated")

    def outcomes(self, check: str) -> Array:
        return np.array([*WORST_FIRST, ""]).take(self._outcomes[check])

    def values(self, name: str) -> Array:
        """Floats for each member, NaN where there is none; for a flag, a date or a choice, as `reported`."""
        parts = self._figures[name]
        if parts and parts[0].rule.type != "number":
            return self.reported(name)
        found = np.concatenate([np.zeros(0), *(part.value for part in parts)])
        for place, exact in self._exact[name].items():
            found[place] = float(exact.value) if exact and isinstance(exact.value, Fraction | Real) else np.nan
        return found

    def reported(self, name: str) -> Array:
        """The text that documents print for each member, or None."""
        found = np.concatenate([np.zeros(0, object), *(part.reported() for part in self._figures[name])])
        for place, exact in self._exact[name].items():
            found[place] = exact.reported if exact else None
        return found


def _path(value: Value) -> str:
    return f"{value.per}.{value.name}".removeprefix(".")


def _wanted(method: Method, names: Sequence[str] | None) -> list[Value]:
    if names is None:
        return headline_values(method)
    known = {_path(value): value for value in method.values.values()}
    for name in (names := [names] if isinstance(names, str) else names):
        if name not in known:
            raise MetruleError(
                fault("batch.unknown-value", NOWHERE, mend=suggestion(name, known), name=shortened(name))
            )
    return [known[name] for name in dict.fromkeys(names)]


def judge_columns(
    context: Context,
    columns: Any,
    sizes: Mapping[str, Any] | None,
    names: Sequence[str] | None,
    workers: int | None,
) -> JudgedColumns:
    rules, method = chosen(context, columns)
    given, values = nested(rules, method, columns, sizes), _wanted(method, names)
    members = max([given.count, *(given.members(level, 0, given.count).stop for level in given.sizes)])
    step = min(max(1, given.count * CHUNK_MEMBERS // max(members, 1)), _CHUNK_RECORDS)
    ranges = list(pairwise([*range(0, given.count, step), given.count]))
    parts = list(in_order(partial(_judge_part, given, values), ranges, workers if len(ranges) > 1 else 1))

    def joined(pieces: list[Array], kind: type) -> Array:
        whole = (filled(piece, stop - start) for piece, (start, stop) in zip(pieces, ranges, strict=True))
        return np.concatenate([np.zeros(0, kind), *whole])

    outcomes = {name: joined([part.outcomes[name] for part in parts], np.uint8) for name in method.checks}
    figures = {_path(value): [part.figures[index] for part in parts] for index, value in enumerate(values)}
    verdicts = joined([part.verdicts for part in parts], np.uint8)
    found = JudgedColumns(rules, method, given.ids, {}, [], verdicts, outcomes, figures, {name: {} for name in figures})
    for index in sorted({*np.flatnonzero(joined([part.unsure for part in parts], bool)).tolist(), *given.faults}):
        _judge_exactly(found, given, values, index)
    return found


def _judge_exactly(found: JudgedColumns, given: Nested, values: list[Value], index: int) -> None:
    result: Result | None = None
    try:
        if index in given.faults:
            raise RecordError(given.faults[index])
        result = judge(bind(from_python(given.plain(index)), Catalogue([]), found.rules, found.method.id))
        found.judged_exactly.append(index)
    except MetruleError as error:
        found.errors[index] = error
    found._verdicts[index] = VERDICTS.index(result.verdict) if result else len(VERDICTS)
    checks = result.all_checks if result else []
    for place, outcomes in enumerate(found._outcomes.values()):
        outcomes[index] = WORST_FIRST.index(checks[place].outcome) if result else len(WORST_FIRST)
    for value in values:
        members, scopes = given.members(value.per, index, index + 1), result.root.members(value.per) if result else []
        for offset, place in enumerate(range(members.start, members.stop)):
            found._exact[_path(value)][place] = result.figure(value.id, scopes[offset]) if result else None


def _judge_part(given: Nested, values: list[Value], records: tuple[int, int]) -> Judged:
    method, batch = given.method, Batch(given.method, records[1] - records[0])
    for level, sizes in given.sizes.items():
        parent = method.ancestry(level)[-2]
        batch.levels[level] = Level.of(sizes[given.members(parent, *records)], batch.real(parent))
    doubtful = NO
    for symbol, array in given.columns.items():
        item = given.item(symbol)
        members = given.members(item.level, *records)
        if not (count := members.stop - members.start):
            continue
        value, inexact, refused = _read(array[members] if array.ndim else array[None], item, batch)
        if item.type == "numbers":
            refused = refused | np.isnan(value)
        if refused.any():
            value = np.where(refused, np.nan, value)
            refused = filled(refused, count) if item.level == RECORD else batch.level(item.level).padded(refused, False)
            doubtful = doubtful | batch.records_with(item.level, refused)
        if item is ATTESTED:
            batch.attested = value == 1
        else:
            batch.put(item, value, inexact)
    judged = judge_batch(batch, values)
    np.logical_or(judged.unsure, doubtful, out=judged.unsure)
    return judged


def _read(array: Array, item: Input, batch: Batch) -> tuple[Array, Array, Array]:
    """The floats, which of them are inexact, and which are for the record reader to accept or refuse."""
    if item.type in NUMERIC and array.dtype.kind in "fiu":
        value = array.astype(float, copy=False)
        return value, NO, questionable(item, value)
    if item.type == "flag" and array.dtype.kind == "b":
        return array.astype(float), NO, NO
    fresh = changes(array)
    cells, index = np.unique(array[fresh], return_inverse=True)
    value, inexact, refused = np.full(len(cells), np.nan), np.zeros(len(cells), bool), np.zeros(len(cells), bool)
    for place, cell in enumerate(cells.tolist()):
        text = cell_text(cell, item)
        # What a comma in a figure means may depend on the record's other figures.
        refused[place] = item.type in NUMERIC and ("," in text or "，" in text)
        if text.strip() and not refused[place]:
            try:
                datum = read_datum(text, item)[0]
                value[place], inexact[place] = batch.encoded(datum), is_inexact(datum)
            except SpellingError:
                refused[place] = True
    index = index[np.cumsum(fresh) - 1]
    return value[index], inexact[index], refused[index]
