"""Sheets to the trees of their records.

How rows make records (`joining` says how sheets make forms, and `grouping` how rows make members):

1. The `id` column tells records apart, by its text without surrounding spaces. One id's rows make one record wherever
   in the form they are. Records keep the order of their first rows.
2. A blank id means "as above". Where the id is otherwise repeated row by row, a blank between two records is a fault.
3. Labels with values, and tables without an `id` column, belong to every record of the form.
4. A form without an `id` column is one record, unless its only table has nothing but single fields of the record:
   then each row is one.
5. A record without `rules` or `method` in its own rows takes those of the record above. No other field passes down.

Text is read twice, first to learn where each record ends, so only unfinished records are held in memory.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, islice

from metrule.base import limits
from metrule.base.faults import Fault, MetruleError, Place, RecordError, fault
from metrule.base.tree import Mapping, Scalar, Tree
from metrule.expressions.nodes import RECORD
from metrule.records.asides import cell_name
from metrule.records.cells import Number, Sheet, as_shown, text_at
from metrule.records.context import Context
from metrule.records.names import Target, names_of
from metrule.records.sheets.cutting.texts import holds_figure, is_negative
from metrule.records.sheets.entries import Entries
from metrule.records.sheets.grouping import TableBinder
from metrule.records.sheets.headings import Header
from metrule.records.sheets.joining import Section, forms, sections, table_measured_again, tests_apart
from metrule.records.sheets.labelled import LabelBinder
from metrule.records.sheets.layout import Layout
from metrule.records.sheets.lookup import FIELDS, Lookup
from metrule.records.sheets.named_rules import any_rules, opening, own_rules
from metrule.records.sheets.parts import Labelled, Line, Loose, Part
from metrule.records.sheets.side_by_side import halves
from metrule.records.sheets.table_rows import summary_of
from metrule.records.spellings import DITTO_MARKS, ticked
from metrule.rulesets.model import Method, RuleSet

_ID = Target("head", RECORD, "id")
_CHOOSERS = {"rules": "head", "method": "head", "date": "input"}
_MOST_ROWS_OF_A_FORM = 2000


@dataclass
class _Rows:
    """The rows of one record."""

    lines: list[Line] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


class _Reader:
    """Reads one form. `inherited` are the rules and method of the record above."""

    def __init__(self, layout: Layout, source: Callable[[], Iterable[Part]], inherited: dict[str, Scalar]) -> None:
        self.layout = layout
        self.context = layout.context
        self.source = source
        self.inherited = inherited
        self.labels: list[Labelled | Loose] = []
        self.shared: list[Line] = []
        self._indexes: dict[tuple[Header, Target], int | None] = {}

    def index(self, header: Header, target: Target) -> int | None:
        if (header, target) not in self._indexes:
            columns = header.columns(self.layout.rules, None)
            self._indexes[header, target] = next((each.index for each in columns if each.target == target), None)
        return self._indexes[header, target]

    def parts(self) -> Iterator[tuple[Part, str | None]]:
        """Each part with its id, which is None unless it is a row of a table that has ids."""
        above: Line | None = None
        name = ""
        for part in self.source():
            if not isinstance(part, Line):
                yield part, None
                continue
            if above is None or (above.header is not part.header and above.header.signature != part.header.signature):
                name = ""
            elif not DITTO_MARKS.isdisjoint(part.cells):
                cells = [text_at(above.cells, i) or c if c in DITTO_MARKS else c for i, c in enumerate(part.cells)]
                part = replace(part, cells=cells)
            above = part
            if (index := self.index(part.header, _ID)) is None:
                yield part, None
                continue
            own = as_shown(text_at(part.cells, index)).strip()
            name = own if own and own != name and not (name and self.is_summary(part)) else name
            yield part, name

    def is_summary(self, line: Line) -> bool:
        return bool(summary_of(line, line.header.columns(self.layout.rules, None)))

    def records(self) -> Iterator[Tree | MetruleError]:
        ends: dict[str, int] = {}
        for position, (part, name) in enumerate(self.parts()):
            if not isinstance(part, Line):
                self.labels.append(part)
            elif name is not None:
                ends[name] = position
            elif len(self.shared) <= limits.RECORD_NODES:
                self.shared.append(part)
            if len(self.labels) > limits.RECORD_NODES:
                place = Place(self.layout.sheet.file, cell=self.layout.sheet.name)
                raise RecordError(fault("record.too-large", place, limit=limits.RECORD_NODES))
        if ends:
            listed: Iterable[_Rows] = self.gathered(ends)
        elif self.is_list_of_records():
            self.shared = []
            listed = self.row_by_row()
        else:
            listed = [_Rows()] if self.shared or any(isinstance(each, Labelled) for each in self.labels) else []
        for rows in listed:
            tests = tests_apart([*rows.lines, *self.shared], self.layout.rules)
            yield from (self.record(rows, lines, test, list(tests)) for test, lines in tests.items())

    def is_list_of_records(self) -> bool:
        if len({line.header.signature for line in self.shared}) != 1:
            return False
        columns = self.shared[0].header.columns(self.layout.rules, None)
        targets = [each.target for each in columns]
        lists = [target for target in targets if target.type == "numbers"]
        single = all(t.level == RECORD and t.kind != "member" for t in targets) and not any(c.fault for c in columns)
        return single and any(t.kind in FIELDS for t in targets) and all(lists.count(each) > 1 for each in lists)

    def row_by_row(self) -> Iterator[_Rows]:
        """A row of totals is kept with the record above it, where it is accounted for."""
        rows = _Rows()
        for line in (part for part, _ in self.parts() if isinstance(part, Line)):
            if rows.lines and not self.is_summary(line):
                yield rows
                rows = _Rows()
            rows.lines.append(line)
        yield rows

    def gathered(self, ends: dict[str, int]) -> Iterator[_Rows]:
        pending: dict[str, _Rows] = {}
        held, last, given, repeated, blank = 0, None, False, False, None
        for position, (line, name) in enumerate(self.parts()):
            if name is None or not isinstance(line, Line):
                continue
            index = self.index(line.header, _ID) or 0
            rows = pending.setdefault(name, _Rows())
            if not (own := bool(text_at(line.cells, index))) and self.is_summary(line):
                rows.lines.append(line)
                held += 1
                continue
            if name != last and last is not None and (blank and (repeated or not last)):
                doubt = fault("table.blank-between" if last else "table.no-id", blank, path="id")
                pending[last].faults.append(doubt)
                rows.faults += [doubt] if last else []
            repeated = name == last and (repeated or (own and given))
            blank = None if own else blank or line.place(index)
            while (first := next(iter(pending))) != name and ends[first] < position:
                held -= len(pending[first].lines)
                yield pending.pop(first)
            rows.lines.append(line)
            held, last, given = held + 1, name, own
            if held > limits.HELD_ROWS:
                raise RecordError(
                    fault("table.scattered", pending[first].lines[0].place(index), limit=limits.HELD_ROWS)
                )
        yield from pending.values()

    def head(self, lines: Sequence[Line], place: Place) -> Mapping:
        """Just what chooses the rule set and the method."""
        head, mapping, lookup = Mapping({}, place), self.context.mapping, self.layout.lookup
        pairs = [each for each in self.labels if isinstance(each, Labelled) and each.values]
        for name, kind in _CHOOSERS.items():
            target = next(m.target for m in lookup.names.meanings(name) if m.target.kind == kind)
            found = [(p.values[0].text, p.values[0].place) for p in pairs if lookup.target(p.label.text) == target]
            for line in lines:
                if not found and (index := self.index(line.header, target)) is not None and text_at(line.cells, index):
                    found.append((text_at(line.cells, index), line.place(index)))
            if found:
                text, at = found[0]
                text = text.day if isinstance(text, Number) and text.day else ticked(text.strip())
                head.put(name, Scalar(mapping.respelled(text, target), at), at)
        for name, default in (("rules", mapping.rules), ("method", mapping.method)):
            if isinstance(own := head.entries.get(name), Scalar):
                self.inherited[name] = own
            elif taken := self.inherited.get(name, default):
                head.put(name, taken, taken.place)
        return head

    def record(self, rows: _Rows, lines: Sequence[Line], test: str, tests: Sequence[str]) -> Tree | MetruleError:
        labels = [each.label.place for each in self.labels if isinstance(each, Labelled) and each.values]
        place = (
            lines[0].place(0)
            if lines and (rows.lines or len(tests) > 1 or not labels)
            else _row_of(labels, self.layout.sheet)
        )
        if len(lines) > limits.RECORD_NODES:
            return RecordError(fault("record.too-large", place, limit=limits.RECORD_NODES))
        head = self.head(lines, place)
        try:
            choices = self.context.choices(head)
        except MetruleError as error:
            return error
        # What the lab concludes below one test's table is said of that test.
        own = [each for each in self.labels if not self.is_result_of(each, set(tests) - {test})]
        trees = (self.grown(own, lines, head, *choice, test if len(tests) > 1 else None) for choice in choices)
        tree = min(trees, key=lambda tree: len(tree.faults))
        tree.faults += rows.faults
        return tree

    def is_result_of(self, part: Labelled | Loose, tests: set[str]) -> bool:
        target = (
            self.layout.lookup.target(part.label.text) if isinstance(part, Labelled) and part.caption in tests else None
        )
        return target is not None and target.kind == "computed"

    def grown(
        self,
        labels: Sequence[Labelled | Loose],
        lines: Sequence[Line],
        head: Mapping,
        rules: RuleSet,
        method: Method,
        test: str | None,
    ) -> Mapping:
        entries = Entries(head.place, method, Lookup(names_of(rules, method), self.context.mapping), self.context.marks)
        binder = LabelBinder(
            entries, rules, [unit for each in labels if isinstance(each, Loose) for unit in each.units]
        )
        for each in labels:
            binder.add_loose(each) if isinstance(each, Loose) else binder.add_labelled(each)
        tables = [list(own) for _, own in groupby(lines, lambda line: line.header.signature)]
        for each in (each for each in labels if isinstance(each, Loose)):
            binder.check_units(each, [own[0].header for own in tables])
        given: dict[str, set[str]] = {}
        # A table of the lab's results follows the members that the others make.
        for own in sorted(
            tables, key=lambda own: not any(c.target.kind in FIELDS for c in own[0].header.columns(rules, method))
        ):
            TableBinder(entries, own[0].header.columns(rules, method), given).add(own)
        binder.close()
        for header in dict.fromkeys(line.header for line in lines):
            if header.is_carried:
                entries.account.note("goes-on", header.sheet.name)
        if again := table_measured_again(lines, self.layout.rules):
            entries.account.note("pooled", cell_name(again.place(0)))
        if test is not None:
            entries.account.note_cell("test", lines[0].place(0), test)
            if isinstance(own_id := entries.root.entries.get("id"), Scalar):
                own_id.text = f"{own_id.text} {test}".strip()
        root = entries.close()
        for name in (name for name in ("rules", "method") if name in head.entries and name not in root.entries):
            root.put(name, head.entries[name], head.place_of(name))
        return root


def _row_of(places: Sequence[Place], sheet: Sheet) -> Place:
    name = places[0].cell.rpartition("!")[0] if places else sheet.name
    return replace(sheet, name=name).place(places[0].line if places else 1, 0)


def _is_harmless(part: Part) -> bool:
    """Whether it can change no verdict."""
    return isinstance(part, Loose) and not (part.units or holds_figure(part.piece.text) or is_negative(part.piece.text))


def plain_header(sheet: Sheet, context: Context) -> tuple[Header, RuleSet, int] | None:
    """The first table's header, a rule set that it fits and the line of its first row, if only titles are above it."""
    layout = Layout(sheet, own_rules(sheet, context) or any_rules(sheet, context), context)
    first = next((part for part in layout.parts() if not _is_harmless(part)), None)
    is_plain = isinstance(first, Line) and not (context.mapping.pins or context.mapping.ignored_cells or first.places)
    return (first.header, layout.rules, first.number) if isinstance(first, Line) and is_plain else None


