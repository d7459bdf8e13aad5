"""How a figure came about: its formula, the same with numbers put in, and the tables and functions on the way."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from metrule.evaluation.exact import NO_LOCALS, Evaluator, Locals, bound
from metrule.evaluation.lookup import Cell, cells_at
from metrule.evaluation.unknown import Computed, Unknown, any_unknown
from metrule.expressions.builtins import AGGREGATES, Is, traits
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text, visible
from metrule.expressions.reals import DomainError, Real
from metrule.expressions.rounding import figure
from metrule.records.model import Scope
from metrule.rulesets.model import Component, Function, Table

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_LONGEST_DERIVATIVE = 40


@dataclass(frozen=True)
class Step:
    """A call, with numbers for its arguments. A table's gives the cells used, a function's its own working.

    An aggregate or built-in function has no source. It gives its `formula`, its members `worked_out`, and for stdev
    their `mean`. `is_repeat` marks a table or function that a document has already introduced.
    """

    source: Table | Function | None
    call: Node
    result: Node | None
    cells: tuple[Cell, ...] = ()
    working: Working | None = None
    formula: Node | None = None
    worked_out: Node | None = None
    mean: Node | None = None
    is_repeat: bool = False

    @property
    def signature(self) -> Node:
        """A function's call with the names of its parameters."""
        assert isinstance(self.source, Function)
        return self.call.with_args(*(Node("name", name=name) for name, _ in self.source.parameters))


@dataclass(frozen=True)
class Ground:
    """A plain fact that decides a test.

    Either the comparison `test` holds, and `filled` is the same in numbers; or `symbol` has the flag or choice
    `filled`; or, with nothing filled in, `symbol` is given or is not.
    """

    test: Node | None = None
    filled: Node | None = None
    symbol: str = ""
    is_given: bool = True


@dataclass
class Working:
    """`formula` is the case that was taken, and `tests` are the grounds for taking it.

    If it is itself a test of several parts or of no numbers, `grounds` decide it. `inputs` are the symbols that were
    read, each with the scope that holds it. `bare` gives the units of a numerical-value equation. `worked_out` has
    a number for each member, if the whole formula is an aggregate.
    """

    formula: Node
    substituted: Node
    equation: str = ""
    clause: str = ""
    tests: list[Ground] = field(default_factory=list)
    grounds: list[Ground] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    inputs: dict[tuple[str, Scope], Computed] = field(default_factory=dict)
    bare: dict[str, str] = field(default_factory=dict)
    worked_out: Node | None = None
    mean: Node | None = None

    @property
    def size(self) -> int:
        """Roughly how much there is to print, in nodes."""
        filled = [self.substituted, *(each.filled for each in self.tests), *(step.call for step in self.steps)]
        own = sum(len(list(node.walk())) for node in filled if node) + 20 * len(self.steps)
        return own + sum(step.working.size for step in self.steps if step.working)

    @property
    def is_solved(self) -> bool:
        """Whether the result is the root of an equation, which `substituted` then shows to hold."""
        return visible(self.formula).kind == "solve"

    def chain(self, result: Node | None) -> list[Node]:
        """The forms that are equal, from the numbers put in to the result. None says again what was just said."""
        if visible(self.substituted).kind in ("compare", "in", "not-in"):
            return [self.substituted]
        forms: list[Node] = []
        for form in filter(None, (self.substituted, self.worked_out, result)):
            if not (forms and _same(forms[-1], form)):
                forms.append(form)
        last = self.steps[-1].result if self.steps else None
        return [] if len(forms) == 1 and last and _same(last, forms[0]) else forms


def _same(one: Node, other: Node) -> bool:
    one, other = visible(one), visible(other)
    if one.kind == "tag" and (inner := visible(one.args[0])).kind == "number":
        one = replace(inner, unit=one.unit)
    if one.kind == other.kind == "number":
        return (Fraction(one.name), one.unit) == (Fraction(other.name), other.unit)
    return to_text(one) == to_text(other)


@dataclass(frozen=True)
class BudgetLine:
    """`contribution` is the size of the sensitivity times the standard uncertainty, in the budget's unit."""

    component: Component
    standard: Computed
    sensitivity: Computed
    contribution: Computed
    working: Working

    @property
    def has_short_sensitivity(self) -> bool:
        """A derivative can run to pages, and is then better checked by varying the figure."""
        return len(list(self.component.sensitivity.walk())) <= _LONGEST_DERIVATIVE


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


def _shown(value: Computed, aggregate: Node) -> Node | None:
    if not isinstance(value, Fraction | Real):
        return as_node(value)
    return as_node(value * aggregate.number, aggregate.unit) if aggregate.number else None


def _is_about_choices(test: Node) -> bool:
    kinds = {visible(arg).kind for arg in test.args}
    return test.kind in ("compare", "in", "not-in") and kinds == {"name", "text"}


def _negated(test: Node) -> Node:
    if test.kind == "compare" and test.name in _OPPOSITES:
        return replace(test, name=_OPPOSITES[test.name])
    if test.kind in ("in", "not-in"):
        return replace(test, kind="not-in" if test.kind == "in" else "in")
    return Node("not", (test,))


