"""metrule check"""

from __future__ import annotations

import codecs
import sys
from collections.abc import Iterator
from pathlib import Path

import metrule
from metrule import Fault, MetruleError, Place, Result, Rows, Summary, fault, output_formats
from metrule.cli.progress import Progress
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.cli.targets import chosen_format, refuse_to_overwrite


def register(commands: Commands) -> None:
    parser = commands.add("check", "cli.check", run)
    parser.option("paths", nargs="+", metavar="FILE_OR_DIR", help="cli.paths")
    parser.record_options()
    parser.option("--format", choices=output_formats("results", "rows"), help="batch.format-option")
    parser.option("--to", metavar="FILE", help="batch.to-option")


class _Run:
    """Judges the files, and on the way counts verdicts, reports bad records and shows progress."""

    def __init__(self, options: Options, files: list[str]) -> None:
        self.files, self.lang = files, options.lang
        self.settings = {"rules": options.rules, "method": options.method, "catalogue": catalogue_of(options)}
        self.settings["mapping"] = metrule.load_mapping(options.mapping)
        self.summary, self.progress = Summary(), Progress(options.lang)
        self._reported: set[tuple[Fault, ...]] = set()

    def _note(self, found: Result | Rows | MetruleError) -> None:
        self.summary.add(found)
        if not isinstance(found, MetruleError):
            self.progress.judged(len(found) if isinstance(found, Rows) else 1)
        # A fault in the rules would otherwise be told again for every record.
        elif found.faults not in self._reported:
            self._reported.add(found.faults)
            self.progress.clear()
            complain(found, self.lang)

    def results(self) -> Iterator[Result]:
        for found in metrule.check_files(self.files, progress=self.progress.read, **self.settings):
            self._note(found)
            if isinstance(found, Result):
                yield found

    def rows(self) -> Iterator[Rows | MetruleError]:
        for found in metrule.check_archive(self.files, progress=self.progress.read, **self.settings):
            self._note(found)
            yield found

    def pieces(self, form: str) -> Iterator[str]:
        if form in output_formats("rows"):
            yield from metrule.render_rows(self.rows(), form, lang=self.lang)
        else:
            yield from metrule.render_results(self.results(), form, lang=self.lang)
        if form == "text" and self.is_several:
            yield "\n" * bool(self.summary.records) + self.summary.text(self.lang)

    @property
    def is_several(self) -> bool:
        return self.summary.records > 0 and self.summary.records + self.summary.unprocessed > 1

    @property
    def status(self) -> int:
        return UNPROCESSED if self.summary.unprocessed else ALL_WELL if self.summary.ok else NOT_WELL


def _file_content(job: _Run, form: str, target: str) -> Iterator[bytes]:
    # Without the mark, Excel reads a CSV file in the system's code page.
    yield codecs.BOM_UTF8 if form == "csv" else b""
    yield from (piece.encode("utf-8", "backslashreplace") for piece in job.pieces(form))
    if job.summary.unprocessed and not job.summary.records and form != "junit":
        raise MetruleError(fault("batch.nothing-to-write", Place(str(Path(target)))))


def run(options: Options) -> int:
    form, job = chosen_format(options, "results", "rows"), _Run(options, metrule.record_files(expanded(options.paths)))
    try:
        if options.to:
            refuse_to_overwrite(options.to, job.files)
            metrule.write_whole(Path(options.to), _file_content(job, form, options.to))
        for piece in () if options.to else job.pieces(form):
            job.progress.clear()
            print(piece, end="", flush=job.progress.on_terminal)
    finally:
        job.progress.clear()
    has_no_summary = form not in ("text", "summary") and job.is_several and job.progress.on_terminal
    if options.to or has_no_summary:
        print(job.summary.text(options.lang), end="", file=sys.stderr)
    else:
        sys.stderr.writelines(each(options.lang) + "\n" for each in job.summary.warnings)
    return job.status
