"""Short figures that show a finding, chosen among all that the solver allows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

from metrule.base.wording import Text, joined, same, say
from metrule.expressions.builtins import Is, traits
from metrule.expressions.nodes import Node
from metrule.expressions.printing import to_text
from metrule.expressions.rounding import figure
from metrule.expressions.units import with_unit
from metrule.proofs.logic import STEPS, Logic
from metrule.proofs.solver import Session, named, with_facts
from metrule.proofs.terms import FALSE, Term, every, some, word


@dataclass
class _Subject:
    """Something that tests ask about. `edges` are the constants that they compare it with."""

    node: Node
    unit: str = ""
    edges: set[Term] = field(default_factory=set)
    only_constants: bool = True


def _subjects(logic: Logic, tests: Iterable[Node], found: dict[Node, _Subject]) -> list[_Subject]:
    for test in tests:
        if test.kind in ("and", "or", "not", "cases", "cite", "valid"):
            _subjects(logic, test.args, found)
        elif test.kind in ("compare", "in", "not-in"):
            free = [arg for arg in test.args if arg.references()]
            fixed = [arg for arg in test.args if not arg.references() and arg.kind not in ("text", "flag")]
            for arg in free:
                subject = found.setdefault(arg, _Subject(arg, test.unit))
                subject.edges |= {logic.state(each).value for each in fixed}
                subject.only_constants &= len(free) == 1
        elif test.references():
            found.setdefault(test, _Subject(test))
    return list(found.values())


def inner_range(logic: Logic, tests: list[Node]) -> Term:
    """That the one figure which the tests part into stretches lies between their outermost ends; else FALSE."""
    if len(subjects := _subjects(logic, tests, {})) != 1 or (x := logic.state(subjects[0].node).value).is_flag:
        return FALSE
    return some(x > edge for edge in subjects[0].edges) & some(x < edge for edge in subjects[0].edges)


def witness(logic: Logic, goal: Term, tests: list[Node]) -> Text:
    """A value for each thing that the tests ask about, at which the goal holds; empty if none was found."""
    subjects = _subjects(logic, tests, {})
    states = [logic.state(each.node) for each in subjects]
    parts = [*(part for x in states for part in (x.known, x.value)), *(x for each in subjects for x in each.edges)]
    question = with_facts(every([goal, logic.premise, *(named(part).equals(part) for part in parts)]))
    sessions = (Session(question, logic.prover, STEPS, linear) for linear in (False, True))
    if (session := next(filter(Session.has_answer, sessions), None)) is None:
        return Text()
    known = [(each, x.value) for each, x in zip(subjects, states, strict=True) if session.settle(named(x.known), True)]
    return joined(filter(None, [_settled(logic, session, each, named(x)) for each, x in known]), "，")


def _settled(logic: Logic, session: Session, subject: _Subject, x: Term) -> Text:
    node, name = subject.node, to_text(subject.node)
    if x.is_flag:
        session.settle(x, holds := session.holds(x))
        return same(f"{name} = {str(holds).lower()}")
    found = session.figure(x)
    if text := next((each for each in logic.words if word(each).constant == found), None):
        session.settle(x, found)
        return same(f'{name} = "{text}"')
    if _is_no_figure(logic, node):
        return Text()
    options = _candidates(sorted({session.figure(named(edge)) for edge in subject.edges}), found)
    chosen, span = next((each for each in options if session.settle(x, each[0])), (found, None))
    shown = same(f"{name} = {with_unit(figure(chosen), subject.unit)}")
    if span and subject.only_constants:
        return say("lint.between", value=shown, low=figure(span[0]), high=figure(span[1]))
    return shown


def _is_no_figure(logic: Logic, node: Node) -> bool:
    """A date, or free text."""
    if node.kind != "name":
        return (
            node.kind in ("call", "aggregate") and Is.COUNT not in traits(node) and _is_no_figure(logic, node.args[0])
        )
    kind = logic.parameters[node.name] if node.name in logic.parameters else logic.method.quantity(node.name).type
    return kind in ("date", "text", "choice")


def _candidates(edges: list[Fraction], found: Fraction) -> Iterator[tuple[Fraction, tuple[Fraction, Fraction] | None]]:
    """Between two edges first, since a hole in the middle is the likelier slip."""
    yield from (((low + high) / 2, (low, high)) for low, high in pairwise(edges))
    beyond = [edges[-1] + (abs(edges[-1]) or 1), edges[0] - (abs(edges[0]) or 2) / Fraction(2)] if edges else []
    rounded = (Fraction(figure(found, digits)) for digits in (1, 3, 6, 12))
    yield from ((x, None) for x in (*edges, *beyond, *rounded))
