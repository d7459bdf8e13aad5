"""Judge a batch as evaluation/judge.py does a record, and say which records floats cannot judge."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from metrule.columnar import rounding
from metrule.columnar.column import INAPPLICABLE, KNOWN, MISSING, UNSURE, Array, either, filled
from metrule.columnar.evaluator import ColumnarEvaluator
from metrule.columnar.model import NO, YES, Batch, day_texts
from metrule.columnar.repeats import unrepeated
from metrule.evaluation.outcomes import WORST_FIRST
from metrule.evaluation.result import VERDICTS
from metrule.expressions.nodes import RECORD
from metrule.rulesets.contradictions import necessary_test
from metrule.rulesets.model import Check, Constraint, Value

# The outcomes among a check's members, as bits in the order of WORST_FIRST.
_FAIL, _UNDETERMINED, _WARN, _PASS, _NOT_APPLICABLE, _CLOSE_CALL = (np.uint8(1 << place) for place in range(6))
_WORST = np.array([max((bits & -bits).bit_length() - 1, 0) % len(WORST_FIRST) for bits in range(64)], np.uint8)
_FEWEST_WORTH_HALVING = 4


@dataclass(frozen=True)
class Figures:
    """One value for each real member of its level; NaN where it has none. It is reported as `counts * 10**lasts`."""

    rule: Value
    value: Array
    counts: Array
    lasts: Array
    words: tuple[str, ...]

    def reported(self, blank: str | None = None) -> Array:
        if self.rule.type == "number":
            found = rounding.texts(self.counts, self.lasts, self.rule.report)
        elif self.rule.type == "date":
            found = day_texts(self.value)
        else:
            words = ("false", "true") if self.rule.type == "flag" else self.words
            found = np.array([*words, ""], object)[np.nan_to_num(self.value).astype(np.intp)]
        found[np.isnan(self.value)] = blank
        return found


@dataclass(frozen=True)
class Judged:
    """Places in VERDICTS and in WORST_FIRST. Nothing here counts for a record that is `unsure`."""

    verdicts: Array
    outcomes: dict[str, Array]
    figures: list[Figures]
    unsure: Array


def judge_batch(batch: Batch, values: Sequence[Value] = ()) -> Judged:
    try:
        return _judge(batch, values, trapping=True)
    except FloatingPointError:
        judged = _judge(batch, values, trapping=False)
        return replace(judged, unsure=judged.unsure | _trapped(batch, values))


def _trapped(batch: Batch, values: Sequence[Value]) -> Array:
    """Which records of a batch that overflows or underflows may be the cause."""
    if batch.size <= _FEWEST_WORTH_HALVING:
        return np.ones(batch.size, bool)
    found = []
    for half in (batch.part(0, batch.size // 2), batch.part(batch.size // 2, batch.size)):
        try:
            _judge(half, values, trapping=True)
            found.append(np.zeros(half.size, bool))
        except FloatingPointError:
            found.append(_trapped(half, values))
    # If neither half does it alone, there is no telling whose bounds it spoilt.
    return culprits if (culprits := np.concatenate(found)).any() else ~culprits


def _judge(batch: Batch, values: Sequence[Value], trapping: bool) -> Judged:
    method, evaluator = batch.method, ColumnarEvaluator(batch)
    rules = (*method.constraints.values(), *method.checks.values())
    with np.errstate(all="raise" if trapping else "ignore", divide="ignore", invalid="ignore"):
        evaluator.prepare({name for rule in rules for name in rule.references} | {value.id for value in values})
        found = {name: _outcomes(evaluator, rule) for name, rule in method.checks.items()}
        verdicts = _verdicts(batch, found)
        figures = [_figures(evaluator, value, verdicts) for value in values]
        doubts = [
            *(_may_be_broken(evaluator, rule) for rule in method.constraints.values()),
            *(bits >= _CLOSE_CALL for bits in found.values()),
            *(doubt for _, doubt in figures),
            # Rare enough that the exact evaluator may work out what rests on a waived condition.
            *(waived for name, waived in batch.deviations.items() if method.checks[name].supports),
        ]
    unsure = reduce(np.logical_or, sorted(doubts, key=len), NO) | np.zeros(batch.size, bool)
    outcomes = {name: _WORST.take(bits) for name, bits in found.items()}
    return Judged(verdicts, outcomes, [each for each, _ in figures], unsure)


def _may_be_broken(evaluator: ColumnarEvaluator, rule: Constraint) -> Array:
    """The exact evaluator words the fault."""
    when, holds = (evaluator.at(rule.per, evaluator.applies(node)) for node in (rule.when, rule.require))
    broken = (when.holds() | (when.status >= UNSURE)) & (holds.holds(False) | (holds.status >= UNSURE))
    return evaluator.batch.records_with(rule.per, broken & evaluator.batch.real(rule.per))


def _is_absent(batch: Batch, name: str) -> bool:
    item = batch.method.inputs.get(name)
    return item is not None and item.default is None and name not in batch.inputs


def _outcomes(evaluator: ColumnarEvaluator, rule: Check) -> Array:
    batch = evaluator.batch
    if rule.doubt == "alike" and _is_absent(batch, rule.subjects[0]):
        return np.full(1, _NOT_APPLICABLE)
    when, real = evaluator.at(rule.per, evaluator.applies(rule.when)), batch.real(rule.per)
    if (excluded := when.holds(False)).all():
        return np.full(1, _NOT_APPLICABLE)
    holds = unrepeated(evaluator, rule) if rule.unrepeated else evaluator.at(rule.per, evaluator.evaluate(rule.require))
    if holds.status.any() and (test := necessary_test(batch.method, rule)):
        partial = evaluator.at(rule.per, evaluator.evaluate(test))
        tells = partial.holds(False) | (partial.status >= UNSURE)
        holds = either((holds.status != 0) & tells, partial, holds)
    failing = _WARN if rule.level == "advice" else _FAIL
    bits = holds.holds() * (_PASS - failing) + failing
    status = holds.status if when.status is KNOWN else np.where(when.status != 0, when.status, holds.status)
    if real is not YES:
        status = np.where(real, status, (when.status & UNSURE) | MISSING)
    if status is not KNOWN:
        attested = batch.attested if rule.attestable else NO
        attested = attested if rule.per == RECORD else batch.span(RECORD, rule.per).spread(attested)
        lacking = np.where(attested & ((status | INAPPLICABLE) == (MISSING | INAPPLICABLE)), _PASS, _UNDETERMINED)
        lacking = np.full(1, _NOT_APPLICABLE) if rule.doubt else lacking
        lacking = np.where(status >= UNSURE, _CLOSE_CALL, np.where(status == INAPPLICABLE, _NOT_APPLICABLE, lacking))
        bits = np.where(status == 0, bits, lacking)
    if excluded.any():
        bits = np.where(excluded, _NOT_APPLICABLE, bits)
    return bits if rule.per == RECORD else batch.span(RECORD, rule.per).reduce(np.bitwise_or, bits)


def _verdicts(batch: Batch, found: dict[str, Array]) -> Array:
    def among(level: str) -> Array:
        parts = (
            np.where(batch.deviations[name], bits & ~_FAIL, bits) if name in batch.deviations else bits
            for name, bits in found.items()
            if batch.method.checks[name].level == level
        )
        return reduce(np.bitwise_or, sorted(parts, key=len), np.zeros(1, np.uint8))

    conditions, requirements = among("condition"), among("requirement")
    verdicts = np.full(
        batch.size, VERDICTS.index("calibrated" if batch.method.decision == "none" else "pass"), np.uint8
    )
    nothing_met = (requirements & _PASS == 0) & (batch.method.decision != "none")
    for verdict, where in (
        ("incomplete", ((conditions | requirements) & _UNDETERMINED != 0) | nothing_met),
        ("fail", requirements & _FAIL != 0),
        ("invalid", conditions & _FAIL != 0),
    ):
        verdicts[filled(where, batch.size)] = VERDICTS.index(verdict)
    return verdicts


def _figures(evaluator: ColumnarEvaluator, rule: Value, verdicts: Array) -> tuple[Figures, Array]:
    """The figures, and the records in which one is too close to call."""
    batch = evaluator.batch
    column, real = evaluator.at(rule.per, evaluator.value(rule.id)), batch.real(rule.per)
    counts, lasts, status = np.zeros(1), np.zeros(1, np.intp), column.status
    if rule.type == "number":
        counts, lasts, status = rounding.rounded(column, rule.report)
    shown = status == 0
    if rule.only_if_verdict:
        allowed = np.isin(VERDICTS, rule.only_if_verdict)[verdicts]
        shown = shown & (allowed if rule.per == RECORD else batch.span(RECORD, rule.per).spread(allowed))

    def of_real(part: Array) -> Array:
        part = filled(part, batch.count(rule.per))
        return part if real is YES else part[filled(real, len(part))]

    value = of_real(column.value.astype(float, copy=False) if shown.all() else np.where(shown, column.value, np.nan))
    figures = Figures(rule, value, of_real(counts), lasts if len(lasts) == 1 else of_real(lasts), tuple(batch.words))
    return figures, batch.records_with(rule.per, (status >= UNSURE) & real)
