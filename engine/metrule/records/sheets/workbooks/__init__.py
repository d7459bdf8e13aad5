"""Workbooks to sheets. The content decides the format, because programs often give a file the wrong ending.

Readers that give only values cannot tell an error or an uncalculated formula from a blank, 0.1 % from 0.001, nor a
struck-out figure from one that stands. So all but .xls are read here from their markup.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from xml.parsers.expat import ExpatError

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.base.text_files import decode, is_encoding
from metrule.records.cells import Sheet
from metrule.records.sheets.workbooks.book import Book

_ZIP = b"PK\x03\x04"
_COMPOUND = b"\xd0\xcf\x11\xe0"
_OPENING_TAG = rb"<(\?xml|!|(html|head|body|table|meta|style|div|p|h[1-6]|(ss:)?workbook)[\s>])"
_MARKUP = re.compile(rb"\W*?(%b|mime-version)" % _OPENING_TAG)
_DECLARED = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, LookupError, ValueError, EOFError, RuntimeError, OverflowError)
# Sheets of readings pack to about a tenth.
_PACKING_RATIO = 200


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND)) or bool(_MARKUP.match(content[:400].replace(b"\0", b"").lower()))


def read_sheets(content: bytes, name: str, hidden_too: bool = False, encoding: str = "") -> list[Sheet]:
    book = Book(name, hidden_too)
    try:
        if content.startswith(_COMPOUND):
            from metrule.records.sheets.workbooks.xls import read_xls

            read_xls(content, book)
        elif content.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                _read_archive(archive, book, len(content))
        else:
            _read_markup(content, book, encoding)
    except (*_DAMAGE, OSError, AssertionError):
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
    names, manifest = archive.namelist(), "META-INF/manifest.xml"
    is_locked = "encrypted-package" in names or any(each.flag_bits & 1 for each in members)
    if is_locked or (manifest in names and b"encryption-data" in b"".join(book.unpacked(archive, manifest))):
        raise MetruleError(fault("table.locked", Place(book.file)))
    (read_ods if "content.xml" in names else read_xlsx)(archive, book)


def _read_markup(content: bytes, book: Book, encoding: str) -> None:
    from metrule.records.sheets.workbooks.web_page import read_web_page
    from metrule.records.sheets.workbooks.xml_2003 import read_xml_2003

    if content.lstrip()[:12].lower() == b"mime-version":
        import email

        parts = [each for each in email.message_from_bytes(content).walk() if each.get_content_type() == "text/html"]
        pages = [each.get_payload(decode=True) for each in parts if "tabstrip" not in each.get("Content-Location", "")]
        content = b"".join(page for page in pages if isinstance(page, bytes) and b"<frameset" not in page)
    declared = match[1].decode().lower() if (match := _DECLARED.search(content[:4096])) else ""
    # Unicode shows itself, and pages that say GB2312 use all of GBK.
    if not encoding and not declared.startswith(("utf", "gb", "unicode")) and is_encoding(declared):
        encoding = declared
    text = decode(content, book.file, encoding)
    if re.search(r"<(\w+:)?Workbook\s", text[:4096]):
        read_xml_2003(text, book)
    elif re.search("(?i)<table", text) and not re.search("(?i)<frameset", text):
        read_web_page(text, book)
    else:
        raise MetruleError(fault("table.web-page", Place(book.file)))
