"""Compile the source of a rule set, under its adopted or its literal readings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from metrule.base.faults import Fault, RulesError, fault, not_among
from metrule.base.tree import plain
from metrule.rulesets.entries import SECTIONS, SECTIONS_OF_THE_SET, Entry, by_id, collecting, frozen, gather, scalar
from metrule.rulesets.inputs import check_about_heading, date_at
from metrule.rulesets.layouts import LayoutCompiler, unknown_methods
from metrule.rulesets.methods import MethodCompiler
from metrule.rulesets.model import About, Item, LedgerEntry, Method, Reading, RuleSet
from metrule.rulesets.rule_files import Source, wording
from metrule.rulesets.shared_items import SharedItems
from metrule.rulesets.validation import validate

_PATCHABLE = ("tables", "functions", "values", "checks")
# A literal reading may change what an item computes, never what it is.
_FIXED_KEYS = (
    "name",
    "per",
    "for",
    "unit",
    "parameters",
    "only_if_verdict",
    "printed",
    "plausible",
    "waivable",
    "supports",
)


def compile_source(source: Source, printed: bool = False) -> RuleSet:
    return _Compiler(source, printed).compile()


class _Compiler:
    def __init__(self, source: Source, printed: bool) -> None:
        self.source = source
        self.printed = printed
        self.faults: list[Fault] = []
        self.entries = gather(source)
        own = {section: [e for e in self.entries[section] if not e.built_in] for section in SECTIONS_OF_THE_SET}
        self.unique = {section: by_id(entries, self.faults) for section, entries in own.items()}
        # A set may reword a built-in heading.
        self.unique["about"] = {entry.id: entry for entry in self.entries["about"]}
        by_id(self.entries["tables"] + self.entries["functions"], self.faults)
        self.patched = [(kind, entry) for kind in _PATCHABLE for entry in self.entries[kind] if entry.patches()]
        self.evaluable = {reading for _, entry in self.patched for reading in entry.patches()}
        self.literal = self.evaluable if printed else set()
        methods = source.header.mapping("methods")
        self.heads = [
            Entry(name, body, methods.place_of(name), source.header)
            for name, body in source.header.members("methods").items()
        ]

    def stop_on_faults(self) -> None:
        if self.faults:
            raise RulesError(*sorted(self.faults, key=lambda f: f.place))

    def shared(self, literal: set[str]) -> SharedItems:
        shared = SharedItems(self.unique["tables"], self.unique["functions"], literal, self.faults)
        for items in (shared.tables, shared.functions):
            for name in items.entries:
                with collecting(self.faults):
                    items[name]
        return shared

    def compile(self) -> RuleSet:
        header, in_force = self.source.header, self.source.header.mapping("in_force")
        self.check_method_names()
        self.check_patches()
        for day in in_force.entries.values():
            with collecting(self.faults):
                date_at(scalar(day))
        self.stop_on_faults()
        shared, methods, compilers = self.shared(self.literal), {}, {}
        for head in self.heads:
            with collecting(self.faults):
                compilers[head.id] = MethodCompiler(head, self.entries, shared, self.faults)
                methods[head.id] = compilers[head.id].compile()
        self.stop_on_faults()
        documents, about = self.unique["documents"], list(self.unique["about"])
        for entry in self.entries["inputs"]:
            check_about_heading(entry, about)
        layouts = {name: LayoutCompiler(compilers[name], methods[name], documents, about).compile() for name in methods}
        others = {reading: self.shared(self.literal ^ {reading}) for reading in sorted(self.evaluable)}
        for head in self.heads:
            with collecting(self.faults):
                methods[head.id] = self.completed(methods[head.id], head, shared, others)
        self.stop_on_faults()
        return RuleSet(
            family=header.text("id"),
            edition=header.text("edition"),
            code=header.text("code"),
            title=wording(header, "title"),
            status=header.text("status"),
            revision=int(header.text("revision")),
            digest=self.source.digest(self.printed),
            printed=self.printed,
            in_force_from=in_force.text("from"),
            in_force_until=in_force.text("until"),
            figures_outrank_words=header.text("figures_outrank_words") == "true",
            replaces=header.texts("replaces"),
            imports=header.texts("imports"),
            folder=str(self.source.folder),
            methods=methods,
            tables=shared.tables.done,
            functions=shared.functions.done,
            about={n: About(**e.common(), aliases=e.body.texts("aliases")) for n, e in self.unique["about"].items()},
            readings={name: self.reading(entry) for name, entry in self.unique["readings"].items()},
            ledger={name: _ledger_entry(entry) for name, entry in self.unique["ledger"].items()},
            documents={name: frozen(plain(entry.body)) for name, entry in documents.items()},
            layouts=layouts,
        )

    def reading(self, entry: Entry) -> Reading:
        texts: dict[str, Any] = {key: wording(entry.body, key) for key in ("printed", "adopted", "reason")}
        return Reading(**entry.common(), **texts, evaluable=entry.id in self.evaluable)

    def check_method_names(self) -> None:
        names = [head.id for head in self.heads]
        self.faults += unknown_methods(self.unique["documents"], names)
        holders = [*self.source.parts.values(), *(e.body for section in SECTIONS for e in self.entries[section])]
        for name in (scalar(each) for holder in holders for each in holder.sequence("for")):
            if name.text not in names:
                self.faults.append(not_among("rules.unknown-method", name.place, name.text, names))

    def check_patches(self) -> None:
        readings = self.unique["readings"]
        for section, entry in self.patched:
            for name, patch in entry.patches().items():
                if name not in readings:
                    self.faults.append(not_among("rules.unknown-reading", patch.place, name, readings))
                self.faults += [
                    fault("rules.fixed-key", patch.place_of(k), key=k) for k in _FIXED_KEYS if k in patch.entries
                ]
                self.faults += validate(entry.under({name}).body, section.removesuffix("s"))

    def completed(self, method: Method, head: Entry, shared: SharedItems, others: dict[str, SharedItems]) -> Method:
        """The method with the tables and functions that it uses, and its items under each other reading."""
        alternatives = {reading: self.alternative(method, head, reading, other) for reading, other in others.items()}
        own = [*method.inputs.values(), *method.constraints.values(), *method.values.values()]
        changed = [item for items in alternatives.values() for item in items]
        used = _used([*own, *method.checks.values(), *method.notes.values(), *changed], [shared, *others.values()])
        for reading, other in others.items():
            candidates = (*other.tables.done.values(), *other.functions.done.values())
            alternatives[reading] += [item for item in candidates if item.id in used and reading in item.readings]
        return replace(
            method,
            tables={name: table for name, table in shared.tables.done.items() if name in used},
            functions={name: function for name, function in shared.functions.done.items() if name in used},
            alternatives={reading: tuple(items) for reading, items in alternatives.items() if items},
        )

    def alternative(self, method: Method, head: Entry, reading: str, shared: SharedItems) -> list[Item]:
        # A budget holds the derivatives of other items and `lowest` the rows of a table, so they change with those.
        tables = {table.id for table in shared.tables.done.values() if reading in table.readings}
        listing = {e.id for e in self.entries["values"] if e.body.mapping("lowest").text("row_of") in tables}
        values = [v for v in method.values.values() if reading in v.readings or v.budget or v.id in listing]
        checks = [check for check in method.checks.values() if reading in check.readings]
        if not (values or checks):
            return []
        compiler = MethodCompiler(head, self.entries, shared, self.faults)
        items: list[Item] = [new for value in values if (new := compiler.values[value.id][0]) != value]
        return items + [replace(compiler.check(compiler.entries["checks"][c.id]), supports=c.supports) for c in checks]


def _used(items: Iterable[Item], variants: list[SharedItems]) -> set[str]:
    used: set[str] = set()
    pending = [name for item in items for name in item.references]
    while pending:
        if (name := pending.pop()) not in used:
            used.add(name)
            functions = [shared.functions.done[name] for shared in variants if name in shared.functions.done]
            pending += [n.name for f in functions for n in f.formula.walk() if n.kind in ("table", "function")]
    return used


def _ledger_entry(entry: Entry) -> LedgerEntry:
    body = entry.body
    return LedgerEntry(
        **entry.common("title"),
        encoded=body.texts("encoded"),
        inspected=body.texts("inspected"),
        omitted=body.text("omitted"),
    )
