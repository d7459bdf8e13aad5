"""Sheets to the trees of their records. Each sheet stands alone.

How rows make records (`grouping` says how they make members):

1. The `id` column tells records apart, by its text without surrounding spaces. One id's rows make one record wherever
   in the sheet they are. Records keep the order of their first rows.
2. A blank id means "as above". Where the id is otherwise repeated row by row, a blank between two records is a fault.
3. Labels with values, and tables without an `id` column, belong to every record of the sheet.
4. A sheet without an `id` column is one record, unless its only table has nothing but single fields of the record:
   then each row is one.
5. A record without `rules` or `method` in its own rows takes those of the record above. No other field passes down.

The sheet is read twice, first to learn where each record ends, so only unfinished records are held in memory.
"""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, islice
from pathlib import Path

from metrule.base import limits
from metrule.base.faults import NOWHERE, Fault, MetruleError, Place, RecordError, fault, suggestion
from metrule.base.tree import Mapping, Scalar, Tree
from metrule.expressions.nodes import RECORD
from metrule.records.context import Context
from metrule.records.names import Target, names_of
from metrule.records.sheets.grouping import Grower, is_summary, text_at
from metrule.records.sheets.headings import Header
from metrule.records.sheets.layout import Layout, Line, Pair, filled
from metrule.records.sheets.model import Number, Row, Sheet
from metrule.records.spellings import DITTO_MARKS, looks_numeric
from metrule.rulesets.model import PRINTED, Method, RuleSet

_OPENING_ROWS = 500
_ID = Target("head", RECORD, "id")
_CHOOSERS = {"rules": "head", "method": "head", "date": "input"}


def _opening(sheet: Sheet) -> list[Row]:
    return list(islice((row for row in sheet.rows() if filled(row[1])), _OPENING_ROWS))


def _named_rules(sheet: Sheet, rows: Sequence[Row], context: Context) -> Iterator[Scalar]:
    """What may be the name of the rule set: the cells beside and below a `rules` label."""
    for position, (line, cells) in enumerate(rows):
        for index, text in filled(cells):
            label, _, value = text.replace("：", ":").partition(":")
            if not any(m.target.name == "rules" for m in context.mapping.meanings(label, names_of(None))):
                continue
            right = (
                [(line, index, value)]
                if value.strip()
                else [(line, *cell) for cell in filled(cells) if cell[0] > index]
            )
            below = [(number, index, text_at(row, index)) for number, row in rows[position + 1 :]]
            if right and names_of(None).meanings(right[0][2]):
                right = []
            in_header = len(filled(cells)) > 2 and below and not value.strip()
            for number, column, ref in below[:1] + right[:1] + below[1:] if in_header else right[:1] + below:
                if ref:
                    yield Scalar(ref.strip(), sheet.place(number, column))
            return


def _any_edition(ref: Scalar, context: Context) -> RuleSet:
    """Enough to tell labels from values; each record then chooses by its own date."""
    name = context.spelled(ref.text)
    editions = [each.id for each in context.catalogue.listings if each.family == name.removesuffix(PRINTED)]
    beside = Path(ref.place.file).parent if ref.place.file else None
    return context.catalogue.load(editions[-1] if editions else name, datetime.date.today(), ref.place, beside)


def layout_of(sheet: Sheet, context: Context) -> Layout:
    """Raises MetruleError if neither the sheet nor the context names a rule set."""
    if isinstance(context.rules, RuleSet):
        return Layout(sheet, context.rules, context.mapping)
    refs = [Scalar(context.rules, NOWHERE)] if context.rules else list(_named_rules(sheet, _opening(sheet), context))
    errors = []
    for ref in [*refs, *filter(None, [None if context.rules else context.mapping.rules])]:
        try:
            return Layout(sheet, _any_edition(ref, context), context.mapping)
        except MetruleError as error:
            errors.append(error)
    if context.others:
        return Layout(sheet, context.others[0], context.mapping)
    mend = suggestion("", [each.id for each in context.catalogue.listings])
    raise errors[0] if errors else RecordError(fault("record.no-rules", _whole(sheet), mend=mend))


def _whole(sheet: Sheet) -> Place:
    return Place(sheet.file, cell=sheet.name)


