"""Sort out the rows of a table before they are bound: units in cells, struck-out rows, and cells that nothing reads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain

from metrule.base.faults import shortened
from metrule.base.wording import say
from metrule.records.asides import Stated, cell_name, typed_figure
from metrule.records.cells import Merged, Struck, filled, text_at, with_unit_cell
from metrule.records.marks import Use
from metrule.records.sheets.account import Account, pin_mend
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import is_blank, is_figure, is_lone_unit, is_negative, statistic, word_in
from metrule.records.sheets.headings import UNIT, Column, near_name, quoted, unless_own
from metrule.records.sheets.lookup import FIELDS, is_general, is_measured
from metrule.records.sheets.parts import Line
from metrule.records.spellings import fits, is_void, narrow, read_quantity, unit_in, without_datum
from metrule.records.words import unbracketed
from metrule.rulesets.model import Input

_USES: dict[str, Use] = {"ignored": "ignored", "member": "field"}


def is_reading(text: str) -> bool:
    """Whether it cannot be the number of a row, for its decimals or its unit."""
    return bool(re.fullmatch(r"-?[0-9]+\.[0-9]{2,}", text.strip())) or "/" in unit_in(text)[1:]


def name_of_test(text: str, column: Column) -> str:
    """The test that a remark names, or the word before the number of a row, as in 正1 and 反1."""
    if text.isdigit():
        return ""
    stem = re.match(r"([\u4e00-\u9fff]{1,4})-?[0-9]+$", text) if column.target.kind == "counter" else None
    return word_in(text, "tests") or (stem[1] if stem else "")


def summary_of(line: Line, columns: Sequence[Column], above: Line | None = None) -> str | None:
    """The statistic that the row holds, if it is the lab's own means or totals.

    A customer or an id may be called Total, so there the word counts only in a row that has nothing but figures.
    """
    worded = [(i, text) for i, text in enumerate(line.cells[: len(columns)]) if text and not text[-1].isdigit()]
    for index, kind in ((index, statistic(text)) for index, text in worded):
        if kind is None:
            continue
        column, is_first = columns[index], index == filled(line.cells)[0][0]
        if column.target.type != "text" or column.target.kind not in FIELDS:
            if is_first or column.target.kind in ("member", "counter") or column.target.is_numeric:
                return kind
        elif is_first and not _is_full(line, columns, column):
            return None if above and text_at(above.cells, index) == line.cells[index] else kind
    return None


def _is_full(line: Line, columns: Sequence[Column], label: Column) -> bool:
    """Whether the row has words where the table's rows have any, or else more than readings."""
    others = [column for column in columns if column is not label and column.target.kind in FIELDS]
    worded = [c for c in others if not c.target.is_numeric]
    if any(text_at(line.header.first_row, column.index) for column in worded):
        return any(text_at(line.cells, column.index) for column in worded)
    return any(text_at(line.cells, c.index) for c in others if c in worded or c.target.level != others[-1].target.level)


def sorted_out(account: Account, lines: Sequence[Line], columns: Sequence[Column], inner: str) -> list[Line]:
    """The rows that stand, with their units. `inner` is the level of which each row is a member."""
    if not {Struck, Merged}.isdisjoint(map(type, chain.from_iterable(line.cells for line in lines))):
        lines = list(_unstruck(account, [_without_side_caption(line) for line in lines], columns, inner))
    if any(column.target == UNIT for column in columns):
        lines = list(_with_units(account, lines, columns))
    return [line for line in lines if not _is_unused(account, line)]


def _is_unused(account: Account, line: Line) -> bool:
    """A spare row of a printed form has a stroke in each cell."""
    if not is_void(next((cell for cell in line.cells if cell), ""), ""):
        return False
    if is_unused := all(is_blank(text) for _, text in filled(line.cells)):
        for index, _ in filled(line.cells):
            account.marks.add(line.place(index), "furniture")
    return is_unused


def _without_side_caption(line: Line) -> Line:
    """A heading that is merged down beside the rows gives them nothing."""
    tops = {(piece.place.line, piece.column) for path in line.header.paths for piece in path}
    if not any(isinstance(cell, Merged) and (cell.line, cell.column) in tops for cell in line.cells):
        return line
    return replace(line, cells=["" if isinstance(c, Merged) and (c.line, c.column) in tops else c for c in line.cells])


