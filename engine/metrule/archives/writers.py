"""Rows as CSV and as JUnit XML.

Each starts with something that is known only at the end (the columns of figures, the counts), so the body waits in a
temporary file.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from html import escape
from operator import add
from tempfile import SpooledTemporaryFile, gettempdir
from typing import IO

from metrule.archives.rows import Findings, Heading, Rows
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.wording import Lang, say
from metrule.rulesets.seals import broken_seal_warning

_HELD_IN_MEMORY = 2**25
_OUTCOMES = ("fail", "undetermined", "warn", "accepted")
_COLUMNS = (
    "id",
    "verdict",
    "date",
    "rules",
    "method",
    "failed",
    "undetermined",
    "warned",
    "accepted",
    "rules_status",
    "source",
)
# A spreadsheet runs what starts with one of these, full-width forms included.
_FORMULA_START = r"\s*[=+\-@＝＋－＠]|[\t\r]"
_NEEDS_QUOTES = '",;\t\r\n'
_FIGURE = re.compile(r"(-?[0-9][-0-9.e]*)?")
# Stands in a row for the figure columns that later records add. No cell holds it.
_GAP = "\0"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@contextmanager
def _spool() -> Iterator[IO[str]]:
    try:
        with SpooledTemporaryFile(
            _HELD_IN_MEMORY, "w+", encoding="utf-8", errors="backslashreplace", newline=""
        ) as body:
            yield body
    except OSError as error:
        raise MetruleError(fault("source.unwritable", Place(gettempdir()), cause=error.strerror or error)) from None


def _cell(text: str) -> str:
    text = text.replace(_GAP, "\\x00")
    text = f"'{text}" if re.match(_FORMULA_START, text) else text
    return '"' + text.replace('"', '""') + '"' if any(sign in text for sign in _NEEDS_QUOTES) else text


def _cells(texts: list[str]) -> list[str]:
    """Looks at the whole column first, because hardly any cell needs care."""
    whole = _GAP.join(["", *texts])
    plain = whole.count(_GAP) == len(texts) and not any(sign in whole for sign in _NEEDS_QUOTES)
    return texts if plain and not re.search(f"{_GAP}(?:{_FORMULA_START})", whole) else list(map(_cell, texts))


def _findings_cells(findings: Findings) -> str:
    listed = (
        " | ".join(f"{check.origin('en')} {check.id}".strip() for check in findings.shortfalls[outcome])
        for outcome in _OUTCOMES
    )
    return ",".join(map(_cell, (findings.rules.id, findings.method.id, *listed, findings.rules.status)))


def _figure_cells(texts: list[str]) -> list[str]:
    """A negative figure is no formula, but a choice could be spelled like one."""
    odd = {text: _cell(text) for text in set(texts) if not _FIGURE.fullmatch(text)}
    return [odd.get(text, text) for text in texts] if odd else texts


def csv_pieces(found: Iterable[Rows | MetruleError], lang: Lang) -> Iterator[str]:
    """A header and a row for each record that was judged, alike in every language."""
    headings: dict[Heading, None] = {}
    blocks = []
    with _spool() as body:
        for rows in found:
            if isinstance(rows, Rows) and rows:
                headings |= dict.fromkeys(rows.figures)
                kinds = {each: _findings_cells(each) for each in set(rows.findings)}
                columns = [_cells(rows.ids), [each.verdict for each in rows.findings], rows.dates]
                columns += [[kinds[each] for each in rows.findings], _cells(rows.sources)]
                columns += [_figure_cells(rows.figures.get(each) or [""] * len(rows)) for each in headings]
                # The seal comes last, so that programs which read figures by position are not disturbed.
                seals = {each: f"{_GAP},{each.rules.seal}\n" for each in kinds}
                starts = map(",".join, zip(*columns, strict=True))
                text = "".join(map(add, starts, map(seals.__getitem__, rows.findings)))
                text = text if text.isascii() else text.encode(errors="backslashreplace").decode()
                blocks.append((body.write(text), len(headings)))
        figures = (f"{name} ({unit})" if unit else name for name, unit in headings)
        yield ",".join(map(_cell, (*_COLUMNS, *figures, "rules_seal"))) + "\n"
        body.seek(0)
        for size, width in blocks:
            yield body.read(size).replace(_GAP, "," * (len(headings) - width))


def _xml(text: str) -> str:
    return escape(_NOT_XML.sub(lambda match: match[0].encode("unicode_escape").decode(), text))


def _case_ending(findings: Findings, lang: Lang) -> str:
    tags = {outcome: say(f"result.{'' if outcome == 'accepted' else 'outcome-'}{outcome}") for outcome in _OUTCOMES}
    lines = [
        f"[{tags[outcome](lang)}] {check.origin(lang)} {check.title(lang)} ({check.id})"
        for outcome in _OUTCOMES
        for check in findings.shortfalls[outcome]
    ]
    if findings.rules.is_draft:
        lines.append(say("result.note-draft", code=findings.rules.code)(lang))
    if findings.rules.seal == "broken":
        lines.append(broken_seal_warning(findings.rules)(lang))
    details = _xml("\n".join(lines))
    start = f' classname="{_xml(f"{findings.rules.id}.{findings.method.id}")}" rules_seal="{findings.rules.seal}"'
    if findings.ok:
        return f"{start}><system-out>{details}</system-out></testcase>\n" if details else f"{start}/>\n"
    causes = findings.shortfalls["undetermined" if findings.verdict == "incomplete" else "fail"]
    clauses = ", ".join(dict.fromkeys(check.origin(lang) for check in causes))
    message = ": ".join(filter(None, (say(f"result.verdict-{findings.verdict}")(lang), clauses)))
    return f'{start}><failure type="{findings.verdict}" message="{_xml(message)}">{details}</failure></testcase>\n'


def _error_case(error: MetruleError, lang: Lang) -> str:
    first = error.faults[0]
    return (
        f'    <testcase name="{_xml(str(first.place) or first.code)}" classname="metrule">'
        f'<error type="{first.code}" message="{_xml(first.cause(lang))}">{_xml(error.describe(lang))}</error>'
        "</testcase>\n"
    )


def junit_pieces(found: Iterable[Rows | MetruleError], lang: Lang = "en") -> Iterator[str]:
    """A test case for each record: a failure unless its verdict is good, an error if it could not be judged."""
    counts = Counter(tests=0, failures=0, errors=0, skipped=0)
    with _spool() as body:
        for rows in found:
            if isinstance(rows, MetruleError):
                counts.update(tests=1, errors=1)
                body.write(_error_case(rows, lang))
                continue
            counts.update(tests=len(rows), failures=sum(not each.ok for each in rows.findings))
            endings = {each: _case_ending(each, lang) for each in set(rows.findings)}
            cases = zip(rows.ids, rows.sources, rows.findings, strict=True)
            body.write(
                "".join(
                    f'    <testcase name="{_xml(name or source)}" file="{_xml(source)}"{endings[findings]}'
                    for name, source, findings in cases
                )
            )
        totals = " ".join(f'{name}="{count}"' for name, count in counts.items())
        yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {totals}>\n  <testsuite name="metrule" {totals}>\n'
        body.seek(0)
        yield from iter(partial(body.read, 2**20), "")
        yield "  </testsuite>\n</testsuites>\n"
