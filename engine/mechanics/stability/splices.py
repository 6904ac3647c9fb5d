"""A strut made of several parts, joined rigidly end to end in one line, buckles as a whole."""

from collections import defaultdict
from itertools import pairwise, permutations
from typing import NamedTuple

import numpy as np

from ...model.model import GROUND, Model
from ...quantities.arrays import Value, where
from ..linalg.vectors import Vector, dot, norm, sub
from ..numbering import Geometry

# A part, and 0 or -1 for its first or last point.
End = tuple[str, int]
# The cosine of the largest kink that still counts as one line.
_IN_LINE = 0.95


class Beyond(NamedTuple):
    """How far the line goes on after an end of a part, and whether it then ends in a pin."""

    length: Value
    pinned: Value


class Splices:
    def __init__(self, model: Model, geometry: Geometry) -> None:
        self.model, self.geometry = model, geometry
        # By end: the far ends of the parts that carry on from it, and the variants in which they do.
        self._next: dict[End, list[tuple[End, Value]]] = defaultdict(list)
        self._found: dict[End, Beyond] = {}
        for joint in model.joints.values():
            if len(joint.holds) == len(geometry.numbering.directions) and GROUND not in joint.between:
                ends = [end for part in joint.between for end in self._ends_at(part, joint.points[0])]
                for own, other in permutations(ends, 2):
                    one, two = self._inward(own), self._inward(other)
                    if np.any(in_line := dot(one, two) < -_IN_LINE * norm(one) * norm(two)):
                        self._next[own].append(((other[0], -1 - other[1]), in_line))

    def _ends_at(self, part: str, point: str) -> list[End]:
        points = self.model.parts[part].points
        return [(part, k) for k in (0, -1) if points[k] == point and points[0] != points[-1]]

    def _inward(self, end: End) -> Vector:
        part, points = end[0], self.model.parts[end[0]].points
        return sub(
            self.geometry.place(part, points[-2 if end[1] else 1]), self.geometry.place(part, points[end[1]])
        )

    def _length(self, part: str) -> Value:
        return sum(
            norm(sub(self.geometry.place(part, a), self.geometry.place(part, b)))
            for a, b in pairwise(self.model.parts[part].points)
        )

    def _is_pinned(self, end: End) -> bool:
        point = self.model.parts[end[0]].points[end[1]]
        return any(
            joint.points[0] == point
            and set(joint.holds) <= set("xyz")
            and len(joint.holds) > self.model.spatial
            for joint in self.model.joints_of[end[0]]
        )

    def is_spliced(self, part: str) -> bool:
        return (part, 0) in self._next or (part, -1) in self._next

    def beyond(self, start: End) -> Beyond:
        """Without recursion, for a chain may have thousands of parts. A ring is followed once round."""
        pending, begun = [start], set()
        while pending:
            end = pending[-1]
            ahead = self._next.get(end, ())
            if end not in begun and end not in self._found:
                begun.add(end)
                pending += [far for far, _ in ahead if far not in begun]
                continue
            if pending.pop() not in self._found:
                found = Beyond(0.0, self._is_pinned(end))
                for far, in_line in ahead:
                    rest = self._found.get(far, Beyond(0.0, False))
                    length = self._length(far[0]) + rest.length
                    longer = in_line & (length > found.length)
                    found = Beyond(
                        where(longer, length, found.length), where(longer, rest.pinned, found.pinned)
                    )
                self._found[end] = found
        return self._found[start]
