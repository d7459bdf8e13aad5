"""Load the rule set in a folder, through the cache."""

from __future__ import annotations

import hashlib
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from metrule.base import cache as disk
from metrule.base import limits
from metrule.base.faults import MetruleError, RulesError
from metrule.base.resources import PACKAGE, data_folder
from metrule.rulesets import cached_form
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import LOCK, read_rule_bytes, read_source, yaml_files
from metrule.rulesets.seals import seal_state
from metrule.version import __version__


def load_folder(folder: Path, printed: bool = False) -> RuleSet:
    """The cache is keyed by the content of every file that the set could read, so an edit takes effect at once."""
    return _load(folder, printed, _key(folder))


def _key(folder: Path) -> str:
    content = hashlib.sha256(_engine_stamp().encode())
    try:
        for home, within in ((folder, folder), (folder / "formulas", folder), (data_folder("formulas"),) * 2):
            content.update(b"/")
            for path in yaml_files(home):
                content.update(
                    hashlib.sha256(path.name.encode(errors="replace") + read_rule_bytes(path, within)).digest()
                )
    except MetruleError as error:
        raise RulesError(*error.faults) from None
    try:
        content.update(read_rule_bytes(folder / LOCK, folder, limits.FILE_BYTES) + b"/")
    except MetruleError as error:
        # A lock that cannot be read breaks the seal, but does not stop the set from loading.
        content.update(error.faults[0].code.encode())
    return f"{content.hexdigest()}{folder.resolve()!a}"


@cache
def _engine_stamp() -> str:
    found = (path for package in ("base", "expressions", "rulesets") for path in (PACKAGE / package).rglob("*.*"))
    paths = sorted(path for path in found if path.parent.name != "__pycache__")
    return __version__ + repr([(status.st_size, status.st_mtime_ns) for status in map(Path.stat, paths)])


@lru_cache(maxsize=32)
def _load(folder: Path, printed: bool, key: str) -> RuleSet:
    name = hashlib.sha256(ascii((folder, folder.resolve(), printed)).encode()).hexdigest()[:32] + ".json"
    if (text := disk.recall(name, key)) is not None:
        return cached_form.loads(text)
    from metrule.rulesets.compiler import compile_source

    rules = compile_source(read_source(folder), printed)
    # A seal is of the adopted readings.
    rules = replace(rules, seal=_load(folder, False, key).seal if printed else seal_state(rules))
    # A file that was saved meanwhile must not be kept under the key of its earlier content.
    if _key(folder) == key:
        disk.store(name, key, cached_form.dumps(rules))
    return rules
