"""Ask Z3, within a count of its steps. The clock counts only if a time limit is given."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import islice, product

import z3

from metrule.base.faults import NOWHERE, MetruleError, fault
from metrule.expressions.builtins import AGGREGATES, Is
from metrule.proofs.terms import FALSE, TRUE, ZERO, Opaque, Term, beneath, every, script, variable

# Z3 counts its steps, so the same question gets the same answer on a slow machine.
PROOF_STEPS, GLANCE_STEPS = 300_000, 20_000
_LEMMA_STEPS, _SEARCH_STEPS = 80_000, 150_000
# Steps take a second or two in all. One that never ends is an error, and not an answer that the clock has chosen.
STUCK_SECONDS = 120
# One step of Z3's polynomial algebra can take minutes on a large question, so each method has its most products.
_ALGEBRA = {"arith.nl.nra": 10, "arith.nl.nra_check_assignment": 10, "arith.nl.horner": 10, "arith.nl.grobner": 20}
# Beyond this, as when a long budget is revised, a step can be endless even without those methods.
_MOST_PRODUCTS_IN_A_PROOF = 100
# Among this many, its fractions grow with every step until one step takes minutes. So it gets only a glance.
_MANY_PRODUCTS = 60
_SHARES = 4
_MOST_PAIRS = 100
_MOST_DOUBTS = 3
Sides = tuple[Iterable[Term], Iterable[Term]]


class OutOfTimeError(Exception):
    pass


class Prover:
    """For one run of lint, mutation or diff. Raises OutOfTimeError once its seconds are spent."""

    def __init__(self, seconds: float = math.inf, is_cautious: bool = False) -> None:
        # The most products for any algebra, and for taking them as products at all. Without a way to give a time
        # limit, lint and mutation must keep well away from steps that never end.
        self.most_for_algebra = 4 if is_cautious else math.inf
        self.most_products = 20 if is_cautious else math.inf
        self.end = self.last_end = time.monotonic() + seconds
        self.share = seconds / _SHARES
        # How many lemmas for this item the solver has given up on.
        self._doubts = 0
        self._related: dict[tuple[int, int], tuple[Term, Term, Term]] = {}
        self._answers: dict[tuple[Term, int], z3.CheckSatResult] = {}

    def begin(self) -> None:
        """Starts on an item. None may take all the time from those after it."""
        self.end = min(self.last_end, time.monotonic() + self.share)
        self._related.clear()
        self._doubts = 0
        self.watch_the_time()

    def watch_the_time(self) -> float:
        """The seconds that are left."""
        if (left := self.end - time.monotonic()) <= 0:
            raise OutOfTimeError
        return left

    def impossible(self, goal: Term, sides: Sides = ((), ()), steps: int = PROOF_STEPS) -> bool:
        """True only with a proof. `sides` are the old and the new terms, if the goal compares two versions."""
        return bool(self._answer(goal, sides, steps) == z3.unsat)

    def gives_up(self, goal: Term, sides: Sides, steps: int = PROOF_STEPS) -> bool:
        return bool(self._answer(goal, sides, steps) == z3.unknown)

    def _answer(self, goal: Term, sides: Sides, steps: int) -> z3.CheckSatResult:
        if goal.constant is not None:
            return z3.unsat if goal == FALSE else z3.sat
        old, new = ({term for term in beneath(side) if term.opaque} for side in sides)
        question = with_facts(every([goal, *self._lemmas(old - new, new - old)]))
        if (question, steps) not in self._answers:
            is_too_large = _products(question) > _MOST_PRODUCTS_IN_A_PROOF
            answer = z3.unknown if is_too_large else Session(question, self, steps).check()
            # Often the hard arithmetic is the same on both sides, and need not be understood at all.
            if answer == z3.unknown and Session(question, self, steps, linear=True).check() == z3.unsat:
                answer = z3.unsat
            self._answers[question, steps] = answer
        return self._answers[question, steps]

    def _lemmas(self, old: set[Term], new: set[Term]) -> Iterator[Term]:
        """How what is opaque on one side stands to its like on the other."""
        pairs = (sorted((a, b), key=repr) for a, b in product(old, new) if _opaque(a).role == _opaque(b).role)
        for a, b in islice(sorted(pairs, key=repr), _MOST_PAIRS):
            # By identity: in another setting the same term may rest on other facts.
            if (key := (id(a), id(b))) not in self._related:
                self._related[key] = a, b, every(self._relations(a, b))
            yield self._related[key][2]

    def _relations(self, a: Term, b: Term) -> Iterator[Term]:
        one, other = _opaque(a), _opaque(b)
        defined = one.defined & other.defined
        if one.compute:
            yield defined.implies(every(map(Term.equals, one.args, other.args)).implies(a.equals(b)))
            low, high = (a, b) if one.trend > 0 else (b, a)
            yield defined.implies((one.args[0] < other.args[0]).equals(low < high)) if one.trend else TRUE
            yield defined.implies((other.args[0] < one.args[0]).equals(high < low)) if one.trend else TRUE
        elif one.role[0] == "exists":
            yield from (x.implies(y) for x, y in ((a, b), (b, a)) if self._for_members(x, y, Term.implies))
        elif self._for_members(a, b, Term.equals):
            yield defined.implies(a.equals(b))
        elif one.trend:
            # Picking one member also keeps the weaker relation, which is enough against a positive limit.
            is_picked = Is.PICKED in AGGREGATES[one.role[0]].traits
            relations = (Term.__le__, _at_most_if_positive) if is_picked else (Term.__le__,)
            for x, y in ((a, b), (b, a)):
                proved = next((each for each in relations if self._for_members(x, y, each)), None)
                yield defined.implies(proved(x, y)) if proved else TRUE

    def _for_members(self, a: Term, b: Term, relation: Callable[[Term, Term], Term]) -> bool:
        """Whether two aggregates select the same members, and the relation holds between what they take of each."""
        sides = (x, x_known, x_selected), (y, y_known, y_selected) = _opaque(a).args, _opaque(b).args
        claim = x_selected.equals(y_selected) & every((x_selected, x_known, y_known)).implies(relation(x, y))
        if self._doubts >= _MOST_DOUBTS:
            return False
        answer = self._answer(~claim, sides, _LEMMA_STEPS)
        self._doubts += answer == z3.unknown
        return bool(answer == z3.unsat)


def _at_most_if_positive(x: Term, y: Term) -> Term:
    return (x <= y) | (x <= ZERO)


def _opaque(term: Term) -> Opaque:
    assert term.opaque is not None
    return term.opaque


def named(term: Term) -> Term:
    """A variable to set equal to the term, since a session tells the values of variables only."""
    return variable("argument", term, is_flag=term.is_flag)


def _products(question: Term) -> int:
    return sum(each.is_nonlinear for each in beneath([question], facts=False))


def with_facts(goal: Term, also: Iterable[Term] = ()) -> Term:
    return every([goal, *(fact for term in beneath([goal, *also]) for fact in term.facts)])


class Session:
    """One question, which can be narrowed step by step while it still has an answer."""

    def __init__(self, question: Term, prover: Prover, steps: int = _SEARCH_STEPS, linear: bool = False) -> None:
        self.prover = prover
        self.doubts = 0
        # A context of its own: none is shared between threads, and no answer depends on earlier questions.
        self.context = z3.Context()
        self.solver = z3.SimpleSolver(ctx=self.context)
        products = 0 if linear else _products(question)
        self.solver.set(rlimit=steps if products <= _MANY_PRODUCTS else min(steps, GLANCE_STEPS), ctrl_c=False)
        if off := [option for option, most in _ALGEBRA.items() if products > min(most, prover.most_for_algebra)]:
            known = self.solver.param_descrs()
            self.solver.set(**{option: False for option in off if known.get_kind(option) == z3.Z3_PK_BOOL})
        self.solver.from_string(script(question, linear or products > prover.most_products))
        self.model: z3.ModelRef = None

    def check(self) -> z3.CheckSatResult:
        seconds, start = self.prover.watch_the_time(), time.perf_counter()
        self.solver.set(timeout=1 + int(1000 * min(seconds, STUCK_SECONDS)))
        try:
            answer = self.solver.check()
        except z3.Z3Exception:
            # Some of its parts report a spent budget in this way.
            answer = z3.unknown
        if answer == z3.sat:
            self.model = self.solver.model()
        elif answer == z3.unknown:
            self.doubts += 1
            if self.prover.watch_the_time() == math.inf and time.perf_counter() - start >= STUCK_SECONDS:
                raise MetruleError(fault("diff.stuck", NOWHERE, seconds=STUCK_SECONDS))
        return answer

    def has_answer(self) -> bool:
        return bool(self.check() == z3.sat)

    def _variable(self, term: Term) -> z3.ExprRef:
        return (z3.Bool if term.is_flag else z3.Real)(term.key, self.context)

    def holds(self, flag: Term) -> bool:
        if flag.constant is not None:
            return flag == TRUE
        return bool(z3.is_true(self.model.eval(self._variable(flag), model_completion=True)))

    def figure(self, term: Term) -> Fraction:
        found = self.model.eval(self._variable(term), model_completion=True)
        return Fraction((found.approx(30) if z3.is_algebraic_value(found) else found).as_fraction())

    def settle(self, term: Term, value: Fraction | bool) -> bool:
        """Fixes the variable, unless that leaves no answer."""
        constant = z3.BoolVal(value, self.context) if isinstance(value, bool) else z3.RealVal(str(value), self.context)
        fact = self._variable(term) == constant
        if not z3.is_true(self.model.eval(fact, model_completion=True)):
            if self.doubts >= _MOST_DOUBTS:
                return False
            self.solver.push()
            self.solver.add(fact)
            possible = self.has_answer()
            self.solver.pop()
            if not possible:
                return False
        self.solver.add(fact)
        return True
