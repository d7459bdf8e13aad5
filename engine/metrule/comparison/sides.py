"""One side of a comparison as terms: both sides read the same inputs, whatever they call them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from metrule.comparison.matching import MethodPair
from metrule.comparison.ranges import finest_unit, in_unit
from metrule.proofs.inputs import allowed, sign_of
from metrule.proofs.record_shapes import AnyRecord, Scope, is_absent
from metrule.proofs.states import State
from metrule.proofs.terms import TRUE, Term, every, number, some, variable
from metrule.proofs.translation import Translator
from metrule.rulesets.model import Input, Value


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
    shape: AnyRecord
    watch_the_time: Callable[[], object]
    wide: bool = False
    cut: Mapping[str, int] = field(default_factory=dict)
    frozen: Mapping[str, Fraction] = field(default_factory=dict)
    certain: Collection[str] = ()
    leaves: dict[tuple[str, Scope], Leaf] = field(default_factory=dict)


class SideTranslator(Translator):
    def __init__(self, setting: Setting, side: int) -> None:
        super().__init__(setting.pair.methods[side], setting.shape, setting.watch_the_time)
        self.setting, self.side, self.pair = setting, side, setting.pair

    def levels(self, level: str) -> list[str]:
        return [self.pair.token(step, self.side) for step in super().levels(level)]

    def leaf(self, symbol: str, item: Input | Value, scope: Scope) -> State:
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
                there = self.shape.there(scope) if item.type == "numbers" else given
                x.facts += (there.implies(possible),)
            self.setting.leaves[name, scope] = Leaf(name, scope, item, unit, x, given)
        leaf = self.setting.leaves[name, scope]
        return State(leaf.value if leaf.value.is_flag else leaf.value * number(in_unit(item, leaf.unit)), ~leaf.given)

    def computed(self, rule: Value, scope: Scope, when: State) -> State:
        if self.pair.token(rule.id, self.side) in self.setting.cut and not is_absent(scope):
            result = self.leaf(rule.id, rule, scope)
            result.known.facts = (result.known.implies(when.true),)
            return result
        result = super().computed(rule, scope, when)
        return State(*map(self.shape.abridged, result.parts)) if self.pair.unchanged(rule.id, self.side) else result
