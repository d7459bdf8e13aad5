"""The `metrule` command: a thin shell over the public API."""

from __future__ import annotations

import atexit
import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from metrule import Lang, MetruleError, Place, __version__, fault, say
from metrule.cli.shell import UNPROCESSED, Commands, Parser, chosen_language, complain

# Each module has `register(commands)`. It imports what is slow only when its command runs.
_COMMANDS = (
    "check",
    "read",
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
    # A program started without a console has no streams.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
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
    except OSError as error:
        _give_up(error, lang)
        return UNPROCESSED
    return status


def _give_up(error: OSError, lang: Lang) -> None:
    """A full disk, say. It must not end in status 1, which is a verdict."""
    # A reader that has gone needs no message. Windows reports it as an invalid argument.
    if not isinstance(error, BrokenPipeError) and (error.errno != errno.EINVAL or error.filename):
        place = Place(str(error.filename or ""))
        complain(MetruleError(fault("source.system", place, cause=error.strerror or error)), lang)
    try:
        sys.stdout.flush()
    except OSError:
        # Without this the interpreter complains again as it closes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
