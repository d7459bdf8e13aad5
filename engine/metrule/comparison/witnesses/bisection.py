"""Numeric search for witnesses: move one figure of a real record until it lies between the two sides' limits.

It proves nothing. What it finds is run like any other would-be witness.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import chain, product

from metrule.comparison.matching import SIDES
from metrule.comparison.tables import changed_cells, grid
from metrule.comparison.witnesses.free_inputs import FreeInputs
from metrule.comparison.witnesses.replay import Trial, texts_in
from metrule.comparison.witnesses.trial_records import Seen, Spot, TrialRecord, TrialRunner
from metrule.evaluation.outcomes import CheckResult
from metrule.expressions.rounding import figure
from metrule.records.model import Datum
from metrule.rulesets.model import Check, Input, Table

# Counted in runs, not seconds, so that a slow machine finds the same.
_MOST_RUNS = 700
_MOST_LEVERS, _MOST_LANDMARKS, _MOST_SHAPES = 2, 4, 9
_STRIDES = (Fraction(102, 100), Fraction(13, 10), Fraction(10), Fraction(1000))
_LEAPS = (Fraction(0), Fraction(9, 10), Fraction(11, 10), Fraction(-1, 10))
_FINEST = Fraction(1, 10**14)
_ALL = 10**6


class _SpentError(Exception):
    pass


class Bisection:
    """For one item on both sides. Iterating gives the trials on which they differ; each is looked for only once."""

    def __init__(self, free: FreeInputs, watch_the_time: Callable[[], object]) -> None:
        self.free, self.pair, self.items = free, free.pair, free.items
        self.watch_the_time = watch_the_time
        self.runs = 0
        self._found: list[Trial] = []
        self._searching = self._search()

    def __iter__(self) -> Iterator[Trial]:
        yield from list(self._found)
        for trial in self._searching:
            self._found.append(trial)
            yield trial

    @cached_property
    def runner(self) -> TrialRunner:
        return TrialRunner(self.pair, self.items)

    def _run(self, record: TrialRecord) -> Seen:
        self.watch_the_time()
        self.runs += 1
        if self.runs > _MOST_RUNS:
            raise _SpentError
        return self.runner.run(record)

    def _search(self) -> Iterator[Trial]:
        with suppress(_SpentError, ArithmeticError):
            edges: list[tuple[TrialRecord, Spot, Seen]] = []
            for record, seen in self._telling_starts():
                if seen.differs:
                    yield self._trial(record, seen)
                levers = 0
                for spot in self._levers(record) if isinstance(self.items[0], Check) else ():
                    found = list(self._along(record, seen, spot))
                    yield from (self._trial(*each) for each in found)
                    edges += [(edge, spot, there) for edge, there in found[:1] if not levers]
                    if (levers := levers + bool(found)) == _MOST_LEVERS:
                        break
                for edge in edges[-1:] if levers else ():
                    yield from self._the_other_way(*edge)

    def _trial(self, record: TrialRecord, seen: Seen) -> Trial:
        return self.runner.trial(self._read_part(record, seen))

    def _read_part(self, record: TrialRecord, seen: Seen) -> TrialRecord:
        # The members of a list count even where their figures do not.
        return record.keeping(lambda spot: spot[0] in seen.asked or spot[0] in dict(spot[1]))

    def _telling_starts(self) -> Iterator[tuple[TrialRecord, Seen]]:
        """Small records on which the change makes itself felt, if only in the margin."""
        tried: list[TrialRecord] = []
        for whole in self._wholes():
            start = next(filter(None, map(self._smallest, self._adapted(whole))), None)
            if start is None or start[0] in tried:
                continue
            tried.append(start[0])
            if start[1].differs or start[1].gap:
                yield start
                continue
            for record in chain(self._at_changed_cells(start[0]), self._larger(whole, start[0])):
                if (seen := self._run(record)).differs or seen.gap:
                    yield record, seen
                    break

    def _wholes(self) -> Iterator[TrialRecord]:
        """The method's own records first. Then without an input that overrides a changed value, and so hides it."""
        own = {method.id for method in self.pair.methods}
        records = sorted(self.pair.samples.records, key=lambda record: record.method.id not in own)
        wholes = []
        for record in records:
            wholes.append(self.runner.copy_of(record))
            yield wholes[-1]
        for name, whole in product(self.free.hiding, wholes):
            if (bare := whole.keeping(lambda spot, name=name: spot[0] != name)) != whole:  # type: ignore[misc]
                yield bare

    def _adapted(self, record: TrialRecord) -> Iterator[TrialRecord]:
        """As it is; then with what the item itself names taken from an example, which makes the item apply."""
        yield record
        if example := self._example:
            record = record.keeping(lambda spot: spot[0] not in example)
            given = ((name, datum) for name, datum in example.items() if datum is not None)
            yield record.changed({spot: datum for name, datum in given for spot in self.runner.spots(record, name)})

    @cached_property
    def _example(self) -> dict[str, Datum | None]:
        found = []
        for side, item in enumerate(self.items):
            fields = [x for x in self.pair.reads(item, side) if isinstance(x, Input) and x.type != "numbers"]
            for example in (each.given for each in item.examples if each.given.get("outcome") == "pass"):
                texts = {
                    self.pair.token(x.symbol, side): next(texts_in(example.get(x.symbol, example.get(x.id))), "")
                    for x in fields
                }
                found.append(
                    {name: self.runner.read(name, text, side) if text else None for name, text in texts.items()}
                )
        return min(found, key=repr, default={})

    def _smallest(self, whole: TrialRecord) -> tuple[TrialRecord, Seen] | None:
        """With as few members as leave the item decided."""
        levels = sorted({path[-1][0] for path in whole.members[1:]} & self._levels)
        shapes = sorted(product((1, 2), repeat=min(len(levels), 3)), key=sum)[:_MOST_SHAPES]
        sizes = [dict.fromkeys(levels, 2) | dict(zip(levels, shape, strict=False)) for shape in shapes]
        for size in (*sizes, dict.fromkeys(levels, _ALL)):
            seen = self._run(record := whole.cut_to(size))
            if seen.is_decided and not self._wants_members(record, whole):
                return self._read_part(record, seen), seen
            given = {name for name, _ in record.data}
            if set(seen.outcomes) == {"not-applicable"} or any(map(self._lacks, seen.results)) or not given:
                break
        return None

    def _wants_members(self, record: TrialRecord, whole: TrialRecord) -> bool:
        """A spread of one reading is decided, but no figure can move it."""
        several = any(index for path in record.members for _, index in path)
        return self._needs_two and not several and any(index for path in whole.members for _, index in path)

    @staticmethod
    def _lacks(result: CheckResult | None) -> bool:
        unknown = result.worst.unknown if result else None
        return bool(unknown and unknown.missing)

    @cached_property
    def _levels(self) -> set[str]:
        found = {level for name in self.runner.fields for level in self.runner.levels(name)}
        return found | {
            self.pair.token(x.id, s) for s in SIDES for x in self.free.used[s] if x.id in self.pair.methods[s].groups
        }

    @cached_property
    def _needs_two(self) -> bool:
        formulas = (f for s in SIDES for x in (self.items[s], *self.free.used[s]) for f in x.formulas())
        return any(n.kind == "aggregate" and n.name in ("spread", "min") for f in formulas for n in f.walk())

    def _larger(self, whole: TrialRecord, small: TrialRecord) -> Iterator[TrialRecord]:
        """With all the members of one group again, if the change may turn on their number."""
        sizes = {level: index + 1 for path in small.members for level, index in path}
        for level in sorted(self.free.counted_sizes):
            yield whole.cut_to(sizes | {level: _ALL}).changed(small.data)

    def _at_changed_cells(self, record: TrialRecord) -> Iterator[TrialRecord]:
        """With an input set to the heading of a cell that changed, if their units agree."""
        for unit, key in self._landmarks:
            for name in dict.fromkeys(name for name, _ in self._levers(record)):
                if self.runner.units[name] == unit and self.runner.accepts(name, key):
                    yield record.changed(dict.fromkeys(self.runner.spots(record, name), key))

    @cached_property
    def _landmarks(self) -> list[tuple[str, Fraction]]:
        found = set()
        for side in SIDES:
            for table in self.free.used[side]:
                if isinstance(table, Table) and isinstance(other := self.pair.counterpart(table.id, side), Table):
                    own = grid(table)
                    for at in changed_cells(own, grid(other)) & own.cells.keys():
                        for axis, headings, heading in zip(table.axes, (own.rows, own.columns), at, strict=False):
                            found.add((axis.unit, axis.keys[list(headings).index(heading)].point))
        return sorted(found)[:_MOST_LANDMARKS]

    def _levers(self, record: TrialRecord) -> list[Spot]:
        """The first place of each measured input, those nearest to the item first."""
        first = {name: (name, path) for name, path in reversed(list(record.data))}
        return [first[name] for name in self.free.nearest_figures if name in first and self.runner.is_measured(name)]

    def _along(self, record: TrialRecord, seen: Seen, spot: Spot) -> Iterator[tuple[TrialRecord, Seen]]:
        """Up, then down: where the outcome turns, and the sides do not turn together."""
        start = record.data[spot]
        assert isinstance(start, Fraction)
        for way in (1, -1):
            near, at_near = start, seen
            for stride in _STRIDES:
                far = Fraction(figure(start * stride**way if start else way * (stride - 1), 3))
                if not self.runner.accepts(spot[0], far):
                    break
                there = self._run(moved := record.changed({spot: far}))
                if there.differs:
                    yield moved, there
                elif there.is_decided and (at_near.differs or there.outcomes == at_near.outcomes):
                    near, at_near = far, there
                    continue
                elif there.is_decided:
                    yield from self._between(record, spot, near, far, at_near.outcomes)
                break

    def _between(
        self, record: TrialRecord, spot: Spot, near: Fraction, far: Fraction, at_near: tuple[str, ...]
    ) -> Iterator[tuple[TrialRecord, Seen]]:
        while abs(far - near) > _FINEST * max(abs(near), abs(far), _FINEST):
            if not self.runner.accepts(spot[0], middle := _short_middle(near, far)):
                return
            if (there := self._run(moved := record.changed({spot: middle}))).differs:
                yield moved, there
                return
            near, far = (middle, far) if there.outcomes == at_near else (near, middle)

    def _the_other_way(self, edge: TrialRecord, lever: Spot, seen: Seen) -> Iterator[Trial]:
        """Moves a second figure far, until the other side is the stricter, and seeks the limit again."""
        for factor, spot in product(_LEAPS, self._levers(edge)):
            start = edge.data[spot]
            assert isinstance(start, Fraction)
            if spot != lever and self.runner.accepts(spot[0], far := Fraction(figure(start * factor, 3))):
                there = self._run(moved := edge.changed({spot: far}))
                if there.is_decided and there.gap * seen.gap < 0:
                    if there.differs:
                        yield self._trial(moved, there)
                    yield from (self._trial(*each) for each in self._along(moved, there, lever))


def _short_middle(a: Fraction, b: Fraction) -> Fraction:
    """A decimal of few digits near the middle."""
    step = Fraction(10) ** math.floor(math.log10(abs(a - b) / 2))
    return round((a + b) / 2 / step) * step
