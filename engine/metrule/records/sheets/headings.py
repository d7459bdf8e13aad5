"""A table's headings to its columns: for each, the field, its level and the unit of its figures."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from metrule.base.faults import Fault, Place, fault, nearest, shortened
from metrule.base.wording import Text, joined, say
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import UnitError, reading_unit
from metrule.records.cells import Sheet, text_at
from metrule.records.mapping import LabMapping
from metrule.records.names import CONCLUSION, FURNITURE, IGNORED, OTHER_RESULT, Meaning, Names, Target, names_of
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import is_blank, is_lone_unit, ordinal, statistic, word_in
from metrule.records.sheets.lookup import FIELDS, STANDARDS, Lookup, is_general, is_measured, level_of
from metrule.records.spellings import fits, narrow, unit_error, unit_in, without_datum
from metrule.records.words import folded, folded_words, unbracketed
from metrule.rulesets.model import Group, Input, Method, RuleSet

_TRAILING_UNIT = re.compile(r"(.+?)\s*(?:[(\[]([^()]*(?:\([^()]*\))?)[)\]]|/(.+))", re.DOTALL)
_UNIT_AFTER_SPACE = re.compile(r"(.*[^\s/])\s+([^\s(\[/]+/\S+)", re.DOTALL)
# Such as qmax or 50 %: a name for a point, where its set value might stand.
_NAMED_POINT = re.compile(r"(?i)m(ax|in)\s*$(?<!/min)(?<![0-9 ]min)|%\s*$|^\s*q[0-9t]\s*$")
UNIT = Target("unit")


@dataclass(frozen=True)
class Column:
    """`index` counts from zero. `unit` is empty when figures are in the field's own unit.

    A column with a `fault` has no meaning, and the fault befalls each record that has anything in it. `values` are
    those that a computed column may hold, and `statistic` is what it takes of the columns of the field `sample`, or
    else of those before it. `also` are the inputs that its text may give besides.
    """

    index: int
    target: Target = IGNORED
    unit: str = ""
    number: int | None = None
    fault: Fault | None = None
    heading: str = ""
    states_unit: bool = False
    values: tuple[str, ...] = ()
    statistic: str = ""
    sample: Target | None = None
    also: tuple[Input, ...] = ()

    @cached_property
    def takes_digits(self) -> bool:
        """Whether bare digits in it are a figure of its field as they stand."""
        return self.target.kind == "input" and self.target.is_numeric and not self.unit


def is_printed(heading: str) -> bool:
    """Whether what stands under this heading of furniture is the form's own, and says nothing of the instrument."""
    return not any(folded(heading) in folded_words(key) for key in ("item", "finding"))


def split_unit(text: str) -> tuple[str, str]:
    if (after := _UNIT_AFTER_SPACE.fullmatch(narrow(text))) and is_lone_unit(after[2]):
        return after[1], after[2]
    match = _TRAILING_UNIT.fullmatch(narrow(text))
    unit = (match[2] or match[3] or "").strip() if match else ""
    return (match[1], unbracketed(unit)) if match and is_lone_unit(unit) else (text, "")


@dataclass(eq=False)
class Header:
    """The headings of one table, from `line` down. `paths` has each column's from the top, if there are several.

    A caption may have named its `group` or its `units`. `first_row` shows the units that stand in cells. The last
    `borrowed` columns hold labels from above the table.
    """

    sheet: Sheet
    line: int
    headings: Sequence[str]
    mapping: LabMapping
    paths: Sequence[tuple[Piece, ...]] = ()
    first_row: Sequence[str] = ()
    group: str = ""
    units: tuple[str, ...] = ()
    borrowed: int = 0
    _resolved: dict[tuple[str, str], tuple[Column, ...]] = field(default_factory=dict)

    def columns(self, rules: RuleSet, method: Method | None) -> tuple[Column, ...]:
        """One for each heading. Records of several methods may share a table, so the method is asked for."""
        key = rules.digest, method.id if method else ""
        if key not in self._resolved:
            self._resolved[key] = _Resolver(self, rules, method).columns()
        return self._resolved[key]

    @cached_property
    def signature(self) -> Hashable:
        """Equal for headings that come again, whose rows go on with one table."""
        return tuple(self.headings), self.group, self.units

    @property
    def is_carried(self) -> bool:
        """Whether the headings stand on an earlier sheet."""
        cells = (piece.place.cell for path in self.paths for piece in path)
        return any(cell and cell.rpartition("!")[0] != self.sheet.name for cell in cells)

    def is_bare(self, column: Column) -> bool:
        """Whether neither its heading nor its cells give the column a unit."""
        row = self.first_row
        return not (
            column.states_unit or unit_in(text_at(row, column.index)) or is_lone_unit(text_at(row, column.index + 1))
        )

    def path(self, index: int) -> list[str]:
        return [piece.text for piece in self.paths[index]] if self.paths else list(filter(None, [self.headings[index]]))

    def place(self, index: int) -> Place:
        return self.paths[index][-1].place if self.paths and self.paths[index] else self.sheet.place(self.line, index)


