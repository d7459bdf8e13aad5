"""Words that sheets use whatever their rules, and the form in which spellings are compared."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache

from metrule.base.wording import Text, in_each_language, say

_FILLERS = re.compile(r"[\s_\-.:*'’\u200b-\u200f\u2060\ufeff]+")


def squeezed(text: str) -> str:
    return _FILLERS.sub("", unicodedata.normalize("NFKC", text))


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return squeezed(text).casefold()


def words(key: str) -> list[str]:
    """The spellings that the wording lists under `names.KEY`, in every language."""
    return [word.strip() for listed in say(f"names.{key}").spellings for word in listed.split("|")]


@cache
def folded_words(key: str) -> frozenset[str]:
    return frozenset(map(folded, words(key)))


def label_of(key: str) -> Text:
    """The first of the spellings: the one that forms print."""
    return in_each_language(lambda lang: say(f"names.{key}")(lang).split("|")[0].strip())


def unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]", "【】", "（）") else text
