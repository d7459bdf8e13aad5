"""A row that is no part of a table, to its labels, values and captions."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from metrule.records.cells import Row, Sheet, Struck, filled
from metrule.records.sheets.cutting.blocks import Caption, Pair, Piece, Vocabulary
from metrule.records.sheets.cutting.texts import (
    holds_figure,
    holds_labelled_figure,
    is_blank,
    is_figure,
    is_lone_unit,
    is_negative,
    is_page_number,
    is_value,
    unnumbered,
)
from metrule.records.spellings import BOXES, has_boxes, is_flag, unit_in
from metrule.records.words import folded, folded_words, unbracketed

# Not the colon of a time, a path or a rule set's id, nor the sign in (k=2).
_SEPARATOR = re.compile(r"：|(?<![0-9]):(?![/\\])|:(?![0-9/\\])|[=＝](?![^(（]*[)）])")
_ANSWERED = re.compile(r"[^\x00-\x7f]([:：]|[^\S\n])\s*(齐全|合格|完好|良好|正常|符合要求)\s*$")
_END_OF_VALUE = re.compile(r"([!-~℃°³级日、]|合格)(?=[\u4e00-\u9fff])")
_GAP = re.compile(r"[\s;；,，。]+")
_BEFORE_CLAUSE = re.compile(r"[;；,，。(（]\s*(?=[A-Za-z]{2})|(?:[\s;；,，。(（]|(?<=[℃%]))(?=[\u4e00-\u9fff]{2})")
_FURTHER_PAIR = re.compile(r"\S[\s;；,，。、][^\W\d]{2,20}[:：]\s*(\S+)")
_SPREAD = (
    re.compile(r"(F,年,F,月,F(,日)?|(\(,)?F,[~～至],F(,\))?|[第共],F,页)(?=,|$)"),
    re.compile(r"B,W(,B,W)+(?=,|$)|W,B(,W,B)+(?=,|$)|T(,T)+(?=,|$)"),
)
_MOST_SEPARATORS = 60
_LONGEST_LABEL = 80
_LONGEST_TEXT = 400


@dataclass
class _Token:
    piece: Piece
    is_label: bool = False
    has_colon: bool = False
    values: list[Piece] = field(default_factory=list)


def _sign(text: str) -> str:
    """One letter for what a cell is, by which values that are spread over cells are found."""
    text = text.strip().replace("（", "(").replace("）", ")")
    if len(text) == 1 and text in "年月日~～至()第共页":
        return text
    if has_boxes(text):
        return "B" if text in BOXES else "X" if _SEPARATOR.search(text) else "T"
    return "X" if is_page_number(text) else "F" if is_figure(text) else "X" if _SEPARATOR.search(text) else "W"


def _clauses(text: str) -> list[tuple[int, str]]:
    """The stretches of a text at which a label might start, each with its position."""
    starts = [0, *(match.end() for match in _BEFORE_CLAUSE.finditer(text))]
    found = []
    for start, end in pairwise([*starts, len(text)]) if len(starts) <= _MOST_SEPARATORS else ():
        clause = text[start:end].rstrip(" ;；,，。(（")
        is_closed = clause[-1:] in (")", "）") and not re.search("[(（]", clause)
        found.append((start, clause[:-1] if is_closed else clause))
    return [(start, clause) for start, clause in found if clause.strip()]


def _is_caption(text: str) -> bool:
    return folded(text) in folded_words("captions")


def _joined(pieces: list[Piece]) -> Iterator[Piece]:
    """A date, a range or a set of tick boxes is one value, over however many cells."""
    signs, position = ",".join(_sign(piece.text) for piece in pieces), 0
    while position < len(pieces):
        match = _SPREAD[0].match(signs, 2 * position) or _SPREAD[1].match(signs, 2 * position)
        # Boxes that come first leave a word over at the end, and the word before them is then the label.
        is_label = match and match[0][0] == "W" and signs[match.end() : match.end() + 2] == ",W"
        count = match[0].count(",") + 1 if match and not is_label else 1
        first, *rest = pieces[position : position + count]
        text = " ".join(piece.text.strip() for piece in (first, *rest)) if rest else first.text
        yield Piece(text, first.place, others=tuple(piece.place for piece in rest))
        position += count


class LabelCutter:
    def __init__(self, sheet: Sheet, vocabulary: Vocabulary) -> None:
        self.sheet = sheet
        self.vocabulary = vocabulary

    def blocks(self, row: Row) -> list[Pair | Caption]:
        line, cells = row
        pieces = [Piece(text, self.sheet.place(line, index)) for index, text in filled(cells)]
        standing = (replace(piece, text=getattr(piece.text, "rest", piece.text)) for piece in pieces)
        whole = list(_joined([piece for piece in standing if piece.text]))
        aside = [piece for piece in pieces if isinstance(piece.text, Struck)]
        aside += (piece for piece in whole if is_page_number(piece.text))
        kept = [piece for piece in whole if not is_page_number(piece.text)]
        tokens: list[_Token] = []
        for piece, after in zip(kept, [*kept[1:], None], strict=False):
            for token in list(self._split(piece, tokens[-1] if tokens else None)):
                for each in [token] if token.is_label else self._unglued(token.piece, tokens[-1] if tokens else None):
                    self._place(each, tokens, after)
        found = [
            Pair(each.piece, tuple(each.values), cells) if each.is_label or each.values else Caption(each.piece)
            for each in tokens
        ]
        return [*found, *map(Caption, aside)]

    def is_name(self, text: str) -> bool:
        # Signs do not count in a name, so 外观：合格 would spell the label 外观合格.
        return not (is_value(text) or _ANSWERED.search(text)) and self.vocabulary.is_name(self._bare(text))

    def opens_with_label(self, text: str) -> bool:
        return self.is_name(text) or (not is_figure(text) and bool(self._separators(text)))

    def _bare(self, label: str) -> str:
        label = label.strip()
        return label if self.vocabulary.is_name(label) else unnumbered(label)

    def _separators(self, text: str) -> list[re.Match[str]]:
        found = list(_SEPARATOR.finditer(text, 1))
        return found if len(found) <= _MOST_SEPARATORS and not re.fullmatch(r"\S+@\S+", text) else []

    def _split(self, piece: Piece, last: _Token | None) -> Iterator[_Token]:
        """The labels and values in one cell."""
        text = piece.text
        separators = [] if is_figure(text) else self._separators(text)
        if last and last.is_label and not last.values and self._is_users_text(text, last):
            separators = []
        elif self.is_name(text):
            separators = separators[-1:] if text.rstrip()[-1] in ":：=＝" else []
        start = 0
        for separator in separators:
            before = text[start : separator.start()]
            if (cut := self._label_start(before, text[separator.end() :], separator[0], not start)) is not None:
                if value := before[:cut].strip().rstrip(";；,，。、|"):
                    yield _Token(replace(piece, text=value))
                yield _Token(replace(piece, text=self._bare(before[cut:])), is_label=True, has_colon=True)
                start = separator.end()
        if rest := (text[start:].strip().rstrip(";；。") if start else text):
            yield _Token(replace(piece, text=rest))

    def _is_users_text(self, text: str, last: _Token) -> bool:
        """A remark or a name in a cell of its own may hold colons, as long as it holds no further label."""
        if self.vocabulary.is_answer(text):
            return True
        if not self.vocabulary.takes_text(last.piece.text) or text.rstrip()[-1] in ":：":
            return False
        if last.has_colon and self.is_name(_SEPARATOR.split(text)[0]):
            return False
        if re.search(r"\S[^\S\n]{2,}\S+[:：]", text):
            return False
        further = () if self.vocabulary.takes_prose(last.piece.text) else _FURTHER_PAIR.finditer(text[:_LONGEST_TEXT])
        return not any(holds_figure(match[1]) or is_negative(match[1]) for match in further)

    def _unglued(self, piece: Piece, last: _Token | None) -> list[_Token]:
        """The labels and values that have no colon between them, such as 温度19.5℃，湿度61%."""
        text, label = piece.text, last.piece if last and last.is_label and not last.values else None
        is_known = label is not None and self.is_name(label.text)
        takes_text = label is not None and self.vocabulary.takes_text(label.text)
        is_inline = label is not None and label.place == piece.place
        is_prose = label is not None and self.vocabulary.takes_prose(label.text)
        if (is_prose and is_inline) or (takes_text and not is_inline) or is_figure(text) or self.is_name(text):
            return [_Token(piece)]
        if label and (self.vocabulary.is_answer(text) or (is_inline and not is_known and not _is_caption(label.text))):
            return [_Token(piece)]
        clauses = [] if is_prose else _clauses(text)
        # Words before the first such label must be the value of the last.
        starts = [
            start
            for start, clause in clauses
            if (self._glued(clause) and (start or not takes_text))
            or (start and takes_text and holds_labelled_figure(clause))
        ]
        if not starts or (len(starts) < len(clauses) and not is_known):
            clauses, starts = [(0, text)], [0] if not is_inline and self._glued(text) else []
        if not starts:
            return [_Token(piece)]
        tokens = [_Token(replace(piece, text=text[: starts[0]].rstrip(" ;；,，。(（")))] if starts[0] else []
        for clause in (clause for start, clause in clauses if start >= starts[0]):
            if end := self._glued(clause):
                tokens.append(_Token(replace(piece, text=self._bare(clause[:end])), is_label=True))
            value = clause[end:].strip()
            tokens.append(_Token(replace(piece, text=unbracketed(value) if unit_in(unbracketed(value)) else value)))
        return tokens

    def _glued(self, text: str) -> int:
        """Where the value starts in a label and value that have nothing between them, such as 水温20.5℃."""
        if is_value(text) and not has_boxes(text):
            return 0
        bare = unnumbered(text)
        starts = (
            m.start()
            for m in re.finditer(
                rf"(?<![0-9.])[-+]?[0-9]|[(（][0-9]|[{BOXES}]|(?<=\s)\S|不?合格$", bare[:_LONGEST_LABEL]
            )
        )
        cuts = [cut for cut in starts if cut and is_value(bare[cut:]) and self.is_name(bare[:cut])]
        # A number before a value in brackets is the label's, as in `Point 1 (120 m³/h)`.
        cuts = [cut for cut in cuts if bare[cut] in "(（" and bare[cut - 1 : cut].isdigit()] or cuts
        return text.rindex(bare) + cuts[0] if cuts else 0

    def _label_start(self, before: str, after: str, sign: str, is_first: bool) -> int | None:
        """Where the label before a separator starts, since the value of the last one may come first."""
        gaps = [
            gap
            for gap in _GAP.finditer(before)
            if 0 < gap.end() < len(before) and len(before) - gap.end() < _LONGEST_LABEL
        ]
        # After a label, a figure is its value and not the number of the next.
        starts = [*([0] if is_first or not re.match(r"\s*[0-9.]+\s", before) else []), *(gap.end() for gap in gaps)]
        if not is_first:
            starts += (match.end() for match in _END_OF_VALUE.finditer(before, max(len(before) - _LONGEST_LABEL, 0)))
        if named := [start for start in starts if self.is_name(before[start:])]:
            return named[0]
        if sign in "=＝" or not before.strip():
            return None
        if is_first:
            return 0
        value = next(iter(after.split()), "")
        plain = [
            gap
            for gap in gaps
            if gap[0] != " " or not value or is_value(value) or holds_figure(value) or is_negative(value)
        ]
        numbered = [gap for gap in plain if unnumbered(before[gap.end() :]) != before[gap.end() :].strip()]
        if plain:
            return (numbered or plain)[-1].end()
        return 0 if unnumbered(before) != before.strip() or holds_figure(value) or is_negative(value) else None

    def _place(self, token: _Token, tokens: list[_Token], after: Piece | None) -> None:
        """Gives the token to the last label as its value or unit, or else starts something new with it."""
        last, text = tokens[-1] if tokens else None, token.piece.text
        if last and not token.is_label and not is_value(last.piece.text):
            if self._is_unit(text, last):
                _give_unit(last, token.piece)
                return
            if self._is_value(text, last, after, is_last_of_two=after is None and len(tokens) == 1):
                last.values.append(token.piece)
                return
        if not token.is_label and self.is_name(text):
            token = _Token(replace(token.piece, text=self._bare(text)), is_label=True)
        tokens.append(token)

    def _is_unit(self, text: str, last: _Token) -> bool:
        if last.values:
            follows = is_figure(last.values[-1].text) or is_blank(last.values[-1].text)
            return follows and not last.values[-1].unit and not self.is_name(text) and is_lone_unit(text)
        is_for_figures = self.is_name(last.piece.text) and not self.vocabulary.takes_text(last.piece.text)
        return (
            is_for_figures
            and not (self.vocabulary.is_answer(text) or is_flag(text) or self.is_name(text))
            and is_lone_unit(text)
        )

    def _is_value(self, text: str, last: _Token, after: Piece | None, is_last_of_two: bool) -> bool:
        if is_value(text):
            return True
        if last.values:
            return False
        if self.vocabulary.is_answer(text):
            return last.is_label or not self.is_name(text)
        if self.is_name(text):
            return self.vocabulary.takes_text(last.piece.text) and is_last_of_two
        # Words between a title and a figure are the figure's label.
        return last.is_label or not (after and is_value(after.text))


def _give_unit(last: _Token, unit: Piece) -> None:
    holder = last.values[-1] if last.values else last.piece
    given = replace(holder, unit=unbracketed(unit.text.strip()), others=(*holder.others, unit.place))
    if last.values:
        last.values[-1] = given
    else:
        last.piece = given
