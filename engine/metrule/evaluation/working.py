"""How a figure came about: its formula, the same with numbers put in, and the tables and functions on the way."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from metrule.evaluation.exact import NO_LOCALS, Evaluator, Locals, bound
from metrule.evaluation.lookup import Cell, cells_at
from metrule.evaluation.unknown import Computed, Unknown, any_unknown
from metrule.expressions.nodes import Node
from metrule.expressions.reals import DomainError, Real
from metrule.expressions.rounding import figure
from metrule.records.model import Scope
from metrule.rulesets.model import Component, Function, Table


@dataclass(frozen=True)
class Step:
    """A call, with numbers for its arguments. A table's gives the cells used, a function's its own working."""

    source: Table | Function
    call: Node
    result: Node | None
    cells: tuple[Cell, ...] = ()
    working: Working | None = None


@dataclass
class Working:
    """`formula` is the case that was taken. `tests` pairs each case test and range with the same in numbers.

    `inputs` are the symbols that were read, each with the scope that holds it. `bare` gives the units of a
    numerical-value equation.
    """

    formula: Node
    substituted: Node
    equation: str = ""
    clause: str = ""
    tests: list[tuple[Node, Node]] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    inputs: dict[tuple[str, Scope], Computed] = field(default_factory=dict)
    bare: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class BudgetLine:
    """`contribution` is the size of the sensitivity times the standard uncertainty, in the budget's unit."""

    component: Component
    standard: Computed
    sensitivity: Computed
    contribution: Computed
    working: Working


def budget_line(evaluator: Evaluator, component: Component, scope: Scope) -> BudgetLine:
    contribution = Node("call", (Node("mul", (component.sensitivity, component.standard)),), "Abs")
    u, c, share = (
        evaluator.evaluate(node, scope) for node in (component.standard, component.sensitivity, contribution)
    )
    return BudgetLine(component, u, c, share, explain(evaluator, component.standard, scope))


def as_node(value: Computed, unit: str = "") -> Node | None:
    """A known value as a formula that can be printed. Ten digits are shown, or all of a short decimal."""
    if isinstance(value, Unknown):
        return None
    if isinstance(value, bool):
        return Node("flag", name=str(value))
    if not isinstance(value, Fraction | Real):
        return Node("text", name=str(value))
    try:
        typed = isinstance(value, Fraction) and Fraction(figure(value, 15)) == value
        return Node("number", name=figure(value, 15 if typed else 10), unit=unit)
    except DomainError:
        return None


def explain(evaluator: Evaluator, formula: Node, scope: Scope, local: Locals = NO_LOCALS) -> Working:
    return _Explainer(evaluator, Working(formula, formula)).explain(scope, local)


class _Explainer:
    def __init__(self, evaluator: Evaluator, working: Working) -> None:
        self.evaluator = evaluator
        self.working = working

    def explain(self, scope: Scope, local: Locals) -> Working:
        working = self.working
        while (inner := self.taken(working.formula, scope, local)) is not None:
            working.formula = inner
        working.substituted = self.put_in(working.formula, scope, local)
        return working

    def taken(self, node: Node, scope: Scope, local: Locals) -> Node | None:
        """One level further into cases, citations and ranges; None at the formula itself."""
        if node.kind == "cite":
            self.working.equation, self.working.clause = node.name, node.clause
            return node.args[0]
        if node.kind == "valid":
            test, inner = node.args
        elif node.kind == "cases" and not isinstance(index := self.evaluator.choose(node, scope, local), Unknown):
            test, inner = node.branches[index]
            if test.kind == "otherwise":
                earlier = tuple(each for each, _ in node.branches[:index])
                test = Node("not", earlier if len(earlier) == 1 else (Node("or", earlier),)) if earlier else test
        else:
            return None
        self.working.tests.append((test, self.put_in(test, scope, local)))
        return inner

    def put_in(self, node: Node, scope: Scope, local: Locals) -> Node:
        evaluator = self.evaluator
        match node.kind:
            case "name":
                value = evaluator.evaluate(node, scope, local)
                if node.name not in local:
                    self.working.inputs[node.name, scope.enclosing(evaluator.method.level_of(node.name))] = value
                return as_node(value, node.unit) or node
            case "bare":
                self.put_in(node.args[0], scope, local)
                self.working.bare[node.args[0].unconverted().name] = node.unit
                return as_node(evaluator.evaluate(node, scope, local)) or node
            case "given":
                return as_node(evaluator.evaluate(node, scope, local)) or node
            case "aggregate":
                return self.aggregate(node, scope, local)
            case "solve":
                root = evaluator.evaluate(node, scope, local)
                inner = {**local, node.name: root}
                sides = tuple(self.put_in(side, scope, inner) for side in node.args[:2])
                return Node("compare", sides, "==")
        filled = node.with_args(*(self.put_in(arg, scope, local) for arg in node.args)) if node.args else node
        return self.call(node, scope, local) or filled if node.kind in ("table", "function") else filled

    def aggregate(self, node: Node, scope: Scope, local: Locals) -> Node:
        members = self.evaluator.selected(node, scope, local)
        if isinstance(members, Unknown):
            return node
        if node.name == "count":
            return as_node(self.evaluator.evaluate(node, scope, local)) or node
        parts = [self.put_in(node.args[0], member, local) for member in members]
        if node.name == "fit":
            xs = tuple(self.put_in(node.args[1], member, local) for member in members)
            return Node("call", (Node("call", tuple(parts)), Node("call", xs), *node.args[2:]), "fit")
        return Node("call", tuple(parts), node.name)

    def call(self, node: Node, scope: Scope, local: Locals) -> Node | None:
        evaluator = self.evaluator
        args: list[Any] = [evaluator.evaluate(arg, scope, local) for arg in node.args]
        if any_unknown(args):
            return None
        result = as_node(evaluator.evaluate(node, scope, local), node.unit)
        source = (evaluator.method.tables if node.kind == "table" else evaluator.method.functions)[node.name]
        units = [axis.unit for axis in source.axes] if isinstance(source, Table) else [u for _, u in source.parameters]
        call = node.with_args(*(as_node(x, unit) or arg for x, unit, arg in zip(args, units, node.args, strict=True)))
        if all(step.call != call for step in self.working.steps):
            if isinstance(source, Table):
                step = Step(source, call, result, tuple(cells_at(source, args)))
            else:
                step = Step(
                    source, call, result, working=explain(evaluator, source.formula, scope, bound(source, args))
                )
            self.working.steps.append(step)
        return result
