"""Compile the groups and inputs of a method: the shape of its records."""

from __future__ import annotations

import datetime
from dataclasses import replace
from fractions import Fraction

from metrule.base.faults import RulesError, fault, not_among, shortened, suggestion
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import say
from metrule.expressions.nodes import RECORD
from metrule.expressions.typed import Type
from metrule.expressions.units import parse_unit
from metrule.rulesets.entries import Entry, scalar, unit_of
from metrule.rulesets.model import HEAD_FIELDS, Group, Input
from metrule.rulesets.rule_files import wording
from metrule.rulesets.shared_items import SharedItems
from metrule.rulesets.tables import number_at

# A result lists a group's members beside these.
_RESULT_KEYS = ("values", "checks", "notes", "verdict", "record", "engine", "record_digest", "lang")
_BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
_KINDS = {"integer": "number", "numbers": "number", "choice": "text"}


def group_named(body: Mapping, key: str, groups: dict[str, Entry]) -> str:
    name = body.text(key, RECORD)
    if name != RECORD and name not in groups:
        raise RulesError(not_among("rules.unknown-group", body.entries[key].place, name, groups))
    return name


def compile_group(entry: Entry, groups: dict[str, Entry]) -> Group:
    if entry.id in (*HEAD_FIELDS, *_RESULT_KEYS):
        raise RulesError(fault("rules.built-in-name", entry.place, name=entry.id))
    chain = [entry.id]
    while parent := group_named(groups[chain[-1]].body, "in", groups):
        if parent in chain:
            raise RulesError(fault("rules.cycle", entry.place, chain=" → ".join([*chain, parent])))
        chain.append(parent)
    body = entry.body
    return Group(
        **entry.common(),
        parent=body.text("in"),
        key=body.text("key"),
        aliases=body.texts("aliases"),
        built_in=entry.built_in,
    )


def compile_input(entry: Entry, groups: dict[str, Entry], shared: SharedItems) -> Input:
    """Everything but its `when`, which needs the method's names."""
    body, choices = entry.body, entry.body.mapping("choices")
    kind = body.text("type", "choice" if choices.entries else "number")
    if kind == "choice" and not choices.entries:
        raise RulesError(fault("rules.missing-key", entry.place, key="choices"))
    misplaced = ["choices", "from_about", "endings"] * (kind != "choice") + ["default"] * (kind == "numbers")
    misplaced += ["unit", "one_of", *_BOUNDS] * (_KINDS.get(kind, kind) != "number")
    for key in misplaced:
        if key in body.entries:
            raise RulesError(fault("rules.key-for-type", body.place_of(key), key=key, type=kind))
    allowed = _allowed_numbers(body, shared)
    compiled = Input(
        **entry.common(),
        field=body.text("field", entry.id),
        symbol=body.text("symbol", entry.id),
        per=group_named(body, "per", groups),
        type=kind,
        unit=unit_of(body).text,
        bounds=tuple(
            (sign, number_at(scalar(body.entries[key]))) for key, sign in _BOUNDS.items() if key in body.entries
        ),
        one_of=tuple(allowed.values()),
        one_of_texts=tuple(allowed),
        choices=tuple((word, wording(choices, word)) for word in choices.entries),
        default=body.text("default") or None,
        low_end_of=body.texts("low_end_of"),
        high_end_of=body.texts("high_end_of"),
        also_from=body.texts("also_from"),
        from_about=body.text("from_about"),
        endings=_endings(entry),
        aliases=body.texts("aliases"),
        built_in=entry.built_in,
    )
    if compiled.per == RECORD and compiled.field in HEAD_FIELDS:
        raise RulesError(fault("rules.built-in-name", entry.place, name=compiled.field))
    if compiled.default is not None:
        _check_default(compiled, scalar(body.entries["default"]))
    return compiled


def _endings(entry: Entry) -> tuple[tuple[str, tuple[str, ...]], ...]:
    body, keys = entry.body, ("from_about", "endings")
    if len(lacking := [key for key in keys if key not in body.entries]) == 1:
        raise RulesError(fault("rules.missing-key", entry.place, key=lacking[0]))
    if not lacking and "per" in body.entries:
        raise RulesError(fault("rules.not-beside", body.place_of("from_about"), key="from_about", other="per"))
    endings, choices = body.mapping("endings"), body.mapping("choices").entries
    for word in endings.entries:
        if word not in choices:
            mend = suggestion(word, choices)
            raise RulesError(fault("rules.not-allowed", endings.place_of(word), mend=mend, text=shortened(word)))
    return tuple((word, endings.texts(word)) for word in endings.entries)


def check_about_heading(entry: Entry, headings: list[str]) -> None:
    if (name := entry.body.text("from_about")) and name not in headings:
        place, mend = entry.body.place_of("from_about"), suggestion(name, headings)
        raise RulesError(fault("rules.not-allowed", place, mend=mend, text=shortened(name)))


def input_type(field: Input) -> Type:
    kind = _KINDS.get(field.type, field.type)
    return Type(kind, parse_unit(field.unit), field.level, tuple(word for word, _ in field.choices))


def _allowed_numbers(body: Mapping, shared: SharedItems) -> dict[str, Fraction]:
    listed = body.entries.get("one_of")
    if not isinstance(listed, Scalar):
        return {scalar(each).text: number_at(scalar(each)) for each in body.sequence("one_of")}
    rows = numbered_rows(listed, shared)
    own, keyed = unit_of(body), parse_unit(shared.tables[listed.text].axes[0].unit)
    if not keyed.is_plain and replace(own, text="") != replace(keyed, text=""):
        raise RulesError(fault("rules.other-unit", listed.place, name=listed.text, unit=keyed.text))
    return rows


def numbered_rows(name: Scalar, shared: SharedItems) -> dict[str, Fraction]:
    """The row keys of a table that is keyed by exact numbers."""
    axes = shared.tables[name.text].axes if name.text in shared.tables.entries else ()
    if not axes or axes[0].match != "exact" or axes[0].keys[0].is_word:
        mend = suggestion(name.text, shared.tables.entries)
        raise RulesError(fault("rules.not-a-keyed-table", name.place, mend=mend, name=shortened(name.text)))
    return {key.text: key.point for key in axes[0].keys}


def date_at(text: Scalar) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text.text)
    except ValueError:
        form = say("rules.form-date")
        raise RulesError(fault("rules.wrong-form", text.place, text=shortened(text.text), form=form)) from None


def _check_default(field: Input, default: Scalar) -> None:
    words = ["true", "false"] if field.type == "flag" else [word for word, _ in field.choices]
    if field.type in ("number", "integer"):
        number_at(default)
    elif field.type == "date":
        date_at(default)
    elif words and default.text not in words:
        mend = suggestion(default.text, words)
        raise RulesError(fault("rules.not-allowed", default.place, mend=mend, text=shortened(default.text)))
