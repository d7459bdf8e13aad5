"""The editor's tools. Each imports its machinery only when it is called."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from metrule.api.checking import PathLike, list_rules, load_rules
from metrule.base.faults import NOWHERE, MetruleError, fault, suggestion
from metrule.base.wording import Lang
from metrule.forms.description import method_named
from metrule.rulesets.catalogue import Catalogue
from metrule.rulesets.model import RuleSet

if TYPE_CHECKING:
    from metrule.editing.lint.linter import LintReport
    from metrule.editing.testing.tester import RulesTestReport


def _loaded(rules: RuleSet | PathLike, catalogue: Catalogue | None) -> RuleSet:
    return rules if isinstance(rules, RuleSet) else load_rules(rules, catalogue=catalogue)


def lint(
    rules: RuleSet | PathLike, *, seal: Literal["", "new", "again"] = "", catalogue: Catalogue | None = None
) -> LintReport:
    """What is wrong with a rule set, load errors included. Raises RulesError only if there is no such set.

    `seal="new"` records the meaning of a revision that is free of errors and has no seal yet; `"again"` replaces it.
    """
    from metrule.editing.lint.linter import lint_ref, lint_rules

    if isinstance(rules, RuleSet):
        return lint_rules(rules, seal)
    return lint_ref(os.fspath(rules), catalogue or Catalogue(), seal)


def run_rule_tests(
    rules: RuleSet | PathLike, *, mutate: bool = False, slips: bool = False, catalogue: Catalogue | None = None
) -> RulesTestReport:
    """Run a rule set's examples and cases, with their coverage; with `mutate`, find the slips that they would miss.

    With `slips`, make slips in the cases' records, and find those that the rules would miss.
    """
    from metrule.editing.testing.tester import run_tests

    return run_tests(_loaded(rules, catalogue), mutate, slips)


def rule_book(rules: RuleSet | PathLike, *, lang: Lang = "en", catalogue: Catalogue | None = None) -> str:
    """The rule set as one self-contained HTML page, in clause order."""
    from metrule.documents.book import book_html

    return book_html(_loaded(rules, catalogue), lang)


def rules_listing(*, lang: Lang = "en", catalogue: Catalogue | None = None) -> str:
    """What list_rules finds, as a table for a terminal."""
    from metrule.documents.overview import listing_text

    return listing_text(list_rules(catalogue=catalogue), lang)


def rules_overview(
    rules: RuleSet | PathLike, method: str | None = None, *, lang: Lang = "en", catalogue: Catalogue | None = None
) -> str:
    """The fields and checks of one method or of all, for a terminal."""
    from metrule.documents.overview import overview_text

    loaded = _loaded(rules, catalogue)
    return overview_text(loaded, [method_named(loaded, method)] if method else list(loaded.methods.values()), lang)


def rule_schema(*, lang: Lang = "en") -> dict[str, Any]:
    """The JSON Schema of any file of a rule set or formula library."""
    from metrule.editing.schemas import rule_file_schema

    return rule_file_schema(lang)


def record_schema(
    rules: RuleSet | PathLike, method: str | None = None, *, lang: Lang = "en", catalogue: Catalogue | None = None
) -> dict[str, Any]:
    """The JSON Schema of a method's record. A set with one method need not name it."""
    from metrule.editing.schemas import record_file_schema

    loaded = _loaded(rules, catalogue)
    name = method or (next(iter(loaded.methods)) if len(loaded.methods) == 1 else "")
    if not name:
        raise MetruleError(fault("lint.needs-method", NOWHERE, mend=suggestion(name, loaded.methods), name=name))
    return record_file_schema(loaded, method_named(loaded, name), lang)


def new_rules(
    folder: PathLike | None = None,
    *,
    id: str | None = None,
    edition: str = "draft",
    basis: RuleSet | PathLike | None = None,
    lang: Lang = "en",
    catalogue: Catalogue | None = None,
) -> dict[str, bytes]:
    """The files of a working skeleton, or of the next edition of `basis`; written too if a new folder is given.

    The id defaults to that of the basis, else to the folder's name.
    """
    from metrule.editing.scaffold import new_files, write_files

    earlier = None if basis is None else _loaded(basis, catalogue)
    family = id or (earlier.family if earlier else Path(folder or "new-rules").resolve().name)
    files = new_files(family, edition, earlier, lang)
    if folder is not None:
        write_files(files, Path(folder))
    return files
