"""Drafts: records as a form holds them. Every value is text, and any may be blank or faulty."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from typing import Any

import yaml

from metrule.evaluation.exact import Evaluator, applies
from metrule.evaluation.unknown import Computed, Unknown
from metrule.expressions.nodes import RECORD
from metrule.filling.description import upstream
from metrule.records.binding import bind_partly
from metrule.records.context import Context
from metrule.records.files import records_in_content
from metrule.records.keys import fields_of, with_field_names
from metrule.records.names import folded
from metrule.records.spellings import SpellingError, read_datum, read_flag, split_readings
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Group, Input, Method, RuleSet
from metrule.sources import tree as trees
from metrule.sources.faults import MetruleError, Place, RecordError, fault
from metrule.sources.tree import Tree, from_python, kept_faults, plain

# A form has no place for what these faults are about, so it would drop it.
_MISSHAPEN = ("record.needs-one", "record.needs-fields", "record.given-twice", "record.comma-in-list")
_BARE = re.compile(r"true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?|[0-9]{4}-[0-9]{2}-[0-9]{2}")


def fields_that_apply(draft: Mapping[str, Any], *, catalogue: Catalogue | None = None) -> dict[str, str]:
    """`yes`, `no` or `waiting` for the path of each field, in every member that the draft has.

    A field waits while it hangs on a choice that is still open. A faulty value counts as absent. Raises MetruleError
    only if the rules or the method cannot be told.
    """
    record, _ = bind_partly(from_python(draft), catalogue or Catalogue())
    method, evaluator = record.method, Evaluator(record.method)
    needed = upstream(method, (name for field in method.inputs.values() for name in field.references))
    # In order, so that no chain of values ever recurses.
    for value in method.values.values():
        for scope in record.root.members(value.per) if value.id in needed else ():
            evaluator.value(value.id, scope)
    return {
        scope.path_of(field.field): _answer(applies(field.when, evaluator, scope), method)
        for scope in record.root.walk()
        for field in method.inputs.values()
        if field.per == scope.level
    }


def _answer(holds: Computed, method: Method) -> str:
    if not isinstance(holds, Unknown):
        return "yes" if holds else "no"
    return (
        "waiting" if any(name in method.inputs and method.inputs[name].choices for name, _ in holds.missing) else "yes"
    )


def draft_of(record: Mapping[str, Any], *, catalogue: Catalogue | None = None) -> dict[str, Any]:
    """The record with its fields, choices and flags spelt as the form spells them. Faulty text stays as it is.

    Raises MetruleError if the rules or the method cannot be told, or if the record has a shape that no form can hold.
    """
    return _draft(from_python(record), Context.of(catalogue))


def draft_in_content(
    content: bytes,
    name: str,
    index: int = 0,
    *,
    rules: str | None = None,
    method: str | None = None,
    catalogue: Catalogue | None = None,
) -> tuple[dict[str, Any], bool]:
    """As draft_of, for one record of a file that is in memory; and whether more records follow it."""
    context = Context.of(catalogue, rules, method)
    found = list(islice(records_in_content(content, name, context), index, index + 2))
    if not found:
        raise RecordError(fault("record.no-records", Place(name)))
    if isinstance(found[0], MetruleError):
        raise found[0]
    return _draft(found[0], context), len(found) > 1


def _draft(tree: Tree, context: Context) -> dict[str, Any]:
    _, faults = bind_partly(tree, context.catalogue, context.rules, context.method)
    assert isinstance(tree, trees.Mapping), "binding refuses anything else"
    named, rules, method = with_field_names(tree, context)
    data = plain(named)
    deviations = _listed(data.get("deviations"))
    misshapen = _MISSHAPEN if all(map(_fits_a_deviation, deviations)) else (*_MISSHAPEN, "record.deviation-form")
    # What the reader of the file objected to is not in the tree, so the form would never show it.
    if kept_faults(named) or any(each.code in misshapen for each in faults):
        raise RecordError(*faults)
    draft = _member(data, method, RECORD)
    with suppress(SpellingError):
        draft["conditions_attested"] = str(read_flag(data.get("conditions_attested", ""))).lower()
    about = _about(data.get("about") or {}, rules)
    return draft | {"rules": rules.id, "method": method.id, "about": about, "deviations": deviations}


def _listed(entry: Any) -> list[Any]:
    return entry if isinstance(entry, list) else [entry] if _trimmed(entry) else []


def _fits_a_deviation(entry: Any) -> bool:
    return isinstance(entry, dict) and all(k in ("check", "reason") and isinstance(v, str) for k, v in entry.items())


def _about(about: Any, rules: RuleSet) -> dict[str, str]:
    known = rules.about.values()
    names = {folded(n): each.id for each in known for n in (each.label.zh, each.label.en, *each.aliases, each.id)}
    texts = {key: ", ".join(filter(str.strip, _listed(entry))) for key, entry in (_trimmed(about) or {}).items()}
    return {names.get(folded(key), key): text for key, text in texts.items()}


def _member(data: dict[str, Any], method: Method, level: str) -> dict[str, Any]:
    fields, member = fields_of(method, level), dict(data)
    for name in fields.keys() & data.keys():
        field = fields[name]
        if isinstance(field, Group):
            member[name] = [_member(_trimmed(each) or {}, method, field.id) for each in _listed(data[name])]
        elif field.type != "numbers":
            member[name] = _respelt(data[name], field)
        elif isinstance(data[name], str):
            member[name] = split_readings(data[name])
    return member


def _respelt(text: str, field: Input) -> str:
    with suppress(SpellingError):
        value, kept = read_datum(text, field)
        if field.one_of:
            return dict[object, str](zip(field.one_of, field.one_of_texts, strict=True))[value]
        if field.type in ("choice", "flag"):
            return kept if isinstance(kept, str) else str(kept).lower()
    return text


def record_of(draft: Mapping[str, Any]) -> dict[str, Any]:
    """The draft without its blank fields and its trailing blank rows. Every other entry keeps its path."""
    record: dict[str, Any] = _trimmed(plain(from_python(draft)))
    return record


def _trimmed(entry: Any) -> Any:
    if isinstance(entry, dict):
        return {key: kept for key, value in entry.items() if (kept := _trimmed(value))}
    if isinstance(entry, list):
        items = [_trimmed(item) for item in entry]
        while items and not items[-1]:
            items.pop()
        return items
    return entry if entry and entry.strip() else ""


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        """Figures, flags and dates go without quotes, as people write them."""
        bare = _BARE.fullmatch(text)
        tag = self.resolve(yaml.ScalarNode, text, (True, False)) if bare else self.DEFAULT_SCALAR_TAG  # type: ignore[no-untyped-call]
        return self.represent_scalar(tag, text, style=None if text.isprintable() else '"')


_Dumper.add_representer(str, _Dumper.represent_text)


def record_yaml(draft: Mapping[str, Any]) -> str:
    """The draft as the text of a record file, faults and all."""
    record = record_of(draft)
    head = {key: record[key] for key in ("format", "rules", "method", "id", "date", "stage") if key in record}
    plain_first = dict(sorted(record.items(), key=lambda item: not isinstance(item[1], str)))
    # One field to a line, even in a record that has no list yet.
    flow = False if all(isinstance(each, str) for each in record.values()) else None
    ordered = head | plain_first
    return yaml.dump(ordered, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=120)
