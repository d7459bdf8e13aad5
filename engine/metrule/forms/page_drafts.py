"""Drafts: records as a form holds them. Every value is text, and any may be blank or faulty."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import islice
from typing import Any

import yaml

from metrule.base.faults import MetruleError, Place, RecordError, fault
from metrule.base.json_reader import read_json
from metrule.base.text_files import decode
from metrule.base.tree import from_python, plain
from metrule.evaluation.exact import Evaluator, applies
from metrule.evaluation.unknown import Computed, Unknown
from metrule.expressions.nodes import RECORD
from metrule.forms.file_drafts import draft_of
from metrule.records.binding import bind_partly
from metrule.records.context import Context
from metrule.records.files import records_in_content
from metrule.records.keys import fields_of
from metrule.records.mapping import MappingRef
from metrule.records.spellings import SpellingError, read_datum
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import Group, Method

# A form has no place for what these faults are about, so it would drop it.
_MISSHAPEN = {"record.needs-one", "record.needs-fields"}
_BARE = re.compile(r"true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?|[0-9]{4}-[0-9]{2}-[0-9]{2}")


def fields_that_apply(draft: Mapping[str, Any], *, catalogue: Catalogue | None = None) -> dict[str, str]:
    """`yes`, `no` or `waiting` for the path of each field, in every member that the draft has.

    A field waits while it hangs on a choice that is still open. A faulty value counts as absent. Raises MetruleError
    only if the rules or the method cannot be told.
    """
    record, _ = bind_partly(from_python(_trimmed(plain(from_python(draft)), rows=True)), catalogue or Catalogue())
    method, evaluator = record.method, Evaluator(record.method)
    needed = method.upstream(name for field in method.inputs.values() for name in field.references)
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


def draft_in_content(
    content: bytes,
    name: str,
    index: int = 0,
    *,
    rules: str | None = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> tuple[dict[str, Any], bool]:
    """One record of a file in memory, spelt as the form spells it; and whether more follow. Faulty text stays as it is.

    Raises MetruleError if the rules or the method cannot be told, or if the form would lose a part of the record.
    """
    context = Context.of(catalogue, rules, method, mapping)
    found = list(islice(records_in_content(content, name, context), index, index + 2))
    if not found:
        raise RecordError(fault("record.no-records", Place(name)))
    read = draft_of(found[0], context)
    try:
        record, remaining = bind_partly(from_python(read.fields), context.catalogue)
    except MetruleError as error:
        raise RecordError(*read.faults or error.faults) from None
    deviations = _listed(read.fields.get("deviations"))
    # A fault that the fields alone do not show, such as a second value, is about something that was left behind.
    lost = {each.code for each in read.faults} - ({each.code for each in remaining} - _MISSHAPEN)
    if lost or not all(map(_fits_a_deviation, deviations)):
        raise RecordError(*read.faults)
    about = {key: ", ".join(_listed(text)) for key, text in (read.fields.get("about") or {}).items()}
    return _member(read.fields, record.method, RECORD) | {"about": about, "deviations": deviations}, len(found) > 1


def _listed(entry: Any) -> list[Any]:
    return _trimmed(entry if isinstance(entry, list) else [entry]) or []


def _fits_a_deviation(entry: Any) -> bool:
    return isinstance(entry, dict) and all(k in ("check", "reason") and isinstance(v, str) for k, v in entry.items())


def _member(data: dict[str, Any], method: Method, level: str) -> dict[str, Any]:
    fields, member = fields_of(method, level), dict(data)
    for name in fields.keys() & data.keys():
        field = fields[name]
        if isinstance(field, Group):
            member[name] = [_member(each or {}, method, field.id) for each in _listed(data[name])]
        elif field.type == "numbers":
            member[name] = _listed(data[name])
        elif field.one_of:
            with suppress(SpellingError):
                spellings = dict[object, str](zip(field.one_of, field.one_of_texts, strict=True))
                member[name] = spellings[read_datum(data[name], field)[0]]
    return member


def draft_in_json(content: bytes) -> dict[str, Any]:
    """A draft as a page sends it, with every figure as it was typed. Raises MetruleError."""
    draft = plain(read_json(decode(content, "record.json"), ""))
    if not isinstance(draft, dict):
        raise RecordError(fault("record.not-a-record", Place()))
    return draft


def record_of(draft: Mapping[str, Any]) -> dict[str, Any]:
    """The draft without its blank fields and its trailing blank rows. Every other entry keeps its path."""
    record: dict[str, Any] = _trimmed(plain(from_python(draft)))
    return record


def _trimmed(entry: Any, rows: bool = False) -> Any:
    """With `rows`, blank members stay, as empty mappings."""
    if isinstance(entry, dict):
        return {key: kept for key, value in entry.items() if (kept := _trimmed(value, rows))}
    if isinstance(entry, list):
        items = [_trimmed(item, rows) for item in entry]
        while items and not items[-1] and not (rows and items[-1] == {}):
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
