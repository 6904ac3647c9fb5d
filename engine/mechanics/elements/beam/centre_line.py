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
    sub,
    to_local,
    turned,
    unit,
    vector_of,
)

_STRAIGHT_ON = 1e-7


class Station(NamedTuple):
    # Along the segment's chord, which is where line loads are taken to act.
    distance: Value
    position: Vector
    # How the section is turned against the segment: axis, cosine and sine.
    turn: tuple[Vector, Value, Value] | None = None

    def into_section(self, vector: Vector) -> Vector:
        return turned(vector, self.turn[0], self.turn[1], -self.turn[2]) if self.turn else vector

    def out_of_section(self, vector: Vector) -> Vector:
        return turned(vector, *self.turn) if self.turn else vector


@dataclass(frozen=True, eq=False)
class Straight:
    start: Value
    length: Array
    real: Array

    def station(self, u: Value) -> Station:
        distance = self.start + u * self.length
        return Station(distance, (distance, 0.0, 0.0))


@dataclass(frozen=True, eq=False)
class Bend:
    # Where it meets the straight piece, and how much of the chord it takes from there to the corner.
    tangent_point: Array
    reach: Array
    radius: Array
    angle: Array
    inward: Vector
    at_end: bool
    real: Array

    @property
    def length(self) -> Value:
        return self.radius * self.angle

    @property
    def side(self) -> Value:
        """+1 where the centre lies above the section, -1 below, and NaN where it lies to one side."""
        return np.where(abs(self.inward[1]) > 1 - 1e-9, np.sign(self.inward[1]), NAN)

    def station(self, u: Value) -> Station:
        share = u if self.at_end else u - 1
        cosine, sine = np.cos(share * self.angle), np.sin(share * self.angle)
        along = (self.tangent_point + self.radius * sine, 0.0, 0.0)
        position = add(along, scale(self.inward, self.radius * (1 - cosine)))
        return Station(
            self.tangent_point + share * self.reach, position, (cross(X, self.inward), cosine, sine)
        )


Piece = Straight | Bend


def with_bends(
    span: Array, real: Array, axes: Axes, closed: Array, radii: tuple[Value, Value]
) -> list[Piece]:
    """`radii` are those of the centre line for a left and a right turn. One that does not fit shrinks."""

    def shifted(value: Value, by: int) -> Value:
        return value if isinstance(value, float) else np.roll(value, by, axis=0)

    def inward(by: int) -> tuple[Vector, Value]:
        other = to_local(vector_of([shifted(value, by) for value in axes[0]]), axes)
        across = scale(sub(other, (other[0], 0.0, 0.0)), float(-by))
        across = (0.0, across[1], across[2])
        return unit(across, Y, _STRAIGHT_ON), np.arctan2(norm(across), dot(other, X))

    (ahead, turn), (behind, _) = inward(-1), inward(1)
    is_last = (np.arange(len(span)) == len(span) - 1).reshape(-1, *(1,) * closed.ndim)
    corner = real & shifted(real, -1) & (~is_last | closed) & (turn > _STRAIGHT_ON)
    half = np.where(corner, turn / 2, 0.0)
    radius = np.where(ahead[1] > 0, *radii)
    wanted = radius * np.tan(half)
    room = np.minimum(1.0, span / np.maximum(wanted + shifted(wanted, 1), 1e-300))
    fits = np.minimum(room, shifted(room, -1))
    radius, reach = radius * fits, wanted * fits
    before = shifted(reach, 1)
    straight = np.maximum(span - before - reach, 0.0)
    return [
        Bend(before, before, shifted(radius, 1), shifted(half, 1), behind, False, shifted(corner, 1)),
        Straight(before, straight, real & ~(straight <= 1e-9 * span)),
        Bend(span - reach, reach, radius, half, ahead, True, corner),
    ]
