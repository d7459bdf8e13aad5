"""The line by which a document names its rules and its record."""

from __future__ import annotations

from metrule.base.wording import Text, say
from metrule.evaluation.result import Result


def provenance(result: Result) -> Text:
    rules, record = result.rules, result.record.digest
    named = say("document.provenance", rules=rules.id, revision=rules.revision, digest=rules.digest, record=record)
    return say("revisions.provenance", named=named, seal=rules.seal_text)
