"""A table whose entries are made when they are first used, so that a run reads only what it needs."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")


class Deferred(Mapping[str, T]):
    """Each entry is made at most once, and shared with all copies of the table."""

    def __init__(self, makers: dict[str, Callable[[], T]] | None = None) -> None:
        self._makers: dict[str, Any] = makers or {}

    def add(self, name: str, make: Callable[[], T], *, now: bool) -> None:
        """What a user wrote is made `now`, so that its errors are found."""
        once = cache(make)
        if now:
            once()
        self._makers[str(name)] = once

    def is_made(self, name: str) -> bool:
        return bool(self._makers[name].cache_info().currsize)

    def copy(self) -> "Deferred[T]":
        return Deferred(dict(self._makers))

    def __getitem__(self, name: str) -> T:
        made: T = self._makers[name]()
        return made

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)
