"""The Jinja environment: sandboxed, escaping, and strict about names."""

from __future__ import annotations

from functools import cache

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from metrule.expressions.mathml import symbol_mathml, to_mathml
from metrule.expressions.units import display_unit
from metrule.sources.resources import data_folder
from metrule.sources.wording import Lang, Text, say
from metrule.version import __version__


@cache
def html_environment(lang: Lang) -> SandboxedEnvironment:
    """Templates print a Text as it is, and it comes out in this language."""
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(data_folder("templates"), encoding="utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda shown: shown(lang) if isinstance(shown, Text) else shown,
    )
    environment.globals |= {"say": say, "lang": lang, "engine_version": __version__}
    environment.filters |= {
        "math": lambda node: Markup(to_mathml(node, lang)),
        "symbol": lambda symbol: Markup(symbol_mathml(symbol)),
        "unit": display_unit,
    }
    return environment


def render_html(template: str, lang: Lang, /, **context: object) -> str:
    return html_environment(lang).get_template(template).render(context)
