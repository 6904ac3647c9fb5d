"""The command line.

Takes arguments. Gives text or JSON, files, and an exit status. Bad input ends in a message and status 2,
never in a traceback.
"""

import io
import os
import sys
from typing import Annotated

import typer

from ..errors import InputError
from ..files import sparing_inputs
from ..texts import Message, say
from ..version import VERSION
from . import certificates, studies, tracing
from .check import BAD_INPUT, check_command
from .init import init_command
from .options import Session
from .rules import rules_command
from .schema import schema_command
from .serve import serve_command
from .terminal import tell

# The exit status for a fault of the program itself. Python's own would be 1, which is a verdict.
_OWN_FAULT = 4
# The exit status that shells give for Ctrl-C, and Typer too.
_INTERRUPTED = 130
# Characters of an unexpected error that are shown: it may quote a whole array.
_LONGEST_DETAIL = 300

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("check")(check_command)
app.command("size")(studies.size_command)
app.command("compare")(studies.compare_command)
app.command("sweep")(studies.sweep_command)
app.command("optimize")(studies.optimize_command)
app.command("tolerances")(studies.tolerances_command)
app.command("fe")(studies.fe_command)
app.command("serve")(serve_command)
app.command("explain")(tracing.explain_command)
app.command("graph")(tracing.graph_command)
app.command("certify")(certificates.certify_command)
app.command("sign")(certificates.sign_command)
app.command("verify")(certificates.verify_command)
app.command("init")(init_command)
app.command("rules")(rules_command)
app.command("schema")(schema_command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"presscheck {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Rule-based design checks for presses and machine assemblies."""


def run(arguments: list[str]) -> int:
    """Carries out one command, and returns its exit status."""
    Session.lang = "en"
    try:
        with sparing_inputs():
            app(arguments, prog_name="presscheck")
    except InputError as error:
        tell(error.render(Session.lang))
        return BAD_INPUT
    except Exception as error:
        detail = repr(error)[:_LONGEST_DETAIL]
        tell(say(Message("errors.own_fault", detail=detail), Session.lang))
        return _OWN_FAULT
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except SystemExit as stop:
        status = int(stop.code or 0)
    if status == _INTERRUPTED:
        tell(say(Message("errors.interrupted"), Session.lang))
    return status


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    status = run(sys.argv[1:])
    try:
        sys.stdout.flush()
    except BrokenPipeError:
        # Or Python's own flush at exit would meet the closed pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)
