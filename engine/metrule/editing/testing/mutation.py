"""Find the mutants that no example notices. Each is tried only on the runs that reached what it changes."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

from metrule.base.faults import Fault, fault
from metrule.base.wording import Lang, Text, say
from metrule.editing.findings import CODES
from metrule.editing.items import exemplified
from metrule.editing.testing.coverage import with_copies
from metrule.editing.testing.equivalence import Equivalence
from metrule.editing.testing.mutants import Mutant, mutants, site_of
from metrule.editing.testing.runs import Run
from metrule.rulesets.model import Method, RuleSet


@dataclass(frozen=True)
class Survivor:
    """`reason` is the editor's explanation, if there is one."""

    mutant: Mutant
    reason: Text

    @property
    def fault(self) -> Fault:
        mutant = self.mutant
        mend = self.reason or say("examples.mend-survivor", name=mutant.name)
        return fault("examples.survivor", mutant.place, path=mutant.item.id, mend=mend, old=mutant.old, new=mutant.new)

    def to_dict(self, lang: Lang) -> dict[str, object]:
        mutant = self.mutant
        change = {"kind": mutant.kind, "name": mutant.name, "old": mutant.old, "new": mutant.new}
        return {**mutant.place.to_dict(), "item": mutant.item.id, **change, "reason": self.reason(lang)}


@dataclass(frozen=True)
class Mutation:
    """`equivalent` counts those proved to change no result. `stale` are explanations of mutants that do not survive."""

    noticed: int
    equivalent: int
    explained: tuple[Survivor, ...]
    unexplained: tuple[Survivor, ...]
    stale: tuple[Fault, ...]

    @property
    def total(self) -> int:
        return self.noticed + self.equivalent + len(self.explained) + len(self.unexplained)


def mutate(rules: RuleSet, runs: list[Run]) -> Mutation:
    reaching, equivalence = _runs_by_what_they_reach(rules, runs), Equivalence(rules)
    noticed, equivalent, survivors = 0, 0, []
    for mutant in mutants(rules):
        target = mutant.site or ((mutant.item.id, *mutant.cell) if mutant.cell else mutant.item.id)
        reasons = (text for _, item in mutant.changes for name, text in item.explained if name == mutant.name)
        if _is_noticed(mutant, reaching[target]):
            noticed += 1
        # An editor's reason comes first, so that it never goes stale because the solver has come to prove more.
        elif (reason := next(reasons, Text())) or not equivalence.is_equivalent(mutant):
            survivors.append(Survivor(mutant, reason))
        else:
            equivalent += 1
    surviving = {(item.place, each.mutant.name) for each in survivors for _, item in each.mutant.changes}
    stale = dict.fromkeys(
        fault("lint.stale", item.place, path=item.id, mend=say("lint.mend-D05"), key=name)
        for _, item in exemplified(rules)
        for name, _ in item.explained
        if (item.place, name) not in surviving and name.partition(" at ")[0] not in CODES
    )
    explained, unexplained = (tuple(each for each in survivors if bool(each.reason) is x) for x in (True, False))
    return Mutation(noticed, equivalent, explained, unexplained, tuple(stale))


def _runs_by_what_they_reach(rules: RuleSet, runs: list[Run]) -> dict[object, list[Run]]:
    sites = {id(node): site_of(item, node) for _, item in with_copies(rules) for node in item.nodes()}
    reaching: dict[object, list[Run]] = defaultdict(list)
    for run in (run for run in runs if not run.failures):
        for target in {sites.get(node) for node in run.trace.nodes} | run.trace.cells | run.trace.tables:
            reaching[target].append(run)
    return reaching


def _is_noticed(mutant: Mutant, runs: list[Run]) -> bool:
    own = {item.place for _, item in mutant.changes}
    methods: dict[str, Method] = {}
    # The changed item's own examples are the likeliest to notice, and the cheapest.
    for run in sorted(runs, key=lambda run: (not (run.item and run.item.place in own), len(run.trace.nodes))):
        if run.method.id not in methods:
            methods[run.method.id] = mutant.applied_to(run.method)
        if not run.holds_under(methods[run.method.id]):
            return True
    return False
