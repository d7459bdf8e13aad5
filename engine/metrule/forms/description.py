"""A method's form as plain data, for any screen to draw."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from metrule.base.faults import NOWHERE, RulesError, fault, shortened, suggestion
from metrule.base.wording import Lang, catalogue, same
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import display_unit
from metrule.rulesets.model import Group, Input, Method, RuleSet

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
        **_level(chosen, RECORD, _placings(chosen), lang),
        "about": [{"name": each.id, "label": each.title(lang), "type": "text"} for each in rules.about.values()],
        "conditions": [{"id": each.id, "clause": each.clause, "label": each.title(lang)} for each in conditions],
    }


def _placings(method: Method) -> dict[str, tuple[str, int]]:
    """Each field's section, and its rank there: what the verdict rests on comes first."""

    def used_by(level: str) -> set[str]:
        return upstream(method, (name for c in method.checks.values() if c.level == level for name in c.references))

    deciding = used_by("requirement") | upstream(method, method.summary)
    shown = deciding | upstream(method, (name for names in method.columns.values() for name in names))
    only_conditions = used_by("condition") - shown
    # Figures that constrain each other, as the ends of a range do, stay together.
    for tied in (set(rule.require.references()) for rule in method.constraints.values()):
        if not tied <= only_conditions:
            only_conditions -= tied

    def placing(field: Input) -> tuple[str, int]:
        if field.built_in or field.choices or (field.one_of and field.symbol not in only_conditions):
            # A choice that hangs on others follows them, so that an answer does not move what was already answered.
            return "case", -1 if field.built_in else len(field.references)
        if field.type == "flag" and field.default is not None:
            return "special", 0
        if field.symbol in only_conditions:
            return "conditions", 0
        rank = (field.symbol not in deciding) + (field.symbol not in shown)
        return "inspection" if field.type == "flag" else "measurements", rank

    return {symbol: placing(field) for symbol, field in method.inputs.items()}


def _level(method: Method, level: str, placings: dict[str, tuple[str, int]], lang: Lang) -> dict[str, Any]:
    def order(field: Input) -> tuple[bool, int, int]:
        section, rank = placings[field.symbol]
        return level == RECORD or field.field != method.groups[level].key, SECTIONS.index(section), rank

    fields = sorted((field for field in method.inputs.values() if field.per == level), key=order)
    groups = [group for group in method.groups.values() if group.parent == level]
    return {
        "fields": [_field(field, placings[field.symbol][0], lang) for field in fields],
        "groups": [_group(group, lang) | _level(method, group.id, placings, lang) for group in groups],
    }


def _group(group: Group, lang: Lang) -> dict[str, Any]:
    return {"name": group.id, "label": group.title(lang), "key": group.key, "built_in": group.built_in}


def _field(field: Input, section: str, lang: Lang) -> dict[str, Any]:
    choices = field.choices or tuple((text, same(text)) for text in field.one_of_texts)
    return {
        "name": field.field,
        "label": field.title(lang),
        "type": field.type,
        "unit": catalogue("document").get(f"unit-{field.unit}", same(display_unit(field.unit)))(lang),
        "choices": [{"value": word, "label": label(lang) or word} for word, label in choices],
        "default": field.default,
        "remark": field.remark(lang),
        "headings": list(dict.fromkeys((field.field, *field.label.spellings, *field.aliases))),
        "section": section,
    }
