"""Mutants that no example could notice, because they provably change no result."""

from __future__ import annotations

from metrule.editing.items import section_of, shared_method
from metrule.editing.testing.mutants import Mutant
from metrule.expressions.nodes import Node
from metrule.proofs.logic import Logic, MethodTranslator
from metrule.proofs.operations import look_up
from metrule.proofs.solver import Prover
from metrule.proofs.states import State
from metrule.proofs.terms import variable
from metrule.rulesets.model import Item, RuleSet, Table


class Equivalence:
    def __init__(self, rules: RuleSet) -> None:
        methods = {"": shared_method(rules), **rules.methods}
        self.translators = {name: MethodTranslator(method) for name, method in methods.items()}
        self.prover = Prover(is_cautious=True)

    def is_equivalent(self, mutant: Mutant) -> bool:
        return mutant.kind != "cell" and all(self._same(self.translators[owner], x) for owner, x in mutant.changes)

    def _same(self, translator: MethodTranslator, new: Item) -> bool:
        old = getattr(translator.method, section_of(new))[new.id]
        logic, when = Logic(translator, old, self.prover), getattr(old, "when", None)
        if isinstance(new, Table):
            return not logic.possible(_look_up(old).differs(_look_up(new)))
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


def _look_up(table: Table) -> State:
    figure, is_inside = look_up(table, [variable("argument", index) for index in range(len(table.axes))])
    return State(figure, reason=~is_inside)
