"""Puts the application together, and turns every failure into faults that a person or a program can read."""

from __future__ import annotations

import os
from collections.abc import Iterable

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp

from metrule import Catalogue, Lab, Lang, MetruleError, Place, __version__, fault
from metrule.web import json_api, page_requests, pages, rule_sets, sheet_requests
from metrule.web.guards import UPLOAD_BYTES, Guard, language_of
from metrule.web.request_parts import Site
from metrule.web.responses import faults_answer, refusal

_STATUS_WORDING = {
    403: "revisions.only-here",
    404: "web.not-found",
    405: "web.wrong-verb",
    413: "web.too-large",
    415: "web.multipart",
}


def create_app(
    *,
    search_path: Iterable[str | os.PathLike[str]] | None = None,
    lab: Lab | None = None,
    lang: Lang = "en",
    hosts: Iterable[str] = (),
) -> ASGIApp:
    """The ASGI application. It answers to loopback, and to the names in `hosts`."""
    app = FastAPI(
        title="metrule",
        version=__version__,
        description=json_api.DESCRIPTION,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
        # Records stay on this machine, whatever exporters its environment asks for.
        telemetry={"auto_configure": False, "exclude": lambda _: True},
    )
    app.state.site = Site(Catalogue(search_path, allow_paths=False), lab, lang)
    for module in (json_api, rule_sets, page_requests, sheet_requests, pages):
        app.include_router(module.router)

    def failed(request: Request, error: Exception) -> Response:
        return _failure(request, error, language_of(request.scope, lang))

    for kind in (MetruleError, RequestValidationError, HTTPException, ClientDisconnect, Exception):
        app.add_exception_handler(kind, failed)
    return Guard(app, hosts, lang)


def _failure(request: Request, error: Exception, lang: Lang) -> Response:
    if isinstance(error, MetruleError):
        return faults_answer(422, error, lang)
    if isinstance(error, RequestValidationError):
        faults = [fault("web.parameter", Place(), path=str(e["loc"][-1]), problem=e["msg"]) for e in error.errors()]
        return faults_answer(422, MetruleError(*faults), lang)
    if not isinstance(error, HTTPException):
        return refusal(500, "web.server-fault", lang)
    if error.status_code == 404 and "text/html" in request.headers.get("accept", ""):
        return pages.page("missing", lang, status=404)
    code = _STATUS_WORDING.get(error.status_code, "web.server-fault")
    answer = refusal(error.status_code, code, lang, limit=UPLOAD_BYTES // 2**20)
    answer.headers.update(error.headers or {})
    return answer
