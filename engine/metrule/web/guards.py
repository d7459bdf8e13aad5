"""What every request passes through: who may ask, how much they may send, and what a page may load."""

from __future__ import annotations

import ipaddress
import re
from collections.abc import Iterable
from urllib.parse import parse_qs

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from metrule import FILE_BYTES, LANGUAGES, Lang
from metrule.web.responses import refusal

UPLOAD_BYTES = FILE_BYTES
# Styles may be inline because documents carry their own, and a frame made from a blob inherits this policy.
CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "connect-src 'self'; frame-src 'self' blob:; frame-ancestors 'self'; form-action 'self'; base-uri 'none'"
)
_HEADERS = {
    "Content-Security-Policy": CONTENT_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def _is_address(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True


def language_of(scope: Scope, usual: Lang) -> Lang:
    asked = parse_qs(scope["query_string"].decode("latin-1")).get("lang", [""])[-1]
    return asked if asked in LANGUAGES else usual


class Guard:
    """`hosts` are the names, beyond loopback, that the server answers to. With any, it answers to its addresses too.

    Another site can point a name of its own at this machine, which is why other names are refused; an address it
    cannot borrow.
    """

    def __init__(self, app: ASGIApp, hosts: Iterable[str], lang: Lang) -> None:
        self.app = app
        self.hosts = {host.lower() for host in hosts}
        self.lang = lang

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, app = Headers(scope=scope), self.app
        if not self._is_ours(headers.get("host", "")):
            app = refusal(400, "web.wrong-host", language_of(scope, self.lang))
        elif _is_foreign(headers, scope["method"]):
            app = refusal(403, "web.wrong-origin", language_of(scope, self.lang))
        return await app(scope, receive, send_with_headers)

    def _is_ours(self, header: str) -> bool:
        match = _HOST.fullmatch(header.lower())
        name = (match[1] or match[2]) if match else ""
        return is_loopback(name) or name in self.hosts or (bool(self.hosts) and _is_address(name))


def _is_foreign(headers: Headers, method: str) -> bool:
    """Whether a page of another site made the request. Following a link from one is fine; programs send neither."""
    if "origin" in headers:
        return headers["origin"].lower() not in (
            f"{scheme}://{headers['host'].lower()}" for scheme in ("http", "https")
        )
    follows_link = method == "GET" and headers.get("sec-fetch-dest") == "document"
    return headers.get("sec-fetch-site", "none") not in ("same-origin", "none") and not follows_link
