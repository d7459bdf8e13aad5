"""Judge an archive under both rule sets, and find whose verdict changes and why."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import tee
from pathlib import Path
from typing import TYPE_CHECKING

from metrule.archives.files import File, scanned
from metrule.archives.rows import Findings, Rows
from metrule.base.faults import NOWHERE, MetruleError
from metrule.base.tree import Mapping, Scalar, Sequence, Tree
from metrule.base.wording import Text, in_each_language
from metrule.comparison.changes import REFUSED, Cause, Impact, Need, Shift
from metrule.comparison.matching import NEW, OLD, SIDES, Matching, MethodPair
from metrule.evaluation.judge import judge
from metrule.evaluation.judgements import missing_fields
from metrule.expressions.nodes import RECORD
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.spellings import SpellingError, read_choice
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Check, RuleSet
from metrule.rulesets.refs import Ref

if TYPE_CHECKING:
    from metrule.archives.delimited.file import Table

# What each verdict is owed to: the level of a check, and its outcome.
_GROUNDS = {
    "invalid": {("condition", "fail")},
    "fail": {("requirement", "fail")},
    "incomplete": {("condition", "undetermined"), ("requirement", "undetermined")},
}
_PRECEDENCE = ("invalid", "fail", "incomplete", "pass", "calibrated")


@dataclass(frozen=True)
class Judged:
    """`outcomes` is by check, with `waived` for an accepted deviation. `missing` lists what the verdict lacks."""

    method: str
    verdict: str
    outcomes: dict[str, str]
    missing: tuple[str, ...]


_Answer = Judged | MetruleError


def judge_under(rules: RuleSet, trees: Iterable[Tree], catalogue: Catalogue) -> Iterator[_Answer]:
    """One answer for each record, in order."""
    for tree in trees:
        try:
            result = judge(bind(tree, catalogue, rules))
        except MetruleError as error:
            yield error
            continue
        binding = (each for check in result.checks if check.rule.level != "advice" for each in check.judgements)
        unknowns = (each.unknown for each in binding if each.unknown and each.outcome == "undetermined")
        missing = dict.fromkeys(path for each in unknowns for path in missing_fields(result.method, each))
        outcomes = {check.rule.id: "waived" if check.deviation else check.outcome for check in result.all_checks}
        yield Judged(result.method.id, result.verdict, outcomes, tuple(missing))


def impact_of(matching: Matching, files: list[File], context: Context) -> Impact:
    impact, catalogue = Impact(), context.catalogue
    families = {rules.family for rules in matching.rules}
    known = {each.family for each in catalogue.listings}
    # A set that is not in the catalogue may be a renamed copy of any that is.
    foreign = known - families if known & families else set()

    def wanted() -> Iterator[Tree]:
        sides = [replace(context, rules=rules, others=()) for rules in matching.rules]
        for found in scanned(files, [context, *sides], suffices=partial(_suffices, matching, foreign)):
            if isinstance(found, tuple):
                _add_rows(impact, matching, *found[1:])
            elif isinstance(found, MetruleError):
                impact.errors.append(found)
            elif Ref.of(_text(found, "rules")).name.partition("@")[0] in foreign:
                impact.skipped += 1
            elif context.method and isinstance(found, Mapping):
                yield replace(found, entries=found.entries | {"method": Scalar(context.method, found.place)})
            else:
                yield found

    def answers(side: int, trees: Iterable[Tree]) -> Iterator[_Answer]:
        return judge_under(matching.rules[side], (_for_side(tree, matching, side) for tree in trees), catalogue)

    trees, for_old, for_new = tee(wanted(), 3)
    for tree, old, new in zip(trees, answers(OLD, for_old), answers(NEW, for_new), strict=True):
        if isinstance(old, MetruleError) and isinstance(new, MetruleError):
            if _names_other_rules(tree, families, catalogue):
                impact.skipped += 1
            else:
                impact.errors.append(old)
            continue
        impact.judged += 1
        _add_record(impact, matching, tree, old, new)
    return impact


def _add_record(impact: Impact, matching: Matching, tree: Tree, old: _Answer, new: _Answer) -> None:
    name, place = _text(tree, "id"), str(replace(tree.place, column=0))
    if isinstance(old, MetruleError) or isinstance(new, MetruleError):
        refusal = next(each for each in (old, new) if isinstance(each, MetruleError))
        before, after = (REFUSED if isinstance(each, MetruleError) else each.verdict for each in (old, new))
        impact.shifts.append(Shift(name, place, before, after, reason=_why_refused(refusal)))
        return
    methods = matching.rules[OLD].methods[old.method], matching.rules[NEW].methods[new.method]
    pair = _pair_for(matching, old.method, new.method) or MethodPair(*methods, matching.names)
    if old.verdict != new.verdict:
        impact.shifts.append(Shift(name, place, old.verdict, new.verdict, _causes(pair, old, new)))
    renamed = {a.field: b.field for a, b in pair.pairs["input"] if a and b and a.field != b.field}
    lacked = {".".join(renamed.get(step, step) for step in path.split(".")) for path in old.missing}
    if fields := tuple(path for path in new.missing if path not in lacked):
        impact.needs.append(Need(name, place, fields))


def _names_other_rules(tree: Tree, families: set[str], catalogue: Catalogue) -> bool:
    try:
        named = catalogue.load(_text(tree, "rules"), datetime.date.today(), beside=Path(tree.place.file).parent)
    except MetruleError:
        return False
    return named.family not in families


def _pair_for(matching: Matching, *ids: str) -> MethodPair | None:
    return next((each for each in matching.methods if tuple(m.id for m in each.methods) == ids), None)


def _suffices(matching: Matching, foreign: set[str], table: Table, findings: tuple[Findings, ...]) -> bool:
    """Whether the columnar evaluator's findings tell all. It does not say which fields a record lacks."""
    own, old, new = findings
    pair = _pair_for(matching, old.method.id, new.method.id)
    if own.rules.family in foreign or new.shortfalls["undetermined"] or not pair:
        return False
    readings = ([(c.target, c.unit) for c in table.header.columns(each.rules, each.method)] for each in findings)
    return len(set(map(tuple, readings))) == 1


