"""Results, comparisons, histories and readings of sheets as JSON and JSON Lines."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

from metrule.base.wording import Lang
from metrule.comparison.changes import Diff
from metrule.comparison.revision_log import Revision
from metrule.evaluation.result import Result
from metrule.forms.sheet_reading import SheetReading


def line_pieces(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    for result in results:
        # These three end a line for some readers, though JSON allows them in a string.
        line = json.dumps(result.to_dict(lang), ensure_ascii=False)
        yield line.replace("\x85", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029") + "\n"


def array_pieces(results: Iterable[Result], lang: Lang) -> Iterator[str]:
    yield "["
    for index, result in enumerate(results):
        yield (",\n" if index else "\n") + json.dumps(result.to_dict(lang), ensure_ascii=False, indent=1)
    yield "\n]\n"


def log_json(log: list[Revision], lang: Lang) -> str:
    return json.dumps([each.to_dict(lang) for each in log], ensure_ascii=False, indent=1) + "\n"


def whole_json(subject: Diff | SheetReading, lang: Lang) -> str:
    return json.dumps(subject.to_dict(lang), ensure_ascii=False, indent=1) + "\n"
