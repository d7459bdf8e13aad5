"""Short figures that show a finding, chosen among all that the solver allows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

import z3

from metrule.base.wording import Text, joined, same, say
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.rounding import figure
from metrule.expressions.units import with_unit
from metrule.proofs.logic import Logic, Term


@dataclass
class _Subject:
    """Something that tests ask about. `edges` are the constants that they compare it with."""

    node: Node
    unit: str = ""
    edges: set[Fraction] = field(default_factory=set)
    only_constants: bool = True


def _fraction(term: Term) -> Fraction:
    exact = term.approx(20) if z3.is_algebraic_value(term) else term
    return Fraction(exact.as_fraction()) if z3.is_rational_value(exact) else Fraction(0)


def _collect(logic: Logic, test: Node, subjects: dict[Node, _Subject]) -> None:
    if test.kind in ("and", "or", "not", "cases", "cite", "valid"):
        for arg in test.args:
            _collect(logic, arg, subjects)
    elif test.kind in ("compare", "in", "not-in"):
        free = [arg for arg in test.args if arg.references()]
        fixed = [arg for arg in test.args if not arg.references() and logic.kind(arg) == "number"]
        for arg in free:
            subject = subjects.setdefault(arg, _Subject(arg, test.unit))
            subject.edges |= {_fraction(z3.simplify(logic.term(each))) for each in fixed}
            subject.only_constants &= len(free) == 1
    elif test.references():
        subjects.setdefault(test, _Subject(test))


def _candidates(subject: _Subject, found: Fraction) -> Iterator[tuple[Fraction, tuple[Fraction, Fraction] | None]]:
    """Between two edges first, since a hole in the middle is the likelier slip."""
    edges = sorted(subject.edges)
    yield from (((low + high) / 2, (low, high)) for low, high in pairwise(edges))
    beyond = [edges[-1] + (abs(edges[-1]) or 1), edges[0] - (abs(edges[0]) or 2) / Fraction(2)] if edges else []
    rounded = (Fraction(figure(found, digits)) for digits in (1, 3, 6, 12))
    yield from ((x, None) for x in (*edges, *beyond, *rounded))


def inner_range(logic: Logic, tests: list[Node]) -> Term | None:
    """If the tests only part one figure into stretches: that it lies between their outermost ends."""
    subjects: dict[Node, _Subject] = {}
    for test in tests:
        _collect(logic, test, subjects)
    if len(subjects) != 1 or len((subject := next(iter(subjects.values()))).edges) < 2:
        return None
    x = logic.term(subject.node)
    return z3.And(x > logic.number(min(subject.edges)), x < logic.number(max(subject.edges)))


def witness(logic: Logic, terms: list[Term], tests: list[Node]) -> Text:
    """A value for each thing that the tests ask about, at which the terms hold; empty if none was found."""
    subjects: dict[Node, _Subject] = {}
    for test in tests:
        _collect(logic, test, subjects)
    terms, shown = list(terms), list[Text]()
    model = logic.solve(terms)[1]
    for subject in subjects.values() if model is not None else ():
        term, kind, name = logic.term(subject.node), logic.kind(subject.node), to_text(subject.node)
        found = model.eval(term, model_completion=True)
        if kind != "number":
            terms.append(term == found)
            if kind == "flag":
                shown.append(same(f"{name} = {str(z3.is_true(found)).lower()}"))
            elif kind == "text" and _fraction(found) in range(len(logic.words)):
                shown.append(same(f'{name} = "{logic.words[int(_fraction(found))]}"'))
            continue
        chosen, span = _fraction(found), None
        for x, around in _candidates(subject, chosen):
            holds, better = logic.solve([*terms, term == logic.number(x)])
            if holds:
                chosen, span, model, found = x, around, better, logic.number(x)
                break
        terms.append(term == found)
        text = same(f"{name} = {with_unit(figure(chosen), subject.unit)}")
        if span and subject.only_constants:
            text = say("lint.between", value=text, low=figure(span[0]), high=figure(span[1]))
        shown.append(text)
    return joined(shown, "，")
