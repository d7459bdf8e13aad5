"""Render a result. What is slow to import is imported only when it is used."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import cast

from metrule.base.faults import NOWHERE, MetruleError, fault, suggestion
from metrule.base.wording import Lang
from metrule.documents.formats import DOCUMENTS, writer
from metrule.documents.lab import Lab
from metrule.evaluation.result import Result


def render(result: Result, doc: str = "audit", *, lang: Lang = "en", lab: Lab | None = None) -> str:
    """The `audit` trail, `certificate` or `record` sheet as one self-contained HTML page, or the terminal's `text`.

    `certificate` is whichever document the method and the verdict call for. Raises MetruleError if there is none.
    """
    if doc == "text":
        return "".join(render_results([result], lang=lang))
    return str(render_document(result, doc, "html", lang=lang, lab=lab))


def render_pdf(result: Result, doc: str = "audit", *, lang: Lang = "en", lab: Lab | None = None) -> bytes:
    """As render, but an A4 PDF/A file that carries the stored result as an attachment."""
    return cast(bytes, render_document(result, doc, "pdf", lang=lang, lab=lab))


def render_document(result: Result, doc: str, format: str, *, lang: Lang = "en", lab: Lab | None = None) -> str | bytes:
    """As render, in any of `output_formats("document")`."""
    if doc not in DOCUMENTS:
        raise MetruleError(fault("cli.unknown-document", NOWHERE, mend=suggestion(doc, DOCUMENTS), name=doc))
    return cast(str | bytes, writer("document", format)(result, doc, lang, lab or Lab()))


def render_results(results: Iterable[Result], format: str = "text", *, lang: Lang = "en") -> Iterator[str]:
    """Whole results as pieces of `text`, `json` or `jsonl`, as `metrule check` prints them."""
    return cast(Iterator[str], writer("results", format)(results, lang))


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
