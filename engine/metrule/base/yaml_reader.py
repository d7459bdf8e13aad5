"""YAML to a tree, from the parser's events: no tag is constructed and no scalar is typed."""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

import yaml

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault, shortened
from metrule.base.tree import Mapping, Scalar, Sequence, Tree
from metrule.base.wording import Text, TextLoader, say

_ODD_SPACE = re.compile(r"(^\s*|:|-)[\u00a0\u3000]")
_LARGEST_TO_RETRY = 200_000
_NULLS = frozenset({"~", "null", "Null", "NULL"})
_DOCUMENT_START = re.compile(r"^---(?=\s|$)", re.MULTILINE)
_NOT_YAML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


def split_documents(text: str) -> Iterator[tuple[str, int]]:
    """Each document with the number of lines before it, so that a fault in one spares the others."""
    starts = [0, *(match.start() for match in _DOCUMENT_START.finditer(text)), len(text)]
    lines_before = 0
    for start, end in pairwise(starts):
        part = text[start:end]
        if not part.startswith("%YAML"):
            yield part, lines_before
        lines_before += part.count("\n")


def read_yaml(text: str, name: str, lines_before: int = 0, records: bool = False) -> Tree | None:
    """The tree of one document, or None if it is empty. With `records`, a lone one is read only up to its limit."""
    if stray := _NOT_YAML.search(text):
        place = Place(name, lines_before + text.count("\n", 0, stray.start()) + 1)
        raise MetruleError(fault("source.control-character", place, character=shortened(stray.group())))
    try:
        tree = _Builder(yaml.parse(text, TextLoader), name, lines_before).document(records)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name, lines_before) from None
    return None if isinstance(tree, Scalar) and not tree.text else tree


def _syntax_error(error: yaml.MarkedYAMLError, text: str, name: str, lines_before: int) -> MetruleError:
    problem = error.problem or ""
    unclosed = "expected ':'" in problem or "end of stream" in problem or "',' or" in problem
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    row, column = (mark.line, mark.column) if mark else (0, 0)
    if "nesting depth" in problem:
        return MetruleError(fault("source.too-deep", Place(name, lines_before + row + 1), limit=limits.NESTING))
    lines = re.split(r"\r\n|[\r\n]", text)
    line = lines[min(row, len(lines) - 1)]
    mend = _evident_mend(problem, line, lines[row - 1] if 0 < row <= len(lines) else "")
    for index in (row, row - 1):
        if 0 <= index < len(lines) and (odd := _ODD_SPACE.search(lines[index])):
            row, column, mend = index, odd.end() - 1, say("source.mend-odd-space")
            break
    block_start = error.context_mark.line if error.context_mark else row
    if not mend and (slipped := _misindented(lines, row, block_start)) is not None:
        row, column = slipped, _indent(lines[slipped])
        mend = say("source.mend-odd-space" if _ODD_SPACE.match(lines[row]) else "source.mend-indent")
    mend = mend or say("source.mend-quote" if line.count(": ") > 1 else "source.mend-indent")
    place = Place(name, lines_before + row + 1, column + 1)
    return MetruleError(fault("source.yaml-syntax", place, problem=problem, mend=mend))


