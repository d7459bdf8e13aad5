"""Mutants that no example could notice, because they provably change no result."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

import z3

from metrule.editing.items import section_of, shared_method
from metrule.editing.testing.mutants import Mutant
from metrule.evaluation.lookup import covers
from metrule.expressions.nodes import Node
from metrule.proofs.logic import Logic
from metrule.rulesets.model import Axis, Constraint, Function, Item, Method, RuleSet, Table


class Prover:
    def __init__(self, rules: RuleSet) -> None:
        self.methods = {"": shared_method(rules), **rules.methods}
        self.logics: dict[tuple[str, str, bool], Logic] = {}

    def is_equivalent(self, mutant: Mutant) -> bool:
        return mutant.kind != "cell" and all(self._same(self.methods[owner], item) for owner, item in mutant.changes)

    def _same(self, method: Method, new: Item) -> bool:
        old = getattr(method, section_of(new))[new.id]
        if isinstance(new, Table):
            return _same_look_ups(old, new)
        function, constrained = old if isinstance(old, Function) else None, not isinstance(old, Constraint)
        key = method.id, function.id if function else "", constrained
        if key not in self.logics:
            self.logics[key] = Logic(method, function, constrained)
        when = getattr(old, "when", None)
        return all(
            before == after or _same_formula(self.logics[key], before, after, None if before is when else when)
            for before, after in zip(old.formulas(), new.formulas(), strict=True)
        )


def _same_formula(logic: Logic, old: Node, new: Node, when: Node | None) -> bool:
    if old.kind == "solve":
        return False
    differs = z3.And(logic.test(when), logic.term(old) != logic.term(new))
    if logic.possible([differs], [old, new, when]) is None:
        return True
    # The solver does not see into an aggregate or a root, but equal arguments give equal results.
    if not old.args or old.with_args(*new.args) != new:
        return False
    inside = None if old.kind == "aggregate" else when
    return all(a == b or _same_formula(logic, a, b, inside) for a, b in zip(old.args, new.args, strict=True))


def probes(*axes: Axis) -> Iterator[Fraction]:
    """Each end of an interval and a point on either side of it, in rising order."""
    ends = sorted({end for axis in axes for key in axis.keys for end in (key.low, key.high) if end is not None})
    yield ends[0] - 1
    for low, high in pairwise([*ends, ends[-1] + 2]):
        yield from (low, (low + high) / 2)


def _same_look_ups(old: Table, new: Table) -> bool:
    def found(axis: Axis, lines: tuple[tuple[Fraction, ...], ...], x: Fraction) -> tuple[Fraction, ...] | None:
        return next((line for key, line in zip(axis.keys, lines, strict=True) if covers(key, x)), None)

    shapes = zip(old.axes, new.axes, (old.cells, tuple(zip(*old.cells, strict=True))), strict=False)
    return all(found(a, lines, x) == found(b, lines, x) for a, b, lines in shapes if a != b for x in probes(a, b))
