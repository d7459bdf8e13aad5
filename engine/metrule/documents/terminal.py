"""A result for the terminal: the verdict, what failed or is missing, then the figures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from metrule.base.faults import printable
from metrule.base.text_table import aligned
from metrule.base.wording import Lang, say
from metrule.documents.key_figures import group_tables, summary_figures
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.result import Result
from metrule.expressions.units import printed_unit, with_unit

_MEMBERS_QUOTED = 5


def text_pieces(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    return (("\n" if index else "") + result_text(result, lang) for index, result in enumerate(results))


def result_text(result: Result, lang: Lang = "en") -> str:
    rules = result.rules
    code = rules.marked(rules.code)(lang)
    verdict = say(f"result.verdict-{result.verdict}")(lang).upper()
    heading = "  ".join(filter(None, (verdict, result.id or str(result.root.place), code, result.method.title(lang))))
    blocks = [list(_findings(result, lang)), _summary(result, lang), *_tables(result, lang), list(_notes(result, lang))]
    body = "\n\n".join("\n".join(f"  {printable(line)}" for line in block) for block in blocks if block)
    return f"{printable(heading)}\n{body}\n"


def _findings(result: Result, lang: Lang) -> Iterator[str]:
    for outcome in ("fail", "undetermined", "warn"):
        for check in result.checks:
            # Advice that nobody measured is no finding.
            if check.outcome == outcome and (check.rule.level, outcome) != ("advice", "undetermined"):
                rule = check.rule
                yield f"[{check.outcome_text(lang)}] {rule.origin(lang)} {rule.title(lang)} ({rule.id})"
                yield from (f"    {line}" for line in _details(check, lang))


def _details(check: CheckResult, lang: Lang) -> Iterator[str]:
    if check.outcome == "undetermined":
        places = [each.where(lang) for each in check.judgements if each.outcome == check.outcome and each.where]
        some = places and len(places) < len(check.judgements)
        yield check.why(lang) + (f" — {'; '.join(places[:_MEMBERS_QUOTED])}" if some else "")
        return
    if check.rule.doubt:
        yield from _suspected(check, lang)
        return
    culprits = [each for each in check.judgements if each.outcome == check.outcome]
    for each in culprits[:_MEMBERS_QUOTED]:
        found = each.comparison
        figures = say("result.against", actual=found.actual_text, limit=found.limit_text)(lang) if found else ""
        if line := ": ".join(filter(None, (each.where(lang), figures))):
            yield line
    if len(culprits) > _MEMBERS_QUOTED:
        yield say("result.more", count=len(culprits) - _MEMBERS_QUOTED)(lang)


def _suspected(check: CheckResult, lang: Lang) -> Iterator[str]:
    yield from (each.fault.describe(lang) for each in check.suspicions[:_MEMBERS_QUOTED])
    if len(check.suspicions) > _MEMBERS_QUOTED:
        yield say("result.more", count=len(check.suspicions) - _MEMBERS_QUOTED)(lang)
    if not check.deviation:
        yield check.mend(lang)


def _summary(result: Result, lang: Lang) -> list[str]:
    return aligned(
        [(f.rule.title(lang), with_unit(f.text(lang), printed_unit(f.unit, lang))) for f in summary_figures(result)]
    )


def _tables(result: Result, lang: Lang) -> Iterator[list[str]]:
    for table in group_tables(result):
        titles = [each.title(lang) for each in (table.group, *table.columns)]
        units = ["", *(printed_unit(each.unit, lang) for each in table.columns)]
        rows = [[number, *(each.text(lang) for each in figures)] for number, figures in table.rows]
        yield aligned([*filter(any, (titles, units)), *rows], right=True)


def _notes(result: Result, lang: Lang) -> Iterator[str]:
    if attested := dict.fromkeys(check.rule.clause for check in result.checks if check.attested):
        yield say("result.attested-clauses", clauses=", ".join(attested))(lang)
    rules = result.rules
    yield say("revisions.result-line", rules=rules.id, revision=rules.revision, seal=rules.seal_text)(lang)
    for note in result.notes:
        yield " ".join(filter(None, (say("result.note")(lang), note.clause, note.text(lang))))
