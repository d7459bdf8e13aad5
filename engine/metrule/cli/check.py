"""metrule check"""

from __future__ import annotations

import codecs
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import metrule
from metrule import MetruleError, Result, Rows, Summary
from metrule.api.archives import ROW_FORMATS
from metrule.archives.files import File, files_of, with_shares
from metrule.archives.rows import Findings
from metrule.base.faults import Fault, Place, fault
from metrule.base.text_files import replacing
from metrule.base.wording import Lang
from metrule.cli.progress import Progress
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.evaluation.result import GOOD_VERDICTS
from metrule.records.mapping import load_mapping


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
_BY_ENDING = {".csv": "csv", ".xml": "junit", ".json": "json", ".jsonl": "jsonl", ".ndjson": "jsonl", ".txt": "text"}


def register(commands: Commands) -> None:
    parser = commands.add("check", "cli.check", run)
    parser.option("paths", nargs="+", metavar="FILE_OR_DIR", help="cli.paths")
    parser.record_options()
    parser.option("--format", choices=[*_WRITERS, *ROW_FORMATS], help="batch.format-option")
    parser.option("--to", metavar="FILE", help="batch.to-option")


class _Run:
    """Judges the files, and on the way counts verdicts, reports bad records and shows progress."""

    def __init__(self, options: Options, files: list[File]) -> None:
        self.files, self.lang = files, options.lang
        self.settings = {"rules": options.rules, "method": options.method, "catalogue": catalogue_of(options)}
        self.settings["mapping"] = load_mapping(options.mapping)
        self.summary, self.progress = Summary(), Progress(options.lang)
        self._reported: set[tuple[Fault, ...]] = set()

    def _report(self, error: MetruleError) -> None:
        self.summary.add(error)
        # A fault in the rules would otherwise be told again for every record.
        if error.faults not in self._reported:
            self._reported.add(error.faults)
            self.progress.clear()
            complain(error, self.lang)

    def results(self) -> Iterator[Result]:
        for file, _ in with_shares(self.files, self.progress.read):
            for found in metrule.check_files(file.name, **self.settings):
                if isinstance(found, MetruleError):
                    self._report(found)
                else:
                    self.summary.count(Findings.of(found))
                    self.progress.judged(1)
                    yield found

    def rows(self) -> Iterator[Rows | MetruleError]:
        names = [file.name for file in self.files]
        for found in metrule.check_archive(names, progress=self.progress.read, **self.settings):
            if isinstance(found, MetruleError):
                self._report(found)
            else:
                self.summary.add(found)
                self.progress.judged(len(found))
            yield found

    def pieces(self, form: str) -> Iterator[str]:
        if form in ROW_FORMATS:
            yield from metrule.render_rows(self.rows(), form, lang=self.lang)
        else:
            yield from _WRITERS[form](self.results(), self.lang)
        if form == "text" and self.is_several:
            yield "\n" * bool(self.summary.records) + self.summary.text(self.lang)

    @property
    def is_several(self) -> bool:
        return self.summary.records > 0 and self.summary.records + self.summary.unprocessed > 1

    @property
    def status(self) -> int:
        if self.summary.unprocessed:
            return UNPROCESSED
        return ALL_WELL if set(self.summary.verdicts) <= set(GOOD_VERDICTS) else NOT_WELL


def _format(options: Options) -> str:
    if options.format or not options.to:
        return str(options.format or "text")
    if (ending := Path(options.to).suffix.lower()) not in _BY_ENDING:
        raise MetruleError(fault("batch.unknown-ending", Place(options.to), endings=", ".join(_BY_ENDING)))
    return _BY_ENDING[ending]


def _refuse_to_overwrite(target: str, files: list[File]) -> None:
    for file in files if os.path.lexists(target) else ():
        with suppress(OSError, ValueError):
            if Path(target).samefile(file.name):
                raise MetruleError(fault("batch.is-an-input", Place(target)))


def _write(job: _Run, form: str, target: Path) -> None:
    with replacing(target) as stream:
        # Without the mark, Excel reads a CSV file in the system's code page.
        stream.write(codecs.BOM_UTF8 if form == "csv" else b"")
        for piece in job.pieces(form):
            stream.write(piece.encode("utf-8", "backslashreplace"))
        if job.summary.unprocessed and not job.summary.records and form != "junit":
            raise MetruleError(fault("batch.nothing-to-write", Place(str(target))))


def run(options: Options) -> int:
    form, job = _format(options), _Run(options, files_of(expanded(options.paths)))
    try:
        if options.to:
            _refuse_to_overwrite(options.to, job.files)
            _write(job, form, Path(options.to))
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
