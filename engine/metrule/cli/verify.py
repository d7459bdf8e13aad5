"""metrule verify"""

from __future__ import annotations

import json

import metrule
from metrule import MetruleError
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded


def register(commands: Commands) -> None:
    parser = commands.add("verify", "report.verify", run)
    parser.option("paths", nargs="+", metavar="RESULT", help="report.results")
    parser.option("--rules", metavar="REF", help="report.verify-rules")
    parser.option("--format", choices=["text", "jsonl"], default="text", help="cli.format")


def run(options: Options) -> int:
    statuses, lang = {ALL_WELL}, options.lang
    for each in metrule.verify_files(expanded(options.paths), rules=options.rules, catalogue=catalogue_of(options)):
        if isinstance(each, MetruleError):
            statuses.add(UNPROCESSED)
            complain(each, lang)
        else:
            statuses.add(ALL_WELL if each.ok else NOT_WELL)
            print(each.describe(lang) if options.format == "text" else json.dumps(each.to_dict(lang)))
    return max(statuses)
