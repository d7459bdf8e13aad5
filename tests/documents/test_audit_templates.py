"""The audit trail is written once, and a lab's own templates can still use its parts."""

import io
import re

import pytest
from pypdf import PdfReader

import metrule
from support import ROOT, load, weighing

MACROS = "outcome equation formula equal amount named ground mean compared bare_units"
MACROS += " cells because steps working shared budget"


def test_page_and_paper_have_the_same_markup_macros():
    page, paper = (
        re.findall(r"{% macro (.*?) %}", (ROOT / "templates" / f"markup.{ending}").read_text(encoding="utf-8"))
        for ending in ("html", "typ")
    )
    assert page == paper
    assert len(page) > 10


@pytest.fixture
def texts(tmp_path):
    """The text of the page and of the PDF, for a lab with this template in both endings."""

    def texts(name, source):
        (tmp_path / "own").mkdir()
        for ending in ("html", "typ"):
            (tmp_path / "own" / f"{name}.{ending}").write_text(source.replace("ENDING", ending), encoding="utf-8")
        (tmp_path / "lab.yaml").write_text("name: Synthetic Lab\ntemplates: own\n", encoding="utf-8")
        lab, result = metrule.load_lab(tmp_path / "lab.yaml"), metrule.check(weighing(), rules=load(tmp_path / "rules"))
        pages = PdfReader(io.BytesIO(metrule.render_pdf(result, lab=lab))).pages
        return metrule.render(result, lab=lab), " ".join(page.extract_text() for page in pages)

    return texts


def test_a_lab_s_audit_trail_finds_every_macro_of_the_working(texts):
    source = '{% import "working.ENDING" as show with context %}'
    source += "".join(f"{{{{ show.{name}.name }}}} " for name in MACROS.split())
    assert [text.split() for text in texts("audit", source)] == [MACROS.split()] * 2


def test_a_lab_s_working_is_used_by_the_built_in_audit_trail(texts):
    source = "".join(
        f"{{% macro {name}() %}}own{name}{{{{ '' if varargs }}}}{{% endmacro %}}" for name in MACROS.split()
    )
    assert all("ownoutcome" in text and "ownworking" in text for text in texts("working", source))
