"""The one model of a method's form: which fields stand where, in what order, and how much room they get.

The workbook, the CSV and YAML files and the page all draw on it, so a table has the same columns in each. Only the
record's single fields are sectioned in two ways: a sheet is filled from the top, while a screen hides and unhides.
"""

from __future__ import annotations

from metrule.base.wording import Lang
from metrule.expressions.nodes import RECORD
from metrule.rulesets.model import Group, Input, Method

SCREEN_SECTIONS = ("case", "special", "inspection", "measurements", "conditions")
# How much room a list gets where the rules do not ask for more, and the most that they can ask for.
_READINGS, _MOST = 6, 12


def fields_at(method: Method, level: str) -> list[Input]:
    """In the order of a table's columns: the group's key, then as the rules list them."""
    key = method.groups[level].key if level else ""
    return sorted((each for each in method.inputs.values() if each.per == level), key=lambda each: each.field != key)


def groups_in(method: Method, level: str) -> list[Group]:
    return [group for group in method.groups.values() if group.parent == level]


def room_for(method: Method, level: str, least: int) -> int:
    """Room for as many members or readings as any check counts."""
    asked = [least]
    for node in (node for check in method.checks.values() for node in check.require.walk()):
        if node.kind == "compare" and any(arg.name == "count" and arg.level == level for arg in node.args):
            asked += [int(arg.number) for arg in node.args if arg.kind == "number"]
    return min(max(asked), _MOST)


def width_of(method: Method, field: Input) -> int:
    """How many cells it takes on a blank sheet."""
    return room_for(method, field.symbol, _READINGS) if field.type == "numbers" else 1


def choices_of(field: Input, lang: Lang) -> dict[str, str]:
    """What is shown for each word: its label, unless two labels are alike."""
    shown = {word: label(lang) or word for word, label in field.choices}
    is_clear = shown and len(set(shown.values())) == len(shown)
    return shown if is_clear else {word: word for word in shown or field.one_of_texts}


def sheet_placing(field: Input) -> tuple[str, int]:
    """A single field's section on a sheet, and its rank there. Choices come first: they decide what else applies."""
    if field.built_in:
        return "record", 0
    if field.type == "flag" and field.default is None:
        return "inspected", 0
    return "figures", bool(field.when) if field.choices or field.one_of else 2


def screen_placings(method: Method) -> dict[str, tuple[str, int]]:
    """Each field's section on a screen, and its rank there: what the verdict rests on comes first."""
    deciding = _used_by(method, "requirement") | method.upstream(method.summary)
    shown = deciding | method.upstream(name for names in method.columns.values() for name in names)
    only_conditions = _used_by(method, "condition") - shown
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


def single_fields(method: Method, placings: dict[str, tuple[str, int]]) -> list[Input]:
    """The record's own fields in the order of a screen."""
    ranks = {symbol: (SCREEN_SECTIONS.index(section), rank) for symbol, (section, rank) in placings.items()}
    return sorted(fields_at(method, RECORD), key=lambda field: ranks[field.symbol])


def _used_by(method: Method, level: str) -> set[str]:
    return method.upstream(name for c in method.checks.values() if c.level == level for name in c.references)
