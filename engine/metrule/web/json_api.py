"""The JSON API for laboratory systems."""

from __future__ import annotations

import threading
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from fastapi.responses import JSONResponse

import metrule
from metrule import MetruleError, output_formats
from metrule.web import openapi_models
from metrule.web.openapi_models import FILE_BODY, RECORD_BODY, files
from metrule.web.request_parts import (
    BODY_NAME,
    Body,
    DiffFormat,
    Document,
    DocumentFormat,
    FileName,
    FormFormat,
    LabMapping,
    Language,
    ReadingFormat,
    Settings,
    ThisSite,
    document_answer,
    one_result,
)
from metrule.web.responses import file_answer
from metrule.web.rule_sets import described_rules

DESCRIPTION = (
    "Judge measurement records against regulations. A request's body is the record or the file itself. Any verdict "
    "comes with status 200. Rule sets are named by id, never by path, and no record is stored."
)
RulesId = Annotated[str, Query(description="The id of a rule set; add :printed for its literal readings")]
# A diff keeps a core busy for seconds, so they take turns and leave room for other requests.
_ONE_DIFF = threading.Lock()

router = APIRouter(
    prefix="/api",
    generate_unique_id_function=lambda route: route.name,
    responses={
        422: {"model": openapi_models.Faults, "description": "The input cannot be processed"},
        "4XX": {
            "model": openapi_models.Faults,
            "description": "Refused: a foreign host or origin, or too large a body",
        },
    },
)


@router.post("/check", response_model=openapi_models.Result, openapi_extra=RECORD_BODY)
def check(body: Body, settings: Settings, lang: Language) -> Response:
    """Judge one record. A number means the decimal that was sent."""
    return JSONResponse(one_result(body, BODY_NAME, settings).to_dict(lang))


@router.post("/check-file", response_model=list[openapi_models.Result | openapi_models.Faults], openapi_extra=FILE_BODY)
def check_file(body: Body, name: FileName, settings: Settings, lang: Language) -> Response:
    """Judge every record of a file, in order. A record that cannot be read gives its faults, and the rest go on."""
    found = metrule.check_content(body, name, **settings)
    return JSONResponse(
        [{"faults": e.to_list(lang)} if isinstance(e, MetruleError) else e.to_dict(lang) for e in found]
    )


@router.post(
    "/documents/{doc}", response_class=Response, responses=files(*output_formats("document")), openapi_extra=RECORD_BODY
)
def document(
    doc: Document,
    body: Body,
    site: ThisSite,
    lang: Language,
    settings: Settings,
    format: DocumentFormat = "pdf",
    name: FileName = BODY_NAME,
) -> Response:
    """Judge one record and render a document. Where no certificate can be issued, the faults say why.

    With a `name`, the body is a file of that format which holds one record.
    """
    return document_answer(one_result(body, name, settings), doc, format, lang, site)


@router.post("/read", response_class=Response, responses=files(*output_formats("reading")), openapi_extra=FILE_BODY)
def read(body: Body, name: FileName, settings: Settings, lang: Language, format: ReadingFormat = "json") -> Response:
    """How each cell of a table or workbook is taken. The faults of its records come with status 200."""
    return file_answer(metrule.render_reading(metrule.read_cells(body, name, **settings), format, lang=lang), format)


@router.get("/rules", response_model=list[openapi_models.RuleSet])
def rule_sets(site: ThisSite, lang: Language) -> Response:
    """The rule sets that this server knows."""
    return JSONResponse(described_rules(site, lang))


@router.get("/rules/{rules}/book", response_class=Response, responses=files("html"))
def book(rules: str, site: ThisSite, lang: Language) -> Response:
    """The rule book, as one self-contained page."""
    return file_answer(metrule.rule_book(rules, lang=lang, catalogue=site.catalogue), "html")


@router.get("/rules/{rules}/{method}/schema")
def schema(rules: str, method: str, site: ThisSite, lang: Language) -> dict[str, Any]:
    """The JSON Schema of the method's records."""
    return metrule.record_schema(rules, method, lang=lang, catalogue=site.catalogue)


@router.get("/rules/{rules}/{method}/form")
def form(rules: str, method: str, site: ThisSite, lang: Language) -> dict[str, Any]:
    """The method's fields and groups, with labels, units and choices."""
    return metrule.form_description(metrule.load_rules(rules, catalogue=site.catalogue), method, lang=lang)


@router.get("/rules/{rules}/{method}/blank", response_class=Response, responses=files(*output_formats("form")))
def blank(rules: str, method: str, site: ThisSite, lang: Language, format: FormFormat = "xlsx") -> Response:
    """A blank record to fill in."""
    return file_answer(metrule.blank_form(rules, method, format, lang=lang, catalogue=site.catalogue), format)


@router.get("/diff", response_class=Response, responses=files(*output_formats("diff")))
def diff(old: RulesId, new: RulesId, site: ThisSite, lang: Language, format: DiffFormat = "json") -> Response:
    """What changed from one rule set to the other, and in which direction."""
    with _ONE_DIFF:
        found = metrule.diff(old, new, catalogue=site.catalogue)
    return file_answer(metrule.render_diff(found, format, lang=lang), format)


@router.post("/diff", response_class=Response, responses=files(*output_formats("diff")), openapi_extra=FILE_BODY)
def impact(
    old: RulesId,
    new: RulesId,
    body: Body,
    name: FileName,
    mapping: LabMapping,
    site: ThisSite,
    lang: Language,
    format: DiffFormat = "json",
) -> Response:
    """The changes, and the records of the file whose verdict they change."""
    with _ONE_DIFF:
        found = metrule.diff(old, new, records=[(name, body)], mapping=mapping.content, catalogue=site.catalogue)
    return file_answer(metrule.render_diff(found, format, lang=lang), format)
