"""A document's template, filled with a result."""

from __future__ import annotations

from metrule.base.wording import Lang
from metrule.documents.audit import HELPERS, Audit
from metrule.documents.composer import compose
from metrule.documents.environment import render_template
from metrule.documents.lab import Lab
from metrule.evaluation.result import Result


def filled(result: Result, doc: str, ending: str, lang: Lang, lab: Lab) -> str:
    context = {"audit": Audit(result, lang), **HELPERS} if doc == "audit" else {"page": compose(result, doc, lang)}
    return render_template(f"{doc}.{ending}", lang, lab.templates, result=result, lab=lab, **context)


def html_document(result: Result, doc: str, lang: Lang, lab: Lab) -> str:
    return filled(result, doc, "html", lang, lab)
