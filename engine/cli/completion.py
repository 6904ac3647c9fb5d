"""What the shell offers after an option: names from the model that is on the command line."""

import os
import shlex
from collections.abc import Callable, Iterable
from pathlib import Path

from ..errors import InputError
from ..model.model import Model
from ..model.read.loading import load

_MODEL_SUFFIXES = (".yaml", ".yml", ".json")


def _typed_words() -> list[str]:
    """The parser drops all arguments where an option still lacks its value, so ask the shell."""
    line = os.environ.get("COMP_WORDS") or os.environ.get("_TYPER_COMPLETE_ARGS", "")
    try:
        return shlex.split(line)
    except ValueError:
        return line.split()


def _typed_model() -> Model | None:
    """The first model file on the command line, if there is one and it can be read."""
    # The first two words are the program and its command.
    for word in _typed_words()[2:]:
        if word.endswith(_MODEL_SUFFIXES):
            try:
                return load(Path(word).expanduser())
            except InputError:
                return None
    return None


def from_model(names: Callable[[Model], Iterable[str]]) -> Callable[[], list[str]]:
    """Turns a function that lists names of a model into one that Typer can ask for completions."""

    def complete() -> list[str]:
        model = _typed_model()
        if model is None:
            return []
        return [str(name) for name in names(model)]

    return complete


@from_model
def parameters(model: Model) -> Iterable[str]:
    return [f"{name}=" for name in model.parameters.keys]


@from_model
def cases(model: Model) -> Iterable[str]:
    return model.parameters.cases


@from_model
def parts(model: Model) -> Iterable[str]:
    return model.parts


@from_model
def questions(model: Model) -> Iterable[str]:
    return model.questions


@from_model
def results(model: Model) -> Iterable[str]:
    """The checks, and then the outputs."""
    for name, component in model.components.items():
        for rule in component.family.rules:
            yield f"{name}.{rule.id}"
    yield from model.outputs
