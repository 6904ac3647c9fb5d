"""Solved beams: any formula at a point, and its extremes along the path."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from ....formulas.tree import Call
from ....library.contracts import OF_THE_WHOLE
from ....quantities.arrays import NAN, Value, anywhere, snap, spread, where
from ...element import DISPLACEMENTS
from ...linalg.vectors import Vector, add, scale, taken, to_global, vector_of
from ...solved import BodyLoad, Solved, from_the_machine
from .beam import Beams
from .centre_line import Piece, Station
from .cuts import Cut, Cuts
from .extremes import extreme, place_of_highest
from .peaks import ENDS_AND_MIDDLE
from .segments import NO_FORCES

# The sides of a point, as places on a piece: the start of the one after it, and the end of the one before.
AFTER, BEFORE = 0, -1
# As a share of a value: where the other side's is larger by less, the first is kept.
_ROUND_OFF = 1e-9


class SolvedBeams(Solved[Beams]):
    """Most of its results are those of its `cuts`."""

    RESULTS = from_the_machine("strut_length", "held_ends", *OF_THE_WHOLE)
    AT_POINTS = frozenset(Cut.RESULTS)

    @cached_property
    def cuts(self) -> Cuts:
        return Cuts(self.element, self.values, self.statics)

    def along(self, call: Call) -> Value:
        find = place_of_highest if call.function == "place_of_highest" else extreme
        return find(self.cuts, call)

    def at_point(self, name: str, member: int, point: str) -> Value:
        """Where the value jumps at the point, the side with the larger magnitude."""
        if name in DISPLACEMENTS:
            slot = self.element.geometry.numbering.slots[self.members[member].name, point]
            return self.statics.displacement(slot, DISPLACEMENTS.index(name))
        return self._beside(name, member, point, (AFTER, BEFORE))[0]

    def offer(self, name: str, member: int, point: str, end: int | None) -> Value:
        either = super().offer(name, member, point, end)
        if end is None or self.family.key(name) not in self.family.local:
            return either
        value, exists = self._beside(self.family.key(name), member, point, (end,))
        return where(exists, value, either)

    def _beside(self, name: str, member: int, point: str, ends: tuple[int, ...]) -> tuple[Value, Value]:
        """The largest in magnitude on these sides of a point, and whether the beam has any such side."""
        best: Value = NAN
        exists: Value = False
        for position, each in enumerate(self.members[member].points):
            for end in ends if each == point else ():
                for segment, piece, is_next in self._next_pieces(member, position, end):
                    by_fibre = self.cuts.filled(self.cuts.on(piece, ENDS_AND_MIDDLE).values(name), 3)
                    by_fibre = by_fibre[end, :, segment, member]
                    high, low = by_fibre.max(axis=0), by_fibre.min(axis=0)
                    value = np.where(high >= -low, high, low)
                    is_larger = abs(value) > abs(best) * (1 + _ROUND_OFF)
                    is_better = np.logical_not(exists) | is_larger | np.isnan(value)
                    best, exists = where(is_next & is_better, value, best), exists | is_next
        return np.asarray(best)[()], exists

    def _next_pieces(self, member: int, position: int, end: int) -> Iterator[tuple[int, Piece, Value]]:
        """From a position on the path to one side: segment, piece, and the variants in which it is the first
        there.
        """
        pieces, count = self.element.segments.pieces, len(self.members[member].points) - 1
        if end == AFTER:
            segments = range(position, count)
        else:
            segments, pieces = range(position - 1, -1, -1), pieces[::-1]
        seen: Value = False
        for segment in segments:
            for piece in pieces:
                is_next = piece.real[segment, member] & np.logical_not(seen)
                if anywhere(is_next):
                    yield segment, piece, is_next
                    seen = seen | is_next
                    if np.all(seen):
                        return

    def body_loads(self, member: int) -> Iterator[BodyLoad]:
        """The line load and the weight on each segment, moved to its middle."""
        segments = self.element.segments
        if not segments.is_loaded:
            return
        carried = segments.carried(NO_FORCES, Station(segments.span, segments.middle))
        force = self._snapped(to_global(scale(carried.force, -1.0), segments.axes), self.statics.force_noise)
        moment = self._snapped(
            to_global(scale(carried.moment, -1.0), segments.axes), self.statics.moment_noise
        )
        centre = self._whole(add(segments.start, to_global(segments.middle, segments.axes)))
        for segment, ends in enumerate(pairwise(self.members[member].points)):
            own = [taken(vector, (segment, member)) for vector in (force, moment, centre)]
            yield BodyLoad(f"q_{ends[0]}–{ends[1]}", own[0], own[1], own[2], ends)

    def _whole(self, vector: Vector) -> Vector:
        return vector_of([spread(value, self.element.segments.shape, self.axes) for value in vector])

    def _snapped(self, vector: Vector, noise: Value) -> Vector:
        return vector_of([snap(value, noise) for value in self._whole(vector)])

    def loaded(self) -> Value:
        carrying = (self.forces != 0).reshape(-1, len(self.members), *self.forces.shape[1:]).any(axis=0)
        at_start, rate = self.element.segments.line
        for value in (*at_start, *rate):
            carrying = carrying | (self.cuts.filled(value, 1) != 0).any(axis=(0, 1, 2))
        return carrying
