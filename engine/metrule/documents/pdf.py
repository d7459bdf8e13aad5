"""Typst source to PDF/A-3, with the result attached."""

from __future__ import annotations

import json
import re
from functools import lru_cache
from typing import Any

import pylopdf_fonts_zh_cn
import typst

from metrule.documents.lab import Lab
from metrule.documents.stored_files import ATTACHMENT
from metrule.documents.typst_source import string
from metrule.evaluation.result import Result
from metrule.sources.faults import MetruleError, Place, fault, shortened
from metrule.sources.resources import data_folder
from metrule.sources.wording import Lang, joined, say

_NO_GLYPH = re.compile(r'the text `"(.+?)"` could not be displayed')
_ESCAPE = re.compile(r"\\u\{([0-9a-f]+)\}")


@lru_cache(maxsize=4)
def _fonts(system: bool, folder: str) -> typst.Fonts:
    return typst.Fonts(system, True, [str(pylopdf_fonts_zh_cn.sans_path().parent), *filter(None, [folder])])


def _preamble(result: Result, lang: Lang) -> str:
    """What no template may leave out. The date is the record's, so that the same record gives the same bytes."""
    day = result.record.date
    year, month, date = (day.year, day.month, day.day) if day else (1970, 1, 1)
    return (
        f"#set document(date: datetime(year: {year}, month: {month}, day: {date}))\n"
        f'#pdf.attach("{ATTACHMENT}", relationship: "data", mime-type: "application/json", '
        f"description: {string(say('document.attachment')(lang))})\n"
    )


def typeset(source: str, result: Result, lang: Lang, lab: Lab) -> bytes:
    """The system's fonts are tried only for a character that ours lack, so machines agree wherever they can."""
    stored = json.dumps(result.to_dict(lang), ensure_ascii=False, separators=(",", ":"))
    files: Any = {
        "main.typ": (_preamble(result, lang) + source).encode(),
        ATTACHMENT: stored.encode(errors="backslashreplace"),
        "logo": lab.logo,
    }
    for system in (False, True):
        try:
            # The root bounds the files that a template can read.
            fonts, root = _fonts(system, lab.fonts), str(data_folder("templates"))
            pdf: bytes = typst.compile(files, root=root, font_paths=fonts, format="pdf", pdf_standards="a-3b")
        except typst.TypstError as error:
            if not (lacking := _NO_GLYPH.findall(error.diagnostic)):
                place = Place(lab.templates) if lab.templates else result.root.place
                raise MetruleError(fault("document.typesetting", place, cause=shortened(error.message, 300))) from None
        else:
            return pdf
    letters = dict.fromkeys(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(lacking)))
    named = joined(f"{letter} (U+{ord(letter):04X})" for letter in letters)
    raise MetruleError(fault("document.no-glyph", result.root.place, mend=say("document.mend-font"), characters=named))
