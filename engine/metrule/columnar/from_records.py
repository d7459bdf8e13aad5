"""Records that are already read, to columns."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from metrule.columnar.model import NUMERIC, Batch, Level, is_inexact
from metrule.expressions.nodes import RECORD
from metrule.records.model import Record


def batch_of(records: Sequence[Record]) -> Batch:
    """The records must share a method."""
    method = records[0].method
    batch = Batch(method, len(records), attested=np.array([record.attested for record in records]))
    for name in {name for record in records for name in record.deviations}:
        batch.deviations[name] = np.array([name in record.deviations for record in records])
    scopes = {RECORD: [record.root for record in records]}
    lists = (item.symbol for item in method.inputs.values() if item.type == "numbers")
    for level in sorted((*method.groups, *lists), key=lambda level: len(method.ancestry(level))):
        parent = method.ancestry(level)[-2]
        members = [scope.children.get(level, ()) for scope in scopes[parent]]
        scopes[level] = [member for each in members for member in each]
        if scopes[level]:
            batch.levels[level] = Level.of(np.array([len(each) for each in members]), batch.real(parent))
    for symbol, item in method.inputs.items():
        data = [scope.inputs.get(symbol) for scope in scopes[item.level]]
        if any(each is not None for each in data):
            value = np.array([math.nan if each is None else batch.encoded(each) for each in data], float)
            inexact = np.array([is_inexact(each) for each in data]) if item.type in NUMERIC else None
            batch.put(item, value, inexact)
    return batch
