"""Starts the command line. The imports take a moment, so Ctrl-C and a lack of memory are met here too."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

# Python's own 700 would have a large model scanned again and again while it is read.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
# As in `cli/endings.py`, which may be what cannot be imported.
_OWN_FAULT = 4
_INTERRUPTED = 130


def _tell(text: str) -> None:
    with suppress(OSError):
        os.write(2, f"{text}\n".encode("ascii", "replace"))


def _tell_fault(cause: str) -> None:
    _tell(f"presscheck cannot go on ({cause}). This says nothing about the design. Is memory short?")


@contextmanager
def _no_foreign_exit() -> Iterator[None]:
    """Gives status 4 where a C library ends the process. OpenBLAS does so with 1 when memory runs out."""
    import ctypes

    libc = ctypes.CDLL(None) if sys.platform == "linux" else None
    if libc is None or not hasattr(libc, "gnu_get_libc_version"):
        yield
        return
    is_running = True

    @ctypes.CFUNCTYPE(None, ctypes.c_void_p)  # type: ignore[untyped-decorator]
    def on_exit(_: object) -> None:
        if is_running:
            _tell_fault("a library has given up")
            os._exit(_OWN_FAULT)

    # The third argument is a key by which the handler is taken off again, before Python shuts down.
    libc["__cxa_atexit"](on_exit, None, on_exit)
    try:
        yield
    finally:
        is_running = False
        libc["__cxa_finalize"](on_exit)


def _run() -> NoReturn:
    # The matrices are small, and starting a pool of threads for them costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.disable()
    from .cli import main as run_command_line

    # What was imported stays for good, so the collector need never look at it.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.enable()
    try:
        run_command_line()
    finally:
        # Nor need it take apart at exit what the system frees at once.
        gc.freeze()


def main() -> None:
    try:
        with _no_foreign_exit():
            _run()
    except KeyboardInterrupt:
        _tell("Interrupted.")
        sys.exit(_INTERRUPTED)
    except Exception as error:
        _tell_fault(f"{error!r:.200}")
        sys.exit(_OWN_FAULT)


if __name__ == "__main__":
    main()
