"""Compile one method: its values, checks, constraints and notes."""

from __future__ import annotations

from dataclasses import replace

from metrule.base.faults import Fault, RulesError, fault, not_among
from metrule.base.tree import Scalar
from metrule.expressions.checker import Checker
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.parser import KEYWORDS
from metrule.expressions.typed import FLAG, Type
from metrule.rulesets.bodies import BodyCompiler, one_key, parsed
from metrule.rulesets.contradictions import uncontradicted
from metrule.rulesets.counts import Counts
from metrule.rulesets.doubts import DoubtCompiler
from metrule.rulesets.entries import AlreadyReportedError, Entry, collecting, repeated, scalar
from metrule.rulesets.method_names import MethodNames
from metrule.rulesets.model import Check, Constraint, Input, Item, Method, Note, Value
from metrule.rulesets.partial import partial_test
from metrule.rulesets.rule_files import wording
from metrule.rulesets.shared_items import SharedItems
from metrule.rulesets.values import compile_value

_RESERVED = KEYWORDS | {"pi", "π", "True", "False", "true", "false", "otherwise", "undetermined"}


class MethodCompiler(MethodNames):
    def __init__(self, head: Entry, entries: dict[str, list[Entry]], shared: SharedItems, faults: list[Fault]) -> None:
        super().__init__(head, entries, shared, faults)
        self.counts = Counts(self.definition)
        self.figures_first = head.part.text("figures_outrank_words") == "true"

    def value(self, entry: Entry) -> tuple[Value, Type]:
        return compile_value(entry, self)

    def check(self, entry: Entry) -> Check:
        body, per = entry.body, self.level(entry)
        compiler = BodyCompiler(self, entry.id, entry.place.file, per, FLAG)
        require = compiler.body(body, one_key(body, ("require", "cases"), entry.place))
        attestable = body.text("level") == "condition" and body.text("attestable") != "false"
        attestable = attestable and not any(map(self.counts.is_count, require.walk()))
        for key in ("waivable", "supports"):
            if key in body.entries and body.text("level") != "condition":
                raise RulesError(fault("doubt.only-conditions", body.place_of(key), key=key))
        return Check(
            **entry.common("text"),
            level=body.text("level"),
            require=require,
            per=per,
            when=self.applicability(entry, per),
            otherwise=wording(body, "otherwise"),
            attestable=attestable,
            figures_first=attestable and self.figures_first,
            waivable=body.text("waivable") != "false",
        )

    def all_checks(self, method: Method) -> dict[str, Check]:
        """The text's checks, each with what rests on it, and then the doubts."""
        checks = {name: self.completed(check, method) for name, check in method.checks.items()}
        for doubt in DoubtCompiler(self).all():
            if (first := checks.setdefault(doubt.id, doubt)) is not doubt:
                self.faults.append(fault("rules.repeated-id", doubt.place, name=doubt.id, first=first.place))
        return checks

    def completed(self, check: Check, method: Method) -> Check:
        """With what depends on the rest of the method."""
        body = self.entries["checks"][check.id].body
        # Most conditions gain nothing by it, and then a diff should see no change.
        if check.figures_first and uncontradicted(method, check.require) == partial_test(method, check.require):
            check = replace(check, figures_first=False)
        for name in map(scalar, body.sequence("supports")):
            if name.text not in self.entries["checks"]:
                self.faults.append(not_among("formula.unknown-name", name.place, name.text, self.entries["checks"]))
        if "supports" in body.entries:
            return replace(check, supports=tuple(sorted(body.texts("supports"))))
        is_inferred = self.figures_first and check.can_be_waived
        return replace(check, supports=self.counts.resting_on(method, check)) if is_inferred else check

    def constraint(self, entry: Entry) -> Constraint:
        name = scalar(entry.body.entries["field"])
        named = [field for field in self.inputs.values() if name.text in (field.id, field.symbol, field.field)]
        if not named:
            self.symbol(name.text)
            raise RulesError(not_among("formula.unknown-name", name.place, name.text, self.fields))
        per = self.level(entry) if "per" in entry.body.entries else named[0].per
        subject = next((field for field in named if field.per == per), named[0])
        require = Checker(self, entry.place.file, per).whole(parsed(entry.body.entries["require"]), FLAG).node
        when = self.applicability(entry, per)
        return Constraint(**entry.common("text"), subject=subject.symbol, require=require, per=per, when=when)

    def note(self, entry: Entry) -> Note:
        per, kind = self.level(entry), entry.body.text("kind", "remark")
        return Note(**entry.common("text"), kind=kind, per=per, when=self.applicability(entry, per))

    def shown_input(self, entry: Entry) -> Input:
        if entry.id not in self.fields:
            raise AlreadyReportedError
        return replace(self.fields[entry.id], when=self.applicability(entry, self.fields[entry.id].per))

    def compile(self) -> Method:
        body = self.head.body
        if len(self.groups) < len(self.entries["groups"]):
            raise AlreadyReportedError
        self.find_clashes()
        self.each("values", lambda entry: self.values[entry.id])
        method = Method(
            **self.head.common(),
            decision=body.text("decision"),
            groups=self.groups,
            inputs={field.symbol: field for field in self.each("inputs", self.shown_input).values()},
            constraints=self.each("constraints", self.constraint),
            values={name: value for name, (value, _) in self.values.done.items()},
            checks=self.each("checks", self.check),
            notes=self.each("notes", self.note),
        )
        method = replace(method, checks=self.all_checks(method))
        self.find_misuses(method)
        columns = body.mapping("columns")
        return replace(
            method,
            summary=self.listed([scalar(each) for each in body.sequence("summary")], RECORD),
            columns={
                group: self.listed([scalar(each) for each in columns.sequence(group)], group)
                for group in columns.entries
            },
        )

    def listed(self, names: list[Scalar], level: str) -> tuple[str, ...]:
        """The symbols of figures that have one value for each member of the level."""
        symbols = []
        for name in names:
            with collecting(self.faults):
                if not self.ancestry(level):
                    raise RulesError(not_among("rules.unknown-group", name.place, level, self.groups))
                node = Node("name", name=name.text, line=name.place.line, column=name.place.column)
                symbols.append(Checker(self, name.place.file, level).whole(node).node.name)
        return tuple(symbols)

    def find_clashes(self) -> None:
        symbols: dict[object, Entry] = {
            e.id: e for items in (self.shared.tables, self.shared.functions) for e in items.entries.values()
        }
        claims: list[tuple[object, str, Entry]] = []
        for entry in self.entries["groups"].values():
            claims += [(entry.id, entry.id, entry), (("field", entry.body.text("in"), entry.id), entry.id, entry)]
        for field in self.fields.values():
            entry = self.entries["inputs"][field.id]
            claims += [(field.symbol, field.symbol, entry), (("field", field.per, field.field), field.field, entry)]
        for entry in self.values.entries.values():
            name = entry.body.text("name", entry.id)
            claims += [(entry.id, entry.id, entry), (("value", entry.body.text("per"), name), name, entry)]
        for claim, name, entry in claims:
            if claim in _RESERVED:
                self.faults.append(fault("rules.built-in-name", entry.place, name=name))
            elif (first := symbols.setdefault(claim, entry)) is not entry:
                self.faults.append(repeated(name, entry.place, first))

    def find_misuses(self, method: Method) -> None:
        late = {name for name, value in method.values.items() if value.only_if_verdict}
        users: list[Item] = [*method.constraints.values(), *method.checks.values(), *method.inputs.values()]
        for item in users + [value for value in method.values.values() if value.id not in late]:
            self.faults += [fault("rules.uses-late-value", item.place, name=n) for n in item.references if n in late]
        for group in method.groups.values():
            fields = [field.field for field in method.inputs.values() if field.per == group.id]
            if group.key and group.key not in fields and len(self.fields) == len(self.entries["inputs"]):
                self.faults.append(not_among("formula.unknown-name", group.place, group.key, fields))
