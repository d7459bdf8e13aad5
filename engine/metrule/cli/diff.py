"""metrule diff"""

from __future__ import annotations

import metrule
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.cli.targets import deliver


def register(commands: Commands) -> None:
    parser = commands.add("diff", "diff.command", run)
    parser.option("old", metavar="OLD", help="diff.option-old")
    parser.option("new", metavar="NEW", help="diff.option-new")
    parser.option("--records", nargs="+", action="extend", metavar="FILE_OR_DIR", help="diff.option-records")
    parser.option("--method", metavar="M", help="cli.method")
    parser.option("--mapping", metavar="FILE", help="table.mapping-option")
    parser.option("--format", choices=metrule.output_formats("diff"), help="cli.format")
    parser.option("--to", metavar="OUT", help="diff.option-to")
    parser.option("--time-limit", type=seconds, metavar="SECONDS", help="diff.option-time-limit")


def seconds(text: str) -> float:
    if not 0 <= (number := float(text)) < float("inf"):
        raise ValueError(text)
    return number


def run(options: Options) -> int:
    records, catalogue = expanded(options.records or []), catalogue_of(options)
    found = metrule.diff(
        options.old,
        options.new,
        records=records,
        method=options.method,
        mapping=options.mapping,
        catalogue=catalogue,
        time_limit=options.time_limit,
    )
    form = options.format or metrule.format_of(options.to or "", "diff") or "text"
    deliver(metrule.render_diff(found, form, lang=options.lang), options)
    errors = found.impact.errors if found.impact else []
    for error in errors:
        complain(error, options.lang)
    return UNPROCESSED if errors else NOT_WELL if found.differs else ALL_WELL
