"""A delimited file as the fast path sees it: a header, then blocks of UTF-8 that each end with a record."""

from __future__ import annotations

import csv
import io
import shutil
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from itertools import islice, takewhile
from tempfile import TemporaryFile
from typing import BinaryIO

from metrule.archives.delimited.cells import MARGIN, IrregularError
from metrule.records.cells import Row, Sheet
from metrule.records.context import Context
from metrule.records.sheets.cutting.texts import is_summary_word
from metrule.records.sheets.delimited import Dialect, Opener, delimited_sheet, find_dialect, read_rows
from metrule.records.sheets.layout import Layout
from metrule.records.sheets.parts import Line
from metrule.records.sheets.records import plain_header

# Small blocks are paid for in the interpreter and large ones in memory, and the cores need several each.
_BLOCK_BYTES = 2**21, 2**24
_BLOCKS = 16
_HEAD_BYTES = 2**17
_TAIL_BYTES = 2**16


@dataclass(frozen=True)
class Stretch:
    """Whole lines of the file, and the number of the first."""

    start: int
    stop: int
    line: int


class Table:
    """With `ascii_only`, the encoding has been judged by the start of the file alone."""

    def __init__(self, stream: BinaryIO, name: str, dialect: Dialect, context: Context, ascii_only: bool) -> None:
        self.name, self.context, self.ascii_only, self.delimiter = name, context, ascii_only, dialect.delimiter
        self._stream, self.lock = stream, threading.RLock()
        self.size = stream.seek(0, io.SEEK_END)
        head = _whole_lines(self.read(0, _HEAD_BYTES))
        sheet = delimited_sheet(lambda: io.BytesIO(head), name, Dialect("utf-8", self.delimiter, dialect.declared))
        if not self.delimiter.isascii() or (found := plain_header(sheet, context)) is None:
            raise IrregularError
        self.header, self.rules, self.first_line = found
        self._above = list(takewhile(lambda row: row[0] < self.first_line, sheet.rows()))
        self._first = next(islice(sheet.rows(), len(self._above), None))
        self.width = max(len(self._first[1]), len(self.header.headings))
        self.start = sum(map(len, head.splitlines(keepends=True)[: self.first_line - 1]))
        self.columns = self.header.columns(self.rules, None)
        if (index := self.index_of("head", "id")) is None:
            raise IrregularError
        self.id_index = index

    def index_of(self, kind: str, name: str) -> int | None:
        return next((c.index for c in self.columns if (c.target.kind, c.target.path) == (kind, name)), None)

    def read(self, start: int, stop: int) -> bytes:
        with self.lock:
            self._stream.seek(start)
            return self._stream.read(stop - start)

    def block(self, start: int, stop: int) -> bytearray:
        block = bytearray(stop - start + 2 * MARGIN)
        with self.lock:
            self._stream.seek(start)
            count = self._stream.readinto(memoryview(block)[MARGIN:-MARGIN])  # type: ignore[attr-defined]
        if count != stop - start:
            raise IrregularError
        block[MARGIN - 1] = ord("\n")
        if block[-MARGIN - 1] != ord("\n"):
            block.insert(-MARGIN, ord("\n"))
        return block

    def cuts(self) -> Iterator[tuple[int, int]]:
        start, step = self.start, min(max(self.size // _BLOCKS, _BLOCK_BYTES[0]), _BLOCK_BYTES[1])
        while (near := start + step) + _TAIL_BYTES < self.size:
            yield start, (start := near + self._next_record(self.read(near, near + _TAIL_BYTES)))
        yield start, self.size

    def _next_record(self, text: bytes) -> int:
        """Where the id first changes. A poor choice costs only time: the parts of a record are found to be one."""
        lines, above = text.split(b"\n"), ""
        offset = fallback = len(lines[0]) + 1
        for line in lines[1:-1]:
            with suppress(csv.Error, StopIteration):
                cells = next(csv.reader([line.decode(errors="replace")], delimiter=self.delimiter))
                if len(cells) == self.width and not line.count(b'"') % 2 and (name := cells[self.id_index]):
                    if above and name != above:
                        return offset
                    above = name
            offset += len(line) + 1
        if len(lines) == 1:
            raise IrregularError
        return fallback

    def rows(self, stretches: Iterable[Stretch]) -> Iterator[Row]:
        """As the general reader finds them."""
        for each in stretches:
            opener = _opener(self.read(each.start, each.stop))
            for line, cells in read_rows(opener, self.name, Dialect("utf-8", self.delimiter)):
                yield each.line + line - 1, cells

    def layout(self, stretches: Sequence[Stretch]) -> Layout:
        """Of a sheet that has the header and only these lines."""

        def rows() -> Iterator[Row]:
            yield from self._above
            yield from self.rows(stretches)

        return Layout(Sheet(self.name, "", rows), self.rules, self.context)

    def is_row(self, cells: Sequence[str]) -> bool:
        """Whether the general reader takes these cells for a row of a record, and not for a remark, label or total."""
        rows = [*self._above, self._first, (self._first[0] + 1, cells)]
        parts = list(Layout(Sheet(self.name, "", lambda: rows), self.rules, self.context).parts())
        return isinstance(last := parts[-1], Line) and last.cells is cells and not any(map(is_summary_word, cells))


def _opener(content: bytes) -> Opener:
    return lambda: io.BytesIO(content)


def _whole_lines(head: bytes) -> bytes:
    """Up to a line's end that is outside quotes."""
    end = len(head) if len(head) < _HEAD_BYTES else head.rfind(b"\n") + 1
    if head.count(b'"', 0, end) % 2:
        end = head.rfind(b"\n", 0, head.rfind(b'"', 0, end)) + 1
    return head[:end]


@contextmanager
def opened(opener: Opener, name: str, context: Context, hopeful: bool) -> Iterator[Table]:
    """A `hopeful` look takes a file that starts in ASCII to be all ASCII, which saves a pass over it."""
    with ExitStack() as stack:
        stream = stack.enter_context(opener())
        head = stream.read(_HEAD_BYTES)
        ascii_only = hopeful and head.isascii() and b"\0" not in head
        dialect = find_dialect(_opener(head) if ascii_only else opener, name, context.mapping.encoding)
        if dialect.encoding not in ("utf-8", "utf-8-sig"):
            # What came in memory, as an upload does, never touches the disk.
            stream = io.BytesIO() if isinstance(stream, io.BytesIO) else stack.enter_context(TemporaryFile())
            target = io.TextIOWrapper(stream, "utf-8", newline="")
            with io.TextIOWrapper(opener(), dialect.encoding, newline="") as source:
                shutil.copyfileobj(source, target)
            target.detach()
        yield Table(stream, name, dialect, context, ascii_only)
