"""Render a result. What is slow to import is imported only when it is used."""

from __future__ import annotations

from metrule.base.faults import NOWHERE, MetruleError, fault, suggestion
from metrule.base.wording import Lang
from metrule.documents.lab import Lab
from metrule.evaluation.result import Result

DOCUMENTS = ("audit", "certificate", "record")


def render(result: Result, doc: str = "audit", *, lang: Lang = "en", lab: Lab | None = None) -> str:
    """The `audit` trail, `certificate` or `record` sheet as one self-contained HTML page, or the terminal's `text`.

    `certificate` is whichever document the method and the verdict call for. Raises MetruleError if there is none.
    """
    if doc == "text":
        from metrule.documents.terminal import result_text

        return result_text(result, lang)
    return _filled(result, doc, "html", lang, lab or Lab())


def render_pdf(result: Result, doc: str = "audit", *, lang: Lang = "en", lab: Lab | None = None) -> bytes:
    """As render, but an A4 PDF/A file that carries the stored result as an attachment."""
    from metrule.documents.pdf import typeset

    lab = lab or Lab()
    return typeset(_filled(result, doc, "typ", lang, lab), result, lang, lab)


def _filled(result: Result, doc: str, ending: str, lang: Lang, lab: Lab) -> str:
    from metrule.documents.audit import HELPERS, Audit
    from metrule.documents.composer import compose
    from metrule.documents.environment import render_template

    if doc not in DOCUMENTS:
        raise MetruleError(fault("cli.unknown-document", NOWHERE, mend=suggestion(doc, DOCUMENTS), name=doc))
    context = {"audit": Audit(result, lang), **HELPERS} if doc == "audit" else {"page": compose(result, doc, lang)}
    return render_template(f"{doc}.{ending}", lang, lab.templates, result=result, lab=lab, **context)


def available_documents(result: Result) -> list[str]:
    """The documents that render takes for this result. Asking for a missing certificate tells why there is none."""
    from metrule.documents.certificate_choice import NotIssuedError, certificate_layout

    try:
        certificate_layout(result)
    except NotIssuedError:
        return [doc for doc in DOCUMENTS if doc != "certificate"]
    return list(DOCUMENTS)


def plot_svg(result: Result, *, lang: Lang = "en") -> str | None:
    """The plot of the method's documents, whatever the verdict; None if it has none or there is nothing to draw."""
    from metrule.documents.plot import first_plot

    return first_plot(result, lang)
