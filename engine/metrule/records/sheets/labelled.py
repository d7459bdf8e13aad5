"""Bind the labels and loose text of a record to its fields."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from metrule.base.faults import Place, shortened
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import say
from metrule.expressions.nodes import RECORD
from metrule.records.asides import Stated
from metrule.records.cells import Struck, with_unit_cell
from metrule.records.names import OTHER_RESULT, Meaning, Target
from metrule.records.sheets.account import pin_mend
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import is_blank, is_figure, is_negative, statistic
from metrule.records.sheets.entries import Entries
from metrule.records.sheets.headings import Column, Header, column_for, quoted, unless_own
from metrule.records.sheets.lookup import FIELDS, STANDARDS, is_general, is_measured
from metrule.records.sheets.own_statistics import check_statistic
from metrule.records.sheets.parts import Labelled, Loose
from metrule.records.spellings import fits, has_boxes, is_date, ticked, unit_in
from metrule.records.words import folded, folded_words, label_of
from metrule.rulesets.model import RuleSet

_SIGNERS = ("about.staff", "about.checked_by", "about.approved_by")
_DATE = re.compile(r"20[0-9]{2}\s*[-/.年]\s*[01]?[0-9]\s*(?:[-/.]\s*[0-3]?[0-9](?![0-9])|月)")


class LabelBinder:
    """`units` are all that the record's captions give."""

    def __init__(self, entries: Entries, rules: RuleSet, units: Sequence[str]) -> None:
        self.entries = entries
        self.account = entries.account
        self.lookup = entries.lookup
        self.rules = rules
        self.units = units
        self.standard = 0
        self.readings: Sequence[Piece] = ()
        self.last_label: Piece | None = None
        self.signed_line: Place | None = None
        self.signing_dates: list[Labelled] = []
        self.results: dict[str, list[tuple[Column, Piece]]] = {}

    def add_loose(self, loose: Loose) -> None:
        piece = loose.piece
        if isinstance(piece.text, Struck):
            self.account.mark(piece, "struck")
            self.account.note_cell("struck", piece.place, piece.text)
        elif not (loose.is_title or loose.units or self._add_ticked(piece)):
            self.account.unread_text(piece)

    def check_units(self, loose: Loose, headers: Sequence[Header]) -> None:
        """A caption's unit must not leave bare figures in doubt: by fitting nothing, or by standing below them."""
        method = self.entries.method
        columns = [(header, column) for header in headers for column in header.columns(self.rules, method)]
        bare = [(h, c.target.input) for h, c in columns if c.target.input and c.target.input.unit and h.is_bare(c)]
        for unit in loose.units if bare else ():
            is_stray = not any(fits(unit, each) for each in method.inputs.values())
            is_late = any(
                fits(unit, i) and unless_own(unit, i) and not any(fits(u, i) for u in h.units) for h, i in bare
            )
            if is_stray or is_late:
                place, code = loose.piece.place, "sheet.stray-unit" if is_stray else "sheet.late-unit"
                self.account.refuse(code, place, mend=pin_mend(place), unit=shortened(unit))

    def _add_ticked(self, piece: Piece) -> bool:
        """Boxes need no label if only one field has the answer that is ticked."""
        if not has_boxes(piece.text):
            return False
        answer = folded(ticked(piece.text))
        inputs = (each for each in self.entries.method.inputs.values() if each.per == RECORD)
        found = [i for i in inputs for word, label in i.choices if answer in map(folded, (word, *label.spellings))]
        if len(found) == 1:
            self.account.mark(piece, "field", found[0].field)
            self.entries.put(
                self.entries.root,
                Target("input", RECORD, found[0].field, found[0]),
                Scalar(ticked(piece.text), piece.place),
            )
        return len(found) == 1

    def add_labelled(self, pair: Labelled) -> None:
        label, column = pair.label, self._column(pair)
        target = column.target
        if column.fault and (kind := statistic(label.text)) and self.readings and len(pair.values) == 1:
            self.account.mark(label, "heading")
            check_statistic(self.account, kind, pair.values[0], [[each.text for each in self.readings]])
        elif column.fault:
            self.account.unread_pair(label, pair.values, column.fault)
        elif target.kind in FIELDS:
            self._add_field(self._without_signing_date(pair, target), column)
        elif target.kind == "computed":
            self.account.mark(label, "heading")
            for value in pair.values:
                self.account.mark(value, "computed")
                self.results.setdefault(label.text, []).append((column, value))
        else:
            self._pass_over(pair, target)

    def _without_signing_date(self, pair: Labelled, target: Target) -> Labelled:
        """A date after a signature is put by: it is the day of the test only if the record gives no other."""
        before, self.signed_line = self.signed_line, pair.label.place if target.path in _SIGNERS else None
        dates = tuple(v for v in pair.values if is_date(getattr(v.text, "day", "") or v.text))
        is_bare = target.path == "date" and folded(pair.label.text) in map(folded, label_of("date").spellings)
        if not dates or not (self.signed_line or (is_bare and before and before.line == pair.label.place.line)):
            return pair
        self.signing_dates.append(Labelled(replace(pair.label, text="date"), dates))
        return replace(pair, values=tuple(value for value in pair.values if value not in dates))

    def close(self) -> None:
        """Binds what depends on the tables."""
        root = self.entries.root
        for pair in self.signing_dates:
            if "date" in root.entries:
                for value in pair.values:
                    self.account.mark(value, "furniture")
            else:
                self._add_field(pair, self._column(pair))
        for cells in self.results.values():
            # A result that is given once for each point is that point's.
            levels = (self.entries.method.values[name].per for name in cells[0][0].values)
            groups = (root.sequence(self.entries.method.ancestry(level)[1]) for level in levels if level)
            owners = next((each for each in groups if len(each) == len(cells) > 1), [root] * len(cells))
            for owner, (column, value) in zip(owners, cells, strict=True):
                text = with_unit_cell(value.text, value.unit)
                self.entries.state(owner if isinstance(owner, Mapping) else root, column, text, value.place)

    def _column(self, pair: Labelled) -> Column:
        label = pair.label
        meanings = self._in_setting(pair) or self.lookup.of_label(label.text, pair.group)
        if pair.group == STANDARDS and meanings and meanings[0].target.kind == "member":
            meanings = self.lookup.of_label(f"{STANDARDS}.name")
        elif meanings and (meanings[0].target == OTHER_RESULT or meanings[0].target.kind == "member") and pair.values:
            # Outside a table nothing says whose uncertainty it is, nor which member is numbered.
            meanings = []
        if unit := label.unit or "".join(unit_in(value.text) or value.unit for value in pair.values[:1]):
            meanings = [m for m in meanings if m.target.input and fits(unit, m.target.input)] or meanings
        if label.unit:
            meanings = [Meaning(m.target, m.rank, label.unit, m.number) for m in meanings]
        names, mapping = self.lookup.names, self.lookup.mapping
        column = column_for(0, label.text, meanings, label.place, names, mapping, self.entries.method)
        return replace(column, also=tuple(names.also.get(folded(label.text), ())))

    def _in_setting(self, pair: Labelled) -> list[Meaning]:
        """A word that could be the record's or a run's is the run's if the label before it says so: 介质, then 温度."""
        before, self.last_label = self.last_label, pair.label
        measured = [m for m in self.lookup.meanings(pair.label.text) if is_measured(m.target)]
        if not (measured and before and before.place.line == pair.label.place.line):
            return []
        joined = (before.text[start:] + pair.label.text for start in range(min(len(before.text), 10)))
        named = {self.lookup.target(text) for text in joined}
        return [meaning for meaning in measured if meaning.target in named]

    def _pass_over(self, pair: Labelled, target: Target) -> None:
        is_ignored = target.kind == "ignored"
        self.account.mark(pair.label, "ignored" if is_ignored else "heading")
        is_printed = folded(pair.label.text) in folded_words("furniture") or target.kind == "counter"
        for value in pair.values:
            if is_ignored or is_blank(value.text):
                self.account.mark(value, "ignored" if is_ignored else "furniture")
            elif folded(pair.label.text) in folded_words("basis") and not is_negative(value.text):
                self._check_basis(value)
            elif is_printed and not is_negative(value.text):
                self.account.mark(value, "furniture")
            else:
                self.account.unread_text(value)

    def _check_basis(self, value: Piece) -> None:
        """The text that a sheet says it follows should be the one that it is judged by."""
        number = re.match(r"[^-]*", self.rules.code)
        if number and folded(number[0]) in folded(value.text):
            self.account.mark(value, "furniture")
        else:
            self.account.mark(value, "unread")
            self.account.note_cell("basis", value.place, value.text)

    def _add_field(self, pair: Labelled, column: Column) -> None:
        target, owner = column.target, self.entries.root
        self.account.mark(pair.label, "heading")
        if not pair.values:
            return
        if is_general(target.level):
            owner = self._general_member(target, pair)
        elif target.level != RECORD and not all(is_blank(value.text) for value in pair.values):
            self.account.refuse("table.needs-column", pair.label.place, target.name, group=target.level)
            for value in pair.values:
                self.account.mark(value, "fault")
            return
        for value in (v for v in pair.values if target.path == "standards.name" and _DATE.search(v.text)):
            self.account.refuse("sheet.date-in-name", value.place, text=shortened(value.text))
        # A unit after the last of several figures is the unit of all.
        last = pair.values[-1].unit
        cells = [
            (self._with_caption_unit(pair, column, v, last), with_unit_cell(v.text, v.unit or last), v.place)
            for v in pair.values
        ]
        for value in pair.values:
            self.account.mark(value, "field", target.path)
        self.entries.put_cells(owner, cells)
        for value in (value for value in pair.values if target.path == "about.remarks" and is_negative(value.text)):
            owner.asides.append(Stated(pair.label.text, value.text, value.place, conforms=False))
        self.readings = pair.values if target.type == "numbers" else ()

    def _general_member(self, target: Target, pair: Labelled) -> Mapping:
        """A label that comes again starts the next standard or deviation."""
        root = self.entries.root
        member = self.entries.member(root, target.level, self.standard, pair.label.place)
        if target.name in member.entries:
            self.standard += 1
        return self.entries.member(root, target.level, self.standard, pair.label.place)

    def _with_caption_unit(self, pair: Labelled, column: Column, value: Piece, unit_cell: str) -> Column:
        """A bare figure takes the unit of the caption above it. Under another caption it could be in either."""
        item = column.target.input
        if not item or column.states_unit or unit_cell or unit_in(value.text) or not is_figure(value.text):
            return column
        others = [each for each in self.entries.method.inputs.values() if each.per == RECORD]
        for unit in (unit for unit in (*pair.units, *self.units) if fits(unit, item) and unless_own(unit, item)):
            # A caption of millimetres does not speak of a roughness in micrometres.
            if any(fits(unit, other) and not unless_own(unit, other) for other in others):
                continue
            if unit in pair.units:
                return replace(column, unit=unit)
            mend = say("sheet.mend-state-unit", heading=quoted(pair.label.text), field=column.target.name, unit=unit)
            self.account.refuse(
                "sheet.which-unit",
                value.place,
                column.target.name,
                mend,
                text=shortened(value.text),
                unit=unit,
                own=item.unit,
            )
        return column
