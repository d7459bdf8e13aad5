"""The pages, and the files that they load."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import HTMLResponse

from metrule import Fault, Lang, MetruleError, Revision, data_folder, load_rules, render_page, rules_log
from metrule.web.examples import examples_by_method
from metrule.web.guards import UPLOAD_BYTES
from metrule.web.request_parts import Language, Site, ThisSite
from metrule.web.rule_sets import described_rules, is_local

_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
router = APIRouter(include_in_schema=False)


def page(name: str, lang: Lang, status: int = 200, query: dict[str, str] | None = None, **context: Any) -> Response:
    """`query` is what the links to the other languages keep."""
    return HTMLResponse(render_page(name, lang=lang, query=query or {}, upload_limit=UPLOAD_BYTES, **context), status)


def _rule_sets(site: Site, lang: Lang) -> list[dict[str, Any]]:
    return sorted(described_rules(site, lang), key=lambda each: each["status"] != "in-force")


@router.get("/")
def check(site: ThisSite, lang: Language) -> Response:
    return page("check", lang, rule_sets=_rule_sets(site, lang), examples=examples_by_method(site.catalogue))


@router.get("/many")
def many(site: ThisSite, lang: Language) -> Response:
    return page("many", lang, rule_sets=_rule_sets(site, lang))


@router.get("/sheet")
def sheet(site: ThisSite, lang: Language) -> Response:
    return page("sheet", lang, rule_sets=_rule_sets(site, lang))


@router.get("/rules")
def rules(request: Request, site: ThisSite, lang: Language, id: str = "") -> Response:
    # A pack may have been installed from the command line meanwhile.
    site.catalogue.refresh()
    rule_sets = _rule_sets(site, lang)
    ids = [each["id"] for each in rule_sets]
    if (chosen := id or ids[0]) not in ids:
        raise HTTPException(404)
    history = _history(chosen, site) if not rule_sets[ids.index(chosen)]["faults"] else ([], ())
    shown: dict[str, Any] = {"log": history[0], "log_faults": history[1], "may_install": is_local(request)}
    return page("rules", lang, query={"id": chosen}, rule_sets=rule_sets, chosen=chosen, **shown)


def _history(ref: str, site: Site) -> tuple[list[Revision], tuple[Fault, ...]]:
    try:
        return rules_log(ref, changes=False, catalogue=site.catalogue), ()
    except MetruleError as error:
        return [], error.faults


def _differing_readings(ref: str, site: Site) -> int:
    """In how many places its literal reading differs. The more, the more telling a first comparison it makes."""
    with suppress(MetruleError):
        return sum(each.evaluable for each in load_rules(ref, catalogue=site.catalogue).readings.values())
    return 0


@router.get("/compare")
def compare(site: ThisSite, lang: Language, old: str = "", new: str = "") -> Response:
    rule_sets = _rule_sets(site, lang)
    old = old or max((each["id"] for each in rule_sets), key=lambda ref: _differing_readings(ref, site))
    editions = [each["id"] for each in rule_sets if each["id"] != old and each["id"].split("@")[0] == old.split("@")[0]]
    return page("compare", lang, rule_sets=rule_sets, old=old, new=new or [*editions, f"{old}:printed"][0])


@router.get("/api")
def api(request: Request, lang: Language) -> Response:
    return page("api", lang, paths=request.app.openapi()["paths"], base=str(request.base_url))


@cache
def _static_files() -> dict[str, Path]:
    folder = data_folder("templates") / "web" / "static"
    return {path.name: path for path in folder.iterdir() if path.suffix in _STATIC_TYPES}


@router.get("/static/{name}")
def static(name: str) -> Response:
    """Types are not asked of the system: some Windows machines call a script plain text."""
    if (path := _static_files().get(name)) is None:
        raise HTTPException(404)
    return Response(path.read_bytes(), media_type=_STATIC_TYPES[path.suffix])
