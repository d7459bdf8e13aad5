"""Whether members that are equal in every figure can be so by chance. docs/plausibility.md gives the reasoning.

Both evaluators call `copies`, so they cannot disagree.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import TypeAlias

from metrule.records.model import Scope
from metrule.rulesets.model import Check, Method

# For each compared input, the figures that one member has: none, one, or those of all the members below it.
Row: TypeAlias = tuple[tuple[Fraction, ...], ...]
LEAST_ODDS = 10_000
# One stray reading must not make the others look free to differ by as much.
WIDEST_SCATTERS = 20
_FINEST_DECIMALS = 15


def repeated_members(method: Method, rule: Check, root: Scope) -> list[tuple[Scope, Scope]]:
    """Each member that is doubted, with the earlier one that it repeats."""

    def row(member: Scope) -> Row:
        data = ([s.inputs.get(name) for s in member.members(method.level_of(name))] for name in rule.compared)
        return tuple(tuple(x for x in each if isinstance(x, Fraction)) for each in data)

    owners = root.members(method.groups[rule.unrepeated].parent)
    families = [owner.children.get(rule.unrepeated, []) for owner in owners]
    found = copies(method, rule, [list(map(row, family)) for family in families])
    return [(families[family][copy], families[family][original]) for family, copy, original in found]


def copies(method: Method, rule: Check, families: list[list[Row]]) -> list[tuple[int, int, int]]:
    """The family, the copy and its original, as indices. A family is the members of one owner."""
    found = [
        (number, index, rows.index(row))
        for number, rows in enumerate(families)
        if len(set(rows)) < len(rows)
        for index, row in enumerate(rows)
        if any(row) and rows.index(row) < index
    ]
    if not found:
        return []
    odds = _Odds(method, rule, [[row for row in rows if any(row)] for rows in families])
    against = [odds.against(rows) for rows in odds.families]
    alone = {n for n, each in enumerate(against) if each >= math.log(LEAST_ODDS * len(families))}
    # Where all members are equal the scatter is only assumed, and an error in that would multiply.
    seen = {n: against[n] for n, rows in enumerate(odds.families) if len(set(rows)) > 1 and against[n]}
    doubted = alone or (set(seen) if _pooled(sum(seen.values()), len(families)) * LEAST_ODDS <= 1 else set())
    return [each for each in found if each[0] in doubted]


def _pooled(log_odds: float, trials: int) -> float:
    """Fisher's method: the chance that so many independent chances multiply to one as small."""
    if log_odds <= 0:
        return 1.0
    return sum(math.exp(n * math.log(log_odds) - log_odds - math.lgamma(n + 1)) for n in range(trials))


def _common_step(figures: Iterable[Fraction]) -> Fraction:
    pairs = [(each.numerator, each.denominator) for each in figures]
    return Fraction(math.gcd(*(n for n, _ in pairs)), math.lcm(*(d for _, d in pairs)))


def _last_place(figures: Iterable[Fraction]) -> Fraction:
    """Zero if a change of unit has left no last decimal place."""
    denominator = math.lcm(*(each.denominator for each in figures))
    return next((Fraction(1, 10**n) for n in range(_FINEST_DECIMALS) if 10**n % denominator == 0), Fraction(0))


class _Odds:
    def __init__(self, method: Method, rule: Check, families: list[list[Row]]) -> None:
        self.families = families
        self.scatter = rule.scatter
        self.is_own = [method.level_of(name) == rule.unrepeated for name in rule.compared]
        self.steps = [
            _common_step(x for rows in families for row in rows for x in row[n]) for n in range(len(rule.compared))
        ]

    def seen_room(self, column: int, figures: list[Fraction], size: Fraction) -> Fraction:
        """How many different readings the instrument could show within the range that these span."""
        if len(set(figures)) < 2:
            return Fraction(1)
        step = max(self.steps[column], _last_place(figures))
        return max(Fraction(1), min(max(figures) - min(figures) + step, WIDEST_SCATTERS * self.scatter * size) / step)

    def assumed_room(self, column: int, figure: Fraction) -> Fraction:
        """For a family that shows no scatter of its own: that of the nearest that does, or else the usual one."""
        step, size = max(self.steps[column], _last_place([figure])), abs(figure)
        others = [[x for row in rows for x in row[column]] for rows in self.families if len(set(rows)) > 1]
        scatter = self.scatter * size
        if nearest := min(filter(None, others), key=lambda figures: abs(figures[0] - figure), default=None):
            # Scatter may go with the size of the figure or not, so the smaller reading of it is taken.
            shown = (max(nearest) - min(nearest)) * min(Fraction(1), size / (max(map(abs, nearest)) or 1))
            scatter = min(shown, WIDEST_SCATTERS * scatter)
        return max(Fraction(1), scatter / step) if size else Fraction(1)

    def of_row(self, row: Row, rows: list[Row]) -> float:
        """The logarithm of the odds against another member of the family showing this row."""
        total = 0.0
        for column, figures in enumerate(row):
            if not figures:
                continue
            size = max(map(abs, figures))
            if not self.is_own[column]:
                total += len(set(figures)) * math.log(self.seen_room(column, list(figures), size))
            elif len(set(rows)) > 1:
                total += math.log(self.seen_room(column, [x for each in rows for x in each[column]], size))
            else:
                total += math.log(self.assumed_room(column, figures[0]))
        return total

    def against(self, rows: list[Row]) -> float:
        """The logarithm of the odds against the family's repeats, allowing for the ways in which they could fall."""
        different = len(set(rows))
        if not (extra := len(rows) - different):
            return 0.0
        total = sum(
            self.of_row(row, rows) * (rows.count(row) - 1) for row in dict.fromkeys(rows) if rows.count(row) > 1
        )
        is_block = extra > 1 and rows[different:] == rows[:extra]
        return max(0.0, total - math.log(2 if is_block else math.comb(len(rows), extra) * different**extra))