def plain_header(sheet: Sheet, context: Context) -> tuple[Header, RuleSet, int] | None:
    """The first table's header, a rule set that it fits and the line of its first row, if only titles are above it."""
    layout = layout_of(sheet, context)
    first = next(layout.parts(), None)
    return (first.header, layout.rules, first.number) if isinstance(first, Line) else None


@dataclass
class _Rows:
    """The rows of one record."""

    lines: list[Line] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


class _Reader:
    def __init__(self, layout: Layout, context: Context) -> None:
        self.layout = layout
        self.sheet = layout.sheet
        self.context = context
        self.pairs: list[Pair] = []
        self.shared: list[Line] = []
        self.inherited: dict[str, Scalar] = {}
        self._indexes: dict[tuple[Header, Target], int | None] = {}

    def index(self, header: Header, target: Target) -> int | None:
        if (header, target) not in self._indexes:
            columns = header.columns(self.layout.rules, None)
            self._indexes[header, target] = next((each.index for each in columns if each.target == target), None)
        return self._indexes[header, target]

    def parts(self) -> Iterator[tuple[Pair | Line, str | None]]:
        """Each part with its id, which is None unless it is a row of a table that has ids."""
        above: Line | None = None
        name = ""
        for part in self.layout.parts():
            if isinstance(part, Pair):
                yield part, None
                continue
            if above is None or above.header is not part.header:
                name = ""
            elif not DITTO_MARKS.isdisjoint(part.cells):
                cells = [text_at(above.cells, i) or c if c in DITTO_MARKS else c for i, c in enumerate(part.cells)]
                part = replace(part, cells=cells)
            above = part
            if (index := self.index(part.header, _ID)) is None:
                yield part, None
            elif (own := text_at(part.cells, index).strip()) == name or not self.is_summary(part):
                name = own or name
                yield part, name

    def is_summary(self, line: Line) -> bool:
        return is_summary(line, line.header.columns(self.layout.rules, None))

    def records(self) -> Iterator[Tree | MetruleError]:
        ends: dict[str, int] = {}
        for part, name in self.parts():
            if isinstance(part, Pair):
                self.pairs.append(part)
            elif name is not None:
                ends[name] = part.number
            elif len(self.shared) <= limits.RECORD_NODES:
                self.shared.append(part)
            if len(self.pairs) > limits.RECORD_NODES:
                raise RecordError(fault("record.too-large", _whole(self.sheet), limit=limits.RECORD_NODES))
        if ends:
            yield from map(self.record, self.gathered(ends))
        elif self.is_list_of_records():
            self.shared = []
            lines = (part for part, _ in self.parts() if isinstance(part, Line) and not self.is_summary(part))
            yield from (self.record(_Rows([line])) for line in lines)
        elif self.pairs or self.shared:
            yield self.record(_Rows())

    def is_list_of_records(self) -> bool:
        if len({line.header for line in self.shared}) != 1:
            return False
        columns = self.shared[0].header.columns(self.layout.rules, None)
        targets = [each.target for each in columns]
        lists = [target for target in targets if target.type == "numbers"]
        single = all(t.level == RECORD and t.kind != "member" for t in targets) and not any(c.fault for c in columns)
        return single and all(lists.count(each) > 1 for each in lists)

    def gathered(self, ends: dict[str, int]) -> Iterator[_Rows]:
        pending: dict[str, _Rows] = {}
        held, last, given, repeated, blank = 0, None, False, False, None
        for line, name in self.parts():
            if name is None or not isinstance(line, Line):
                continue
            index = self.index(line.header, _ID) or 0
            own = bool(text_at(line.cells, index))
            rows = pending.setdefault(name, _Rows())
            if name != last and last is not None and (blank and (repeated or not last)):
                doubt = fault("table.blank-between" if last else "table.no-id", blank, path="id")
                pending[last].faults.append(doubt)
                rows.faults += [doubt] if last else []
            repeated = name == last and (repeated or (own and given))
            blank = None if own else blank or self.sheet.place(line.number, index)
            while (first := next(iter(pending))) != name and ends[first] < line.number:
                held -= len(pending[first].lines)
                yield pending.pop(first)
            rows.lines.append(line)
            held, last, given = held + 1, name, own
            if held > limits.HELD_ROWS:
                place = pending[first].lines[0].number
                raise RecordError(fault("table.scattered", self.sheet.place(place, index), limit=limits.HELD_ROWS))
        yield from pending.values()

    def head(self, lines: Sequence[Line], place: Place) -> Mapping:
        """Just what chooses the rule set and the method."""
        head, mapping = Mapping({}, place), self.context.mapping
        for name, kind in _CHOOSERS.items():
            found = [
                (pair.values[0][1], self.sheet.place(pair.line, pair.values[0][0]))
                for pair in self.pairs
                if (known := self.layout.target(pair.label)) and known.path == name
            ]
            target = next(m.target for m in self.layout.names.meanings(name) if m.target.kind == kind)
            for line in lines:
                if not found and (index := self.index(line.header, target)) is not None and text_at(line.cells, index):
                    found.append((text_at(line.cells, index), self.sheet.place(line.number, index)))
            if found:
                text, at = found[0]
                text = text.day if isinstance(text, Number) and text.day else text.strip()
                head.put(name, Scalar(mapping.respelled(text, target), at), at)
        for name, default in (("rules", mapping.rules), ("method", mapping.method)):
            if isinstance(own := head.entries.get(name), Scalar):
                self.inherited[name] = own
            elif taken := self.inherited.get(name, default):
                head.put(name, taken, taken.place)
        return head

    def record(self, rows: _Rows) -> Tree | MetruleError:
        lines = [*rows.lines, *self.shared]
        first = lines[0].number if rows.lines or not self.pairs else self.pairs[0].line
        place = self.sheet.place(first, 0)
        if len(lines) > limits.RECORD_NODES:
            return RecordError(fault("record.too-large", place, limit=limits.RECORD_NODES))
        head = self.head(lines, place)
        try:
            choices = self.context.choices(head)
        except MetruleError as error:
            return error
        tree = min((self.grown(lines, head, *choice) for choice in choices), key=lambda tree: len(tree.faults))
        tree.faults += rows.faults
        return tree

    def grown(self, lines: Sequence[Line], head: Mapping, rules: RuleSet, method: Method) -> Mapping:
        grower = Grower(self.sheet, head.place, rules, method, self.context.mapping)
        for pair in self.pairs:
            grower.add_pair(pair)
        for header, own in groupby(lines, lambda line: line.header):
            grower.add_lines(header, list(own))
        for name in ("rules", "method"):
            if name in head.entries and name not in grower.root.entries:
                grower.root.put(name, head.entries[name], head.place_of(name))
        return grower.root


