"""What the checker knows of a formula, and of the names around it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Protocol

from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.units import PLAIN, Unit


@dataclass(frozen=True, slots=True)
class Type:
    """`kind` is number, flag, text or date; `any` for a result that is never there. `options` are a choice's words."""

    kind: str = "number"
    unit: Unit = PLAIN
    level: str = RECORD
    options: tuple[str, ...] = ()


FLAG = Type("flag")


@dataclass(frozen=True, slots=True)
class Typed:
    node: Node
    type: Type = field(default_factory=Type)


@dataclass(frozen=True, slots=True)
class Signature:
    kind: str
    parameters: tuple[Type, ...]
    result: Type


class Names(Protocol):
    """The names that a formula may use."""

    def symbol(self, name: str) -> tuple[str, Type] | None:
        """The symbol that the name stands for, and its type."""

    def signature(self, name: str) -> Signature | None: ...

    def ancestry(self, level: str) -> tuple[str, ...]:
        """The levels from the record down to this one; empty if there is no such level."""

    def known(self) -> Iterable[str]: ...


def converted(node: Node, source: Unit, target: Unit) -> Node:
    if source.scale == target.scale and source.pi == target.pi:
        return node
    pi_power = source.pi - target.pi
    factor = source.scale / target.scale
    name = str(pi_power) if pi_power else ""
    return Node("convert", (node,), name, factor, target.text, line=node.line, column=node.column)


def literal(node: Node) -> Fraction | None:
    """The value of a signed number written without a unit."""
    if node.kind == "neg":
        inner = literal(node.args[0])
        return None if inner is None else -inner
    return node.number if node.kind == "number" and not node.unit else None
