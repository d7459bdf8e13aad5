"""Show how each cell of a table or workbook was taken."""

from __future__ import annotations

from dataclasses import dataclass, replace

from metrule.api.checking import RulesRef
from metrule.base.faults import Fault
from metrule.base.text_files import within_size
from metrule.forms.file_drafts import Draft, draft_of
from metrule.records.context import Context
from metrule.records.files import records_in_sheets, sheets_in
from metrule.records.mapping import MappingRef
from metrule.records.marks import Marks
from metrule.records.sheets.marked import MarkedSheet, marked
from metrule.rulesets.catalogue import Catalogue


@dataclass(frozen=True)
class SheetReading:
    """The visible sheets of the file `name`, and the records that were read from them."""

    name: str
    sheets: tuple[MarkedSheet, ...]
    records: tuple[Draft, ...]

    @property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(dict.fromkeys(each for record in self.records for each in record.faults))


def read_cells(
    content: bytes,
    name: str,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> SheetReading:
    """Each filled cell of a table, marked by how it was taken. Raises MetruleError if the file cannot be opened."""
    context = replace(Context.of(catalogue, rules, method, mapping), marks=Marks())
    sheets = sheets_in(within_size(content, name), name, context)
    records = tuple(draft_of(found, context) for found in records_in_sheets(sheets, name, context))
    faults = [each for record in records for each in record.faults]
    return SheetReading(name, tuple(marked(sheet, context.marks, faults) for sheet in sheets), records)
