"""Test one rule set."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from metrule.base.faults import Fault, MetruleError
from metrule.base.wording import Lang
from metrule.editing.testing.coverage import Coverage, coverage_of
from metrule.editing.testing.runs import Run, case_runs, example_runs
from metrule.rulesets.model import RuleSet

if TYPE_CHECKING:
    from metrule.editing.testing.mutation import Mutation
    from metrule.editing.testing.slips import Slips


@dataclass(frozen=True)
class RulesTestReport:
    """`coverage` has the keys checks, cases and rows. An example that several methods share counts once."""

    rules: str
    examples: int
    records: int
    failures: tuple[Fault, ...]
    coverage: dict[str, Coverage]
    mutation: Mutation | None = None
    slips: Slips | None = None

    @property
    def ok(self) -> bool:
        return not (self.failures or any(x and (x.unexplained or x.stale) for x in (self.mutation, self.slips)))

    @property
    def is_covered(self) -> bool:
        return all(each.is_full for each in self.coverage.values()) and not (self.slips and self.slips.missed)

    def to_dict(self, lang: Lang = "en") -> dict[str, Any]:
        def listed(faults: tuple[Fault, ...]) -> list[dict[str, object]]:
            return [each.to_dict(lang) for each in faults]

        counts = {"examples": self.examples, "records": self.records, "failures": listed(self.failures)}
        coverage = {
            name: {"covered": each.covered, "total": each.total, "missed": listed(each.missed)}
            for name, each in self.coverage.items()
        }
        mutation = self.mutation and {
            "total": self.mutation.total,
            "noticed": self.mutation.noticed,
            "equivalent": self.mutation.equivalent,
            "explained": [each.to_dict(lang) for each in self.mutation.explained],
            "unexplained": [each.to_dict(lang) for each in self.mutation.unexplained],
            "stale": listed(self.mutation.stale),
        }
        slips = {"slips": self.slips.to_dict(lang)} if self.slips else {}
        return {"rules": self.rules, "ok": self.ok, **counts, "coverage": coverage, "mutation": mutation, **slips}


def run_tests(rules: RuleSet, with_mutants: bool, with_slips: bool = False) -> RulesTestReport:
    examples, cases = list(example_runs(rules)), list(case_runs(rules))
    runs = examples + [each for each in cases if isinstance(each, Run)]
    failures = [failure for run in runs for failure in run.failures]
    failures += [failure for each in cases if isinstance(each, MetruleError) for failure in each.faults]
    mutation = None
    if with_mutants:
        from metrule.editing.testing.mutation import mutate

        mutation = mutate(rules, runs)
    slips = None
    if with_slips:
        from metrule.editing.testing.slips import try_slips

        slips = try_slips(rules, [run.result for run in runs if run.result and not run.failures])
    count = len({run.subject[1].place for run in examples if isinstance(run.subject, tuple)})
    return RulesTestReport(
        rules.id, count, len(cases), tuple(dict.fromkeys(failures)), coverage_of(rules, runs), mutation, slips
    )
