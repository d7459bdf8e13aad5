"""Text in both languages, and the catalogues in templates/wording."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal

import yaml

from metrule.base.resources import data_folder

Lang = Literal["zh", "en"]
LANGUAGES: tuple[Lang, ...] = ("zh", "en")
# Composes text only: no tag is ever constructed.
TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, slots=True)
class Text:
    zh: str = ""
    en: str = ""

    def __call__(self, lang: Lang) -> str:
        return (self.zh or self.en) if lang == "zh" else (self.en or self.zh)

    def __bool__(self) -> bool:
        return bool(self.zh or self.en)


def same(text: str) -> Text:
    return Text(text, text)


@cache
def catalogue(area: str) -> dict[str, Text]:
    source = (data_folder("templates") / "wording" / f"{area}.yaml").read_text(encoding="utf-8")
    return {key: Text(**pair) for key, pair in yaml.load(source, TextLoader).items()}


def say(key: str, /, **parts: object) -> Text:
    """The entry `name` of `area.yaml` for the key `area.name`, with its {parts} filled in."""
    area, _, name = key.partition(".")
    template = catalogue(area)[name]
    return Text(
        *(
            template(lang).format(**{k: part(lang) if isinstance(part, Text) else part for k, part in parts.items()})
            for lang in LANGUAGES
        )
    )


def joined(items: Iterable[Text | str], zh: str = "、", en: str = ", ") -> Text:
    texts = [same(item) if isinstance(item, str) else item for item in items]
    return Text(zh.join(text("zh") for text in texts), en.join(text("en") for text in texts))
