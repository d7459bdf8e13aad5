"""What a search for a witness may take as given, and the figures that it starts from."""

from __future__ import annotations

import math
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import Any

from metrule.comparison.matching import OLD, SIDES, MethodPair, Subject, symbol_of
from metrule.comparison.ranges import NUMERIC, accepts
from metrule.comparison.sides import Setting, SideTranslator
from metrule.comparison.witnesses.replay import ATTESTED_KEY, Trial, texts_in
from metrule.expressions.builtins import AGGREGATES, Is
from metrule.expressions.decimals import read_decimal
from metrule.expressions.nodes import Node
from metrule.expressions.rounding import figure
from metrule.proofs.operations import STATED
from metrule.proofs.record_shapes import JUDGED, AnyRecord
from metrule.rulesets.model import Function, Input, Item, Value

_EXPECTATIONS = ("outcome", "expect", "reported", "tolerance", ATTESTED_KEY)
_COUNTS = [name for name, each in AGGREGATES.items() if Is.COUNT in each.traits]
_EASY = (*STATED, *_COUNTS)
_MOST_MEMBERS = 40
_MOST_HINTS = 3
_MOST_USES = 20
_WEIGHT_OF_OWN_EXAMPLES = 20


class FreeInputs:
    """For one item on both sides. Everything is under the shared names.

    If `loose`, every unchanged value counts as private, although two that share their inputs may not go together.
    """

    def __init__(self, pair: MethodPair, items: tuple[Subject, Subject], loose: bool = False) -> None:
        self.pair, self.items, self.loose = pair, items, loose
        self.used = [list(pair.uses(item, side)) for side, item in enumerate(items)]

    def _figures(self, starts: Iterable[Item], side: int, without: str = "") -> Iterator[str]:
        """The measured inputs that these read, nearest first, other than through the value `without`."""
        method, pending, seen = self.pair.methods[side], deque(starts), {without}
        while pending:
            for node in pending.popleft().nodes():
                if node.kind == "name" and (name := self.pair.token(node.name, side)) not in seen:
                    seen.add(name)
                    if (field := method.inputs.get(node.name)) is None:
                        pending.extend([method.values[node.name]] if node.name in method.values else [])
                    elif field.type in NUMERIC and not field.one_of:
                        yield name

    @cached_property
    def nearest_figures(self) -> list[str]:
        ranked = sorted(pair for side in SIDES for pair in enumerate(self._figures([self.items[side]], side)))
        return list(dict.fromkeys(name for _, name in ranked))

    @cached_property
    def _changed(self) -> list[tuple[Value, int]]:
        values = ((x, side) for side in SIDES for x in self.used[side] if isinstance(x, Value))
        return [(x, side) for x, side in values if not self.pair.unchanged(x.id, side)]

    @cached_property
    def is_deep(self) -> bool:
        """Whether the change passes through a long calculation, which the solver can seldom follow."""
        return any(sum(1 for _ in self.pair.uses(value, side)) > _MOST_USES for value, side in self._changed)

    @cached_property
    def hiding(self) -> list[str]:
        """The inputs that, when given, stand in for a value that changed."""
        tests = ((x.formula.args[0], side) for x, side in self._changed if x.formula.kind == "cases")
        return sorted({self.pair.token(test.name, side) for test, side in tests if test.kind == "given"})

    @cached_property
    def private(self) -> dict[str, Value]:
        """The unchanged values whose figures nothing else reads: to pin one can contradict no other pin."""
        found = {}
        for value in self.used[OLD]:
            if isinstance(value, Value) and value.type == "number" and self.pair.unchanged(value.id, OLD):
                name, own = self.pair.token(value.id, OLD), set(self._figures([value], OLD))
                if own and (self.loose or all(own.isdisjoint(self._figures([self.items[s]], s, name)) for s in SIDES)):
                    found[name] = value
        return found

    @cached_property
    def cut(self) -> dict[str, int]:
        """The private values that are hard to solve for, each with its sign."""
        translator, found = SideTranslator(Setting(self.pair, AnyRecord(), lambda: None), OLD), {}
        for name, value in self.private.items():
            if self._is_hard(value) or sum(1 for _ in self.pair.uses(value, OLD)) > _MOST_USES:
                scope = tuple((level, JUDGED) for level in translator.levels(value.per))
                found[name] = translator.value(value.id, scope).value.sign
        return found

    def _is_hard(self, item: Value | Function) -> bool:
        def hard(node: Node) -> bool:
            if node.kind == "function":
                return self._is_hard(self.pair.methods[OLD].functions[node.name])
            return node.kind in ("aggregate", "solve", "call", "pow") and node.name not in _EASY

        return any(map(hard, item.formula.walk()))

    def frozen(self, near_the_item: int, near_the_change: int) -> dict[str, Any]:
        """A usual figure for every input but so many of those nearest to the item, and to what changed.

        One that overrides an unchanged value is always given, which spares the solver that value's formula.
        """
        pair, free, everything = self.pair, set[str](), set[str]()
        for side, item in enumerate(self.items):
            figures = list(self._figures([item], side))
            everything.update(figures)
            free.update(figures[:near_the_item])
            changed = {x.id: x for x in self.used[side] if isinstance(x, Value) and not pair.unchanged(x.id, side)}
            origins = [value for value in changed.values() if changed.keys().isdisjoint(value.references)]
            free.update(islice(self._figures(origins, side), near_the_change))
        usual = {name: hints[0] for name in everything - free if (hints := self.hints.get(name))}
        frozen = {name: x for name, x in usual.items() if self._accepted(name, x)}
        values = (x.formula for x in self.used[OLD] if isinstance(x, Value) and pair.unchanged(x.id, OLD))
        tests = (formula.args[0] for formula in values if formula.kind == "cases")
        certain = {pair.token(test.name, OLD) for test in tests if test.kind == "given"}
        return {"frozen": frozen, "certain": certain & frozen.keys()}

    def _accepted(self, name: str, x: Fraction) -> bool:
        fields = (self.pair.owner(name, side) for side in SIDES)
        return all(accepts(field, figure(x, 30)) for field in fields if isinstance(field, Input))

    @cached_property
    def counted_sizes(self) -> dict[str, int]:
        """Enough members to pass the largest whole number that a count might be compared with."""
        nodes = [(s, n) for s in SIDES for x in (self.items[s], *self.used[s]) for n in x.nodes()]
        wholes = [int(n.number) for _, n in nodes if n.kind == "number" and not n.unit and n.number < _MOST_MEMBERS]
        by_count = (
            self.pair.methods[s].tables[n.name] for s, n in nodes if n.kind == "table" and n.args[0].name in _COUNTS
        )
        wholes += [int(key.point) for table in by_count for key in table.axes[0].keys if key.point < _MOST_MEMBERS]
        counted = (self.pair.token(n.level, side) for side, n in nodes if n.kind == "aggregate" and n.name in _COUNTS)
        sizes = dict.fromkeys(counted, max([1, *wholes]) + 1)
        return sizes if math.prod(sizes.values()) <= _MOST_MEMBERS * 5 else {}

    def _shared_name(self, name: str, side: int) -> str | None:
        """None if the sides would read a bare figure for it differently."""
        by_id = (field for field in self.pair.methods[side].inputs.values() if field.id == name)
        if (item := self.pair.named(name, side) or next(by_id, None)) is None:
            return None
        other = self.pair.counterpart(symbol_of(item), side) or item
        return (
            self.pair.token(symbol_of(item), side) if getattr(item, "unit", "") == getattr(other, "unit", "") else None
        )

    @cached_property
    def examples(self) -> list[Trial]:
        """Those of the item, on either side, that pin only inputs and private values."""
        trials = {}
        for side, example in ((s, each) for s in SIDES for each in self.items[s].examples):
            named = {self._shared_name(n, side): data for n, data in example.given.items() if n not in _EXPECTATIONS}
            pins: dict[str, Any] = {name: data for name, data in named.items() if name}
            if None not in named and all(self._may_pin(name, side, pins) for name in pins):
                trial = Trial(pins, example.given.get(ATTESTED_KEY) == "true")
                trials[repr(trial)] = trial
        return [trials[key] for key in sorted(trials)]

    def _may_pin(self, name: str, side: int, pins: dict[str, Any]) -> bool:
        if (value := self.private.get(name)) is None:
            return not isinstance(self.pair.owner(name, side), Value)
        below = {self.pair.token(each.id, OLD) for each in self.pair.uses(value, OLD) if isinstance(each, Value)}
        return below.union(self._figures([value], OLD)).isdisjoint(pins)

    @cached_property
    def hints(self) -> dict[str, list[Fraction]]:
        """Figures that the examples nearby commonly give, so that a witness looks like a real record."""
        texts: dict[tuple[str, int], Counter[str]] = defaultdict(Counter)
        for side, own in enumerate(self.items):
            for item in (own, *(each for each in self.used[side] if isinstance(each, Value))):
                for name, data in (pin for example in item.examples for pin in example.given.items()):
                    for text in texts_in(data) if name not in _EXPECTATIONS else ():
                        texts[name, side][text] += _WEIGHT_OF_OWN_EXAMPLES if item is own else 1
        counts: dict[str, Counter[Fraction]] = defaultdict(Counter)
        for (name, side), found in texts.items():
            for text, count in found.items() if (shared := self._shared_name(name, side)) else ():
                with suppress(ValueError):
                    counts[shared or ""][read_decimal(text)] += count
        return {name: sorted(found, key=lambda x: (-found[x], x))[:_MOST_HINTS] for name, found in counts.items()}
