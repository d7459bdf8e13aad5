"""Members that are entered twice. Arrays clear nearly every record; evaluation/repeats.py weighs the rest."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from metrule.columnar.column import KNOWN, UNSURE, Array, Column, filled, marked, whole
from metrule.columnar.evaluator import ColumnarEvaluator
from metrule.columnar.members import changes
from metrule.columnar.model import YES, Batch
from metrule.columnar.segments import Segments
from metrule.evaluation.repeats import LEAST_ODDS, WIDEST_SCATTERS, Row, copies
from metrule.expressions.nodes import RECORD
from metrule.rulesets.model import Check

_MIXER = np.uint64(0x9E3779B97F4A7C15)
_WIDEST_SHIFTED = 8


def unrepeated(evaluator: ColumnarEvaluator, rule: Check) -> Column:
    """For each record, whether chance explains its repeats."""
    batch, columns = evaluator.batch, {name: evaluator.value(name).column for name in rule.compared}
    columns = {name: column for name, column in columns.items() if not column.is_void}
    figures = {name: _figures(batch, name, column) for name, column in columns.items()}
    siblings = batch.level(rule.unrepeated).segments
    if not figures or not (twins := _twins(_hashes(batch, rule.unrepeated, figures), siblings)).any():
        return whole(YES)
    suspected = _most_odds(batch, rule, columns, figures, twins) > 0.99 * math.log(LEAST_ODDS)
    if not all(column.typed for column in columns.values()):
        return whole(YES, marked(KNOWN, suspected, UNSURE))
    holds = np.ones(batch.size, bool)
    for record in np.flatnonzero(suspected).tolist():
        holds[record] = not copies(batch.method, rule, _families(batch, rule, figures, record))
    return whole(holds)


def _figures(batch: Batch, name: str, column: Column) -> Array:
    """NaN where there is none."""
    value = column.value if column.status is KNOWN else np.where(column.status == 0, column.value, np.nan)
    return filled(value, batch.count(batch.method.level_of(name)))


def _hashes(batch: Batch, group: str, figures: dict[str, Array]) -> Array:
    """Equal for members whose figures are equal, and zero for a member that has none."""
    found = np.zeros(batch.count(group), np.uint64)
    for name, value in figures.items():
        bits = np.where(np.isnan(value), 0.0, value + math.pi).view(np.uint64)
        bits ^= bits >> np.uint64(29)
        if (level := batch.method.level_of(name)) != group:
            bits = np.add.reduceat(bits * _MIXER, batch.span(group, level).starts)
        found += bits
        found *= _MIXER
    return found


def _twins(hashes: Array, siblings: Segments) -> Array:
    """The members that have the hash of an earlier sibling."""
    found, owners = np.zeros(siblings.size, bool), siblings.owners
    if siblings.widest <= _WIDEST_SHIFTED:
        for shift in range(1, siblings.widest):
            found[shift:] |= (hashes[shift:] == hashes[:-shift]) & (owners[shift:] == owners[:-shift])
    else:
        order = np.lexsort((hashes, owners))
        found[order[1:]] = (hashes[order[1:]] == hashes[order[:-1]]) & (owners[1:] == owners[:-1])
    twins: Array = found & (hashes != 0)
    return twins


def _most_odds(batch: Batch, rule: Check, columns: dict[str, Column], figures: dict[str, Array], twins: Array) -> Array:
    """For each record, an upper bound on the logarithm of the odds against its twins. Few records have any."""
    every = batch.span(RECORD, rule.unrepeated)
    has_twins = every.any(twins) | np.zeros(batch.size, bool)
    if any(batch.method.level_of(name) != rule.unrepeated for name in columns):
        return np.where(has_twins, math.inf, 0.0)
    rows, records = np.flatnonzero(np.repeat(has_twins, every.counts)), Segments(every.counts[has_twins])
    owners = batch.level(rule.unrepeated).segments.owners[rows]
    siblings, total = Segments.starting_at(np.flatnonzero(changes(owners)), len(rows)), np.zeros(len(rows))
    for name, column in columns.items():
        value, slack = figures[name][rows], filled(np.atleast_1d(column.slack), every.size)[rows]
        ranges = siblings.spread(siblings.reduce(np.fmax, value) - siblings.reduce(np.fmin, value))
        spanned = records.spread(records.reduce(np.fmax, ranges))
        assumed = np.abs(value) * float(rule.scatter) * column.grid
        room = np.maximum(np.minimum(spanned * column.grid + 1, WIDEST_SCATTERS * assumed), assumed)
        total += np.where(records.spread(records.any(slack != 1)), math.inf, np.log(np.fmax(room, 1)))
    most = np.zeros(batch.size)
    most[has_twins] = records.total(np.where(twins[rows], total, 0.0))
    return most


def _members(within: Segments, owner: int) -> range:
    return range(within.starts[owner], within.lasts[owner] + 1)


def _families(batch: Batch, rule: Check, figures: dict[str, Array], record: int) -> list[list[Row]]:
    group = rule.unrepeated
    parent = batch.method.groups[group].parent

    def cells(name: str, member: int) -> tuple[Fraction, ...]:
        level = batch.method.level_of(name)
        places = [member] if level == group else _members(batch.span(group, level), member)
        found = figures[name][places].tolist() if name in figures else []
        return tuple(Fraction(repr(each)) for each in found if not math.isnan(each))

    owners = [record] if parent == RECORD else _members(batch.span(RECORD, parent), record)
    return [
        [
            tuple(cells(name, member) for name in rule.compared)
            for member in _members(batch.level(group).segments, owner)
        ]
        for owner in owners
    ]
