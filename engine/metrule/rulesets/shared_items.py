"""The tables and functions of a rule set, each compiled when it is first needed."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from typing import Generic, TypeVar

from metrule.base import limits
from metrule.base.faults import Fault, RulesError, fault
from metrule.expressions.builtins import RESERVED
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.typed import Names, Signature, Type
from metrule.rulesets.bodies import BodyCompiler, one_key
from metrule.rulesets.entries import AlreadyReportedError, Entry, unit_of
from metrule.rulesets.model import Function, Table
from metrule.rulesets.tables import compile_table, table_signature

T = TypeVar("T")


class OnDemand(Generic[T]):
    """Compiles each entry once, after those that it uses, and finds cycles. `done` is in that order."""

    def __init__(self, entries: dict[str, Entry], build: Callable[[Entry], T], faults: list[Fault]) -> None:
        self.entries = entries
        self.build = build
        self.faults = faults
        self.done: dict[str, T] = {}
        self.failed: set[str] = set()
        self.underway: list[str] = []

    def __getitem__(self, name: str) -> T:
        if name in self.done:
            return self.done[name]
        if name in self.failed:
            raise AlreadyReportedError
        place = self.entries[name].place
        if name in self.underway:
            raise RulesError(
                fault("rules.cycle", place, chain=" → ".join([*self.underway[self.underway.index(name) :], name]))
            )
        if len(self.underway) > limits.DEPENDENCY_DEPTH:
            raise RulesError(fault("rules.too-deep", place))
        self.underway.append(name)
        try:
            return self.done.setdefault(name, self.build(self.entries[name]))
        except (RulesError, AlreadyReportedError, RecursionError) as error:
            self.failed.add(name)
            self.faults += [fault("rules.too-deep", place)] if isinstance(error, RecursionError) else error.args
            raise AlreadyReportedError from None
        finally:
            self.underway.pop()


class WithLocals:
    """Names with some more in front: parameters, an unknown, or quantities that only a model has."""

    def __init__(self, outer: Names, local: dict[str, Type]) -> None:
        self.outer = outer
        self.local = local
        self.signature = outer.signature
        self.ancestry = outer.ancestry

    def symbol(self, name: str) -> tuple[str, Type] | None:
        return (name, self.local[name]) if name in self.local else self.outer.symbol(name)

    def known(self) -> Iterable[str]:
        return [*self.local, *self.outer.known()]


class SharedItems:
    def __init__(
        self, tables: dict[str, Entry], functions: dict[str, Entry], literal: Collection[str], faults: list[Fault]
    ) -> None:
        self.literal = literal
        self.tables: OnDemand[Table] = OnDemand(tables, lambda entry: compile_table(entry.under(literal)), faults)
        self.functions: OnDemand[Function] = OnDemand(functions, lambda e: self._function(e.under(literal)), faults)
        self._signatures: dict[str, Signature] = {}
        self._sizes: dict[str, int] = {}
        faults += [
            fault("rules.built-in-name", entry.place, name=entry.id)
            for entry in (*tables.values(), *functions.values())
            if entry.id in RESERVED
        ]

    def symbol(self, name: str) -> tuple[str, Type] | None:
        return None

    def ancestry(self, level: str) -> tuple[str, ...]:
        return (RECORD,) if level == RECORD else ()

    def known(self) -> Iterable[str]:
        return [*self.tables.entries, *self.functions.entries]

    def signature(self, name: str) -> Signature | None:
        if name in self.tables.entries:
            return table_signature(self.tables[name]) if self.tables[name].axes else None
        return self._signatures[self.functions[name].id] if name in self.functions.entries else None

    def expanded_size(self, formula: Node) -> int:
        return sum(1 + (self._sizes[node.name] if node.kind == "function" else 0) for node in formula.walk())

    def _function(self, entry: Entry) -> Function:
        body, declared = entry.body, entry.body.mapping("parameters")
        kinds = {"choice": Type("text"), "flag": Type("flag"), "date": Type("date")}
        types = {
            name: kinds.get(declared.text(name)) or Type(unit=unit_of(declared, name)) for name in declared.entries
        }
        wanted = Type(unit=unit_of(body)) if body.text("unit") else None
        compiler = BodyCompiler(WithLocals(self, types), entry.id, entry.place.file, RECORD, wanted)
        numeric = {name: each.unit for name, each in types.items()} if body.text("numeric") == "true" else None
        formula = compiler.body(body, one_key(body, ("formula", "cases"), entry.place), numeric)
        self._sizes[entry.id] = self.expanded_size(formula)
        if self._sizes[entry.id] > limits.EXPANDED_FORMULA_NODES:
            raise RulesError(fault("rules.too-deep", entry.place))
        self._signatures[entry.id] = Signature("function", tuple(types.values()), compiler.type)
        return Function(
            **entry.common(),
            parameters=tuple((name, declared.text(name).strip()) for name in types),
            formula=formula,
            type=compiler.type.kind,
            unit=compiler.type.unit.text,
            equation=body.text("equation"),
            source=body.text("source"),
            library=entry.library,
        )
