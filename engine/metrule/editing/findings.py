"""What lint reports, and the stable code of each kind of finding."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from metrule.base.faults import Fault, Place, fault
from metrule.base.wording import Lang, Text, catalogue, say
from metrule.rulesets.model import Item

# Code, name, severity, and the faults that it stands for. A code is never reused or renumbered.
_KINDS = (
    ("Y01", "yaml-syntax", "error", "source.yaml-syntax source.compound-key source.tag source.unknown-alias"),
    ("Y02", "unreadable-file", "error", "source.*"),
    ("S01", "unknown-key", "error", "rules.unknown-key rules.key-for-type rules.fixed-key"),
    ("S02", "missing-key", "error", "rules.missing-key rules.one-definition rules.empty"),
    ("S03", "bad-entry", "error", "*"),
    ("S04", "repeated-id", "error", "rules.repeated-id source.repeated-key rules.built-in-name"),
    ("S05", "bad-import", "error", "rules.no-library rules.library-version"),
    (
        "F01",
        "formula-syntax",
        "error",
        "formula.syntax formula.character formula.unopened formula.unclosed formula.no-operator formula.misplaced-unit",
    ),
    ("F02", "bad-formula", "error", "formula.*"),
    (
        "N01",
        "unknown-name",
        "error",
        "formula.unknown-name formula.unknown-function formula.unknown-choice rules.unknown-group "
        "rules.unknown-method rules.unknown-reading",
    ),
    ("N02", "unused-name", "warning", "lint.unused"),
    ("N03", "cycle", "error", "rules.cycle"),
    ("U01", "unknown-unit", "error", "formula.unknown-unit"),
    (
        "U02",
        "unit-mismatch",
        "error",
        "formula.wrong-unit formula.cannot-compare formula.cannot-add formula.bare-number formula.power-of-unit "
        "formula.numeric-unlisted",
    ),
    ("T01", "ragged-table", "error", "rules.ragged-row"),
    ("T02", "unsorted-table", "error", "rules.unsorted lint.unsorted"),
    ("T03", "off-trend", "warning", "lint.off-trend"),
    ("L01", "gap", "error", "lint.gap lint.hole lint.interval-gap"),
    ("L02", "overlap", "error", "lint.overlap lint.interval-overlap"),
    ("L03", "never-passes", "error", "lint.never-passes"),
    ("L04", "never-fails", "error", "lint.never-fails"),
    ("L05", "never-reached", "error", "lint.dead-case lint.never-applies rules.after-otherwise"),
    ("D01", "missing-clause", "warning", "lint.no-clause"),
    ("D02", "missing-translation", "warning", "lint.no-translation lint.no-wording"),
    ("D03", "ledger-hole", "error", "rules.ledger-hole rules.ledger-unknown rules.ledger-entry"),
    ("D04", "ledger-skips", "warning", "lint.ledger-skips lint.no-ledger"),
    ("D05", "stale-explanation", "warning", "lint.stale"),
    ("R01", "meaning-changed", "error", "lint.changed lint.added lint.removed lint.old-revision"),
    ("R02", "not-sealed", "note", "lint.not-sealed"),
    ("R03", "bad-lock", "error", "lint.bad-lock"),
    ("R04", "release-lost", "error", "revisions.not-kept revisions.bad-log"),
)
CODES = {code: (name, severity) for code, name, severity, _ in _KINDS}
_CODE_OF = {key: code for code, _, _, keys in _KINDS for key in keys.split()}


@dataclass(frozen=True)
class Finding:
    """`severity` is error, warning or note. `at` tells it from other findings of its code on the same item."""

    fault: Fault
    at: str = ""

    @property
    def code(self) -> str:
        key = self.fault.code
        return _CODE_OF.get(key) or _CODE_OF.get(f"{key.partition('.')[0]}.*") or _CODE_OF["*"]

    @property
    def name(self) -> str:
        return CODES[self.code][0]

    @property
    def severity(self) -> str:
        return CODES[self.code][1]

    @property
    def key(self) -> str:
        """How `explained` refers to it."""
        return f"{self.code} at {self.at}" if self.at else self.code

    @property
    def mend(self) -> Text:
        """The fault's own, else the usual one for its kind."""
        wording = catalogue("lint")
        own = wording.get(f"mend-{self.fault.code.partition('.')[2]}")
        return self.fault.mend or own or wording[f"mend-{self.code}"]

    def describe(self, lang: Lang = "en") -> str:
        head = f"{self.fault.place}: {say(f'lint.{self.severity}')(lang)} {self.code}"
        return f"{head}: {replace(self.fault, place=Place(), mend=self.mend).describe(lang)}"

    def to_dict(self, lang: Lang = "en") -> dict[str, object]:
        return {
            "code": self.code,
            "name": self.name,
            "severity": self.severity,
            **self.fault.place.to_dict(),
            "item": self.fault.path,
            "message": self.fault.cause(lang),
            "mend": self.mend(lang),
        }


def finding(key: str, item: Item, place: Place | None = None, /, **parts: Any) -> Finding:
    return Finding(fault(key, place or item.place, path=item.id, **parts))
