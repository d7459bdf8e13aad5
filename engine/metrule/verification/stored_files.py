"""Stored results out of JSON, JSON Lines and the PDFs that carry them."""

from __future__ import annotations

import io
import logging
import os
import re
from collections.abc import Iterator
from pathlib import Path

from metrule.base.faults import MetruleError, Place, fault, shortened
from metrule.base.json_reader import read_json
from metrule.base.text_files import decode, read_bytes
from metrule.base.tree import Sequence
from metrule.evaluation.stored import ATTACHMENT
from metrule.records.files import Found, records_in_file

_LINE_ENDINGS = (".jsonl", ".ndjson")
_ENDINGS = (".json", ".pdf", *_LINE_ENDINGS)
_LINES_OF_OBJECTS = re.compile(r"\s*\{[^\n]*\}\s*\n\s*\{")


def results_at(path: Path) -> Iterator[Found]:
    files = [path]
    if os.path.isdir(path):  # noqa: PTH112 - pathlib raises for a name that is too long
        files = sorted(f for f in path.rglob("[!.]*") if f.suffix.lower() in _ENDINGS and f.is_file())
    if not files:
        yield MetruleError(fault("report.no-results", Place(str(path))))
    for file in files:
        try:
            is_lines = file.suffix.lower() in _LINE_ENDINGS
            yield from records_in_file(file) if is_lines else results_in_content(read_bytes(file), str(file))
        except MetruleError as error:
            yield error


def results_in_content(content: bytes, name: str) -> Iterator[Found]:
    """The content tells the format, since results are redirected into files of any name."""
    try:
        if content.lstrip().startswith(b"%PDF-"):
            content, name = _attached(content, name), f"{name}#{ATTACHMENT}"
        text = decode(content, name)
    except MetruleError as error:
        yield error
        return
    for lines_before, part in enumerate(text.split("\n") if _LINES_OF_OBJECTS.match(text) else [text]):
        try:
            if part.strip() or not lines_before:
                tree = read_json(part, name, lines_before)
                yield from tree.items if isinstance(tree, Sequence) and tree.items else [tree]
        except MetruleError as error:
            yield error


def _attached(content: bytes, name: str) -> bytes:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        found = list(PdfReader(io.BytesIO(content)).attachments.get(ATTACHMENT, ()))
    except Exception as error:  # pypdf meets a damaged file with errors of many kinds
        raise MetruleError(fault("report.bad-pdf", Place(name), cause=shortened(str(error), 200))) from None
    if len(found) != 1:
        raise MetruleError(
            fault("report.several-results" if found else "report.no-attachment", Place(name), name=ATTACHMENT)
        )
    return found[0]
