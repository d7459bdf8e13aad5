"""The cells of a block of delimited UTF-8 text, found and read by numpy without making a string of each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from metrule.columnar.column import Array
from metrule.columnar.lazy import lazy
from metrule.columnar.members import changes

# The bytes that a block needs before and after its text, so that a window on any cell stays inside it.
MARGIN = 512
_LF, _CR, _QUOTE = b'\n\r"'
_LONGEST_ROW = 2**14
_CACHED_BYTES = 2**18
_MOST_DIGITS = 19
_POWERS = 10.0 ** np.arange(_MOST_DIGITS + 8)
_LOW_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)
_MIXER = 0x9E3779B97F4A7C15


class IrregularError(Exception):
    """The file is not one plain table, so only the general reader can make sense of it."""


@dataclass(frozen=True)
class Numerals:
    """Cells read as `±digits / 10**places`, where they are `plain`: digits, one mark at most, and perhaps a minus."""

    plain: Array
    digits: Array
    places: Array

    @property
    def scale(self) -> Array:
        return _POWERS.take(self.places)


@dataclass(frozen=True)
class Cells:
    """Stretches of the block. With `quoted`, a quotation mark in them stands doubled."""

    block: bytearray
    starts: Array
    ends: Array
    quoted: bool = False

    @lazy
    def lengths(self) -> Array:
        found: Array = self.ends - self.starts
        return found

    def take(self, index: Array | slice) -> Cells:
        return Cells(self.block, self.starts[index], self.ends[index], self.quoted)

    def _windows(self, starts: Array, width: int) -> Array:
        overlapping: Array = np.ndarray(len(self.block) - width + 1, f"V{width}", self.block, strides=(1,))
        found: Array = overlapping[starts].view(np.uint8).reshape(len(starts), width)
        return found

    def _words(self) -> Array:
        """Each cell as a row of 64-bit words, filled out with zeros and cut off at MARGIN bytes."""
        shortest, longest = int(self.lengths.min()), min(int(self.lengths.max()), MARGIN)
        words = self._windows(self.starts, 8 * max(1, -(-longest // 8))).view("<u8")
        for place in range(shortest // 8, words.shape[1]):
            words[:, place] &= _LOW_BYTES.take(self.lengths - 8 * place, mode="clip")
        return words

    def changes(self) -> Array:
        """Where a cell may differ from the one before."""
        return _changed(self._words()) | (self.lengths > MARGIN)

    def kinds(self) -> tuple[Array, Array]:
        """The first of each different text, and for each cell which of those it has."""
        words = self._words()
        heads = np.flatnonzero(fresh := _changed(words) | (self.lengths > MARGIN))
        if len(heads) == 1:
            return heads, np.zeros(len(words), np.intp)
        words = words[heads]
        mixed = words @ np.cumprod(np.full(words.shape[1], _MIXER, np.uint64))
        _, firsts, index = np.unique(mixed, return_index=True, return_inverse=True)
        if (words != words[firsts[index]]).any() or self.lengths.max() > MARGIN:
            firsts = index = np.arange(len(heads))
        return heads[firsts], index[np.cumsum(fresh) - 1]

    def texts(self) -> list[str]:
        if not len(self.starts):
            return []
        if self.lengths.max() > MARGIN:
            found = [self.block[a:b].decode() for a, b in zip(self.starts.tolist(), self.ends.tolist(), strict=True)]
        else:
            words = self._words()
            found = b"\0".join(words.view(f"S{8 * words.shape[1]}").ravel().tolist()).decode().split("\0")
        return [text.replace('""', '"') for text in found] if self.quoted else found

    def up_to_first_digit(self) -> Cells:
        is_digit = self._words().view(np.uint8) - np.uint8(ord("0")) < 10
        first = is_digit.argmax(axis=1)
        lengths = np.where(is_digit[np.arange(len(first)), first], first + 1, self.lengths)
        return Cells(self.block, self.starts, self.starts + lengths, self.quoted)

    def numerals(self, mark: str) -> Numerals:
        negative = np.frombuffer(self.block, np.uint8).take(self.starts) == ord("-")
        lengths = np.minimum(self.lengths, 100).astype(np.uint8) - negative
        width = max(1, min(int(lengths.max()), _MOST_DIGITS))
        window = 8 * -(-width // 8)
        # A row for each place, counted from the right of the cells.
        signs = np.ascontiguousarray(self._windows(self.ends - window, window).T[window - width :])
        digits: Array = np.zeros(len(lengths), np.uint32 if width < 10 else np.uint64)
        count, marks, places = np.zeros((3, len(lengths)), np.uint8)
        for place, sign in zip(range(width - 1, -1, -1), signs, strict=True):
            inside, digit = lengths > place, sign - np.uint8(ord("0"))
            is_digit, is_mark = ((digit < 10) & inside).view(np.uint8), ((sign == ord(mark)) & inside).view(np.uint8)
            digits *= is_digit * np.uint8(9) + np.uint8(1)
            digits += digit * is_digit
            count += is_digit
            marks += is_mark
            places += is_mark * np.uint8(place)
        plain = (count > 0) & (marks <= 1) & (count + marks == lengths)
        signed = digits.astype(float)
        return Numerals(
            plain, np.negative(signed, out=signed, where=negative) if negative.any() else signed, places * plain
        )


def _changed(words: Array) -> Array:
    if words.shape[1] == 1:
        return changes(words[:, 0])
    found = np.zeros(len(words), bool)
    found[0] = True
    found[np.flatnonzero(words[1:] != words[:-1]) // words.shape[1] + 1] = True
    return found


def _separators(data: Array, delimiter: int) -> tuple[Array, Array]:
    """Where the newlines are, and where they and the delimiters are."""
    newlines, marks = [], []
    for start in range(0, len(data), _CACHED_BYTES):
        piece = data[start : start + _CACHED_BYTES]
        found = piece == _LF
        newlines.append(np.flatnonzero(found) + start)
        found |= piece == delimiter
        marks.append(np.add(np.flatnonzero(found), start, dtype=np.int32, casting="unsafe"))
    return np.concatenate(newlines), np.concatenate(marks)


class CellSpans:
    """The rows of a block that have `width` cells on one line. `odd` holds the offsets of any others but blank ones.

    The block's text ends in a newline, and the margin before it does too.
    """

    def __init__(self, block: bytearray, delimiter: str, width: int) -> None:
        self.block, self.width = block, width
        self.data = data = np.frombuffer(block, np.uint8)
        if block.find(b"\0", MARGIN, -MARGIN) >= 0:
            raise IrregularError
        self.newlines, self.marks = _separators(data, ord(delimiter))
        self.quoted, ends = b'"' in block, self.newlines
        self.returns = b"\r" in block
        if self.returns and np.count_nonzero(data == _CR) != np.count_nonzero(data[ends - 1] == _CR):
            raise IrregularError
        if self.quoted:
            inside = self._inside_quotes(delimiter)
            self.marks, ends = self.marks[~inside[self.marks]], ends[~inside[ends]]
        if np.array_equal(self.marks[::width], ends):
            bases = np.arange(0, len(self.marks), width)
        else:
            bases = np.searchsorted(self.marks, ends)
        counts, sizes = np.diff(bases), np.diff(ends) - (data[ends[1:] - 1] == _CR)
        regular = (counts == width) & (sizes < _LONGEST_ROW)
        if len(ends) < len(self.newlines):
            regular &= np.diff(np.searchsorted(self.newlines, ends)) == 1
        regular &= (written := sizes > counts)
        self.bases, self.odd = bases[:-1][regular], ends[:-1][written & ~regular] + 1
        self.sizes, self.count = sizes[regular], len(self.bases)

    def _inside_quotes(self, delimiter: str) -> Array:
        is_quote = self.data == _QUOTE
        quotes = np.flatnonzero(is_quote)
        beside = np.concatenate([self.data[quotes[::2] - 1], self.data[quotes[1::2] + 1]])
        if len(quotes) % 2 or not np.isin(beside, [ord(delimiter), _LF, _CR, _QUOTE]).all():
            raise IrregularError
        stretches = np.diff(quotes, prepend=0, append=len(self.data))
        return np.repeat(np.arange(len(stretches)) % 2 == 1, stretches)

    def offsets(self, rows: Array) -> Array:
        found: Array = self.marks[self.bases[rows]] + 1
        return found

    def lines_before(self, offsets: Array) -> Array:
        return np.searchsorted(self.newlines, offsets) - 1

    def stretch(self, first: int | Array, last: int | Array, rows: Array | slice) -> Cells:
        """The text from one column to another, as it stands."""
        bases = self.bases[rows]
        starts, ends = self.marks.take(bases + first) + 1, self.marks.take(bases + (last + 1))
        if self.returns and np.any(last == self.width - 1):
            ends -= self.data.take(ends - 1) == _CR
        return Cells(self.block, starts, ends)

    def cells(self, column: int | Array, rows: Array | slice) -> Cells:
        found = self.stretch(column, column, rows)
        if self.quoted and (inside := self.data.take(found.starts) == _QUOTE).any():
            return Cells(self.block, found.starts + inside, found.ends - inside, quoted=True)
        return found

    def first_filled(self, rows: Array) -> Array:
        """The column of the first cell that is not empty, or the last column."""
        found, pending = np.zeros(len(rows), np.intp), np.arange(len(rows))
        for column in range(self.width - 1):
            if not len(pending := pending[self.cells(column, rows[pending]).lengths == 0]):
                break
            found[pending] += 1
        return found
