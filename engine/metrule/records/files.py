"""Files and folders to the trees of the records in them. A fault in one record or file spares the others."""

from __future__ import annotations

import io
import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, RecordError, fault
from metrule.base.json_reader import read_json
from metrule.base.text_files import decode, read_bytes, unreadable, within_size
from metrule.base.tree import Mapping, Sequence, Tree
from metrule.base.wording import joined
from metrule.base.yaml_reader import read_yaml, split_documents
from metrule.records.cells import Sheet
from metrule.records.context import Context
from metrule.records.keys import with_field_names
from metrule.records.mapping import NO_MAPPING
from metrule.rulesets.rule_files import HEADER

Found = Tree | MetruleError
# JSON and JSON Lines are often saved under each other's ending.
_RECORD_A_LINE = re.compile(r'\s*\{[ ]*"[^\n]*\}\s*\n\{')


def _attempt(read: Callable[..., Tree | None], *args: object) -> Iterator[Found]:
    try:
        tree = read(*args)
    except MetruleError as error:
        yield RecordError(*error.faults)
    else:
        yield from tree.items if isinstance(tree, Sequence) else [] if tree is None else [tree]


def _yaml_records(content: bytes, name: str, context: Context) -> Iterator[Found]:
    for text, lines_before in split_documents(decode(content, name, context.mapping.encoding)):
        yield from _attempt(partial(read_yaml, records=True), text, name, lines_before)


def _json_records(content: bytes, name: str, context: Context) -> Iterator[Found]:
    text = decode(content, name, context.mapping.encoding)
    if _RECORD_A_LINE.match(text):
        return _json_lines(text.encode().splitlines(), name)
    return _attempt(partial(read_json, records=True), text, name)


