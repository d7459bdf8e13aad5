"""A fingerprint of what each rule means. The roles of the model's fields say what counts."""

from __future__ import annotations

import hashlib
import json
from dataclasses import astuple, fields, is_dataclass
from typing import Any, cast

from metrule.base.wording import Text
from metrule.expressions.nodes import Node
from metrule.rulesets.model import Function, Group, Input, Item, RuleSet, Table, Value, roles
from metrule.rulesets.rule_files import HEADER

# The first form of a fingerprint holds these by position, and can never change. All other meaning follows by name.
_COMMON = ("per", "type", "unit", "level", "attestable", "decision", "only_if_verdict", "require", "when")
_FIRST = """Input.field Input.bounds Input.one_of Input.choices Input.default Group.parent Table.cells Axis.match
    Axis.keys Axis.unit Function.parameters Function.formula Value.name Value.formula Precision.decimals
    Precision.significant Precision.rounding Budget.model Budget.relative Component.symbol Component.standard
    Component.sensitivity Component.overridden"""
# Meaning that the first seals passed over. The lock holds it apart, under `whole`, so that those seals stay valid.
_MISSED = " Group.key RuleSet.status RuleSet.in_force_from RuleSet.in_force_until"


def _plain(node: Any) -> Any:
    if not isinstance(node, Node):
        return [*map(_plain, node)] if isinstance(node, tuple | list) else node
    if node.kind in ("cite", "convert"):
        return _plain(node.args[0])
    name = str(node.number) if node.kind == "number" else "" if node.kind in ("cases", "valid") else node.name
    return [node.kind, name, node.unit if node.kind in ("number", "tag", "bare") else "", *map(_plain, node.args)]


def _first_form(item: Item | RuleSet) -> list[Any]:
    parts = [getattr(item, name, None) for name in _COMMON]
    match item:
        case Input():
            parts[-2:] = [item.field, item.bounds, item.one_of, sorted(dict(item.choices)), item.default]
        case Group():
            parts += [item.parent]
        case Table():
            keys = [[key.text if key.is_word else astuple(key)[1:5] for key in axis.keys] for axis in item.axes]
            parts += [[(axis.match, axis.unit) for axis in item.axes], keys, item.cells]
        case Function():
            parts += [item.parameters, item.formula]
        case Value(budget=budget):
            parts += [item.name, astuple(item.report)[:3], budget.model if budget else item.formula]
            if budget:
                # Derived sensitivities follow from the model, and their form may change with sympy.
                lines = [(c.symbol, c.standard, c.overridden and c.sensitivity) for c in budget.components]
                ranges = [node.args[0] for node in item.formula.walk() if node.kind in ("valid", "cases")][:2]
                parts += [budget.relative, lines, ranges]
    return parts


def _further(data: Any, held: list[str], path: str = "") -> list[Any]:
    """The rest of the meaning, without the fields that are at their defaults."""
    if isinstance(data, tuple):
        return [each for index, part in enumerate(data) for each in _further(part, held, f"{path}.{index}")]
    if isinstance(data, Node) or not is_dataclass(data):
        return [(path, data)]
    found, kind = [], cast(type, type(data))
    for each in sorted(fields(data), key=lambda each: each.name):
        value, role = getattr(data, each.name), roles(kind)[each.name]
        unused = value == (each.default_factory() if callable(each.default_factory) else each.default)
        first = f"{kind.__name__}.{each.name}" in held or (not path and each.name in _COMMON)
        if role in ("meaning", "logic", "name", "parts") and not (unused or first or isinstance(value, Text)):
            found += _further(value, held, f"{path}.{each.name}")
    return found


def fingerprint(item: Item | RuleSet, whole: bool) -> str:
    meaning = _first_form(item) + _further(item, (_FIRST if whole else _FIRST + _MISSED).split())
    return hashlib.sha256(json.dumps(_plain(meaning), default=str).encode()).hexdigest()[:16]


def _key(item: Item) -> str:
    return f"{type(item).__name__.lower()}s {item.id}"


def sealed_items(rules: RuleSet) -> dict[str, Item]:
    # A function that only a budget's model uses is in no method.
    keyed: dict[str, Item] = {f"functions {name}": each for name, each in rules.functions.items() if not each.library}
    for name, method in rules.methods.items():
        keyed[f"methods {name}"] = method
        keyed |= {_key(x): x for x in (*method.tables.values(), *method.functions.values())}
        for own in (method.groups, method.inputs, method.constraints, method.values, method.checks):
            keyed |= {f"{name} {_key(x)}": x for x in own.values() if not getattr(x, "built_in", False)}
    return keyed


def fingerprints(rules: RuleSet, whole: bool = False) -> dict[str, str]:
    head = {HEADER: fingerprint(rules, whole)} if whole else {}
    return head | {key: fingerprint(item, whole) for key, item in sorted(sealed_items(rules).items())}
