"""Bytes to text, whatever the locale, and files written whole or not at all."""

from __future__ import annotations

import codecs
import io
import os
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ASCII = bytes(range(128))
# A Western code page is taken without being named only if these are all that it adds to ASCII.
_UNIT_SIGNS = "°±²³µ·×‰\u00a0".encode("cp1252")
_CHUNK_BYTES = 2**20
_SAMPLE_BYTES = 2**14
# A few Chinese characters in GB18030 are also UTF-8, for phonetic signs.
_MISREAD_CHINESE = re.compile(r"(?=.*[\u0250-\u02af\u02e0-\u02ff])[\x00-\u07ff]*", re.DOTALL)
_UTF8_CHINESE = re.compile(rb"[\xe3-\xe9\xef][\x80-\xbf]{2}")
_LONE_HIGH_BYTE = re.compile(rb"(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])")
_FOUR_BYTES = re.compile(rb"[\x81-\x84][0-9][\x81-\xfe][0-9]")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, reveal."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:2000:2].count(0), head[1:2000:2].count(0)
    # A stray zero byte, as fixed-width exports leave, does not make a text UTF-16.
    return None if abs(even - odd) * 25 <= len(head[:2000]) else "utf-16-le" if odd > even else "utf-16-be"


def is_encoding(name: str) -> bool:
    try:
        b"\n\0\0\0".decode(name)
    except (LookupError, ValueError):
        return False
    return True


def _is_plausible(sample: bytes, encoding: str) -> bool:
    """Bytes in one encoding are often valid in another, but then spell what nobody writes."""
    if encoding == "utf-8":
        return not _MISREAD_CHINESE.fullmatch(sample.decode(encoding, "ignore"))
    high = sum(byte > 127 for byte in sample)
    if encoding == "cp1252":
        return not sample.translate(None, _ASCII + _UNIT_SIGNS) and not re.search(rb"[\xb0-\xb7\xd7]{2}", sample)
    damaged_utf8 = 3 * len(_UTF8_CHINESE.findall(sample)) > 0.9 * high
    # In Western code pages an accented letter stands alone among ASCII.
    western = 2 * len(_LONE_HIGH_BYTE.findall(sample)) > high and not _FOUR_BYTES.search(sample)
    # Other scripts come out as rare characters. The 3,755 common ones have these first bytes.
    han = {c.encode(encoding) for c in sample.decode(encoding, "ignore") if "\u4e00" <= c <= "\u9fff"}
    common = sum(0xB0 <= code[0] <= 0xD7 and code[1] > 0xA0 for code in han)
    return not (damaged_utf8 or western or (len(han) > 3 and 4 * common < len(han)))


def stream_encoding(stream: BinaryIO, name: str, stated: str = "") -> str:
    """The encoding in which the whole stream is valid. One that is `stated` yields only to a mark or to UTF-8."""
    marked = marked_encoding(stream.read(2000))
    line = 0
    for encoding in [marked] if marked else ["utf-8", stated] if stated else ["utf-8", "gb18030", "cp1252", "utf-8"]:
        stream.seek(0)
        decoder, lines, sample = codecs.getincrementaldecoder(encoding)(), 1, b""
        try:
            while chunk := stream.read(_CHUNK_BYTES):
                decoder.decode(chunk)
                lines += chunk.count(b"\n")
                if not sample and not chunk.isascii():
                    sample = chunk[_first_high(chunk) :][:_SAMPLE_BYTES]
            decoder.decode(b"", final=True)
        except UnicodeError as error:
            line = line or lines + chunk.count(b"\n", 0, getattr(error, "start", 0))
            continue
        if (
            marked
            or not sample
            or encoding == stated
            or (line < 0 and encoding == "utf-8")
            or _is_plausible(sample, encoding)
        ):
            return encoding
        # Odd but valid UTF-8 is still UTF-8 if it is nothing else.
        line = line or -1
    raise MetruleError(fault("source.encoding", Place(name, max(line, 0))))


def _first_high(chunk: bytes) -> int:
    return len(chunk) - len(chunk.lstrip(_ASCII))


def decode(content: bytes, name: str, stated: str = "") -> str:
    return content.decode(stream_encoding(io.BytesIO(content), name, stated)).lstrip("\ufeff")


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


def write_whole(path: Path, content: bytes | str | Iterable[bytes]) -> None:
    """The file is replaced whole, or if anything fails, not at all. Text is written as UTF-8. Raises MetruleError."""
    content = content.encode("utf-8") if isinstance(content, str) else content
    scratch = path.parent / f".{os.urandom(8).hex()}.part"
    try:
        try:
            with scratch.open("wb") as stream:
                stream.writelines([content] if isinstance(content, bytes) else content)
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise MetruleError(fault("source.unwritable", Place(str(path)), cause=error.strerror or error)) from None


def write_folder(folder: Path, files: dict[str, bytes]) -> None:
    """The folder comes to hold just these files, keyed by relative path, or else stays as it was."""
    new, old = (folder.parent / f".{os.urandom(4).hex()}.part" for _ in range(2))
    try:
        for name, content in files.items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            (new / name).write_bytes(content)
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    except OSError as error:
        with suppress(OSError):
            old.rename(folder)
        raise MetruleError(fault("source.unwritable", Place(str(folder)), cause=error.strerror or error)) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
    shutil.rmtree(old, ignore_errors=True)
