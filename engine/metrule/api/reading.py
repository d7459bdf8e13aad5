"""Show how each cell of a table or workbook was taken, and correct that by pointing."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

from metrule.api.checking import PathLike, RulesRef
from metrule.base.text_files import decode, read_bytes, within_size
from metrule.base.wording import Lang
from metrule.documents.formats import writer
from metrule.forms import mapping_text
from metrule.forms.mapping_text import MappingLine
from metrule.forms.pointed_lines import Pointing
from metrule.forms.pointing import pointed
from metrule.forms.sheet_reading import SheetReading, reading_of
from metrule.records.context import Context
from metrule.records.files import sheets_in
from metrule.records.mapping import MappingRef
from metrule.rulesets.catalogue import Catalogue


def read_cells(
    content: bytes | PathLike,
    name: str = "",
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    judge: int = 100,
    catalogue: Catalogue | None = None,
) -> SheetReading:
    """Each filled cell of a table, marked by how it was taken. Raises MetruleError if the file cannot be opened.

    The file is given by its path, or as bytes with a `name`. The first `judge` records are judged too.
    """
    context = Context.of(catalogue, rules, method, mapping)
    if not isinstance(content, bytes):
        name = name or str(Path(content))
        content = read_bytes(Path(content))
    return reading_of(sheets_in(within_size(content, name), name, context), name, context, judge)


def render_reading(reading: SheetReading, format: str = "text", *, lang: Lang = "en") -> str:
    """As `text` for a terminal, `json`, or one self-contained `html` page that shows each sheet as a grid."""
    return str(writer("reading", format)(reading, lang))


@dataclass(frozen=True)
class MappingDraft:
    """A mapping file that is being made, as its `text`. Each change gives a new one, without the comments.

    Whatever reads the text raises MetruleError if it is faulty.
    """

    text: str = ""

    @classmethod
    def of(cls, content: bytes, name: str = "mapping.yaml") -> MappingDraft:
        """From a file's bytes, in any encoding."""
        mapping_text.entries_in(content, name)
        return cls(decode(content, name))

    @property
    def content(self) -> bytes | None:
        """What `mapping=` takes. Text would be taken for a path."""
        return self.text.encode("utf-8", "replace") if self.text.strip() else None

    @property
    def entries(self) -> mapping_text.Entries:
        return mapping_text.entries_in(self.content or b"")

    @property
    def lines(self) -> list[MappingLine]:
        """Everything that it says beside its rules and method."""
        return mapping_text.lines_of(self.entries)

    def without(self, line: int) -> MappingDraft:
        return MappingDraft(mapping_text.text_of(mapping_text.without_line(self.entries, line)))

    def for_method(self, rules: str, method: str) -> MappingDraft:
        added = {"rules": rules, "method": method}
        return MappingDraft(mapping_text.text_of(mapping_text.with_lines(self.entries, added)))

    def corrected(
        self, content: bytes, name: str, pointing: Pointing, *, catalogue: Catalogue | None = None
    ) -> tuple[MappingDraft, bool]:
        """With lines that say what was pointed out in this file, and whether its cells are now taken that way."""
        context = Context.of(catalogue, mapping=self.content)
        sheets = sheets_in(within_size(content, name), name, context)
        entries, is_done = pointed(sheets, name, context, self.entries, pointing)
        return replace(self, text=mapping_text.text_of(entries)), is_done
