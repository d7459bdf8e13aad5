"""Run the examples that stand beside the rules."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from metrule.base.faults import Fault, RulesError, fault, suggestion
from metrule.base.wording import Text
from metrule.evaluation.exact import Evaluator, applies, bound, is_broken
from metrule.evaluation.judge import judge_members
from metrule.evaluation.judgements import Figure, why_unknown
from metrule.evaluation.outcomes import WORST_FIRST, CheckResult
from metrule.evaluation.unknown import NOT_APPLICABLE, Computed, Unknown
from metrule.expressions import reals
from metrule.expressions.reals import Real
from metrule.expressions.rounding import figure
from metrule.records.model import Datum, Scope
from metrule.records.spellings import SpellingError, read_choice, read_date, read_flag, read_quantity
from metrule.rulesets.model import Check, Constraint, Example, Function, Input, Item, Method, Note, Table, Value

_OWN_KEYS = ("outcome", "expect", "reported", "tolerance", "conditions_attested")
_LARGEST_GROUP = 1000
MakeEvaluator = Callable[[Method], Evaluator]


def run_example(
    method: Method, item: Item, example: Example, make_evaluator: MakeEvaluator = Evaluator
) -> Fault | None:
    try:
        _Run(make_evaluator(method), item, example).run()
    except SpellingError as error:
        return fault(error.code, example.place, path=item.id, mend=error.mend, **error.parts)
    except RulesError as error:
        return error.faults[0]
    return None


def pinned_scope(evaluator: Evaluator, item: Value | Check | Constraint | Note, example: Example) -> Scope:
    """The item's first member in a record that holds what the example pins. Pinned values go into the evaluator."""
    return _Run(evaluator, item, example).build(item.per)


