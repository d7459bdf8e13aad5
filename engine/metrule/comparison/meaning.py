"""What a change means. A direction needs a proof, `mixed` a witness each way, and all else is `undecided`."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from z3 import Z3Exception

from metrule.base.wording import Text, joined, say
from metrule.comparison.changes import Finding, Witness
from metrule.comparison.matching import NEW, OLD, SIDES, MethodPair, Subject
from metrule.comparison.questions import (
    OTHER_OUTCOME,
    OTHER_VALUE,
    Case,
    Question,
    fails_alone,
    firmly_stricter,
    levels_of,
    stricter,
)
from metrule.comparison.ranges import incomparable, input_finding, ranges_differ, unit_ratio
from metrule.comparison.sides import Setting
from metrule.comparison.witnesses.search import Search
from metrule.expressions.nodes import Node
from metrule.proofs.record_shapes import JUDGED, AnyRecord
from metrule.proofs.solver import GLANCE_STEPS, PROOF_STEPS, OutOfTimeError, Prover
from metrule.proofs.terms import FALSE, POSITIVE, Term, some
from metrule.rulesets.model import Check, Constraint, Input, Item, Note, Value

# What it is called when this side stops records that the other lets through.
_STRICTER = {NEW: "tightened", OLD: "relaxed"}
_FIRST_FINDS = 6


def finding_for(pair: MethodPair, old: Item, new: Item, prover: Prover) -> Finding:
    if isinstance(old, Input) and isinstance(new, Input):
        return input_finding(pair, old, new)
    if not isinstance(old, Check | Constraint | Note | Value) or pair.work_alike(old, new):
        return Finding()
    assert isinstance(new, Check | Constraint | Note | Value)
    if names := sorted({*incomparable(pair, old, OLD), *incomparable(pair, new, NEW)}):
        return Finding("undecided", reason=say("diff.why-incomparable", names=joined(names)))
    try:
        prover.begin()
        return _Inquiry(pair, (old, new), prover).finding()
    except OutOfTimeError:
        return Finding("undecided", reason=say("diff.why-time"))
    except (RecursionError, ArithmeticError, NotImplementedError, Z3Exception):
        return Finding("undecided", reason=say("diff.why-too-large"))


class _Inquiry:
    def __init__(self, pair: MethodPair, items: tuple[Subject, Subject], prover: Prover) -> None:
        self.pair, self.items, self.prover = pair, items, prover

    @cached_property
    def case(self) -> Case:
        return Case(Setting(self.pair, AnyRecord(), self.prover.watch_the_time), self.items)

    @cached_property
    def search(self) -> Search:
        return Search(self.pair, self.items, self.prover)

    def never(self, goal: Term, case: Case | None = None, steps: int = PROOF_STEPS) -> bool:
        case = case or self.case
        return self.prover.impossible(goal & case.premise, case.sides, steps)

    def possible(self, question: Question, steps: int = PROOF_STEPS) -> bool:
        """Unless it is proved not to be."""
        goal = question.term(self.case)
        return goal != FALSE and (self.search.is_exemplified(question) or not self.never(goal, steps=steps))

    def witnesses(self, questions: Iterable[Question], proved: bool = False) -> tuple[Witness, ...]:
        try:
            found = self.search.witness((each for each in questions if self.possible(each, GLANCE_STEPS)), proved)
        except (OutOfTimeError, Z3Exception):
            if not proved:
                raise
            found = None
        return (found,) if found else ()

    def finding(self) -> Finding:
        old, new = self.items
        if isinstance(old, Value) and isinstance(new, Value):
            depths = {
                tuple(self.pair.token(x, s) for x in self.pair.methods[s].ancestry(self.items[s].per)) for s in SIDES
            }
            if old.type != new.type or len(depths) > 1 or unit_ratio(old, new) is None:
                return Finding("value-changed")
            return self.equality(OTHER_VALUE)
        return self.equality(OTHER_OUTCOME) if isinstance(old, Note) else self.direction()

    def equality(self, questions: list[Question]) -> Finding:
        if not self.possible(questions[-1]):
            return self.beyond_shared_ranges(questions[-1])
        if witnesses := self.witnesses(questions):
            return Finding("value-changed", witnesses)
        return Finding() if self.is_identity() else Finding("undecided", reason=say("diff.why-unequal"))

    def is_identity(self) -> bool:
        from metrule.proofs.identities import identical

        old, new = self.items
        if not (isinstance(old, Value) and isinstance(new, Value) and old.type == "number" and old.unit == new.unit):
            return False
        if not self.pair.read_alike(old, new):
            return False
        statuses = zip(*(side[1:] for side in self.case.sides), strict=True)
        translator = self.case.translators[OLD]
        scope = tuple((level, JUDGED) for level in translator.levels(old.per))

        def is_positive(node: Node) -> bool:
            return node.kind == "name" and translator.value(node.name, scope).value.sign == POSITIVE

        if not (
            identical(old.formula, new.formula, is_positive) and self.never(some(~a.equals(b) for a, b in statuses))
        ):
            return False
        self.pair.equate(old, new)
        return True

    def direction(self) -> Finding:
        questions = {side: list(stricter(self.items, side)) for side in SIDES}
        if self.search.free.is_deep and (finding := self.by_numeric_search(questions)):
            return finding
        possible = [side for side in (NEW, OLD) if self.possible(questions[side][-1])]
        reason = Text()
        if len(possible) == 2 and (finding := self.but_for_missing_inputs(questions)):
            return finding
        if not possible:
            questions, reason = {side: [fails_alone(side)] for side in SIDES}, say("diff.why-undetermined")
            possible = [side for side in (NEW, OLD) if self.possible(questions[side][-1])]
        if not possible:
            return self.without_direction()
        found: dict[int, tuple[Witness, ...]] = {}
        # Without one witness there is no use for the other. The order is the same whichever side is the old one.
        for side in sorted(possible, key=lambda side: questions[side][-1].term(self.case).key):
            if all(found.values()):
                found[side] = self.witnesses(questions[side], len(possible) == 1)
        witnesses = (*found.get(NEW, ()), *found.get(OLD, ()))
        if len(possible) == 1:
            goal = questions[possible[0]][-1].term(self.case) & self.case.premise
            if not witnesses and self.prover.gives_up(goal, self.case.sides):
                return Finding("undecided", reason=say(f"diff.why-at-most-{_STRICTER[possible[0]]}"))
            if not reason and self.never(firmly_stricter(self.case, possible[0]), steps=GLANCE_STEPS):
                reason = say("diff.why-incomplete-only")
            return Finding(_STRICTER[possible[0]], witnesses, reason if witnesses else say("diff.why-no-witness"))
        if len(witnesses) == 2:
            return Finding("mixed", witnesses, reason)
        return Finding("undecided", witnesses, say("diff.why-unproved"))

    def by_numeric_search(self, questions: dict[int, list[Question]]) -> Finding | None:
        """Where that search meets the change, the solver need only rule out the direction that was not found."""
        # A quick look first: if the change goes one way only, a long search for the other would be in vain.
        for most in (_FIRST_FINDS, None):
            found = {side: each for side in (NEW, OLD) if (each := self.search.bisected(questions[side][0], most))}
            if len(found) == 2:
                return Finding("mixed", (*found.values(),))
            for side, witness in found.items():
                if self.never(questions[1 - side][-1].term(self.case)):
                    return Finding(_STRICTER[side], (witness,))
        if not found:
            return None
        ((side, witness),) = found.items()
        return self.but_for_missing_inputs(questions, [side]) or self.from_one_witness(questions, side, witness)

    def from_one_witness(self, questions: dict[int, list[Question]], side: int, witness: Witness) -> Finding:
        if not (other := self.search.witness(questions[1 - side], proved=False, thorough=False)):
            return Finding("undecided", (witness,), say("diff.why-unproved"))
        return Finding("mixed", (witness, other) if side == NEW else (other, witness))

    def but_for_missing_inputs(
        self, questions: dict[int, list[Question]], sides: Iterable[int] = (NEW, OLD)
    ) -> Finding | None:
        """A direction all the same, if the only records that go against it are those that lacked an input."""
        for side in sides:
            by_failing = questions[1 - side][1]
            if self.search.is_exemplified(by_failing) or not self.never(firmly_stricter(self.case, 1 - side)):
                continue
            if witnesses := self.witnesses(questions[side][:2]):
                return Finding(_STRICTER[side], witnesses, say(f"diff.why-{_STRICTER[side]}-if-given"))
        return None

    def without_direction(self) -> Finding:
        if len(set(levels_of(self.items, OLD))) > 1:
            return Finding("undecided", reason=say("diff.why-level"))
        old, new = self.case.outcomes
        proved = old.failed.equals(new.failed) & self.case.stopped(OLD).equals(self.case.stopped(NEW))
        if self.never(proved & ~old.passed.equals(new.passed)):
            return self.beyond_shared_ranges(OTHER_OUTCOME[-1])
        return Finding("undecided", self.witnesses(OTHER_OUTCOME), say("diff.why-applicability"))

    def beyond_shared_ranges(self, question: Question) -> Finding:
        """Two items that agree on all that both sides accept may still differ on what only one does."""
        if not any(ranges_differ(self.pair, item, side) for side, item in enumerate(self.items)):
            return Finding()
        wide = Case(Setting(self.pair, AnyRecord(), self.prover.watch_the_time, wide=True), self.items)
        return (
            Finding()
            if self.never(question.term(wide), wide)
            else Finding("value-changed", reason=say("diff.why-range"))
        )
