"""Scalars that know which characters of their file they were read from."""

from typing import Protocol

from ..errors import Text


class Mark(Protocol):
    """A position as the YAML parser gives it. All three count characters or lines from 0."""

    @property
    def index(self) -> int: ...

    @property
    def line(self) -> int: ...

    @property
    def column(self) -> int: ...


class MarkedText(Text):
    """A scalar with its marks, which take in its quotes, and its anchor or tag."""

    __slots__ = ("end_mark", "start_mark")
    start_mark: Mark
    end_mark: Mark


def marked(text: Text, start_mark: Mark, end_mark: Mark) -> MarkedText:
    result = MarkedText(text)
    result.place = text.place
    result.start_mark = start_mark
    result.end_mark = end_mark
    return result
