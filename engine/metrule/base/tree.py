"""A document as untyped text with places: what every reader produces."""

from __future__ import annotations

import datetime
from collections import abc
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from metrule.base import limits
from metrule.base.faults import NOWHERE, Fault, MetruleError, Place, fault


@dataclass(slots=True)
class Scalar:
    """Empty text stands for null."""

    text: str
    place: Place


@dataclass(slots=True)
class Sequence:
    items: list[Tree]
    place: Place


@dataclass(slots=True)
class Mapping:
    entries: dict[str, Tree]
    place: Place
    key_places: dict[str, Place] = field(default_factory=dict)
    # Kept, not raised, so that they are reported along with the other faults of the document.
    faults: list[Fault] = field(default_factory=list)
    # What the reader found beside the entries.
    asides: list[object] = field(default_factory=list)

    def put(self, key: str, value: Tree, place: Place) -> None:
        if key in self.entries:
            self.faults.append(fault("source.repeated-key", place, path=key, first=self.place_of(key)))
        else:
            self.entries[key] = value
            self.key_places[key] = place

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key, self.place)

    def text(self, key: str, default: str = "") -> str:
        entry = self.entries.get(key)
        return entry.text if isinstance(entry, Scalar) else default

    def mapping(self, key: str) -> Mapping:
        entry = self.entries.get(key)
        return entry if isinstance(entry, Mapping) else Mapping({}, self.place)

    def sequence(self, key: str) -> list[Tree]:
        """The entry's items; a lone entry counts as a list of one."""
        entry = self.entries.get(key)
        return [] if entry is None else entry.items if isinstance(entry, Sequence) else [entry]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(item.text for item in self.sequence(key) if isinstance(item, Scalar))

    def members(self, key: str) -> dict[str, Mapping]:
        return {name: item for name, item in self.mapping(key).entries.items() if isinstance(item, Mapping)}


Tree: TypeAlias = Scalar | Sequence | Mapping


def descend(tree: Tree) -> abc.Iterator[Tree]:
    pending = [tree]
    while pending:
        yield (node := pending.pop())
        if not isinstance(node, Scalar):
            pending.extend(reversed(node.items if isinstance(node, Sequence) else node.entries.values()))


def kept_faults(tree: Tree) -> list[Fault]:
    return [item for node in descend(tree) if isinstance(node, Mapping) for item in node.faults]


def plain(tree: Tree) -> Any:
    if isinstance(tree, Scalar):
        return tree.text
    if isinstance(tree, Sequence):
        return [plain(item) for item in tree.items]
    return {key: plain(value) for key, value in tree.entries.items()}


def from_python(data: object, place: Place = NOWHERE, depth: int = 0) -> Tree:
    """A float stands for its shortest decimal, which is what was typed."""
    if depth > limits.NESTING:
        raise MetruleError(fault("source.too-deep", place, limit=limits.NESTING))
    if isinstance(data, abc.Mapping):
        return Mapping({str(key): from_python(value, place, depth + 1) for key, value in data.items()}, place)
    if isinstance(data, abc.Iterable) and not isinstance(data, str | bytes):
        return Sequence([from_python(item, place, depth + 1) for item in data], place)
    if isinstance(data, bool):
        return Scalar("true" if data else "false", place)
    if isinstance(data, datetime.datetime):
        data = data.date()
    if isinstance(data, int) and data.bit_length() > 4096:
        return Scalar("inf", place)
    return Scalar("" if data is None else str(data), place)
