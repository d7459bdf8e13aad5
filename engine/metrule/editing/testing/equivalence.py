"""Mutants that no example could notice, because they provably change no result."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from metrule.editing.items import section_of, shared_method
from metrule.editing.testing.mutants import Mutant
from metrule.evaluation.lookup import covers
from metrule.expressions.nodes import Node
from metrule.proofs.logic import Logic, MethodTranslator
from metrule.proofs.solver import Prover
from metrule.rulesets.model import Axis, Item, RuleSet, Table


class Equivalence:
    def __init__(self, rules: RuleSet) -> None:
        methods = {"": shared_method(rules), **rules.methods}
        self.translators = {name: MethodTranslator(method) for name, method in methods.items()}
        self.prover = Prover()

    def is_equivalent(self, mutant: Mutant) -> bool:
        return mutant.kind != "cell" and all(self._same(self.translators[owner], x) for owner, x in mutant.changes)

    def _same(self, translator: MethodTranslator, new: Item) -> bool:
        old = getattr(translator.method, section_of(new))[new.id]
        if isinstance(new, Table):
            return _same_look_ups(old, new)
        logic, when = Logic(translator, old, self.prover), getattr(old, "when", None)
        return all(
            before == after or _same_formula(logic, before, after, None if before is when else when)
            for before, after in zip(old.formulas(), new.formulas(), strict=True)
        )


def _same_formula(logic: Logic, old: Node, new: Node, when: Node | None) -> bool:
    try:
        before, after = logic.pair(old, new)
        return not logic.possible(logic.test(when).true & before.differs(after), (before.parts, after.parts))
    except (RecursionError, OverflowError):
        return False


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
