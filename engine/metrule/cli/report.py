"""metrule report"""

from __future__ import annotations

from pathlib import Path

import metrule
from metrule.cli.shell import ALL_WELL, NOT_WELL, Commands, Options, catalogue_of
from metrule.sources.text_files import write_whole


def register(commands: Commands) -> None:
    parser = commands.add("report", "cli.report", run)
    parser.option("path", metavar="FILE", help="cli.paths")
    parser.record_options()
    parser.option("--doc", choices=["audit"], default="audit", help="cli.doc")
    parser.option("--to", required=True, metavar="OUT", help="cli.to")


def run(options: Options) -> int:
    result = metrule.check(
        options.path,
        rules=options.rules,
        method=options.method,
        mapping=options.mapping,
        catalogue=catalogue_of(options),
    )
    write_whole(Path(options.to), metrule.render(result, options.doc, lang=options.lang))
    return ALL_WELL if result.ok else NOT_WELL
