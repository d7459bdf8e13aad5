"""Checked formulas to sympy and back. Symbols stand for figures in their declared units."""

from __future__ import annotations

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from metrule.expressions.builtins import FUNCTIONS, Is
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.rounding import figure

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "neg": operator.neg,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": operator.pow,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
_SHARED_NAMES = {name for name, each in FUNCTIONS.items() if Is.IN_SYMPY in each.traits}
_WRAPPERS = ("tag", "bare", "numeric", "cite", "valid")


def rational(number: Fraction) -> Any:
    return sympy.Rational(number.numerator, number.denominator)


class Symbolic:
    """Converts formulas. What sympy has no word for (an aggregate, a table) becomes a symbol of its own."""

    def __init__(self, **assumptions: bool) -> None:
        self.assumptions = assumptions or {"real": True}
        self.origins: dict[Any, Node] = {}

    def symbol(self, node: Node) -> Any:
        name = to_text(node) + (f"@{node.owner}" if node.owner else "")
        symbol = sympy.Symbol(name, **self.assumptions)
        self.origins.setdefault(symbol, node)
        return symbol

    def test(self, node: Node) -> Any:
        result = self.to_sympy(node)
        return sympy.Eq(result, 1) if isinstance(result, sympy.Symbol) else result

    def to_sympy(self, node: Node) -> Any:
        match node.kind:
            case "number":
                return rational(node.number)
            case "pi":
                return sympy.pi
            case "flag" | "otherwise":
                return sympy.false if node.name == "False" else sympy.true
            case "undetermined" | "not-applicable":
                return sympy.nan
            case "convert":
                return self.to_sympy(node.args[0]) * rational(node.number) * sympy.pi ** int(node.name or 0)
            case "and" | "or" | "not":
                return _ARITHMETIC[node.kind](*map(self.test, node.args))
            case "cases":
                return sympy.Piecewise(*((self.to_sympy(then), self.test(test)) for test, then in node.branches))
            case "compare" if not any(arg.kind in ("text", "flag") for arg in node.args):
                sides = [self.to_sympy(arg) for arg in node.args]
                return sympy.And(*map(sympy.Rel, sides, sides[1:], node.operators))
            case "call" if node.name in _SHARED_NAMES:
                return getattr(sympy, node.name)(*map(self.to_sympy, node.args))
        if node.kind in _WRAPPERS:
            return self.to_sympy(node.args[-1])
        if node.kind in _ARITHMETIC:
            return _ARITHMETIC[node.kind](*map(self.to_sympy, node.args))
        return self.symbol(node)

    def from_sympy(self, expression: Any) -> Node:
        """Raises ValueError for what the rule language cannot say."""
        if expression.is_Rational:
            return _number(Fraction(int(expression.p), int(expression.q)))
        if expression in self.origins:
            return self.origins[expression]
        if expression is sympy.pi:
            return Node("pi")
        if expression.is_Pow and expression.exp.is_negative:
            return Node("div", (_number(Fraction(1)), self.from_sympy(expression.base**-expression.exp)))
        args = tuple(self.from_sympy(arg) for arg in expression.args)
        name = type(expression).__name__
        if name in ("Add", "Mul", "Pow"):
            return reduce(lambda left, right: Node(name.lower(), (left, right)), args)
        if name in _SHARED_NAMES:
            return Node("call", args, name)
        raise ValueError(name)


def _number(number: Fraction) -> Node:
    text = figure(number, 30)
    if Fraction(text) == number:
        return Node("number", name=text, number=number)
    return Node("div", (_number(Fraction(number.numerator)), _number(Fraction(number.denominator))))


def sensitivity(model: Node, symbol: str, relative: bool) -> Node:
    """The model's derivative by the symbol; if relative, times the symbol over the model."""
    subject = next(node for node in model.walk() if node.kind == "name" and node.name == symbol)
    symbolic = Symbolic()
    expression, variable = symbolic.to_sympy(model), symbolic.symbol(subject)
    if any(node.kind != "name" and symbol in node.references() for node in symbolic.origins.values()):
        raise ValueError(symbol)
    if not relative:
        return symbolic.from_sympy(sympy.diff(expression, variable))
    # Factor by factor, so that whatever does not hold the symbol drops out without any simplifying.
    return symbolic.from_sympy(_relative(expression, variable))


def _relative(expression: Any, variable: Any) -> Any:
    if not expression.has(variable):
        return sympy.S.Zero
    if expression.is_Mul:
        return sympy.Add(*(_relative(factor, variable) for factor in expression.args))
    if expression.is_Pow and not expression.exp.has(variable):
        return expression.exp * _relative(expression.base, variable)
    return variable * sympy.diff(expression, variable) / expression