def _json_line(line: bytes, name: str, lines_before: int) -> Tree | None:
    place = Place(name, lines_before + 1)
    if len(line) > limits.LINE_BYTES:
        raise MetruleError(fault("source.line-too-long", place, limit=limits.LINE_BYTES // 2**20))
    try:
        text = decode(line, name)
    except MetruleError:
        raise MetruleError(fault("source.encoding", place)) from None
    return read_json(text, name, lines_before, records=True) if text.strip() else None


def _json_lines(lines: Iterable[bytes], name: str) -> Iterator[Found]:
    for lines_before, line in enumerate(lines):
        yield from _attempt(_json_line, line.rstrip(b"\r\n"), name, lines_before)


def _jsonl_records(content: bytes, name: str, context: Context) -> Iterator[Found]:
    # One damaged line then spoils only itself.
    with suppress(MetruleError):
        content = decode(content, name, context.mapping.encoding).encode()
    if re.match(rb"\s*[\[{]\s*\n", content):
        return _json_records(content, name, context)
    return _json_lines(content.splitlines(), name)


def _delimited_sheets(opener: Callable[[], BinaryIO], name: str, context: Context) -> list[Sheet]:
    from metrule.records.sheets.delimited import delimited_sheet, find_dialect

    return [delimited_sheet(opener, name, find_dialect(opener, name, context.mapping.encoding))]


def sheets_in(content: bytes, name: str, context: Context) -> list[Sheet]:
    """The sheets of a table or workbook that are to be read. Raises MetruleError."""
    from metrule.records.sheets.workbooks import is_workbook, read_sheets

    if _reader(name) is not _table_records:
        raise MetruleError(fault("table.not-a-table", Place(name)))
    if not is_workbook(content):
        # Instruments export tab-separated text as .xls, but nothing exports it under the other endings.
        if Path(name).suffix.lower() not in (*_DELIMITED, ".xls"):
            raise MetruleError(fault("table.damaged", Place(name)))
        return _delimited_sheets(lambda: io.BytesIO(content), name, context)
    wanted = context.mapping.sheets
    found = read_sheets(content, name, bool(wanted), context.mapping.encoding)
    sheets = [each for each in found if not wanted or each.name in wanted]
    if wanted and not sheets:
        raise MetruleError(fault("table.no-sheet", Place(name), names=joined(wanted)))
    return sheets


def _sheet_records(sheets: list[Sheet], context: Context) -> Iterator[Found]:
    from metrule.records.sheets.records import workbook_records

    return workbook_records(sheets, context)


def _table_records(content: bytes, name: str, context: Context) -> Iterator[Found]:
    return _sheet_records(sheets_in(content, name, context), context)


def records_in_sheets(sheets: list[Sheet], name: str, context: Context) -> Iterator[Found]:
    return _guarded(name, lambda: _sheet_records(sheets, context))


_DELIMITED = (".csv", ".tsv", ".txt")
# In a folder such a file is more likely a note or a report, so it must be named.
_ONLY_BY_NAME = (".txt", ".xml", ".html", ".htm", ".mht")
_Reader = Callable[[bytes, str, Context], Iterator[Found]]
_READERS: dict[str, _Reader] = {
    ".yaml": _yaml_records,
    ".yml": _yaml_records,
    ".json": _json_records,
    ".jsonl": _jsonl_records,
    ".ndjson": _jsonl_records,
    **dict.fromkeys((*_DELIMITED, ".xlsx", ".xlsm", ".xlsb", ".xls", ".et", ".ods", *_ONLY_BY_NAME), _table_records),
}


def mapped(found: Iterable[Found], context: Context) -> Iterator[Found]:
    """Trees with the lab's own names and spellings put into the common ones."""
    for each in found:
        try:
            applies = isinstance(each, Mapping) and context.mapping is not NO_MAPPING
            yield with_field_names(each, context)[0] if applies and isinstance(each, Mapping) else each
        except MetruleError as error:
            yield error


def _read(content: bytes, name: str, context: Context) -> Iterator[Found]:
    reader = _reader(name)
    if not content.strip():
        return iter(())
    found = reader(content, name, context)
    return found if reader is _table_records else mapped(found, context)


def _guarded(name: str, read: Callable[[], Iterator[Found]]) -> Iterator[Found]:
    empty = True
    try:
        for found in read():
            empty = False
            yield found
    except MetruleError as error:
        yield RecordError(*error.faults)
    except OSError as error:
        yield RecordError(*unreadable(name, error).faults)
    else:
        if empty:
            yield RecordError(fault("record.no-records", Place(name)))


def _reader(name: str) -> _Reader:
    if (reader := _READERS.get(Path(name).suffix.lower())) is None:
        raise MetruleError(fault("record.unknown-format", Place(name), endings=joined(_READERS)))
    return reader


def records_in_content(content: bytes, name: str, context: Context | None = None) -> Iterator[Found]:
    """`name` gives the format and is quoted in faults; it is never opened."""
    return _guarded(name, lambda: _read(within_size(content, name), name, context or Context()))


def _streamed_lines(path: Path) -> Iterator[bytes]:
    with path.open("rb") as stream:
        while line := stream.readline(limits.LINE_BYTES + 3):
            yield line
            while line and not line.endswith(b"\n"):
                line = stream.readline(limits.LINE_BYTES)


def _file_records(path: Path, context: Context) -> Iterator[Found]:
    large = path.stat().st_size > limits.FILE_BYTES
    reader = _reader(str(path))
    if large and reader is _jsonl_records:
        return mapped(_json_lines(_streamed_lines(path), str(path)), context)
    if large and path.suffix.lower() in _DELIMITED:
        return _sheet_records(_delimited_sheets(lambda: path.open("rb"), str(path), context), context)
    return _read(read_bytes(path), str(path), context)


def record_files(path: Path) -> list[Path]:
    """The file itself, or the record files in a folder and below it, without hidden ones, lock files and rule sets."""
    if not os.path.isdir(path):  # noqa: PTH112 - pathlib raises for a name that is too long
        return [path]
    endings = _READERS.keys() - _ONLY_BY_NAME
    files = [each for each in path.rglob("*") if each.suffix.lower() in endings and each.is_file()]
    rule_sets = {each.parent for each in files if each.name == HEADER} - {path}
    found = (each for each in files if not rule_sets or rule_sets.isdisjoint(each.parents))
    return sorted(each for each in found if not any(p.startswith((".", "~$")) for p in each.relative_to(path).parts))


def records_in_file(path: Path, context: Context | None = None) -> Iterator[Found]:
    return _guarded(str(path), lambda: _file_records(path, context or Context()))


def records_at(path: Path, context: Context | None = None) -> Iterator[Found]:
    if not (files := record_files(path)):
        yield RecordError(fault("record.no-records", Place(str(path))))
    for file in files:
        yield from records_in_file(file, context)
