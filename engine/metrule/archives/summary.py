"""How many records had each verdict, and which clauses failed most."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from metrule.archives.rows import Findings, Rows
from metrule.base.faults import MetruleError
from metrule.base.text_table import aligned
from metrule.base.wording import Lang, Text, say
from metrule.evaluation.result import GOOD_VERDICTS, VERDICTS, Result
from metrule.rulesets.model import Check
from metrule.rulesets.seals import broken_seal_warning

_CLAUSES_LISTED = 10


def _clause(check: Check) -> str:
    """A doubt has none, so each is counted under its own id."""
    return f"{check.origin('en')} {check.id}" if check.doubt else check.clause


@dataclass
class Summary:
    """`failed` and `undetermined` count records by rule set's code and clause. A waived failure is not counted.

    `drafts` holds the codes of the drafts among the rule sets, and `warnings` tell of broken seals.
    """

    verdicts: Counter[str] = field(default_factory=Counter)
    failed: Counter[tuple[str, str]] = field(default_factory=Counter)
    undetermined: Counter[tuple[str, str]] = field(default_factory=Counter)
    unprocessed: int = 0
    drafts: set[str] = field(default_factory=set)
    warnings: dict[Text, None] = field(default_factory=dict)
    _titles: dict[tuple[str, str, str], Counter[Text]] = field(default_factory=dict, repr=False)

    @classmethod
    def of(cls, found: Iterable[Rows | MetruleError]) -> Summary:
        summary = cls()
        for each in found:
            summary.add(each)
        return summary

    def add(self, found: Result | Rows | MetruleError) -> None:
        if isinstance(found, MetruleError):
            self.unprocessed += 1
            return
        for findings, count in Counter(found.findings if isinstance(found, Rows) else [Findings.of(found)]).items():
            self.count(findings, count)

    def count(self, findings: Findings, records: int = 1) -> None:
        self.verdicts[findings.verdict] += records
        if findings.rules.is_draft:
            self.drafts.add(findings.rules.code)
        if findings.rules.seal == "broken":
            self.warnings[broken_seal_warning(findings.rules)] = None
        for outcome, clauses in (("fail", self.failed), ("undetermined", self.undetermined)):
            checks, code = findings.shortfalls[outcome], findings.rules.code
            for clause in set(map(_clause, checks)):
                clauses[code, clause] += records
            for check in checks:
                self._titles.setdefault((outcome, code, _clause(check)), Counter())[check.title] += records

    @property
    def records(self) -> int:
        return self.verdicts.total()

    @property
    def ok(self) -> bool:
        return not self.unprocessed and set(self.verdicts) <= set(GOOD_VERDICTS)

    def text(self, lang: Lang = "en") -> str:
        return "\n".join(self._lines(lang)) + "\n"

    def _share(self, count: int) -> str:
        # A few records among many must not read as none, nor the rest as all.
        share = 100 * count / self.records
        return "<0.1 %" if share < 0.1 else ">99.9 %" if 99.9 < share < 100 else f"{share:.1f} %"

    def _lines(self, lang: Lang) -> Iterator[str]:
        yield say("batch.judged", count=self.records)(lang)
        counted = [(self.verdicts[each], [say(f"result.verdict-{each}")(lang)]) for each in VERDICTS]
        yield from self._table([each for each in counted if each[0]])
        yield from (say("result.note-draft", code=code)(lang) for code in sorted(self.drafts))
        yield from (each(lang) for each in self.warnings)
        if self.unprocessed:
            yield say("batch.unprocessed", count=self.unprocessed)(lang)
        for outcome, clauses in (("fail", self.failed), ("undetermined", self.undetermined)):
            if ranked := sorted(clauses, key=lambda clause: (-clauses[clause], clause)):
                yield from ("", say(f"batch.most-{outcome}")(lang))
                titles = {clause: self._titles[outcome, *clause].most_common(1)[0][0] for clause in ranked}
                yield from self._table([(clauses[c], [*c, titles[c](lang)]) for c in ranked[:_CLAUSES_LISTED]])
                if len(ranked) > _CLAUSES_LISTED:
                    yield "  " + say("result.more", count=len(ranked) - _CLAUSES_LISTED)(lang)

    def _table(self, lines: list[tuple[int, list[str]]]) -> Iterator[str]:
        figures = aligned([(str(count), self._share(count)) for count, _ in lines], right=True, indent="  ")
        return map("  ".join, zip(figures, aligned([words for _, words in lines]), strict=True))


def summary_pieces(found: Iterable[Rows | MetruleError], lang: Lang) -> Iterator[str]:
    return iter([Summary.of(found).text(lang)])
