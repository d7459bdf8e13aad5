"""Resolve a formula's names and calls, check its types, units and levels, and make each change of unit explicit."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from metrule.base.faults import suggestion
from metrule.expressions.builtins import AGGREGATES, FUNCTIONS, BuiltIn
from metrule.expressions.nodes import Node
from metrule.expressions.operators import OperatorChecker, shown
from metrule.expressions.typed import FLAG, Signature, Type, Typed, literal
from metrule.expressions.units import parse_unit

_OTHER_NAMES = {"abs": "Abs", "ln": "log", "arccos": "acos", "arcsin": "asin", "arctan": "atan", "avg": "mean"}
_TYPES = {"plain": Type(), "angle": Type(), "flag": FLAG, "date": Type("date")}
_LARGEST_DEGREE, _MOST_ARGUMENTS = 6, 100


class Checker(OperatorChecker):
    def check(self, node: Node) -> Typed:
        if node.kind != "call":
            return super().check(node)
        if signature := self.names.signature(node.name):
            return _defined(self, node, signature)
        if node.name == "given":
            return _given(self, node)
        if node.name in AGGREGATES:
            return _aggregate(self, node, AGGREGATES[node.name])
        if node.name in FUNCTIONS:
            return _function(self, node, FUNCTIONS[node.name])
        known = [*sorted(["given", *FUNCTIONS, *AGGREGATES]), *self.names.known()]
        mend = suggestion(_OTHER_NAMES.get(node.name, node.name), known)
        raise self.error("unknown-function", node, mend, name=node.name)


def _count_arguments(checker: Checker, node: Node, least: int, most: int | None = None) -> None:
    if not least <= len(node.args) <= (most or least):
        raise checker.error("argument-count", node, name=node.name, wanted=least, found=len(node.args))


def _argument(checker: Checker, arg: Typed, takes: str) -> Node:
    if takes in _TYPES or takes == "months":
        return checker.fit(arg, _TYPES.get(takes) or Type(unit=parse_unit("month")))
    if takes == "quantity":
        checker.expect(arg, "number")
    return arg.node


def _function(checker: Checker, node: Node, function: BuiltIn) -> Typed:
    args, takes = [checker.check(arg) for arg in node.args], function.takes
    _count_arguments(checker, node, len(takes), _MOST_ARGUMENTS if "..." in function.usage else None)
    if takes[0] == "angle" and _is_in_degrees(args[0].node):
        raise checker.error("bare-angle", node, text=shown(args[0].node))
    if takes.count("quantity") == len(takes) > 1:
        nodes, unit = checker.in_one_unit(args, "cannot-compare")
        own = Type(unit=unit)
    else:
        nodes = [_argument(checker, arg, takes[min(n, len(takes) - 1)]) for n, arg in enumerate(args)]
        own = args[0].type
    nodes[0], result = _result(checker, function, Typed(nodes[0], own))
    return Typed(node.with_args(*nodes), replace(result, level=checker.deepest(node, args)))


def _result(checker: Checker, built_in: BuiltIn, first: Typed) -> tuple[Node, Type]:
    """The first argument, in a unit that has a root if one is taken, and the type of the result."""
    if built_in.gives != "root":
        return first.node, _TYPES.get(built_in.gives, first.type)
    base, unit = checker.raised(first, Fraction(1, 2))
    return base, Type(unit=unit)


def _is_in_degrees(angle: Node) -> bool:
    """Whether a numerical-value equation hands an angle's figure in degrees to a function that takes radians."""
    parts = list(angle.walk())
    converted = any(part.kind in ("pi", "tag") or (part.kind == "number" and part.unit) for part in parts)
    return not converted and any(part.kind == "bare" and parse_unit(part.unit).pi for part in parts)


def _defined(checker: Checker, node: Node, signature: Signature) -> Typed:
    _count_arguments(checker, node, len(signature.parameters))
    # Even inside a numerical-value equation, a parameter that has a unit takes a quantity.
    with_units = Checker(checker.names, checker.file, checker.level)
    pairs = list(zip(node.args, signature.parameters, strict=True))
    args = [(checker if wanted.unit.is_plain else with_units).check(arg) for arg, wanted in pairs]
    nodes = tuple(checker.fit(arg, wanted) for arg, (_, wanted) in zip(args, pairs, strict=True))
    call = replace(node, kind=signature.kind, args=nodes, unit=signature.result.unit.text)
    return Typed(call, replace(signature.result, level=checker.deepest(node, args)))


def _given(checker: Checker, node: Node) -> Typed:
    _count_arguments(checker, node, 1)
    subject = node.args[0]
    if subject.kind != "name":
        raise checker.error("given-needs-name", subject)
    found = checker.names.symbol(subject.name)
    name = found[0] if found else subject.name
    if ancestry := checker.names.ancestry(name):
        level = ancestry[-2]
    elif found:
        level = found[1].level
    else:
        raise checker.unknown(subject)
    return Typed(replace(node, kind="given", args=(), name=name), Type("flag", level=level))


def _aggregate(checker: Checker, node: Node, aggregate: BuiltIn) -> Typed:
    # One that takes a single argument may have a filter after it.
    takes = (*aggregate.takes, "flag") if len(aggregate.takes) == 1 else aggregate.takes
    _count_arguments(checker, node, len(aggregate.takes), len(takes))
    subject = node.args[0]
    is_group = subject.kind == "name" and checker.names.ancestry(subject.name)
    if takes[0] == "members" and is_group and not checker.names.symbol(subject.name):
        first = Typed(replace(subject, kind="members"), Type(level=subject.name))
    else:
        first = checker.check(subject)
    args = [first, *(checker.check(arg) for arg in node.args[1:])]
    if node.name.title() in FUNCTIONS and len(args) == 2 and args[1].type.kind == "number":
        raise checker.error("elementwise", node, name=node.name, meant=node.name.title())
    nodes = [first.node, *(_argument(checker, arg, each) for arg, each in zip(args[1:], takes[1:], strict=False))]
    if node.name == "fit":
        degree, power = literal(nodes[2]), literal(nodes[3])
        if degree is None or degree not in range(_LARGEST_DEGREE + 1) or power not in range(int(degree) + 1):
            raise checker.error("fit-degree", node, limit=_LARGEST_DEGREE)
    if node.name == "max_leverage" and literal(nodes[1]) not in range(_LARGEST_DEGREE + 1):
        raise checker.error("leverage-degree", node, limit=_LARGEST_DEGREE)
    level = checker.deepest(node, args)
    above = checker.names.ancestry(level)[:-1]
    if not above:
        raise checker.error("nothing-to-aggregate", node, text=shown(subject), name=node.name)
    owner = [each for each in above if each in checker.names.ancestry(checker.level)][-1]
    nodes[0], result = _result(checker, aggregate, Typed(_argument(checker, first, takes[0]), first.type))
    shown_in = result.unit if result.unit.named else result.unit.coherent()
    factor = result.unit.scale / shown_in.scale if result.unit.pi == shown_in.pi else Fraction(0)
    node = replace(node, kind="aggregate", args=tuple(nodes), level=level, owner=owner)
    return Typed(replace(node, number=factor, unit=shown_in.text), replace(result, level=owner))
