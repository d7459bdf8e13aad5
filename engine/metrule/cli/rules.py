"""metrule rules"""

from __future__ import annotations

import metrule
from metrule.cli.shell import ALL_WELL, Commands, Options, catalogue_of
from metrule.documents.overview import listing_text, overview_text
from metrule.sources.faults import NOWHERE, MetruleError, fault, shortened, suggestion


def register(commands: Commands) -> None:
    group = Commands(commands.add("rules", "cli.rules"))
    group.add("list", "cli.rules-list", list_rules)
    show_parser = group.add("show", "cli.rules-show", show)
    show_parser.option("ref", metavar="REF", help="cli.ref")
    show_parser.option("--method", metavar="M", help="cli.only-method")


def list_rules(options: Options) -> int:
    print(listing_text(metrule.list_rules(catalogue=catalogue_of(options)), options.lang), end="")
    return ALL_WELL


def show(options: Options) -> int:
    rules = metrule.load_rules(options.ref, catalogue=catalogue_of(options))
    methods = [method for method in rules.methods.values() if options.method in (None, method.id)]
    if not methods:
        mend = suggestion(options.method, rules.methods)
        raise MetruleError(fault("rules.unknown-method", NOWHERE, mend=mend, name=shortened(options.method)))
    print(overview_text(rules, methods, options.lang), end="")
    return ALL_WELL
