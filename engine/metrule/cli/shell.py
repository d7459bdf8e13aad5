"""What the commands share: the language, common options, exit statuses and error output."""

from __future__ import annotations

import argparse
import locale
import os
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from glob import glob
from typing import Any

from metrule import LANGUAGES, Catalogue, Lang, MetruleError, printable, say, search_path_from_environment

ALL_WELL, NOT_WELL, UNPROCESSED = 0, 1, 2
Options = argparse.Namespace


def chosen_language(arguments: Sequence[str]) -> Lang:
    """From --lang, else METRULE_LANG, else the language of the system."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    asked = [words[index + 1] for index, word in enumerate(words[:-1]) if word == "--lang"]
    asked += [os.environ.get(name, "") for name in ("LANG", "LC_MESSAGES", "LC_ALL", "METRULE_LANG")][::-1]
    with suppress(ValueError):
        asked.append(locale.getlocale()[0] or "")
    # Such as zh_CN.UTF-8, or on Windows Chinese (Simplified)_China.
    wanted = re.sub(r"[\W_]", "-", next(filter(None, asked), "").lower()) + "-"
    tagged = [lang for lang in LANGUAGES if wanted.startswith(f"{lang.lower()}-")]
    named = (lang for lang in ("en", *LANGUAGES) if wanted.startswith(say("language.locale")(lang).lower()))
    return max(tagged, key=len) if tagged else next(named, "en")


class Parser(argparse.ArgumentParser):
    """Takes each help text from the wording catalogues."""

    def __init__(self, lang: Lang, **settings: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **settings)
        self.lang = lang
        self.option("-h", "--help", action="help", help="cli.help")
        self.option("--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help="cli.lang")

    def option(self, *names: str, help: str, **settings: Any) -> None:
        self.add_argument(*names, help=say(help)(self.lang).replace("%", "%%"), **settings)

    def record_options(self) -> None:
        self.option("--rules", metavar="REF", help="cli.rules-option")
        self.option("--method", metavar="M", help="cli.method")
        self.option("--mapping", metavar="FILE", help="table.mapping-option")


class Commands:
    def __init__(self, parent: Parser) -> None:
        self.lang = parent.lang
        self.choices = parent.add_subparsers(required=True, metavar="COMMAND")

    def add(self, name: str, wording: str, run: Callable[[Options], int] | None = None) -> Parser:
        """A command, or without `run` a group of commands."""
        text = say(wording)(self.lang)
        parser = self.choices.add_parser(name, lang=self.lang, help=text, description=text)
        assert isinstance(parser, Parser)
        if run:
            parser.option("--rules-path", action="append", default=[], metavar="DIR", help="cli.rules-path")
            parser.set_defaults(run=run)
        return parser


def catalogue_of(options: Options) -> Catalogue:
    return Catalogue([*options.rules_path, *search_path_from_environment()])


def expanded(paths: Sequence[str]) -> list[str]:
    """Windows shells leave wildcards to the program."""
    return [match for path in paths for match in _matches(path) or [path]]


def _matches(pattern: str) -> list[str]:
    """Only * and ? are wild: brackets are common in the names of folders."""
    if not set(pattern) & set("*?") or os.path.lexists(pattern):
        return []
    return sorted(glob(pattern.replace("[", "[[]")))  # noqa: PTH207


def complain(error: MetruleError, lang: Lang) -> None:
    for fault in error.faults:
        print(printable(fault.describe(lang)), file=sys.stderr)
