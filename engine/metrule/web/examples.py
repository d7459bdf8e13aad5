"""The shipped example records, known by name alone."""

from __future__ import annotations

from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import metrule
from metrule import Catalogue, MetruleError, Place, Text, data_folder, fault


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(data_folder("examples").glob("*.yaml"))}


def example_draft(name: str, catalogue: Catalogue) -> dict[str, Any]:
    if (path := _files().get(name)) is None:
        raise MetruleError(fault("web.not-found", Place()))
    return metrule.draft_in_content(path.read_bytes(), path.name, catalogue=catalogue)[0]


@lru_cache(maxsize=4)
def examples_by_method(catalogue: Catalogue) -> dict[tuple[Text, Text], list[str]]:
    found: dict[tuple[Text, Text], list[str]] = {}
    for name in _files():
        # The folder also holds files that are not records.
        with suppress(MetruleError):
            draft = example_draft(name, catalogue)
            rules = metrule.load_rules(draft["rules"], catalogue=catalogue)
            title = rules.marked(rules.code), rules.methods[draft["method"]].title
            found.setdefault(title, []).append(name)
    return found
