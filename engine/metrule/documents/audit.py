"""The audit trail: a result arranged so that an assessor can follow it line by line."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from itertools import groupby

from metrule.base.wording import Lang, Text, catalogue, joined, same, say
from metrule.documents.audit_rows import SharedWorking, without_repeats
from metrule.documents.findings import detail
from metrule.documents.key_figures import summary_figures
from metrule.documents.notation import WithChoices, limits, restated, worded
from metrule.documents.provenance import provenance
from metrule.evaluation.judgements import Figure, Judgement, where
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.remarks import difference_sides
from metrule.evaluation.result import Result
from metrule.evaluation.unknown import NOT_APPLICABLE
from metrule.evaluation.working import as_node
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.rounding import figure
from metrule.records.model import Scope
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import Group, Input, Value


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
    rows: SharedWorking

    @property
    def is_alike(self) -> bool:
        """Whether no member has a result, all with the same working and for one reason, so that one row tells all."""
        first = self.figures[0]
        shown = {(each.why, each.working and each.working.substituted) for each in self.figures}
        return len(self.figures) > 1 and not first.is_known and len(shown) == 1


@dataclass(frozen=True)
class Ruling:
    """A check for those neighbouring members for which it takes the same formula, or lacks the same input.

    `is_alike` if it could be judged for none of its members, all for one reason, so that one row tells all.
    """

    formula: Node
    judgements: list[Judgement]
    rows: SharedWorking
    is_alike: bool


class Audit(WithChoices):
    def __init__(self, result: Result, lang: Lang) -> None:
        super().__init__(result.method.inputs.values(), lang)
        self.result = result
        self.provenance = provenance(result)
        self.about = [
            (result.rules.about[key].title if key in result.rules.about else same(key), text)
            for key, text in result.record.about.items()
        ]
        self.checks: list[CheckResult] = sorted(result.checks, key=lambda check: clause_order(check.rule.clause))
        self.applicable = [c for c in self.checks if c.outcome != "not-applicable" and not c.rule.doubt]
        self.doubts = [(check, detail(check)) for check in self.checks if check.rule.doubt]
        self.doubts_passed = sum(check.outcome == "pass" for check in result.quiet)
        self.inapplicable = [check for check in self.checks if check.outcome == "not-applicable"]
        self.summary = summary_figures(result)
        tables = map(self._input_table, (RECORD, *result.method.groups))
        self.inputs = [table for table in tables if table.fields]
        self.calculations = [each for value in result.method.values.values() for each in self._calculations(value)]
        self.legend = self._legend()

    @staticmethod
    def headings(*keys: str) -> list[Text]:
        return [say(f"audit.{key}") for key in keys]

    def where(self, scope: Scope) -> Text:
        return where(self.result.method, scope)

    def label(self, symbol: str) -> Text:
        """Empty for a function's parameter."""
        method = self.result.method
        found = method.values.get(symbol) or method.inputs.get(symbol) or method.groups.get(symbol)
        return found.title if found else Text()

    def rulings(self, check: CheckResult) -> list[Ruling]:
        applying = [each for each in check.judgements if each.outcome != "not-applicable"]
        rulings = []
        for (formula, why), group in groupby(applying, key=lambda each: (each.working.formula, each.why)):
            members = list(group)
            is_alike = bool(why) and len(members) == len(applying) and len({each.outcome for each in members}) == 1
            members = members[:1] if is_alike else members
            rulings.append(Ruling(formula, members, without_repeats([each.working for each in members]), is_alike))
        return rulings

    @staticmethod
    def combination(of: Figure) -> Node | None:
        """The root of the summed squares of a budget's contributions."""
        shares = [as_node(line.contribution, of.unit) for line in of.budget]
        squares = [Node("pow", (share, Node("number", name="2"))) for share in shares if share]
        if len(squares) < len(shares):
            return None
        return Node("call", (reduce(lambda total, square: Node("add", (total, square)), squares),), "sqrt")

    def _input_table(self, level: str) -> InputTable:
        method, members = self.result.method, self.result.root.members(level)
        fields = [field for field in method.inputs.values() if field.per == level]
        fields = [f for f in fields if any(f.symbol in each.inputs or f.symbol in each.children for each in members)]
        rows = [(self.where(member), [self._input(field, member) for field in fields]) for member in members]
        return InputTable(method.groups.get(level), fields, rows)

    def _input(self, field: Input, holder: Scope) -> Text:
        scopes = holder.children.get(field.symbol, []) if field.type == "numbers" else [holder]
        return joined((worded(self.result.figure(field.symbol, scope), 10) for scope in scopes), ", ") or same("—")

    def _calculations(self, rule: Value) -> list[Calculation]:
        figures = (self.result.figure(rule.id, scope) for scope in self.result.root.members(rule.per))
        applying = [each for each in figures if each.value is not NOT_APPLICABLE]
        runs = groupby(applying, key=lambda each: each.working and each.working.formula)
        alike = [list(same_formula) for _, same_formula in runs]
        return [Calculation(rule, run, without_repeats([f.working for f in run if f.working])) for run in alike]

    def _legend(self) -> dict[str, Text]:
        """What each function used means, where a calculator has no such key."""
        formulas = [each.rule.formula for each in self.calculations] + [each.rule.require for each in self.applicable]
        used = {node.name for formula in formulas for node in formula.walk() if node.kind in ("call", "aggregate")}
        return {name: meaning for name, meaning in catalogue("functions").items() if name in used}


HELPERS = {
    "limits": limits,
    "restated": restated,
    "worded": worded,
    "as_node": as_node,
    "figure": figure,
    "difference_sides": difference_sides,
}
