"""A proof with very many products is tried only with the products taken as opaque, since Z3 may never end on it."""

from functools import reduce

from metrule.proofs import solver
from metrule.proofs.terms import ZERO, Term, variable


def test_a_large_proof_is_not_given_to_the_algebra(monkeypatch):
    asked, session = [], solver.Session

    def watched(*args, linear=False):
        asked.append(linear)
        return session(*args, linear=linear)

    monkeypatch.setattr(solver, "Session", watched)
    total = reduce(Term.__add__, (variable("x", n) * variable("y", n) for n in range(101)))
    prover = solver.Prover()
    assert prover.impossible((total > ZERO) & (total < ZERO))
    assert prover.gives_up(total > ZERO, ((), ()))
    assert asked == [True, True]
