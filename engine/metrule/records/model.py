"""A record, typed for one method."""

from __future__ import annotations

import datetime
import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from metrule.base.faults import NOWHERE, Place
from metrule.expressions.nodes import RECORD
from metrule.rulesets.model import Method, RuleSet

FORMAT = 1
Datum: TypeAlias = Fraction | bool | str | datetime.date


@dataclass(eq=False, slots=True)
class Scope:
    """The record, a member of a group, or one reading of a list.

    `inputs`, `places` and `typed` are keyed by symbol. An input that took its default has no place. `typed` keeps the
    digits of each number that came without a unit. `asides` are what its sheet held beside the inputs.
    """

    level: str = RECORD
    parent: Scope | None = None
    index: int = 0
    place: Place = NOWHERE
    inputs: dict[str, Datum] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)
    children: dict[str, list[Scope]] = field(default_factory=dict)
    asides: Sequence[object] = ()

    def add(self, level: str, place: Place = NOWHERE) -> Scope:
        members = self.children.setdefault(level, [])
        members.append(Scope(level, self, len(members), place))
        return members[-1]

    def enclosing(self, level: str) -> Scope:
        scope = self
        while scope.level != level:
            assert scope.parent is not None, "levels are checked at load"
            scope = scope.parent
        return scope

    @property
    def steps(self) -> tuple[tuple[str, int], ...]:
        """Where it is. One that only stands in for an absent member is at the place of its parent."""
        if self.parent is None:
            return ()
        real = self.level in self.parent.children
        return (*self.parent.steps, (self.level, self.index)) if real else self.parent.steps

    @property
    def path(self) -> str:
        """Such as `points.0.runs.2`; empty for the record."""
        return ".".join(f"{level}.{index}" for level, index in self.steps)

    def path_of(self, name: str) -> str:
        return f"{self.path}.{name}".removeprefix(".")

    def members(self, level: str) -> list[Scope]:
        """Every scope of the level from here down, in the record's order."""
        return [scope for scope in self.walk() if scope.level == level]

    def walk(self) -> Iterator[Scope]:
        yield self
        for members in self.children.values():
            for member in members:
                yield from member.walk()


@dataclass(frozen=True)
class Record:
    """`data` is the record as read, in plain form: enough to read it again.

    `deviations` maps a check's id to the reason. `foreign` lists fields that only other methods use.
    """

    rules: RuleSet
    method: Method
    root: Scope
    id: str = ""
    about: dict[str, str] = field(default_factory=dict)
    attested: bool = False
    deviations: dict[str, str] = field(default_factory=dict)
    foreign: tuple[str, ...] = ()
    data: dict[str, Any] = field(default_factory=dict)

    @property
    def date(self) -> datetime.date | None:
        day = self.root.inputs.get("date")
        return day if isinstance(day, datetime.date) else None

    @property
    def digest(self) -> str:
        return record_digest(self.data)


def record_digest(data: dict[str, Any]) -> str:
    canonical = json.dumps(data, sort_keys=True, ensure_ascii=False, separators=(",", ":"))
    return "sha256:" + hashlib.sha256(canonical.encode(errors="backslashreplace")).hexdigest()