class _Run:
    def __init__(self, evaluator: Evaluator, item: Item, example: Example) -> None:
        self.evaluator = evaluator
        self.method = evaluator.method
        self.item = item
        self.example = example
        self.pinned = {name: data for name, data in example.given.items() if name not in _OWN_KEYS}
        self.root = Scope()

    def error(self, code: str, mend: Text | None = None, **parts: Any) -> RulesError:
        return RulesError(fault(code, self.example.place, path=self.item.id, mend=mend, **parts))

    def text(self, key: str, default: str | None = None) -> str:
        found = self.example.given.get(key, default)
        if not isinstance(found, str):
            raise self.error("rules.missing-key", key=key)
        return found

    def run(self) -> None:
        item, evaluator = self.item, self.evaluator
        if isinstance(item, Table):
            at = self.pinned.get("at", ())
            texts = at if isinstance(at, tuple) else (at,)
            if len(texts) != len(item.axes):
                raise self.error("formula.argument-count", name=item.id, wanted=len(item.axes), found=len(texts))
            kinds = [("choice" if axis.keys[0].is_word else axis.unit) for axis in item.axes]
            self.expect(evaluator.look_up(item, list(map(self.argument, texts, kinds))), item.unit)
        elif isinstance(item, Function):
            for name in self.pinned.keys() - dict(item.parameters).keys():
                raise self.error("formula.unknown-name", suggestion(name, dict(item.parameters)), name=name)
            args = [self.argument(self.text(name), kind) for name, kind in item.parameters]
            self.expect(evaluator.evaluate(item.formula, self.root, bound(item, args)), item.unit)
        else:
            assert isinstance(item, Value | Check | Constraint | Note)
            self.run_in_method(item, self.build(item.per))

    def run_in_method(self, item: Value | Check | Constraint | Note, scope: Scope) -> None:
        evaluator = self.evaluator
        if isinstance(item, Check):
            attested = read_flag(self.text("conditions_attested", "false"))
            wanted = read_choice(self.text("outcome"), dict.fromkeys(WORST_FIRST, Text()))
            result = CheckResult(item, judge_members(evaluator, item, self.root, attested))
            if result.outcome != wanted:
                raise self.error("examples.differs", result.why, found=result.outcome, wanted=wanted)
        elif isinstance(item, Value):
            found = Figure(item, scope, evaluator.value(item.id, scope), evaluator)
            if "reported" in self.example.given and found.reported != self.text("reported"):
                raise self.error("examples.differs", found.why, found=found.reported, wanted=self.text("reported"))
            if "expect" in self.example.given or "reported" not in self.example.given:
                self.expect(found.value, item.unit)
        elif isinstance(item, Constraint):
            self.expect(not is_broken(evaluator, item, scope), "")
        else:
            self.expect(applies(item.when, evaluator, scope) is True, "")

    def expect(self, found: Computed, unit: str) -> None:
        wanted = self.text("expect")
        if matches(found, wanted, unit, self.text("tolerance", "")):
            return
        why = why_unknown(self.method, found) if isinstance(found, Unknown) else None
        raise self.error("examples.differs", why, found=worded(found), wanted=wanted)

    def argument(self, text: Any, kind: str) -> Datum:
        if not isinstance(text, str):
            raise self.error("record.needs-one")
        readers: dict[str, Callable[[str], Datum]] = {"flag": read_flag, "date": read_date, "choice": str, "text": str}
        return readers[kind](text) if kind in readers else read_quantity(text, kind)[0]

    def build(self, level: str) -> Scope:
        """A record that holds what the example pins, and its first member at the item's level."""
        own = self.method.ancestry(level)
        ordered = sorted(self.pinned.items(), key=lambda pair: (pair[0] not in self.method.groups, -_depth(pair[1])))
        for name, data in ordered:
            rule = self.method.groups.get(name) or self.quantity(name)
            path = self.method.ancestry(rule.level if isinstance(rule, Input) else getattr(rule, "per", name))
            self.pin(rule, data, self.root, path[1:])
        scope = self.root
        for step in own[1:]:
            scope = scope.children[step][0] if scope.children.get(step) else scope.add(step)
        for each in self.root.walk():
            for field in self.method.inputs.values():
                if field.per == each.level and field.default is not None and field.symbol not in each.inputs:
                    self.put(field, field.default, each)
        return scope

    def quantity(self, name: str) -> Input | Value:
        method = self.method
        by_id = (field for field in method.inputs.values() if field.id == name)
        if found := method.values.get(name) or method.inputs.get(name) or next(by_id, None):
            return found
        raise self.error(
            "formula.unknown-name", suggestion(name, [*method.inputs, *method.values, *_OWN_KEYS]), name=name
        )

    def pin(self, rule: Item, data: Any, scope: Scope, path: tuple[str, ...]) -> None:
        """Lists fill the lowest levels of the path; each level above them has one member, or all that it has."""
        is_group = not isinstance(rule, Input | Value)
        if not path:
            assert isinstance(rule, Input | Value)
            self.put(rule, data, scope)
        elif is_group and len(path) == 1:
            size = int(data) if isinstance(data, str) and data.isascii() and data.isdigit() and len(data) < 9 else -1
            if not 0 <= size <= _LARGEST_GROUP:
                raise self.error("record.not-whole", text=data)
            _grown(scope, path[0], size)
        elif _depth(data) >= len(path) - is_group:
            for member, part in zip(_grown(scope, path[0], len(data)), data, strict=False):
                self.pin(rule, part, member, path[1:])
        else:
            for member in _grown(scope, path[0], 1):
                self.pin(rule, data, member, path[1:])

    def put(self, rule: Input | Value, text: Any, scope: Scope) -> None:
        if text == "":
            return
        value: Computed
        if isinstance(rule, Value) and text == "not-applicable":
            value = NOT_APPLICABLE
        elif isinstance(rule, Input) and rule.choices and isinstance(text, str):
            value = read_choice(text, dict(rule.choices))
        else:
            value = self.argument(text, rule.type if rule.type in ("flag", "date", "text") else rule.unit)
        if isinstance(rule, Value):
            self.evaluator.memo[rule.id, scope] = value
        elif not isinstance(value, Unknown | Real):
            scope.inputs[rule.symbol] = value


def _grown(scope: Scope, level: str, size: int) -> list[Scope]:
    while len(scope.children.get(level, ())) < size:
        scope.add(level)
    return scope.children.get(level, [])


def _depth(data: Any) -> int:
    return 1 + max(map(_depth, data), default=0) if isinstance(data, tuple) else 0


def matches(found: Computed, wanted: str, unit: str, tolerance: str) -> bool:
    """Raises SpellingError if a figure is wanted and the text is none."""
    if isinstance(found, Fraction | Real) and wanted not in ("undetermined", "not-applicable"):
        number, share = read_quantity(wanted, unit)[0], read_quantity(tolerance or "1e-9", "")[0]
        return reals.compare(reals.absolute(found - number), abs(number) * share) <= 0
    return worded(found) == (wanted.lower() if isinstance(found, bool) else wanted)


def worded(found: Computed) -> str:
    if isinstance(found, Unknown):
        return "not-applicable" if found is NOT_APPLICABLE else "undetermined"
    if isinstance(found, bool | str | datetime.date):
        return str(found).lower() if isinstance(found, bool) else str(found)
    return figure(found, 12)
