"""Lint by proof: gaps and overlaps between cases, cases never taken, and checks that cannot pass or cannot fail."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import combinations

import z3

from metrule.base.faults import shortened
from metrule.base.wording import Text, say
from metrule.editing.findings import Finding, finding
from metrule.editing.items import exemplified, place_of
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.proofs.logic import Logic
from metrule.proofs.short_figures import inner_range, witness
from metrule.rulesets.model import Check, Function, Item, RuleSet

_IN_EVERY_METHOD = ("lint.dead-case", "lint.never-applies")
_OF_GENERATED_DOUBTS = (*_IN_EVERY_METHOD, "lint.never-passes")


def logic_findings(rules: RuleSet) -> Iterator[Finding]:
    """What one method never reaches is a finding only if no other method that shares the item reaches it."""
    logics = {method.id: Logic(method) for method in rules.methods.values()}
    shares = Counter(item.place for _, item in exemplified(rules))
    counted: Counter[object] = Counter()
    for method, item in exemplified(rules):
        if isinstance(item, Function) or method.id:
            logic = Logic(method, item) if isinstance(item, Function) else logics[method.id]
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
    if when and logic.possible([logic.test(when)], [when]) is None:
        yield finding("lint.never-applies", item, when=shortened(to_text(when), 120))
        return
    for formula in item.formulas():
        if formula is not when:
            yield from _of_formula(logic, item, formula, [when] if when else [])
    if isinstance(item, Check):
        yield from _of_check(logic, item)


def _of_check(logic: Logic, check: Check) -> Iterator[Finding]:
    holds, applies = logic.test(check.require), logic.test(check.when)
    formulas: list[Node | None] = [check.require, check.when]
    passing, failing = (
        logic.possible([applies, _judged(logic, check.require), x], formulas) for x in (holds, z3.Not(holds))
    )
    if passing is None or failing is None:
        either = passing or failing
        at = witness(logic, either, [check.require]) if either else Text()
        key = "lint.never-passes" if passing is None else "lint.never-fails"
        yield finding(key, check, place_of(check, check.require), at=_at(at))


def _judged(logic: Logic, node: Node) -> z3.BoolRef:
    """Where the test has an outcome of its own, and is neither undetermined nor inapplicable by its cases."""
    if node.kind == "cite":
        return _judged(logic, node.args[0])
    result = z3.BoolVal(node.kind not in ("cases", "valid", "undetermined", "not-applicable"), logic.context)
    for test, then in reversed(node.branches) if node.kind in ("cases", "valid") else ():
        result = z3.If(logic.test(test), _judged(logic, then), result)
    return result


def _at(values: Text) -> Text:
    return say("lint.at", values=values) if values else Text()


def _of_formula(logic: Logic, item: Item, node: Node, given: list[Node]) -> Iterator[Finding]:
    """`given` holds on the way to the node."""
    if node.kind == "cite":
        yield from _of_formula(logic, item, node.args[0], given)
    elif node.kind == "valid":
        yield from _of_formula(logic, item, node.args[1], [*given, node.args[0]])
    elif node.kind == "cases":
        yield from _of_cases(logic, item, node, given)


def _of_cases(logic: Logic, item: Item, cases: Node, given: list[Node]) -> Iterator[Finding]:
    def possible(tests: list[Node], *results: Node) -> list[z3.BoolRef] | None:
        terms = [logic.test(test) for test in (*given, *tests)]
        if results:
            first, second = (logic.term(each, logic.kind(cases) == "flag") for each in results)
            terms.append(first != second)
        return logic.possible(terms, [*given, *tests, *results])

    passed: list[Node] = []
    for test, then in cases.branches:
        if possible([*passed, test]) is None:
            yield finding("lint.dead-case", item, place_of(item, test), case=shortened(to_text(test), 120))
        else:
            yield from _of_formula(logic, item, then, [*given, *passed, test])
        passed.append(Node("not", (test,)))
    stated = [branch for branch in cases.branches if branch[0].kind != "otherwise"]
    yield from _gap(logic, item, cases, given)
    for (one, first), (other, second) in combinations(stated, 2) if cases.name != "ordered" else ():
        if terms := possible([one, other], first, second):
            texts = {"one": shortened(to_text(one), 120), "other": shortened(to_text(other), 120)}
            at = _at(witness(logic, terms, [one, other]))
            yield finding("lint.overlap", item, place_of(item, other), at=at, **texts)


def _gap(logic: Logic, item: Item, cases: Node, given: list[Node]) -> Iterator[Finding]:
    """`otherwise: undetermined` answers for what lies beyond the cases, but not for a hole in their midst."""
    tests = [test for test, _ in cases.branches if test.kind != "otherwise"]
    terms = [*map(logic.test, given), *(z3.Not(logic.test(test)) for test in tests)]
    is_open = len(tests) == len(cases.branches)
    if not is_open:
        if cases.args[-1].kind != "undetermined" or (inside := inner_range(logic, tests)) is None:
            return
        terms.append(inside)
    if found := logic.possible(terms, [*given, *tests]):
        at = _at(witness(logic, found, tests))
        yield finding("lint.gap" if is_open else "lint.hole", item, place_of(item, cases), at=at)
