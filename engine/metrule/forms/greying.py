"""An input's `when` as a spreadsheet formula, so that a form can grey out what does not apply."""

from __future__ import annotations

from metrule.expressions.nodes import Node
from metrule.forms.outline import Box
from metrule.rulesets.model import Method

# The limit of a formula in Excel.
_LONGEST = 8000


def ruled_out(when: Node, method: Method, cells: dict[str, tuple[str, Box]]) -> str | None:
    """A formula that is true once the choices made in `cells`, by symbol, show `when` to be false."""

    def any_of(symbol: str, words: set[str], among: bool) -> str | None:
        if symbol not in cells:
            return None
        address, box = cells[symbol]
        shown = [text.replace('"', '""') for word, text in box.choices.items() if (word in words) == among]
        return _joined("OR", [f'{address}="{text}"' for text in shown])

    def surely(node: Node, truth: bool) -> str | None:
        if node.kind == "not":
            return surely(node.args[0], not truth)
        if node.kind in ("and", "or"):
            return _joined("AND" if (node.kind == "and") == truth else "OR", [surely(arg, truth) for arg in node.args])
        if node.kind == "name" and node.name in method.values:
            value = method.values[node.name]
            return None if value.when else surely(value.formula, truth)
        if node.kind == "name":
            return any_of(node.name, {"true"}, truth)
        is_test = node.kind in ("in", "not-in") or (node.kind == "compare" and node.name in ("==", "!="))
        if is_test and node.args[0].kind == "name" and all(arg.kind == "text" for arg in node.args[1:]):
            positive = node.kind == "in" or node.name == "=="
            return any_of(node.args[0].name, {arg.name for arg in node.args[1:]}, positive == truth)
        return None

    formula = surely(when, False)
    return formula if formula and len(formula) < _LONGEST else None


def _joined(function: str, parts: list[str | None]) -> str | None:
    """None stands for what can never be known to hold."""
    known = [part for part in parts if part]
    if not known or (function == "AND" and len(known) < len(parts)):
        return None
    return known[0] if len(known) == 1 else f"{function}({','.join(known)})"
