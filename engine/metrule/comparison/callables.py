"""A table or function is compared as the one value of a method whose inputs are its arguments."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from metrule.base.wording import Text, same
from metrule.comparison.changes import Finding, Observation, Witness
from metrule.comparison.matching import NEW, OLD, SIDES, Matching, MethodPair
from metrule.comparison.meaning import finding_for
from metrule.expressions.nodes import Node
from metrule.proofs.solver import Prover
from metrule.rulesets.model import Example, Function, Input, Method, RuleSet, Table, Value

_RESULT = "#"


def callable_finding(matching: Matching, old: Table | Function, new: Table | Function, prover: Prover) -> Finding:
    items = old, new
    if isinstance(old, Table) and isinstance(new, Table) and not (old.axes and new.axes):
        figures = [[[c.en for c in line if any(map(str.isdigit, c.en))] for line in x.lines] for x in (old, new)]
        return Finding("value-changed" if old.axes or new.axes or figures[OLD] != figures[NEW] else "")
    names = [[name for name, _, _ in _arguments(item)] for item in items]
    if len(names[OLD]) != len(names[NEW]):
        return Finding("value-changed")
    # Arguments are matched by name if the names are the same, else by position.
    shared = names if set(names[OLD]) == set(names[NEW]) else [list(map(min, *names))] * 2
    symbols = [{own: f"#{mark}" for own, mark in zip(names[side], shared[side], strict=True)} for side in SIDES]
    words = sorted({word for side in SIDES for word in _words(matching.rules[side], items[side])})
    methods = [_method(matching.rules[side], items[side], symbols[side], words) for side in SIDES]
    pair = MethodPair(methods[OLD], methods[NEW], matching.names)
    finding = finding_for(pair, methods[OLD].values[_RESULT], methods[NEW].values[_RESULT], prover)
    if finding.effect == "undecided" and isinstance(old, Function) and isinstance(new, Function):
        finding = _as_identity(matching, old, new, prover) or finding
    return replace(finding, witnesses=tuple(_in_own_terms(each, items, symbols) for each in finding.witnesses))


def _arguments(item: Table | Function) -> list[tuple[str, str, Text]]:
    """The name, the unit or kind, and the label of each."""
    if isinstance(item, Function):
        return [(name, kind, same(name)) for name, kind in item.parameters]
    named = zip(("row", "column"), item.axes, strict=False)
    return [(name, "choice" if axis.keys[0].is_word else axis.unit, axis.label or same(name)) for name, axis in named]


def _words(rules: RuleSet, item: Table | Function) -> set[str]:
    """Every word that it could be asked about, and one that stands for all the rest."""
    if isinstance(item, Table):
        return {"?", *(key.text for axis in item.axes for key in axis.keys if key.is_word)}
    found = {"?", *(node.name for node in item.formula.walk() if node.kind == "text")}
    called = {(node.kind, node.name) for node in item.formula.walk() if node.kind in ("table", "function")}
    return found.union(*(_words(rules, getattr(rules, f"{kind}s")[name]) for kind, name in called))


def _method(rules: RuleSet, item: Table | Function, symbols: dict[str, str], words: list[str]) -> Method:
    inputs = {}
    for name, kind, label in _arguments(item):
        traits: dict[str, Any] = {"type": kind} if kind in ("choice", "flag") else {"unit": kind}
        choices = tuple((word, Text()) for word in words if kind == "choice")
        symbol = symbols[name]
        inputs[symbol] = Input(id=symbol, field=symbol, symbol=symbol, label=label, choices=choices, **traits)
    call = Node(type(item).__name__.lower(), tuple(Node("name", name=symbol) for symbol in inputs), item.id)
    examples = [Example(pins, each.place) for each in item.examples if (pins := _pins(item, each, symbols))]
    kind = item.type if isinstance(item, Function) else "number"
    value = Value(id=_RESULT, name=_RESULT, formula=call, type=kind, unit=item.unit, examples=tuple(examples))
    return Method(
        id="", decision="", inputs=inputs, tables=rules.tables, functions=rules.functions, values={_RESULT: value}
    )


def _pins(item: Table | Function, example: Example, symbols: dict[str, str]) -> dict[str, Any]:
    if isinstance(item, Function):
        return {symbols[name]: text for name, text in example.given.items() if name in symbols}
    at = example.given.get("at", ())
    return dict(zip(symbols.values(), at if isinstance(at, tuple) else (at,), strict=False))


def _as_identity(matching: Matching, old: Function, new: Function, prover: Prover) -> Finding | None:
    """Tries the two bodies themselves, where sympy can see them."""
    if old.parameters != new.parameters or any(name in matching.names.tokens[OLD] for name, _ in old.parameters):
        return None
    symbols, methods = {name: name for name, _ in old.parameters}, []
    words = sorted(_words(matching.rules[OLD], old) | _words(matching.rules[NEW], new))
    for rules, item in zip(matching.rules, (old, new), strict=True):
        method = _method(rules, item, symbols, words)
        methods.append(method.with_items([replace(method.values[_RESULT], formula=item.formula)]))
    pair = MethodPair(methods[OLD], methods[NEW], matching.names)
    if finding_for(pair, methods[OLD].values[_RESULT], methods[NEW].values[_RESULT], prover).effect:
        return None
    for each in matching.methods:
        if old.id in each.methods[OLD].functions and new.id in each.methods[NEW].functions:
            each.equate(old, new)
    return Finding()


def _in_own_terms(witness: Witness, items: tuple[Any, Any], symbols: list[dict[str, str]]) -> Witness:
    def own(seen: Observation, side: int) -> Observation:
        given = {name: seen.example.get(symbol, "") for name, symbol in symbols[side].items()}
        example = {"at": tuple(given.values())} if isinstance(items[side], Table) else given
        return replace(seen, example={**example, "expect": seen.example["expect"]})

    names = {symbol: name for name, symbol in symbols[NEW].items()}
    pins = tuple(replace(pin, kind="argument", name=names[pin.name]) for pin in witness.pins)
    return Witness(pins, own(witness.old, OLD), own(witness.new, NEW))
