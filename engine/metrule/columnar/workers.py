"""Work on several cores. Threads will do, because numpy lets go of the interpreter while it computes."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

import numpy as np

T = TypeVar("T")
R = TypeVar("R")
# More would only wait for the interpreter, each holding a chunk in memory.
_MOST_WORKERS = 4


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def in_order(work: Callable[[T], R], items: Iterable[T], workers: int | None = None) -> Iterator[R]:
    """Like `map`, working only a few items ahead."""
    # Once it has freed this much at one go, glibc keeps a chunk's memory for the next and does not map it afresh.
    np.empty(30 * 2**20, np.uint8)
    count = workers or min(cores(), _MOST_WORKERS)
    if count <= 1:
        yield from map(work, items)
        return
    pool, pending = ThreadPoolExecutor(count), deque[Future[R]]()
    try:
        for item in items:
            pending.append(pool.submit(work, item))
            if len(pending) > 2 * count:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
