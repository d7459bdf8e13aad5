"""Find the records that may end a member in a row of its means. The general reader decides whether they do."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from metrule.archives.delimited.fields import Read
from metrule.columnar.column import Array
from metrule.columnar.members import changes
from metrule.columnar.segments import Segments
from metrule.records.sheets.own_statistics import CHANCE_OF_ALL

_SLACK = 1.001


def may_hold_means(
    reads: Sequence[Read],
    rows: Array,
    owners: Array,
    records: Array,
    totals: bool = False,
    bound: float = CHANCE_OF_ALL,
) -> Array:
    """The records, by their index, in which some owner's last row matches too well for chance.

    `owners` says whose each of the `rows` is, and `records` gives the record of every row of the block.
    """
    chances = np.ones(len(rows))
    for read in reads:
        if not len(rows):
            break
        assert read.step is not None
        members, value = Segments.starting_at(np.flatnonzero(changes(owners)), len(owners)), read.value[rows]
        last, step = value[members.lasts], read.step[rows[members.lasts]]
        expected = (members.total(value) - last) / (1 if totals else np.maximum(members.counts - 1, 1))
        # A blank, or a figure whose last digit is unknown, rules nothing out.
        stays = (members.counts > 2) & ~(2 * np.abs(last - expected) > step * _SLACK + 1e-13 * np.abs(last))
        kept = np.repeat(stays, members.counts)
        rows, owners, chances, value = rows[kept], owners[kept], chances[kept], value[kept]
        if len(rows):
            members = Segments(members.counts[stays])
            spread = members.reduce(np.fmax, value) - members.reduce(np.fmin, value)
            shares = np.nan_to_num(np.minimum(step[stays] / np.maximum(spread, 1e-300), 1))
            chances[members.lasts] *= np.where(np.isnan(last[stays]), 1, shares)
    joint = np.bincount(records[rows], np.log(np.maximum(chances, 1e-300)))
    return np.flatnonzero(joint < np.log(bound * _SLACK))