def _evident_mend(problem: str, line: str, line_above: str) -> Text:
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return say("source.mend-tab")
    if "：" in line and ": " not in line.split("：")[0]:
        return say("source.mend-wide-colon")
    if "：" in line_above and ":" not in line_above:
        return say("source.mend-wide-colon")
    if "',' or" in problem or "end of stream" in problem:
        return say("source.mend-wide-colon" if re.search(r"，\s*\w+: ", line) else "source.mend-unclosed")
    if "expected ':'" in problem:
        return say("source.mend-colon")
    if "cannot start any token" in problem or "comment or a line break" in problem:
        return say("source.mend-quote")
    return Text()


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _misindented(lines: list[str], row: int, block_start: int) -> int | None:
    """YAML often blames a later line. The culprit is the one that mends the file when it lines up with another."""
    filled = [index for index, line in enumerate(lines) if line.strip() and line.strip()[0] != "#"]
    if sum(map(len, lines)) > _LARGEST_TO_RETRY:
        return None
    indents = Counter(_indent(lines[index]) for index in filled)
    suspects = [index for index in filled if index <= row][:-5:-1]
    suspects += [index for index in filled if block_start <= index <= row][:2]
    for index in sorted(suspects, key=lambda n: (lines[n].lstrip(" ")[0] != "\u3000", indents[_indent(lines[n])] > 1)):
        for indent, _ in indents.most_common(6):
            with suppress(yaml.YAMLError):
                moved = [*lines[:index], " " * indent + lines[index].lstrip(), *lines[index + 1 :]]
                deque(yaml.parse("\n".join(moved), TextLoader), maxlen=0)
                return index
    return None


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, lines_before: int) -> None:
        self.events = events
        self.name = name
        self.lines_before = lines_before
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.nodes = 0
        self.aliased = 0
        self.keys = 0
        self.is_record = False

    def place(self, event: Any, shift: int = 0) -> Place:
        return Place(self.name, self.lines_before + event.start_mark.line + 1, event.start_mark.column + 1 + shift)

    def document(self, records: bool) -> Tree | None:
        tree = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if tree is not None:
                    raise MetruleError(fault("source.second-document", self.place(event)))
                self.is_record = records and isinstance(event, yaml.MappingStartEvent)
                tree = self.node(event, 0)
        return tree

    def node(self, event: Any, depth: int) -> Tree:
        if depth > limits.NESTING:
            raise MetruleError(fault("source.too-deep", self.place(event), limit=limits.NESTING))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise MetruleError(fault("source.tag", self.place(event), tag=shortened(event.tag)))
        before = self.nodes
        self.nodes += 1
        if self.is_record and self.nodes - self.keys > limits.RECORD_NODES:
            raise MetruleError(fault("record.too-large", self.place(event), limit=limits.RECORD_NODES))
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            null = not event.style and event.value in _NULLS
            tree = Scalar("" if null else event.value, self.place(event, event.style in ("'", '"')))
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = Sequence([self.node(item, depth + 1) for item in self.until_end()], self.place(event))
        else:
            tree = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = tree, self.nodes - before
        return tree

    def until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def alias(self, event: Any) -> Tree:
        if event.anchor not in self.anchors:
            raise MetruleError(fault("source.unknown-alias", self.place(event), name=shortened(event.anchor)))
        tree, size = self.anchors[event.anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.ALIASED_NODES:
            raise MetruleError(fault("source.too-many-aliases", self.place(event), limit=limits.ALIASED_NODES))
        if _deeper_than(tree, limits.NESTING):
            raise MetruleError(fault("source.too-deep", self.place(event), limit=limits.NESTING))
        return tree

    def mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping({}, self.place(start))
        merged: list[Tree] = []
        for event in self.until_end():
            self.keys += 1
            key, value = self.node(event, depth + 1), self.node(next(self.events), depth + 1)
            if not isinstance(key, Scalar):
                raise MetruleError(fault("source.compound-key", key.place))
            if key.text == "<<":
                merged += value.items if isinstance(value, Sequence) else [value]
            else:
                mapping.put(key.text, value, key.place)
        for source in merged:
            if not isinstance(source, Mapping):
                raise MetruleError(fault("source.bad-merge", source.place))
            for name in [name for name in source.entries if name not in mapping.entries]:
                mapping.put(name, source.entries[name], source.place_of(name))
        return mapping


def _deeper_than(tree: Tree, depth: int) -> bool:
    if isinstance(tree, Scalar):
        return False
    children = tree.items if isinstance(tree, Sequence) else tree.entries.values()
    return depth == 0 or any(_deeper_than(child, depth - 1) for child in children)
