"""The result tree. Every summary and document is derived from it."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from metrule.base.wording import Lang, Text, joined, same, say
from metrule.evaluation.comparisons import Comparison, deciding
from metrule.evaluation.exact import Evaluator
from metrule.evaluation.unknown import NOT_APPLICABLE, Computed, Unknown, any_unknown
from metrule.evaluation.working import BudgetLine, Working, budget_line, explain
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.reals import Real
from metrule.expressions.rounding import figure, reported
from metrule.records.model import Record, Scope
from metrule.rulesets.model import Check, Input, Method, RuleSet, Value

if TYPE_CHECKING:
    from metrule.evaluation.suspects import Suspicion

WORST_FIRST = ("fail", "undetermined", "warn", "pass", "not-applicable")
VERDICTS = ("pass", "calibrated", "fail", "invalid", "incomplete")
GOOD_VERDICTS = ("pass", "calibrated")


def where(method: Method, scope: Scope) -> Text:
    """Such as "Point 2, Run 3"; empty for the record."""
    steps = ((method.groups.get(level) or method.inputs[level], index) for level, index in scope.steps)
    return joined((say("result.member", label=item.title, number=index + 1) for item, index in steps), "，")


def missing_fields(method: Method, unknown: Unknown) -> list[str]:
    """The path in the record of each missing input, such as `points.0.runs.2.load`."""
    return [scope.path_of(method.inputs[n].field if n in method.inputs else n) for n, scope in unknown.missing]


def why_unknown(method: Method, unknown: Unknown) -> Text:
    items = [method.groups.get(name) or method.inputs[name] for name in dict.fromkeys(n for n, _ in unknown.missing)]
    names = [say("result.field", label=item.title, field=getattr(item, "field", item.id)) for item in items]
    lacking = [say("result.missing", fields=joined(names))] if names else []
    return joined([*lacking, *unknown.reasons[:3]], "；", "; ")


@dataclass(frozen=True)
class Figure:
    """An input or a value at one place in the record."""

    rule: Value | Input
    scope: Scope
    value: Computed
    evaluator: Evaluator = field(repr=False, compare=False)

    @property
    def is_known(self) -> bool:
        return not isinstance(self.value, Unknown)

    @property
    def unit(self) -> str:
        return self.rule.unit

    @property
    def path(self) -> str:
        return self.scope.path_of(self.rule.name if isinstance(self.rule, Value) else self.rule.field)

    @cached_property
    def reported(self) -> str | None:
        """A value as rounded; an input as typed, if it was typed in its own unit."""
        value = self.value
        if not isinstance(value, Fraction | Real):
            return None if isinstance(value, Unknown) else str(value).lower() if isinstance(value, bool) else str(value)
        if isinstance(self.rule, Value):
            return reported(value, self.rule.report)
        allowed: dict[object, str] = dict(zip(self.rule.one_of, self.rule.one_of_texts, strict=True))
        return allowed.get(value) or self.scope.typed.get(self.rule.symbol) or figure(value, 15)

    @property
    def text(self) -> Text:
        """For people: a choice by its label, a flag as yes or no, a dash for what is not there."""
        if isinstance(self.value, bool):
            return say("result.yes" if self.value else "result.no")
        labels = dict(self.rule.choices) if isinstance(self.rule, Input) else {}
        return labels.get(self.reported or "") or same(self.reported or "—")

    @property
    def why(self) -> Text:
        return why_unknown(self.evaluator.method, self.value) if isinstance(self.value, Unknown) else Text()

    @cached_property
    def working(self) -> Working | None:
        return explain(self.evaluator, self.rule.formula, self.scope) if isinstance(self.rule, Value) else None

    @cached_property
    def budget(self) -> list[BudgetLine]:
        budget = self.rule.budget if isinstance(self.rule, Value) else None
        return [budget_line(self.evaluator, each, self.scope) for each in budget.components] if budget else []


@dataclass(frozen=True)
class Judgement:
    """A check on the record or on one member. `unknown` is what it lacked, attested or not.

    `partial` is the test that failed on the members that are there, while others lack a figure.
    """

    rule: Check
    scope: Scope
    outcome: str
    evaluator: Evaluator = field(repr=False, compare=False)
    unknown: Unknown | None = None
    partial: Node | None = None

    @property
    def test(self) -> Node:
        return self.partial or self.rule.require

    @property
    def attested(self) -> bool:
        return self.outcome == "pass" and self.unknown is not None

    @property
    def was_judged(self) -> bool:
        return self.unknown is None and self.outcome != "not-applicable"

    @property
    def where(self) -> Text:
        return where(self.evaluator.method, self.scope)

    @cached_property
    def comparison(self) -> Comparison | None:
        return deciding(self.evaluator, self.test, self.scope) if self.was_judged else None

    @cached_property
    def working(self) -> Working:
        return explain(self.evaluator, self.test, self.scope)

    @property
    def why(self) -> Text:
        if self.unknown is not None:
            return why_unknown(self.evaluator.method, self.unknown)
        if self.outcome != "not-applicable":
            return Text()
        when = self.rule.when
        if when is None or self.evaluator.evaluate(when, self.scope) is not False:
            return self.rule.otherwise or say("result.case-excluded")
        unmet = when
        while unmet.kind == "and":
            unmet = next(part for part in unmet.args if self.evaluator.evaluate(part, self.scope) is False)
        # The check's own wording speaks of its own test, not of one that it has from the top of its file.
        own = unmet.line >= self.rule.place.line
        return (self.rule.otherwise if own else Text()) or say("result.only-when", when=to_text(unmet))


@dataclass(frozen=True)
class CheckResult:
    """A check over all of its members. `deviation` is the reason for which a failed condition was accepted."""

    rule: Check
    judgements: tuple[Judgement, ...]
    deviation: str = ""

    @cached_property
    def outcome(self) -> str:
        return min((each.outcome for each in self.judgements), key=WORST_FIRST.index)

    @property
    def is_quiet(self) -> bool:
        """A doubt that is not raised, which no output shows."""
        return bool(self.rule.doubt) and self.outcome != "fail"

    @property
    def outcome_text(self) -> Text:
        if self.deviation:
            return say("result.accepted")
        return say("doubt.raised" if self.rule.doubt and not self.is_quiet else f"result.outcome-{self.outcome}")

    @property
    def mend(self) -> Text:
        """What to do about a condition that failed."""
        if not self.rule.waivable:
            return say("doubt.mend-firm")
        return say("doubt.mend" if self.rule.doubt else "document.mend-condition", check=self.rule.id)

    @cached_property
    def suspicions(self) -> list[Suspicion]:
        """The cells that a raised doubt points at, with the likely slip."""
        from metrule.evaluation.suspects import suspicions

        return suspicions(self)

    @cached_property
    def worst(self) -> Judgement:
        candidates = [each for each in self.judgements if each.outcome == self.outcome]
        if len(candidates) == 1:
            return candidates[0]
        return min(candidates, key=lambda each: each.comparison.closeness if each.comparison else float("inf"))

    @property
    def attested(self) -> bool:
        return self.outcome == "pass" and any(each.attested for each in self.judgements)

    @property
    def unknown(self) -> Unknown | None:
        return any_unknown(each.unknown for each in self.judgements)

    @property
    def why(self) -> Text:
        unknown = self.unknown if self.outcome == "undetermined" or self.attested else None
        return why_unknown(self.worst.evaluator.method, unknown) if unknown else self.worst.why


@dataclass(frozen=True)
class Difference:
    """What the adopted and the printed reading each give for a check's outcome, a figure or the verdict."""

    kind: str
    path: str
    label: Text
    adopted: str | None
    printed: str | None
    unit: str = ""


@dataclass(frozen=True)
class Remark:
    kind: str
    text: Text
    clause: str = ""
    id: str = ""
    differences: tuple[Difference, ...] = ()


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
        from metrule.evaluation.stored import result_to_dict

        return result_to_dict(self, lang)
