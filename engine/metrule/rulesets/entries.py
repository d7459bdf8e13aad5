"""The items of a rule set as written, gathered from its files, with their literal readings."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from metrule.base.faults import Fault, Place, RulesError, fault, shortened
from metrule.base.tree import Mapping, Scalar, Tree, plain
from metrule.expressions.units import Unit, UnitError, rule_unit, unit_mend
from metrule.rulesets.model import Example
from metrule.rulesets.rule_files import BUILT_IN_PART, Source, read_rule_file, wording

DEFINING_KEYS = ("formula", "require", "cases", "solve", "lowest", "budget")
SECTIONS = ("groups", "inputs", "constraints", "tables", "functions", "values", "checks", "doubts", "notes")
SECTIONS_OF_THE_SET = ("tables", "functions", "readings", "ledger", "about", "documents")


class AlreadyReportedError(Exception):
    """An item uses another whose fault is already on the list."""


@dataclass(frozen=True)
class Entry:
    id: str
    body: Mapping
    place: Place
    part: Mapping
    library: str = ""
    built_in: bool = False

    def belongs_to(self, method: str) -> bool:
        methods = self.body.texts("for") or self.part.texts("for")
        return not methods or method in methods

    def patches(self) -> dict[str, Mapping]:
        return {patch.text("reading"): patch for patch in self.body.sequence("printed") if isinstance(patch, Mapping)}

    def under(self, literal: Collection[str]) -> Entry:
        """The entry with the literal form of each of these readings."""
        body = self.body
        for reading, patch in self.patches().items():
            if reading in literal:
                body = _patched(body, patch)
        return replace(self, body=body)

    def common(self, label: str = "label") -> dict[str, Any]:
        """The arguments that every kind of item takes."""
        examples = tuple(Example(frozen(plain(each)), each.place) for each in self.body.sequence("examples"))
        explained = self.body.mapping("explained")
        return {
            "id": self.id,
            "label": wording(self.body, label),
            "clause": self.body.text("clause"),
            "remark": wording(self.body, "remark"),
            "examples": examples,
            "readings": tuple(self.patches()),
            "explained": tuple((name, wording(explained, name)) for name in explained.entries),
            "place": self.place,
        }


def frozen(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: frozen(value) for key, value in data.items()}
    return tuple(map(frozen, data)) if isinstance(data, list) else data


def _merged(base: Tree | None, patch: Tree) -> Tree:
    if not (isinstance(base, Mapping) and isinstance(patch, Mapping)):
        return patch
    entries = base.entries | {key: _merged(base.entries.get(key), value) for key, value in patch.entries.items()}
    return Mapping(entries, base.place, base.key_places | patch.key_places)


def _patched(body: Mapping, patch: Mapping) -> Mapping:
    redefines = any(key in patch.entries for key in DEFINING_KEYS)
    entries = {key: value for key, value in body.entries.items() if not (redefines and key in DEFINING_KEYS)}
    for key, value in patch.entries.items():
        if key != "reading":
            entries[key] = _merged(body.entries.get(key), value) if key in ("rows", "budget") else value
    return Mapping(entries, body.place, body.key_places | patch.key_places)


def gather(source: Source) -> dict[str, list[Entry]]:
    built_in = read_rule_file(BUILT_IN_PART, BUILT_IN_PART.parent)
    assert isinstance(built_in, Mapping)
    holders = [("", built_in), *source.libraries.items(), *(("", part) for part in source.parts.values())]
    return {
        section: [
            Entry(name, body, part.mapping(section).place_of(name), part, library, part is built_in)
            for library, part in holders
            for name, body in part.members(section).items()
        ]
        for section in dict.fromkeys((*SECTIONS, *SECTIONS_OF_THE_SET))
    }


def by_id(entries: list[Entry], faults: list[Fault]) -> dict[str, Entry]:
    unique: dict[str, Entry] = {}
    for entry in entries:
        if (first := unique.setdefault(entry.id, entry)) is not entry:
            faults.append(repeated(entry.id, entry.place, first))
    return unique


def repeated(name: str, place: Place, first: Entry) -> Fault:
    if first.built_in:
        return fault("rules.built-in-name", place, name=name)
    return fault("rules.repeated-id", place, name=name, first=first.place)


def unit_of(holder: Mapping, key: str = "unit") -> Unit:
    try:
        return rule_unit(text := holder.text(key))
    except UnitError as error:
        place, mend = holder.entries[key].place, error.doubt or unit_mend(text)
        raise RulesError(fault("formula.unknown-unit", place, mend=mend, unit=shortened(text))) from None


def scalar(tree: Tree) -> Scalar:
    assert isinstance(tree, Scalar), "the schema admits only a scalar here"
    return tree


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Adds a fault of the block to the list and goes on, so that an editor sees them all at once."""
    try:
        yield
    except RulesError as error:
        faults += error.faults
    except AlreadyReportedError:
        pass
