"""JSON to a tree. The standard parser judges the syntax; a second pass keeps places and the digits as typed."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import islice

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.tree import Mapping, Scalar, Sequence, Tree

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{}\n]|[^\s\[\]{},:"]++')
_Tokens = Iterator[tuple[str, Place]]


def read_json(text: str, name: str, lines_before: int = 0, records: bool = False) -> Tree:
    """With `records`, a lone one is read only up to its limit."""
    try:
        json.loads(text, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        place = Place(name, lines_before + error.lineno, error.colno)
        raise MetruleError(fault("source.json-syntax", place, problem=error.msg)) from None
    except RecursionError:
        raise MetruleError(fault("source.too-deep", Place(name, lines_before + 1), limit=limits.NESTING)) from None
    tokens = _tokens(text, name, lines_before + 1)
    first, place = next(tokens)
    return _node(first, place, _of_one_record(tokens) if records and first == "{" else tokens, 0)


def _of_one_record(tokens: _Tokens) -> _Tokens:
    # An entry is at most a key and two brackets.
    yield from islice(tokens, 3 * limits.RECORD_NODES)
    for _, place in tokens:
        raise MetruleError(fault("record.too-large", place, limit=limits.RECORD_NODES))


def _tokens(text: str, name: str, line: int) -> _Tokens:
    line_start = 0
    for match in _TOKEN.finditer(text):
        if match.group() == "\n":
            line, line_start = line + 1, match.end()
        else:
            yield match.group(), Place(name, line, match.start() - line_start + 1)


def _string(token: str, place: Place) -> str:
    text: str = json.loads(token)
    if "\\u" in token and (lone := re.search("[\ud800-\udfff]", text)):
        raise MetruleError(fault("source.control-character", place, character=ascii(lone.group())))
    return text


def _node(token: str, place: Place, tokens: _Tokens, depth: int) -> Tree:
    if depth > limits.NESTING:
        raise MetruleError(fault("source.too-deep", place, limit=limits.NESTING))
    if token == "[":
        sequence = Sequence([], place)
        while (item := next(tokens))[0] != "]":
            sequence.items.append(_node(*item, tokens, depth + 1))
        return sequence
    if token == "{":
        mapping = Mapping({}, place)
        while (key := next(tokens))[0] != "}":
            mapping.put(_string(*key), _node(*next(tokens), tokens, depth + 1), key[1])
        return mapping
    return Scalar(_string(token, place) if token[0] == '"' else "" if token == "null" else token, place)
