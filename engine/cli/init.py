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
        file, example = None, str(file)
    name = (example or STARTER).removesuffix(".yaml")
    if name not in names:
        raise unknown("example", name, names)
    path = Path(f"{name}.yaml" if example else "model.yaml")
    path = path if file is None else file / path if file.is_dir() else file
    if path.exists() and not force:
        raise refusal("file_exists", path=path)
    from ..model.read.json_schema import json_schema

    text = f"# yaml-language-server: $schema={SCHEMA_FILE}\n{example_text(name)}"
    write_whole(path, text.encode(), is_model=True)
    # One that is there may hold the user's own types.
    if force or not (path.parent / SCHEMA_FILE).exists():
        write_whole(path.parent / SCHEMA_FILE, json.dumps(json_schema(shipped_library(), lang)).encode())
    tell_written(path, lang)
    show(words("next_step", lang, path=path))
