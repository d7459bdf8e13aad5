"""Bytes to text, whatever the locale, and files written whole or not at all."""

from __future__ import annotations

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from metrule.sources import limits
from metrule.sources.faults import MetruleError, Place, fault

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, reveal."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:2000:2].count(0), head[1:2000:2].count(0)
    return None if even == odd else "utf-16-le" if odd > even else "utf-16-be"


def decode(content: bytes, name: str) -> str:
    marked = marked_encoding(content)
    line = 0
    for encoding in [marked] if marked else ["utf-8", "gb18030"]:
        try:
            return content.decode(encoding).removeprefix("\ufeff")
        except UnicodeDecodeError as error:
            line = line or content.count(b"\n", 0, error.start) + 1
    raise MetruleError(fault("source.encoding", Place(name, line)))


def unreadable(name: object, error: OSError | ValueError) -> MetruleError:
    if isinstance(error, FileNotFoundError):
        return MetruleError(fault("source.no-file", Place(str(name))))
    return MetruleError(fault("source.unreadable", Place(str(name)), cause=getattr(error, "strerror", None) or error))


def within_size(content: bytes, name: str, limit: int = limits.FILE_BYTES) -> bytes:
    if len(content) > limit:
        raise MetruleError(fault("source.too-large", Place(name), limit=limit // 2**20))
    return content


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            return within_size(stream.read(limit + 1), str(path), limit)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content becomes `path` only if the block ends well."""
    scratch = path.parent / f".{os.urandom(8).hex()}.part"
    try:
        try:
            with scratch.open("wb") as stream:
                yield stream
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise MetruleError(fault("source.unwritable", Place(str(path)), cause=error.strerror or error)) from None


def write_whole(path: Path, content: bytes | str) -> None:
    with replacing(path) as stream:
        stream.write(content.encode("utf-8") if isinstance(content, str) else content)
