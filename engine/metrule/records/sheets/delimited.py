"""CSV and its kin to rows: finds the encoding and the delimiter, and reads as a stream."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO, TextIO

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.text_files import stream_encoding
from metrule.records.cells import Row, Sheet

_DELIMITERS = "\t;,|，；"
_DECLARATION = re.compile(r'"?sep=(.)"?\s*?[\r\n]', re.IGNORECASE)
_SAMPLE_CHARACTERS = 2**16
Opener = Callable[[], BinaryIO]


@dataclass(frozen=True)
class Dialect:
    """`encoding` is a Python codec. With `declared`, the first line only names the delimiter, as in `sep=;`."""

    encoding: str
    delimiter: str
    declared: bool = False


def find_dialect(opener: Opener, name: str, encoding: str = "") -> Dialect:
    with opener() as stream:
        encoding = stream_encoding(stream, name, encoding)
    with io.TextIOWrapper(opener(), encoding, newline="") as text:
        sample = text.read(_SAMPLE_CHARACTERS).lstrip("\ufeff")
    if declared := _DECLARATION.match(sample):
        return Dialect(encoding, declared[1], declared=True)
    return Dialect(encoding, max(_DELIMITERS, key=lambda delimiter: _fit(sample, delimiter)))


def _fit(sample: str, delimiter: str) -> int:
    """How many cells the delimiter sets off in rows of its usual width. A decimal comma leaves the header whole."""
    widths: Counter[int] = Counter()
    worded: set[int] = set()
    if delimiter in sample:
        with suppress(csv.Error):
            for cells in csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=True):
                widths[len(cells)] += 1
                if not any(cell[:1].isdigit() for cell in cells[1:]):
                    worded.add(len(cells))
    return max(
        ((width - 1) * count * (100 if width in worded else 1) for width, count in widths.items()),
        default=0,
    )


def _lines(text: TextIO, name: str) -> Iterator[str]:
    for number, line in enumerate(iter(lambda: text.readline(limits.LINE_BYTES + 1), ""), 1):
        if len(line) > limits.LINE_BYTES:
            raise MetruleError(fault("source.line-too-long", Place(name, number), limit=limits.LINE_BYTES // 2**20))
        # A mark stands in mid-file where files were joined, and old programs end a file with Ctrl-Z.
        yield line.lstrip("\ufeff").rstrip("\x1a\0")


def read_rows(opener: Opener, name: str, dialect: Dialect) -> Iterator[Row]:
    """Each row with the number of the line on which it starts."""
    with io.TextIOWrapper(opener(), dialect.encoding, newline="") as text:
        source = _lines(text, name)
        ended = False

        def lines() -> Iterator[str]:
            nonlocal ended
            yield from source
            ended = True

        reader = csv.reader(lines(), delimiter=dialect.delimiter, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                if ended or (reader.line_num > line and _swallows_rows(cells, dialect.delimiter)):
                    raise csv.Error
                if len(cells) > limits.SHEET_COLUMNS:
                    raise MetruleError(fault("table.too-wide", Place(name, line), limit=limits.SHEET_COLUMNS))
                if line > dialect.declared:
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error:
            raise MetruleError(fault("table.open-quote", Place(name, line))) from None


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines holds what looks like a whole row, as between two stray quotes."""
    enough = max(len(cells) - 1, 3)
    return any(
        cell.count(delimiter) >= enough and re.search(rf"\n.*\d{re.escape(delimiter)}\d", cell) for cell in cells
    )


def delimited_sheet(opener: Opener, name: str, dialect: Dialect) -> Sheet:
    return Sheet(name, "", lambda: read_rows(opener, name, dialect))