def record_starts(layout: Layout, context: Context) -> dict[str, int] | None:
    """The first line of each record, by id and in their order, if the sheet is nothing but one table with ids."""
    starts: dict[str, int] = {}
    header = None
    for part, name in _Reader(layout, context).parts():
        if name is None or not isinstance(part, Line) or part.header is not (header := header or part.header):
            return None
        starts.setdefault(name, part.number)
    return starts


def layout_records(layout: Layout, context: Context) -> Iterator[Tree | MetruleError]:
    return _Reader(layout, context).records()


def _holds_records(sheet: Sheet, context: Context, known: Iterable[RuleSet]) -> bool:
    """Whether a sheet is more than a cover or notes: it names its rules, or has figures and a field that takes them."""
    rows = _opening(sheet)
    if any(_named_rules(sheet, rows, context)):
        return True
    texts = {text for _, cells in rows for _, text in filled(cells)}
    targets = (m.target for rules in known for text in texts for m in context.mapping.meanings(text, names_of(rules)))
    return any(map(looks_numeric, texts)) and any(target.is_numeric for target in targets)


def workbook_records(sheets: Sequence[Sheet], context: Context) -> Iterator[Tree | MetruleError]:
    layouts: dict[str, Layout | MetruleError] = {}
    for sheet in sheets:
        try:
            layouts[sheet.name] = layout_of(sheet, context)
        except MetruleError as error:
            layouts[sheet.name] = error
    known = [each.rules for each in layouts.values() if isinstance(each, Layout)]
    chosen = [sheet for sheet in sheets if _holds_records(sheet, context, known)]
    # A lone header cannot name its rules, and is better called empty.
    for sheet in chosen or [sheet for sheet in sheets if len(_opening(sheet)) > (0 if known else 1)]:
        layout = layouts[sheet.name]
        try:
            yield from [layout] if isinstance(layout, MetruleError) else _Reader(layout, context).records()
        except MetruleError as error:
            yield error