def record_starts(layout: Layout) -> dict[str, int] | None:
    """The first line of each record, by id and in their order, if the sheet is nothing but one table with ids."""
    starts: dict[str, int] = {}
    first = None
    for part, name in _Reader(layout, layout.parts, {}).parts():
        if _is_harmless(part):
            continue
        if name is None or not isinstance(part, Line):
            return None
        first = first or part
        if (part.header, part.caption) != (first.header, first.caption):
            return None
        starts.setdefault(name, part.number)
    return starts


def layout_records(layout: Layout) -> Iterator[Tree | MetruleError]:
    return _Reader(layout, layout.parts, {}).records()


def _layouts(sheets: Sequence[Sheet], context: Context) -> Iterator[Layout | MetruleError]:
    """A sheet that names no rules has those of the sheet before it, or else of the first that names any."""
    named: list[RuleSet | MetruleError | None] = []
    for sheet in sheets:
        try:
            named.append(own_rules(sheet, context))
        except MetruleError as error:
            named.append(error)
    rules = next((each for each in named if each), None) or any_rules(sheets[0], context)
    before = None
    for sheet, own in zip(sheets, named, strict=True):
        if isinstance(rules := own or rules, MetruleError):
            yield from [rules] if own else []
            continue
        for half in halves(sheet, Lookup(names_of(rules), context.mapping)):
            yield (before := Layout(half, rules, context, before if before and before.rules is rules else None))


def workbook_records(sheets: Sequence[Sheet], context: Context) -> Iterator[Tree | MetruleError]:
    sheets = [sheet for sheet in sheets if opening(sheet)]
    # A lone header cannot name its rules, and is better called empty.
    if not sheets or (len(sheets) == len(opening(sheets[0])) == 1 and not (context.rules or context.mapping.rules)):
        return
    listed: list[Section] = []
    for layout in _layouts(sheets, context):
        if isinstance(layout, MetruleError):
            yield layout
            continue
        parts = list(layout.parts() if layout.sheet.name else islice(layout.parts(), _MOST_ROWS_OF_A_FORM))
        if not layout.sheet.name and len(parts) == _MOST_ROWS_OF_A_FORM:
            yield from layout_records(layout)
        else:
            listed += sections(layout, parts)
    inherited: dict[str, Scalar] = {}
    for form in forms(listed):
        parts = [part for section in form for part in section.parts]
        try:
            yield from _Reader(form[0].layout, parts.__iter__, inherited).records()
        except MetruleError as error:
            yield error
