"""The columnar evaluator. It follows evaluation/exact.py node for node, on all members of a level at once."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from metrule.columnar import aggregates, arithmetic
from metrule.columnar.arithmetic import ZERO, decide, relate
from metrule.columnar.column import (
    INAPPLICABLE,
    KNOWN,
    MISSING,
    REASON,
    UNSURE,
    Array,
    Column,
    all_lack,
    constant,
    either,
    marked,
    merged,
    tidy,
    void,
    whole,
)
from metrule.columnar.functions import FUNCTIONS
from metrule.columnar.lookup import look_up
from metrule.columnar.model import NO, YES, Batch
from metrule.columnar.roots import find_root
from metrule.columnar.segments import Segments
from metrule.evaluation.exact import ARITHMETIC, TRANSPARENT
from metrule.expressions.builtins import AGGREGATES, Is
from metrule.expressions.nodes import RECORD, Node


class Placed(NamedTuple):
    """A column is kept at the highest level at which it is the same for all members below."""

    level: str
    column: Column


Locals = Mapping[str, Placed]
NO_LOCALS: Locals = MappingProxyType({})
_TRUE = Placed(RECORD, whole(YES))
_VOIDS = {"not-applicable": INAPPLICABLE, "undetermined": REASON}


def _as_used(column: Column) -> Column:
    """A formula that uses what does not apply is undetermined for that reason."""
    if column.status is KNOWN:
        return column
    status = np.where(column.status == INAPPLICABLE, np.uint8(REASON), column.status & ~np.uint8(INAPPLICABLE))
    return column.with_status(status)


def _first_lack(*statuses: Array) -> Array:
    """For each entry, the first of these statuses that is not 0."""
    found = KNOWN
    for status in reversed(statuses):
        if status is not KNOWN:
            found = tidy(np.where(status != 0, status, found))
    return found


class ColumnarEvaluator:
    """Computes a value only when something asks for it, and then once."""

    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        self.method = batch.method
        self._depths = {RECORD: 0}
        self._values: dict[str, Placed] = {}
        self._aggregates: dict[Node, Placed] = {}
        self._calls: dict[tuple[object, ...], Placed] = {}

    def prepare(self, names: set[str]) -> None:
        """Computes the values that these names need, in order, so that no chain of values recurses."""
        needed = self.method.upstream(names)
        for symbol in self.method.values:
            if symbol in needed:
                self.value(symbol)

    def value(self, symbol: str) -> Placed:
        if symbol not in self._values:
            if (rule := self.method.values.get(symbol)) is None:
                item = self.method.inputs[symbol]
                self._values[symbol] = Placed(item.level, self.batch.column(item))
            else:
                branches = [(rule.when, rule.formula)] if rule.when else []
                found = self._choose(branches, NO_LOCALS, INAPPLICABLE) if branches else self.evaluate(rule.formula)
                self._values[symbol] = Placed(found.level, arithmetic.within_range(found.column))
                self._calls.clear()
        return self._values[symbol]

    def at(self, level: str, found: Placed) -> Column:
        if found.level == level:
            return found.column
        return self.batch.span(found.level, level).spread_column(found.column)

    def aligned(self, parts: list[Placed]) -> tuple[str, list[Column]]:
        level = max((part.level for part in parts), key=self._depth, default=RECORD)
        return level, [self.at(level, part) for part in parts]

    def _depth(self, level: str) -> int:
        if level not in self._depths:
            self._depths[level] = len(self.method.ancestry(level))
        return self._depths[level]

    def word(self, text: str) -> Column:
        return whole(np.full(1, float(self.batch.encoded(text))))

    def applies(self, when: Node | None) -> Placed:
        return _TRUE if when is None else self.evaluate(when)

    def evaluate(self, node: Node, local: Locals = NO_LOCALS) -> Placed:
        kind = node.kind
        if kind == "name":
            if node.name in local:
                return local[node.name]
            level, column = self.value(node.name)
            return Placed(level, _as_used(column) if node.name in self.method.values else column)
        if kind in TRANSPARENT:
            return self.evaluate(node.args[0], local)
        if kind in ("cases", "valid", "aggregate", "solve", "function", "given", "and", "or"):
            found: Placed = getattr(self, f"_{kind}")(node, local)
            return found
        if not node.args:
            return Placed(RECORD, self._constant(node))
        level, args = self.aligned([self.evaluate(arg, local) for arg in node.args])
        if kind == "compare":
            links = [relate(sign, *pair) for sign, pair in zip(node.operators, pairwise(args), strict=True)]
            return Placed(level, links[0] if len(links) == 1 else decide(links, False))
        if any(arg.is_void for arg in args):
            return Placed(level, void(merged(*(arg.status for arg in args))))
        return Placed(level, self._apply(node, args))

    def _constant(self, node: Node) -> Column:
        if node.kind == "number":
            return constant(node.number)
        if node.kind in _VOIDS:
            return void(_VOIDS[node.kind])
        if node.kind == "text":
            return self.word(node.name)
        return arithmetic.PI if node.kind == "pi" else whole(NO if node.name == "False" else YES)

    def _apply(self, node: Node, args: list[Column]) -> Column:
        if (folded := _folded(node, [arg.exact for arg in args])) is not None:
            return constant(folded)
        match node.kind:
            case "convert":
                return arithmetic.scaled(args[0], node.number, int(node.name or 0))
            case "call" if node.name in FUNCTIONS:
                return FUNCTIONS[node.name](*args)
            case "neg":
                return arithmetic.negate(args[0])
            case "not":
                return whole(args[0].value == 0, args[0].status)
            case "in" | "not-in":
                found = decide([relate("==", args[0], option) for option in args[1:]], True)
                status = _first_lack(merged(*(arg.status for arg in args)), found.status)
                return whole(found.value == (node.kind == "in"), status)
            case "table":
                return look_up(self.method.tables[node.name], args, self.word)
        operation = arithmetic.OPERATIONS.get(node.kind)
        return operation(*args) if operation else void(UNSURE)

    def _function(self, node: Node, local: Locals) -> Placed:
        function, args = self.method.functions[node.name], [self.evaluate(arg, local) for arg in node.args]
        key = node.name, *args
        if key not in self._calls:
            bound = {name: arg for (name, _), arg in zip(function.parameters, args, strict=True)}
            lacks = [Placed(arg.level, void(arg.column.status)) for arg in args]
            body = _TRUE if any(arg.column.is_void for arg in args) else self.evaluate(function.formula, bound)
            level, (result, *given) = self.aligned([body, *lacks])
            status = _first_lack(merged(*(each.status for each in given)), _as_used(result).status)
            self._calls[key] = Placed(level, result.with_status(status))
        return self._calls[key]

    def _given(self, node: Node, local: Locals) -> Placed:
        item = self.method.inputs.get(node.name)
        if node.name in self.method.groups or (item and item.type == "numbers"):
            level = self.batch.level(node.name)
            return Placed(self.method.ancestry(node.name)[-2], whole(level.real).take(level.segments.starts))
        place, column = self.value(node.name)
        return Placed(place, whole(column.status == 0, tidy(column.status & UNSURE)))

    def _and(self, node: Node, local: Locals) -> Placed:
        parts, deciding = [], node.kind == "or"
        for arg in node.args:
            parts.append(self.evaluate(arg, local))
            if parts[-1].column.holds(deciding).all():
                return Placed(RECORD, whole(YES if deciding else NO))
        level, flags = self.aligned(parts)
        return Placed(level, decide(flags, deciding))

    _or = _and

    def _cases(self, node: Node, local: Locals) -> Placed:
        return self._choose(node.branches, local, REASON)

    def _choose(self, branches: list[tuple[Node, Node]], local: Locals, failing_all: int) -> Placed:
        found, reached = Placed(RECORD, void(failing_all)), []
        for test, result in branches:
            holds = self.evaluate(test, local)
            taken = self.evaluate(result, local) if holds.column.holds().any() else Placed(RECORD, void(REASON))
            reached.append((holds, taken))
            if not holds.column.holds(False).any():
                break
        for holds, taken in reversed(reached):
            level, (flag, one, other) = self.aligned([holds, taken, found])
            chosen = either(flag.holds(), one, other)
            found = Placed(level, chosen.with_status(_first_lack(flag.status, chosen.status)))
        return found

    def _valid(self, node: Node, local: Locals) -> Placed:
        level, (holds, result) = self.aligned([self.evaluate(arg, local) for arg in node.args])
        outside = marked(KNOWN, holds.holds(False), REASON)
        return Placed(level, result.with_status(_first_lack(outside, merged(holds.status, result.status))))

    def _aggregate(self, node: Node, local: Locals) -> Placed:
        if not local.keys().isdisjoint(node.references()):
            # An unknown that differs among siblings has no one value for an aggregate over them.
            if any(self._depth(each.level) > self._depth(node.owner) for each in local.values()):
                return Placed(RECORD, void(UNSURE))
            return Placed(node.owner, self._reduce(node, local))
        if node not in self._aggregates:
            self._aggregates[node] = Placed(node.owner, self._reduce(node, NO_LOCALS))
        return self._aggregates[node]

    def _reduce(self, node: Node, local: Locals) -> Column:
        within = self.batch.span(node.owner, node.level)
        lack = marked(KNOWN, within.any(~self.batch.real(node.level)), MISSING)
        if all_lack(lack):
            return void(lack)
        aggregate, empty = AGGREGATES[node.name], NO
        taken = node.args[: len(node.args) - aggregate.settings]
        args = [self.at(node.level, self.evaluate(arg, local)) for arg in taken]
        if len(node.args) > len(aggregate.takes):
            wanted = args.pop()
            lack = _first_lack(lack, within.statuses(wanted.status))
            if not (keep := wanted.holds()).all():
                kept, within, empty = aggregates.narrowed(keep, within)
                args = [args[0].take(kept)]
        found = _reduced(node, args, within)
        of_none = ZERO if Is.COUNT in aggregate.traits else void(REASON if aggregate.fewest else UNSURE)
        found = either(empty, of_none, found)
        return found.with_status(_first_lack(lack, found.status))

    def _solve(self, node: Node, local: Locals) -> Placed:
        def sides(x: Placed) -> list[Placed]:
            found = [self.evaluate(side, {**local, node.name: x}) for side in node.args[:2]]
            self._calls.clear()
            return found

        def residual(x: Column) -> Column:
            return arithmetic.subtract(*(self.at(level, side) for side in sides(Placed(level, x))))

        ends = [self.evaluate(end, local) for end in node.args[2:]]
        level = self.method.values[node.name].per
        return Placed(level, find_root(residual, *(self.at(level, end) for end in ends)))


def _reduced(node: Node, args: list[Column], within: Segments) -> Column:
    if Is.SETTLED_BY_ONE in (aggregate := AGGREGATES[node.name]).traits:
        return aggregates.quantified(args[0], within, aggregate.settled_by)
    lack = within.statuses(merged(*(arg.status for arg in args)))
    if all_lack(lack):
        return void(lack)
    known, settings = [arg.with_status(KNOWN) for arg in args], node.args[len(args) : len(aggregate.takes)]
    on_columns = aggregates.AGGREGATES.get(node.name)
    found = on_columns(*known, within, *(int(arg.number) for arg in settings)) if on_columns else void(UNSURE)
    return found.with_status(_first_lack(lack, found.status))


def _folded(node: Node, figures: list[Fraction | None]) -> Fraction | None:
    """The result of rational arithmetic on constants."""
    if (first := figures[0]) is None or None in figures:
        return None
    if node.kind == "convert" and not node.name:
        return first * node.number
    if node.kind in ("neg", "add", "sub", "mul") or (node.kind == "div" and figures[1]):
        found = ARITHMETIC[node.kind](*figures)
        return found if isinstance(found, Fraction) else None
    return None
