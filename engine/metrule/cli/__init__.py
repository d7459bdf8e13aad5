"""The `metrule` command: a thin shell over the public API."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from metrule.cli.shell import UNPROCESSED, Commands, Parser, chosen_language, complain
from metrule.sources.faults import MetruleError
from metrule.sources.wording import Lang, say
from metrule.version import __version__

# Each module has `register(commands)`. It imports what is slow only when its command runs.
_COMMANDS = (
    "check",
    "report",
    "verify",
    "form",
    "rules",
    "lint",
    "serve",
    "test",
    "diff",
)
_INTERRUPTED = 130


def _parser(lang: Lang, arguments: Sequence[str]) -> Parser:
    parser = Parser(lang, prog="metrule", description=say("cli.metrule")(lang))
    parser.add_argument("--version", action="version", version=f"metrule {__version__}", help=say("cli.version")(lang))
    commands = Commands(parser)
    for name in [arguments[0]] if arguments and arguments[0] in _COMMANDS else _COMMANDS:
        import_module(f"metrule.cli.{name}").register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status. All output is UTF-8, whatever the locale."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Rule sets and archives are many small objects that all live on; looking through them for garbage is wasted.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    lang = chosen_language(arguments)
    try:
        options = _parser(lang, arguments).parse_args(arguments)
        options.lang = lang
        status: int = options.run(options)
        sys.stdout.flush()
    except SystemExit as stop:
        return int(stop.code or 0)
    except MetruleError as error:
        complain(error, lang)
        return UNPROCESSED
    except KeyboardInterrupt:
        print(say("cli.interrupted")(lang), file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader has gone; without this the interpreter complains again as it closes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNPROCESSED
    return status
