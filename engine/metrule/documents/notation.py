"""Figures, units and limits as a printed page writes them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from metrule.base.wording import Lang, Text, same, say
from metrule.evaluation.comparisons import Comparison
from metrule.evaluation.judgements import Figure
from metrule.expressions.nodes import Node
from metrule.expressions.rounding import figure
from metrule.expressions.units import SUPERSCRIPTS, display_unit, printed_unit
from metrule.rulesets.model import Input

NO_BREAK = "\N{NO-BREAK SPACE}"
_EXPONENT = re.compile(r"(?<=[0-9.])[eE]([-+]?[0-9]+)")
_TIES = re.compile(r"(?<=[0-9)]) (?=[%°µA-Za-z]{1,3}(?![A-Za-z]))|(?<=[<>≤≥=≠±]) | (?==)")


def powers_of_ten(number: str) -> str:
    """`3.3e-05` as 3.3×10⁻⁵."""
    return _EXPONENT.sub(lambda match: "×10" + str(int(match[1])).translate(SUPERSCRIPTS), number)


def worded(shown: Figure, digits: int = 7) -> Text:
    """`digits` serve for an input that came in another unit and does not convert to a short decimal."""
    if shown.rule.type not in ("number", "integer", "numbers") or not (number := shown.reported):
        return shown.text
    if isinstance(shown.rule, Input) and shown.rule.symbol not in shown.scope.typed and Fraction(number) != shown.value:
        number = figure(Fraction(number), digits)
    return same(powers_of_ten(number))


def tied(sentence: str) -> str:
    """No line may break between a figure and its unit, or after a sign."""
    return _TIES.sub(NO_BREAK, sentence)


def amount(number: str, unit: str, lang: Lang) -> str:
    shown = printed_unit(unit, lang)
    return number + shown if shown in ("", "°") else number + NO_BREAK + shown


def span(low: str, high: str, unit: str, lang: Lang) -> str:
    """Without the unit, which decides whether the two ends are bracketed."""
    return say("document.range" if unit else "document.plain-range", low=low, high=high)(lang)


def restated(text: str, unit: str, lang: Lang) -> str:
    """One of a comparison's texts, in which a line may break only between two limits."""
    worded = text.replace(display_unit(unit), printed_unit(unit, lang)) if unit else text
    return ", ".join(powers_of_ten(part).replace(" ", NO_BREAK) for part in worded.split(", "))


def limits(comparison: Comparison, lang: Lang) -> str:
    """Two limits that both belong to the range are written as that range."""
    text, unit = comparison.limit_text, comparison.unit
    if ends := re.fullmatch(r"≥ ([-+.0-9e]+)[^-,]*, ≤ ([-+.0-9e]+)[^-,]*", text):
        low, high = powers_of_ten(ends[1]), powers_of_ten(ends[2])
        if display_unit(unit) == "°":
            return span(f"{low}°", f"{high}°", "", lang)
        return amount(span(low, high, unit, lang), unit, lang)
    return restated(text, unit, lang)


def with_printed_units(formula: Node, lang: Lang) -> Node:
    return formula.rewrite(lambda node: replace(node, unit=printed_unit(node.unit, lang)) if node.unit else node)


class WithChoices:
    """Calls each choice by its label. A word that two inputs label differently has none."""

    def __init__(self, fields: Iterable[Input], lang: Lang) -> None:
        labels: dict[str, set[Text]] = {}
        for word, label in (choice for field in fields for choice in field.choices):
            labels.setdefault(word, set()).add(label)
        self.lang = lang
        self.words = {word: label for word, (label, *others) in labels.items() if label and not others}

    def word(self, word: str) -> str:
        return self.words.get(word, same(word))(self.lang)

    def readable(self, formula: Node) -> Node:
        return formula.rewrite(lambda node: replace(node, name=self.word(node.name)) if node.kind == "text" else node)
