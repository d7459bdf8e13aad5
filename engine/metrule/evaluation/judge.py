"""Judge a record: constraints, checks, attestation, deviations and the verdict."""

from __future__ import annotations

from collections.abc import Iterable

from metrule.base.faults import Fault, RecordError
from metrule.base.wording import say
from metrule.evaluation.exact import Evaluator, applies, is_broken
from metrule.evaluation.judgements import Judgement
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.repeats import repeated_members
from metrule.evaluation.result import Result
from metrule.evaluation.unknown import NOT_APPLICABLE, Unknown, because
from metrule.expressions.nodes import RECORD
from metrule.records.model import Record, Scope
from metrule.rulesets.contradictions import necessary_test
from metrule.rulesets.model import Check, Constraint, Method


def judge(record: Record, evaluator: Evaluator | None = None) -> Result:
    """The result without its notes. Raises RecordError if the inputs contradict each other."""
    evaluator = evaluator or Evaluator(record.method)
    method = evaluator.method
    levels = {level: record.root.members(level) for level in (RECORD, *method.groups)}
    # In order, so that no chain of values ever recurses.
    for value in method.values.values():
        for scope in levels[value.per]:
            evaluator.value(value.id, scope)
    constrained = [(rule, scope) for rule in method.constraints.values() for scope in levels[rule.per]]
    if faults := [_fault(method, *each) for each in constrained if is_broken(evaluator, *each)]:
        raise RecordError(*faults)
    return concluded(record, evaluator, [judge_check(record, evaluator, rule) for rule in method.checks.values()])


def concluded(record: Record, evaluator: Evaluator, checks: list[CheckResult]) -> Result:
    """The result that these checks give, once what rests on a waived condition is set aside."""
    waived = {name: check.rule for check in checks if check.deviation for name in check.rule.supports}
    checks = [_unsupported(each, waived[each.rule.id]) if each.rule.id in waived else each for each in checks]
    shown = [each for each in checks if not each.is_quiet]
    quiet = [each for each in checks if each.is_quiet]
    return Result(record, evaluator, shown, verdict(evaluator.method, checks), quiet=quiet)


def _unsupported(check: CheckResult, waived: Check) -> CheckResult:
    """A condition that failed stays failed: waiving one must not lift another."""
    unknown = because(say("doubt.rests-on-waived", check=waived.title))
    open_to_it = ("pass",) if check.rule.level == "condition" else ("pass", "fail", "warn")
    judgements = (
        Judgement(check.rule, each.scope, "undetermined", each.evaluator, unknown)
        if each.outcome in open_to_it
        else each
        for each in check.judgements
    )
    return CheckResult(check.rule, tuple(judgements), check.deviation)


def _fault(method: Method, rule: Constraint, scope: Scope) -> Fault:
    field = method.inputs[rule.subject]
    holder = scope.enclosing(field.per) if field.per in method.ancestry(scope.level) else scope
    place = holder.places.get(field.symbol, holder.place)
    return Fault("record.constraint", place, rule.title, holder.path_of(field.field))


def judge_check(record: Record, evaluator: Evaluator, rule: Check) -> CheckResult:
    judgements = judge_members(evaluator, rule, record.root, record.attested)
    failed = any(each.outcome == "fail" for each in judgements)
    return CheckResult(rule, judgements, record.deviations.get(rule.id, "") if failed else "")


def judge_members(evaluator: Evaluator, rule: Check, root: Scope, attested: bool) -> tuple[Judgement, ...]:
    """One judgement for each member, and one for each place where the members are absent."""
    judgements, scopes = [], [root]
    for level in evaluator.method.ancestry(rule.per)[1:]:
        for scope in scopes:
            if not scope.children.get(level):
                judgements.append(_judge_absent(evaluator, rule, scope, level, attested))
        scopes = [member for scope in scopes for member in scope.children.get(level, ())]
    return (*judgements, *(_judge_one(evaluator, rule, scope, attested) for scope in scopes))


def _judge_absent(evaluator: Evaluator, rule: Check, scope: Scope, level: str, attested: bool) -> Judgement:
    """An empty group never passes, unless the check would not apply to any member of it."""
    ancestry, stand_in = evaluator.method.ancestry(rule.per), scope
    for step in ancestry[ancestry.index(level) :]:
        stand_in = Scope(step, stand_in)
    if rule.doubt or applies(rule.when, evaluator, stand_in) is False:
        return Judgement(rule, stand_in, "not-applicable", evaluator)
    return _lacking(evaluator, rule, stand_in, Unknown(((level, scope),)), attested)


def _judge_one(evaluator: Evaluator, rule: Check, scope: Scope, attested: bool) -> Judgement:
    applicable = applies(rule.when, evaluator, scope)
    holds = evaluator.evaluate(rule.require, scope) if applicable is True else applicable
    if rule.unrepeated and applicable is True:
        holds = not repeated_members(evaluator.method, rule, scope)
    if applicable is False or holds is NOT_APPLICABLE:
        return Judgement(rule, scope, "not-applicable", evaluator)
    failing = "warn" if rule.level == "advice" else "fail"
    if not isinstance(holds, Unknown):
        return Judgement(rule, scope, "pass" if holds else failing, evaluator)
    partial = necessary_test(evaluator.method, rule) if applicable is True else None
    if partial and evaluator.evaluate(partial, scope) is False:
        return Judgement(rule, scope, failing, evaluator, partial=partial)
    if rule.doubt:
        return Judgement(rule, scope, "not-applicable", evaluator)
    return _lacking(evaluator, rule, scope, holds, attested)


def _lacking(evaluator: Evaluator, rule: Check, scope: Scope, unknown: Unknown, attested: bool) -> Judgement:
    answered = attested and rule.attestable and bool(unknown.missing) and not unknown.reasons
    return Judgement(rule, scope, "pass" if answered else "undetermined", evaluator, unknown)


def verdict(method: Method, checks: Iterable[CheckResult]) -> str:
    found = {
        (check.rule.level, each.outcome)
        for check in checks
        for each in check.judgements
        if not (check.deviation and each.outcome == "fail")
    }
    if ("condition", "fail") in found:
        return "invalid"
    if ("requirement", "fail") in found:
        return "fail"
    if ("condition", "undetermined") in found or ("requirement", "undetermined") in found:
        return "incomplete"
    if method.decision == "none":
        return "calibrated"
    # Conformity to nothing is no conformity.
    return "pass" if ("requirement", "pass") in found else "incomplete"
