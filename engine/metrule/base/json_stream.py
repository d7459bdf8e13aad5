"""The entries of a JSON array or of JSON Lines, one at a time, so that a file may be of any size."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator
from typing import BinaryIO, TextIO

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.json_reader import read_json
from metrule.base.text_files import stream_encoding
from metrule.base.tree import Tree

_CHUNK = 2**20
_FILLER = re.compile(r"[^\s,\ufeff]")
_NEXT_ENTRY = re.compile(r"(?<=\n)\{")
_SCANNER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=str)


def json_entries(stream: BinaryIO, name: str) -> Iterator[Tree | MetruleError]:
    """Arrays may follow one another, as appending leaves them. After damage, it goes on at a line that opens with {."""
    try:
        encoding = stream_encoding(stream, name)
    except MetruleError as error:
        yield error
        encoding = "utf-8"
    stream.seek(0)
    text, in_array = _Text(io.TextIOWrapper(stream, encoding, "replace"), name), False
    while text.skip_to(_FILLER):
        if text.held[text.at] == "[]"[in_array]:
            in_array = not in_array
            text.move(text.at + 1)
            continue
        try:
            yield text.entry()
        except MetruleError as error:
            yield error
    if in_array:
        yield MetruleError(fault("source.json-syntax", Place(name, text.lines + 1), problem="Expecting ']'"))


class _Text:
    """`held` always ends with a whole line. `lines` have gone before the position `at`."""

    def __init__(self, source: TextIO, name: str) -> None:
        self.source, self.name = source, name
        self.held, self.at, self.lines = "", 0, 0

    def read_on(self) -> bool:
        more = self.source.read(max(_CHUNK, len(self.held) - self.at)) + self.source.readline()
        # One character is kept, to tell whether the next begins a line.
        start = max(self.at - 1, 0)
        self.held, self.at = self.held[start:] + more, self.at - start
        return bool(more)

    def move(self, to: int) -> None:
        self.lines += self.held.count("\n", self.at, to)
        self.at = to

    def skip_to(self, pattern: re.Pattern[str]) -> bool:
        while not (found := pattern.search(self.held, self.at)):
            self.move(len(self.held))
            if not self.read_on():
                return False
        self.move(found.start())
        return True

    def entry(self) -> Tree:
        try:
            end = self._end()
        except MetruleError:
            self.move(self.at + 1)
            self.skip_to(_NEXT_ENTRY)
            raise
        text, lines_before = self.held[self.at : end], self.lines
        self.move(end)
        return read_json(text, self.name, lines_before)

    def _end(self) -> int:
        while True:
            try:
                return _SCANNER.raw_decode(self.held, self.at)[1]
            except RecursionError:
                place = Place(self.name, self.lines + 1)
                raise MetruleError(fault("source.too-deep", place, limit=limits.NESTING)) from None
            except json.JSONDecodeError as error:
                place = Place(self.name, self.lines + self.held.count("\n", self.at, error.pos) + 1, error.colno)
                if error.pos < len(self.held) or not self.read_on():
                    raise MetruleError(fault("source.json-syntax", place, problem=error.msg)) from None
