"""The rule sets that the server knows, their history, and packs."""

from __future__ import annotations

import ipaddress
import threading
from contextlib import suppress
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response
from fastapi.responses import JSONResponse

import metrule
from metrule import Lang, Listing, MetruleError
from metrule.web.guards import is_loopback
from metrule.web.openapi_models import FILE_BODY, files
from metrule.web.request_parts import Body, Language, Site, ThisSite
from metrule.web.responses import file_answer

router = APIRouter(prefix="/api", generate_unique_id_function=lambda route: route.name)
_ONE_CHANGE = threading.Lock()


def described_rules(site: Site, lang: Lang) -> list[dict[str, Any]]:
    """One entry for each id. A set that does not load is listed as broken, with its faults."""
    by_id: dict[str, list[Listing]] = {}
    for each in metrule.list_rules(catalogue=site.catalogue):
        by_id.setdefault(each.id, []).append(each)
    return [_described(copies, site, lang) for copies in by_id.values()]


def _described(copies: list[Listing], site: Site, lang: Lang) -> dict[str, Any]:
    chosen, earlier = copies[-1], list[int]()
    try:
        rules = metrule.load_rules(chosen.id, catalogue=site.catalogue)
    except MetruleError as error:
        labels, state = {method: method for method in chosen.methods}, {"status": "broken", "seal": "broken"}
        faults = error.to_list(lang)
    else:
        chosen = next((each for each in copies if str(each.folder) == rules.folder), chosen)
        labels = {method.id: method.title(lang) for method in rules.methods.values()}
        state, faults = {"status": rules.status, "seal": rules.seal}, []
    with suppress(MetruleError):
        earlier = [number for number in site.catalogue.revisions(chosen.id) if number < chosen.revision]
    return {
        **{name: getattr(chosen, name) for name in ("id", "code", "in_force_from", "in_force_until")},
        **state,
        "title": chosen.title(lang),
        "methods": [{"id": method, "label": label} for method, label in labels.items()],
        "revision": chosen.revision,
        "origin": chosen.origin,
        "earlier": earlier,
        "installed": [each.revision for each in copies if each.origin == "installed"],
        "faults": faults,
    }


def is_local(request: Request) -> bool:
    """Others on the network may judge records, but not change the rules that everyone is judged by."""
    with suppress(ValueError):
        if request.client and not ipaddress.ip_address(request.client.host).is_loopback:
            return False
    return is_loopback(request.url.hostname or "")


def _only_local(request: Request) -> None:
    if not is_local(request):
        raise HTTPException(403)


def _named(listing: Listing) -> dict[str, Any]:
    return {"id": listing.id, "revision": listing.revision}


@router.get("/rules/{rules}/log")
def log(rules: str, site: ThisSite, lang: Language) -> list[dict[str, Any]]:
    """The revisions, oldest first, with their dates and reasons. /api/diff compares any two."""
    return [each.to_dict(lang) for each in metrule.rules_log(rules, changes=False, catalogue=site.catalogue)]


@router.get("/rules/{rules}/pack", response_class=Response, responses=files("zip"))
def pack(rules: str, site: ThisSite) -> Response:
    """The rule set with its libraries and history, as one file."""
    return file_answer(metrule.pack_rules(rules, catalogue=site.catalogue), "zip")


@router.post("/packs", dependencies=[Depends(_only_local)], openapi_extra=FILE_BODY)
def install(
    body: Body, site: ThisSite, name: Annotated[str, Query(max_length=255, description="For messages")] = "pack.zip"
) -> Response:
    """Install a pack for the user who runs the server. It is refused to other computers."""
    with _ONE_CHANGE:
        return JSONResponse(_named(metrule.install_rules(body, name=name, catalogue=site.catalogue)))


@router.post("/packs/remove", dependencies=[Depends(_only_local)])
def remove(rules: Annotated[str, Query(description="An id; with :r2, only that revision")], site: ThisSite) -> Response:
    """Remove an installed pack. It is refused to other computers."""
    with _ONE_CHANGE:
        return JSONResponse([_named(each) for each in metrule.remove_rules(rules, catalogue=site.catalogue)])
