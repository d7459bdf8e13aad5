"""Progress on standard error: a bar on a terminal, and a line now and then in a log."""

from __future__ import annotations

import sys
from time import monotonic
from typing import Any

from metrule import Lang, say

# The seconds before the first report and between reports.
_ON_TERMINAL, _IN_LOG = (0.5, 0.1), (10.0, 10.0)


class Progress:
    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self.on_terminal = sys.stderr.isatty()
        delay, self._interval = _ON_TERMINAL if self.on_terminal else _IN_LOG
        self._due = monotonic() + delay
        self._share, self._records = 0.0, 0
        self._bar: Any = None

    def read(self, share: float) -> None:
        self._share = share
        self._report()

    def judged(self, records: int) -> None:
        self._records += records
        self._report()

    def clear(self) -> None:
        """Call it before anything else is printed, and at the end."""
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def _report(self) -> None:
        if (now := monotonic()) < self._due:
            return
        self._due = now + self._interval
        parts = [say("batch.progress-read", share=int(100 * self._share))] if self._share else []
        parts += [say("batch.judged", count=self._records)] if self._records else []
        line = "  ".join(part(self.lang) for part in parts)
        if self.on_terminal:
            self._draw(line)
        elif line:
            print(line, file=sys.stderr, flush=True)

    def _draw(self, line: str) -> None:
        from tqdm import tqdm

        if self._bar is None:
            self._bar = tqdm(total=1, bar_format="{bar:20}  {desc}", leave=False, file=sys.stderr)
        self._bar.n = min(self._share, 1)
        self._bar.set_description_str(line)
