"""The exact evaluator: the reference for every outcome."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from itertools import pairwise
from types import MappingProxyType
from typing import Any

from metrule.base.faults import shortened
from metrule.base.wording import Text, say
from metrule.evaluation.lookup import cells_at, interpolated
from metrule.evaluation.unknown import NOT_APPLICABLE, Computed, Unknown, any_unknown, because, decide
from metrule.expressions import reals
from metrule.expressions.builtins import AGGREGATES, FUNCTIONS, Is
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.reals import DomainError, Real
from metrule.expressions.roots import find_root
from metrule.expressions.rounding import figure
from metrule.expressions.units import with_unit
from metrule.records.model import Scope
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Check, Constraint, Function, Item, Method, Table, Value

Locals = Mapping[str, Computed]
NO_LOCALS: Locals = MappingProxyType({})
TRANSPARENT = frozenset({"tag", "bare", "numeric", "cite"})
ARITHMETIC: dict[str, Callable[..., reals.Number]] = {
    "neg": lambda a: -a,
    "add": lambda a, b: reals.bounded(a + b),
    "sub": lambda a, b: reals.bounded(a - b),
    "mul": lambda a, b: reals.bounded(a * b),
    "div": reals.divide,
    "pow": reals.power,
}


def cited(item: Item) -> Text:
    """An item by its label and, if it has one, its printed number."""
    if isinstance(item, Table) and item.number:
        return say("result.cited-table", label=item.title, number=item.number)
    if isinstance(item, Value | Function) and item.equation:
        return say("result.cited-formula", label=item.title, number=item.equation)
    return item.title


def applies(when: Node | None, evaluator: Evaluator, scope: Scope) -> Computed:
    return True if when is None else evaluator.evaluate(when, scope)


def is_broken(evaluator: Evaluator, rule: Constraint | Check, scope: Scope) -> bool:
    return applies(rule.when, evaluator, scope) is True and evaluator.evaluate(rule.require, scope) is False


class Evaluator:
    """Evaluates a method's formulas on one record. Each value is computed once for each scope, into `memo`."""

    def __init__(self, method: Method) -> None:
        self.method = method
        self.memo: dict[tuple[str, Scope], Computed] = {}
        self._aggregates: dict[tuple[int, Scope], tuple[Node, Computed]] = {}

    def value(self, symbol: str, scope: Scope) -> Computed:
        """An input or value as seen from the scope. NOT_APPLICABLE if its case does not arise."""
        rule = self.method.values.get(symbol)
        if rule is None:
            return self._input(symbol, scope)
        key = symbol, scope.enclosing(rule.per)
        if key not in self.memo:
            self.memo[key] = self._compute(rule, key[1])
        return self.memo[key]

    def _input(self, symbol: str, scope: Scope) -> Computed:
        holder = scope.enclosing(self.method.inputs[symbol].level)
        found = holder.inputs.get(symbol)
        return Unknown(((symbol, holder),)) if found is None else found

    def _compute(self, rule: Value, scope: Scope) -> Computed:
        applicable = applies(rule.when, self, scope)
        if applicable is not True:
            return applicable if isinstance(applicable, Unknown) else NOT_APPLICABLE
        result = self.evaluate(rule.formula, scope)
        try:
            return reals.finite(result) if isinstance(result, Fraction | Real) else result
        except DomainError as error:
            return _no_result(error, rule.formula)

    def evaluate(self, node: Node, scope: Scope, local: Locals = NO_LOCALS) -> Computed:
        kind = node.kind
        if kind == "number":
            return node.number
        if kind == "name":
            return local[node.name] if node.name in local else self._read(node.name, scope)
        if kind in TRANSPARENT:
            return self.evaluate(node.args[0], scope, local)
        try:
            if not node.args:
                return self._constant(node, scope)
            if kind in ("cases", "valid", "aggregate", "solve", "and", "or"):
                result: Computed = getattr(self, f"_{kind}")(node, scope, local)
                return result
            args = [self.evaluate(arg, scope, local) for arg in node.args]
            if kind == "compare":
                return decide(
                    [_relate(sign, *pair) for sign, pair in zip(node.operators, pairwise(args), strict=True)], False
                )
            return any_unknown(args) or self._apply(node, args, scope)
        except DomainError as error:
            return _no_result(error, node)

    def _read(self, symbol: str, scope: Scope) -> Computed:
        result = self.value(symbol, scope)
        if result is NOT_APPLICABLE:
            return because(say("result.uses-inapplicable", label=self.method.values[symbol].title))
        return result

    def _constant(self, node: Node, scope: Scope) -> Computed:
        match node.kind:
            case "text":
                return node.name
            case "pi":
                return reals.pi()
            case "given":
                return self._given(node.name, scope)
            case "not-applicable":
                return NOT_APPLICABLE
            case "undetermined":
                return because(say("result.left-open"))
            case "function":
                return self._apply(node, [], scope)
        return node.name != "False"

    def _given(self, name: str, scope: Scope) -> bool:
        field = self.method.inputs.get(name)
        if name in self.method.groups or (field and field.type == "numbers"):
            return bool(scope.enclosing(self.method.ancestry(name)[-2]).children.get(name))
        return not isinstance(self.value(name, scope), Unknown)

    def _apply(self, node: Node, args: list[Any], scope: Scope) -> Computed:
        match node.kind:
            case "convert":
                return reals.scaled(args[0], node.number, int(node.name or 0))
            case "call":
                result: Computed = FUNCTIONS[node.name].exact(*args)
                return result
            case "not":
                return not args[0]
            case "in" | "not-in":
                return any(not reals.order(args[0], option) for option in args[1:]) == (node.kind == "in")
            case "table":
                return self.look_up(self.method.tables[node.name], args)
            case "function":
                function = self.method.functions[node.name]
                result = self.evaluate(function.formula, scope, bound(function, args))
                return (
                    because(say("result.uses-inapplicable", label=function.title))
                    if result is NOT_APPLICABLE
                    else result
                )
        return ARITHMETIC[node.kind](*args)

    def look_up(self, table: Table, args: list[Any]) -> Computed:
        if cells := cells_at(table, args):
            return interpolated(table, cells)
        at = [
            x if isinstance(x, str) else with_unit(figure(x), axis.unit)
            for x, axis in zip(args, table.axes, strict=True)
        ]
        return because(say("result.outside-table", table=cited(table), at=", ".join(at)))

    def _and(self, node: Node, scope: Scope, local: Locals) -> Computed:
        results = []
        for arg in node.args:
            results.append(self.evaluate(arg, scope, local))
            if results[-1] is (node.kind == "or"):
                break
        return decide(results, node.kind == "or")

    _or = _and

    def choose(self, cases: Node, scope: Scope, local: Locals) -> int | Unknown:
        """The index of the branch that is taken."""
        for index, test in enumerate(cases.args[::2]):
            if isinstance(holds := self.evaluate(test, scope, local), Unknown):
                return holds
            if holds:
                return index
        return because(say("result.no-case", cases=shortened("; ".join(map(to_text, cases.args[::2])), 160)))

    def _cases(self, node: Node, scope: Scope, local: Locals) -> Computed:
        index = self.choose(node, scope, local)
        return index if isinstance(index, Unknown) else self.evaluate(node.args[2 * index + 1], scope, local)

    def _valid(self, node: Node, scope: Scope, local: Locals) -> Computed:
        holds = self.evaluate(node.args[0], scope, local)
        if holds is False:
            method = self.method
            owner = method.values.get(node.name) or method.functions.get(node.name) or method.checks[node.name]
            return because(say("result.outside-range", formula=cited(owner), range=to_text(node.args[0])))
        result = self.evaluate(node.args[1], scope, local)
        return any_unknown([holds, result]) or result

    def members(self, level: str, owner: Scope) -> list[Scope] | Unknown:
        """The members of a level below the owner; unknown if any list on the way is absent."""
        ancestry, scopes = self.method.ancestry(level), [owner]
        for step in ancestry[ancestry.index(owner.level) + 1 :]:
            if absent := tuple((step, scope) for scope in scopes if not scope.children.get(step)):
                return Unknown(absent)
            scopes = [member for scope in scopes for member in scope.children[step]]
        return scopes

    def selected(self, aggregate: Node, scope: Scope, local: Locals) -> list[Scope] | Unknown:
        """The members that an aggregate runs over, after its filter."""
        members = self.members(aggregate.level, scope.enclosing(aggregate.owner))
        if isinstance(members, Unknown) or len(aggregate.args) == len(AGGREGATES[aggregate.name].takes):
            return members
        wanted = [self.evaluate(aggregate.args[1], member, local) for member in members]
        return any_unknown(wanted) or [member for member, keep in zip(members, wanted, strict=True) if keep]

    def _aggregate(self, node: Node, scope: Scope, local: Locals) -> Computed:
        if local:
            return self._reduce(node, scope, local)
        key = id(node), scope.enclosing(node.owner)
        if key not in self._aggregates:
            # The node is kept so that its id cannot be reused.
            self._aggregates[key] = node, self._reduce(node, scope, local)
        return self._aggregates[key][1]

    def _reduce(self, node: Node, scope: Scope, local: Locals) -> Computed:
        members = self.selected(node, scope, local)
        if isinstance(members, Unknown):
            return members
        aggregate = AGGREGATES[node.name]
        if not members and aggregate.fewest:
            raise DomainError("no-members")
        taken = len(aggregate.takes) - aggregate.settings
        values = [[self.evaluate(arg, member, local) for member in members] for arg in node.args[:taken]]
        if Is.SETTLED_BY_ONE in aggregate.traits:
            return decide(values[0], aggregate.settled_by)
        if unknown := any_unknown(value for each in values for value in each):
            return unknown
        if len(members) < aggregate.fewest:
            raise DomainError("needs-two")
        result: Computed = aggregate.exact(
            *values, *(int(arg.number) for arg in node.args[taken : len(aggregate.takes)])
        )
        return result

    def _solve(self, node: Node, scope: Scope, local: Locals) -> Computed:
        def residual(x: Fraction) -> reals.Number:
            sides: list[Any] = [self.evaluate(side, scope, {**local, node.name: x}) for side in node.args[:2]]
            if unknown := any_unknown(sides):
                raise _UnsolvableError(unknown)
            difference: reals.Number = sides[0] - sides[1]
            return difference

        ends: list[Any] = [self.evaluate(end, scope, local) for end in node.args[2:]]
        try:
            return any_unknown(ends) or find_root(residual, *map(reals.approximate, ends))
        except _UnsolvableError as error:
            stopped: Unknown = error.args[0]
            return stopped


class _UnsolvableError(Exception):
    pass


def bound(function: Function, args: list[Any]) -> Locals:
    return {name: arg for (name, _), arg in zip(function.parameters, args, strict=True)}


def _relate(sign: str, a: Computed, b: Computed) -> Computed:
    return any_unknown((a, b)) or RELATIONS[sign](reals.order(a, b), 0)


def _no_result(error: DomainError, node: Node) -> Unknown:
    return because(say("result.no-result", cause=say(f"result.{error.args[0]}"), formula=shortened(to_text(node), 120)))
