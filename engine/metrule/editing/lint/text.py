"""Lint for what ties rules to their text and their readers: names, clauses, translations and the ledger."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from metrule.base.faults import Place, fault
from metrule.base.tree import Mapping, descend
from metrule.base.wording import COMPLETE_LANGUAGES, LANGUAGES, say
from metrule.editing.findings import Finding, finding
from metrule.rulesets.ledger import ledger_faults, own_items
from metrule.rulesets.model import Check, Function, Input, Item, LedgerEntry, Method, RuleSet, Table, Value
from metrule.rulesets.rule_files import HEADER, read_rule_file, yaml_files

_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,4})")


def translation_findings(folder: Path) -> Iterator[Finding]:
    for tree in (read_rule_file(path, folder) for path in yaml_files(folder)):
        for node in descend(tree):
            if isinstance(node, Mapping) and node.entries and set(node.entries) <= set(LANGUAGES):
                for lang in (lang for lang in COMPLETE_LANGUAGES if not node.text(lang).strip()):
                    mend = say("lint.add-language", lang=lang)
                    yield Finding(fault("lint.no-translation", node.place, mend=mend, lang=say(f"lint.in-{lang}")))


def item_findings(rules: RuleSet) -> Iterator[Finding]:
    groups = (group for method in rules.methods.values() for group in method.groups.values())
    for item in (*rules.methods.values(), *groups, *own_items(rules)):
        if not item.label:
            yield finding("lint.no-wording", item, key="text" if isinstance(item, Check) else "label")
        if not item.clause and _needs_clause(item):
            yield finding("lint.no-clause", item)


def _needs_clause(item: Item) -> bool:
    """A value may be a step of the editor's own, unless it is one of the text's numbered formulas."""
    if isinstance(item, Function | Value):
        return bool(item.equation) and not getattr(item, "source", "")
    return isinstance(item, Table) or (isinstance(item, Check) and not item.doubt)


def _words(data: object) -> Iterator[str]:
    if isinstance(data, dict):
        yield from _words((*data, *data.values()))
    elif isinstance(data, tuple | list):
        yield from (word for part in data for word in _words(part))
    else:
        yield from re.findall(r"\w+", str(data))


def _used_by(method: Method) -> set[str]:
    sections = (method.inputs, method.constraints, method.values, method.checks, method.notes)
    items: list[Item] = [item for section in sections for item in section.values()]
    items += [item for alternative in method.alternatives.values() for item in alternative]
    # To be plausible is no use, but to be compared with another figure is.
    own = {item.id: item.subjects for item in method.checks.values() if item.doubt in ("range", "alike")}
    used = {name for item in items for name in item.references if name not in own.get(item.id, ())}
    used |= {name for value in method.values.values() if value.budget for name in value.budget.model.references()}
    return used | set(_words((method.summary, method.columns, [group.key for group in method.groups.values()])))


def unused_findings(rules: RuleSet) -> Iterator[Finding]:
    """A figure that cites a clause is there because the text asks for it, and free text is there to be printed."""
    shown = set(_words(rules.documents))
    idle: dict[Place, list[Item | None]] = defaultdict(list)
    for method in rules.methods.values():
        used = _used_by(method) | shown
        for field in method.inputs.values():
            recorded = field.type == "text" or (bool(field.clause) and field.type != "flag")
            needed = field.built_in or recorded or not used.isdisjoint((field.symbol, field.field))
            idle[field.place].append(None if needed else field)
        for value in method.values.values():
            needed = bool(value.clause or value.only_if_verdict) or not used.isdisjoint((value.id, value.name))
            idle[value.place].append(None if needed else value)
    called = set(shown)
    for method in rules.methods.values():
        called |= {*method.tables, *method.functions, *_used_by(method)}
    keyed = {field.one_of for field in own_items(rules) if isinstance(field, Input)}
    for table in rules.tables.values():
        if table.axes and not table.library and table.id not in called:
            idle[table.place].append(None if tuple(key.point for key in table.axes[0].keys) in keyed else table)
    for function in rules.functions.values():
        if not function.library and function.id not in called:
            idle[function.place].append(function)
    for item, *others in idle.values():
        if item and all(others):
            yield finding("lint.unused", item, name=getattr(item, "symbol", item.id))


def ledger_findings(rules: RuleSet) -> Iterator[Finding]:
    if not rules.ledger:
        yield Finding(fault("lint.no-ledger", Place(str(Path(rules.folder) / HEADER), 1, 1)))
        return
    yield from map(Finding, ledger_faults(rules))
    series: dict[str, dict[int, LedgerEntry]] = defaultdict(dict)
    for entry in rules.ledger.values():
        if match := _LAST_NUMBER.fullmatch(entry.id):
            series[match[1]][int(match[2])] = entry
    for stem, entries in series.items():
        for number, entry in entries.items():
            if number > min(entries) and number - 1 not in entries:
                yield finding("lint.ledger-skips", entry, missing=f"{stem}{number - 1}")
