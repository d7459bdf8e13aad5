"""Questions about one item of one rule set, for lint and mutation. What is found impossible is proved so."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from metrule.expressions.builtins import Is, traits
from metrule.expressions.nodes import RECORD, Node
from metrule.proofs import terms
from metrule.proofs.inputs import allowed
from metrule.proofs.operations import Partial
from metrule.proofs.record_shapes import JUDGED, AnyRecord, Scope
from metrule.proofs.solver import Prover, Sides
from metrule.proofs.states import State
from metrule.proofs.terms import TRUE, Term, every, number, some, variable
from metrule.proofs.translation import Locals, Translator
from metrule.rulesets.model import Constraint, Function, Item, Method, Value

STEPS = 60_000
_DEEPEST_DEFINITION = 2


class MethodTranslator(Translator):
    """One method on any record. A long value is a variable, and `definitions` holds the term that it stands for."""

    def __init__(self, method: Method) -> None:
        super().__init__(method, AnyRecord())
        self.definitions: dict[Term, Term] = {}

    def computed(self, rule: Value, scope: Scope, when: State) -> State:
        try:
            result = super().computed(rule, scope, when)
        except (RecursionError, OverflowError):
            value = variable("value", rule.id, scope, is_flag=rule.type == "flag")
            result = State(value, *(variable(why, value, is_flag=True) for why in ("missing", "reason", "skipped")))
        abridged = State(*map(self.shape.abridged, result.parts))
        self.definitions |= {
            name: part for name, part in zip(abridged.parts, result.parts, strict=True) if name != part
        }
        return abridged

    def applied(self, node: Node, args: list[Term]) -> Partial:
        # A check of `known` is there to be undetermined, so it must not be found to decide nothing.
        is_known = (node.kind, node.name) == ("call", "known")
        return (variable("known", *args, is_flag=True), TRUE) if is_known else super().applied(node, args)

    def reduced(self, node: Node, owner: Scope, local: Locals) -> State:
        result, inner = super().reduced(node, owner, local), node
        while Is.BETWEEN in traits(inner):
            inner = inner.args[0]
        if inner is not node and inner.kind == "table":
            cells = [cell for row in self.method.tables[inner.name].cells for cell in row]
            result.value.facts += (result.value >= number(min(cells)), result.value <= number(max(cells)))
        elif inner is not node and inner.kind == "name" and (field := self.method.inputs.get(inner.name)):
            # The mean of whole or listed numbers need be neither.
            loosened = replace(field, one_of=(), type="number" if field.type == "integer" else field.type)
            result.value.facts += (allowed(loosened, result.value),)
        return result


class Logic:
    """The item's formulas at any one of its members; for a function, at any arguments."""

    def __init__(self, translator: MethodTranslator, item: Item, prover: Prover) -> None:
        self.translator, self.method, self.item, self.prover = translator, translator.method, item, prover
        self.scope = tuple((level, JUDGED) for level in translator.levels(getattr(item, "per", RECORD)))
        self.parameters = dict(item.parameters) if isinstance(item, Function) else {}
        self.local = {name: self._parameter(name, kind) for name, kind in self.parameters.items()}
        prover.begin()

    @cached_property
    def _reached(self) -> list[Node]:
        """Every node of the item, and of the values and functions that it rests on."""
        found = list(self.item.nodes())
        left: dict[str, Item] = {**self.method.values, **self.method.functions}
        for node in found:
            if node.name in left and node.kind in ("name", "given", "function"):
                found += left.pop(node.name).nodes()
        return found

    @cached_property
    def words(self) -> list[str]:
        """Those that a choice can be. A parameter declares none: it has those named, and more if there is otherwise."""
        fields = (self.method.inputs.get(node.name) for node in self._reached if node.kind == "name")
        found = [word for field in fields if field for word, _ in field.choices]
        found += [node.name for node in self._reached if node.kind == "text"]
        tables = (self.method.tables[node.name] for node in self._reached if node.kind == "table")
        found += [key.text for table in tables for axis in table.axes for key in axis.keys if key.is_word]
        return [*dict.fromkeys(found), *["…"] * any(node.kind == "otherwise" for node in self._reached)]

    def _parameter(self, name: str, kind: str) -> State:
        x = variable("parameter", self.item.id, name, is_flag=kind == "flag")
        if kind == "choice" and self.words:
            x.facts += (some(x.equals(terms.word(word)) for word in self.words),)
        return State(x)

    @cached_property
    def premise(self) -> Term:
        """The member is there, and the constraints on the figures that the item reads are kept."""
        there = (self.translator.shape.has(self.scope[:n], level) for n, (level, _) in enumerate(self.scope))
        names = set() if isinstance(self.item, Constraint) else {node.name for node in self._reached}
        kept = (each for each in self.method.constraints.values() if names.issuperset(each.require.references()))
        return every((*there, *(~self.translator.outcome(each).failed for each in kept)))

    def state(self, node: Node, kind: str = "number") -> State:
        return self.translator.encode(node, self.scope, self.local).typed(kind)

    def test(self, node: Node | None) -> State:
        return State(TRUE) if node is None else self.state(node, "flag")

    def pair(self, one: Node, other: Node) -> tuple[State, State]:
        """Two results of one type, although either may never have a figure."""
        kind = "flag" if self.state(one).value.is_flag or self.state(other).value.is_flag else "number"
        return self.state(one, kind), self.state(other, kind)

    def possible(self, goal: Term, sides: Sides = ((), ())) -> bool:
        """Unless it is proved not to be."""
        question, definitions = goal & self.premise, self.translator.definitions
        for _ in range(_DEEPEST_DEFINITION + 1):
            if self.prover.impossible(question, sides, STEPS):
                return False
            if self.prover.gives_up(question, sides, STEPS):
                break
            long = (each for each in terms.beneath([question], facts=False) if each in definitions)
            question = every((question, *(each.equals(definitions[each]) for each in long)))
        return True
