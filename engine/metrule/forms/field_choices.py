"""What a cell may be said to hold under a method, in the words of its form."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from metrule.base.wording import Text, joined, same, say
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import display_unit
from metrule.forms.model import fields_at
from metrule.records.names import names_of
from metrule.records.words import label_of
from metrule.rulesets.model import Input, Method, RuleSet


@dataclass(frozen=True)
class FieldChoice:
    """`name` is what a mapping file calls it, and `mark` what a marked cell does if that differs.

    `answers` are the words that it takes, each with its label.
    """

    name: str
    label: Text
    section: Text
    unit: str = ""
    mark: str = ""
    answers: tuple[tuple[str, Text], ...] = ()


def field_choices(rules: RuleSet, method: Method) -> list[FieldChoice]:
    measured = [group.id for group in method.groups.values() if not group.built_in]
    general = [group.id for group in method.groups.values() if group.built_in]
    record, about = say("web.record"), say("web.section-about")
    return [
        *(each for level in measured for each in _fields(method, level)),
        FieldChoice("id", label_of("id"), record),
        *_fields(method, RECORD),
        FieldChoice("conditions_attested", label_of("conditions_attested"), record, answers=_yes_or_no()),
        *(FieldChoice(f"about.{each.id}", each.title, about) for each in rules.about.values()),
        *(each for level in general for each in _fields(method, level)),
        *_results(rules, method),
    ]


def _fields(method: Method, level: str) -> Iterator[FieldChoice]:
    section = method.groups[level].title if level else say("web.record")
    fields = fields_at(method, level)
    for field in fields:
        yield FieldChoice(
            f"{level}.{field.field}".lstrip("."),
            field.title,
            section,
            display_unit(field.unit),
            answers=_answers(field),
        )
        for upper in fields:
            if name := next((name for name in field.low_end_of if name in upper.high_end_of), ""):
                yield FieldChoice(
                    name, joined([field.title, upper.title], "～", " – "), section, display_unit(field.unit)
                )
    if level and not method.groups[level].built_in:
        yield FieldChoice(level, say("reading.member-number", group=section), section)


def _yes_or_no() -> tuple[tuple[str, Text], ...]:
    return ("true", say("web.yes")), ("false", say("web.no"))


def _answers(field: Input) -> tuple[tuple[str, Text], ...]:
    return _yes_or_no() if field.type == "flag" else tuple((word, label or same(word)) for word, label in field.choices)


def _results(rules: RuleSet, method: Method) -> Iterator[FieldChoice]:
    """The lab's own figures, which are compared with ours and never used."""
    names, section = names_of(rules, method), say("reading.use-computed")
    yield FieldChoice(label_of("computed")("en"), label_of("computed"), section)
    for value in (each for each in method.values.values() if each.label):
        meant = ((text, names.meanings(text)) for text in (value.name, *value.label.spellings))
        if name := next((text for text, found in meant if found and found[0].target.name == value.id), ""):
            yield FieldChoice(name, value.title, section, display_unit(value.unit), value.id)


def field_labels(rules: RuleSet | None, method: Method | None) -> dict[str, Text]:
    """By the names that marked cells have."""
    if rules is None or method is None:
        return {}
    labels = {each.id: each.title for each in method.values.values()}
    labels |= {key: label_of(key) for key in ("rules", "method", "format")}
    return labels | {each.name: each.label or same(each.name) for each in field_choices(rules, method)}
