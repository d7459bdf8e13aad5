"""Run a would-be witness through the exact evaluator under both rule sets. Nothing else is ever shown as one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from metrule.base.faults import NOWHERE, RulesError
from metrule.base.wording import Text, say
from metrule.comparison.changes import Observation, Pin, Witness
from metrule.comparison.matching import NEW, OLD, SIDES, MethodPair, Subject, symbol_of
from metrule.comparison.ranges import accepts, finest_unit, in_unit
from metrule.editing.testing.examples import pinned_scope
from metrule.evaluation.exact import Evaluator, applies, is_broken
from metrule.evaluation.judge import judge_members
from metrule.evaluation.judgements import Figure
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.unknown import NOT_APPLICABLE, Computed, Unknown
from metrule.expressions import reals
from metrule.expressions.nodes import RECORD
from metrule.expressions.reals import Real
from metrule.expressions.rounding import digits_to_tell_apart, figure
from metrule.expressions.units import with_unit
from metrule.records.model import Scope
from metrule.records.spellings import SpellingError
from metrule.rulesets.model import Check, Constraint, Example, Group, Input, Item, Value

ATTESTED_KEY = "conditions_attested"


@dataclass(frozen=True)
class Trial:
    """`pins` are keyed by shared name, and written as in an example."""

    pins: dict[str, Any] = field(default_factory=dict)
    attested: bool = False
    waived: bool = False


def replayed(pair: MethodPair, items: tuple[Subject, Subject], trial: Trial) -> Witness | None:
    """None if either side would refuse the figures, or if both make the same of them."""
    runs = []
    for side in SIDES:
        named = ((pair.owner(name, side), data) for name, data in trial.pins.items())
        pins = {symbol_of(item): (item, data) for item, data in named if item}
        if not all(accepts(x, text) for x, data in pins.values() if isinstance(x, Input) for text in texts_in(data)):
            return None
        given = {symbol: data for symbol, (_, data) in pins.items()} | (
            {ATTESTED_KEY: "true"} if trial.attested else {}
        )
        evaluator = Evaluator(pair.methods[side])
        try:
            scope = pinned_scope(evaluator, items[side], Example(given, NOWHERE))
        except (SpellingError, RulesError):
            return None
        if _contradicts_itself(evaluator):
            return None
        root = scope.enclosing(RECORD)
        others = (rule for rule in evaluator.method.constraints.values() if rule is not items[side])
        if any(is_broken(evaluator, rule, member) for rule in others for member in root.members(rule.per)):
            return None
        runs.append((evaluator, scope, given))
    seen = (
        _values(items, runs) if isinstance(items[OLD], Value) else [_judged(items[s], *runs[s], trial) for s in SIDES]
    )
    return (
        None
        if seen[OLD].outcome == seen[NEW].outcome and not _levels_differ(items)
        else Witness((*_pins(pair, trial),), *seen)
    )


def _contradicts_itself(evaluator: Evaluator) -> bool:
    """Whether the other pins give a pinned value another figure."""
    for (symbol, scope), pinned in list(evaluator.memo.items()):
        found = evaluator.evaluate(evaluator.method.values[symbol].formula, scope)
        if isinstance(found, Fraction | Real) and isinstance(pinned, Fraction) and reals.compare(found, pinned):
            return True
    return False


def _levels_differ(items: tuple[Subject, Subject]) -> bool:
    return getattr(items[OLD], "level", "") != getattr(items[NEW], "level", "")


def texts_in(data: Any) -> Iterator[str]:
    if isinstance(data, tuple):
        for part in data:
            yield from texts_in(part)
    elif data:
        yield data


def _judged(rule: Subject, evaluator: Evaluator, scope: Scope, given: dict[str, Any], trial: Trial) -> Observation:
    root = scope.enclosing(RECORD)
    if isinstance(rule, Check):
        result = CheckResult(rule, judge_members(evaluator, rule, root, trial.attested))
        waived = trial.waived and rule.can_be_waived and {j.outcome for j in result.judgements} <= _WAIVABLE
        outcome = "waived" if waived and result.outcome == "fail" else result.outcome
        text = say("diff.outcome-waived" if outcome == "waived" else f"result.outcome-{outcome}")
        found = result.worst.comparison
        working = say("diff.compared", actual=found.actual_text, limit=found.limit_text) if found else result.why
        text = say("diff.observed", outcome=text, working=working) if working else text
        return Observation(outcome, text, given | {"outcome": result.outcome})
    if isinstance(rule, Constraint):
        holds = not any(is_broken(evaluator, rule, member) for member in root.members(rule.per))
        outcome = "accepted" if holds else "refused"
    else:
        holds = any(applies(rule.when, evaluator, member) is True for member in root.members(rule.per))
        outcome = "shown" if holds else "not-shown"
    return Observation(outcome, say(f"diff.outcome-{outcome}"), given | {"expect": str(holds).lower()})


_WAIVABLE = {"fail", "pass", "not-applicable"}


def _values(items: tuple[Any, Any], runs: list[tuple[Evaluator, Scope, dict[str, Any]]]) -> list[Observation]:
    results = [evaluator.value(rule.id, scope) for rule, (evaluator, scope, _) in zip(items, runs, strict=True)]
    unit, digits, found = finest_unit(*items), 6, []
    common = [
        x * (1 / in_unit(rule, unit)) for x, rule in zip(results, items, strict=True) if isinstance(x, Fraction | Real)
    ]
    if len(common) == 2:
        digits = digits_to_tell_apart(common[OLD], common[1:])
    for rule, result, (evaluator, scope, given) in zip(items, results, runs, strict=True):
        shown = Figure(rule, scope, result, evaluator)
        outcome, text, expected = _worded(shown, result, digits)
        if len(common) == 2 and not reals.compare(*common):
            outcome = ""
        found.append(Observation(outcome, text, given | {"expect": expected}))
    return found


def _worded(shown: Figure, result: Computed, digits: int) -> tuple[str, Text, str]:
    if isinstance(result, Unknown):
        outcome = "not-applicable" if result is NOT_APPLICABLE else "undetermined"
        text = say(f"result.outcome-{outcome}")
        return outcome, say("diff.observed", outcome=text, working=shown.why) if shown.why else text, outcome
    if isinstance(result, Fraction | Real):
        outcome = with_unit(figure(result, digits), shown.unit)
        return outcome, Text(outcome, outcome), figure(result, 30)
    return shown.reported or "", shown.text, shown.reported or ""


def _pins(pair: MethodPair, trial: Trial) -> Iterator[Pin]:
    """A group's size is left out where the lists of its members show it."""
    owners = {name: [item for side in (NEW, OLD) if (item := pair.owner(name, side))] for name in trial.pins}
    method = pair.methods[NEW]
    filled = {
        level
        for item, *_ in owners.values()
        if isinstance(item, Input | Value) and item.per in method.groups
        for level in method.ancestry(item.per)
    }
    for name, (item, *others) in owners.items():
        if not (isinstance(item, Group) and item.id in filled):
            yield _pin(item, trial.pins[name], finest_unit(item, *others))
    for name, label, there in ((ATTESTED_KEY, "attested", trial.attested), ("deviations", "deviation", trial.waived)):
        if there:
            yield Pin("record", name, say(f"diff.{label}"), "true", shown=say("result.yes"))


def _pin(item: Item, data: Any, unit: str) -> Pin:
    if not isinstance(item, Input):
        label = say("diff.size-of", label=item.title) if isinstance(item, Group) else item.title
        return Pin("group" if isinstance(item, Group) else "value", item.id, label, data, unit)
    words = {"true": say("result.yes"), "false": say("result.no")} if item.type == "flag" else dict(item.choices)
    return Pin("input", item.field, item.title, data, unit, words.get(data, Text()))
