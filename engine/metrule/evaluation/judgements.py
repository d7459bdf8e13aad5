"""The leaves of the result tree: one figure, or one check, at one place in the record."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from metrule.base.wording import Text, joined, same, say
from metrule.evaluation.comparisons import Comparison, deciding
from metrule.evaluation.exact import Evaluator
from metrule.evaluation.unknown import Computed, Unknown
from metrule.evaluation.working import BudgetLine, Working, budget_line, explain
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.reals import Real
from metrule.expressions.rounding import figure, reported
from metrule.records.model import Scope
from metrule.rulesets.model import Check, Input, Method, Value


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
