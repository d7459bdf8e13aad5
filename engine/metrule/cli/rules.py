"""metrule rules"""

from __future__ import annotations

import json
from pathlib import Path

import metrule
from metrule.base.faults import NOWHERE, MetruleError, Place, fault, shortened, suggestion
from metrule.base.text_files import write_whole
from metrule.base.wording import say
from metrule.cli.shell import ALL_WELL, Commands, Options, catalogue_of
from metrule.documents.overview import listing_text, overview_text


def register(commands: Commands) -> None:
    group = Commands(commands.add("rules", "cli.rules"))
    group.add("list", "cli.rules-list", list_rules)
    show_parser = group.add("show", "cli.rules-show", show)
    show_parser.option("ref", metavar="REF", help="cli.ref")
    show_parser.option("--method", metavar="M", help="cli.only-method")
    book_parser = group.add("book", "lint.book", book)
    book_parser.option("ref", metavar="REF", help="cli.ref")
    book_parser.option("--to", metavar="OUT.html", help="lint.to")
    schema_parser = group.add("schema", "lint.schema", schema)
    schema_parser.option("ref", nargs="?", metavar="REF", help="lint.schema-ref")
    schema_parser.option("named_method", nargs="?", metavar="METHOD", help="lint.schema-method")
    schema_parser.option("--method", metavar="M", help="lint.schema-method")
    schema_parser.option("--to", metavar="OUT.json", help="lint.to")
    new_parser = group.add("new", "lint.new", new)
    new_parser.option("folder", metavar="FOLDER", help="lint.new-folder")
    new_parser.option("--from", dest="basis", metavar="REF", help="lint.new-from")
    new_parser.option("--id", help="lint.new-id")
    new_parser.option("--edition", default="draft", help="lint.new-edition")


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


def _deliver(text: str, options: Options) -> int:
    if options.to:
        write_whole(Path(options.to), text)
    else:
        print(text, end="")
    return ALL_WELL


def book(options: Options) -> int:
    if options.to and Path(options.to).suffix.lower() not in (".html", ".htm"):
        raise MetruleError(fault("lint.book-is-html", Place(options.to)))
    return _deliver(metrule.rule_book(options.ref, lang=options.lang, catalogue=catalogue_of(options)), options)


def schema(options: Options) -> int:
    if options.ref:
        method = options.named_method or options.method
        found = metrule.record_schema(options.ref, method, lang=options.lang, catalogue=catalogue_of(options))
    else:
        found = metrule.rule_schema(lang=options.lang)
    return _deliver(json.dumps(found, ensure_ascii=False, indent=1) + "\n", options)


def new(options: Options) -> int:
    settings = {"id": options.id, "edition": options.edition, "basis": options.basis, "lang": options.lang}
    files = metrule.new_rules(options.folder, **settings, catalogue=catalogue_of(options))
    print(say("lint.created", count=len(files), folder=options.folder)(options.lang))
    return ALL_WELL
