"""A layout and a result to a page. What a reader must always be told is added here, so no layout can omit it."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

from metrule.base.wording import Lang
from metrule.documents.certificate_choice import activity_of, certificate_layout, record_layout
from metrule.documents.figures import STANDARDS, Figures, may_apply
from metrule.documents.findings import CheckTables, checks_of
from metrule.documents.page import LANDSCAPE, PORTRAIT, Page, PageTable, Piece
from metrule.documents.plot import drawn
from metrule.documents.provenance import provenance
from metrule.evaluation.outcomes import Remark
from metrule.evaluation.result import Result
from metrule.expressions.nodes import RECORD
from metrule.rulesets.layout_model import ABOUT, Block, Layout, Shown

_ON_THE_COVER = ("customer", "instrument", "model", "serial", "maker")
_SIGNING = ("approved_by", "checked_by", "staff")
_STANDARD_COLUMNS = ("name", "model", "serial", "range", "uncertainty", "traced_to", "certificate", "valid_until")
_WHEN_GIVEN = ("model", "traced_to")
_STATUS_NOTES = ("draft", "not-in-force", "printed", "broken-seal")
_COLUMNS_AT_ONCE = 8
_CHINESE_DIGITS = "〇一二三四五六七八九"


def compose(result: Result, doc: str, lang: Lang) -> Page:
    kind, layout = certificate_layout(result) if doc == "certificate" else ("record", record_layout(result))
    return _Composer(result, kind, layout, lang).page()


def _named(name: str) -> Shown:
    return Shown(names=(name,))


def _chinese_number(number: int) -> str:
    tens, ones = divmod(number, 10)
    if tens > 9:
        return str(number)
    return (_CHINESE_DIGITS[tens] * (tens > 1) + "十" * (tens > 0)) + _CHINESE_DIGITS[ones] * (ones > 0)


def _as_pieces(grid: PageTable | None, caption: str = "") -> list[Piece]:
    return [Piece("grid", caption, grid)] if grid else []


class _Composer:
    def __init__(self, result: Result, kind: str, layout: Layout, lang: Lang) -> None:
        self.result = result
        self.kind = kind
        self.layout = layout
        self.lang = lang
        self.is_record = kind == "record"
        activity = activity_of(result) if self.is_record else "verification" if kind == "notice" else kind
        self.figures = Figures(result, lang, activity, LANDSCAPE if layout.landscape else PORTRAIT)
        self.findings = CheckTables(self.figures)
        self.say = self.figures.say

    def page(self) -> Page:
        result, rules = self.result, self.result.rules
        title = self.layout.title(self.lang) or self.say(f"title-{self.kind}")
        number = self.figures.text(_named("record.id" if self.is_record else "about.certificate_number"), result.root)
        signing = reversed(_SIGNING[1:]) if self.is_record else _SIGNING
        signatures = self._pairs(_named(ABOUT + key) for key in signing)
        # A notice must not show a class or a date of expiry as if they had been earned.
        cover = self.figures.visible(self.layout.cover) if result.ok else []
        dated = [each for each in cover if self._is_date(each)]
        facts = [] if self.is_record else self._facts([each for each in cover if each not in dated])
        dates = self._pairs([_named("date"), *dated])
        return Page(
            kind=self.kind,
            title=self.say("title-draft", title=title) if rules.is_draft else title,
            number_label=self.layout.number(self.lang) or self.say(f"number-{self.kind}"),
            number=number,
            pieces=self._numbered(list(self._pieces())),
            provenance=provenance(result)(self.lang),
            seal=self.say(f"seal-{self.figures.activity}"),
            landscape=self.layout.landscape,
            warnings=[self._warning(note) for note in result.notes if note.kind in _STATUS_NOTES],
            facts=facts,
            signatures=signatures,
            dates=dates,
        )

    def _warning(self, note: Remark) -> str:
        return self.say("draft", code=self.result.rules.code) if note.kind == "draft" else note.text(self.lang)

    def _is_date(self, shown: Shown) -> bool:
        return "." not in shown.names[0] and self.result.method.quantity(shown.names[0]).type == "date"

    def _facts(self, declared: list[Shown]) -> list[tuple[str, str]]:
        names = [*(ABOUT + key for key in _ON_THE_COVER), "record.rules", "record.method"]
        conclusion = [] if self.kind == "calibration" else [_named("record.verdict")]
        return self._pairs([*map(_named, names), *declared, *conclusion])

    def _pairs(self, fields: Iterable[Shown]) -> list[tuple[str, str]]:
        pairs = []
        for each in fields:
            cell = self.figures.value_cell(each)
            day = self.result.figure(each.names[0]).value if self._is_date(each) else None
            text = f"{cell.text} {cell.unit}".strip()
            if isinstance(day, datetime.date):
                text = self.say("long-date", year=day.year, month=f"{day.month:02}", day=f"{day.day:02}")
            pairs.append((self.figures.label(each), text))
        return pairs

    def _numbered(self, pieces: list[Piece]) -> list[Piece]:
        """Sections that turned out empty are dropped."""
        has_sections = any(block.kind == "heading" for block in self.layout.blocks)
        kept, number = [], 0
        for piece, following in zip(pieces, [*pieces[1:], Piece("heading")], strict=False):
            if piece.kind != "heading":
                kept.append(piece)
            elif following.kind != "heading":
                number += 1
                text = self.say("section", chinese=_chinese_number(number), number=number, text=piece.text)
                kept.append(Piece("heading", text) if has_sections else piece)
        return kept

    def _section(self, key: str, pieces: Iterable[Piece]) -> list[Piece]:
        return [Piece("heading", self.say(key)), *pieces]

    def _pieces(self) -> Iterator[Piece]:
        result, listed = self.result, self.findings.listed
        blocks = [block for block in self.layout.blocks if may_apply(result, block.when)]
        blocks = [block for block in blocks if self.kind in (block.only_in or (self.kind,))]
        own = [piece for block in blocks for piece in self._block(block)]
        has_standards = any((block.kind, block.level) == ("table", STANDARDS) for block in blocks)
        standards = [] if has_standards else self._section("standards", self._standards())
        failed = _as_pieces(listed(checks_of(result, ("requirement",), "fail")))
        conditions = checks_of(result, ("condition",), "fail")
        open_checks = checks_of(result, ("requirement", "condition"), "undetermined")
        if result.verdict in ("invalid", "incomplete"):
            yield Piece("alert", self.say("not-a-certificate", verdict=self.figures.particular("record.verdict")))
        if self.is_record:
            yield from (*own, *standards, *self._section("other-data", self._other_data()))
            yield from self._section("failed", failed)
        else:
            yield from (*self._section("failed", failed), *standards, *own)
        yield from self._section("unmet", _as_pieces(listed([each for each in conditions if not each.deviation])))
        yield from self._section("unjudged", _as_pieces(listed(open_checks)))
        yield from self._section("deviations", _as_pieces(listed([each for each in conditions if each.deviation])))
        others = [_named(ABOUT + key) for key in result.record.about if ABOUT + key not in self.figures.printed]
        yield from self._section("other-particulars", _as_pieces(self.figures.fields(others, across=1)))
        yield from self._section("notes", (Piece("text", text) for text in self._notes()))

    def _block(self, block: Block) -> list[Piece]:
        caption = block.caption(self.lang)
        match block.kind:
            case "fields":
                return _as_pieces(self.figures.fields(block.shown, block.across), caption)
            case "table":
                return _as_pieces(self.figures.table(block.level, block.shown, block.numbered, block.turned), caption)
            case "items":
                return _as_pieces(self.findings.items(block.items), caption)
            case "checks":
                return _as_pieces(self.findings.checks(block.names), caption)
            case "budget":
                return self.findings.budget(block.names[0], caption)
            case "plot":
                plot = drawn(self.result, block.plot, self.lang) if block.plot else None
                return [Piece("plot", caption or plot[0], svg=plot[1])] if plot else []
        return [Piece(block.kind, block.text(self.lang))]

    def _standards(self) -> list[Piece]:
        columns = [Shown(names=(f"standard_{key}",), optional=key in _WHEN_GIVEN) for key in _STANDARD_COLUMNS]
        return _as_pieces(self.figures.table(STANDARDS, columns))

    def _other_data(self) -> Iterator[Piece]:
        """A record sheet loses nothing that was recorded."""
        yield from _as_pieces(self.figures.fields(self.figures.unprinted(RECORD), 3 if self.layout.landscape else 2))
        for level in self.result.method.groups:
            columns = self.figures.unprinted(level)
            for start in range(0, len(columns), _COLUMNS_AT_ONCE):
                part = columns[start : start + _COLUMNS_AT_ONCE]
                yield from _as_pieces(self.figures.table(level, part, numbered=True, turned=len(part) <= 2))

    def _notes(self) -> Iterator[str]:
        result = self.result
        if attested := [check for check in checks_of(result, ("condition",)) if check.attested]:
            clauses = ", ".join(dict.fromkeys(check.rule.clause or check.rule.id for check in attested))
            yield self.say("attested", clauses=clauses)
        for check in checks_of(result, ("advice",), "warn"):
            yield self.say("advice", clause=check.rule.clause, check=check.rule.title)
        for note in filter(self._is_told, result.notes):
            yield self.say("note", clause=note.clause, text=note.text) if note.clause else note.text(self.lang)

    def _is_told(self, note: Remark) -> bool:
        if note.kind in _STATUS_NOTES or (note.kind == "deviation" and self.result.check(note.id).deviation):
            return False
        # The customer is told of a reading only if an outcome hangs on it; the record sheet tells all.
        figures_only = note.differences and all(each.kind == "value" for each in note.differences)
        return self.is_record or not (figures_only or note.kind in ("unused", "deviation", "sheet"))
