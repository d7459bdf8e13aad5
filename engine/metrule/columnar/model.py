"""Records of one method, held as columns."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache

import numpy as np

from metrule.columnar.column import KNOWN, MISSING, Array, Column, all_lack, decimals, is_typed, marked, void, whole
from metrule.columnar.segments import Segments
from metrule.expressions.nodes import RECORD
from metrule.records.model import Datum
from metrule.records.spellings import RELATIONS, read_datum
from metrule.rulesets.model import Input, Method

YES: Array = np.ones(1, bool)
NO: Array = np.zeros(1, bool)
NUMERIC = ("number", "integer", "numbers")


@dataclass(frozen=True)
class Level:
    """The members of a group or list. An owner that has none has a stand-in, which is not `real`."""

    segments: Segments
    real: Array

    @classmethod
    def of(cls, counts: Array, real_owners: Array = YES) -> Level:
        """From the number of members that each real owner has."""
        if real_owners is not YES:
            counts, given = np.zeros(len(real_owners), np.intp), counts
            counts[real_owners] = given
        segments = Segments(np.maximum(counts, 1))
        return cls(segments, YES if counts.all() else segments.spread(counts > 0))

    def padded(self, part: Array, blank: object) -> Array:
        """From one entry for each real member to one for each member."""
        if self.real is YES:
            return part
        found = np.full(self.segments.size, blank, part.dtype)
        found[self.real] = part
        return found


@dataclass
class Batch:
    """`inputs` holds floats by symbol, NaN for what is absent; see `encoded`. `inexact` marks the figures that are not
    the shortest decimal of their float. `deviations` marks, by check, the records that accept its failure.
    """

    method: Method
    size: int
    levels: dict[str, Level] = field(default_factory=dict)
    inputs: dict[str, Array] = field(default_factory=dict)
    inexact: dict[str, Array] = field(default_factory=dict)
    attested: Array = field(default_factory=lambda: NO)
    deviations: dict[str, Array] = field(default_factory=dict)
    words: dict[str, int] = field(default_factory=dict)
    _spans: dict[tuple[str, str], Segments] = field(default_factory=dict, init=False)

    def encoded(self, datum: Datum) -> float:
        """A flag is 0 or 1, a date its day number, and a word its place in `words`."""
        if isinstance(datum, str):
            return self.words.setdefault(datum, len(self.words))
        return datum.toordinal() if isinstance(datum, datetime.date) else float(datum)

    def put(self, item: Input, value: Array, inexact: Array | None = None) -> None:
        """Takes an entry for each real member, or one for all."""
        level = None if item.level == RECORD else self.level(item.level)
        self.inputs[item.symbol] = level.padded(value, np.nan) if level else value
        if inexact is not None and inexact.any():
            self.inexact[item.symbol] = level.padded(inexact, False) if level else inexact

    def count(self, level: str) -> int:
        return self.size if level == RECORD else self.level(level).segments.size

    def level(self, name: str) -> Level:
        if name not in self.levels:
            self.levels[name] = Level(Segments(np.ones(self.count(self.method.ancestry(name)[-2]), np.intp)), NO)
        return self.levels[name]

    def real(self, level: str) -> Array:
        return YES if level == RECORD else self.level(level).real

    def span(self, owner: str, level: str) -> Segments:
        """The members of a level by their owners at a level above."""
        own, parent = self.level(level).segments, self.method.ancestry(level)[-2]
        if parent == owner:
            return own
        if (owner, level) not in self._spans:
            self._spans[owner, level] = Segments.starting_at(own.starts[self.span(owner, parent).starts], own.size)
        return self._spans[owner, level]

    def records_with(self, level: str, where: Array) -> Array:
        return where if level == RECORD else self.span(RECORD, level).any(where)

    def column(self, item: Input) -> Column:
        value = self.inputs.get(item.symbol, np.full(1, np.nan))
        inexact = self.inexact.get(item.symbol)
        if item.default is not None:
            default = read_datum(item.default, item)[0]
            silent = np.isnan(value) & self.real(item.level)
            value = np.where(silent, self.encoded(default), value)
            if is_inexact(default):
                inexact = silent if inexact is None else inexact | silent
        status = marked(KNOWN, np.isnan(value), MISSING)
        if all_lack(status):
            return void(MISSING)
        if item.type in NUMERIC:
            return decimals(value, status, inexact)
        value = value[:1] if (value == value[0]).all() else value
        return whole(value != 0 if item.type == "flag" else value, status)

    def part(self, start: int, stop: int) -> Batch:
        """These records alone."""
        ranges, levels = {RECORD: slice(start, stop)}, {}

        def cut(part: Array, level: str) -> Array:
            return part if len(part) == 1 else part[ranges[level]]

        for name in sorted(self.levels, key=lambda name: len(self.method.ancestry(name))):
            segments, owners = self.levels[name].segments, ranges[self.method.ancestry(name)[-2]]
            ranges[name] = slice(segments.starts[owners.start], segments.lasts[owners.stop - 1] + 1)
            levels[name] = Level(Segments(segments.counts[owners]), cut(self.levels[name].real, name))
        inputs, inexact = (
            {symbol: cut(part, self.method.level_of(symbol)) for symbol, part in parts.items()}
            for parts in (self.inputs, self.inexact)
        )
        deviations = {check: cut(part, RECORD) for check, part in self.deviations.items()}
        attested = cut(self.attested, RECORD)
        return replace(
            self,
            size=stop - start,
            levels=levels,
            inputs=inputs,
            inexact=inexact,
            attested=attested,
            deviations=deviations,
        )


def questionable(item: Input, value: Array) -> Array:
    """Where the record reader might refuse a typed figure."""
    found = NO
    low, high = float(np.fmin.reduce(value)), float(np.fmax.reduce(value))
    for sign, bound in (*_as_floats(item.bounds), (">", -1e15), ("<", 1e15)):
        if not (RELATIONS[sign](low, bound) and RELATIONS[sign](high, bound)):
            found = found | np.logical_not(RELATIONS[sign](value, bound))
    if low < 1e-90:
        found = found | ((np.abs(value) < 1e-90) & (value != 0))
    if item.type == "integer":
        found = found | (np.rint(value) != value)
    if item.one_of:
        found = found | ~np.isin(value, [float(each) for each in item.one_of if is_typed(each)])
    return found if found is NO else found & ~np.isnan(value)


def _as_floats(bounds: tuple[tuple[str, Fraction], ...]) -> list[tuple[str, float]]:
    """Floats tell a figure from a bound, but for the float nearest to a bound that is no short decimal."""
    return [(sign if is_typed(bound) else sign[0], float(bound)) for sign, bound in bounds]


def is_inexact(datum: Datum | None) -> bool:
    return isinstance(datum, Fraction) and not is_typed(datum)


@lru_cache(maxsize=2**15)
def day_text(day: float) -> str:
    """The date with this day number; none for 0."""
    return datetime.date.fromordinal(int(day)).isoformat() if day else ""


def day_texts(days: Array) -> Array:
    different, index = np.unique(np.nan_to_num(days), return_inverse=True)
    return np.array(list(map(day_text, different.tolist())), object)[index]
