"""Formulas as text, in the order and grouping in which they were written."""

from __future__ import annotations

from metrule.expressions.nodes import Node

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau "
    "upsilon phi chi psi omega"
)
GREEK = {name: chr(0x3B1 + index) for index, name in enumerate(_GREEK_NAMES.split())}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()}
OPERATORS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "pow": "**", "and": "and", "or": "or"}
CALLS = ("call", "aggregate", "table", "function")
_UNPRINTED = ("convert", "bare", "numeric", "cite")
_BINDING = {"cases": 0, "valid": 0, "solve": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "not-in": 4}
_BINDING |= {"add": 5, "sub": 5, "mul": 6, "div": 6, "neg": 7, "pow": 8}
_ATOM = 9
_FORMS = {"text": '"{name}"', "given": "given({name})", "neg": "-{}", "not": "not {}", "pow": "{}**{}"}
_FORMS |= {"valid": "{1} (valid: {0})", "solve": "solve({} == {}, {} <= {name} <= {})"}
_FORMS |= dict.fromkeys(("name", "flag", "members"), "{name}")


def visible(node: Node) -> Node:
    """The node without the wrappers that are never printed."""
    while node.kind in _UNPRINTED:
        node = node.args[0]
    return node


def needs_brackets(parent: Node, index: int) -> bool:
    """Whether the parent's argument must be bracketed to keep its grouping."""
    child = visible(parent.args[index])
    negative = child.kind == "neg" or (child.kind == "number" and child.name.startswith("-"))
    outer, inner = _BINDING.get(parent.kind, _ATOM), _BINDING["neg"] if negative else _BINDING.get(child.kind, _ATOM)
    if parent.kind == "pow":
        return inner <= outer or child.kind == "tag" or (child.kind == "number" and bool(child.unit))
    if parent.kind in ("add", "sub", "mul", "div"):
        return inner < outer or (index > 0 and (inner == outer or negative))
    return inner <= outer


def split_symbol(symbol: str) -> tuple[str, str]:
    """`Delta_p_max` as Δp and max. A long name made of words stays whole."""
    parts = [GREEK.get(part, part) for part in symbol.split("_")]
    if parts[0] == "Δ" and len(parts) > 1:
        parts[:2] = [parts[0] + parts[1]]
    return (parts[0], ",".join(parts[1:])) if len(parts[0]) <= 3 else (symbol, "")


def _with_unit(text: str, unit: str) -> str:
    if not unit:
        return text
    simple = unit == "%" or (unit.isalpha() and unit != "in")
    return f"{text} {unit}" if simple else f"{text} [{unit}]"


def to_text(node: Node) -> str:
    """In the syntax of rule files."""
    node = visible(node)
    plain = [to_text(arg) for arg in node.args]
    if node.kind in CALLS:
        return f"{node.name}({', '.join(plain)})"
    args = [f"({text})" if needs_brackets(node, index) else text for index, text in enumerate(plain)]
    if node.kind in _FORMS:
        return _FORMS[node.kind].format(*(plain if node.kind in ("valid", "solve") else args), name=node.name)
    match node.kind:
        case "number":
            return _with_unit(node.name, node.unit)
        case "tag":
            return _with_unit(f"({plain[0]})", node.unit)
        case "compare":
            return args[0] + "".join(f" {sign} {arg}" for sign, arg in zip(node.operators, args[1:], strict=True))
        case "in" | "not-in":
            return f"{args[0]} {node.kind.replace('-', ' ')} ({', '.join(plain[1:])})"
        case "cases":
            return "{" + "; ".join(f"{test}: {then}" for test, then in zip(plain[::2], plain[1::2], strict=True)) + "}"
    return f" {OPERATORS[node.kind]} ".join(args) if node.args else node.kind
