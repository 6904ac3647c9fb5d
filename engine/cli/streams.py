"""Standard output and standard error, where they may be full, closed or missing."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast


class Stream:
    """Keeps the first error in writing, and drops what follows, so that the files are still written.

    Typer and Rich would answer a closed pipe with status 1, which is a verdict.
    """

    def __init__(self, real: TextIO | None) -> None:
        self._real = real
        self.failure: OSError | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._real, name)

    @property
    def encoding(self) -> str:
        return getattr(self._real, "encoding", None) or "utf-8"

    def isatty(self) -> bool:
        return self._real is not None and self._real.isatty()

    def write(self, text: str) -> int:
        if self._real is None:
            self.failure = OSError(errno.EBADF, os.strerror(errno.EBADF))
        elif self.failure is None:
            with self._noting_failure(self._real):
                self._real.write(text)
        return len(text)

    def flush(self) -> None:
        if self._real is not None and self.failure is None:
            with self._noting_failure(self._real):
                self._real.flush()

    @contextmanager
    def _noting_failure(self, real: TextIO) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = error
            # Or Python's own flush at exit would fail again, and change the status.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), real.fileno())

    @property
    def is_closed_pipe(self) -> bool:
        """Windows reports one as an invalid argument."""
        return self.failure is not None and self.failure.errno in (errno.EPIPE, errno.EINVAL)


@contextmanager
def guarded_streams() -> Iterator[tuple[Stream, Stream]]:
    out, err = Stream(sys.stdout), Stream(sys.stderr)
    with redirect_stdout(cast(TextIO, out)), redirect_stderr(cast(TextIO, err)):
        yield out, err


def output_is_lost() -> bool:
    """Whether standard output has failed, after all that is waiting was sent."""
    sys.stdout.flush()
    return getattr(sys.stdout, "failure", None) is not None
