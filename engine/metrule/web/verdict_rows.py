"""A line for each record of a file, in words for the table of verdicts."""

from __future__ import annotations

from typing import Any

import metrule
from metrule import Catalogue, MetruleError, Row
from metrule.base.wording import Lang, say
from metrule.expressions.units import display_unit, with_unit
from metrule.rulesets.clauses import clause_order

_QUOTED = 3


def verdict_rows(
    content: bytes, name: str, rules: str | None, method: str | None, catalogue: Catalogue, lang: Lang
) -> list[dict[str, Any]]:
    chosen: dict[str, Any] = {"rules": rules, "method": method, "catalogue": catalogue}
    found = list(metrule.check_rows([(name, content)], workers=1, **chosen))
    # An error does not say whose it is, so the file is read again for the ids.
    drafts = metrule.read_records(content, name, **chosen) if any(isinstance(e, MetruleError) for e in found) else []
    ids = [draft.fields.get("id") for draft in drafts] if len(drafts) == len(found) else [None] * len(found)
    return [
        _faulty(each, id if isinstance(id, str) and id else name, lang)
        if isinstance(each, MetruleError)
        else _judged(each, lang)
        for each, id in zip(found, ids, strict=True)
    ]


def _judged(row: Row, lang: Lang) -> dict[str, Any]:
    method, shortfalls = row.findings.method, row.findings.shortfalls
    values = [method.values[symbol] for symbol in method.summary if symbol in method.values]
    headings = {each.name: f"{each.title(lang)} / {display_unit(each.unit)}".removesuffix(" / ") for each in values}
    findings = []
    for outcome in ("fail", "accepted", "undetermined"):
        checks = sorted(shortfalls[outcome], key=lambda check: clause_order(check.clause))
        prefix = "" if outcome == "fail" else f"[{say(f'web.row-{outcome}')(lang)}] "
        findings += [f"{prefix}{check.origin(lang)} {check.title(lang)}" for check in checks]
    return {
        "id": row.id or row.source,
        "verdict": row.verdict,
        "word": say(f"result.verdict-{row.verdict}")(lang),
        "date": row.date,
        "method": f"{row.findings.rules.marked(row.findings.rules.code)(lang)} · {method.title(lang)}",
        "figures": {heading: row.figures[name] for name, heading in headings.items() if name in row.figures},
        "summary": [
            f"{e.title(lang)} {with_unit(row.figures[e.name], e.unit)}" for e in values if e.name in row.figures
        ],
        "findings": _first_few(findings, lang),
    }


def _faulty(error: MetruleError, id: str, lang: Lang) -> dict[str, Any]:
    lines = _first_few([each.describe(lang) for each in error.faults], lang)
    return {"id": id, "verdict": "faulty", "word": say("web.faulty")(lang), "figures": {}, "findings": lines}


def _first_few(lines: list[str], lang: Lang) -> list[str]:
    return lines[:_QUOTED] + [say("result.more", count=len(lines) - _QUOTED)(lang)] * (len(lines) > _QUOTED)
