"""Compile what defines an item: a formula or cases, with its range and its numerical-value units."""

from __future__ import annotations

from dataclasses import replace

from metrule.base.faults import Place, RulesError, fault, not_among
from metrule.base.tree import Mapping, Scalar, Tree
from metrule.base.wording import joined
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import Node
from metrule.expressions.operators import shown
from metrule.expressions.parser import parse
from metrule.expressions.typed import FLAG, Names, Type, Typed
from metrule.expressions.units import Unit
from metrule.rulesets.entries import scalar, unit_of


def parsed(tree: Tree) -> Node:
    text = scalar(tree)
    return parse(text.text, text.place)


def one_key(body: Mapping, keys: tuple[str, ...], place: Place) -> str:
    """The one of these that it has. Keys that the item does not take at all have been refused by the schema."""
    present = [key for key in keys if key in body.entries]
    if len(present) != 1:
        raise RulesError(fault("rules.one-definition", place, keys=joined(keys)))
    return present[0]


class BodyCompiler:
    """For one item. Without a `wanted` type the first result sets it, and a number must then have no unit."""

    def __init__(self, names: Names, item: str, file: str, level: str, wanted: Type | None) -> None:
        self.names = names
        self.item = item
        self.checker = Checker(names, file, level)
        self.wanted = wanted
        self.words: list[str] = []

    @property
    def type(self) -> Type:
        found = self.wanted or Type()
        return replace(found, level=self.checker.level, options=tuple(dict.fromkeys(self.words)))

    def test(self, tree: Tree) -> Node:
        return self.checker.whole(parsed(tree), FLAG).node

    def result(self, node: Node, numeric: dict[str, Unit] | None = None) -> Node:
        if numeric is not None and node.kind not in ("undetermined", "not-applicable"):
            checker = Checker(self.names, self.checker.file, self.checker.level, numeric)
            typed, self.wanted = checker.whole(node), self.wanted or Type()
            figure, unit = checker.fit(typed, Type()), self.wanted.unit
            # `0.5 %` is the number 0.005, which would then be read as 0.005 %.
            if not (typed.type.unit.is_plain or unit.is_plain or unit.dimensions):
                raise checker.error("numeric-has-unit", node, text=shown(node), unit=unit.text)
            return Node("numeric", (figure,), unit=self.wanted.unit.text, line=node.line, column=node.column)
        return self.fitted(self.checker.whole(node))

    def fitted(self, typed: Typed) -> Node:
        if typed.type.kind == "any":
            return typed.node
        self.wanted = self.wanted or Type(typed.type.kind)
        self.words += typed.type.options
        return self.checker.fit(typed, self.wanted)

    def numeric_units(self, body: Mapping) -> dict[str, Unit] | None:
        stated = body.entries.get("numeric")
        if not isinstance(stated, Mapping):
            return None
        for name in stated.entries:
            if self.names.symbol(name) is None:
                raise RulesError(not_among("formula.unknown-name", stated.place_of(name), name, self.names.known()))
        return {name: unit_of(stated, name) for name in stated.entries}

    def body(self, body: Mapping, key: str, numeric: dict[str, Unit] | None = None) -> Node:
        own = self.numeric_units(body)
        numeric = numeric if own is None else own
        node = self.cases(body, numeric) if key == "cases" else self.result(parsed(body.entries[key]), numeric)
        return self.within_range(body, node, numeric)

    def within_range(self, body: Mapping, node: Node, numeric: dict[str, Unit] | None = None) -> Node:
        if "valid" not in body.entries:
            return node
        test = self.case_test(body.entries["valid"], numeric)
        return Node("valid", (test, node), self.item, line=test.line, column=test.column)

    def case_test(self, tree: Tree, numeric: dict[str, Unit] | None) -> Node:
        """Beside a numerical-value equation, a test that is written without units takes bare numbers too."""
        node = parsed(tree)
        if numeric is None or any(part.unit for part in node.walk()):
            return self.test(tree)
        return Checker(self.names, self.checker.file, self.checker.level, numeric).whole(node, FLAG).node

    def cases(self, body: Mapping, numeric: dict[str, Unit] | None) -> Node:
        cases, args = body.mapping("cases"), list[Node]()
        for text, then in cases.entries.items():
            if args and args[-2].kind == "otherwise":
                raise RulesError(fault("rules.after-otherwise", cases.place_of(text)))
            args += [self.case_test(Scalar(text, cases.place_of(text)), numeric), self.branch(then, numeric)]
        place = body.place_of("cases")
        ordered = "ordered" if body.text("ordered") == "true" else ""
        return Node("cases", tuple(args), ordered, line=place.line, column=place.column)

    def branch(self, then: Tree, numeric: dict[str, Unit] | None) -> Node:
        if not isinstance(then, Mapping):
            return self.result(parsed(then), numeric)
        node = self.body(then, one_key(then, ("formula", "cases"), then.place), numeric)
        if not (then.text("equation") or then.text("clause")):
            return node
        return Node("cite", (node,), then.text("equation"), clause=then.text("clause"), line=then.place.line)
