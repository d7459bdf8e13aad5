"""The one translation of rules into terms. It follows the exact evaluator case for case, undetermined included."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import pairwise
from operator import attrgetter
from typing import Any

from metrule.evaluation.exact import TRANSPARENT
from metrule.expressions.builtins import AGGREGATES, Is
from metrule.expressions.nodes import Node
from metrule.proofs import operations, terms
from metrule.proofs.inputs import allowed, constant, default_of, sign_of
from metrule.proofs.record_shapes import ABSENT, AnyRecord, Scope, Taken, is_absent
from metrule.proofs.states import NOT_APPLICABLE, NOTHING, UNDETERMINED, Outcome, State, after, chosen, decided
from metrule.proofs.terms import FALSE, TRUE, ZERO, Term, choose, every, number, some, variable
from metrule.records.spellings import RELATIONS
from metrule.rulesets.contradictions import necessary_test
from metrule.rulesets.model import Check, Constraint, Input, Method, Note, Value

ATTESTED = variable("attested", is_flag=True)
Locals = Mapping[str, State]


def _related(sign: str, a: Term, b: Term) -> Term:
    related: Any = a.equals(b) if sign == "==" else ~a.equals(b) if sign == "!=" else RELATIONS[sign](a, b)
    assert isinstance(related, Term)
    return related


class Translator:
    """A method's rules, on the records of one `shape`."""

    def __init__(self, method: Method, shape: AnyRecord, watch_the_time: Callable[[], object] = lambda: None) -> None:
        self.method, self.shape, self.watch_the_time = method, shape, watch_the_time
        self._memo: dict[tuple[str, Scope], State] = {}
        self._aggregates: dict[tuple[Node, Scope], State] = {}

    def leaf(self, symbol: str, item: Input, scope: Scope) -> State:
        """The input as the record gives it, before any default."""
        x = variable("value", symbol, scope, is_flag=item.type == "flag", sign=sign_of(item))
        x.facts += (allowed(item, x),)
        return State(x, FALSE if item.type == "numbers" else ~variable("given", symbol, scope, is_flag=True))

    def computed(self, rule: Value, scope: Scope, when: State) -> State:
        """The value where it applies."""
        return self.encode(rule.formula, scope, {})

    def levels(self, level: str) -> list[str]:
        return list(self.method.ancestry(level)[1:])

    def value(self, symbol: str, scope: Scope) -> State:
        scope = scope[: len(self.levels(self.method.level_of(symbol)))]
        if (symbol, scope) not in self._memo:
            rule = self.method.quantity(symbol)
            state = self._input(rule, scope) if isinstance(rule, Input) else self._value(rule, scope)
            self._memo[symbol, scope] = state
        return self._memo[symbol, scope]

    def _input(self, rule: Input, scope: Scope) -> State:
        if is_absent(scope):
            return State(NOTHING, missing=TRUE).typed(rule.type)
        state, default = self.leaf(rule.symbol, rule, scope), default_of(rule)
        return state if default is None else State(choose(state.known, state.value, constant(default)))

    def _value(self, rule: Value, scope: Scope) -> State:
        when = self._when(rule.when, scope)
        return after([when], chosen(when.value, self.computed(rule, scope, when), NOT_APPLICABLE)).typed(rule.type)

    def _when(self, when: Node | None, scope: Scope) -> State:
        return State(TRUE) if when is None else self.encode(when, scope, {}).typed("flag")

    def encode(self, node: Node, scope: Scope, local: Locals) -> State:
        self.watch_the_time()
        if node.kind in TRANSPARENT:
            return self.encode(node.args[0], scope, local)
        match node.kind:
            case "name":
                return local[node.name] if node.name in local else self.value(node.name, scope).used
            case "given":
                return State(self._given(node.name, scope))
            case "undetermined" | "not-applicable":
                return UNDETERMINED if node.kind == "undetermined" else NOT_APPLICABLE
            case "aggregate":
                return self._aggregate(node, scope[: len(self.levels(node.owner))], local)
            case "solve":
                return self._solve(node, scope, local)
            case "cases":
                return self._cases(node.branches, scope, local)
        args = [self.encode(arg, scope, local) for arg in node.args]
        match node.kind:
            case "and" | "or":
                return decided(args, node.kind == "or")
            case "compare":
                links = zip(node.operators, pairwise(args), strict=True)
                related = [after((a, b), State(_related(sign, a.value, b.value))) for sign, (a, b) in links]
                return decided(related, False) if len(related) > 1 else related[0]
            case "valid":
                test, result = args[0].typed("flag"), args[1]
                lacks = test.missing | result.missing, test.reason | result.reason, test.known & result.skipped
                return chosen(test.false, UNDETERMINED, State(result.value, *lacks))
            case "function":
                function = self.method.functions[node.name]
                bound = {name: State(arg.value) for (name, _), arg in zip(function.parameters, args, strict=True)}
                return after(args, self.encode(function.formula, scope, bound).typed(function.type).used)
        value, defined = self.applied(node, [arg.value for arg in args])
        return after(args, State(value, reason=~defined))

    def _cases(self, branches: list[tuple[Node, Node]], scope: Scope, local: Locals) -> State:
        possible = []
        for test, then in branches:
            holds = self.encode(test, scope, local).typed("flag")
            possible.append((holds, UNDETERMINED if holds.true == FALSE else self.encode(then, scope, local)))
            if holds.true == TRUE:
                break
        result = UNDETERMINED
        for holds, taken in reversed(possible):
            result = after([holds], chosen(holds.value, taken, result))
        return result

    def applied(self, node: Node, args: list[Term]) -> operations.Partial:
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
            "convert": lambda: args[0] * number(node.number) * operations.pi(int(node.name or 0)),
        }
        if node.kind not in results:
            raise NotImplementedError(node.kind)
        return results[node.kind](), TRUE

    def _given(self, name: str, scope: Scope) -> Term:
        is_list = name in self.method.inputs and self.method.inputs[name].type == "numbers"
        if not (is_list or name in self.method.groups):
            return self.value(name, scope).known
        *above, level = self.levels(name)
        for _, member in self.shape.members(scope[: len(above)], level) if is_list else ():
            # A witness needs a figure for each reading, even if only their presence counts.
            self.value(name, member)
        return self.shape.has(scope[: len(above)], level)

    def _solve(self, node: Node, scope: Scope, local: Locals) -> State:
        args = [self.encode(arg, scope, {**local, node.name: State(variable("unknown"))}) for arg in node.args]
        name = ("solve", *(part for arg in args for part in arg.parts))
        root = variable(*name, sign=min(args[2].value.sign, args[3].value.sign))
        missing = self.shape.unforeseen(*name, "missing", usually=some(arg.missing for arg in args))
        return State(root, missing, self.shape.unforeseen(*name, "reason", usually=FALSE))

    def _aggregate(self, node: Node, owner: Scope, local: Locals) -> State:
        if local:
            return self.reduced(node, owner, local)
        if (node, owner) not in self._aggregates:
            self._aggregates[node, owner] = self.reduced(node, owner, local)
        return self._aggregates[node, owner]

    def reduced(self, node: Node, owner: Scope, local: Locals) -> State:
        levels, shape, name = self.levels(node.level)[len(owner) :], self.shape, node.name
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
            return shape.exists(purpose, at, levels[len(at) - len(owner)], lambda m: exists(purpose, test, depth, m))

        def selected(purpose: str, test: Callable[[State], Term]) -> Term:
            return exists(purpose, lambda member: parts(member)[0].true & some(map(test, parts(member)[1:])))

        def take(member: Scope) -> Taken:
            wanted, first, *rest = parts(member)
            return Taken(first.value, first.known, wanted.true, tuple(x for each in rest for x in each.parts))

        absent = some(exists("absent", lambda m, at=at: ~shape.has(m, at), n) for n, at in enumerate(levels))  # type: ignore[misc]
        filtered = State(TRUE, *(exists(p, lambda m, p=p: getattr(parts(m)[0], p)) for p in ("missing", "reason")))  # type: ignore[misc]
        empty = ~selected("any", lambda _: TRUE) if aggregate.fewest and is_filtered else FALSE
        taken = State(TRUE, *(selected(why, attrgetter(why)) for why in ("missing", "reason")))
        before = after([State(TRUE, missing=absent)], after([filtered], State(TRUE, reason=empty)))
        if Is.SETTLED_BY_ONE in aggregate.traits:
            settled = selected(name, lambda each: each.true if aggregate.settled_by else each.false)
            value = settled if aggregate.settled_by else ~settled
            return after([before], State(value, ~settled & taken.missing, ~settled & taken.reason))
        too_few = FALSE
        if aggregate.fewest > 1:
            too_few = shape.reduce("count", owner, levels, take, TRUE) < number(aggregate.fewest)
        value = shape.reduce(name, owner, levels, take, every((before.known, taken.known, ~too_few)))
        if Is.TOTAL not in aggregate.traits:
            too_few |= shape.unforeseen("singular", value, usually=FALSE)
        return after([before], after([taken], State(value, reason=too_few)))

    def outcome(self, rule: Check | Constraint | Note, scope: Scope = ()) -> Outcome:
        """A constraint fails where it is broken, and a note where it is shown."""
        levels = self.levels(rule.per)[len(scope) :]
        if not levels:
            return self._judged(rule, scope)
        found = [(there, self.outcome(rule, member)) for there, member in self.shape.members(scope, levels[0])]
        if isinstance(rule, Check):
            applies = ~self._when(rule.when, (*scope, *((level, ABSENT) for level in levels))).false
            answered = ATTESTED if rule.attestable else FALSE
            found.append((~self.shape.has(scope, levels[0]) & applies, Outcome(FALSE, ~answered, answered)))
        return Outcome(*(some(there & each.parts[n] for there, each in found) for n in range(4)))

    def _judged(self, rule: Check | Constraint | Note, scope: Scope) -> Outcome:
        when = self._when(rule.when, scope)
        if isinstance(rule, Note):
            return Outcome(when.true)
        holds = after([when], chosen(when.value, self.encode(rule.require, scope, {}), NOT_APPLICABLE)).typed("flag")
        if isinstance(rule, Constraint):
            return Outcome(holds.false)
        if test := necessary_test(self.method, rule):
            refuted = every((when.true, holds.missing | holds.reason, self.encode(test, scope, {}).false))
            holds = chosen(refuted, State(FALSE), holds)
        answered = every((ATTESTED, holds.missing, ~holds.reason)) if rule.attestable else FALSE
        return Outcome(holds.false, (holds.missing | holds.reason) & ~answered, holds.true | answered, holds.reason)
