"""Office Open XML workbooks. Cells are taken where they are: WPS often states a sheet's dimensions wrongly."""

from __future__ import annotations

import datetime
import posixpath
import re
import zipfile
from collections.abc import Iterable

from metrule.records.sheets.model import unusable
from metrule.records.sheets.workbooks.cells import (
    END,
    START,
    TEXT,
    Book,
    Event,
    Shape,
    number_cell,
    numbered_format,
    shape_of,
)

_REFERENCE = re.compile(r"\$?([A-Z]{1,7})\$?([0-9]{1,10})")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")


def _position(reference: str) -> tuple[int, int]:
    if not (match := _REFERENCE.fullmatch(reference.upper())):
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def _unescaped(pieces: list[str]) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(pieces))


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, book: Book) -> None:
        self.archive = archive
        self.book = book
        self.members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        self.strings: list[str] = []
        self.shapes: list[Shape] = []
        self.epoch = datetime.date(1899, 12, 30)
        self.uncalculated = False

    def events(self, path: str) -> Iterable[Event]:
        return self.book.events(self.archive, self.members[path.lower()])

    def related(self, path: str) -> dict[str, tuple[str, str]]:
        """For each relationship of a part, its kind and the path that it leads to."""
        folder, name = posixpath.split(path)
        found = {}
        for kind, tag, given in self.events(posixpath.join(folder, "_rels", f"{name}.rels")):
            if kind == START and tag == "Relationship":
                self.book.count(1)
                target = posixpath.normpath(posixpath.join("/", folder, given["Target"].replace("\\", "/")))
                found[given["Id"]] = given["Type"].rpartition("/")[2], target.lstrip("/")
        return found

    def read(self) -> None:
        main = dict(self.related("").values())["officeDocument"]
        parts, sheets = self.related(main), []
        for kind, tag, given in self.events(main):
            if kind == START and tag == "sheet":
                self.book.count(1)
                sheets.append(given)
            elif kind == START and tag == "workbookPr" and given.get("date1904") in _TRUE:
                self.epoch = datetime.date(1904, 1, 1)
            elif kind == START and tag == "calcPr":
                self.uncalculated = given.get("fullCalcOnLoad") in _TRUE
        for part, path in parts.values():
            if part == "sharedStrings" and path.lower() in self.members:
                self.read_strings(path)
            elif part == "styles":
                self.read_styles(path)
        for sheet in sheets:
            part, path = parts[{key.rpartition(":")[2]: value for key, value in sheet.items()}["id"]]
            hidden = sheet.get("state", "visible") != "visible"
            if part == "worksheet" and (self.book.hidden_too or not hidden):
                self.read_sheet(path)
                self.book.close_sheet(sheet["name"], hidden)

    def read_strings(self, path: str) -> None:
        pieces: list[str] = []
        in_text = phonetic = False
        for kind, name, _ in self.events(path):
            if kind == TEXT:
                pieces += [name] if in_text and not phonetic else []
            elif name == "t":
                in_text = kind == START
            elif name == "rPh":
                phonetic = kind == START
            elif name == "si" and kind == END:
                self.book.count(1)
                self.strings.append(_unescaped(pieces))
                pieces = []

    def read_styles(self, path: str) -> None:
        codes: dict[str, str] = {}
        section = ""
        for kind, tag, given in self.events(path):
            if kind != TEXT and tag in ("numFmts", "cellXfs"):
                section = tag if kind == START else ""
            elif kind == START and (section, tag) == ("numFmts", "numFmt"):
                self.book.count(1)
                codes[given["numFmtId"]] = given.get("formatCode", "")
            elif kind == START and (section, tag) == ("cellXfs", "xf"):
                self.book.count(1)
                number = given.get("numFmtId", "0")
                self.shapes.append(shape_of(codes.get(number, numbered_format(int(number)))[:255]))

    def read_sheet(self, path: str) -> None:
        line, column, inside = 0, -1, ""
        cell: dict[str, str] = {}
        texts: dict[str, list[str]] = {}
        for kind, name, given in self.events(path):
            if kind == TEXT:
                if inside in texts:
                    texts[inside].append(name)
            elif kind == END:
                inside = inside if inside == "rPh" and name != "rPh" else ""
                if name == "c" and texts and (value := self.value(cell, texts)):
                    self.book.put(line, column, value)
            elif name == "c":
                line, column = _position(given["r"]) if "r" in given else (line, column + 1)
                cell, texts = given, {}
            elif name in ("v", "t", "f") and inside != "rPh":
                inside = name
                texts.setdefault(name, [])
            elif name == "rPh":
                inside = name
            elif name == "row":
                line, column = int(given.get("r", line + 1)), -1
            elif name == "mergeCell" and ":" in given["ref"]:
                first, last = given["ref"].split(":")
                self.book.merge(*_position(first), *_position(last))

    def value(self, cell: dict[str, str], texts: dict[str, list[str]]) -> str:
        kind, stored = cell.get("t", "n"), "".join(texts.get("v", ())).strip()
        if "f" in texts:
            absent = not stored and not (kind == "str" and "v" in texts) and "t" not in texts
            # Programs that write formulas without calculating them store a zero, and ask for a recalculation.
            if absent or (self.uncalculated and stored == "0"):
                return unusable("=" + "".join(texts["f"]), "table.no-stored-value")
        if kind in ("inlineStr", "str"):
            return _unescaped(texts.get("t") or texts.get("v", []))
        if not stored:
            return ""
        if kind == "s":
            return self.strings[abs(int(stored))]
        if kind == "b":
            return "true" if stored in _TRUE else "false"
        if kind == "e":
            return unusable(stored, "table.error-value")
        if kind == "d":
            return stored.partition("T")[0]
        style = int(cell.get("s", 0))
        return number_cell(float(stored), self.shapes[style] if 0 <= style < len(self.shapes) else Shape(), self.epoch)


def read_xlsx(archive: zipfile.ZipFile, book: Book) -> None:
    _Workbook(archive, book).read()
