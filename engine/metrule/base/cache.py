"""A disk cache of JSON text. It only saves time: a cache that cannot be used is passed over."""

from __future__ import annotations

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from metrule.base.faults import MetruleError
from metrule.base.text_files import write_whole


def cache_path(name: str) -> Path:
    if chosen := os.environ.get("METRULE_CACHE"):
        return Path(chosen) / name
    from platformdirs import user_cache_path

    return user_cache_path("metrule", appauthor=False) / name


def _seal(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).hexdigest().encode()


def recall(name: str, key: str) -> str | None:
    """What was stored under `name`, if it was stored for `key` and is undamaged."""
    try:
        seal, _, body = cache_path(name).read_bytes().partition(b"\n")
    except OSError:
        return None
    return body.decode(errors="surrogatepass") if seal == _seal(key, body) else None


def store(name: str, key: str, text: str) -> None:
    with suppress(OSError, MetruleError):
        # A folder's name need not be valid Unicode.
        path, body = cache_path(name), text.encode(errors="surrogatepass")
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, _seal(key, body) + b"\n" + body)
