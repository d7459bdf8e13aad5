"""Bounds on proofs."""

from __future__ import annotations

import time


class Deadline:
    def __init__(self, seconds: float) -> None:
        self.end = time.monotonic() + seconds
