"""One side's rules as terms. It follows the exact evaluator case for case, undetermined results included."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Any

from metrule.comparison.matching import MethodPair
from metrule.comparison.ranges import allowed, default_of, finest_unit, in_unit, sign_of
from metrule.comparison.record_shapes import ABSENT, AnyRecord, Scope, Taken, is_absent
from metrule.evaluation.exact import TRANSPARENT
from metrule.expressions.builtins import AGGREGATES, Is
from metrule.expressions.nodes import Node
from metrule.proofs import operations, terms
from metrule.proofs.terms import FALSE, ONE, TRUE, ZERO, Term, choose, every, number, some, variable
from metrule.records.model import Datum
from metrule.records.spellings import RELATIONS
from metrule.rulesets.model import Check, Constraint, Input, Note, Value

ATTESTED = variable("attested", is_flag=True)
# Stands for the result where there is none, whatever its type.
_NOTHING = variable("nothing", sign=terms.POSITIVE)


@dataclass(frozen=True)
class State:
    """A result. It is unknown if an input is `missing` or for another `reason`; `skipped` is not applicable."""

    value: Term
    missing: Term = FALSE
    reason: Term = FALSE
    skipped: Term = FALSE

    @cached_property
    def known(self) -> Term:
        return ~some((self.missing, self.reason, self.skipped))

    @property
    def true(self) -> Term:
        return self.known & self.value

    @property
    def false(self) -> Term:
        return self.known & ~self.value

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.value, self.missing, self.reason, self.skipped


Locals = Mapping[str, State]
_UNDETERMINED = State(_NOTHING, reason=TRUE)
_NOT_APPLICABLE = State(_NOTHING, skipped=TRUE)


@dataclass(frozen=True)
class Outcome:
    """Whether some member fails (or warns), is undetermined, or passes. `open` is undetermined for a reason."""

    failed: Term = FALSE
    undetermined: Term = FALSE
    passed: Term = FALSE
    open: Term = FALSE

    @property
    def parts(self) -> tuple[Term, ...]:
        return self.failed, self.undetermined, self.passed, self.open


@dataclass(frozen=True)
class Leaf:
    """An input, or a value that is taken as given, at one place. `value` is in `unit`."""

    name: str
    scope: Scope
    item: Input | Value
    unit: str
    value: Term
    given: Term


@dataclass
class Setting:
    """What the two sides of a question share.

    An input ranges over what both sides allow, or if `wide` over what either does. The values in `cut` are not
    computed but taken as given, each with its sign. The inputs in `frozen` have one figure only,
    and those in `certain` are always given.
    """

    pair: MethodPair
    world: AnyRecord
    watch_the_time: Callable[[], object]
    wide: bool = False
    cut: Mapping[str, int] = field(default_factory=dict)
    frozen: Mapping[str, Fraction] = field(default_factory=dict)
    certain: Collection[str] = ()
    leaves: dict[tuple[str, Scope], Leaf] = field(default_factory=dict)


def _after(args: Iterable[State], result: State) -> State:
    """The result if all the arguments are known, else all that is unknown among them."""
    args = list(args)
    if (known := every(arg.known for arg in args)) is TRUE:
        return result
    missing, reason = some(arg.missing for arg in args), some(arg.reason for arg in args)
    return State(
        result.value, missing | (known & result.missing), reason | (known & result.reason), known & result.skipped
    )


def _chosen(test: Term, then: State, otherwise: State) -> State:
    a, b = then.value, otherwise.value
    value = b if a is _NOTHING else a if b is _NOTHING else choose(test, a, b)
    return State(value, *(choose(test, x, y) for x, y in zip(then.parts[1:], otherwise.parts[1:], strict=True)))


def _decided(results: list[State], deciding: bool) -> State:
    """Three-valued `or`, which True decides, or `and`."""
    decided = some(each.true if deciding else each.false for each in results)
    missing, reason = some(each.missing for each in results), some(each.reason for each in results)
    return State(decided if deciding else ~decided, ~decided & missing, ~decided & reason)


def _typed(state: State, kind: str) -> State:
    return replace(state, value=FALSE if kind == "flag" else ONE) if state.value is _NOTHING else state


def _used(state: State) -> State:
    """To use what does not apply is to be undetermined."""
    return State(state.value, state.missing, state.reason | state.skipped)


def _related(sign: str, a: Term, b: Term) -> Term:
    related: Any = a.equals(b) if sign == "==" else ~a.equals(b) if sign == "!=" else RELATIONS[sign](a, b)
    assert isinstance(related, Term)
    return related


def constant(datum: Datum) -> Term:
    if isinstance(datum, bool):
        return TRUE if datum else FALSE
    if isinstance(datum, str):
        return terms.word(datum)
    return number(datum.toordinal() if isinstance(datum, datetime.date) else datum)


class Encoder:
    def __init__(self, setting: Setting, side: int) -> None:
        self.setting, self.side = setting, side
        self.pair, self.world = setting.pair, setting.world
        self.method = setting.pair.methods[side]
        self._memo: dict[tuple[str, Scope], State] = {}
        self._aggregates: dict[tuple[Node, Scope], State] = {}

    def levels(self, level: str) -> list[str]:
        return [self.pair.token(step, self.side) for step in self.method.ancestry(level)[1:]]

    def value(self, symbol: str, scope: Scope) -> State:
        scope = scope[: len(self.levels(self.method.level_of(symbol)))]
        if (symbol, scope) not in self._memo:
            rule = self.method.quantity(symbol)
            self._memo[symbol, scope] = (
                self._input(rule, scope) if isinstance(rule, Input) else self._value(rule, scope)
            )
        return self._memo[symbol, scope]

    def _leaf(self, symbol: str, item: Input | Value, scope: Scope) -> State:
        name = self.pair.token(symbol, self.side)
        if (name, scope) not in self.setting.leaves:
            other = self.pair.counterpart(symbol, self.side)
            unit, fields = finest_unit(item, other), [x for x in (item, other) if isinstance(x, Input)]
            either = min if self.setting.wide else max
            sign = either(map(sign_of, fields)) if fields else self.setting.cut[name]
            x = variable("value", name, scope, is_flag=item.type == "flag", sign=sign)
            is_certain = item.type == "numbers" or name in self.setting.certain
            given = TRUE if is_certain else variable("given", name, scope, is_flag=True)
            if name in self.setting.frozen:
                x = number(self.setting.frozen[name])
            elif fields and not x.is_flag:
                tests = [allowed(each, x * number(in_unit(each, unit))) for each in fields]
                possible = some(tests) if self.setting.wide else every(tests)
                # The sides may have no figure in common, and a record without one is still a record.
                there = self.world.there(scope) if item.type == "numbers" else given
                x.facts += (there.implies(possible),)
            self.setting.leaves[name, scope] = Leaf(name, scope, item, unit, x, given)
        leaf = self.setting.leaves[name, scope]
        return State(leaf.value if leaf.value.is_flag else leaf.value * number(in_unit(item, leaf.unit)), ~leaf.given)

    def _input(self, rule: Input, scope: Scope) -> State:
        if is_absent(scope):
            return _typed(State(_NOTHING, missing=TRUE), rule.type)
        state, default = self._leaf(rule.symbol, rule, scope), default_of(rule)
        return state if default is None else State(choose(state.known, state.value, constant(default)))

    def _value(self, rule: Value, scope: Scope) -> State:
        when = self._when(rule.when, scope)
        if self.pair.token(rule.id, self.side) in self.setting.cut and not is_absent(scope):
            result = self._leaf(rule.id, rule, scope)
            result.known.facts = (result.known.implies(when.true),)
        else:
            result = self.encode(rule.formula, scope, {})
            if self.pair.unchanged(rule.id, self.side):
                result = State(*map(self.world.abridged, result.parts))
        return _typed(_after([when], _chosen(when.value, result, _NOT_APPLICABLE)), rule.type)

    def _when(self, when: Node | None, scope: Scope) -> State:
        return State(TRUE) if when is None else _typed(self.encode(when, scope, {}), "flag")

    def encode(self, node: Node, scope: Scope, local: Locals) -> State:
        self.setting.watch_the_time()
        if node.kind in TRANSPARENT:
            return self.encode(node.args[0], scope, local)
        match node.kind:
            case "name":
                return local[node.name] if node.name in local else _used(self.value(node.name, scope))
            case "given":
                return State(self._given(node.name, scope))
            case "undetermined" | "not-applicable":
                return _UNDETERMINED if node.kind == "undetermined" else _NOT_APPLICABLE
            case "aggregate":
                return self._aggregate(node, scope[: len(self.levels(node.owner))], local)
            case "solve":
                return self._solve(node, scope, local)
            case "cases":
                return self._cases(node.branches, scope, local)
        args = [self.encode(arg, scope, local) for arg in node.args]
        match node.kind:
            case "and" | "or":
                return _decided(args, node.kind == "or")
            case "compare":
                links = zip(node.operators, pairwise(args), strict=True)
                related = [_after((a, b), State(_related(sign, a.value, b.value))) for sign, (a, b) in links]
                return _decided(related, False) if len(related) > 1 else related[0]
            case "valid":
                test, result = _typed(args[0], "flag"), args[1]
                both = State(
                    result.value,
                    test.missing | result.missing,
                    test.reason | result.reason,
                    test.known & result.skipped,
                )
                return _chosen(test.false, _UNDETERMINED, both)
            case "function":
                function = self.method.functions[node.name]
                bound = {name: State(arg.value) for (name, _), arg in zip(function.parameters, args, strict=True)}
                return _after(args, _used(_typed(self.encode(function.formula, scope, bound), function.type)))
        value, defined = self._applied(node, [arg.value for arg in args])
        return _after(args, State(value, reason=~defined))

    def _cases(self, branches: list[tuple[Node, Node]], scope: Scope, local: Locals) -> State:
        possible = []
        for test, then in branches:
            holds = _typed(self.encode(test, scope, local), "flag")
            possible.append((holds, _UNDETERMINED if holds.true == FALSE else self.encode(then, scope, local)))
            if holds.true == TRUE:
                break
        result = _UNDETERMINED
        for holds, taken in reversed(possible):
            result = _after([holds], _chosen(holds.value, taken, result))
        return result

    def _applied(self, node: Node, args: list[Term]) -> operations.Partial:
        match node.kind:
            case "call":
                return operations.call(node.name, args)
            case "table":
                return operations.look_up(self.method.tables[node.name], args)
            case "pow":
                return operations.power(*args)
            case "div":
                return args[0] / args[1], TRUE if args[1].sign == terms.POSITIVE else ~args[1].equals(ZERO)
        results: dict[str, Callable[[], Term]] = {
            "number": lambda: number(node.number),
            "text": lambda: terms.word(node.name),
            "pi": operations.pi,
            **dict.fromkeys(("flag", "otherwise", "members"), lambda: constant(node.name != "False")),
            "neg": lambda: -args[0],
            "add": lambda: args[0] + args[1],
            "sub": lambda: args[0] - args[1],
            "mul": lambda: args[0] * args[1],
            "not": lambda: ~args[0],
            "in": lambda: some(map(args[0].equals, args[1:])),
            "not-in": lambda: ~some(map(args[0].equals, args[1:])),
            "convert": lambda: args[0] * number(node.number) * _pi_to(int(node.name or 0)),
        }
        if node.kind not in results:
            raise NotImplementedError(node.kind)
        return results[node.kind](), TRUE

    def _given(self, name: str, scope: Scope) -> Term:
        is_list = name in self.method.inputs and self.method.inputs[name].type == "numbers"
        if not (is_list or name in self.method.groups):
            return self.value(name, scope).known
        *above, level = self.levels(name)
        for _, member in self.world.members(scope[: len(above)], level) if is_list else ():
            # A witness needs a figure for each reading, even if only their presence counts.
            self.value(name, member)
        return self.world.has(scope[: len(above)], level)

    def _solve(self, node: Node, scope: Scope, local: Locals) -> State:
        args = [self.encode(arg, scope, {**local, node.name: State(variable("unknown"))}) for arg in node.args]
        name = ("solve", *(part for arg in args for part in arg.parts))
        root = variable(*name, sign=min(args[2].value.sign, args[3].value.sign))
        missing = self.world.unforeseen(*name, "missing", usually=some(arg.missing for arg in args))
        return State(root, missing, self.world.unforeseen(*name, "reason", usually=FALSE))

    def _aggregate(self, node: Node, owner: Scope, local: Locals) -> State:
        if local:
            return self._reduced(node, owner, local)
        if (node, owner) not in self._aggregates:
            self._aggregates[node, owner] = self._reduced(node, owner, local)
        return self._aggregates[node, owner]

    def _reduced(self, node: Node, owner: Scope, local: Locals) -> State:
        levels, world, name = self.levels(node.level)[len(owner) :], self.world, node.name
        aggregate, members = AGGREGATES[name], dict[Scope, list[State]]()
        is_filtered = len(node.args) > len(aggregate.takes)

        def parts(member: Scope) -> list[State]:
            """The filter, then what is taken."""
            if member not in members:
                found = [self.encode(arg, member, local) for arg in node.args]
                members[member] = found[::-1] if is_filtered else [State(TRUE), *found]
            return members[member]

        def exists(purpose: str, test: Callable[[Scope], Term], depth: int = len(levels), at: Scope = owner) -> Term:
            if len(at) == len(owner) + depth:
                return test(at)
            return world.exists(purpose, at, levels[len(at) - len(owner)], lambda m: exists(purpose, test, depth, m))

        def selected(purpose: str, test: Callable[[State], Term]) -> Term:
            return exists(purpose, lambda member: parts(member)[0].true & some(map(test, parts(member)[1:])))

        def take(member: Scope) -> Taken:
            wanted, first, *rest = parts(member)
            return Taken(first.value, first.known, wanted.true, tuple(x for each in rest for x in each.parts))

        absent = some(exists("absent", lambda m, at=at: ~world.has(m, at), n) for n, at in enumerate(levels))  # type: ignore[misc]
        filtered = State(TRUE, *(exists(p, lambda m, p=p: getattr(parts(m)[0], p)) for p in ("missing", "reason")))  # type: ignore[misc]
        empty = ~selected("any", lambda _: TRUE) if aggregate.fewest and is_filtered else FALSE
        taken = State(
            TRUE, selected("missing", lambda each: each.missing), selected("reason", lambda each: each.reason)
        )
        before = _after([State(TRUE, missing=absent)], _after([filtered], State(TRUE, reason=empty)))
        if Is.SETTLED_BY_ONE in aggregate.traits:
            settled = selected(name, lambda each: each.true if aggregate.settled_by else each.false)
            value = settled if aggregate.settled_by else ~settled
            return _after([before], State(value, ~settled & taken.missing, ~settled & taken.reason))
        too_few = FALSE
        if aggregate.fewest > 1:
            too_few = world.reduce("count", owner, levels, take, TRUE) < number(aggregate.fewest)
        value = world.reduce(name, owner, levels, take, every((before.known, taken.known, ~too_few)))
        if Is.TOTAL not in aggregate.traits:
            too_few |= world.unforeseen("singular", value, usually=FALSE)
        return _after([before], _after([taken], State(value, reason=too_few)))

    def outcome(self, rule: Check | Constraint | Note, scope: Scope = ()) -> Outcome:
        """A constraint fails where it is broken, and a note where it is shown."""
        levels = self.levels(rule.per)[len(scope) :]
        if not levels:
            return self._judged(rule, scope)
        found = [(there, self.outcome(rule, member)) for there, member in self.world.members(scope, levels[0])]
        if isinstance(rule, Check):
            applies = ~self._when(rule.when, (*scope, *((level, ABSENT) for level in levels))).false
            answered = ATTESTED if rule.attestable else FALSE
            found.append((~self.world.has(scope, levels[0]) & applies, Outcome(FALSE, ~answered, answered)))
        return Outcome(*(some(there & each.parts[n] for there, each in found) for n in range(4)))

    def _judged(self, rule: Check | Constraint | Note, scope: Scope) -> Outcome:
        when = self._when(rule.when, scope)
        if isinstance(rule, Note):
            return Outcome(when.true)
        holds = _typed(
            _after([when], _chosen(when.value, self.encode(rule.require, scope, {}), _NOT_APPLICABLE)), "flag"
        )
        if isinstance(rule, Constraint):
            return Outcome(holds.false)
        if test := self.method.partial_test(rule):
            refuted = every((when.true, holds.missing | holds.reason, self.encode(test, scope, {}).false))
            holds = _chosen(refuted, State(FALSE), holds)
        answered = every((ATTESTED, holds.missing, ~holds.reason)) if rule.attestable else FALSE
        return Outcome(holds.false, (holds.missing | holds.reason) & ~answered, holds.true | answered, holds.reason)


def _pi_to(exponent: int) -> Term:
    return operations.power(operations.pi(), number(Fraction(exponent)))[0] if exponent else ONE
