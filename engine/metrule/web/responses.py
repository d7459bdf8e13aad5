"""The forms that an answer takes: faults, and files."""

from __future__ import annotations

from starlette.responses import JSONResponse, Response

from metrule import Lang, MetruleError, Place, fault, output_formats


def faults_answer(status: int, error: MetruleError, lang: Lang) -> JSONResponse:
    return JSONResponse({"faults": error.to_list(lang)}, status)


def refusal(status: int, code: str, lang: Lang, **parts: object) -> JSONResponse:
    return faults_answer(status, MetruleError(fault(code, Place(), path="", mend=None, **parts)), lang)


def file_answer(content: bytes | str, format: str) -> Response:
    return Response(content, media_type=output_formats()[format].media_type)
