"""The phrases that every form of a comparison shares."""

from __future__ import annotations

from typing import Any

from metrule.base.wording import LANGUAGES, Lang, Text, catalogue, first_few, joined, same, say
from metrule.comparison.changes import REFUSED, Change, Detail, Diff, Impact, Link, Pin, Restated, Shift, Witness
from metrule.expressions.units import with_unit
from metrule.rulesets.model import RuleSet

NOTHING = same("—")


def side_name(diff: Diff, rules: RuleSet) -> str:
    """The id, and the revision or the folder too where that alone does not tell the sides apart."""
    alike = diff.old.ref == diff.new.ref and diff.old.folder != diff.new.folder
    return f"{rules.ref} ({rules.folder})" if alike else rules.ref


def tally(diff: Diff) -> Text:
    counts = (say("diff.count", effect=say(f"diff.effect-{name}"), count=n) for name, n in diff.counts.items())
    return joined(counts, "，") or say("diff.no-changes")


def sides(detail: Detail, lang: Lang) -> tuple[str, str]:
    """The old and new text; in another language if only that one changed."""
    old, new = detail.old.whole, detail.new.whole
    shown = next((each for each in (lang, *LANGUAGES) if old(each) != new(each)), lang)
    return (old or NOTHING)(shown), (new or NOTHING)(shown)


def linked(links: tuple[Link, ...]) -> Text:
    return joined(f"{link.id} ({link.clause})" if link.clause else link.id for link in links)


def remarks(change: Change) -> list[Text]:
    found = [
        say(f"diff.{name}", items=linked(links)) for name in ("via", "affects") if (links := getattr(change, name))
    ]
    return [*found, *filter(None, [change.reason])]


def pinned(pin: Pin) -> str:
    value = pin.value
    while isinstance(value, tuple) and len(value) == 1:
        value = value[0]
    # A figure carries its own unit where the two sides would read a bare one differently.
    return _nested(value) if " " in _nested(value).replace(", ", "") else with_unit(_nested(value), pin.unit)


def _nested(value: Any) -> str:
    return f"[{', '.join(map(_nested, value))}]" if isinstance(value, tuple) else str(value) or "—"


def given(witness: Witness) -> Text:
    return joined((f"{pin.name} = {pinned(pin)}" for pin in witness.pins), "，") or say("diff.nothing-given")


def verdict_name(verdict: str) -> Text:
    return say("diff.outcome-refused" if verdict == REFUSED else f"result.verdict-{verdict}")


def outcome_name(outcome: str) -> Text:
    return catalogue("diff").get(f"outcome-{outcome}") or catalogue("result").get(f"outcome-{outcome}") or NOTHING


def grounds(shift: Shift) -> Text:
    causes = (
        say("diff.cause", clause=c.clause, id=c.id, old=outcome_name(c.old), new=outcome_name(c.new))
        for c in shift.causes
    )
    return joined(causes, "；", "; ") or shift.reason


def impact_tally(impact: Impact) -> Text:
    parts = [say("diff.judged", judged=impact.judged, changed=len(impact.shifts))]
    parts += [say("diff.skipped", count=impact.skipped)] if impact.skipped else []
    parts += [say("diff.unreadable", count=len(impact.errors))] if impact.errors else []
    return joined(parts, "", " ")


def _restatements(restated: Restated, quoted: int = 4) -> Text:
    return joined(first_few([each.text for each in restated.differences], quoted), "；", "; ")


def impact_tables(impact: Impact) -> list[tuple[Text, list[Text], list[list[Text]]]]:
    """The title, headings and rows of each table that has any."""
    shifts = [[same(s.id or s.place), verdict_name(s.old), verdict_name(s.new), grounds(s)] for s in impact.shifts]
    totals = [[same(c), verdict_name(old), verdict_name(new), same(str(n))] for c, old, new, n in impact.totals]
    needs = [[same(need.id or need.place), joined(need.fields)] for need in impact.needs]
    restated = [[same(each.id), same(each.place), _restatements(each)] for each in impact.restated]
    tables = (
        ("shifts", ("record", "old", "new", "grounds"), shifts),
        ("totals", ("clause", "old", "new", "records"), totals),
        ("needs", ("record", "fields"), needs),
    )
    found = [(say(f"diff.{name}"), [say(f"diff.heading-{x}") for x in heads], rows) for name, heads, rows in tables]
    headings = [say("diff.heading-record"), say("revisions.heading-file"), say("revisions.heading-restatements")]
    return [table for table in (*found, (say("revisions.restated"), headings, restated)) if table[2]]
