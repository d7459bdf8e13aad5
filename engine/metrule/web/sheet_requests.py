"""What the scripts ask about a lab's own sheets. The page keeps the file and the mapping, and sends them each time."""

from __future__ import annotations

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi.responses import JSONResponse
from pydantic import TypeAdapter, ValidationError

import metrule
from metrule import MappingDraft, MetruleError, Place, Pointing, fault
from metrule.web.request_parts import Body, FileName, Index, LabMapping, Language, ThisSite

router = APIRouter(prefix="/page", include_in_schema=False)
_POINTING = TypeAdapter(Pointing)


@router.post("/sheet")
def sheet(
    body: Body, name: FileName, mapping: LabMapping, site: ThisSite, lang: Language, index: Index = 0
) -> Response:
    reading = metrule.read_cells(body, name, mapping=mapping.content, catalogue=site.catalogue)
    shown = metrule.sheet_screen(reading, index, lang=lang, catalogue=site.catalogue)
    asked = {key: mapping.entries.get(key, "") for key in ("rules", "method")}
    return JSONResponse(shown | {"lines": list(map(asdict, mapping.lines)), "asked": asked})


@router.post("/mapping")
def load(body: Body, name: FileName) -> Response:
    return JSONResponse({"text": MappingDraft.of(body, name).text})


@router.get("/mapping/method")
def choose_method(mapping: LabMapping, rules: str = "", method: str = "") -> Response:
    return JSONResponse({"text": mapping.for_method(rules, method).text})


@router.get("/mapping/without")
def remove_line(mapping: LabMapping, line: Annotated[int, Query(ge=0)]) -> Response:
    return JSONResponse({"text": mapping.without(line).text})


@router.post("/mapping/point")
def point(body: Body, name: FileName, mapping: LabMapping, pointing: str, site: ThisSite) -> Response:
    try:
        pointed = _POINTING.validate_json(pointing)
    except ValidationError as error:
        raise MetruleError(fault("web.parameter", Place(), path="pointing", problem=error.errors()[0]["msg"])) from None
    corrected, is_done = mapping.corrected(body, name, pointed, catalogue=site.catalogue)
    before = mapping.lines
    added = [asdict(line) for line in corrected.lines if line not in before]
    return JSONResponse({"text": corrected.text, "done": is_done, "added": added})
