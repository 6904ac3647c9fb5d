"""Has a copy of this process do a share of some work, where that is safe and takes no time to start."""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")


def is_at_hand() -> bool:
    """Only Linux can copy a process safely, and only one without other threads, as the command line is."""
    if sys.platform != "linux":
        return False
    is_alone = threading.active_count() == 1 and os.environ.get("OPENBLAS_NUM_THREADS") == "1"
    return is_alone and len(os.sched_getaffinity(0)) > 1


@contextmanager
def meanwhile(work: Callable[[], T]) -> Iterator[Callable[[], T]]:
    """Starts the work, and gives what waits for its result. If the copy fails, that does the work itself."""
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as answers, os.fdopen(writing, "wb") as to_parent:
        try:
            copy = os.fork()
        except OSError:
            yield work
            return
        if not copy:
            try:
                pickle.dump(work(), to_parent)
                to_parent.flush()
            finally:
                # Whatever went wrong, the first process meets it again and tells it.
                os._exit(0)
        to_parent.close()

        def result() -> T:
            try:
                found: T = pickle.load(answers)
            except (EOFError, pickle.UnpicklingError):
                return work()
            return found

        try:
            yield result
        finally:
            os.kill(copy, signal.SIGKILL)
            os.waitpid(copy, 0)
