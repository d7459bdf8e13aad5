"""A property that is computed once. Before Python 3.12, `cached_property` makes all threads wait on one lock."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class lazy(Generic[T]):
    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute = compute

    def __get__(self, instance: object, owner: type | None = None) -> T:
        found = vars(instance)[self.compute.__name__] = self.compute(instance)
        return found
