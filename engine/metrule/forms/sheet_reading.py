"""A workbook with each cell marked by how it was taken, and the records that came of it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from metrule.base.faults import NOWHERE, Fault, MetruleError
from metrule.base.tree import Mapping, Scalar
from metrule.base.wording import Lang
from metrule.evaluation.outcomes import Remark
from metrule.evaluation.remarks import evaluate
from metrule.evaluation.result import Result
from metrule.forms.file_drafts import Draft, draft_of
from metrule.records.binding import bind
from metrule.records.cells import Sheet
from metrule.records.context import Context
from metrule.records.files import Found, records_in_sheets
from metrule.records.marks import Marks
from metrule.records.sheets.marked import MarkedCell, MarkedSheet, marked
from metrule.rulesets.model import Method, RuleSet

_UNSAID = Scalar("", NOWHERE)


@dataclass(frozen=True)
class SheetReading:
    """The visible sheets of the file `name`, and the records that were read from them.

    `results` go with the first records, as many as were to be judged; one with faults has None. `rules` and `method`
    are those of the first record, or those that were asked for if no record was found.
    """

    name: str
    sheets: tuple[MarkedSheet, ...]
    records: tuple[Draft, ...]
    results: tuple[Result | None, ...] = ()
    rules: RuleSet | None = None
    method: Method | None = None

    @cached_property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(dict.fromkeys(each for record in self.records for each in record.faults))

    def result(self, index: int) -> Result | None:
        return self.results[index] if index < len(self.results) else None

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        sheets = [{"name": each.name, "cells": [_cell(cell) for cell in each.cells]} for each in self.sheets]
        records = [self._record(index, lang) for index in range(len(self.records))]
        return {
            "file": self.name,
            "sheets": sheets,
            "records": records,
            "faults": MetruleError(*self.faults).to_list(lang),
        }

    def _record(self, index: int, lang: Lang) -> dict[str, Any]:
        record, result = self.records[index], self.result(index)
        return {
            "fields": record.fields,
            "faults": MetruleError(*record.faults).to_list(lang),
            "verdict": result.verdict if result else None,
            "notes": [{"id": note.id, "text": note.text(lang)} for note in notes_on_sheet(result)],
        }


def _cell(cell: MarkedCell) -> dict[str, Any]:
    where = {"address": cell.address, "line": cell.line, "column": cell.column}
    size = {"rows": cell.rows, "columns": cell.columns}
    taken = {"use": cell.use, "names": list(cell.names), "faults": [each.code for each in cell.faults]}
    return {**where, **size, "text": cell.text, **taken}


def notes_on_sheet(result: Result | None) -> list[Remark]:
    return [note for note in result.notes if note.kind == "sheet"] if result else []


def reading_of(sheets: list[Sheet], name: str, context: Context, judge: int = 0) -> SheetReading:
    context = replace(context, marks=Marks())
    records, results = [], []
    for index, found in enumerate(records_in_sheets(sheets, name, context)):
        record = draft_of(found, context)
        if index < judge:
            record, result = _judged(found, record, context)
            results.append(result)
        records.append(record)
    faults = [each for record in records for each in record.faults]
    shown = tuple(marked(sheet, context.marks, faults) for sheet in sheets)
    return SheetReading(name, shown, tuple(records), tuple(results), *_chosen(records, context))


def _judged(found: Found, record: Draft, context: Context) -> tuple[Draft, Result | None]:
    if record.faults or isinstance(found, MetruleError):
        return record, None
    try:
        return record, evaluate(bind(found, context.catalogue, context.rules, context.method))
    except MetruleError as error:
        return replace(record, faults=error.faults), None


def _chosen(records: list[Draft], context: Context) -> tuple[RuleSet | None, Method | None]:
    named = next((each.fields for each in records if "rules" in each.fields), {})
    head = Mapping({}, (context.mapping.rules or _UNSAID).place)
    for key, usual in (("rules", context.mapping.rules), ("method", context.mapping.method), ("date", None)):
        text = named.get(key)
        head.entries[key] = Scalar(text, head.place) if isinstance(text, str) else usual or _UNSAID
    with suppress(MetruleError):
        return context.choose(head)
    return None, None
