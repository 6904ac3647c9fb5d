"""Has Python's cycle collector run where it frees much, and not while a large structure is being built."""

import gc
import weakref
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused_collection() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class Cycles:
    """Structures that refer to themselves and hold arrays. The collector counts objects, not their size."""

    def __init__(self) -> None:
        # By the `id` of each that has not been freed.
        self._sizes: dict[int, float] = {}

    def add(self, structure: object, size: float) -> None:
        self._sizes[id(structure)] = size
        weakref.finalize(structure, self._sizes.pop, id(structure))

    def free_beyond(self, size: float) -> None:
        """Collects if they are larger in all. Young objects go first, for they are few."""
        for generation in range(len(gc.get_count())):
            if sum(self._sizes.copy().values()) > size:
                gc.collect(generation)
