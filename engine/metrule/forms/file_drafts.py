"""A file's records as plain text, faults and all, so that a form can be filled from them and mended."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from metrule.base.faults import Fault, MetruleError
from metrule.base.tree import Mapping, plain
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.files import Found
from metrule.records.keys import fields_of, with_field_names
from metrule.records.spellings import SpellingError, read_datum, read_flag, split_readings
from metrule.records.words import folded
from metrule.rulesets.model import Group, Input, Method, RuleSet


@dataclass(frozen=True)
class Draft:
    """`fields` holds only text, lists and mappings, under the names of fields. It is empty if nothing could be read.

    What could be understood is in its common spelling (`true`, `2026-04-12`, a choice's word); the rest is as typed.
    Show the `faults` with it: an unknown column, an error cell or the second of two values is not in `fields`.
    """

    fields: dict[str, Any]
    faults: tuple[Fault, ...] = ()


def draft_of(found: Found, context: Context) -> Draft:
    if isinstance(found, MetruleError):
        return Draft({}, found.faults)
    faults: tuple[Fault, ...] = ()
    fields = plain(found) if isinstance(found, Mapping) else {}
    try:
        if isinstance(found, Mapping):
            tree, rules, method = with_field_names(found, context)
            fields = plain(tree) | {"rules": rules.ref, "method": method.id}
            fields = _tidy_head(_tidy(fields, method, ""), rules)
        record = bind(found, context.catalogue, context.rules, context.method)
        fields = _as_text(record.data) | {"rules": record.rules.ref}
    except MetruleError as error:
        faults = error.faults
    fields.pop("format", None)
    return Draft(fields, faults)


def _as_text(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _as_text(value) for key, value in data.items()}
    if isinstance(data, list):
        return list(map(_as_text, data))
    return str(data).lower() if isinstance(data, bool) else str(data)


def _tidy_head(fields: dict[str, Any], rules: RuleSet) -> dict[str, Any]:
    if isinstance(attested := fields.get("conditions_attested"), str):
        with suppress(SpellingError):
            fields["conditions_attested"] = _as_text(read_flag(attested))
    if isinstance(about := fields.get("about"), dict):
        known = {folded(n): a.id for a in rules.about.values() for n in (a.id, *a.label.spellings, *a.aliases)}
        renamed = {known.get(folded(key), key): text for key, text in about.items()}
        fields["about"] = renamed if len(renamed) == len(about) else about
    return fields


def _tidy(member: dict[str, Any], method: Method, level: str) -> dict[str, Any]:
    tidied = dict(member)
    for name, field in fields_of(method, level).items():
        if not (value := member.get(name)):
            continue
        if isinstance(field, Group):
            members = value if isinstance(value, list) else [value]
            tidied[name] = [_tidy(each, method, name) if isinstance(each, dict) else each for each in members]
        elif field.type == "numbers":
            tidied[name] = split_readings(value) if isinstance(value, str) else value
        elif isinstance(value, str):
            tidied[name] = _common(value, field)
    return tidied


def _common(text: str, field: Input) -> str:
    """Figures stay as typed, since what one means may depend on the decimal marks of the others."""
    if field.type in ("flag", "date", "choice"):
        with suppress(SpellingError):
            return str(_as_text(read_datum(text, field)[1]))
    return text
