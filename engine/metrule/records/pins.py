"""The part of a mapping file that names cells: what stands where, for layouts that labels cannot describe."""

from __future__ import annotations

import re
from dataclasses import dataclass

from metrule.base import limits
from metrule.base.faults import Fault, Place, fault, shortened, suggestion
from metrule.base.tree import Mapping, Scalar
from metrule.records.cells import column_index
from metrule.records.spellings import narrow

_CORNER = r"\$?([A-Z]{1,3})?\$?([1-9][0-9]{0,6})?"
_CELLS = re.compile(rf"{_CORNER}(:{_CORNER})?")
_CONTENTS = ("field", "heading", "columns", "rows")
_KEYS = ("at", "label", *_CONTENTS)


@dataclass(frozen=True)
class Area:
    """Lines count from one and columns from zero. Without a `sheet` it is on every sheet; None is an open end."""

    sheet: str
    top: int
    left: int
    bottom: int | None
    right: int | None

    def holds(self, line: int, column: int) -> bool:
        last_column = limits.SHEET_COLUMNS if self.right is None else self.right
        return self.top <= line <= (self.bottom or line) and self.left <= column <= last_column

    def moved(self, lines: int, columns: int) -> Area:
        bottom, right = self.bottom and self.bottom + lines, None if self.right is None else self.right + columns
        return Area(self.sheet, self.top + lines, self.left + columns, bottom, right)


@dataclass(frozen=True)
class Pin:
    """What the area holds: a `field`, the `heading` of one, or a table with a field in each of `columns` or `rows`.

    With a `label`, the area counts from each cell that has this text, as if that cell were A1.
    """

    area: Area
    label: str
    holds: str
    fields: tuple[str, ...]
    place: Place


def _area(entry: Scalar, faults: list[Fault]) -> Area:
    sheet, mark, cells = entry.text.replace("！", "!").rpartition("!")
    match = _CELLS.fullmatch(narrow(cells).upper())
    if match and (mark or match[3] or (match[1] and match[2])):
        left, top, is_range, right, bottom = match.groups()
        right, bottom = (right, bottom) if is_range else (left, top)
        name = sheet[1:-1].replace("''", "'") if re.fullmatch("'.*'", sheet) else sheet
        ends = int(bottom) if bottom else None, column_index(right) if right else None
        area = Area(name, int(top or 1), column_index(left or "A"), *ends)
        if area.holds(area.top, area.left):
            return area
    faults.append(fault("table.not-cells", entry.place, text=shortened(entry.text)))
    return Area("", 1, 0, 1, 0)


def _pin(body: Mapping, faults: list[Fault]) -> Pin | None:
    for key in (key for key in body.entries if key not in _KEYS):
        faults.append(fault("table.mapping-key", body.place_of(key), path=shortened(key), mend=suggestion(key, _KEYS)))
    contents = [key for key in _CONTENTS if any(body.texts(key))]
    if len(contents) != 1 or not (body.text("at") or body.text("label")):
        faults.append(fault("table.pin-form", body.place, path="pins"))
        return None
    (holds,), fields = contents, body.texts(contents[0])
    area = _area(Scalar(body.text("at") or "B1", body.entries.get("at", body).place), faults)
    ends = (area.left, area.right) if holds == "columns" else (area.top, area.bottom)
    room = 1 if holds in ("field", "heading") else len(fields) if ends[1] is None else ends[1] - ends[0] + 1
    if room != len(fields):
        faults.append(fault("table.pin-count", body.place_of(holds), path=holds, room=room, count=len(fields)))
    return Pin(area, body.text("label"), holds, fields, body.place_of(holds))


def pins_in(mapping: Mapping, faults: list[Fault]) -> tuple[tuple[Pin, ...], tuple[Area, ...]]:
    """The pins of a mapping file, and the areas that it ignores."""
    bodies = (each if isinstance(each, Mapping) else Mapping({}, each.place) for each in mapping.sequence("pins"))
    pins = tuple(filter(None, [_pin(body, faults) for body in bodies]))
    ignored = (each for each in mapping.sequence("ignore_cells") if isinstance(each, Scalar) and each.text)
    return pins, tuple(_area(each, faults) for each in ignored)
