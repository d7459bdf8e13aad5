"""Find the slips in whole-record cases that leave a good verdict on wrong figures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from metrule.archives.rows import headline_values
from metrule.base.faults import Fault, MetruleError, Place, fault
from metrule.base.wording import Lang, Text, joined, say
from metrule.columnar.from_records import batch_of
from metrule.columnar.judge import judge_batch
from metrule.editing.testing.slipped_records import KINDS, Slip, slips_of
from metrule.evaluation.judge import judge
from metrule.evaluation.judgements import where
from metrule.evaluation.result import GOOD_VERDICTS, VERDICTS, Result
from metrule.records.model import Record
from metrule.rulesets.model import Group, Input, RuleSet, Value

_KEY = "slip"
# A reported figure has moved if it differs by more than this share, and by more than one in its last digit.
_NOTICEABLE = Fraction(1, 100)
Site = tuple[Place, ...]


@dataclass(frozen=True)
class UnnoticedSlip:
    """The first slip of its `kind` in `item` that got through. `reason` is the editor's explanation, if any."""

    item: Input | Group
    kind: str
    case: Place
    slip: Text
    effect: Text
    reason: Text

    @property
    def name(self) -> str:
        """The key that explains it."""
        return f"{_KEY} {self.kind}"

    @property
    def fault(self) -> Fault:
        mend = self.reason or say("slips.mend", name=self.name)
        parts = {"slip": self.slip, "effect": self.effect, "case": self.case.file}
        return fault("slips.unnoticed", self.item.place, path=self.item.id, mend=mend, **parts)

    def to_dict(self, lang: Lang) -> dict[str, object]:
        said = {"slip": self.slip(lang), "effect": self.effect(lang), "reason": self.reason(lang)}
        site = self.item.place.to_dict() | {"item": self.item.id}
        return {**site, "kind": self.kind, "name": self.name, "case": self.case.file, **said}


@dataclass(frozen=True)
class Slips:
    """Of `total` slips, `stopped` left no good verdict and `harmless` changed nothing that matters.

    `stale` are explanations that nothing needs. `missed` names the methods that have no case with a good verdict, and
    `untried` the numeric inputs that no slipped case holds.
    """

    total: int
    stopped: int
    harmless: int
    explained: tuple[UnnoticedSlip, ...]
    unexplained: tuple[UnnoticedSlip, ...]
    stale: tuple[Fault, ...]
    missed: tuple[Fault, ...]
    untried: tuple[str, ...]

    def to_dict(self, lang: Lang) -> dict[str, Any]:
        lists: dict[str, Any] = {key: getattr(self, key) for key in ("explained", "unexplained", "stale", "missed")}
        counts = {"total": self.total, "stopped": self.stopped, "harmless": self.harmless}
        listed = {key: [each.to_dict(lang) for each in found] for key, found in lists.items()}
        return counts | listed | {"untried": list(self.untried)}


def try_slips(rules: RuleSet, cases: list[Result]) -> Slips:
    """A case that is invalid or incomplete shows nothing, since it is stopped with or without a slip."""
    usable = sorted((each for each in cases if each.ok or each.verdict == "fail"), key=lambda each: not each.ok)
    counts: Counter[str] = Counter()
    found: dict[tuple[Site, str], tuple[Slip, Text]] = {}
    tried: set[Place] = set()
    for case in usable:
        slips = list(slips_of(case.record))
        tried |= {item.place for slip in slips for item in slip.items}
        for slip, effect in _effects(case, slips):
            counts["stopped" if effect is None else "unnoticed" if effect else "harmless"] += 1
            if effect:
                found.setdefault((tuple(item.place for item in slip.items), slip.kind), (slip, effect))
    unnoticed = [_unnoticed(*each) for each in found.values()]
    fields = (field for method in rules.methods.values() for field in method.inputs.values())
    return Slips(
        counts.total(),
        counts["stopped"],
        counts["harmless"],
        tuple(each for each in unnoticed if each.reason),
        tuple(each for each in unnoticed if not each.reason),
        tuple(dict.fromkeys(_stale(rules, {(place, kind) for site, kind in found for place in site}))),
        tuple(
            fault("slips.no-case", method.place, path=method.id)
            for method in rules.methods.values()
            if not any(each.ok and each.method.id == method.id for each in usable)
        ),
        tuple(sorted({f.id for f in fields if f.type in ("number", "integer", "numbers") and f.place not in tried})),
    )