def _add_rows(impact: Impact, matching: Matching, old: Rows, new: Rows) -> None:
    impact.judged += len(old)
    causes: dict[tuple[Findings, ...], tuple[Cause, ...]] = {}
    for name, place, before, after in zip(old.ids, old.sources, old.findings, new.findings, strict=True):
        if before.verdict != after.verdict:
            if (before, after) not in causes and (pair := _pair_for(matching, before.method.id, after.method.id)):
                sides = (Judged(each.method.id, each.verdict, each.outcomes, ()) for each in (before, after))
                causes[before, after] = _causes(pair, *sides)
            impact.shifts.append(Shift(name, place, before.verdict, after.verdict, causes[before, after]))


def _text(tree: Tree, key: str) -> str:
    return tree.text(key).strip() if isinstance(tree, Mapping) else ""


def _why_refused(error: MetruleError) -> Text:
    return in_each_language(replace(error.faults[0], place=NOWHERE).describe)


def _causes(pair: MethodPair, old: Judged, new: Judged) -> tuple[Cause, ...]:
    """The checks that give the graver verdict on its side and not on the other; failing those, all that differ."""
    graver = min(SIDES, key=lambda side: _PRECEDENCE.index((old, new)[side].verdict))
    grounds = _GROUNDS.get((old, new)[graver].verdict, set())
    differing, responsible = [], []
    for checks in pair.pairs["check"]:
        states = [(c.level, j.outcomes[c.id]) if c else ("", "") for c, j in zip(checks, (old, new), strict=True)]
        if states[OLD] != states[NEW]:
            check = checks[NEW] or checks[OLD]
            differing.append(Cause(check.id, check.origin("en"), check.title, states[OLD][1], states[NEW][1]))
            responsible += differing[-1:] if states[graver] in grounds else []
    return tuple(responsible or differing)


def _for_side(tree: Tree, matching: Matching, side: int) -> Tree:
    """The record in the words of one side: it follows renamings, and drops what only the other side knows."""
    if not isinstance(tree, Mapping) or (pair := _pair_of(tree, matching)) is None:
        return tree
    adapted = _member(tree, pair, side, RECORD)
    entries = adapted.entries | {"method": Scalar(pair.methods[side].id, tree.place_of("method"))}
    if "deviations" in entries:
        kept = (_deviation(each, pair, side) for each in tree.sequence("deviations"))
        entries["deviations"] = Sequence([each for each in kept if each], entries["deviations"].place)
    return replace(adapted, entries=entries)


def _pair_of(tree: Mapping, matching: Matching) -> MethodPair | None:
    pairs = [pair for pair in matching.methods if all(method.id for method in pair.methods)]
    if not (name := tree.text("method")):
        return pairs[0] if len(pairs) == len(matching.methods) == 1 else None
    for pair in pairs:
        try:
            read_choice(name, {method.id: method.label for method in pair.methods})
        except SpellingError:
            continue
        return pair
    return None


def _member(tree: Mapping, pair: MethodPair, side: int, level: str) -> Mapping:
    method, other = pair.methods[side], pair.methods[1 - side]
    own = {x.field for x in method.inputs.values() if x.per == level}
    theirs = {x[1 - side].field: x[side] for x in pair.pairs["input"] if x[1 - side] and x[1 - side].per == level}
    entries: dict[str, Tree] = {}
    for key, entry in tree.entries.items():
        if key in method.groups and method.groups[key].parent == level:
            items = [_member(x, pair, side, key) if isinstance(x, Mapping) else x for x in tree.sequence(key)]
            entries[key] = Sequence(items, entry.place) if isinstance(entry, Sequence) else items[0]
        elif key in own or not (key in theirs or (key in other.groups and other.groups[key].parent == level)):
            entries[key] = entry
        elif (field := theirs.get(key)) and field.per == level and field.field not in tree.entries:
            entries[field.field] = entry
    return replace(tree, entries=entries)


def _deviation(tree: Tree, pair: MethodPair, side: int) -> Tree | None:
    name = _text(tree, "check")
    for checks in pair.pairs["check"]:
        own, other = checks[side], checks[1 - side]
        if isinstance(tree, Mapping) and _is_condition(other) and other.id == name:
            if not _is_condition(own):
                return None
            return replace(tree, entries=tree.entries | {"check": Scalar(own.id, tree.place_of("check"))})
    return tree


def _is_condition(check: Check | None) -> bool:
    return check is not None and check.can_be_waived
