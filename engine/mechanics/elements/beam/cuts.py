"""What acts in a cut through a solved beam.

Arrays have the axes [place, fibre, segment, member, variants].
"""

import operator
from collections.abc import Callable
from functools import cached_property
from typing import ClassVar

import numpy as np

from ....model.values import FamilyValues
from ....quantities.arrays import NAN, Array, Value, snap, spread
from ...element import DISPLACEMENTS, MOTIONS, Results
from ...linalg.vectors import Vector, add, is_zero, norm, sub, to_global, to_local, vector_of
from ...numbering import FIRST_TURN
from ...solved import Local
from ...statics import LEAST_MOTION, Statics
from .beam import Beams
from .centre_line import Bend, Piece
from .segments import Deformation, Resultant


class Cuts:
    """All that the cuts through one family of beams have in common."""

    def __init__(self, beams: Beams, values: FamilyValues, statics: Statics) -> None:
        self.beams, self.segments, self.values, self.statics = beams, beams.segments, values, statics
        self._shared: dict[tuple[Piece, int], Cut] = {}

    @cached_property
    def unknowns(self) -> Resultant:
        forces = self.statics.forces_of(self.beams)
        six: list[Value] = [0.0] * 6
        for direction, columns in self.beams.columns.items():
            six[direction] = forces[columns]
        return Resultant(vector_of(six[:FIRST_TURN]), vector_of(six[FIRST_TURN:]))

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
        segments, found = self.segments, {}
        shift, rotation = self.statics.displacements.of(segments.slots[:-1])
        motion = Deformation(to_local(shift, segments.axes), to_local(rotation, segments.axes))
        for piece in segments.pieces:
            found[piece] = motion
            motion = motion.plus(segments.deformation(self.unknowns, piece))
        return found

    @cached_property
    def undecided(self) -> Value:
        """NaN for a beam that a free motion moves sideways, and otherwise 0."""
        segments, free = self.segments, self.statics.free_motion
        sideways: Value = 0.0
        for slots in (segments.slots[:-1], segments.slots[1:]):
            shift = to_local(free.of(slots)[0], segments.axes)
            sideways = sideways + norm(sub(shift, (shift[0], 0.0, 0.0))) * segments.real
        return np.where(np.max(sideways, axis=0) <= LEAST_MOTION * free.reach, 0.0, NAN)

    def at(self, piece: Piece, u: Value) -> "Cut":
        """`u` runs from 0 to 1 along the piece."""
        return Cut(self, piece, u)

    def on(self, piece: Piece, places: Array) -> "Cut":
        """At one of the fixed sets of places, which all formulas share."""
        key = (piece, len(places))
        if key not in self._shared:
            self._shared[key] = self.at(piece, places.reshape(-1, 1, 1, 1, *(1,) * self.beams.axes))
        return self._shared[key]

    def filled(self, value: Value, places: int) -> Array:
        """With all axes, and those of place, segment and member at their full length."""
        least = (places, 1, *self.segments.shape, *(1,) * self.beams.axes)
        if (
            isinstance(value, np.ndarray)
            and value.ndim == len(least)
            and all(map(operator.ge, value.shape, least))
        ):
            return value
        return np.broadcast_to(value, np.broadcast_shapes(np.shape(value), least))


def _force(direction: int, sign: float = 1.0) -> Callable[["Cut"], Value]:
    return lambda cut: cut.force(direction, sign)


def _displacement(direction: int) -> Callable[["Cut"], Value]:
    return lambda cut: cut.moved[direction] + cut.cuts.undecided


def _motion(order: int, axis: int) -> Callable[["Cut"], Value]:
    return lambda cut: cut.motion(order, axis)


class Cut:
    """One or several places on one piece of every segment. `values` gives any formula there."""

    def __init__(self, cuts: Cuts, piece: Piece, u: Value) -> None:
        self.cuts, self.segments, self.piece, self.u = cuts, cuts.segments, piece, u
        self.station = piece.station(u)
        self.values = Local(cuts.values, self._result)

    def _result(self, name: str) -> Value:
        return self.RESULTS[name](self)

    @cached_property
    def _carried(self) -> tuple[Value, ...]:
        force, moment = self.segments.carried(self.cuts.unknowns, self.station)
        return self.station.into_section(force) + self.station.into_section(moment)

    def force(self, direction: int, sign: float) -> Value:
        """For one piece, in the section's axes."""
        value = self._carried[direction]
        if is_zero(value):
            return value
        return snap(sign * value, self.cuts.statics.noise(direction)) / self.cuts.values.input("count")

    @cached_property
    def moved(self) -> tuple[Value, ...]:
        """The shift and the rotation, in global axes."""
        own = self.segments.deformation(self.cuts.unknowns, self.piece, self.u)
        motion, axes = self.cuts.motion_before[self.piece].plus(own), self.segments.axes
        return to_global(motion.at(self.station.position), axes) + to_global(motion.rotation, axes)

    def motion(self, order: int, axis: int) -> Value:
        segments, kinematics = self.segments, self.cuts.beams.kinematics
        share = self.station.distance / np.where(segments.real, segments.span, 1.0)
        start = kinematics.at_slots(segments.slots[:-1], order, axis)
        end = kinematics.at_slots(segments.slots[1:], order, axis)
        return start + share * (end - start)

    def position(self) -> Vector:
        return add(self.segments.start, to_global(self.station.position, self.segments.axes))

    def up(self) -> Vector:
        """The direction of the section's top."""
        return to_global(self.station.out_of_section((0.0, 1.0, 0.0)), self.segments.axes)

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
        "y_fibre": lambda cut: cut.cuts.fibres[0],
        "z_fibre": lambda cut: cut.cuts.fibres[1],
        "d_step": lambda cut: cut.cuts.beams.section("d_step"),
        "s_path": lambda cut: cut.segments.before + cut.station.distance,
        "in_bend": lambda cut: float(isinstance(cut.piece, Bend)),
        "r_c": _radius,
        "r_n": _neutral_radius,
        "k_turn": _side,
        **{name: _displacement(direction) for direction, name in enumerate(DISPLACEMENTS)},
        **{name: _motion(*which) for name, which in MOTIONS.items()},
    }
