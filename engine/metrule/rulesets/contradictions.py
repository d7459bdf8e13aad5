"""What an attested condition must meet even so, because no missing figure could mend it.

Like a partial test it is an ordinary formula, and only its being false means anything.
"""

from __future__ import annotations

from itertools import islice

from metrule.expressions.nodes import Node, all_of
from metrule.rulesets.model import Check, Method
from metrule.rulesets.partial import own_names, partial_test

_MOST_VALUES_WRITTEN_OUT = 6
# Cases within cases multiply, and the test is evaluated for every member.
_MOST_NODES = 1000
_OPEN = ("undetermined", "not-applicable")


def necessary_test(method: Method, check: Check) -> Node | None:
    """What the figures that are there must meet, whatever is missing."""
    known = method.partial_tests.get(check.id)
    if known is None or known[0] is not check:
        weaken = uncontradicted if check.figures_first else partial_test
        known = method.partial_tests[check.id] = check, weaken(method, check.require)
    return known[1]


def uncontradicted(method: Method, test: Node) -> Node | None:
    """None if the figures that are there can tell no more than the test itself does."""
    found = _Opener(method).opened(test)
    is_too_long = any(islice(found.walk(), _MOST_NODES, None))
    further = None if is_too_long or found == test else partial_test(method, found) or found
    # A partial test drops what it cannot weaken, so the opened test is asked as it stands too.
    return all_of(*dict.fromkeys((partial_test(method, test), further and found, further)))


def _only_asks_for_figures(test: Node) -> bool:
    if test.kind in ("and", "or") or (test.kind == "aggregate" and test.name in ("all", "any")):
        return all(map(_only_asks_for_figures, test.args))
    return test.kind == "given"


def _uncited(node: Node) -> Node:
    return _uncited(node.args[0]) if node.kind == "cite" else node


class _Opener:
    def __init__(self, method: Method) -> None:
        self.method = method
        self.written_out = 0

    def opened(self, node: Node) -> Node:
        match node.kind:
            case "and" | "or" | "cite":
                return node.with_args(*map(self.opened, node.args))
            case "cases":
                return self.of_cases([(test, self.opened(then)) for test, then in node.branches])
            case "compare" | "name":
                return self.with_value_written_out(node)
        return node

    def of_cases(self, branches: list[tuple[Node, Node]]) -> Node:
        """The case that is taken must hold; so must one of them all, and any that only waits for a figure."""
        parts = [Node("cases", tuple(part for branch in branches for part in branch), "ordered")]
        judged = [then for _, then in branches if then.kind != "undetermined"]
        if len(judged) > 1 and all(then.kind not in _OPEN for then in judged):
            parts.append(Node("or", tuple(judged)))
        for test, then in branches:
            if not _only_asks_for_figures(test) or then.kind in _OPEN:
                break
            parts.append(then)
        return Node("and", tuple(parts)) if len(parts) > 1 else parts[0]

    def with_value_written_out(self, node: Node) -> Node:
        """A flag is replaced by its formula, and a comparison with a value that has cases by a case for each."""
        values = (self.method.values[name] for name in own_names(node) if name in self.method.values)
        value = next((each for each in values if node.kind == "name" or _uncited(each.formula).kind == "cases"), None)
        if value is None or self.written_out >= _MOST_VALUES_WRITTEN_OUT:
            return node
        self.written_out += 1
        formula = _uncited(value.formula)

        def put(part: Node, result: Node) -> Node:
            if part.kind == "name" and part.name == value.id:
                return result
            return part if part.kind == "aggregate" else part.with_args(*(put(arg, result) for arg in part.args))

        if node.kind == "name":
            found = self.opened(formula)
        else:
            found = self.of_cases(
                [(test, x if x.kind in _OPEN else self.opened(put(node, x))) for test, x in formula.branches]
            )
        return Node("cases", (value.when, found)) if value.when else found
