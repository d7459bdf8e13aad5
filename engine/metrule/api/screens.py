"""What a screen shows: the panel beside a draft, the table of a file's verdicts, and the pages around them."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from metrule.api.archives import check_rows
from metrule.api.checking import check, check_content, load_rules
from metrule.api.documents import available_documents, plot_svg
from metrule.api.forms import read_records
from metrule.archives.rows import Row
from metrule.base.faults import MetruleError
from metrule.base.wording import Lang, first_few, same, say
from metrule.base.wording import catalogue as wording
from metrule.evaluation.result import Result
from metrule.expressions.units import display_unit, with_unit
from metrule.forms.page_drafts import fields_that_apply, record_of
from metrule.forms.sheet_reading import notes_on_sheet
from metrule.records.mapping import MappingRef, load_mapping
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.clauses import clause_order

_QUOTED = 3
_MOST_NOTED = 20


def render_page(name: str, /, *, lang: Lang = "en", **context: object) -> str:
    """The template `web/NAME.html`. Beside the context it sees `words`, the wording of the pages' scripts."""
    from metrule.documents.environment import render_html

    words = {key: text(lang) for key, text in wording("web").items()}
    return render_html(f"web/{name}.html", lang, name=name, words=words, **context)


def judge_draft(draft: Mapping[str, Any], *, lang: Lang = "en", catalogue: Catalogue | None = None) -> dict[str, Any]:
    """What to show beside a form that is being filled in. Raises MetruleError only as fields_that_apply does.

    `html` is the panel, and `spoken` its gist for a screen reader. `applies` is as from fields_that_apply, `missing`
    holds the paths of the fields that are still needed, and `faults` what keeps the draft from being judged.
    """
    from metrule.documents.result_panel import named

    applies = fields_that_apply(draft, catalogue=catalogue)
    try:
        result = check(record_of(draft), catalogue=catalogue)
    except MetruleError as error:
        method = None
        with suppress(MetruleError, KeyError):
            method = load_rules(draft["rules"], catalogue=catalogue).methods[draft["method"]]
        faults = [(named(method, each.path) if method else each.path, each) for each in error.faults]
        html = render_page("result", lang=lang, findings=None, faults=faults)
        state = {"spoken": say("web.faulty")(lang), "faults": error.to_list(lang), "missing": []}
    else:
        html, missing = panel_of(result, applies, lang)
        state = {"spoken": say(f"result.verdict-{result.verdict}")(lang), "faults": [], "missing": missing}
    return {"html": html, "applies": applies, **state}


def panel_of(result: Result, applies: dict[str, str], lang: Lang) -> tuple[str, list[str]]:
    """As HTML, with the paths of the fields that are still needed."""
    from markupsafe import Markup

    from metrule.documents.result_panel import Panel

    panel, plot = Panel(result, applies, available_documents(result)), Markup(plot_svg(result, lang=lang) or "")
    return render_page("result", lang=lang, findings=panel, plot=plot), panel.missing


def verdict_table(
    content: bytes,
    name: str,
    *,
    rules: str | None = None,
    method: str | None = None,
    mapping: MappingRef = None,
    lang: Lang = "en",
    catalogue: Catalogue | None = None,
) -> list[dict[str, Any]]:
    """A line in words for each record of a file in memory: its `id`, `verdict`, `figures` and first `findings`.

    In a file of a few records, each has the `notes` on its sheet too.
    """
    chosen: dict[str, Any] = {
        "rules": rules,
        "method": method,
        "mapping": load_mapping(mapping),
        "catalogue": catalogue,
    }
    found = list(check_rows([(name, content)], workers=1, **chosen))
    # An error does not say whose it is, so the file is read again for the ids.
    drafts = read_records(content, name, **chosen) if any(isinstance(e, MetruleError) for e in found) else []
    ids = [draft.fields.get("id") for draft in drafts] if len(drafts) == len(found) else [None] * len(found)
    lines = [
        _faulty(each, id if isinstance(id, str) and id else name, lang)
        if isinstance(each, MetruleError)
        else _judged(each, lang)
        for each, id in zip(found, ids, strict=True)
    ]
    # Rows are judged at speed and have no notes.
    results = list(check_content(content, name, **chosen)) if len(found) <= _MOST_NOTED else []
    for line, result in zip(lines, results, strict=False):
        notes = notes_on_sheet(result) if isinstance(result, Result) else []
        line["notes"] = [note.text(lang) for note in notes]
    return lines


def _judged(row: Row, lang: Lang) -> dict[str, Any]:
    method, shortfalls = row.findings.method, row.findings.shortfalls
    values = [method.values[symbol] for symbol in method.summary if symbol in method.values]
    headings = {each.name: f"{each.title(lang)} / {display_unit(each.unit)}".removesuffix(" / ") for each in values}
    findings = []
    for outcome in ("fail", "accepted", "undetermined"):
        checks = sorted(shortfalls[outcome], key=lambda check: clause_order(check.clause))
        prefix = "" if outcome == "fail" else f"[{say(f'web.row-{outcome}')(lang)}] "
        findings += [same(f"{prefix}{check.origin(lang)} {check.title(lang)}") for check in checks]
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
        "findings": [each(lang) for each in first_few(findings, _QUOTED)],
    }


def _faulty(error: MetruleError, id: str, lang: Lang) -> dict[str, Any]:
    lines = [line(lang) for line in first_few([same(each.describe(lang)) for each in error.faults], _QUOTED)]
    return {"id": id, "verdict": "faulty", "word": say("web.faulty")(lang), "figures": {}, "findings": lines}
