"""The items of a rule set as they stand in its files."""

from __future__ import annotations

from collections.abc import Iterator

from metrule.base.faults import Place
from metrule.expressions.nodes import Node
from metrule.rulesets.model import Item, Method, RuleSet


def section_of(item: Item) -> str:
    return f"{type(item).__name__.lower()}s"


def shared_method(rules: RuleSet) -> Method:
    """A nameless method that holds every table and function."""
    return Method(id="", decision="none", tables=rules.tables, functions=rules.functions)


def exemplified(rules: RuleSet) -> Iterator[tuple[Method, Item]]:
    """Each item that can have examples, with a method in which to run them; a shared one comes once for each."""
    shared = shared_method(rules)
    yield from ((shared, item) for item in (*rules.tables.values(), *rules.functions.values()))
    for method in rules.methods.values():
        for section in (method.constraints, method.values, method.checks, method.notes):
            yield from ((method, item) for item in section.values())


def place_of(item: Item, node: Node) -> Place:
    return Place(item.place.file, node.line, node.column) if node.line else item.place
