"""Files and folders to rows, each file by the fastest way that suits it. numpy is loaded only where it pays."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from metrule.archives.rows import Rows, source_of
from metrule.base.faults import MetruleError
from metrule.evaluation.judge import judge
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.files import Found, record_files, records_at, records_in_content
from metrule.records.model import Record

if TYPE_CHECKING:
    from metrule.archives.delimited.scan import Suffices

# A file or folder, or the name and the content of a file.
Source: TypeAlias = str | os.PathLike[str] | tuple[str, bytes]
Progress: TypeAlias = Callable[[float], None]
SMALLEST_FAST_TABLE = 2**15
FEWEST_IN_COLUMNS = 32
_MOST_WAITING = 512
_MOST_IN_ROWS = 2**14


@dataclass(frozen=True)
class File:
    """A folder that holds no records counts as one, so that it is reported in its turn."""

    name: str
    size: int
    content: bytes | None = None

    def trees(self, context: Context) -> Iterator[Found]:
        if self.content is None:
            return records_at(Path(self.name), context)
        return records_in_content(self.content, self.name, context)

    def open(self) -> io.BufferedReader | io.BytesIO:
        return Path(self.name).open("rb") if self.content is None else io.BytesIO(self.content)


def files_of(sources: Iterable[Source] | str | os.PathLike[str]) -> list[File]:
    files = []
    for source in [sources] if isinstance(sources, str | os.PathLike) else sources:
        if isinstance(source, tuple):
            files.append(File(source[0], len(source[1]), source[1]))
            continue
        for path in record_files(Path(source)) or [Path(source)]:
            size = 0
            with suppress(OSError, ValueError):
                size = path.stat().st_size if path.is_file() else 0
            files.append(File(str(path), size))
    return files


def with_shares(files: Sequence[File], progress: Progress | None) -> Iterator[tuple[File, Progress]]:
    """Each file, and a way to tell how much of it is done."""
    total, before = sum(file.size for file in files) or 1, 0

    def tell(before: int, size: int, share: float) -> None:
        if progress:
            progress((before + share * size) / total)

    for file in files:
        yield file, partial(tell, before, file.size)
        tell(before := before + file.size, 0, 0)


def scanned(
    files: Sequence[File],
    contexts: Sequence[Context],
    workers: int | None = None,
    progress: Progress | None = None,
    suffices: Suffices | None = None,
) -> Iterator[tuple[Rows, ...] | Found]:
    """In order: what the fast path judged under each context, and the trees of all other records."""
    for file, tell in with_shares(files, progress):
        if file.size >= SMALLEST_FAST_TABLE and Path(file.name).suffix.lower() in (".csv", ".tsv", ".txt"):
            from metrule.archives.delimited.scan import Request, scan

            yield from scan(
                Request(file.open, file.name, contexts, partial(file.trees, contexts[0]), workers, tell, suffices)
            )
        else:
            yield from file.trees(contexts[0])


def archive_rows(
    files: Sequence[File], context: Context, workers: int | None = None, progress: Progress | None = None
) -> Iterator[Rows | MetruleError]:
    waiting: list[Rows | Record | MetruleError] = []
    count = 0
    for found in scanned(files, [context], workers, progress):
        waiting.append(found[0] if isinstance(found, tuple) else _bound(found, context))
        count += len(found[0]) if isinstance(found, tuple) else 1
        if len(waiting) >= _MOST_WAITING or count >= _MOST_IN_ROWS:
            yield from _joined(_judged(waiting))
            waiting, count = [], 0
    yield from _joined(_judged(waiting))


def _bound(found: Found, context: Context) -> Record | MetruleError:
    try:
        return (
            found if isinstance(found, MetruleError) else bind(found, context.catalogue, context.rules, context.method)
        )
    except MetruleError as error:
        return error


def _judged(waiting: list[Rows | Record | MetruleError]) -> Iterator[Rows | MetruleError]:
    alike: dict[int, dict[int, Record]] = {}
    for place, each in enumerate(waiting):
        if isinstance(each, Record):
            alike.setdefault(id(each.method), {})[place] = each
    for records in alike.values():
        if len(records) >= FEWEST_IN_COLUMNS:
            for place, rows in zip(records, _in_columns(list(records.values())), strict=True):
                waiting[place] = rows or waiting[place]
    for each in waiting:
        try:
            yield Rows.of(judge(each)) if isinstance(each, Record) else each
        except MetruleError as error:
            yield error


def _in_columns(records: list[Record]) -> list[Rows | None]:
    from metrule.archives.tabulation import tabulate
    from metrule.columnar.from_records import batch_of

    rows, unsure = tabulate(
        records[0].rules, batch_of(records), [each.id for each in records], list(map(source_of, records))
    )
    return [None if close else rows.part(place, place + 1) for place, close in enumerate(unsure.tolist())]


def _joined(found: Iterable[Rows | MetruleError]) -> Iterator[Rows | MetruleError]:
    rows = Rows()
    for each in found:
        if isinstance(each, Rows):
            rows.extend(each)
        else:
            yield from (rows, each) if rows else (each,)
            rows = Rows()
    if rows:
        yield rows
