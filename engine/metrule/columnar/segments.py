"""How the members of a level are shared out among their owners."""

from __future__ import annotations

import numpy as np

from metrule.columnar.column import KNOWN, Array, Column, filled, tidy
from metrule.columnar.lazy import lazy

_WIDEST_UNROLLED = 8


class Segments:
    """Each owner has the next `counts[i]` members, and at least one."""

    def __init__(self, counts: Array) -> None:
        self.counts = counts
        ends = np.cumsum(counts)
        self.starts: Array = ends - counts
        self.size = int(ends[-1])
        self.widest = int(counts.max())
        # A mean and a standard deviation need the same sum.
        self.totals: dict[Column, Column] = {}

    @classmethod
    def starting_at(cls, starts: Array, size: int) -> Segments:
        return cls(np.diff(starts, append=size))

    @lazy
    def owners(self) -> Array:
        """The owner of each member."""
        steps = np.zeros(self.size, np.intp)
        steps[self.starts[1:]] = 1
        return np.cumsum(steps, out=steps)

    @lazy
    def lasts(self) -> Array:
        found: Array = self.starts + self.counts - 1
        return found

    def spread(self, part: Array) -> Array:
        """Each owner's entry, for each of its members."""
        return part if len(part) == 1 or self.widest == 1 else part.take(self.owners)

    def spread_column(self, column: Column) -> Column:
        return column if self.widest == 1 else column.rearranged(self.spread)

    def total(self, part: Array) -> Array:
        if len(part) == 1 or self._is_unrolled:
            return self.counts * part if len(part) == 1 else self.reduce(np.add, part.astype(float, copy=False))
        return np.bincount(self.owners, part, len(self.counts))

    @property
    def _is_unrolled(self) -> bool:
        return self.widest <= _WIDEST_UNROLLED and self.size == self.widest * len(self.counts)

    def reduce(self, combine: np.ufunc, part: Array) -> Array:
        """A single entry is returned as it is, which is right for `or`, `and`, the least and the greatest."""
        if len(part) == 1 or self.widest == 1:
            return part
        if not self._is_unrolled:
            return combine.reduceat(part, self.starts)
        found: Array = combine(part[:: self.widest], part[1 :: self.widest])
        for offset in range(2, self.widest):
            combine(found, part[offset :: self.widest], out=found)
        return found

    def any(self, where: Array) -> Array:
        if len(where) == 1:
            return where
        found = np.zeros(len(self.counts), bool)
        found[self.owners[np.flatnonzero(where)]] = True
        return found

    def statuses(self, status: Array) -> Array:
        return KNOWN if status is KNOWN else tidy(self.reduce(np.bitwise_or, status))

    def ranked(self, value: Array) -> Array:
        """The order that sorts the members of each owner."""
        value = filled(value, self.size)
        if self.widest * len(self.counts) > 4 * self.size:
            return np.lexsort((value, self.owners))
        # Sorting short rows is several times as fast. NaN goes last, and a stable sort keeps the padding behind it.
        used = np.arange(self.widest) < self.counts[:, None]
        rows = np.full(used.shape, np.nan)
        rows[used] = value
        order: Array = (rows.argsort(axis=1, kind="stable") + self.starts[:, None])[used]
        return order