def _distinct(grounds: list[Ground]) -> list[Ground]:
    return list(dict.fromkeys(grounds))


class _Explainer:
    def __init__(self, evaluator: Evaluator, working: Working) -> None:
        self.evaluator = evaluator
        self.working = working

    def explain(self, scope: Scope, local: Locals) -> Working:
        working = self.working
        while (inner := self.taken(working.formula, scope, local)) is not None:
            working.formula = inner
        whole = visible(working.formula)
        working.substituted = self.put_in(working.formula, scope, local)
        if working.steps and working.steps[-1].formula is whole:
            step = working.steps.pop()
            working.substituted, working.worked_out, working.mean = step.call, step.worked_out, step.mean
        elif (
            whole.kind in ("and", "or", "not", "name", "given")
            or Is.SETTLED_BY_ONE in traits(whole)
            or _is_about_choices(whole)
        ):
            working.grounds = _distinct(self.grounds(whole, scope, local))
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
            if index and (test.kind == "otherwise" or node.name == "ordered"):
                none_earlier = Node("not", (Node("or", tuple(each for each, _ in node.branches[:index])),))
                test = Node("and", (none_earlier, test))
        else:
            return None
        self.put_in(test, scope, local)
        self.working.tests = _distinct([*self.working.tests, *self.grounds(test, scope, local)])
        return inner

    def grounds(self, test: Node, scope: Scope, local: Locals) -> list[Ground]:
        """Why the test holds, or why it does not."""
        test, evaluate = visible(test), self.evaluator.evaluate
        if not isinstance(holds := evaluate(test, scope, local), bool):
            return []
        match test.kind:
            case "flag" | "otherwise":
                return []
            case "not":
                return self.grounds(test.args[0], scope, local)
            case "and" | "or":
                deciding = [part for part in test.args if evaluate(part, scope, local) is holds]
                deciding = deciding[:1] if test.kind == "or" and holds else deciding
                return [ground for part in deciding for ground in self.grounds(part, scope, local)]
            case "compare" if not holds and len(test.args) > 2:
                links = (replace(test, args=test.args[n : n + 2], name=sign) for n, sign in enumerate(test.operators))
                return self.grounds(Node("and", tuple(links)), scope, local)
            case "given":
                return [Ground(symbol=test.name, is_given=holds)]
        if Is.SETTLED_BY_ONE in traits(test) and (found := self.among_members(test, holds, scope, local)):
            return found
        if test.kind == "name" or _is_about_choices(test):
            names = [part for part in test.walk() if part.kind == "name"]
            return [Ground(symbol=name.name, filled=as_node(evaluate(name, scope, local))) for name in names]
        stated = test if holds else _negated(test)
        return [Ground(stated, self.put_in(stated, scope, local))]

    def among_members(self, test: Node, holds: bool, scope: Scope, local: Locals) -> list[Ground]:
        """One member settles an `any` that holds or an `all` that does not. Else all do, and may do so alike."""
        members = self.evaluator.selected(test, scope, local)
        if isinstance(members, Unknown):
            return []
        deciding = [each for each in members if self.evaluator.evaluate(test.args[0], each, local) is holds]
        if holds is AGGREGATES[test.name].settled_by:
            return self.grounds(test.args[0], deciding[0], local)
        grounds = _distinct([ground for each in deciding for ground in self.grounds(test.args[0], each, local)])
        return grounds if len(grounds) == 1 else []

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
        if Is.SHOWN_APART in traits(node) and (found := as_node(evaluator.evaluate(node, scope, local))):
            self.add(Step(None, filled, found, formula=node))
            return found
        return self.call(node, scope, local) or filled if node.kind in ("table", "function") else filled

    def aggregate(self, node: Node, scope: Scope, local: Locals) -> Node:
        members = self.evaluator.selected(node, scope, local)
        if isinstance(members, Unknown):
            return node
        aggregate = AGGREGATES[node.name]
        if aggregate.takes == ("members",):
            return as_node(self.evaluator.evaluate(node, scope, local)) or node
        parts = [self.put_in(node.args[0], member, local) for member in members]
        call = Node("call", tuple(parts), node.name)
        if len(aggregate.takes) > 1:
            taken = len(aggregate.takes) - aggregate.settings
            rest = ([self.put_in(arg, member, local) for member in members] for arg in node.args[1:taken])
            call = call.with_args(*(Node("call", tuple(each)) for each in (parts, *rest)), *node.args[taken:])
        result = _shown(self.evaluator.evaluate(node, scope, local), node)
        if result is None or Is.SETTLED_BY_ONE in traits(node):
            return call
        step = Step(None, call, result, formula=node)
        values: list[Any] = [self.evaluator.evaluate(node.args[0], member, local) for member in members]
        if result.kind == "number" and aggregate.gives == "same" and any(visible(p).args for p in parts):
            step = replace(step, worked_out=call.with_args(*filter(None, (_shown(each, node) for each in values))))
        if Is.SHOWN_WITH_MEAN in aggregate.traits:
            step = replace(step, mean=_shown(AGGREGATES["mean"].exact(values), node))
        self.add(step)
        return result

    def add(self, step: Step) -> None:
        if all(each.call != step.call for each in self.working.steps):
            self.working.steps.append(step)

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
