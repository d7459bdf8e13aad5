"""metrule test"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import metrule
from metrule import Lang, say
from metrule.cli.reports import print_reports
from metrule.cli.shell import Commands, Options, catalogue_of

if TYPE_CHECKING:
    from metrule import RulesTestReport


def register(commands: Commands) -> None:
    parser = commands.add("test", "examples.command", run)
    parser.option("refs", nargs="*", metavar="REF", help="cli.refs")
    parser.option("--mutate", action="store_true", help="examples.mutate")
    parser.option("--slips", action="store_true", help="slips.option")
    parser.option("--strict", action="store_true", help="examples.strict")
    parser.option("--format", choices=["text", "json"], default="text", help="cli.format")


def _lines(report: RulesTestReport, lang: Lang) -> Iterator[str]:
    mutation = report.mutation
    missed = [fault for each in report.coverage.values() for fault in each.missed]
    unnoticed = [*(each.fault for each in mutation.unexplained), *mutation.stale] if mutation else []
    if slips := report.slips:
        unnoticed += [*(each.fault for each in slips.unexplained), *slips.stale, *slips.missed]
    # What a failed example would have covered is no news.
    yield from (fault.describe(lang) for fault in report.failures or (*missed, *unnoticed))
    counts = {"count": report.examples, "records": report.records, "failed": len(report.failures)}
    yield say("examples.summary", rules=report.rules, **counts)(lang)
    shares = {name: f"{each.covered}/{each.total}" for name, each in report.coverage.items()}
    yield "  " + say("examples.coverage", **shares)(lang)
    if mutation:
        counts = {"total": mutation.total, "noticed": mutation.noticed, "equivalent": mutation.equivalent}
        counts |= {"explained": len(mutation.explained), "unexplained": len(mutation.unexplained)}
        yield "  " + say("examples.mutants", **counts)(lang)
    if slips:
        counts = {"total": slips.total, "stopped": slips.stopped, "harmless": slips.harmless}
        counts |= {"explained": len(slips.explained), "unexplained": len(slips.unexplained)}
        yield "  " + say("slips.summary", **counts)(lang)
        if slips.untried:
            yield "  " + say("slips.untried", count=len(slips.untried), names=", ".join(slips.untried))(lang)


def run(options: Options) -> int:
    catalogue = catalogue_of(options)
    refs = options.refs or [each.folder for each in catalogue.listings]
    test = partial(metrule.run_rule_tests, mutate=options.mutate, slips=options.slips, catalogue=catalogue)
    return print_reports(refs, test, options, _lines, lambda report: report.is_covered)
