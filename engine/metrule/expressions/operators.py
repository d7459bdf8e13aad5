"""Checking names, figures and operators: their types, units and levels. checker.py adds the calls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from metrule.base import limits
from metrule.base.faults import Place, RulesError, fault, shortened, suggestion
from metrule.base.wording import Text, say
from metrule.expressions.builtins import FUNCTIONS
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.printing import to_text
from metrule.expressions.typed import FLAG, Names, Type, Typed, converted, literal
from metrule.expressions.units import PLAIN, Unit, UnitError, rule_unit, thermometer, unit_mend

_ARITHMETIC = ("neg", "add", "sub", "mul", "div", "pow")
_KEEPING_UNITS = {name for name, each in FUNCTIONS.items() if each.gives in ("same", "root")}


class OperatorChecker:
    """Checks the formulas of one item at `level`. `numeric` holds the units of a numerical-value equation."""

    def __init__(self, names: Names, file: str, level: str = RECORD, numeric: dict[str, Unit] | None = None) -> None:
        self.names = names
        self.file = file
        self.level = level
        self.numeric = numeric

    def error(self, code: str, node: Node, mend: Text | None = None, **parts: Any) -> RulesError:
        place = Place(self.file, node.line, node.column)
        return RulesError(fault(f"formula.{code}", place, mend=mend, **parts))

    def whole(self, node: Node, wanted: Type | None = None) -> Typed:
        """A complete formula, which must have one result at the item's level."""
        typed = self.check(node)
        if typed.type.level not in self.names.ancestry(self.level):
            raise self.error("needs-aggregate", node, text=shown(node), level=typed.type.level)
        return typed if wanted is None else Typed(self.fit(typed, wanted), replace(wanted, level=typed.type.level))

    def check(self, node: Node) -> Typed:
        match node.kind:
            case "number":
                return Typed(node, Type(unit=self.unit(node)))
            case "pi":
                return Typed(node)
            case "text":
                return Typed(node, Type("text", options=(node.name,)))
            case "flag" | "otherwise":
                return Typed(node, FLAG)
            case "undetermined" | "not-applicable":
                return Typed(node, Type("any"))
            case "name":
                return self.name(node)
        return self.operation(node, [self.check(arg) for arg in node.args])

    def operation(self, node: Node, args: list[Typed]) -> Typed:
        level = self.deepest(node, args)
        if node.kind in ("and", "or", "not"):
            return Typed(node.with_args(*(self.fit(arg, FLAG) for arg in args)), Type("flag", level=level))
        if node.kind in ("compare", "in", "not-in"):
            return Typed(self.comparison(node, args), Type("flag", level=level))
        for arg in args:
            self.expect(arg, "number")
        nodes, unit = [arg.node for arg in args], args[0].type.unit
        match node.kind:
            case "tag":
                nodes, unit = [self.fit(args[0], Type())], self.unit(node)
            case "add" | "sub":
                nodes, unit = self.in_one_unit(args, "cannot-add")
            case "mul":
                unit = unit.times(args[1].type.unit)
            case "div":
                unit = unit.times(args[1].type.unit.raised(Fraction(-1)) or PLAIN)
            case "pow":
                nodes[1] = self.fit(args[1], Type())
                nodes[0], unit = self.raised(args[0], self.constant(nodes[1]))
                self.constant(node.with_args(*nodes))
        return Typed(node.with_args(*nodes), Type(unit=PLAIN if unit.is_plain else unit, level=level))

    def unit(self, node: Node) -> Unit:
        try:
            return rule_unit(node.unit)
        except UnitError as error:
            mend = say("formula.mend-multiply") if self.names.symbol(node.unit) else unit_mend(node.unit)
            raise self.error("unknown-unit", node, error.doubt or mend, unit=shortened(node.unit)) from None

    def unknown(self, node: Node) -> RulesError:
        mend = suggestion(node.name, self.names.known())
        if node.name in ("m2", "m3", "h", "min", "s", "L", "MPa", "kPa", "degC"):
            mend = say("formula.mend-compound-unit")
        return self.error("unknown-name", node, mend, name=node.name)

    def name(self, node: Node) -> Typed:
        if (found := self.names.symbol(node.name)) is None:
            raise self.unknown(node)
        symbol, own = found
        resolved = replace(node, name=symbol, unit=own.unit.text)
        if self.numeric is None or own.kind != "number":
            return Typed(resolved, own)
        stated = self.numeric.get(node.name) or self.numeric.get(symbol)
        if stated is None:
            if not own.unit.is_plain:
                raise self.error("numeric-unlisted", node, name=node.name)
            return Typed(resolved, own)
        figure = self.fit(Typed(resolved, own), Type(unit=stated))
        return Typed(Node("bare", (figure,), unit=stated.text, line=node.line, column=node.column), _plain(own))

    def deepest(self, node: Node, args: Sequence[Typed]) -> str:
        levels = [arg.type.level for arg in args]
        deepest = max(levels, key=lambda level: len(self.names.ancestry(level)), default=RECORD)
        for level in levels:
            if level not in self.names.ancestry(deepest):
                raise self.error("unrelated-levels", node, one=deepest, other=level)
        return deepest

    def expect(self, typed: Typed, kind: str) -> None:
        if typed.type.kind not in (kind, "any"):
            kinds = {"found": say(f"formula.kind-{typed.type.kind}"), "wanted": say(f"formula.kind-{kind}")}
            raise self.error("wrong-kind", typed.node, None, text=shown(typed.node), **kinds)

    def fit(self, typed: Typed, wanted: Type) -> Node:
        """The formula as the wanted kind, in the wanted unit."""
        self.expect(typed, wanted.kind)
        if wanted.kind == "text":
            self.check_word(typed.node, wanted.options)
        if typed.type.kind != "number" or literal(typed.node) == 0:
            return typed.node
        if typed.type.unit.dimensions != wanted.unit.dimensions:
            units = {"found": typed.type.unit.describe(), "wanted": wanted.unit.describe()}
            raise self.error("wrong-unit", typed.node, None, text=shown(typed.node), **units)
        self.refuse_bare(typed.node, wanted.unit)
        if typed.node.kind == "name" and {thermometer(typed.type.unit), thermometer(wanted.unit)} == {"degC", "K"}:
            raise self.error("celsius-or-kelvin", typed.node, text=shown(typed.node))
        return converted(typed.node, typed.type.unit, wanted.unit)

    def refuse_bare(self, node: Node, unit: Unit) -> None:
        if unit.named and not unit.dimensions and not unit.is_plain and _is_bare(node) and self.constant(node) != 0:
            text = shown(node) if literal(node) else f"({shown(node)})"
            raise self.error("bare-number", node, text=text, unit=unit.text)

    def refuse_kelvin(self, args: Sequence[Typed]) -> None:
        """`t <= 300 K` would compare the Celsius figure with 300."""
        simple = [arg for arg in args if arg.node.kind in ("name", "number")]
        if any(thermometer(arg.type.unit) == "K" for arg in simple):
            for arg in simple:
                if arg.node.kind == "name" and thermometer(arg.type.unit) == "degC":
                    raise self.error("celsius-or-kelvin", arg.node, text=shown(arg.node))

    def check_word(self, node: Node, options: tuple[str, ...]) -> None:
        if node.kind == "text" and options and node.name not in options:
            raise self.error("unknown-choice", node, suggestion(node.name, options), name=shortened(node.name))

    def in_one_unit(self, args: Sequence[Typed], code: str, lead: int = 0) -> tuple[list[Node], Unit]:
        """Numbers converted to the unit that reads best: that of args[lead] if it has a name."""
        ordered = [args[lead], *args]
        sized = [arg for arg in ordered if literal(arg.node) != 0] or ordered
        first = sized[0]
        for arg in sized:
            self.expect(arg, "number")
            if arg.type.unit.dimensions != first.type.unit.dimensions:
                texts = {"one": shown(first.node), "other": shown(arg.node)}
                units = {"one_unit": first.type.unit.describe(), "other_unit": arg.type.unit.describe()}
                mend = say("formula.mend-add-unit") if literal(arg.node) or literal(first.node) else None
                raise self.error(code, arg.node, mend, **texts, **units)
        named = (arg.type.unit for arg in sized if arg.type.unit.named and arg.type.unit.text)
        unit = next(named, first.type.unit.coherent())
        if code != "cannot-add":
            for arg in args:
                self.refuse_bare(arg.node, unit)
            self.refuse_kelvin(args)
        return [arg.node if literal(arg.node) == 0 else converted(arg.node, arg.type.unit, unit) for arg in args], unit

    def comparison(self, node: Node, args: list[Typed]) -> Node:
        kind = args[0].type.kind
        for arg in args:
            self.expect(arg, kind)
        if kind == "number":
            nodes, unit = self.in_one_unit(args, "cannot-compare", lead=int(node.kind == "compare" and len(args) == 3))
            return replace(node, args=tuple(nodes), unit=unit.text)
        if kind != "date" and set(node.operators) - {"==", "!="}:
            raise self.error("no-order", node, text=shown(node))
        options = next((arg.type.options for arg in args if arg.node.kind != "text"), ())
        for arg in args:
            self.check_word(arg.node, options)
        return node.with_args(*(arg.node for arg in args))

    def raised(self, base: Typed, exponent: Fraction | None) -> tuple[Node, Unit]:
        unit = base.type.unit
        if not unit.dimensions:
            return converted(base.node, unit, PLAIN), PLAIN
        if exponent is None or exponent.denominator > 100 or abs(exponent) > 20:
            raise self.error("power-of-unit", base.node, text=shown(base.node))
        if (result := unit.raised(exponent)) is not None:
            return base.node, result
        return converted(base.node, unit, unit.coherent()), unit.coherent().raised(exponent) or PLAIN

    def constant(self, node: Node) -> Fraction | None:
        """The value of arithmetic on bare numbers. Refuses a power that is out of bounds."""
        if node.kind not in _ARITHMETIC:
            return literal(node)
        values = [self.constant(arg) for arg in node.args]
        a, b = values[0], values[-1]
        if node.kind == "pow" and b is not None:
            size = 1 if a is None else max(a.numerator.bit_length(), a.denominator.bit_length())
            if abs(b) > limits.POWER or size * abs(b) > 100 * limits.POWER:
                raise self.error("power-bounds", node, limit=limits.POWER)
        if a is None or b is None:
            return None
        if node.kind == "pow":
            return a**b.numerator if b.denominator == 1 and a else None
        return {"neg": -a, "add": a + b, "sub": a - b, "mul": a * b, "div": a / b if b else None}[node.kind]


def _is_bare(node: Node) -> bool:
    """Arithmetic on numbers that have no unit."""
    if node.kind in _ARITHMETIC or (node.kind == "call" and node.name in _KEEPING_UNITS):
        return all(map(_is_bare, node.args))
    return node.kind == "number" and not node.unit


def _plain(own: Type) -> Type:
    return replace(own, unit=PLAIN)


def shown(node: Node) -> str:
    return shortened(to_text(node))
