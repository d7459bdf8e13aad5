"""HTML tables, which laboratory systems export under the ending .xls. The page is one sheet, as Excel opens it."""

from __future__ import annotations

import re
from html.parser import HTMLParser

from metrule.base import limits
from metrule.records.sheets.workbooks.book import Book, rich_text
from metrule.records.sheets.workbooks.number_formats import Shape, number_cell

_UNSHOWN = ("script", "style", "title", "xml", "select")
_STRIKING = ("s", "strike", "del")
_PARAGRAPHS = ("p", "div", "caption", "li", "h1", "h2", "h3", "h4", "h5", "h6", "br")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LINE_THROUGH = re.compile(r"line-through(?!\s*:\s*none)")


def _span(text: str | None, most: int) -> int:
    return min(max(int(text), 1), most) if text and re.fullmatch(r"\s*[0-9]{1,9}\s*", text) else 1


class _Page(HTMLParser):
    def __init__(self, book: Book, struck_classes: set[str]) -> None:
        super().__init__()
        self.book = book
        self.struck_classes = struck_classes
        self.line, self.column = 1, 0
        self.cell: dict[str, str | None] | None = None
        self.runs: list[tuple[str, bool]] = []
        # For each column, the last line that a cell from above reaches.
        self.covered: dict[int, int] = {}
        self.hiding = self.striking = ""
        self.is_raised = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        self.book.count(1)
        self.break_at(tag)
        if tag in ("td", "th"):
            self.cell = given
        elif tag in _UNSHOWN:
            self.hiding = self.hiding or tag
        elif tag == "input":
            is_box = given.get("type") in ("checkbox", "radio")
            shown = "☑" if "checked" in given else "□"
            self.handle_data(shown if is_box else "" if given.get("type") == "hidden" else given.get("value") or "")
        elif tag == "option" and "selected" in given:
            self.hiding = ""
        self.is_raised |= tag == "sup"
        classes = (given.get("class") or "").split()
        if tag in _STRIKING or _LINE_THROUGH.search(given.get("style") or "") or self.struck_classes & set(classes):
            self.striking = self.striking or tag

    def handle_endtag(self, tag: str) -> None:
        self.break_at(tag)
        self.hiding = "select" if tag == "option" else "" if tag == self.hiding else self.hiding
        self.striking = "" if tag == self.striking else self.striking
        self.is_raised &= tag != "sup"

    def handle_data(self, data: str) -> None:
        if not self.hiding:
            text = re.sub(r"[ \t\r\n]+", " ", data).replace("\xa0", " ")
            self.runs.append((text.translate(_RAISED) if self.is_raised else text, bool(self.striking)))

    def break_at(self, tag: str) -> None:
        """Closing tags may be left out, so either end of a cell or row closes what is open."""
        if tag in _PARAGRAPHS and self.cell is not None:
            self.runs.append(("\n", False))
        elif tag in ("td", "th", "tr", "table", *_PARAGRAPHS):
            self.end_cell()
            self.striking = "" if self.striking in (tag, "td", "th") else self.striking
            if tag not in ("td", "th") and self.column:
                self.line, self.column = self.line + 1, 0

    def end_cell(self) -> None:
        given, runs, self.cell, self.runs = self.cell, self.runs, None, []
        text = rich_text(runs)
        if given is None and not text.strip():
            return
        given = given or {}
        while self.covered.get(self.column, 0) >= self.line:
            self.column += 1
        rows, columns = _span(given.get("rowspan"), limits.SHEET_ROWS), _span(given.get("colspan"), 1000)
        if text.strip():
            self.book.put(self.line, self.column, _unrounded(text.strip(), given) if type(text) is str else text)
        if rows * columns > 1:
            self.book.count(columns)
            self.book.merge(self.line, self.column, self.line + rows - 1, self.column + columns - 1)
            self.covered |= dict.fromkeys(range(self.column, self.column + columns), self.line + rows - 1)
        self.column += columns


def _unrounded(shown: str, given: dict[str, str | None]) -> str:
    """Excel and LibreOffice keep the whole number beside the digits that they show."""
    stored = given.get("x:num") or given.get("sdval") or ""
    match = re.fullmatch(r"-?([0-9]+)(?:\.([0-9]+))?(%?)", shown)
    if not (match and re.fullmatch(r"-?[0-9.]+([eE][-+]?[0-9]+)?", stored)):
        return shown
    digits = len(match[1]) if match[1].startswith("0") else 1
    return number_cell(float(stored), Shape("percent" if match[3] else "number", digits, len(match[2] or "")))


def read_web_page(text: str, book: Book) -> None:
    styles = "".join(re.findall(r"(?is)<style.{0,200000}?</style>", text[: 2**19])[:8])
    rules = (rule.partition("{") for rule in styles.split("}"))
    named = (re.findall(r"\.([\w-]+)", names) for names, _, body in rules if _LINE_THROUGH.search(body))
    page = _Page(book, {name for names in named for name in names})
    page.feed(text)
    page.close()
    page.end_cell()
    book.close_sheet("Sheet1", hidden=False)
