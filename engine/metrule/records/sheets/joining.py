"""Which parts of a workbook make one form, and which tables of a form are one test.

A sheet is cut into sections where a label comes again. A section goes on with the form before it, as a data sheet does
with its cover, unless it starts over: it names another instrument, or has its own labels and measures the same points.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, islice, pairwise

from metrule.base import limits
from metrule.expressions.nodes import RECORD
from metrule.records.cells import as_shown, text_at
from metrule.records.names import Target
from metrule.records.sheets.cutting.texts import is_blank, ordinal, word_in
from metrule.records.sheets.entries import agree
from metrule.records.sheets.headings import Column
from metrule.records.sheets.layout import Layout
from metrule.records.sheets.lookup import FIELDS, is_measured
from metrule.records.sheets.parts import Labelled, Line, Loose, Part, line_of
from metrule.records.sheets.table_rows import summary_of
from metrule.records.spellings import identity, unit_in, with_heading_unit
from metrule.rulesets.model import RuleSet

_IDENTITY = ("id", "about.serial")
_CHOOSERS = ("rules", "method")
# A page of a long record repeats a label or two. A form that starts over repeats more.
_LABELS_OF_A_FORM = 3


@dataclass
class Measured:
    """What tables hold: their fields, and row by row the keys of their outermost members."""

    fields: set[str] = field(default_factory=set)
    keys: list[Hashable] = field(default_factory=list)

    @classmethod
    def of(cls, lines: Sequence[Line], rules: RuleSet) -> Measured:
        found = cls()
        tellers = {(g.id, g.key) for method in rules.methods.values() for g in method.groups.values()}
        for header, own in groupby(lines, lambda line: line.header):
            columns = header.columns(rules, None)
            measured = [c for c in columns if is_measured(c.target) or c.target.type == "numbers"]
            keyed = [c for c in measured if c.target.kind == "member" or (c.target.level, c.target.name) in tellers]
            found.fields.update(c.target.path for c in measured if c not in keyed)
            outer = [c for c in keyed if c.target.kind != "member"] or [c for c in keyed if c.target.level == RECORD]
            keyed_lines = (line for line in own if outer and text_at(line.cells, outer[0].index))
            found.keys += [_key(line, outer[0]) for line in keyed_lines if not summary_of(line, columns)]
        return found

    def is_repeated_by(self, later: Measured) -> bool:
        """Whether the later tables measure the same things again. The last member may run on into them."""
        if self.fields.isdisjoint(later.fields):
            return False
        shared = set(self.keys) & set(later.keys)
        runs_on = shared == set(self.keys[-1:]) == set(later.keys[:1]) and len({*self.keys, *later.keys}) > 1
        return not (self.keys or later.keys) or (bool(shared) and not runs_on)


def _key(line: Line, column: Column) -> Hashable:
    text = text_at(line.cells, column.index)
    return identity(with_heading_unit(text, unit_in(text) or column.unit), column.target.input)


@dataclass
class Section:
    """`labels` are the fields of the record that it has labels or columns for, each with its first value."""

    layout: Layout
    parts: list[Part] = field(default_factory=list)
    labels: dict[Target, str] = field(default_factory=dict)
    ids: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        lines = [part for part in self.parts if isinstance(part, Line)]
        for part in (part for part in self.parts if isinstance(part, Labelled)):
            if target := _field_of(part, self.layout):
                self.labels[target] = self.labels.get(target) or _text_of(part)
        for header, own in groupby(lines, lambda line: line.header):
            columns = [c for c in header.columns(self.layout.rules, None) if _is_single(c.target)]
            rows = list(own)
            if named := [column for column in columns if column.target.path == "id"]:
                self.ids += filter(None, (as_shown(text_at(row.cells, named[0].index)).strip() for row in rows))
            else:
                self.labels |= {column.target: text_at(rows[0].cells, column.index) for column in columns}

    @cached_property
    def measured(self) -> Measured:
        return Measured.of([part for part in self.parts if isinstance(part, Line)], self.layout.rules)

    @property
    def has_readings(self) -> bool:
        return bool(self.ids or self.measured.fields)


def _is_single(target: Target) -> bool:
    return target.kind in FIELDS and target.level == RECORD and target.path != "about.remarks"


def _field_of(part: Labelled, layout: Layout) -> Target | None:
    target = None if part.group else layout.lookup.target(part.label.text)
    return target if target and _is_single(target) else None


def _text_of(part: Labelled) -> str:
    return " ".join(as_shown(value.text).strip() for value in part.values if not is_blank(value.text))


def sections(layout: Layout, parts: list[Part]) -> Iterator[Section]:
    start, seen, is_closed = 0, dict[Target, Labelled](), False
    if (whole := Section(layout, parts)).ids:
        yield whole
        return
    for position, part in enumerate(parts):
        if isinstance(part, Line):
            is_closed = is_closed or any(is_measured(c.target) for c in part.header.columns(layout.rules, None))
        elif isinstance(part, Loose):
            is_closed = is_closed or (part.is_title and bool(seen))
        elif target := _field_of(part, layout):
            first = seen.setdefault(target, part)
            is_other = target.path in _IDENTITY and len({_text_of(first), _text_of(part)} - {""}) > 1
            is_retest = first.caption != part.caption and word_in(part.caption, "tests")
            if first is not part and first.label.place.line != line_of(part) and (is_closed or is_other or is_retest):
                earliest = start if is_closed else parts.index(list(seen.values())[-1])
                cut = _same_opening(parts, position, start, layout) or _form_start(parts, position, earliest)
                yield Section(layout, parts[start:cut])
                start, is_closed = cut, False
                seen = {
                    t: p for p in parts[cut : position + 1] if isinstance(p, Labelled) and (t := _field_of(p, layout))
                }
    yield Section(layout, parts[start:])


def _opening(part: Part) -> Hashable:
    if isinstance(part, Line):
        return part.header.signature
    return (part.label.text, part.group) if isinstance(part, Labelled) else part.piece.text


def _same_opening(parts: Sequence[Part], position: int, start: int, layout: Layout) -> int:
    """Where a second copy of the form at `start` opens as that does, between its last readings and `position`."""
    found = 0
    for index in range(position, start, -1):
        part = parts[index]
        if isinstance(part, Line) and any(is_measured(c.target) for c in part.header.columns(layout.rules, None)):
            # What the first form has above its readings, the second must have above its own.
            own = list(map(_opening, parts[found : position + 1]))
            return found if found and own[-1] in map(_opening, parts[start : start + 2 * len(own)]) else 0
        if _opening(part) == _opening(parts[start]) and (not found or (isinstance(part, Line) and found == index + 1)):
            found = index
    return 0


def _form_start(parts: Sequence[Part], position: int, earliest: int) -> int:
    """A form starts at its title or after a blank row, if there is one between the last table and its first label."""
    start = position
    while start > earliest + 1 and line_of(parts[start - 1]) == line_of(parts[position]):
        start -= 1
    for index in range(start, earliest, -1):
        part, above = parts[index], parts[index - 1]
        if isinstance(part, Loose) and part.is_title:
            return index
        if line_of(part) > line_of(above) + 1 and not (isinstance(above, Loose) and above.is_title):
            return index
        if isinstance(above, Line):
            break
    return start


def _differing(form: Sequence[Section], section: Section) -> tuple[set[str], set[str]]:
    """The labels that come again in the section, and those of them that now have another value."""
    earlier = {target: text for each in reversed(form) for target, text in each.labels.items() if text}
    again = {target.path for each in form for target in each.labels if target in section.labels}
    texts = ((target, text) for target, text in section.labels.items() if text and target in earlier)
    return again, {target.path for target, text in texts if not agree(target, earlier[target], text)}


def _starts_over(form: Sequence[Section], section: Section, following: Section | None) -> bool:
    again, differing = _differing(form, section)
    if section.layout.rules is not form[-1].layout.rules or not differing.isdisjoint((*_IDENTITY, *_CHOOSERS)):
        return True
    tables = [each for each in form if each.has_readings]
    is_same = any(target.path in again and target.path in _IDENTITY and text for target, text in section.labels.items())
    is_whole = len(again) >= _LABELS_OF_A_FORM and any(section.labels.values())
    if tables and (section.ids or tables[-1].ids) and section.has_readings:
        return not _runs_on(tables[-1], section)
    if tables and section.has_readings:
        is_apart = is_whole or (section.layout is not tables[-1].layout and bool(section.labels or tables[-1].labels))
        is_again = any(each.measured.is_repeated_by(section.measured) for each in tables)
        return is_apart and (is_again or (bool(differing) and not is_same))
    if not is_whole:
        return False
    if tables:
        is_again = following is not None and any(each.measured.is_repeated_by(following.measured) for each in tables)
        return is_again or (bool(differing) and not is_same)
    is_copy = section.labels.keys() == form[-1].labels.keys()
    return is_copy or (bool(differing) and not is_same and 2 * len(again) > len(form[-1].labels))


def _runs_on(above: Section, section: Section) -> bool:
    """Whether a table of records goes on over the next sheet."""
    if section.layout.goes_on:
        return True
    if (
        not (above.ids and section.ids)
        or set(above.ids) & set(section.ids) != {above.ids[-1]}
        or above.ids[-1] != section.ids[0]
    ):
        return False
    ends = [Measured.of(_lines_of(each, above.ids[-1]), each.layout.rules) for each in (above, section)]
    return bool(ends[0].fields) and not ends[0].is_repeated_by(ends[1])


def _lines_of(section: Section, name: str) -> list[Line]:
    found, current = [], ""
    for line in (part for part in section.parts if isinstance(part, Line)):
        named = [c.index for c in line.header.columns(section.layout.rules, None) if c.target.path == "id"]
        current = (as_shown(text_at(line.cells, named[0])).strip() or current) if named else ""
        found += [line] if current == name else []
    return found


def forms(listed: Sequence[Section]) -> list[list[Section]]:
    """A cover on a sheet of its own serves each form after it that does not say otherwise. So do sheets at the end
    that have no field of the record, such as a list of standards.
    """
    found: list[list[Section]] = []
    for section, following in zip(listed, [*listed[1:], None], strict=False):
        if found and not _starts_over(found[-1], section, following):
            found[-1].append(section)
            continue
        covers = (
            _covers(found[-1], section) or _shared_head(found[-1], section) if found and section.has_readings else []
        )
        found.append([*covers, section])
    last = found[-1] if found else []
    for section in (
        each for each in last[1:] if each.layout is not last[0].layout and not (each.labels or each.has_readings)
    ):
        if not any(each.has_readings for each in last[last.index(section) :]):
            for form in found[:-1]:
                form += [section] if all(each.labels or each.has_readings for each in form[1:]) else []
    return found


def _shared_head(form: Sequence[Section], section: Section) -> list[Section]:
    """Further down a sheet, a table that only names its instrument has the labels at the top of the sheet."""
    first, layout = form[0], section.layout
    if first.layout is not layout or any(target.kind not in ("head", "about") for target in section.labels):
        return []
    own = (part for part in first.parts if isinstance(part, Line) and Measured.of([part], layout.rules).fields)
    named = (part for part in first.parts if isinstance(part, Labelled) and _field_of(part, layout) in section.labels)
    ends: list[Part] = [*islice(own, 1), *named]
    end = min(map(line_of, ends), default=limits.SHEET_ROWS)
    return [Section(layout, [part for part in first.parts if line_of(part) < end])]


def _covers(form: Sequence[Section], section: Section) -> list[Section]:
    covers: list[Section] = []
    for each in form:
        if each.has_readings:
            again, differing = _differing(covers, section)
            is_own_sheet = all(cover.layout is not each.layout for cover in covers)
            is_restated = len(again) >= _LABELS_OF_A_FORM and 2 * len(again) > len(
                [label for cover in covers for label in cover.labels]
            )
            return covers if is_own_sheet and not (differing or is_restated) else []
        covers.append(each)
    return []


def tests_apart(lines: Sequence[Line], rules: RuleSet) -> dict[str, list[Line]]:
    """One record's rows by the caption of their test. Tables under other captions that measure the same points again,
    or whose captions name tests such as forward and reverse, are never pooled.
    """
    if len({(line.sheet.name, line.caption, line.table) for line in lines}) < 2:
        return {"": list(lines)}
    tests: dict[str, list[Line]] = {}
    shared: list[Line] = []
    current = None
    for _, group in groupby(lines, lambda line: (line.sheet.name, line.caption, line.table, line.header.signature)):
        own = list(group)
        measured = Measured.of(own, rules)
        if not measured.fields and not measured.keys:
            shared += own
            continue
        current = known if (known := _test_of(own[0], tests)) is not None else current
        if current is None or _is_another(own[0], measured, tests[current][0], Measured.of(tests[current], rules)):
            sheets = {own[0].sheet.name} - {each[0].sheet.name for each in tests.values()}
            names = (own[0].caption, *sheets, f"{own[0].caption} ({len(tests) + 1})")
            current = next(name for name in names if name not in tests)
        tests.setdefault(current, []).extend(own)
    return {name: [*own, *shared] for name, own in tests.items()} if len(tests) > 1 else {"": list(lines)}


def table_measured_again(lines: Sequence[Line], rules: RuleSet) -> Line | None:
    """The first row of a table that gives a whole second set of runs under headings of its own."""
    if not lines or lines[0].table == lines[-1].table:
        return None
    tables = [list(own) for _, own in groupby(lines, lambda line: (line.sheet.name, line.table))]
    for (_, earlier), (own, later) in pairwise((own, Measured.of(own, rules)) for own in tables):
        if len(own) > len(set(later.keys)) > 1 and earlier.is_repeated_by(later):
            return own[0]
    return None


def _is_alike(line: Line, other: Line) -> bool:
    """Whether their captions name the same test."""
    if test := word_in(line.caption, "tests"):
        return test == word_in(other.caption, "tests")
    return (line.sheet.name, line.caption) == (other.sheet.name, other.caption)


def _has_other_bands(line: Line, other: Line) -> bool:
    """Whether their tables have the same headings under different bands, which then serve as captions."""
    leaves = ([path[-1].text for path in each.header.paths if path] for each in (line, other))
    return next(leaves) == next(leaves) and line.header.headings != other.header.headings


def _test_of(line: Line, tests: dict[str, list[Line]]) -> str | None:
    return next((name for name, own in reversed(tests.items()) if _is_alike(line, own[0])), None)


def _is_another(line: Line, measured: Measured, first: Line, earlier: Measured) -> bool:
    is_test, is_one_run_each = word_in(line.caption, "tests"), len(set(measured.keys)) == len(measured.keys)
    if _is_alike(line, first):
        # A caption such as "as found" does not reach over a whole second set of runs.
        return (
            (bool(is_test) or _has_other_bands(line, first))
            and not is_one_run_each
            and earlier.is_repeated_by(measured)
        )
    if is_test:
        return not earlier.fields.isdisjoint(measured.fields)
    return not (ordinal(line.caption) and is_one_run_each) and earlier.is_repeated_by(measured)
