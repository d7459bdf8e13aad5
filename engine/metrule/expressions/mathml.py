"""Formulas as MathML, which browsers typeset with no script or font of ours."""

from __future__ import annotations

from html import escape
from typing import NamedTuple

from metrule.base.wording import Lang, say
from metrule.expressions.nodes import Node
from metrule.expressions.printing import CALLS, needs_brackets, split_symbol, visible
from metrule.expressions.units import display_unit

SIGNS = {"add": "+", "sub": "−", "mul": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not-in": "∉"}
_SPACE = '<mspace width="0.3em"></mspace>'
# In letters. A fraction, root or bracket that is wider is written along the line, where it can wrap.
_WIDEST = 64
_WORD_WIDTHS = {"given": 9, "not": 4, "text": 2}


class _Style(NamedTuple):
    lang: Lang
    widest: int


def to_mathml(node: Node, lang: Lang = "en", widest: int = _WIDEST) -> str:
    """One `math` element for each top-level term, so that a long formula can wrap."""
    style = _Style(lang, widest)
    return "".join(f'<math displaystyle="true"><mrow>{piece}</mrow></math> ' for piece in _pieces(node, style)).strip()


def symbol_mathml(symbol: str) -> str:
    return f"<math>{_symbol(symbol)}</math>"


def _leaf(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text)}</{tag}>"


def _sign(key: str) -> str:
    return f'<mo form="infix">{escape(SIGNS.get(key, key))}</mo>'


def _word(key: str, style: _Style) -> str:
    return _SPACE + _leaf("mtext", say(f"result.word-{key}")(style.lang)) + _SPACE


def _symbol(symbol: str) -> str:
    base, subscript = split_symbol(symbol)
    return f"<msub>{_leaf('mi', base)}{_leaf('mi', subscript)}</msub>" if subscript else _leaf("mi", base)


def _unit(unit: str) -> str:
    shown = display_unit(unit)
    return ("" if shown in ("", "°") else _SPACE) + (_leaf("mtext", shown) if shown else "")


def _number(node: Node) -> str:
    digits, _, exponent = node.name.lower().replace("-", "−").partition("e")
    if not exponent:
        return _leaf("mn", digits) + _unit(node.unit)
    power = f"<msup><mn>10</mn>{_leaf('mn', exponent.lstrip('+'))}</msup>"
    return ("" if digits == "1" else _leaf("mn", digits) + _sign("mul")) + power + _unit(node.unit)


def _fenced(inner: str, left: str = "(", right: str = ")") -> str:
    return f"<mrow><mo>{left}</mo>{inner}<mo>{right}</mo></mrow>"


def _width(node: Node) -> int:
    node = visible(node)
    widths = [_width(arg) for arg in node.args]
    if node.kind == "div":
        return max(widths)
    between = 5 if node.kind in ("and", "or") else 2
    own = len(node.name) + len(node.unit) + bool(node.unit) + _WORD_WIDTHS.get(node.kind, 0)
    return sum(widths) + between * max(len(widths) - 1, 0) + own


def _bracketed(node: Node, style: _Style, brackets: str = "()", head: str = "", power: str = "") -> list[str]:
    if _width(node) <= style.widest:
        whole = _fenced(_row(node, style), *brackets)
        return [head + (f"<msup>{whole}{power}</msup>" if power else whole)]
    left, right = (f'<mo stretchy="false">{bracket}</mo>' for bracket in brackets)
    pieces = _pieces(node, style)
    pieces[0] = head + left + pieces[0]
    pieces[-1] += f"<msup>{right}{power}</msup>" if power else right
    return pieces


def _quotient(node: Node, style: _Style) -> list[str]:
    if _width(node) <= style.widest:
        return [f"<mfrac>{_row(node.args[0], style)}{_row(node.args[1], style)}</mfrac>"]
    above, below = (_bracketed(arg, style) if visible(arg).args else _pieces(arg, style) for arg in node.args)
    return [*above, _sign("÷") + below[0], *below[1:]]


def _power(node: Node, style: _Style) -> list[str]:
    if _width(node.args[0]) > style.widest:
        return _bracketed(node.args[0], style, power=_row(node.args[1], style))
    return [f"<msup><mrow>{''.join(_operand(node, 0, style))}</mrow>{_row(node.args[1], style)}</msup>"]


