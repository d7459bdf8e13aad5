"""What a screen shows of a workbook: its marked cells, the panel of one of its records, and the notes on it."""

from __future__ import annotations

from itertools import islice
from typing import Any

from metrule.api.checking import RulesRef
from metrule.api.screens import panel_of, render_page
from metrule.base.faults import MetruleError, Place, RecordError, fault
from metrule.base.wording import Lang
from metrule.evaluation.remarks import evaluate
from metrule.evaluation.result import Result
from metrule.forms.field_choices import FieldChoice, field_choices
from metrule.forms.page_drafts import fields_that_apply
from metrule.forms.sheet_reading import SheetReading, notes_on_sheet
from metrule.records.binding import bind
from metrule.records.context import Context
from metrule.records.files import records_in_content
from metrule.records.mapping import MappingRef
from metrule.rulesets.catalogue import Catalogue


def result_in_content(
    content: bytes,
    name: str,
    index: int = 0,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
) -> Result:
    """Judge one record of a file in memory, counted from zero, and none of the others. Raises MetruleError."""
    context = Context.of(catalogue, rules, method, mapping)
    found = next(islice(records_in_content(content, name, context), index, None), None)
    if found is None or isinstance(found, MetruleError):
        raise found or RecordError(fault("record.no-records", Place(name)))
    return evaluate(bind(found, context.catalogue, context.rules, context.method))


def sheet_screen(
    reading: SheetReading, index: int = 0, *, lang: Lang = "en", catalogue: Catalogue | None = None
) -> dict[str, Any]:
    """The `grid` and its `legend` as HTML, a line for the first `records`, and the `fields` that a cell may be.

    `html` is the panel of the record at `index`, or of the last one if there are fewer, and `notes` are on its sheet.
    """
    from metrule.documents.reading_account import record_lines
    from metrule.documents.sheet_grid import Grids

    grids, lines = Grids(reading), record_lines(reading)
    index = min(index, len(lines) - 1)
    record, result = reading.records[index], reading.result(index)
    if result:
        html = panel_of(result, fields_that_apply(record.fields, catalogue=catalogue), lang)[0]
    else:
        faults = [(each, grids.anchors.get(each, "")) for each in record.faults[:100]]
        html = render_page("sheet-faults", lang=lang, faults=faults, more=len(record.faults) - len(faults))
    choices = field_choices(reading.rules, reading.method) if reading.rules and reading.method else []
    return {
        "rules": reading.rules.ref if reading.rules else "",
        "method": reading.method.id if reading.method else "",
        "grid": render_page("sheet-part", lang=lang, grids=grids, part="sheets"),
        "legend": render_page("sheet-part", lang=lang, grids=grids, part="legend"),
        "records": [{"id": each.id, "verdict": each.verdict, "word": each.word(lang)} for each in lines],
        "count": len(reading.records),
        "index": index,
        "html": html,
        "notes": [note.text(lang) for note in notes_on_sheet(result)],
        "fields": [_choice(each, lang) for each in choices],
    }


def _choice(choice: FieldChoice, lang: Lang) -> dict[str, Any]:
    worded = {"label": choice.label(lang), "section": choice.section(lang)}
    answers = [{"value": word, "label": label(lang)} for word, label in choice.answers]
    return {"name": choice.name, "unit": choice.unit, "mark": choice.mark, "answers": answers, **worded}
