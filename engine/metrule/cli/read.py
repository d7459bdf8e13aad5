"""metrule read"""

from __future__ import annotations

import sys
from pathlib import Path

import metrule
from metrule import output_formats, say
from metrule.cli.shell import ALL_WELL, UNPROCESSED, Commands, Options, catalogue_of
from metrule.cli.targets import chosen_format, refuse_to_overwrite


def register(commands: Commands) -> None:
    parser = commands.add("read", "reading.command", run)
    parser.option("path", metavar="FILE", help="reading.path")
    parser.record_options()
    parser.option("--format", choices=output_formats("reading"), help="reading.format-option")
    parser.option("--to", metavar="FILE", help="batch.to-option")


def run(options: Options) -> int:
    form = chosen_format(options, "reading")
    chosen = {"rules": options.rules, "method": options.method, "mapping": options.mapping}
    reading = metrule.read_cells(options.path, catalogue=catalogue_of(options), **chosen)
    content = metrule.render_reading(reading, form, lang=options.lang)
    if options.to:
        refuse_to_overwrite(options.to, [options.path, options.mapping or ""])
        metrule.write_whole(Path(options.to), content.encode("utf-8", "backslashreplace"))
        counts = {"records": len(reading.records), "faults": len(reading.faults)}
        print(metrule.printable(say("reading.written", name=options.to, **counts)(options.lang)), file=sys.stderr)
    else:
        print(content, end="")
    return UNPROCESSED if reading.faults else ALL_WELL
