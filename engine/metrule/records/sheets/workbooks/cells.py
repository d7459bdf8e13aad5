"""What the workbook formats share: stored values as text, merged cells, and the bounds on size."""

from __future__ import annotations

import datetime
import math
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from xml.parsers import expat

from metrule.base import limits
from metrule.base.faults import MetruleError, Place, fault
from metrule.records.sheets.model import Merged, Number, Row, Sheet, unusable

START, END, TEXT = range(3)
Event = tuple[int, str, dict[str, str]]
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|g/通用格式', re.IGNORECASE)
# Excel's numbered formats that change what a value means or how many digits it shows. 27 to 58 are East Asian.
_NUMBERED = {1: "0", 2: "0.00", 9: "0%", 10: "0.00%", 18: "h:mm", 20: "h:mm", 32: "h:mm", 34: "h:mm"}
_NUMBERED |= dict.fromkeys((14, 15, 16, 17, 22, *range(27, 32), 36, *range(50, 59)), "yyyy-mm-dd")
_NUMBERED |= dict.fromkeys((19, 21, 33, 35, 45, 46, 47), "h:mm:ss")
# As days since 1900, the years 1954 to 2119.
_PLAUSIBLE_DAYS = range(20_000, 80_000)


@dataclass(frozen=True)
class Shape:
    """What a number format says: `kind` is number, percent, date, clock (without seconds) or duration."""

    kind: str = "number"
    digits: int = 1
    decimals: int = 0


def numbered_format(number: int) -> str:
    return _NUMBERED.get(number, "")


@lru_cache(maxsize=1024)
def shape_of(code: str) -> Shape:
    bare = _LITERAL.sub("", code).split(";")[0].lower()
    if re.search("[yd]", bare) or ("m" in bare and not re.search("[hs]", bare)):
        return Shape("date")
    if re.search("[hs]", bare):
        return Shape("duration" if "s" in bare else "clock")
    match = re.fullmatch(r"\s*(0+)(?:\.(0+))?\s*%?\s*", bare)
    digits, decimals = (len(match[1]), len(match[2] or "")) if match else (1, 0)
    return Shape("percent" if "%" in bare else "number", min(digits, 30), min(decimals, 15))


def _digits(number: Decimal, shape: Shape) -> str:
    """With the zeros that the format shows, and every digit that it hides."""
    if not -15 < number.adjusted() < 15:
        return f"{number.normalize():E}"
    whole, _, fraction = f"{abs(number).normalize():f}".partition(".")
    fraction = fraction.ljust(shape.decimals, "0")
    return "-" * (number < 0) + whole.zfill(shape.digits) + "." * bool(fraction) + fraction


def number_cell(value: float, shape: Shape, epoch: datetime.date = datetime.date(1899, 12, 30)) -> str:
    if not math.isfinite(value):
        return unusable("#NUM!", "table.error-value")
    # A spreadsheet keeps 15 digits of what was typed. Beyond them is only the noise of binary arithmetic.
    number = Decimal(f"{value:.15g}")
    if shape.kind == "date" and 0 <= value < 1_000_000:
        return (epoch + datetime.timedelta(seconds=round(value * 86400))).isoformat()
    if shape.kind == "duration":
        return f"{_digits(round(number * 86400, 6), Shape())} s" if abs(value) < 1e6 else str(number)
    if shape.kind == "clock":
        return unusable("{}:{:02}".format(*divmod(round(value * 1440), 60)), "table.clock-time")
    if shape.kind == "percent":
        return Number(f"{_digits(number * 100, shape)}%")
    cell = Number(_digits(number, shape))
    if int(value) in _PLAUSIBLE_DAYS:
        cell.day = (epoch + datetime.timedelta(days=int(value))).isoformat()
    return cell


@dataclass
class Book:
    """Collects sheets, whatever size they claim to have. Lines count from one and columns from zero."""

    file: str
    hidden_too: bool = False
    unpackable: int = 0
    sheets: list[Sheet] = field(default_factory=list)
    _rows: dict[int, list[str]] = field(default_factory=dict)
    _merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    _cells: int = 0

    def count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > limits.WORKBOOK_CELLS:
            raise MetruleError(fault("table.too-many-cells", Place(self.file), limit=limits.WORKBOOK_CELLS))

    def put(self, line: int, column: int, cell: str) -> None:
        if not (0 < line <= limits.SHEET_ROWS and 0 <= column < limits.SHEET_COLUMNS):
            bounds = {"rows": limits.SHEET_ROWS, "columns": limits.SHEET_COLUMNS}
            raise MetruleError(fault("table.off-sheet", Place(self.file), path="", mend=None, **bounds))
        row = self._rows.setdefault(line, [])
        self.count(max(column + 1 - len(row), 1))
        row += [""] * (column + 1 - len(row))
        row[column] = cell

    def merge(self, line: int, column: int, last_line: int, last_column: int) -> None:
        self.count(1)
        self._merges.append((line, column, last_line, last_column))

    def close_sheet(self, name: str, hidden: bool) -> None:
        rows = self._rows
        bottom, width = max(rows, default=0), max(map(len, rows.values()), default=0)
        for top, left, last_line, last_column in self._merges:
            if source := "".join(rows.get(top, [])[left : left + 1]) and rows[top][left]:
                cover = Merged()
                cover.source, cover.line, cover.column = source, top, left
                for line in range(top, min(last_line, bottom) + 1):
                    self.count(1)
                    for column in range(left + (line == top), min(last_column + 1, width)) if line in rows else ():
                        self.put(line, column, cover)
        if self.hidden_too or not hidden:
            ordered: list[Row] = sorted(rows.items())
            self.sheets.append(Sheet(self.file, name or "?", lambda: ordered))
        self._rows, self._merges = {}, []

    def events(self, archive: zipfile.ZipFile, member: str) -> Iterator[Event]:
        """A part's XML as a stream. Elements lose their prefixes; attributes keep them."""
        self.unpackable -= archive.getinfo(member).file_size
        if self.unpackable < 0:
            raise MetruleError(fault("table.unpacks-too-large", Place(self.file), limit=limits.UNPACKED_BYTES // 2**20))
        pending: list[Event] = []
        nothing: dict[str, str] = {}
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = lambda tag, given: pending.append((START, tag.rpartition(":")[2], given))
        parser.EndElementHandler = lambda tag: pending.append((END, tag.rpartition(":")[2], nothing))
        parser.CharacterDataHandler = lambda text: pending.append((TEXT, text, nothing))
        parser.EntityDeclHandler = _refuse_entity
        with archive.open(member) as stream:
            while True:
                chunk = stream.read(2**18)
                parser.Parse(chunk, not chunk)
                yield from pending
                pending.clear()
                if not chunk:
                    return


def _refuse_entity(*_: object) -> None:
    raise ValueError("no spreadsheet declares entities")
