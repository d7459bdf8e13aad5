"""Which conditions count members or readings, and which checks rest on such a count."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from metrule.expressions.builtins import Is, traits
from metrule.expressions.nodes import Node
from metrule.expressions.printing import visible
from metrule.rulesets.model import Check, Method


class Counts:
    """`definition` gives the formula of a value, and None for any other name."""

    def __init__(self, definition: Callable[[str], Node | None]) -> None:
        self.definition = definition
        self._counting: dict[str, bool] = {}

    def is_count(self, node: Node) -> bool:
        """Whether it is a count, or is tallied from counts. A figure that is only scaled by one is not."""
        node = visible(node)
        if node.kind == "name":
            if node.name not in self._counting:
                formula = self.definition(node.name)
                self._counting[node.name] = formula is not None and self.is_count(formula)
            return self._counting[node.name]
        if node.kind == "aggregate":
            return Is.COUNT in traits(node) or self.is_count(node.args[0])
        if node.kind in ("mul", "div"):
            return all(self.is_count(arg) or not arg.references() for arg in node.args) and bool(node.references())
        parts = node.args[1::2] if node.kind in ("cases", "valid") else node.args
        return node.kind not in ("table", "function", "pow", "solve") and any(map(self.is_count, parts))

    def _written_out(self, formula: Node) -> Iterator[Node]:
        """Its nodes, and those of the values that it uses, however indirectly."""
        seen, pending = set(), [formula]
        while pending:
            for node in pending.pop().walk():
                yield node
                if node.kind == "name" and node.name not in seen:
                    seen.add(node.name)
                    pending += filter(None, [self.definition(node.name)])

    def resting_on(self, method: Method, condition: Check) -> tuple[str, ...]:
        """The requirements, and the conditions that ask for a known result, which use what the condition counts."""
        comparisons = (node for node in condition.require.walk() if node.kind in ("compare", "in"))
        sides = [side for node in comparisons for side in node.args if self.is_count(side)]
        nodes = (node for side in sides for node in self._written_out(side))
        if not (counted := {node.level for node in nodes if Is.COUNT in traits(node)}):
            return ()

        def rests(check: Check) -> bool:
            asks = any((node.kind, node.name) == ("call", "known") for node in check.require.walk())
            if check is condition or check.doubt or not (check.level == "requirement" or asks):
                return False
            levels = {check.per, *(node.level for node in self._written_out(check.require) if node.kind == "aggregate")}
            return any(not counted.isdisjoint(method.ancestry(level)) for level in levels)

        return tuple(sorted(check.id for check in method.checks.values() if rests(check)))
