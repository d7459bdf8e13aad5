"""Reading documents back, and a small invented rule set with layouts."""

import io
from functools import cache
from html.parser import HTMLParser

import yaml
from pypdf import PdfReader

import metrule
from support import BALANCE, EXAMPLES, ROOT

LAB = ROOT / "docs" / "lab" / "lab.yaml"
LAYOUTS = (
    BALANCE
    + """\
documents:
  certificate:
    issue: [verification, notice]
    needs: [E]
    cover: [grade, valid_until]
    blocks:
      - heading: {zh: 结果, en: Results}
        table: runs
        columns: [L, I, E_ij, E_i]
      - plot: {per: points, x: L, y: E_i}
"""
)


def example(name, **changes):
    record = yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader) | changes
    return {key: value for key, value in record.items() if value is not None}


@cache
def judged(name):
    return metrule.check(EXAMPLES / f"{name}.yaml")


def squeezed(text):
    return "".join(text.split())


def pages(pdf):
    """The text of each page, with one space between words."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


class Html(HTMLParser):
    """`text` is what a reader sees, `rows` the cells of every table, `tags` the elements used."""

    def __init__(self, source):
        super().__init__()
        self.text, self.rows, self.tags, self.hidden, self.in_cell = "", [], set(), False, False
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.hidden = tag in ("style", "title")
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self.in_cell = True
        elif tag == "dd":
            self.text += ": "

    def handle_endtag(self, tag):
        self.hidden = False
        self.in_cell &= tag not in ("td", "th")
        self.text += "\n" * (tag in ("dd", "td", "th"))

    def handle_data(self, data):
        data = data.replace("\xa0", " ")
        self.text += "" if self.hidden else data
        if self.in_cell:
            self.rows[-1][-1] += data


def html(result, doc="certificate", **settings):
    return Html(metrule.render(result, doc, **settings))
