"""Leaves out those points of a curve that matter neither for a peak nor for the work.

No point is moved and none is averaged. A force in the machine is the curve times a lever that changes
smoothly. So the curve is cut into stretches over which a lever is nearly straight, and keeps the convex
hull of each: whichever way the lever slopes, the peak of the product lies on that. Points are then added
until the area under the curve is right all along it.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ....quantities.arrays import Array, Index
from ...curve import Points

# A curve with no more points keeps them all.
_FEW = 400
# No stretch is longer than this share of a curve over the travel, or than this angle in rad.
_LONGEST_SHARE = 1 / 40
_LONGEST_ANGLE = math.radians(2)
# Near bottom dead centre a lever grows with the root of the travel. So there each stretch is longer than the
# one before by this factor, from this share of the travel on.
_GROWTH = 1.1
_NEAREST = 1e-4
# As a share of its value: a point that is nearer to the line between two others counts as lying on it.
_STRAIGHT = 2e-4
# As a share of the whole area: by how much that from the start to any corner may be off.
_AREA_ERROR = 5e-4


def travel_stretches(places: Array) -> Array:
    """The places at which one stretch ends and the next begins."""
    top = places[-1]
    longest = _LONGEST_SHARE * (top - places[0])
    ends = [max(places[0], _NEAREST * top)]
    while ends[-1] < top:
        ends.append(min(ends[-1] * _GROWTH, ends[-1] + longest))
    return np.array(ends)


def angle_stretches(places: Array) -> Array:
    longest = min(_LONGEST_ANGLE, _LONGEST_SHARE * (places[-1] - places[0]))
    return np.arange(places[0], places[-1], longest)


def spaced(curve: Points, gap: float) -> Points:
    """Of several points at one place, the first, the extremes and the last remain, each a `gap` further on.

    So each has a position of its own, the largest pull as well as the largest push.
    """
    places, values = curve
    keep = np.ones(len(places), dtype=bool)
    starts = np.flatnonzero(np.diff(places, prepend=-np.inf, append=np.inf) > 0)
    for start, end in pairwise(starts.tolist()):
        if end - start > 2:
            keep[start + 1 : end - 1] = False
            keep[start + values[start:end].argmax()] = True
            keep[start + values[start:end].argmin()] = True
    keep[1:] &= (np.diff(places) > 0) | (np.diff(values) != 0) | ~keep[:-1]
    places, values = curve.picked(keep)
    steps = gap * np.arange(len(places))
    pushed = np.maximum.accumulate(places - steps)
    # The last stays where it is, so that a full turn grows no longer.
    pushed = np.minimum(pushed, places[-1] - steps[-1]) + steps
    return Points(np.clip(pushed, places[0], places[-1]), values)


def thinned(curve: Points, stretches: Array) -> Points:
    """Its places must rise."""
    if len(curve.places) <= _FEW:
        return curve
    keep = np.zeros(len(curve.places), dtype=bool)
    ends = np.unique([0, *np.searchsorted(curve.places, stretches), len(keep) - 1]).clip(max=len(keep) - 1)
    keep[ends] = True
    for first, last in pairwise(ends.tolist()):
        values = curve.values[first : last + 1]
        keep[[first + values.argmax(), first + values.argmin()]] = True
        for side in (1, -1):
            keep[list(_hull(curve, first, last, side))] = True
    keep[list(_for_the_area(curve, np.flatnonzero(keep)))] = True
    return curve.picked(keep)


def _above_chord(curve: Points, first: int, last: int) -> Array:
    """For each point between two others, how far it lies above the line through them."""
    between = slice(first + 1, last)
    chord = np.interp(curve.places[between], *curve.picked(np.array([first, last])))
    return curve.values[between] - chord


def _hull(curve: Points, start: int, end: int, side: int) -> Iterator[int]:
    """The corners of the upper (1) or lower (−1) convex hull between two points."""
    pending = [(start, end)]
    while pending:
        first, last = pending.pop()
        if last - first < 2:
            continue
        outside = side * _above_chord(curve, first, last)
        corner = first + 1 + int(outside.argmax())
        if outside.max() > _STRAIGHT * abs(curve.values[corner]):
            yield corner
            pending += [(first, corner), (corner, last)]


def _for_the_area(curve: Points, kept: Index) -> Iterator[int]:
    """Gap by gap: wherever the area so far is too far off, the point that mends it best.

    That above zero and that below are held apart, for the mean of a torque's magnitude to stay right too.
    """
    places = curve.places
    # [point, side of zero]
    values = np.stack([np.maximum(curve.values, 0), np.maximum(-curve.values, 0)], axis=1)
    strips = np.diff(places)[:, None] * (values[1:] + values[:-1]) / 2
    areas = np.concatenate([np.zeros((1, 2)), np.cumsum(strips, axis=0)])
    allowed = _AREA_ERROR * areas[-1].sum()
    missing = np.zeros(2)
    pending = list(pairwise(kept.tolist()))[::-1]
    while pending:
        first, last = pending.pop()
        width = places[last] - places[first]
        with_gap = missing + areas[last] - areas[first] - width * (values[first] + values[last]) / 2
        if last - first < 2 or abs(with_gap).sum() <= allowed:
            missing = with_gap
            continue
        between = slice(first + 1, last)
        shares = (places[between, None] - places[first]) / width
        chord = values[first] + shares * (values[last] - values[first])
        added = (values[between] - chord) * width / 2
        point = first + 1 + int(abs(added - with_gap).sum(axis=1).argmin())
        yield point
        pending += [(point, last), (first, point)]
