"""Checking calls: built-in functions, aggregates, tables and the functions of rule files."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from metrule.base.faults import suggestion
from metrule.expressions.checker import Checker, shown
from metrule.expressions.nodes import Node
from metrule.expressions.typed import FLAG, Signature, Type, Typed, literal
from metrule.expressions.units import parse_unit

_OF_PLAIN_NUMBERS = {"student_t": 2} | dict.fromkeys(
    ("exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceiling"), 1
)
_KEEP_UNIT = ("mean", "sum", "min", "max", "stdev", "spread", "extreme", "min_gap", "max_gap")
AGGREGATES = frozenset({*_KEEP_UNIT, "count", "distinct", "first", "last", "descending", "any", "all", "fit"})
BUILT_IN = frozenset({*_OF_PLAIN_NUMBERS, *AGGREGATES, "sqrt", "Abs", "Min", "Max", "period_end", "given", "known"})
_OTHER_NAMES = {"abs": "Abs", "ln": "log", "arccos": "acos", "arcsin": "asin", "arctan": "atan", "avg": "mean"}
_LARGEST_DEGREE = 6


def check_call(checker: Checker, node: Node) -> Typed:
    if signature := checker.names.signature(node.name):
        return _defined(checker, node, signature)
    if node.name == "given":
        return _given(checker, node)
    if node.name in AGGREGATES:
        return _aggregate(checker, node)
    if node.name not in BUILT_IN:
        mend = suggestion(_OTHER_NAMES.get(node.name, node.name), [*sorted(BUILT_IN), *checker.names.known()])
        raise checker.error("unknown-function", node, mend, name=node.name)
    args = [checker.check(arg) for arg in node.args]
    nodes, result = _built_in(checker, node, args)
    return Typed(node.with_args(*nodes), replace(result, level=checker.deepest(node, args)))


def _count_arguments(checker: Checker, node: Node, least: int, most: int | None = None) -> None:
    if not least <= len(node.args) <= (most or least):
        raise checker.error("argument-count", node, name=node.name, wanted=least, found=len(node.args))


def _built_in(checker: Checker, node: Node, args: list[Typed]) -> tuple[list[Node], Type]:
    if node.name in _OF_PLAIN_NUMBERS:
        _count_arguments(checker, node, _OF_PLAIN_NUMBERS[node.name])
        if node.name in ("sin", "cos", "tan") and _is_in_degrees(args[0].node):
            raise checker.error("bare-angle", node, text=shown(args[0].node))
        return [checker.fit(arg, Type()) for arg in args], Type()
    if node.name in ("Min", "Max"):
        _count_arguments(checker, node, 2, 100)
        nodes, unit = checker.in_one_unit(args, "cannot-compare")
        return nodes, Type(unit=unit)
    if node.name == "period_end":
        _count_arguments(checker, node, 2)
        return [checker.fit(args[0], Type("date")), checker.fit(args[1], Type(unit=parse_unit("month")))], Type("date")
    _count_arguments(checker, node, 1)
    if node.name == "known":
        return [args[0].node], FLAG
    checker.expect(args[0], "number")
    if node.name == "sqrt":
        base, unit = checker.raised(args[0], Fraction(1, 2))
        return [base], Type(unit=unit)
    return [args[0].node], args[0].type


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


def _aggregate(checker: Checker, node: Node) -> Typed:
    _count_arguments(checker, node, *((4, 4) if node.name == "fit" else (1, 2)))
    subject = node.args[0]
    is_group = subject.kind == "name" and checker.names.ancestry(subject.name)
    if node.name == "count" and is_group and not checker.names.symbol(subject.name):
        first = Typed(replace(subject, kind="members"), Type(level=subject.name))
    else:
        first = checker.check(subject)
    args = [first, *(checker.check(arg) for arg in node.args[1:])]
    if node.name == "fit":
        nodes = [checker.fit(arg, Type()) for arg in args]
        degree, power = literal(nodes[2]), literal(nodes[3])
        if degree is None or degree not in range(_LARGEST_DEGREE + 1) or power not in range(int(degree) + 1):
            raise checker.error("fit-degree", node, limit=_LARGEST_DEGREE)
    elif node.name in ("min", "max") and len(args) == 2 and args[1].type.kind == "number":
        raise checker.error("elementwise", node, name=node.name, meant=node.name.title())
    else:
        nodes = [first.node, *(checker.fit(arg, FLAG) for arg in args[1:])]
    level = checker.deepest(node, args)
    above = checker.names.ancestry(level)[:-1]
    if not above:
        raise checker.error("nothing-to-aggregate", node, text=shown(subject), name=node.name)
    owner = [each for each in above if each in checker.names.ancestry(checker.level)][-1]
    result = replace(_aggregate_type(checker, node.name, first), level=owner)
    shown_in = result.unit if result.unit.named else result.unit.coherent()
    factor = result.unit.scale / shown_in.scale if result.unit.pi == shown_in.pi else Fraction(0)
    node = replace(node, kind="aggregate", args=tuple(nodes), level=level, owner=owner)
    return Typed(replace(node, number=factor, unit=shown_in.text), result)


def _aggregate_type(checker: Checker, name: str, subject: Typed) -> Type:
    if name in ("count", "distinct", "fit"):
        return Type()
    if name not in ("first", "last"):
        checker.expect(subject, "flag" if name in ("any", "all") else "number")
    return FLAG if name == "descending" else subject.type