def _unstruck(account: Account, lines: Sequence[Line], columns: Sequence[Column], inner: str) -> Iterator[Line]:
    read = [column for column in columns if column.target.kind in (*FIELDS, "member")]
    own = [c.index for c in read if c.target.level == inner and c.target.kind != "member"]
    outer = [c.index for c in read if c.index not in own and (c.target.kind != "member" or c.target.name != inner)]
    handed_down: dict[int, str] = {}
    for line in lines:
        struck = {index: cell for index, cell in enumerate(line.cells) if isinstance(cell, Struck)}
        if not struck and not handed_down:
            yield line
            continue
        readings = [index for index, text in filled(line.cells) if index in own and not is_blank(text)]
        if struck:
            account.note_cell("struck", line.place(min(struck)), " ".join(struck.values()))
        is_withdrawn = bool(readings) and all(index in struck and not struck[index].rest for index in readings)
        for index, _ in filled(line.cells) if is_withdrawn else struck.items():
            account.marks.add(line.place(index), "struck")
        if is_withdrawn:
            # The row may have been the one that named its point.
            handed_down |= {index: text[:] for index, text in filled(line.cells) if index in outer}
            continue
        cells = [struck[i].rest if i in struck else cell for i, cell in enumerate(line.cells)]
        cells += [""] * (len(columns) - len(cells))
        for column in (c for c in read if c.index in struck and not struck[c.index].rest):
            account.refuse(
                "sheet.struck-alone", line.place(column.index), column.target.name, text=shortened(struck[column.index])
            )
        if not any(cells[index] not in ("", text) for index, text in handed_down.items()):
            cells = [cell or handed_down.get(index, cell) for index, cell in enumerate(cells)]
        handed_down = {}
        yield replace(line, cells=cells)


def _with_units(account: Account, lines: Sequence[Line], columns: Sequence[Column]) -> Iterator[Line]:
    """A unit without a heading is that of the figure before it. A lone column of units serves every figure it fits."""
    holders = [column for column in columns if column.target == UNIT]
    serves_all = (
        len(holders) == 1
        and bool(holders[0].heading)
        and not holders[0].heading.startswith(columns[holders[0].index - 1].heading)
    )
    above: dict[int, str] = {}
    for line in lines:
        cells = [*line.cells, *[""] * (len(columns) - len(line.cells))]
        for holder in holders:
            if (text := text_at(cells, holder.index)) and not is_blank(text) and not is_lone_unit(text):
                account.refuse(
                    "record.unknown-unit", line.place(holder.index), unit=shortened(text), text=shortened(text)
                )
            elif text:
                account.marks.add(line.place(holder.index), "heading")
                above[holder.index] = "" if is_blank(text) else unbracketed(narrow(text))
            unit, cells[holder.index] = above.get(holder.index, ""), ""
            for column in columns if unit else ():
                item = column.target.input
                is_served = (
                    item and fits(unit, item) and not column.states_unit
                    if serves_all
                    else column.index == holder.index - 1
                )
                if is_served:
                    cells[column.index] = with_unit_cell(cells[column.index], unit)
        yield replace(line, cells=cells)


def check_bare_figures(account: Account, lines: Sequence[Line], columns: Sequence[Column]) -> None:
    """A bare figure is in doubt if it is about that of a neighbour whose unit is not the usual one.

    A lab may give the unit only in the first heading or on the first row, and mean it for all.
    """
    own = [(c, c.target.input) for c in columns if c.target.input and c.target.input.unit and is_measured(c.target)]
    for first, item in own if lines else ():
        cell = text_at(lines[0].cells, first.index)
        unit = unit_in(cell) or first.unit
        if not (unit and fits(unit, item) and unless_own(unit, item) and (figure := typed_figure(cell))):
            continue
        for column in (c for c, other in own if other.unit == item.unit and not (c.states_unit or c.unit)):
            if account.lookup.is_mapped(column.heading):
                continue
            line = lines[1 % len(lines)] if column is first else lines[0]
            text = text_at(line.cells, column.index)
            if _could_share_unit(text, figure[0], unit, item):
                name, near = column.target.name, cell_name(lines[0].place(first.index))
                mend = say("sheet.mend-state-unit", heading=quoted(column.heading), field=name, unit=unit)
                parts = {"text": shortened(text), "unit": unit, "own": item.unit, "cell": near}
                account.refuse("sheet.unit-of-neighbour", line.place(column.index), name, mend, **parts)


