"""A record's tree to typed inputs for its method, with all of its faults at once."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any, TypeVar

from metrule.base import limits
from metrule.base.faults import Fault, Place, RecordError, fault, nearest, shortened, suggestion
from metrule.base.format_versions import format_fault
from metrule.base.tree import Mapping, Scalar, Sequence, Tree, descend, kept_faults, plain
from metrule.base.wording import Text, say
from metrule.expressions.nodes import RECORD
from metrule.records.context import Context
from metrule.records.keys import fields_of, with_field_names
from metrule.records.model import FORMAT, Record, Scope
from metrule.records.spellings import SpellingError, decimal_mark, implied_choice, read_datum, read_flag, split_readings
from metrule.records.words import folded
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import HEAD_FIELDS, Group, Input, Method, RuleSet

T = TypeVar("T")


def bind(tree: Tree, catalogue: Catalogue, rules: RuleSet | str | None = None, method: str | None = None) -> Record:
    """`rules` and `method` override what the record says."""
    record, faults = bind_partly(tree, catalogue, rules, method)
    if faults:
        raise RecordError(*faults)
    return record


def bind_partly(
    tree: Tree, catalogue: Catalogue, rules: RuleSet | str | None = None, method: str | None = None
) -> tuple[Record, list[Fault]]:
    """As much of the record as can be read, and the faults of the rest. It must not be judged if there are any."""
    if not isinstance(tree, Mapping):
        raise RecordError(fault("record.not-a-record", tree.place))
    if any(count > limits.RECORD_NODES for count in accumulate(map(_entries_in, descend(tree)))):
        raise RecordError(fault("record.too-large", tree.place, limit=limits.RECORD_NODES))
    if len({key for node in descend(tree) if isinstance(node, Mapping) for key in node.entries}) > limits.RECORD_NAMES:
        raise RecordError(fault("record.too-many-names", tree.place, limit=limits.RECORD_NAMES))
    if unknown := format_fault(tree, FORMAT):
        raise RecordError(unknown)
    tree, chosen, chosen_method = with_field_names(tree, Context(catalogue, rules, method))
    binder = _Binder(chosen, chosen_method)
    record = binder.record(tree)
    if binder.uses_commas():
        binder = _Binder(chosen, chosen_method, ",")
        record = binder.record(tree)
    return record, sorted(binder.faults, key=lambda item: (item.place.line, item.place.column))


def _entries_in(node: Tree) -> int:
    """A long text counts as the readings that it could hold."""
    return len(node.text) // 4 if isinstance(node, Scalar) and len(node.text) > 100 else 1


def _is_blank(tree: Tree) -> bool:
    return isinstance(tree, Scalar) and not tree.text.strip()


def _without_unused(members: list[Tree]) -> list[Tree]:
    """A form has more members than most records need: those at the end that have fields, all of them blank."""
    for count in range(len(members), 0, -1):
        last = members[count - 1]
        leaves = [node for node in descend(last) if isinstance(node, Scalar)]
        if not (isinstance(last, Mapping) and leaves and all(map(_is_blank, leaves))):
            return members[:count]
    return []


def _doubtful_commas(items: list[Tree]) -> str:
    """The text of a list such as `19,5` or `[56,25, 56,23]`, whose commas may or may not part readings."""
    scalars = [item for item in items if isinstance(item, Scalar)]
    if len(scalars) == 1:
        return scalars[0].text if re.fullmatch("[0-9]+([,，][0-9]+)+", scalars[0].text) else ""
    if several := [each.text for each in scalars if re.fullmatch("[0-9]+([,，][0-9]+){2,}", each.text)]:
        return several[0]
    if not all(each.text.lstrip("-").isdigit() and each.place.line == scalars[0].place.line for each in scalars):
        return ""
    gaps = [after.place.column - each.place.column - len(each.text) for each, after in pairwise(scalars)]
    paired = len(gaps) > 1 and len(gaps) % 2 and set(gaps[::2]) == {1} and min(gaps[1::2]) > 1
    return f"{scalars[0].text},{scalars[1].text}" if paired else ""


class _Binder:
    def __init__(self, rules: RuleSet, method: Method, mark: str = "") -> None:
        self.mark = mark
        self.figures: list[str] = []
        self.rules = rules
        self.method = method
        self.fields = {level: fields_of(method, level) for level in (RECORD, *method.groups)}
        self.faults: list[Fault] = []
        self.foreign: list[str] = []

    def uses_commas(self) -> bool:
        """Whether the figures read so far prove a decimal comma, and none a point. That settles what 1,234 means."""
        return "," in "".join(self.figures).replace("，", ",") and set(map(decimal_mark, self.figures)) - {""} == {","}

    def refuse(self, code: str, place: Place, path: str, mend: Text | None = None, **parts: Any) -> None:
        self.faults.append(fault(f"record.{code}", place, path=path, mend=mend, **parts))

    def read(self, tree: Tree | None, path: str, reader: Callable[[str], T]) -> T | None:
        if tree is None or _is_blank(tree):
            return None
        if not isinstance(tree, Scalar):
            self.refuse("needs-one", tree.place, path)
            return None
        try:
            return reader(tree.text)
        except SpellingError as error:
            self.faults.append(fault(error.code, tree.place, path=path, mend=error.mend, **error.parts))
            return None

    def record(self, tree: Mapping) -> Record:
        self.faults += kept_faults(tree)
        root = Scope(place=tree.place)
        name = self.read(tree.entries.get("id"), "id", str.strip) or ""
        about = self.about(tree.entries.get("about"))
        attested = bool(self.read(tree.entries.get("conditions_attested"), "conditions_attested", read_flag))
        inputs = self.member(tree, root)
        for field in self.method.inputs.values():
            if field.from_about in about and field.field not in inputs:
                self.imply(field, about[field.from_about], root, tree.place_of("about"))
        deviations = self.deviations(tree.entries.get("deviations"))
        optional = {
            "id": name,
            "about": about,
            "conditions_attested": attested,
            "deviations": [{"check": check, "reason": reason} for check, reason in deviations.items()],
        }
        head = {"format": FORMAT, "rules": self.rules.id, "method": self.method.id}
        data = head | {key: value for key, value in optional.items() if value} | inputs
        foreign = tuple(dict.fromkeys(self.foreign))
        return Record(self.rules, self.method, root, name, about, attested, deviations, foreign, data)

    @staticmethod
    def imply(field: Input, text: str, root: Scope, place: Place) -> None:
        """Like a default, the choice is no part of the record as kept."""
        if word := implied_choice(text, field):
            root.inputs[field.symbol], root.places[field.symbol] = word, place

    def member(self, tree: Mapping, scope: Scope) -> dict[str, Any]:
        fields, kept = self.fields[scope.level], {}
        scope.asides = tree.asides
        for key, entry in tree.entries.items():
            if scope.level == RECORD and key in HEAD_FIELDS:
                continue
            if key not in fields:
                if self.is_foreign(key, tree.place_of(key), scope):
                    kept[key] = plain(entry)
            elif not _is_blank(entry):
                field = fields[key]
                is_list = isinstance(field, Group) or field.type == "numbers"
                kept[key] = self.members(entry, field, scope, key) if is_list else self.datum(entry, field, scope)
                if kept[key] == []:
                    del kept[key]
        for field in fields.values():
            if isinstance(field, Input) and field.default is not None and field.field not in kept:
                self.datum(Scalar(field.default, field.place), field, scope)
                scope.places.pop(field.symbol, None)
        return kept

    def datum(self, tree: Tree, field: Input | Group, scope: Scope, path: str = "") -> str | bool | None:
        assert isinstance(field, Input)
        # A default or a class is spelled as the rules spell it, whatever the record's decimal mark.
        own = tree.place is not field.place and field.type in ("number", "integer", "numbers")
        if own and isinstance(tree, Scalar) and not (field.one_of and "." in tree.text):
            self.figures.append(tree.text)
        mark = self.mark if own else ""
        found = self.read(tree, path or scope.path_of(field.field), lambda text: read_datum(text, field, mark))
        if found is None:
            return None
        scope.inputs[field.symbol], scope.places[field.symbol] = found[0], tree.place
        if isinstance(found[0], Fraction) and isinstance(found[1], str) and " " not in found[1]:
            scope.typed[field.symbol] = found[1]
        return found[1]

    def members(self, tree: Tree, field: Input | Group, scope: Scope, key: str) -> list[Any]:
        path, kept = scope.path_of(key), list[Any]()
        items: list[Tree] = tree.items if isinstance(tree, Sequence) else [tree]
        if isinstance(field, Input):
            if isinstance(tree, Scalar):
                items = [Scalar(piece, tree.place) for piece in split_readings(tree.text)]
            if doubtful := _doubtful_commas(items):
                self.refuse("comma-in-list", tree.place, path, text=shortened(doubtful))
                return kept
        if isinstance(field, Group) and items and not (items := _without_unused(items)):
            return kept
        if not items:
            self.refuse("empty-list", tree.place, path)
        for index, item in enumerate(items):
            if _is_blank(item):
                self.refuse("blank-member", item.place, f"{path}.{index}")
            elif isinstance(field, Input):
                scope.places.setdefault(field.symbol, tree.place)
                kept.append(self.datum(item, field, scope.add(field.symbol, item.place), f"{path}.{index}"))
            elif isinstance(item, Mapping):
                kept.append(self.member(item, scope.add(field.id, item.place)))
            else:
                self.refuse("needs-fields", item.place, f"{path}.{index}", suggestion("", self.fields[field.id]))
        return kept

    def is_foreign(self, key: str, place: Place, scope: Scope) -> bool:
        """Whether another method has this field. If none does, it is a fault."""
        path = scope.path_of(shortened(key))
        if homes := [level for level, fields in self.fields.items() if key in fields]:
            self.refuse("misplaced", place, path, home=homes[0] or say("record.top-level"))
        elif any(key in fields_of(other, scope.level) for other in self.rules.methods.values()):
            self.foreign.append(key)
            return True
        elif key in self.rules.about and scope.level == RECORD:
            self.refuse("misplaced", place, path, home="about")
        else:
            known = [*self.fields[scope.level], *(HEAD_FIELDS if scope.level == RECORD else ())]
            self.refuse("unknown-field", place, path, suggestion(key, known), method=self.method.id)
        return False

    def about(self, tree: Tree | None) -> dict[str, str]:
        """Any heading is kept, but for what looks like a slip for a known one."""
        if tree is None or _is_blank(tree):
            return {}
        if not isinstance(tree, Mapping):
            self.refuse("needs-fields", tree.place, "about")
            return {}
        known = self.rules.about
        spelled = {
            folded(n): each.id for each in known.values() for n in (*each.label.spellings, *each.aliases, each.id)
        }
        names = {key: spelled[folded(key)] for key in tree.entries if folded(key) in spelled}
        found: dict[str, str] = {}
        for key in tree.entries:
            path, place = f"about.{shortened(key)}", tree.place_of(key)
            if key not in names and (close := nearest(key, known, 0.85)):
                self.refuse("unknown-field", place, path, say("source.did-you-mean", name=close), method=self.method.id)
            elif names.get(key, key) in found:
                self.refuse("given-twice", place, path, name=names[key])
            elif texts := [text for item in tree.sequence(key) if (text := self.read(item, path, str))]:
                found[names.get(key, key)] = ", ".join(texts)
        return found

    def deviations(self, tree: Tree | None) -> dict[str, str]:
        found: dict[str, str] = {}
        items: list[Tree] = (
            [] if tree is None or _is_blank(tree) else tree.items if isinstance(tree, Sequence) else [tree]
        )
        conditions = [check.id for check in self.method.checks.values() if check.can_be_waived]
        for index, item in enumerate(_without_unused(items)):
            path = f"deviations.{index}"
            name, reason = (item.text(key).strip() if isinstance(item, Mapping) else "" for key in ("check", "reason"))
            if not (isinstance(item, Mapping) and name and reason and len(item.entries) == 2):
                self.refuse("deviation-form", item.place, path)
            elif name not in self.method.checks:
                self.refuse("unknown-check", item.place, path, suggestion(name, conditions), name=shortened(name))
            elif not self.method.checks[name].waivable:
                self.faults.append(fault("doubt.cannot-waive", item.place, path=path, name=name))
            elif name not in conditions:
                self.refuse("cannot-waive", item.place, path, name=name)
            elif name in found:
                self.refuse("given-twice", item.place, path, name=name)
            else:
                found[name] = reason
        return found
