"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import Place, Source, Text, located, refusal, unknown
from ..quantities.numbers import refuse_german_thousands
from ..texts import LANGUAGES
from . import completion
from .wildcards import one_file


class Session:
    """Remembers the language, so that an error from any command is put into it."""

    lang = "en"


def _language(value: str) -> str:
    if value.lower() not in LANGUAGES:
        raise unknown("choice", option_text("--lang", value), LANGUAGES)
    Session.lang = value.lower()
    return Session.lang


def _languages() -> tuple[str, ...]:
    return LANGUAGES


def _unit_systems() -> tuple[str, ...]:
    return ("metric", "inch")


ModelFile = Annotated[
    Path, typer.Argument(metavar="MODEL", callback=one_file, help="The model file.", show_default=False)
]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="NAME=VALUE",
        autocompletion=completion.parameters,
        help="Replaces a parameter; NAME@CASE=VALUE does so in one load case.",
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON alone on standard output.")]
NoWaivers = Annotated[bool, typer.Option("--no-waivers", help="Ignore the model's waivers.")]
Strict = Annotated[
    bool, typer.Option("--strict", help="Let an open item stop a pass, as it always does in format 2.")
]
Report = Annotated[
    Path | None, typer.Option("--report", metavar="FILE", help="Write a report: .pdf or .html.")
]
Style = Annotated[Path | None, typer.Option("--style", metavar="FILE", help="A house style for reports.")]
Language = Annotated[
    str,
    typer.Option(
        "--lang",
        metavar="en|de",
        callback=_language,
        is_eager=True,
        autocompletion=_languages,
        help="Language.",
    ),
]
Units = Annotated[
    str | None,
    typer.Option(
        "--units",
        metavar="metric|inch",
        autocompletion=_unit_systems,
        help="Units to show. JSON keeps N and mm.",
    ),
]


def option_text(option: str, text: str) -> Text:
    """A text whose errors name the option that it was typed after."""
    return located(text, Place(Source(option)))


def named_values(option: str, items: list[str] | None) -> dict[str, Text]:
    """By name, the values of an option that is given as NAME=VALUE."""
    found: dict[str, Text] = {}
    for item in items or ():
        name, sign, value = item.partition("=")
        name = name.strip()
        value = value.strip()
        if not sign or not name:
            raise refusal("bad_set", option_text(option, item))
        if name in found:
            raise refusal("set_twice", option_text(option, item), name=name)
        if Session.lang == "de":
            refuse_german_thousands(option_text(option, value))
        found[option_text(option, name)] = option_text(option, value)
    return found
