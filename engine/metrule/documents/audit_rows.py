"""The rows under one formula of the audit trail, with what they have in common said once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from metrule.evaluation.working import Ground, Step, Working
from metrule.expressions.nodes import Node


@dataclass(frozen=True)
class SharedWorking:
    """`grounds` and `steps` hold for every row and stand above them. `workings` keep what is each row's own."""

    grounds: list[Ground]
    steps: list[Step]
    workings: list[Working]


def without_repeats(workings: Sequence[Working]) -> SharedWorking:
    if len(workings) < 2:
        return SharedWorking([], [], list(workings))
    first, *others = workings
    grounds = [ground for ground in first.tests if all(ground in other.tests for other in others)]
    calls = [{step.call for step in other.steps} for other in others]
    steps = [step for step in first.steps if all(step.call in each for each in calls)]
    shared = {step.call for step in steps}
    told = _Told()
    own = [
        replace(
            working,
            tests=[ground for ground in working.tests if ground not in grounds],
            steps=[told.once(step) for step in working.steps if step.call not in shared],
        )
        for working in workings
    ]
    return SharedWorking(grounds, steps, own)


class _Told:
    """A table's title, and a function's formula and the grounds for it, are given where it is first used."""

    def __init__(self) -> None:
        self.grounds: dict[tuple[str, Node], set[Ground]] = {}
        self.tables: set[str] = set()

    def once(self, step: Step) -> Step:
        if not step.source:
            return step
        if not step.working:
            is_repeat = step.source.id in self.tables
            self.tables.add(step.source.id)
            return replace(step, is_repeat=is_repeat)
        key = step.source.id, step.working.formula
        is_repeat = key in self.grounds
        told = self.grounds.setdefault(key, set(step.working.tests))
        tests = [ground for ground in step.working.tests if not (is_repeat and ground in told)]
        inner = [self.once(each) for each in step.working.steps]
        return replace(step, is_repeat=is_repeat, working=replace(step.working, tests=tests, steps=inner))
