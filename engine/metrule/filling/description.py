"""A method's form as plain data, for any screen to draw."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from metrule.expressions.nodes import RECORD
from metrule.expressions.units import display_unit
from metrule.rulesets.model import Group, Input, Method, RuleSet
from metrule.sources.faults import NOWHERE, RulesError, fault, shortened, suggestion
from metrule.sources.wording import Lang, same

SECTIONS = ("case", "special", "inspection", "measurements", "conditions")


def upstream(method: Method, names: Iterable[str]) -> set[str]:
    """These names, and everything that they are computed from."""
    reached = set(names)
    for value in reversed(method.values.values()):
        if value.id in reached:
            reached.update(value.references)
    return reached


def form_description(rules: RuleSet, method: str, *, lang: Lang = "en") -> dict[str, Any]:
    """The fields and groups of a method, its `about` headings, and the conditions that a deviation may name.

    Each field has a `section`, from what it is used for: the `case` at hand, a `special` case that is off by default,
    an `inspection`, `measurements`, or only test `conditions`.
    """
    if method not in rules.methods:
        mend = suggestion(method, rules.methods)
        raise RulesError(fault("rules.unknown-method", NOWHERE, mend=mend, name=shortened(method)))
    chosen = rules.methods[method]
    conditions = [check for check in chosen.checks.values() if check.level == "condition"]
    return {
        "rules": rules.id,
        "method": chosen.id,
        "label": chosen.title(lang),
        **_level(chosen, RECORD, _sections(chosen), lang),
        "about": [{"name": each.id, "label": each.title(lang), "type": "text"} for each in rules.about.values()],
        "conditions": [{"id": each.id, "clause": each.clause, "label": each.title(lang)} for each in conditions],
    }


def _sections(method: Method) -> dict[str, str]:
    def used_by(level: str) -> set[str]:
        return upstream(method, (name for c in method.checks.values() if c.level == level for name in c.references))

    shown = upstream(method, (*method.summary, *(name for names in method.columns.values() for name in names)))
    only_conditions = used_by("condition") - used_by("requirement") - shown

    def section(field: Input) -> str:
        if field.built_in or field.choices or (field.one_of and field.symbol not in only_conditions):
            return "case"
        if field.type == "flag" and field.default is not None:
            return "special"
        if field.symbol in only_conditions:
            return "conditions"
        return "inspection" if field.type == "flag" else "measurements"

    return {symbol: section(field) for symbol, field in method.inputs.items()}


def _level(method: Method, level: str, sections: dict[str, str], lang: Lang) -> dict[str, Any]:
    key = method.groups[level].key if level != RECORD else ""
    fields = [field for field in method.inputs.values() if field.per == level]
    # A choice that hangs on another follows it, so that answering one never moves what was already answered.
    fields.sort(
        key=lambda f: (f.field != key, SECTIONS.index(sections[f.symbol]), sections[f.symbol] == "case" and _depth(f))
    )
    groups = [group for group in method.groups.values() if group.parent == level]
    return {
        "fields": [_field(field, sections[field.symbol], lang) for field in fields],
        "groups": [_group(group, lang) | _level(method, group.id, sections, lang) for group in groups],
    }


def _depth(field: Input) -> int:
    return -1 if field.built_in else len(field.when.references()) if field.when else 0


def _group(group: Group, lang: Lang) -> dict[str, Any]:
    return {"name": group.id, "label": group.title(lang), "key": group.key, "built_in": group.built_in}


def _field(field: Input, section: str, lang: Lang) -> dict[str, Any]:
    choices = field.choices or tuple((text, same(text)) for text in field.one_of_texts)
    return {
        "name": field.field,
        "label": field.title(lang),
        "type": field.type,
        "unit": display_unit(field.unit),
        "choices": [{"value": word, "label": label(lang) or word} for word, label in choices],
        "default": field.default,
        "remark": field.remark(lang),
        "headings": list(dict.fromkeys(filter(None, (field.field, field.label.zh, field.label.en, *field.aliases)))),
        "section": section,
    }
