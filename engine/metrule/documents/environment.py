"""The Jinja environments: sandboxed, escaping, and strict about names."""

from __future__ import annotations

import re
import traceback
from collections.abc import Callable
from functools import lru_cache

from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment, SandboxedEnvironment
from markupsafe import Markup

from metrule.base.faults import MetruleError, Place, fault, shortened
from metrule.base.resources import data_folder
from metrule.base.wording import LANGUAGES, Lang, Text, say
from metrule.documents import typst_source
from metrule.documents.notation import tied, with_printed_units
from metrule.expressions.mathml import symbol_mathml, to_mathml
from metrule.expressions.units import printed_unit
from metrule.version import __version__


def _say(key: str, /, **parts: object) -> Text:
    # An area is the name of a file, and a lab's template may not choose its folder.
    if not key.partition(".")[0].isidentifier():
        raise KeyError(key)
    return say(key, **parts)


def _environment(lang: Lang, overrides: str, finalize: Callable[[object], object]) -> SandboxedEnvironment:
    """A template in the folder `overrides` wins; the one that it hides is still there as `builtin/NAME`."""
    built_in = FileSystemLoader(data_folder("templates"), encoding="utf-8")
    own = [FileSystemLoader(overrides, encoding="utf-8-sig")] if overrides else []
    environment = (ImmutableSandboxedEnvironment if overrides else SandboxedEnvironment)(
        loader=ChoiceLoader([PrefixLoader({"builtin": built_in}), *own, built_in]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=finalize,
    )
    environment.globals |= {"say": _say, "lang": lang, "languages": LANGUAGES, "engine_version": __version__}
    environment.filters["unit"] = lambda unit: printed_unit(unit, lang)
    environment.filters["tied"] = lambda shown: tied(_worded(shown, lang))
    return environment


def _worded(shown: object, lang: Lang) -> str:
    return shown(lang) if isinstance(shown, Text) else str(shown)


@lru_cache(maxsize=16)
def html_environment(lang: Lang, overrides: str = "") -> SandboxedEnvironment:
    """Templates print a Text as it is, and it comes out in this language."""

    def finalize(shown: object) -> object:
        return shown if hasattr(shown, "__html__") else typst_source.seen(_worded(shown, lang))

    def css(shown: object) -> Markup:
        escaped = re.sub(r"[^\w ]", lambda match: f"\\{ord(match.group()):06x} ", _worded(shown, lang))
        return Markup(f'"{escaped}"')

    environment = _environment(lang, overrides, finalize)
    environment.filters |= {
        "math": lambda node: Markup(to_mathml(with_printed_units(node, lang), lang)),
        "symbol": lambda symbol: Markup(symbol_mathml(symbol)),
        "css": css,
    }
    return environment


@lru_cache(maxsize=16)
def typst_environment(lang: Lang, overrides: str = "") -> SandboxedEnvironment:
    """Whatever a template prints comes out as text in markup. In code, the filters `string` and `number` serve."""

    def finalize(shown: object) -> Markup:
        if isinstance(shown, Markup):
            return shown
        text = _worded(shown, lang)
        return Markup(f"#{typst_source.shown_string(text)};" if text else "")

    environment = _environment(lang, overrides, finalize)
    environment.filters |= {
        "math": lambda node: typst_source.math(to_mathml(with_printed_units(node, lang), lang)),
        "symbol": lambda symbol: typst_source.symbol(symbol_mathml(symbol)),
        "string": lambda shown: Markup(typst_source.shown_string(_worded(shown, lang))),
        "number": lambda number: Markup(f"{float(number):g}"),
    }
    return environment


def render_html(template: str, lang: Lang, /, **context: object) -> str:
    return html_environment(lang).get_template(template).render(context)


def render_template(template: str, lang: Lang, overrides: str, /, **context: object) -> str:
    """An HTML or Typst template by its ending. A slip in a lab's own template is bad input, with its place."""
    environment = (typst_environment if template.endswith(".typ") else html_environment)(lang, overrides)
    try:
        return environment.get_template(template).render(context)
    except Exception as error:
        if not overrides:
            raise
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(overrides)]
        place = Place(frames[-1].filename, frames[-1].lineno or 0) if frames else Place(overrides)
        if isinstance(error, TemplateSyntaxError):
            place = Place(error.filename or overrides, error.lineno)
        cause = shortened(f"{type(error).__name__}: {getattr(error, 'message', None) or error}", 300)
        raise MetruleError(fault("document.template", place, cause=cause)) from None
