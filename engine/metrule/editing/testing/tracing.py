"""An evaluator that notes what a run reaches: for coverage, and to know which runs can notice a mutant."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from metrule.evaluation.exact import NO_LOCALS, Evaluator, Locals
from metrule.evaluation.lookup import cells_at
from metrule.evaluation.unknown import Computed, Unknown
from metrule.expressions.nodes import Node
from metrule.expressions.reals import order
from metrule.records.model import Scope
from metrule.rulesets.model import Method, Table


@dataclass
class Trace:
    """Nodes are noted by identity. `ties` are the comparisons whose two sides were equal."""

    nodes: set[int] = field(default_factory=set)
    ties: set[int] = field(default_factory=set)
    branches: set[tuple[int, int]] = field(default_factory=set)
    tables: set[str] = field(default_factory=set)
    cells: set[tuple[str, int, int]] = field(default_factory=set)

    def evaluator(self, method: Method) -> Evaluator:
        return _Tracer(method, self)


class _Tracer(Evaluator):
    def __init__(self, method: Method, trace: Trace) -> None:
        super().__init__(method)
        self.trace = trace
        self.latest: dict[int, Computed] = {}

    def evaluate(self, node: Node, scope: Scope, local: Locals = NO_LOCALS) -> Computed:
        result = self.latest[id(node)] = super().evaluate(node, scope, local)
        self.trace.nodes.add(id(node))
        if node.kind == "compare" and not isinstance(result, Unknown):
            sides = [self.latest[id(arg)] for arg in node.args]
            known = (pair for pair in pairwise(sides) if not any(isinstance(side, Unknown) for side in pair))
            if any(order(*pair) == 0 for pair in known):
                self.trace.ties.add(id(node))
        return result

    def choose(self, cases: Node, scope: Scope, local: Locals) -> int | Unknown:
        index = super().choose(cases, scope, local)
        if not isinstance(index, Unknown):
            self.trace.branches.add((id(cases), index))
        return index

    def look_up(self, table: Table, args: list[Any]) -> Computed:
        self.trace.tables.add(table.id)
        self.trace.cells |= {(table.id, cell.row, cell.column) for cell in cells_at(table, args)}
        return super().look_up(table, args)
