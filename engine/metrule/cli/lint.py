"""metrule lint"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import metrule
from metrule import Lang, say
from metrule.cli.reports import print_reports
from metrule.cli.shell import Commands, Options, catalogue_of

if TYPE_CHECKING:
    from metrule import LintReport


def register(commands: Commands) -> None:
    parser = commands.add("lint", "lint.command", run)
    parser.option("refs", nargs="*", metavar="REF", help="cli.refs")
    parser.option("--format", choices=["text", "json"], default="text", help="cli.format")
    parser.option("--strict", action="store_true", help="lint.strict")
    parser.option("--seal", action="store_const", const="new", default="", help="lint.seal")
    parser.option("--reseal", action="store_const", const="again", dest="seal", help="lint.reseal")


def _lines(report: LintReport, lang: Lang) -> Iterator[str]:
    yield from (each.describe(lang) for each in report.findings)
    counts = {"errors": report.count("error"), "warnings": report.count("warning")}
    yield say("lint.summary", rules=report.rules, **counts)(lang)
    if report.sealed:
        yield say("lint.sealed", rules=report.rules)(lang)


def run(options: Options) -> int:
    catalogue = catalogue_of(options)
    # What is installed is someone else's work.
    refs = options.refs or [each.folder for each in catalogue.listings if each.origin != "installed"]
    lint = partial(metrule.lint, seal=options.seal, catalogue=catalogue)
    return print_reports(refs, lint, options, _lines, lambda report: not report.count("warning"))
