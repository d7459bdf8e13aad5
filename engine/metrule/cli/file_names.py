"""Names for the files of a folder of documents: safe on every system, and never the same twice."""

from __future__ import annotations

import re
import unicodedata
from itertools import count
from pathlib import Path

from metrule import Result

_LONGEST_STEM = 50


class FileNames:
    """A name is the record's id, else its file's, then the kind of document, which also keeps it from being CON."""

    def __init__(self, doc: str, ending: str) -> None:
        self.doc = doc
        self.ending = ending
        self.taken: set[str] = set()

    def next(self, result: Result) -> str:
        stems = map(_safe, (result.id, Path(result.root.place.file).stem, "record"))
        stem = next(filter(None, stems))
        names = (f"{stem}-{self.doc}{f'-{n}' * (n > 1)}.{self.ending}" for n in count(1))
        # Windows and macOS do not tell capitals from small letters.
        name = next(name for name in names if name.casefold() not in self.taken)
        self.taken.add(name.casefold())
        return name


def _safe(text: str) -> str:
    return re.sub(r"[^\w-]+", "_", unicodedata.normalize("NFKC", text)).strip("_-")[:_LONGEST_STEM]
