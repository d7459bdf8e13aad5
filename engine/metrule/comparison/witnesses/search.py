"""Look for figures on which two rule sets differ: among the examples beside the rules, then with the solver."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from typing import Any

from metrule.comparison.changes import Witness
from metrule.comparison.matching import SIDES, MethodPair, Subject
from metrule.comparison.questions import WAIVED, Case, Question
from metrule.comparison.ranges import unit_ratio
from metrule.comparison.sides import Leaf, Setting
from metrule.comparison.witnesses.bisection import Bisection
from metrule.comparison.witnesses.free_inputs import FreeInputs
from metrule.comparison.witnesses.replay import Trial, replayed
from metrule.expressions import reals
from metrule.expressions.reals import DomainError
from metrule.expressions.roots import find_root
from metrule.expressions.rounding import Precision, figure, rounded
from metrule.proofs import terms
from metrule.proofs.operations import passes_through
from metrule.proofs.record_shapes import Scope, SmallRecord
from metrule.proofs.solver import Prover, Session, named, with_facts
from metrule.proofs.terms import Term, beneath, every
from metrule.proofs.translation import ATTESTED
from metrule.rulesets.model import Input, Value

# How many members each level has, and whether those that are counted have as many as a count may need.
_SHAPES = ((1, False), (2, False), (1, True), (3, False))
_FEW_TERMS, _MOST_TERMS = 400, 4000
_MOST_DOUBTS = 3
_NEAREST = 4
_MOST_DIGITS = 15
_RETRIES = 5
_SOME_DAY = datetime.date(2026, 1, 1)


class Search:
    """For one item. It prefers inputs, and pins a computed value only where that can contradict nothing else."""

    def __init__(self, pair: MethodPair, items: tuple[Subject, Subject], prover: Prover) -> None:
        self.pair, self.items, self.prover = pair, items, prover
        self.free = FreeInputs(pair, items)
        self.bisection = Bisection(self.free, prover.watch_the_time)
        # How often the solver has given up.
        self.doubts = 0
        self._cases: dict[object, tuple[Case, set[Term]]] = {}
        self._replayed: dict[str, Witness | None] = {}

    def is_exemplified(self, question: Question) -> bool:
        """Whether one of the item's own examples settles it."""
        return self._first(self.free.examples, question) is not None

    def bisected(self, question: Question, most: int | None) -> Witness | None:
        """By numeric search alone, among the first so many records that it finds."""
        return self._first(islice(self.bisection, most), question)

    def witness(self, questions: Iterable[Question], proved: bool, thorough: bool = True) -> Witness | None:
        """For the first question that has one. One that only illustrates what is `proved` may pin more freely."""
        self.doubts = 0
        found = (self._first(self._trials(question, proved, thorough), question) for question in questions)
        return next(filter(None, found), None)

    def _first(self, trials: Iterable[Trial], question: Question) -> Witness | None:
        for trial in trials:
            if (key := repr(trial)) not in self._replayed:
                self.prover.watch_the_time()
                self._replayed[key] = replayed(self.pair, self.items, trial)
            if (found := self._replayed[key]) and question.shows(found):
                return found
        return None

    def _trials(self, question: Question, proved: bool, thorough: bool) -> Iterator[Trial]:
        free, asked = self.free, set[Term]()

        def solved(most_terms: int, **eased: Any) -> Iterator[Trial]:
            enough = min(self.doubts + 1, _MOST_DOUBTS)
            for size, counted in _SHAPES:
                if self.doubts >= enough or (counted and not free.counted_sizes):
                    continue
                case, own = self._case(size, free.counted_sizes if counted else {}, eased)
                if (count := sum(1 for _ in beneath(case.sides[0] + case.sides[1]))) > most_terms * (1 + 9 * counted):
                    return
                goal = every((question.term(case), case.has_members, case.premise))
                if goal not in asked and goal != terms.FALSE:
                    asked.add(goal)
                    yield from _Solving(case, own, goal, self).trials()
                if size > 1 and count * 3 > most_terms * (1 + 2 * bool(free.counted_sizes)):
                    return

        yield from (trial for trial in free.examples if free.private.keys().isdisjoint(trial.pins))
        yield from solved(_FEW_TERMS)
        yield from free.examples
        yield from solved(_FEW_TERMS, cut=free.cut)
        yield from self.bisection
        if not thorough:
            return
        if proved:
            loose = FreeInputs(self.pair, self.items, loose=True)
            yield from loose.examples
            yield from solved(_FEW_TERMS, cut=loose.cut)
        if isinstance(self.items[0], Value):
            yield from solved(_MOST_TERMS, **free.frozen(0, 0))
        yield from solved(_MOST_TERMS, **free.frozen(_NEAREST, 0))
        yield from solved(_MOST_TERMS, **free.frozen(_NEAREST, _NEAREST))
        yield from solved(_MOST_TERMS // 2, cut=free.cut)

    def _case(self, size: int, sizes: dict[str, int], eased: dict[str, Any]) -> tuple[Case, set[Term]]:
        """The case, and the flags for what it reads; what only the constraints read is left out of a witness."""
        key = size, bool(sizes), frozenset((kind, name) for kind, names in eased.items() for name in names)
        if key not in self._cases:
            shape = SmallRecord(size, sizes)
            case = Case(Setting(self.pair, shape, self.prover.watch_the_time, **eased), self.items)
            self._cases[key] = case, {*shape.present.values(), *(x.given for x in case.setting.leaves.values())}
        return self._cases[key]


class _Solving:
    """Narrows the solver's answer to a record that is small, and whose figures are short decimals."""

    def __init__(self, case: Case, own: set[Term], goal: Term, search: Search) -> None:
        shape = case.setting.shape
        assert isinstance(shape, SmallRecord)
        self.search, self.present = search, shape.present
        self.lessons: list[Term] = []
        self.leaves = sorted(
            case.setting.leaves.values(), key=lambda leaf: (not _is_discrete(leaf), leaf.name, leaf.scope)
        )
        flags = [self.present[scope] for scope in sorted(self.present, reverse=True)] + [x.given for x in self.leaves]
        self.flags = [ATTESTED, WAIVED, *(flag for flag in flags if flag.constant is None)]
        # The solver is exact about a root; of other functions it is told the true result once the arguments are fixed.
        self.functions = [t for t in beneath([goal]) if t.opaque and t.opaque.compute and t.opaque.role != ("sqrt",)]
        arguments = (named(arg).equals(arg) for each in self.functions if each.opaque for arg in each.opaque.args)
        unread = (~flag for flag in self.flags[2:] if flag not in own)
        self.question = with_facts(every([goal, *arguments, *unread]), [*self.flags, *(x.value for x in self.leaves)])

    def trials(self) -> Iterator[Trial]:
        question = self.question
        for _ in range(_RETRIES):
            session = Session(question, self.search.prover)
            if not session.has_answer():
                self.search.doubts += session.doubts
                return
            for flag in self.flags:
                session.settle(flag, False) or session.settle(flag, True)
            given = [
                x
                for x in self.leaves
                if session.holds(x.given) and session.holds(self.present.get(x.scope, terms.TRUE))
            ]
            texts = self._settled(session, given)
            self.search.doubts += session.doubts
            chosen = [x.value.equals(terms.number(session.figure(x.value))) for x in given if _is_discrete(x)]
            yield Trial(self._pins(session, given, texts), session.holds(ATTESTED), session.holds(WAIVED))
            if session.doubts or not (self.lessons or (chosen and not all(texts.values()))):
                return
            # Another class or kind may allow what this one did not, such as a limit that is a finite decimal.
            question &= every(self.lessons) if self.lessons else ~every(chosen)
            self.lessons.clear()

    def _settled(self, session: Session, given: list[Leaf]) -> dict[Term, str]:
        texts: dict[Term, str] = {}

        def settle(leaves: Iterable[Leaf]) -> None:
            for leaf in leaves:
                if leaf.value.constant is not None:
                    texts[leaf.value] = figure(leaf.value.constant, 30)
                elif leaf.value not in texts:
                    options = self._options(session, leaf)
                    texts[leaf.value] = next((text for text, value in options if session.settle(leaf.value, value)), "")

        settle(filter(_is_discrete, given))
        for function in self.functions:
            assert function.opaque and function.opaque.compute
            under = set(beneath(function.opaque.args))
            settle(leaf for leaf in given if leaf.value in under)
            with suppress(DomainError):
                true = function.opaque.compute(*(session.figure(named(arg)) for arg in function.opaque.args))
                if not session.settle(function, _near(true)) and function.opaque.trend:
                    self.lessons += _lessons(
                        function, session.figure(named(function.opaque.args[0])), session.figure(function)
                    )
        settle(given)
        return texts

    def _options(self, session: Session, leaf: Leaf) -> Iterator[tuple[str, Fraction | bool]]:
        item = leaf.item
        if item.type == "flag":
            yield from (("true", True), ("false", False))
        elif item.type in ("choice", "text"):
            words = [word for word, _ in item.choices] if isinstance(item, Input) and item.choices else ["?"]
            yield from ((word, terms.word(word).constant) for word in words)
        elif item.type == "date":
            for day in (_SOME_DAY.toordinal(), int(session.figure(leaf.value))):
                yield datetime.date.fromordinal(day).isoformat(), Fraction(day)
        else:
            others = (self.search.pair.owner(leaf.name, side) for side in SIDES)
            unit = "" if all(unit_ratio(item, other) == 1 for other in others if other) else f" {leaf.unit}"
            spelled = (
                dict(zip(item.one_of, item.one_of_texts, strict=True)) if isinstance(item, Input) and not unit else {}
            )
            for x in dict.fromkeys(
                [*self.search.free.hints.get(leaf.name, ()), *_roundings(session.figure(leaf.value))]
            ):
                yield spelled.get(x) or (figure(x, 30) + unit).strip(), x

    def _pins(self, session: Session, given: list[Leaf], texts: dict[Term, str]) -> dict[str, Any]:
        there = {scope for scope, flag in self.present.items() if session.holds(flag)}

        def members(scope: Scope, level: str) -> list[Scope]:
            return sorted(each for each in there if each[:-1] == scope and each[-1][0] == level)

        def nested(levels: list[str], at: Callable[[Scope], str], scope: Scope = ()) -> Any:
            return tuple(nested(levels[1:], at, each) for each in members(scope, levels[0])) if levels else at(scope)

        pins: dict[str, Any] = {}
        for *above, level in sorted({tuple(level for level, _ in scope) for scope in there}):
            pins[level] = nested(above, lambda scope, level=level: str(len(members(scope, level))))  # type: ignore[misc]
        for name, levels in {leaf.name: [level for level, _ in leaf.scope] for leaf in given}.items():
            found = {leaf.scope: texts[leaf.value] for leaf in given if leaf.name == name}
            pins[name] = nested(levels, lambda scope, found=found: found.get(scope, ""))  # type: ignore[misc]
        return pins


def _near(x: reals.Number) -> Fraction:
    return Fraction(figure(x, _MOST_DIGITS))


def _lessons(function: Term, at: Fraction, wished: Fraction) -> Iterator[Term]:
    """The solver wished for a result that a monotonic function does not give there. Two true points set it right."""
    opaque = function.opaque
    if not (opaque and opaque.trend and (compute := opaque.compute)):
        return
    points = [at]
    for ends in ((at / 2, at * 2), (at / 1000, at * 1000), (Fraction(-1), Fraction(1)), (Fraction(-99), Fraction(99))):
        with suppress(DomainError):
            points.append(_near(find_root(lambda x: compute(x) - wished, *ends)))
            break
    yield from (passes_through(function, terms.number(x), terms.number(_near(compute(x)))) for x in points)


def _is_discrete(leaf: Leaf) -> bool:
    return isinstance(leaf.item, Input) and bool(leaf.item.one_of or leaf.item.choices)


def _roundings(x: Fraction) -> Iterator[Fraction]:
    for digits in range(1, _MOST_DIGITS):
        yield (nearest := Fraction(rounded(x, Precision(significant=digits))))
        if nearest == x:
            return
        away = rounded(x, Precision(significant=digits, rounding="up"))
        step = Fraction(10) ** int(away.as_tuple().exponent)
        yield Fraction(away) if Fraction(away) != nearest else nearest - (step if x > 0 else -step)
