"""What routes take from a request. A body is read into memory, never spooled, and nothing in it names a path."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from typing import Annotated, Literal

from fastapi import Depends, HTTPException, Query, Request, Response

import metrule
from metrule import Catalogue, Lab, MetruleError, RecordError, Result
from metrule.base.faults import NOWHERE, fault
from metrule.base.wording import LANGUAGES, Lang
from metrule.web.guards import UPLOAD_BYTES
from metrule.web.responses import file_answer

BODY_NAME = "record.json"


@dataclass(frozen=True)
class Site:
    catalogue: Catalogue
    lab: Lab | None
    lang: Lang


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


ThisSite = Annotated[Site, Depends(_site)]


_Asked = Annotated[Literal[LANGUAGES] | None, Query(description="Default: the language of the server")]  # type: ignore[valid-type]


async def _language(site: ThisSite, lang: _Asked = None) -> Lang:
    return lang or site.lang


async def _body(request: Request) -> bytes:
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > UPLOAD_BYTES:
        raise HTTPException(413)
    if request.headers.get("content-type", "").lower().startswith("multipart/"):
        raise HTTPException(415)
    content = bytearray()
    async for chunk in request.stream():
        content += chunk
        if len(content) > UPLOAD_BYTES:
            raise HTTPException(413)
    return bytes(content)


Language = Annotated[Lang, Depends(_language)]
Body = Annotated[bytes, Depends(_body)]
FileName = Annotated[str, Query(max_length=255, description="The file's name. It gives the format and is never opened")]
Rules = Annotated[str | None, Query(description="The id of a rule set, in place of the record's")]
Method = Annotated[str | None, Query(description="The method, in place of the record's")]


def one_result(content: bytes, site: Site, rules: str | None = None, method: str | None = None) -> Result:
    found = metrule.check_content(content, BODY_NAME, rules=rules, method=method, catalogue=site.catalogue)
    first, *others = islice(found, 2)
    if others:
        raise RecordError(fault("record.several", NOWHERE))
    if isinstance(first, MetruleError):
        raise first
    return first


def document_answer(result: Result, doc: str, format: str, lang: Lang, site: Site) -> Response:
    render = metrule.render_pdf if format == "pdf" else metrule.render
    return file_answer(render(result, doc, lang=lang, lab=site.lab), format)
