"""Where a doubt points, and which slip would explain it.

Each common slip is undone in each input that the doubt rests on. One that settles the doubt is a suspect, and the
likeliest is the one that settles most other doubts too. This only words a message; no outcome depends on it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from statistics import median

from metrule.base.faults import Fault, Place
from metrule.base.wording import Text, in_each_language, joined, say
from metrule.evaluation.comparisons import deciding
from metrule.evaluation.exact import Evaluator, is_broken
from metrule.evaluation.judgements import Figure, Judgement, where
from metrule.evaluation.mistypings import Mistyping, is_admitted, mistypings
from metrule.evaluation.repeats import repeated_members
from metrule.evaluation.unknown import Computed
from metrule.expressions.nodes import RECORD, Node
from metrule.expressions.reals import Real
from metrule.expressions.units import printed_unit, with_unit
from metrule.records.model import Scope
from metrule.rulesets.model import Check, Input, Method

_MOST_INPUTS_TRIED = 12
_MOST_NAMED = 3


@dataclass(frozen=True)
class Suspicion:
    """One place at which a doubt is raised. `path` and `place` are the cell's; `guess` names the likely slip."""

    path: str
    place: Place
    where: Text
    finding: Text
    guess: Text = field(default_factory=Text)

    @property
    def text(self) -> Text:
        """Without the file, as documents print it."""
        finding = joined(filter(None, (self.where, self.finding)), "：", ": ")
        return say("doubt.guessed", finding=finding, guess=self.guess) if self.guess else finding

    @property
    def fault(self) -> Fault:
        return Fault("doubt.raised", self.place, self.finding, self.path, self.guess)


def suspicions(rule: Check, judgements: tuple[Judgement, ...]) -> list[Suspicion]:
    """One for each place. The slip is sought at the first, and named there."""
    failed = [each for each in judgements if each.outcome == "fail"]
    if not (rule.doubt and failed):
        return []
    if rule.unrepeated:
        return list(_repeats(rule, failed[0]))
    inquiry = _Inquiry(rule, failed)
    suspects = inquiry.suspects()
    guesses = [say("doubt.suspect", label=each.title, guess=slip.guess(each)) for each, slip in suspects]
    if len(suspects) == 1 and inquiry.direct == (suspects[0][0].symbol,):
        guesses = [suspects[0][1].guess(suspects[0][0])]
    guess = joined(filter(None, (joined(guesses, "或", " or "), rule.hint)), " ", " ")
    named = [each for each, _ in suspects] if len(suspects) == 1 else inquiry.plain_sources()
    found = [inquiry.suspicion(each, named) for each in failed]
    return [replace(found[0], guess=guess), *found[1:]]


def _repeats(rule: Check, judgement: Judgement) -> Iterator[Suspicion]:
    method, guess = judgement.evaluator.method, rule.hint or say("doubt.pasted")
    for index, (copy, original) in enumerate(repeated_members(method, rule, judgement.scope)):
        finding = say("doubt.repeats", original=where(method, original))
        yield Suspicion(copy.path, copy.place, where(method, copy), finding, Text() if index else guess)


def _upstream(method: Method, names: tuple[str, ...]) -> list[Input]:
    """The inputs behind these names, nearest first."""
    reached = list(names)
    for name in reached:
        if name in method.values:
            reached += [each for each in method.values[name].formula.references() if each not in reached]
    return [method.inputs[name] for name in reached if name in method.inputs]


def _measured_side(comparison: Node) -> Node:
    return comparison.args[len(comparison.args) == 3 or not comparison.args[0].references()]


def _measured(test: Node) -> Iterator[str]:
    """The names on the measured side of each comparison. A slip in a limit would settle any doubt."""
    if test.kind == "compare":
        yield from _measured_side(test).references()
    elif test.kind in ("and", "or", "not", "cite", "cases") or (test.kind, test.name) == ("aggregate", "all"):
        parts = test.args[1::2] if test.kind == "cases" else test.args
        yield from (name for part in parts for name in _measured(part))
    elif test.kind != "given":
        yield from test.references()


