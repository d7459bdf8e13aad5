"""What routes take from a request. A body is read into memory, never spooled, and nothing in it names a path."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Annotated, Any, Literal

from fastapi import Depends, HTTPException, Query, Request, Response

import metrule
from metrule import (
    LANGUAGES,
    Catalogue,
    Lab,
    Lang,
    MappingDraft,
    MetruleError,
    Place,
    RecordError,
    Result,
    fault,
    output_formats,
)
from metrule.web.guards import UPLOAD_BYTES
from metrule.web.responses import file_answer

BODY_NAME = "record.json"
# The choices that requests are held to come from registries, which a type checker cannot read.
if TYPE_CHECKING:
    KnownLang = str
    Document = str
    DocumentFormat = str
    FormFormat = str
    DiffFormat = str
    ReadingFormat = str
else:
    KnownLang, Document = Literal[LANGUAGES], Literal[metrule.DOCUMENTS]
    DocumentFormat, FormFormat, DiffFormat = (Literal[*output_formats(each)] for each in ("document", "form", "diff"))
    ReadingFormat = Literal[*output_formats("reading")]


@dataclass(frozen=True)
class Site:
    catalogue: Catalogue
    lab: Lab | None
    lang: Lang


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


ThisSite = Annotated[Site, Depends(_site)]


async def _language(
    site: ThisSite, lang: Annotated[KnownLang | None, Query(description="Default: the language of the server")] = None
) -> Lang:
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


async def _mapping(
    mapping: Annotated[str, Query(description="The text of a mapping file, in YAML or JSON; never its path")] = "",
) -> MappingDraft:
    return MappingDraft(mapping)


LabMapping = Annotated[MappingDraft, Depends(_mapping)]
Index = Annotated[int, Query(ge=0, lt=sys.maxsize // 2, description="Which record of the file, counted from 0")]
Language = Annotated[Lang, Depends(_language)]
Body = Annotated[bytes, Depends(_body)]
FileName = Annotated[str, Query(max_length=255, description="The file's name. It gives the format and is never opened")]
Rules = Annotated[str | None, Query(description="The id of a rule set, in place of the record's")]
Method = Annotated[str | None, Query(description="The method, in place of the record's")]


async def _settings(site: ThisSite, mapping: LabMapping, rules: Rules = None, method: Method = None) -> dict[str, Any]:
    """How records are to be read, as the public functions take it."""
    return {"rules": rules, "method": method, "mapping": mapping.content, "catalogue": site.catalogue}


Settings = Annotated[dict[str, Any], Depends(_settings)]


def one_result(content: bytes, name: str, settings: dict[str, Any]) -> Result:
    found = metrule.check_content(content, name, **settings)
    first, *others = islice(found, 2)
    if others:
        raise RecordError(fault("record.several", Place()))
    if isinstance(first, MetruleError):
        raise first
    return first


def document_answer(result: Result, doc: str, format: str, lang: Lang, site: Site) -> Response:
    return file_answer(metrule.render_document(result, doc, format, lang=lang, lab=site.lab), format)
