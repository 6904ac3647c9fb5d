"""What acts in a cut through a beam. Arrays have the axes [place, fibre, segment, member, variants]."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ....quantities.arrays import NAN, Value, snap
from ...kinematics.movement import AT_POINTS
from ...linalg.vectors import is_zero, to_global
from ..body import MOVES
from .centre_line import Bend, Piece

if TYPE_CHECKING:
    from .beam import Beams

# Shear forces have the sign that makes V the slope of M.
_FORCES = {"N": (0, 1.0), "V": (1, -1.0), "V_z": (2, -1.0), "T": (3, 1.0), "M_y": (4, 1.0), "M": (5, 1.0)}


class Cut:
    def __init__(self, beams: "Beams", piece: Piece, u: Value) -> None:
        self.beams, self.piece, self.u = beams, piece, u
        self.station = piece.station(u)

    def __call__(self, name: str) -> Value:
        beams = self.beams
        if name in _FORCES:
            index, sign = _FORCES[name]
            value = self._carried[index]
            return (
                value
                if is_zero(value)
                else snap(sign * value, beams.statics.noise[index > 2]) / beams.scope("count")
            )
        if name in MOVES:
            return self._moved[MOVES.index(name)] + beams.undecided
        if name in ("y_fibre", "z_fibre"):
            return beams.fibres[name == "z_fibre"]
        if name in AT_POINTS:
            share = self.station.distance / np.where(beams.segments.real, beams.segments.span, 1.0)
            start, end = (
                beams.statics.movement.at_slots(name, slots)
                for slots in (beams.segments.slots[:-1], beams.segments.slots[1:])
            )
            return start + share * (end - start)
        if name == "d_step":
            return beams.section(name)
        if name == "s_path":
            return beams.segments.before + self.station.distance
        if name == "in_bend":
            return float(isinstance(self.piece, Bend))
        if not isinstance(self.piece, Bend):
            return NAN
        if name == "r_n":
            return beams.profile.neutral_radius(self.piece.radius, self.piece.side)
        return self.piece.radius if name == "r_c" else self.piece.side

    @cached_property
    def _carried(self) -> tuple[Value, ...]:
        force, moment = self.beams.segments.carried(self.beams.unknowns, self.station)
        return self.station.into_section(force) + self.station.into_section(moment)

    @cached_property
    def _moved(self) -> tuple[Value, ...]:
        segments, unknowns = self.beams.segments, self.beams.unknowns
        motion = self.beams.motion_before[self.piece].plus(segments.deformation(unknowns, self.piece, self.u))
        return to_global(motion.at(self.station.position), segments.axes) + to_global(
            motion.rotation, segments.axes
        )

    def position(self) -> tuple[Value, ...]:
        segments = self.beams.segments
        offset = to_global(self.station.position, segments.axes)
        return tuple(np.add(a, b) for a, b in zip(segments.start, offset, strict=True))
