"""A result as plain data: the format that other programs read and that labs archive."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from metrule.base.wording import Lang
from metrule.evaluation.judgements import Figure, Judgement, missing_fields
from metrule.evaluation.outcomes import CheckResult, Remark
from metrule.evaluation.unknown import Computed, Unknown
from metrule.evaluation.working import BudgetLine, Step, Working
from metrule.expressions.printing import to_text
from metrule.expressions.reals import Real
from metrule.records.model import Record, Scope
from metrule.rulesets.model import Method, Table, Value
from metrule.version import __version__

FORMAT = 1
# The name under which a PDF carries its result.
ATTACHMENT = "result.json"
_Figures = Callable[[Scope], list[Figure]]


def plain_value(value: Computed) -> float | bool | str | None:
    if isinstance(value, Fraction | Real):
        return float(value)
    return None if isinstance(value, Unknown) else value.isoformat() if isinstance(value, datetime.date) else value


def _present(**entries: Any) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value not in (None, "", [], {}, ())}


def stored_result(
    record: Record, verdict: str, figures: _Figures, checks: list[CheckResult], notes: list[Remark], lang: Lang
) -> dict[str, Any]:
    rules = record.rules
    return {
        "format": FORMAT,
        "id": record.id,
        "method": record.method.id,
        "verdict": verdict,
        "rules": {
            "id": rules.id,
            "revision": rules.revision,
            "digest": rules.digest,
            "status": rules.status,
            "seal": rules.seal,
        },
        "engine": __version__,
        "lang": lang,
        "record_digest": record.digest,
        "record": record.data,
        **_scope(record.method, figures, record.root, lang),
        "checks": [_check(check, lang) for check in checks],
        "notes": [_note(note, lang) for note in notes],
    }


def _scope(method: Method, figures: _Figures, scope: Scope, lang: Lang) -> dict[str, Any]:
    groups = [g.id for g in method.groups.values() if g.parent == scope.level and not g.built_in]
    return {
        "values": {each.path.rpartition(".")[2]: _figure(each, lang) for each in figures(scope)},
        **{
            group: [_scope(method, figures, member, lang) for member in scope.children.get(group, ())]
            for group in groups
        },
    }


def _figure(figure: Figure, lang: Lang) -> dict[str, Any]:
    rule, working, method = figure.rule, figure.working, figure.evaluator.method
    assert isinstance(rule, Value) and working
    return {
        "value": plain_value(figure.value),
        "unit": rule.unit,
        "reported": figure.reported,
        "symbol": rule.id,
        **_present(clause=working.clause or rule.clause, equation=working.equation or rule.equation),
        **_working(working, figure.scope),
        **_present(
            budget=[_budget_line(line, lang) for line in figure.budget],
            why=figure.why(lang),
            missing=missing_fields(method, figure.value) if isinstance(figure.value, Unknown) else None,
        ),
    }


def _working(working: Working, scope: Scope) -> dict[str, Any]:
    """An input that lies below the scope, as under an aggregate, is listed member by member."""
    inputs: dict[str, Any] = {}
    for (symbol, holder), value in working.inputs.items():
        if holder.steps == scope.steps[: len(holder.steps)] and symbol not in inputs:
            inputs[symbol] = plain_value(value)
        else:
            earlier = inputs.get(symbol, [])
            inputs[symbol] = earlier if isinstance(earlier, list) else [earlier]
            inputs[symbol].append(plain_value(value))
    cells = [cell for step in working.steps for cell in _cells(step)]
    return {"formula": to_text(working.formula), "inputs": inputs, **_present(cells=cells)}


def _cells(step: Step) -> list[dict[str, Any]]:
    table = step.source
    if not isinstance(table, Table):
        return [cell for inner in (step.working.steps if step.working else ()) for cell in _cells(inner)]
    return [
        {
            "table": table.id,
            "keys": [axis.keys[n].text for axis, n in zip(table.axes, (cell.row, cell.column), strict=False)],
            "value": float(table.cells[cell.row][cell.column]),
        }
        for cell in step.cells
    ]


def _budget_line(line: BudgetLine, lang: Lang) -> dict[str, Any]:
    return {
        "symbol": line.component.symbol,
        "label": line.component.label(lang),
        "type": line.component.type,
        "distribution": line.component.distribution,
        "standard": plain_value(line.standard),
        "unit": line.component.unit,
        "sensitivity": plain_value(line.sensitivity),
        "contribution": plain_value(line.contribution),
    }


def _compared(judgement: Judgement) -> dict[str, Any]:
    if (comparison := judgement.comparison) is None:
        return {}
    relations, limits = [sign for sign, _ in comparison.limits], [plain_value(x) for _, x in comparison.limits]
    return {
        "actual": plain_value(comparison.actual),
        "relation": relations if len(relations) > 1 else relations[0],
        "limit": limits if len(limits) > 1 else limits[0],
        "margin": plain_value(comparison.margin),
        "unit": comparison.unit,
    }


def _check(check: CheckResult, lang: Lang) -> dict[str, Any]:
    rule, worst, unknown = check.rule, check.worst, check.unknown
    basis = "attested" if check.attested else "measured" if worst.comparison else "recorded" if worst.was_judged else ""
    members = [
        {
            "at": each.scope.path,
            "outcome": each.outcome,
            **_compared(each),
            **_present(basis="attested" * each.attested),
        }
        for each in check.judgements
        if each.scope.path and check.outcome != "not-applicable"
    ]
    return {
        "id": rule.id,
        "clause": rule.clause,
        "level": rule.level,
        "outcome": check.outcome,
        "text": rule.title(lang),
        **(_working(worst.working, worst.scope) if worst.was_judged and not rule.unrepeated else {}),
        **_compared(worst),
        **_present(
            basis=basis,
            at=worst.scope.path,
            why=check.why(lang),
            missing=missing_fields(worst.evaluator.method, unknown) if unknown else None,
            deviation=check.deviation,
            members=members,
        ),
        **(_doubt(check, lang) if rule.doubt else {}),
    }


def _doubt(check: CheckResult, lang: Lang) -> dict[str, Any]:
    """Each cell's place in its file goes with the wording, since a stored record has moved from there."""
    suspects = [{"field": each.path, "text": each.fault.describe(lang)} for each in check.suspicions]
    return {"doubt": check.rule.doubt, "why": suspects[0]["text"], "suspects": suspects}


def _note(note: Remark, lang: Lang) -> dict[str, Any]:
    differences = [
        {"kind": each.kind, "path": each.path, "adopted": each.adopted, "printed": each.printed}
        for each in note.differences
    ]
    return {
        "kind": note.kind,
        "clause": note.clause,
        "text": note.text(lang),
        **_present(id=note.id, differences=differences),
    }