class _Resolver:
    def __init__(self, header: Header, rules: RuleSet, method: Method | None) -> None:
        self.header = header
        self.lookup = Lookup(names_of(rules, method), header.mapping)
        self.methods = [method] if method else list(rules.methods.values())
        self.method = method
        self.indexes = range(len(header.headings))

    def columns(self) -> tuple[Column, ...]:
        found = [self.meanings(self.header.path(index), self.header.group) for index in self.indexes]
        for index in self.indexes[1:]:
            # A heading that was merged over a list's columns is saved as text in the first of them.
            is_list = any(m.target.type == "numbers" for m in found[index - 1][:1])
            found[index] = found[index - 1] if is_list and not self.header.path(index) else found[index]
        if standards := self.of_standard(found):
            found = [self.in_standards(index, found[index], standards) for index in self.indexes]
        found = [self.by_unit(index, each) for index, each in enumerate(found)]
        certain = [{level_of(m.target) for m in each if m.target.kind in (*FIELDS[:4], "member")} for each in found]
        levels = {level for each in certain if len(each) == 1 for level in each}
        return tuple(self.with_tests_apart([self.column(index, found[index], levels) for index in self.indexes]))

    def meanings(self, path: list[str], group: str) -> Sequence[Meaning]:
        """Bands above a heading may complete its name, number it or give its unit."""
        if len(path) < 2:
            return self.lookup.meanings(path[0], group) if path else ()
        units = [unbracketed(narrow(text)) for text in path[1:] if is_lone_unit(text) and not self.lookup.is_name(text)]
        number = next(filter(None, map(ordinal, path)), None)
        plain = (text for text in path if not (ordinal(text) or is_blank(text) or folded(text) in folded_words("unit")))
        *bands, leaf = [text for text in plain if unbracketed(narrow(text)) not in units] or [path[0]]
        stems, band_units = [split_unit(band)[0] for band in bands], [split_unit(band)[1] for band in reversed(bands)]
        if not group and any(self.lookup.group_named(stem) == STANDARDS for stem in stems):
            group = STANDARDS
        leaf_stem, leaf_unit = split_unit(leaf)
        whole = [" ".join([*stems[start:], leaf]) for start in range(len(stems))]
        turned = [f"{leaf_stem} {stem} ({leaf_unit})".removesuffix(" ()") for stem in stems[-1:]]
        found = next(filter(None, (self.lookup.meanings(text, group) for text in (*whole, leaf, *turned))), ())
        if not found and any(self.lookup.target(stem) in (CONCLUSION, OTHER_RESULT) for stem in stems):
            return [Meaning(OTHER_RESULT)]
        return [_completed(meaning, "".join(units[-1:]), band_units, number) for meaning in found]

    def of_standard(self, found: Sequence[Sequence[Meaning]]) -> set[int]:
        """The columns that describe a standard."""
        targets = [each[0].target for each in found if each]
        is_mixed = any(is_measured(target) or target.path == "id" for target in targets)
        leaves = ["".join(self.header.path(index)[-1:]) for index in self.indexes]
        labels = [(leaf, index if is_mixed else 0) for index, leaf in enumerate(leaves)]
        own = self.lookup.of_standard(labels, self.header.group == STANDARDS and not is_mixed, not is_mixed)
        fields = {
            index: within[0].target.name
            for index in self.indexes
            if (within := self.lookup.within(STANDARDS, leaves[index]))
        }
        is_listed = "name" in fields.values() and len(set(fields.values()) - {"name", "model", "serial"}) > 0
        is_listed |= {"valid_until", "serial"} <= set(fields.values()) and len(fields) >= len(targets)
        return own | set(fields) if not is_mixed and (is_listed or self.header.group == STANDARDS) else own

    def in_standards(self, index: int, found: Sequence[Meaning], standards: set[int]) -> Sequence[Meaning]:
        if index in standards:
            meanings = self.meanings(self.header.path(index), STANDARDS)
            return [m for m in meanings if m.target.kind != "member"] or meanings
        is_among = min(standards) < index and (index < max(standards) or 2 * len(standards) > len(self.indexes))
        is_mapped = self.lookup.is_mapped(self.header.headings[index])
        return [m for m in found if m.target.kind != "about" or is_mapped or not is_among]

    def holds_units(self, index: int) -> bool:
        path = self.header.path(index)
        if path and folded(path[-1]) in folded_words("unit") and not self.lookup.is_mapped(path[-1]):
            return not self.meanings(path, "") or path[:-1] == self.header.path(index - 1)[: len(path) - 1]
        is_unheaded = index > 0 and path in ([], self.header.path(index - 1))
        return is_unheaded and is_lone_unit(text_at(self.header.first_row, index))

    def cell_unit(self, index: int) -> str:
        row = self.header.first_row
        after = index + 1 < len(self.indexes) and self.holds_units(index + 1)
        return unit_in(text_at(row, index)) or (unbracketed(narrow(text_at(row, index + 1))) if after else "")

    def by_unit(self, index: int, found: Sequence[Meaning]) -> Sequence[Meaning]:
        """One word may head a flow or a volume: the unit tells which."""
        units = [self.cell_unit(index)] if len(found) > 1 and self.cell_unit(index) else self.header.units
        misfits = [
            m
            for m in (found if len(found) > 1 else ())
            if m.target.input
            and (m.unit or units)
            and not any(fits(u, m.target.input) for u in ([m.unit] if m.unit else units))
        ]
        kept = [m for m in found if m not in misfits]
        if any(m.unit and m.target.input for m in kept):
            kept = [m for m in kept if m.unit or not m.target.input]
        return kept if any(m.target.input for m in kept) else found

    def column(self, index: int, found: Sequence[Meaning], levels: set[str]) -> Column:
        heading, place, path = self.header.headings[index], self.header.place(index), self.header.path(index)
        if self.holds_units(index):
            return Column(index, UNIT, heading=heading)
        if not heading and not found:
            # Programs export their row numbers as a first column without a heading.
            return Column(index, fault=fault("table.no-heading", place)) if index else Column(index, Target("counter"))
        if not found and (kind := statistic(split_unit(path[-1])[0])):
            return Column(index, OTHER_RESULT, heading=heading, statistic=kind)
        if found and (kind := next(filter(None, map(statistic, path[:-1])), "")) and self.is_numbered(found[0].target):
            return Column(index, OTHER_RESULT, heading=heading, statistic=kind, sample=found[0].target)
        fitting = _fitting(heading, found, levels, self.method)
        if fitting and fitting[0].target == FURNITURE and not is_printed(path[-1]):
            # A heading such as `Value` or `Item` says nothing of what is below it.
            fitting = []
        if _NAMED_POINT.search(text_at(self.header.first_row, index)) and (group := self.group_keyed_by(fitting)):
            return Column(index, Target("member", group.parent, group.id), heading=heading)
        if fitting and fitting[0].target.kind == "member" and (unit := self.cell_unit(index)):
            fitting = [replace(meaning, unit=unit) for meaning in fitting]
        column = column_for(index, heading, fitting, place, self.lookup.names, self.lookup.mapping, self.method)
        item = column.target.input
        if item and not column.states_unit and (given := [unit for unit in self.header.units if fits(unit, item)]):
            column = replace(column, unit=unless_own(given[0], item))
        return replace(column, also=tuple(self.lookup.names.also.get(folded(split_unit("".join(path[-1:]))[0]), ())))

    def is_numbered(self, target: Target) -> bool:
        found = (self.meanings(self.header.path(index), self.header.group) for index in self.indexes)
        return bool(target.input) and any(
            meaning.target == target and meaning.number for each in found for meaning in each
        )

    def group_keyed_by(self, meanings: Sequence[Meaning]) -> Group | None:
        """The group that the heading names, itself or by its key, unless that key is a per cent figure or text."""
        groups = (group for method in self.methods for group in method.groups.values() if not group.built_in)
        for target in (meaning.target for meaning in meanings[:1]):
            if target.kind == "member" or (target.input and target.is_numeric and target.input.unit not in ("", "%")):
                return next((g for g in groups if g.id == level_of(target) and target.name in (g.id, g.key)), None)
        return None

    def with_tests_apart(self, columns: list[Column]) -> Iterator[Column]:
        """Bands such as forward and reverse head different tests, which one record cannot hold."""
        tests = [word_in(" ".join(self.header.path(index)[:-1]), "tests") for index in self.indexes]
        first = next(filter(None, tests), "")
        for column, test in zip(columns, tests, strict=True):
            if test not in ("", first) and is_measured(column.target):
                place = self.header.paths[column.index][0].place
                yield Column(column.index, fault=fault("table.two-tests", place, one=first, other=test))
            else:
                yield column


