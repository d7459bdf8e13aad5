"""Text and formulas as Typst source. Text only ever enters as a string literal, so it cannot become markup or code."""

from __future__ import annotations

import re
from xml.etree import ElementTree

from markupsafe import Markup

from metrule.base.faults import printable

_SPECIAL = re.compile(r'["\\\x00-\x1f]')
# Control characters have no glyph, and those that turn the direction of writing could disguise a figure.
_UNSEEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_ESCAPED_SIGNS = frozenset("(){}|,")


def seen(text: str) -> str:
    """The text with what would be invisible spelled out."""
    return _UNSEEN.sub(lambda match: printable(match.group()), text)


def string(text: str) -> str:
    return '"' + _SPECIAL.sub(lambda match: f"\\u{{{ord(match.group()):x}}}", text) + '"'


def shown_string(text: str) -> str:
    return string(re.sub("\r\n?|[\u2028\u2029]", "\n", seen(text)).replace("\t", " ").replace("\ufeff", ""))


def math(mathml: str) -> Markup:
    """The MathML that was printed from a formula's tree, so that both forms of a document show the same formula."""
    first, *rest = (_element(piece) for piece in ElementTree.fromstring(f"<all>{mathml}</all>"))
    # A sign that opens a piece needs something before it to be spaced from.
    pieces = [first, *(f"zws {piece}" if piece.startswith(" ") else piece for piece in rest)]
    return Markup(
        " ".join(f"#fitted($display({piece})$);" if len(piece) > 200 else f"$display({piece})$" for piece in pieces)
    )


def symbol(mathml: str) -> Markup:
    return Markup(f"${_element(ElementTree.fromstring(mathml))}$")


def _token(element: ElementTree.Element) -> str:
    text = element.text or ""
    match element.tag:
        case "mi":
            return f"{'italic' if len(text) == 1 else 'upright'}({shown_string(text)})"
        case "mtext" if "√" in text:
            # The mathematical font's own radical hangs below the line.
            return f'#box(text(font: ("Libertinus Serif", "Noto Serif SC"), {shown_string(text)})) '
        case "mn" | "mtext":
            return f"upright({shown_string(text)})"
        case "mo" if element.get("form") == "infix" and text in "+−":
            # At the start of a piece it would otherwise be spaced as if it were unary.
            return f' class("binary", {text}) '
        case "mo":
            return f"\\{text}" if text in _ESCAPED_SIGNS else f" {text} "
    return " thick "


def _element(element: ElementTree.Element) -> str:
    parts = [_element(child) for child in element]
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext" | "mspace":
            return _token(element)
        case "msub" | "msup":
            return f"attach({parts[0]}, {'b' if element.tag == 'msub' else 't'}: {parts[1]})"
        case "mfrac":
            above, below = (f"display({part})" if "frac(" in part else part for part in parts)
            return f"frac({above}, {below})"
        case "msqrt":
            return f"sqrt({' '.join(parts)})"
        case "mtable":
            return f"cases(delim: #none, {', '.join(parts)})"
        case "mtr":
            return " & quad ".join(parts)
    fenced = len(parts) > 2 and parts[0] + parts[-1] in ("\\(\\)", "\\|\\|", "\\{\\}")
    return f"lr({' '.join(parts)})" if fenced else " ".join(parts) or '""'
