"""Office Open XML workbooks. Cells are taken where they are: WPS often states a sheet's dimensions wrongly."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import lru_cache

from metrule.base.faults import MetruleError, Place, fault
from metrule.records.cells import Struck, column_index, struck, unusable
from metrule.records.sheets.workbooks.book import END, START, TEXT, Book, Event, rich_text, unprefixed, xml_events
from metrule.records.sheets.workbooks.number_formats import (
    EPOCH_1900,
    EPOCH_1904,
    Shape,
    dressed,
    formula_cell,
    iso_cell,
    number_cell,
    numbered_format,
    shape_of,
)

_REFERENCE = re.compile(r"\$?([A-Z]{1,7})\$?([0-9]{1,10})")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")
# Nearly every cell of a large sheet has this form, and needs no XML parser.
_PLAIN_CELL = re.compile(rb'<c r="([A-Z]{1,3})([0-9]{1,7})"((?: [st]="[a-z0-9]*"){0,2}) ?(?:/>|><v>([^<&]*)</v></c>)')
_MOST_REMEMBERED = 2**17


def _position(reference: str) -> tuple[int, int]:
    if not (match := _REFERENCE.fullmatch(reference.upper())):
        raise ValueError(reference)
    return int(match[2]), column_index(match[1])


@lru_cache(maxsize=2**14)
def _column(letters: bytes) -> int:
    return column_index(letters.decode())


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _rich(events: Iterator[Event], closing: str) -> str:
    """The text up to the closing tag, without its phonetic guide."""
    runs: list[tuple[str, bool]] = []
    in_text = phonetic = is_struck = False
    for kind, name, given in events:
        if kind == TEXT:
            runs += [(_unescaped(name), is_struck)] if in_text and not phonetic else []
        elif name == "t":
            in_text = kind == START
        elif name == "rPh":
            phonetic = kind == START
        elif name in ("r", "strike") and kind == START:
            is_struck = name == "strike" and given.get("val", "1") in _TRUE
        elif name == closing:
            break
    return rich_text(runs)


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, book: Book) -> None:
        self.archive = archive
        self.book = book
        self.members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self.strings: list[str] = []
        self.styles: dict[str, tuple[Shape, bool]] = {}
        self.epoch = EPOCH_1900
        self.uncalculated = False
        self._values: dict[tuple[bytes, bytes], str] = {}

    def unpacked(self, path: str) -> Iterator[bytes]:
        return self.book.unpacked(self.archive, self.members[path.lower()])

    def starts(self, path: str) -> Iterable[tuple[str, dict[str, str]]]:
        for kind, tag, given in xml_events(self.unpacked(path)):
            if kind == START:
                self.book.count(1)
                yield tag, given

    def related(self, path: str) -> dict[str, tuple[str, str]]:
        """For each relationship of a part, its kind and the path that it leads to."""
        folder, name = posixpath.split(path)
        found = {}
        for tag, given in self.starts(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                target = posixpath.normpath(posixpath.join("/", folder, given["Target"].replace("\\", "/")))
                found[given["Id"]] = given["Type"].rpartition("/")[2], target.lstrip("/")
        return found

    def read(self) -> None:
        if "xl/workbook.bin" in self.members:
            raise MetruleError(fault("table.binary", Place(self.book.file)))
        main = dict(self.related("").values())["officeDocument"]
        parts, sheets = self.related(main), self.read_workbook(main)
        for part, path in parts.values():
            if part == "sharedStrings" and path.lower() in self.members:
                self.read_strings(path)
            elif part == "styles":
                self.read_styles(path)
        for sheet in sheets:
            part, path = parts[sheet["id"]]
            hidden = sheet.get("state", "visible") != "visible"
            if part == "worksheet" and (self.book.hidden_too or not hidden):
                self.read_sheet(path)
                self.book.close_sheet(sheet["name"], hidden)

    def read_workbook(self, path: str) -> list[dict[str, str]]:
        sheets = []
        for tag, given in self.starts(path):
            if tag == "sheet":
                sheets.append(unprefixed(given))
            elif tag == "workbookPr" and given.get("date1904") in _TRUE:
                self.epoch = EPOCH_1904
            elif tag == "calcPr":
                self.uncalculated = given.get("fullCalcOnLoad") in _TRUE
        return sheets

    def read_strings(self, path: str) -> None:
        events = xml_events(self.unpacked(path))
        for kind, name, _ in events:
            if kind == START and name == "si":
                self.book.count(1)
                self.strings.append(_rich(events, "si"))

    def read_styles(self, path: str) -> None:
        codes: dict[str, str] = {}
        section, font, struck_fonts = "", -1, set[str]()
        for tag, given in self.starts(path):
            if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[given["numFmtId"]] = given.get("formatCode", "")
            elif (section, tag) == ("fonts", "font"):
                font += 1
            elif (section, tag) == ("fonts", "strike") and given.get("val", "1") in _TRUE:
                struck_fonts.add(str(font))
            elif (section, tag) == ("cellXfs", "xf"):
                number = given.get("numFmtId") or "0"
                shape = shape_of(codes.get(number, numbered_format(int(number)))[:255])
                self.styles[str(len(self.styles))] = shape, given.get("fontId") in struck_fonts

    def read_sheet(self, path: str) -> None:
        content = b"".join(self.unpacked(path))
        # A cell without a reference follows the one before it, so then none may be taken out of turn.
        if content.count(b'<c r="') == content.count(b"<c ") and not re.search(rb"<c[>\t\r\n]|<!", content):
            content = _PLAIN_CELL.sub(self.take_plain_cell, content)
        events = xml_events(content[start : start + 2**18] for start in range(0, len(content), 2**18))
        line, column = 0, -1
        for name, given in ((name, given) for kind, name, given in events if kind == START):
            if name == "c":
                line, column = _position(given["r"]) if given.get("r") else (line, column + 1)
                if value := self.value(given, _parts(events)):
                    self.book.put(line, column, value)
            elif name == "row":
                line, column = int(given.get("r") or line + 1), -1
            elif name == "mergeCell" and ":" in given["ref"]:
                first, last = given["ref"].split(":")
                self.book.merge(*_position(first), *_position(last))

    def take_plain_cell(self, match: re.Match[bytes]) -> bytes:
        letters, line, attributes, stored = match.groups()
        if stored:
            if (value := self._values.get((attributes, stored))) is None:
                if len(self._values) > _MOST_REMEMBERED:
                    self._values.clear()
                value = self._values[attributes, stored] = self.value(_attributes(attributes), {"v": stored.decode()})
            if value:
                self.book.put(int(line), _column(letters), value)
        return b""

    def value(self, cell: dict[str, str], parts: dict[str, str]) -> str:
        kind, stored = cell.get("t") or "n", parts.get("v", "").strip()
        if "f" in parts:
            absent = not stored and not (kind == "str" and "v" in parts) and "is" not in parts
            # Programs that write formulas without calculating them store a zero, and ask for a recalculation.
            if absent or (self.uncalculated and stored == "0"):
                return unusable("=" + parts["f"], "table.no-stored-value")
        shape, is_struck = self.styles.get(cell.get("s") or "0", (Shape(), False))
        if kind in ("inlineStr", "str"):
            value = parts.get("is") or _unescaped(parts.get("v", ""))
        else:
            value = formula_cell(self.typed(kind, stored, shape), parts.get("f", "")) if stored else ""
        if shape.is_for_text and type(value) is str and value:
            value = dressed(value, shape)
        return struck(value) if is_struck and not isinstance(value, Struck) else value

    def typed(self, kind: str, stored: str, shape: Shape) -> str:
        if kind == "s":
            return self.strings[abs(int(stored))]
        if kind == "b":
            return "true" if stored in _TRUE else "false"
        if kind == "e":
            return unusable(stored, "table.error-value")
        return iso_cell(stored, shape) if kind == "d" else number_cell(float(stored), shape, self.epoch)


@lru_cache(maxsize=1024)
def _attributes(text: bytes) -> dict[str, str]:
    return dict(re.findall('([st])="([^"]*)"', text.decode()))


def _parts(events: Iterator[Event]) -> dict[str, str]:
    """The stored value, formula and inline text of the cell that has just opened."""
    parts: dict[str, str] = {}
    inside = ""
    for kind, name, _ in events:
        if kind == TEXT:
            parts |= {inside: parts[inside] + name} if inside else {}
        elif kind == END:
            inside = ""
            if name == "c":
                break
        elif name == "is":
            parts[name] = _rich(events, name)
        elif name in ("v", "f"):
            inside, parts[name] = name, ""
    return parts


def read_xlsx(archive: zipfile.ZipFile, book: Book) -> None:
    _Workbook(archive, book).read()
