"""A method's form as plain data, for any screen to draw."""

from __future__ import annotations

from typing import Any

from metrule.base.faults import NOWHERE, RulesError, fault, shortened, suggestion
from metrule.base.wording import Lang, catalogue, same
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import display_unit
from metrule.forms.model import choices_of, fields_at, groups_in, screen_placings, single_fields, width_of
from metrule.rulesets.model import Group, Input, Method, RuleSet


def method_named(rules: RuleSet, name: str) -> Method:
    if name not in rules.methods:
        mend = suggestion(name, rules.methods)
        raise RulesError(fault("rules.unknown-method", NOWHERE, mend=mend, name=shortened(name)))
    return rules.methods[name]


def form_description(rules: RuleSet, method: str, *, lang: Lang = "en") -> dict[str, Any]:
    """The fields and groups of a method, its `about` headings, and the conditions that a deviation may name.

    Each field has a `section`, from what it is used for: the `case` at hand, a `special` case that is off by default,
    an `inspection`, `measurements`, or only test `conditions`. A group's fields are in the order of the workbook's
    columns, where a list takes `width` of them.
    """
    chosen = method_named(rules, method)
    conditions = [check for check in chosen.checks.values() if check.can_be_waived]
    return {
        "rules": rules.ref,
        "method": chosen.id,
        "label": chosen.title(lang),
        **_level(chosen, RECORD, screen_placings(chosen), lang),
        "about": [{"name": each.id, "label": each.title(lang), "type": "text"} for each in rules.about.values()],
        "conditions": [{"id": c.id, "clause": c.origin(lang), "label": c.title(lang)} for c in conditions],
    }


def _level(method: Method, level: str, placings: dict[str, tuple[str, int]], lang: Lang) -> dict[str, Any]:
    fields = single_fields(method, placings) if level == RECORD else fields_at(method, level)
    return {
        "fields": [_field(method, field, placings[field.symbol][0], lang) for field in fields],
        "groups": [_group(each, lang) | _level(method, each.id, placings, lang) for each in groups_in(method, level)],
    }


def _group(group: Group, lang: Lang) -> dict[str, Any]:
    return {"name": group.id, "label": group.title(lang), "key": group.key, "built_in": group.built_in}


def _field(method: Method, field: Input, section: str, lang: Lang) -> dict[str, Any]:
    # A sheet heads a column with its path if its label could be mistaken.
    headings = (field.field, *field.label.spellings, *field.aliases, *[f"{field.per}.{field.field}"] * bool(field.per))
    return {
        "name": field.field,
        "label": field.title(lang),
        "type": field.type,
        "unit": catalogue("document").get(f"unit-{field.unit}", same(display_unit(field.unit)))(lang),
        "choices": [{"value": word, "label": label} for word, label in choices_of(field, lang).items()],
        "default": field.default,
        "remark": field.remark(lang),
        "headings": list(dict.fromkeys(headings)),
        "section": section,
        **({"width": width_of(method, field)} if field.type == "numbers" else {}),
    }
