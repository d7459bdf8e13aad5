"""Mutants: the rule set with one constant nudged, one table entry nudged or one comparison flipped.

A mutant stands for one slip in one file. Whatever shares that text (several methods, or the items under a file's
`when`) changes together.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

from metrule.base.faults import Place
from metrule.editing.items import exemplified, place_of, section_of
from metrule.expressions.builtins import AGGREGATES, Is, traits
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text, visible
from metrule.expressions.rounding import figure
from metrule.rulesets.model import Check, Item, Key, Method, RuleSet, Table, Value

_FLIPS = {"<": ("<=", ">"), "<=": ("<", ">="), ">": (">=", "<"), ">=": (">", "<="), "==": ("!=",), "!=": ("==",)}
_COMPARISONS = ("compare", "in", "not-in")
_LONGEST_NAME = 80
Site = tuple[Place, str, str]


@dataclass(frozen=True)
class Mutant:
    """`kind` is constant, comparison, cell or key. `old` and `new` are the text at `place` before and after.

    `name` is how a rule file refers to it. `changes` holds each changed item with the id of its method, which is
    empty for a table or function. `site` is the changed node, and `cell` the row and column of a changed cell.
    """

    kind: str
    place: Place
    old: str
    new: str
    name: str
    changes: tuple[tuple[str, Item], ...] = field(repr=False)
    original: RuleSet = field(repr=False, compare=False)
    site: Site | None = field(default=None, repr=False)
    cell: tuple[int, int] | None = None

    @property
    def item(self) -> Item:
        """The changed item; the first, if several share the text."""
        return self.changes[0][1]

    def applied_to(self, method: Method) -> Method:
        own = [
            item
            for owner, item in self.changes
            if (owner == method.id if owner else item.id in getattr(method, section_of(item)))
        ]
        return method.with_items(own) if own else method

    @cached_property
    def rules(self) -> RuleSet:
        """The whole changed rule set. Its digest is its own, so that nothing takes it for the original."""
        rules, changed = self.original, dict[str, Any]()
        for owner, item in self.changes:
            if not owner:
                changed[section_of(item)] = getattr(rules, section_of(item)) | {item.id: item}
        methods = {name: self.applied_to(method) for name, method in rules.methods.items()}
        return replace(rules, methods=methods, digest=f"{rules.digest} {self.place} {self.name}", **changed)


def mutants(rules: RuleSet) -> Iterator[Mutant]:
    """Every mutant of the set and of the libraries that it imports, in a fixed order."""
    for table in rules.tables.values():
        yield from _cell_mutants(rules, table)
        yield from _key_mutants(rules, table)
    holders: dict[Site, list[tuple[Method, Item]]] = defaultdict(list)
    found: dict[Site, tuple[Node, tuple[Node, ...]]] = {}
    for method, item in exemplified(rules):
        # A doubt's figures are the editor's own, with no print that they could be miscopied from.
        if isinstance(item, Check) and item.doubt:
            continue
        typed = {site_of(item, node): (node, above) for node, above in _typed_nodes(item)}
        for site, node_and_above in typed.items():
            holders[site].append((method, item))
            found.setdefault(site, node_and_above)
    for site, (node, above) in found.items():
        yield from _node_mutants(rules, site, node, above, holders[site])


def site_of(item: Item, node: Node) -> Site:
    return place_of(item, node), node.kind, node.name


def _descend(node: Node, above: tuple[Node, ...]) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    yield node, above
    # The degree and power of a fit are no measurements.
    settings = AGGREGATES[node.name].settings if node.kind == "aggregate" else 0
    for arg in node.args[: len(node.args) - settings]:
        yield from _descend(arg, (node, *above))


def _typed_nodes(item: Item) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    """The numbers and comparisons that the editor typed, each with its ancestors, nearest first."""
    figures: dict[tuple[int, int], set[str]] = defaultdict(set)
    for node in item.nodes():
        if node.kind == "number":
            figures[node.line, node.column].add(node.name)
    for formula in item.formulas():
        for node, above in _descend(formula, ()):
            # Several figures at one place are the keys of a table, which `lowest` has written out.
            is_constant = node.kind == "number" and len(figures[node.line, node.column]) == 1
            if node.line and (is_constant or node.kind in _COMPARISONS):
                yield node, above


def step(text: str) -> Fraction:
    """One in the last digit that counts, or in the third digit of a shorter figure."""
    number = Decimal(text).normalize()
    if not number:
        return Fraction(1, 100)
    return Fraction(10) ** min(int(number.as_tuple().exponent), number.adjusted() - 2)


def _defined(method: Method, node: Node) -> Node:
    node = visible(node)
    value = method.values.get(node.name) if node.kind == "name" else None
    return _defined(method, value.formula) if value else node


def _is_whole(method: Method, node: Node) -> bool:
    node = _defined(method, node)
    if node.kind == "aggregate":
        return Is.COUNT in traits(node) or (Is.WHOLE_OF_WHOLES in traits(node) and _is_whole(method, node.args[0]))
    return node.kind == "name" and node.name in method.inputs and method.inputs[node.name].type == "integer"


def _nudged(method: Method, node: Node, parent: Node | None) -> list[Fraction]:
    """The nearest figures that could be meant: the next whole or allowed number where only those can occur."""
    number, size = node.number, step(node.name)
    if parent and parent.kind == "pow" and parent.args[1] is node and number.denominator == 1:
        size = Fraction(1)
    for other in parent.args if parent and parent.kind in _COMPARISONS else ():
        subject = _defined(method, other)
        if subject.kind == "name" and subject.name in method.inputs and method.inputs[subject.name].one_of:
            allowed = sorted(method.inputs[subject.name].one_of)
            return [x for x in allowed if x > number][:1] + [x for x in allowed if x < number][-1:]
        if _is_whole(method, other):
            size = Fraction(1)
    return [number + size, number - size]


def _variants(method: Method, node: Node, parent: Node | None) -> Iterable[dict[str, Any]]:
    if node.kind == "number":
        return ({"number": number, "name": figure(number, 40)} for number in _nudged(method, node, parent))
    if node.kind != "compare":
        return [{"kind": "not-in" if node.kind == "in" else "in"}]
    signs = node.operators
    return (
        {"name": " ".join([*signs[:index], flipped, *signs[index + 1 :]])}
        for index, sign in enumerate(signs)
        for flipped in _FLIPS[sign]
    )


def _rewritten(tree: Node, at: Node, change: dict[str, Any]) -> Node:
    if (tree.line, tree.column, tree.kind, tree.name) == (at.line, at.column, at.kind, at.name):
        return replace(tree, **change)
    args = [_rewritten(arg, at, change) for arg in tree.args]
    return tree if all(new is old for new, old in zip(args, tree.args, strict=True)) else tree.with_args(*args)


def _changed_item(item: Item, at: Node, change: dict[str, Any]) -> Item:
    parts: dict[str, Any] = {
        name: _rewritten(part, at, change) for name, part in vars(item).items() if isinstance(part, Node)
    }
    if isinstance(item, Value) and item.budget:
        components = tuple(
            replace(c, standard=_rewritten(c.standard, at, change), sensitivity=_rewritten(c.sensitivity, at, change))
            for c in item.budget.components
        )
        parts["budget"] = replace(item.budget, components=components)
    return replace(item, **parts)


def _node_mutants(
    rules: RuleSet, site: Site, node: Node, above: tuple[Node, ...], holders: list[tuple[Method, Item]]
) -> Iterator[Mutant]:
    context = next((each for each in (node, *above) if each.kind in _COMPARISONS), node)
    if node.kind == "number" and len(to_text(context)) > _LONGEST_NAME:
        context = node
    for change in _variants(holders[0][0], node, next(iter(above), None)):
        old, new = to_text(context), to_text(_rewritten(context, node, change))
        changes = tuple((method.id, _changed_item(item, node, change)) for method, item in holders)
        name = f"{old} -> {new}" if context.kind == "number" else new
        yield Mutant(
            "constant" if node.kind == "number" else "comparison", site[0], old, new, name, changes, rules, site
        )


def _put(items: tuple[Any, ...], index: int, item: Any) -> tuple[Any, ...]:
    return (*items[:index], item, *items[index + 1 :])


def cell_name(table: Table, row: int, column: int) -> str:
    return ", ".join(axis.keys[index].text for axis, index in zip(table.axes, (row, column), strict=False))


def row_place(table: Table, row: int) -> Place:
    return Place(table.place.file, table.row_lines[row], 1)


def _cell_mutants(rules: RuleSet, table: Table) -> Iterator[Mutant]:
    for row, texts in enumerate(table.texts):
        for column, old in enumerate(texts):
            for number in (Fraction(old) + step(old), Fraction(old) - step(old)):
                new = figure(number, 40)
                changed = replace(
                    table,
                    cells=_put(table.cells, row, _put(table.cells[row], column, number * Fraction(table.scale or 1))),
                    texts=_put(table.texts, row, _put(texts, column, new)),
                )
                name = f"at {cell_name(table, row, column)} -> {new}"
                yield Mutant("cell", row_place(table, row), old, new, name, (("", changed),), rules, cell=(row, column))


def _interval_text(key: Key) -> str:
    low, high = (end is not None and figure(end, 40) for end in (key.low, key.high))
    if low and high:
        return f"{'(' if key.low_open else '['}{low}, {high}{')' if key.high_open else ']'}"
    return f"{'>' if key.low_open else '>='} {low}" if low else f"{'<' if key.high_open else '<='} {high}"


def _key_mutants(rules: RuleSet, table: Table) -> Iterator[Mutant]:
    """The ends of an interval are limits like any other."""
    for across, axis in enumerate(table.axes):
        for index, key in enumerate(axis.keys if axis.match == "interval" else ()):
            changes: list[dict[str, Any]] = []
            for side in ("low", "high"):
                if (end := getattr(key, side)) is not None:
                    size = step(figure(end, 40))
                    changes += [{side: end + size}, {side: end - size}]
                    changes.append({f"{side}_open": not getattr(key, f"{side}_open")})
            for moved in (replace(key, **change) for change in changes):
                new = _interval_text(moved)
                keys = _put(axis.keys, index, replace(moved, text=new))
                changed = replace(table, axes=_put(table.axes, across, replace(axis, keys=keys)))
                place = table.place if across else row_place(table, index)
                yield Mutant("key", place, key.text, new, f"{key.text} -> {new}", (("", changed),), rules)
