"""Ellipses and splines as edges of points, each [point, 3] in the drawing's units."""

from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf.math import BSpline
from ezdxf.path import make_path
from scipy.interpolate import CubicSpline

from ...quantities.arrays import Array

# A free curve becomes points: at most this far from it in the drawing's units, and at least so many pieces.
_LARGEST_SAG = 0.01
_FEWEST_PIECES = 8
# As a share of its size, which keeps a huge curve from becoming millions of points.
_LEAST_SAG = 1e-6
# In rad: a spline that turns by more in one point has a corner there.
_KINK = np.radians(1)
# As a share of its length: a stretch of a spline that strays less from its chord is a line.
_STRAIGHT = 1e-9


def halves(points: Array) -> list[Array]:
    """A curve as two edges, because one edge cannot end where it starts."""
    middle = len(points) // 2
    return [points[: middle + 1], points[middle:]]


def _sampled(entity: Any) -> list[Array]:
    path = make_path(entity)
    if not len(path):
        return []
    size = np.ptp(np.array(path.control_vertices()), axis=0).max()
    if not np.isfinite(size):
        raise ValueError(size)
    points = path.flattening(max(_LARGEST_SAG, _LEAST_SAG * size), _FEWEST_PIECES)
    return halves(np.array(list(points)))


def edges_of_ellipse(ellipse: Any) -> list[Array]:
    return _sampled(ellipse)


def _turns_at(points: Array, index: int) -> bool:
    """Whether the control polygon has a corner in one of its points, or no direction to either side."""
    before, after = points[index] - points[index - 1], points[index + 1] - points[index]
    return bool(before @ after <= np.cos(_KINK) * np.linalg.norm(before) * np.linalg.norm(after))


def _corners(spline: BSpline) -> list[int]:
    """The control points in which it has a corner. Only a knot repeated as often as the degree allows one."""
    knots, points = spline.knots(), np.array(spline.control_points)
    corners = []
    for index in range(1, len(points) - 1):
        if knots[index + 1] == knots[index + spline.degree] and _turns_at(points, index):
            corners.append(index)
    return corners


def _stretch(spline: BSpline, first: int, last: int) -> Array:
    """The edge between two control points that the spline passes through."""
    points = np.array(spline.control_points[first : last + 1])
    chord = points[-1] - points[0]
    if chord.any() and np.all(abs(np.cross(points - points[0], chord)) <= _STRAIGHT * (chord @ chord)):
        return points[[0, -1]]
    knots = spline.knots()
    count = 2 * _FEWEST_PIECES * max(last - first - spline.degree + 1, 1) + 1
    inner = np.linspace(knots[first + spline.degree], knots[last + 1], count)[1:-1]
    return np.array([points[0], *spline.points(inner), points[-1]])


def close_through_fit_points(spline: Any) -> None:
    """Leads it back to its first point without a corner. ezdxf does not heed the flag that asks for that."""
    points = np.array(spline.fit_points)
    if not np.array_equal(points[0], points[-1]):
        points = np.concatenate([points, points[:1]])
        spline.fit_points = points
    if not spline.dxf.hasattr("start_tangent"):
        chords = np.linalg.norm(np.diff(points, axis=0), axis=1)
        periodic = CubicSpline(np.cumsum([0, *chords]), points, bc_type="periodic")
        spline.dxf.start_tangent = spline.dxf.end_tangent = tuple(periodic(0, 1))


def edges_of_spline(entity: Any) -> list[Array]:
    """It is parted at its corners, which a spline through its points would round off."""
    spline = entity.construction_tool()
    if not spline.is_clamped:
        return _sampled(entity)
    ends = [0, *_corners(spline), spline.count - 1]
    stretches = [_stretch(spline, first, last) for first, last in pairwise(ends)]
    if len(stretches) > 1 or len(stretches[0]) == 2:
        return stretches
    return _sampled(entity)
