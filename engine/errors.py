"""The one error family: where the fault is, what was found, and what to write instead."""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from types import TracebackType
from typing import NamedTuple

from .texts import Message, say

# Nobody reads more errors than this, or a longer quotation.
MOST_PROBLEMS = 200
_LONGEST_QUOTE = 200
# Comparing names is slow, so their number and their length are limited.
_MOST_CANDIDATES = 500
_LONGEST_COMPARED = 100
# A name that shares less than half with what was typed is no likely slip.
_LEAST_LIKENESS = 0.5
# As many choices as fit a line or two of advice.
_MOST_CHOICES = 20


@dataclass(frozen=True)
class Source:
    """A file, or a command-line option, that text came from."""

    name: str
    lines: Sequence[str] = field(default=(), repr=False, compare=False)


class Place(NamedTuple):
    """A line of a source, counted from 1. Line 0 stands for the source as a whole."""

    source: Source
    line: int = 0


class Text(str):
    """A scalar exactly as typed, which remembers its place."""

    __slots__ = ("place",)
    place: Place


def located(text: str, place: Place) -> Text:
    result = Text(text)
    result.place = place
    return result


def _quote(text: str) -> str:
    """The text as it can be shown on one line."""
    visible = "".join(sign if sign.isprintable() else " " for sign in text[:_LONGEST_QUOTE])
    if len(text) > _LONGEST_QUOTE:
        return visible + "…"
    return visible


@dataclass(frozen=True)
class Problem:
    """One error or warning."""

    message: Message
    place: Place | None = None
    typed: str = ""

    @property
    def file(self) -> str | None:
        if self.place is None:
            return None
        return self.place.source.name

    @property
    def line(self) -> int | None:
        if self.place is None or self.place.line == 0:
            return None
        return self.place.line

    def summary(self, lang: str = "en") -> str:
        """Cause and remedy in one line."""
        return self.message.render(lang).replace(" // ", " ")

    def to_dict(self, lang: str = "en") -> dict[str, object]:
        """As JSON has a warning."""
        return {"file": self.file, "line": self.line, "text": self.summary(lang)}

    def render(self, lang: str = "en") -> str:
        """Place and cause, the line of the file, what was typed, and the remedy, each on a line."""
        if self.place is None:
            return self.summary(lang)
        source, line = self.place
        cause, _, remedy = self.message.render(lang).partition(" // ")
        where = f"{source.name}:{line}" if line else source.name
        rows = [f"{where}: {cause}"]
        if 0 < line <= len(source.lines):
            shown = source.lines[line - 1].strip()
            if shown:
                rows.append(f"  {line:>4} | {_quote(shown)}")
        if self.typed:
            rows.append(f"  {say(Message('errors.found'), lang)} {_quote(self.typed)}")
        if remedy:
            rows.append(f"  {say(Message('errors.remedy'), lang)} {remedy}")
        return "\n".join(rows)


class InputError(Exception):
    """Input that presscheck cannot use. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def render(self, lang: str = "en") -> str:
        return "\n\n".join(problem.render(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.render()


def combined(errors: Iterable[InputError]) -> InputError:
    """One error with the problems of all."""
    problems: list[Problem] = []
    for error in errors:
        problems += error.problems
    return InputError(problems)


def problem(key: str, at: object = None, /, **arguments: object) -> Problem:
    """`at` is a Place, or anything that has one. Text is also quoted as typed."""
    for name, value in arguments.items():
        if isinstance(value, Text):
            arguments[name] = _quote(value)
    message = Message(key, **arguments)
    if isinstance(at, Place):
        return Problem(message, at)
    typed = str(at) if isinstance(at, Text) else ""
    return Problem(message, getattr(at, "place", None), typed)


def refusal(key: str, at: object = None, /, **arguments: object) -> InputError:
    """An error with the one problem `errors.key` of the shipped texts."""
    return InputError([problem(f"errors.{key}", at, **arguments)])


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that was most likely meant, if any is alike."""
    candidates = [other for other in known if other != name]
    if len(candidates) > _MOST_CANDIDATES:
        alike = [other for other in candidates if _share_stem_or_ending(name, other)]
        candidates = alike[:_MOST_CANDIDATES]
    by_folded = {other.casefold(): other for other in candidates}
    folded = name.casefold()[:_LONGEST_COMPARED]
    matches = difflib.get_close_matches(folded, by_folded, n=3, cutoff=_LEAST_LIKENESS)
    if not matches:
        return None
    for match in matches:
        # Swapped letters are the likeliest slip.
        if sorted(match) == sorted(folded):
            return by_folded[match]
    return by_folded[matches[0]]


def _share_stem_or_ending(name: str, other: str) -> bool:
    return other[-2:] == name[-2:] or other[:-2] == name[:-2]


def unknown(what: str, name: str, known: Iterable[str], at: object = None) -> InputError:
    """A name that does not exist, with the nearest match or else the choices."""
    advice = _advice(name, list(known))
    kind = Message(f"errors.what_{what}")
    return refusal("unknown", at or name, what=kind, name=_quote(name), advice=advice)


def _advice(name: str, choices: list[str]) -> Message:
    match = nearest(name, choices)
    if match:
        return Message("errors.did_you_mean", name=match)
    if not choices:
        return Message("errors.none_defined")
    names = ", ".join(choices[:_MOST_CHOICES])
    if len(choices) > _MOST_CHOICES:
        names += ", …"
    return Message("errors.choices", names=names)


def _file_and_line(found: Problem) -> tuple[str, int]:
    if found.place is None:
        return "", 0
    return found.place.source.name, found.place.line


class FinalError(InputError):
    """Ends the reading at once: the list of errors is too long to be of use, or the model too large."""


class Problems:
    """Collects errors so that one run reports them all. `with problems:` catches and goes on."""

    def __init__(self) -> None:
        self.errors: dict[str, Problem] = {}
        self.warnings: list[Problem] = []

    def add(self, error: InputError) -> None:
        for found in error.problems:
            self.errors.setdefault(found.render(), found)
        if len(self.errors) > MOST_PROBLEMS:
            raise FinalError([*self._in_order(), problem("errors.too_many", most=MOST_PROBLEMS)])

    def warn(self, key: str, at: object = None, /, **arguments: object) -> None:
        self.warnings.append(problem(f"notes.{key}", at, **arguments))

    def raise_any(self) -> None:
        if self.errors:
            raise InputError(self._in_order())

    def _in_order(self) -> list[Problem]:
        return sorted(self.errors.values(), key=_file_and_line)

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if not isinstance(error, InputError) or isinstance(error, FinalError):
            return False
        self.add(error)
        return True
