"""Every example and case of a rule set, run once and traced."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from metrule.base.faults import Fault, MetruleError
from metrule.editing.items import exemplified, section_of
from metrule.editing.testing.cases import Case, load_cases
from metrule.editing.testing.examples import run_example
from metrule.editing.testing.tracing import Trace
from metrule.evaluation.result import Result
from metrule.records.spellings import read_flag
from metrule.rulesets.model import Check, Example, Item, Method, RuleSet


@dataclass(eq=False)
class Run:
    """An item's example, or a case. `outcomes` are those of the checks that it states an outcome for."""

    method: Method
    subject: tuple[Item, Example] | Case
    trace: Trace = field(default_factory=Trace)
    failures: list[Fault] = field(default_factory=list)
    outcomes: list[tuple[Check, str]] = field(default_factory=list)
    result: Result | None = None

    @property
    def item(self) -> Item | None:
        return None if isinstance(self.subject, Case) else self.subject[0]

    def holds_under(self, method: Method) -> bool:
        if isinstance(self.subject, Case):
            return not self.subject.run(method)[1]
        item, example = self.subject
        return run_example(method, getattr(method, section_of(item))[item.id], example) is None


def example_runs(rules: RuleSet) -> Iterator[Run]:
    for method, item in exemplified(rules):
        for example in item.examples:
            run = Run(method, (item, example))
            if failure := run_example(method, item, example, run.trace.evaluator):
                run.failures.append(failure)
            elif isinstance(item, Check):
                outcome = example.given["outcome"].lower()
                # A pass on the operator's word shows nothing of the test itself.
                if outcome != "pass" or not read_flag(example.given.get("conditions_attested", "false")):
                    run.outcomes.append((item, outcome))
            yield run


def case_runs(rules: RuleSet) -> Iterator[Run | MetruleError]:
    for case in load_cases(rules):
        if isinstance(case, MetruleError):
            yield case
            continue
        run = Run(case.record.method, case)
        result, run.failures = case.run(run.method, run.trace.evaluator)
        run.result = result
        stated = case.expect.mapping("checks").entries
        judged = (each for each in result.all_checks if not each.attested) if result else ()
        run.outcomes += [(each.rule, each.outcome) for each in judged if each.rule.id in stated]
        yield run
