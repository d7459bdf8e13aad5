"""The second stage begins: place a sheet's blocks in their setting, by what their words mean.

A caption gives the tables below it their units, their group or the name of their test. A label of a point, such as its
set value, becomes a column of the table that follows. A table of items and findings becomes labels with values.
"""

from __future__ import annotations

import heapq
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise

from metrule.base import limits
from metrule.base.faults import Place, RecordError, fault
from metrule.records.cells import Merged, Sheet, Struck, with_unit_cell
from metrule.records.context import Context
from metrule.records.marks import Use
from metrule.records.names import names_of
from metrule.records.sheets.captions import Captions
from metrule.records.sheets.cutting.blocks import Block, Caption, Headings, Pair, Piece, first_piece, pieces_of
from metrule.records.sheets.cutting.cutter import Cutter
from metrule.records.sheets.cutting.texts import (
    holds_figure,
    holds_labelled_figure,
    is_blank,
    is_figure,
    is_lone_unit,
    is_summary_word,
    ordinal,
    unnumbered,
    word_in,
)
from metrule.records.sheets.headings import Header
from metrule.records.sheets.item_tables import ItemTable
from metrule.records.sheets.list_columns import with_lists_sorted
from metrule.records.sheets.lookup import STANDARDS, Lookup, is_measured, level_of
from metrule.records.sheets.parts import Labelled, Line, Loose, Part, WholeTable
from metrule.records.sheets.pinned import Pinned, without_ignored
from metrule.records.sheets.tick_columns import with_ticks_read
from metrule.records.sheets.turned import Turner
from metrule.records.spellings import fits, unit_in
from metrule.records.words import folded
from metrule.rulesets.model import RuleSet

_Path = tuple[Piece, ...]


class Layout:
    """Reads a sheet with the names of all the methods of `rules`. It goes on with a table that is open `before` it."""

    def __init__(self, sheet: Sheet, rules: RuleSet, context: Context, before: Layout | None = None) -> None:
        self.sheet = without_ignored(sheet, context.mapping.ignored_cells, context.marks)
        self.rules = rules
        self.context = context
        self.lookup = Lookup(names_of(rules), context.mapping)
        self.before = before
        self.last: tuple[Headings, Captions] | None = None
        self.goes_on = False
        self.headers: dict[object, Header] = {}

    def parts(self) -> Iterator[Part]:
        return _Placer(self).parts()


def _line_of(block: Block | WholeTable) -> int:
    if isinstance(block, Pair | Caption):
        return first_piece(block).place.line
    return block[0] if isinstance(block, tuple) else block.line


