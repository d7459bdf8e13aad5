"""Account for each cell of a record. An unread figure, date or negative finding is a fault; other text is a note."""

from __future__ import annotations

from collections.abc import Sequence

from metrule.base.faults import Fault, Place, fault, shortened
from metrule.base.tree import Mapping
from metrule.base.wording import Text, say
from metrule.records.asides import SheetNote, cell_name, quoted_cell
from metrule.records.marks import Marks, Use
from metrule.records.sheets.cutting.blocks import Piece
from metrule.records.sheets.cutting.texts import holds_figure, is_blank, is_figure, is_negative, word_in
from metrule.records.sheets.headings import mapping_mend, near_name, quoted
from metrule.records.sheets.lookup import Lookup
from metrule.records.spellings import is_flag, read_flag, ticked
from metrule.records.words import folded, folded_words

# The search for a near name is slow, and a sheet with this many unknown labels is no form.
_MOST_SEARCHES = 300


class Account:
    """What is wrong is kept in the record's tree, to be told with its other faults."""

    def __init__(self, root: Mapping, lookup: Lookup, marks: Marks) -> None:
        self.root = root
        self.lookup = lookup
        self.marks = marks
        self.notes: dict[str, dict[Text | str, None]] = {}
        self._searches = 0

    def refuse(self, code: str, place: Place, path: str = "", mend: Text | None = None, **parts: object) -> None:
        self.root.faults.append(fault(code, place, path=path, mend=mend, **parts))

    def mark(self, piece: Piece, use: Use, name: str = "") -> None:
        self.marks.add(piece.place, use, name)
        for place in piece.others:
            self.marks.add(place, "heading" if piece.unit and use == "field" else use, name)

    def note(self, kind: str, entry: Text | str) -> None:
        self.notes.setdefault(kind, {})[entry] = None

    def note_cell(self, kind: str, place: Place, text: str) -> None:
        self.note(kind, quoted_cell(place, text))

    def close(self) -> None:
        self.root.asides += [SheetNote(kind, tuple(entries)) for kind, entries in self.notes.items()]

    def matters(self, text: str) -> bool:
        """Whether a verdict could rest on it: a figure, a date, a no, a plain yes, or one of the method's choices."""
        answer = ticked(text)
        if is_flag(answer):
            return not read_flag(answer) or folded(answer) not in folded_words("in-order")
        if word_in(answer, "unknown-units"):
            return True
        return bool(answer) and (holds_figure(answer) or is_negative(answer) or self.lookup.is_answer(answer))

    def is_on_notes(self, place: Place) -> bool:
        """A sheet of notes may quote figures."""
        return folded(place.cell.rpartition("!")[0]) in folded_words("notes-sheet")

    def unread_text(self, piece: Piece) -> None:
        text = piece.text
        is_prose = self.is_on_notes(piece.place) and not is_figure(text)
        if is_negative(text) or (self.matters(text) and not is_prose):
            self.refuse("sheet.unread", piece.place, mend=pin_mend(piece.place), text=shortened(text))
        elif word_in(text, "tests") and word_in(text, "above") and not is_prose:
            self.refuse("sheet.caption-below", piece.place, text=shortened(text))
        else:
            self.mark(piece, "unread")
            self.note_cell("unread", piece.place, text)

    def unread_pair(self, label: Piece, values: Sequence[Piece], unknown: Fault) -> None:
        given = [value for value in values if not is_blank(value.text) and ticked(value.text)]
        said = [value for value in given if folded(ticked(value.text)) not in folded_words("in-order")]
        is_prose = self.is_on_notes(label.place) and sum(is_figure(value.text) for value in given) < 2
        telling = [v for v in said if is_negative(v.text) or (self.matters(v.text) and not is_prose)]
        if is_negative(label.text) and not word_in(label.text, "title"):
            telling += said
        elif word_in(label.text, "negative"):
            telling += (value for value in said if folded(ticked(value.text)) in folded_words("present"))
        if unknown.code != "table.unknown-heading" and given:
            self.root.faults.append(unknown)
        elif telling or (given and self._is_misspelt(label.text)):
            first = (telling or given)[0]
            mend = mapping_mend(label.text, self.lookup.names)
            mend = say("sheet.so-unread", text=shortened(first.text), cell=cell_name(first.place), mend=mend)
            self.refuse(unknown.code, label.place, unknown.path, mend)
            for value in values:
                self.mark(value, "fault")
        elif holds_figure(label.text) and not is_prose:
            self.unread_text(label)
            for value in values:
                self.mark(value, "fault")
        else:
            for piece in (label, *values):
                self.mark(piece, "unread" if given else "furniture")
            if given:
                self.note_cell("unread", label.place, " ".join(piece.text for piece in (label, *given)))

    def _is_misspelt(self, label: str) -> bool:
        self._searches += 1
        return self._searches < _MOST_SEARCHES and bool(near_name(label, self.lookup.names, 0.8))


def pin_mend(place: Place) -> Text:
    return say("sheet.mend-pin", cell=quoted(cell_name(place)))
