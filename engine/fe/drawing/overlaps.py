"""Takes from each edge what another one has already drawn."""

import numpy as np
from shapely import STRtree, box, points

from ...quantities.arrays import Array
from .edges import Edge, places_along

# As a share of a free curve's length: how far apart the points of two copies of it may lie.
_SAME_CURVE = 1e-4

# From and to, as shares of an edge's length.
_Stretch = tuple[float, float]


def _along_line(edge: Edge, other: Edge, gap: float) -> list[_Stretch]:
    start, end = edge.points
    length = np.linalg.norm(end - start)
    x, y = (end - start) / length
    along, across = np.array([[x, y], [-y, x]]) @ (other.points - start).T
    if abs(across).max() > gap:
        return []
    return [(along.min() / length, along.max() / length)]


def _along_arc(edge: Edge, other: Edge, gap: float) -> list[_Stretch]:
    if edge.circle is None or other.circle is None:
        return []
    (centre, sweep), (_, other_sweep) = edge.circle, other.circle
    radius = np.linalg.norm(edge.points[0] - centre)
    if abs(np.linalg.norm(other.points - centre, axis=1) - radius).max() > gap:
        return []
    other_start = other.points[0 if sweep * other_sweep > 0 else -1]
    own_angle, other_angle = np.arctan2(*(np.array([edge.points[0], other_start]) - centre).T[::-1])
    ahead = (np.sign(sweep) * (other_angle - own_angle)) % (2 * np.pi)
    stretches = []
    for start in (ahead, ahead - 2 * np.pi):
        stretches.append((start / abs(sweep), (start + abs(other_sweep)) / abs(sweep)))
    return stretches


def _covered(edge: Edge, other: Edge, gap: float) -> list[_Stretch]:
    """Where the other edge lies on this one. A free curve is covered whole or not at all."""
    if min(len(edge.points), 4) != min(len(other.points), 4):
        return []
    if len(edge.points) == 2:
        return _along_line(edge, other, gap)
    if len(edge.points) == 3:
        return _along_arc(edge, other, gap)
    apart = other.line.distance(points(edge.points)).max()
    return [(0.0, 1.0)] if apart <= max(gap, _SAME_CURVE * edge.line.length) else []


def _uncovered(covered: list[_Stretch], shortest: float) -> list[_Stretch]:
    remaining = []
    reached = 0.0
    for start, end in [*sorted(covered), (1.0, 1.0)]:
        if start - reached > shortest:
            remaining.append((reached, start))
        reached = max(reached, end)
    return remaining


def _part_of(edge: Edge, stretch: _Stretch) -> Edge:
    shares: Array = np.linspace(*stretch, len(edge.points))
    return Edge(places_along(edge.points, shares), edge.entity)


def remainder(edge: Edge, others: list[Edge], gap: float) -> list[Edge]:
    """What the others leave of an edge: the very edge if none of them lies on it."""
    shortest = gap / edge.line.length
    covered = []
    for other in others:
        for start, end in _covered(edge, other, gap):
            start, end = max(start, 0.0), min(end, 1.0)
            if end - start > shortest:
                covered.append((start, end))
        if covered and not _uncovered(covered, shortest):
            return []
    if not covered:
        return [edge]
    return [_part_of(edge, stretch) for stretch in _uncovered(covered, shortest)]


class Neighbours:
    """Finds the few edges that may lie on another."""

    def __init__(self, edges: list[Edge], gap: float) -> None:
        self._edges = edges
        self._gap = gap
        self._tree = STRtree([edge.line for edge in edges])
        self._ends = np.array([edge.points[[0, -1]] for edge in edges]).reshape(-1, 2, 2)

    def _off_course(self, edge: Edge, ends: Array) -> Array:
        """How far places [..., 2] are from the line or the circle that an edge is a stretch of."""
        if edge.circle is not None:
            centre, _ = edge.circle
            return abs(np.linalg.norm(ends - centre, axis=-1) - np.linalg.norm(edge.points[0] - centre))
        if len(edge.points) > 2:
            return np.zeros(ends.shape[:-1])
        x, y = (edge.points[1] - edge.points[0]) / edge.line.length
        return abs((ends - edge.points[0]) @ [-y, x])

    def of(self, edge: Edge, *, before: int | None = None) -> list[Edge]:
        """Among the first so many edges, or among all."""
        low, high = edge.chain.min(axis=0) - self._gap, edge.chain.max(axis=0) + self._gap
        near = np.sort(self._tree.query(box(*low, *high)))
        if before is not None:
            near = near[near < before]
        in_line = self._off_course(edge, self._ends[near]).max(axis=1) <= self._gap
        return [self._edges[index] for index in near[in_line]]