def _effects(case: Result, slips: list[Slip]) -> Iterator[tuple[Slip, Text | None]]:
    """What each slip does unnoticed: None if it is stopped, and nothing if it is harmless."""
    headlines, readable = headline_values(case.method), []
    before = [case.figure(each.id).reported for each in headlines]
    for slip in slips:
        if slip.is_refused:
            yield slip, None
        else:
            readable.append(slip)
    for slip, (verdict, after) in zip(readable, _judged([s.record for s in readable], headlines), strict=True):
        if verdict not in GOOD_VERDICTS:
            yield slip, None
        elif not case.ok:
            yield slip, say("slips.turns", verdict=say(f"result.verdict-{verdict}"))
        else:
            moved = (each for each in zip(headlines, before, after, strict=True) if _has_moved(*each))
            texts = [say("slips.moves", label=x.title, old=old or "—", new=new or "—") for x, old, new in moved]
            yield slip, joined(texts[:2], "；", "; ")


def _judged(records: list[Record], headlines: list[Value]) -> Iterator[tuple[str, list[str | None]]]:
    if not records:
        return
    judged = judge_batch(batch_of(records), headlines)
    figures = [each.reported().tolist() for each in judged.figures]
    for index, record in enumerate(records):
        verdict = VERDICTS[judged.verdicts[index]]
        # A check that surely failed stops the record, whatever else is too close to call.
        if not judged.unsure[index] or verdict in ("invalid", "fail"):
            yield verdict, [each[index] for each in figures]
            continue
        try:
            result = judge(record)
            yield result.verdict, [result.figure(each.id).reported for each in headlines]
        except MetruleError:
            yield "", []


def _has_moved(value: Value, old: str | None, new: str | None) -> bool:
    if old == new or old is None or new is None or value.type != "number":
        return old != new
    digits, _, exponent = old.partition("e")
    last = Fraction(10) ** (int(exponent or 0) - len(digits.partition(".")[2]))
    return abs(Fraction(new) - Fraction(old)) > max(_NOTICEABLE * abs(Fraction(old)), last)


def _kinds(key: str) -> tuple[str, ...]:
    """The kinds of slip that a key of `explained` answers for: those that it lists, or else all."""
    head, *kinds = key.split() or [""]
    return (tuple(kinds) or KINDS) if head == _KEY else ()


def _unnoticed(slip: Slip, effect: Text) -> UnnoticedSlip:
    first, last = slip.items[0], slip.items[-1]
    reasons = (text for item in slip.items for key, text in item.explained if slip.kind in _kinds(key))
    at = where(slip.original.method, slip.scopes[0]) if len(slip.scopes) == 1 else Text()
    typed = say(f"slips.kind-{slip.kind}") if slip.how in ("cell", "column") else Text()
    words = say(f"slips.how-{slip.how}", label=first.title, other=last.title, typed=typed)
    worded = joined(filter(None, (at, words)), "：", ": ")
    return UnnoticedSlip(first, slip.kind, slip.original.root.place, worded, effect, next(reasons, Text()))


def _stale(rules: RuleSet, unnoticed: set[tuple[Place, str]]) -> Iterator[Fault]:
    for method in rules.methods.values():
        for item in (*method.inputs.values(), *method.groups.values()):
            for key, _ in item.explained:
                needed = [(item.place, kind) in unnoticed for kind in _kinds(key)]
                if needed and not (any(needed) if key == _KEY else all(needed)):
                    yield fault("slips.stale", item.place, path=item.id, key=key, kinds=" ".join(KINDS))
