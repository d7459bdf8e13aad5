"""The audit trail: a result arranged so that an assessor can follow it line by line."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from metrule.evaluation.remarks import difference_sides
from metrule.evaluation.result import CheckResult, Figure, Result, where
from metrule.evaluation.unknown import NOT_APPLICABLE
from metrule.evaluation.working import as_node
from metrule.expressions.nodes import RECORD
from metrule.expressions.rounding import figure
from metrule.records.model import Scope
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import Group, Input, Value
from metrule.sources.wording import Text, catalogue, joined, same


@dataclass(frozen=True)
class InputTable:
    """The inputs of the record, or of each member of a group, that were given or took a default."""

    group: Group | None
    fields: list[Input]
    rows: list[tuple[Text, list[Text]]]


@dataclass(frozen=True)
class Calculation:
    """A value for those neighbouring members for which it takes the same formula."""

    rule: Value
    figures: list[Figure]


class Audit:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.about = [
            (result.rules.about[key].title if key in result.rules.about else same(key), text)
            for key, text in result.record.about.items()
        ]
        self.checks: list[CheckResult] = sorted(result.checks, key=lambda check: clause_order(check.rule.clause))
        self.applicable = [check for check in self.checks if check.outcome != "not-applicable"]
        self.inapplicable = [check for check in self.checks if check.outcome == "not-applicable"]
        self.summary = [each for each in map(result.figure, result.method.summary) if each.is_known]
        tables = map(self._input_table, (RECORD, *result.method.groups))
        self.inputs = [table for table in tables if table.fields]
        self.calculations = [each for value in result.method.values.values() for each in self._calculations(value)]
        self.legend = self._legend()

    def where(self, scope: Scope) -> Text:
        return where(self.result.method, scope)

    def _input_table(self, level: str) -> InputTable:
        method, members = self.result.method, self.result.root.members(level)
        fields = [field for field in method.inputs.values() if field.per == level]
        fields = [f for f in fields if any(f.symbol in each.inputs or f.symbol in each.children for each in members)]
        rows = [(self.where(member), [self._input(field, member) for field in fields]) for member in members]
        return InputTable(method.groups.get(level), fields, rows)

    def _input(self, field: Input, holder: Scope) -> Text:
        scopes = holder.children.get(field.symbol, []) if field.type == "numbers" else [holder]
        return joined((self.result.figure(field.symbol, scope).text for scope in scopes), ", ") or same("—")

    def _calculations(self, rule: Value) -> list[Calculation]:
        figures = (self.result.figure(rule.id, scope) for scope in self.result.root.members(rule.per))
        applying = [each for each in figures if each.value is not NOT_APPLICABLE]
        runs = groupby(applying, key=lambda each: each.working and each.working.formula)
        return [Calculation(rule, list(same_formula)) for _, same_formula in runs]

    def _legend(self) -> dict[str, Text]:
        """What each function used means, where a calculator has no such key."""
        formulas = [each.rule.formula for each in self.calculations] + [each.rule.require for each in self.applicable]
        used = {node.name for formula in formulas for node in formula.walk() if node.kind in ("call", "aggregate")}
        return {name: meaning for name, meaning in catalogue("functions").items() if name in used}


HELPERS = {"as_node": as_node, "figure": figure, "difference_sides": difference_sides}
