"""`presscheck schema`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import unknown
from ..model.read.loading import load_library
from . import options
from .terminal import show_json
from .wildcards import expanded

_KINDS = ("model", "rules")


def _kinds() -> tuple[str, ...]:
    return _KINDS


def schema_command(
    kind: Annotated[str, typer.Argument(metavar="[model|rules]", autocompletion=_kinds)] = "model",
    for_rules: Annotated[bool, typer.Option("--rules", help="The same as 'schema rules'.")] = False,
    files: Annotated[
        list[Path] | None,
        typer.Option("--with", metavar="FILE", help="Add the types of this rule file or model."),
    ] = None,
    lang: options.Language = "en",
) -> None:
    """Print the JSON Schema of model files, or of rule files, for an editor."""
    from ..model.read.json_schema import json_schema

    if kind not in _KINDS:
        raise unknown("choice", kind, _KINDS)
    library = load_library(expanded(files))
    show_json(json_schema(library, lang, for_rules=for_rules or kind == "rules"))
