"""`presscheck serve`."""

import sys
import threading
import webbrowser
from contextlib import suppress
from typing import Annotated

import typer

from . import options
from .terminal import show, words

# TCP numbers its ports with 16 bits.
_HIGHEST_PORT = 65535


def serve_command(
    file: options.ModelFile,
    port: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, max=_HIGHEST_PORT, help="The default is 8765, or any free one."),
    ] = None,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not start a browser.")] = False,
    lang: options.Language = "en",
    style: options.Style = None,
) -> None:
    """Open a live workbench for a model in the browser. Needs the extra 'web'."""
    from ..web.server import serve

    def ready(address: str) -> None:
        show(words("serving", lang, address=address))
        sys.stdout.flush()
        if not no_open:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with suppress(KeyboardInterrupt):
        serve(file, port, lang, style, ready)
