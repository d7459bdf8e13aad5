"""A table's header to its columns: for each heading, the field, its level and the unit of its figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from metrule.base.faults import Fault, Place, fault, nearest, shortened
from metrule.base.wording import joined, say
from metrule.expressions.nodes import RECORD
from metrule.expressions.units import UnitError, reading_unit
from metrule.records.mapping import LabMapping
from metrule.records.names import DEVIATIONS, IGNORED, Meaning, Names, Target, folded, names_of
from metrule.records.sheets.model import Sheet
from metrule.records.spellings import unit_error
from metrule.rulesets.model import Method, RuleSet


@dataclass(frozen=True)
class Column:
    """`index` counts from zero. `unit` is empty when figures are in the field's own unit.

    A column with a `fault` has no meaning, and the fault befalls each record that has anything in it.
    """

    index: int
    target: Target = IGNORED
    unit: str = ""
    number: int | None = None
    fault: Fault | None = None


@dataclass(eq=False)
class Header:
    """The headings of one table, on `line`, joined with any second line of headings or units."""

    sheet: Sheet
    line: int
    headings: Sequence[str]
    mapping: LabMapping
    _resolved: dict[tuple[str, str], tuple[Column, ...]] = field(default_factory=dict)

    def columns(self, rules: RuleSet, method: Method | None) -> tuple[Column, ...]:
        """One for each heading. Records of several methods may share a table, so the method is asked for."""
        key = rules.digest, method.id if method else ""
        if key not in self._resolved:
            self._resolved[key] = self._resolve(names_of(rules, method), method)
        return self._resolved[key]

    def _resolve(self, names: Names, method: Method | None) -> tuple[Column, ...]:
        found = [self.mapping.meanings(heading, names) if heading else () for heading in self.headings]
        certain = [
            {_level(m.target) for m in each if m.target.kind in ("head", "input", "about", "member")} for each in found
        ]
        levels = {level for each in certain if len(each) == 1 for level in each}
        columns = []
        for index, (heading, meanings) in enumerate(zip(self.headings, found, strict=True)):
            place = self.sheet.place(self.line, index)
            if not heading:
                # Programs export their row numbers as a first column without a heading.
                nameless = Column(index, fault=fault("table.no-heading", place))
                columns.append(nameless if index else Column(index, Target("counter")))
                continue
            fitting = _fitting(heading, meanings, levels, method)
            columns.append(column_for(index, heading, fitting, place, names, self.mapping, method))
        return tuple(columns)


def _level(target: Target) -> str:
    return target.name if target.kind == "member" else target.level


def is_general(level: str, method: Method | None) -> bool:
    """Whether every method has this group: its members are things that are named, not measurements."""
    return level == DEVIATIONS or bool(method and level in method.groups and method.groups[level].built_in)


def _fitting(heading: str, meanings: Sequence[Meaning], levels: set[str], method: Method | None) -> list[Meaning]:
    """The meanings that suit the table's other columns best."""

    def distance(meaning: Meaning) -> tuple[int, int]:
        target = meaning.target
        if target.kind in ("ignored", "foreign", "counter"):
            return 3, meaning.rank
        level = _level(target)
        if level in levels:
            return 0, meaning.rank
        above = method.ancestry(level)[1:] if method and level in method.groups else ()
        return (1 if level == RECORD or levels.intersection(above) else 2), meaning.rank

    def is_stray(target: Target) -> bool:
        """A bare `name` or `serial` belongs to a general group only in a table of that group alone."""
        bare = folded(heading) == folded(target.name) and is_general(target.level, method)
        return bare and bool(levels - {target.level})

    kept = [meaning for meaning in meanings if not is_stray(meaning.target)]
    return [meaning for meaning in kept if distance(meaning) == min(map(distance, kept))]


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
        return Column(index, fault=_unknown(heading, path, place, names, mapping))
    target, unit = meanings[0].target, meanings[0].unit
    if len(meanings) > 1 and target.kind in ("head", "input", "about", "member"):
        return Column(
            index, fault=fault("table.two-meanings", place, path=path, names=joined(m.target.path for m in meanings))
        )
    if target.kind == "member" and unit and method:
        # With a unit, the group's name heads the figures that tell its members apart.
        key = (target.name, method.groups[target.name].key)
        keyed = [each for each in method.inputs.values() if (each.per, each.field) == key]
        target = Target("input", *key, keyed[0]) if keyed else target
    if target.input is None or not unit:
        return Column(index, target, "", meanings[0].number)
    try:
        own = reading_unit(unit, target.input.unit) == reading_unit(target.input.unit, target.input.unit)
    except UnitError as cause:
        error = unit_error(cause, heading, unit, target.input.unit)
        return Column(index, fault=fault(error.code, place, path=target.name, mend=error.mend, **error.parts))
    return Column(index, target, "" if own else unit, meanings[0].number)


def _unknown(heading: str, path: str, place: Place, names: Names, mapping: LabMapping) -> Fault:
    if mapped := mapping.columns.get(folded(heading)):
        close = nearest(mapped.text, names.spellings)
        mend = say("source.did-you-mean", name=close) if close else None
        return fault("table.mapped-to-nothing", mapped.place, path=path, mend=mend, name=shortened(mapped.text))
    close = nearest(heading.replace("（", "(").partition("(")[0].strip(), names.spellings)
    mend = say("table.mend-near-or-map", name=close) if close else say("table.mend-map")
    return fault("table.unknown-heading", place, path=path, mend=mend)
