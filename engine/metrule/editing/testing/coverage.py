"""What the examples and cases reach: each check passing, failing and at its limit; each case; each table row."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from metrule.base.faults import Fault, Place, fault, shortened
from metrule.editing.items import exemplified, place_of
from metrule.editing.testing.mutants import row_place
from metrule.editing.testing.runs import Run
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.rulesets.model import Check, Item, Method, RuleSet


@dataclass(frozen=True)
class Coverage:
    """`missed` says what no example reaches; a check may lack more than one thing."""

    covered: int
    total: int
    missed: tuple[Fault, ...]

    @property
    def is_full(self) -> bool:
        return self.covered == self.total


def coverage_of(rules: RuleSet, runs: list[Run]) -> dict[str, Coverage]:
    """Only a run that holds counts."""
    good = [run for run in runs if not run.failures]
    return {"checks": _checks(rules, good), "cases": _cases(rules, good), "rows": _rows(rules, good)}


def _tallied(lacking: list[list[Fault]]) -> Coverage:
    return Coverage(sum(not each for each in lacking), len(lacking), tuple(f for each in lacking for f in each))


def _limits(node: Node) -> Iterator[Node]:
    """The comparisons of size that a check requires, leaving out those that only pick its case."""
    if node.kind == "compare" and set(node.operators) - {"==", "!="}:
        yield node
    for arg in node.args[1::2] if node.kind == "cases" else node.args:
        yield from _limits(arg)


def _only_asks_for_data(check: Check) -> bool:
    """Then undetermined is the worst that it can be. L04 is lint's finding that a check never fails."""
    asks_known = any((node.kind, node.name) == ("call", "known") for node in check.require.walk())
    return asks_known or "L04" in dict(check.explained)


def is_generated(item: Item) -> bool:
    """A doubt whose test the engine wrote, so that examples of it would only test the engine."""
    return isinstance(item, Check) and item.doubt not in ("", "test")


def _checks(rules: RuleSet, runs: list[Run]) -> Coverage:
    seen: dict[Place, set[str]] = defaultdict(set)
    for run in runs:
        for check, outcome in run.outcomes:
            is_bad = outcome == "warn" or (outcome == "undetermined" and _only_asks_for_data(check))
            seen[check.place].add("fail" if is_bad else outcome)
            if outcome in ("pass", "fail", "warn") and any(
                id(node) in run.trace.ties for node in _limits(check.require)
            ):
                seen[check.place].add("limit")
    checks = {c.place: c for method in rules.methods.values() for c in method.checks.values() if not is_generated(c)}

    def lacking(check: Check) -> list[Fault]:
        # A doubt's limit is a round figure of the editor's, with no print to be exact about.
        wanted = ["pass", "fail"] + ["limit"] * (any(_limits(check.require)) and not check.doubt)
        return [fault(f"examples.never-{x}", check.place, path=check.id) for x in wanted if x not in seen[check.place]]

    return _tallied([lacking(check) for check in checks.values()])


def with_copies(rules: RuleSet) -> Iterator[tuple[Method, Item]]:
    """The items, and each method's own copies of the functions that it uses."""
    yield from exemplified(rules)
    yield from ((method, function) for method in rules.methods.values() for function in method.functions.values())


def _cases(rules: RuleSet, runs: list[Run]) -> Coverage:
    taken = {branch for run in runs for branch in run.trace.branches}
    reached: dict[Fault, bool] = defaultdict(bool)
    for item in (item for _, item in with_copies(rules) if not is_generated(item)):
        for cases in (node for node in item.nodes() if node.kind == "cases"):
            for index, (test, _) in enumerate(cases.branches):
                place = place_of(item, test if test.line else cases)
                missed = fault("examples.never-case", place, path=item.id, case=shortened(to_text(test), 200))
                reached[missed] |= (id(cases), index) in taken
    return _tallied([[] if is_taken else [missed] for missed, is_taken in reached.items()])


def _rows(rules: RuleSet, runs: list[Run]) -> Coverage:
    read = {(name, row) for run in runs for name, row, _ in run.trace.cells}
    return _tallied(
        [
            []
            if (table.id, row) in read
            else [fault("examples.never-row", row_place(table, row), path=table.id, row=key.text)]
            for table in rules.tables.values()
            for axis in table.axes[:1]
            for row, key in enumerate(axis.keys)
        ]
    )
