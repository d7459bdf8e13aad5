"""Lint by proof: gaps and overlaps between cases, cases never taken, and checks that cannot pass or cannot fail."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations

from metrule.base.faults import shortened
from metrule.base.wording import Text, say
from metrule.editing.findings import Finding, finding
from metrule.editing.items import exemplified, place_of
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.proofs.logic import Logic, MethodTranslator
from metrule.proofs.short_figures import inner_range, witness
from metrule.proofs.solver import Prover
from metrule.proofs.terms import TRUE, Term, every
from metrule.rulesets.model import Check, Function, Item, RuleSet

_IN_EVERY_METHOD = ("lint.dead-case", "lint.never-applies")
_OF_GENERATED_DOUBTS = (*_IN_EVERY_METHOD, "lint.never-passes")


def logic_findings(rules: RuleSet) -> Iterator[Finding]:
    """What one method never reaches is a finding only if no other method that shares the item reaches it."""
    prover, translators = Prover(is_cautious=True), dict[str, MethodTranslator]()
    shares = Counter(item.place for _, item in exemplified(rules))
    counted: Counter[object] = Counter()
    for method, item in exemplified(rules):
        if isinstance(item, Function) or method.id:
            logic = Logic(translators.setdefault(method.id, MethodTranslator(method)), item, prover)
            for each in {(f.fault.code, f.fault.place): f for f in _that_matter(logic, item)}.values():
                counted[key := (each.fault.code, each.fault.place, item.place)] += 1
                if counted[key] == (shares[item.place] if each.fault.code in _IN_EVERY_METHOD else 1):
                    yield each


def _that_matter(logic: Logic, item: Item) -> Iterator[Finding]:
    """A plausible range may leave cases open, or be wider than a value can be. The engine's own tests are no news."""
    doubt = item.doubt if isinstance(item, Check) else ""
    for each in _of_item(logic, item):
        if doubt in ("", "test") or each.fault.code in _OF_GENERATED_DOUBTS:
            yield each


def _of_item(logic: Logic, item: Item) -> Iterator[Finding]:
    when: Node | None = getattr(item, "when", None)
    # Nothing is proved of a formula that is too deep, or whose constants are too long, for the solver.
    with suppress(RecursionError, OverflowError):
        applies = logic.test(when).true
        if when and not logic.possible(applies):
            yield finding("lint.never-applies", item, when=shortened(to_text(when), 120))
            return
        for formula in item.formulas():
            if formula is not when:
                yield from _of_formula(logic, formula, applies)
        if isinstance(item, Check):
            yield from _of_check(logic, item, applies)


def _of_check(logic: Logic, check: Check, applies: Term) -> Iterator[Finding]:
    holds = logic.test(check.require)
    passing, failing = applies & holds.true, applies & holds.false
    for key, never, instead in (("lint.never-passes", passing, failing), ("lint.never-fails", failing, passing)):
        if not logic.possible(never):
            yield finding(key, check, place_of(check, check.require), at=_at(logic, instead, [check.require]))
            return


def _at(logic: Logic, goal: Term, tests: list[Node]) -> Text:
    return say("lint.at", values=values) if (values := witness(logic, goal, tests)) else Text()


def _of_formula(logic: Logic, node: Node, given: Term) -> Iterator[Finding]:
    """`given` holds on the way to the node."""
    if node.kind == "cite":
        yield from _of_formula(logic, node.args[0], given)
    elif node.kind == "valid":
        yield from _of_formula(logic, node.args[1], given & logic.test(node.args[0]).true)
    elif node.kind == "cases":
        yield from _of_cases(logic, node, given)


def _of_cases(logic: Logic, cases: Node, given: Term) -> Iterator[Finding]:
    item, reached = logic.item, given
    for test, then in cases.branches:
        holds = logic.test(test)
        if logic.possible(reached & holds.true):
            yield from _of_formula(logic, then, reached & holds.true)
        else:
            yield finding("lint.dead-case", item, place_of(item, test), case=shortened(to_text(test), 120))
        reached &= holds.false
    stated = [branch for branch in cases.branches if branch[0].kind != "otherwise"]
    yield from _gap(logic, cases, given)
    for (one, first), (other, second) in combinations(stated, 2) if cases.name != "ordered" else ():
        a, b = logic.pair(first, second)
        both = every((given, logic.test(one).true, logic.test(other).true))
        if logic.possible(both) and logic.possible(goal := both & a.differs(b)):
            texts = {"one": shortened(to_text(one), 120), "other": shortened(to_text(other), 120)}
            yield finding("lint.overlap", item, place_of(item, other), at=_at(logic, goal, [one, other]), **texts)


def _gap(logic: Logic, cases: Node, given: Term) -> Iterator[Finding]:
    """`otherwise: undetermined` answers for what lies beyond the cases, but not for a hole in their midst."""
    tests = [test for test, _ in cases.branches if test.kind != "otherwise"]
    is_open = len(tests) == len(cases.branches)
    if is_open or cases.args[-1].kind == "undetermined":
        goal = every(
            (given, *(logic.test(test).false for test in tests), TRUE if is_open else inner_range(logic, tests))
        )
        if logic.possible(goal):
            key = "lint.gap" if is_open else "lint.hole"
            yield finding(key, logic.item, place_of(logic.item, cases), at=_at(logic, goal, tests))
