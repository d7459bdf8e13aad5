"""Workbooks to sheets. The content decides the format, because programs often give a file the wrong ending.

Readers that give only values cannot tell an error or an uncalculated formula from a blank, nor 0.1 % from 0.001, so
xlsx and ods are read here from their XML.
"""

from __future__ import annotations

import codecs
import io
import zipfile
import zlib
from xml.parsers.expat import ExpatError

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.records.sheets.model import Sheet
from metrule.records.sheets.workbooks.cells import Book

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, LookupError, ValueError, EOFError, RuntimeError, OverflowError)
# Sheets of readings pack to about a tenth.
_PACKING_RATIO = 200


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def refuse_markup(content: bytes, name: str) -> None:
    start = content[:200].removeprefix(codecs.BOM_UTF8).lstrip().lower()
    if start.startswith((b"<?xml", b"<html", b"<!doctype", b"<table", b"<meta", b"mime-version")):
        raise MetruleError(fault("table.web-page", Place(name)))


def read_sheets(content: bytes, name: str, hidden_too: bool = False) -> list[Sheet]:
    book = Book(name, hidden_too)
    if content.startswith(_COMPOUND):
        from metrule.records.sheets.workbooks.xls import read_xls

        read_xls(content, book)
        return book.sheets
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _read_archive(archive, book, len(content))
    except (*_DAMAGE, OSError):
        raise MetruleError(fault("table.damaged", Place(name))) from None
    return book.sheets


def _read_archive(archive: zipfile.ZipFile, book: Book, packed: int) -> None:
    from metrule.records.sheets.workbooks.ods import read_ods
    from metrule.records.sheets.workbooks.xlsx import read_xlsx

    members = archive.infolist()
    # zipfile unpacks no more than a member declares, unless the method is one that no spreadsheet uses.
    if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members):
        raise zipfile.BadZipFile
    book.unpackable = min(limits.UNPACKED_BYTES, max(packed * _PACKING_RATIO, limits.FILE_BYTES))
    names = archive.namelist()
    if "encrypted-package" in names:
        raise MetruleError(fault("table.locked", Place(book.file)))
    (read_ods if "content.xml" in names else read_xlsx)(archive, book)
