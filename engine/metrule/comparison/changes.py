"""What a comparison finds. Every form of output is derived from it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from metrule.base.faults import MetruleError
from metrule.base.wording import Lang, Text, joined, same, say
from metrule.expressions.nodes import Node
from metrule.rulesets.model import Check, Item, RuleSet

FORMAT = 1
# From what a committee must look at first to what it may pass over.
EFFECTS = ("tightened", "relaxed", "mixed", "undecided", "added", "removed", "value-changed", "renumbered", "editorial")
REFUSED = "refused"


@dataclass(frozen=True)
class Wording:
    """One side of a detail. `formula` is there to be typeset; `text` says the same, and `remark` what it leaves out."""

    text: Text = field(default_factory=Text)
    formula: Node | None = None
    remark: Text = field(default_factory=Text)

    @property
    def whole(self) -> Text:
        return joined(filter(None, (self.text, self.remark)), "；", "; ")


@dataclass(frozen=True)
class Detail:
    """One aspect of an item as it was and as it is. `at` says where, for a cell or a part of a layout."""

    aspect: str
    label: Text
    old: Wording
    new: Wording
    at: str = ""


@dataclass(frozen=True)
class Pin:
    """An input, a computed value or the size of a group in a witness. `value` is text, or nested tuples of it.

    `shown` words a choice or a flag.
    """

    kind: str
    name: str
    label: Text
    value: Any
    unit: str = ""
    shown: Text = field(default_factory=Text)


@dataclass(frozen=True)
class Observation:
    """What one rule set makes of a witness. `example` is the witness as an example of that set's own item."""

    outcome: str
    text: Text
    example: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Witness:
    """Figures on which the two rule sets differ. Whatever is not pinned is absent."""

    pins: tuple[Pin, ...]
    old: Observation
    new: Observation

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        given = [
            {"kind": p.kind, "name": p.name, "label": p.label(lang), "value": _listed(p.value), "unit": p.unit}
            for p in self.pins
        ]
        texts = {"old_text": self.old.text(lang), "new_text": self.new.text(lang)}
        return {"given": given, "old": self.old.outcome, "new": self.new.outcome, **texts}


@dataclass(frozen=True)
class Finding:
    """What a change means. Without an `effect`, it is proved to mean nothing."""

    effect: str = ""
    witnesses: tuple[Witness, ...] = ()
    reason: Text = field(default_factory=Text)


@dataclass(frozen=True)
class Link:
    """Another item that a change comes through, or reaches."""

    kind: str
    id: str
    clause: str
    label: Text


@dataclass(frozen=True)
class Change:
    """`methods` is empty for what belongs to the whole set. `via` lists the changed items that this one uses."""

    kind: str
    old: Item | None
    new: Item | None
    effect: str
    details: tuple[Detail, ...]
    methods: tuple[str, ...] = ()
    via: tuple[Link, ...] = ()
    affects: tuple[Link, ...] = ()
    witnesses: tuple[Witness, ...] = ()
    reason: Text = field(default_factory=Text)

    @property
    def item(self) -> Item:
        found = self.new or self.old
        assert found is not None
        return found

    @property
    def id(self) -> str:
        return self.item.id

    @property
    def clause(self) -> str:
        return self.item.clause

    @property
    def origin(self) -> Text:
        """The clause, or the word that marks a doubt in the place of one."""
        return self.item.origin if isinstance(self.item, Check) else same(self.clause)

    @property
    def link(self) -> Link:
        return Link(self.kind, self.id, self.clause, self.item.title)

    def summary(self, side: str) -> Text:
        """The details of the `old` or `new` side on one line."""
        plain = len(self.details) == 1 and self.details[0].aspect in ("require", "formula")
        parts = [(each.label, getattr(each, side).whole) for each in self.details if getattr(each, side).text]
        return joined(
            (text if plain else say("diff.labelled", label=label, text=text) for label, text in parts), *_SEMI
        )

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        details = [
            {"aspect": d.aspect, "label": d.label(lang), "at": d.at, "old": d.old.whole(lang), "new": d.new.whole(lang)}
            for d in self.details
        ]
        return {
            "clause": self.clause,
            "id": self.id,
            "effect": self.effect,
            "old": self.summary("old")(lang),
            "new": self.summary("new")(lang),
            "kind": self.kind,
            **({"doubt": self.item.doubt} if isinstance(self.item, Check) and self.item.doubt else {}),
            "label": self.item.title(lang),
            "methods": list(self.methods),
            "old_id": self.old.id if self.old else None,
            "old_clause": self.old.clause if self.old else None,
            "details": details,
            "via": [{"kind": each.kind, "id": each.id, "clause": each.clause} for each in self.via],
            "affects": [{"kind": each.kind, "id": each.id, "clause": each.clause} for each in self.affects],
            "witnesses": [each.to_dict(lang) for each in self.witnesses],
            "reason": self.reason(lang),
        }


