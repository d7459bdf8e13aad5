"""What a change means."""

from __future__ import annotations

from metrule.comparison.changes import Finding
from metrule.comparison.matching import Matching, MethodPair
from metrule.comparison.solver import Deadline
from metrule.rulesets.model import Item


class Meaning:
    def __init__(self, pair: MethodPair, deadline: Deadline) -> None:
        self.pair = pair

    def finding(self, old: Item, new: Item) -> Finding:
        same = self.pair.names.formulas(old, 0) == self.pair.names.formulas(new, 1)
        return Finding("" if same and getattr(old, "level", "") == getattr(new, "level", "") else "undecided")


def shared_item_finding(matching: Matching, old: Item, new: Item, deadline: Deadline) -> Finding:
    return Finding("undecided")
