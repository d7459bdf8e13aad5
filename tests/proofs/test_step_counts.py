"""Answers depend on counts of steps. The clock counts only if a time limit is given."""

import itertools
from types import SimpleNamespace

import pytest
import z3

import metrule
from metrule.proofs import solver
from support import load

PART = "inputs:\n  a: {at_least: 0}\nchecks:\n  k: {level: requirement, require: '%s'}\n"


@pytest.fixture
def timers(monkeypatch):
    """A machine on which an hour passes between any two looks at the clock. Lists the timers set on Z3."""
    found, set_options = [], z3.Solver.set

    def noting(self, **options):
        found.extend(value for name, value in options.items() if name == "timeout")
        set_options(self, **options)

    monkeypatch.setattr(
        solver, "time", SimpleNamespace(monotonic=itertools.count(step=3600).__next__, perf_counter=int)
    )
    monkeypatch.setattr(z3.Solver, "set", noting)
    return found


@pytest.mark.parametrize(("options", "effect"), [({}, "mixed"), ({"time_limit": 60}, "undecided")])
def test_diff_on_a_busy_machine(tmp_path, timers, options, effect):
    old, new = load(tmp_path / "old", PART % "1 < a < 3"), load(tmp_path / "new", PART % "2 < a < 4")
    assert [change.effect for change in metrule.diff(old, new, **options).changes] == [effect]
    assert all(each > 1000 * solver.STUCK_SECONDS for each in timers)


def test_a_time_limit_also_stops_the_solver(tmp_path, timers, monkeypatch):
    monkeypatch.setattr(solver.time, "monotonic", int)
    old, new = load(tmp_path / "old", PART % "a < 3"), load(tmp_path / "new", PART % "a < 2")
    assert [change.effect for change in metrule.diff(old, new, time_limit=40).changes] == ["tightened"]
    assert set(timers) == {10_001}


def test_lint_on_a_busy_machine(tmp_path, timers):
    load(tmp_path, PART % "a * a + 1 < a")
    assert "L03" in [each.code for each in metrule.lint(tmp_path).findings]
    assert all(each > 1000 * solver.STUCK_SECONDS for each in timers)


@pytest.fixture
def high_degree(tmp_path):

    first = "2.07718 * q**4 - 1.54356 * q**7 * w - 0.79726 * z**2 * q**3 + 0.98255 * u**3 / (w + z) + 2 * z**8 * u"
    seconds = (
        "0.01343 * u**4 / (w + z) + 2.52052 * w**7 / (w + z) - 0.93704 * z**8 * sqrt(z) + 0.95529 * u**7 / (w + z)",
        "0.11207 * w**7 * u - 0.11339 * z**4 / (w + z) - 0.5196 * z**7 * sqrt(z) - 2.99049 * z**8 / (w + z)",
    )
    part = PART.replace("a: {at_least: 0}", "u: {above: 0}\n  w: {above: 0, below: 1}\n  z: {above: 0}\n  q: {}")
    return [load(tmp_path / str(n), part % f"Abs({first}) < 0.001 and 1 < {x} < 1.01") for n, x in enumerate(seconds)]


def test_polynomials_of_high_degree_end_within_their_steps(high_degree):
    assert [change.effect for change in metrule.diff(*high_degree).changes] in (["mixed"], ["undecided"])


def test_a_step_that_never_ends_is_an_error_and_no_answer(high_degree, monkeypatch):
    monkeypatch.setattr(solver, "STUCK_SECONDS", 0)
    with pytest.raises(metrule.MetruleError, match="--time-limit"):
        metrule.diff(*high_degree)
    assert [change.effect for change in metrule.diff(*high_degree, time_limit=600).changes] in (
        ["mixed"],
        ["undecided"],
    )
