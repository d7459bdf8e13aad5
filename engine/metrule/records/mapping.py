"""A mapping file: a lab's own headings, words and conventions, said once for all of its files."""

from __future__ import annotations

import os
from collections import abc
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from metrule.base import limits
from metrule.base.faults import Fault, MetruleError, Place, fault, shortened, suggestion
from metrule.base.format_versions import format_fault
from metrule.base.text_files import decode, is_encoding, read_bytes, within_size
from metrule.base.tree import Mapping, Scalar, Tree, from_python, kept_faults
from metrule.base.yaml_reader import read_yaml
from metrule.records.model import FORMAT
from metrule.records.names import IGNORED, Meaning, Names, Target
from metrule.records.pins import Area, Pin, pins_in
from metrule.records.spellings import ORDERS, narrow, ordered_date, with_decimal_point
from metrule.records.words import folded, unbracketed

_SETTINGS = ("format", "rules", "method", "decimal", "dates", "encoding")
_KEYS = (*_SETTINGS, "columns", "ignore", "words", "sheets", "pins", "ignore_cells")
_ALLOWED = {"decimal": (".", ","), "dates": ORDERS}


@dataclass(frozen=True)
class LabMapping:
    """Headings and words are keyed in folded form. `rules` and `method` serve records that name none."""

    rules: Scalar | None = None
    method: Scalar | None = None
    columns: dict[str, Scalar] = field(default_factory=dict)
    ignore: frozenset[str] = frozenset()
    words: dict[str, dict[str, str]] = field(default_factory=dict)
    sheets: tuple[str, ...] = ()
    decimal: str = ""
    dates: str = ""
    encoding: str = ""
    pins: tuple[Pin, ...] = ()
    ignored_cells: tuple[Area, ...] = ()

    def meanings(self, heading: str, names: Names) -> tuple[Meaning, ...]:
        if self.columns or self.ignore:
            stem, bracket, rest = narrow(heading).partition("(")
            for key, unit in ((folded(heading), ""), (folded(stem), unbracketed(bracket + rest))):
                if key in self.ignore:
                    return (Meaning(IGNORED),)
                if key in self.columns:
                    found = names.meanings(self.columns[key].text)
                    # The unit that the file itself states is the one that its figures are in.
                    return tuple(
                        Meaning(m.target, m.rank, unit if unit and m.target.is_numeric else m.unit, m.number)
                        for m in found
                    )
        return names.meanings(heading)

    def respelled(self, text: str, target: Target) -> str:
        """A value in the lab's spelling, in the common one."""
        if own := self.words.get(folded(target.name)):
            text = own.get(narrow(text).casefold(), text)
        if self.decimal and target.is_numeric:
            return with_decimal_point(text, self.decimal)
        return ordered_date(text, self.dates) if self.dates and target.type == "date" else text


NO_MAPPING = LabMapping()
MappingRef: TypeAlias = LabMapping | abc.Mapping[str, Any] | str | os.PathLike[str] | bytes | None


def load_mapping(source: MappingRef, name: str = "mapping.yaml") -> LabMapping:
    """From a path, from a file's bytes (called `name` in faults), or from plain data. Raises MetruleError."""
    if source is None or isinstance(source, LabMapping):
        return source or NO_MAPPING
    if isinstance(source, abc.Mapping):
        return _compiled(from_python(source), Place())
    if not isinstance(source, bytes):
        name, source = os.fspath(source), read_bytes(Path(source), limits.RULE_FILE_BYTES)
    return _compiled(read_yaml(decode(within_size(source, name, limits.RULE_FILE_BYTES), name), name), Place(name))


def _pairs(tree: Mapping, key: str, faults: list[Fault]) -> dict[str, Scalar]:
    entry = tree.entries.get(key)
    found = {name: each for name, each in tree.mapping(key).entries.items() if isinstance(each, Scalar) and each.text}
    if entry is not None and not (isinstance(entry, Mapping) and len(found) == len(entry.entries)):
        faults.append(fault("table.mapping-pairs", entry.place, path=shortened(key)))
    return found


def _key_faults(tree: Mapping) -> abc.Iterator[Fault]:
    for key, entry in tree.entries.items():
        text, path = tree.text(key), shortened(key)
        if key not in _KEYS:
            yield fault("table.mapping-key", tree.place_of(key), path=path, mend=suggestion(key, _KEYS))
        elif key in _SETTINGS and not isinstance(entry, Scalar):
            yield fault("record.needs-one", entry.place, path=path)
        elif text not in _ALLOWED.get(key, [text]) or (key == "encoding" and not is_encoding(text)):
            mend = suggestion("", [f'"{each}"' for each in _ALLOWED.get(key, ())])
            yield fault("record.unknown-choice", entry.place, path=path, mend=mend, text=shortened(text))
        elif key == "words" and not isinstance(entry, Mapping):
            yield fault("record.needs-fields", entry.place, path=path)
        elif key in ("ignore", "sheets", "ignore_cells") and len(tree.texts(key)) < len(tree.sequence(key)):
            yield fault("table.mapping-list", entry.place, path=path)


def _compiled(tree: Tree | None, place: Place) -> LabMapping:
    if not isinstance(tree, Mapping):
        raise MetruleError(fault("record.needs-fields", place, mend=suggestion("", _KEYS)))
    if unknown := format_fault(tree, FORMAT):
        raise MetruleError(unknown)
    faults = kept_faults(tree)
    faults += _key_faults(tree)
    ignore = frozenset(map(folded, tree.texts("ignore")))
    columns: dict[str, Scalar] = {}
    for heading, target in _pairs(tree, "columns", faults).items():
        if folded(heading) in ignore or columns.setdefault(folded(heading), target).text != target.text:
            faults.append(fault("record.given-twice", target.place, path="columns", name=shortened(heading)))
    listed = tree.mapping("words")
    words = {
        folded(name): {narrow(own).casefold(): word.text for own, word in _pairs(listed, name, faults).items()}
        for name in listed.entries
    }
    pins, ignored_cells = pins_in(tree, faults)
    if faults:
        raise MetruleError(*faults)
    rules, method = (Scalar(tree.text(k), tree.entries[k].place) if tree.text(k) else None for k in ("rules", "method"))
    decimal, dates, encoding = (tree.text(key) for key in ("decimal", "dates", "encoding"))
    sheets = tree.texts("sheets")
    return LabMapping(rules, method, columns, ignore, words, sheets, decimal, dates, encoding, pins, ignored_cells)
