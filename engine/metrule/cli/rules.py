"""metrule rules"""

from __future__ import annotations

import datetime
import json
from pathlib import Path

import metrule
from metrule import MetruleError, Place, fault, say
from metrule.cli.shell import ALL_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.cli.targets import deliver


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
    _register_revisions(group)


def _register_revisions(group: Commands) -> None:
    log_parser = group.add("log", "revisions.log", log)
    log_parser.option("ref", metavar="REF", help="cli.ref")
    log_parser.option("--format", choices=metrule.output_formats("log"), default="text", help="cli.format")
    log_parser.option("--brief", action="store_true", help="revisions.log-brief")
    release_parser = group.add("release", "revisions.release", release)
    release_parser.option("ref", metavar="REF", help="cli.ref")
    release_parser.option("--zh", default="", metavar="REASON", help="revisions.release-zh")
    release_parser.option("--en", default="", metavar="REASON", help="revisions.release-en")
    release_parser.option("--date", type=date, metavar="YYYY-MM-DD", help="revisions.release-date")
    release_parser.option("--again", action="store_true", help="revisions.release-again")
    pack_parser = group.add("pack", "revisions.pack", pack)
    pack_parser.option("ref", metavar="REF", help="cli.ref")
    pack_parser.option("--to", required=True, metavar="NAME.zip", help="revisions.pack-to")
    install_parser = group.add("install", "revisions.install", install)
    install_parser.option("packs", nargs="+", metavar="NAME.zip", help="revisions.install-packs")
    group.add("remove", "revisions.remove", remove).option("ref", metavar="ID", help="revisions.remove-ref")


def date(text: str) -> datetime.date:
    return datetime.date.fromisoformat(text)


def list_rules(options: Options) -> int:
    print(metrule.rules_listing(lang=options.lang, catalogue=catalogue_of(options)), end="")
    return ALL_WELL


def show(options: Options) -> int:
    print(
        metrule.rules_overview(options.ref, options.method, lang=options.lang, catalogue=catalogue_of(options)), end=""
    )
    return ALL_WELL


def book(options: Options) -> int:
    if options.to and Path(options.to).suffix.lower() not in (".html", ".htm"):
        raise MetruleError(fault("lint.book-is-html", Place(options.to)))
    return deliver(metrule.rule_book(options.ref, lang=options.lang, catalogue=catalogue_of(options)), options)


def schema(options: Options) -> int:
    if options.ref:
        method = options.named_method or options.method
        found = metrule.record_schema(options.ref, method, lang=options.lang, catalogue=catalogue_of(options))
    else:
        found = metrule.rule_schema(lang=options.lang)
    return deliver(json.dumps(found, ensure_ascii=False, indent=1) + "\n", options)


def new(options: Options) -> int:
    settings = {"id": options.id, "edition": options.edition, "basis": options.basis, "lang": options.lang}
    files = metrule.new_rules(options.folder, **settings, catalogue=catalogue_of(options))
    print(say("lint.created", count=len(files), folder=options.folder)(options.lang))
    return ALL_WELL


def log(options: Options) -> int:
    found = metrule.rules_log(options.ref, changes=not options.brief, catalogue=catalogue_of(options))
    print(metrule.render_log(found, options.format, lang=options.lang), end="")
    return ALL_WELL


def release(options: Options) -> int:
    settings = {name: getattr(options, name) for name in ("zh", "en", "date", "again")}
    made = metrule.release_rules(options.ref, **settings, catalogue=catalogue_of(options))
    told = say("revisions.released", rules=made.rules.id, revision=made.revision, folder=made.rules.folder)
    print(metrule.render_log([made], lang=options.lang) + told(options.lang))
    return ALL_WELL


def pack(options: Options) -> int:
    catalogue = catalogue_of(options)
    metrule.pack_rules(rules := metrule.load_rules(options.ref, catalogue=catalogue), options.to)
    told = say("revisions.packed", rules=rules.id, revision=rules.revision, seal=rules.seal_text, file=options.to)
    print(told(options.lang))
    return ALL_WELL


def install(options: Options) -> int:
    status = ALL_WELL
    for path in expanded(options.packs):
        try:
            kept = metrule.install_rules(path, catalogue=catalogue_of(options))
        except MetruleError as error:
            status = UNPROCESSED
            complain(error, options.lang)
        else:
            seal = say(f"revisions.seal-{kept.seal}")
            print(say("revisions.installed", rules=kept.id, revision=kept.revision, seal=seal)(options.lang))
    return status


def remove(options: Options) -> int:
    for each in metrule.remove_rules(options.ref, catalogue=catalogue_of(options)):
        print(say("revisions.removed", rules=each.id, revision=each.revision)(options.lang))
    return ALL_WELL
