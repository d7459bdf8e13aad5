"""One entry in the history of a rule set."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from metrule.base.wording import Lang, Text
from metrule.comparison.changes import Diff
from metrule.rulesets.model import RuleSet


@dataclass(frozen=True)
class Revision:
    """One that is not released has no `date` and no `reason`. `diff` is from the entry before, if it was asked for."""

    rules: RuleSet
    date: str = ""
    reason: Text = field(default_factory=Text)
    diff: Diff | None = None

    @property
    def revision(self) -> int:
        return self.rules.revision

    @property
    def digest(self) -> str:
        return self.rules.digest

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            "id": self.rules.id,
            "revision": self.revision,
            "released": bool(self.date),
            "date": self.date or None,
            "reason": self.reason(lang),
            "digest": self.digest,
            "seal": self.rules.seal,
            "counts": self.diff.counts if self.diff else None,
            "changes": [each.to_dict(lang) for each in self.diff.changes] if self.diff else None,
        }
