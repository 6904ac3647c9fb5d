"""A strut made of several parts, joined rigidly end to end in one line, buckles as a whole."""

from collections import defaultdict
from itertools import pairwise, permutations
from typing import NamedTuple

import numpy as np

from ...model.model import GROUND, Component, Model
from ...quantities.arrays import Flags, Value, where
from ..linalg.vectors import Vector, dot, norm, sub
from ..numbering import Geometry

# The two ends of a part, as places among its points or its segments.
FIRST, LAST = 0, -1
# The cosine of the largest kink that still counts as one line.
_IN_LINE = 0.95


class End(NamedTuple):
    """One end of a part. `side` is `FIRST` or `LAST`."""

    part: str
    side: int

    def opposite(self) -> "End":
        if self.side == FIRST:
            return End(self.part, LAST)
        return End(self.part, FIRST)


class Beyond(NamedTuple):
    """How far the line goes on after an end of a part, in mm, and 1 if it then ends in a pin, else 0."""

    length: Value
    pinned: Value


class _Sequel(NamedTuple):
    """A part that carries on from an end: its far end, and the variants in which the two are in line."""

    far_end: End
    in_line: Flags


class Splices:
    """Which parts of a machine carry on from which."""

    def __init__(self, model: Model, geometry: Geometry) -> None:
        self.model = model
        self.geometry = geometry
        self._sequels: dict[End, list[_Sequel]] = defaultdict(list)
        self._found: dict[End, Beyond] = {}
        for joint in model.joints.values():
            is_rigid = len(joint.holds) == len(geometry.numbering.directions)
            if is_rigid and GROUND not in joint.between:
                self._add_sequels(joint)

    def _add_sequels(self, joint: Component) -> None:
        for own, other in permutations(self._ends_at(joint), 2):
            into_own, into_other = self._inward(own), self._inward(other)
            in_line = dot(into_own, into_other) < -_IN_LINE * norm(into_own) * norm(into_other)
            if np.any(in_line):
                self._sequels[own].append(_Sequel(other.opposite(), in_line))

    def _ends_at(self, joint: Component) -> list[End]:
        """The ends of its parts that lie in a joint. A closed ring has none."""
        ends = []
        for part in joint.between:
            points = self.model.parts[part].points
            if points[FIRST] == points[LAST]:
                continue
            for side in (FIRST, LAST):
                if points[side] == joint.points[0]:
                    ends.append(End(part, side))
        return ends

    def _inward(self, end: End) -> Vector:
        """From an end to the next point of its part."""
        points = self.model.parts[end.part].points
        neighbour = points[1] if end.side == FIRST else points[-2]
        return sub(self.geometry.place(end.part, neighbour), self.geometry.place(end.part, points[end.side]))

    def _length(self, part: str) -> Value:
        total: Value = 0.0
        for start, end in pairwise(self.model.parts[part].points):
            total = total + norm(sub(self.geometry.place(part, start), self.geometry.place(part, end)))
        return total

    def _is_pinned(self, end: End) -> bool:
        """Whether a joint there holds no rotation, and leaves at most one shift free."""
        point = self.model.parts[end.part].points[end.side]
        fewest_shifts = 2 if self.model.spatial else 1
        for joint in self.model.joints_of[end.part]:
            holds_shifts_alone = set(joint.holds) <= {"x", "y", "z"}
            if joint.points[0] == point and holds_shifts_alone and len(joint.holds) >= fewest_shifts:
                return True
        return False

    def is_spliced(self, part: str) -> bool:
        return End(part, FIRST) in self._sequels or End(part, LAST) in self._sequels

    def beyond(self, start: End) -> Beyond:
        """Without recursion, for a chain may have thousands of parts. A ring is followed once round."""
        pending = [start]
        begun: set[End] = set()
        while pending:
            end = pending[-1]
            if end in self._found:
                pending.pop()
            elif end in begun:
                self._found[end] = self._longest_sequel(end)
            else:
                begun.add(end)
                for sequel in self._sequels.get(end, ()):
                    if sequel.far_end not in begun:
                        pending.append(sequel.far_end)
        return self._found[start]

    def _longest_sequel(self, end: End) -> Beyond:
        """What lies beyond the far ends must have been found, except where a ring closes."""
        longest = Beyond(0.0, float(self._is_pinned(end)))
        for far_end, in_line in self._sequels.get(end, ()):
            rest = self._found.get(far_end, Beyond(0.0, 0.0))
            length = self._length(far_end.part) + rest.length
            is_longer = in_line & (length > longest.length)
            longest = Beyond(
                length=where(is_longer, length, longest.length),
                pinned=where(is_longer, rest.pinned, longest.pinned),
            )
        return longest
