"""Where a rule set's ledger and its rules disagree."""

from __future__ import annotations

from collections.abc import Iterator

from metrule.base.faults import Fault, fault, not_among
from metrule.rulesets.model import Check, Function, Item, RuleSet, Table, Value


def own_items(rules: RuleSet) -> Iterator[Item]:
    """What the set's own files define; an item that several methods share comes once for each."""
    yield from (table for table in rules.tables.values() if not table.library)
    yield from (function for function in rules.functions.values() if not function.library)
    for method in rules.methods.values():
        yield from (field for field in method.inputs.values() if not field.built_in)
        for section in (method.constraints, method.values, method.checks, method.notes):
            yield from section.values()


def _citations(item: Item) -> Iterator[str]:
    cited = [node for node in item.nodes() if node.kind == "cite"]
    yield from (clause for clause in (item.clause, *(node.clause for node in cited)) if clause)
    equations = [item.equation] if isinstance(item, Value | Function) else []
    yield from (f"formula {number}" for number in (*equations, *(node.name for node in cited)) if number)
    if isinstance(item, Table) and item.number:
        yield f"table {item.number}"


def ledger_faults(rules: RuleSet) -> list[Fault]:
    # A doubt is the editor's own, and encodes nothing of the text.
    items = [item for item in own_items(rules) if not (isinstance(item, Check) and item.doubt)]
    inputs = [field for method in rules.methods.values() for field in method.inputs.values()]
    known = {item.id for item in (*items, *inputs)} | {*rules.tables, *rules.functions, *rules.documents}
    faults = []
    for entry in rules.ledger.values():
        listed = entry.encoded + entry.inspected
        if bool(listed) == bool(entry.omitted):
            faults.append(fault("rules.ledger-entry", entry.place, name=entry.id))
        faults += [
            not_among("rules.ledger-unknown", entry.place, name, sorted(known)) for name in listed if name not in known
        ]
    for item in items:
        for citation in _citations(item):
            keys = [citation] if citation.startswith(("formula ", "table ")) else [citation, citation.split()[0]]
            entries = [rules.ledger[key] for key in keys if key in rules.ledger]
            if not any(item.id in entry.encoded + entry.inspected for entry in entries):
                faults.append(fault("rules.ledger-hole", item.place, name=item.id, clause=citation))
    return list(dict.fromkeys(faults))
