"""`presscheck init`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from ..errors import refusal, unknown
from ..files import write_whole
from ..library.examples import example_names, example_text
from ..library.library import shipped_library
from . import options
from .terminal import show, tell_written, words

STARTER = "starter"
SCHEMA_FILE = "presscheck.schema.json"


def init_command(
    file: Annotated[Path | None, typer.Argument(help="The file to write, or the name of an example.")] = None,
    example: Annotated[
        str | None, typer.Option(metavar="NAME", autocompletion=example_names, help="Copy this example.")
    ] = None,
    listing: Annotated[bool, typer.Option("--list", help="List the examples.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that exists.")] = False,
    lang: options.Language = "en",
) -> None:
    """Write a commented starter model, or a shipped example, and beside it the schema for editors."""
    names = example_names()
    if listing:
        show("\n".join(names))
        return
    if file and not example and not file.suffix and not file.is_dir():
        # A bare word names an example.
        example = str(file)
        file = None
    name = (example or STARTER).removesuffix(".yaml")
    if name not in names:
        raise unknown("example", name, names)
    default_name = f"{name}.yaml" if example else "model.yaml"
    path = _target(file, default_name)
    if path.exists() and not force:
        raise refusal("file_exists", path=path)
    from ..model.read.json_schema import json_schema

    text = f"# yaml-language-server: $schema={SCHEMA_FILE}\n{example_text(name)}"
    write_whole(path, text.encode(), is_model=True)
    schema_path = path.parent / SCHEMA_FILE
    # One that is there may hold the user's own types.
    if force or not schema_path.exists():
        write_whole(schema_path, json.dumps(json_schema(shipped_library(), lang)).encode())
    tell_written(path, lang)
    show(words("next_step", lang, path=path))


def _target(file: Path | None, default_name: str) -> Path:
    """Where the model is written. `file` may be a folder."""
    if file is None:
        return Path(default_name)
    if file.is_dir():
        return file / default_name
    return file
