"""A rule-set folder as it was at a git revision. The working tree is only read."""

from __future__ import annotations

import subprocess
from dataclasses import replace
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from metrule.base import limits
from metrule.base.faults import NOWHERE, Fault, MetruleError, RulesError, fault, shortened
from metrule.base.resources import data_folder
from metrule.base.wording import same
from metrule.rulesets.compiler import compile_source
from metrule.rulesets.model import RuleSet
from metrule.rulesets.rule_files import HEADER, LOCK, read_source
from metrule.rulesets.seals import seal_state

_PATIENCE_SECONDS = 60
_PLAIN_FILES = (b"100644", b"100755")


def load_revision(folder: Path, revision: str, printed: bool) -> RuleSet:
    """The folder need not exist any more. Built-in libraries that live in the same repository go back with it."""
    target = folder.resolve()
    inside = next(each for each in (target, *target.parents) if each.is_dir())
    failure = fault("diff.no-repository", NOWHERE, folder=folder)
    top = Path(_git(inside, failure, "rev-parse", "--show-toplevel").decode("utf-8", "replace").strip()).resolve()
    failure = fault("diff.no-revision", NOWHERE, revision=shortened(revision), folder=top)
    if revision.startswith("-") or not revision.isprintable():
        raise RulesError(failure)
    commit = _git(top, failure, "rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}").decode().strip()
    libraries = data_folder("formulas").resolve()
    homes = [(libraries, "formulas")] if libraries.is_relative_to(top) else []
    name = f"git:{revision}:{folder}"
    with TemporaryDirectory() as scratch:
        copy = Path(scratch)
        (copy / "formulas").mkdir()
        for home, place in [*homes, (target / "formulas", "formulas"), (target, "")]:
            for file, blob in _yaml_blobs(top, commit, home, failure):
                (copy / place / file).write_bytes(_git(top, failure, "cat-file", "blob", blob))
        if not (copy / HEADER).is_file():
            raise RulesError(fault("diff.not-at-revision", NOWHERE, revision=shortened(revision), folder=folder))
        try:
            adopted = compile_source(source := read_source(copy))
            rules = compile_source(source, printed) if printed else adopted
            return replace(rules, folder=name, seal=seal_state(adopted))
        except MetruleError as error:
            raise RulesError(*error.faults).moved(scratch, name) from None


def _yaml_blobs(top: Path, commit: str, folder: Path, failure: Fault) -> list[tuple[str, str]]:
    path = folder.relative_to(top).as_posix() + "/"
    found = []
    for entry in filter(None, _git(top, failure, "ls-tree", "-lz", commit, "--", path).split(b"\0")):
        head, _, tail = entry.partition(b"\t")
        mode, _, blob, size = head.split()
        name = PurePosixPath(tail.decode("utf-8", "replace")).name
        if name == LOCK or name.lower().endswith((".yaml", ".yml")):
            if mode not in _PLAIN_FILES or int(size) > limits.RULE_FILE_BYTES or set(name) & set("\\:"):
                raise RulesError(fault("diff.not-a-rule-file", NOWHERE, name=shortened(path + name, 200)))
            found.append((name, blob.decode()))
    return found


def _git(where: Path, failure: Fault, *arguments: str) -> bytes:
    command = ["git", "--literal-pathspecs", "-C", str(where), *arguments]
    try:
        done = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, timeout=_PATIENCE_SECONDS)
    except (OSError, subprocess.TimeoutExpired):
        raise RulesError(fault("diff.no-git", NOWHERE)) from None
    if done.returncode:
        said = done.stderr.decode("utf-8", "replace").strip().partition("\n")[0]
        raise RulesError(replace(failure, mend=same(shortened(said, 200))))
    return done.stdout
