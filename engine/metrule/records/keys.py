"""A tree whose keys are labels, aliases or a lab's own names, to one whose keys are the names of fields."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

from metrule.base.tree import Mapping, Scalar, Sequence, Tree
from metrule.expressions.decimals import DECIMAL
from metrule.expressions.nodes import RECORD
from metrule.records.context import Context
from metrule.records.mapping import NO_MAPPING, LabMapping
from metrule.records.names import DEVIATIONS, Meaning, Names, Target, names_of
from metrule.records.sheets.headings import column_for
from metrule.records.spellings import split_readings, with_heading_unit
from metrule.records.words import folded, folded_words
from metrule.rulesets.model import HEAD_FIELDS, Group, Input, Method, RuleSet


def fields_of(method: Method, level: str) -> dict[str, Input | Group]:
    """What a member of the level may hold, by the name that it has in records."""
    inputs = {field.field: field for field in method.inputs.values() if field.per == level}
    return {**inputs, **{name: group for name, group in method.groups.items() if group.parent == level}}


def _head(tree: Mapping, mapping: LabMapping) -> Mapping:
    """Enough of the record, under its proper names, to choose the rules."""
    head = Mapping(dict(tree.entries), tree.place, dict(tree.key_places))
    for key, entry in tree.entries.items():
        named = mapping.columns[folded(key)].text if folded(key) in mapping.columns else key
        for name in ("rules", "method", "date"):
            if name not in head.entries and (folded(named) == name or folded(named) in folded_words(name)):
                head.put(name, entry, tree.place_of(key))
    for name, default in (("rules", mapping.rules), ("method", mapping.method)):
        if isinstance(own := head.entries.get(name), Scalar) and own.text:
            head.entries[name] = Scalar(mapping.respelled(own.text, Target("head", RECORD, name)), own.place)
        elif default:
            head.entries[name] = default
    return head


def with_field_names(tree: Mapping, context: Context) -> tuple[Mapping, RuleSet, Method]:
    """Keys that are not understood stay as they are. Raises MetruleError if no method can be chosen."""
    mapping = context.mapping
    is_plain = mapping is NO_MAPPING and all(name in tree.entries for name in ("rules", "method", "date"))
    head = tree if is_plain else _head(tree, mapping)
    rules, method = context.choices(head)[0]
    renamed = _Renamer(rules, method, mapping).member(tree, RECORD)
    for name in ("rules", "method"):
        if name in head.entries and not renamed.text(name):
            renamed.entries[name] = head.entries[name]
    return renamed, rules, method


class _Renamer:
    def __init__(self, rules: RuleSet, method: Method, mapping: LabMapping) -> None:
        self.rules = rules
        self.method = method
        self.mapping = mapping
        self.known: dict[str, Container[str]] = {level: fields_of(method, level) for level in method.groups}
        self.known[RECORD] = {*fields_of(method, RECORD), *HEAD_FIELDS}
        self.known[DEVIATIONS] = ("check", "reason")

    @property
    def names(self) -> Names:
        return names_of(self.rules, self.method)

    def meanings(self, key: str, level: str) -> list[Meaning]:
        found = self.mapping.meanings(key, self.names)
        own = (m for m in found if m.target.level == level and m.number is None and m.target.name)
        found = tuple(m for m in own if m.target.kind not in ("computed", "range"))
        return [meaning for meaning in found if meaning.rank == found[0].rank]

    def member(self, tree: Mapping, level: str) -> Mapping:
        renamed = Mapping({}, tree.place, faults=list(tree.faults), asides=tree.asides)
        for key, entry in tree.entries.items():
            place, name = tree.place_of(key), key
            if self.mapping is not NO_MAPPING or key not in self.known[level]:
                if folded(key) in self.mapping.ignore:
                    continue
                if meanings := self.meanings(key, level):
                    column = column_for(0, key, meanings, place, self.names, self.mapping, self.method)
                    if column.fault:
                        renamed.faults.append(column.fault)
                        continue
                    name, entry = column.target.name, self.respelled(entry, column.target, column.unit)
            if name in self.known and name in self.known[level]:
                entry = self.members(entry, name)
            renamed.put(name, entry, place)
        return renamed

    def members(self, tree: Tree, level: str) -> Tree:
        if isinstance(tree, Sequence):
            return Sequence([self.members(item, level) for item in tree.items], tree.place)
        return self.member(tree, level) if isinstance(tree, Mapping) else tree

    def respelled(self, tree: Tree, target: Target, unit: str) -> Tree:
        if isinstance(tree, Sequence):
            return Sequence([self.respelled(item, target, unit) for item in tree.items], tree.place)
        if not isinstance(tree, Scalar):
            return tree
        if target.type == "numbers" and len(pieces := split_readings(tree.text)) > 1:
            return self.respelled(Sequence([Scalar(piece, tree.place) for piece in pieces], tree.place), target, unit)
        # 1.234 is a number in the syntax of YAML and JSON, whatever the lab's own decimal mark.
        is_native = target.is_numeric and DECIMAL.fullmatch(tree.text)
        mapping = replace(self.mapping, decimal="") if is_native else self.mapping
        return Scalar(with_heading_unit(mapping.respelled(tree.text, target), unit), tree.place)
