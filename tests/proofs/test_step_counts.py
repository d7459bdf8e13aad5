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

    monkeypatch.setattr(solver, "time", SimpleNamespace(monotonic=itertools.count(step=3600).__next__))
    monkeypatch.setattr(z3.Solver, "set", noting)
    return found


@pytest.mark.parametrize(("options", "effect"), [({}, "mixed"), ({"time_limit": 60}, "undecided")])
def test_diff_on_a_busy_machine(tmp_path, timers, options, effect):
    old, new = load(tmp_path / "old", PART % "1 < a < 3"), load(tmp_path / "new", PART % "2 < a < 4")
    assert [change.effect for change in metrule.diff(old, new, **options).changes] == [effect]
    assert timers == []


def test_a_time_limit_also_stops_the_solver(tmp_path, timers):
    old, new = load(tmp_path / "old", PART % "a < 3"), load(tmp_path / "new", PART % "a < 2")
    assert [change.effect for change in metrule.diff(old, new, time_limit=1.5e7).changes] == ["tightened"]
    assert timers


def test_lint_on_a_busy_machine(tmp_path, timers):
    load(tmp_path, PART % "a * a + 1 < a")
    assert "L03" in [each.code for each in metrule.lint(tmp_path).findings]
    assert timers == []
