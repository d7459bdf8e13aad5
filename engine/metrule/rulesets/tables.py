"""Compile a table: headings to keys, cells to exact numbers."""

from __future__ import annotations

import re
from fractions import Fraction
from itertools import pairwise
from typing import Any

from metrule.base.faults import RulesError, fault, shortened
from metrule.base.tree import Mapping, Scalar, Sequence, Tree
from metrule.base.wording import Text, in_each_language, same, say
from metrule.expressions.decimals import DECIMAL, read_decimal
from metrule.expressions.rounding import figure
from metrule.expressions.typed import Signature, Type
from metrule.expressions.units import parse_unit
from metrule.rulesets.entries import Entry, scalar, unit_of
from metrule.rulesets.model import Axis, Key, Table
from metrule.rulesets.rule_files import wording

_ONE_END = re.compile(rf"([<>]=?)\s*({DECIMAL.pattern})")
_TWO_ENDS = re.compile(rf"([\[(])\s*({DECIMAL.pattern})\s*,\s*({DECIMAL.pattern})\s*([\])])")


def number_at(text: Scalar) -> Fraction:
    try:
        return read_decimal(text.text)
    except ValueError:
        form = say("rules.form-number")
        raise RulesError(fault("rules.wrong-form", text.place, text=shortened(text.text), form=form)) from None


def compile_table(entry: Entry) -> Table:
    body = entry.body
    common: dict[str, Any] = entry.common() | {"number": body.text("table"), "library": entry.library}
    if "lines" in body.entries:
        header = _shown_line(body.entries["header"], None)
        return Table(**common, header=header, lines=tuple(_shown_line(x, len(header)) for x in body.sequence("lines")))
    columns, offsets = ([scalar(each) for each in body.sequence(key)] for key in ("columns", "offsets"))
    if columns and offsets:
        raise RulesError(fault("rules.not-beside", body.place_of("offsets"), key="offsets", other="columns"))
    rows = _rows(body.mapping("rows"), len(columns or offsets) or 1, bool(offsets))
    if offsets:
        rows = [
            (Scalar(figure(number_at(heading) + number_at(offset), 30), cell.place), [cell])
            for heading, cells in rows
            for offset, cell in zip(offsets, cells, strict=False)
        ]
    axes = [_axis(body.mapping("by"), [heading for heading, _ in rows])]
    if columns:
        axes.append(_axis(body.mapping("across"), columns))
    scale = number_at(scalar(body.entries["scale"])) if "scale" in body.entries else 1
    return Table(
        **common,
        unit=unit_of(body).text,
        scale=body.text("scale"),
        axes=tuple(axes),
        cells=tuple(tuple(number_at(cell) * scale for cell in cells) for _, cells in rows),
        texts=tuple(tuple(cell.text for cell in cells) for _, cells in rows),
        row_lines=tuple(heading.place.line for heading, _ in rows),
        offsets=body.texts("offsets"),
    )


def table_signature(table: Table) -> Signature:
    parameters = tuple(
        Type("text", options=tuple(key.text for key in axis.keys))
        if axis.keys[0].is_word
        else Type(unit=parse_unit(axis.unit))
        for axis in table.axes
    )
    return Signature("table", parameters, Type(unit=parse_unit(table.unit)))


def _shown_line(line: Tree, width: int | None) -> tuple[Text, ...]:
    assert isinstance(line, Sequence)
    if width not in (None, len(line.items)):
        raise RulesError(fault("rules.ragged-row", line.place, row="", found=len(line.items), wanted=width))
    return tuple(in_each_language(c.text) if isinstance(c, Mapping) else same(scalar(c).text) for c in line.items)


def _rows(rows: Mapping, width: int, last_may_be_short: bool) -> list[tuple[Scalar, list[Scalar]]]:
    found = [(Scalar(key, rows.place_of(key)), [scalar(c) for c in rows.sequence(key)]) for key in rows.entries]
    faults = [
        fault("rules.ragged-row", heading.place, row=heading.text, found=len(cells), wanted=width)
        for heading, cells in found
        if len(cells) != width and not (last_may_be_short and heading is found[-1][0] and 0 < len(cells) < width)
    ]
    if faults:
        raise RulesError(*faults)
    return found


def _axis(body: Mapping, headings: list[Scalar]) -> Axis:
    match = body.text("match")
    if match == "exact" and not all(DECIMAL.fullmatch(heading.text) for heading in headings):
        keys = [Key(heading.text) for heading in headings]
    else:
        keys = [_key(heading) for heading in headings]
    if match == "exact":
        identities = [key.text if key.is_word else key.point for key in keys]
        for index, heading in enumerate(headings):
            if (first := identities.index(identities[index])) < index:
                raise RulesError(
                    fault("rules.repeated-id", heading.place, name=heading.text, first=headings[first].place)
                )
    elif match != "interval":
        _check_interpolated(keys, headings, match)
    return Axis(match, tuple(keys), unit_of(body).text, wording(body, "label"))


def _key(heading: Scalar) -> Key:
    text = heading.text.replace("≤", "<=").replace("≥", ">=").strip()

    def number(part: str) -> Fraction:
        return number_at(Scalar(part, heading.place))

    if match := _ONE_END.fullmatch(text):
        is_open = "=" not in match[1]
        if match[1][0] == "<":
            return Key(text, high=number(match[2]), high_open=is_open)
        return Key(text, low=number(match[2]), low_open=is_open)
    if (match := _TWO_ENDS.fullmatch(text)) and number(match[2]) <= number(match[3]):
        return Key(text, number(match[2]), number(match[3]), match[1] == "(", match[4] == ")")
    if DECIMAL.fullmatch(text):
        return Key(text, number(text), number(text))
    raise RulesError(fault("rules.wrong-form", heading.place, text=shortened(text), form=say("rules.form-key")))


def _check_interpolated(keys: list[Key], headings: list[Scalar], match: str) -> None:
    for index, (key, heading) in enumerate(zip(keys, headings, strict=True)):
        extends = (key.low is None and index == 0) or (key.high is None and index == len(keys) - 1)
        if key.low_open or key.high_open or not (extends or key.low == key.high) or (match == "log" and key.point <= 0):
            raise RulesError(fault("rules.wrong-form", heading.place, text=key.text, form=say("rules.form-point")))
    for (earlier, later), heading in zip(pairwise(keys), headings[1:], strict=True):
        if later.point <= earlier.point:
            raise RulesError(fault("rules.unsorted", heading.place, key=later.text, before=earlier.text))
