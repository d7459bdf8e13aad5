"""A check's test on the members that are there, for a record in which others lack a figure.

The largest of some members is no more than the largest of all. So if those that are there already break a limit, no
missing figure can mend it. The partial test is an ordinary formula that holds whenever the whole test does: only its
being false means anything.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from metrule.expressions.nodes import Node, all_of
from metrule.rulesets.model import Method

# What stands in for a figure is no more than it, no less than it, or no more than it in magnitude.
_LOW, _HIGH, _SMALL = -1, 1, 0
_SIDES = {"max": _LOW, "min": _HIGH, "extreme": _SMALL}
_WRAPPERS = ("convert", "tag", "bare", "numeric", "cite")
_MOST_VALUES_WRITTEN_OUT = 50


def partial_test(method: Method, test: Node) -> Node | None:
    """None if the members that are there can tell no more than the test itself does."""
    found = _Weakener(method).test(test)
    return None if found is test else found


def _with(node: Node, *args: Node) -> Node:
    return node if all(new is old for new, old in zip(args, node.args, strict=True)) else node.with_args(*args)


def _is_positive(node: Node) -> bool:
    node = node.unconverted()
    return node.kind == "number" and node.number > 0


def own_names(node: Node) -> Iterator[str]:
    if node.kind == "name":
        yield node.name
    elif node.kind != "aggregate":
        yield from (name for arg in node.args for name in own_names(arg))


class _Weakener:
    """Each method returns the very node that it was given if it has nothing to put in its place."""

    def __init__(self, method: Method) -> None:
        self.method = method
        self.guards: list[Node] = []
        self.written_out = 0

    def test(self, node: Node) -> Node:
        match node.kind:
            case "and" | "or" | "cite":
                return _with(node, *map(self.test, node.args))
            case "cases":
                return _with(node, *(part for test, then in node.branches for part in (test, self.test(then))))
            case "compare":
                return self.comparison(node)
            case "aggregate" if node.name == "all":
                return self.over_those_there(node)
        return node

    def comparison(self, node: Node) -> Node:
        self.guards, links = [], []
        for sign, (left, right) in zip(node.operators, pairwise(node.args), strict=True):
            for each in {"==": ("<=", ">="), "!=": ()}.get(sign, (sign,)):
                side = _LOW if each[0] == "<" else _HIGH
                a, b = self.bound(left, side), self.bound(right, -side)
                if a is not left or b is not right:
                    links.append(replace(node, name=each, args=(a, b)))
        if (found := all_of(*links)) is None:
            return node
        # A value that is written out counts only where it applies.
        guard = all_of(*dict.fromkeys(self.guards))
        return found if guard is None else Node("cases", (guard, found))

    def bound(self, node: Node, side: int) -> Node:
        kind, args = node.kind, node.args
        if kind == "name":
            return self.value(node, side)
        if kind in _WRAPPERS or (kind == "div" and _is_positive(args[1])):
            return _with(node, self.bound(args[0], side), *args[1:])
        if kind == "aggregate" and _SIDES.get(node.name) == side:
            return self.over_those_there(node)
        if side == _SMALL:
            return node
        if kind == "aggregate" and node.name == "spread" and side == _LOW:
            whole = Node("sub", (replace(node, name="max"), replace(node, name="min")))
            return node if (found := self.bound(whole, side)) is whole else found
        if kind in ("neg", "sub"):
            return _with(node, *(self.bound(arg, side) for arg in args[:-1]), self.bound(args[-1], -side))
        if kind == "call" and node.name == "Abs" and side == _LOW:
            return _with(node, self.bound(args[0], _SMALL))
        rising = kind == "add" or (kind == "call" and node.name in ("Min", "Max"))
        if rising or (kind == "mul" and any(map(_is_positive, args))):
            return _with(node, *(self.bound(arg, side) for arg in args))
        return node

    def value(self, node: Node, side: int) -> Node:
        rule = self.method.values.get(node.name)
        if rule is None or self.written_out >= _MOST_VALUES_WRITTEN_OUT:
            return node
        self.written_out += 1
        if (found := self.bound(rule.formula, side)) is rule.formula:
            return node
        self.guards += [rule.when] if rule.when else []
        return found

    def over_those_there(self, node: Node) -> Node:
        """The aggregate taken a level at a time, leaving out each member that lacks a figure or members."""
        method, (taken, *filters) = self.method, node.args
        levels = method.ancestry(node.level)[len(method.ancestry(node.owner)) - 1 :]
        names = dict.fromkeys(name for arg in node.args for name in own_names(arg))
        # A list of readings has no gaps.
        groups = [level for level in levels[1:] if level in method.groups]
        there = [Node("given", name=name) for name in names if method.level_of(name) in groups]
        if len(levels) == 2 and not (there and (filters or node.name != "all")):
            return node
        wanted = all_of(*there, *filters)
        for owner, level in reversed(list(pairwise(levels))):
            taken = replace(node, args=(taken, wanted) if wanted else (taken,), level=level, owner=owner)
            some = Node("aggregate", (wanted,), "any", level=level, owner=owner) if wanted else None
            wanted = all_of(Node("given", name=level), some)
        return taken
