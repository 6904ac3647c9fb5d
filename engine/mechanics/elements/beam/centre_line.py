"""The centre line of a beam: each segment is straight, with half a bend at either end if it has corners.

Arrays have the axes [segment, member, variants]. All vectors are in the segment's own axes.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....quantities.arrays import NAN, Array, Value
from ...linalg.vectors import (
    Axes,
    Vector,
    X,
    Y,
    add,
    cross,
    dot,
    norm,
    scale,
    to_local,
    turned,
    unit,
    vector_of,
)

# In rad, about: two segments that differ less in direction make no corner.
STRAIGHT_ON = 1e-7
# By this much the cosine between the way to a bend's centre and the section's y may fall short of 1.
_OUT_OF_PLANE = 1e-9
# As a share of a segment: what its bends leave of it must be more than round-off to be a straight piece.
_LEAST_STRAIGHT = 1e-9
# Keeps a segment without bends from dividing by zero.
_TINY = 1e-300


class Turn(NamedTuple):
    """How a section in a bend is turned against its segment."""

    axis: Vector
    cosine: Value
    sine: Value


class Station(NamedTuple):
    """A place on the centre line, in mm from the segment's start."""

    # Along the segment's chord, which is where line loads are taken to act.
    distance: Value
    position: Vector
    turn: Turn | None = None

    def into_section(self, vector: Vector) -> Vector:
        """From the segment's axes to the section's."""
        if self.turn is None:
            return vector
        return turned(vector, self.turn.axis, self.turn.cosine, -self.turn.sine)

    def out_of_section(self, vector: Vector) -> Vector:
        """From the section's axes to the segment's."""
        if self.turn is None:
            return vector
        return turned(vector, self.turn.axis, self.turn.cosine, self.turn.sine)


@dataclass(frozen=True, eq=False)
class Straight:
    """The straight piece of each segment."""

    start: Value
    length: Array
    # Where the piece exists.
    real: Array

    def station(self, u: Value) -> Station:
        """`u` runs from 0 to 1 along the piece."""
        distance = self.start + u * self.length
        return Station(distance, (distance, 0.0, 0.0))


@dataclass(frozen=True, eq=False)
class Bend:
    """Half the arc that rounds a corner, at the start or at the end of each segment."""

    # Where it meets the straight piece, and how much of the chord it takes from there to the corner.
    tangent_point: Array
    reach: Array
    radius: Array
    angle: Array
    # The unit vector from the tangent point toward the centre.
    inward: Vector
    at_end: bool
    # Where the piece exists.
    real: Array

    @property
    def length(self) -> Value:
        return self.radius * self.angle

    @property
    def side(self) -> Value:
        """+1 where the centre lies above the section, -1 below, and NaN where it lies to one side."""
        upward = self.inward[1]
        return np.where(np.abs(upward) > 1 - _OUT_OF_PLANE, np.sign(upward), NAN)

    def station(self, u: Value) -> Station:
        """`u` runs from 0 to 1 along the piece."""
        from_tangent = u if self.at_end else u - 1
        cosine, sine = np.cos(from_tangent * self.angle), np.sin(from_tangent * self.angle)
        along = (self.tangent_point + self.radius * sine, 0.0, 0.0)
        position = add(along, scale(self.inward, self.radius * (1 - cosine)))
        distance = self.tangent_point + from_tangent * self.reach
        return Station(distance, position, Turn(cross(X, self.inward), cosine, sine))


Piece = Straight | Bend


def _of_next(values: Array) -> Array:
    """For each segment, the value of the one after it. The first comes after the last."""
    return np.roll(values, -1, axis=0)


def _of_previous(values: Array) -> Array:
    return np.roll(values, 1, axis=0)


def corner_with(axes: Axes, offset: int) -> tuple[Vector, Value]:
    """With the next segment (+1) or the previous one (−1): the unit vector to the inside of the corner, and
    the angle by which the path turns there.
    """
    direction: list[Value] = []
    for cosine in axes[0]:
        if isinstance(cosine, float):
            direction.append(cosine)
        else:
            direction.append(np.roll(cosine, -offset, axis=0))
    other = to_local(vector_of(direction), axes)
    across = scale((0.0, other[1], other[2]), float(offset))
    return unit(across, Y, STRAIGHT_ON), np.arctan2(norm(across), dot(other, X))


def with_bends(
    span: Array, real: Array, axes: Axes, closed: Array, radii: tuple[Value, Value]
) -> list[Piece]:
    """The three pieces of each segment, in their order along it.

    `radii` are those of the centre line for a left and a right turn. One that does not fit shrinks.
    """
    inward_at_end, angle = corner_with(axes, 1)
    inward_at_start, _ = corner_with(axes, -1)
    # Each segment stands for the corner at its end.
    is_last = (np.arange(len(span)) == len(span) - 1).reshape(-1, *(1,) * closed.ndim)
    is_corner = real & _of_next(real) & (~is_last | closed) & (angle > STRAIGHT_ON)
    half_angle = np.where(is_corner, angle / 2, 0.0)
    turns_left = inward_at_end[1] > 0
    wanted_radius = np.where(turns_left, *radii)
    wanted_reach = wanted_radius * np.tan(half_angle)

    # The share of its two bends that a segment has room for. A corner must fit both its segments.
    room = np.minimum(1.0, span / np.maximum(wanted_reach + _of_previous(wanted_reach), _TINY))
    fitting = np.minimum(room, _of_next(room))
    radius = wanted_radius * fitting
    reach = wanted_reach * fitting

    reach_at_start = _of_previous(reach)
    straight = np.maximum(span - reach_at_start - reach, 0.0)
    first = Bend(
        tangent_point=reach_at_start,
        reach=reach_at_start,
        radius=_of_previous(radius),
        angle=_of_previous(half_angle),
        inward=inward_at_start,
        at_end=False,
        real=_of_previous(is_corner),
    )
    middle = Straight(reach_at_start, straight, real & ~(straight <= _LEAST_STRAIGHT * span))
    last = Bend(
        tangent_point=span - reach,
        reach=reach,
        radius=radius,
        angle=half_angle,
        inward=inward_at_end,
        at_end=True,
        real=is_corner,
    )
    return [first, middle, last]