def _could_share_unit(text: str, figure: Fraction, unit: str, item: Input) -> bool:
    """Whether the text is bare digits that are near the figure, and far from what that is in the usual unit."""
    if not re.fullmatch(r"-?[0-9]{1,20}(\.[0-9]{0,20})?", text) or unit_in(text):
        return False
    zero, one = (read_quantity(f"{number} {without_datum(unit, item)}", item.unit)[0] for number in "01")
    bare, usual = Fraction(text), zero + figure * (one - zero)
    return 5 * abs(bare - figure) < abs(figure) and 5 * abs(bare - usual) > abs(usual)


def check_unread(account: Account, lines: Sequence[Line], columns: Sequence[Column]) -> None:
    """Accounts for the cells of the columns that are read into no field, and of those beyond the last heading."""
    is_of_things = not any(is_measured(c.target) for c in columns) and any(is_general(c.target.level) for c in columns)
    for column in (c for c in columns if c.fault or c.target.kind not in (*FIELDS, "computed")):
        pieces = [
            Piece(line.cells[column.index], line.place(column.index))
            for line in lines
            if column.index < len(line.cells) and line.cells[column.index].strip()
        ]
        if column.fault:
            _check_unknown(account, column, pieces, is_of_things)
        for piece in () if column.fault else pieces:
            if column.target.kind == "counter" and is_reading(piece.text):
                account.unread_text(piece)
            else:
                account.mark(piece, _USES.get(column.target.kind, "furniture"), column.target.name)
    for column in (c for c in columns if c.target.path == "about.remarks"):
        for line in (line for line in lines if word_in(text_at(line.cells, column.index), "void")):
            place = line.place(column.index)
            account.refuse("sheet.called-void", place, text=shortened(text_at(line.cells, column.index)))
        for line in (line for line in lines if is_negative(text_at(line.cells, column.index))):
            text = text_at(line.cells, column.index)
            account.root.asides.append(Stated(column.heading, text, line.place(column.index), conforms=False))
    for column in (c for c in columns if c.target.path == "about.remarks" or c.target.kind == "counter"):
        named = (name_of_test(text_at(line.cells, column.index), column) for line in lines)
        if len(tests := list(dict.fromkeys(filter(None, named)))) > 1:
            account.refuse("table.two-tests", lines[0].header.place(column.index), one=tests[0], other=tests[1])
    for line in lines:
        _check_beyond(account, line, len(columns))


def _check_unknown(account: Account, column: Column, pieces: Sequence[Piece], is_of_things: bool) -> None:
    """Words under an unknown heading are a note, unless they differ from row to row and so may tell tests apart."""
    assert column.fault is not None
    given = [piece for piece in pieces if not is_blank(piece.text)]
    texts = {piece.text.strip() for piece in given}
    is_harmless = column.fault.code == "table.unknown-heading" and (len(texts) == 1 or is_of_things)
    matters = any(account.matters(text) or word_in(text, "tests") for text in texts)
    is_misspelt = not is_of_things and near_name(column.heading, account.lookup.names, 0.8)
    is_fault = given and (not is_harmless or matters or is_misspelt)
    if is_fault:
        account.root.faults.append(column.fault)
    elif given:
        account.note_cell("unread", column.fault.place, f"{column.heading}: {' / '.join(sorted(texts))}")
    for piece in pieces:
        account.mark(piece, "furniture" if is_blank(piece.text) else "fault" if is_fault else "unread")


def _check_beyond(account: Account, line: Line, width: int) -> None:
    beyond = filled(line.cells[width:])
    # Right after the last column it may be the rest of a cell that held the delimiter.
    if beyond and beyond[0][0] == 0 and not line.sheet.name:
        place = line.place(width)
        account.refuse("table.beyond-header", place, text=shortened(beyond[0][1]), line=line.header.line)
        beyond = beyond[1:]
    for index, text in beyond:
        place = line.place(width + index)
        if word_in(text, "tests") or word_in(text, "void") or is_figure(text):
            account.refuse(
                "table.beyond-header", place, mend=pin_mend(place), text=shortened(text), line=line.header.line
            )
        else:
            account.unread_text(Piece(text, place))
