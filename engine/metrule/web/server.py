"""Opens the port and runs the application on it."""

from __future__ import annotations

import errno
import os
import socket

import uvicorn
from starlette.types import ASGIApp

from metrule import MetruleError, Place, fault, printable
from metrule.web.guards import is_loopback

_EVERY_ADDRESS = ("", "0.0.0.0", "::")
# An address may carry the text of a mapping file.
_HEAD_BYTES = 2**20


def listen(host: str, port: int) -> socket.socket:
    """From here on connections wait their turn, so a browser may be opened before the server runs."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        number = getattr(error, "errno", None)
        code = "web.port-busy" if number == errno.EADDRINUSE else "web.cannot-listen"
        cause = os.strerror(number) if number and number > 0 else error
        raise MetruleError(fault(code, Place(), host=printable(host[:60]), port=port, cause=cause)) from None


def host_names(host: str) -> tuple[str, ...]:
    """The names beyond loopback under which a server that listens on this host is reached."""
    return () if is_loopback(host) else (host or "0.0.0.0", socket.gethostname())


def address(host: str, port: int) -> str:
    name = ("::1" if host == "::" else "127.0.0.1") if host in _EVERY_ADDRESS else host
    return f"http://[{name}]:{port}/" if ":" in name else f"http://{name}:{port}/"


def server_for(app: ASGIApp) -> uvicorn.Server:
    """No access log: an address can hold the name of a customer's file."""
    settings = uvicorn.Config(
        app,
        http="h11",
        h11_max_incomplete_event_size=_HEAD_BYTES,
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        lifespan="off",
    )
    return uvicorn.Server(settings)
