"""One column of a block to floats. Any text but a plain figure is read by the general reader, once for each text."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from metrule.archives.delimited.cells import Cells
from metrule.archives.delimited.file import Table
from metrule.base.faults import NOWHERE
from metrule.columnar.column import ROUNDING, Array
from metrule.columnar.model import NO, Batch, is_inexact, questionable
from metrule.records.asides import typed_figure
from metrule.records.names import names_of
from metrule.records.sheets.cutting.texts import is_summary_word, word_in
from metrule.records.sheets.entries import Entries, unguarded
from metrule.records.sheets.grouping import table_levels
from metrule.records.sheets.headings import Column
from metrule.records.sheets.lookup import Lookup
from metrule.records.sheets.table_rows import is_reading, name_of_test
from metrule.records.spellings import (
    DITTO_MARKS,
    ERROR_VALUE,
    SpellingError,
    identity,
    implied_choice,
    is_rounded_code,
    is_worded,
    read_datum,
    read_flag,
    read_quantity,
    unit_in,
)
from metrule.records.words import folded
from metrule.rulesets.model import Input, Method, RuleSet

# Floats hold every whole number, and tell apart all decimals, of this many digits.
_EXACT = 1e15
_MOST_REMEMBERED = 2**17
_ISO_DATE = re.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}")
# A cell's float or word, whether it is refused, and whether it is inexact.
_Cell = tuple[float | str, bool, bool]
# Free text that the general reader may not take as it stands has one of these in it.
_SUSPECT = ("#", "Err:", "e+", "E+", "\ufeff", "\x1a", *DITTO_MARKS)


@dataclass(frozen=True)
class Read:
    """NaN where a cell gives nothing. A record with a `refused` cell is for the general reader.

    `step` is the worth of a figure's last digit, or NaN. Only the figures of an innermost level have it, since only
    they can be a row of means. `worded` are the rows with more than digits.
    """

    value: Array
    refused: Array
    inexact: Array
    step: Array | None = None
    worded: Array | None = None


def is_suspect(column: Column, text: str) -> bool:
    is_code = column.target.name in ("id", "serial")
    return (
        bool(ERROR_VALUE.fullmatch(text))
        or text.strip() in DITTO_MARKS
        or (is_code and is_rounded_code(text))
        or "\ufeff" in text
        or "\x1a" in text
    )


def suspects(column: Column, texts: list[str]) -> Array:
    if column.target.path == "about.remarks":
        return np.array(
            [is_suspect(column, text) or bool(word_in(text, "void") or word_in(text, "tests")) for text in texts]
        )
    whole = "".join(texts)
    if not any(sign in whole for sign in _SUSPECT):
        return np.zeros(len(texts), bool)
    return np.array([is_suspect(column, text) for text in texts])


class FieldReader:
    """Reads the cells of one table for one method."""

    def __init__(self, table: Table, rules: RuleSet, method: Method) -> None:
        self.table, self.rules, self.method = table, rules, method
        self.columns = table.header.columns(rules, method)
        self.levels = table_levels(self.columns, method)
        self._known: dict[int, dict[str, _Cell]] = {}
        self._conversions: dict[tuple[int, str], tuple[int, int, int, int] | None] = {}

    def is_innermost(self, name: str) -> bool:
        """Whether each row is a member of its own."""
        return any(level.name == name and not level.spans_rows for level in self.levels[1:])

    def read(self, column: Column, cells: Cells, batch: Batch) -> Read:
        if column.target.is_numeric:
            return self._figures(column, cells, batch)
        if column.target.type != "text":
            return self._spelled(column, cells, batch)
        firsts, index = cells.kinds()
        texts = cells.take(firsts).texts()
        if column.target.input:
            codes = [self._text_code(column, text, batch) for text in texts]
        else:
            codes = [place if text.strip() else math.nan for place, text in enumerate(texts)]
        return Read(np.array(codes, float)[index], suspects(column, texts)[index], NO)

    def implied(self, item: Input, column: Column, cells: Cells, batch: Batch) -> Array:
        """The choice that each cell of an `about` column implies, or NaN."""
        firsts, index = cells.kinds()
        mapping = self.table.context.mapping
        texts = (mapping.respelled(unguarded(text.strip()), column.target) for text in cells.take(firsts).texts())
        words = (implied_choice(text, item) for text in texts)
        codes: Array = np.array([batch.encoded(word) if word else math.nan for word in words], float)[index]
        return codes

    def _text_code(self, column: Column, text: str, batch: Batch) -> float:
        spelled = self.table.context.mapping.respelled(unguarded(text.strip()), column.target)
        return batch.encoded(spelled) if spelled.strip() else math.nan

    def numbering(self, column: Column, cells: Cells) -> Read:
        """Numbers that are equal where a group's members are numbered alike."""
        numerals, mapping = cells.numerals(mark="\0"), self.table.context.mapping
        plain = numerals.plain & ~np.signbit(numerals.digits) & (cells.lengths < 10) & (not mapping.words)
        keys, refused = np.where(plain, numerals.digits, np.nan), np.zeros(len(plain), bool)
        if len(others := np.flatnonzero(~plain & (cells.lengths > 0))):
            firsts, index = cells.take(others).kinds()
            texts, codes = cells.take(others[firsts]).texts(), dict[Hashable, int]()
            names = [identity(mapping.respelled(text, column.target), None) for text in texts]
            numbers = [name if isinstance(name, Fraction) else codes.setdefault(name, ~len(codes)) for name in names]
            may_be_worded = any(level.numbering is column and level.spans_rows for level in self.levels)
            odd = [
                not text.strip() or is_summary_word(text) or is_reading(text) or (is_worded(text) and not may_be_worded)
                for text in texts
            ]
            if column.target.kind == "counter":
                odd = [is_odd or bool(name_of_test(text, column)) for is_odd, text in zip(odd, texts, strict=True)]
            keys[others], refused[others] = np.array(numbers, float)[index], (suspects(column, texts) | odd)[index]
        return Read(keys, refused, NO)

    def _figures(self, column: Column, cells: Cells, batch: Batch) -> Read:
        item, mapping = column.target.input, self.table.context.mapping
        assert item is not None
        if folded(column.target.name) in mapping.words or (conversion := self._conversion(column)) is None:
            return self._spelled(column, cells, batch)
        numerals = cells.numerals(mapping.decimal or ".")
        plain, digits, scale = numerals.plain, numerals.digits, numerals.scale
        inexact = np.abs(digits) >= _EXACT
        if column.unit:
            times, plus, over, repeating = conversion
            plain = plain & (np.abs(digits) * abs(times) + scale * abs(plus) < _EXACT) & (scale * over < _EXACT)
            digits, scale = digits * times + scale * plus, scale * over
            inexact = digits % repeating != 0 if repeating > 1 else NO
        elif not self.is_innermost(column.target.level):
            # Floats could not show that two rows disagree in the last of so many digits.
            plain, inexact = plain & ~inexact, NO
        value = digits / scale if plain.all() else np.where(plain, digits / scale, np.nan)
        refused, inexact = questionable(item, value), inexact & plain
        step = None
        if self.is_innermost(column.target.level):
            step = (conversion[0] if column.unit else 1) / scale + np.zeros(len(value))
        if inexact.any():
            for side in (1 - 4 * ROUNDING, 1 + 4 * ROUNDING):
                refused = refused | (inexact & questionable(item, value * side))
        if len(others := np.flatnonzero(~plain & (cells.lengths > 0))):
            spelled, refused = self._spelled(column, cells.take(others), batch), refused | np.zeros(len(value), bool)
            value[others], refused[others], inexact[others] = spelled.value, spelled.refused, spelled.inexact
            if step is not None:
                step[others] = spelled.step
        return Read(value, refused, inexact, step, others)

    def _conversion(self, column: Column) -> tuple[int, int, int, int] | None:
        """A figure converts to (figure * times + plus) / over; `repeating` is `over` without its 2s and 5s."""
        if (key := (column.index, column.unit)) not in self._conversions:
            assert column.target.input is not None
            found = None
            with self.table.lock, suppress(SpellingError):
                unit = column.target.input.unit
                plus, one = (read_quantity(f"{figure} {column.unit}".strip(), unit)[0] for figure in "01")
                below = math.lcm(plus.denominator, one.denominator)
                repeating = below // math.gcd(below, 10**15)
                over = next(repeating * 10**n for n in range(16) if repeating * 10**n % below == 0)
                found = (int((one - plus) * over), int(plus * over), over, repeating) if over < _EXACT else None
            self._conversions[key] = found
        return self._conversions[key]

    def _spelled(self, column: Column, cells: Cells, batch: Batch) -> Read:
        firsts, index = cells.kinds()
        known = self._known.setdefault(column.index, {})
        if len(known) > _MOST_REMEMBERED:
            known.clear()
        texts = cells.take(firsts).texts()
        read = [known.get(text) or known.setdefault(text, self._one(column, text, batch)) for text in texts]
        data, refused, inexact = zip(*read, strict=True)
        # Each batch numbers its words itself.
        value = [batch.encoded(each) if isinstance(each, str) else each for each in data]
        has_steps = column.target.is_numeric and self.is_innermost(column.target.level)
        steps = np.array([self._step(column, text) for text in texts])[index] if has_steps else None
        return Read(np.array(value, float)[index], np.array(refused)[index], np.array(inexact)[index], steps)

    def _step(self, column: Column, text: str) -> float:
        conversion = self._conversion(replace(column, unit=unit_in(text) or column.unit))
        typed = typed_figure(text)
        return float(typed[1]) * conversion[0] / conversion[2] if typed and conversion else math.nan

    def _one(self, column: Column, text: str, batch: Batch) -> _Cell:
        target, context = column.target, self.table.context
        if target.type == "date" and _ISO_DATE.fullmatch(text) and not context.mapping.words:
            with suppress(ValueError):
                return datetime.date.fromisoformat(text).toordinal(), False, False
        entries = Entries(NOWHERE, self.method, Lookup(names_of(self.rules, self.method), context.mapping))
        with self.table.lock, suppress(SpellingError):
            scalar = entries.scalar(column, text, NOWHERE) if text.strip() else None
            if scalar is None or not scalar.text.strip():
                return math.nan, bool(entries.root.faults), False
            # What a comma in a figure means may depend on the record's other figures.
            if not (target.is_numeric and re.search("[,，]", scalar.text)):
                datum = read_datum(scalar.text, target.input)[0] if target.input else read_flag(scalar.text)
                is_long = is_inexact(datum) and not self.is_innermost(target.level)
                return datum if isinstance(datum, str) else batch.encoded(datum), is_long, is_inexact(datum)
        return math.nan, True, False
