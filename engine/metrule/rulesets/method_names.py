"""The names that a method's formulas may use: its groups, inputs and values."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import TypeVar

from metrule.base.faults import Fault
from metrule.base.tree import Mapping
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import RECORD, Node, all_of
from metrule.expressions.typed import FLAG, Type
from metrule.rulesets.bodies import parsed
from metrule.rulesets.entries import AlreadyReportedError, Entry, by_id, collecting
from metrule.rulesets.inputs import compile_group, compile_input, group_named, input_type
from metrule.rulesets.model import Group, Input, Method, Value
from metrule.rulesets.shared_items import OnDemand, SharedItems

T = TypeVar("T")
_OWN_SECTIONS = ("groups", "inputs", "constraints", "values", "checks", "doubts", "notes")


class MethodNames(ABC):
    def __init__(self, head: Entry, entries: dict[str, list[Entry]], shared: SharedItems, faults: list[Fault]) -> None:
        self.head = head
        self.shared = shared
        self.faults = faults
        self.signature = shared.signature
        self.entries = {
            section: by_id([e.under(shared.literal) for e in entries[section] if e.belongs_to(head.id)], faults)
            for section in _OWN_SECTIONS
        }
        groups = self.entries["groups"]
        self.groups: dict[str, Group] = self.each("groups", lambda entry: compile_group(entry, groups))
        self.fields: dict[str, Input] = self.each("inputs", lambda entry: compile_input(entry, groups, shared))
        self.inputs = {field.symbol: field for field in self.fields.values()}
        self.values: OnDemand[tuple[Value, Type]] = OnDemand(self.entries["values"], self.value, faults)
        self.shape = Method(id=head.id, decision="", groups=self.groups, inputs=self.inputs)

    @abstractmethod
    def value(self, entry: Entry) -> tuple[Value, Type]:
        """Compiles a value when a formula first names it."""

    def each(self, section: str, build: Callable[[Entry], T]) -> dict[str, T]:
        built = {}
        for name, entry in self.entries[section].items():
            with collecting(self.faults):
                built[name] = build(entry)
        return built

    def symbol(self, name: str) -> tuple[str, Type] | None:
        if name in self.values.entries:
            return name, self.values[name][1]
        if field := self.inputs.get(name) or self.fields.get(name):
            return field.symbol, input_type(field)
        if any(name in (entry.id, entry.body.text("symbol")) for entry in self.entries["inputs"].values()):
            raise AlreadyReportedError
        return None

    def ancestry(self, level: str) -> tuple[str, ...]:
        is_list = level in self.inputs and self.inputs[level].type == "numbers"
        return self.shape.ancestry(level) if level == RECORD or level in self.groups or is_list else ()

    def known(self) -> Iterable[str]:
        return [*self.inputs, *self.values.entries, *self.groups, *self.shared.known()]

    def definition(self, name: str) -> Node | None:
        return self.values[name][0].formula if name in self.values.entries else None

    def level(self, entry: Entry) -> str:
        return group_named(entry.body, "per", self.entries["groups"])

    def when(self, holder: Mapping, level: str = RECORD) -> Node | None:
        test = holder.entries.get("when")
        return Checker(self, test.place.file, level).whole(parsed(test), FLAG).node if test else None

    def applicability(self, entry: Entry, level: str) -> Node | None:
        return all_of(self.when(entry.part, level), self.when(entry.body, level))
