"""A comparison for the terminal, and as Markdown for a pull request."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from metrule.base.faults import printable
from metrule.base.text_table import aligned
from metrule.base.wording import Lang, Text, say
from metrule.comparison.changes import Change, Diff, Witness
from metrule.documents import diff_phrases as phrases

_MINOR = ("renumbered", "editorial")


def diff_text(diff: Diff, lang: Lang) -> str:
    names = (rules.marked(phrases.side_name(diff, rules))(lang) for rules in (diff.old, diff.new))
    lines = [" → ".join(names), phrases.tally(diff)(lang)]
    for change in diff.changes:
        lines += ["", *_change_lines(change, lang)]
    if diff.impact:
        lines += ["", phrases.impact_tally(diff.impact)(lang)]
        for title, headings, rows in phrases.impact_tables(diff.impact):
            cells = [[cell(lang) for cell in row] for row in (headings, *rows)]
            lines += ["", title(lang), *aligned(cells, indent="  ")]
    return "".join(printable(line) + "\n" for line in lines)


def _change_lines(change: Change, lang: Lang) -> Iterator[str]:
    effect, kind = say(f"diff.effect-{change.effect}")(lang), say(f"diff.kind-{change.kind}")(lang)
    methods = f"({', '.join(change.methods)})" if change.methods else ""
    yield "  ".join(filter(None, (f"[{effect}]", change.origin(lang), f"{kind} {change.id}", methods)))
    if change.item.label and not any(each.aspect == "label" for each in change.details):
        yield f"    {change.item.label(lang)}"
    for detail in change.details:
        old, new = phrases.sides(detail, lang)
        label = say("diff.labelled", label=detail.label, text="")(lang)
        if old == new or not (change.old and change.new):
            yield f"    {label}{new if change.new else old}"
        elif len(old + new) <= 60:
            yield f"    {label}{old}  →  {new}"
        else:
            yield from (f"    {label}".rstrip(), f"      - {old}", f"      + {new}")
    yield from (f"    {remark(lang)}" for remark in phrases.remarks(change))
    for witness in change.witnesses:
        yield f"    {_example(witness)(lang)}"
        for side in ("old", "new"):
            seen = say("diff.labelled", label=say(f"diff.heading-{side}"), text=getattr(witness, side).text)
            yield f"      {seen(lang)}"


def _example(witness: Witness) -> Text:
    return say("diff.labelled", label=say("diff.witness"), text=phrases.given(witness))


def diff_markdown(diff: Diff, lang: Lang) -> str:
    names = (rules.marked(_code(phrases.side_name(diff, rules)))(lang) for rules in (diff.old, diff.new))
    lines = [f"## {say('diff.title')(lang)}", "", " → ".join(names), "", phrases.tally(diff)(lang)]
    headings = [say(f"diff.heading-{name}")(lang) for name in ("clause", "item", "old", "new", "effect")]
    if major := [_row(change, lang) for change in diff.changes if change.effect not in _MINOR]:
        lines += ["", *_table(headings, major)]
    if minor := [_row(change, lang) for change in diff.changes if change.effect in _MINOR]:
        summary = f"<details><summary>{say('diff.minor', count=len(minor))(lang)}</summary>"
        lines += ["", summary, "", *_table(headings, minor), "", "</details>"]
    if diff.impact:
        lines += ["", f"### {say('diff.impact')(lang)}", "", phrases.impact_tally(diff.impact)(lang)]
        for title, heads, rows in phrases.impact_tables(diff.impact):
            cells = [[_escaped(cell(lang)) for cell in row] for row in rows]
            lines += ["", f"**{title(lang)}**", "", *_table([each(lang) for each in heads], cells)]
    return "\n".join(lines) + "\n"


def _row(change: Change, lang: Lang) -> list[str]:
    item = [f"{say(f'diff.kind-{change.kind}')(lang)} {_code(change.id)}", _escaped(change.item.label(lang))]
    item += [_escaped(", ".join(change.methods))]
    columns: tuple[list[str], list[str]] = [], []
    for detail in change.details:
        label = _escaped(say("diff.labelled", label=detail.label, text="")(lang))
        shown = _code if detail.old.formula or detail.new.formula else _escaped
        for column, text, there in zip(columns, phrases.sides(detail, lang), (change.old, change.new), strict=True):
            column += [label + shown(text)] if there else []
    effect = [f"**{say(f'diff.effect-{change.effect}')(lang)}**"]
    effect += [_escaped(remark(lang)) for remark in phrases.remarks(change)]
    for witness in change.witnesses:
        effect += [_escaped(_example(witness)(lang)), _escaped(f"{witness.old.text(lang)} → {witness.new.text(lang)}")]
    return [_escaped(change.origin(lang)), *("<br>".join(filter(None, parts)) for parts in (item, *columns, effect))]


def _table(headings: list[str], rows: Iterable[list[str]]) -> list[str]:
    return [f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows)]


def _escaped(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&~$@#!])", r"\\\1", printable(text))


def _code(text: str) -> str:
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    padding = " " if len(fence) > 1 else ""
    return fence + padding + printable(text).replace("|", "\\|") + padding + fence