def _row(node: Node, style: _Style) -> str:
    return f"<mrow>{''.join(_pieces(node, style))}</mrow>"


def _operand(parent: Node, index: int, style: _Style) -> list[str]:
    child = visible(parent.args[index])
    stacked = child.kind == "div" and parent.kind != "pow" and _width(child) <= style.widest
    powered = parent.kind == "pow" and child.kind == "number" and "e" in child.name.lower()
    if powered or (needs_brackets(parent, index) and not stacked):
        return _bracketed(child, style)
    return _pieces(child, style)


def _infix(node: Node, signs: list[str], style: _Style) -> list[str]:
    pieces = _operand(node, 0, style)
    for index, sign in enumerate(signs, 1):
        first, *rest = _operand(node, index, style)
        pieces += [sign + first, *rest]
    return pieces


def _listed(head: str, nodes: tuple[Node, ...], style: _Style, brackets: str = "()") -> list[str]:
    if len(nodes) <= 1:
        return _bracketed(nodes[0], style, brackets, head) if nodes else [head + _fenced("", *brackets)]
    left, right = (f'<mo stretchy="false">{bracket}</mo>' for bracket in brackets)
    pieces: list[str] = []
    for index, node in enumerate(nodes, 1):
        pieces += [_row(node, style)] if _width(node) <= style.widest else _pieces(node, style)
        pieces[-1] += "<mo>,</mo>" if index < len(nodes) else right
    # Long names called within each other may break after the bracket.
    if visible(nodes[0]).kind in CALLS and _width(nodes[0]) > style.widest // 2:
        return [head + left, *pieces]
    return [head + left + pieces[0], *pieces[1:]]


def _call(node: Node, style: _Style) -> list[str]:
    if node.kind == "call" and node.name == "sqrt":
        if _width(node.args[0]) > style.widest:
            return _bracketed(node.args[0], style, head=_leaf("mtext", "√"))
        return [f"<msqrt>{_row(node.args[0], style)}</msqrt>"]
    if node.kind == "call" and node.name == "Abs":
        return _bracketed(node.args[0], style, "||")
    name = "ln" if (node.kind, node.name) == ("call", "log") else node.name
    return _listed(_leaf("mtext", name), node.args, style)


def _atom(node: Node, style: _Style) -> str:
    match node.kind:
        case "number":
            return _number(node)
        case "name" | "members" | "pi":
            return _symbol(node.name or "pi")
        case "text":
            return _leaf("mtext", f"“{node.name}”")
        case "given":
            return _word("given", style) + _fenced(_symbol(node.name))
    return _word(node.name.lower() if node.kind == "flag" else node.kind, style)


def _pieces(node: Node, style: _Style) -> list[str]:
    node = visible(node)
    if node.kind in CALLS:
        return _call(node, style)
    match node.kind:
        case "tag":
            *rest, last = _bracketed(node.args[0], style)
            return [*rest, last + _unit(node.unit)]
        case "neg" | "not":
            first, *rest = _operand(node, 0, style)
            return [("<mo>−</mo>" if node.kind == "neg" else _word("not", style)) + first, *rest]
        case "add" | "sub" | "mul" | "compare":
            return _infix(node, [_sign(operator) for operator in node.operators or [node.kind]], style)
        case "and" | "or":
            return _infix(node, [_word(node.kind, style)] * (len(node.args) - 1), style)
        case "in" | "not-in":
            return _listed(_row(node.args[0], style) + _sign(node.kind), node.args[1:], style, "{}")
        case "div" | "pow":
            return (_quotient if node.kind == "div" else _power)(node, style)
        case "cases":
            rows = "".join(
                f"<mtr><mtd>{_row(then, style)}</mtd><mtd>{_row(test, style)}</mtd></mtr>"
                for test, then in node.branches
            )
            return [f'<mo>{{</mo><mtable displaystyle="true">{rows}</mtable>']
        case "valid":
            return [*_pieces(node.args[1], style), _word("valid", style), *_pieces(node.args[0], style)]
        case "solve":
            bracket = Node("compare", (node.args[2], Node("name", name=node.name), node.args[3]), "<= <=")
            equation = _pieces(Node("compare", node.args[:2], "=="), style)
            return [_word("root-of", style), *equation, _word("within", style), *_pieces(bracket, style)]
    return [_atom(node, style)]
