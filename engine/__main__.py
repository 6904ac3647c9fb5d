"""Starts the command line. Ctrl-C is caught here too, because the imports take a moment."""

import gc
import os
import sys

# Python's own 700 would have a large model scanned again and again while it is read.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main() -> None:
    # The matrices are small, and starting a pool of threads for them costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.disable()
    try:
        from .cli import main as run_command_line
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        sys.exit(130)
    # What was imported stays for good, so the collector need never look at it.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.enable()
    try:
        run_command_line()
    finally:
        # Nor need it take apart at exit what the system frees at once.
        gc.freeze()


if __name__ == "__main__":
    main()
