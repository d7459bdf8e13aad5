"""The result tree. Every summary and document is derived from it."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from metrule.base.wording import Lang
from metrule.evaluation.exact import Evaluator
from metrule.evaluation.judgements import Figure
from metrule.evaluation.outcomes import CheckResult, Remark
from metrule.evaluation.stored import stored_result
from metrule.evaluation.unknown import NOT_APPLICABLE, Unknown
from metrule.expressions.reals import Real
from metrule.records.model import Record, Scope
from metrule.rulesets.model import Method, RuleSet, Value

VERDICTS = ("pass", "calibrated", "fail", "invalid", "incomplete")
GOOD_VERDICTS = ("pass", "calibrated")


@dataclass
class Result:
    """`checks` holds the text's checks and the doubts that are raised, `quiet` the other doubts."""

    record: Record
    evaluator: Evaluator = field(repr=False)
    checks: list[CheckResult]
    verdict: str
    notes: list[Remark] = field(default_factory=list)
    quiet: list[CheckResult] = field(default_factory=list, repr=False)

    @property
    def id(self) -> str:
        return self.record.id

    @property
    def rules(self) -> RuleSet:
        return self.record.rules

    @property
    def method(self) -> Method:
        return self.evaluator.method

    @property
    def root(self) -> Scope:
        return self.record.root

    @property
    def ok(self) -> bool:
        return self.verdict in GOOD_VERDICTS

    @property
    def all_checks(self) -> list[CheckResult]:
        """With the quiet doubts, in the order of the method's checks."""
        if not self.quiet:
            return self.checks
        found = {each.rule.id: each for each in (*self.checks, *self.quiet)}
        return [found[name] for name in self.method.checks]

    def check(self, check_id: str) -> CheckResult:
        return {each.rule.id: each for each in self.all_checks}[check_id]

    def figure(self, symbol: str, scope: Scope | None = None) -> Figure:
        """The input or value as seen from the scope, the record by default."""
        rule = self.method.quantity(symbol)
        holder = (scope or self.root).enclosing(self.method.level_of(symbol))
        withheld = isinstance(rule, Value) and rule.only_if_verdict and self.verdict not in rule.only_if_verdict
        return Figure(
            rule, holder, NOT_APPLICABLE if withheld else self.evaluator.value(symbol, holder), self.evaluator
        )

    def figures(self, scope: Scope | None = None) -> list[Figure]:
        """The values of one scope that apply."""
        scope = scope or self.root
        found = (self.figure(value.id, scope) for value in self.method.values.values() if value.per == scope.level)
        return [each for each in found if each.value is not NOT_APPLICABLE]

    def value(self, path: str) -> float | bool | str | datetime.date | None:
        """The value at a path such as `points.0.error`; None if it is undetermined or does not apply."""
        found = self.at(path)
        if found is None or isinstance(found.value, Unknown):
            return None
        return float(found.value) if isinstance(found.value, Fraction | Real) else found.value

    def at(self, path: str) -> Figure | None:
        place, _, name = path.rpartition(".")
        scope = next((each for each in self.root.walk() if each.path == place), None)
        rules = (value for value in self.method.values.values() if value.name == name)
        return next((self.figure(rule.id, scope) for rule in rules if scope and rule.per == scope.level), None)

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        """The stored form, as `--format json` prints it."""
        return stored_result(self.record, self.verdict, self.figures, self.checks, self.notes, lang)
