"""Identities among powers, roots, exponentials and logarithms, which sympy knows and the solver does not."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import sympy

from metrule.expressions.nodes import Node
from metrule.expressions.printing import visible
from metrule.expressions.symbolic import Symbolic

# sympy cannot be stopped from outside, so it is only given what is small once multiplied out.
_MOST_NODES = 120
_MOST_PRODUCTS = 400
_LARGEST_EXPONENT = 12
_BRANCHING = ("cases", "valid", "solve", "compare", "and", "or", "not", "undetermined", "not-applicable")


class _Atoms(Symbolic):
    def __init__(self, is_positive: Callable[[Node], bool]) -> None:
        super().__init__()
        self.is_positive = is_positive
        self.known: dict[Node, Any] = {}

    def symbol(self, node: Node) -> Any:
        traits = {"positive": True} if self.is_positive(node) else {"real": True}
        return self.known.setdefault(node, sympy.Symbol(f"x{len(self.known)}", **traits))


def identical(a: Node, b: Node, is_positive: Callable[[Node], bool]) -> bool:
    """Whether two formulas over the same names give the same number wherever both give one."""
    if a == b:
        return True
    if a.kind == b.kind and a.kind in ("cases", "valid", "cite") and len(a.args) == len(b.args):
        tests = slice(0, 0) if a.kind == "cite" else slice(0, None, 2)
        return a.args[tests] == b.args[tests] and all(map(identical, a.args, b.args, [is_positive] * len(a.args)))
    nodes = [*a.walk(), *b.walk()]
    if len(nodes) > _MOST_NODES or any(node.kind in _BRANCHING for node in nodes):
        return False
    if _products(a) + _products(b) > _MOST_PRODUCTS:
        return False
    atoms = _Atoms(is_positive)
    return bool(sympy.expand(atoms.to_sympy(a) - atoms.to_sympy(b)) == 0)


def _products(node: Node) -> float:
    """A bound on the number of terms that multiplying out can make."""
    sizes = [_products(arg) for arg in node.args]
    if node.kind != "pow":
        return math.prod(sizes) if node.kind in ("mul", "div") else max(sum(sizes), 1)
    figures = [abs(part.number) for part in node.args[1].walk() if part.kind in ("number", "convert")]
    exponent = math.prod(max(x, 1 / x) if x and visible(node.args[1]).args else x for x in figures)
    if exponent > _LARGEST_EXPONENT or max(sizes) > _MOST_PRODUCTS:
        return math.inf
    return float(sizes[1] * sizes[0] ** max(math.ceil(exponent), 1))
