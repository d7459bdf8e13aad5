"""The forms that an answer takes: faults, and files."""

from __future__ import annotations

from collections.abc import Iterable

from starlette.responses import JSONResponse, Response

from metrule import Fault
from metrule.base.faults import NOWHERE, fault
from metrule.base.wording import Lang

MEDIA_TYPES = {
    "css": "text/css",
    "csv": "text/csv",
    "html": "text/html",
    "js": "text/javascript",
    "json": "application/json",
    "markdown": "text/markdown",
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "text": "text/plain",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
    "zip": "application/zip",
}


def listed(faults: Iterable[Fault], lang: Lang) -> list[dict[str, object]]:
    return [each.to_dict(lang) | {"text": each.describe(lang)} for each in faults]


def faults_answer(status: int, faults: Iterable[Fault], lang: Lang) -> JSONResponse:
    return JSONResponse({"faults": listed(faults, lang)}, status)


def refusal(status: int, code: str, lang: Lang, **parts: object) -> JSONResponse:
    return faults_answer(status, [fault(code, NOWHERE, path="", mend=None, **parts)], lang)


def file_answer(content: bytes | str, format: str) -> Response:
    return Response(content, media_type=MEDIA_TYPES[format])
