"""metrule lint"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import metrule
from metrule.base.faults import MetruleError, RulesError
from metrule.base.wording import Lang, say
from metrule.cli.reports import print_reports
from metrule.cli.shell import Commands, Options, catalogue_of

if TYPE_CHECKING:
    from metrule.editing.lint.linter import LintReport


def register(commands: Commands) -> None:
    parser = commands.add("lint", "lint.command", run)
    parser.option("refs", nargs="*", metavar="REF", help="cli.refs")
    parser.option("--format", choices=["text", "json"], default="text", help="cli.format")
    parser.option("--strict", action="store_true", help="lint.strict")
    parser.option("--seal", action="store_const", const="new", default="", help="lint.seal")
    parser.option("--reseal", action="store_const", const="again", dest="seal", help="lint.reseal")


def _reports(options: Options) -> Iterator[LintReport | MetruleError]:
    from metrule.editing.lint.linter import unloadable

    catalogue = catalogue_of(options)
    try:
        refs = options.refs or [each.folder for each in catalogue.listings]
    except RulesError as error:
        yield unloadable(error.faults[0].place.file, error)
        return
    for ref in refs:
        try:
            yield metrule.lint(ref, seal=options.seal, catalogue=catalogue)
        except MetruleError as error:
            yield error


def _lines(report: LintReport, lang: Lang) -> Iterator[str]:
    yield from (each.describe(lang) for each in report.findings)
    counts = {"errors": report.count("error"), "warnings": report.count("warning")}
    yield say("lint.summary", rules=report.rules, **counts)(lang)
    if report.sealed:
        yield say("lint.sealed", rules=report.rules)(lang)


def run(options: Options) -> int:
    return print_reports(_reports(options), options, _lines, lambda report: not report.count("warning"))