@dataclass(frozen=True)
class Cause:
    """A check whose outcome on a record differs; an outcome is empty where the rule set has no such check."""

    id: str
    clause: str
    label: Text
    old: str
    new: str


@dataclass(frozen=True)
class Shift:
    """A record whose verdict changes. A rule set that cannot read it gives `refused`, for the `reason`."""

    id: str
    place: str
    old: str
    new: str
    causes: tuple[Cause, ...] = ()
    reason: Text = field(default_factory=Text)

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        checks = [{"id": each.id, "clause": each.clause, "old": each.old, "new": each.new} for each in self.causes]
        head = {"id": self.id, "old": self.old, "new": self.new, "place": self.place}
        return {**head, "clauses": self.clauses, "checks": checks, "reason": self.reason(lang)}

    @property
    def clauses(self) -> list[str]:
        return list(dict.fromkeys(each.clause for each in self.causes))


@dataclass(frozen=True)
class Need:
    """A record that lacks `fields` which only the new rules ask of it."""

    id: str
    place: str
    fields: tuple[str, ...]


@dataclass(frozen=True)
class Restatement:
    """The `verdict`, the `outcome` of a check or a reported `value`, under two rule sets. `shown` words the two."""

    kind: str
    path: str
    clause: str
    label: Text
    old: str | None
    new: str | None
    shown: Text

    @property
    def text(self) -> Text:
        return say("diff.labelled", label=joined(filter(None, (self.clause, self.label)), " ", " "), text=self.shown)

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("kind", "path", "clause", "old", "new")} | {"text": self.text(lang)}


@dataclass(frozen=True)
class Restated:
    """A stored result that keeps its verdict, but not all else that it states."""

    id: str
    place: str
    differences: tuple[Restatement, ...]

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {"id": self.id, "place": self.place, "differences": [each.to_dict(lang) for each in self.differences]}


@dataclass
class Impact:
    """`skipped` counts the records of other regulations; `errors` are those that neither rule set can read."""

    judged: int = 0
    skipped: int = 0
    shifts: list[Shift] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    errors: list[MetruleError] = field(default_factory=list)
    restated: list[Restated] = field(default_factory=list)

    @property
    def totals(self) -> list[tuple[str, str, str, int]]:
        """Clause, old verdict, new verdict and number of records. A record counts under each clause responsible."""
        counts = Counter((clause, each.old, each.new) for each in self.shifts for clause in each.clauses)
        return [(*key, count) for key, count in counts.most_common()]


@dataclass(frozen=True)
class Diff:
    """`impact` is None unless records were given."""

    old: RuleSet
    new: RuleSet
    changes: tuple[Change, ...]
    impact: Impact | None = None

    @property
    def differs(self) -> bool:
        return bool(self.changes or (self.impact and self.impact.shifts))

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(change.effect for change in self.changes)
        return {effect: counts[effect] for effect in EFFECTS if counts[effect]}

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        """As `--format json` prints it."""
        impact = self.impact or Impact()
        heads = {
            side: {
                "id": rules.id,
                "code": rules.code,
                "revision": rules.revision,
                "digest": rules.digest,
                "status": rules.status,
            }
            for side, rules in (("old", self.old), ("new", self.new))
        }
        return {
            "format": FORMAT,
            **heads,
            "counts": self.counts,
            "changes": [each.to_dict(lang) for each in self.changes],
            "impact": [each.to_dict(lang) for each in impact.shifts],
            "restated": [each.to_dict(lang) for each in impact.restated],
            "totals": [dict(zip(("clause", "old", "new", "records"), row, strict=True)) for row in impact.totals],
            "needs_inputs": [{"id": n.id, "place": n.place, "fields": list(n.fields)} for n in impact.needs],
            "records": {"judged": impact.judged, "skipped": impact.skipped, "unreadable": len(impact.errors)},
            "errors": [fault.to_dict(lang) for error in impact.errors for fault in error.faults],
        }


_SEMI = ("；", "; ")


def _listed(value: Any) -> Any:
    return [_listed(part) for part in value] if isinstance(value, tuple) else value
