"""How a command ends when it gives no verdict: with a message, and a status that no verdict has."""

import errno
from collections.abc import Callable
from functools import wraps

from ..errors import InputError, problem, refusal
from ..files import NO_ROOM
from ..texts import Message, Words

BAD_INPUT = 2
# Python's own would be 1, which says that the design fails.
OWN_FAULT = 4
# What shells give for Ctrl-C, and Typer too.
INTERRUPTED = 130
# Characters of an unexpected error that are shown: it may quote a whole array.
_LONGEST_DETAIL = 300


class _Escaped(Exception):
    """Carries its cause past Typer."""


def shielded(command: Callable[..., None]) -> Callable[..., None]:
    """The command, without the errors that Typer would turn into status 1, and without a library's exit."""

    @wraps(command)
    def call(**arguments: object) -> None:
        try:
            command(**arguments)
        except (EOFError, OSError, SystemExit) as error:
            raise _Escaped from error

    return call


def ending_of(error: BaseException) -> tuple[Words, int]:
    """What to say, and the exit status."""
    if isinstance(error, _Escaped) and error.__cause__:
        error = error.__cause__
    if isinstance(error, InputError):
        return error, BAD_INPUT
    if isinstance(error, KeyboardInterrupt):
        return Message("errors.interrupted"), INTERRUPTED
    if isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM):
        return problem("system.out_of_memory"), OWN_FAULT
    if isinstance(error, OSError) and error.errno in NO_ROOM:
        return problem("system.no_room", reason=error), BAD_INPUT
    if isinstance(error, OSError) and error.errno == errno.ENAMETOOLONG:
        return refusal("cannot_write", path=error.filename, reason=error), BAD_INPUT
    return Message("errors.own_fault", detail=repr(error)[:_LONGEST_DETAIL]), OWN_FAULT
