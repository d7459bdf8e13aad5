"""The notes of a result: drafts, dates in force, rounding, readings and unused inputs."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from metrule.base.wording import Text, in_each_language, joined, same, say
from metrule.evaluation.exact import Evaluator, applies
from metrule.evaluation.judge import concluded, judge, judge_check
from metrule.evaluation.judgements import where
from metrule.evaluation.outcomes import CheckResult, Difference, Remark
from metrule.evaluation.result import Result
from metrule.evaluation.sheet_notes import sheet_notes
from metrule.evaluation.unknown import Computed
from metrule.expressions.reals import Real
from metrule.expressions.rounding import rounded
from metrule.expressions.units import printed_unit, with_unit
from metrule.records.model import Record, Scope
from metrule.rulesets.model import Item, Reading
from metrule.rulesets.seals import broken_seal_warning

_DIFFERENCES_QUOTED = 3


def evaluate(record: Record) -> Result:
    """The whole result of a record."""
    result = judge(record)
    for source in (_status, _deviations, _own_notes, _readings, _rounding, _unused, sheet_notes):
        result.notes += source(result)
    return result


def _status(result: Result) -> Iterator[Remark]:
    rules, day = result.rules, result.record.date
    if rules.is_draft:
        yield Remark("draft", say("result.note-draft", code=rules.code))
    elif day and not rules.in_force_from <= day.isoformat() <= (rules.in_force_until or "9999-12-31"):
        yield Remark("not-in-force", say("result.note-not-in-force", code=rules.code, date=day))
    elif rules.status == "withdrawn" and not (day and rules.in_force_until):
        yield Remark("not-in-force", say("result.note-withdrawn", code=rules.code))
    if rules.printed:
        yield Remark("printed", say("result.note-printed"))
    if rules.seal == "broken":
        yield Remark("broken-seal", broken_seal_warning(rules))


def _deviations(result: Result) -> Iterator[Remark]:
    for name, reason in result.record.deviations.items():
        check = result.check(name)
        key = "result.note-deviation" if check.deviation else "result.note-needless-deviation"
        title = say("doubt.titled", check=check.rule.title) if check.rule.doubt else check.rule.title
        yield Remark("deviation", say(key, check=title, reason=reason), check.rule.clause, name)


def _own_notes(result: Result) -> Iterator[Remark]:
    for note in result.method.notes.values():
        if any(applies(note.when, result.evaluator, scope) is True for scope in result.root.members(note.per)):
            yield Remark(note.kind, note.title, note.clause, note.id)


def _unused(result: Result) -> Iterator[Remark]:
    fields = list(result.record.foreign)
    for field in result.method.inputs.values():
        holders = (scope for scope in result.root.members(field.per) if field.symbol in scope.places)
        if field.when and any(applies(field.when, result.evaluator, scope) is False for scope in holders):
            fields.append(field.field)
    if fields:
        yield Remark("unused", say("result.note-unused", fields=joined(fields)))


class _AsReported(Evaluator):
    """Sees each value as a reader of the documents would."""

    def __init__(self, exact: Evaluator) -> None:
        super().__init__(exact.method)
        self.exact = exact

    def value(self, symbol: str, scope: Scope) -> Computed:
        value, rule = self.exact.value(symbol, scope), self.method.values.get(symbol)
        return Fraction(rounded(value, rule.report)) if rule and isinstance(value, Fraction | Real) else value


def _rounding(result: Result) -> Iterator[Remark]:
    as_reported = _AsReported(result.evaluator)
    for check in result.checks:
        if check.rule.doubt or not any(name in result.method.values for name in check.rule.references):
            continue
        judged = [each for each in check.judgements if each.was_judged]
        seeming = [as_reported.evaluate(each.test, each.scope) for each in judged]
        if judged and all(each is not False for each in seeming) != all(each.outcome == "pass" for each in judged):
            comparison = check.worst.comparison
            exact = f"{comparison.actual_text} / {comparison.limit_text}" if comparison else "—"
            text = say("result.note-rounding", check=check.rule.title, exact=exact)
            yield Remark("rounding", text, check.rule.clause, check.rule.id)


def _readings(result: Result) -> Iterator[Remark]:
    for name, items in result.method.alternatives.items():
        if differences := tuple(_differences(result, items)):
            reading = result.rules.readings[name]
            yield Remark("reading", _reading_text(reading, differences), reading.clause, name, differences)


def _differences(result: Result, items: tuple[Item, ...]) -> Iterator[Difference]:
    method, record = result.method.with_items(items), result.record
    affected = method.downstream(item.id for item in items)
    evaluator = Evaluator(method)
    evaluator.memo = {key: value for key, value in result.evaluator.memo.items() if key[0] not in affected}

    def rejudged(check: CheckResult) -> CheckResult:
        rule = method.checks[check.rule.id]
        return check if affected.isdisjoint((rule.id, *rule.references)) else judge_check(record, evaluator, rule)

    other = concluded(record, evaluator, [rejudged(check) for check in result.all_checks])
    adopted, printed = (other, result) if result.rules.printed else (result, other)
    if adopted.verdict != printed.verdict:
        yield Difference("verdict", "verdict", say("result.verdict"), adopted.verdict, printed.verdict)
    for one, two in zip(adopted.all_checks, printed.all_checks, strict=True):
        if one.outcome != two.outcome and not (one.is_quiet and two.is_quiet):
            yield Difference("outcome", one.rule.id, one.rule.title, one.outcome, two.outcome)
    for value in reversed(method.values.values()):
        for scope in record.root.members(value.per) if value.id in affected else ():
            first, second = adopted.figure(value.id, scope), printed.figure(value.id, scope)
            if first.reported != second.reported:
                label = joined([text for text in (where(method, scope), value.title) if text], "，")
                yield Difference("value", first.path, label, first.reported, second.reported, value.unit)


def difference_sides(difference: Difference) -> tuple[Text, Text]:
    """What the adopted and the printed reading give, in words."""

    def worded(side: str | None) -> Text:
        if difference.kind != "value":
            return say(f"result.{difference.kind}-{side}")
        if side in ("true", "false"):
            return say("result.yes" if side == "true" else "result.no")
        if side is None:
            return same("—")
        return in_each_language(lambda lang: with_unit(side, printed_unit(difference.unit, lang)))

    return worded(difference.adopted), worded(difference.printed)


def _reading_text(reading: Reading, differences: tuple[Difference, ...]) -> Text:
    quoted = []
    for difference in differences[:_DIFFERENCES_QUOTED]:
        adopted, printed = difference_sides(difference)
        quoted.append(say("result.difference", label=difference.label, adopted=adopted, printed=printed))
    if len(differences) > _DIFFERENCES_QUOTED:
        quoted.append(say("result.more", count=len(differences) - _DIFFERENCES_QUOTED))
    listed = joined(quoted, "；", "; ")
    return say("result.note-reading", printed=reading.printed, adopted=reading.adopted, differences=listed)