def _completed(meaning: Meaning, unit: str, band_units: Sequence[str], number: int | None) -> Meaning:
    target = meaning.target
    if target.is_numeric or target.kind in ("computed", "member"):
        inherited = (each for each in band_units if each and (not target.input or fits(each, target.input)))
        meaning = replace(meaning, unit=meaning.unit or unit or next(inherited, ""))
    repeats = target.type == "numbers" or target.level != RECORD
    return replace(meaning, number=number) if number and repeats else meaning


def _fitting(heading: str, meanings: Sequence[Meaning], levels: set[str], method: Method | None) -> list[Meaning]:
    """The meanings that suit the table's other columns best."""

    def distance(meaning: Meaning) -> tuple[int, int]:
        target = meaning.target
        if target.kind not in (*FIELDS[:4], "member"):
            return 3, meaning.rank
        level = level_of(target)
        if level in levels:
            return 0, meaning.rank
        above = method.ancestry(level)[1:] if method and level in method.groups else ()
        return (1 if level == RECORD or levels.intersection(above) else 2), meaning.rank

    def is_stray(target: Target) -> bool:
        """A bare `name` or `serial` belongs to a general group only in a table that has that group."""
        bare = folded(heading) == folded(target.name) and is_general(target.level)
        return bare and bool(levels - {target.level}) and len(meanings) + (target.level not in levels) > 1

    kept = [meaning for meaning in meanings if not is_stray(meaning.target)]
    return [meaning for meaning in kept if distance(meaning) == min(map(distance, kept))]


