"""An edge with the entity that it comes from, and its shape as a chain of points. All is in mm."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely import LineString

from ...quantities.arrays import Array
from .ledger import Entity

# In rad: the step along an arc, whose chords then stray from it by a 26,000th of its radius.
_ARC_STEP = np.radians(1)
# As the sine of the angle between an arc's two chords: a flatter one is a line.
_FLAT = 1e-9


def circle_through(points: Array) -> tuple[Array, float] | None:
    """The centre and the signed sweep of an edge that is an arc; None for any other."""
    if len(points) != 3:
        return None
    to_middle, to_end = points[1:] - points[0]
    turn = to_middle[0] * to_end[1] - to_middle[1] * to_end[0]
    if abs(turn) <= _FLAT * np.linalg.norm(to_middle) * np.linalg.norm(to_end):
        return None
    squares = np.array([to_middle @ to_middle, to_end @ to_end])
    centre = points[0] + np.linalg.solve(np.array([to_middle, to_end]), squares / 2)
    start, end = np.arctan2(*(points[[0, -1]] - centre).T[::-1])
    sense = np.sign(turn)
    return centre, float(sense * ((sense * (end - start)) % (2 * np.pi)))


def places_along(points: Array, shares: Array) -> Array:
    """On a line or an arc, at these shares of its length, as [share, 2]."""
    circle = circle_through(points)
    if circle is None:
        return points[0] + np.outer(shares, points[-1] - points[0])
    centre, sweep = circle
    x, y = points[0] - centre
    cosine, sine = np.cos(shares * sweep), np.sin(shares * sweep)
    return centre + np.stack([x * cosine - y * sine, x * sine + y * cosine], axis=-1)


@dataclass(frozen=True, eq=False)
class Edge:
    """`points` are as in a `Loop`."""

    points: Array
    entity: Entity

    def reversed(self) -> "Edge":
        return Edge(self.points[::-1], self.entity)

    @cached_property
    def circle(self) -> tuple[Array, float] | None:
        return circle_through(self.points)

    @cached_property
    def chain(self) -> Array:
        """Points along it, close enough to stand for it."""
        if self.circle is None:
            return self.points
        steps = max(int(np.ceil(abs(self.circle[1]) / _ARC_STEP)), 2)
        between = places_along(self.points, np.arange(1, steps) / steps)
        return np.concatenate([self.points[:1], between, self.points[-1:]])

    @cached_property
    def line(self) -> LineString:
        return LineString(self.chain)


def entities_of(edges: Iterable[Edge]) -> list[Entity]:
    """Each once."""
    return list(dict.fromkeys(edge.entity for edge in edges))
