"""How a workbook was read, for the terminal and as a page."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from metrule.base.faults import printable, shortened
from metrule.base.text_table import aligned
from metrule.base.wording import Lang, Text, joined, say
from metrule.forms.field_choices import field_labels
from metrule.forms.sheet_reading import SheetReading, notes_on_sheet
from metrule.records.marks import USES
from metrule.records.sheets.marked import MarkedCell, MarkedSheet

_RECORDS, _RANGES, _VALUES = 100, 4, 3


@dataclass(frozen=True)
class RecordLine:
    """`verdict` is `faulty` for a record with faults, and blank for one that was only read."""

    id: str
    verdict: str
    word: Text
    notes: tuple[Text, ...]


def record_lines(reading: SheetReading) -> list[RecordLine]:
    """For the first records."""
    lines = []
    for index, record in enumerate(reading.records[:_RECORDS]):
        result, id = reading.result(index), record.fields.get("id")
        verdict = result.verdict if result else "faulty" if record.faults else ""
        word = say(f"result.verdict-{verdict}" if result else "web.faulty" if verdict else "reading.only-read")
        name = shortened(id) if isinstance(id, str) and id else f"#{index + 1}"
        lines.append(RecordLine(name, verdict, word, tuple(note.text for note in notes_on_sheet(result))))
    return lines


def reading_html(reading: SheetReading, lang: Lang) -> str:
    from metrule.documents.environment import render_html
    from metrule.documents.sheet_grid import Grids

    return render_html("reading.html", lang, reading=reading, grids=Grids(reading), records=record_lines(reading))


def reading_text(reading: SheetReading, lang: Lang) -> str:
    title = [reading.name, reading.rules.id if reading.rules else "", reading.method.id if reading.method else ""]
    blocks = [["  ".join(filter(None, title))]]
    # Without a method every cell is unread, and the fault says why.
    labels = field_labels(reading.rules, reading.method)
    blocks += [list(_sheet(sheet, labels, lang)) for sheet in reading.sheets if reading.method]
    if reading.faults:
        faults = [f"  {each.describe(lang)}" for each in reading.faults]
        blocks.append([say("reading.faults", count=len(faults))(lang), *faults])
    if any(record.fields for record in reading.records):
        blocks.append(list(_records(reading, lang)))
    return "\n".join("".join(printable(line) + "\n" for line in block) for block in blocks)


def _sheet(sheet: MarkedSheet, labels: dict[str, Text], lang: Lang) -> Iterator[str]:
    counts = Counter(cell.use for cell in sheet.cells)
    tally = joined((f"{say(f'reading.use-{use}')(lang)} {counts[use]}" for use in USES if counts[use]), "，")(lang)
    yield f"{sheet.name}: {tally}".removeprefix(": ")
    given: dict[tuple[bool, str], list[MarkedCell]] = {}
    for cell in sheet.cells:
        for name in cell.names:
            given.setdefault((cell.use == "computed", name), []).append(cell)
    rows = [
        (_ranges(cells), f"{'=' if is_own else '→'} {name}", labels.get(name, Text())(lang), _values(cells))
        for (is_own, name), cells in given.items()
    ]
    yield from aligned(rows, indent="  ")
    for use in ("struck", "ignored"):
        if cells := [cell for cell in sheet.cells if cell.use == use]:
            yield f"  {say(f'reading.use-{use}')(lang)}: {_ranges(cells)}"
    if stopped := [cell for cell in sheet.cells if cell.use == "fault"]:
        yield f"  {say('reading.use-fault')(lang)}: {_ranges(stopped, len(stopped))}"
    if unread := [cell for cell in sheet.cells if cell.use == "unread"]:
        yield f"  {say('reading.unread-mend')(lang)}"
        yield from aligned([(_ranges(run), _values(run)) for run in _runs(unread)], indent="    ")


def _runs(cells: Sequence[MarkedCell]) -> list[list[MarkedCell]]:
    """Cells that stand one under another."""
    runs: list[list[MarkedCell]] = []
    for _, column in groupby(sorted(cells, key=lambda cell: cell.column), lambda cell: cell.column):
        own: list[list[MarkedCell]] = []
        for cell in column:
            if own and own[-1][-1].line + own[-1][-1].rows == cell.line:
                own[-1].append(cell)
            else:
                own.append([cell])
        runs += own
    return sorted(runs, key=lambda run: (run[0].line, run[0].column))


def _ranges(cells: Sequence[MarkedCell], most: int = _RANGES) -> str:
    runs = _runs(cells)
    shown = [run[0].address + (f":{run[-1].address}" if run[1:] else "") for run in runs[:most]]
    return " ".join(shown + ["…"] * (len(runs) > most))


def _values(cells: Sequence[MarkedCell]) -> str:
    shown = [shortened(" ".join(cell.text.split()), 40) for cell in cells[:_VALUES]]
    return " | ".join(shown + [f"… ({len(cells)})"] * (len(cells) > _VALUES))


def _records(reading: SheetReading, lang: Lang) -> Iterator[str]:
    lines = record_lines(reading)
    yield say("reading.records", count=len(reading.records))(lang)
    for line in lines:
        yield f"  {line.id}  {line.word(lang)}"
        yield from (f"    {note(lang)}" for note in line.notes)
    if more := len(reading.records) - len(lines):
        yield f"  {say('result.more', count=more)(lang)}"
