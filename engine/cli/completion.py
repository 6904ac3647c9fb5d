"""What the shell offers after an option: names from the model that is on the command line."""

import os
import shlex
from collections.abc import Callable, Iterable
from pathlib import Path

from ..errors import InputError
from ..model.model import Model
from ..model.read.loading import load


def _typed_words() -> list[str]:
    """The parser drops all arguments where an option still lacks its value, so ask the shell."""
    line = os.environ.get("COMP_WORDS") or os.environ.get("_TYPER_COMPLETE_ARGS", "")
    try:
        return shlex.split(line)
    except ValueError:
        return line.split()


def from_model(names: Callable[[Model], Iterable[str]]) -> Callable[[], list[str]]:
    def complete() -> list[str]:
        files = (
            Path(word).expanduser()
            for word in _typed_words()[2:]
            if word.endswith((".yaml", ".yml", ".json"))
        )
        try:
            return next((list(map(str, names(load(file)))) for file in files), [])
        except InputError:
            return []

    return complete


parameters = from_model(lambda model: (f"{name}=" for name in model.parameters.keys))
cases = from_model(lambda model: model.parameters.cases)
parts = from_model(lambda model: model.parts)
questions = from_model(lambda model: model.questions)
results = from_model(
    lambda model: [
        *(f"{name}.{rule.id}" for name, each in model.components.items() for rule in each.family.rules),
        *model.outputs,
    ]
)
