"""Progress on standard error: one line that is rewritten on a terminal, and a line now and then in a log."""

from __future__ import annotations

import sys
from time import monotonic

from metrule.base.text_table import width
from metrule.base.wording import Lang, say

# The seconds before the first report and between reports.
_ON_TERMINAL, _IN_LOG = (0.5, 0.1), (10.0, 10.0)


class Progress:
    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self.on_terminal = sys.stderr.isatty()
        delay, self._interval = _ON_TERMINAL if self.on_terminal else _IN_LOG
        self._due = monotonic() + delay
        self._share, self._records, self._shown = 0.0, 0, 0

    def read(self, share: float) -> None:
        self._share = share
        self._report()

    def judged(self, records: int) -> None:
        self._records += records
        self._report()

    def clear(self) -> None:
        """Call it before anything else is printed."""
        if self._shown:
            print("\r" + " " * self._shown + "\r", end="", file=sys.stderr, flush=True)
            self._shown = 0

    def _report(self) -> None:
        if (now := monotonic()) < self._due:
            return
        self._due = now + self._interval
        parts = [say("batch.progress-read", share=int(100 * self._share))] if self._share else []
        parts += [say("batch.judged", count=self._records)] if self._records else []
        if line := "  ".join(part(self.lang) for part in parts):
            self.clear()
            print(line, end="" if self.on_terminal else "\n", file=sys.stderr, flush=True)
            self._shown = width(line) if self.on_terminal else 0
