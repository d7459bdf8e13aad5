"""The list of changes between two rule sets."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace

from metrule.base.wording import say
from metrule.comparison.callables import callable_finding
from metrule.comparison.changes import Change, Detail, Finding, Link
from metrule.comparison.details import aspect_detail, header_details, item_details, layout_details
from metrule.comparison.matching import NEW, OLD, SIDES, Matching, MethodPair, Names
from metrule.comparison.meaning import finding_for
from metrule.proofs.solver import Prover
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import Item, RuleSet, Value, roles

_KINDS = ("rule-set", "method", "group", "input", "constraint", "table", "function", "value", "check", "note")
_KINDS_AFTER_THE_RULES = ("about", "document", "reading", "ledger")


def changes_between(matching: Matching, prover: Prover) -> tuple[Change, ...]:
    found = [*_of_the_set(matching, prover)]
    shared = [change for change in found if change.kind in ("table", "function")]
    for pair in matching.methods:
        found += _of_a_method(pair, shared, prover)
    found += _literal_forms(matching, {change.id for change in found})
    return tuple(_with_affects(sorted(_merged(found), key=_order)))


def _change(kind: str, old: Item | None, new: Item | None, details: list[Detail], finding: Finding) -> Change:
    holder: type = RuleSet if kind == "rule-set" else type(old or new)
    changed = {(roles(holder) | {"citations": "numbering"}).get(each.aspect) for each in details}
    if old is None or new is None:
        effect = "removed" if old else "added"
    else:
        plain = "renumbered" if changed & {"name", "numbering"} else "editorial"
        effect = finding.effect or ("value-changed" if changed & {"meaning", "derived"} else plain)
    return Change(kind, old, new, effect, tuple(details), witnesses=finding.witnesses, reason=finding.reason)


def _of_the_set(matching: Matching, prover: Prover) -> Iterator[Change]:
    old, new = matching.rules
    if details := header_details(old, new):
        heads = (Item(id=rules.family, label=rules.title) for rules in matching.rules)
        yield _change("rule-set", next(heads), next(heads), details, Finding())
    for kind, pairs in matching.pairs.items():
        for a, b in pairs:
            if details := _details(a, b, matching.names):
                computes = a and b and kind in ("table", "function")
                yield _change(kind, a, b, details, callable_finding(matching, a, b, prover) if computes else Finding())
    for name in old.documents | new.documents:
        if details := layout_details(old.documents.get(name), new.documents.get(name)):
            sides = (Item(id=name) if name in rules.documents else None for rules in matching.rules)
            yield _change("document", next(sides), next(sides), details, Finding())


def _details(old: Item | None, new: Item | None, names: Names) -> list[Detail]:
    found = [] if old is new else item_details(old, new, names)
    if not found and not (old and new):
        return [aspect_detail("id", old, new)]
    return found


def _of_a_method(pair: MethodPair, shared: list[Change], prover: Prover) -> Iterator[Change]:
    methods = (pair.methods[NEW].id or pair.methods[OLD].id,)
    sources = list(shared)
    for kind, pairs in pair.pairs.items():
        for old, new in pairs:
            details = _details(old, new, pair.names)
            # A value that only passes a change on is not listed; the checks that it reaches are.
            judged = old and new and (details or kind != "value")
            finding = finding_for(pair, old, new, prover) if judged else Finding()
            if not (details or finding.effect):
                continue
            via = _sources(pair, (old, new), sources) if finding.effect and kind != "input" else ()
            if not details:
                details = [aspect_detail("require" if hasattr(old, "require") else "when", old, new)]
            change = replace(_change(kind, old, new, details, finding), methods=methods, via=via)
            sources += [change] if kind in ("group", "input", "value") else []
            yield change


def _sources(pair: MethodPair, items: tuple[Item, Item], changes: list[Change]) -> tuple[Link, ...]:
    used = [{(type(each), each.id) for each in pair.uses(items[side], side)} for side in SIDES]
    return tuple(
        change.link
        for change in changes
        if change.effect not in ("editorial", "renumbered")
        and any(item and (type(item), item.id) in used[side] for side, item in enumerate((change.old, change.new)))
    )


def _literal_forms(matching: Matching, changed: set[str]) -> Iterator[Change]:
    """An edit to the reading that is not in use changes only what the notes of a result say."""
    if matching.rules[OLD].printed != matching.rules[NEW].printed:
        return
    for old, new in matching.pairs["reading"]:
        found: dict[Detail, None] = {}
        for pair in matching.methods if old and new else ():
            forms = [
                {x.id: x for x in m.alternatives.get(r.id, ())} for m, r in zip(pair.methods, (old, new), strict=True)
            ]
            for name in forms[OLD] | forms[NEW] if all(method.id for method in pair.methods) else ():
                a, b = forms[OLD].get(name), forms[NEW].get(name)
                derived = isinstance(a or b, Value) and (old.id if a else new.id) not in (a or b).readings  # type: ignore[union-attr]
                renamed = not (a and b) and (old.id != new.id or not changed.isdisjoint(forms[OLD] | forms[NEW]))
                if not (name in changed or derived or renamed):
                    for each in item_details(a, b, pair.names):
                        found[replace(each, label=say("diff.other-reading", id=name, aspect=each.label))] = None
        if found:
            yield Change("reading", old, new, "editorial", tuple(found))


def _merged(changes: list[Change]) -> list[Change]:
    """What several methods share is one change."""
    merged: dict[Hashable, Change] = {}
    for change in changes:
        texts = tuple((each.aspect, each.old.whole, each.new.whole) for each in change.details)
        key = change.kind, change.old and change.old.id, change.id, change.clause, change.effect, texts, change.via
        first = merged.get(key)
        fuller = change if first is None or len(change.witnesses) > len(first.witnesses) else first
        if first is None:
            merged[key] = change
        else:
            # The witnesses are those of the method that is named first.
            others = first.methods if fuller is change else change.methods
            merged[key] = replace(fuller, methods=(*fuller.methods, *others))
    return list(merged.values())


def _with_affects(changes: list[Change]) -> Iterator[Change]:
    reached: dict[Link, list[Change]] = {}
    for change in changes:
        for link in change.via if change.kind in ("check", "constraint") else ():
            reached.setdefault(link, []).append(change)
    for change in changes:
        users = [u for u in reached.get(change.link, ()) if not change.methods or set(u.methods) & set(change.methods)]
        yield replace(change, affects=tuple(dict.fromkeys(user.link for user in users)))


def _order(change: Change) -> tuple[object, ...]:
    late = change.kind in _KINDS_AFTER_THE_RULES
    rank = (*_KINDS, *_KINDS_AFTER_THE_RULES).index(change.kind)
    return rank if late else 0, clause_order(change.id if change.kind == "ledger" else change.clause), rank, change.id
