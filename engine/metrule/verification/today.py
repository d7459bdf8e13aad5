"""What another revision makes of the record of a stored result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from metrule.base.faults import Fault, RecordError
from metrule.base.tree import Tree
from metrule.base.wording import Lang, Text, joined, same, say
from metrule.comparison.changes import Restatement
from metrule.evaluation.judgements import Figure, where
from metrule.evaluation.remarks import evaluate
from metrule.evaluation.result import Result
from metrule.expressions.units import with_unit
from metrule.records.binding import bind
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import RuleSet


@dataclass(frozen=True)
class Today:
    """`result` is None if today's rules refuse the record, and `rules` too if they do not load; `faults` say why."""

    rules: RuleSet | None
    result: Result | None
    differences: tuple[Restatement, ...] = ()
    faults: tuple[Fault, ...] = ()

    @property
    def differs(self) -> bool:
        return bool(self.differences or (self.rules and self.faults))

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        return {
            **{key: getattr(self.rules, key, None) for key in ("revision", "digest", "seal")},
            "verdict": self.result.verdict if self.result else None,
            "differs": self.differs,
            "differences": [each.to_dict(lang) for each in self.differences],
            "faults": [each.to_dict(lang) for each in self.faults],
        }


def judged(record: Tree, rules: RuleSet, catalogue: Catalogue) -> tuple[Result | None, tuple[Fault, ...]]:
    try:
        return evaluate(bind(record, catalogue, rules)), ()
    except RecordError as error:
        return None, error.faults


def under(rules: RuleSet, record: Tree, earlier: Result, catalogue: Catalogue) -> Today:
    if rules.digest == earlier.rules.digest:
        return Today(rules, earlier)
    result, faults = judged(record, rules, catalogue)
    return Today(rules, result, tuple(restatements(earlier, result)) if result else (), faults)


def restatements(old: Result, new: Result) -> Iterator[Restatement]:
    """The verdict, then the outcomes, then the figures as documents print them."""
    if old.verdict != new.verdict:
        words = (say(f"result.verdict-{each.verdict}") for each in (old, new))
        yield Restatement("verdict", "verdict", "", say("result.verdict"), old.verdict, new.verdict, _arrow(*words))
    yield from _outcomes(old, new)
    before, after = _figures(old), _figures(new)
    # A step of the working that only one side has is no change to what was stated.
    for path in (path for path in before if path in after):
        a, b = before[path], after[path]
        if (a.reported, a.unit) != (b.reported, b.unit):
            label = joined(filter(None, (where(new.method, b.scope), b.rule.title)), "，")
            shown = (same(with_unit(each.reported, each.unit)) if each.reported else same("—") for each in (a, b))
            yield Restatement("value", path, b.rule.clause, label, a.reported, b.reported, _arrow(*shown))


def _outcomes(old: Result, new: Result) -> Iterator[Restatement]:
    before, after = ({check.rule.id: check for check in result.checks} for result in (old, new))
    for name, check in (before | after).items():
        a, b = (side[name].outcome if name in side else None for side in (before, after))
        if a != b and (None not in (a, b) or {a, b} - {None, "pass", "not-applicable"}):
            words = (say(f"result.outcome-{each}") if each else same("—") for each in (a, b))
            yield Restatement("outcome", name, check.rule.clause, check.rule.title, a, b, _arrow(*words))


def _figures(result: Result) -> dict[str, Figure]:
    """Those that do not apply too, since a date of expiry may be lost."""
    values = result.method.values.values()
    found = (result.figure(v.id, scope) for scope in result.root.walk() for v in values if v.per == scope.level)
    return {each.path: each for each in found}


def _arrow(*sides: Text) -> Text:
    return joined(sides, " → ", " → ")
