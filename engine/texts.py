"""Texts that are put into English or German only when they are shown."""

import errno
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Protocol

import yaml

LANGUAGES = ("en", "de")
YamlLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Renderable(Protocol):
    """Anything that can put itself into a language."""

    def render(self, lang: str) -> str: ...


Words = str | Renderable


def shipped(folder: str) -> Traversable:
    """A data folder of the package: `rules`, `components`, `reports` or `examples`."""
    return files(f"presscheck.{folder}")


@cache
def catalogue(topic: str) -> dict[str, dict[str, str]]:
    """The texts of one topic, by name and then by language."""
    text = (shipped("reports") / "texts" / f"{topic}.yaml").read_text(encoding="utf-8")
    entries: dict[str, dict[str, str]] = yaml.load(text, YamlLoader)
    return entries


def say(words: object, lang: str) -> str:
    """Anything as text in a language. The items of a list are joined by commas."""
    if isinstance(words, list | tuple):
        return ", ".join(say(item, lang) for item in words)
    render = getattr(words, "render", None)
    if render:
        return str(render(lang))
    return str(words)


class Message:
    """An entry `topic.name` of the shipped texts, with the values for its placeholders."""

    __slots__ = ("arguments", "key")

    def __init__(self, key: str, /, **arguments: object) -> None:
        self.key = key
        self.arguments = arguments
        for name, value in arguments.items():
            if isinstance(value, Exception):
                self.arguments[name] = _in_our_words(value)

    def render(self, lang: str) -> str:
        topic, name = self.key.split(".", 1)
        values = {key: say(value, lang) for key, value in self.arguments.items()}
        return catalogue(topic)[name][lang].format(**values)

    def __str__(self) -> str:
        return self.render("en")

    def __repr__(self) -> str:
        return f"Message({self.key!r})"


def _in_our_words(error: Exception) -> object:
    """What a message says in place of a caught error, whose text is written for programmers."""
    if isinstance(error, MemoryError):
        # It says nothing of the input that was being read.
        raise error
    if hasattr(error, "render"):
        return error
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    if isinstance(error, OSError) and error.errno and error.strerror:
        name = errno.errorcode.get(error.errno)
        return Message(f"system.{name}") if name in catalogue("system") else error.strerror
    return Message("system.malformed")


@dataclass(frozen=True)
class Translated:
    """A text from a model or rule file, in both languages."""

    en: str
    de: str

    def render(self, lang: str) -> str:
        return self.de if lang == "de" else self.en

    def __str__(self) -> str:
        return self.en


def some(names: list[str], most: int = 12, comma: str = ", ") -> str:
    """A list of names, cut short where it would fill the page."""
    shown = comma.join(names[:most])
    if len(names) > most:
        return f"{shown}{comma}… (+{len(names) - most})"
    return shown
