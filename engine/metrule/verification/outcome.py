"""The two answers about a stored result: whether it follows from its rules, and whether today's would agree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from metrule.base.faults import Fault, Place, printable, shortened
from metrule.base.wording import Lang, Text, catalogue, first_few, same, say
from metrule.evaluation.result import Result
from metrule.evaluation.stored import ATTACHMENT
from metrule.verification.mismatches import Mismatch
from metrule.verification.today import Today

_LINES_QUOTED = 10


@dataclass(frozen=True)
class Verification:
    """`status` is holds, does-not-follow, or rules-changed if no rules with the stored digest are within reach.

    `result` is the recomputed one. It is None if the rules refuse the stored record, and `faults` then say why.
    `today` has no bearing on `status`; it is None unless the result was recomputed under its own rules.
    """

    status: str
    id: str
    place: Place
    stored_digest: str
    stored_verdict: str
    digest: str
    result: Result | None
    mismatches: tuple[Mismatch, ...] = ()
    faults: tuple[Fault, ...] = ()
    today: Today | None = None

    @property
    def ok(self) -> bool:
        return self.status == "holds"

    @property
    def verdict(self) -> str | None:
        return self.result.verdict if self.result else None

    def describe(self, lang: Lang = "en") -> str:
        lines = list(self._rules_lines())
        lines += [same(each.describe(lang)) for each in self.faults]
        lines += first_few([say("report.mismatch", **vars(each)) for each in self.mismatches], _LINES_QUOTED)
        lines += self._today_lines(self.today, lang) if self.today else ()
        if self.place.file.endswith(f"#{ATTACHMENT}"):
            lines.append(say("report.attachment-only"))
        finding = say(f"report.{self.status}", verdict=_verdict(self.stored_verdict))(lang)
        heading = ": ".join(filter(None, (self.place.file, shortened(self.id), finding)))
        return "\n  ".join(map(printable, [heading, *(line(lang) for line in lines)]))

    def _rules_lines(self) -> Iterator[Text]:
        if self.status == "rules-changed":
            yield say("report.then", digest=self.stored_digest, verdict=_verdict(self.stored_verdict))
            yield say("report.now", digest=self.digest, verdict=_verdict(self.verdict or "—"))
            yield say("report.mend-rules")
        elif self.result:
            rules = self.result.rules
            yield say("revisions.verified-with", rules=rules.id, revision=rules.revision, seal=rules.seal_text)

    def _today_lines(self, today: Today, lang: Lang) -> Iterator[Text]:
        if today.rules is None:
            yield say("revisions.today-unknown")
        elif today.rules.digest == self.digest:
            yield say("revisions.today-same")
        else:
            answer = "refuses" if today.faults else "differs" if today.differs else "agrees"
            yield say(f"revisions.today-{answer}", revision=today.rules.revision, seal=today.rules.seal_text)
        details = [each.text for each in today.differences] + [same(each.describe(lang)) for each in today.faults]
        yield from (same(f"  {line(lang)}") for line in first_few(details, _LINES_QUOTED))

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        rules = {key: getattr(self.result and self.result.rules, key, None) for key in ("revision", "seal")}
        return {
            "id": self.id,
            "file": self.place.file,
            "status": self.status,
            "stored": {"digest": self.stored_digest, "verdict": self.stored_verdict},
            "recomputed": {"digest": self.digest, "verdict": self.verdict},
            "rules": rules,
            "mismatches": [vars(each) for each in self.mismatches],
            "faults": [each.to_dict(lang) for each in self.faults],
            "today": self.today.to_dict(lang) if self.today else None,
        }


def _verdict(word: str) -> Text:
    return catalogue("result").get(f"verdict-{word}") or same(shortened(word))
