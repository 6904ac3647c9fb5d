"""How thin the walls of a polygon are, judged from its edges alone."""

import math
from itertools import pairwise

import numpy as np

from ....quantities.arrays import Value, largest, smallest
from . import polygon
from .polygon import Corner, Edge

# A wall with a free edge buckles like one that is held at both and this many times as wide.
_FREE_EDGE = math.sqrt(4 / 0.43)
# As shares of an edge: the places at which the wall behind it is measured.
_PROBES = (0.23, 0.52, 0.77)
# As a share of an edge's length, or of the product of two: what is less is round-off.
_ROUND_OFF = 1e-9


def slenderness(rings: list[list[Corner]]) -> Value:
    """Width over thickness of a wall, held at both edges, that buckles as soon as the thinnest one here.

    Each wall has a face that ends in an inner corner, and is taken to be held there. So a convex outline
    gives 0. Any other counts as no stouter than the square box of its area and perimeter, which stands
    for walls that are drawn in many short edges.
    """
    edges = polygon.edges_of(rings)
    ratios: list[Value] = [0.0]
    first = 0
    for ring in rings:
        own = edges[first : first + len(ring)]
        first += len(ring)
        is_inner = [_is_inner_corner(before, after) for before, after in pairwise([own[-1], *own, own[0]])]
        for edge, (at_start, at_end) in zip(own, pairwise(is_inner), strict=True):
            held_edges = at_start + at_end
            if np.any(held_edges):
                factor = np.where(held_edges == 1, _FREE_EDGE, held_edges / 2)
                ratios.append(factor / _thickness_over_length(edge, edges))
    thinnest = largest(ratios)
    as_a_box = polygon.perimeter(edges) ** 2 / (16 * polygon.area(edges))
    return np.where(thinnest > 0, np.maximum(thinnest, as_a_box), thinnest)


def _is_inner_corner(before: Edge, after: Edge) -> Value:
    """1 where the outline turns away from the material, else 0."""
    dz_1, dy_1 = before.z2 - before.z1, before.y2 - before.y1
    dz_2, dy_2 = after.z2 - after.z1, after.y2 - after.y1
    turn = before.sense * (dz_1 * dy_2 - dy_1 * dz_2)
    return (turn < -_ROUND_OFF * np.hypot(dz_1, dy_1) * np.hypot(dz_2, dy_2)) * 1.0


def _thickness_over_length(edge: Edge, edges: list[Edge]) -> Value:
    """The mean distance through the material to the next edge, in lengths of this one."""
    dz, dy = edge.z2 - edge.z1, edge.y2 - edge.y1
    inward = (-edge.sense * dy, edge.sense * dz)
    total: Value = 0.0
    for share in _PROBES:
        start = (edge.z1 + share * dz, edge.y1 + share * dy)
        total = total + smallest([_distance(start, inward, other) for other in edges if other is not edge])
    return total / len(_PROBES)


def _distance(start: Corner, direction: Corner, edge: Edge) -> Value:
    """In multiples of the direction, from the start to an edge. Infinite where it misses that."""
    dz, dy = edge.z2 - edge.z1, edge.y2 - edge.y1
    to_z, to_y = edge.z1 - start[0], edge.y1 - start[1]
    crossing = direction[0] * dy - direction[1] * dz
    distance = np.divide(to_z * dy - to_y * dz, crossing)
    share = np.divide(to_z * direction[1] - to_y * direction[0], crossing)
    hits = (distance > _ROUND_OFF) & (share >= -_ROUND_OFF) & (share <= 1 + _ROUND_OFF)
    return np.where(hits, distance, np.inf)
