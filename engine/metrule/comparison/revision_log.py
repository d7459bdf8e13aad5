"""The entries in the history of a rule set. Comparing is slow, so a release keeps what it changed."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from metrule.base.faults import MetruleError
from metrule.base.text_files import decode, read_bytes, write_whole
from metrule.base.wording import Lang, Text
from metrule.comparison.changes import EFFECTS, Diff
from metrule.rulesets.model import RuleSet

FORMAT = 1
_PLAIN, _WORDED = ("effect", "kind", "id", "clause"), ("label", "old", "new")


@dataclass(frozen=True)
class LoggedChange:
    effect: str
    kind: str
    id: str
    clause: str
    label: Text
    old: Text
    new: Text


@dataclass(frozen=True)
class Changes:
    """`counts` is by effect. What is editorial is counted, but not `listed`."""

    counts: dict[str, int]
    listed: tuple[LoggedChange, ...]

    @classmethod
    def of(cls, diff: Diff) -> Changes:
        listed = (
            LoggedChange(x.effect, x.kind, x.id, x.clause, x.item.label, x.summary("old"), x.summary("new"))
            for x in diff.changes
            if x.effect != "editorial"
        )
        return cls(diff.counts, tuple(listed))

    def keep(self, path: Path, old: RuleSet, new: RuleSet) -> None:
        listed = [
            {key: getattr(each, key) for key in _PLAIN}
            | {key: {lang: getattr(each, key)(lang) for lang in ("zh", "en")} for key in _WORDED}
            for each in self.listed
        ]
        kept = {"format": FORMAT, "old": old.digest, "new": new.digest, "counts": self.counts, "changes": listed}
        write_whole(path, json.dumps(kept, ensure_ascii=False, indent=1) + "\n")

    @classmethod
    def kept(cls, path: Path, old: RuleSet, new: RuleSet) -> Changes | None:
        """None unless the file is whole and is about these two; they can always be compared anew."""
        with suppress(MetruleError, ValueError, LookupError, TypeError, RecursionError):
            kept = json.loads(decode(read_bytes(path), str(path)), parse_float=str, parse_constant=str)
            listed = tuple(map(_logged, kept["changes"]))
            counts = {effect: int(kept["counts"][effect]) for effect in EFFECTS if effect in kept["counts"]}
            is_ours = (kept["format"], kept["old"], kept["new"]) == (FORMAT, old.digest, new.digest)
            if is_ours and all(each.effect in counts for each in listed):
                return cls(counts, listed)
        return None


def _logged(entry: Any) -> LoggedChange:
    effect, kind, name, clause = (str(entry[key]) for key in _PLAIN)
    return LoggedChange(effect, kind, name, clause, *(Text(str(entry[k]["zh"]), str(entry[k]["en"])) for k in _WORDED))


@dataclass(frozen=True)
class Revision:
    """One that is not released has no `date` and no `reason`. `changes` are since the entry before, if asked for."""

    rules: RuleSet
    date: str = ""
    reason: Text = field(default_factory=Text)
    changes: Changes | None = None

    @property
    def revision(self) -> int:
        return self.rules.revision

    @property
    def digest(self) -> str:
        return self.rules.digest

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        changes = self.changes or Changes({}, ())
        return {
            "id": self.rules.id,
            "revision": self.revision,
            "released": bool(self.date),
            "date": self.date or None,
            "reason": self.reason(lang),
            "digest": self.digest,
            "seal": self.rules.seal,
            "counts": changes.counts,
            "changes": [
                {key: getattr(each, key) for key in _PLAIN} | {key: getattr(each, key)(lang) for key in _WORDED}
                for each in changes.listed
            ],
        }
