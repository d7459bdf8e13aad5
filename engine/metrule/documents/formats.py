"""The one registry of output formats. Options, file endings and the web's answers all follow from it."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, Literal

from metrule.base.faults import NOWHERE, MetruleError, fault, shortened, suggestion

Subject = Literal["results", "rows", "diff", "form", "document", "log", "reading"]
DOCUMENTS = ("audit", "certificate", "record")


@dataclass(frozen=True)
class Format:
    """Each subject that it can hold names its writer as `module:function`, which is imported only when it is used."""

    name: str
    media_type: str
    endings: tuple[str, ...] = ()
    results: str = ""  # (Iterable[Result], lang) -> Iterator[str]
    rows: str = ""  # (Iterable[Rows | MetruleError], lang) -> Iterator[str]
    diff: str = ""  # (Diff, lang) -> str
    form: str = ""  # (Form) -> bytes
    document: str = ""  # (Result, doc, lang, Lab) -> str | bytes
    log: str = ""  # (list[Revision], lang) -> str
    reading: str = ""  # (SheetReading, lang) -> str


_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# fmt: off
_FORMATS = (
    Format("text", "text/plain", (".txt",), results="documents.terminal:text_pieces",
           diff="documents.diff_text:diff_text", log="documents.overview:log_text",
           reading="documents.reading_account:reading_text"),
    Format("json", "application/json", (".json",), results="documents.json_text:array_pieces",
           diff="documents.json_text:whole_json", log="documents.json_text:log_json",
           reading="documents.json_text:whole_json"),
    Format("jsonl", "application/jsonl", (".jsonl", ".ndjson"), results="documents.json_text:line_pieces"),
    Format("xlsx", _XLSX, (".xlsx",), form="forms.workbook:write_workbook"),
    Format("csv", "text/csv", (".csv",), rows="archives.writers:csv_pieces", form="forms.text:write_csv"),
    Format("yaml", "application/yaml", (".yaml", ".yml"), form="forms.text:write_yaml"),
    Format("junit", "application/xml", (".xml",), rows="archives.writers:junit_pieces"),
    Format("summary", "text/plain", rows="archives.summary:summary_pieces"),
    Format("markdown", "text/markdown", (".md",), diff="documents.diff_text:diff_markdown"),
    Format("pdf", "application/pdf", (".pdf",), document="documents.pdf:pdf_document"),
    Format("html", "text/html", (".html", ".htm"),
           diff="documents.diff_page:diff_html", document="documents.filling:html_document",
           reading="documents.reading_account:reading_html"),
    Format("zip", "application/zip", (".zip",)),
)
# fmt: on
_UNKNOWN = {"diff": "diff.unknown-format", "log": "diff.unknown-format", "form": "form.unknown-format"}


def output_formats(*subjects: Subject) -> dict[str, Format]:
    """By name, the formats that can hold any of these subjects; all of them if none is given."""
    return {each.name: each for each in _FORMATS if not subjects or any(getattr(each, name) for name in subjects)}


def format_of(path: str | os.PathLike[str], *subjects: Subject) -> str | None:
    """The format that a file's ending calls for, among those that can hold any of these subjects."""
    ending = Path(path).suffix.lower()
    return next((name for name, each in output_formats(*subjects).items() if ending in each.endings), None)


def writer(subject: Subject, name: str) -> Callable[..., Any]:
    if name not in (known := output_formats(subject)):
        code = _UNKNOWN.get(subject, "batch.unknown-format")
        raise MetruleError(fault(code, NOWHERE, mend=suggestion(name, known), name=shortened(name)))
    found: Callable[..., Any] = resolve_name(f"metrule.{getattr(known[name], subject)}")
    return found