class _Placer:
    """One pass down the sheet. `of_point` are the labels that describe the rows of the next table."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.sheet, self.lookup, self.marks = layout.sheet, layout.lookup, layout.context.marks
        self.carried = layout.before.last if layout.before else None
        self.captions = Captions(self.lookup, layout.rules, self.sheet.name)
        self.of_point: list[Pair] = []
        self.point_has_rows = False
        self.tables = 0

    def blocks(self) -> Iterable[Block | WholeTable]:
        pinned = Pinned(self.sheet, self.lookup, self.marks)
        cut = Cutter(pinned.rest, self.lookup, self.carried[0] if self.carried else None).blocks()
        cut = self.with_stray_words(cut)
        return heapq.merge(pinned.blocks, cut, key=_line_of) if pinned.blocks else cut

    def with_stray_words(self, blocks: Iterator[Block]) -> Iterator[Block]:
        """A band may hold a labelled figure, and headings without rows may have been labels. Neither is passed over."""
        for block, after in pairwise(chain(blocks, [None])):
            if isinstance(block, Headings):
                bands = dict.fromkeys(piece for path in block.paths for piece in path[:-1])
                yield from (
                    Caption(p) for p in bands if holds_labelled_figure(p.text) and not self.lookup.is_name(p.text)
                )
            yield from [block] if block else ()
            if isinstance(block, Headings) and not isinstance(after, tuple):
                pieces = dict.fromkeys(path[0] for path in block.paths if len(path) == 1)
                known = (self.lookup.is_name, holds_figure, is_lone_unit, is_summary_word)
                yield from (Caption(piece) for piece in pieces if not any(test(piece.text) for test in known))

    def parts(self) -> Iterator[Part]:
        waiting: list[Pair | Caption] = []
        headings, header, items = Headings(0, ()), None, None
        for block in self.blocks():
            if isinstance(block, Pair | Caption):
                waiting.append(block)
                if len(waiting) > limits.RECORD_NODES:
                    place = Place(self.sheet.file, cell=self.sheet.name)
                    raise RecordError(fault("record.too-large", place, limit=limits.RECORD_NODES))
                continue
            if isinstance(block, tuple) and items:
                waiting += items.blocks(block)
                continue
            if waiting:
                yield from self.placed(self.with_point_named(waiting, block))
                waiting, header = [], None
            if isinstance(block, Headings):
                self.captions.between_tables()
                headings, header, items = block, None, self.opened(block)
            elif isinstance(block, WholeTable):
                yield from self.whole(block)
            else:
                header = header or self.header(headings.line, headings.paths, headings.first_row)
                yield self.line(header, *block)
        yield from self.placed(waiting)
        yield from self.point_alone()

    def mark(self, piece: Piece, use: Use) -> None:
        for place in (piece.place, *piece.others):
            self.marks.add(place, use)

    def opened(self, headings: Headings) -> ItemTable | None:
        """Notes a table's headings. If it lists items with their findings, gives it as such."""
        self.tables += 1
        if self.carried and headings is self.carried[0]:
            self.captions.go_on_from(self.carried[1])
            self.layout.goes_on = True
        elif self.carried and self.tables == 1 and _texts(headings) == _texts(self.carried[0]):
            self.captions.units = self.captions.units or self.carried[1].units
        for piece in (piece for path in (*headings.paths, headings.legend) for piece in path):
            self.mark(piece, "heading")
        # A test may be named in a band, or in a caption that is merged down beside the rows.
        bands = (path if path and not self.lookup.is_name(path[-1].text) else path[:-1] for path in headings.paths)
        tests = {word_in(piece.text, "tests") for path in bands for piece in path} - {""}
        if len(tests) == 1:
            self.captions.take(tests.pop())
        if not (items := ItemTable.of(headings, self.sheet, self.lookup)):
            self.layout.last = headings, self.captions
        return items

    def with_point_named(self, blocks: list[Pair | Caption], table: Block | WholeTable) -> list[Pair | Caption]:
        """A figure alone above a table of runs, such as `1、120 m³/h`, is their set value if its unit says so."""
        last = blocks[-1]
        values = last.values if isinstance(last, Pair) else ()
        if (
            not isinstance(table, Headings)
            or len(values) > 1
            or any(self.is_teller(b) for b in blocks if isinstance(b, Pair))
        ):
            return blocks
        label = first_piece(last)
        figure, rest = (values[0], label.text) if values else _figure_among(label)
        unit = figure.unit or unit_in(figure.text)
        if not (unit and is_figure(figure.text)) or self.lookup.is_mapped(label.text):
            return blocks
        targets = [self.lookup.target(path[-1].text) for path in table.paths if path]
        is_named = not rest or ordinal(rest) or folded(rest) == "q" or self.is_teller(Pair(replace(label, text=rest)))
        if not is_named or any(self.is_teller(Pair(path[-1])) for path in table.paths if path):
            return blocks
        keys = {
            f"{item.per}.{item.field}"
            for method in self.layout.rules.methods.values()
            for item in method.inputs.values()
            if item.per in method.groups and method.groups[item.per].key == item.field and fits(unit, item)
            if any(t and t.level in method.groups and item.per in method.ancestry(t.level) for t in targets)
        }
        return [*blocks[:-1], Pair(replace(label, text=keys.pop()), (figure,))] if len(keys) == 1 else blocks

    def placed(self, blocks: Sequence[Pair | Caption]) -> Iterator[Part]:
        """The labels and captions between two tables."""
        self.captions.between_tables()
        blocks = list(with_lists_sorted(list(with_ticks_read(blocks, self.lookup)), self.lookup))
        found = list(Turner(self.sheet, self.lookup).turned(blocks))
        standards = self.of_standard(found)
        point_lines = {_line_of(block) for block in found if isinstance(block, Pair) and self.is_teller(block)}
        for index, block in enumerate(found):
            if isinstance(block, WholeTable):
                yield from self.whole(block)
            elif index in standards and isinstance(block, Pair):
                self.captions.group = ""
                yield Labelled(block.label, block.values, STANDARDS)
            elif isinstance(block, Pair) and (own := self.as_point_label(block, point_lines)):
                yield from self.add_to_point(own)
            else:
                if self.point_has_rows and self.starts_form(block):
                    yield from self.point_alone()
                after = found[index + 1] if index + 1 < len(found) else None
                yield from self.other(block, after is not None and _line_of(after) == _line_of(block))

    def of_standard(self, blocks: Sequence[Pair | Caption | WholeTable]) -> set[int]:
        """Which are labels of a standard. A caption or a blank row ends them."""
        found: set[int] = set()
        run: list[tuple[int, Pair]] = []
        is_captioned, last = False, 0
        for index, block in [*enumerate(blocks), (0, None)]:
            named = first_piece(block).text if isinstance(block, Pair | Caption) else ""
            is_pair = isinstance(block, Pair) and bool(block.values or self.lookup.group_named(named) != STANDARDS)
            if not is_pair or (block and run and _line_of(block) > last + 1):
                labels = [(pair.label.text, _line_of(pair)) for _, pair in run]
                found.update(run[position][0] for position in self.lookup.of_standard(labels, is_captioned))
                run, is_captioned = [], not is_pair and self.lookup.group_named(named) == STANDARDS
            if is_pair and isinstance(block, Pair):
                run.append((index, block))
                last = _line_of(block)
        return found

    def other(self, block: Pair | Caption, has_more: bool) -> Iterator[Part]:
        piece = first_piece(block)
        if isinstance(block, Pair) and self.is_own_title(block):
            block = Caption(piece)
        if isinstance(piece.text, Struck):
            yield Loose(piece)
        elif units := self.captions.units_in(block):
            for each in (piece, *(block.values if isinstance(block, Pair) else ())):
                self.mark(each, "heading")
            self.captions.take(piece.text, gives_units=True)
            yield Loose(piece, units=units)
        elif isinstance(block, Pair):
            self.captions.take_pair(block)
            yield Labelled(piece, block.values, caption=self.captions.caption, units=self.captions.units_of_labels)
        elif has_more and ordinal(piece.text) and piece.text.strip().isdigit():
            self.mark(piece, "furniture")
        elif use := self.captions.take(piece.text, block.is_comment):
            self.mark(piece, use)
            yield from [Loose(piece, is_title=True)] if self.captions.is_title(piece.text) else ()
        else:
            yield Loose(piece)

    def is_own_title(self, pair: Pair) -> bool:
        """The title of the rules may hold a colon."""
        rules, text = self.layout.rules, folded("".join(piece.text for piece in pieces_of([pair])))
        is_one_cell = all(value.place == pair.label.place for value in pair.values)
        is_titled = any(folded(title) in text for title in rules.title.spellings)
        return is_one_cell and is_titled and pair.label.text.startswith(rules.code)

    def starts_form(self, block: Pair | Caption) -> bool:
        target = self.lookup.target(text := first_piece(block).text)
        return self.captions.is_title(text) or bool(target and target.path in ("id", "about.serial"))

    def is_teller(self, pair: Pair) -> bool:
        target = self.lookup.target(pair.label.text)
        keys = {(g.id, g.key) for method in self.layout.rules.methods.values() for g in method.groups.values()}
        return bool(target and is_measured(target) and (target.kind == "member" or (target.level, target.name) in keys))

    def as_point_label(self, pair: Pair, point_lines: set[int]) -> Pair | None:
        """The pair as columns for the table below, if it describes a point. A run's own field needs a named point."""
        meanings = self.lookup.of_label(pair.label.text)
        if meanings and pair.label.place.line in point_lines:
            # Beside the name of a point, a word that could be the record's or a run's is the run's.
            alike = (m for m in self.lookup.meanings(pair.label.text) if m.rank == meanings[0].rank)
            meanings = [meaning for meaning in alike if is_measured(meaning.target)] or meanings
        if not meanings or not is_measured(target := meanings[0].target):
            return None
        groups = [
            each.groups[level_of(target)]
            for each in self.layout.rules.methods.values()
            if level_of(target) in each.groups
        ]
        is_outer = any(group.key for group in groups)
        if values := tuple(value for value in pair.values if not is_blank(value.text)):
            is_usable = is_outer or (bool(point_lines) and target.kind != "member")
            return replace(pair, values=values) if is_usable and len(values) == len(pair.values) else None
        if meanings[0].number and is_outer and self.is_teller(pair):
            return Pair(replace(pair.label, text=level_of(target)), (Piece(str(meanings[0].number), pair.label.place),))
        return None

    def add_to_point(self, pair: Pair) -> Iterator[Part]:
        target = self.lookup.target(pair.label.text)
        if self.point_has_rows or any(self.lookup.target(each.label.text) == target for each in self.of_point):
            yield from self.point_alone()
        self.of_point.append(pair)

    def point_alone(self) -> Iterator[Part]:
        """Ends the point. Labels that no table followed are a row by themselves, if they say which point it is."""
        if not self.point_has_rows and any(map(self.is_teller, self.of_point)):
            number = self.of_point[0].label.place.line
            yield self.line(self.header(number, (), ()), number, ())
        elif not self.point_has_rows:
            yield from (Labelled(pair.label, pair.values) for pair in self.of_point)
        self.of_point, self.point_has_rows = [], False

    def whole(self, table: WholeTable) -> Iterator[Line]:
        for piece in (piece for path in table.paths for piece in path):
            self.mark(piece, "heading")
        width = len(table.paths)
        rows = [
            [with_unit_cell(row[i].text, row[i].unit) if i in row else "" for i in range(width)] for row in table.rows
        ]
        header = self.header(table.line, table.paths, rows[0] if rows else ())
        for cells, row in zip(rows, table.rows, strict=True):
            for place in (place for piece in row.values() for place in piece.others):
                self.marks.add(place, "heading")
            first = next(iter(row.values())).place
            places = {index: row[index].place if index in row else first for index in range(width)}
            yield self.line(header, first.line, cells, places)

    def header(self, line: int, paths: Sequence[_Path], first_row: Sequence[str]) -> Header:
        """Headings that come again are the same header, so that their rows are one table."""
        header = self.header_of(line, paths, first_row)
        if not self.of_point or (
            paths and not any(is_measured(c.target) for c in header.columns(self.layout.rules, None))
        ):
            return header
        own = {column.target for column in header.columns(self.layout.rules, None)}
        if self.point_has_rows and any(self.lookup.target(pair.label.text) in own for pair in self.of_point):
            self.of_point, self.point_has_rows = [], False
            return header
        labels = [(self.as_heading(pair),) for pair in self.of_point for _ in pair.values]
        values = [with_unit_cell(value.text, value.unit) for pair in self.of_point for value in pair.values]
        header = self.header_of(line, [*paths, *labels], [*_padded(first_row, len(paths)), *values])
        header.borrowed = len(labels)
        return header

    def as_heading(self, pair: Pair) -> Piece:
        """Without the number of `Point 2`, which would number its runs."""
        self.mark(pair.label, "heading")
        meaning = self.lookup.of_label(pair.label.text)[0]
        name = level_of(meaning.target) if meaning.target.kind == "member" else meaning.target.path
        text, unit = (name, meaning.unit) if meaning.number else (pair.label.text, "")
        return replace(pair.label, text=f"{text} ({pair.label.unit or unit})".removesuffix(" ()"))

    def header_of(self, line: int, paths: Sequence[_Path], first_row: Sequence[str]) -> Header:
        group, units = self.captions.group, self.captions.units
        headings = tuple(" ".join(piece.text for piece in path) for path in paths)
        known, key = self.layout.headers, (headings, units, group)
        if key not in known:
            known[key] = Header(self.sheet, line, headings, self.lookup.mapping, paths, first_row, group, units)
        return known[key]

    def line(self, header: Header, number: int, cells: Sequence[str], places: dict[int, Place] | None = None) -> Line:
        self.captions.has_rows = True
        if header.borrowed:
            width = len(header.headings) - header.borrowed
            values = [value for pair in self.of_point for value in pair.values]
            beyond = {index + len(values): self.sheet.place(number, index) for index in range(width, len(cells))}
            places = (places or {}) | beyond | {width + index: value.place for index, value in enumerate(values)}
            borrowed = [self.borrowed(value, width + index) for index, value in enumerate(values)]
            cells, self.point_has_rows = [*_padded(cells, width), *borrowed, *cells[width:]], True
        return Line(header, number, cells, self.sheet, self.captions.caption, places, self.tables)

    def borrowed(self, value: Piece, index: int) -> str:
        """The first row has the value, and the others are covered by it as by a merged cell."""
        for place in value.others:
            self.marks.add(place, "heading")
        text = with_unit_cell(value.text, value.unit)
        if not self.point_has_rows:
            return text
        cover = Merged()
        cover.source, cover.line, cover.column = text, limits.SHEET_ROWS, index
        return cover


def _figure_among(piece: Piece) -> tuple[Piece, str]:
    """The figure with its unit in `1、120 m³/h`, `Q=120 m³/h` or `120 m³/h 流量点`, and the other words."""
    match = re.fullmatch(r"(\D*?)[=＝\s]*([0-9][0-9.]*\s*[A-Za-z][!-~³]*)\s*(\D*)", unnumbered(piece.text)[:80])
    return (replace(piece, text=match[2]), (match[1] + match[3]).strip()) if match else (piece, "")


def _texts(headings: Headings) -> list[list[str]]:
    return [[piece.text for piece in path] for path in headings.paths]


def _padded(cells: Sequence[str], width: int) -> list[str]:
    return [*cells[:width], *[""] * (width - len(cells))]
