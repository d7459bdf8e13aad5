"""What a result says of the whole record: the outcome of each check, and remarks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from metrule.base.wording import Text, say
from metrule.evaluation.judgements import Judgement, why_unknown
from metrule.evaluation.suspects import Suspicion, suspicions
from metrule.evaluation.unknown import Unknown, any_unknown
from metrule.rulesets.model import Check

WORST_FIRST = ("fail", "undetermined", "warn", "pass", "not-applicable")


@dataclass(frozen=True)
class CheckResult:
    """A check over all of its members. `deviation` is the reason for which a failed condition was accepted."""

    rule: Check
    judgements: tuple[Judgement, ...]
    deviation: str = ""

    @cached_property
    def outcome(self) -> str:
        return min((each.outcome for each in self.judgements), key=WORST_FIRST.index)

    @property
    def is_quiet(self) -> bool:
        """A doubt that is not raised, which no output shows."""
        return bool(self.rule.doubt) and self.outcome != "fail"

    @property
    def outcome_text(self) -> Text:
        if self.deviation:
            return say("result.accepted")
        return say("doubt.raised" if self.rule.doubt and not self.is_quiet else f"result.outcome-{self.outcome}")

    @property
    def mend(self) -> Text:
        """What to do about a condition that failed."""
        if not self.rule.waivable:
            return say("doubt.mend-firm")
        return say("doubt.mend" if self.rule.doubt else "document.mend-condition", check=self.rule.id)

    @cached_property
    def suspicions(self) -> list[Suspicion]:
        """The cells that a raised doubt points at, with the likely slip."""
        return suspicions(self.rule, self.judgements)

    @cached_property
    def worst(self) -> Judgement:
        candidates = [each for each in self.judgements if each.outcome == self.outcome]
        if len(candidates) == 1:
            return candidates[0]
        return min(candidates, key=lambda each: each.comparison.closeness if each.comparison else float("inf"))

    @property
    def attested(self) -> bool:
        return self.outcome == "pass" and any(each.attested for each in self.judgements)

    @property
    def unknown(self) -> Unknown | None:
        return any_unknown(each.unknown for each in self.judgements)

    @property
    def why(self) -> Text:
        unknown = self.unknown if self.outcome == "undetermined" or self.attested else None
        return why_unknown(self.worst.evaluator.method, unknown) if unknown else self.worst.why


@dataclass(frozen=True)
class Difference:
    """What the adopted and the printed reading each give for a check's outcome, a figure or the verdict."""

    kind: str
    path: str
    label: Text
    adopted: str | None
    printed: str | None
    unit: str = ""


@dataclass(frozen=True)
class Remark:
    kind: str
    text: Text
    clause: str = ""
    id: str = ""
    differences: tuple[Difference, ...] = ()
