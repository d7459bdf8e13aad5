"""Text by language, and the catalogues in templates/wording.

`AREA.yaml` there holds each entry in Chinese and English, which are always complete. Any other language is a folder
named by its tag, such as `fr/AREA.yaml`, with `key: text` for as many entries as have been translated.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from metrule.base.resources import data_folder

Lang: TypeAlias = str
_FOLDER = data_folder("templates") / "wording"
COMPLETE_LANGUAGES = ("zh", "en")
_ADDED_LANGUAGES = sorted(path.parent.name for path in _FOLDER.glob("*/language.yaml"))
LANGUAGES = (*COMPLETE_LANGUAGES, *_ADDED_LANGUAGES)
# Composes text only: no tag is ever constructed.
TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, slots=True)
class Text:
    """Call it with a language. One that it lacks falls back on the shorter tag (`zh-TW` on `zh`), then on English.

    To recognise what a user typed, match against `spellings`, which has the text in all languages.
    """

    zh: str = ""
    en: str = ""
    added: tuple[tuple[Lang, str], ...] = ()

    @classmethod
    def of(cls, by_language: Mapping[Lang, str]) -> Text:
        text = cls(by_language.get("zh", ""), by_language.get("en", ""))
        for lang in _ADDED_LANGUAGES:
            # What the fallback gives anyway is not kept, so that texts that read alike are equal.
            if by_language.get(lang, "") not in ("", text(lang)):
                text = cls(text.zh, text.en, (*text.added, (lang, by_language[lang])))
        return text

    def __call__(self, lang: Lang) -> str:
        if lang == "zh" and self.zh:
            return self.zh
        if self.added and (own := dict(self.added).get(lang)):
            return own
        if "-" in lang:
            return self(lang.rpartition("-")[0])
        return self.en or self.zh or (self.added[0][1] if self.added else "")

    def __bool__(self) -> bool:
        return bool(self.zh or self.en or self.added)

    @property
    def spellings(self) -> tuple[str, ...]:
        """In every language that it has, Chinese and English first, with no blank and none twice."""
        return tuple(dict.fromkeys(filter(None, (self.zh, self.en, *dict(self.added).values()))))


def in_each_language(worded: Callable[[Lang], str]) -> Text:
    return Text.of({lang: worded(lang) for lang in LANGUAGES})


def same(text: str) -> Text:
    return Text(text, text)


def _entries(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text(encoding="utf-8-sig"), TextLoader) or {}


@cache
def catalogue(area: str) -> dict[str, Text]:
    name = f"{area}.yaml"
    added = {lang: _entries(path) for lang in _ADDED_LANGUAGES if (path := _FOLDER / lang / name).exists()}
    return {
        key: Text.of(complete | {lang: entries.get(key, "") for lang, entries in added.items()})
        for key, complete in _entries(_FOLDER / name).items()
    }


def say(key: str, /, **parts: object) -> Text:
    """The entry `name` of `area.yaml` for the key `area.name`, with its {parts} filled in."""
    area, _, name = key.partition(".")
    template = catalogue(area)[name]
    return in_each_language(
        lambda lang: template(lang).format(**{k: v(lang) if isinstance(v, Text) else v for k, v in parts.items()})
    )


def joined(items: Iterable[Text | str], zh: str = "、", en: str = ", ") -> Text:
    """The separator falls back like any text."""
    texts = [same(item) if isinstance(item, str) else item for item in items]
    return in_each_language(lambda lang: (zh if lang.startswith("zh") else en).join(text(lang) for text in texts))


def first_few(texts: Sequence[Text], most: int) -> list[Text]:
    """With a last one that counts those left out."""
    return [*texts[:most], say("result.more", count=len(texts) - most)] if len(texts) > most else list(texts)
