"""The formula tree.

One shape of node serves every kind, so that walking, rewriting and storing a tree need no case for each. After
checking, each number in a tree is a bare figure in its own declared unit and every change of unit is an explicit
`convert`. An evaluator, exact or columnar, therefore knows nothing of units.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

RECORD = ""
ZERO = Fraction(0)


@dataclass(frozen=True, slots=True)
class Node:
    """A formula.

    kind            meaning
    number          `number` in `unit`; `name` is the figure as typed
    text, flag      the word `name`; a flag's is True or False
    pi
    name            the input, value, parameter or unknown `name`
    members         the members of the group `name`, as the argument of count
    given           whether the input, list, group or value `name` is there
    neg add sub mul div pow and or not
    compare         a chain over args, all in `unit`; `name` holds the operators, parted by spaces
    in, not-in      args[0] against the other args
    call            the built-in function `name`
    aggregate       `name` over the members at `level` of the enclosing `owner`; args[1], if any, filters (but for fit).
                    Its result is shown times `number` in `unit`; `number` is 0 if no unit can be named
    table, function the table or function `name`, giving `unit`
    convert         args[0] times `number` times pi to the power `name` (empty for 0), giving `unit`; never printed
    tag             the plain number args[0], written with `unit`
    bare, numeric   a figure in `unit` entering, and the result leaving, a numerical-value equation
    cases           test, result, test, result...; `name` is "ordered" where overlaps are meant
    otherwise       the test that always holds
    undetermined, not-applicable
    cite            args[0], printed as equation `name` of `clause`
    valid           args[1], provided that args[0] holds; `name` is whose range it is
    solve           the value of `name` between args[2] and args[3] at which args[0] equals args[1]
    """

    kind: str
    args: tuple[Node, ...] = ()
    name: str = ""
    number: Fraction = ZERO
    unit: str = ""
    level: str = RECORD
    owner: str = RECORD
    clause: str = ""
    line: int = field(default=0, compare=False)
    column: int = field(default=0, compare=False)

    @property
    def operators(self) -> list[str]:
        return self.name.split()

    @property
    def branches(self) -> list[tuple[Node, Node]]:
        return list(zip(self.args[::2], self.args[1::2], strict=True))

    def walk(self) -> Iterator[Node]:
        pending = [self]
        while pending:
            yield (node := pending.pop())
            pending.extend(reversed(node.args))

    def with_args(self, *args: Node) -> Node:
        return replace(self, args=args)

    def rewrite(self, change: Callable[[Node], Node]) -> Node:
        """The tree with `change` applied to each node, leaves first."""
        return change(self.with_args(*(arg.rewrite(change) for arg in self.args)) if self.args else self)

    def substitute(self, bindings: dict[str, Node]) -> Node:
        return self.rewrite(lambda node: bindings.get(node.name, node) if node.kind == "name" else node)

    def unconverted(self) -> Node:
        return self.args[0].unconverted() if self.kind == "convert" else self

    def references(self) -> list[str]:
        """The inputs, values, groups, tables and functions that it names, in order, once each."""
        return list(dict.fromkeys(node.name for node in self.walk() if node.kind in REFERRING))


REFERRING = frozenset({"name", "given", "members", "table", "function"})
TRUE = Node("flag", name="True")
OTHERWISE = Node("otherwise")


def all_of(*tests: Node | None) -> Node | None:
    present = tuple(test for test in tests if test is not None)
    return Node("and", present) if len(present) > 1 else next(iter(present), None)
