"""What acts in a cut through a solved beam.

Arrays have the axes [place, fibre, segment, member, variants].
"""

import operator
from collections.abc import Callable
from functools import cached_property
from typing import ClassVar

import numpy as np

from ....model.values import FamilyValues
from ....quantities.arrays import NAN, Array, Flags, Value, snap, spread
from ...element import DISPLACEMENTS, MOTIONS, Result, Results
from ...linalg.vectors import Vector, X, Z, add, cross, is_zero, norm, sub, to_global, to_local
from ...numbering import two_vectors
from ...solved import Local
from ...statics import LEAST_MOTION, Statics
from . import bowing
from .beam import Beams
from .centre_line import Bend, Piece
from .segments import Deformation, Resultant


class Cuts:
    """All that the cuts through one family of beams have in common.

    `in_cases` gives those of the load cases that a function such as `amplitude` looks at.
    """

    def __init__(
        self, beams: Beams, values: FamilyValues, statics: Statics, in_cases: "Callable[[str], list[Cuts]]"
    ) -> None:
        self.beams = beams
        self.segments = beams.segments
        self.values = values
        self.statics = statics
        self.in_cases = in_cases
        self.bow = statics.bows.get(beams)
        self._shared: dict[tuple[Piece, int], Cut] = {}

    @cached_property
    def unknowns(self) -> Resultant:
        """Of each segment and in its own axes, as [segment, member, variants]."""
        forces = self.statics.forces_of(self.beams)
        by_direction: list[Value] = [0.0] * 6
        for direction, columns in self.beams.columns.items():
            by_direction[direction] = forces[columns]
        force, moment = two_vectors(by_direction)
        return self.segments.from_frame(Resultant(force, moment))

    @cached_property
    def fibres(self) -> tuple[Array, Array]:
        """y and z, as [fibre, segment, member, variants]."""
        z, y = zip(*self.beams.outline.fibres(), strict=True)
        return self._by_fibre(y), self._by_fibre(z)

    def _by_fibre(self, values: tuple[Value, ...]) -> Array:
        arrays = [spread(value, self.segments.shape, self.beams.axes) for value in values]
        return np.stack(np.broadcast_arrays(*arrays))

    @cached_property
    def motion_before(self) -> dict[Piece, Deformation]:
        """How far each piece has been carried along by its segment's start and the pieces before it."""
        segments = self.segments
        found = {}
        shift, rotation = self.statics.displacements.of(segments.slots[:-1])
        motion = Deformation(to_local(shift, segments.axes), to_local(rotation, segments.axes))
        for piece in segments.pieces:
            found[piece] = motion
            motion = motion.plus(segments.deformation(self.unknowns, piece))
        return found

    @cached_property
    def undecided(self) -> Value:
        """As [member, variants]: NaN for a beam that a free motion moves sideways, and otherwise 0."""
        segments = self.segments
        free = self.statics.free_motion
        sideways: Value = 0.0
        for slots in (segments.slots[:-1], segments.slots[1:]):
            global_shift, _ = free.of(slots)
            shift = to_local(global_shift, segments.axes)
            sideways = sideways + norm(sub(shift, (shift[0], 0.0, 0.0))) * segments.real
        return np.where(np.max(sideways, axis=0) <= LEAST_MOTION * free.reach, 0.0, NAN)

    def at(self, piece: Piece, u: Value) -> "Cut":
        """`u` runs from 0 to 1 along the piece."""
        return Cut(self, piece, u)

    def on(self, piece: Piece, places: Array) -> "Cut":
        """At one of the fixed sets of places, which all formulas share."""
        key = (piece, len(places))
        if key not in self._shared:
            u = places.reshape(-1, 1, 1, 1, *(1,) * self.beams.axes)
            self._shared[key] = Cut(self, piece, u, places)
        return self._shared[key]

    def counterpart(self, piece: Piece, other: "Cuts") -> Piece:
        """The same piece in another load case, where its points may lie elsewhere."""
        return other.segments.pieces[self.segments.pieces.index(piece)]

    def filled(self, value: Value | Flags, places: int) -> Array:
        """With all axes, and those of place, segment and member at their full length."""
        least = (places, 1, *self.segments.shape, *(1,) * self.beams.axes)
        if isinstance(value, np.ndarray) and _is_at_least(value.shape, least):
            return value
        return np.broadcast_to(value, np.broadcast_shapes(np.shape(value), least))

    def anywhere_along(self, condition: Flags) -> Array:
        """Whether it holds at any place, in any fibre or segment, as [member, variants]."""
        return np.asarray(self.filled(condition, 1).any(axis=(0, 1, 2)))


def _is_at_least(shape: tuple[int, ...], least: tuple[int, ...]) -> bool:
    return len(shape) == len(least) and all(map(operator.ge, shape, least))


def _force(direction: int, sign: float = 1.0) -> Result:
    def result(cut: "Cut") -> Value:
        return cut.force(direction, sign)

    return result


def _displacement(direction: int) -> Result:
    def result(cut: "Cut") -> Value:
        return cut.moved[direction] + cut.cuts.undecided

    return result


def _motion(order: int, axis: int) -> Result:
    def result(cut: "Cut") -> Value:
        return cut.motion(order, axis)

    return result


