"""metrule report"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import metrule
from metrule import Lab, MetruleError, Result
from metrule.api.documents import DOCUMENTS
from metrule.base.faults import Place, fault, printable
from metrule.base.text_files import write_whole
from metrule.base.wording import say
from metrule.cli.shell import ALL_WELL, NOT_WELL, UNPROCESSED, Commands, Options, catalogue_of, complain, expanded
from metrule.documents.file_names import FileNames

_FORMS = {".pdf": "pdf", ".html": "html", ".htm": "html"}


def register(commands: Commands) -> None:
    parser = commands.add("report", "cli.report", run)
    parser.option("paths", nargs="+", metavar="FILE_OR_DIR", help="cli.paths")
    parser.record_options()
    parser.option("--doc", choices=DOCUMENTS, default="audit", help="cli.doc")
    parser.option("--to", required=True, metavar="OUT", help="report.to")
    parser.option("--format", choices=["pdf", "html"], help="report.format")
    parser.option("--lab", metavar="FILE", default=os.environ.get("METRULE_LAB"), help="report.lab")
    parser.option("--force", action="store_true", help="report.force")


def run(options: Options) -> int:
    lab, target = metrule.load_lab(options.lab) if options.lab else None, Path(options.to)
    if os.path.isdir(target) or options.to.endswith(("/", "\\")) or not target.suffix[1:2].isalpha():  # noqa: PTH112
        return _to_folder(options, lab, target)
    if (form := _FORMS.get(target.suffix.lower())) is None:
        raise MetruleError(fault("report.ending", Place(options.to)))
    if options.format not in (None, form):
        raise MetruleError(fault("report.format-clash", Place(options.to), form=options.format))
    found = list(islice(_results(options), 2))
    if errors := [each for each in found if isinstance(each, MetruleError)]:
        raise errors[0]
    if len(found) != 1:
        raise MetruleError(fault("report.several", Place(options.to), mend=say("report.mend-folder")))
    assert isinstance(found[0], Result)
    return _write(options, lab, found[0], target, form)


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


def _to_folder(options: Options, lab: Lab | None, folder: Path) -> int:
    from tqdm import tqdm

    form = options.format or "pdf"
    names, statuses, reported = FileNames(options.doc, form), {ALL_WELL}, set()
    # Judging twice costs little beside typesetting, and spares holding a whole archive in memory.
    total = sum(1 for _ in _results(options)) if sys.stderr.isatty() else None
    for each in tqdm(_results(options), total=total, disable=total is None, leave=False, unit="", file=sys.stderr):
        try:
            if isinstance(each, MetruleError):
                raise each
            statuses.add(_write(options, lab, each, folder / names.next(each), form, make_folder=True))
        except MetruleError as error:
            statuses.add(UNPROCESSED)
            if error.faults not in reported:
                reported.add(error.faults)
                _tell(error, options)
    return max(statuses)


def _tell(told: MetruleError | Path, options: Options) -> None:
    from tqdm import tqdm

    with tqdm.external_write_mode():
        if isinstance(told, MetruleError):
            complain(told, options.lang)
        else:
            print(printable(str(told)))


def _write(options: Options, lab: Lab | None, result: Result, path: Path, form: str, make_folder: bool = False) -> int:
    from metrule.documents.certificate_choice import NotIssuedError

    if os.path.lexists(path) and not options.force:
        raise MetruleError(fault("report.exists", Place(str(path)), mend=say("report.mend-force")))
    render = metrule.render_pdf if form == "pdf" else metrule.render
    try:
        content = render(result, options.doc, lang=options.lang, lab=lab)
    except NotIssuedError as error:
        _tell(error, options)
        if os.path.lexists(path):
            _tell(MetruleError(fault("report.stale", Place(str(path)))), options)
        return UNPROCESSED if result.ok else NOT_WELL
    if make_folder:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise MetruleError(fault("source.unwritable", Place(str(path.parent)), cause=error.strerror)) from None
    write_whole(path, content)
    _tell(path, options)
    return ALL_WELL if result.ok else NOT_WELL
