"""What follows from the corners of a cross-section: its area, its second moments and its extent.

A polygon is a list of rings, the first of them outside and the others holes. z runs across and y up.
Lengths are in mm. Integrals over the area are sums over the edges, by Green's theorem.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....quantities.arrays import NAN, Array, Flags, Value, largest, smallest

# z and y.
Corner = tuple[Value, Value]

# As a share of the section's reach in y: the width can jump at a corner, so it is taken this far off.
_BESIDE_CORNER = 1e-9
# In multiples of that distance: where the section is narrower it ends in a tip, which carries no shear.
_NARROWEST = 1e3
# As shares of an edge: the places at which to look for a tangle, close to both ends and near the middle.
_PROBES = (0.01, 0.49, 0.99)
# As a share of an edge's length: how far to its side to look, which is well above round-off.
_BESIDE_EDGE = 1e-7
# Below this, log(1 + x) / x is taken from its series, which also holds at zero.
_SERIES_BELOW = 1e-9


class Edge(NamedTuple):
    """From one corner of a ring to the next."""

    z1: Value
    y1: Value
    z2: Value
    y2: Value
    # +1 or -1, so that the area inside counts and a hole does not, whichever way a ring runs.
    sense: Value

    def swapped(self) -> "Edge":
        """With y for z, which turns a measure about the one axis into that about the other."""
        return Edge(self.y1, self.z1, self.y2, self.z2, -self.sense)

    def z_at(self, y: Value) -> Value:
        """Where its line meets a level."""
        rise = self.y2 - self.y1
        return self.z1 + (self.z2 - self.z1) * (y - self.y1) / np.where(rise != 0, rise, 1.0)

    def crossing(self, y: Value) -> Value:
        """+1 where it rises through the level, -1 where it falls."""
        return self.sense * ((self.y2 > y) * 1.0 - (self.y1 > y))


def edges_of(rings: list[list[Corner]]) -> list[Edge]:
    edges = []
    for number, ring in enumerate(rings):
        sides = list(pairwise([*ring, ring[0]]))
        twice_the_area = sum(z1 * y2 - z2 * y1 for (z1, y1), (z2, y2) in sides)
        sense = np.sign(twice_the_area)
        is_hole = number > 0
        if is_hole:
            sense = -sense
        for start, end in sides:
            edges.append(Edge(*start, *end, sense))
    return edges


def _integral(edges: list[Edge], weight: Callable[[Edge], Value]) -> Value:
    """`weight` is half the mean of the integrand over the triangle that an edge forms with the origin."""
    total: Value = 0.0
    for edge in edges:
        twice_the_triangle = edge.sense * (edge.z1 * edge.y2 - edge.z2 * edge.y1)
        total = total + twice_the_triangle * weight(edge)
    return total


def _of_one(_: Edge) -> Value:
    return 0.5


def _of_z(edge: Edge) -> Value:
    return (edge.z1 + edge.z2) / 6


def _of_y(edge: Edge) -> Value:
    return (edge.y1 + edge.y2) / 6


def _of_y_squared(edge: Edge) -> Value:
    return (edge.y1 * edge.y1 + edge.y1 * edge.y2 + edge.y2 * edge.y2) / 12


def _of_y_times_z(edge: Edge) -> Value:
    return (edge.z1 * (2 * edge.y1 + edge.y2) + edge.z2 * (edge.y1 + 2 * edge.y2)) / 24


def area(edges: list[Edge]) -> Value:
    return _integral(edges, _of_one)


def about_centroid(rings: list[list[Corner]]) -> list[list[Corner]]:
    """The same rings, moved so that the centroid is the origin."""
    edges = edges_of(rings)
    whole = area(edges)
    centroid_z = _integral(edges, _of_z) / whole
    centroid_y = _integral(edges, _of_y) / whole
    moved = []
    for ring in rings:
        moved.append([(z - centroid_z, y - centroid_y) for z, y in ring])
    return moved


def second_moment(edges: list[Edge]) -> Value:
    """The integral of y² dA, in mm⁴."""
    return _integral(edges, _of_y_squared)


def product_moment(edges: list[Edge]) -> Value:
    """The integral of y z dA, in mm⁴."""
    return _integral(edges, _of_y_times_z)


def height_above(edges: list[Edge]) -> Value:
    """From y = 0 to the highest corner."""
    return largest([edge.y1 for edge in edges])


def depth_below(edges: list[Edge]) -> Value:
    """From y = 0 to the lowest corner."""
    return -smallest([edge.y1 for edge in edges])


def perimeter(edges: list[Edge]) -> Value:
    """Of all rings, the holes too."""
    return sum(np.hypot(edge.z2 - edge.z1, edge.y2 - edge.y1) for edge in edges)


def shear_area(edges: list[Edge]) -> Value:
    """The least of I b / Q, at the centroid and close above and below each corner, and between corners."""
    step = _BESIDE_CORNER * largest([np.abs(edge.y1) for edge in edges])
    levels = [0 * step]
    for edge in edges:
        levels += [edge.y1 - step, edge.y1 + step, (edge.y1 + edge.y2) / 2]
    y = np.stack(np.broadcast_arrays(*levels))
    b = sum(edge.crossing(y) * edge.z_at(y) for edge in edges)
    Q = _first_moment_above(edges, y)
    return second_moment(edges) / np.where(b > _NARROWEST * step, Q / b, 0.0).max(axis=0)


def _first_moment_above(edges: list[Edge], y: Array) -> Value:
    """The integral of y dA above each level. Simpson's rule is exact for it along an edge."""
    total: Value = 0.0
    for edge in edges:
        start = np.maximum(edge.y1, y)
        end = np.maximum(edge.y2, y)
        middle = (start + end) / 2
        simpson = start * edge.z_at(start) + 4 * middle * edge.z_at(middle) + end * edge.z_at(end)
        total = total + edge.sense * (end - start) * simpson / 6
    return total


def area_over_radius(edges: list[Edge], radius: Value, side: Value) -> Value:
    """The integral of dA / r, where r = radius − side y. Unknown where the section reaches the centre."""
    total: Value = 0.0
    for edge in edges:
        r_start = radius - side * edge.y1
        rise = -side * (edge.y2 - edge.y1)
        run = edge.z2 - edge.z1
        ratio = np.where(r_start > 0, rise / r_start, NAN)
        mean = np.where(abs(ratio) > _SERIES_BELOW, np.log1p(ratio) / ratio, 1 - ratio / 2)
        total = total - side * edge.sense * (run * (1 - mean) + edge.z1 * np.log1p(ratio))
    return total


def is_tangled(edges: list[Edge]) -> Flags:
    """Beside every edge, a sound polygon covers the plane once on one side and not at all on the other."""
    tangled: Flags = np.False_
    for edge in edges:
        dz, dy = edge.z2 - edge.z1, edge.y2 - edge.y1
        has_length = (dz != 0) | (dy != 0)
        inward = _BESIDE_EDGE * edge.sense
        for share in _PROBES:
            z, y = edge.z1 + share * dz, edge.y1 + share * dy
            inside = _cover(edges, z - inward * dy, y + inward * dz)
            outside = _cover(edges, z + inward * dy, y - inward * dz)
            tangled = tangled | (((inside != 1) | (outside != 0)) & has_length)
    return tangled


def _cover(edges: list[Edge], z: Value, y: Value) -> Value:
    """How many times the polygon covers a point."""
    return sum(edge.crossing(y) * (edge.z_at(y) > z) for edge in edges)
