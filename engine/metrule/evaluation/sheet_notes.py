"""Notes on the sheet that a record came from: what was passed over, and where the lab's own arithmetic differs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from metrule.base.wording import Text, say
from metrule.evaluation.judgements import Figure
from metrule.evaluation.outcomes import Remark
from metrule.evaluation.result import Result
from metrule.expressions import reals
from metrule.expressions.reals import Real
from metrule.records.asides import (
    SheetNote,
    Stated,
    as_precise_as,
    cell_name,
    listed,
    quoted_cell,
    shown_step,
    typed_figure,
)
from metrule.records.model import Scope
from metrule.records.spellings import SpellingError, narrow, read_date, read_quantity, unit_in


@dataclass(frozen=True)
class _Compared:
    stated: Stated
    agrees: bool
    theirs: str
    ours: str


def sheet_notes(result: Result) -> Iterator[Remark]:
    headed: dict[tuple[str, tuple[str, ...]], list[tuple[Scope, Stated]]] = {}
    conclusions: list[Stated] = []
    uncompared: list[Text | str] = []
    for scope, aside in [(each, found) for each in result.root.walk() for found in each.asides]:
        if isinstance(aside, SheetNote) and aside.id == "uncompared":
            uncompared += aside.entries
        elif isinstance(aside, SheetNote):
            yield _note(aside.id, aside.entries)
        elif isinstance(aside, Stated) and aside.conforms is not None:
            conclusions.append(aside)
        elif isinstance(aside, Stated):
            headed.setdefault((aside.heading, aside.values), []).append((scope, aside))
    for (heading, _), cells in headed.items():
        compared = _best_comparison(result, cells)
        done = {each.stated for each in compared}
        uncompared += [quoted_cell(stated.place, stated.text) for _, stated in cells if stated not in done]
        if wrong := [each for each in compared if not each.agrees]:
            entries = [
                say("sheet.theirs-and-ours", cell=cell_name(e.stated.place), theirs=e.theirs, ours=e.ours)
                for e in wrong
            ]
            yield _note("arithmetic", entries, heading=" ".join(heading.split()))
    if uncompared:
        yield _note("uncompared", uncompared)
    # One row that is said to fail is a failing instrument, whatever the others say.
    said = [each for each in conclusions if not each.conforms] or conclusions
    if said and (not result.ok if said[0].conforms else result.verdict != "fail"):
        verdict = say(f"result.verdict-{result.verdict}")
        yield _note("conclusion", [quoted_cell(each.place, each.text) for each in said], verdict=verdict)


def _note(kind: str, entries: Sequence[Text | str], **parts: object) -> Remark:
    # Every difference is listed, since a lab validates its spreadsheet by them.
    cells = listed(entries, whole=kind in ("arithmetic", "statistics"))
    return Remark("sheet", say(f"sheet.note-{kind}", cells=cells, **parts), id=kind)


def _best_comparison(result: Result, cells: Sequence[tuple[Scope, Stated]]) -> list[_Compared]:
    """One heading may mean the error of a run, of a point or of the instrument. It means what most of its cells do."""
    values, named = result.method.values, cells[0][1].values
    kin = [
        each.id for each in values.values() if each.id not in named and any(each.name == values[n].name for n in named)
    ]

    def merit(symbol: str, compared: list[_Compared]) -> tuple[int, int, int, bool]:
        places = {scope.enclosing(values[symbol].per) for scope, _ in cells if _reaches(scope, values[symbol].per)}
        return (
            sum(each.agrees for each in compared),
            len(compared),
            symbol in named and len(places) == len(cells),
            symbol in named,
        )

    tried = {
        symbol: [
            each
            for scope, stated in cells
            if _reaches(scope, values[symbol].per) and (each := _compared(stated, result.figure(symbol, scope)))
        ]
        for symbol in (*named, *kin)
    }
    # A value that the heading does not name must explain most of the cells.
    likely = [
        s
        for s, found in tried.items()
        if s in named or 2 * sum(e.agrees for e in found) > len(cells) or not any(tried[n] for n in named)
    ]
    return tried[max(likely, key=lambda symbol: merit(symbol, tried[symbol]))] if likely else []


def _reaches(scope: Scope | None, level: str) -> bool:
    return scope is not None and (scope.level == level or _reaches(scope.parent, level))


def _compared(stated: Stated, figure: Figure) -> _Compared | None:
    with suppress(SpellingError):
        if figure.rule.type == "date" and figure.is_known:
            day = read_date(stated.text)
            return _Compared(stated, day == figure.value, day.isoformat(), str(figure.value))
        if isinstance(figure.value, Fraction | Real):
            return _compared_figure(stated, figure, reals.approximate(figure.value))
    return None


def _compared_figure(stated: Stated, figure: Figure, value: Fraction) -> _Compared | None:
    """At the digits that the cell shows, and in its unit."""
    is_size = "±" in stated.text or "±" in figure.rule.label("en")
    text = narrow(stated.text).removeprefix("±") if "±" in stated.text else stated.text
    if not (typed := typed_figure(text)):
        return None
    unit, step = unit_in(text) or stated.unit, shown_step(text)
    zero, one = (read_quantity(f"{number} {unit}".strip(), figure.unit)[0] for number in "01")
    ours, theirs = (value - zero) / (one - zero), round(typed[0] / step) * step
    sides = (abs(ours), abs(typed[0])) if is_size else (ours, typed[0])
    # The rules may round another way than to the nearest, as they do an uncertainty.
    is_as_reported = one - zero == 1 and Fraction(figure.reported or 0) == theirs
    is_near = min(abs(sides[0] - sides[1]), abs(ours - theirs)) <= step / 2
    return _Compared(stated, is_near or is_as_reported, as_precise_as(theirs, step), as_precise_as(ours, step))
