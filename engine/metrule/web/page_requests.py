"""What the pages' scripts ask for. Unlike the JSON API, these requests may change with the pages."""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Response
from fastapi.responses import JSONResponse

import metrule
from metrule import Lang, MetruleError, Result
from metrule.web.examples import example_draft
from metrule.web.request_parts import (
    BODY_NAME,
    Body,
    Document,
    FileName,
    Index,
    Language,
    Method,
    Rules,
    Settings,
    Site,
    ThisSite,
    document_answer,
)
from metrule.web.responses import file_answer

router = APIRouter(prefix="/page", include_in_schema=False)


def _draft(body: Body) -> dict[str, Any]:
    return metrule.draft_in_json(body)


Draft = Annotated[dict[str, Any], Depends(_draft)]


@router.post("/judge")
def judge(draft: Draft, site: ThisSite, lang: Language) -> Response:
    return JSONResponse(metrule.judge_draft(draft, lang=lang, catalogue=site.catalogue))


@router.post("/file")
def file(
    what: Literal["draft", "result"] | Document, format: str, draft: Draft, site: ThisSite, lang: Language
) -> Response:
    if what == "draft" and format == "xlsx":
        return file_answer(metrule.filled_form(metrule.record_of(draft), lang=lang, catalogue=site.catalogue), format)
    if what == "draft":
        return file_answer(metrule.record_yaml(draft), "yaml")
    return _result_file(metrule.check(metrule.record_of(draft), catalogue=site.catalogue), what, format, lang, site)


@router.post("/file-of")
def file_of(
    what: Literal["result"] | Document,
    format: str,
    body: Body,
    name: FileName,
    settings: Settings,
    site: ThisSite,
    lang: Language,
    index: Index = 0,
) -> Response:
    """From the lab's own file, whose result has the notes on its sheet that a draft would lack."""
    return _result_file(metrule.result_in_content(body, name, index, **settings), what, format, lang, site)


def _result_file(result: Result, what: str, format: str, lang: Lang, site: Site) -> Response:
    if what == "result":
        return file_answer(json.dumps(result.to_dict(lang), ensure_ascii=False, indent=1) + "\n", "json")
    return document_answer(result, what, format, lang, site)


@router.post("/blank")
def blank(draft: Draft, site: ThisSite, lang: Language) -> Response:
    """A sheet for the case that the draft's choices describe."""
    given = {name: str(value) for name, value in draft.items()}
    rules, method = given.pop("rules", ""), given.pop("method", None)
    return file_answer(metrule.blank_form(rules, method, lang=lang, given=given, catalogue=site.catalogue), "xlsx")


@router.post("/draft")
def redraft(draft: Draft, site: ThisSite) -> Response:
    """The draft in the spelling of its method, which the user has just chosen."""
    content = json.dumps(metrule.record_of(draft)).encode()
    return JSONResponse(metrule.draft_in_content(content, BODY_NAME, catalogue=site.catalogue)[0])


@router.post("/open")
def open_file(
    body: Body,
    name: FileName,
    settings: Settings,
    lang: Language,
    index: Index = 0,
    usual_rules: Rules = None,
    usual_method: Method = None,
) -> Response:
    """The usual rules and method serve a file that names none of its own."""
    while True:
        try:
            draft, more = metrule.draft_in_content(body, name, index, **settings)
            break
        except MetruleError as error:
            codes = {each.code for each in error.faults}
            if "record.no-rules" in codes and usual_rules and not settings["rules"]:
                settings["rules"] = usual_rules
            elif "record.no-method" in codes and usual_method and not settings["method"]:
                settings["method"] = usual_method
            else:
                raise
    notes = []
    # A draft may have faulty values, which the form shows.
    with suppress(MetruleError):
        result = metrule.result_in_content(body, name, index, **settings)
        notes = [note.text(lang) for note in result.notes if note.kind == "sheet"]
    return JSONResponse({"draft": draft, "more": more, "notes": notes})


@router.get("/example")
def example(name: str, site: ThisSite) -> Response:
    return JSONResponse(example_draft(name, site.catalogue))


@router.post("/many")
def many(body: Body, name: FileName, settings: Settings, lang: Language) -> Response:
    return JSONResponse(metrule.verdict_table(body, name, lang=lang, **settings))
