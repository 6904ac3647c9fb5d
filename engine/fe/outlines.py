"""Closed outlines in the plane, in mm: of polygons, and of the strips that a flat beam is made of."""

from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from ..quantities.arrays import Array

# Its edges in turn, each [point, 2]. Two points are a line, three an arc through them, and more a spline.
Loop: TypeAlias = list[Array]
# An outline, then its cut-outs.
Face: TypeAlias = list[Loop]

# As a share of a strip's size: a shorter edge is too short to mesh, and is left out.
_SHORTEST_EDGE = 1e-6
# The least value for 1 + cos of a corner's angle, lest a hairpin's mitre grow without bound.
_SHARPEST_MITRE = 0.1


class Disc(NamedTuple):
    """A hole, or the round lug about one."""

    centre: Array
    radius: float


class Strip(NamedTuple):
    """A piece of a beam. Its centre line and its edges are each [3, 2]: start, middle and end.

    The strips of one path have their `top` on the same side of it.
    """

    segment: int
    centre: Array
    top: Array
    bottom: Array
    is_bend: bool


def _line(start: Array, end: Array) -> Array:
    return np.array([start, end])


def polygon(corners: list[Array]) -> Loop:
    """A corner that is given twice counts once."""
    edges = []
    for start, end in pairwise([*corners, corners[0]]):
        if np.any(start != end):
            edges.append(_line(start, end))
    return edges


def faces_along(strips: list[Strip], *, is_closed: bool) -> list[Face]:
    """One for each strip of a path, and one for each sharp corner between two."""
    faces = [[_outline(strip)] for strip in strips]
    corners = list(pairwise(strips))
    if is_closed and strips:
        corners.append((strips[-1], strips[0]))
    for before, after in corners:
        wedge = _mitre(before, after)
        if wedge is not None:
            faces.append([wedge])
    return faces


def _outline(strip: Strip) -> Loop:
    ahead = strip.centre[-1] - strip.centre[0]

    def advance(edge: Array) -> float:
        return (edge[-1] - edge[0]) @ ahead

    edges = [strip.top, strip.bottom]
    if not strip.is_bend:
        edges = [strip.top[::2], strip.bottom[::2]]
    inner, outer = sorted(edges, key=advance)
    short, long = advance(inner), advance(outer)
    if short > _SHORTEST_EDGE * long:
        return [outer, _line(outer[-1], inner[-1]), inner[::-1], _line(inner[0], outer[0])]
    # Too tight for an inner radius: a sector about the centre of curvature, and a sharp corner.
    centre = outer[0] + (inner[0] - outer[0]) * long / (long - short)
    return [outer, _line(outer[-1], centre), _line(centre, outer[0])]


def _mitre(before: Strip, after: Strip) -> Loop | None:
    """The wedge that fills the outside of a corner, if the corner is sharp."""
    corner = before.centre[-1]
    ahead = after.centre[1] - after.centre[0]
    to_top = before.top[-1] - corner
    to_bottom = before.bottom[-1] - corner
    # The outer edge is the one that ends further back from where the path goes on.
    if to_bottom @ ahead < to_top @ ahead:
        first, second = to_bottom, after.bottom[0] - corner
    else:
        first, second = to_top, after.top[0] - corner
    if np.linalg.norm(first - second) < _SHORTEST_EDGE * np.linalg.norm(first):
        return None
    cosine = first @ second / (first @ first)
    tip = (first + second) / max(1 + cosine, _SHARPEST_MITRE)
    return polygon([corner, corner + first, corner + tip, corner + second])
