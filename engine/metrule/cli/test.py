"""metrule test"""

from __future__ import annotations

import metrule
from metrule.cli.shell import ALL_WELL, NOT_WELL, Commands, Options, catalogue_of
from metrule.editing.examples import run_examples
from metrule.rulesets.ledger import ledger_faults
from metrule.sources.wording import say


def register(commands: Commands) -> None:
    commands.add("test", "cli.test", run).option("refs", nargs="*", metavar="REF", help="cli.refs")


def run(options: Options) -> int:
    catalogue, status = catalogue_of(options), ALL_WELL
    for ref in options.refs or [each.id for each in metrule.list_rules(catalogue=catalogue)]:
        rules = metrule.load_rules(ref, catalogue=catalogue)
        trials = list(run_examples(rules))
        failures = list(dict.fromkeys(trial.failure for trial in trials if trial.failure)) + ledger_faults(rules)
        for failure in failures:
            print(failure.describe(options.lang))
        print(say("examples.summary", rules=rules.id, count=len(trials), failed=len(failures))(options.lang))
        status = NOT_WELL if failures else status
    return status
