"""metrule check"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator

import metrule
from metrule import MetruleError, Result
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.sources.wording import Lang


def _text(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    for index, result in enumerate(results):
        yield ("\n" if index else "") + metrule.render(result, "text", lang=lang)


def _jsonl(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    for result in results:
        # These three end a line for some readers, though JSON allows them in a string.
        line = json.dumps(result.to_dict(lang), ensure_ascii=False)
        yield line.replace("\x85", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + "\n"


def _json(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    yield "["
    for index, result in enumerate(results):
        yield (",\n" if index else "\n") + json.dumps(result.to_dict(lang), ensure_ascii=False, indent=1)
    yield "\n]\n"


_WRITERS: dict[str, Callable[[Iterable[Result], Lang], Iterator[str]]] = {"text": _text, "json": _json, "jsonl": _jsonl}


def register(commands: Commands) -> None:
    parser = commands.add("check", "cli.check", run)
    parser.option("paths", nargs="+", metavar="FILE_OR_DIR", help="cli.paths")
    parser.record_options()
    parser.option("--format", choices=list(_WRITERS), default="text", help="cli.format")


def run(options: Options) -> int:
    statuses, reported = {ALL_WELL}, set()
    found = metrule.check_files(
        expanded(options.paths),
        rules=options.rules,
        method=options.method,
        mapping=options.mapping,
        catalogue=catalogue_of(options),
    )

    def results() -> Iterator[Result]:
        for each in found:
            if isinstance(each, MetruleError):
                statuses.add(UNPROCESSED)
                # A fault in the rules would otherwise be told again for every record.
                if each.faults not in reported:
                    complain(each, options.lang)
                    reported.add(each.faults)
            else:
                statuses.add(ALL_WELL if each.ok else NOT_WELL)
                yield each

    for piece in _WRITERS[options.format](results(), options.lang):
        print(piece, end="")
    return max(statuses)
