"""Fingerprints of what each revision means, kept in the rule set's folder, so that a silent change is caught.

Wording, clause numbers, examples, layout and the order of items are no part of the meaning.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from dataclasses import astuple
from pathlib import Path
from typing import Any

from metrule.base.faults import MetruleError, Place, fault
from metrule.base.text_files import decode, write_whole
from metrule.base.tree import Mapping
from metrule.base.wording import say
from metrule.editing.findings import Finding, finding
from metrule.editing.items import section_of
from metrule.expressions.nodes import Node
from metrule.rulesets.model import Function, Group, Input, Item, Method, RuleSet, Table, Value
from metrule.rulesets.rule_files import HEADER, read_rule_bytes, read_rule_file

LOCK = "meaning.lock"
_PLAIN_PARTS = ("per", "type", "unit", "level", "attestable", "decision", "only_if_verdict")
Seals = dict[str, dict[str, str]]


def _formula(node: Node | None) -> Any:
    if node is None:
        return None
    if node.kind in ("cite", "convert"):
        return _formula(node.args[0])
    name = str(node.number) if node.kind == "number" else "" if node.kind in ("cases", "valid") else node.name
    return [node.kind, name, node.unit if node.kind in ("number", "tag", "bare") else "", *map(_formula, node.args)]


def _meaning(item: Item) -> list[Any]:
    parts = [getattr(item, name, None) for name in _PLAIN_PARTS]
    parts += [_formula(getattr(item, name, None)) for name in ("require", "when") if not isinstance(item, Input)]
    match item:
        case Input():
            parts += [item.field, item.bounds, item.one_of, sorted(dict(item.choices)), item.default]
        case Group():
            parts += [item.parent]
        case Table():
            keys = [[key.text if key.is_word else astuple(key)[1:] for key in axis.keys] for axis in item.axes]
            parts += [[(axis.match, axis.unit) for axis in item.axes], keys, item.cells]
        case Function():
            parts += [item.parameters, _formula(item.formula)]
        case Value(budget=None):
            parts += [item.name, astuple(item.report), _formula(item.formula)]
        case Value() if item.budget:
            # Derived sensitivities follow from the model, and their form may change with sympy.
            lines = [
                (c.symbol, _formula(c.standard), c.overridden and _formula(c.sensitivity))
                for c in item.budget.components
            ]
            ranges = [_formula(node.args[0]) for node in item.formula.walk() if node.kind in ("valid", "cases")][:2]
            parts += [item.name, astuple(item.report), _formula(item.budget.model), item.budget.relative, lines, ranges]
    return parts


def _fingerprint(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, default=str).encode()).hexdigest()[:16]


def _items(method: Method) -> Iterator[tuple[str, Item]]:
    yield f"methods {method.id}", method
    for section in (method.tables, method.functions):
        yield from ((f"{section_of(item)} {item.id}", item) for item in section.values())
    for own in (method.groups, method.inputs, method.constraints, method.values, method.checks):
        for item in own.values():
            if not getattr(item, "built_in", False):
                yield f"{method.id} {section_of(item)} {item.id}", item


def _keyed(rules: RuleSet) -> dict[str, Item]:
    # A function that only a budget's model uses is in no method.
    own = {f"functions {name}": each for name, each in rules.functions.items() if not each.library}
    return own | {key: item for method in rules.methods.values() for key, item in _items(method)}


def fingerprints(rules: RuleSet) -> dict[str, str]:
    return {key: _fingerprint(_meaning(item)) for key, item in sorted(_keyed(rules).items())}


def _read(folder: Path) -> Seals:
    path = folder / LOCK
    if not path.exists():
        return {}
    try:
        seals: Seals = json.loads(decode(read_rule_bytes(path, folder), str(path)))["revisions"]
        if all(int(revision) >= 0 and isinstance(seal, dict) for revision, seal in seals.items()):
            return seals
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, MetruleError):
        pass
    raise MetruleError(fault("lint.bad-lock", Place(str(path), 1, 1)))


def seal_findings(rules: RuleSet) -> Iterator[Finding]:
    header = read_rule_file(Path(rules.folder) / HEADER, Path(rules.folder))
    place = header.place_of("revision") if isinstance(header, Mapping) else header.place
    try:
        seals = _read(Path(rules.folder))
    except MetruleError as error:
        yield from map(Finding, error.faults)
        return
    latest = max(map(int, seals), default=0)
    mend = say("lint.raise-revision", file=HEADER, next=max(latest, rules.revision) + 1)
    if (sealed := seals.get(str(rules.revision))) is None:
        if rules.revision < latest:
            yield Finding(fault("lint.old-revision", place, mend=mend, revision=rules.revision, latest=latest))
        else:
            yield Finding(fault("lint.not-sealed", place, revision=rules.revision))
        return
    now, items = fingerprints(rules), _keyed(rules)
    for key in (key for key in now if now[key] != sealed.get(key)):
        yield finding("lint.changed" if key in sealed else "lint.added", items[key], mend=mend, revision=rules.revision)
    for key in (key for key in sealed if key not in now):
        yield Finding(fault("lint.removed", place, path=key.rpartition(" ")[2], mend=mend, revision=rules.revision))


def seal(rules: RuleSet, again: bool = False) -> bool:
    """Records the meaning of a revision that has none yet, or with `again` of any. False if nothing was written."""
    folder, revision = Path(rules.folder), str(rules.revision)
    try:
        seals, now = _read(folder), fingerprints(rules)
    except MetruleError:
        # A damaged file is a finding, and is left for its owner to restore.
        return False
    is_new = all(rules.revision > int(each) for each in seals)
    if seals.get(revision) == now or not (is_new or again):
        return False
    content = {"format": 1, "written_by": "metrule lint --seal", "revisions": seals | {revision: now}}
    write_whole(folder / LOCK, json.dumps(content, indent=1, ensure_ascii=False) + "\n")
    return True
