"""The line by which a document names its rules and its record."""

from __future__ import annotations

from metrule.base.wording import Text, say
from metrule.evaluation.result import Result


def provenance(result: Result) -> Text:
    rules, record = result.rules, result.record.digest
    # Labs' own templates call document.provenance too, so it can take no new part.
    revision = say("revisions.with-seal", revision=rules.revision, seal=rules.seal_text)
    return say("document.provenance", rules=rules.id, revision=revision, digest=rules.digest, record=record)
