"""What a cell's text looks like: a figure, a unit, a finding, a number in a list, or words."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from metrule.records.cells import Number, Unusable
from metrule.records.spellings import ERROR_VALUE, has_boxes, is_date, is_flag, is_unit, is_void, narrow, ticked
from metrule.records.words import folded, folded_words, unbracketed, words

_UNIT_WORDS = "帕巴摄氏度米厘毫微立方升克千公斤吨秒分钟时小天月个年每级次百兆标表压绝对"
_UNIT = re.compile(rf"(?:1/|[A-Za-z%‰°˚º℃℉µμ/㎀-㏿{_UNIT_WORDS}])[!-9A-~ ‰°˚º℃℉µμ·²³⁻¹√㎀-㏿{_UNIT_WORDS}]{{0,19}}")
_FIGURE = re.compile(
    rf"[(\[]?[-+±<>≤≥≈φΦ]?\s*[.,]?[0-9](?:[!-~×～—至⁻⁰¹²³⁴-⁹‰°˚℃℉µμ·㎀-㏿{_UNIT_WORDS}]|\s(?![A-Za-z]{{4}}))*"
)
_NUMBERING = re.compile(
    r"\s*(?:[①-⑳]|[(（](?:[0-9]{1,2}|[a-z一二三四五六七八九十])[)）]|(?:[0-9]{1,2}|[a-z一二三四五六七八九十])\s*[、)）]"
    r"|[0-9]{1,2}[.．](?![0-9])|[A-Z](?:\.\s?[0-9]{1,2})+|[0-9]{1,2}(?:\.[0-9]{1,2})*\s+(?=[\u4e00-\u9fff]{2}))\s*"
)
_ORDINAL = re.compile(
    r"(?:第|no\.?|#|run|trial)?\s*([0-9]{1,3}|[一二三四五六七八九十])\s*(?:[点遍]|次(?:测量|试验|读数)?|st|nd|rd|th)?",
    re.I,
)
_PAGE = re.compile(r"(?i)(?:[第共]\s*[0-9xX_]*\s*页[\s,，/]*)+|page\s*[0-9]+(?:\s*(?:of|/)\s*[0-9]+)?|-\s*[0-9]+\s*-")
_PLACEHOLDER = re.compile(r"[_＿\s;；]+|[_xX×\s]*年[_xX×\s]*月[_xX×\s]*日|\(\s*\)|（\s*）")
# Numbers of clauses, documents and editions measure nothing.
_REFERENCE = re.compile(
    r"(?:[表图第§]|附录|[Tt]able|[Aa]nnex|[Ff]ig\.?)\s*[A-Z]?[0-9.]+|[A-Z][A-Z/]*(?:\(.\))?[-. ]?[0-9][-—0-9.:]*"
)
_LONGEST_SEARCHED = 2000
_QUANTITY = re.compile(
    r"[0-9]\.[0-9]|[=:]\s*[-+±]?[0-9]|(?<![0-9])(?!20[0-9]{2}年(?![0-9]))[0-9]+\s*(?:[%‰°℃]|(?:[kMh]?Pa|mm|[mM][3³]|L|kg|s|min|h|D)\b|[级年秒升]|[分小个][钟时月])|[0-9]{4}[-/][0-9]{1,2}[-/][0-9]|\s[-+±]?[0-9]{2,3}$|^[一二三][级等]$"
)


def is_figure(text: str) -> bool:
    """A number with or without a unit, a range, a date, or what a hurried hand made of one."""
    if isinstance(text, Number | Unusable) or text.replace(".", "", 1).isdecimal():
        return True
    return _is_typed_figure(str(text))


@lru_cache(maxsize=4096)
def _is_typed_figure(text: str) -> bool:
    typed = narrow(text)
    if ERROR_VALUE.fullmatch(text) or is_date(typed):
        return True
    return bool(_FIGURE.fullmatch(typed)) and not (
        unnumbered(typed) != typed and re.search(r"[^\W\d]{2}", typed[2:]) and typed[0] != "("
    )


def is_blank(text: str) -> bool:
    """A stroke, or the line that a form leaves to write on."""
    return is_void(text, "") or is_placeholder(text)


def is_placeholder(text: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(text))


def is_value(text: str) -> bool:
    """Whether it can be neither a label nor a heading."""
    return is_figure(text) or is_flag(text) or has_boxes(text) or is_blank(text)


def is_lone_unit(text: str) -> bool:
    # The pattern spares most words the slow search among all units.
    bare = unbracketed(narrow(text))
    return bool(_UNIT.fullmatch(bare)) and is_unit(bare)


def unnumbered(text: str) -> str:
    """Without the number that it has in a list, as in `2、` or `A.2.1`."""
    match = _NUMBERING.match(text)
    return (text[match.end() :] if match and match.end() < len(text) else text).strip()


def ordinal(text: str) -> int | None:
    """The 2 of `2`, `No. 2` or `第二次`."""
    if not (match := _ORDINAL.fullmatch(narrow(text))):
        return None
    return int(match[1]) if match[1].isascii() else "一二三四五六七八九十".index(match[1]) + 1


def counts_up(texts: list[str]) -> bool:
    """Whether the texts number things from one, perhaps several times over."""
    numbers = list(map(ordinal, texts))
    return len(numbers) > 1 and all(
        n in (1, (above or 0) + 1) for above, n in zip([0, *numbers], numbers, strict=False)
    )


def is_symbol(text: str) -> bool:
    """Such as `qs` or `Δp_i`."""
    return bool(re.fullmatch(r"Δ?[A-Za-zΑ-ω](?:_?[a-z0-9]{1,2})?", text.strip()))


def is_page_number(text: str) -> bool:
    return bool(_PAGE.fullmatch(text.strip()))


def is_summary_word(text: str) -> bool:
    return statistic(text) is not None


@lru_cache(maxsize=4096)
def statistic(text: str) -> str | None:
    """Which statistic the word names."""
    word = folded(re.sub(r"(?<=\w)\s*[(（][^0-9()（）][^()（）]{0,8}[)）]$", "", text))
    return next(
        (kind for kind in ("mean", "total", "stdev", "spread", "largest", "least") if word in folded_words(kind)), None
    )


def holds_figure(text: str) -> bool:
    """Whether it is a figure or a date, or words with one among them."""
    return is_figure(text) or bool(_QUANTITY.search(_REFERENCE.sub(" ", narrow(unnumbered(text)))))


def holds_labelled_figure(text: str) -> bool:
    """Whether a figure follows words in it, as a value does its label."""
    return bool(re.search(r"[\u4e00-\u9fff]{2}\s*[-+±]?[0-9]", text)) and holds_figure(text)


@cache
def _pattern(key: str) -> re.Pattern[str]:
    listed = words(key)
    if key == "negative":
        pairs = ((lack, virtue) for lack in words("lack") for virtue in words("virtue"))
        listed += [(" " if lack.isascii() else "").join((lack, virtue)) for lack, virtue in pairs]
    spelled = (re.escape(word) for word in sorted(listed, key=len, reverse=True))
    return re.compile("|".join(rf"\b{word}\b" if word.isascii() else word for word in spelled), re.IGNORECASE)


def word_in(text: str, key: str) -> str:
    """The first of the words listed under `names.KEY` that the text holds."""
    match = _pattern(key).search(text)
    return match[0].casefold() if match else ""


def is_negative(text: str) -> bool:
    """Whether it says that something is not in order."""
    answer = ticked(text)
    if narrow(answer).casefold() in ("x", "×", "✗", "✘", "✕"):
        return True
    for match in _pattern("negative").finditer(answer[:_LONGEST_SEARCHED]):
        clause = _pattern("turn").split(re.split("[,;.，；。]", answer[: match.start()])[-1])[-1]
        is_denied = word_in(clause[-16:], "denial")
        if not (is_denied or _pattern("test-of").match(answer[match.end() :].lstrip())):
            return True
    return False
