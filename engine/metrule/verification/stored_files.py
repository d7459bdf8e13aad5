"""Stored results out of JSON, JSON Lines and the PDFs that carry them."""

from __future__ import annotations

import io
import logging
import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from metrule.base.faults import MetruleError, Place, fault, shortened
from metrule.base.json_stream import json_entries
from metrule.base.text_files import unreadable
from metrule.base.wording import say
from metrule.evaluation.stored import ATTACHMENT
from metrule.records.files import Found

JSON_ENDINGS = (".json", ".jsonl", ".ndjson")


def files_ending(folder: Path, *endings: str) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in endings and path.is_file())
    return sorted(path for path in found if not any(part[0] == "." for part in path.relative_to(folder).parts))


def results_at(path: Path) -> Iterator[Found]:
    is_folder = os.path.isdir(path)  # noqa: PTH112 - pathlib raises for a name that is too long
    if not (files := files_ending(path, ".pdf", *JSON_ENDINGS) if is_folder else [path]):
        yield MetruleError(fault("report.no-results", Place(str(path))))
    for file in files:
        try:
            with file.open("rb") as stream:
                yield from _results(stream if stream.seekable() else io.BytesIO(stream.read()), str(file))
        except (OSError, ValueError) as error:
            yield unreadable(file, error)


def results_in_content(content: bytes, name: str) -> Iterator[Found]:
    return _results(io.BytesIO(content), name)


def _results(stream: BinaryIO, name: str) -> Iterator[Found]:
    """The content tells the format, since results are redirected into files of any name."""
    empty = True
    try:
        if stream.read(1024).lstrip().startswith(b"%PDF-"):
            stream, name = io.BytesIO(_attached(stream, name)), f"{name}#{ATTACHMENT}"
        stream.seek(0)
        for found in json_entries(stream, name):
            # Text, CSV and JUnit hold no record to recompute from.
            if empty and isinstance(found, MetruleError):
                found = MetruleError(*(replace(f, mend=f.mend or say("report.mend-result")) for f in found.faults))
            empty = False
            yield found
        if empty:
            raise MetruleError(fault("report.no-results", Place(name), mend=say("report.mend-result")))
    except MetruleError as error:
        yield error


def _attached(stream: BinaryIO, name: str) -> bytes:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        found = list(PdfReader(stream).attachments.get(ATTACHMENT, ()))
    except Exception as error:  # pypdf meets a damaged file with errors of many kinds
        raise MetruleError(fault("report.bad-pdf", Place(name), cause=shortened(str(error), 200))) from None
    if len(found) != 1:
        raise MetruleError(
            fault("report.several-results" if found else "report.no-attachment", Place(name), name=ATTACHMENT)
        )
    return found[0]