def _related(method: Method, scope: Scope, level: str) -> list[Scope]:
    """The scopes of a level that a formula at this scope can read."""
    shared = [each for each in method.ancestry(scope.level) if each in method.ancestry(level)][-1]
    return scope.enclosing(shared).members(level)


def _amount(figure: Figure) -> Text:
    return in_each_language(lambda lang: with_unit(figure.text(lang), printed_unit(figure.unit, lang)))


class _Mended(Evaluator):
    """Sees the record with other figures in some cells of one input."""

    def __init__(self, exact: Evaluator, symbol: str, cells: dict[Scope, Fraction]) -> None:
        super().__init__(exact.method)
        self.symbol, self.cells = symbol, cells
        self.affected = exact.method.downstream([symbol])
        self.memo = {key: value for key, value in exact.memo.items() if key[0] not in self.affected}

    def _input(self, symbol: str, scope: Scope) -> Computed:
        if symbol == self.symbol and (holder := scope.enclosing(self.method.level_of(symbol))) in self.cells:
            return self.cells[holder]
        return super()._input(symbol, scope)


class _Inquiry:
    def __init__(self, rule: Check, failed: list[Judgement]) -> None:
        self.rule, self.failed = rule, failed
        self.evaluator = failed[0].evaluator
        self.method = self.evaluator.method
        self.direct = rule.subjects or tuple(dict.fromkeys(_measured(rule.require)))
        self.fields = _upstream(self.method, self.direct)

    def neighbours(self, evaluator: Evaluator, scope: Scope) -> dict[Scope, float]:
        symbol = self.rule.subjects[0]
        found = {each: evaluator.value(symbol, each) for each in scope.members(self.method.level_of(symbol))}
        return {each: float(value) for each, value in found.items() if isinstance(value, Fraction | Real)}

    def culprit(self, judgement: Judgement) -> Scope:
        """Of figures that should be alike, the farthest from their median."""
        if self.rule.doubt != "alike":
            return judgement.scope
        figures = self.neighbours(self.evaluator, judgement.scope)
        # Two alone cannot say which is the odd one, but the rest of the record may.
        wider = figures if len(figures) > 2 else self.neighbours(self.evaluator, judgement.scope.enclosing(RECORD))
        centre = median(wider.values())
        is_positive = min(*figures.values(), centre) > 0
        return max(figures, key=lambda s: abs(math.log(figures[s] / centre) if is_positive else figures[s] - centre))

    def cells(self, item: Input, scope: Scope) -> list[Scope]:
        return [each for each in _related(self.method, scope, item.level) if item.symbol in each.places]

    def plain_sources(self) -> list[Input]:
        """The inputs that the doubt names, or else the only one behind it that the record gives."""
        given = [each for each in self.fields if self.cells(each, self.culprit(self.failed[0]))]
        return [each for each in given if each.symbol in self.direct] or (given if len(given) == 1 else [])

    def suspicion(self, judgement: Judgement, named: list[Input]) -> Suspicion:
        scope, finding = self.culprit(judgement), self.finding(judgement)
        for item in named:
            # Under an aggregate no one cell is more to blame than the others.
            if len(cells := self.cells(item, scope)) == 1:
                cell = cells[0]
                path = cell.enclosing(item.per).path_of(item.field) + f".{cell.index}" * (item.type == "numbers")
                return Suspicion(path, cell.places[item.symbol], where(self.method, scope), finding)
        return Suspicion(scope.path, scope.place, where(self.method, scope), finding)

    def finding(self, judgement: Judgement) -> Text:
        rule, compared = self.rule, judgement.comparison
        if rule.doubt == "alike":
            subject, odd = self.method.quantity(rule.subjects[0]), self.culprit(judgement)
            figures = self.neighbours(self.evaluator, judgement.scope)
            others = sorted((each for each in figures if each is not odd), key=figures.__getitem__) or [odd]
            own, usual = (
                _amount(Figure(subject, each, self.evaluator.value(rule.subjects[0], each), self.evaluator))
                for each in (odd, others[len(others) // 2])
            )
            return say("doubt.unlike", label=subject.title, actual=own, usual=usual)
        if compared is None:
            return say("doubt.unmet", check=rule.title)
        side = _measured_side(rule.require) if rule.require.kind == "compare" else rule.require
        # A computed figure is named, lest it be taken for that of the cell pointed at.
        if rule.doubt == "range" or (side.kind == "name" and side.name in self.method.values):
            label = self.method.quantity(rule.subjects[0] if rule.doubt == "range" else side.name).title
            return say("doubt.outside", label=label, actual=compared.actual_text, limit=compared.limit_text)
        return say("doubt.against", actual=compared.actual_text, limit=compared.limit_text)

    def suspects(self) -> list[tuple[Input, Mistyping]]:
        """For each of the likeliest inputs, its likeliest slip."""
        numeric = [each for each in self.fields if each.type in ("number", "integer", "numbers")]
        culprits = list(map(self.culprit, self.failed))
        fields = [each for each in numeric if self.cells(each, culprits[0])][:_MOST_INPUTS_TRIED]
        found = [best for each in fields if (best := min(self.mends(each, culprits), key=_rank, default=None))]
        found.sort(key=_rank)
        return [(item, slip) for raised, _, item, slip in found[:_MOST_NAMED] if raised == found[0][0] <= 1]

    def mends(self, item: Input, culprits: list[Scope]) -> Iterator[tuple[int, float, Input, Mistyping]]:
        """Each slip that settles the doubt, after how many more doubts it leaves, and how strained a guess it is."""
        cells = {cell: cell.inputs[item.symbol] for scope in culprits for cell in self.cells(item, scope)}
        scope = self.failed[0].scope
        for slip in mistypings(item):
            mended = {cell: slip.undone(typed) for cell, typed in cells.items() if isinstance(typed, Fraction)}
            if all(is_admitted(item, each) for each in mended.values()):
                evaluator = _Mended(self.evaluator, item.symbol, mended)
                if evaluator.evaluate(self.rule.require, scope) is True:
                    yield self.more_raised(evaluator, culprits[0]), self.strain(evaluator, slip), item, slip

    def more_raised(self, mended: _Mended, near: Scope) -> int:
        """How many more checks about this place are broken. A requirement counts half: the meter may just be bad."""
        total = 0
        for rule in self.method.checks.values():
            if rule is not self.rule and rule.level != "advice" and not mended.affected.isdisjoint(rule.references):
                scopes = _related(self.method, near, rule.per)[:1]
                change = sum(is_broken(mended, rule, s) - is_broken(self.evaluator, rule, s) for s in scopes)
                total += change * (2 if rule.level == "condition" else 1)
        return total

    def strain(self, mended: _Mended, slip: Mistyping) -> float:
        """Least for a slip that brings the figure to the middle of its range or its neighbours, and a simple one."""
        # Another scale of temperature seldom fits by chance, whereas one of the many other units often does.
        scope, unusual = self.failed[0].scope, -0.25 if slip.offset else 0.0 if slip.is_decimal else math.log(2)
        if self.rule.doubt == "alike":
            figures = self.neighbours(mended, scope).values()
            return (max(figures) - min(figures)) / (max(map(abs, figures)) or 1) + unusual / 10
        compared = deciding(mended, self.rule.require, scope)
        sides = [compared.actual, *(limit for _, limit in compared.limits)] if compared else []
        if len(numbers := [float(each) for each in sides if isinstance(each, Fraction | Real)]) != 3:
            return abs(math.log(slip.factor)) + unusual
        actual, low, high = numbers
        if min(numbers) > 0:
            return abs(math.log(actual / math.sqrt(low * high))) + unusual
        return abs(2 * actual - low - high) / (abs(high - low) or 1) + unusual


def _rank(mend: tuple[int, float, Input, Mistyping]) -> tuple[int, float]:
    return mend[:2]
