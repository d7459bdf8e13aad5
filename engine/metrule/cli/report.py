"""metrule report"""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import metrule
from metrule import DOCUMENTS, Lab, MetruleError, Place, Result, fault, printable, say, write_whole
from metrule.cli.file_names import FileNames
from metrule.cli.progress import Progress
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded


def register(commands: Commands) -> None:
    parser = commands.add("report", "cli.report", run)
    parser.option("paths", nargs="+", metavar="FILE_OR_DIR", help="cli.paths")
    parser.record_options()
    parser.option("--doc", choices=DOCUMENTS, default="audit", help="cli.doc")
    parser.option("--to", required=True, metavar="OUT", help="report.to")
    parser.option("--format", choices=metrule.output_formats("document"), help="report.format")
    parser.option("--lab", metavar="FILE", default=os.environ.get("METRULE_LAB"), help="report.lab")
    parser.option("--force", action="store_true", help="report.force")


def run(options: Options) -> int:
    lab, target = metrule.load_lab(options.lab) if options.lab else None, Path(options.to)
    if os.path.isdir(target) or options.to.endswith(("/", "\\")) or not target.suffix[1:2].isalpha():  # noqa: PTH112
        return _Writer(options, lab, options.format or "pdf").fill(target)
    if (form := metrule.format_of(target, "document")) is None:
        raise MetruleError(fault("report.ending", Place(options.to)))
    if options.format not in (None, form):
        raise MetruleError(fault("report.format-clash", Place(options.to), form=options.format))
    found = list(islice(_results(options), 2))
    if errors := [each for each in found if isinstance(each, MetruleError)]:
        raise errors[0]
    if len(found) != 1:
        raise MetruleError(fault("report.several", Place(options.to), mend=say("report.mend-folder")))
    assert isinstance(found[0], Result)
    return _Writer(options, lab, form).write(found[0], target)


def _results(options: Options) -> Iterator[Result | MetruleError]:
    paths, catalogue = expanded(options.paths), catalogue_of(options)
    found = metrule.check_files(
        paths, rules=options.rules, method=options.method, mapping=options.mapping, catalogue=catalogue
    )
    for each in found:
        # The profile may lie among the records.
        file = each.faults[0].place.file if isinstance(each, MetruleError) and options.lab else ""
        if not (file and file not in paths and Path(file).resolve() == Path(options.lab).resolve()):
            yield each


class _Writer:
    """Its methods return the exit status."""

    def __init__(self, options: Options, lab: Lab | None, form: str) -> None:
        self.options, self.lab, self.form = options, lab, form
        self.progress = Progress(options.lang)

    def fill(self, folder: Path) -> int:
        names, statuses, reported = FileNames(self.options.doc, self.form), {ALL_WELL}, set()
        # Judging twice costs little beside typesetting, and spares holding a whole archive in memory.
        total = sum(1 for _ in _results(self.options)) if self.progress.on_terminal else 0
        for done, each in enumerate(_results(self.options)):
            self.progress.read(total and done / total)
            try:
                if isinstance(each, MetruleError):
                    raise each
                statuses.add(self.write(each, folder / names.next(each), make_folder=True))
            except MetruleError as error:
                statuses.add(UNPROCESSED)
                if error.faults not in reported:
                    reported.add(error.faults)
                    self._complain(error)
        self.progress.clear()
        return max(statuses)

    def _complain(self, error: MetruleError) -> None:
        self.progress.clear()
        complain(error, self.options.lang)

    def write(self, result: Result, path: Path, make_folder: bool = False) -> int:
        if os.path.lexists(path) and not self.options.force:
            raise MetruleError(fault("report.exists", Place(str(path)), mend=say("report.mend-force")))
        try:
            content = metrule.render_document(result, self.options.doc, self.form, lang=self.options.lang, lab=self.lab)
        except metrule.NotIssuedError as error:
            self._complain(error)
            if os.path.lexists(path):
                self._complain(MetruleError(fault("report.stale", Place(str(path)))))
            return UNPROCESSED if result.ok else NOT_WELL
        if make_folder:
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise MetruleError(fault("source.unwritable", Place(str(path.parent)), cause=error.strerror)) from None
        write_whole(path, content)
        self.progress.clear()
        print(printable(str(path)))
        return ALL_WELL if result.ok else NOT_WELL
