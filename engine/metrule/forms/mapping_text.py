"""A mapping file as plain data that lines are added to and taken from, and as text again."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

import yaml

from metrule.base import limits
from metrule.base.text_files import decode, within_size
from metrule.base.tree import plain
from metrule.base.yaml_reader import read_yaml
from metrule.records.mapping import load_mapping
from metrule.records.model import FORMAT
from metrule.records.words import folded

Entries: TypeAlias = dict[str, Any]
_LISTS = ("ignore", "pins", "ignore_cells")
_ORDER = ("rules", "method", "columns", *_LISTS)


@dataclass(frozen=True)
class MappingLine:
    """One entry under `key`. It `is_fixed` if it names cells, which an inserted row would move."""

    key: str
    text: str
    is_fixed: bool = False


def entries_in(content: bytes, name: str = "mapping.yaml") -> Entries:
    """Raises MetruleError if the mapping is faulty. No content is no mapping."""
    if not content.strip():
        return {}
    load_mapping(content, name)
    tree = read_yaml(decode(within_size(content, name, limits.RULE_FILE_BYTES), name), name)
    entries: Entries = plain(tree) if tree else {}
    lone = {key: [entries[key]] for key in _LISTS if key in entries and not isinstance(entries[key], list)}
    return entries | lone


def with_lines(entries: Entries, added: Entries) -> Entries:
    """What is said of a label or a place replaces what was said of it before."""
    exact = {folded(each) for each in (*added.get("columns", ()), *added.get("ignore", ()))}
    places = {_place(each) for each in (*added.get("pins", ()), *added.get("ignore_cells", ()))}

    def stays(label: str) -> bool:
        return folded(label) not in exact and _stem(label) not in exact

    merged = entries | added
    merged["columns"] = {k: v for k, v in entries.get("columns", {}).items() if stays(k)} | added.get("columns", {})
    merged["ignore"] = [*filter(stays, entries.get("ignore", ())), *added.get("ignore", ())]
    words = entries.get("words", {})
    merged["words"] = words | {name: words.get(name, {}) | own for name, own in added.get("words", {}).items()}
    for key in ("pins", "ignore_cells"):
        merged[key] = [*(each for each in entries.get(key, ()) if _place(each) not in places), *added.get(key, ())]
    return {key: value for key, value in merged.items() if value}


def _stem(label: str) -> str:
    return folded(label.replace("（", "(").partition("(")[0]) or folded(label)


def _place(entry: str | Entries) -> tuple[str, str]:
    return ("", entry) if isinstance(entry, str) else (folded(entry.get("label", "")), entry.get("at", "B1"))


def _items(entries: Entries) -> Iterator[tuple[str, Any]]:
    for key, value in entries.items():
        if key == "columns":
            yield from ((key, {label: field}) for label, field in value.items())
        elif key == "words":
            yield from ((key, {name: {own: word}}) for name, listed in value.items() for own, word in listed.items())
        elif key in _LISTS:
            yield from ((key, each) for each in value)
        elif key not in ("format", "rules", "method"):
            yield key, value


def _is_fixed(key: str, item: Any) -> bool:
    is_whole_sheet = isinstance(item, str) and item.endswith("!")
    return not item.get("label") if key == "pins" else key == "ignore_cells" and not is_whole_sheet


def lines_of(entries: Entries) -> list[MappingLine]:
    return [MappingLine(key, _inline(item, key), _is_fixed(key, item)) for key, item in _items(entries)]


def without_line(entries: Entries, number: int) -> Entries:
    """`number` counts as in lines_of."""
    kept: Entries = {key: entries[key] for key in ("format", "rules", "method") if key in entries}
    for key, item in (each for index, each in enumerate(_items(entries)) if index != number):
        if key == "columns":
            kept.setdefault(key, {}).update(item)
        elif key == "words":
            kept = with_lines(kept, {key: item})
        else:
            kept[key] = [*kept.get(key, ()), item] if key in _LISTS else item
    return kept


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        return self.represent_scalar(self.DEFAULT_SCALAR_TAG, text, style=None if text.isprintable() else '"')

    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_text)


def _dumped(data: object, flow: bool | None) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=flow, width=2**20)


def _inline(item: object, key: str) -> str:
    text = _dumped([item], True).strip()[1:-1]
    return text[1:-1] if key in ("columns", "words") else text


def text_of(entries: Entries) -> str:
    """A line for each label and each pin."""
    if not entries.keys() - {"format"}:
        return ""
    ordered: Entries = {"format": FORMAT}
    ordered |= {key: entries[key] for key in (*_ORDER, *entries) if key in entries and key != "format"}
    pieces = []
    for key, value in ordered.items():
        if key == "pins":
            pieces.append("pins:\n" + "".join(f"- {_inline(pin, key)}\n" for pin in value))
        else:
            pieces.append(_dumped({key: value}, False))
    return "".join(pieces)
