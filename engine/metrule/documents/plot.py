"""Plots as SVG. Floats serve here only to place marks on the page."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from metrule.base.wording import Lang, say
from metrule.documents.certificate_choice import layouts_of
from metrule.documents.environment import render_html
from metrule.documents.figures import may_apply
from metrule.evaluation.judgements import where
from metrule.evaluation.result import Result
from metrule.expressions.reals import Real
from metrule.expressions.units import printed_unit, with_unit
from metrule.records.model import Scope
from metrule.rulesets.layout_model import Plot

LEFT, RIGHT, TOP, BOTTOM = 72, 620, 12, 222
_STEPS = (1, 2, 5)
Point = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    """Runs from the first tick to the last, and from `start` to `end` on the page."""

    ticks: list[tuple[float, str]]
    start: int
    end: int
    log: bool = False

    def at(self, value: float) -> float:
        low, high, here = (math.log10(x) if self.log else x for x in (self.ticks[0][0], self.ticks[-1][0], value))
        return round(self.start + (here - low) / (high - low) * (self.end - self.start), 1)


@dataclass(frozen=True)
class Series:
    label: str
    means: list[Point]
    scatter: list[Point]
    curve: list[Point]


def _linear_ticks(values: list[float]) -> list[tuple[float, str]]:
    low, high = min(values), max(values)
    span = max(high - low, max(abs(low), abs(high)) * 1e-4, 1e-200) if any(values) else 1
    power = math.floor(math.log10(span / 6))
    step = next(each * 10.0**power for each in (*_STEPS, 10) if each * 10.0**power >= span / 6)
    first, last = math.floor((low - span / 20) / step), math.ceil((high + span / 20) / step)
    first = max(first, 0) if low > 0 else first
    form = f".{max(0, -math.floor(math.log10(step) + 1e-9))}f" if 1e-7 < step < 1e9 else ".6g"
    return [(n * step, format(n * step, form)) for n in range(first, last + 1)]


def _log_ticks(values: list[float]) -> list[tuple[float, str]]:
    low, high = min(values) / 1.02, max(values) * 1.02
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    steps = _STEPS if len(powers) <= 5 else (1,)
    ticks = [(s * 10.0**p, f"{s}×" * (s > 1) + f"10^{p}") for p in powers for s in steps]
    first = max((n for n, (x, _) in enumerate(ticks) if x <= low), default=0)
    last = min((n for n, (x, _) in enumerate(ticks) if x >= high), default=len(ticks))
    return ticks[first : last + 1]


def _number(result: Result, symbol: str, scope: Scope) -> float | None:
    value = result.figure(symbol, scope).value
    return float(value) if isinstance(value, Fraction | Real) and abs(float(value)) < 1e150 else None


def _points(result: Result, plot: Plot, symbol: str, scopes: Iterable[Scope]) -> list[Point]:
    pairs = ((_number(result, plot.x, scope), _number(result, symbol, scope)) for scope in scopes if symbol)
    return sorted((x, y) for x, y in pairs if x is not None and y is not None)


def _series(result: Result, plot: Plot, lang: Lang) -> list[Series]:
    found = []
    for parent, group in groupby(result.root.members(plot.level), key=lambda member: member.parent):
        members = list(group)
        below = [s for m in members for s in m.members(result.method.level_of(plot.scatter))] if plot.scatter else []
        series = Series(
            where(result.method, parent or result.root)(lang),
            _points(result, plot, plot.y, members),
            _points(result, plot, plot.scatter, below),
            _points(result, plot, plot.curve, members),
        )
        found += [series] if series.means else []
    return found


def _title(result: Result, symbol: str, lang: Lang) -> str:
    return result.method.quantity(symbol).title(lang) if symbol else ""


def _axis_title(result: Result, symbol: str, lang: Lang) -> str:
    unit = printed_unit(result.method.quantity(symbol).unit, lang)
    return _title(result, symbol, lang) + (f" ({unit})" if unit else "")


def _legend(result: Result, plot: Plot, series: list[Series], band: float, lang: Lang) -> list[tuple[str, int, str]]:
    """Each entry's kind of mark, its series and its text."""
    y, scatter, curve, limit = (_title(result, each, lang) for each in (plot.y, plot.scatter, plot.curve, plot.band))
    legend = [("mean", index, each.label or y) for index, each in enumerate(series)]
    if any(each.scatter for each in series):
        legend.append(("scatter", 0, scatter))
    if any(each.curve for each in series):
        legend.append(("curve", 0, say("document.overall", label=curve)(lang) if curve == y else curve))
    if band:
        figure = result.figure(plot.band)
        legend.append(("band", 0, f"{limit} ±{with_unit(figure.text(lang), figure.unit)}"))
    return legend


def drawn(result: Result, plot: Plot, lang: Lang) -> tuple[str, str] | None:
    """The caption and the picture; None if there is nothing to draw."""
    if not (series := _series(result, plot, lang)):
        return None
    points = [point for each in series for point in (*each.means, *each.scatter, *each.curve)]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    band = abs(_number(result, plot.band, result.root) or 0) if plot.band else 0
    log = plot.log and min(xs) > 1e-150
    caption = say("document.plot", x=_title(result, plot.x, lang), y=_title(result, plot.y, lang))(lang)
    return caption, render_html(
        "plot.svg",
        lang,
        caption=caption,
        series=series,
        legend=_legend(result, plot, series, band, lang),
        band=band,
        x=Axis(_log_ticks(xs) if log else _linear_ticks(xs), LEFT, RIGHT, log),
        y=Axis(_linear_ticks([*ys, -band, band] if band else ys), BOTTOM, TOP),
        x_title=_axis_title(result, plot.x, lang),
        y_title=_axis_title(result, plot.y, lang),
    )


def first_plot(result: Result, lang: Lang) -> str | None:
    for layout in (each for each in layouts_of(result) if may_apply(result, each.when)):
        for block in layout.blocks:
            if block.plot and may_apply(result, block.when) and (found := drawn(result, block.plot, lang)):
                return found[1]
    return None
