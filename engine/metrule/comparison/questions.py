"""What can be asked of an item on both sides: as a term for the solver, and as a test of what was really observed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from metrule.comparison.changes import Witness
from metrule.comparison.matching import NEW, OLD, SIDES, Subject, symbol_of
from metrule.comparison.ranges import NUMERIC, finest_unit, in_unit, incomparable
from metrule.comparison.sides import Setting, SideTranslator
from metrule.proofs.record_shapes import Scope
from metrule.proofs.states import Outcome, State
from metrule.proofs.terms import FALSE, TRUE, Term, every, number, some, variable
from metrule.proofs.translation import ATTESTED
from metrule.rulesets.model import Check, Constraint, Input, Value

WAIVED = variable("waived", is_flag=True)
_FAILED = ("fail", "warn", "refused", "shown")


class Case:
    """An item on both sides, in one setting."""

    def __init__(self, setting: Setting, items: tuple[Subject, Subject]) -> None:
        self.setting, self.items = setting, items
        self.translators = [SideTranslator(setting, side) for side in SIDES]
        self.outcomes: list[Outcome] = []
        self.states: list[State] = []
        self.has_members = TRUE
        for translator, item in zip(self.translators, items, strict=True):
            scope: Scope = ()
            for level in translator.levels(item.per):
                there, scope = setting.shape.members(scope, level)[0]
                self.has_members &= there
            if isinstance(item, Value):
                self.states.append(translator.value(item.id, scope))
            else:
                self.outcomes.append(translator.outcome(item))

    @property
    def sides(self) -> tuple[tuple[Term, ...], tuple[Term, ...]]:
        old, new = (each.parts for each in self.states or self.outcomes)
        return old, new

    @cached_property
    def premise(self) -> Term:
        """The constraints on the same figures hold. In a wide setting, that is those of one side or the other."""
        pair, holding = self.setting.pair, []
        used = {pair.token(symbol_of(x), s) for s in SIDES for x in pair.uses(self.items[s], s) if _is_figure(x)}
        for side, translator in enumerate(self.translators if not isinstance(self.items[OLD], Constraint) else ()):
            rules = []
            for rule in translator.method.constraints.values():
                figures = {pair.token(symbol_of(x), side) for x in pair.uses(rule, side) if _is_figure(x)}
                rules += [rule] if figures and figures <= used and not incomparable(pair, rule, side) else []
            holding.append(every(~translator.outcome(rule).failed for rule in rules))
        return some(holding) if self.setting.wide and holding else every(holding)

    def stopped(self, side: int, firmly: bool = False) -> Term:
        """The item keeps a record from a good verdict; if `firmly`, not merely for want of an input.

        Between two pieces of advice, a warning counts as that.
        """
        outcome, (level, other) = self.outcomes[side], levels_of(self.items, side)
        if level == "advice" != other:
            return FALSE
        return (outcome.open if firmly else outcome.undetermined) | (
            outcome.failed & (~WAIVED if self._only_here_waivable(side) else TRUE)
        )

    def _only_here_waivable(self, side: int) -> bool:
        own, other = (isinstance(x, Check) and x.can_be_waived for x in (self.items[side], self.items[1 - side]))
        return own and not other

    @cached_property
    def figures(self) -> list[Term]:
        unit = finest_unit(*self.items)
        pairs = zip(self.states, self.items, strict=True)
        return [x.value if x.value.is_flag else x.value / number(in_unit(item, unit)) for x, item in pairs]

    @property
    def both_known(self) -> Term:
        return self.states[OLD].known & self.states[NEW].known


def _is_figure(item: object) -> bool:
    return isinstance(item, Input) and item.type in NUMERIC


def levels_of(items: tuple[Subject, Subject], side: int) -> tuple[str, str]:
    own, other = (item.level if isinstance(item, Check) else "" for item in (items[side], items[1 - side]))
    return own, other


@dataclass(frozen=True)
class Question:
    """Whether some record makes `term` true. A witness counts only if it `shows` as much when run."""

    term: Callable[[Case], Term]
    shows: Callable[[Witness], bool] = lambda witness: witness.old.outcome != witness.new.outcome


def _seen(witness: Witness, side: int) -> str:
    return (witness.old, witness.new)[side].outcome


def stricter(items: tuple[Subject, Subject], side: int) -> Iterator[Question]:
    """Whether this side stops a record that the other lets through: the plainest case first, the whole last."""

    def stops(witness: Witness, which: int) -> bool:
        level, other = levels_of(items, which)
        return not level == "advice" != other and _seen(witness, which) in (*_FAILED, "undetermined")

    def whole(case: Case) -> Term:
        return case.stopped(side) & ~case.stopped(1 - side)

    def by_failing(case: Case) -> Term:
        return whole(case) & case.outcomes[side].failed

    def plainly(case: Case) -> Term:
        return every((by_failing(case), case.outcomes[1 - side].passed, ~ATTESTED, ~WAIVED))

    def shown(witness: Witness) -> bool:
        return stops(witness, side) and not stops(witness, 1 - side)

    yield Question(plainly, lambda w: shown(w) and _seen(w, side) in _FAILED and _seen(w, 1 - side) == "pass")
    yield Question(by_failing, lambda w: shown(w) and _seen(w, side) in _FAILED)
    yield Question(whole, shown)


def firmly_stricter(case: Case, side: int) -> Term:
    return case.stopped(side, firmly=True) & ~case.stopped(1 - side)


def fails_alone(side: int) -> Question:
    return Question(
        lambda case: case.outcomes[side].failed & ~case.outcomes[1 - side].failed,
        lambda witness: _seen(witness, side) in _FAILED and _seen(witness, 1 - side) not in _FAILED,
    )


def _other_outcome(case: Case) -> Term:
    old, new = case.outcomes
    return ~old.failed.equals(new.failed) | ~old.undetermined.equals(new.undetermined) | ~old.passed.equals(new.passed)


def other_status(case: Case) -> Term:
    old, new = case.states
    return ~old.known.equals(new.known) | ~old.skipped.equals(new.skipped)


def _other_figure(case: Case) -> Term:
    return case.both_known & ~case.figures[OLD].equals(case.figures[NEW])


def _plainly_other_figure(case: Case) -> Term:
    """Not by a hair, which might be only the solver's rounding of something irrational."""
    old, new = case.figures
    return _other_figure(case) & (TRUE if old.is_flag else abs(old - new) >= number(Fraction(1, 10**9)))


def _both_figures(witness: Witness) -> bool:
    outcomes = {witness.old.outcome, witness.new.outcome}
    return len(outcomes) == 2 and outcomes.isdisjoint(("undetermined", "not-applicable"))


OTHER_OUTCOME = [Question(_other_outcome)]
OTHER_VALUE = [
    Question(_plainly_other_figure, _both_figures),
    Question(lambda case: other_status(case) | _other_figure(case)),
]
