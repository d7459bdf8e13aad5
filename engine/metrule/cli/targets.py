"""What `--to` and `--format` ask for."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Literal

from metrule import MetruleError, Place, fault, format_of, output_formats, write_whole
from metrule.cli.shell import ALL_WELL, Options


def chosen_format(options: Options, *subjects: Literal["results", "rows", "reading"]) -> str:
    if options.format or not options.to:
        return str(options.format or "text")
    if (form := format_of(options.to, *subjects)) is None:
        endings = (ending for each in output_formats(*subjects).values() for ending in each.endings)
        raise MetruleError(fault("batch.unknown-ending", Place(options.to), endings=", ".join(endings)))
    return form


def refuse_to_overwrite(target: str, files: list[str]) -> None:
    for file in files if os.path.lexists(target) else ():
        with suppress(OSError, ValueError):
            if Path(target).samefile(file):
                raise MetruleError(fault("batch.is-an-input", Place(target)))


def deliver(text: str, options: Options) -> int:
    if options.to:
        write_whole(Path(options.to), text)
    else:
        print(text, end="")
    return ALL_WELL
