"""The comparison that decides a check: its actual value, limit and margin."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from metrule.evaluation.exact import NO_LOCALS, Evaluator
from metrule.evaluation.unknown import Unknown
from metrule.expressions import reals
from metrule.expressions.builtins import Is, traits
from metrule.expressions.nodes import Node
from metrule.expressions.reals import DomainError, Number, Real
from metrule.expressions.rounding import DEFAULT_DIGITS, digits_to_tell_apart, figure
from metrule.expressions.units import with_unit
from metrule.records.model import Scope

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_PRINTED = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


@dataclass(frozen=True)
class Comparison:
    """`actual` stands in each relation to its limit. The margin is negative outside; between dates it is in days."""

    actual: Number | datetime.date
    limits: tuple[tuple[str, Number | datetime.date], ...]
    unit: str
    digits: int = DEFAULT_DIGITS

    @property
    def margin(self) -> Number:
        return reals.least([_margin(self.actual, relation, limit) for relation, limit in self.limits])

    @property
    def closeness(self) -> float:
        """The margin as a share of the figures, to rank comparisons in different units."""
        figures = [
            abs(float(x)) for x in (self.actual, *(x for _, x in self.limits)) if not isinstance(x, datetime.date)
        ]
        return float(self.margin) / (max(figures, default=1) or 1)

    def _shown(self, x: Number | datetime.date) -> str:
        if isinstance(x, datetime.date) or isinstance(self.actual, datetime.date):
            return str(x)
        others = [limit for _, limit in self.limits if not isinstance(limit, datetime.date)]
        return with_unit(figure(x, digits_to_tell_apart(self.actual, others, self.digits)), self.unit)

    @property
    def actual_text(self) -> str:
        """With as many digits as tell it from the limit."""
        return self._shown(self.actual)

    @property
    def limit_text(self) -> str:
        return ", ".join(f"{_PRINTED.get(relation, relation)} {self._shown(limit)}" for relation, limit in self.limits)

    @property
    def margin_text(self) -> str:
        return with_unit(figure(self.margin, 4), "d" if isinstance(self.actual, datetime.date) else self.unit)


def _margin(actual: Any, relation: str, limit: Any) -> Number:
    excess: Number = Fraction((actual - limit).days) if isinstance(actual, datetime.date) else actual - limit
    if relation in ("==", "!="):
        return reals.absolute(excess) if relation == "!=" else -reals.absolute(excess)
    return excess if relation[0] == ">" else -excess


def deciding(evaluator: Evaluator, test: Node, scope: Scope) -> Comparison | None:
    """Of the comparisons that give the test its outcome, the one that comes closest to deciding it alone."""
    match test.kind:
        case "cite" | "valid":
            return deciding(evaluator, test.args[-1], scope)
        case "cases":
            index = evaluator.choose(test, scope, NO_LOCALS)
            return None if isinstance(index, Unknown) else deciding(evaluator, test.args[2 * index + 1], scope)
        case "compare":
            return _comparison(evaluator, test, scope)
        case "and" | "or":
            parts = [(arg, scope) for arg in test.args]
        case "aggregate" if Is.SETTLED_BY_ONE in traits(test):
            members = evaluator.selected(test, scope, NO_LOCALS)
            parts = [] if isinstance(members, Unknown) else [(test.args[0], member) for member in members]
        case _:
            return None
    if isinstance(outcome := evaluator.evaluate(test, scope), Unknown):
        return None
    found = (deciding(evaluator, *part) for part in parts if evaluator.evaluate(*part) is outcome)
    pick = min if "and" in (test.kind, test.name) or test.name == "all" else max
    return pick((each for each in found if each), key=lambda each: each.closeness, default=None)


def _comparison(evaluator: Evaluator, test: Node, scope: Scope) -> Comparison | None:
    sides: list[Any] = [evaluator.evaluate(arg, scope) for arg in test.args]
    if not all(isinstance(side, Fraction | Real | datetime.date) for side in sides):
        return None
    try:
        sides = [side if isinstance(side, datetime.date) else reals.finite(side) for side in sides]
    except DomainError:
        return None
    signs = test.operators
    if len(sides) == 3:
        return Comparison(sides[1], ((MIRRORED[signs[0]], sides[0]), (signs[1], sides[2])), test.unit)
    if len(sides) == 2 and not test.args[0].references():
        return Comparison(sides[1], ((MIRRORED[signs[0]], sides[0]),), test.unit)
    links = [Comparison(sides[n], ((sign, sides[n + 1]),), test.unit) for n, sign in enumerate(signs)]
    return min(links, key=lambda each: each.closeness)
