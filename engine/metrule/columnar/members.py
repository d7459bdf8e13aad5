"""Rows that name their owner and their key, to the members of a group."""

from __future__ import annotations

import numpy as np

from metrule.columnar.column import Array
from metrule.columnar.segments import Segments


def changes(part: Array) -> Array:
    """Where an entry differs from the one before. The first does."""
    found = np.ones(len(part), bool)
    found[1:] = part[1:] != part[:-1]
    return found


def gathered(owners: Array, keys: Array) -> tuple[Array | slice, Segments]:
    """An order of the rows that brings each member's together, and the rows of each member in that order.

    `owners` must not fall. An owner's rows with one key are one member, and members keep the order of their first rows.
    """
    starts = np.flatnonzero(changes(owners) | changes(keys))
    runs, owners, keys = Segments.starting_at(starts, len(keys)), owners[starts], keys[starts]
    siblings = owners[1:] == owners[:-1]
    if not (siblings & (keys[1:] > keys[:-1])).any() or not (siblings & (keys[1:] < keys[:-1])).any():
        return slice(None), runs
    ranked = Segments.starting_at(np.flatnonzero(changes(owners)), len(owners)).ranked(keys)
    if (fresh := changes(keys[ranked]) | changes(owners)).all():
        return slice(None), runs
    first_runs = np.empty(len(ranked), np.intp)
    first_runs[ranked] = ranked[fresh][np.cumsum(fresh) - 1]
    of_rows = first_runs[runs.owners]
    order = np.argsort(of_rows, kind="stable")
    return order, Segments.starting_at(np.flatnonzero(changes(of_rows[order])), len(order))
