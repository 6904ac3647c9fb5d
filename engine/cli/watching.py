"""Runs a job again whenever one of the files that it read has changed."""

import time
from collections.abc import Callable
from pathlib import Path

import typer

from ..files import recording_reads, stamp_of
from .endings import BAD_INPUT
from .streams import output_is_lost

# Soon enough to feel immediate after saving, and seldom enough to cost nothing.
_SECONDS_BETWEEN_LOOKS = 0.2


def _run_and_stamp(job: Callable[[], object]) -> dict[Path, object]:
    """Runs the job, and returns the stamp that each file had when the job first read it."""
    stamps: dict[Path, object] = {}

    def note(path: Path) -> None:
        stamps.setdefault(path, stamp_of(path))

    with recording_reads(note):
        job()
    return stamps


def watch(job: Callable[[], object], waiting: Callable[[], object]) -> None:
    """Until Ctrl-C, or until nothing can be shown. `waiting` is called after each run."""
    while True:
        stamps = _run_and_stamp(job)
        if output_is_lost():
            raise typer.Exit(BAD_INPUT)
        waiting()
        while all(stamp_of(path) == stamp for path, stamp in stamps.items()):
            time.sleep(_SECONDS_BETWEEN_LOOKS)