def unless_own(unit: str, item: Input) -> str:
    """The unit, or nothing if it is the field's own. Raises UnitError if it does not fit."""
    unit = without_datum(unit, item)
    return "" if reading_unit(unit, item.unit) == reading_unit(item.unit, item.unit) else unit


def column_for(
    index: int,
    heading: str,
    meanings: Sequence[Meaning],
    place: Place,
    names: Names,
    mapping: LabMapping,
    method: Method | None,
) -> Column:
    """The column that a heading with these equally likely meanings makes."""
    path = shortened(" ".join(heading.split()))
    if not meanings:
        return Column(index, fault=_unknown(heading, path, place, names, mapping), heading=heading)
    target, unit, number = meanings[0].target, meanings[0].unit, meanings[0].number
    if target.kind == "computed":
        values = tuple(m.target.name for m in meanings if m.target.kind == "computed" and m.target.name)
        return Column(index, target, unit, number, heading=heading, values=() if target == CONCLUSION else values)
    if len(meanings) > 1 and target.kind in (*FIELDS[:4], "member"):
        names_listed = joined(m.target.path for m in meanings)
        return Column(index, fault=fault("table.two-meanings", place, path=path, names=names_listed))
    if target.kind == "member" and unit and method:
        # With a unit, the group's name heads the figures that tell its members apart.
        key = (target.name, method.groups[target.name].key)
        keyed = [each for each in method.inputs.values() if (each.per, each.field) == key]
        target, number = (Target("input", *key, keyed[0]), None) if keyed else (target, number)
    if target.input is None or not unit:
        return Column(index, target, "", None if target.kind == "member" else number, heading=heading)
    if not target.is_numeric:
        return Column(index, target, unit, number, heading=heading)
    try:
        return Column(index, target, unless_own(unit, target.input), number, heading=heading, states_unit=True)
    except UnitError as cause:
        error = unit_error(cause, heading, unit, target.input.unit)
        return Column(index, fault=fault(error.code, place, path=target.name, mend=error.mend, **error.parts))


def quoted(text: str) -> str:
    """As it must be written inside brackets in a mapping file."""
    plain = " ".join(text.split())
    return plain if re.fullmatch(r"\w[\w!./ ()%-]*", plain) else "'" + plain.replace("'", "''") + "'"


def near_name(heading: str, names: Names, cutoff: float = 0.6) -> str | None:
    return nearest(heading.replace("（", "(").partition("(")[0].strip(), names.spellings, cutoff)


def mapping_mend(heading: str, names: Names) -> Text:
    close, name = near_name(heading, names), quoted(heading[:200])
    return say("table.mend-near-or-map", name=close, heading=name) if close else say("table.mend-map", heading=name)


def _unknown(heading: str, path: str, place: Place, names: Names, mapping: LabMapping) -> Fault:
    if mapped := mapping.columns.get(folded(heading)):
        return mapped_to_nothing(mapped.text, mapped.place, path, names)
    return fault("table.unknown-heading", place, path=path, mend=mapping_mend(heading, names))


def mapped_to_nothing(name: str, place: Place, path: str, names: Names) -> Fault:
    mend = say("source.did-you-mean", name=close) if (close := nearest(name, names.spellings)) else None
    return fault("table.mapped-to-nothing", place, path=path, mend=mend, name=shortened(name))