class Cut:
    """One or several places on one piece of every segment. `values` gives any formula there."""

    def __init__(self, cuts: Cuts, piece: Piece, u: Value, fixed_places: Array | None = None) -> None:
        self.cuts = cuts
        self.segments = cuts.segments
        self.piece = piece
        self.u = u
        self.station = piece.station(u)
        self.values = Local(cuts.values, self._result, self._in_cases, cuts.beams.angles)
        self._fixed_places = fixed_places
        self._elsewhere: dict[Cuts, Cut] = {}

    def _in_cases(self, function: str) -> list[Local]:
        return [self._same_place(other).values for other in self.cuts.in_cases(function)]

    def _same_place(self, other: Cuts) -> "Cut":
        """In another load case, or in its own."""
        if other is self.cuts:
            return self
        piece = self.cuts.counterpart(self.piece, other)
        if self._fixed_places is not None:
            return other.on(piece, self._fixed_places)
        if other not in self._elsewhere:
            self._elsewhere[other] = other.at(piece, self.u)
        return self._elsewhere[other]

    def _result(self, name: str) -> Value:
        return self.RESULTS[name](self)

    @cached_property
    def _carried(self) -> tuple[Value, ...]:
        """The force and the moment by direction, in the section's axes."""
        force, moment = self.segments.carried(self.cuts.unknowns, self.station)
        if self.cuts.bow:
            more = bowing.carried(self.cuts.bow, self.segments, self.station)
            force, moment = add(force, more.force), add(moment, more.moment)
        return (*self.station.into_section(force), *self.station.into_section(moment))

    def force(self, direction: int, sign: float) -> Value:
        """In N or N·mm and the section's axes, for one of the `count` beams that lie side by side."""
        value = self._carried[direction]
        if is_zero(value):
            return value
        return snap(sign * value, self.cuts.statics.noise(direction)) / self.cuts.values.input("count")

    @cached_property
    def moved(self) -> tuple[Value, ...]:
        """The shift in mm and the rotation in rad, by direction in global axes."""
        own = self.segments.deformation(self.cuts.unknowns, self.piece, self.u)
        motion = self.cuts.motion_before[self.piece].plus(own)
        shift = to_global(motion.at(self.station.position), self.segments.axes)
        if self.cuts.bow:
            more = bowing.shift(self.cuts.bow.slope, self.segments, self.station)
            shift = add(shift, to_global(more, self.segments.frame))
        rotation = to_global(motion.rotation, self.segments.axes)
        if self.segments.is_planar:
            # A section that bends askew leaves the plane too, but its points have no unknowns for that.
            return shift[0], shift[1], 0.0, 0.0, 0.0, rotation[2]
        return (*shift, *rotation)

    def motion(self, order: int, axis: int) -> Value:
        """A coordinate (order 0), or its velocity (1) or acceleration (2), between the segment's ends."""
        segments = self.segments
        kinematics = self.cuts.beams.kinematics
        share = self.station.distance / np.where(segments.real, segments.span, 1.0)
        start = kinematics.at_slots(segments.slots[:-1], order, axis)
        end = kinematics.at_slots(segments.slots[1:], order, axis)
        return start + share * (end - start)

    def position(self) -> Vector:
        """In mm and global axes."""
        return add(self.segments.start, to_global(self.station.position, self.segments.axes))

    def up(self) -> Vector:
        """The direction of the section's top."""
        return to_global(self.station.out_of_section((0.0, 1.0, 0.0)), self.segments.axes)

    def left(self) -> Vector:
        """In a planar model, the direction to the left of the path."""
        return cross(Z, to_global(self.station.out_of_section(X), self.segments.axes))

    def in_plane(self) -> tuple[Value, Value]:
        """In a planar model, V and M as they would be with the section's top to the left of the path."""
        _, V, _ = self.segments.into_frame((0.0, self.force(1, -1.0), self.force(2, -1.0)))
        _, _, M = self.segments.into_frame((0.0, self.force(4, 1.0), self.force(5, 1.0)))
        return V, M

    def _fibre_y(self) -> Value:
        y, _ = self.cuts.fibres
        return y

    def _fibre_z(self) -> Value:
        _, z = self.cuts.fibres
        return z

    def _step_diameter(self) -> Value:
        return self.cuts.beams.section("d_step")

    def _distance_on_path(self) -> Value:
        return self.segments.before + self.station.distance

    def _in_bend(self) -> Value:
        return float(isinstance(self.piece, Bend))

    def _radius(self) -> Value:
        return self.piece.radius if isinstance(self.piece, Bend) else NAN

    def _side(self) -> Value:
        return self.piece.side if isinstance(self.piece, Bend) else NAN

    def _neutral_radius(self) -> Value:
        if not isinstance(self.piece, Bend):
            return NAN
        return self.cuts.beams.outline.neutral_radius(self.piece.radius, self.piece.side)

    RESULTS: ClassVar[Results] = {
        "N": _force(0),
        # Shear forces have the sign that makes V the slope of M.
        "V": _force(1, -1.0),
        "V_z": _force(2, -1.0),
        "T": _force(3),
        "M_y": _force(4),
        "M": _force(5),
        "y_fibre": _fibre_y,
        "z_fibre": _fibre_z,
        "d_step": _step_diameter,
        "s_path": _distance_on_path,
        "in_bend": _in_bend,
        "r_c": _radius,
        "r_n": _neutral_radius,
        "k_turn": _side,
        **{name: _displacement(direction) for direction, name in enumerate(DISPLACEMENTS)},
        **{name: _motion(order, axis) for name, (order, axis) in MOTIONS.items()},
    }
