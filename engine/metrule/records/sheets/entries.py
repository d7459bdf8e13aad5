"""Put the cells of a record into its tree, each under its field."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeAlias

from metrule.base import tree
from metrule.base.faults import Place, fault, shortened
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import say
from metrule.records.asides import Stated
from metrule.records.cells import Number, Suffixed, Unusable, as_shown
from metrule.records.marks import NO_MARKS, Marks
from metrule.records.names import CONCLUSION, Target
from metrule.records.sheets.account import Account, pin_mend
from metrule.records.sheets.cutting.texts import is_blank, is_negative, is_placeholder, word_in
from metrule.records.sheets.headings import Column, unless_own
from metrule.records.sheets.lookup import Lookup
from metrule.records.sheets.own_statistics import chance_of_match
from metrule.records.spellings import (
    ERROR_VALUE,
    SpellingError,
    fits,
    identity,
    is_date,
    is_flag,
    is_rounded_code,
    is_void,
    narrow,
    range_ends,
    read_date,
    read_datum,
    read_flag,
    split_readings,
    ticked,
    with_heading_unit,
)
from metrule.rulesets.model import Input, Method

Cell: TypeAlias = tuple[Column, str, Place]
_GUARDED = re.compile(r"""'('*\s*[-=+@].*|[0-9][0-9.]*)|="([^"]+)\"""", re.DOTALL)
# `__19.5__℃`, `(19.5)℃` or `(120 m³/h)`. In brackets and alone, a figure may be a negative one.
_ON_A_LINE = re.compile(
    r"(?![(（][\s0-9.,]*[)）]$)[_＿(（]*\s*([-+]?[0-9][^_＿()（）]*)[_＿)）]+\s*([^_＿()（）0-9]\S*|)"
)
_EXPANDED = re.compile(r"(?=.*=)(?:U(?:r|rel)?\s*=\s*)?([0-9.]+\s*%)\s*(?:[(,;]?\s*k\s*=\s*2\s*\)?)?")
# The figure in `U=0.05% (k=2)` or in `conforms to class 0.5`.
_FIGURE_AMONG_WORDS = re.compile(r"[^0-9]*([0-9]+(?:\.[0-9]+)?\s*%?)\s*(?:[(,;]?\s*k\s*=\s*2\s*\)?|[^0-9A-Za-z℃°]*)")


def unguarded(text: str) -> str:
    """Without what keeps a spreadsheet from taking it for a formula or a number: '=x, '0042 or ="0042"."""
    match = _GUARDED.fullmatch(text)
    return match[1] or match[2] if match else text


def _filled_in(text: str, target: Target) -> str:
    """Without the boxes and lines that a printed form has."""
    if target.type in ("flag", "choice") or target.path == "method" or (target.input and target.input.one_of):
        text = ticked(text)
    if target.type == "flag" and len(clauses := re.split(r"\s*[，,；;]\s*", text.rstrip("。."))) > 1:
        # A finding may be described before or after the word that settles it.
        settling = {read_flag(clause): clause for clause in clauses if is_flag(clause) and not clause.isdigit()}
        if len(settling) == 1 and (False in settling or not is_negative(text)):
            return settling.popitem()[1]
    if target.type == "text":
        return text if text.strip("_＿ ") else ""
    if target.input and (match := _EXPANDED.fullmatch(narrow(text))) and word_in(target.input.label.en, "expanded"):
        return match[1]
    if target.type == "number" and not target.upper and (match := _ON_A_LINE.fullmatch(text)):
        return f"{match[1].strip()} {match[2]}".strip()
    text = re.sub("[_＿]", "", text) if target.type == "date" else text.strip("_＿ ")
    return "" if is_placeholder(text) else text


class Entries:
    """The tree of one record, as it grows."""

    def __init__(self, place: Place, method: Method, lookup: Lookup, marks: Marks = NO_MARKS) -> None:
        self.method = method
        self.lookup = lookup
        self.mapping = lookup.mapping
        self.root = Mapping({}, place)
        self.account = Account(self.root, lookup, marks)
        self.members: dict[tuple[int, str, Hashable], Mapping] = {}
        self._disagreements: set[tuple[int, str]] = set()
        self._offers: dict[str, list[Scalar | None]] = {}
        self._dates: list[Stated] = []
        self._keys: dict[Hashable, tuple[Column, Hashable]] = {}
        self._is_plain = not (marks.kept or self.mapping.words or self.mapping.decimal)

    def member(self, parent: Mapping, level: str, key: Hashable, place: Place) -> Mapping:
        if (id(parent), level, key) not in self.members:
            self.members[id(parent), level, key] = Mapping({}, place)
            _list_in(parent, level, place).append(self.members[id(parent), level, key])
        return self.members[id(parent), level, key]

    def spelled(self, column: Column, cell: str, place: Place) -> str:
        """In the common spelling, and with its unit unless that is the field's own."""
        target = column.target
        if not isinstance(cell, Number):
            text = self.mapping.respelled(
                _filled_in(cell.strip() if place.cell else unguarded(cell.strip()), target), target
            )
        elif target.is_numeric:
            # A stored number has no decimal mark to mistake.
            text = cell
        else:
            text = self.mapping.respelled(cell.day if target.type == "date" and cell.day else as_shown(cell), target)
        unit = cell.suffix if isinstance(cell, Suffixed) else ""
        if not (target.input and target.is_numeric):
            unit = unit or column.unit
            is_bare = target.type == "text" and text.rstrip(")）")[-1:].isdigit()
            return f"{text} {unit}" if unit and is_bare else text
        is_own = fits(unit, target.input) and not unless_own(unit, target.input)
        unit = "" if is_own else unit or column.unit
        if target.kind == "range":
            return f"{text} {unit}" if unit and text.rstrip(" )）]")[-1:].isdigit() else text
        return with_heading_unit(text, unit, target.input.unit)

    def key(self, column: Column, text: str) -> Hashable:
        """Equal for two spellings of what tells members apart. Most rows repeat that of the row above."""
        cell = id(column), text, type(text), getattr(text, "suffix", ""), getattr(text, "shown", "")
        if cell not in self._keys:
            self._keys[cell] = column, identity(self.spelled(column, text, self.root.place), column.target.input)
        return self._keys[cell][1]

    def scalar(self, column: Column, text: str, place: Place) -> Scalar | None:
        target = column.target
        if self._is_plain_figure(column, text):
            return Scalar(str(text), place)
        self.account.marks.add(place, "field", target.path)
        if isinstance(text, Unusable) or ERROR_VALUE.fullmatch(text):
            self.account.refuse(getattr(text, "code", Unusable.code), place, target.name, text=shortened(text))
            return None
        if target.name in ("id", "serial") and is_rounded_code(text):
            self.account.refuse("table.rounded-code", place, target.name, text=shortened(text))
        if not (text := self.spelled(column, text, place)) or is_void(text, target.type):
            return None
        return Scalar(str(text), place)

    def _is_plain_figure(self, column: Column, text: str) -> bool:
        """Spares bare digits, which most cells are, every other question."""
        is_bare = type(text) is str or (type(text) is Number and not text.suffix)
        return is_bare and self._is_plain and column.takes_digits and text.replace(".", "", 1).isdecimal()

    def put_cells(self, owner: Mapping, cells: Sequence[Cell]) -> None:
        lists: dict[Target, list[Cell]] = {}
        for column, text, place in cells:
            if column.target.type == "numbers":
                lists.setdefault(column.target, []).append((column, text, place))
            elif (scalar := self.scalar(column, text, place)) and column.target.upper:
                self._put_range(owner, column, scalar)
            elif scalar:
                self.put(owner, column.target, scalar)
                self._offer(column, scalar)
        for target, listed in lists.items():
            self._put_readings(owner, target, listed)

    def _put_range(self, owner: Mapping, column: Column, scalar: Scalar) -> None:
        if not (ends := range_ends(scalar.text)):
            self.account.refuse(
                "sheet.not-a-range", scalar.place, shortened(column.heading), text=shortened(scalar.text)
            )
        for item, end in zip((column.target.input, column.target.upper), ends or (), strict=False):
            assert item is not None
            target = Target("input", item.per, item.field, item)
            if given := self.scalar(replace(column, target=target, unit=""), end, scalar.place):
                self.put(owner, target, given)

    def _put_readings(self, owner: Mapping, target: Target, cells: Sequence[Cell]) -> None:
        while cells and not cells[-1][1]:
            cells = cells[:-1]
        readings: list[tree.Tree] = []
        if cells and self._is_mean_of_list(owner, target, [text for _, text, _ in cells]):
            *cells, (_, text, place) = cells
            self.account.marks.add(place, "computed")
            self.account.note_cell("means", place, text)
        for column, text, place in cells:
            if not text:
                self.account.refuse("record.blank-member", place, target.name)
            for piece in [text] if isinstance(text, Suffixed | Unusable) else split_readings(text) if text else ():
                readings += filter(None, [self.scalar(column, piece, place)])
        if readings:
            held = _list_in(owner, target.name, readings[0].place)
            # A whole list that is repeated on each row of its record is one list.
            if len(readings) == 1 or list(map(tree.plain, held)) != list(map(tree.plain, readings)):
                held += readings

    def _is_mean_of_list(self, owner: Mapping, target: Target, texts: list[str]) -> bool:
        """Whether the last text is a formula that averages the readings before it, in its row or its column."""
        if not getattr(texts[-1], "is_mean", False):
            return False
        earlier = texts[:-1] or [each.text for each in owner.sequence(target.name) if isinstance(each, Scalar)]
        return chance_of_match([[text] for text in (*earlier, str(texts[-1]))]) is not None

    def put(self, owner: Mapping, target: Target, scalar: Scalar) -> None:
        if target.kind == "about":
            about = owner.entries.setdefault("about", Mapping({}, scalar.place))
            owner = about if isinstance(about, Mapping) else owner
        first = owner.entries.get(target.name)
        if first is None:
            owner.put(target.name, scalar, scalar.place)
        elif not isinstance(first, Scalar):
            self.account.refuse("record.needs-fields", scalar.place, target.name)
        elif agree(target, first.text, scalar.text):
            return
        elif target.kind == "about" and target.name == "remarks":
            first.text += "" if scalar.text in first.text.split("; ") else f"; {scalar.text}"
        # One odd first row would otherwise be told of on every other row.
        elif (id(first), scalar.text) not in self._disagreements:
            self._disagreements.add((id(first), scalar.text))
            mend = say("table.mend-one-member" if target.level else "table.mend-one-record")
            near = first.place.cell or say("table.line", line=first.place.line)
            texts = {"text": shortened(scalar.text), "first": shortened(first.text)}
            self.root.faults.append(
                fault("table.differs", scalar.place, path=target.name, mend=mend, place=near, **texts)
            )

    def state(self, owner: Mapping, column: Column, text: str, place: Place) -> None:
        """Keeps a result of the lab's own, to be compared with ours."""
        self.account.marks.add(place, "computed", "".join(column.values[:1]))
        answer = text if isinstance(text, Number) else ticked(text)
        if not answer or is_blank(answer):
            return
        if item := self._stands_in_for(owner, column):
            unit = unless_own(column.unit, item) if fits(column.unit, item) else column.unit
            given = replace(column, target=Target("input", item.per, item.field, item), unit=unit)
            self.put_cells(owner, [(given, text, place)])
            return
        self._offer(column, Scalar(answer, place))
        stated = Stated(column.heading, answer, place, column.values, column.unit)
        if column.target == CONCLUSION:
            is_negative_word = is_negative(answer) or (is_flag(answer) and not read_flag(answer))
            is_positive = is_flag(answer) or word_in(answer, "conforms")
            stated = replace(stated, conforms=False if is_negative_word else True if is_positive else None)
        elif is_negative(answer):
            stated = replace(stated, values=(), conforms=False)
        elif is_date(day := getattr(answer, "day", "") or answer) and self._may_be_date(column):
            self._dates.append(stated := replace(stated, text=day))
        owner.asides.append(stated)

    def _stands_in_for(self, owner: Mapping, column: Column) -> Input | None:
        """The input that a result is read into, because its member has nothing to compute it from."""
        used = {name for value in column.values for name in self.method.values[value].references}
        for item in (item for item in column.also if item.per and owner is not self.root):
            sources = (each for each in self.method.inputs.values() if each.per == item.per and each.symbol in used)
            if not any(each.field in owner.entries for each in sources):
                return item
        return None

    def _may_be_date(self, column: Column) -> bool:
        return any(self.method.values[name].type == "date" for name in column.values)

    def _offer(self, column: Column, scalar: Scalar) -> None:
        for item in (item for item in column.also if not item.per):
            among = _FIGURE_AMONG_WORDS.fullmatch(narrow(scalar.text)) if item.type == "number" else None
            text = among[1] if among and ("%" in among[1]) == (item.unit == "%") else "" if among else scalar.text
            try:
                read_datum(text, item)
                self._offers.setdefault(item.symbol, []).append(Scalar(text, scalar.place))
            except SpellingError:
                self._offers.setdefault(item.symbol, []).append(None)

    def close(self) -> Mapping:
        for symbol, offers in self._offers.items():
            item = self.method.inputs[symbol]
            given = [each for each in offers if each]
            # Among several things, nothing says whose figure is meant.
            is_sure = len({identity(each.text, item) for each in given}) == 1 and (item.choices or all(offers))
            if is_sure and item.field not in self.root.entries:
                self.root.put(item.field, given[0], given[0].place)
                self.account.marks.add(given[0].place, "field", item.field)
        for stated in self._dates:
            # A validity that ended before the test cannot be that of its certificate. It is a standard's.
            with suppress(SpellingError):
                if read_date(stated.text) <= read_date(self.root.text("date")):
                    self.account.refuse(
                        "sheet.past-validity", stated.place, mend=pin_mend(stated.place), text=stated.text
                    )
        self.account.close()
        return self.root


def agree(target: Target, one: str, other: str) -> bool:
    if one == other or target.type == "text":
        return one.split() == other.split()
    return identity(one, target.input or "flag") == identity(other, target.input or "flag")


def _list_in(owner: Mapping, name: str, place: Place) -> list[tree.Tree]:
    entry = owner.entries.get(name)
    if not isinstance(entry, tree.Sequence):
        # Text under the group's own name is kept, for the binder to refuse.
        entry = owner.entries[name] = tree.Sequence([entry] if entry else [], place)
        owner.key_places[name] = place
    return entry.items
