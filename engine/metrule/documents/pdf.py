"""Typst source to PDF/A-3, with the result attached."""

from __future__ import annotations

import json
import re
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pylopdf_fonts_zh_cn
import typst

from metrule.base.faults import MetruleError, Place, fault, shortened
from metrule.base.wording import Lang, joined, say
from metrule.documents.filling import filled
from metrule.documents.lab import Lab
from metrule.documents.typst_source import string
from metrule.evaluation.result import Result
from metrule.evaluation.stored import ATTACHMENT

_NO_GLYPH = re.compile(r'the text `"(.+?)"` could not be displayed')
_ESCAPE = re.compile(r"\\u\{([0-9a-f]+)\}")


@lru_cache(maxsize=4)
def _fonts(system: bool, folder: str) -> typst.Fonts:
    return typst.Fonts(system, True, [str(pylopdf_fonts_zh_cn.sans_path().parent), *filter(None, [folder])])


def _preamble(result: Result, lang: Lang) -> str:
    """What no template may leave out. The date is the record's, so that the same record gives the same bytes."""
    day = result.record.date
    year, month, date = (day.year, day.month, day.day) if day else (1970, 1, 1)
    stored = json.dumps(result.to_dict(lang), ensure_ascii=False, separators=(",", ":"))
    return (
        f"#set document(date: datetime(year: {year}, month: {month}, day: {date}))\n"
        f'#pdf.attach("{ATTACHMENT}", bytes({string(stored)}), relationship: "data", mime-type: "application/json", '
        f"description: {string(say('document.attachment')(lang))})\n"
    )


def _compiled(document: bytes, lab: Lab, fonts: typst.Fonts) -> bytes:
    # The root bounds the files that a template can read. Nothing of the record is written to it.
    with TemporaryDirectory() as root:
        (Path(root) / "logo").write_bytes(lab.logo)
        pdf = typst.Compiler(root=root, font_paths=fonts).compile(document, format="pdf", pdf_standards="a-3b")
    assert isinstance(pdf, bytes)
    return pdf


def pdf_document(result: Result, doc: str, lang: Lang, lab: Lab) -> bytes:
    """The system's fonts are tried only for a character that ours lack, so machines agree wherever they can."""
    document = (_preamble(result, lang) + filled(result, doc, "typ", lang, lab)).encode(errors="backslashreplace")
    for system in (False, True):
        try:
            return _compiled(document, lab, _fonts(system, lab.fonts))
        except typst.TypstError as error:
            if not (lacking := _NO_GLYPH.findall(error.diagnostic)):
                place = Place(lab.templates) if lab.templates else result.root.place
                raise MetruleError(fault("document.typesetting", place, cause=shortened(error.message, 300))) from None
    letters = dict.fromkeys(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(lacking)))
    named = joined(f"{letter} (U+{ord(letter):04X})" for letter in letters)
    raise MetruleError(fault("document.no-glyph", result.root.place, mend=say("document.mend-font"), characters=named))
