"""Runs a function in a Python process of its own.

gmsh has one state for a whole process. A second model in a caller's session would take on its options, and
would change the default size of its cells, which no call can set back.
"""

import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ..errors import InputError

T = TypeVar("T")

_START = "import sys; sys.path[:] = sys.argv[2:]; from presscheck.fe.apart import serve; serve(sys.argv[1])"


def serve(file: str) -> None:
    """Replaces the call in a file by its outcome."""
    path = Path(file)
    call = pickle.loads(path.read_bytes())
    try:
        outcome = call()
    except InputError as error:
        outcome = error
    path.write_bytes(pickle.dumps(outcome))


def in_own_process(call: Callable[[], T]) -> T:
    """The call and its result must allow pickling. A refusal is raised here."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "call"
        file.write_bytes(pickle.dumps(call))
        command = [sys.executable, "-c", _START, str(file), *map(str, sys.path)]
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if run.returncode:
            raise RuntimeError(run.stderr.decode(errors="replace"))
        outcome = pickle.loads(file.read_bytes())
    if isinstance(outcome, InputError):
        raise outcome
    return outcome
