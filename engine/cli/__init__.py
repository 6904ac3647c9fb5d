"""The command line.

Takes arguments. Gives text or JSON, files, and an exit status. Whatever goes wrong ends in a message and
a status that no verdict has, never in a traceback.
"""

import gc
import io
import sys
from collections.abc import Callable
from typing import Annotated, NoReturn

import typer

from ..errors import problem
from ..files import sparing_inputs
from ..texts import say
from ..version import VERSION
from . import certificates, studies, tracing
from .check import check_command
from .code_pages import RESPELL
from .endings import BAD_INPUT, INTERRUPTED, OWN_FAULT, ending_of, shielded
from .init import init_command
from .options import Session
from .rules import rules_command
from .schema import schema_command
from .serve import serve_command
from .streams import guarded_streams
from .terminal import tell

app = typer.Typer(
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "check": check_command,
    "size": studies.size_command,
    "compare": studies.compare_command,
    "sweep": studies.sweep_command,
    "optimize": studies.optimize_command,
    "tolerances": studies.tolerances_command,
    "fe": studies.fe_command,
    "serve": serve_command,
    "explain": tracing.explain_command,
    "graph": tracing.graph_command,
    "certify": certificates.certify_command,
    "sign": certificates.sign_command,
    "verify": certificates.verify_command,
    "init": init_command,
    "rules": rules_command,
    "schema": schema_command,
}
for _name, _command in _COMMANDS.items():
    app.command(_name)(shielded(_command))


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


def _carry_out(arguments: list[str]) -> int:
    try:
        with sparing_inputs():
            app(arguments, prog_name="presscheck")
        return 0
    except SystemExit as stop:
        if stop.code != INTERRUPTED:
            return int(stop.code or 0)
        words, status = ending_of(KeyboardInterrupt())
    except BaseException as error:
        # Not Exception alone: the panic of a library that is written in Rust is none.
        words, status = ending_of(error)
    if status == OWN_FAULT:
        # Frees what the failed command held, in case it was memory that ran out.
        gc.collect()
    tell(say(words, Session.lang))
    return status


def run(arguments: list[str]) -> int:
    """Carries out one command, and returns its exit status."""
    Session.lang = "en"
    with guarded_streams() as (out, err):
        status = _carry_out(arguments)
        out.flush()
        # Whoever closed a pipe knows of it.
        if out.failure and not out.is_closed_pipe:
            tell(problem("system.lost_output", reason=out.failure).render(Session.lang))
        err.flush()
    if (out.failure or err.failure) and status not in (OWN_FAULT, INTERRUPTED):
        return BAD_INPUT
    return status


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=RESPELL)
    # A library's half-written file fails again when it is collected, and that would print a traceback.
    sys.unraisablehook = lambda _: None
    sys.exit(run(sys.argv[1:]))
