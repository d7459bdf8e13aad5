"""Choose the mapping lines for what someone pointed out, by reading the workbook with each proposal in turn."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from metrule.base.faults import NOWHERE, MetruleError, fault, shortened
from metrule.forms.mapping_text import Entries, with_lines
from metrule.forms.pointed_lines import Pointing, Proposer, gives, is_wording
from metrule.forms.sheet_reading import SheetReading, reading_of
from metrule.records.cells import Sheet
from metrule.records.context import Context
from metrule.records.mapping import LabMapping, load_mapping
from metrule.records.names import Target, names_of
from metrule.records.sheets.cutting.texts import is_lone_unit
from metrule.records.sheets.headings import mapped_to_nothing
from metrule.records.sheets.marked import MarkedCell
from metrule.records.spellings import fits

_Key = tuple[str, int, int]


def _cells(reading: SheetReading) -> dict[_Key, MarkedCell]:
    return {(sheet.name, cell.line, cell.column): cell for sheet in reading.sheets for cell in sheet.cells}


class _Trial:
    """Compares a reading under more lines with the one that was pointed at."""

    def __init__(self, before: SheetReading, proposer: Proposer) -> None:
        self.pointing, self.proposer = proposer.pointing, proposer
        self.before = _cells(before)
        self.faults = {(each.code, each.place) for each in before.faults}
        self.targets = [proposer.target(name) if name else None for name, _ in self.pointing.fields] or [None]
        self.inside = {(self.pointing.sheet, cell.line, cell.column) for cell in proposer.inside}
        is_label = self.pointing.kind == "label" or all(map(is_wording, proposer.inside))
        self.speaks_for_others = is_label and self.pointing.kind in ("label", "ignore")

    def wanted(self) -> Iterator[tuple[_Key, Target | None]]:
        p = self.pointing
        for key in self.inside:
            along, across = (key[1] - p.top, key[2] - p.left)[:: -1 if p.kind == "rows" else 1]
            if p.kind not in ("columns", "rows"):
                yield key, self.targets[0]
            elif (along or not p.has_headings) and (target := self.targets[across]):
                yield key, target

    def does_the_job(self, after: dict[_Key, MarkedCell]) -> bool:
        if self.pointing.kind == "label":
            near = [cell for key, cell in after.items() if self.is_in_line(key)]
            return any(gives(cell, self.targets[0]) for cell in near)
        if self.pointing.kind == "word":
            return all(len(after[key].faults) < len(self.before[key].faults) for key in self.inside)
        if self.pointing.kind == "ignore" and len(self.inside) == 1:
            # Of several labels in one cell, one is ignored at a time.
            (key,) = self.inside
            was, now = self.before[key], after[key]
            if len(now.faults) < len(was.faults) and (now.faults or now.names):
                return True
        cells = [(after[key], target) for key, target in self.wanted()]
        figures = [(cell, target) for cell, target in cells if cell.use != "struck" and not is_lone_unit(cell.text)]
        return all(gives(cell, target) for cell, target in figures or cells)

    def is_in_line(self, key: _Key) -> bool:
        """Whether a label that was pointed at may speak for this cell: it is in its row or in its column."""
        first = self.proposer.inside[0]
        last_line = max(self.pointing.bottom, first.line + first.rows - 1)
        last_column = max(self.pointing.right, first.column + first.columns - 1)
        is_beside = self.pointing.top <= key[1] <= last_line and key[2] >= self.pointing.left
        is_below = self.pointing.left <= key[2] <= last_column and key[1] >= self.pointing.top
        return key[0] == self.pointing.sheet and (is_beside or is_below)

    def harm(self, after: dict[_Key, MarkedCell], lines: Entries) -> int:
        """How many cells that were not meant are taken in another way."""
        # A heading speaks for its whole column, however much of it was pointed at.
        is_pin = "pins" in lines and "heading" not in lines["pins"][0]
        spreads = not is_pin and any(target and (target.level or target.kind == "member") for target in self.targets)
        count = 0
        for key, was in self.before.items():
            now = after[key]
            lost = bool(set(was.names) - set(now.names))
            if key in self.inside:
                count += lost and len(was.names) + len(was.faults) > 1
            elif not ((self.speaks_for_others or spreads) and self.is_in_line(key)):
                gained = [t for t in self.targets if gives(now, t) and not gives(was, t) and not is_wording(was)]
                count += lost or (bool(gained) and not spreads and not self.speaks_for_others)
        return count

    def cost(self, reading: SheetReading, lines: Entries) -> tuple[int, int, int]:
        after = _cells(reading)
        if not self.does_the_job(after):
            return 1, 0, 0
        return 0, self.harm(after, lines), len({(each.code, each.place) for each in reading.faults} - self.faults)


def _proposer(reading: SheetReading, pointing: Pointing, mapping: LabMapping) -> Proposer:
    if reading.method is None:
        raise MetruleError(fault("reading.no-method", NOWHERE))
    names = names_of(reading.rules, reading.method)
    proposer = Proposer(reading, pointing, names, mapping)
    if not proposer.inside:
        raise MetruleError(fault("reading.no-cells", NOWHERE))
    sizes = {"columns": pointing.right - pointing.left + 1, "rows": pointing.bottom - pointing.top + 1, "ignore": 0}
    named = [name for name, _ in pointing.fields if name]
    if len(pointing.fields) != sizes.get(pointing.kind, 1) or (pointing.fields and not named):
        raise MetruleError(fault("reading.no-field", NOWHERE))
    for name, unit in (each for each in pointing.fields if each[0]):
        if (target := proposer.target(name)) is None:
            raise MetruleError(mapped_to_nothing(name, NOWHERE, "", names))
        if unit and target.kind != "computed" and not (target.input and fits(unit, target.input)):
            label = target.input.title if target.input else name
            raise MetruleError(fault("reading.wrong-unit", NOWHERE, unit=shortened(unit), field=label))
    return proposer


def pointed(
    sheets: list[Sheet], name: str, context: Context, entries: Entries, pointing: Pointing
) -> tuple[Entries, bool]:
    """The mapping with the first proposal that does just what was asked, and whether the cells are now taken so.

    They may not be yet, as when one heading of a table is known and the others are not.
    """
    before = reading_of(sheets, name, context)
    proposer = _proposer(before, pointing, context.mapping)
    trial = _Trial(before, proposer)
    tried: list[tuple[tuple[int, int, int], Entries]] = []
    for lines in proposer.proposals():
        if any(lines == earlier for _, earlier in tried):
            continue
        try:
            mapping = load_mapping(with_lines(entries, lines))
        except MetruleError:
            continue
        tried.append((trial.cost(reading_of(sheets, name, replace(context, mapping=mapping)), lines), lines))
        if not any(tried[-1][0]):
            break
    if not tried:
        raise MetruleError(fault("reading.no-line", NOWHERE))
    cost, lines = min(tried, key=lambda each: each[0])
    if cost[0] and pointing.kind != "label":
        # Nothing shows that a label leads to these cells, so the cells themselves are named.
        lines = next((each for _, each in tried if not each.keys() & {"columns", "ignore"}), lines)
    return with_lines(entries, lines), not cost[0]
