"""Formula text to a tree. Python's parser finds the structure; nothing is evaluated, and only a whitelist is kept."""

from __future__ import annotations

import ast
import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from metrule.base import limits
from metrule.base.faults import NOWHERE, Place, RulesError, fault, shortened
from metrule.base.wording import Text, say
from metrule.expressions.decimals import UNSIGNED, read_decimal
from metrule.expressions.nodes import Node

KEYWORDS = frozenset({"and", "or", "not", "in"})
_TOKEN = re.compile(
    rf"""(?P<space>\s+)|(?P<number>{UNSIGNED})|(?P<word>[A-Za-z_µΑ-ω][A-Za-z0-9_Α-ω]*)|(?P<text>"[^"]*"|'[^']*')"""
    r"|(?P<unit>\[[^\[\]]*\]|%|°C?|℃)|(?P<operator>\*\*|[<>=!]=|[-+*/<>(),])"
)
_MEANT = {"^": "**", "=": "==", "×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_MEANT |= {"“": '"', "”": '"', "‘": '"', "’": '"', "、": ",", "。": ".", "&": "and", "²": "**2", "³": "**3"}
_MEANT |= {"|": "Abs(x)", "√": "sqrt(x)", "{": "(", "}": ")", "【": "(", "】": ")"}
_ARITHMETIC = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_WHOLE_WORDS = ("undetermined", "not-applicable", "otherwise")


@dataclass(frozen=True, slots=True)
class _Token:
    kind: str
    text: str
    offset: int


@lru_cache(maxsize=8192)
def parse(text: str, place: Place = NOWHERE) -> Node:
    """The unchecked tree of a formula that starts at `place`."""
    if text.strip() in _WHOLE_WORDS:
        return Node(text.strip(), line=place.line, column=place.column)
    return _Parser(text, place).parse()


class _Parser:
    def __init__(self, text: str, place: Place) -> None:
        self.text = text
        self.place = place
        self.tokens: list[_Token] = []
        self.offsets: list[int] = []

    def error(self, code: str, offset: int, mend: Text | None = None, **parts: Any) -> RulesError:
        place = replace(self.place, column=self.place.column + offset)
        return RulesError(fault(f"formula.{code}", place, mend=mend, **parts))

    def parse(self) -> Node:
        if len(self.text) > limits.FORMULA_CHARACTERS:
            raise self.error("too-long", 0, limit=limits.FORMULA_CHARACTERS)
        self.scan()
        try:
            tree = ast.parse(self.skeleton(), mode="eval")
        except SyntaxError as error:
            raise self.error("syntax", self.offset((error.offset or len(self.offsets)) - 1)) from None
        except (RecursionError, MemoryError):
            raise self.error("too-deep", 0, limit=limits.FORMULA_DEPTH) from None
        return self.build(tree.body, 0)

    def offset(self, position: int) -> int:
        return self.offsets[min(position, len(self.offsets) - 1)] if self.offsets else 0

    def scan(self) -> None:
        position, opened = 0, []
        while position < len(self.text):
            match = _TOKEN.match(self.text, position)
            if match is None:
                raise self.stray(position)
            if match.group() == "(":
                opened.append(position)
                if len(opened) > limits.FORMULA_DEPTH:
                    raise self.error("too-deep", position, limit=limits.FORMULA_DEPTH)
            elif match.group() == ")":
                if not opened:
                    raise self.error("unopened", position)
                opened.pop()
            if match.lastgroup != "space":
                self.add(_Token(match.lastgroup or "", match.group(), position))
            position = match.end()
        if opened:
            raise self.error("unclosed", opened[-1], say("formula.mend-unclosed"))

    def stray(self, position: int) -> RulesError:
        character = self.text[position]
        narrow = unicodedata.normalize("NFKC", character)
        meant = _MEANT.get(character) or (narrow if narrow != character and narrow.isascii() else None)
        mend = say("formula.mend-write", text=meant) if meant else None
        return self.error("character", position, mend, character=shortened(character))

    def add(self, token: _Token) -> None:
        last = self.tokens[-1] if self.tokens else _Token("operator", "", 0)
        takes_unit = last.kind == "number" or last.text == ")"
        if token.text in KEYWORDS:
            token = replace(token, kind="operator")
        elif token.kind == "word" and takes_unit:
            if last.offset + len(last.text) == token.offset and last.text == ")":
                raise self.error("no-operator", token.offset, text=token.text)
            token = replace(token, kind="unit")
        elif token.kind == "unit" and not takes_unit:
            raise self.error("misplaced-unit", token.offset, text=shortened(token.text))
        elif (token.kind in ("word", "number", "text") and (last.kind != "operator" or last.text == ")")) or (
            token.text == "(" and (takes_unit or last.kind in ("unit", "text"))
        ):
            raise self.error("no-operator", token.offset, text=shortened(token.text))
        self.tokens.append(token)

    def skeleton(self) -> str:
        """Python source with a placeholder for each operand, and a unit as a subscript, which binds tightest."""
        parts = []
        for index, token in enumerate(self.tokens):
            part = token.text if token.kind == "operator" else f"[_{index}]" if token.kind == "unit" else f"_{index}"
            parts.append(part)
            self.offsets += [token.offset] * (len(part) + 1)
        return " ".join(parts)

    def token(self, tree: ast.Name) -> _Token:
        return self.tokens[int(tree.id[1:])]

    def build(self, tree: ast.expr, depth: int) -> Node:
        offset = self.offset(tree.col_offset)
        if depth > limits.FORMULA_DEPTH:
            raise self.error("too-deep", offset, limit=limits.FORMULA_DEPTH)
        node = self.shape(tree, depth + 1)
        if node is None:
            raise self.error("syntax", offset)
        return replace(node, line=self.place.line, column=self.place.column + offset)

    def shape(self, tree: ast.expr, depth: int) -> Node | None:
        def built(*trees: ast.expr) -> tuple[Node, ...]:
            return tuple(self.build(each, depth) for each in trees)

        match tree:
            case ast.Name():
                return self.operand(self.token(tree))
            case ast.Subscript(value, ast.Name() as unit_token):
                (inner,), unit = built(value), self.token(unit_token).text.strip("[]").strip()
                is_figure = inner.kind == "number" and not inner.unit
                return replace(inner, unit=unit) if is_figure else Node("tag", (inner,), unit=unit)
            case ast.UnaryOp(ast.UAdd(), operand):
                return built(operand)[0]
            case ast.UnaryOp(ast.USub() | ast.Not() as operator, operand):
                return Node("not" if isinstance(operator, ast.Not) else "neg", built(operand))
            case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
                return Node(_ARITHMETIC[type(operator)], built(left, right))
            case ast.BoolOp(operator, values):
                return Node("and" if isinstance(operator, ast.And) else "or", built(*values))
            case ast.Compare(left, [ast.In() | ast.NotIn() as operator], [right]):
                options = right.elts if isinstance(right, ast.Tuple) else [right]
                return Node("in" if isinstance(operator, ast.In) else "not-in", built(left, *options))
            case ast.Compare(left, operators, rest) if all(type(each) in _RELATIONS for each in operators):
                return Node("compare", built(left, *rest), " ".join(_RELATIONS[type(each)] for each in operators))
            case ast.Call(ast.Name() as function, args, []) if self.token(function).kind == "word":
                return Node("call", built(*args), self.token(function).text)
        return None

    def operand(self, token: _Token) -> Node:
        if token.kind == "text":
            return Node("text", name=token.text[1:-1])
        if token.kind == "number":
            try:
                return Node("number", name=token.text, number=read_decimal(token.text))
            except ValueError:
                bounds = {"digits": limits.NUMBER_DIGITS, "exponent": limits.DECIMAL_EXPONENT}
                raise self.error("number-bounds", token.offset, None, text=shortened(token.text), **bounds) from None
        if token.text in ("True", "False", "true", "false"):
            return Node("flag", name=token.text.title())
        return Node("pi") if token.text in ("pi", "π") else Node("name", name=token.text)
